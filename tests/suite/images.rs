//! Images beside a set are copied into the output and shown.

use crate::harness::{Project, contains, lacks, repository};

const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><circle r="9"/></svg>"#;

pub(crate) fn png() -> Vec<u8> {
    std::fs::read(repository("tests/fixtures/plot.png")).unwrap()
}

pub(crate) fn project() -> Project {
    let set = "variants: 2\nmatrix: 1\nstatement: '![The \"plane\" of $A$](../figures/my%20plot.png)'\nhint: '\\includegraphics[width=3cm]{disc}'";
    Project::new()
        .with("problems/week/set.yaml", set)
        .with("problems/figures/my plot.png", png())
        .with("problems/week/disc.svg", SVG)
}

fn images(project: &Project) -> Vec<String> {
    project.output().into_keys().filter(|path| path.contains("image-")).collect()
}

#[test]
fn every_page_reaches_its_images() {
    let project = project();
    project
        .run("build --format html,md,tex --sheets questions")
        .succeeds()
        .says(&["pdflatex cannot show `disc`"]);
    let path = images(&project).into_iter().find(|path| path.ends_with(".png")).unwrap();
    let name = path.strip_prefix("week/set/").unwrap();
    assert_eq!((project.output()[&path].clone(), images(&project).len()), (png(), 2));
    for (folder, way) in [("", ""), ("v02/", "../")] {
        let page = |extension: &str| project.read(&format!("output/week/set/{folder}questions.{extension}"));
        contains(&page("html"), &[format!(r#"<img src="{way}{name}" alt="The &quot;plane&quot; of A""#)]);
        contains(&page("md"), &[format!(r#"![The "plane" of A]({way}{name})"#)]);
        contains(&page("tex"), &[format!(r"\includegraphics{{{way}{name}}}")]);
    }
    project.run("build --format html --self-contained").succeeds().has_no_warning();
    contains(
        &project.read("output/week/set/v01/solutions.html"),
        &["src=\"data:image/png;base64,iVBOR", "src=\"data:image/svg+xml;"],
    );
    assert_eq!(images(&project), [""; 0]);
}

#[test]
fn an_image_that_is_no_longer_shown_goes_unless_it_was_changed() {
    let project = project();
    project.run("build").succeeds();
    let edited = images(&project).into_iter().find(|path| path.ends_with(".svg")).unwrap();
    project.write(&format!("output/{edited}"), SVG.replace('9', "8"));
    project.write("problems/week/set.yaml", "matrix: 1");
    project.run("build").succeeds();
    assert_eq!(images(&project), [edited]);
}

#[test]
fn a_folders_image_stays_while_the_front_page_shows_it() {
    let project = Project::of("matrix: 1")
        .with("problems/_defaults.yaml", "intro: '![Logo](logo.png)'")
        .with("problems/logo.png", png())
        .with("more.yaml", "matrix: 2");
    for input in ["problems", "more.yaml"] {
        project.run(&format!("build {input}")).succeeds();
        contains(
            &project.read("output/index.html"),
            &[format!("<img src=\"{}\" alt=\"Logo\"", images(&project)[0])],
        );
    }
    project.write("problems/_defaults.yaml", "title: Plain");
    project.run("build").succeeds();
    assert_eq!(images(&project), [""; 0]);
}

#[test]
fn what_may_not_be_copied_is_a_warning() {
    let active = |part: &str| SVG.replace("<circle", &format!("{part}<circle"));
    let project = Project::new()
        .with("secret.png", png())
        .with("problems/notes.png", "words")
        .with("problems/script.svg", active("<script>alert(1)</script>"))
        .with("problems/handler.svg", active("<g onload='alert(1)'/>"))
        .with("problems/remote.svg", active("<image href='https://example.org/a.png'/>"));
    let mut cases = vec![
        ("../secret.png", "outside the problem folder"),
        ("none.png", "no such file"),
        ("notes.png", "not a PNG, JPEG or SVG"),
        ("script.svg", "holds a script"),
        ("handler.svg", "holds a script"),
        ("remote.svg", "refers to other files"),
    ];
    #[cfg(unix)]
    std::os::unix::fs::symlink("../secret.png", project.path("problems/link.png")).unwrap();
    cases.extend(cfg!(unix).then_some(("link.png", "outside the problem folder")));
    for (source, cause) in cases {
        project.write("problems/set.yaml", format!("matrix: 1\nstatement: '![a]({source})'"));
        project.run("build").succeeds().says(&["warning", "set.yaml:2:18", cause]);
        lacks(&project.read("output/set/solutions.html"), &["<img"]);
        assert_eq!(images(&project), [""; 0]);
    }
}

#[test]
fn only_the_images_of_the_built_sheets_are_written() {
    let project = project();
    project.run("build --sheets answers").succeeds();
    assert_eq!(images(&project), [""; 0]);
}

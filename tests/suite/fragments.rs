//! Worked examples for a teacher's own notes.

use crate::harness::{Outcome, Project, contains, lacks};
use crate::with_other_programs::everything;

const SET: &str = "problems:
  - {id: Warm_up, title: First, matrix: [2 1; 1 2], statement: 'See ![a plot](plot.png)'}
  - {id: warm_UP, matrix: [0 1; -1 0], find: phase-portrait}";

fn project() -> Project {
    Project::of(SET).with("problems/plot.png", crate::images::png())
}

fn fragments(project: &Project) -> Vec<String> {
    project
        .output()
        .into_keys()
        .filter(|path| path.contains("/fragments/") && !path.ends_with(".png"))
        .collect()
}

#[test]
fn each_problem_has_its_fragments_until_they_are_not_asked_for() {
    let project = project();
    project.run("build --fragments --format tex --sheets answers").succeeds();
    let names = ["Warm_up-answers.tex", "eigensheet.sty", "warm_up-2-answers.tex"];
    assert_eq!(fragments(&project), names.map(|name| format!("set/fragments/{name}")));
    project.write("problems/set.yaml", format!("variants: 1\n{SET}"));
    project.run("build --fragments --format tex --sheets answers").succeeds();
    assert_eq!(fragments(&project), names.map(|name| format!("set/v01/fragments/{name}")));
    project.run("build --fragments --format tex").succeeds();
    lacks(
        &project.read("output/set/v01/fragments/Warm_up-solutions.tex"),
        &["documentclass", "section", "newcommand"],
    );
    project.run("build").succeeds();
    assert!(!project.has("output/set/v01/fragments"));
    project.run("build --fragments --format html").exits(2);
}

#[test]
fn markdown_fragments_hold_their_pictures() {
    let project = project();
    let read = |id: &str| project.read(&format!("output/set/fragments/{id}-solutions.md"));
    project.run("build --fragments").succeeds();
    contains(&read("Warm_up"), &["#### First", "](data:image/png;base64,", "$$\nA = "]);
    contains(&read("warm_up-2"), &["](data:image/svg+xml;base64,"]);
    assert!(!read("warm_up-2").starts_with("---"));
    project.run("build --fragments --markdown mdbook").succeeds();
    // What mdBook's own reader of Markdown leaves for MathJax.
    let page = read("Warm_up");
    let text =
        pulldown_cmark::Parser::new_ext(&page, pulldown_cmark::Options::all()).filter_map(
            |event| match event {
                pulldown_cmark::Event::Text(text) => Some(text.to_string()),
                _ => None,
            },
        );
    contains(
        &text.collect::<String>(),
        &[r"\[A = \left[\begin{array}{rr} 2 & 1 \\ 1 & 2 \end{array}\right]\]", r"\(A_{1} = A\)"],
    );
}

#[test]
fn solve_offers_a_courses_defaults() {
    let project =
        Project::new().with("problems/_defaults.yaml", "{methods: cofactor, language: de, variants: 3}");
    let plain = project.run("solve [[2,1],[1,2]]").succeeds().says(&["--defaults problems"]);
    contains(&plain.stdout, &["Faddeev"]);
    let own = project.run("solve [[2,1],[1,2]] --defaults problems --format tex").succeeds();
    contains(&own.stdout, &["Eigenwerte"]);
    assert_eq!((own.stdout.matches(r"\begin{eigensheet}").count(), &*own.stderr), (1, ""));
    project.run("solve 1 --defaults .").fails(&["no `_defaults.yaml`"]);
}

#[test]
#[ignore = "needs pdflatex and poppler-utils"]
fn an_article_takes_every_fragment_and_stays_as_it_was() {
    let project = everything()
        .with("problems/russian.yaml", "{language: ru, matrix: [2 1; 1 2]}")
        .with("problems/french.yaml", "{language: fr, statement: '« Þ ą <a> | b » „c“', matrix: 1}");
    project.run("build --fragments --format tex").succeeds();
    let paths = project
        .output()
        .into_keys()
        .filter(|path| path.ends_with("-solutions.tex") && (!path.contains("/v0") || path.contains("/v01/")));
    let inputs: String =
        paths.chain(["set.tex".to_owned()]).map(|path| format!("\\input{{output/{path}}}\n")).collect();
    project
        .write("output/set.tex", project.run("solve [[2,1],[1,2]] --format tex").succeeds().stdout.repeat(2));
    project.write("eigensheet.sty", project.read("output/french/fragments/eigensheet.sty"));
    let state = r"\typeout{STATE \the\font\the\textwidth\the\parindent\the\parskip\the\fboxsep\the\emergencystretch}\begin{tabular}{N}\typeout{STATE \the\font}\end{tabular}";
    let compiled = |package: &str, body: &str| {
        let preamble = format!(
            r"\documentclass{{article}}\usepackage{{array}}\newcolumntype{{N}}{{>{{\itshape}}l}}{package}"
        );
        project
            .write("notes.tex", format!("{preamble}\\begin{{document}}\n{body}{state}\n\\end{{document}}"));
        let log = Outcome::of(project.program("pdflatex").args([
            "-interaction=nonstopmode",
            "-halt-on-error",
            "notes",
        ]))
        .succeeds()
        .stdout;
        lacks(&log, &["Missing character", "already defined"]);
        log.lines().filter(|line| line.starts_with("STATE")).map(str::to_owned).collect::<Vec<_>>()
    };
    let alone = compiled("", "");
    assert_eq!(alone.len(), 2);
    assert_eq!(compiled(r"\usepackage{eigensheet}", &inputs), alone);
    contains(
        &Outcome::of(project.program("pdfimages").args(["-list", "notes.pdf"])).succeeds().stdout,
        &[" image "],
    );
}

//! PDF through the embedded Typst.

use crate::harness::{Outcome, Project, SMALL, contains, from_repository, lacks};

#[test]
fn a_pdf_is_repeatable_and_known_as_ours() {
    let project = Project::of(format!("variants: [Émilie]\n{SMALL}"));
    project.run("build --format pdf --sheets answers").succeeds();
    let first = project.output();
    assert!(first["set/emilie/answers.pdf"].starts_with(b"%PDF"));
    project.run("build --format pdf --sheets answers").succeeds().says(&["3 unchanged"]);
    project.run("build --format md --sheets questions").succeeds();
    assert!(project.output().keys().all(|path| !path.ends_with(".pdf")));
}

#[test]
#[ignore = "needs poppler-utils"]
fn every_example_makes_a_pdf_with_nothing_past_the_margin() {
    let project = crate::with_other_programs::everything();
    project.run("build --format pdf --sheets solutions,questions").succeeds();
    for path in project.output().into_keys().filter(|path| path.ends_with(".pdf") && !path.contains("/v0")) {
        crate::with_other_programs::assert_inside_margins(&project, &format!("output/{path}"));
    }
    let text = |path: &str| {
        Outcome::of(project.program("pdftotext").args([&format!("output/{path}"), "-"])).succeeds().stdout
    };
    contains(&text("hostile/germain/solutions.pdf"), &["#read(\"secret\")", "#panic()", "Erdős", "Софья"]);
    lacks(&text("papers/fettis/solutions.pdf"), &["\\", "#"]);
    let questions = text("homework/first-course/questions.pdf");
    assert_eq!(
        questions
            .split('\u{c}')
            .filter(|page| page.starts_with("Linear Algebra I") && page.contains("Problem 1"))
            .count(),
        4
    );
    let pages = |sheet: &str| text(&format!("homework/first-course/{sheet}questions.pdf"));
    assert_eq!(questions, ["v01/", "v02/", "v03/", "v04/"].map(pages).concat());
}

#[test]
fn every_latex_command_and_every_hostile_text_compiles() {
    for fixture in ["math", "hostile"] {
        Project::of(from_repository(&format!("tests/fixtures/{fixture}.yaml")))
            .run("check --format pdf --sheets questions")
            .succeeds();
    }
}

#[test]
#[ignore = "needs poppler-utils and qpdf"]
fn a_bound_pdf_is_sound_and_has_every_student_once() {
    let problems = vec!["{matrix: 1}"; 50].join(", ");
    let project = Project::of(format!("title: Übung\nvariants: 11\nfind: []\nproblems: [{problems}]"));
    project.run("build --format pdf --sheets answers -j 1").succeeds();
    let output = |program: &str, arguments: &[&str]| {
        Outcome::of(project.program(program).args(arguments)).succeeds().stdout
    };
    let key = "output/set/answers.pdf";
    contains(&output("qpdf", &["--check", key]), &["No syntax or stream encoding errors"]);
    contains(&output("pdfinfo", &[key]), &["Übung: answers"]);
    let (text, bookmarks) =
        (output("pdftotext", &[key, "-"]), output("qpdf", &["--json", "--json-key=outlines", key]));
    // The marking table is set in two parts, and has a band for every four problems.
    assert_eq!(text.matches("Marking table").count(), 2);
    for name in (1..=11).map(|k| format!("v{k:02}")) {
        let pages =
            output("pdftotext", &[&format!("output/set/{name}/answers.pdf"), "-"]).matches('\u{c}').count();
        assert_eq!(
            [text.matches(&name).count(), bookmarks.matches(&name).count()],
            [13 + 1 + pages, 1],
            "{name}"
        );
    }
}

#[test]
fn typst_prints_whatever_formula_is_accepted() {
    crate::formulas::many(500).run("check --format pdf --sheets questions").succeeds();
}

#[test]
fn a_class_shares_one_copy_of_an_image() {
    let project = crate::images::project();
    project.run("build --format pdf --sheets questions").succeeds().has_no_warning();
    let images = |path: &str| String::from_utf8_lossy(&project.output()[path]).matches("/Width 4").count();
    assert_eq!([images("week/set/v02/questions.pdf"), images("week/set/questions.pdf")], [1, 1]);
}

#[test]
#[ignore = "needs poppler-utils"]
fn each_page_is_named_and_each_student_starts_on_a_fresh_sheet() {
    let project = Project::of(crate::with_other_programs::DUPLEX);
    project.run("build --format pdf --sheets questions").succeeds();
    crate::with_other_programs::assert_each_page_is_named(&project, "output/set/questions.pdf");
}

#[test]
#[ignore = "needs qpdf"]
fn a_students_pdf_is_tagged_and_describes_each_formula_and_picture() {
    let project = Project::of(
        "{variants: [Gauss], matrix: [1 3; 4 2], methods: [fettis, danilevsky], find: [eigenvectors, gershgorin]}",
    );
    project.run("build --format pdf").succeeds();
    let read =
        Outcome::of(project.program("qpdf").args(["--json", "output/set/gauss/solutions.pdf"])).succeeds();
    contains(
        &read.stdout,
        &["\"/Marked\": true", "\"/Lang\": \"u:en", "A = [1, 3; 4, 2]", "2 Gershgorin discs"],
    );
    let objects: serde_json::Value = serde_json::from_str(&read.stdout).unwrap();
    let tags = objects["qpdf"][1].as_object().unwrap().values().map(|object| &object["value"]);
    let described: Vec<_> = tags.filter(|tag| tag["/S"] == "/Formula" || tag["/S"] == "/Figure").collect();
    assert!(described.len() > 50 && described.iter().all(|tag| tag["/Alt"].is_string()));
}

#[test]
#[ignore = "needs qpdf and poppler-utils"]
fn a_published_pdf_holds_no_name() {
    use crate::publishing::{SECRETS, course, holding, publish};
    let project = course();
    let mut site = publish(&project, "2027-02-01", "pdf,qti");
    let pdfs: Vec<String> = site.keys().filter(|path| path.ends_with(".pdf")).cloned().collect();
    assert_eq!(pdfs.iter().filter(|path| path.starts_with("b-homework")).count(), 6);
    for path in pdfs {
        let run = |program: &str, flags: &[&str]| {
            project.program(program).args(flags).args([&format!("site/{path}"), "-"]).output().unwrap().stdout
        };
        site.insert(path.clone(), [run("qpdf", &["--json"]), run("pdftotext", &[])].concat());
    }
    assert!(!holding(&site, "SOLUTION").is_empty());
    SECRETS.iter().for_each(|word| assert_eq!(holding(&site, word), [""; 0], "{word}"));
}

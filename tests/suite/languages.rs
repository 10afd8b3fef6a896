//! The built-in languages.

use crate::harness::{Outcome, Project, contains, from_repository, lacks, repository, tree};
use crate::with_other_programs::assert_inside_margins;
use std::collections::{BTreeMap, BTreeSet};

/// With each one's word for eigenvalues, as its textbooks have it.
const LANGUAGES: [(&str, &str); 5] = [
    ("de", "Eigenwerte"),
    ("es", "alores propios"),
    ("fr", "aleurs propres"),
    ("ru", "обственные значения"),
    ("uk", " значення"),
];

/// Each message's arguments.
fn arguments(catalogue: &str) -> BTreeMap<String, BTreeSet<String>> {
    let resource = fluent_syntax::parser::parse(catalogue).unwrap();
    let messages = resource.body.iter().filter_map(|entry| match entry {
        fluent_syntax::ast::Entry::Message(message) => Some(message),
        _ => None,
    });
    let names = |tree: String| {
        let variables = tree.split("VariableReference { id: Identifier { name: \"").skip(1);
        variables.map(|rest| rest.split('"').next().unwrap().to_owned()).collect()
    };
    messages.map(|message| (message.id.name.to_owned(), names(format!("{:?}", message.value)))).collect()
}

fn course_in(code: &str) -> Project {
    Project::new()
        .with_copy_of("problems/homework", "problems")
        .with("problems/_defaults.yaml", format!("{{language: {code}, methods: [cofactor]}}"))
        .with("problems/results.yaml", from_repository("tests/fixtures/results.yaml"))
        .with(
            "problems/all.yaml",
            "{variants: [Софья Þórðardóttir Wąs], matrix: [2 1 0; 1 3 1; 0 1 5], methods: all, find: all}",
        )
}

#[test]
fn every_catalogue_has_the_english_messages_and_arguments() {
    let english = arguments(&from_repository("templates/languages/en.ftl"));
    assert!(english["ask"].contains("results"));
    let mut catalogues = tree(&repository("templates/languages"));
    catalogues.retain(|name, _| name.ends_with(".ftl"));
    assert_eq!(catalogues.len(), LANGUAGES.len() + 1);
    for (name, bytes) in catalogues {
        let own = arguments(str::from_utf8(&bytes).unwrap());
        let differ: BTreeSet<_> =
            english.keys().chain(own.keys()).filter(|id| own.get(*id) != english.get(*id)).collect();
        assert!(differ.is_empty(), "{name}: {differ:?}");
        // A user's catalogue is checked for slips in its formulas.
        let project = Project::of("{language: {file: copy.ftl}, matrix: 1}").with("problems/copy.ftl", bytes);
        project.run("check").succeeds().has_no_warning();
    }
}

#[test]
fn init_starts_a_course_in_each_language() {
    for (code, eigenvalues) in LANGUAGES {
        let project = Project::new();
        project.run(&format!("init --language {code}")).succeeds();
        project.run("build --format html,moodle").succeeds();
        let page = project.read("output/examples/solutions.html");
        contains(&page, &[&format!("<html lang=\"{code}\">"), eigenvalues, "0,5"]);
        lacks(
            &(page + &project.read("output/index.html")),
            &["symmetric matrix", "Linear algebra", "Homework 1", "Eigenvalues"],
        );
        contains(&project.read("output/homework/moodle.xml"), &[eigenvalues]);
        assert!(project.read("output/.eigensheet.json").len() < 10_000);
    }
    Project::new().run("init --language xx").exits(2).says(&["de, es, fr, ru, uk"]);
}

#[test]
fn operators_and_decimals_follow_the_language() {
    let project = Project::of("{language: de, matrix: [0.5 1; 0 2]}");
    project.run("build --format tex").succeeds();
    let page = project.read("output/set/solutions.tex");
    contains(&page, &[r"\operatorname{Spur}", "0{,}5", "l@ngerman"]);
    lacks(&page, &[r"\operatorname{tr}", "T2A"]);
}

#[test]
fn the_written_out_templates_and_catalogues_are_those_that_are_built_in() {
    let project = Project::of("{language: fr, matrix: [2 1; 1 2]}");
    project.run("build --format html,md,tex").succeeds();
    let built_in = project.read("output/set/solutions.html");
    project.run("templates problems/_own").succeeds();
    project.write("problems/set.yaml", "{language: {file: _own/languages/fr.ftl}, matrix: [2 1; 1 2]}");
    project.run("build --format html,md,tex --templates problems/_own").succeeds().has_no_warning();
    assert_eq!(project.read("output/set/solutions.html"), built_in);
    project.write("problems/_own/style.css", "mine");
    project.run("templates problems/_own").succeeds().says(&["kept"]);
    assert_eq!(project.read("problems/_own/style.css"), "mine");
}

#[test]
#[ignore = "needs pdflatex with Cyrillic fonts, poppler-utils and the feature `pdf`"]
fn paper_has_each_languages_own_letters() {
    for (code, eigenvalues) in LANGUAGES {
        let project = course_in(code);
        project.run("build --format tex").succeeds();
        for path in project
            .output()
            .into_keys()
            .filter(|path| path.ends_with(".tex") && path.matches('/').count() == 1)
        {
            let job = format!("-jobname={}", path.split('/').next().unwrap());
            let arguments = ["-interaction=nonstopmode", "-halt-on-error", &job, &format!("output/{path}")];
            lacks(
                &Outcome::of(project.program("pdflatex").args(arguments)).succeeds().stdout,
                &["Missing character"],
            );
        }
        project.run("build problems/all.yaml -o typst --format pdf").succeeds();
        for pdf in ["all.pdf", "typst/all/solutions.pdf"] {
            let text = Outcome::of(project.program("pdftotext").args([pdf, "-"])).succeeds().stdout;
            contains(&text, &[eigenvalues]);
            assert_eq!(text.contains("Софья"), pdf != "all.pdf" || !eigenvalues.is_ascii(), "{code}: {pdf}");
            assert_inside_margins(&project, pdf);
        }
    }
}

#[test]
fn rows_have_the_letter_of_their_language_unless_the_course_has_taken_it() {
    for (settings, operation) in [
        ("language: en", r"R_{1} \leftrightarrow R_{2}"),
        ("language: de", r"Z_{1} \leftrightarrow Z_{2}"),
        ("language: es", r"F_{1} \leftrightarrow F_{2}"),
        ("language: fr", r"L_{1} \leftrightarrow L_{2}"),
        ("language: fr\nnotation: {matrix: L}", r"H_{1} \leftrightarrow H_{2}"),
    ] {
        let project =
            Project::of(format!("{settings}\nmatrix: [0 1; 1 1]\nfind: [inverse]\nmethods: [cofactor]"));
        project.run("build --format tex").succeeds();
        contains(&project.read("output/set/solutions.tex"), &[operation]);
    }
}

#[test]
fn a_french_row_operation_points_to_the_row_that_changes() {
    for (language, latex, mathml) in [
        ("en", r"R_{2} \to R_{2} - 3 R_{1}", "→</mo><msub>"),
        ("fr", r"L_{2} \leftarrow L_{2} - 3 L_{1}", "←</mo><msub>"),
    ] {
        let project = Project::of(format!(
            "language: {language}\nmatrix: [1 2; 3 4]\nfind: [inverse]\nmethods: [cofactor]"
        ));
        project.run("build --format tex,html").succeeds();
        contains(&project.read("output/set/solutions.tex"), &[latex]);
        contains(&project.read("output/set/solutions.html"), &[mathml]);
    }
}

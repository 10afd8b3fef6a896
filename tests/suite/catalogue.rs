//! All wording comes from a catalogue, and a user's own replaces any of it.

use crate::harness::{Project, contains, from_repository, lacks, repository, tree};
use std::collections::BTreeSet;

fn english() -> String {
    from_repository("templates/languages/en.ftl")
}

fn ids(catalogue: &str) -> Vec<&str> {
    let entries = catalogue.lines().filter(|line| line.starts_with(char::is_alphabetic));
    entries.map(|line| line.split_once(" =").unwrap().0).collect()
}

fn with_catalogue(catalogue: &str, set: &str) -> Project {
    Project::new()
        .with("problems/mine.ftl", catalogue)
        .with("problems/_defaults.yaml", "language: {file: mine.ftl}")
        .with("problems/a.yaml", set)
}

#[test]
fn no_message_is_missing_or_unused() {
    let english = english();
    let defined: BTreeSet<&str> = ids(&english).into_iter().collect();
    assert_eq!(defined.len(), ids(&english).len(), "a message is defined twice");
    let sources = tree(&repository("src")).into_values().map(|bytes| String::from_utf8(bytes).unwrap());
    let code: String = sources
        .flat_map(|source| source.lines().map(|line| line.trim().to_owned()).collect::<Vec<_>>())
        .filter(|line| !line.starts_with("//"))
        .collect();
    let in_code = code.split("message!(\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let in_messages = defined.iter().copied().filter(|id| english.contains(&format!("{{ {id} }}")));
    let used: BTreeSet<&str> = in_code.chain(in_messages).collect();
    assert_eq!(used.difference(&defined).collect::<Vec<_>>(), [&""; 0], "missing");
    assert_eq!(defined.difference(&used).collect::<Vec<_>>(), [&""; 0], "unused");
}

#[test]
fn a_copy_of_the_english_catalogue_changes_no_sheet() {
    let set = "{matrix: [[2, 1], [0, 2]], methods: all, find: all, variants: 2, points: 2}";
    let (copied, plain) = (with_catalogue(&english(), set), Project::new().with("problems/a.yaml", set));
    for project in [&copied, &plain] {
        project.run("build --format md,tex,json --sheets solutions,answers").succeeds().has_no_warning();
    }
    for name in ["solutions.md", "answers.tex", "v01/record.json", "marking.csv"] {
        assert_eq!(copied.read(&format!("output/a/{name}")), plain.read(&format!("output/a/{name}")));
    }
}

/// What a reader sees or hears of a page, outside its formulas.
fn spoken(page: &str) -> String {
    let pieces = page.split("<math").map(|piece| piece.rsplit("</math>").next().unwrap());
    let page: String = pieces.collect::<Vec<_>>().join(" ");
    let labels = ["aria-label=\"", "placeholder=\""].into_iter();
    let labels = labels.flat_map(|name| page.split(name).skip(1)).map(|rest| rest.split('"').next().unwrap());
    let texts = page
        .split('<')
        .filter(|tag| !tag.starts_with("script") && !tag.starts_with("style"))
        .filter_map(|tag| Some(tag.split_once('>')?.1));
    texts.chain(labels).collect::<Vec<_>>().join(" ")
}

#[test]
fn no_word_is_left_when_every_message_is_replaced() {
    let english = english();
    let blank = ids(&english).into_iter().filter(|id| *id != "language-tag").map(|id| format!("{id} = §\n"));
    let set = "variants: 2\ndue: '1'\ntags: [t]\nmethods: all\nfind: all\nproblems:
- {matrix: '2 1 0; 0 2 0; 0 0 2', hint: '?', points: 1}
- {matrix: '1.5 3 2; 4 5 7; 3 8 4'}
- {matrix: '0 -1 0; 1 0 0; 0 0 0'}";
    let project = with_catalogue(&blank.collect::<String>(), set).with("problems/b.yaml", "matrix: 1");
    project.run("build --format html,md,json --sheets solutions,questions,answers").succeeds();
    let pages = project.output().into_iter().filter(|(path, _)| path.ends_with(".html"));
    let text: String = pages.map(|(_, bytes)| spoken(&String::from_utf8(bytes).unwrap())).collect();
    let words: BTreeSet<&str> =
        text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 1).collect();
    assert_eq!(Vec::from_iter(words), ["JSON", "Markdown"]);
}

#[test]
fn own_messages_show_in_every_format_and_english_fills_the_gaps() {
    let catalogue = "language-tag = pl
problem = Zadanie { $label } & <co>
for-eigenvalue = { $eigenvalue } to *wartość*
next = Dalej
site-title = Przykłady
copied = Skopiowano
points = { $count ->
    [one] { $number } punkt
    [few] { $number } punkty
   *[many] { $number } punktów
}";
    let set = "problems: [{matrix: '2 1; 1 2', points: 1}, {matrix: 1, points: 22}, {matrix: 1, points: 5}]";
    let project = with_catalogue(catalogue, set).with("problems/b.yaml", "{matrix: 1, language: en}");
    project.run("build --format html,md,tex").succeeds().has_no_warning();
    let page = |name: &str| project.read(&format!("output/{name}"));
    for extension in ["html", "md", "tex"] {
        let wanted =
            ["Zadanie 2", "1 punkt", "22 punkty", "5 punktów", "28 punktów", "wartość", "Eigenvectors"];
        contains(&page(&format!("a/solutions.{extension}")), &wanted);
        lacks(&page(&format!("a/solutions.{extension}")), &["Problem 1", "<co>"]);
    }
    contains(&page("a/solutions.html"), &[r#"<html lang="pl">"#, "Dalej", "Skopiowano"]);
    contains(&page("a/solutions.md"), &[r"= 3`$ **to \*wartość\***"]);
    contains(&page("index.html"), &["<h1>Przykłady</h1>"]);
    contains(&page("b/solutions.html"), &[r#"<html lang="en">"#, "Problem 1", "Previous"]);

    // Building a neighbour corrects this set's links, and keeps their words.
    let project = project.with("problems/aa.yaml", "{matrix: 1, title: Between}");
    project.run("build problems/aa.yaml").succeeds();
    contains(&project.read("output/a/solutions.html"), &["<small>Dalej</small> Between"]);
}

#[test]
fn words_inside_a_formula_stay_words() {
    let project =
        with_catalogue(r"marking-repeated = (^{ $count } 50% a_b)", "{variants: 1, matrix: '2 1; 0 2'}");
    project.run("build --sheets answers").succeeds();
    contains(&project.read("output/a/marking.csv"), &["(^2 50% a_b)"]);
}

#[test]
fn an_authors_text_has_no_marks() {
    let project =
        Project::new().with("problems/a.yaml", "{title: '⟦A⟧', variants: ['⟦x⟧'], id: '1⟦P⟧', matrix: 1}");
    project.run("build --sheets answers").succeeds();
    contains(&project.read("output/a/x/answers.html"), &["<title>⟦A⟧: answers, ⟦x⟧</title>", "Problem 1⟦P⟧"]);
    contains(&project.read("output/a/marking.csv"), &["Problem 1⟦P⟧ matrix"]);
}

#[test]
fn a_slip_in_a_catalogue_is_reported_at_its_line() {
    for (entry, message) in [
        ("problem = { $lable }", "did you mean `label`"),
        ("problem = { $label", "cannot be read"),
        ("hint = b", "defined twice"),
        ("problem = { problem }", "refers to another in turn"),
        ("contents = { problem }", "no argument `$label`"),
        ("contents = { hint.short }", "`short` is not available"),
        (&format!("problem = {}", "{ $label }".repeat(100)), "more than 99 parts"),
        ("problem = { nothing }", "not defined"),
        ("problem = { NUMBER($label) }", "not available"),
        (r"singular = $\left( x$", "in `singular`"),
        ("language-tag = \"><script>", "not a language's tag"),
        (&format!("problem = {}", "{".repeat(100_000)), "nested"),
    ] {
        let project = with_catalogue(&format!("hint = a\n{entry}\n"), "matrix: 1");
        project.run("build").fails(&["mine.ftl:2", message]);
    }
    for (entry, message) in [
        ("row-letter = Ст", "not one Latin letter"),
        ("row-arrow = <-", "not an arrow"),
        ("decimal-mark = ·", "neither a point nor a comma"),
        ("operator-trace = Sp.", "more than letters"),
        ("operator-span = ⟨⟩", "the English name is printed"),
    ] {
        with_catalogue(entry, "matrix: 1").run("build").succeeds().says(&["warning", "mine.ftl:1", message]);
    }
    let project = with_catalogue("problme = Task", "matrix: 1");
    project.run("build").succeeds().says(&["warning", "mine.ftl:1", "did you mean `problem`"]);
    let project = project.with("problems/a.yaml", "{matrix: 1, language: tlh}");
    project.run("build").fails(&["a.yaml:1", "no language `tlh`", "{file: mine.ftl}"]);
}

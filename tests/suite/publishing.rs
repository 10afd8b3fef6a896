//! `publish`: what is out when, and what must never be.

use crate::harness::{Project, contains, lacks, refusal, tree};
use std::collections::BTreeMap;

const SEED: &str = "otter kettle marmalade";
const TIMES: &str = "release: {questions: 2027-01-10, answers: 2027-01-20, solutions: 2027-01-24 18:00}";

/// Each text that is to be withheld for a time, or for ever, has a word of its own.
pub(crate) fn course() -> Project {
    let homework = format!(
        "title: Week one\nseed: {SEED}\nvariants: {{roster: class.csv}}\n{TIMES}\nself-check: true\nproblems:
  - {{generate: {{order: 2}}, tags: [own], rubric: 'RUBRIC ![](rubric.png)', remark: REMARK}}
  - {{statement: STATEMENT, parts: [{{statement: a, answer: VERDICT, solution: 'SOLUTION ![](plot.png)', rubric: RUBRIC}}]}}
  - {{matrix: [0 1; -1 0], find: phase-portrait}}"
    );
    Project::new()
        .with("problems/_defaults.yaml", "title: The course\ntimezone: Europe/Berlin")
        .with("problems/class.csv", "Name,ID\nEmmy Noether,7700123\nKurt Gödel,7700456")
        .with("problems/plot.png", crate::images::png())
        .with("problems/rubric.png", [crate::images::png(), b"RUBRIC".to_vec()].concat())
        .with(
            "problems/a-examples.yaml",
            "{title: Examples, matrix: [2 1; 1 2], methods: danilevsky, rubric: RUBRIC}",
        )
        .with("problems/b-homework.yaml", homework)
        .with(
            "problems/c-drill.yaml",
            format!("{{seed: {SEED}, variants: 2, {TIMES}, generate: {{order: 2}}, rubric: RUBRIC}}"),
        )
        .with("problems/exams/_defaults.yaml", "{title: EXAM, intro: EXAM}")
        .with("problems/exams/final.yaml", "{title: EXAM, due: May, tags: [EXAM], matrix: 1}")
}

pub(crate) fn publish(project: &Project, at: &str, formats: &str) -> BTreeMap<String, Vec<u8>> {
    project
        .run(&format!("publish --at {at} --format {formats} --base-url https://example.org/"))
        .succeeds()
        .has_no_warning();
    tree(&project.path("site"))
}

/// The files whose path or bytes have the word, in any letter case.
pub(crate) fn holding(site: &BTreeMap<String, Vec<u8>>, word: &str) -> Vec<String> {
    let has = |text: &str| {
        text.contains(word)
            || (word != word.to_uppercase() && text.to_lowercase().contains(&word.to_lowercase()))
    };
    site.iter()
        .filter(|(path, bytes)| has(path) || has(&String::from_utf8_lossy(bytes)))
        .map(|(path, _)| path.clone())
        .collect()
}

pub(crate) const SECRETS: [&str; 9] =
    ["Noether", "Emmy", "Gödel", "godel", "G%C3%B6del", "7700123", "marmalade", "RUBRIC", "EXAM"];

fn links(project: &Project) -> Vec<Vec<String>> {
    let table = project.read("links.csv");
    assert!(table.starts_with("\u{feff}Set,Student,Path\n"));
    table.lines().skip(1).map(|row| row.split(',').map(str::to_owned).collect()).collect()
}

#[test]
fn no_byte_holds_a_name_or_what_is_withheld() {
    let project = course();
    for (at, out) in [
        ("2027-01-09T23:59", &[][..]),
        ("2027-01-10", &["STATEMENT"]),
        ("2027-01-24T17:59", &["STATEMENT", "VERDICT"]),
        ("2027-01-24T17:00Z", &["STATEMENT", "VERDICT", "SOLUTION", "REMARK"]),
        ("2027-01-19", &["STATEMENT"]),
        ("2027-01-01", &[]),
    ] {
        let site = publish(&project, at, "html,md,tex,json,moodle --fragments");
        for word in ["STATEMENT", "VERDICT", "SOLUTION", "REMARK"] {
            assert_eq!(holding(&site, word).is_empty(), !out.contains(&word), "{word} at {at}");
        }
        for word in SECRETS {
            assert_eq!(holding(&site, word), [""; 0], "{word} at {at}");
        }
        let has = |end: &str| site.keys().any(|path| path.starts_with("b-homework") && path.ends_with(end));
        assert_eq!(
            [has(".png"), has(".svg"), has(".json")],
            [out.len() == 4, out.len() > 1, out.len() == 4],
            "{at}"
        );
        assert!(!has(".xml") && !has(".csv"));
        assert_eq!(project.has("site/b-homework"), !out.is_empty());
        contains(&project.read("site/index.html"), &["The course", "a-examples/solutions.html"]);
        assert_eq!(project.read("site/index.html").contains("c-drill/v02/questions.html"), !out.is_empty());
    }
}

#[test]
fn a_student_keeps_her_link_and_it_stands_nowhere() {
    let project = course();
    publish(&project, "2027-01-10", "html");
    let first = links(&project);
    // SHA-256 of "link\0otter kettle marmalade\0b-homework\0Emmy Noether", by Python's hashlib.
    assert_eq!(first[0], ["b-homework", "Emmy Noether", "b-homework/jhsdqbrvdccbhpqmmcpsfpmh"]);
    project.write("problems/class.csv", "Name,ID\nAda Byron,1\nKurt Gödel,7700456\nEmmy Noether,7700123");
    let site = publish(&project, "2027-02-01", "html,md,tex,json");
    assert!(first.iter().all(|row| links(&project).contains(row)) && links(&project).len() == 3);
    project.run("build --format json").succeeds();
    for (row, folder) in first.iter().zip(["emmy-noether", "kurt-godel"]) {
        let code = row[2].rsplit('/').next().unwrap();
        assert!(site.values().all(|bytes| !String::from_utf8_lossy(bytes).contains(code)));
        contains(&project.read(&format!("site/{}/questions.html", row[2])), &["noindex"]);
        let problems = |folder: &str| project.json(&format!("{folder}/record.json"))["problems"].clone();
        assert_eq!(problems(&format!("site/{}", row[2])), problems(&format!("output/b-homework/{folder}")));
    }
}

#[test]
fn it_says_what_is_out_and_when_that_changes() {
    let said = course().run("publish --at 2027-01-12").succeeds().stdout;
    contains(
        &said,
        &[
            "a-examples   solutions out\n",
            "questions out since 2027-01-10 00:00 CET; answers withheld until 2027-01-20 00:00 CET",
            "2 personal links",
            "exams/final  withheld, because it has `variants` or `due`",
            "The next change is at 2027-01-20 00:00 CET",
        ],
    );
    let set = "{release: {solutions: 2999-06-01 12:00}, matrix: 1}";
    contains(&Project::of(set).run("publish --at 2999-07-01").succeeds().stdout, &["ahead of the clock"]);
    for (zone, is_out) in [("Asia/Tokyo", true), ("America/New_York", false)] {
        let project = Project::of(set);
        assert!(
            project
                .command("publish --at 2999-06-01T12:00Z")
                .env("TZ", zone)
                .output()
                .unwrap()
                .status
                .success()
        );
        assert_eq!((project.has("site/set"), project.has("site/index.html")), (is_out, true));
    }
}

#[test]
fn times_must_be_readable_and_in_order() {
    for time in [
        "tomorrow",
        "10.1.2027",
        "01/02/2027",
        "27-01-10",
        "2027-02-30",
        "2027-01-10 6pm",
        "2027-01-10 25:00",
        "''",
    ] {
        contains(
            &refusal(&format!("{{release: {{solutions: {time}}}, matrix: 1}}")),
            &["cannot be read", "24-hour"],
        );
    }
    for times in ["solutions: 2027-01-09", "answers: now", "solutions: 2027-01-10T00:30+02:00"] {
        let set =
            format!("{{timezone: Europe/Berlin, release: {{questions: 2027-01-10, {times}}}, matrix: 1}}");
        contains(&refusal(&set), &["before their questions"]);
    }
    contains(&refusal("{timezone: Berlin, matrix: 1}"), &["no time zone `Berlin`"]);
    Project::of("matrix: 1").run("publish --at soon").exits(2);
    let project = Project::of("release:\nmatrix: 1");
    project.run("publish").succeeds();
    assert!(!project.has("site/set"));
}

#[test]
fn a_seed_that_could_be_guessed_is_refused() {
    for seed in [
        "",
        "seed: Change Me",
        "seed: autumn",
        "seed: MATH 101 homework 2027",
        "seed: 12345678",
        "seed: aaaaaaaaaaaa",
    ] {
        let set = format!(
            "title: Homework\ncourse: MATH 101\nvariants: [Ada]\nrelease: {{questions: now}}\n{seed}\nmatrix: 1"
        );
        let project = Project::of(set);
        project.run("publish").fails(&["hard to guess"]);
        assert!(!project.has("site/set") && !project.has("links.csv"), "{seed}");
    }
}

#[test]
fn what_is_withdrawn_or_broken_is_removed_and_the_teachers_files_stay() {
    let project = course().with("site/CNAME", "example.org");
    publish(&project, "2027-02-01", "html,md");
    project.run("publish porblems").fails(&["cannot find"]);
    assert!(project.has("site/b-homework"));
    std::fs::remove_file(project.path("problems/b-homework.yaml")).unwrap();
    project.write("problems/a-examples.yaml", "{matrix: 1, release: {solutions: nevr}}");
    project.write("problems/d.yaml", "{matrix: 1, expect: {charpoly: [1, 5]}, release: {questions: now}}");
    project.run("publish --at 2027-02-01").fails(&["`nevr` cannot be read"]);
    let site = tree(&project.path("site"));
    for gone in ["a-examples", "b-homework", "danilevsky", "d/questions"] {
        assert_eq!(holding(&site, gone), [""; 0]);
    }
    assert!(
        site.contains_key("CNAME")
            && site.contains_key("c-drill/v01/solutions.html")
            && links(&project).is_empty()
    );
}

#[test]
fn private_and_public_folders_are_kept_apart() {
    let project = course();
    project.run("build").succeeds();
    let before = project.output();
    project.run("publish -o output --force").fails(&["comes from a build"]);
    assert_eq!(project.output(), before);
    std::fs::remove_file(project.path("output/.eigensheet.json")).unwrap();
    project.run("publish -o output").fails(&["comes from a build"]);
    project.run("publish -o problems --links /links.csv").fails(&["would be uploaded"]);
    project.run("publish --links site/a/../links.csv").fails(&["cannot lie inside"]);
    project.run("publish --links problems/class.csv").fails(&["left alone"]);

    project.run("publish").succeeds();
    project.run("build problems/a-examples.yaml -o site/extra").succeeds().has_no_warning();
    for _ in 0..2 {
        project.run("build problems/exams -o site").succeeds().says(&["made by `publish`", "solutions"]);
    }
    project.run("publish").fails(&["comes from a build"]);
}

#[test]
fn released_questions_are_handed_out() {
    let project = course();
    publish(&project, "2027-01-01", "html");
    assert!(!project.has("problems/c-drill.lock"));
    publish(&project, "2027-01-10", "html");
    project.write(
        "problems/c-drill.yaml",
        project.read("problems/c-drill.yaml").replace("order: 2", "order: 3"),
    );
    project.run("publish --at 2027-02-01").succeeds().says(&["its numbers are not those on"]);
    project.run("publish --at 2027-02-01 --reissue").succeeds().has_no_warning();
}

#[test]
fn next_and_previous_keep_the_sheet_and_the_variant() {
    let class = |variants: &str| format!("{{variants: {variants}, matrix: 1}}");
    let project = Project::new()
        .with("problems/a.yaml", class("[Ada, Bo]"))
        .with("problems/b.yaml", class("[Bo]"))
        .with("problems/d.yaml", class("[Ada]"));
    let next = |page: &str| {
        let page = project.read(&format!("output/{page}"));
        page.split(r#"rel="next" href=""#)
            .nth(1)
            .map(|rest| rest.split('"').next().unwrap().replace("../", ""))
    };
    project.run("build --sheets questions,solutions").succeeds();
    assert_eq!(next("a/ada/questions.html").unwrap(), "d/ada/questions.html");
    assert_eq!(next("a/bo/solutions.html").unwrap(), "b/bo/solutions.html");
    assert_eq!(next("b/bo/questions.html"), None);
    contains(&project.read("output/index.html"), &["a/ada/questions.html", "a/ada/solutions.html"]);
    project.write("more/c.yaml", "matrix: 1");
    project.run("build more --sheets solutions").succeeds();
    assert_eq!(next("a/ada/solutions.html").unwrap(), "c/solutions.html");
    assert_eq!(next("a/ada/questions.html").unwrap(), "d/ada/questions.html");
}

#[test]
fn a_methods_page_leads_to_its_working() {
    let project = Project::of(
        "{methods: [krylov, chen], problems: [{id: a, matrix: 1}, {id: b, parts: [{statement: a, answer: b}, {matrix: 2}]}]}",
    );
    project.run("build").succeeds();
    contains(
        &project.read("output/browse/method-chen.html"),
        &["#problem-a--chen\"", "#problem-b--part-b\""],
    );
    project.write(
        "problems/set.yaml",
        "{methods: krylov, statement: Solve., matrix: 1, release: {questions: now}}",
    );
    project.run("publish").succeeds();
    lacks(&project.read("site/assets/search-index.js").to_lowercase(), &["krylov"]);
}

//! Questions, answers and solutions, for one student and for the class.

use crate::harness::{Project, contains, lacks};

const HOMEWORK: &str = "\
title: Homework 5
course: MATH 340
due: Friday
seed: very secret
paper: letter
variants: [Gauss, '=Noether', 'Mar 3']
problems:
  - {points: 4, hint: Look closely., space: 5cm, matrix: '4001 0; 1 -3000', find: all}
  - {points: 2.5, generate: {order: 2}}
";

#[test]
fn each_sheet_holds_what_it_should_in_every_format() {
    let project = Project::of(HOMEWORK);
    project.run("build --format md,html,tex --sheets questions,answers,solutions").succeeds();
    for extension in ["md", "html", "tex"] {
        let sheet = |name: &str| project.read(&format!("output/set/gauss/{name}.{extension}"));
        // The determinant, 12003000, is in every result and in no question.
        contains(
            &sheet("questions"),
            &[
                "MATH 340",
                "Homework 5",
                "Due Friday",
                "Name:",
                "6.5 points",
                "4 points",
                "Look closely.",
                "50mm",
                "4001",
                "Gauss",
            ],
        );
        lacks(&sheet("questions"), &["12003000", "Noether"]);
        contains(&sheet("answers"), &["12003000"]);
        lacks(&sheet("answers"), &["Look closely.", "Check:"]);
        contains(&sheet("solutions"), &["12003000", "Check:"]);
        contains(&project.read(&format!("output/set/questions.{extension}")), &["Gauss", "Noether", "Mar 3"]);
        contains(
            &project.read(&format!("output/set/answers.{extension}")).to_lowercase(),
            &["marking table"],
        );
    }
    let tex = project.read("output/set/questions.tex");
    assert_eq!(tex.matches("\n\\sheetopen{").count(), 3);
    contains(&tex, &["letterpaper"]);
}

#[test]
fn after_questions_alone_nothing_gives_a_result_or_the_seed_away() {
    let project = Project::of(HOMEWORK);
    project.run("build --format md,html,tex,json --sheets answers,solutions").succeeds();
    project.write("problems/set.yaml", HOMEWORK.replace("Gauss, ", ""));
    project.run("build --sheets questions").succeeds();
    for (path, bytes) in project.output() {
        lacks(&path, &["solutions", "answers", "record", "marking", "gauss"]);
        lacks(&String::from_utf8_lossy(&bytes), &["12003000", "very secret", "<svg"]);
    }
    project
        .run("build --sheets questions --format md,json")
        .exits(2)
        .says(&["cannot go with questions alone"]);
}

#[test]
fn no_cell_of_the_marking_table_is_a_formula_or_a_date() {
    let project = Project::of(HOMEWORK);
    project.run("build --sheets answers").succeeds();
    let table = project.read("output/set/marking.csv");
    let rows: Vec<csv::StringRecord> =
        csv::Reader::from_reader(table.as_bytes()).records().map(Result::unwrap).collect();
    assert_eq!(rows.iter().map(|row| &row[0]).collect::<Vec<_>>(), ["Gauss", "'=Noether", "'Mar 3"]);
    assert_eq!(&rows[0][3], "λ₁ = 4001, λ₂ = −3000");
    assert!(
        rows.iter()
            .flat_map(|row| row.iter().skip(1))
            .all(|cell| cell.is_empty() || cell.starts_with(char::is_alphabetic))
    );
}

#[test]
fn a_printed_marking_table_gives_each_eigenvalue_its_own_line() {
    let project = Project::of("variants: [Ada, Bo]\nfind: eigenvalues\nmatrix: [[2, 1], [1, 2]]");
    project.run("build --format tex --sheets answers").succeeds();
    let key = project.read("output/set/answers.tex");
    let table = &key[key.find("Marking table").unwrap()..key.find("Answers").unwrap()];
    contains(table, &[r"\lambda_{1} = 3$", r"\lambda_{2} = 1$"]);
}

#[test]
fn marks_typed_into_the_table_are_never_lost() {
    let project = Project::of(HOMEWORK);
    project.run("build --sheets answers").succeeds();
    project.write("output/set/marking.csv", project.read("output/set/marking.csv").replace('\n', "\r\n"));
    project.run("build --sheets answers").succeeds();
    let marked = project.read("output/set/marking.csv").replace("\r\n", "\n").replace(",\n", ",7\n");
    let mut sorted: Vec<&str> = marked.lines().collect();
    sorted.rotate_left(1);
    for table in [
        marked.clone(),
        format!("Marks for week 5\n{marked}"),
        sorted.join("\n"),
        marked.replace('\n', "\r"),
        marked.replace(" Seal ", " "),
        marked.replace(',', ";"),
    ] {
        project.write("output/set/marking.csv", &table);
        project.run("build --sheets answers").succeeds().says(&["typed in", "set/marking-new.csv"]);
        assert!(project.has("output/set/answers.html") && project.has("output/set/marking-new.csv"));
        project.run("build --sheets questions").succeeds().says(&["still holds answers", "marking.csv"]);
        assert_eq!(project.read("output/set/marking.csv"), table);
    }
}

#[test]
fn force_moves_typed_marks_aside() {
    let project = Project::of(HOMEWORK);
    for (number, marks) in [(1, "Gauss,7"), (2, "Gauss,8")] {
        project.write("output/set/marking.csv", marks);
        let kept = format!("output/set/marking-kept-{number}.csv");
        project.run("build --sheets answers --force").succeeds().says(&[&kept]);
        assert_eq!(project.read(&kept), marks);
    }
    project.run("build --sheets questions").succeeds().says(&["still holds answers", "marking-kept-1.csv"]);
}

#[test]
fn what_other_sources_left_or_lose_is_pointed_out() {
    let project = Project::new()
        .with("old.yaml", "matrix: 1")
        .with("a/hw.yaml", "matrix: 2")
        .with("b/hw.yaml", "matrix: 3");
    project.run("build old.yaml a/hw.yaml").succeeds();
    project
        .run("build b/hw.yaml --sheets questions")
        .succeeds()
        .says(&["old/solutions.html` and 1 more", "held the sheets of `a/hw.yaml`"]);
}

#[cfg(not(feature = "pdf"))]
#[test]
fn without_the_feature_pdf_says_how_to_install_it() {
    Project::of(HOMEWORK)
        .run("build --format pdf")
        .exits(2)
        .says(&["cargo install --locked --path . --features pdf"]);
}

#[test]
fn marks_in_the_spare_table_are_kept_too() {
    let project = Project::of("{seed: a, variants: [Ann, Bob], generate: {order: 2}}");
    let names =
        ["marking.csv", "marking-new.csv", "marking-new-2.csv"].map(|name| format!("output/set/{name}"));
    for name in &names {
        project.run("build --sheets answers").succeeds();
        contains(&project.read(name), &["Ann", "Bob"]);
        project.write(name, "Ann,7\n");
    }
    project.run("build --sheets answers").succeeds().says(&["marking-new-3.csv"]);
    assert!(names.iter().all(|name| project.read(name) == "Ann,7\n"));
}

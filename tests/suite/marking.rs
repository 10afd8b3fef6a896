//! `mark`: the forms' layouts, the roster, the tables and the lock file.

use crate::harness::{Project, contains, lacks};
use std::io::Write;

const SET: &str = "
seed: chalk and cheese
variants: {roster: class.csv}
problems:
  - {id: warm-up, matrix: [2 1; 1 2], points: 4}
  - id: towns
    matrix: [0.9 0.2; 0.1 0.8]
    parts: [{statement: Explain., points: 3}, {find: [steady-state]}]
  - {id: d, matrix: [a 0; 1 1], values: {a: [2, 3, 4, 5]}, find: [diagonalization]}
";
const ROSTER: &str = "First name,Last name,ID number,Email address
Ida,Larch,001,ida@example.edu
Otto,Maple,002,otto@example.edu
Zoë,Birch,003,zoe@example.edu
Max,Elm,004,max@example.edu
";
const HEADINGS: [&str; 6] = [
    "warm-up: eigenvalues",
    "warm-up: eigenvectors",
    "towns (a): answer",
    "towns (b): steady-state",
    "d: P",
    "d: D",
];
const RIGHT: [&str; 6] = ["3, 1", "(1, 1), (1, -1)", "", "(2/3, 1/3)", "", ""];

pub(crate) fn to_csv(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let quoted = |cell: &String| format!("\"{}\"", cell.replace('"', "\"\""));
    rows.into_iter().map(|row| Vec::from_iter(row.iter().map(quoted)).join(",") + "\r\n").collect()
}

pub(crate) fn table(project: &Project, path: &str) -> Vec<Vec<String>> {
    let text = project.read(path);
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(text.trim_start_matches('\u{feff}').as_bytes());
    reader.into_records().map(|record| record.unwrap().iter().map(str::to_owned).collect()).collect()
}

fn row(first: &[&str], rest: &[&str]) -> Vec<String> {
    first.iter().chain(rest).map(|&cell| cell.to_owned()).collect()
}

fn course(answers: impl AsRef<[u8]>) -> Project {
    Project::of(SET).with("problems/class.csv", ROSTER).with("answers", answers)
}

const MARK: &str = "mark problems/set.yaml answers -o out";

#[test]
fn the_blank_table_and_the_form_have_each_heading() {
    let project = course("");
    project.run("mark problems/set.yaml -o out").succeeds().has_no_warning();
    let blank = table(&project, "out/responses.csv");
    assert_eq!((&blank[0], blank.len(), &*blank[3][0]), (&row(&["Student"], &HEADINGS), 5, "Zoë Birch"));
    contains(&project.read("out/form.md"), &["## d: P\n\nFor example: `[1 1; 1 -1]`", "## Student"]);
    project.write("out/responses.csv", to_csv([blank[0].clone(), row(&["Max Elm"], &RIGHT)]));
    project.run("mark problems/set.yaml -o out").succeeds().says(&["has been typed in"]);
    project.run("mark problems/set.yaml out/responses.csv -o out").succeeds();
    assert_eq!(
        table(&project, "out/marks.csv")[4][..7],
        ["Max Elm", "004", "max@example.edu", "4", "1", "0", "5"]
    );
}

#[test]
fn each_student_is_marked_on_her_own_matrix() {
    let project = course("");
    project.run("build --format json").succeeds();
    let own = |folder: &str| {
        project.json(&format!("output/set/{folder}/record.json"))["problems"][2]["matrix"][0][0]
            .as_str()
            .unwrap()
            .parse::<i32>()
            .unwrap()
    };
    let answer = |name: &str, a: i32| {
        row(&[name], &["", "", "", "", &format!("[{} 0; 1 1]", a - 1), &format!("[{a} 0; 0 1]")])
    };
    project.write(
        "answers",
        to_csv([
            row(&["Student"], &HEADINGS),
            answer("Ida Larch", own("ida-larch")),
            answer("Otto Maple", own("ida-larch")),
        ]),
    );
    project.run(MARK).succeeds();
    let marks = table(&project, "out/marks.csv");
    assert_eq!([&marks[1][5], &marks[2][5]], ["1", "0"]);
}

#[test]
fn a_google_quiz_is_matched_by_name_id_or_address_and_never_by_a_guess() {
    let headings = HEADINGS
        .map(|own| [format!("{own} (as 3, -1)"), format!("{own} [Score]"), format!("{own} [Feedback]")])
        .concat();
    let answers = |cells: [&'static str; 6]| cells.map(|cell| [cell, "2", ""]).concat();
    let line =
        |address, name, cells| row(&["2024/12/22 11:49:31 AM GMT+8", address, "3", name], &answers(cells));
    let project = course(to_csv([
        [row(&["Timestamp", "Username", "Total score", "Your name"], &[]), headings].concat(),
        line("IDA@example.edu", "", ["2", "(0, 0)", "", "", "", ""]),
        line("", "Birch, Zoe", ["2, 2", "(1, 0)", "", "1/3/2026", "", ""]),
        line("", "Oto Maple", RIGHT),
        line("max@example.edu", "Otto Maple", RIGHT),
        line("ida@example.edu", "Ida", RIGHT),
    ]));
    let outcome = project.run(MARK).succeeds().says(&[
        "`Oto Maple` is not on the roster",
        "if it is `Otto Maple`",
        "names both `Otto Maple` and `Max Elm`",
        "`Ida Larch` has a second submission",
        "no answers were found for 2 students: Otto Maple, Max Elm",
    ]);
    contains(
        &outcome.stdout,
        &[
            "Marked 2 of 4 students, with 3 answers to review.",
            "lost in: `d` (2 students)",
            "diagonal entries taken for eigenvalues (1 student)",
        ],
    );
    let marks = table(&project, "out/marks.csv");
    assert_eq!(
        marks[0],
        ["Student", "ID number", "Email address", "warm-up", "towns", "d", "Total", "To review"]
    );
    assert_eq!(
        marks[1][3..],
        ["4", "1", "0", "5", "submissions: 2 (the last is marked), towns (a): answer (marked by hand)"]
    );
    assert_eq!(marks[2][3..], ["", "", "", "", "no submission"]);
    assert_eq!(marks[3][3..7], ["0", "", "0", "0"]);
    contains(&marks[3][7], &["towns (b): steady-state (looks like a date)"]);
}

/// A cell that is a number has the format of a date.
fn workbook(rows: &[Vec<String>]) -> Vec<u8> {
    let cell = |text: &String| match text.parse::<u32>() {
        Ok(serial @ 40_000..) => format!(r#"<c s="1"><v>{serial}</v></c>"#),
        _ => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let sheet: String =
        rows.iter().map(|row| format!("<row>{}</row>", row.iter().map(cell).collect::<String>())).collect();
    let relation = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="r" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml")),
        ("xl/workbook.xml", r#"<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="Form1" sheetId="1" r:id="r"/></sheets></workbook>"#.to_owned()),
        ("xl/styles.xml", r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>"#.to_owned()),
        ("xl/worksheets/sheet1.xml", format!("<worksheet><sheetData>{sheet}</sheetData></worksheet>")),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_microsoft_form_numbers_its_rows_and_may_hold_dates() {
    let project = course(workbook(&[
        row(&["ID", "Start time", "Completion time", "Email", "Name", "Name2", "Points - d: P"], &HEADINGS),
        row(
            &["1", "46000", "46000", "anonymous", "", "Max Elm", "2"],
            &["3\n1", "(1, 1)\n(1, -1)", "", "46054", "", ""],
        ),
        row(&["2", "46000", "46000", "anonymous", "", "Someone Else", "2"], &RIGHT),
    ]));
    project.run(MARK).succeeds().says(&["`Someone Else` is not on the roster"]);
    let marks = table(&project, "out/marks.csv");
    assert_eq!([&marks[1][7], &marks[2][7], &marks[4][3]], ["no submission", "no submission", "4"]);
    contains(&marks[4][7], &["steady-state (looks like a date)"]);
}

#[test]
fn typed_marks_are_never_overwritten() {
    let answers =
        |name| to_csv([row(&["Student ID"], &HEADINGS), row(&[name], &RIGHT)]).replace("\",\"", "\";\"");
    let project = course(answers("1"));
    project.run(MARK).succeeds();
    project.write("answers", answers("2"));
    project.run(MARK).succeeds();
    assert!(!project.has("out/marks-new.csv") && !project.has("out/feedback/ida-larch.html"));
    let typed_in = project.read("out/marks.csv").replace(",4,1,0,5,", ",4,4,0,8,");
    project.write("out/marks.csv", &typed_in);
    project.run(MARK).succeeds().says(&["marks-new.csv"]);
    assert_eq!(project.read("out/marks.csv"), typed_in);
    assert_eq!(table(&project, "out/marks-new.csv")[2][6], "5");
}

#[test]
fn nothing_is_marked_against_another_handout() {
    let project = course(to_csv([row(&["Student"], &HEADINGS), row(&["Max Elm"], &RIGHT)]));
    project.run("build --sheets questions").succeeds();
    project.write("problems/set.yaml", SET.replace("[2 1; 1 2]", "[2 1; 1 3]"));
    project.run(MARK).fails(&["`warm-up`: its numbers are not those on", "nothing is marked"]);
    assert!(!project.has("out/marks.csv"));
}

#[test]
fn a_missing_column_is_no_zero() {
    let project =
        course("Student,warm-up: eigenvalues,warm-up: vectors\nMax Elm,\"3, 1\",x\nIda Larch,3,1,(1,1)\n");
    project.run(MARK).succeeds().says(&[
        "no column is headed `d: P`",
        "`warm-up: vectors` is not marked",
        "more cells than there are headings",
    ]);
    contains(&table(&project, "out/marks.csv")[4][7], &["warm-up: eigenvectors (no such column)"]);
    course("Student,Question 1\nMax Elm,3\n")
        .run(MARK)
        .fails(&["no column of this file is headed as an answer"]);
}

#[test]
fn students_text_stays_text_and_stops_no_one() {
    let hostile = [
        "<script>alert(1)</script>".to_owned(),
        "(".repeat(900) + "1" + &")".repeat(900),
        "1+".repeat(2_000_000),
        "9^9^9^9".to_owned(),
        "e^(e^(e^9))".to_owned(),
    ];
    let rows =
        hostile.iter().enumerate().map(|(k, text)| row(&[&format!("=cmd({k});@x <b>"), text, text], &[]));
    let all = [row(&["Name", "1: eigenvalues", "1: eigenvectors"], &[])]
        .into_iter()
        .chain(rows)
        .chain([row(&["Max"], &RIGHT[..2])]);
    let project = Project::of("matrix: [2 1; 1 2]").with("answers", to_csv(all));
    project.run(MARK).succeeds();
    let marks = table(&project, "out/marks.csv");
    assert!(
        marks[1..6].iter().all(|row| row[0].starts_with("'=") && row[1].is_empty() && !row[3].is_empty())
            && marks[6][1] == "1"
    );
    let page = project.read("out/feedback/cmd-0-x-b.html");
    contains(&page, &["&lt;script&gt;"]);
    lacks(&page, &["<script", "@x <b>"]);
}

#[test]
fn students_may_share_a_numbered_variant() {
    let project = Project::of("{variants: 2, matrix: [2 1; 1 2], find: [eigenvalues]}")
        .with("answers", "Name,Variant,1: eigenvalues\nIda,v01,3\nMax,V01,1;3\nZoe,,3\n");
    project.run(MARK).succeeds().says(&["the row of `Zoe` names no variant"]);
    assert_eq!(table(&project, "out/marks.csv")[1..], [["Ida", "0.5", "0.5", ""], ["Max", "1", "1", ""]]);
}

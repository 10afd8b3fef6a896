//! Class lists as spreadsheets and course systems save them.

use crate::harness::{Outcome, Project, all, brief, items};

fn project(options: &str, roster: impl AsRef<[u8]>) -> Project {
    Project::of(format!("variants: {{roster: class.csv{options}}}\nmatrix: 1"))
        .with("problems/class.csv", roster)
}

/// The students of the built class, in their order, and what the build said.
#[track_caller]
fn built(options: &str, roster: impl AsRef<[u8]>) -> (Vec<String>, Outcome) {
    let project = project(options, roster);
    let outcome = project.run("build --format html").succeeds();
    let manifest = project.json("output/.eigensheet.json");
    (items(&manifest["sets"][0]["variants"]).iter().map(|variant| brief(&variant[0])).collect(), outcome)
}

#[test]
fn a_code_page_is_detected_with_a_warning_or_named() {
    for (label, names) in [
        ("windows-1250", &["Paweł Dąb", "Żaneta Śliwa"][..]),
        ("windows-1250", &["Jiří Dvořák", "Šárka Černá"]),
        ("windows-1254", &["Ayşe Yılmaz", "Çağrı Doğan"]),
        ("windows-1251", &["Анна Ольхова", "Борис Берёзов"]),
        ("Shift_JIS", &["Ann Alder", "サトウ ハナコ"]),
        ("Shift_JIS", &["佐藤 花子", "鈴木 太郎"]),
        ("GBK", &["王小明", "李华", "张伟"]),
        ("windows-1252", &["Iñaki Muñoz", "Søren Næss"]),
        ("windows-1252", &["Michèle", "Niccolò", "João Gonçalves"]),
        ("windows-1252", &["Þórður Guðmundsson"]),
    ] {
        let text = format!("Name\n{}\n", names.join("\n"));
        let roster = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(&text).0;
        let (read, outcome) = built("", &roster);
        assert_eq!(read, names);
        outcome.says(&["warning", "class.csv:", &format!("`encoding: {label}`")]);
        let (read, outcome) = built(&format!(", encoding: {label}"), &roster);
        assert_eq!(read, names);
        outcome.has_no_warning();
    }
    assert_eq!(built(", encoding: windows-1252", b"Pawe\xb3 D\xb9b").0, ["Pawe³ D¹b"]);
    let (read, outcome) = built(", encoding: cp932", "Paweł");
    assert_eq!(read, ["Paweł"]);
    outcome.says(&["is in UTF-8"]);
    project(", encoding: polish", "Ann").run("check").fails(&["unknown encoding `polish`"]);
}

#[test]
fn every_usual_roster_gives_the_same_names() {
    let utf16: Vec<u8> = "\u{feff}ID\tName\r\n1\tPaul Erdős\r\n2\tÉlie Cartan\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let cases: [(&str, &[u8]); 12] = [
        ("", "Paul Erdős\nÉlie Cartan".as_bytes()),
        ("", "\u{feff}Name\r\n\r\n Paul  Erdős \r\nÉlie Cartan\r\n\r\n".as_bytes()),
        ("", &utf16),
        ("", "Name,Surname\nPaul,Erdős\nÉlie,Cartan".as_bytes()),
        ("", "sep=;\nStudent;Mark\nPaul Erdős;1,5\n;\nÉlie Cartan;2,5".as_bytes()),
        ("", "Class list, autumn\n\nSurname,First name,Email\nErdős,Paul,a\nCartan,Élie,b".as_bytes()),
        ("", "Student,ID\n    Points Possible,\n\"Paul Erdős\",1\n\"Élie Cartan\",2".as_bytes()),
        ("", "Paul Erdős,,\nÉlie Cartan,,\n,,".as_bytes()),
        (", column: Who", "No,who\n1,Paul Erdős\n2,Élie Cartan".as_bytes()),
        (", column: [2, 1]", "Erdős,Paul\nCartan,Élie".as_bytes()),
        (", header: true", "Hallgató\nPaul Erdős\nÉlie Cartan".as_bytes()),
        (", column: 2, header: true", "a|b\n1|Paul Erdős\n2|Élie Cartan".as_bytes()),
    ];
    for (options, roster) in cases {
        let project = project(options, roster);
        project.run("build --format json").succeeds().says(&["2 problems"]);
        let names = ["paul-erdos", "elie-cartan"].map(|folder| {
            brief(all(&project.json(&format!("output/set/{folder}/record.json")), "variant")[0])
        });
        assert_eq!(names, ["Paul Erdős", "Élie Cartan"]);
    }
    let project = project("", b"Name\n\"Cartan, \xc9lie\"\nG\xf6del, Kurt");
    project.run("build --format json").succeeds();
    assert_eq!(project.json("output/set/cartan-elie/record.json")["variant"], "Cartan, Élie");
    assert_eq!(project.json("output/set/godel-kurt/record.json")["variant"], "Gödel, Kurt");
}

#[test]
fn what_is_unclear_is_an_error_that_says_what_to_do() {
    project("", "Name\nBernoulli\nEuler\nBernoulli").run("check").fails(&[
        "class.csv:4:1",
        "appears twice, first on line 2",
        "column:",
    ]);
    project("", "Name\nGödel\nGodel").run("check").fails(&["would share the folder `godel`"]);
    project("", "a,b\nEuler,Basel").run("check").fails(&["several columns", "add `column:`"]);
    project(", column: Nmae", "Name,ID\nEuler,1")
        .run("check")
        .fails(&["no column `Nmae`", "did you mean `Name`?"]);
    project("", "Name,ID\nEuler,1\n,2").run("check").fails(&["class.csv:3:1", "no usable name"]);
    project("", "Name,ID\n\"Euler,1\nGauss,2").run("check").fails(&["class.csv:2:1", "not closed"]);
    project("", "Name\n").run("check").fails(&["no students"]);
}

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
    project("", "a,b\nEuler,Basel").run("check").fails(&["several columns", "add `column:`"]);
    project(", column: Nmae", "Name,ID\nEuler,1")
        .run("check")
        .fails(&["no column `Nmae`", "did you mean `Name`?"]);
    project("", "Name,ID\nEuler,1\n,2").run("check").fails(&["class.csv:3:1", "no usable name"]);
    project("", "Name,ID\n\"Euler,1\nGauss,2").run("check").fails(&["class.csv:2:1", "not closed"]);
    project("", "Name\n").run("check").fails(&["no students"]);
}

const CANVAS: &str = "\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (77)
,,,,,Manual Posting
    Points Possible,,,,,10.00
\"Alder, Ann\",501,U01,aalder,MATH 1,9.00
\"Birch, Bob\",502,U02,bbirch,MATH 1,8.00
\"Student, Test\",599,,0a1b2c3d,MATH 1,
";

#[track_caller]
fn assert_read_without_doubt(cases: &[(&str, &str, &str)]) {
    for (options, roster, students) in cases {
        let (read, outcome) = built(options, roster);
        assert_eq!(read.join(" / "), *students, "{roster}");
        outcome.has_no_warning();
    }
}

#[test]
fn a_role_or_a_surname_does_not_make_its_row_the_header() {
    assert_read_without_doubt(&[
        (", column: 1", "Ann,a@example.org,Student\nBob,b@example.org,Student", "Ann / Bob"),
        (", column: 1", "Ann,Teacher\nBob,Student\nCy,Tutor", "Ann / Bob / Cy"),
        (", column: 2", "1,Ann,Tutor\n2,Bob,Student\n3,Cy,Guest", "Ann / Bob / Cy"),
        (
            ", column: [1, 2], header: true",
            "Förnamn;Efternamn;Roll\nAnna;Al;Student\nBo;Björk;Lärare",
            "Anna Al / Bo Björk",
        ),
        (", column: [1, 2]", "Ann,Lee\nTom,Last\nCy,Tan", "Ann Lee / Tom Last / Cy Tan"),
        (", header: true", "Namn\nAnna\nLast\nBo", "Anna / Last / Bo"),
        (", header: true", "Class list\nStudent\nAnna\nBo", "Anna / Bo"),
        (", header: false", "Name\nAnna", "Name / Anna"),
        ("", "Name,Role\nAnn,Student\nName,Role\nBob,Student", "Ann / Bob"),
    ]);
}

#[test]
fn rows_that_course_systems_add_are_no_students() {
    assert_read_without_doubt(&[
        ("", CANVAS, "Alder, Ann / Birch, Bob"),
        (", column: ID", CANVAS, "501 / 502"),
        (
            "",
            "Last Name,First Name,Email Address,Quiz 1\nDate,,,1-Oct-2026\nPoints,,,100\nClass average,,,85\n\
             Alder,Ann,a@example.org,90\nDate,Ken,k@example.org,80",
            "Ann Alder / Ken Date",
        ),
        ("", "Nachname;Vorname;Test\n;;100\nErle;Anna;90\nDurchschnitt;;90", "Anna Erle"),
        ("", "Name\nDate\nTest Student", "Date / Test Student"),
    ]);
}

#[test]
fn headings_are_known_in_nine_languages() {
    assert_read_without_doubt(&[
        ("", "Name,Last name\nAnn,Alder", "Ann Alder"),
        ("", "Matrikelnummer;Name;Vorname\n1;Erle;Anna", "Anna Erle"),
        (
            "",
            "Nombre,Apellido(s),Número de ID\nAna,Aliso Roble,1\nAna,Abedul,2",
            "Ana Aliso Roble / Ana Abedul",
        ),
        ("", "Apellido paterno,Apellido materno,Nombre(s)\nAliso,Roble,Ana", "Ana Aliso Roble"),
        ("", "NOM;PRENOM;GROUPE\nAULNE;Anne;1", "Anne AULNE"),
        ("", "Prénom,Nom de famille\nAnne,Aulne", "Anne Aulne"),
        ("", "Matricola,Cognome,Nome\n1,Ontano,Anna", "Anna Ontano"),
        ("", "Nome,Sobrenome\nAna,Amieiro", "Ana Amieiro"),
        ("", "Nome;Turma\nAna Amieiro;B", "Ana Amieiro"),
        ("", "№;Ф.И.О.\n1;Ольхова Анна", "Ольхова Анна"),
        ("", "Фамилия,Имя,Отчество\nОльхова,Анна,Ивановна", "Анна Ивановна Ольхова"),
        ("", "Прізвище;Ім’я\nВільхова;Ганна", "Ганна Вільхова"),
        ("", "ПІБ\nВільхова Ганна", "Вільхова Ганна"),
        ("", "学号,姓名\n1,王小明", "王小明"),
        ("", "名,姓\n小明,王", "王小明"),
        ("", "surname:name\nAlder:Ann", "Ann Alder"),
        ("", "Student,Nombre,Apellido\nA. Aliso,Ana,Aliso", "A. Aliso"),
    ]);
}

#[test]
fn a_doubt_is_told_with_the_key_that_settles_it() {
    for (options, roster, students, told) in [
        ("", "Hallgató\nPaul Erdős\nPál Turán", 3, "`header: true`"),
        (", column: 1", "Namn,Nummer\nAnna,17\nBo,18", 3, "`header: true`"),
        (", column: 1", "Ann,Student\nBob,Tutor", 2, "`header: false`"),
        ("", "Ann\nStudent\nBob", 3, "`header: false`"),
        (", column: [1, 2]", "Tom,Last\nCy,Tan", 2, "`header: false`"),
        ("", "Ann,Lee\nFirst name,Surname\nCy,Tan", 1, "above the header"),
        ("", "Ann,a@example.org,Student\nBob,b@example.org,Student", 2, "add `column:`"),
        ("", "Name,Note\nAnn,\"late\nBob,new\"\nCy,", 2, "remove the quotation marks"),
        (
            "",
            "Name\nIda Larch\n# left in week 3\nOtto Maple\n",
            3,
            "`# left in week 3` is taken for a student",
        ),
        (
            "",
            "identifier,github_username,github_id,name\nIda Larch,il7,1,ida\nOtto Maple,px9,2,Pixel\n",
            2,
            "`column: identifier`",
        ),
    ] {
        let (read, outcome) = built(options, roster);
        assert_eq!(read.len(), students, "{roster}");
        outcome.says(&["warning", "class.csv:", told]);
    }
}

#[test]
fn check_accounts_for_every_row_and_a_build_counts_them() {
    let project = project("", CANVAS);
    project.run("build").succeeds().says(&["for 2 students (3 roster rows skipped; see `eigensheet check`)"]);
    let listing = "\
problems/class.csv: 2 students, named by column 1 (`Student`)
     1  (the header)
     2  (skipped, no name and no id: Manual Posting)
     3  (skipped, added by a course system: Points Possible, 10.00)
     4  Alder, Ann
     5  Birch, Bob
     6  (skipped, Canvas's test student: Student, Test, 599, 0a1b2c3d, MATH 1)
";
    assert_eq!(project.run("check").succeeds().stdout.replace('\\', "/"), listing);
}

/// openpyxl wrote the workbook. Its sheets are Empty, Class and Tutors.
#[test]
fn a_workbook_is_read_like_any_other_roster() {
    let workbook = std::fs::read(crate::harness::repository("tests/fixtures/class.xlsx")).unwrap();
    let (read, outcome) = built("", &workbook);
    assert_eq!(read, ["Paul \"Pál\" Erdős", "Élie Cartan"]);
    outcome.says(&["the sheet `Class` is read, and `Tutors` is not", "`sheet:`"]);
    assert_eq!(built(", sheet: class, column: ID", &workbook).0, ["1001", "1002"]);
    assert_eq!(built(", sheet: Tutors", &workbook).0, ["Noether, Emmy"]);
    crate::harness::contains(&project("", &workbook).run("check").stdout, &["5  Élie Cartan"]);
    project(", sheet: Clas", &workbook).run("check").fails(&["did you mean `Class`?"]);
    project("", &workbook[..900]).run("check").fails(&["cannot be read as an .xlsx", "save it as"]);
    project(", sheet: Class", "Ann").run("check").fails(&["remove `sheet`"]);
}

/// The digits are the start of each name's SHA-256, by Python's hashlib.
#[test]
fn names_that_differ_by_a_mark_get_their_own_folders_and_keep_them() {
    let project = project("", "Name\nNguyễn Văn Hùng\nकमल");
    project.run("build --sheets questions").succeeds();
    project.write("problems/class.csv", "Name\nNguyễn Văn Hưng\nNguyễn Văn Hùng\nकमल\nकोमल");
    project.run("build --sheets questions,answers --format md,json").succeeds().has_no_warning();
    for (folder, name) in [
        ("nguyen-van-hung", "Nguyễn Văn Hùng"),
        ("nguyen-van-hung_598a", "Nguyễn Văn Hưng"),
        ("कमल", "कमल"),
        ("कमल_db7f", "कोमल"),
    ] {
        assert_eq!(project.json(&format!("output/set/{folder}/record.json"))["variant"], name);
    }
    built("", "Name\nAnn Lee\nANN LEE").1.says(&["taken for two students"]);
}

#[test]
fn names_that_would_print_alike_are_told_apart() {
    let project = project("", "姓名\n张伟\n张薇\n李华");
    project.run("build --sheets answers --format html").succeeds().has_no_warning();
    project.run("build --sheets answers --format tex").succeeds().says(&["`张伟 (a3a0)`, `张薇 (e53c)`"]);
    crate::harness::contains(&project.read("output/set/张薇/answers.tex"), &["Zhang Wei  (e53c)"]);
    let key = project.read("output/set/answers.tex");
    assert_eq!(
        [key.matches("(a3a0)").count(), key.matches("Li Hua  (").count()],
        [3, 0],
        "in the table, the heading and the foot"
    );
}

#[test]
fn a_roster_that_release_1_read_still_builds() {
    project("", "Apellido").run("build").succeeds().says(&[
        "class.csv:1:1",
        "taken for a student",
        "1 student",
    ]);
    project("", "Euler\nFirst\nEuler\nGauss").run("build").succeeds().says(&[
        "class.csv:2:1",
        "taken for the header",
        "class.csv:1:1",
        "this row is skipped",
        "2 students",
    ]);
}

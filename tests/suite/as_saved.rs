//! Problem files as editors save them, and where their settings come from.

use crate::harness::{Project, SMALL, all, brief, contains, record, records};

#[test]
fn every_encoding_and_line_ending() {
    let text = "title: Übung – 1\nmatrix:\n  - [1, -2]\n  - [3, 4]\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in [
        text.into(),
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        text.replace('\n', "\r").into(),
        text.replace("\n  - ", "\n\u{a0}\u{a0}-\u{a0}").replace(": ", ":\u{a0}").into(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        b"title: \xdcbung \x96 1\nmatrix: [[1, -2], [3, 4]]".to_vec(),
    ] {
        let project = Project::new().with("problems/Set.YML", bytes);
        project.run("build --format json").succeeds();
        let record = project.json("output/Set/record.json");
        assert_eq!(
            (brief(&record["title"]), brief(&record["problems"][0]["matrix"])),
            ("Übung – 1".into(), "1 -2; 3 4".into())
        );
    }
}

#[test]
fn a_mixed_encoding_is_refused() {
    let mixed = ["matrix: 1\ntitle: Übung für ".as_bytes(), b"G\xf6del"].concat();
    Project::of(mixed).run("check").fails(&["set.yaml:2:", "save it as UTF-8"]);
}

#[test]
fn a_code_page_is_guessed_with_a_warning_until_a_comment_names_it() {
    let set = b"matrix: 1\ntitle: \xc7\xe0\xe4\xe0\xf7\xe0";
    let project = Project::of(set);
    project.run("build").succeeds().says(&["warning", "set.yaml:2:8", "`# encoding: windows-1251`"]);
    contains(&project.read("output/set/solutions.md"), &["# Задача"]);
    project.write("problems/set.yaml", [b"# encoding: windows-1253\n", &set[..]].concat());
    project.run("build").succeeds().has_no_warning();
    contains(&project.read("output/set/solutions.md"), &["# Ηΰδΰχΰ"]);
}

#[test]
fn names_in_any_case_and_with_any_separator() {
    let record = record(
        "Methods: [Faddeev–LeVerrier, Direct_Expansion, le verrier, SOURIAU]\nFIND: Left Eigenvectors, inverse\nMatrix: [[1]]",
    );
    assert_eq!(
        all(&record, "method").into_iter().map(brief).collect::<Vec<_>>(),
        ["faddeev-leverrier", "direct-expansion", "leverrier", "faddeev-leverrier"]
    );
    assert_eq!(all(&record, "left_eigenvectors").len(), 1);
}

#[test]
fn text_that_looks_like_a_number_or_a_date_stays_as_typed() {
    let project = Project::of(
        "title: 1.10\ndue: 2026-01-05\ncourse: no\nproblems:\n  - {id: 007, matrix: 1}\n  - {id: 1e3, matrix: 1}\n  - {id: null, matrix: 1}",
    );
    project.run("build --format md,json").succeeds();
    contains(&project.read("output/set/solutions.md"), &["# 1.10\n", "no · Solutions · Due 2026-01-05"]);
    assert_eq!(all(&project.json("output/set/record.json"), "id"), ["007", "1e3", "null"]);
}

#[test]
fn anchors_and_merge_keys() {
    let yaml = "_usual: &usual {digits: 4, matrix: &m [[1, 2], [3, 4]]}\nproblems:\n  - <<: *usual\n  - {<<: [*usual], digits: 9}\n  - matrix: *m";
    let records = records(yaml);
    assert_eq!(records.iter().map(|record| brief(&record["digits"])).collect::<Vec<_>>(), ["4", "9", "7"]);
    assert!(records.iter().all(|record| brief(&record["matrix"]) == "1 2; 3 4"));
}

#[test]
fn each_document_is_a_set() {
    let project = Project::of("---\nmatrix: 1\n---\nmatrix: 2\n---\n");
    project.run("build --format json").succeeds().says(&["2 sets"]);
    assert_eq!(
        ["set", "set-2"]
            .map(|set| brief(&project.json(&format!("output/{set}/record.json"))["problems"][0]["matrix"])),
        ["1", "2"]
    );
}

#[test]
fn a_setting_comes_from_the_nearest_place_that_has_it() {
    let project = Project::new()
        .with("_defaults.yaml", "digits: 3\nmethods: horst")
        .with("problems/a/_defaults.yml", "digits: 4\ntitle: The folder")
        .with("problems/a/b/one.yaml", "problems: [{matrix: 1}, {matrix: 1, digits: 6}]")
        .with("problems/a/b/two.yaml", "digits: 5\nmatrix: 1")
        .with("problems/top.yaml", SMALL)
        .with("problems/_drafts/broken.yaml", "[")
        .with("problems/.hidden.yaml", "[");
    project.run("build --format json").succeeds().says(&["3 sets"]);
    let values = |set: &str, key: &str| {
        all(&project.json(&format!("output/{set}/record.json")), key)
            .into_iter()
            .map(brief)
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        [values("a/b/one", "digits"), values("a/b/two", "digits"), values("top", "digits")],
        ["4 6", "5", "3"]
    );
    assert_eq!([values("a/b/two", "method"), values("a/b/two", "title")], ["horst", "two"]);
    project.run("build problems/a/b/two.yaml -o alone --format json").succeeds();
    assert_eq!(project.json("alone/two/record.json"), project.json("output/a/b/two/record.json"));
}

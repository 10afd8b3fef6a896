//! The docs, the schema and the repository say what the program does.

use crate::harness::{Project, contains, from_repository, items, refusal, repository, tree};
use crate::schema::{fits_schema, schema};
use serde_json::Value;

fn pages() -> Vec<(String, String)> {
    let docs = tree(&repository("docs")).into_iter().filter(|(path, _)| path.ends_with(".md"));
    docs.map(|(path, bytes)| (format!("docs/{path}"), String::from_utf8(bytes).unwrap()))
        .chain([("README.md".into(), from_repository("README.md"))])
        .collect()
}

/// A workflow is fenced as `yml`.
fn examples() -> Vec<String> {
    pages()
        .iter()
        .flat_map(|(_, page)| {
            page.split("```yaml\n").skip(1).map(|rest| rest.split("```").next().unwrap().to_owned())
        })
        .collect()
}

/// As GitHub makes it of a heading.
fn anchor_of(line: &str) -> Option<String> {
    let words = line.strip_prefix('#')?.trim_start_matches('#').trim().to_lowercase();
    Some(words.replace(|c: char| !c.is_alphanumeric() && !" -".contains(c), "").replace(' ', "-"))
}

#[test]
fn every_yaml_example_builds() {
    assert!(examples().len() >= 8);
    for example in examples() {
        let project = Project::of("matrix: 1")
            .with(
                "problems/mine.ftl",
                from_repository("docs/wording.md")
                    .split("```ftl")
                    .nth(1)
                    .unwrap()
                    .split("```")
                    .next()
                    .unwrap(),
            )
            .with("problems/a.csv", "1,2\n3,4")
            .with("problems/_bank.yaml", "{id: jordan, matrix: 1}")
            .with("problems/students.csv", "Name,ID\nEmmy Noether,1\nLeonhard Euler,2");
        project.write(
            if example.starts_with("# problems/_defaults.yaml") {
                "problems/_defaults.yaml"
            } else {
                "problems/set.yaml"
            },
            &example,
        );
        project.run("build --sheets questions,answers,solutions").succeeds();
    }
}

#[test]
fn every_link_between_pages_holds() {
    for (path, page) in pages() {
        let outside_code: String = page.split('`').step_by(2).collect();
        let links = outside_code.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.contains(':')) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target =
                if file.is_empty() { repository(&path) } else { repository(&path).with_file_name(file) };
            assert!(target.exists(), "{path} links to {link}");
            let has_anchor = || {
                std::fs::read_to_string(&target)
                    .unwrap()
                    .lines()
                    .filter_map(anchor_of)
                    .any(|own| own == anchor)
            };
            assert!(anchor.is_empty() || has_anchor(), "{path} links to {link}");
        }
    }
}

#[test]
fn the_schema_accepts_every_shipped_set() {
    let files =
        ["problems", "templates/course/problems"].into_iter().flat_map(|folder| tree(&repository(folder)));
    let sets = files
        .filter(|(path, _)| !path.contains("_defaults"))
        .map(|(_, bytes)| String::from_utf8(bytes).unwrap());
    for yaml in
        sets.chain(examples().into_iter().filter(|example| !example.starts_with("# problems/_defaults.yaml")))
    {
        assert!(fits_schema(&yaml), "{yaml}");
    }
}

/// The loader lists what it knows when it is given something far from all of it.
#[test]
fn the_schema_and_the_loader_know_the_same_words() {
    let schema = schema();
    let method = &schema["definitions"]["method"]["anyOf"];
    let keys = |object: &Value| object["properties"].as_object().unwrap().keys().cloned().collect::<Vec<_>>();
    let values = |choice: &Value| {
        items(&choice["enum"])
            .iter()
            .map(crate::harness::brief)
            .filter(|value| value != "all")
            .collect::<Vec<_>>()
    };
    let definition = |name: &str| &schema["definitions"][name];
    for (yaml, mut expected) in [
        ("{§§§§: 1, matrix: 1}", keys(&schema)),
        ("problems: [{§§§§: 1, matrix: 1}]", keys(&schema["properties"]["problems"]["items"])),
        (
            "parts: [{§§§§: 1, matrix: 1}]",
            keys(&definition("parts")["items"]).into_iter().chain(["parts".to_owned()]).collect(),
        ),
        ("generate: {§§§§: 1, order: 2}", keys(definition("generate"))),
        ("{variants: {§§§§: 1}, matrix: 1}", keys(&schema["properties"]["variants"]["anyOf"][2])),
        ("{methods: §§§§, matrix: 1}", values(&method[0])),
        (
            "{methods: [chen: {form: §§§§}], matrix: 1}",
            values(&method[1]["properties"]["chen"]["properties"]["form"]),
        ),
        ("{find: §§§§, matrix: 1}", values(&definition("result")["anyOf"][0])),
        ("{scale: §§§§, matrix: 1}", values(definition("scale"))),
        ("{numbers: §§§§, matrix: 1}", values(definition("numbers"))),
        ("{paper: §§§§, matrix: 1}", values(&schema["properties"]["paper"])),
        ("generate: {kind: §§§§, order: 2}", values(&definition("generate")["properties"]["kind"])),
    ] {
        let message = refusal(yaml);
        let mut known: Vec<&str> = message
            .split_once("choose from ")
            .unwrap()
            .1
            .lines()
            .next()
            .unwrap()
            .split('`')
            .skip(1)
            .step_by(2)
            .collect();
        known.sort_unstable();
        expected.sort_unstable();
        assert_eq!(known, expected);
        assert!(!fits_schema(yaml), "{yaml}");
        let reference =
            ["problem-format", "sheets", "variants", "results", "questions", "methods", "publishing"];
        contains(&reference.map(|page| from_repository(&format!("docs/{page}.md"))).concat(), &known);
    }
}

#[test]
fn file_names_are_valid_on_windows_and_macos() {
    let folders =
        ["src", "templates", "problems", "docs", "examples", "benches", "tests/suite", "tests/fixtures"];
    let paths: Vec<String> = folders
        .iter()
        .flat_map(|folder| {
            tree(&repository(folder)).into_keys().map(move |path| format!("{folder}/{path}").to_lowercase())
        })
        .collect();
    assert_eq!(paths.iter().collect::<std::collections::HashSet<_>>().len(), paths.len());
    for name in paths.iter().flat_map(|path| path.split('/')) {
        assert!(name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c)), "{name}");
        assert!(!["con", "prn", "aux", "nul"].contains(&name.split('.').next().unwrap()), "{name}");
    }
}

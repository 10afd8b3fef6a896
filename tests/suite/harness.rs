//! A scratch project to run the command in, and ways to read what it writes.

use eigensheet::{Format, Registry, Sheet, Solutions};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub(crate) const SMALL: &str = "matrix: [[2, 1], [1, 2]]\n";

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1950), failure_persistence: None, ..Config::default() }
}

pub(crate) fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub(crate) fn from_repository(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap()
}

/// Every file below a folder, by its path with forward slashes.
pub(crate) fn tree(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let files =
        walkdir::WalkDir::new(folder).into_iter().flatten().filter(|entry| entry.file_type().is_file());
    let name = |path: &Path| path.strip_prefix(folder).unwrap().to_string_lossy().replace('\\', "/");
    files.map(|file| (name(file.path()), fs::read(file.path()).unwrap())).collect()
}

pub(crate) struct Project(tempfile::TempDir);

impl Project {
    pub(crate) fn new() -> Project {
        Project(tempfile::Builder::new().prefix("eigensheet").tempdir().unwrap())
    }

    /// With one set, `problems/set.yaml`.
    pub(crate) fn of(yaml: impl AsRef<[u8]>) -> Project {
        Project::new().with("problems/set.yaml", yaml)
    }

    /// With the repository's own problems.
    pub(crate) fn of_examples() -> Project {
        Project::new().with_copy_of("problems", "problems")
    }

    /// With a folder of the repository.
    pub(crate) fn with_copy_of(self, folder: &str, place: &str) -> Project {
        tree(&repository(folder))
            .iter()
            .fold(self, |project, (path, bytes)| project.with(&format!("./{place}/{path}"), bytes))
    }

    pub(crate) fn with(self, path: &str, contents: impl AsRef<[u8]>) -> Project {
        self.write(path, contents);
        self
    }

    pub(crate) fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), contents).unwrap();
    }

    pub(crate) fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub(crate) fn has(&self, path: &str) -> bool {
        self.path(path).exists()
    }

    pub(crate) fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    pub(crate) fn json(&self, path: &str) -> Value {
        serde_json::from_str(&self.read(path)).unwrap()
    }

    pub(crate) fn output(&self) -> BTreeMap<String, Vec<u8>> {
        tree(&self.path("output"))
    }

    /// Any program, to be run in the project's folder.
    pub(crate) fn program(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = self.program(env!("CARGO_BIN_EXE_eigensheet"));
        command.args(arguments.split_whitespace());
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Outcome {
        Outcome::of(&mut self.command(arguments))
    }
}

pub(crate) struct Outcome {
    status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Outcome {
    pub(crate) fn of(command: &mut Command) -> Outcome {
        command.output().unwrap_or_else(|error| panic!("{command:?}: {error}")).into()
    }

    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Outcome {
        assert_eq!(self.status, Some(status), "{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub(crate) fn succeeds(self) -> Outcome {
        self.exits(0)
    }

    /// On standard error.
    #[track_caller]
    pub(crate) fn says(self, parts: &[&str]) -> Outcome {
        contains(
            &self.stderr.replace('\\', "/"),
            &parts.iter().map(|part| part.replace('\\', "/")).collect::<Vec<_>>(),
        );
        self
    }

    #[track_caller]
    pub(crate) fn has_no_warning(self) -> Outcome {
        lacks(&self.stderr, &["warning"]);
        self
    }

    #[track_caller]
    pub(crate) fn fails(self, parts: &[&str]) -> Outcome {
        self.exits(1).says(parts)
    }
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Outcome {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Outcome { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

#[track_caller]
pub(crate) fn contains(text: &str, parts: &[impl AsRef<str>]) {
    for part in parts {
        assert!(
            text.contains(part.as_ref()),
            "`{}` is not in:\n{}",
            part.as_ref(),
            &text[..text.floor_char_boundary(6000)]
        );
    }
}

#[track_caller]
pub(crate) fn lacks(text: &str, parts: &[&str]) {
    for part in parts {
        let found = text.find(part).map(|at| {
            &text[text.floor_char_boundary(at.saturating_sub(80))..text.ceil_char_boundary(at + 80)]
        });
        assert_eq!(found, None, "`{part}` should not be there");
    }
}

#[track_caller]
pub(crate) fn rendered(yaml: &str, format: Format, sheet: Sheet) -> String {
    let solutions = Solutions::from_yaml(yaml, &Registry::standard()).unwrap();
    String::from_utf8(solutions.render(format, sheet).unwrap()).unwrap()
}

/// Of a set that is accepted.
#[track_caller]
pub(crate) fn warnings(yaml: &str) -> String {
    Solutions::from_yaml(yaml, &Registry::standard()).unwrap().warnings().collect()
}

/// The whole working as plain text, with each run of white space as one space.
#[track_caller]
pub(crate) fn working(yaml: &str) -> String {
    sheet(yaml, Sheet::Solutions)
}

/// As text on one line.
#[track_caller]
pub(crate) fn sheet(yaml: &str, sheet: Sheet) -> String {
    rendered(yaml, Format::Text, sheet).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The records of a set's problems.
#[track_caller]
pub(crate) fn records(yaml: &str) -> Vec<Value> {
    let text = rendered(yaml, Format::Json, Sheet::Solutions);
    serde_json::Deserializer::from_str(&text)
        .into_iter::<Value>()
        .flat_map(|record| items(&record.unwrap()["problems"]).to_vec())
        .collect()
}

#[track_caller]
pub(crate) fn record(yaml: &str) -> Value {
    records(yaml).remove(0)
}

#[track_caller]
pub(crate) fn refusal(yaml: &str) -> String {
    Solutions::from_yaml(yaml, &Registry::standard()).map(drop).expect_err(yaml).to_string()
}

pub(crate) fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// A list as `1 2`, a matrix as `1 2; 3 4`, and a decimal by its parts.
pub(crate) fn brief(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(list) => list
            .iter()
            .map(brief)
            .collect::<Vec<_>>()
            .join(if list.first().is_some_and(Value::is_array) { "; " } else { " " }),
        _ if value["im"] == "0" => brief(&value["re"]),
        _ if value["im"].is_string() => format!("{},{}", brief(&value["re"]), brief(&value["im"])),
        other => other.to_string(),
    }
}

/// The value of every `key` at any depth, in order.
pub(crate) fn all<'a>(value: &'a Value, key: &str) -> Vec<&'a Value> {
    match value {
        Value::Array(list) => list.iter().flat_map(|item| all(item, key)).collect(),
        Value::Object(map) => map
            .iter()
            .flat_map(|(name, item)| if name == key { vec![item] } else { all(item, key) })
            .collect(),
        _ => Vec::new(),
    }
}

/// The first 16 digits of the SHA-256.
pub(crate) fn short_digest(text: &str) -> String {
    Sha256::digest(text)[..8].iter().map(|byte| format!("{byte:02x}")).collect()
}

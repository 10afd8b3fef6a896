//! `init` and `templates`: write built-in files for the user to change.

use super::{Failure, report_line};
use crate::diagnostic::Diagnostic;
use crate::language::{Language, Voice, message};
use crate::render::Templates;
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

macro_rules! course {
    ($($path:literal),*) => { [$(($path, include_str!(concat!("../../templates/course/", $path)))),*] };
}

const FILES: [(&str, &str); 4] = course!(
    "problems/_defaults.yaml",
    "problems/examples.yaml",
    "problems/homework.yaml",
    "problem-set.schema.json"
);

pub(super) fn run(folder: &Path, code: &str) -> Result<(), Failure> {
    let voice = Voice::from(Language::built_in(code).unwrap_or_default());
    let in_language = |(name, text): (&str, &str)| {
        let own = name.ends_with("_defaults.yaml") && !voice.language.is_english();
        let text = if name.ends_with(".yaml") { translated(text, &voice) } else { text.to_owned() };
        (name.to_owned(), if own { format!("{text}language: {code}\n") } else { text })
    };
    write_new(folder, FILES.map(in_language))?;
    let enter =
        if folder == Path::new(".") { String::new() } else { format!("go into {}, ", folder.display()) };
    report_line(&format!(
        "\nNext: {enter}run `eigensheet serve` to see every solution.\n`eigensheet publish` then writes site/, which is safe to upload."
    ));
    Ok(())
}

/// What a student will read is in the catalogue too. The comments are for the teacher, and stay English.
fn translated(text: &str, voice: &Voice) -> String {
    let messages = [
        message!("starter-title"),
        message!("starter-intro"),
        message!("starter-course"),
        message!("starter-examples"),
        message!("starter-symmetric"),
        message!("starter-statement"),
        message!("starter-hint"),
        message!("starter-defective"),
        message!("starter-tag"),
        message!("starter-methods"),
        message!("starter-homework"),
        message!("starter-due"),
    ];
    messages.iter().filter(|_| !voice.language.is_english()).fold(text.to_owned(), |text, message| {
        text.replace(
            &*Voice::default().worded(message),
            &serde_json::Value::from(&*voice.worded(message)).to_string(),
        )
    })
}

pub(super) fn templates(folder: &Path) -> Result<(), Failure> {
    let catalogues =
        Language::sources().map(|(code, text)| (format!("languages/{code}.ftl"), text.to_owned()));
    write_new(
        folder,
        Templates::built_in().map(|(name, text)| (name.to_owned(), text.to_owned())).chain(catalogues),
    )?;
    report_line(&format!(
        "\nNext: delete what you will not change, and build with `--templates {}`.",
        folder.display()
    ));
    Ok(())
}

fn write_new(folder: &Path, files: impl IntoIterator<Item = (String, String)>) -> Result<(), Failure> {
    let is_here = folder == Path::new(".");
    for (name, text) in files {
        let path = if is_here { name.into() } else { folder.join(name) };
        let cannot = |error| {
            Diagnostic::new(format!("cannot write `{}`: {error}", path.display()))
                .help("choose a folder that you can write to")
        };
        fs::create_dir_all(path.parent().unwrap_or(folder)).map_err(cannot)?;
        match File::create_new(&path).and_then(|mut file| file.write_all(text.as_bytes())) {
            Ok(()) => report_line(&format!("wrote {}", path.display())),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                report_line(&format!("kept  {} (it exists already)", path.display()))
            }
            Err(error) => return Err(cannot(error).into()),
        }
    }
    Ok(())
}

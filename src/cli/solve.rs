//! `solve`: one matrix, from an argument or standard input.

use super::options::one_of;
use super::report_line;
use super::{Failure, print, report_warnings};
use crate::build;
use crate::diagnostic::{Diagnostic, Source};
use crate::language::{Voice, message};
use crate::problem::{self, Defaults, Notes, limits};
use crate::registry::Registry;
use crate::render::Renderer;
use crate::render::{Format, Sheet};
use crate::solutions::Solutions;
use std::io::{self, Read};
use std::path::Path;
use std::path::PathBuf;

pub(super) const EXAMPLES: &str = "\
Examples:
  eigensheet solve \"[1 3 2; 4 5 7; 3 8 4]\" -m chen
  eigensheet solve \"-1 2; 1/2 4\" -m cofactor -m fettis --find all
  eigensheet solve \"[[2, 1], [0, 2]]\" -m \"krylov: {start: [0, 1]}\" --format md
  eigensheet solve - < matrix.csv";

const FORMATS: [(&str, Format); 4] =
    [("text", Format::Text), ("md", Format::Markdown), ("tex", Format::Tex), ("json", Format::Json)];

#[derive(clap::Args)]
pub(super) struct Options {
    /// The matrix, in any notation that a problem set takes; `-` reads standard input
    #[arg(allow_hyphen_values = true)]
    matrix: String,
    /// A method, with any options as in a problem set; repeat it for several [default: faddeev-leverrier]
    #[arg(short, long)]
    method: Vec<String>,
    /// What to find, with commas between; `all` for everything, "" for the polynomial alone [default: eigenvalues,eigenvectors]
    #[arg(long, value_name = "RESULTS")]
    find: Vec<String>,
    /// Significant digits of decimals, 3 to 50 [default: 7]
    #[arg(long, value_name = "N")]
    digits: Option<String>,
    /// fractions, decimals or auto [default: auto]
    #[arg(long, value_name = "KIND")]
    numbers: Option<String>,
    /// How eigenvectors are scaled: auto, first, last, largest or unit [default: auto]
    #[arg(long)]
    scale: Option<String>,
    /// full, which teaches the method, or brief [default: full]
    #[arg(long)]
    detail: Option<String>,
    /// A course's folder of problems, whose methods, notation and language are to be used
    #[arg(long, value_name = "DIR")]
    defaults: Option<PathBuf>,
    /// How the working is written; `tex` is a fragment for \input
    #[arg(long, default_value = "text", value_parser = one_of(&FORMATS))]
    format: Format,
}

pub(super) fn run(options: &Options, registry: &Registry) -> Result<(), Failure> {
    let is_flag = options.matrix.trim_start_matches('-').starts_with(char::is_alphabetic)
        && options.matrix.starts_with('-');
    if is_flag && !options.matrix.contains([' ', ';', ',']) {
        return Err(Failure::Usage(
            Diagnostic::new(format!("unknown option `{}`", options.matrix))
                .help("see `eigensheet solve --help`")
                .into(),
        ));
    }
    let settings = Source { name: "options".to_owned(), text: options.as_yaml() };
    let mut notes = Notes::default();
    let course = match &options.defaults {
        Some(folder) => build::defaults_for(folder, registry, &mut notes)?.for_one_matrix(),
        None => {
            mention_course();
            Defaults::default()
        }
    };
    let defaults = course.overridden_by(settings, None, registry, &mut notes).map_err(Failure::Usage)?;
    let set = problem::load_matrix(
        options.source(&mut notes)?,
        &Voice::default().worded(&message!("worked-example")),
        &defaults,
        registry,
        &mut notes,
    )?;
    report_warnings(&notes);
    let solutions = Solutions::of(set, Vec::new())?;
    report_warnings(&Notes { warnings: solutions.warnings.clone(), ..Notes::default() });
    let mut renderer = Renderer::new(&[options.format], &[Sheet::Solutions])?;
    renderer.has_fragments = options.format == Format::Tex;
    print(&solutions.written_by(&renderer)?)
}

/// The same command gives the same working in any folder, so a course's defaults are only offered.
fn mention_course() {
    let has_defaults = |folder: &&str| {
        let mut names =
            std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
        names.any(|name| Defaults::is_file_name(&name.to_string_lossy()))
    };
    if let Some(folder) = [".", "problems"].into_iter().find(has_defaults) {
        report_line(&format!(
            "To use this course's methods, notation and language, add `--defaults {folder}`.\n"
        ));
    }
}

impl Options {
    /// The options as a problem set would give them, so that one reader checks both.
    fn as_yaml(&self) -> String {
        let list = |items: &[String]| {
            (!items.is_empty()).then(|| {
                format!(
                    "[{}]",
                    items.iter().filter(|item| !item.is_empty()).cloned().collect::<Vec<_>>().join(", ")
                )
            })
        };
        let values = [
            ("methods", &list(&self.method)),
            ("find", &list(&self.find)),
            ("digits", &self.digits),
            ("numbers", &self.numbers),
            ("scale", &self.scale),
            ("detail", &self.detail),
        ];
        values.iter().filter_map(|(key, value)| Some(format!("{key}: {}\n", value.as_ref()?))).collect()
    }

    fn source(&self, notes: &mut Notes) -> Result<Source, Diagnostic> {
        if self.matrix != "-" {
            return problem::decode(Path::new("matrix"), self.matrix.as_bytes(), notes);
        }
        let mut bytes = Vec::new();
        let read = io::stdin().take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
        read.map_err(|error| Diagnostic::new(format!("cannot read standard input: {error}")))?;
        problem::decode(Path::new("standard input"), &bytes, notes)
    }
}

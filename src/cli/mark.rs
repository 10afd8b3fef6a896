//! `mark`: a class's typed answers.

use super::{Failure, print, report_warnings};
use crate::build::{Build, Report};
use crate::registry::Registry;
use crate::render::Renderer;
use std::path::PathBuf;

pub(super) const EXAMPLES: &str = "\
Examples:
  eigensheet mark problems/hw5.yaml -o hw5                  write the questions for a form, and a blank table
  eigensheet mark problems/hw5.yaml answers.xlsx -o hw5     write marks.csv, and a page for each student";

#[derive(clap::Args)]
pub(super) struct Options {
    /// The problem set
    set: PathBuf,
    /// The students' answers, as CSV or .xlsx
    responses: Option<PathBuf>,
    /// The folder to write to
    #[arg(short, long, value_name = "DIR", default_value = "marks")]
    output: PathBuf,
}

pub(super) fn run(Options { set, responses, output }: &Options, registry: &Registry) -> Result<(), Failure> {
    let (inputs, renderer, mut report) =
        (std::slice::from_ref(set), Renderer::new(&[], &[])?, Report::default());
    let build = Build { inputs, output, dry_run: false, force: false, reissue: false, renderer, registry };
    let lines = build.mark(responses.as_deref(), &mut report);
    report_warnings(&report.notes);
    print((lines?.join("\n") + "\n").as_bytes())
}

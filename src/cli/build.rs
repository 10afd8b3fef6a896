//! `build` and `check`.

use super::options::BuildOptions;
use super::options::SharedOptions;
use super::{Failure, print, report_line, report_warnings, rosters};
use crate::build::{Build, Progress, Report};
use crate::diagnostic::counted;
use crate::registry::Registry;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{self, IsTerminal};
use std::path::Path;
use std::time::{Duration, Instant};

/// A shorter build shows no bar.
const PATIENCE: Duration = Duration::from_millis(300);

struct Bar {
    bar: Option<ProgressBar>,
    started: Instant,
}

impl Progress for Bar {
    fn wait(&self, folder: &Path) {
        report_line(&format!("Waiting for another build to finish in {}", folder.display()));
    }

    fn start(&self, problems: usize, pdfs: usize) {
        let Some(bar) = &self.bar else { return };
        bar.set_length((problems + pdfs) as u64);
        bar.set_message(if pdfs == 0 { "problems" } else { "problems and PDFs" });
    }

    fn advance(&self) {
        let Some(bar) = &self.bar else { return };
        if bar.is_hidden() && self.started.elapsed() > PATIENCE {
            bar.set_draw_target(ProgressDrawTarget::stderr());
            bar.enable_steady_tick(PATIENCE);
        }
        bar.inc(1);
    }
}

pub(super) fn run(options: &BuildOptions, registry: &Registry, dry_run: bool) -> Result<(), Failure> {
    let report = once(&options.shared, &options.build(registry, dry_run)?, &options.shared.threads()?);
    if report.errors.is_empty() { Ok(()) } else { Err(Failure::Reported) }
}

/// Builds, and reports on standard error.
pub(super) fn once(options: &SharedOptions, build: &Build, threads: &rayon::ThreadPool) -> Report {
    reported(options, build, |progress| threads.install(|| build.run(progress)))
}

/// Does the work behind a progress bar, and reports on standard error.
pub(super) fn reported(
    options: &SharedOptions,
    build: &Build,
    work: impl FnOnce(&dyn Progress) -> Report,
) -> Report {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {msg}, {elapsed}").ok();
    let style = style.filter(|_| !options.quiet && io::stderr().is_terminal());
    let progress =
        Bar { bar: style.map(|style| ProgressBar::hidden().with_style(style)), started: Instant::now() };
    let report = work(&progress);
    progress.bar.iter().for_each(ProgressBar::finish_and_clear);
    if !options.quiet {
        if build.dry_run {
            let _ = print(rosters::listed(&report.notes.rosters).as_bytes());
        }
        report_warnings(&report.notes);
    }
    for error in &report.errors {
        report_line(&format!("{}\n", error.styled()));
    }
    if !options.quiet {
        report_line(&summary(&report, build, progress.started.elapsed()));
    }
    report
}

fn summary(report: &Report, build: &Build, elapsed: Duration) -> String {
    let students = match (report.students.len(), rosters::skipped_rows(&report.notes.rosters)) {
        (0, _) => String::new(),
        (students, 0) => format!(" for {}", counted(students, "student")),
        (students, skipped) => format!(
            " for {} ({} skipped{})",
            counted(students, "student"),
            counted(skipped, "roster row"),
            if build.dry_run { "" } else { "; see `eigensheet check`" }
        ),
    };
    let done = format!("{}, {}{students}", counted(report.sets, "set"), counted(report.problems, "problem"));
    let failures =
        [(report.failed_sets, "set", "failed"), (report.not_replaced, "file", "could not be replaced")];
    let failures = failures.into_iter().filter(|(count, ..)| *count > 0);
    let failed: String =
        failures.map(|(count, noun, verb)| format!("; {} {verb}", counted(count, noun))).collect();
    let time = format!("{:.2} s", elapsed.as_secs_f64());
    if build.dry_run {
        return format!("Checked {done} in {time}{failed}.");
    }
    let notes = [(report.unchanged, "unchanged"), (report.removed, "stale removed")];
    let notes: Vec<String> =
        notes.iter().filter(|(count, _)| *count > 0).map(|(count, word)| format!("{count} {word}")).collect();
    let notes = if notes.is_empty() { String::new() } else { format!(" ({})", notes.join(", ")) };
    let place = match (report.files, report.has_front_page) {
        (0, _) => String::new(),
        (_, true) => format!(" Open {}", build.output.join("index.html").display()),
        (_, false) => format!(" See {}", build.output.display()),
    };
    let verb = if build.renderer.is_public { "Published" } else { "Built" };
    format!("{verb} {done}, {}{notes} in {time}{failed}.{place}", counted(report.files, "file"))
}

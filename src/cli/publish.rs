//! `publish`, and what it says of each set.

use super::options::SharedOptions;
use super::{Failure, build, print};
use crate::build::{Publication, Standing};
use crate::diagnostic::counted;
use crate::problem::{HOW_TO_WRITE_A_TIME, Release, Time};
use crate::registry::Registry;
use crate::render::Sheet;
use jiff::Timestamp;
use std::path::PathBuf;

#[derive(clap::Args)]
pub(super) struct Options {
    /// The folder to write to
    #[arg(short, long, value_name = "DIR", default_value = "site")]
    output: PathBuf,
    /// Publish as of this time, such as "2027-01-24 18:00" [default: now]
    #[arg(long, value_name = "TIME", value_parser = time)]
    at: Option<Time>,
    /// Where to list each named student's link; never inside the site
    #[arg(long, value_name = "FILE", default_value = "links.csv")]
    links: PathBuf,
    #[command(flatten)]
    shared: SharedOptions,
}

fn time(text: &str) -> Result<Time, &'static str> {
    (text == "now")
        .then(|| Time::Absolute(Timestamp::now()))
        .or_else(|| Time::read(text))
        .ok_or(HOW_TO_WRITE_A_TIME)
}

pub(super) fn run(
    Options { output, at, links, shared }: &Options,
    registry: &Registry,
) -> Result<(), Failure> {
    let (mut build, threads) =
        (shared.build(output, &Sheet::NAMED.map(|(_, sheet)| sheet), registry, false)?, shared.threads()?);
    build.renderer.is_public = true;
    let publication =
        Publication { build: &build, at: at.unwrap_or(Time::Absolute(Timestamp::now())), links };
    let mut printed = Ok(());
    let report = build::reported(shared, &build, |progress| {
        let (report, standings) = threads.install(|| publication.run(progress));
        if !shared.quiet {
            printed = print(schedule(&standings, &publication).as_bytes());
        }
        report
    });
    if report.errors.is_empty() { printed } else { Err(Failure::Reported) }
}

impl Standing {
    fn on_the_clock(&self, time: Timestamp) -> String {
        time.to_zoned_datetime(self.zone.clone()).strftime("%F %H:%M %Z").to_string()
    }

    fn described(&self) -> String {
        let sheet = |&(name, from): &(&str, Timestamp)| match from {
            _ if from == Release::ALWAYS => format!("{name} out"),
            _ if from <= self.at => format!("{name} out since {}", self.on_the_clock(from)),
            _ => format!("{name} withheld until {}", self.on_the_clock(from)),
        };
        let mut notes: Vec<String> = self.release.times.iter().map(sheet).collect();
        let has_solutions = self.release.times.iter().any(|(name, _)| *name == "solutions");
        notes.extend((!has_solutions).then(|| "solutions withheld".to_owned()));
        notes.extend((self.links > 0).then(|| counted(self.links, "personal link")));
        match () {
            () if self.has_failed => "withheld, because of an error".to_owned(),
            () if !self.release.times.is_empty() => notes.join("; "),
            () if self.release.is_stated => "withheld".to_owned(),
            () => "withheld, because it has `variants` or `due` and no `release`".to_owned(),
        }
    }
}

fn schedule(standings: &[Standing], publication: &Publication) -> String {
    let width = standings.iter().map(|standing| standing.folder.chars().count()).max().unwrap_or(0);
    let mut lines: Vec<String> = standings
        .iter()
        .map(|standing| format!("{:width$}  {}", standing.folder, standing.described()))
        .collect();
    let times = || {
        standings
            .iter()
            .flat_map(|standing| standing.release.times.iter().map(move |(_, from)| (*from, standing)))
    };
    if let Some((time, standing)) =
        times().filter(|(from, standing)| *from > standing.at).min_by_key(|(from, _)| *from)
    {
        lines.push(format!("The next change is at {}; publish again then.", standing.on_the_clock(time)));
    }
    let early = times().filter(|(from, standing)| Timestamp::now() < *from && *from <= standing.at);
    if let Some((time, standing)) = early.max_by_key(|(from, _)| *from) {
        lines.push(format!(
            "This site is ahead of the clock; do not upload it before {}.",
            standing.on_the_clock(time)
        ));
    }
    if standings.iter().any(|standing| standing.links > 0 && !standing.has_failed) {
        lines.push(format!(
            "The personal links are in {}; keep that file to yourself.",
            publication.links.display()
        ));
    }
    lines.into_iter().map(|line| line + "\n").collect()
}

//! The options that `build`, `check`, `serve` and `publish` share.

use super::{Failure, report_warnings};
use crate::build::{Build, Disk};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{self, Notes};
use crate::registry::Registry;
use crate::render::{Format, Host, Renderer, Sheet, Templates};
use crate::threads::{MOST_PDFS_AT_ONCE, STACK_BYTES};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub(super) struct BuildOptions {
    /// The folder to write to
    #[arg(short, long, value_name = "DIR", default_value = "output")]
    pub(super) output: PathBuf,
    /// The sheets to write, with commas between them
    #[arg(long, value_delimiter = ',', default_value = "solutions", value_parser = one_of(&Sheet::NAMED))]
    sheets: Vec<Sheet>,
    #[command(flatten)]
    pub(super) shared: SharedOptions,
}

/// Those that `publish` has too.
#[derive(clap::Args)]
pub(super) struct SharedOptions {
    /// Problem files, or folders of them
    #[arg(value_name = "PATH", default_value = "problems")]
    pub(super) inputs: Vec<PathBuf>,
    /// The formats to write, with commas between them
    #[arg(long, value_delimiter = ',', default_value = "md,html", value_parser = one_of(&Format::FILES))]
    pub(super) format: Vec<Format>,
    /// Where the Markdown will be shown [default: github, or pandoc with --fragments]
    #[arg(long, value_name = "HOST", value_parser = one_of(&Host::NAMED))]
    markdown: Option<Host>,
    /// A folder whose files replace the templates or the stylesheet of the same names
    #[arg(long, value_name = "DIR")]
    pub(super) templates: Option<PathBuf>,
    /// Put the stylesheet and fonts inside each HTML file
    #[arg(long)]
    self_contained: bool,
    /// The address of the published site, for a sitemap and canonical links
    #[arg(long, value_name = "URL", value_parser = base_url)]
    base_url: Option<String>,
    /// With `tex` or `md`: also write each problem alone, to include in your own notes
    #[arg(long)]
    fragments: bool,
    /// Overwrite files that eigensheet did not write
    #[arg(long)]
    force: bool,
    /// Record these question sheets as the ones handed out, in place of earlier ones
    #[arg(long)]
    reissue: bool,
    /// The number of threads [default: one for each core]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Report errors only
    #[arg(short, long)]
    pub(super) quiet: bool,
}

pub(super) fn one_of<T: Copy + Send + Sync + 'static>(
    named: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    let value = |name: String| {
        named.iter().find(|(known, _)| *known == name).map(|(_, value)| *value).ok_or("unknown value")
    };
    PossibleValuesParser::new(named.iter().map(|(name, _)| *name)).try_map(value)
}

fn base_url(url: &str) -> Result<String, &'static str> {
    match url.strip_prefix("https://").or(url.strip_prefix("http://")) {
        Some(rest) if !rest.is_empty() && !rest.contains([' ', '?', '#']) => {
            Ok(format!("{}/", url.trim_end_matches('/')))
        }
        _ => Err("write the site's whole address, as in https://example.edu/linear-algebra/"),
    }
}

impl BuildOptions {
    pub(super) fn build<'a>(&'a self, registry: &'a Registry, dry_run: bool) -> Result<Build<'a>, Failure> {
        let with_answers = |(name, format): (&str, Format)| {
            format.own_file().filter(|_| self.shared.format.contains(&format)).map(|file| {
                Diagnostic::new(format!("{file} holds the answers, so it cannot go with questions alone"))
                    .help(format!(
                        "remove `{name}` from `--format`, or add `answers` or `solutions` to `--sheets`"
                    ))
            })
        };
        if self.sheets.iter().all(|sheet| *sheet == Sheet::Questions)
            && let Some(refusal) = Format::FILES.into_iter().find_map(with_answers)
        {
            return Err(Failure::Usage(refusal.into()));
        }
        if self.shared.reissue && !self.sheets.contains(&Sheet::Questions) {
            let refusal =
                Diagnostic::new("`--reissue` hands out new question sheets, and this build makes none");
            return Err(Failure::Usage(refusal.help("add `--sheets questions`").into()));
        }
        self.shared.build(&self.output, &self.sheets, registry, dry_run)
    }
}

impl SharedOptions {
    pub(super) fn build<'a>(
        &'a self,
        output: &'a Path,
        sheets: &[Sheet],
        registry: &'a Registry,
        dry_run: bool,
    ) -> Result<Build<'a>, Failure> {
        if self.fragments
            && !self.format.iter().any(|format| matches!(format, Format::Tex | Format::Markdown))
        {
            let refusal =
                Diagnostic::new("fragments are written in LaTeX or Markdown, and this build makes neither");
            return Err(Failure::Usage(refusal.help("add `tex` or `md` to `--format`").into()));
        }
        // Quarto reads pandoc's Markdown, and GitHub has no includes.
        let host = self.markdown.unwrap_or(if self.fragments { Host::Pandoc } else { Host::Github });
        let mut renderer =
            Renderer::new(&self.format, sheets).map_err(|error| Failure::Usage(error.into()))?;
        (renderer.host, renderer.self_contained, renderer.base_url) =
            (host, self.self_contained, self.base_url.clone());
        renderer.has_fragments = self.fragments;
        renderer.is_for_github = self.markdown == Some(Host::Github);
        if let Some(folder) = &self.templates {
            let mut notes = Notes::default();
            renderer.templates = templates_in(folder, &mut notes)?.into();
            if !self.quiet {
                report_warnings(&notes);
            }
        }
        Ok(Build {
            inputs: &self.inputs,
            output,
            dry_run,
            force: self.force,
            reissue: self.reissue,
            renderer,
            registry,
        })
    }

    pub(super) fn threads(&self) -> Result<rayon::ThreadPool, Failure> {
        let asked =
            self.jobs.map_or(std::thread::available_parallelism().map_or(1, usize::from), usize::from);
        // More threads would only wait for Typst, each holding memory of its own.
        let count = if self.format.contains(&Format::Pdf) {
            asked.min(MOST_PDFS_AT_ONCE)
        } else {
            self.jobs.map_or(0, usize::from)
        };
        // As deep as the main thread's: a thread that waits for one set takes up others.
        let builder = rayon::ThreadPoolBuilder::new().num_threads(count).stack_size(STACK_BYTES);
        builder.build().map_err(|error| {
            Diagnostic::new(format!("cannot start threads: {error}")).help("ask for fewer with `-j`").into()
        })
    }
}

fn templates_in(folder: &Path, notes: &mut Notes) -> Result<Templates, Error> {
    let unreadable = |error| {
        Diagnostic::new(format!("cannot read the templates in `{}`: {error}", folder.display()))
            .help("give the path of a folder")
    };
    let mut overrides = BTreeMap::new();
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if Templates::is_template_name(&name) {
            overrides.insert(name, problem::read(&Disk, &entry.path(), notes)?);
        }
    }
    Templates::overridden(overrides)
}

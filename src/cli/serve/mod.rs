//! `serve`: builds, shows the output folder on loopback, and builds again whenever an input changes.

mod connection;
mod http;

use super::options::BuildOptions;
use super::{Failure, build, print, report_line};
use crate::build::is_yaml;
use crate::diagnostic::Diagnostic;
use crate::registry::Registry;
use crate::render::Format;
use http::Status;
use std::fs;
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, SystemTime};
use walkdir::WalkDir;

/// Looking at the files works on every system, on network drives, and with editors that save by renaming.
const POLL: Duration = Duration::from_millis(200);

#[derive(clap::Args)]
pub(super) struct Options {
    #[command(flatten)]
    build: BuildOptions,
    /// The port on 127.0.0.1; 0 takes any free one
    #[arg(long, value_name = "N", default_value_t = 8000)]
    port: u16,
}

pub(super) fn run(Options { build: options, port }: &Options, registry: &Registry) -> Result<(), Failure> {
    if !options.shared.format.contains(&Format::Html) {
        return Err(Failure::Usage(
            Diagnostic::new("`serve` shows the HTML site").help("add `html` to `--format`").into(),
        ));
    }
    if let Err(usage @ Failure::Usage(_)) = options.build(registry, false) {
        return Err(usage);
    }
    let listening = TcpListener::bind((Ipv4Addr::LOCALHOST, *port))
        .and_then(|listener| Ok((listener.local_addr()?, listener)));
    let (address, listener) = listening.map_err(|error| {
        Diagnostic::new(format!("cannot listen on port {port}: {error}")).help("choose another with `--port`")
    })?;
    let (threads, status) = (options.shared.threads()?, Arc::new(Mutex::new(Status::default())));
    let rebuild = |others_seen: &mut Vec<Stamp>| {
        let errors = match options.build(registry, false) {
            Ok(plan) => {
                let report = build::once(&options.shared, &plan, &threads);
                let earlier = |path: &PathBuf| others_seen.iter().find(|seen| seen.0 == *path).cloned();
                *others_seen = report
                    .notes
                    .files
                    .iter()
                    .map(|path| earlier(path).unwrap_or_else(|| stamp(path)))
                    .collect();
                report.errors
            }
            Err(Failure::Usage(error) | Failure::Failed(error)) => {
                report_line(&error.styled());
                vec![error]
            }
            Err(Failure::Reported) => Vec::new(),
        };
        let errors = errors.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n");
        *status.lock().unwrap_or_else(PoisonError::into_inner) =
            Status { built: SystemTime::now().into(), errors };
    };

    // Stamped before each build, so that a save during the build is not missed.
    let (mut inputs_seen, mut others_seen) = (snapshot(options), Vec::new());
    rebuild(&mut others_seen);
    let (root, shared) = (options.output.clone(), Arc::clone(&status));
    std::thread::spawn(move || {
        connection::serve(&listener, &|request| http::answer(request, &root, &shared))
    });
    print(format!("Serving at http://{address}/ (Ctrl+C stops it)\n").as_bytes())?;
    loop {
        std::thread::sleep(POLL);
        let now = (snapshot(options), others_seen.iter().map(|(path, _)| stamp(path)).collect::<Vec<_>>());
        if now.0 != inputs_seen || now.1 != others_seen {
            (inputs_seen, others_seen) = now;
            rebuild(&mut others_seen);
        }
    }
}

type Stamp = (PathBuf, Option<(SystemTime, u64)>);

fn stamp(path: &Path) -> Stamp {
    (path.to_owned(), fs::metadata(path).ok().and_then(|file| Some((file.modified().ok()?, file.len()))))
}

/// The problem files and templates. Nothing that a build writes is among them, or it would never rest.
fn snapshot(options: &BuildOptions) -> Vec<Stamp> {
    let files = |root: &PathBuf, depth: usize| {
        let visible = |entry: &walkdir::DirEntry| {
            entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
        };
        let entries = WalkDir::new(root)
            .max_depth(depth)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter()
            .filter_entry(visible)
            .flatten();
        entries.filter(|entry| entry.file_type().is_file())
    };
    let sets = options
        .shared
        .inputs
        .iter()
        .flat_map(|input| files(input, usize::MAX))
        .filter(|entry| entry.depth() == 0 || is_yaml(entry.path()));
    sets.chain(options.shared.templates.iter().flat_map(|folder| files(folder, 1)))
        .map(|entry| stamp(entry.path()))
        .collect()
}

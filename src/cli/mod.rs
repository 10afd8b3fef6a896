//! The command line: arguments, progress and messages, with one file for each subcommand.

mod build;
mod init;
mod mark;
mod methods;
mod options;
mod publish;
mod rosters;
mod serve;
mod solve;

use crate::diagnostic::{Diagnostic, Error};
use crate::language::Language;
use crate::problem::Notes;
use crate::registry::Registry;
use clap::{CommandFactory, Parser, Subcommand};
use std::collections::HashSet;
use std::io::{self, Write};
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  eigensheet init course                     write a small course to start from
  eigensheet build                           turn problems/ into output/
  eigensheet build hw.yaml --sheets questions,answers --format html,tex
  eigensheet publish                         write site/, with only what is released
  eigensheet solve \"[2 1; 1 2]\" -m cofactor  print the working here
  eigensheet serve                           rebuild on every save";

/// Worked solutions for characteristic polynomials and eigenvectors, from YAML problem sets
#[derive(Parser)]
#[command(name = "eigensheet", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve problem sets and write their sheets
    #[command(
        after_help = "Examples:\n  eigensheet build\n  eigensheet build hw.yaml -o handout --sheets questions --format tex"
    )]
    Build(options::BuildOptions),
    /// Write a site that is safe to upload: only what is released, and no names
    #[command(
        after_help = "Examples:\n  eigensheet publish\n  eigensheet publish --at \"2027-01-24 18:00\" -o preview"
    )]
    Publish(publish::Options),
    /// Mark the answers that students have typed into a form
    #[command(after_help = mark::EXAMPLES)]
    Mark(mark::Options),
    /// Solve and render problem sets, and write nothing
    #[command(after_help = "Example:\n  eigensheet check problems/week5")]
    Check(options::BuildOptions),
    /// Print the working for one matrix
    #[command(after_help = solve::EXAMPLES)]
    Solve(solve::Options),
    /// Show the site in a browser, and rebuild it on every save
    #[command(after_help = "Example:\n  eigensheet serve problems --port 8080")]
    Serve(serve::Options),
    /// Write a small commented course; no existing file is touched
    #[command(after_help = "Example:\n  eigensheet init linear-algebra")]
    Init {
        /// The folder to write it in
        #[arg(default_value = ".")]
        dir: std::path::PathBuf,
        /// The language of its sheets
        #[arg(long, default_value = "en", value_parser = Vec::from_iter(Language::codes()))]
        language: String,
    },
    /// Write out the built-in templates and catalogues; no existing file is touched
    #[command(after_help = "Example:\n  eigensheet templates my-templates")]
    Templates {
        /// The folder to write them in
        #[arg(default_value = "templates")]
        dir: std::path::PathBuf,
    },
    /// List the methods, or explain one
    #[command(after_help = "Example:\n  eigensheet methods krylov")]
    Methods {
        /// The method to explain
        name: Option<String>,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  eigensheet completions bash > ~/.local/share/bash-completion/completions/eigensheet"
    )]
    Completions {
        /// The shell that will read it
        shell: clap_complete::Shell,
    },
}

enum Failure {
    /// The command itself is wrong.
    Usage(Error),
    /// Some input or output failed.
    Failed(Error),
    /// The same, and it has been reported.
    Reported,
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Failure {
        Failure::Failed(error.into())
    }
}

/// Runs the whole command line on this process's arguments, with these methods.
///
/// The exit status is 0 if all went well, 1 if some input or output failed, and 2 for bad usage.
pub fn run(registry: &Registry) -> ExitCode {
    let arguments = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(error) => {
            let _ = error.print();
            return ExitCode::from(if error.use_stderr() { 2 } else { 0 });
        }
    };
    // A panic that is caught is reported as an error, and needs no second message.
    let usual_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !crate::solve::is_guarded() {
            usual_hook(panic);
        }
    }));
    let outcome = match arguments.command {
        Command::Build(options) => build::run(&options, registry, false),
        Command::Check(options) => build::run(&options, registry, true),
        Command::Publish(options) => publish::run(&options, registry),
        Command::Mark(options) => mark::run(&options, registry),
        Command::Solve(options) => solve::run(&options, registry),
        Command::Serve(options) => serve::run(&options, registry),
        Command::Init { dir, language } => init::run(&dir, &language),
        Command::Templates { dir } => init::templates(&dir),
        Command::Methods { name } => methods::run(name.as_deref(), registry),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "eigensheet", &mut script);
            print(&script)
        }
    };
    if let Err(Failure::Usage(error) | Failure::Failed(error)) = &outcome {
        report_line(&error.styled());
    }
    ExitCode::from(
        outcome.map_or_else(|failure| if matches!(failure, Failure::Usage(_)) { 2 } else { 1 }, |()| 0),
    )
}

/// To standard output. A reader that has left, as `head` does, is no failure.
fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::new(format!("cannot write to standard output: {error}")).into())
        }
        _ => Ok(()),
    }
}

/// To standard error, in colour only on a terminal and without `NO_COLOR`.
fn report_line(message: &str) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

/// Each once, though several sets may share the file that it is about.
fn report_warnings(notes: &Notes) {
    let mut told = HashSet::new();
    let warnings = notes.warnings.iter().map(|warning| Error::from(warning.clone()).styled());
    for warning in warnings.filter(|warning| told.insert(warning.clone())) {
        report_line(&format!("{warning}\n"));
    }
}

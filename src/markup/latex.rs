//! Checks authors' LaTeX, so that every format can print it and none can be made to run it.

use super::{Fault, commands, tree};
use crate::diagnostic::{excerpt, nearest, suggestion};
use pulldown_latex::{Event, Parser, ParserError, Storage};

const LONGEST_FORMULA: usize = 5000;
const DEEPEST_NESTING: usize = 30;

/// Collected first, because the MathML writer would hide an error in a box.
pub(crate) fn events<'a>(latex: &'a str, storage: &'a Storage) -> Result<Vec<Event<'a>>, ParserError> {
    Parser::new(latex, storage).collect()
}

/// The argument of `\text` without its backslashes.
pub(crate) fn plain_words(words: &str) -> String {
    // pulldown-latex writes the command `\ ` as this entity.
    if words == "&nbsp;" {
        return "\u{a0}".to_owned();
    }
    words.replace("\\,", " ").replace('\\', "").replace('~', "\u{a0}")
}

pub(crate) fn check(latex: &str) -> Result<(), Fault> {
    let start = excerpt(latex.trim());
    let whole = |message: String, help: &str| Fault::new(start.trim_end_matches('…'), message, help);
    if latex.len() > LONGEST_FORMULA {
        return Err(whole(
            format!("a formula is longer than the limit of {LONGEST_FORMULA} characters"),
            "split it",
        ));
    }
    check_vocabulary(latex)?;
    let storage = Storage::new();
    let events = events(latex, &storage).map_err(|error| {
        let cause = error
            .to_string()
            .lines()
            .next()
            .unwrap_or_default()
            .trim_start_matches("parsing error: ")
            .to_owned();
        whole(
            format!("the LaTeX `{start}` cannot be read: {cause}"),
            r"check that every `{`, `\left` and `\begin` is closed, every command has its arguments, and no row has more cells than columns",
        )
    })?;
    let too_deep = || {
        whole(
            format!("the LaTeX `{start}` is incomplete or nested more than {DEEPEST_NESTING} deep"),
            "simplify it",
        )
    };
    tree::build(events, DEEPEST_NESTING).map(drop).ok_or_else(too_deep)
}

fn check_vocabulary(latex: &str) -> Result<(), Fault> {
    let mut rest = latex;
    while let Some(character) = rest.chars().next() {
        let after = &rest[character.len_utf8()..];
        rest = match character {
            '\\' => check_command(after)?,
            '%' | '#' | '$' => return Err(bare(character)),
            // TeX reads ^^5c as a backslash.
            '^' if after.starts_with('^') => {
                return Err(Fault::new("^^", "`^^` is not a superscript", "remove one `^`"));
            }
            '^' | '_' if commands::needs_braces_as_script(command_name(after.trim_start())) => {
                return Err(Fault::new(
                    &format!("{character}\\"),
                    "LaTeX cannot take this command as a script on its own",
                    "put the script in braces",
                ));
            }
            '`' | '"' => {
                return Err(Fault::new(
                    &character.to_string(),
                    format!("{character} has no meaning in a formula"),
                    "remove it",
                ));
            }
            _ if character.is_ascii()
                || character.is_whitespace()
                || commands::command_for(character).is_some() =>
            {
                after
            }
            _ => {
                let help = r"write it as a LaTeX command, or put words inside `\text{…}`";
                return Err(Fault::new(
                    &character.to_string(),
                    format!("`{character}` cannot stand in a formula"),
                    help,
                ));
            }
        };
    }
    Ok(())
}

/// Without its backslash; empty if the text does not start with a command.
fn command_name(text: &str) -> &str {
    text.strip_prefix('\\')
        .and_then(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next())
        .unwrap_or_default()
}

fn bare(character: char) -> Fault {
    Fault::new(
        &character.to_string(),
        format!("a bare `{character}` cannot stand here in LaTeX"),
        format!(r"write `\{character}`, or remove it"),
    )
}

/// Takes the text after a backslash, and returns what follows the command.
fn check_command(text: &str) -> Result<&str, Fault> {
    let (name, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()));
    if name.is_empty() {
        let culprit: String = "\\".chars().chain(rest.chars().take(1)).collect();
        let unknown =
            || Fault::new(&culprit, format!("unknown LaTeX command `{culprit}`"), "remove the backslash");
        return rest
            .strip_prefix([',', ';', ':', '!', ' ', '\\', '{', '}', '|', '%', '#', '$', '&', '_'])
            .ok_or_else(unknown);
    }
    let culprit = format!("\\{name}");
    if !commands::all().any(|known| known == name) {
        let help = match nearest(name, commands::all()) {
            Some(known) => format!(r"did you mean `\{known}`?"),
            None => format!(
                r"macros and packages are not available; for a function name write `\operatorname{{{}}}`",
                excerpt(name)
            ),
        };
        return Err(Fault::new(&culprit, format!("unknown LaTeX command `{}`", excerpt(&culprit)), help));
    }
    if !matches!(name, "begin" | "end") && !commands::WORDS.contains(&name) {
        return Ok(rest);
    }
    let unbraced = || {
        Fault::new(
            &culprit,
            format!("`{culprit}` needs its argument in braces"),
            format!("write `{culprit}{{…}}`"),
        )
    };
    let (argument, rest) =
        rest.trim_start().strip_prefix('{').and_then(|inside| inside.split_once('}')).ok_or_else(unbraced)?;
    if commands::WORDS.contains(&name) {
        check_words(argument)?;
    } else if !commands::ENVIRONMENTS.contains(&argument) {
        let message = format!("the environment `{}` is not available", excerpt(argument));
        return Err(Fault::new(argument, message, suggestion(argument, commands::ENVIRONMENTS)));
    }
    Ok(rest)
}

fn check_words(words: &str) -> Result<(), Fault> {
    let mut characters = words.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' if characters.next().is_some_and(|next| "%#$&_ ,".contains(next)) => {}
            '%' | '#' | '&' | '_' => return Err(bare(character)),
            '\\' | '{' | '^' | '$' | '`' => {
                return Err(Fault::new(
                    words,
                    r"only plain words can stand inside `\text` and `\operatorname`",
                    "close the brace before the mathematics",
                ));
            }
            _ => {}
        }
    }
    Ok(())
}

//! What to tell an author whose LaTeX cannot be printed.

use super::vocabulary;
use crate::diagnostic::excerpt;
use crate::markup::Fault;
use crate::markup::scan::{self, is_among};

const REMEDIES: [(&str, &str); 7] = [
    (
        "input include usepackage documentclass",
        "other files and packages are not read; paste the text itself",
    ),
    ("cancel bcancel xcancel sout", "striking out is not available; say in words what cancels"),
    ("multicolumn multirow cline", "cells cannot be joined; give each row all its cells"),
    ("intertext shortintertext", "end the display, write the words, and begin another"),
    ("systeme spalignsys", r"write the system in `\begin{cases}` or `\begin{aligned}`"),
    (
        "spalignmat spalignvector pmatrix matrix bordermatrix",
        r"write `\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}`",
    ),
    ("ref eqref pageref cite", r"it needs a `\label` in an equation of the same text; else write the number"),
];

/// `following` is the text after the command.
pub(in crate::markup) fn unknown(name: &str, following: &str) -> Fault {
    let command = excerpt(&format!("\\{name}"));
    let own = format!("`macros: {{'{command}': '…'}}`");
    // A short name is nearly always a macro, and is near many commands.
    let slips = if name.len() > 6 { 2 } else { usize::from(name.len() > 3) };
    let distance = |known: &&str| strsim::damerau_levenshtein(&command[1..], known);
    let meant =
        vocabulary::names().min_by_key(distance).filter(|known| (1..=slips).contains(&distance(known)));
    let help = match (REMEDIES.iter().find(|(names, _)| is_among(names, name)), meant) {
        _ if !name.starts_with(char::is_alphabetic) => "remove the backslash".to_owned(),
        _ if is_among("newcommand renewcommand providecommand def DeclareMathOperator", name) => {
            definition(name, following)
        }
        (Some((_, remedy)), _) => (*remedy).to_owned(),
        (None, Some(known)) => {
            format!(r"did you mean `\{known}`? If it is a macro of yours, define it: {own}")
        }
        (None, None) => {
            format!("if it is a macro of yours, define it in the set or in `_defaults.yaml`: {own}")
        }
    };
    Fault::new(&command, format!("unknown LaTeX command `{command}`"), help)
}

fn definition(command: &str, following: &str) -> String {
    let entry = scan::argument(scan::without_star(following)).and_then(|(name, rest)| {
        let body = scan::group(&rest[rest.find('{')?..])?.0;
        let body = if command == "DeclareMathOperator" {
            format!(r"\operatorname{{{body}}}")
        } else {
            body.to_owned()
        };
        Some(format!("'{}': '{}'", excerpt(name), excerpt(&body).replace('\'', "''")))
    });
    format!(
        "move the definition out of the text, to `macros: {{{}}}`",
        entry.unwrap_or(r"'\vv': '\mathbf{#1}'".to_owned())
    )
}

pub(super) fn character(character: char) -> Fault {
    let (message, help) = match character {
        '%' | '#' | '$' | '&' | '_' => (
            format!("a bare `{character}` cannot stand here in LaTeX"),
            format!(r"write `\{character}`, or remove it"),
        ),
        '`' | '"' => (format!("{character} has no meaning in a formula"), "remove it".to_owned()),
        _ => (
            format!("`{character}` cannot stand in a formula"),
            r"write it as a LaTeX command, or put words inside `\text{…}`".to_owned(),
        ),
    };
    Fault::new(&character.to_string(), message, help)
}

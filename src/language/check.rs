//! Holds a user's catalogue against the English one, so that a slip is found when it is read, and not on a page.

use super::Notation;
use crate::diagnostic::{Diagnostic, Place, Source, excerpt, nearest, suggestion};
use crate::markup::prose;
use fluent_bundle::FluentResource;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::sync::Arc;

/// Fluent's parser recurses at each brace and bracket.
const DEEPEST_NESTING: usize = 30;
/// Fluent gives up on a message at a hundred, counting those of the messages that it refers to.
const MOST_PLACEABLES: usize = 99;
/// The ids that an earlier release had, one on each line. A catalogue that was copied from it still has them.
const RETIRED: &str = include_str!("../../templates/languages/retired.txt");
const TAG: &str = "language-tag";

type Text<'a> = Pattern<&'a str>;

/// Each id with its pattern, and whether it is a term.
fn entries(resource: &FluentResource) -> impl Iterator<Item = (&str, &Text<'_>, bool)> {
    resource.entries().filter_map(|entry| match entry {
        Entry::Message(message) => Some((message.id.name, message.value.as_ref()?, false)),
        Entry::Term(term) => Some((term.id.name, &term.value, true)),
        _ => None,
    })
}

fn pattern<'a>(resource: &'a FluentResource, id: &str, is_term: bool) -> Option<&'a Text<'a>> {
    entries(resource).find(|entry| (entry.0, entry.2) == (id, is_term)).map(|(_, pattern, _)| pattern)
}

pub(super) fn defines(resource: &FluentResource, id: &str) -> bool {
    pattern(resource, id, false).is_some()
}

pub(super) fn language_tag(resource: &FluentResource) -> Option<String> {
    Parts::of(pattern(resource, TAG, false)?).readings.pop()
}

pub(super) fn too_deep(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    let line_starts_entry =
        |at: usize| text[..at].ends_with('\n') && text[at..].starts_with(char::is_alphabetic);
    text.char_indices().find_map(|(at, character)| {
        depth = match character {
            '{' | '(' => depth + 1,
            '}' | ')' => depth.saturating_sub(1),
            _ if line_starts_entry(at) => 0,
            _ => depth,
        };
        (depth > DEEPEST_NESTING).then_some(at)
    })
}

/// What a pattern is made of.
#[derive(Default)]
struct Parts<'a> {
    variables: Vec<&'a str>,
    /// Each with whether it is a term.
    references: Vec<(&'a str, bool)>,
    /// Functions and attributes.
    unavailable: Vec<&'a str>,
    placeables: usize,
    /// The text with 1 for each argument; once for each variant.
    readings: Vec<String>,
}

impl<'a> Parts<'a> {
    fn of(pattern: &'a Text<'a>) -> Parts<'a> {
        let mut parts = Parts::default();
        parts.readings = parts.pattern(pattern);
        parts
    }

    fn pattern(&mut self, pattern: &'a Text<'a>) -> Vec<String> {
        let mut pieces: Vec<Vec<String>> = Vec::new();
        for element in &pattern.elements {
            pieces.push(match element {
                PatternElement::TextElement { value } => vec![value.replace('\n', " ")],
                PatternElement::Placeable { expression } => self.expression(expression),
            });
        }
        let reading =
            |variant: usize| pieces.iter().map(|piece| piece[variant % piece.len()].as_str()).collect();
        (0..pieces.iter().map(Vec::len).max().unwrap_or(1).min(20)).map(reading).collect()
    }

    fn expression(&mut self, expression: &'a Expression<&'a str>) -> Vec<String> {
        self.placeables += 1;
        match expression {
            Expression::Inline(inline) => self.inline(inline),
            Expression::Select { selector, variants } => {
                self.inline(selector);
                variants.iter().flat_map(|variant| self.pattern(&variant.value)).collect()
            }
        }
    }

    fn inline(&mut self, inline: &'a InlineExpression<&'a str>) -> Vec<String> {
        match inline {
            InlineExpression::StringLiteral { value } => {
                return vec![fluent_syntax::unicode::unescape_unicode_to_string(value).into_owned()];
            }
            InlineExpression::Placeable { expression } => return self.expression(expression),
            InlineExpression::VariableReference { id } => self.variables.push(id.name),
            InlineExpression::MessageReference { attribute: Some(name), .. }
            | InlineExpression::TermReference { attribute: Some(name), .. } => {
                self.unavailable.push(name.name)
            }
            InlineExpression::MessageReference { id, .. } => self.references.push((id.name, false)),
            InlineExpression::TermReference { id, .. } => self.references.push((id.name, true)),
            InlineExpression::FunctionReference { id, .. } => self.unavailable.push(id.name),
            InlineExpression::NumberLiteral { .. } => {}
        }
        vec!["1".to_owned()]
    }
}

pub(super) fn faults(source: &Arc<Source>, english: &FluentResource) -> Vec<Diagnostic> {
    let place = |at: usize, length: usize| Place { source: Arc::clone(source), span: at..at + length };
    if let Some(at) = too_deep(&source.text) {
        return vec![
            place(at, 1)
                .error(format!("brackets are nested more than {DEEPEST_NESTING} deep"))
                .help("close them"),
        ];
    }
    let own = match FluentResource::try_new(source.text.clone()) {
        Ok(own) => own,
        Err((_, errors)) => {
            let help = r#"a message is `id = words`, with any further lines indented; write a brace of LaTeX as `{"{"}`"#;
            let fault = |error: &fluent_syntax::parser::ParserError| {
                place(error.pos.start, 1)
                    .error(format!("the catalogue cannot be read: {}", error.kind))
                    .help(help)
            };
            return errors.iter().map(fault).collect();
        }
    };
    let (mut faults, mut seen) = (Vec::new(), Vec::new());
    for (id, text, is_term) in entries(&own) {
        let place = place(id.as_ptr() as usize - own.source().as_ptr() as usize, id.len());
        if seen.contains(&(id, is_term)) {
            faults.push(place.error(format!("`{id}` is defined twice")).help("remove one of the two"));
        }
        seen.push((id, is_term));
        faults.extend(
            entry_faults(id, &Parts::of(text), is_term, &own, english)
                .into_iter()
                .map(|fault| fault.at(&place)),
        );
        if faults.len() > crate::diagnostic::MOST_SHOWN {
            break;
        }
    }
    faults
}

fn entry_faults(
    id: &str,
    parts: &Parts,
    is_term: bool,
    own: &FluentResource,
    english: &FluentResource,
) -> Vec<Diagnostic> {
    let mut faults = Vec::new();
    let mut fail = |message: String, help: String| faults.push(Diagnostic::new(message).help(help));
    let find = |name: &str, is_term| pattern(own, name, is_term).or_else(|| pattern(english, name, is_term));
    let referred = || {
        parts
            .references
            .iter()
            .filter_map(|&(name, is_term)| Some((Parts::of(find(name, is_term)?), is_term)))
    };
    if parts.placeables > MOST_PLACEABLES
        || parts.placeables + referred().map(|(other, _)| other.placeables).sum::<usize>() > MOST_PLACEABLES
    {
        return vec![
            Diagnostic::new(format!("`{id}` has more than {MOST_PLACEABLES} parts in braces"))
                .help("write more of it as words"),
        ];
    }
    if let Some(original) = pattern(english, id, false).filter(|_| !is_term) {
        let known = Parts::of(original).variables;
        // A message that is referred to takes the arguments of this one.
        let lent = referred().filter(|(_, is_term)| !is_term).flat_map(|(other, _)| other.variables);
        for variable in
            parts.variables.iter().copied().chain(lent).filter(|variable| !known.contains(variable))
        {
            let help = if known.is_empty() {
                "it has none".to_owned()
            } else {
                suggestion(variable, known.iter().copied())
            };
            fail(format!("`{id}` has no argument `${}`", excerpt(variable)), help);
        }
    }
    for &(name, is_term) in &parts.references {
        match find(name, is_term) {
            None => fail(
                format!("`{id}` refers to `{}`, which is not defined", excerpt(name)),
                "define it, or write its words here".to_owned(),
            ),
            // So no message can come back to itself, or grow without bound.
            Some(other) if !Parts::of(other).references.is_empty() => fail(
                format!("`{id}` refers to `{name}`, which refers to another in turn"),
                "write its words here".to_owned(),
            ),
            Some(_) => {}
        }
    }
    for name in &parts.unavailable {
        fail(
            format!("`{}` is not available", excerpt(name)),
            "write the message without functions and attributes".to_owned(),
        );
    }
    if id == TAG && parts.readings[0].parse::<unic_langid::LanguageIdentifier>().is_err() {
        fail(
            format!("`{}` is not a language's tag", excerpt(&parts.readings[0])),
            "write one such as `de` or `pt-BR`".to_owned(),
        );
    }
    if let Some((what, help)) = unusable_setting(id, &parts.readings[0]).filter(|_| !is_term) {
        faults.push(
            Diagnostic::new(format!("`{}` is {what}", excerpt(&parts.readings[0]))).help(help).into_warning(),
        );
    }
    let latex = parts
        .readings
        .iter()
        .flat_map(|reading| prose::read(&Notation::default().write(reading, false)).1)
        .next();
    faults.extend(latex.map(|fault| {
        let diagnostic = Diagnostic::new(format!("in `{id}`: {}", fault.message)).help(fault.help);
        if fault.is_doubt { diagnostic.into_warning() } else { diagnostic }
    }));
    if !is_term && !defines(english, id) && !RETIRED.lines().any(|retired| retired == id) {
        let help = nearest(id, entries(english).map(|entry| entry.0)).map_or(
            "the ids are those of templates/languages/en.ftl; start one of your own with `-`".to_owned(),
            |known| format!("did you mean `{known}`?"),
        );
        faults.push(
            Diagnostic::new(format!("no page uses the message `{}`", excerpt(id))).help(help).into_warning(),
        );
    }
    faults
}

/// For a message that is a habit and no sentence: what comes of this text, and the remedy.
fn unusable_setting(id: &str, text: &str) -> Option<(&'static str, &'static str)> {
    match id {
        "row-letter" if Notation::row_letter(text).is_none() => {
            Some(("not one Latin letter, so rows are called R", "write one such as `L`"))
        }
        "row-arrow" if Notation::row_arrow(text).is_none() => {
            Some(("not an arrow, so row operations have →", "write `→` or `←`"))
        }
        "decimal-mark" if !matches!(text, "." | ",") => {
            Some(("neither a point nor a comma, so decimals have a point", "write `.` or `,`"))
        }
        "operator-trace" | "operator-rank" | "operator-span" | "operator-adjugate" => {
            let outcome = if text.contains(char::is_alphabetic) {
                (!text.chars().all(char::is_alphabetic))
                    .then_some("more than letters, and only its letters are printed")
            } else {
                Some("without a letter, so the English name is printed")
            };
            outcome.zip(Some("write a name such as `Spur`"))
        }
        _ => None,
    }
}

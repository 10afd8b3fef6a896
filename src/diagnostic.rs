//! Messages about bad input, with the line that caused them.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use std::fmt;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

/// More than this from one set would bury the first, which is often the cause of the rest.
pub(crate) const MOST_SHOWN: usize = 30;

/// A file's name, as messages show it, and its decoded text.
#[derive(Debug)]
pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
}

/// A stretch of a file.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub(crate) source: Arc<Source>,
    pub(crate) span: Range<usize>,
}

impl Place {
    pub(crate) fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic { place: Some(self.clone()), ..Diagnostic::new(message) }
    }

    pub(crate) fn line(&self) -> usize {
        let text = self.source.text.as_bytes();
        memchr::memchr_iter(b'\n', &text[..self.span.start.min(text.len())]).count() + 1
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    pub(crate) message: String,
    place: Option<Place>,
    file: Option<String>,
    help: Option<String>,
    warning: bool,
}

impl Diagnostic {
    pub(crate) fn new(message: impl Into<String>) -> Diagnostic {
        Diagnostic { message: message.into(), place: None, file: None, help: None, warning: false }
    }

    pub(crate) fn in_file(path: &Path, message: impl Into<String>) -> Diagnostic {
        Diagnostic { file: Some(path.display().to_string()), ..Diagnostic::new(message) }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Diagnostic {
        Diagnostic { help: Some(help.into()).filter(|help| !help.is_empty()), ..self }
    }

    pub(crate) fn at(self, place: &Place) -> Diagnostic {
        Diagnostic { place: self.place.or_else(|| Some(place.clone())), ..self }
    }

    pub(crate) fn or_in_file(self, name: &str) -> Diagnostic {
        Diagnostic { file: self.file.or_else(|| Some(name.to_owned())), ..self }
    }

    pub(crate) fn within(self, context: &str) -> Diagnostic {
        Diagnostic { message: format!("{context}: {}", self.message), ..self }
    }

    pub(crate) fn into_warning(self) -> Diagnostic {
        Diagnostic { warning: true, ..self }
    }

    pub(crate) fn is_warning(&self) -> bool {
        self.warning
    }

    pub(crate) fn position(&self) -> usize {
        self.place.as_ref().map_or(0, |place| place.span.start)
    }

    /// For an editor, whose positions count UTF-16 units from the start of a line.
    #[cfg(feature = "browser")]
    pub(crate) fn as_json(&self) -> serde_json::Value {
        let columns = |Place { source, span }: &Place| {
            let [start, end] = [span.start, span.end].map(|at| source.text.floor_char_boundary(at));
            let line = source.text[..start].rfind('\n').map_or(0, |newline| newline + 1);
            [start, end.max(start)].map(|at| source.text[line..at].encode_utf16().count())
        };
        serde_json::json!({
            "message": self.message,
            "help": self.help,
            "isWarning": self.warning,
            "file": self.place.as_ref().map(|place| &place.source.name).or(self.file.as_ref()),
            "line": self.place.as_ref().map(Place::line),
            "columns": self.place.as_ref().map(columns),
        })
    }

    fn render(&self, renderer: &Renderer) -> String {
        let level = if self.warning { Level::WARNING } else { Level::ERROR };
        let mut group = Group::with_title(level.primary_title(&self.message));
        if let Some(place) = &self.place {
            let text = &place.source.text;
            let start = text.floor_char_boundary(place.span.start.min(text.trim_end().len()));
            let line_start = text[..start].rfind('\n').map_or(0, |newline| newline + 1);
            let line_end = text[start..].find('\n').map_or(text.len(), |newline| start + newline);
            let end = text.ceil_char_boundary(place.span.end.clamp(start, line_end));
            let line = Place { span: start..end, ..place.clone() }.line();
            let snippet =
                Snippet::source(&text[line_start..line_end]).line_start(line).path(&place.source.name);
            group = group.element(
                snippet.annotation(AnnotationKind::Primary.span(start - line_start..end - line_start)),
            );
        } else if let Some(file) = &self.file {
            group = group.element(Origin::path(file));
        }
        if let Some(help) = &self.help {
            group = group.element(Level::HELP.message(help));
        }
        renderer.render(&[group])
    }
}

/// One or more things that are wrong. It displays them as the command line does: each with its
/// file, line and column, the line itself, and a remedy.
#[derive(Clone)]
pub struct Error(pub(crate) Vec<Diagnostic>);

impl Error {
    /// `Ok` if there is nothing to report.
    pub(crate) fn unless_empty(diagnostics: Vec<Diagnostic>) -> Result<(), Error> {
        if diagnostics.is_empty() { Ok(()) } else { Err(Error(diagnostics)) }
    }

    /// With the escape codes for colour, which the output stream drops where they do not belong.
    pub(crate) fn styled(&self) -> String {
        self.render(&Renderer::styled())
    }

    fn render(&self, renderer: &Renderer) -> String {
        let mut parts: Vec<String> =
            self.0.iter().take(MOST_SHOWN).map(|diagnostic| diagnostic.render(renderer)).collect();
        if self.0.len() > MOST_SHOWN {
            parts.push(format!("There are more errors; these are the first {MOST_SHOWN}."));
        }
        parts.join("\n\n")
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        Error(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(&Renderer::plain()))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// The known word that `given` is most likely a slip for.
pub(crate) fn nearest<'a>(given: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let given = excerpt(given);
    let scored = known.into_iter().map(|word| (strsim::damerau_levenshtein(&given, word), word));
    let close = |(distance, word): &(usize, &str)| {
        3 * distance <= word.len().max(given.len()) + 1 || (given.len() > 3 && word.contains(&given))
    };
    scored.filter(close).min_by_key(|(distance, _)| *distance).map(|(_, word)| word)
}

/// "did you mean …?", or else the whole list.
pub(crate) fn suggestion<'a>(given: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    match nearest(given, known.iter().copied()) {
        Some(word) => format!("did you mean `{word}`?"),
        None => format!(
            "choose from {}",
            known.iter().map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ")
        ),
    }
}

/// The start of a user's text, short enough to quote.
pub(crate) fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(40).is_some() { start + "…" } else { start }
}

/// "1 row", "2 rows".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match (count, noun.strip_suffix("ry")) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{count} {stem}ries"),
        _ => format!("{count} {noun}s"),
    }
}

//! Takes typed values out of a YAML tree, and collects every error on the way.

use super::files::{self, Home};
use super::image::{Image, Images};
use super::notes::Notes;
use super::yaml::{Kind, Node};
use crate::diagnostic::{Diagnostic, Error, MOST_SHOWN, Place, Source, excerpt, suggestion};
use crate::markup::Macros;
use crate::method::canonical_name;
use crate::problem::limits;
use crate::registry::Registry;
use std::collections::HashMap;
use std::ops::{Range, RangeInclusive};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(in crate::problem) struct Reader<'a> {
    pub(in crate::problem) registry: &'a Registry,
    pub(in crate::problem) source: Arc<Source>,
    /// `None` if the set is not a file.
    pub(in crate::problem) home: Option<Home<'a>>,
    /// The other sets that problems are taken from.
    pub(in crate::problem) banks: Vec<Bank>,
    /// Those of the problem being read, or else of its document.
    pub(in crate::problem) images: Images,
    /// Every one that has been read, by its real path.
    pub(in crate::problem) image_files: HashMap<PathBuf, Image>,
    /// The problem being read.
    pub(in crate::problem) context: Option<String>,
    pub(in crate::problem) errors: Vec<Diagnostic>,
    pub(in crate::problem) notes: Notes,
    pub(in crate::problem) macros: Arc<Macros>,
    /// That of the set being read.
    pub(in crate::problem) intro: Option<String>,
    /// While a problem's texts are read: what each `\var` in them holds, and where.
    pub(in crate::problem) variables: Option<Vec<(String, Place)>>,
}

/// Another file. The spans of its nodes start at `offset`, past those of every file before it.
pub(in crate::problem) struct Bank {
    pub(in crate::problem) offset: usize,
    pub(in crate::problem) source: Arc<Source>,
    pub(in crate::problem) path: PathBuf,
}

/// The values of a map by their canonical keys.
pub(in crate::problem) struct Fields<'n>(Vec<(&'static str, &'n Node, &'n Node)>);

impl<'n> Fields<'n> {
    /// A key with nothing after it counts as absent, but a name stays as typed even if YAML would read it as null.
    pub(in crate::problem) fn get(&self, key: &str) -> Option<&'n Node> {
        let (.., value) = self.0.iter().find(|(name, ..)| *name == key)?;
        let is_name = matches!(key, "title" | "id" | "seed") && value.as_text() != Some("");
        (is_name || !value.is_null()).then_some(value)
    }

    /// Each key once, with its node and its value.
    pub(in crate::problem) fn entries(&self) -> impl Iterator<Item = (&'static str, &'n Node, &'n Node)> {
        let is_first = |(position, (name, ..)): &(usize, &(&str, &Node, &Node))| {
            self.0[..*position].iter().all(|(other, ..)| other != name)
        };
        self.0.iter().enumerate().filter(is_first).map(|(_, entry)| *entry)
    }

    pub(in crate::problem) fn key(&self, key: &str) -> Option<&'n Node> {
        self.0.iter().find(|(name, ..)| *name == key).map(|(_, key, _)| *key)
    }
}

impl<'a> Reader<'a> {
    pub(in crate::problem) fn new(
        source: Arc<Source>,
        home: Option<Home<'a>>,
        registry: &'a Registry,
    ) -> Reader<'a> {
        Reader {
            registry,
            source,
            home,
            banks: Vec::new(),
            images: Images::new(),
            image_files: HashMap::new(),
            context: None,
            errors: Vec::new(),
            notes: Notes::default(),
            macros: Arc::default(),
            intro: None,
            variables: None,
        }
    }

    pub(in crate::problem) fn place(&self, span: &Range<usize>) -> Place {
        let (offset, source) =
            self.bank_at(span).map_or((0, &self.source), |bank| (bank.offset, &bank.source));
        Place { source: Arc::clone(source), span: span.start - offset..span.end.saturating_sub(offset) }
    }

    /// `None` for the set's own file.
    pub(in crate::problem) fn bank_at(&self, span: &Range<usize>) -> Option<&Bank> {
        self.banks[..self.banks.partition_point(|bank| bank.offset <= span.start)].last()
    }

    /// Where the files that this value names are looked for.
    pub(in crate::problem) fn folder_of(&self, node: &Node) -> Option<&Path> {
        self.bank_at(&node.span).and_then(|bank| bank.path.parent()).or(self.home.map(|home| home.folder))
    }

    /// The text of its file, cut at this position.
    fn cut_at(&self, node: &Node, position: usize) -> (&str, &str) {
        let (offset, source) =
            self.bank_at(&node.span).map_or((0, &self.source), |bank| (bank.offset, &bank.source));
        source.text.split_at(source.text.floor_char_boundary(position.saturating_sub(offset)))
    }

    pub(in crate::problem) fn error_count(&self) -> usize {
        self.errors.len()
    }

    pub(in crate::problem) fn text_before(&self, node: &Node) -> &str {
        self.cut_at(node, node.span.start).0
    }

    /// Whether more errors would not be shown, so that looking for them would only waste time.
    pub(in crate::problem) fn has_enough_errors(&self) -> bool {
        self.errors.len() > MOST_SHOWN
    }

    /// The errors since the last call, in the order of the file.
    pub(in crate::problem) fn take_errors(&mut self) -> Result<(), Error> {
        self.errors.sort_by_key(Diagnostic::position);
        Error::unless_empty(std::mem::take(&mut self.errors))
    }

    fn placed(&self, node: &Node, diagnostic: Diagnostic) -> Diagnostic {
        let diagnostic = diagnostic.at(&self.place(&node.span));
        self.context.iter().fold(diagnostic, |diagnostic, context| diagnostic.within(context))
    }

    pub(in crate::problem) fn report<T>(&mut self, node: &Node, diagnostic: Diagnostic) -> Option<T> {
        self.errors.push(self.placed(node, diagnostic));
        None
    }

    pub(in crate::problem) fn warn(&mut self, node: &Node, diagnostic: Diagnostic) {
        match self.notes.warnings.len() {
            ..MOST_SHOWN => self.notes.warn(self.placed(node, diagnostic)),
            MOST_SHOWN => self.notes.warn(
                Diagnostic::new(format!("there are more warnings; these are the first {MOST_SHOWN}"))
                    .or_in_file(&self.source.name),
            ),
            _ => {}
        }
    }

    pub(in crate::problem) fn fail<T>(
        &mut self,
        node: &Node,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Option<T> {
        self.report(node, Diagnostic::new(message).help(help))
    }

    pub(in crate::problem) fn fields<'n>(
        &mut self,
        node: &'n Node,
        known: &[&'static str],
    ) -> Option<Fields<'n>> {
        let Kind::Map(entries) = &node.kind else {
            let example = known.first().unwrap_or(&"key");
            return self.fail(
                node,
                "keys with values are expected here",
                format!("write lines such as `{example}: …`, with a space after the colon"),
            );
        };
        let (mut fields, mut merged) = (Fields(Vec::new()), Vec::new());
        for (key, value) in entries {
            if self.has_enough_errors() {
                return None;
            }
            let typed = key.as_text().unwrap_or("…");
            let name = canonical_name(typed);
            match known.iter().find(|known| **known == name) {
                _ if typed == "<<" => merged.extend(value.items()),
                // A place to define anchors.
                _ if typed.starts_with('_') || typed.starts_with("x-") => {}
                None => {
                    let after_comma = self.text_before(key).trim_end().ends_with(',');
                    let help = if after_comma && value.is_null() {
                        "inside braces a comma ends the value before it; put that value in single quotes"
                            .to_owned()
                    } else {
                        suggestion(&name, known.iter().copied())
                    };
                    self.fail::<()>(key, format!("unknown key `{}`", excerpt(typed)), help);
                }
                Some(name) if fields.key(name).is_some() => {
                    self.fail::<()>(
                        key,
                        format!("duplicate key `{name}`"),
                        "remove one of the two; a new problem starts with `- `",
                    );
                }
                Some(name) => fields.0.push((name, key, value)),
            }
        }
        // The first of two values for a key is the one found, so merged ones go last.
        for other in merged {
            fields.0.extend(self.fields(other, known).into_iter().flat_map(|other| other.0));
        }
        Some(fields)
    }

    pub(in crate::problem) fn text<'n>(&mut self, node: &'n Node, what: &str) -> Option<&'n str> {
        let Some(text) = node.as_text() else {
            return self.fail(
                node,
                format!("{what} must be text, not a list or keys"),
                "put it in single quotes",
            );
        };
        // In double quotes, \beta, \frac and \times start with a control character.
        let mangled_command = self.cut_at(node, node.span.start).1.starts_with('"')
            && text
                .split('$')
                .skip(1)
                .step_by(2)
                .any(|math| math.contains('\t') || math.contains("\neq") || math.contains("\ne "));
        if mangled_command || text.contains(|c: char| c.is_control() && c != '\n' && c != '\t') {
            let help = "a backslash means something else inside double quotes; use single quotes or none";
            return self.fail(node, format!("{what} holds a control character"), help);
        }
        let after = self.cut_at(node, node.span.end).1.strip_prefix(" #");
        if after.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
            && text.ends_with(char::is_alphabetic)
        {
            return self.fail(
                node,
                format!("{what} is cut off at `#`, which starts a comment"),
                "put it in single quotes; for a comment, leave a space after the `#`",
            );
        }
        Some(text)
    }

    pub(in crate::problem) fn bounded_text<'n>(
        &mut self,
        node: &'n Node,
        what: &str,
        limit: usize,
    ) -> Option<&'n str> {
        let text = self.text(node, what)?;
        if text.len() > limit {
            return self.fail(
                node,
                format!("{what} is longer than the limit of {limit} bytes"),
                "shorten it",
            );
        }
        Some(text)
    }

    /// One line of plain text.
    pub(in crate::problem) fn name(&mut self, node: &Node, what: &str) -> Option<String> {
        let words: Vec<&str> =
            self.bounded_text(node, what, limits::TITLE_BYTES)?.split_whitespace().collect();
        if words.is_empty() {
            return self.fail(node, format!("{what} is empty"), "fill it in, or remove it");
        }
        Some(words.join(" "))
    }

    pub(in crate::problem) fn whole_number(
        &mut self,
        node: &Node,
        what: &str,
        range: RangeInclusive<i64>,
    ) -> Option<i64> {
        let typed = self.text(node, what)?;
        typed.trim().replace('−', "-").parse().ok().filter(|number| range.contains(number)).or_else(|| {
            let message = format!(
                "{what} must be a whole number from {} to {}, not `{}`",
                range.start(),
                range.end(),
                excerpt(typed)
            );
            self.fail(node, message, "choose a number within these limits")
        })
    }

    pub(in crate::problem) fn choice<T: Copy>(
        &mut self,
        node: &Node,
        what: &str,
        choices: &[(&'static str, T)],
    ) -> Option<T> {
        let typed = self.text(node, what)?;
        let name = canonical_name(typed);
        choices.iter().find(|(known, _)| *known == name).map(|(_, value)| *value).or_else(|| {
            self.fail(
                node,
                format!("unknown value `{}` for {what}", excerpt(typed)),
                suggestion(&name, choices.iter().map(|choice| choice.0)),
            )
        })
    }

    pub(in crate::problem) fn flag(&mut self, node: &Node, what: &str) -> Option<bool> {
        self.choice(
            node,
            what,
            &[("true", true), ("false", false), ("yes", true), ("no", false), ("on", true), ("off", false)],
        )
    }

    /// The file that this value names, relative to the set, and its bytes.
    pub(in crate::problem) fn file_bytes(&mut self, node: &Node) -> Option<(PathBuf, Vec<u8>)> {
        let name = self.text(node, "a file name")?.trim().replace('\\', "/");
        let Some((home, folder)) = self.home.zip(self.folder_of(node)) else {
            return self.fail(
                node,
                "a set that is not a file cannot name other files",
                "write the values here instead",
            );
        };
        let path = folder.join(name);
        self.notes.files.push(path.clone());
        files::bytes(home.files, &path, limits::FILE_BYTES)
            .map_or_else(|error| self.report(node, error), |bytes| Some((path, bytes)))
    }

    pub(in crate::problem) fn file(&mut self, node: &Node) -> Option<Arc<Source>> {
        let (path, bytes) = self.file_bytes(node)?;
        let source = files::decode(&path, &bytes, &mut self.notes);
        source.map(Arc::new).map_or_else(|error| self.report(node, error), Some)
    }
}

/// The first `needle` within `reach` bytes after `from`.
pub(in crate::problem) fn locate(
    text: &str,
    from: usize,
    needle: &str,
    reach: usize,
) -> Option<Range<usize>> {
    let from = text.floor_char_boundary(from);
    let start = from + text[from..text.floor_char_boundary(from + reach)].find(needle)?;
    Some(start..start + needle.len())
}

/// What a message about this problem starts with.
pub(in crate::problem) fn context(id: &str) -> String {
    format!("problem `{}`", excerpt(id))
}

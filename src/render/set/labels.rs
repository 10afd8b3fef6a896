//! Students' names as a format prints them. Paper spells some scripts in Latin letters, and there two names can look alike.

use crate::diagnostic::Diagnostic;
use crate::problem::{Variant, distinguishing_digits};
use crate::render::format::latex::spelt;
use crate::render::format::syntax::Syntax;
use std::collections::{BTreeMap, HashMap};

/// The names that would look alike, each with the label that tells it apart.
pub(super) struct Labels<'a>(BTreeMap<&'a str, String>);

impl<'a> Labels<'a> {
    /// The digits depend on the name, and so are the same on the handout and in the key.
    pub(super) fn new(syntax: &dyn Syntax, variants: &'a [Variant], has_cyrillic: bool) -> Labels<'a> {
        let is_visible = |c: &char| !matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}');
        let mut by_look: HashMap<String, Vec<&str>> = HashMap::new();
        for Variant { name, .. } in variants.iter().filter(|variant| !variant.is_unlisted()) {
            by_look
                .entry(spelt(&syntax.text(name), has_cyrillic).chars().filter(is_visible).collect())
                .or_default()
                .push(name);
        }
        let labelled = by_look.values().filter(|alike| alike.len() > 1).flat_map(|alike| {
            alike.iter().map(|&name| (name, format!("{name} ({})", distinguishing_digits(name, alike))))
        });
        Labels(labelled.collect())
    }

    pub(super) fn of<'v>(&'v self, variant: &'v Variant) -> &'v str {
        self.0.get(variant.name.as_str()).unwrap_or(&variant.name)
    }

    /// The only place where the teacher can see whose digits are whose.
    pub(super) fn warning(&self) -> Option<Diagnostic> {
        let labels: Vec<&str> = self.0.values().map(String::as_str).collect();
        (!labels.is_empty()).then(|| {
            Diagnostic::new(format!(
                "some names would look alike in print, and are told apart as `{}`",
                labels.join("`, `")
            ))
            .help("LaTeX and PDF spell other scripts in Latin letters; HTML keeps every name as it is")
        })
    }
}

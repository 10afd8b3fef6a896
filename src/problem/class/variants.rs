//! Reads `variants`, and names a folder for each.

use super::lock::Lock;
use super::names::{distinguishing_digits, slug};
use crate::diagnostic::{Place, excerpt};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::limits;
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

#[derive(Clone, Debug)]
pub(crate) struct Variant {
    pub(crate) name: String,
    pub(crate) folder: String,
    pub(crate) identities: Identities,
}

/// A student's ids and addresses, each under its heading in the roster.
pub(crate) type Identities = Vec<(String, String)>;

/// A student who has no folder yet.
#[derive(Clone, Debug)]
pub(crate) struct Enrolled {
    pub(crate) name: String,
    pub(crate) identities: Identities,
}

impl Variant {
    /// Whether it is a named student's on a public site, where it has no name and its folder is a secret.
    pub(crate) fn is_unlisted(&self) -> bool {
        self.name.is_empty()
    }
}

/// Always two digits at least, so that a larger count renames no one.
pub(in crate::problem) fn numbered(number: usize) -> String {
    format!("v{number:02}")
}

impl Reader<'_> {
    pub(in crate::problem) fn variants(&mut self, node: &Node) -> Option<Vec<Enrolled>> {
        let mut identities = Vec::new();
        let names: Vec<(String, Place)> = match &node.kind {
            Kind::Text { text, .. } if text.contains(char::is_alphabetic) => {
                return self.fail(
                    node,
                    "`variants` must be a number, a list of names or a roster",
                    format!("for a file, write `variants: {{roster: {}}}`", excerpt(text)),
                );
            }
            Kind::Text { .. } => {
                let count = self.whole_number(node, "`variants`", 1..=limits::VARIANTS as i64)?;
                (1..=count as usize).map(|k| (numbered(k), self.place(&node.span))).collect()
            }
            Kind::List(items) => items
                .iter()
                .filter_map(|item| Some((self.name(item, "a variant's name")?, self.place(&item.span))))
                .collect(),
            Kind::Map(_) => {
                let names;
                (names, identities) = self.roster(node)?.into_iter().unzip();
                names
            }
        };
        if names.len() > limits::VARIANTS {
            let message =
                format!("there are {} variants, and the limit is {}", names.len(), limits::VARIANTS);
            return self.fail(node, message, "split the class into several sets");
        }
        // One spelling, however the accents were encoded: the name seeds the matrices.
        let names: Vec<(String, Place)> =
            names.into_iter().map(|(name, place)| (name.nfc().collect(), place)).collect();
        let help = "make the names differ, for example by an initial; or choose a roster's column of ids with `column:`";
        let (mut first_of_name, mut first_of_letters) = (HashMap::new(), HashMap::new());
        for (name, place) in &names {
            let letters: String = name
                .to_lowercase()
                .chars()
                .filter(|c| c.is_alphanumeric() || is_combining_mark(*c))
                .collect();
            let quoted = excerpt(name);
            if slug(name).is_empty() {
                self.report::<()>(
                    node,
                    place.error(format!("the name `{quoted}` has no letter or digit")).help(help),
                );
            } else if let Some(first) = first_of_name.insert(name, place) {
                let message = format!("the name `{quoted}` appears twice, first on line {}", first.line());
                self.report::<()>(node, place.error(message).help(help));
            } else if let Some(other) =
                first_of_letters.insert(letters, name).filter(|other| slug(other) == slug(name))
            {
                let message = format!("`{}` and `{quoted}` are taken for two students", excerpt(other));
                self.notes.warn(place.error(message).help("if they are one, delete a row"));
            }
        }
        identities.resize(names.len(), Vec::new());
        Some(
            names
                .into_iter()
                .zip(identities)
                .map(|((name, _), identities)| Enrolled { name, identities })
                .collect(),
        )
    }
}

/// Of names with one slug, the first to arrive has it as its folder. The others add `_`, which no slug has, and digits.
pub(crate) fn with_folders(class: Vec<Enrolled>, lock: Option<&Lock>) -> Vec<Variant> {
    let mut sharing: HashMap<String, Vec<&str>> = HashMap::new();
    for name in lock.into_iter().flat_map(Lock::arrivals).chain(class.iter().map(|student| &*student.name)) {
        sharing.entry(slug(name)).or_default().push(name);
    }
    let variant = |Enrolled { name, identities }: &Enrolled| {
        let slug = slug(name);
        let earlier: Vec<&str> = sharing[&slug].iter().copied().take_while(|other| other != name).collect();
        let folder = if earlier.is_empty() {
            slug
        } else {
            format!("{slug}_{}", distinguishing_digits(name, &earlier))
        };
        Variant { name: name.clone(), folder, identities: identities.clone() }
    };
    class.iter().map(variant).collect()
}

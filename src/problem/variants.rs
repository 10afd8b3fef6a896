//! Reads `variants`, and names a folder for each.

use super::reader::Reader;
use super::yaml::{Kind, Node};
use super::{Variant, limits};
use crate::diagnostic::{Place, excerpt};
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const LONGEST_SLUG: usize = 60;

/// Lower-case letters and digits joined by hyphens, without accents: safe as a folder name or an anchor on any system.
pub(crate) fn slug(name: &str) -> String {
    let plain: String =
        name.nfkd().filter(|c| !is_combining_mark(*c)).flat_map(char::to_lowercase).nfc().collect();
    let words: Vec<&str> =
        plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let slug: String = words.join("-").chars().take(LONGEST_SLUG).collect();
    let is_port =
        matches!(slug.as_bytes(), [b'c', b'o', b'm', b'0'..=b'9'] | [b'l', b'p', b't', b'0'..=b'9']);
    // Windows keeps these names for devices.
    if is_port || ["con", "prn", "aux", "nul"].contains(&slug.as_str()) { slug + "-" } else { slug }
}

impl Reader<'_> {
    pub(super) fn variants(&mut self, node: &Node) -> Option<Vec<Variant>> {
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
                // Always two digits at least, so that a larger count renames no one.
                (1..=count).map(|k| (format!("v{k:02}"), self.place(&node.span))).collect()
            }
            Kind::List(items) => items
                .iter()
                .filter_map(|item| Some((self.name(item, "a variant's name")?, self.place(&item.span))))
                .collect(),
            Kind::Map(_) => self.roster(node)?,
        };
        if names.len() > limits::VARIANTS {
            let message =
                format!("there are {} variants, and the limit is {}", names.len(), limits::VARIANTS);
            return self.fail(node, message, "split the class into several sets");
        }
        let mut first_in_folder: HashMap<String, &(String, Place)> = HashMap::new();
        let mut variants = Vec::new();
        for named @ (name, place) in &names {
            let folder = slug(name);
            let fault = match first_in_folder.insert(folder.clone(), named) {
                _ if folder.is_empty() => format!("the name `{}` has no letter or digit", excerpt(name)),
                Some((other, first)) if other == name => {
                    format!("the name `{}` appears twice, first on line {}", excerpt(name), first.line())
                }
                Some((other, _)) => {
                    format!("`{}` and `{}` would share the folder `{folder}`", excerpt(other), excerpt(name))
                }
                None => {
                    // One spelling, however the accents were encoded: the name seeds the matrices.
                    variants.push(Variant { name: name.nfc().collect(), folder });
                    continue;
                }
            };
            let help = "make the names differ, for example by an initial; or choose a roster's column of ids with `column:`";
            self.report::<()>(node, place.error(fault).help(help));
        }
        Some(variants)
    }
}

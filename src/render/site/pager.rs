//! The links to the previous and the next set. They stand between two comments, so that a build can
//! correct them in the pages of a set that it does not build.

use super::listing::link_words;
use super::{Listing, root_of, url};
use crate::language::Voice;
use crate::render::format::html::{Html, escape};
use crate::render::format::syntax::Syntax;
use std::collections::HashMap;

const START: &str = "<!-- pager -->";
const END: &str = "<!-- /pager -->";

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Pager {
    /// The title and the path of each.
    neighbours: [Option<(String, String)>; 2],
    words: Option<[String; 3]>,
}

impl Pager {
    /// For each set with HTML, by its folder.
    pub(crate) fn all<'a>(listings: impl IntoIterator<Item = &'a Listing>) -> HashMap<String, Pager> {
        let mut pages: Vec<(&Listing, String)> =
            listings.into_iter().filter_map(|listing| Some((listing, listing.landing("html")?))).collect();
        pages.sort_by_cached_key(|(listing, _)| Listing::sort_key(&listing.folder));
        let at = |position: usize| {
            pages.get(position).map(|(listing, path)| (listing.title.clone(), path.clone()))
        };
        (0..pages.len())
            .map(|k| {
                (
                    pages[k].0.folder.clone(),
                    Pager {
                        neighbours: [k.checked_sub(1).and_then(at), at(k + 1)],
                        words: pages[k].0.link_words.clone(),
                    },
                )
            })
            .collect()
    }

    pub(super) fn html(&self, root: &str) -> String {
        let [previous, next, label] =
            self.words.clone().unwrap_or_else(|| link_words(&Voice::default())).map(|words| escape(&words));
        let link = |(neighbour, (relation, word)): (&Option<(String, String)>, (&str, &str))| {
            let (title, path) = neighbour.as_ref()?;
            Some(format!(
                r#"<a rel="{relation}" href="{root}{}"><small>{word}</small> {}</a>"#,
                url(path),
                <dyn Syntax>::title(&Html, title)
            ))
        };
        let links: String =
            self.neighbours.iter().zip([("prev", &*previous), ("next", &*next)]).filter_map(link).collect();
        if links.is_empty() {
            format!("{START}{END}")
        } else {
            format!(r#"{START}<nav class="pager" aria-label="{label}">{links}</nav>{END}"#)
        }
    }

    /// The page at `path` with these links in place of its own.
    pub(crate) fn put_into(&self, page: &str, path: &str) -> Option<String> {
        let (before, rest) = page.rsplit_once(START)?;
        Some([before, &self.html(&root_of(path)), rest.split_once(END)?.1].concat())
    }
}

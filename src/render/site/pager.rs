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

/// The sets in the order of the site.
#[derive(Default, PartialEq)]
pub(crate) struct Route {
    stops: Vec<Stop>,
    /// Of each set's folder among the stops.
    positions: HashMap<String, usize>,
}

#[derive(PartialEq)]
struct Stop {
    folder: String,
    title: String,
    files: Vec<String>,
    /// Each one's folder, by its name.
    variants: HashMap<String, String>,
}

impl Stop {
    /// The path of its page with this file name, for this variant.
    fn page(&self, name: &str, variant: Option<&str>) -> Option<String> {
        let below = match variant.filter(|_| !self.variants.is_empty()) {
            Some(variant) => format!("{}/", self.variants.get(variant)?),
            None => String::new(),
        };
        self.files.iter().any(|file| file == name).then(|| format!("{}/{below}{name}", self.folder))
    }
}

impl Route {
    pub(crate) fn through<'a>(listings: impl IntoIterator<Item = &'a Listing>) -> Route {
        let stop = |listing: &Listing| Stop {
            folder: listing.folder.clone(),
            title: listing.title.clone(),
            files: listing.files.clone(),
            variants: listing.variants.iter().cloned().collect(),
        };
        let mut stops: Vec<Stop> = listings.into_iter().map(stop).collect();
        stops.sort_by_cached_key(|stop| Listing::sort_key(&stop.folder));
        Route { positions: stops.iter().map(|stop| stop.folder.clone()).zip(0..).collect(), stops }
    }

    /// For the set's page with this file name. Each link leads to the nearest set with the same sheet for the same variant.
    pub(super) fn pager(&self, own: &Listing, name: &str, variant: Option<&str>, root: &str) -> String {
        let [previous, next, label] = own
            .link_words
            .clone()
            .unwrap_or_else(|| link_words(&Voice::default()))
            .map(|words| escape(&words));
        let (before, after) = match self.positions.get(&own.folder) {
            Some(&position) => (&self.stops[..position], &self.stops[position + 1..]),
            None => Default::default(),
        };
        let link = |stop: &Stop, relation: &str, word: &str| {
            let (path, title) = (url(&stop.page(name, variant)?), <dyn Syntax>::title(&Html, &stop.title));
            Some(format!(r#"<a rel="{relation}" href="{root}{path}"><small>{word}</small> {title}</a>"#))
        };
        let links = [
            before.iter().rev().find_map(|stop| link(stop, "prev", &previous)),
            after.iter().find_map(|stop| link(stop, "next", &next)),
        ];
        match links.into_iter().flatten().collect::<String>() {
            links if links.is_empty() => format!("{START}{END}"),
            links => format!(r#"{START}<nav class="pager" aria-label="{label}">{links}</nav>{END}"#),
        }
    }

    /// The set's page at `path`, with its links brought up to date.
    pub(crate) fn relinked(&self, own: &Listing, page: &str, path: &str) -> Option<String> {
        let (before, rest) = page.rsplit_once(START)?;
        let (folder, name) = path.rsplit_once('/')?;
        let below = folder.strip_prefix(&own.folder)?.strip_prefix('/');
        let variant =
            own.variants.iter().find(|(_, folder)| Some(&**folder) == below).map(|(name, _)| &**name);
        Some([before, &self.pager(own, name, variant, &root_of(path)), rest.split_once(END)?.1].concat())
    }
}

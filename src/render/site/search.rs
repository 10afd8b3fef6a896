//! What the front page's search looks through.

use super::{ListedProblem, Listing, Site};
use crate::registry::Registry;
use crate::render::document::address::url;
use crate::render::format::text::plain_title;
use serde_json::json;

/// The characters of a statement that a result shows.
const EXCERPT: usize = 140;

fn excerpt(statement: &str) -> String {
    let Some((end, _)) = statement.char_indices().nth(EXCERPT) else { return statement.to_owned() };
    format!("{} …", statement[..end].rsplit_once(' ').map_or(&statement[..end], |(words, _)| words))
}

/// A script and not JSON, because a page opened from `file://` may not fetch.
pub(super) fn index(site: &Site, registry: &Registry) -> String {
    let with_title = |method: &String| {
        let title = registry.find(method).map(|entry| site.voice.words(&entry.description.title).to_string());
        format!("{method} {}", title.unwrap_or_default())
    };
    let problem = |problem: &ListedProblem| {
        let words = [problem.statement.clone()].into_iter().chain(problem.tags.clone());
        let words: Vec<String> = words.chain(problem.methods.iter().map(with_title)).collect();
        let section = |(name, title, methods): &(String, String, Vec<String>)| {
            [
                name.clone(),
                methods.iter().fold(title.clone(), |words, method| words + " " + &with_title(method)),
            ]
        };
        let sections: Vec<_> = problem.sections.iter().map(section).collect();
        json!([problem.anchor, problem.heading, words.join(" "), excerpt(&problem.statement), sections])
    };
    let set = |listing: &&Listing| {
        let folders = listing.ancestors().into_iter().map(|(_, title)| title);
        let context: Vec<String> =
            listing.course.as_deref().into_iter().chain(folders).map(plain_title).collect();
        let (page, problems) =
            (listing.landing("html").unwrap_or_default(), listing.problems.iter().map(problem));
        json!([url(&page), plain_title(&listing.title), Vec::from_iter(problems), context.join(" ")])
            .to_string()
    };
    let sets = site.listings.iter().map(set).collect::<Vec<_>>().join(",\n");
    format!("window.eigensheetSets = [\n{}\n];\n", sets.replace('<', r"\u003c"))
}

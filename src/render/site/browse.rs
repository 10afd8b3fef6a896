//! A page for each tag and each method.

use super::surroundings::link;
use super::{Listing, Site, marked, tag_page, url};
use crate::diagnostic::Diagnostic;
use crate::language::{Message, Words, message};
use crate::registry::Registry;
use crate::render::document::templates::{list, object};
use crate::render::format::html::{Html, escape};
use crate::render::format::syntax::Syntax;
use crate::render::sink::File;
use crate::threads;
use std::collections::BTreeMap;

pub(super) struct Topic<'a> {
    pub(super) is_method: bool,
    name: &'a str,
    pub(super) title: String,
    pub(super) path: String,
    /// Markdown.
    summary: Option<&'a Words>,
    source: Option<&'a Words>,
    /// Each set, with the positions of its problems.
    sets: Vec<(&'a Listing, Vec<usize>)>,
}

impl Topic<'_> {
    pub(super) fn problem_count(&self) -> Message {
        message!("problem-count", count = self.sets.iter().map(|(_, problems)| problems.len()).sum::<usize>())
    }
}

/// In the order of their paths.
pub(super) fn topics<'a>(site: &Site<'a>, registry: &'a Registry) -> Vec<Topic<'a>> {
    let mut topics: BTreeMap<String, Topic> = BTreeMap::new();
    for &listing in &site.listings {
        for (position, problem) in listing.problems.iter().enumerate() {
            let tags = problem.tags.iter().map(|tag| (false, tag, tag_page(tag)));
            let methods = problem
                .methods
                .iter()
                .map(|name| (true, name, format!("browse/method-{}.html", name.replace(['/', '\\'], "-"))));
            for (is_method, name, path) in tags.chain(methods) {
                let topic = topics.entry(path).or_insert_with_key(|path| {
                    let method = registry.find(name).filter(|_| is_method).map(|entry| &entry.description);
                    Topic {
                        is_method,
                        name,
                        title: method
                            .map_or(name.clone(), |method| site.voice.words(&method.title).to_string()),
                        path: path.clone(),
                        summary: method.map(|method| &method.summary),
                        source: method.and_then(|method| method.source.as_ref()),
                        sets: Vec::new(),
                    }
                });
                match topic.sets.last_mut() {
                    Some((last, problems)) if std::ptr::eq(*last, listing) => {
                        problems.extend((problems.last() != Some(&position)).then_some(position))
                    }
                    _ => topic.sets.push((listing, vec![position])),
                }
            }
        }
    }
    topics.into_values().collect()
}

pub(super) fn pages(site: &Site, topics: &[Topic]) -> Result<Vec<File>, Diagnostic> {
    let html: &dyn Syntax = &Html;
    let set = |(listing, positions): &(&Listing, Vec<usize>), method: Option<&str>| {
        let page = format!("../{}", url(&listing.landing("html").unwrap_or_default()));
        let problems = positions.iter().map(|&position| &listing.problems[position]);
        let problems = problems.map(|problem| {
            object([
                ("title", escape(&problem.heading).into()),
                ("url", format!("{page}#{}", escape(&problem.anchor_of(method))).into()),
            ])
        });
        object([("problems", list(problems)), ("link", link(&listing.title, page))])
    };
    let page = |topic: &Topic| {
        let mut variables = site.frame(&topic.path);
        let prose =
            |words: Option<Words>| words.map_or(String::new(), |words| html.prose(&site.voice.words(&words)));
        let kind = if topic.is_method { message!("kind-method") } else { message!("kind-tag") };
        variables.extend([
            ("title", escape(&topic.title).into()),
            ("page_title", escape(&topic.title).into()),
            ("kind", html.say(&site.voice, &kind).into()),
            ("summary", prose(topic.summary.cloned()).into()),
            (
                "source",
                prose(topic.source.map(|source| message!("source", source = source.clone()).into())).into(),
            ),
            ("sets", list(topic.sets.iter().map(|entry| set(entry, topic.is_method.then_some(topic.name))))),
        ]);
        Ok(marked(&topic.path, site.renderer.templates.render("browse.html", variables)?))
    };
    threads::map(topics, |_, topic| page(topic)).into_iter().collect()
}

//! The problems of one set, in their order.

use super::item::{Item, Shelf, item_keys};
use super::origins::{Origin, Origins};
use super::problem::Entry;
use crate::diagnostic::excerpt;
use crate::problem::input::reader::{Fields, Reader, context};
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::keys::settings::Settings;
use crate::problem::limits;
use crate::problem::set::Problem;
use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

/// What the problems of one set leave for those after them.
#[derive(Default)]
pub(super) struct Progress {
    shelf: Shelf,
    origins: Origins,
    /// The position of the first with each id.
    ids: HashMap<String, usize>,
}

impl Reader<'_> {
    /// A file of one problem has no `position` for it, and its `settings` are the problem's own.
    pub(super) fn problem(
        &mut self,
        typed: (&Node, &Fields),
        settings: &Settings,
        position: Option<usize>,
        progress: &mut Progress,
    ) -> Option<Problem> {
        let item = match position {
            None if typed.1.key("use").is_none() => {
                Item { node: Cow::Borrowed(typed.0), settings: settings.clone(), sources: Vec::new() }
            }
            _ => self.item(typed, settings, &mut progress.shelf, &mut Vec::new())?,
        };
        let merged =
            matches!(item.node, Cow::Owned(_)).then(|| self.fields(&item.node, &item_keys())).flatten();
        let (fields, has_own_title, position) =
            (merged.as_ref().unwrap_or(typed.1), position.is_some(), position.unwrap_or(1));
        let id = fields.get("id").and_then(|id| self.name(id, "`id`")).unwrap_or(position.to_string());
        self.context = Some(context(&id));
        let first = *progress.ids.entry(id.clone()).or_insert(position);
        if first != position {
            let message =
                format!("the id `{}` is used twice, by problems {first} and {position}", excerpt(&id));
            self.fail::<()>(
                typed.1.get("id").unwrap_or(typed.0),
                message,
                "give each problem its own id; one without an id takes its position",
            );
        }
        let entry = Entry {
            node: typed.0,
            fields,
            settings: &item.settings,
            has_own_title,
            origins: &progress.origins,
        };
        let (problem, stem) =
            self.whole_problem(&entry, [id.clone(), label(&id, position)], &mut progress.shelf).unzip();
        let origin = problem.as_ref().zip(stem).map(|(problem, stem)| {
            let is_hidden = stem.as_ref().is_some_and(|stem| stem.is_hidden || !stem.read.source.is_matrix());
            Rc::new(Origin {
                position: position - 1,
                label: problem.label.clone(),
                read: stem.map(|stem| stem.read).filter(|read| read.source.has_matrix()),
                is_hidden,
            })
        });
        progress
            .origins
            .extend(item.sources.iter().cloned().chain([(0, id)]).map(|name| (name, origin.clone())));
        problem
    }

    pub(super) fn problems(
        &mut self,
        key: &Node,
        list: Option<&Node>,
        inherited: &Settings,
        variants: usize,
    ) -> Option<Vec<Problem>> {
        let items = match list.map(|list| &list.kind) {
            Some(Kind::List(items)) if !items.is_empty() => items,
            _ => {
                return self.fail(
                    key,
                    "`problems` must be a list of at least one problem",
                    "start each problem on a line with `- matrix:`",
                );
            }
        };
        let (known, mut progress) = (item_keys(), Progress::default());
        let (mut problems, mut count) = (Vec::with_capacity(items.len()), 0);
        for (position, item) in (1..).zip(items) {
            if self.has_enough_errors() {
                return None;
            }
            self.context = Some(context(
                &item.value_of("id").and_then(Node::as_text).map_or(position.to_string(), str::to_owned),
            ));
            let Some(fields) = self.fields(item, &known) else { continue };
            let problem = self.problem((item, &fields), inherited, Some(position), &mut progress);
            count += problem.as_ref().map_or(1, |problem| problem.leaves().len());
            if (count + items.len() - position) * variants.max(1) > limits::PROBLEMS_IN_A_SET {
                self.context = None;
                let message =
                    format!("problems times variants is past the limit of {}", limits::PROBLEMS_IN_A_SET);
                return self.fail(
                    key,
                    message,
                    "split the set into several files; each part counts as a problem",
                );
            }
            problems.extend(problem);
        }
        Some(problems)
    }
}

/// An id such as `3b` is the author's own numbering.
fn label(id: &str, position: usize) -> String {
    let is_number = id.starts_with(|c: char| c.is_ascii_digit()) && id.len() <= 8;
    if is_number { id.to_owned() } else { position.to_string() }
}

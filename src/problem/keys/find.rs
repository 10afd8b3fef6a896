//! Reads `find`.

use super::request::{FindList, Request};
use crate::diagnostic::{excerpt, suggestion};
use crate::method::canonical_name;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::limits;
use crate::result::{Goal, Role};
use std::sync::Arc;

impl Reader<'_> {
    pub(in crate::problem) fn find(&mut self, node: &Node) -> FindList {
        let (mut asked, mut names_polynomial) = (Vec::<Request<dyn Goal>>::new(), false);
        for item in node.comma_separated() {
            let found: Vec<_> = match (&item.kind, item.as_text().map(canonical_name).as_deref()) {
                (_, Some("all")) => self.plain_results(|_, role| role <= Role::Classic),
                (_, Some("characteristic-polynomial")) => {
                    names_polynomial = true;
                    continue;
                }
                (Kind::Map(entries), _) if !entries.is_empty() => {
                    entries.iter().filter_map(|(name, options)| self.result(name, Some(options))).collect()
                }
                _ => self.result(&item, None).into_iter().collect(),
            };
            for request in found {
                if !asked.iter().any(|known| {
                    Arc::ptr_eq(&known.entry, &request.entry) && known.options == request.options
                }) {
                    asked.push(request);
                }
            }
            if asked.len() > limits::RESULTS {
                self.fail::<()>(
                    node,
                    format!("`find` lists more than the limit of {}", limits::RESULTS),
                    "split the problem",
                );
                break;
            }
        }
        let is_all = |item: &Node| item.as_text().map(canonical_name).as_deref() == Some("all");
        FindList {
            implies_polynomial: asked.is_empty() || node.comma_separated().iter().any(is_all),
            asked: asked.into(),
            names_polynomial,
            only_iterates: false,
            is_by_cases: false,
            results: Arc::clone(&self.registry.results),
        }
    }

    pub(in crate::problem) fn find_list_of(&self, names: &[&str]) -> FindList {
        let asked = self.plain_results(|name, _| names.contains(&name)).into();
        FindList {
            asked,
            names_polynomial: false,
            implies_polynomial: true,
            only_iterates: false,
            is_by_cases: false,
            results: Arc::clone(&self.registry.results),
        }
    }

    /// Without options.
    pub(in crate::problem) fn plain_results(
        &self,
        is_wanted: impl Fn(&str, Role) -> bool,
    ) -> Vec<Request<dyn Goal>> {
        let wanted = self
            .registry
            .results
            .iter()
            .filter(|entry| is_wanted(entry.description.name, entry.plugin.role()));
        wanted.map(|entry| Request { entry: Arc::clone(entry), options: Vec::new() }).collect()
    }

    fn result(&mut self, node: &Node, options: Option<&Node>) -> Option<Request<dyn Goal>> {
        let (typed, known) = (self.text(node, "`find`")?, &self.registry.results);
        let name = canonical_name(typed);
        let Some(entry) = known.iter().find(|entry| entry.description.names().any(|known| known == name))
        else {
            let is_option =
                known.iter().flat_map(|entry| &entry.description.options).any(|option| option.name == name);
            let help = match is_option {
                true => {
                    "this is an option; indent it further than its result, as in `ode: {initial: [1, 0]}`"
                        .to_owned()
                }
                false => suggestion(&name, known.iter().map(|entry| entry.description.name)),
            };
            return self.fail(node, format!("unknown value `{}` for `find`", excerpt(typed)), help);
        };
        Some(Request { entry: Arc::clone(entry), options: self.options(&entry.description, options)? })
    }
}

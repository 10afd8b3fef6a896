//! Reads `methods`, and holds each method against the matrix that it is given.

use super::request::{FIRST_COURSE_METHOD, Request};
use crate::diagnostic::{excerpt, suggestion};
use crate::method::{EntryKind, canonical_name};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::limits;
use crate::registry::Registered;
use std::sync::Arc;

const DEFAULT_METHOD: &str = "faddeev-leverrier";

#[derive(Clone, Debug, Default)]
pub(in crate::problem) struct Selection {
    /// Whether every method that is not listed runs too, if its order limit allows.
    all: bool,
    listed: Vec<Request>,
}

impl Selection {
    pub(in crate::problem) fn has_iterative(&self) -> bool {
        self.listed.iter().any(Request::is_iterative)
    }

    /// Whether a method is chosen for its own route to the polynomial.
    pub(in crate::problem) fn has_own_route(&self) -> bool {
        self.all || self.listed.iter().any(|request| !request.is_iterative() && !request.is_first_course())
    }

    pub(in crate::problem) fn is_all_iterative(&self) -> bool {
        !self.all && self.has_iterative() && self.listed.iter().all(Request::is_iterative)
    }
}

impl Reader<'_> {
    pub(in crate::problem) fn methods(&mut self, node: &Node) -> Selection {
        let (mut selection, items) = (Selection::default(), node.comma_separated());
        for item in &items {
            match &item.kind {
                Kind::Text { text, .. } if canonical_name(text) == "all" => selection.all = true,
                Kind::Map(entries) => selection
                    .listed
                    .extend(entries.iter().filter_map(|(name, options)| self.request(name, Some(options)))),
                _ => selection.listed.extend(self.request(item, None)),
            }
        }
        if items.is_empty() || matches!(&node.kind, Kind::Map(entries) if entries.is_empty()) {
            self.fail::<()>(
                node,
                "`methods` is empty",
                format!("name a method, such as `{DEFAULT_METHOD}`, or remove the key"),
            );
        } else if selection.listed.len() > limits::METHODS {
            selection.listed.clear();
            self.fail::<()>(
                node,
                format!("`methods` lists more than the limit of {}", limits::METHODS),
                "name each method once",
            );
        }
        selection
    }

    fn request(&mut self, name: &Node, options: Option<&Node>) -> Option<Request> {
        let typed = self.text(name, "a method's name")?;
        let Some(entry) = self.registry.find(typed) else {
            let is_option = self
                .registry
                .entries()
                .iter()
                .flat_map(|entry| &entry.description.options)
                .any(|option| option.name == typed);
            let help = if is_option {
                "this is an option; indent it further than its method".to_owned()
            } else {
                suggestion(&canonical_name(typed), self.registry.names())
            };
            return self.fail(name, format!("unknown method `{}`", excerpt(typed)), help);
        };
        let options = self.options(&entry.description, options)?;
        Some(Request { entry: Arc::clone(entry), options })
    }

    /// The methods to run on a matrix of this size, and those that `all` leaves out. The default one is added
    /// if none of them finds a polynomial that is needed.
    pub(in crate::problem) fn requests(
        &mut self,
        selection: Selection,
        (needs_polynomial, is_of_first_course): (bool, bool),
        (order, entry_digits, entries): (usize, usize, EntryKind),
        matrix: &Node,
    ) -> (Vec<Request>, Vec<Arc<Registered>>) {
        let plain = |entry: &Arc<Registered>| Request { entry: Arc::clone(entry), options: Vec::new() };
        let Selection { all, mut listed } = selection;
        if !all && needs_polynomial && listed.iter().all(Request::is_iterative) {
            let named = |name| self.registry.find(name).map(plain);
            let is_apt =
                |request: &Request| is_of_first_course && request.check(order, entry_digits, "").is_ok();
            listed.extend(named(FIRST_COURSE_METHOD).filter(is_apt).or_else(|| named(DEFAULT_METHOD)));
        }
        listed.iter_mut().for_each(|request| request.fill_in_defaults(order));
        let mut skipped = Vec::new();
        for entry in self.registry.entries().iter().filter(|entry| all && !entry.description.is_iterative) {
            match listed.iter().any(|request| Arc::ptr_eq(&request.entry, entry)) {
                true => {}
                false if order > entry.description.order_limit || entries > entry.description.entries => {
                    skipped.push(Arc::clone(entry))
                }
                false => listed.push(plain(entry)),
            }
        }
        let remedy = format!("choose another method, such as `{DEFAULT_METHOD}`");
        if let Some(fault) =
            listed.iter().find_map(|request| request.check(order, entry_digits, &remedy).err())
        {
            self.report::<()>(matrix, fault);
        }
        (listed, skipped)
    }
}

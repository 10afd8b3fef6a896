//! Reads `methods`, and holds each method against the matrix that it is given.

use super::reader::Reader;
use super::yaml::{Kind, Node};
use super::{Request, limits};
use crate::algebra::Scalar;
use crate::diagnostic::{Diagnostic, counted, excerpt, suggestion};
use crate::method::{Description, OptionKind, OptionValue, Options, canonical_name};
use crate::registry::Entry;
use std::sync::Arc;

const DEFAULT_METHOD: &str = "faddeev-leverrier";

#[derive(Clone, Debug, Default)]
pub(super) struct Selection {
    /// Whether every method that is not listed runs too, if its order limit allows.
    all: bool,
    listed: Vec<Request>,
}

impl Reader<'_> {
    pub(super) fn methods(&mut self, node: &Node) -> Selection {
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

    /// Of a method or a result.
    pub(super) fn options(&mut self, plugin: &Description, node: Option<&Node>) -> Option<Options> {
        let Some(node) = node.filter(|node| !node.is_null()) else { return Some(Vec::new()) };
        let known = &plugin.options;
        if known.is_empty() && !matches!(&node.kind, Kind::Map(entries) if entries.is_empty()) {
            return self.fail(node, format!("`{}` has no options", plugin.name), "write its name alone");
        }
        let fields = self.fields(node, &known.iter().map(|option| option.name).collect::<Vec<_>>())?;
        let mut options = Vec::new();
        for option in known {
            let Some(node) = fields.get(option.name) else { continue };
            let what = format!("`{}`", option.name);
            let value = match option.kind {
                OptionKind::Flag => self.flag(node, &what).map(OptionValue::Flag),
                OptionKind::Choice(values) => self
                    .choice(node, &what, &values.iter().map(|value| (*value, *value)).collect::<Vec<_>>())
                    .map(OptionValue::Choice),
                OptionKind::Vector => match self.numbers(node, &what) {
                    Some(vector) if vector.iter().all(Scalar::is_zero) => {
                        self.fail(node, format!("{what} is the zero vector"), "make a component non-zero")
                    }
                    vector => vector.map(OptionValue::Vector),
                },
            };
            options.extend(value.map(|value| (option.name, value)));
        }
        Some(options)
    }

    /// The methods to run on a matrix of this size, and those that `all` leaves out.
    pub(super) fn requests(
        &mut self,
        selection: Option<Selection>,
        order: usize,
        entry_digits: usize,
        matrix: &Node,
    ) -> (Vec<Request>, Vec<Arc<Entry>>) {
        let plain = |entry: &Arc<Entry>| Request { entry: Arc::clone(entry), options: Vec::new() };
        let Selection { all, mut listed } = selection.unwrap_or_else(|| Selection {
            all: false,
            listed: self.registry.find(DEFAULT_METHOD).map(plain).into_iter().collect(),
        });
        let mut skipped = Vec::new();
        for entry in self.registry.entries().iter().filter(|_| all) {
            match listed.iter().any(|request| Arc::ptr_eq(&request.entry, entry)) {
                true => {}
                false if order > entry.description.order_limit => skipped.push(Arc::clone(entry)),
                false => listed.push(plain(entry)),
            }
        }
        if let Some(fault) = listed.iter().find_map(|request| request.check(order, entry_digits).err()) {
            self.report::<()>(matrix, fault);
        }
        (listed, skipped)
    }
}

impl Request {
    fn check(&self, order: usize, entry_digits: usize) -> Result<(), Diagnostic> {
        let method = &self.entry.description;
        if order > method.order_limit {
            let message = format!(
                "`{}` is limited to order {}, and this matrix has order {order}",
                method.name, method.order_limit
            );
            return Err(
                Diagnostic::new(message).help(format!("choose another method, such as `{DEFAULT_METHOD}`"))
            );
        }
        for (name, value) in &self.options {
            if let OptionValue::Vector(vector) = value
                && vector.len() != order
            {
                let message = format!(
                    "`{name}` of `{}` has {}, and this matrix has order {order}",
                    method.name,
                    counted(vector.len(), "component")
                );
                return Err(Diagnostic::new(message).help("give one component for each row"));
            }
        }
        limits::check_working(order, entry_digits, method)
    }
}

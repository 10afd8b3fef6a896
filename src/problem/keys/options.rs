//! Reads the options of a method or a result, and holds them against the size of the matrix.

use super::request::Request;
use crate::algebra::{Rational, Scalar, Shown};
use crate::diagnostic::{Diagnostic, counted};
use crate::method::TypedFormulas;
use crate::method::{Description, MethodOption, OptionKind, OptionValue, Options, canonical_name};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::limits;
use crate::working::iteration::MOST_STEPS;

const DEFAULT_STEPS: usize = 10;

impl Reader<'_> {
    pub(in crate::problem) fn options(
        &mut self,
        plugin: &Description,
        node: Option<&Node>,
    ) -> Option<Options> {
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
                OptionKind::Formulas(own) => self.short_list(node, &what).and_then(|items| {
                    let texts = items
                        .iter()
                        .map(|item| Some(self.text(item, &what)?.to_owned()))
                        .collect::<Option<_>>()?;
                    let place = self.place(&node.span);
                    Some(OptionValue::Formulas(
                        TypedFormulas { own, texts, place, terms: Vec::new(), parameters: Vec::new() }.into(),
                    ))
                }),
                OptionKind::Vectors => self.vectors(node, &what).map(OptionValue::Vectors),
                OptionKind::Start if node.as_text().is_some_and(|text| canonical_name(text) == "random") => {
                    Some(OptionValue::Random)
                }
                OptionKind::Start => self.numbers(node, &what).map(OptionValue::Vector),
                OptionKind::Exponents => self.short_list(node, &what).and_then(|items| {
                    items
                        .iter()
                        .map(|item| self.whole_number(item, "an exponent", -limits::POWER..=limits::POWER))
                        .collect::<Option<_>>()
                        .map(OptionValue::Exponents)
                }),
                OptionKind::Numbers => self
                    .short_list(node, &what)
                    .and_then(|_| self.numbers(node, &what))
                    .map(OptionValue::Numbers),
                OptionKind::Steps => self
                    .whole_number(node, &what, 1..=MOST_STEPS as i64)
                    .map(|steps| OptionValue::Count(steps as usize)),
                OptionKind::Number | OptionKind::Tolerance => match &self.numbers(node, &what)?[..] {
                    [number]
                        if matches!(option.kind, OptionKind::Number) || is_tolerance(number.rational()) =>
                    {
                        Some(OptionValue::Number(number.clone()))
                    }
                    [_] => self.fail(
                        node,
                        format!("{what} must be at least 1e-50"),
                        "write it as `0.001` or `1e-6`",
                    ),
                    _ => self.fail(node, format!("{what} must be one number"), "write it without brackets"),
                },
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

    fn short_list<'n>(&mut self, node: &'n Node, what: &str) -> Option<&'n [Node]> {
        Some(node.items()).filter(|items| (1..=limits::LIST_ITEMS).contains(&items.len())).or_else(|| {
            self.fail(
                node,
                format!("{what} must list from 1 to {} values", limits::LIST_ITEMS),
                "change the list, or remove the key",
            )
        })
    }

    fn vectors(&mut self, node: &Node, what: &str) -> Option<Vec<Vec<Shown>>> {
        if node.items().iter().all(|item| item.as_text().is_some()) && !node.items().is_empty() {
            return Some(vec![self.surds(node)?]);
        }
        self.short_list(node, what)?.iter().map(|vector| self.surds(vector)).collect()
    }
}

fn is_tolerance(number: &Rational) -> bool {
    number.compare(&Rational::power_of_ten(-50)).is_ge()
}

impl<Plugin: ?Sized> Request<Plugin> {
    pub(in crate::problem) fn fill_in_defaults(&mut self, order: usize) {
        let (plugin, given) = (&self.entry.description, &self.options);
        let typed =
            |name: &str| given.iter().find(|(given, _)| *given == name).map(|(_, value)| value.clone());
        let value = |option: &MethodOption| match option.kind {
            OptionKind::Steps if typed("tolerance").is_none() => {
                typed(option.name).or(Some(OptionValue::Count(DEFAULT_STEPS)))
            }
            _ => typed(option.name).or(option.default.map(|default| default(order))),
        };
        self.options =
            plugin.options.iter().filter_map(|option| Some((option.name, value(option)?))).collect();
    }

    /// `remedy` is for a matrix past the order limit.
    pub(in crate::problem) fn check(
        &self,
        order: usize,
        entry_digits: usize,
        remedy: &str,
    ) -> Result<(), Diagnostic> {
        let plugin = &self.entry.description;
        if order > plugin.order_limit {
            let message = format!(
                "`{}` is limited to order {}, and this matrix has order {order}",
                plugin.name, plugin.order_limit
            );
            return Err(Diagnostic::new(message).help(remedy));
        }
        for (name, value) in &self.options {
            let wrong = match value {
                OptionValue::Vector(vector) => Some(vector.len()).filter(|length| *length != order),
                OptionValue::Vectors(vectors) => vectors.iter().map(Vec::len).find(|length| *length != order),
                OptionValue::Exponents(exponents) => {
                    exponents
                        .iter()
                        .try_for_each(|&exponent| limits::check_power(order, entry_digits, exponent))?;
                    None
                }
                _ => None,
            };
            if let Some(length) = wrong {
                let message = format!(
                    "`{name}` of `{}` has {}, and this matrix has order {order}",
                    plugin.name,
                    counted(length, "component")
                );
                return Err(Diagnostic::new(message).help("give one component for each row"));
            }
        }
        limits::check_working(order, entry_digits, plugin)
    }
}

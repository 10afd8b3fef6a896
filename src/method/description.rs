//! What a method says about itself, and the options it takes.

use super::formulas::{OwnLetter, TypedFormulas};
use crate::algebra::{Scalar, Shown};
use crate::language::{Message, Words};
use std::sync::Arc;

/// No matrix may be larger than this.
pub(crate) const LARGEST_ORDER: usize = 64;

/// A method's names, account, source, order limit and options.
#[derive(Clone, Debug)]
pub struct Description {
    pub(crate) name: &'static str,
    pub(crate) title: Words,
    pub(crate) summary: Words,
    pub(crate) source: Option<Words>,
    pub(crate) aliases: Vec<&'static str>,
    pub(crate) order_limit: usize,
    pub(crate) options: Vec<MethodOption>,
    /// Whether its numbers grow as the square of the order, and not just as the order.
    pub(crate) swells: bool,
    pub(crate) is_iterative: bool,
    pub(crate) entries: EntryKind,
}

/// What a matrix may hold. A plugin that takes one kind takes those before it.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum EntryKind {
    Rational,
    RealRadicals,
    Radicals,
    Parameters,
}

#[derive(Clone, Debug)]
pub(crate) struct MethodOption {
    pub(crate) name: &'static str,
    pub(crate) help: &'static str,
    pub(crate) kind: OptionKind,
    /// For a matrix of this order. The question and the record have it as if it were given.
    pub(crate) default: Option<fn(usize) -> OptionValue>,
}

#[derive(Clone, Debug)]
pub(crate) enum OptionKind {
    Flag,
    Choice(&'static [&'static str]),
    Vector,
    /// Each component may have a square root in it.
    Vectors,
    /// A vector, which may be zero, or `random`.
    Start,
    Exponents,
    Numbers,
    Number,
    Steps,
    /// A positive number.
    Tolerance,
    /// One or a list, which may hold the problem's letters.
    Formulas(OwnLetter),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum OptionValue {
    Flag(bool),
    Choice(&'static str),
    Vector(Vec<Scalar>),
    Vectors(Vec<Vec<Shown>>),
    /// A vector that each student draws.
    Random,
    Exponents(Vec<i64>),
    Numbers(Vec<Scalar>),
    Number(Scalar),
    Count(usize),
    /// A vector that the source has.
    OfSource,
    Formulas(Arc<TypedFormulas>),
}

pub(crate) type Options = Vec<(&'static str, OptionValue)>;

impl Description {
    /// `name` is what problem sets write: lower-case letters, digits and hyphens. `title` heads the
    /// working. `summary` is a few sentences of Markdown with `$math$`.
    pub fn new(name: &'static str, title: &'static str, summary: &'static str) -> Description {
        Description::worded(name, title, summary)
    }

    /// A result has no page of its own, and so no title or summary.
    pub(crate) fn named(name: &'static str) -> Description {
        Description::new(name, "", "").takes_radicals()
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        [self.name].into_iter().chain(self.aliases.iter().copied())
    }

    pub(crate) fn worded(
        name: &'static str,
        title: impl Into<Words>,
        summary: impl Into<Words>,
    ) -> Description {
        Description {
            name,
            title: title.into(),
            summary: summary.into(),
            source: None,
            aliases: Vec::new(),
            order_limit: LARGEST_ORDER,
            options: Vec::new(),
            swells: false,
            is_iterative: false,
            entries: EntryKind::Rational,
        }
    }

    /// Credits the method's source, in Markdown.
    pub fn source(self, source: &'static str) -> Description {
        Description { source: (!source.is_empty()).then(|| source.into()), ..self }
    }

    pub(crate) fn credited(self, source: Message) -> Description {
        Description { source: Some(source.into()), ..self }
    }

    /// Adds another name for the method.
    pub fn alias(mut self, alias: &'static str) -> Description {
        self.aliases.push(alias);
        self
    }

    /// The largest order that the method is given. The default, and the most, is 64.
    pub fn order_limit(self, order: usize) -> Description {
        Description { order_limit: order.min(LARGEST_ORDER), ..self }
    }

    /// Adds an option that is `true` or `false`; read it with [`Task::flag`](crate::Task::flag).
    pub fn flag(self, name: &'static str, help: &'static str) -> Description {
        self.option(name, help, OptionKind::Flag)
    }

    /// Adds an option that is one of `values`; read it with [`Task::choice`](crate::Task::choice).
    pub fn choice(
        self,
        name: &'static str,
        values: &'static [&'static str],
        help: &'static str,
    ) -> Description {
        self.option(name, help, OptionKind::Choice(values))
    }

    /// Adds an option that is a non-zero vector of the matrix's order; read it with [`Task::vector`](crate::Task::vector).
    pub fn vector(self, name: &'static str, help: &'static str) -> Description {
        self.option(name, help, OptionKind::Vector)
    }

    /// Adds an option that is one number; read it with [`Task::number`](crate::Task::number).
    pub fn number(self, name: &'static str, help: &'static str) -> Description {
        self.option(name, help, OptionKind::Number)
    }

    /// Marks a method that finds no polynomial, and ends with [`Task::iterate`](crate::Task::iterate).
    /// It gets the options `steps` and `tolerance`, and `methods: all` leaves it out.
    pub fn iterative(self) -> Description {
        Description { is_iterative: true, ..self }
            .option(
                "steps",
                "How many steps to take, or with a tolerance the most. The default is 10.",
                OptionKind::Steps,
            )
            .option(
                "tolerance",
                "Stop once the estimate changes by less, or every entry that should vanish is smaller.",
                OptionKind::Tolerance,
            )
    }

    /// Of the option that was added last.
    pub(crate) fn by_default(mut self, value: fn(usize) -> OptionValue) -> Description {
        self.options.last_mut().into_iter().for_each(|option| option.default = Some(value));
        self
    }

    /// Says that the method needs only the operations of a field, so that the entries may hold i and square roots.
    /// Without this it is given rational matrices alone.
    pub fn takes_radicals(self) -> Description {
        self.takes(EntryKind::Radicals)
    }

    /// A method that takes parameters must divide only by rational numbers.
    pub(crate) fn takes(self, entries: EntryKind) -> Description {
        Description { entries, ..self }
    }

    pub(crate) fn swelling(self) -> Description {
        Description { swells: true, ..self }
    }

    pub(crate) fn option(mut self, name: &'static str, help: &'static str, kind: OptionKind) -> Description {
        self.options.push(MethodOption { name, help, kind, default: None });
        self
    }
}

/// Lower case, with one hyphen for any run of spaces, underscores and dashes.
pub(crate) fn canonical_name(name: &str) -> String {
    if name.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return name.to_owned();
    }
    let separator =
        |c: char| c.is_whitespace() || matches!(c, '-' | '_' | '\u{2010}'..='\u{2015}' | '\u{2212}');
    name.split(separator).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase()
}

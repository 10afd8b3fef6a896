//! A result's entry in the record's `results`.

use crate::algebra::{Scalar, Shown};
use crate::record::{Formula, Text};

#[derive(Clone, Debug)]
pub(crate) enum Recorded {
    Null,
    Truth(bool),
    Count(usize),
    Word(&'static str),
    Expression(Formula),
    List(Vec<Recorded>),
    Fields(Vec<(Text, Recorded)>),
    /// Its expressions have this letter in place of k or t.
    InVariable(&'static str, Box<Recorded>),
}

impl Recorded {
    /// A vector, or a square matrix from its entries row by row.
    pub(crate) fn grid<T: Into<Recorded> + Clone>(entries: Vec<T>, is_vector: bool) -> Recorded {
        if is_vector {
            return entries.into();
        }
        entries.chunks(entries.len().isqrt()).map(<[T]>::to_vec).collect::<Vec<_>>().into()
    }

    /// `Null` if there is no such field.
    pub(super) fn field(&self, name: &str) -> &Recorded {
        let Recorded::Fields(fields) = self else { return &Recorded::Null };
        fields.iter().find(|(key, _)| key == name).map_or(&Recorded::Null, |(_, value)| value)
    }

    /// With the field `variable`, and that letter for the exponent or the time.
    pub(super) fn in_variable(self, letter: &'static str) -> Recorded {
        let Recorded::Fields(fields) = self else { return self };
        let all = [("variable".into(), Recorded::Word(letter))].into_iter().chain(fields);
        Recorded::InVariable(letter, Box::new(Recorded::Fields(all.collect())))
    }

    /// Anything but a list is a list of itself.
    pub(super) fn items(&self) -> &[Recorded] {
        if let Recorded::List(items) = self { items } else { std::slice::from_ref(self) }
    }

    pub(crate) fn vector(components: &[Scalar]) -> Recorded {
        components.iter().map(Shown::from).collect::<Vec<_>>().into()
    }

    pub(crate) fn fields(fields: impl IntoIterator<Item = (&'static str, Recorded)>) -> Recorded {
        Recorded::Fields(fields.into_iter().map(|(key, value)| (key.into(), value)).collect())
    }
}

impl From<Formula> for Recorded {
    fn from(formula: Formula) -> Recorded {
        Recorded::Expression(formula)
    }
}

impl From<Shown> for Recorded {
    fn from(value: Shown) -> Recorded {
        Formula::empty().value(value).into()
    }
}

impl<T: Into<Recorded>> From<Vec<T>> for Recorded {
    fn from(items: Vec<T>) -> Recorded {
        Recorded::List(items.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Recorded>> From<Option<T>> for Recorded {
    fn from(item: Option<T>) -> Recorded {
        item.map_or(Recorded::Null, Into::into)
    }
}

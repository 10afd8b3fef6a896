//! What the sources that are typed as formulas share: their letters, and a matrix for each student's values.

use super::letters::{self, Derivation};
use super::{Letters, MatrixSource, Read, Template};
use crate::algebra::{Matrix, Parameter, Scalar};
use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::expression::{Expander, Expression, Meaning, Shape, Terms};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;
use crate::problem::keys::numbers::Typed;
use crate::problem::{Instance, limits};
use crate::working::Source;
use std::sync::Arc;

/// Of unknowns, variables or coordinates.
pub(super) const MOST_VARIABLES: usize = 12;

/// A letter that a source brings, with every way to type it.
#[derive(Clone, Debug)]
pub(super) struct Variable {
    pub(super) letter: Parameter,
    pub(super) spellings: Vec<String>,
}

impl Variable {
    pub(super) fn read(typed: &str) -> Option<Variable> {
        letters::letter(typed).map(|(letter, spellings)| Variable { letter, spellings })
    }

    /// Of a differential equation, where a current is I.
    pub(super) fn unknown(typed: &str) -> Option<Variable> {
        letters::letter_or_one_of(&["i", "I"], typed)
            .map(|(letter, spellings)| Variable { letter, spellings })
    }

    /// As a symbol that no other letter displaces.
    pub(super) fn symbol(&self) -> String {
        format!("⟦= {}⟧", self.letter.latex)
    }
}

/// A formula with its place in the file.
pub(super) struct Placed {
    pub(super) terms: Terms,
    pub(super) place: Place,
}

/// Reads a source's formulas, and notes what they hold.
pub(super) struct Formulas<'a> {
    letters: &'a Letters,
    /// The variable first, then the source's other letters, and then the problem's.
    spellings: Vec<Vec<String>>,
    used: Vec<usize>,
    pub(super) typed: Typed,
}

/// In which the variable and then `count` further letters are the symbols of their own numbers.
pub(super) fn expander(count: usize, values: &[Scalar]) -> Expander<'_> {
    Expander::new((0..=count).map(Meaning::symbol).collect(), values)
}

/// The symbol, if the shape is just that.
pub(super) fn lone_symbol(shape: &Shape) -> Option<usize> {
    if let [(symbol @ 1.., 1)] = shape.powers[..] { shape.is_algebraic().then_some(symbol) } else { None }
}

pub(super) fn fault(cause: &str, help: &str) -> Option<(String, String)> {
    Some((cause.to_owned(), help.to_owned()))
}

impl<'a> Formulas<'a> {
    /// `variable` has the ways to type symbol 0, if there is one.
    pub(super) fn new(
        reader: &mut Reader,
        node: &Node,
        letters: &'a Letters,
        variable: &[&str],
        others: &[Variable],
    ) -> Option<Formulas<'a>> {
        if others.len() > MOST_VARIABLES {
            return reader.fail(
                node,
                format!("there are {} variables, and the limit is {MOST_VARIABLES}", others.len()),
                "type the matrix itself",
            );
        }
        let own = [variable.iter().map(|&spelling| spelling.to_owned()).collect()]
            .into_iter()
            .chain(others.iter().map(|other| other.spellings.clone()));
        let spellings: Vec<Vec<String>> = own.chain(letters.spellings.iter().cloned()).collect();
        let mut firsts =
            spellings.iter().enumerate().filter_map(|(position, all)| Some((position, all.first()?)));
        if let Some((_, twice)) = firsts
            .find(|(position, first)| spellings[position + 1..].iter().any(|later| later.contains(first)))
        {
            return reader.fail(
                node,
                format!("the letter `{}` has two meanings here", excerpt(twice)),
                "choose another letter for one of them",
            );
        }
        Some(Formulas { letters, spellings, used: Vec::new(), typed: Typed::default() })
    }

    /// The letter at `function` takes an argument.
    pub(super) fn read(
        &mut self,
        reader: &mut Reader,
        node: &Node,
        text: &str,
        function: Option<usize>,
    ) -> Option<Placed> {
        let terms = Terms::read(text, &self.spellings, function)
            .map_or_else(|error| reader.report(node, error), Some)?;
        let own = self.spellings.len() - self.letters.spellings.len();
        for position in (0..self.letters.spellings.len()).filter(|position| terms.has_letter(own + position))
        {
            self.typed.absorb(&self.letters.typed[position]);
            self.used.push(position);
        }
        self.typed.decimals |= terms.has_decimals;
        self.typed.fractions |= terms.has_fractions;
        Some(Placed { terms, place: reader.place(&node.span) })
    }

    /// For a source whose numbers must all be known.
    pub(super) fn refuse_parameters(&self, reader: &mut Reader, key: &Node) -> Option<()> {
        let Some((_, parameter)) =
            self.letters.parameters().find(|(position, _)| self.used.contains(position))
        else {
            return Some(());
        };
        let message =
            format!("`{}` cannot hold the parameter `{}`", key.as_text().unwrap_or_default(), parameter.name);
        reader.fail(key, message, "give the letter a number under `values`")
    }

    /// `derive` gives the matrix, and the source with these values in it.
    pub(super) fn finish<Kind: Source + 'static>(
        self,
        reader: &mut Reader,
        key: &Node,
        derive: impl Fn(&[Scalar]) -> Result<(Matrix, Kind), Diagnostic> + Send + Sync + 'static,
    ) -> Option<Read> {
        let derive = move |values: &[Scalar]| {
            let (matrix, source) = derive(values)?;
            Ok(Instance { values: values.to_vec(), source: Some(Arc::new(source)), ..matrix.into() })
        };
        let cells = self.used.iter().copied().map(Expression::Letter).collect();
        let mut template =
            Template { columns: 1, cells, scale: None, letters: self.letters.clone(), derivation: None };
        let instance: Instance =
            derive(&template.values(&[], |_| 0)).map_or_else(|error| reader.report(key, error), Some)?;
        template.derivation = Some(Derivation(Box::new(derive)));
        let order = instance.matrix.rows();
        Some(Read {
            source: instance.source.clone()?,
            sample: Some(instance.matrix.clone()),
            entry_digits: limits::entry_digits(&instance.matrix),
            numbers: if template.is_drawn() {
                MatrixSource::Valued(template)
            } else {
                MatrixSource::Matrix(instance)
            },
            typed: self.typed,
            order,
            letters_of_entries: vec![self.used; order * order],
            start: None,
            default_find: None,
        })
    }
}

impl Placed {
    pub(super) fn rational(&self, expander: &mut Expander) -> Result<Scalar, Diagnostic> {
        let number = self.terms.number(expander).map_err(|error| error.at(&self.place))?;
        let refusal = || {
            self.place
                .error(format!("{number} is not a rational number"))
                .help("write an integer, a fraction or a decimal")
        };
        if number.is_rational() { Ok(number) } else { Err(refusal()) }
    }
}

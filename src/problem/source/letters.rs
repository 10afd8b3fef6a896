//! Reads `parameters` and `values`, and puts them in place of a matrix's letters.

use super::generate::Dice;
use super::instance::Instance;
use crate::algebra::family::Family;
use crate::algebra::{Matrix, Parameter, Polynomial, Scalar};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::expression::{Evaluator, Expression, Refusal};
use crate::language::Letter;
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::keys::numbers::Typed;
use crate::record::{Figure, Formula};
use crate::working::Cancelled;
use std::sync::Arc;

const MOST_VALUES: i64 = 1_000_000;
/// For a value that no classmate has. After these, two students share one.
const TRIES: usize = 200;
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

#[derive(Debug)]
enum Meaning {
    Parameter,
    Listed(Vec<Scalar>),
    Range { from: Scalar, step: Scalar, count: usize },
}

#[derive(Debug, Default)]
pub(in crate::problem) struct Letters {
    all: Vec<(Parameter, Meaning)>,
    /// The ways to type each.
    pub(in crate::problem) spellings: Vec<Vec<String>>,
}

/// A matrix as it was typed.
#[derive(Debug)]
pub(crate) struct Template {
    pub(in crate::problem) columns: usize,
    /// Row by row.
    pub(in crate::problem) cells: Vec<Expression>,
    pub(in crate::problem) scale: Option<Expression>,
    pub(in crate::problem) letters: Letters,
}

/// Such as `k`, `α`, `alpha` or `a_12`, with every other way to type it.
fn letter(typed: &str) -> Option<(Parameter, Vec<String>)> {
    let plain =
        |c: char| SUBSCRIPTS.chars().zip('0'..).find(|(small, _)| *small == c).map_or(c, |(_, digit)| digit);
    let typed: String =
        typed.trim().trim_matches('$').chars().map(plain).filter(|c| !"_{}".contains(*c)).collect();
    let (base, number) = typed.split_at(typed.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let latex = if base == "i" { base.to_owned() } else { Letter::read(base)?.bare.to_string() };
    let name = Some(latex.trim_start_matches('\\')).filter(|name| *name != "lambda" && number.len() <= 2)?;
    let small: String =
        number.bytes().filter_map(|digit| SUBSCRIPTS.chars().nth(usize::from(digit - b'0'))).collect();
    let ends = if number.is_empty() {
        vec![small]
    } else {
        vec![small, number.to_owned(), format!("_{number}"), format!("_{{{number}}}")]
    };
    // ε and ϵ are one letter, however it is declared.
    let plain = name.trim_start_matches("var");
    let twins = [format!("\\{plain}"), format!("\\var{plain}")]
        .into_iter()
        .filter(|twin| Letter::greek(twin).is_some());
    let bases = [latex.clone()]
        .into_iter()
        .chain(twins)
        .flat_map(|latex| {
            [
                Some(latex.trim_start_matches('\\').to_owned()),
                Letter::greek(&latex).map(String::from),
                Some(latex),
            ]
        })
        .flatten();
    let spellings = bases.flat_map(|base| ends.iter().map(move |end| format!("{base}{end}"))).collect();
    let parameter = Parameter {
        name: format!("{name}{number}"),
        latex: if number.is_empty() { latex.clone() } else { format!("{latex}_{{{number}}}") },
    };
    Some((parameter, spellings))
}

impl Reader<'_> {
    pub(in crate::problem) fn letters(&mut self, fields: &Fields, typed: &mut Typed) -> Option<Letters> {
        let mut declared: Vec<(Node, Meaning)> = fields
            .get("parameters")
            .into_iter()
            .flat_map(Node::comma_separated)
            .map(|node| (node, Meaning::Parameter))
            .collect();
        if let Some(node) = fields.get("values") {
            let Kind::Map(entries) = &node.kind else {
                return self.fail(
                    node,
                    "`values` must give each letter a number",
                    "write `values: {t: 3}` or `values: {t: {from: 1, to: 30}}`",
                );
            };
            for (name, value) in entries.iter().take(Parameter::MOST + 1) {
                declared.push((name.clone(), self.meaning(value, typed)?));
            }
        }
        let mut letters = Letters::default();
        for (node, meaning) in declared {
            let text = self.text(&node, "a letter")?;
            let fault = match letter(text) {
                None => format!("`{}` is not a letter that an entry can hold", excerpt(text)),
                Some((parameter, _)) if letters.all.iter().any(|(known, _)| *known == parameter) => {
                    format!("`{}` is declared twice", excerpt(text))
                }
                _ if letters.all.len() == Parameter::MOST => {
                    format!("there are more letters than the limit of {}", Parameter::MOST)
                }
                Some((parameter, spellings)) => {
                    letters.all.push((parameter, meaning));
                    letters.spellings.push(spellings);
                    continue;
                }
            };
            return self.fail(&node, fault, "declare each once: one Latin or Greek letter but I, λ or π, perhaps with a number, as in `k`, `alpha` or `a_12`");
        }
        Some(letters)
    }

    fn meaning(&mut self, node: &Node, typed: &mut Typed) -> Option<Meaning> {
        let mut numbers = |reader: &mut Self, node: &Node| {
            node.items().iter().filter_map(Node::as_text).for_each(|text| typed.note(text));
            let numbers = reader.numbers(node, "`values`")?;
            if numbers.is_empty() {
                reader.fail(node, "there is no value here", "write a number")
            } else {
                Some(numbers)
            }
        };
        if !matches!(node.kind, Kind::Map(_)) {
            return numbers(self, node).map(Meaning::Listed);
        }
        let fields = self.fields(node, &["from", "to", "step"])?;
        let [from, to, step] =
            ["from", "to", "step"].map(|key| fields.get(key).and_then(|node| numbers(self, node)));
        let (step, help) = (
            step.unwrap_or(vec![Scalar::ONE]),
            "write `{from: 1, to: 30}`, perhaps with a `step`; `to` must be reached within a million steps",
        );
        if let (Some([from]), Some([to]), [step]) = (from.as_deref(), to.as_deref(), &step[..])
            && !step.is_zero()
            && let Some(steps @ 0..MOST_VALUES) = ((to - from) / step).rational().to_i64()
        {
            return Some(Meaning::Range {
                from: from.clone(),
                step: step.clone(),
                count: steps as usize + 1,
            });
        }
        self.fail(node, "this is not a range of values", help)
    }
}

impl Meaning {
    fn count(&self) -> usize {
        match self {
            Meaning::Parameter => 1,
            Meaning::Listed(values) => values.len(),
            Meaning::Range { count, .. } => *count,
        }
    }
}

impl Template {
    pub(in crate::problem) fn is_drawn(&self) -> bool {
        self.letters.all.iter().any(|(_, meaning)| meaning.count() > 1)
    }

    fn uses(&self, position: usize) -> bool {
        self.cells.iter().chain(&self.scale).any(|cell| cell.has_letter(position))
    }

    pub(in crate::problem) fn unused(&self) -> impl Iterator<Item = &str> {
        self.letters
            .all
            .iter()
            .enumerate()
            .filter(|(position, _)| !self.uses(*position))
            .map(|(_, (letter, _))| letter.name.as_str())
    }

    /// For each letter. `choose` picks among so many values.
    pub(in crate::problem) fn values(&self, mut choose: impl FnMut(usize) -> usize) -> Vec<Scalar> {
        let all = self.letters.all.iter().enumerate();
        let free = all
            .clone()
            .filter(|(position, (_, meaning))| matches!(meaning, Meaning::Parameter) && self.uses(*position));
        let parameters: Arc<[Parameter]> = free.map(|(_, (letter, _))| letter.clone()).collect();
        let value = |(_, (letter, meaning)): (usize, &(Parameter, Meaning))| match meaning {
            Meaning::Parameter => parameters
                .iter()
                .position(|used| used == letter)
                .map_or(Scalar::ZERO, |place| Scalar::parameter(&parameters, place)),
            Meaning::Listed(values) => values[choose(values.len())].clone(),
            Meaning::Range { from, step, count } => from + step * Scalar::count(choose(*count)),
        };
        all.map(value).collect()
    }

    /// The error has the position of its cell, unless it is about the scale factor.
    pub(in crate::problem) fn instance(
        &self,
        values: &[Scalar],
    ) -> Result<Instance, (Option<usize>, Refusal)> {
        let mut evaluator = Evaluator::new(values);
        let scale =
            self.scale.as_ref().map(|scale| evaluator.value(scale)).transpose().map_err(|why| (None, why))?;
        let entries = self
            .cells
            .iter()
            .enumerate()
            .map(|(k, cell)| evaluator.value(cell).map_err(|why| (Some(k), why)));
        let entries = entries.collect::<Result<Vec<_>, _>>()?;
        let matrix = Matrix::from_fn(entries.len() / self.columns, self.columns, |i, j| {
            entries[i * self.columns + j].clone()
        });
        let matrix = scale.iter().fold(matrix, |matrix, scale| matrix.scaled(scale));
        Ok(Instance { cancelled: self.cancelled(&matrix, &evaluator.divisors, values), ..matrix.into() })
    }

    fn cancelled(&self, matrix: &Matrix, divisors: &[Scalar], values: &[Scalar]) -> Option<Cancelled> {
        divisors.first()?;
        let left = matrix
            .parameters()
            .map_or(Polynomial::one(), |_| Family::multiplier(matrix).as_fraction()[0].clone());
        let mut denominator = left.clone();
        for divisor in divisors {
            let zeros = divisor.as_fraction()[0].clone();
            let simple = zeros.divided_by(&zeros.gcd(&zeros.derivative())).0;
            denominator = &denominator * &simple.divided_by(&simple.gcd(&denominator)).0;
        }
        (denominator.degree() > left.degree()).then(|| {
            let cells = self.cells.iter().map(|cell| cell.formula(values)).collect();
            let scale = self.scale.as_ref().map(|scale| Formula::empty().group(scale.formula(values)));
            Cancelled {
                as_typed: scale.unwrap_or(Formula::empty()).matrix(Figure::of_formulas(self.columns, cells)),
                denominator,
            }
        })
    }

    /// The first in this student's own sequence that is not `taken`. Stored seeds depend on the order of the draws.
    pub(crate) fn draw(
        &self,
        [seed, student, id]: [&str; 3],
        taken: &dyn Fn(&Matrix) -> bool,
    ) -> Result<Instance, Diagnostic> {
        let (mut dice, mut first) = (Dice::new([seed, student, &format!("{id}\0values")]), None);
        for _ in 0..TRIES {
            let values = self.values(|count| dice.below(count));
            let instance = self.instance(&values).map_err(|(_, why)| {
                let drawn =
                    self.letters.all.iter().zip(&values).filter(|((_, meaning), _)| meaning.count() > 1);
                why.about("").within(
                    &drawn
                        .map(|((letter, _), value)| format!("with {} = {value}", letter.name))
                        .collect::<Vec<_>>()
                        .join(", "),
                )
            })?;
            if !taken(&instance.matrix) {
                return Ok(instance);
            }
            first.get_or_insert(instance);
        }
        Ok(first.expect("there is a first try"))
    }
}

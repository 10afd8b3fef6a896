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

#[derive(Clone, Debug)]
enum Meaning {
    Parameter,
    Listed(Vec<Scalar>),
    Range {
        from: Scalar,
        step: Scalar,
        count: usize,
    },
    /// Its value is that of a part's problem. `first` serves until that is drawn.
    Inherited {
        first: Scalar,
        is_drawn: bool,
    },
}

/// A part has those of its problem first.
#[derive(Clone, Debug, Default)]
pub(in crate::problem) struct Letters {
    all: Vec<(Parameter, Meaning)>,
    /// The ways to type each.
    pub(in crate::problem) spellings: Vec<Vec<String>>,
    /// How the values of each were typed.
    pub(in crate::problem) typed: Vec<Typed>,
    pub(in crate::problem) inherited: usize,
}

/// A matrix as it was typed.
#[derive(Debug)]
pub(crate) struct Template {
    pub(in crate::problem) columns: usize,
    /// Row by row.
    pub(in crate::problem) cells: Vec<Expression>,
    pub(in crate::problem) scale: Option<Expression>,
    pub(in crate::problem) letters: Letters,
    /// If the matrix is worked out from a source's formulas. The cells are then the letters that those have.
    pub(in crate::problem) derivation: Option<Derivation>,
}

type Derive = dyn Fn(&[Scalar]) -> Result<Instance, Diagnostic> + Send + Sync;

/// From the value of each letter.
pub(in crate::problem) struct Derivation(pub(super) Box<Derive>);

impl std::fmt::Debug for Derivation {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("Derivation")
    }
}

/// Such as `k`, `α`, `alpha` or `a_12`, with every other way to type it.
pub(super) fn letter(typed: &str) -> Option<(Parameter, Vec<String>)> {
    letter_or_one_of(&["i"], typed)
}

/// `further` has those that are otherwise not to be had.
pub(super) fn letter_or_one_of(further: &[&str], typed: &str) -> Option<(Parameter, Vec<String>)> {
    let plain =
        |c: char| SUBSCRIPTS.chars().zip('0'..).find(|(small, _)| *small == c).map_or(c, |(_, digit)| digit);
    let typed: String =
        typed.trim().trim_matches('$').chars().map(plain).filter(|c| !"_{}".contains(*c)).collect();
    let (base, number) = typed.split_at(typed.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let latex = if further.contains(&base) { base.to_owned() } else { Letter::read(base)?.bare.to_string() };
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
    pub(in crate::problem) fn letters(&mut self, fields: &Fields, inherited: &Letters) -> Option<Letters> {
        let mut declared: Vec<(Node, Meaning, Typed)> = fields
            .get("parameters")
            .into_iter()
            .flat_map(Node::comma_separated)
            .map(|node| (node, Meaning::Parameter, Typed::default()))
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
                let mut typed = Typed::default();
                declared.push((name.clone(), self.meaning(value, &mut typed)?, typed));
            }
        }
        let mut letters = inherited.clone();
        for (node, meaning, typed) in declared {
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
                    letters.typed.push(typed);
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
            Meaning::Parameter | Meaning::Inherited { .. } => 1,
            Meaning::Listed(values) => values.len(),
            Meaning::Range { count, .. } => *count,
        }
    }
}

impl Letters {
    pub(in crate::problem) fn for_parts(&self) -> Letters {
        let handed_down = |(letter, meaning): &(Parameter, Meaning)| {
            let first = match meaning {
                Meaning::Listed(values) => values[0].clone(),
                Meaning::Range { from, .. } => from.clone(),
                Meaning::Parameter | Meaning::Inherited { .. } => return (letter.clone(), meaning.clone()),
            };
            (letter.clone(), Meaning::Inherited { first, is_drawn: meaning.count() > 1 })
        };
        Letters { all: self.all.iter().map(handed_down).collect(), inherited: self.all.len(), ..self.clone() }
    }

    /// The position and the name of each that is not inherited, and whether it is drawn.
    pub(in crate::problem) fn own(&self) -> impl Iterator<Item = (usize, &str, bool)> {
        let all = self.all.iter().enumerate().skip(self.inherited);
        all.map(|(position, (letter, meaning))| (position, letter.name.as_str(), meaning.count() > 1))
    }

    /// The position and the spellings of each that is no parameter.
    pub(in crate::problem) fn with_values(&self) -> impl Iterator<Item = (usize, &[String])> {
        let all = self.all.iter().zip(&self.spellings).enumerate();
        all.filter(|(_, ((_, meaning), _))| !matches!(meaning, Meaning::Parameter))
            .map(|(position, (_, all))| (position, &all[..]))
    }

    /// Each parameter, with its position.
    pub(in crate::problem) fn parameters(&self) -> impl Iterator<Item = (usize, &Parameter)> {
        let all = self.all.iter().enumerate();
        all.filter(|(_, (_, meaning))| matches!(meaning, Meaning::Parameter))
            .map(|(position, (letter, _))| (position, letter))
    }

    /// A row of its own values, for where no matrix draws them.
    pub(in crate::problem) fn in_a_row(&self) -> Option<Template> {
        let own = self.with_values().filter(|(position, _)| *position >= self.inherited);
        let cells: Vec<_> = own.map(|(position, _)| Expression::Letter(position)).collect();
        (!cells.is_empty()).then(|| Template {
            columns: cells.len(),
            cells,
            scale: None,
            derivation: None,
            letters: self.clone(),
        })
    }
}

impl Template {
    pub(in crate::problem) fn is_drawn(&self) -> bool {
        let is_drawn = |(position, (_, meaning)): (usize, &(Parameter, Meaning))| match meaning {
            Meaning::Inherited { is_drawn, .. } => *is_drawn && self.uses(position),
            own => own.count() > 1,
        };
        self.letters.all.iter().enumerate().any(is_drawn)
    }

    pub(in crate::problem) fn uses(&self, position: usize) -> bool {
        self.cells.iter().chain(&self.scale).any(|cell| cell.has_letter(position))
    }

    /// The positions of the letters that each entry depends on, row by row.
    pub(in crate::problem) fn letters_of_entries(&self) -> Vec<Vec<usize>> {
        let of = |cell| {
            let is_in = |position: &usize| {
                [cell].into_iter().chain(&self.scale).any(|part| part.has_letter(*position))
            };
            (0..self.letters.all.len()).filter(is_in).collect()
        };
        self.cells.iter().filter(|_| !self.letters.all.is_empty()).map(of).collect()
    }

    /// For each letter. `choose` picks among so many values, and `inherited` are those of a part's problem.
    pub(in crate::problem) fn values(
        &self,
        inherited: &[Scalar],
        mut choose: impl FnMut(usize) -> usize,
    ) -> Vec<Scalar> {
        let all = self.letters.all.iter().enumerate();
        let free = all
            .clone()
            .filter(|(position, (_, meaning))| matches!(meaning, Meaning::Parameter) && self.uses(*position));
        let parameters: Arc<[Parameter]> = free.map(|(_, (letter, _))| letter.clone()).collect();
        let value = |(position, (letter, meaning)): (usize, &(Parameter, Meaning))| match meaning {
            Meaning::Parameter => parameters
                .iter()
                .position(|used| used == letter)
                .map_or(Scalar::ZERO, |place| Scalar::parameter(&parameters, place)),
            Meaning::Inherited { first, .. } => inherited.get(position).unwrap_or(first).clone(),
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
        Ok(Instance {
            cancelled: self.cancelled(&matrix, &evaluator.divisors, values),
            values: values.to_vec(),
            ..matrix.into()
        })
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
        inherited: &[Scalar],
        taken: &dyn Fn(&Instance) -> bool,
    ) -> Result<Instance, Diagnostic> {
        let (mut dice, mut first) = (Dice::new([seed, student, &format!("{id}\0values")]), None);
        let has_choice = self.letters.own().any(|(.., is_drawn)| is_drawn);
        for _ in 0..if has_choice { TRIES } else { 1 } {
            let values = self.values(inherited, |count| dice.below(count));
            let instance = match &self.derivation {
                Some(Derivation(derive)) => derive(&values),
                None => self.instance(&values).map_err(|(_, why)| why.about("")),
            };
            let instance = instance.map_err(|error| {
                let drawn = self.letters.all.iter().zip(&values).filter(|((_, meaning), _)| {
                    meaning.count() > 1 || matches!(meaning, Meaning::Inherited { is_drawn: true, .. })
                });
                error.within(
                    &drawn
                        .map(|((letter, _), value)| format!("with {} = {value}", letter.name))
                        .collect::<Vec<_>>()
                        .join(", "),
                )
            })?;
            if !taken(&instance) {
                return Ok(instance);
            }
            first.get_or_insert(instance);
        }
        Ok(first.expect("there is a first try"))
    }
}

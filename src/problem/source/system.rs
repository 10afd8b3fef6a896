//! `system`: linear differential equations of the first order, whose matrix has the coefficients of the unknowns.

use super::formulas::{Formulas, Placed, Variable, expander, fault, lone_symbol};
use super::{Keyed, Read, SourceKind};
use crate::algebra::{Matrix, Scalar};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::expression::{Expansion, Shape, split_outside_brackets};
use crate::language::{QuestionLetters, message};
use crate::method::OptionValue;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;
use crate::record::{Figure, Formula, Recorder};
use crate::result::ODE;
use crate::working::dynamics::forcing;
use crate::working::{Facts, Setting, Source};
use unicode_normalization::UnicodeNormalization;

pub(super) const KIND: SourceKind =
    SourceKind { key: "system", default_find: Some(&[ODE]), takes_letters: true, read };
const EXAMPLE: &str =
    r#"write `system: ["x' = 4x - y + e^t", "y' = 2x + y"]`, and perhaps `"x(0) = 1"` and `"y(0) = 0"`"#;

#[derive(Debug)]
struct System {
    unknowns: Vec<String>,
    letters: QuestionLetters,
    forcing: Vec<Expansion>,
    initial: Option<Vec<Scalar>>,
}

/// One side of an equation, or of an initial condition, with the unknown on its left.
struct Line<'n> {
    node: &'n Node,
    unknown: Variable,
    right: &'n str,
}

/// The name in `x'`, `x'(t)`, `dx/dt`, `ẋ` or `\dot{x}`.
fn derived(left: &str) -> Option<String> {
    let left = ["(t)", "(x)", "(s)"].iter().find_map(|end| left.strip_suffix(end)).unwrap_or(left);
    let left: String = left.nfd().map(|sign| if "′’\u{307}".contains(sign) { '\'' } else { sign }).collect();
    let quotient = left.strip_prefix(r"\frac{").map(|rest| rest.replace("}{", "/").replace('}', ""));
    let quotient =
        quotient.as_deref().unwrap_or(&left).strip_prefix('d').and_then(|rest| rest.split_once("/d"));
    let name = left.strip_prefix(r"\dot").or(quotient.map(|(name, _)| name));
    name.map(str::to_owned).or_else(|| left.contains('\'').then(|| left.replacen('\'', "", 1)))
}

/// Why this is no left side, and what to write.
fn misreading(left: &str) -> (&'static str, &'static str) {
    let is_word = |name: &str| {
        name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphanumeric() || "_{}".contains(c))
    };
    match derived(left) {
        _ if left.contains("''") || left.nfd().any(|sign| "″\u{308}".contains(sign)) => (
            "is a derivative of a higher order",
            "write it as two of the first order, as in `x' = y` and `y' = -4x`",
        ),
        Some(name) if is_word(&name) => (
            "has a name that an unknown cannot have",
            "use one Latin or Greek letter but λ or π, perhaps with a number, as in `x` or `I1`",
        ),
        Some(_) => (
            "is not one derivative alone",
            "solve each equation for its own derivative, as in `x' = -x + 2y`",
        ),
        None => ("is neither one derivative nor a value at 0", EXAMPLE),
    }
}

/// The equations, and the initial conditions.
fn lines<'n>(reader: &mut Reader, items: &'n [Node]) -> Option<[Vec<Line<'n>>; 2]> {
    let [mut equations, mut conditions] = [Vec::new(), Vec::new()];
    for node in items {
        let pieces =
            split_outside_brackets(reader.text(node, "an equation")?, |_, sign| ",;\n".contains(sign));
        for text in pieces
            .into_iter()
            .map(|piece| piece.trim_matches([',', ';', '\n', ' ', '$']))
            .filter(|piece| !piece.is_empty())
        {
            let (left, right) = text.split_once('=').unwrap_or((text, ""));
            let left = left.replace(char::is_whitespace, "");
            match (
                derived(&left).and_then(|name| Variable::unknown(&name)),
                left.strip_suffix("(0)").and_then(Variable::unknown),
            ) {
                (_, Some(unknown)) => conditions.push(Line { node, unknown, right }),
                (Some(unknown), _) => equations.push(Line { node, unknown, right }),
                _ => {
                    let (cause, help) = misreading(&left);
                    return reader.fail(node, format!("`{}` {cause}", excerpt(&left)), help);
                }
            }
        }
    }
    Some([equations, conditions])
}

fn read(reader: &mut Reader, &Keyed { key, value, letters, .. }: &Keyed) -> Option<Read> {
    let [equations, conditions] = lines(reader, value.map_or(&[], Node::items))?;
    if equations.is_empty() {
        return reader.fail(key, "`system` has no equation", EXAMPLE);
    }
    let unknowns: Vec<Variable> = equations.iter().map(|line| line.unknown.clone()).collect();
    let position = |name: &str| unknowns.iter().position(|unknown| unknown.letter.name == name);
    let is_free =
        |name: &str| position(name).is_none() && !letters.spellings.iter().any(|all| all[0] == name);
    let mut texts = value?.items().iter().filter_map(Node::as_text);
    let is_in_x = is_free("x")
        && unknowns.iter().all(|unknown| unknown.letter.name.starts_with('y'))
        && texts.any(|text| text.replace("exp", "").contains('x'));
    let time = if is_in_x {
        "x"
    } else if is_free("t") {
        "t"
    } else {
        "s"
    };

    let mut formulas = Formulas::new(reader, key, letters, &[time], &unknowns)?;
    let mut right_side = |reader: &mut Reader, line: &Line| {
        let spellings = unknowns.iter().flat_map(|unknown| &unknown.spellings);
        let text = spellings.fold(line.right.to_owned(), |text, name| {
            text.replace(&format!("{name}({time})"), &format!("{name} "))
        });
        formulas.read(reader, line.node, &text, None)
    };
    let rates: Vec<Placed> = equations.iter().map(|line| right_side(reader, line)).collect::<Option<_>>()?;
    let mut starts = Vec::new();
    for unknown in unknowns.iter().filter(|_| !conditions.is_empty()) {
        let mut own = conditions.iter().filter(|line| line.unknown.letter == unknown.letter);
        let (Some(line), None, true) = (own.next(), own.next(), conditions.len() == unknowns.len()) else {
            return reader.fail(
                conditions[0].node,
                "each unknown needs just one value at 0",
                "give them all, or none",
            );
        };
        starts.push(right_side(reader, line)?);
    }
    let letters = QuestionLetters {
        reserved: unknowns.iter().map(|unknown| unknown.letter.latex.clone()).collect(),
        time: (time != "t").then(|| time.to_owned()),
        ..QuestionLetters::default()
    };
    let (unknowns, has_start) = (Vec::from_iter(unknowns.iter().map(Variable::symbol)), !starts.is_empty());
    let read = formulas.finish(reader, key, move |values| {
        let (matrix, forcing) = coefficients(&rates, values)?;
        let initial = starts
            .iter()
            .map(|start| start.rational(&mut expander(rates.len(), values)))
            .collect::<Result<_, _>>()?;
        Ok((
            matrix,
            System {
                unknowns: unknowns.clone(),
                letters: letters.clone(),
                forcing,
                initial: has_start.then_some(initial),
            },
        ))
    })?;
    Some(Read { start: has_start.then_some(OptionValue::OfSource), ..read })
}

/// A and f.
fn coefficients(rates: &[Placed], values: &[Scalar]) -> Result<(Matrix, Vec<Expansion>), Diagnostic> {
    let (n, mut rows, mut forcing) = (rates.len(), Vec::new(), Vec::new());
    let mut expander = expander(n, values);
    let is_wrong = |shape: &Shape| match shape.others() {
        [] => forcing::fault(shape),
        _ if lone_symbol(shape).is_some() => None,
        [(_, 1)] => fault(
            "has a coefficient that depends on the time",
            "the coefficients of the unknowns must be constant",
        ),
        _ => fault("is not linear in the unknowns", "each term may have one unknown, to the first power"),
    };
    for Placed { terms, place } in rates {
        if terms.expressions().any(|term| (1..=n).any(|unknown| term.differentiates(unknown))) {
            return Err(place
                .error("a derivative stands on the right")
                .help("solve each equation for its own derivative"));
        }
        let sum = terms.expanded(&mut expander, is_wrong).map_err(|error| error.at(place))?;
        let own = sum.terms().iter().filter(|(shape, _)| shape.others().is_empty()).cloned().collect();
        forcing::admit_coefficients(&own).map_err(|error| error.at(place))?;
        forcing.push(own);
        rows.push(sum);
    }
    Ok((Matrix::from_fn(n, n, |i, j| rows[i].coefficient(&Shape::of_symbol(j + 1))), forcing))
}

impl Source for System {
    fn is_of_first_course(&self) -> bool {
        true
    }

    fn shown(&self, facts: &Facts) -> Vec<Formula> {
        let equation = |(i, unknown): (usize, &String)| {
            let terms = facts
                .matrix
                .row(i)
                .zip(&self.unknowns)
                .map(|(entry, unknown)| (entry.into(), Formula::new(unknown.clone())));
            Formula::defining(format!("{unknown}'"))
                .combination(terms.chain(forcing::terms(&self.forcing[i])))
        };
        let condition =
            |(unknown, value): (&String, &Scalar)| Formula::defining(format!("{unknown}(0)")).value(value);
        let conditions = self.unknowns.iter().zip(self.initial.iter().flatten()).map(condition);
        self.unknowns.iter().enumerate().map(equation).chain(conditions).map(Formula::unrounded).collect()
    }

    fn set_up(&self, facts: &Facts, work: &mut Recorder) {
        let is_forced = self.forcing.iter().any(|term| !term.is_zero());
        let vector = Figure::of_formulas(1, self.unknowns.iter().cloned().map(Formula::new).collect());
        work.heading_message(message!("matrix-form"));
        work.say_message(message!("system-as-matrix", forcing = if is_forced { "some" } else { "none" }));
        let force = is_forced.then(|| Formula::defining("f(⟦t⟧)").matrix(forcing::column(&self.forcing)));
        work.show(
            [Formula::defining("x").matrix(vector), Formula::defining("⟦A⟧").matrix(&facts.matrix)]
                .into_iter()
                .chain(force),
        );
    }

    fn letters(&self) -> QuestionLetters {
        self.letters.clone()
    }

    fn setting(&self) -> Setting<'_> {
        Setting::System { unknowns: &self.unknowns, forcing: &self.forcing }
    }

    fn initial(&self) -> Option<&[Scalar]> {
        self.initial.as_deref()
    }

    fn identity(&self) -> String {
        let forcing: Vec<String> = self.forcing.iter().map(Expansion::identity).collect();
        format!("{} {:?} {forcing:?} {:?}", KIND.key, self.unknowns, self.initial)
    }
}

//! `form`: a quadratic form, whose symmetric matrix has its variables in alphabetical order.

use super::formulas::{Formulas, Variable, expander, fault};
use super::{Keyed, Letters, Read, SourceKind};
use crate::algebra::{Matrix, Scalar};
use crate::expression::{Expansion, Shape};
use crate::language::{QuestionLetters, message};
use crate::problem::input::reader::Reader;
use crate::record::{Figure, Formula, Recorder};
use crate::result::QUADRATIC_FORM;
use crate::working::{Facts, Setting, Source};

pub(super) const KIND: SourceKind =
    SourceKind { key: "form", default_find: Some(&[QUADRATIC_FORM]), takes_letters: true, read };
const EXAMPLE: &str = "write `form: 3x^2 - 4xy + 6y^2`";

#[derive(Debug)]
struct Form {
    variables: Vec<String>,
    letters: QuestionLetters,
    /// In the order of typing.
    terms: Expansion,
}

/// Each Latin letter, with any number after it, that the problem has not declared.
fn variables_in(text: &str, declared: &Letters) -> Vec<Variable> {
    let long_names = declared
        .spellings
        .iter()
        .flatten()
        .filter(|name| name.chars().filter(char::is_ascii_alphabetic).count() > 1);
    let commands = [r"\sqrt", "sqrt", r"\frac", r"\dfrac", r"\tfrac", r"\cdot", r"\left", r"\right"];
    let text = long_names
        .map(String::as_str)
        .chain(commands)
        .fold(text.to_owned(), |text, word| text.replace(word, " "));
    let variable = |(at, _): (usize, &str)| {
        let number = text[at + 1..].chars().take_while(|c| matches!(c, '0'..='9' | '₀'..='₉' | '_' | '{'));
        Variable::read(&text[at..=at].chars().chain(number).collect::<String>())
    };
    let all = text.match_indices(|c: char| c.is_ascii_alphabetic()).filter_map(variable);
    let mut all: Vec<Variable> = all
        .filter(|variable| !declared.spellings.iter().any(|own| own.contains(&variable.spellings[0])))
        .collect();
    all.sort_by_key(|variable| {
        (variable.letter.name[..1].to_lowercase(), variable.letter.name.len(), variable.letter.name.clone())
    });
    all.dedup_by(|a, b| a.letter == b.letter);
    all
}

fn read(reader: &mut Reader, &Keyed { key, value, letters, .. }: &Keyed) -> Option<Read> {
    let node = value.or_else(|| reader.fail(key, "`form` is empty", EXAMPLE))?;
    let text = reader.text(node, "`form`")?;
    let (head, body) = text.split_once('=').unwrap_or(("", text));
    if head.contains(['^', '²', '+']) {
        return reader.fail(
            node,
            "this is an equation, and not a form",
            "write its terms of degree 2 alone; `statement` can give the equation",
        );
    }
    // `q(x, y, z) =` may name a variable that no term has, and `q(x) =` the vector of them.
    let listed = head.split_once('(').map(|(_, listed)| listed).filter(|listed| listed.contains(','));
    let variables = variables_in(&format!("{} {body}", listed.unwrap_or_default()), letters);
    if variables.is_empty() {
        return reader.fail(node, "the form has no variable", EXAMPLE);
    }
    let mut formulas = Formulas::new(reader, node, letters, &[], &variables)?;
    let form = formulas.read(reader, node, body, None)?;
    let reserved = Vec::from_iter(variables.iter().map(|variable| variable.letter.latex.clone()));
    let name = Variable::read(head.split('(').next().unwrap_or(head)).map(|name| name.letter.latex);
    let letters = QuestionLetters {
        form: name.filter(|name| name != "f" && !reserved.contains(name)),
        reserved,
        ..QuestionLetters::default()
    };
    let (n, variables) = (variables.len(), Vec::from_iter(variables.iter().map(Variable::symbol)));
    let is_wrong = |shape: &Shape| match shape.powers[..] {
        [(_, 2)] | [(_, 1), (_, 1)] => None,
        _ => fault(
            "is not of degree 2",
            "a quadratic form has only squares and products of two variables; declare any other letter under `parameters` or `values`",
        ),
    };
    formulas.finish(reader, key, move |values| {
        let terms =
            form.terms.expanded(&mut expander(n, values), is_wrong).map_err(|error| error.at(&form.place))?;
        let entry = |i: usize, j: usize| match i == j {
            true => terms.coefficient(&Shape { powers: vec![(i + 1, 2)], ..Shape::ONE }),
            false => {
                terms.coefficient(&Shape { powers: vec![(i.min(j) + 1, 1), (i.max(j) + 1, 1)], ..Shape::ONE })
                    / Scalar::from(2)
            }
        };
        Ok((
            Matrix::from_fn(n, n, entry),
            Form { variables: variables.clone(), letters: letters.clone(), terms },
        ))
    })
}

impl Source for Form {
    fn is_of_first_course(&self) -> bool {
        true
    }

    fn shown(&self, _: &Facts) -> Vec<Formula> {
        let factor = |&(symbol, power): &(usize, i64)| {
            format!("{}{} ", self.variables[symbol - 1], if power == 2 { "^2" } else { "" })
        };
        let terms = self.terms.terms().iter().map(|(shape, coefficient)| {
            (coefficient.into(), Formula::new(shape.powers.iter().map(factor).collect::<String>()))
        });
        vec![Formula::defining(format!("f({})", self.variables.join("⟦,⟧ "))).combination(terms).unrounded()]
    }

    fn set_up(&self, facts: &Facts, work: &mut Recorder) {
        let vector = Figure::of_formulas(1, self.variables.iter().cloned().map(Formula::new).collect());
        work.heading_message(message!("matrix-form"));
        work.explain(message!("form-coefficients"));
        work.say_message(message!("form-as-matrix"));
        work.show([Formula::defining("x").matrix(vector), Formula::defining("⟦A⟧").matrix(&facts.matrix)]);
    }

    fn letters(&self) -> QuestionLetters {
        self.letters.clone()
    }

    fn setting(&self) -> Setting<'_> {
        Setting::Form { variables: &self.variables }
    }

    fn identity(&self) -> String {
        format!("{} {:?}", KIND.key, self.variables)
    }
}

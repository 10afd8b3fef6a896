//! Digests of all that a key depends on. Lock files hold them, so the texts that are digested must never change.

use crate::algebra::{Matrix, Scalar, Shown};
use crate::method::OptionValue;
use crate::problem::{Fingerprint, Instance, Numbers, Operand, Problem, Request, Subject, Variable, digest};

const DIGITS: usize = 6;

pub(super) fn of(problem: &Problem, numbers: &Numbers) -> Fingerprint {
    Fingerprint {
        numbers: digest(all_numbers(problem, numbers))[..DIGITS].to_owned(),
        question: digest(question(problem))[..DIGITS].to_owned(),
    }
}

fn all_numbers(problem: &Problem, numbers: &Numbers) -> String {
    let is_own =
        problem.subject.as_ref().is_some_and(|subject| !subject.is_of_stem() || subject.draws_start());
    let values =
        problem.variables.iter().filter(|variable| variable.is_in_question).flat_map(Variable::operands);
    let values = values
        .filter_map(|operand| if let Operand::Value(at) = operand { numbers.values.get(*at) } else { None });
    let in_options = problem
        .subject
        .iter()
        .flat_map(|subject| &subject.letters_in_options)
        .filter_map(|at| numbers.values.get(*at));
    let values = values.chain(in_options);
    let own = numbers.instance.iter().filter(|_| is_own).map(of_instance).chain([scalars(values)]);
    own.chain(problem.subproblems.iter().zip(&numbers.subproblems).map(|(part, own)| all_numbers(part, own)))
        .collect()
}

fn of_instance(Instance { matrix, start, source, .. }: &Instance) -> String {
    let rows: Vec<String> = (0..matrix.rows()).map(|i| scalars(matrix.row(i))).collect();
    format!(
        "{}|{}{}",
        rows.join(";"),
        scalars(start),
        source.as_ref().map(|source| source.identity()).unwrap_or_default()
    )
}

/// The author's words count only where the answer is not computed, or where they stand for the matrix.
fn question(problem: &Problem) -> String {
    let texts = &problem.texts;
    let mut question =
        problem.subject.iter().map(|subject| computed(&problem.label, subject)).collect::<String>();
    let is_hidden = problem.subject.as_ref().is_some_and(|subject| subject.is_hidden);
    if is_hidden || problem.leaves().iter().any(|leaf| leaf.computed().is_none()) || texts.is_true_or_false()
    {
        question += &format!("{}|{}", problem.label, words(texts.statement.as_deref().unwrap_or_default()));
    }
    let variables = problem.variables.iter().filter(|variable| variable.is_in_question);
    question.extend(
        variables.map(|variable| format!("|var {}", variable.typed.replace(char::is_whitespace, ""))),
    );
    question.extend(texts.choices.iter().map(|choice| format!("|choice {}", words(choice))));
    question.extend(problem.subproblems.iter().map(|part| format!("|part {}", self::question(part))));
    question
}

fn words(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// As version 1 of the lock file has it.
pub(super) fn of_first_roster<'a>(matrices: impl Iterator<Item = &'a Matrix>) -> String {
    digest(matrices.map(|matrix| scalars(matrix.entries())).collect::<String>())[..8].to_owned()
}

/// Words and layout are left out, and so are the methods that all lead to one answer.
fn computed(label: &str, subject: &Subject) -> String {
    let mut asked: Vec<String> = subject.find.asked.iter().map(request).collect();
    if !subject.find.has_parts() {
        asked.sort();
    }
    asked.extend(subject.find.asks_for_polynomial().then(|| "characteristic-polynomial".to_owned()));
    asked.extend(subject.methods.iter().filter(|method| method.is_iterative()).map(request));
    let source = subject.source.kind();
    format!("{label}|{}|{source}|{}", asked.join(";"), surds(subject.given.iter().map(|given| &given.value)))
}

fn request<Plugin: ?Sized>(request: &Request<Plugin>) -> String {
    let option = |(name, value): &(&str, OptionValue)| {
        let value = match value {
            OptionValue::Flag(false) => return String::new(),
            OptionValue::Flag(true) => "true".to_owned(),
            OptionValue::Choice(choice) => (*choice).to_owned(),
            OptionValue::Vector(numbers) | OptionValue::Numbers(numbers) => scalars(numbers),
            OptionValue::Vectors(vectors) => surds(vectors.iter().flatten()),
            OptionValue::OfSource => "given".to_owned(),
            OptionValue::Formulas(formulas) => formulas.texts.join(",").replace(char::is_whitespace, ""),
            OptionValue::Random => "random".to_owned(),
            OptionValue::Exponents(exponents) => exponents.iter().map(|k| format!("{k} ")).collect(),
            OptionValue::Number(number) => number.to_string(),
            OptionValue::Count(count) => count.to_string(),
        };
        format!(",{name}={value}")
    };
    request.entry.description.name.to_owned() + &request.options.iter().map(option).collect::<String>()
}

fn scalars<'a>(numbers: impl IntoIterator<Item = &'a Scalar>) -> String {
    numbers.into_iter().map(|number| format!("{number} ")).collect()
}

fn surds<'a>(numbers: impl IntoIterator<Item = &'a Shown>) -> String {
    numbers.into_iter().map(Shown::identity).collect()
}

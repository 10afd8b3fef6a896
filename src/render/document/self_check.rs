//! What the question page's checker is given: the matrix that the page shows anyway, and its own words.

use super::templates::object;
use super::{Document, Sheet};
use crate::algebra::{Matrix, Shown};
use crate::language::{Message, message, verbatim};
use crate::problem::Problem;
use crate::record::expression;
use crate::render::format::Format;
use crate::render::format::html::{Html, escape};
use crate::render::format::syntax::Syntax;
use crate::render::format::text::plain_title;
use crate::solve::{Solution, SolvedSubject};
use serde_json::json;
use tera::Value;

/// The script finds the roots while the student waits.
pub(in crate::render) const LARGEST_ORDER: usize = 12;

pub(in crate::render) const PAGE: Document = Document { sheet: Sheet::Questions, format: Format::Html };

/// The subject, if the question shows a square matrix of numbers.
pub(in crate::render) fn subject(solution: &Solution) -> Option<&SolvedSubject> {
    let fits = |matrix: &Matrix| {
        matrix.is_square() && matrix.parameters().is_none() && matrix.rows() <= LARGEST_ORDER
    };
    solution
        .subject
        .as_ref()
        .filter(|subject| !subject.is_of_stem() && subject.visible_matrix().is_some_and(fits))
}

/// For the problem's matrix, and for each part that has its own.
pub(super) fn all(problem: &Problem, solution: &Solution) -> Vec<Value> {
    let solutions = [solution].into_iter().chain(&solution.subproblems);
    problem
        .with_subproblems()
        .zip(solutions)
        .filter_map(|(own, solution)| Some(of(own, subject(solution)?)))
        .collect()
}

/// Whether something is computed from a matrix for which there is no check.
pub(in crate::render) fn is_lacking(solution: &Solution) -> bool {
    let has_own_matrix =
        solution.subject.as_ref().is_some_and(|subject| !subject.is_of_stem() && !subject.is_hidden());
    (has_own_matrix && subject(solution).is_none()) || solution.subproblems.iter().any(is_lacking)
}

fn of(problem: &Problem, subject: &SolvedSubject) -> Value {
    let (matrix, voice) = (subject.matrix(), &problem.voice);
    let plain = |message: Message| plain_title(&voice.worded(&message));
    let holes = |message: Message, names: &[&'static str]| {
        names.iter().fold(message, |message, name| message.with(name, verbatim(&format!("{{{name}}}"))))
    };
    let words = [
        ("eigenvalue", message!("tested-eigenvalue")),
        ("eigenvalues", message!("tested-eigenvalues")),
        ("eigenvector", holes(message!("tested-eigenvector"), &["number"])),
        ("rounded-vector", holes(message!("tested-rounded-vector"), &["number"])),
        ("polynomial", message!("tested-polynomial")),
        ("rounded", message!("tested-rounded")),
        ("negated", message!("tested-negated")),
        ("zero", message!("tested-zero")),
        ("no-eigenvalue", holes(message!("tested-no-eigenvalue"), &["number", "value"])),
        ("no-eigenvector", holes(message!("tested-no-eigenvector"), &["image", "number", "multiple"])),
        ("wrong-constant", holes(message!("tested-wrong-constant"), &["value"])),
        ("wrong-coefficient", holes(message!("tested-wrong-coefficient"), &["power", "value"])),
        ("unread-eigenvalue", message!("test-unread-number")),
        ("unread-vector", message!("test-unread-vector", count = matrix.rows())),
        ("unread-polynomial", message!("test-unread-polynomial")),
    ];
    let row = |row: &Vec<Shown>| row.iter().map(expression::number).collect::<Vec<_>>();
    let setting = json!({
        "matrix": matrix.shown().iter().map(row).collect::<Vec<_>>(),
        "variable": plain(message!("test-variable")),
        "isNegated": subject.is_negated(),
        "point": if voice.notation.decimal_comma { "," } else { "." },
        "words": serde_json::Map::from_iter(words.map(|(name, message)| (name.to_owned(), plain(message).into()))),
    });
    let say = |message: Message| <dyn Syntax>::say(&Html, voice, &message).into();
    let field = |name: &str, label: Message| object([("name", name.into()), ("label", say(label))]);
    let fields = vec![
        field("eigenvalue", message!("test-eigenvalue")),
        field("vector", message!("test-vector")),
        field("polynomial", message!("test-polynomial")),
    ];
    let title = match problem.is_subproblem {
        true => message!("lettered", letter = problem.printed_label(), title = message!("test-title")),
        false => message!("test-title"),
    };
    object([
        ("setting", escape(&setting.to_string()).into()),
        ("title", say(title)),
        ("help", say(message!("test-help"))),
        ("button", say(message!("test-button"))),
        ("fields", fields.into()),
    ])
}

//! Holds each `\var` against its problem, and each letter against the question.

use crate::diagnostic::{Diagnostic, Place, counted};
use crate::language::Voice;
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::keys::settings::{NumberForm, Settings};
use crate::problem::set::Problem;
use crate::problem::source::{Letters, MatrixSource, Read};
use crate::problem::subject::Subject;
use crate::problem::variable::{Names, Operand, Quantity, Variable};

/// A larger matrix would not fit a line.
const LARGEST_ORDER_IN_TEXT: usize = 12;

/// What each `\var` of one problem holds, and where.
pub(super) struct TypedVariables {
    pub(super) all: Vec<(String, Place)>,
    /// So many, the first ones, stand in the question.
    pub(super) in_question: usize,
}

impl Reader<'_> {
    pub(super) fn variables(
        &mut self,
        TypedVariables { all, in_question }: TypedVariables,
        (letters, read): (&Letters, Option<&Read>),
        settings: &Settings,
        voice: &Voice,
    ) -> Vec<Variable> {
        let names = Names { matrix: voice.notation.matrix_letter(), values: letters.with_values().collect() };
        let mut variables = Vec::new();
        for (position, (typed, place)) in all.into_iter().enumerate() {
            let variable = names.read(&typed).map_err(|error| error.at(&place)).and_then(|(quantity, has_decimal)| {
                let mut variable = Variable { typed, quantity, is_in_question: position < in_question, is_decimal: false, place };
                let is_decimal = |operand: &Operand| matches!(operand, Operand::Value(at) if letters.typed[*at].is_in_decimals());
                variable.is_decimal = settings.numbers.is_none_or(|form| form == NumberForm::Auto)
                    && (has_decimal || variable.operands().iter().any(is_decimal));
                admit(&variable, read).map(|()| variable)
            });
            match variable {
                Ok(variable) => variables.push(variable),
                Err(error) => self.errors.push(error.within(self.context.as_deref().unwrap_or_default())),
            }
        }
        variables
    }

    /// Of what is declared or drawn, and never reaches the student. `stem` is the subject of a part's problem.
    pub(super) fn warn_of_unshown(
        &mut self,
        fields: &Fields,
        problem: &Problem,
        letters: &Letters,
        stem: Option<&Subject>,
    ) {
        let stem = stem.or(problem.subject.as_deref());
        let family = || problem.with_subproblems().map(|own| (own, own.subject.as_deref().or(stem)));
        let in_question =
            |own: &'_ Problem| own.variables.iter().filter(|variable| variable.is_in_question).count();
        for (position, name, is_drawn) in letters.own() {
            let names_it = |variable: &Variable| variable.operands().contains(&Operand::Value(position));
            let is_in =
                |subject: &Subject| subject.letters_of_entries.iter().any(|entry| entry.contains(&position));
            let is_in_option = family().any(|(_, subject)| {
                subject.is_some_and(|subject| subject.letters_in_options.contains(&position))
            });
            let is_used = is_in_option
                || family()
                    .any(|(own, subject)| subject.is_some_and(is_in) || own.variables.iter().any(names_it));
            let is_shown = is_in_option
                || family().any(|(own, subject)| {
                    let shows = |variable: &Variable| {
                        names_it(variable)
                            || subject.is_some_and(|subject| reveals(variable, subject, position))
                    };
                    subject.is_some_and(|subject| !subject.is_hidden && is_in(subject))
                        || own.variables[..in_question(own)].iter().any(shows)
                });
            let (message, help) = match () {
                () if !is_used => (
                    format!(r"no entry holds the letter `{name}`, and no `\var` shows it"),
                    "correct the matrix or the text, or do not declare it".to_owned(),
                ),
                () if is_drawn && !is_shown => (
                    format!(
                        "the value of `{name}` is drawn for each student, but the question shows it nowhere"
                    ),
                    format!(r"put `\var{{{name}}}` into the statement"),
                ),
                () => continue,
            };
            if let Some(key) = fields.key("values").or(fields.key("parameters")) {
                self.warn(key, Diagnostic::new(message).help(help));
            }
        }
        let is_generated =
            |subject: &Subject| subject.is_hidden && matches!(subject.numbers, MatrixSource::Generated(_));
        let tells = |own: &Problem| own.variables[..in_question(own)].iter().any(Variable::needs_matrix);
        if let Some(key) =
            fields.key("show-matrix").filter(|_| problem.subject.as_deref().is_some_and(is_generated))
            && !problem.with_subproblems().any(tells)
        {
            let warning =
                Diagnostic::new("the matrix is drawn for each student, but the question shows nothing of it");
            self.warn(
                key,
                warning.help(r"put its numbers into the statement, as in `\var{A[1,2]}` or `\var{trace}`"),
            );
        }
    }
}

/// Whether it shows something of the matrix that depends on the letter in this position.
fn reveals(variable: &Variable, subject: &Subject, position: usize) -> bool {
    let entries = &subject.letters_of_entries;
    let is_in_matrix = entries.iter().any(|entry| entry.contains(&position));
    match &variable.quantity {
        Quantity::Initial => false,
        Quantity::Number(_, operands) => operands.iter().any(|operand| match *operand {
            Operand::Value(_) => false,
            Operand::Entry(i, j) => {
                entries.get(i * subject.columns + j).is_some_and(|entry| entry.contains(&position))
            }
            _ => is_in_matrix,
        }),
        _ => is_in_matrix,
    }
}

/// As far as that can be told before anything is drawn.
fn admit(variable: &Variable, read: Option<&Read>) -> Result<(), Diagnostic> {
    let Some(read) = read.filter(|read| read.source.has_matrix()) else {
        let error = variable.error(
            "needs a matrix, and there is none here",
            "add `matrix:`, or move the text to the part that has it",
        );
        return if variable.needs_matrix() { Err(error) } else { Ok(()) };
    };
    let (rows, columns) = (read.sample.as_ref().map_or(read.order, |matrix| matrix.rows()), read.order);
    let is_outside =
        |operand: &Operand| matches!(*operand, Operand::Entry(i, j) if i >= rows || j >= columns);
    let needs_square = matches!(variable.quantity, Quantity::Polynomial | Quantity::Eigenvector(_))
        || variable
            .operands()
            .iter()
            .any(|operand| !matches!(operand, Operand::Value(_) | Operand::Entry(..)));
    let is_long = !matches!(variable.quantity, Quantity::Number(..));
    match () {
        () if variable.operands().iter().any(is_outside) => {
            let message = format!(
                "is out of range: the matrix has {} and {}",
                counted(rows, "row"),
                counted(columns, "column")
            );
            Err(variable.error(&message, "the row comes first, and both count from 1"))
        }
        () if needs_square && rows != columns => Err(variable.error("needs a square matrix", "remove it")),
        () if is_long && rows.max(columns) > LARGEST_ORDER_IN_TEXT => Err(variable.error(
            &format!("is limited to order {LARGEST_ORDER_IN_TEXT}"),
            "remove it; a line has no room for more",
        )),
        () => Ok(()),
    }
}

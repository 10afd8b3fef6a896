//! One student's answer to one problem, for the marking table.

use super::renderer::Renderer;
use crate::algebra::Eigenvalue;
use crate::language::{Message, message};
use crate::problem::Problem;
use crate::record::{Figure, Formula, Step, Term};
use crate::render::format::text;
use crate::render::layout::{Arena, Line, Setting};
use crate::result::{Answer, Role, Statement, Value};
use crate::solve::Solution;
use crate::working::forms::basis::Basis;
use crate::working::reduction::inverse;
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Facts, Side};

/// In ems.
const CELL_WIDTH: f32 = 10.0;
const LARGEST_ORDER_IN_A_CELL: usize = 5;

pub(in crate::render) struct MarkingCell {
    /// The cell and its height, for each of the renderer's documents.
    pub(in crate::render) cells: Vec<(String, f32)>,
    /// As plain text: what is asked, if `has_own_answer`; the matrix; the eigenvalues; and all other results.
    pub(in crate::render) plain: Vec<String>,
}

impl MarkingCell {
    pub(in crate::render) fn new(renderer: &Renderer, problem: &Problem, solution: &Solution) -> MarkingCell {
        let (facts, voice) = (&solution.facts, &*problem.voice);
        let eigenvalues: Vec<Formula> =
            facts.spectrum.eigenvalues.iter().map(|at| eigenvalue(facts, at)).collect();
        let mut asked: Vec<&Answer> =
            solution.answers.iter().filter(|answer| answer.asked.is_some()).collect();
        asked.sort_by_key(|answer| answer.asked);
        let runs = solution.workings.iter().filter_map(|working| working.findings.iterations.as_ref());
        let estimates = runs.flat_map(|run| run.answer[..run.brief].iter().cloned());
        let mut lead: Vec<Formula> =
            asked.iter().flat_map(|answer| in_brief(facts, &answer.value)).chain(estimates).collect();
        for (exact, decimal) in facts.finer_eigenvalues() {
            lead.iter_mut().for_each(|formula| formula.replace(exact, &decimal));
        }
        let mut rest = eigenvalues
            .iter()
            .zip(&facts.spectrum.eigenvalues)
            .map(|(line, at)| with_vectors(line.clone(), facts, at, &asked))
            .collect::<Vec<_>>();
        rest.extend(
            (rest.is_empty() && problem.find.asks_for_polynomial())
                .then(|| Formula::defining("p(⟦var⟧)").polynomial(&facts.determinant())),
        );
        let arena = Arena::new();
        let setting = Setting::of(problem, &arena);
        let brief: Vec<Line> = lead
            .iter()
            .chain(&rest)
            .map(|line| Line::new(line, setting).with_long_numbers_elided(&arena))
            .collect();
        let flat = |formula: &Formula| text::flat(Line::new(formula, setting).parts());
        let results = solution.summary.iter().flat_map(|step| match step {
            Step::Answer(formulas) => formulas.iter().map(flat).collect(),
            Step::Prose(remark) => vec![text::plain_prose(&voice.words(remark)).replace('\n', " ")],
            // Of the table, the vectors: the rest is in the column of eigenvalues.
            Step::Table { body, .. } => body
                .iter()
                .flatten()
                .flatten()
                .filter(|f| matches!(f.0.last(), Some(Term::Figure(_))))
                .map(flat)
                .collect(),
            _ => Vec::new(),
        });
        MarkingCell {
            cells: renderer
                .documents
                .iter()
                .map(|document| renderer.syntax(document.format).cell(&brief, CELL_WIDTH))
                .collect(),
            plain: [
                has_own_answer(problem).then(|| lead.iter().map(flat).collect::<Vec<_>>().join(" | ")),
                Some(flat(&Formula::defining("⟦A⟧").matrix(Figure::from(&facts.matrix).unrounded()))),
                Some(eigenvalues.iter().map(flat).collect::<Vec<_>>().join(voice.separator())),
                Some(results.collect::<Vec<_>>().join(" | ")),
            ]
            .into_iter()
            .flatten()
            .collect(),
        }
    }
}

/// Whether it asks for more than eigenvalues and eigenvectors, which have their columns anyway.
pub(in crate::render) fn has_own_answer(problem: &Problem) -> bool {
    problem.iterates()
        || problem.voice.notation.has_parameters()
        || problem.find.roles().any(|role| role != Role::Spectral)
}

fn eigenvalue(facts: &Facts, at: &Eigenvalue) -> Formula {
    let line = Formula::defining(eigenvalues::name(at)).with(Term::Exact(at.value.clone()));
    match facts.spectrum.factor_of(at).multiplicity {
        1 => line,
        count => line.symbol(r"\;").words(message!("marking-repeated", count)),
    }
}

/// Followed by its eigenvectors as rows, where they are asked for, short and exact.
fn with_vectors(mut line: Formula, facts: &Facts, at: &Eigenvalue, asked: &[&Answer]) -> Formula {
    for answer in asked.iter().filter(|_| facts.matrix.rows() <= LARGEST_ORDER_IN_A_CELL) {
        let Value::Bases(Side::Right, bases) = &answer.value else { continue };
        let case = Case::new(facts, at, Side::Right, &bases[at.factor]);
        let vectors = case.vectors();
        if vectors.iter().flatten().all(|component| facts.style.rounded(component).is_none()) {
            line =
                vectors.iter().fold(line.symbol(r"\colon"), |line, vector| line.symbol(r"\;").tuple(vector));
        }
    }
    line
}

fn in_brief(facts: &Facts, value: &Value) -> Vec<Formula> {
    let words = |message: &Message| Formula::empty().words(message.clone());
    let matrix = |formula: Formula| {
        (facts.matrix.rows() <= LARGEST_ORDER_IN_A_CELL).then_some(formula).into_iter().collect()
    };
    match value {
        Value::Polynomial(symbol, factors) => vec![
            Formula::defining(symbol.clone()).product(factors.iter().map(|(factor, power)| (factor, *power))),
        ],
        Value::Matrix(symbol, value) => {
            matrix(Formula::defining(symbol.clone()).then(inverse::written(facts, value)))
        }
        Value::Chains(form, chains) => {
            matrix(Formula::defining(*form).matrix(Basis { facts, chains }.form_figure()))
        }
        Value::Absent(.., word) => vec![words(word)],
        Value::Stated(Statement { brief: (word, formulas), .. }) => {
            word.iter().map(words).chain(formulas.iter().cloned()).collect()
        }
        Value::Spectrum | Value::Bases(..) | Value::Truth(_) => Vec::new(),
    }
}

//! record.json: every result and every step, for programs.

use super::{Sink, mark};
use crate::algebra::{Decimal, Matrix, Polynomial, Shown, Vector};
use crate::language::Voice;
use crate::problem::{Problem, ProblemSet, Request, Variant};
use crate::record::{Cells, Fence, Figure, Formula, Operator, Step, Term};
use crate::solve::{Solution, Working};
use crate::working::{Find, Side};
use serde_json::{Value, json};

const VERSION: u32 = 1;

/// From problems that `problem` has written; one on each line.
pub(super) fn record<'a>(
    set: &ProblemSet,
    variant: Option<&Variant>,
    problems: impl Iterator<Item = &'a str>,
    out: &mut dyn Sink,
) {
    let mut head = json!({"version": VERSION, "generator": mark::text(variant), "title": set.title});
    if let Some(variant) = variant {
        head["variant"] = variant.name.as_str().into();
    }
    let mut head = head.to_string();
    open_list(&mut head, "problems");
    out.put(head.as_bytes());
    for (position, problem) in problems.enumerate() {
        out.put(if position > 0 { b",\n" } else { b"\n" });
        out.put(problem.as_bytes());
    }
    out.put(b"\n]}\n");
}

pub(super) fn problem(problem: &Problem, solution: &Solution) -> String {
    let Solution { facts, results, .. } = solution;
    let mut record = json!({"id": problem.id, "digits": problem.style.digits, "matrix": matrix(&facts.matrix), "charpoly": polynomial(&facts.polynomial)});
    if facts.find.iter().any(|asked| !matches!(asked, Find::Inverse | Find::MinimalPolynomial)) {
        record["factors"] =
            (0..facts.spectrum.factors.len()).map(|position| factor(solution, position)).collect();
    }
    if let Some(minimal) = &results.minimal_polynomial {
        record["minimal_polynomial"] = polynomial(minimal);
    }
    if facts.wants(Find::Inverse) {
        record["inverse"] = results.inverse.as_ref().map_or(Value::Null, matrix);
    }
    if facts.wants(Find::Diagonalization) {
        record["diagonalizable"] = facts.spectrum.factors.iter().all(|factor| factor.index() == 1).into();
    }
    if !problem.skipped.is_empty() {
        record["skipped_methods"] = problem.skipped.iter().map(|entry| entry.description.name).collect();
    }
    let mut out = record.to_string();
    open_list(&mut out, "methods");
    for (position, (request, working)) in problem.methods.iter().zip(&solution.workings).enumerate() {
        out.push_str(if position > 0 { "," } else { "" });
        out.push_str(&method(request, working, solution).to_string());
        push_steps(&mut out, "steps", &working.steps, &problem.voice);
    }
    out.push_str("]}");
    push_steps(&mut out, "derived_steps", &solution.derived, &problem.voice);
    out
}

/// Reopens the object just written, and starts a list in it.
fn open_list(out: &mut String, key: &str) {
    out.pop();
    out.extend([",\"", key, "\":["]);
}

/// One step at a time: as a tree of values, a large working would take ten times its own size.
fn push_steps(out: &mut String, key: &str, steps: &[Step], voice: &Voice) {
    open_list(out, key);
    for (position, one) in steps.iter().enumerate() {
        out.extend([if position > 0 { "," } else { "" }, &step(one, voice).to_string()]);
    }
    out.push_str("]}");
}

fn factor(solution: &Solution, position: usize) -> Value {
    let Solution { facts, results, .. } = solution;
    let factor = &facts.spectrum.factors[position];
    let roots = facts
        .spectrum
        .eigenvalues
        .iter()
        .filter(|at| at.factor == position)
        .map(|at| decimals(&at.decimals.0, &at.decimals.1));
    let mut entry = json!({"polynomial": polynomial(factor.polynomial()), "multiplicity": factor.multiplicity, "roots": roots.collect::<Value>()});
    for side in facts.sides().filter(|side| {
        *side == Side::Left
            || facts.find.iter().any(|asked| matches!(asked, Find::Eigenvectors | Find::Diagonalization))
    }) {
        let basis = results.bases(side)[position]
            .iter()
            .map(|found| vector(&Polynomial::primitive_vector(found.clone())));
        entry[if side == Side::Left { "left_eigenvectors" } else { "eigenvectors" }] = basis.collect();
    }
    if facts.wants(Find::JordanForm) {
        entry["chains"] = results.chains[position]
            .iter()
            .map(|chain| Polynomial::primitive_together(chain).iter().map(vector).collect::<Value>())
            .collect();
    }
    entry
}

fn method(request: &Request, working: &Working, solution: &Solution) -> Value {
    let found = |(factor, side, found): &(usize, Side, Vector)| {
        let side = if *side == Side::Left { "left" } else { "right" };
        json!({"polynomial": polynomial(solution.facts.spectrum.factors[*factor].polynomial()), "side": side, "vector": vector(found)})
    };
    let findings = &working.findings;
    json!({"method": request.entry.description.name, "charpoly": polynomial(&findings.polynomial), "vectors": findings.vectors.iter().map(found).collect::<Value>()})
}

fn rational(value: &impl ToString) -> Value {
    value.to_string().into()
}

fn polynomial(polynomial: &Polynomial) -> Value {
    if polynomial.is_zero() { json!(["0"]) } else { polynomial.highest_first().map(rational).collect() }
}

fn vector(vector: &Vector) -> Value {
    vector.iter().map(polynomial).collect()
}

fn matrix(matrix: &Matrix) -> Value {
    (0..matrix.rows()).map(|i| matrix.row(i).map(rational).collect::<Value>()).collect()
}

fn decimals(real: &Decimal, imaginary: &Decimal) -> Value {
    object([("re", real.to_string().into()), ("im", imaginary.to_string().into())])
}

/// Unlike `json!`, it moves its values and does not copy them.
fn object<const N: usize>(entries: [(&str, Value); N]) -> Value {
    entries.into_iter().collect()
}

fn number(number: &Shown) -> Value {
    match number {
        Shown::Rational(value) => rational(value),
        Shown::Surd(surd) => object([
            ("rational", rational(&surd.rational)),
            ("coefficient", rational(&surd.coefficient)),
            ("radicand", rational(&surd.radicand)),
        ]),
        Shown::Real(value) => decimals(value, &Decimal::ZERO),
        Shown::Complex(real, imaginary) => decimals(real, imaginary),
    }
}

fn numbers(numbers: &[Shown]) -> Value {
    numbers.iter().map(number).collect()
}

fn step(step: &Step, voice: &Voice) -> Value {
    let all = |formulas: &Vec<Formula>| formulas.iter().map(|line| formula(line, voice)).collect::<Value>();
    let (kind, key, value) = match step {
        Step::Heading(text) => ("heading", "text", (*voice.words(text)).into()),
        Step::Prose(text) => ("prose", "text", (*voice.words(text)).into()),
        Step::Check(text) => ("check", "text", (*voice.words(text)).into()),
        Step::Case(case) => ("case", "formulas", [formula(case, voice)].into()),
        Step::Formulas(formulas) => ("formulas", "formulas", all(formulas)),
        Step::Answer(formulas) => ("answer", "formulas", all(formulas)),
        Step::Division { at, lines } => {
            let pass = |(products, sums): &(Vec<Shown>, Vec<Shown>)| {
                object([("products", numbers(products)), ("sums", numbers(sums))])
            };
            let lines = lines.iter().map(|line| {
                object([
                    ("coefficients", numbers(&line.coefficients)),
                    ("passes", line.passes.iter().map(pass).collect()),
                ])
            });
            return object([("kind", "division".into()), ("at", number(at)), ("lines", lines.collect())]);
        }
        Step::Table { header, body } => {
            let body = body.iter().map(|row| row.iter().map(all).collect::<Value>());
            return object([
                ("kind", "table".into()),
                ("header", header.iter().map(|title| voice.words(title).to_string()).collect()),
                ("body", body.collect()),
            ]);
        }
    };
    object([("kind", kind.into()), (key, value)])
}

fn formula(line: &Formula, voice: &Voice) -> Value {
    line.0.iter().map(|one| term(one, voice)).collect()
}

fn term(term: &Term, voice: &Voice) -> Value {
    let (key, value) = match term {
        Term::Symbol(latex) => ("symbol", voice.symbol(latex).as_str().into()),
        Term::Operator(operator) => ("operator", operator_name(*operator).into()),
        Term::Value(value) | Term::Exact(value) | Term::Multiplicand(value) => ("number", number(value)),
        Term::Addend(value) => ("addend", number(value)),
        Term::Combination(terms) => (
            "sum",
            terms
                .iter()
                .map(|(c, rest)| object([("coefficient", number(c)), ("times", formula(rest, voice))]))
                .collect(),
        ),
        Term::Polynomial(value, variable) => {
            return object([
                ("polynomial", polynomial(value)),
                ("variable", voice.symbol(variable).as_str().into()),
            ]);
        }
        Term::Group(inner, power) => {
            return object([("group", formula(inner, voice)), ("power", (*power).into())]);
        }
        Term::Fraction(top, bottom) => ("fraction", [formula(top, voice), formula(bottom, voice)].into()),
        Term::SquareRoot(inner) => ("root", formula(inner, voice)),
        Term::Figure(value) => return figure(value, voice),
    };
    object([(key, value)])
}

fn operator_name(operator: Operator) -> &'static str {
    match operator {
        Operator::Equals => "=",
        Operator::Plus => "+",
        Operator::Minus => "-",
        Operator::PlusOrMinus => "±",
        Operator::Times => "*",
        Operator::Becomes => "->",
        Operator::Colon => ":",
    }
}

fn figure(figure: &Figure, voice: &Voice) -> Value {
    let mut entry = object([match &figure.cells {
        Cells::Numbers(cells) => {
            let key = if cells.iter().all(|cell| cell.as_rational().is_some()) { "rows" } else { "values" };
            (key, cells.chunks(figure.columns).map(numbers).collect())
        }
        Cells::Formulas(cells) => (
            "cells",
            cells
                .chunks(figure.columns)
                .map(|row| row.iter().map(|line| formula(line, voice)).collect::<Value>())
                .collect(),
        ),
    }]);
    let marks = [
        ("determinant", (figure.fence == Fence::Bars).then_some(Value::Bool(true))),
        (
            "check_column",
            (!figure.check_column.is_empty()).then(|| figure.check_column.iter().map(rational).collect()),
        ),
        ("pivot", figure.pivot.map(|(row, column)| [row, column].into())),
        ("row_rules", (!figure.row_rules.is_empty()).then(|| figure.row_rules.clone().into())),
        ("column_rules", (!figure.column_rules.is_empty()).then(|| figure.column_rules.clone().into())),
    ];
    for (key, value) in marks {
        if let Some(value) = value {
            entry[key] = value;
        }
    }
    entry
}

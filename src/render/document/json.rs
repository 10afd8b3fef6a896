//! record.json: every result and every step, for programs.

use super::signature;
use crate::algebra::{Decimal, Shown};
use crate::language::Voice;
use crate::problem::{Problem, ProblemSet, Variant};
use crate::record::json::{decimals, object, polynomial, rational};
use crate::record::{Cells, Fence, Figure, Formula, Operator, Step, Term, expression, latex};
use crate::render::layout::as_text;
use crate::render::sink::Sink;
use crate::solve::{Record, Solution};
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;
use serde_json::{Map, Value};
use std::io;

const VERSION: u32 = 1;

#[derive(Serialize)]
struct SetRecord<'a> {
    version: u32,
    generator: String,
    title: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<&'a str>,
    problems: Vec<&'a RawValue>,
}

#[derive(Serialize)]
struct ProblemRecord<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<&'a str>,
    id: &'a str,
    #[serde(flatten)]
    subject: SubjectRecord<'a>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    parts: Vec<ProblemRecord<'a>>,
}

#[derive(Serialize)]
struct SubjectRecord<'a> {
    #[serde(flatten)]
    values: Map<String, Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    setup_steps: Option<Steps<'a>>,
    methods: Vec<MethodRecord<'a>>,
    derived_steps: Steps<'a>,
}

#[derive(Serialize)]
struct MethodRecord<'a> {
    #[serde(flatten)]
    values: Map<String, Value>,
    steps: Steps<'a>,
}

/// Written one at a time: as a tree of values, a large working would take ten times its own size.
struct Steps<'a>(Vec<&'a Step>, &'a Voice);

impl Serialize for Steps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().flat_map(|one| match step(one, self.1) {
            Value::Array(aside) => aside,
            step => vec![step],
        }))
    }
}

/// The problems are already written, so theirs is the only list that it meets.
struct ProblemOnEachLine;

impl serde_json::ser::Formatter for ProblemOnEachLine {
    fn begin_array_value<W: ?Sized + io::Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"\n" } else { b",\n" })
    }

    fn end_array<W: ?Sized + io::Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b"\n]")
    }
}

/// Serde fails only on a key that is not text, or on a failed write, and a `Sink` keeps its own failures.
const INFALLIBLE: &str = "a record has only text for keys";

pub(in crate::render) fn record(
    set: &ProblemSet,
    variant: Option<&Variant>,
    problems: Vec<&RawValue>,
    out: &mut dyn Sink,
) {
    let variant = variant.filter(|variant| !variant.is_unlisted());
    let (generator, variant) = (signature::text(variant), variant.map(|variant| variant.name.as_str()));
    let record = SetRecord { version: VERSION, generator, title: &set.title, variant, problems };
    record
        .serialize(&mut serde_json::Serializer::with_formatter(&mut *out, ProblemOnEachLine))
        .expect(INFALLIBLE);
    out.put(b"\n");
}

pub(in crate::render) fn problem(problem: &Problem, solution: &Solution) -> Box<RawValue> {
    serde_json::value::to_raw_value(&problem_record(problem, solution)).expect(INFALLIBLE)
}

fn problem_record<'a>(problem: &'a Problem, solution: &'a Solution) -> ProblemRecord<'a> {
    let record = solution.subject.as_ref().map_or_else(Record::without_matrix, |subject| subject.record());
    let parts = problem.subproblems.iter().zip(&solution.subproblems);
    ProblemRecord {
        label: problem.is_subproblem.then_some(&problem.label),
        id: &problem.id,
        subject: subject_record(record, &problem.voice),
        parts: parts.map(|(part, solution)| problem_record(part, solution)).collect(),
    }
}

fn subject_record<'a>(
    Record { values, setup, methods, derived }: Record<'a>,
    voice: &'a Voice,
) -> SubjectRecord<'a> {
    let steps = |steps: &'a [Step]| Steps(steps.iter().collect(), voice);
    SubjectRecord {
        values,
        setup_steps: (!setup.is_empty()).then(|| steps(setup)),
        methods: methods
            .into_iter()
            .map(|(values, own)| MethodRecord { values, steps: steps(own) })
            .collect(),
        derived_steps: Steps(derived, voice),
    }
}

fn number(number: &Shown) -> Value {
    match number {
        Shown::Rational(value) => rational(value),
        Shown::Surd(surd) => object([
            ("rational", rational(&surd.rational)),
            ("coefficient", rational(&surd.coefficient)),
            ("radicand", rational(&surd.radicand)),
        ]),
        Shown::General(_) => object([("expression", expression::number(number).into())]),
        Shown::Real(value) => decimals(value, &Decimal::ZERO),
        Shown::Complex(parts) => decimals(&parts[0], &parts[1]),
    }
}

fn numbers(numbers: &[Shown]) -> Value {
    numbers.iter().map(number).collect()
}

fn step(step: &Step, voice: &Voice) -> Value {
    let all = |formulas: &[Formula]| formulas.iter().map(|line| formula(line, voice)).collect::<Value>();
    let (kind, key, value) = match step {
        Step::Heading(text) => ("heading", "text", (*voice.words(text)).into()),
        Step::Prose(text) => ("prose", "text", (*voice.words(text)).into()),
        Step::Check(text) => ("check", "text", (*voice.words(text)).into()),
        Step::Case(case) => ("case", "formulas", [formula(case, voice)].into()),
        Step::Explanation(text, _) => ("prose", "text", (*voice.worded(text)).into()),
        Step::Conclusion(paragraphs) => {
            return paragraphs.iter().flatten().map(|inner| self::step(inner, voice)).collect();
        }
        Step::Formulas(formulas) | Step::Evidence(formulas) => ("formulas", "formulas", all(formulas)),
        Step::Answer(formulas) => ("answer", "formulas", all(formulas)),
        Step::Division { at, lines, .. } => {
            let pass = |(products, sums): (&[Shown], &[Shown])| {
                object([("products", numbers(products)), ("sums", numbers(sums))])
            };
            let lines = lines.iter().map(|line| {
                object([
                    ("coefficients", numbers(line.coefficients())),
                    ("passes", line.passes().map(pass).collect()),
                ])
            });
            return object([("kind", "division".into()), ("at", number(at)), ("lines", lines.collect())]);
        }
        Step::Aside(other, steps) => {
            let voice = other.voice(voice);
            return steps.iter().map(|inner| self::step(inner, &voice)).collect();
        }
        Step::Picture(picture) => {
            let [description, caption] =
                [&picture.description, &picture.caption].map(|words| (*voice.worded(words)).into());
            return object([("kind", "picture".into()), ("description", description), ("caption", caption)]);
        }
        Step::Table { header, body } => {
            let body = body.iter().map(|row| row.iter().map(|cell| all(cell)).collect::<Value>());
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
    // What only guides the display is no term, or is the terms inside it.
    let terms = line.0.iter().flat_map(|one| match term(one, voice) {
        Value::Array(inner) => inner,
        term => vec![term],
    });
    terms.collect()
}

fn term(term: &Term, voice: &Voice) -> Value {
    let (key, value) = match term {
        Term::Symbol(latex) => ("symbol", voice.symbol(latex).as_str().into()),
        Term::Radical(index, value) => ("symbol", format!(r"\sqrt[{index}]{{{}}}", latex(value)).into()),
        Term::Call(function, argument) => {
            return object([
                ("function", function.name().into()),
                ("group", formula(argument, voice)),
                ("power", 1.into()),
            ]);
        }
        Term::Unrounded(inner) | Term::Apart(inner) | Term::Restated(inner, _) => {
            return formula(inner, voice);
        }
        Term::Words(words) => ("symbol", as_text(&voice.worded(words)).into()),
        Term::Named(symbol, _) => ("symbol", voice.symbol(symbol).as_str().into()),
        Term::Raised(base, exponent) => {
            return object([("base", number(base)), ("exponent", formula(exponent, voice))]);
        }
        Term::Decimals | Term::Tabulated => return Value::Array(Vec::new()),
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
        Term::Fraction(parts) => ("fraction", parts.iter().map(|part| formula(part, voice)).collect()),
        Term::SquareRoot(inner) => ("root", formula(inner, voice)),
        Term::Operations(lines, sign) => {
            let lines = lines.iter().map(|line| formula(line, voice)).collect();
            return object([("operator", operator_name(*sign).into()), ("operations", lines)]);
        }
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
        Operator::Differs => "!=",
        Operator::AtMost => "<=",
        Operator::Less => "<",
        Operator::Greater => ">",
    }
}

fn figure(figure: &Figure, voice: &Voice) -> Value {
    let mut entry = object([match &figure.cells {
        Cells::Integers(cells) => {
            let row = |row: &[i64]| {
                row.iter().map(|&word| number(&Shown::Rational(word.into()))).collect::<Value>()
            };
            ("rows", cells.chunks(figure.columns).map(row).collect())
        }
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

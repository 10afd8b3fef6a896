//! A subject's entry in record.json. Its steps are left for the renderer to word.

use super::worked::{Worked, Working};
use crate::record::Step;
use crate::record::json::{matrix, object, polynomial, vector};
use crate::result::json;
use crate::working::{Eigenvector, Side};
use serde_json::{Map, Value};

pub(crate) struct Record<'a> {
    /// All that stands before the steps.
    pub(crate) values: Map<String, Value>,
    pub(crate) setup: &'a [Step],
    /// For each, what stands before its steps, and those.
    pub(crate) methods: Vec<(Map<String, Value>, &'a [Step])>,
    pub(crate) derived: Vec<&'a Step>,
}

impl Record<'_> {
    /// It has the lists that programs walk through, and they are empty.
    pub(crate) fn without_matrix() -> Self {
        let values = Map::from_iter([("results".to_owned(), Map::new().into())]);
        Record { values, setup: &[], methods: Vec::new(), derived: Vec::new() }
    }
}

/// The steps are those of the page, and the values those of the working `in_digits`.
pub(super) fn of<'a>(worked: &'a Worked, in_digits: &Worked) -> Record<'a> {
    let Worked { subject, facts, .. } = worked;
    let (mut values, has_matrix) =
        (Map::from_iter([("digits".to_owned(), subject.digits.into())]), subject.source.has_matrix());
    values.extend(has_matrix.then(|| ("matrix".to_owned(), matrix(&facts.matrix))));
    values.extend(
        (facts.is_classic() && has_matrix).then(|| ("charpoly".to_owned(), polynomial(&facts.polynomial))),
    );
    if facts.matrix.is_rational() {
        values.extend(json::classic(&in_digits.facts, &in_digits.answers));
    }
    values.insert("results".to_owned(), json::results(&in_digits.facts, &in_digits.answers).into());
    if !subject.skipped.is_empty() {
        values.insert(
            "skipped_methods".to_owned(),
            subject.skipped.iter().map(|entry| entry.description.name).collect(),
        );
    }
    let found = |Eigenvector { factor, side, vector: found, .. }: &Eigenvector| {
        let side = if *side == Side::Left { "left" } else { "right" };
        let factor = polynomial(facts.spectrum.factors[*factor].polynomial());
        object([("polynomial", factor), ("side", side.into()), ("vector", vector(found))])
    };
    let mut methods = Vec::new();
    for (request, (Working { steps, findings }, in_digits)) in
        subject.methods.iter().zip(worked.workings.iter().zip(&in_digits.workings))
    {
        let own = match &in_digits.findings.iterations {
            Some(run) => json::of_iterations(&request.options, run),
            None if !facts.matrix.is_rational() => Value::Null,
            None => object([
                ("charpoly", polynomial(&findings.polynomial)),
                ("vectors", findings.vectors.iter().map(found).collect()),
            ]),
        };
        let mut values = Map::from_iter([("method".to_owned(), request.entry.description.name.into())]);
        if let Value::Object(own) = own {
            values.extend(own);
        }
        methods.push((values, &steps[..]));
    }
    Record {
        values,
        setup: &worked.setup,
        methods,
        derived: worked.derived.iter().flat_map(|derived| &derived.steps[..]).collect(),
    }
}

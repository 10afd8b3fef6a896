//! Whether given vectors are eigenvectors, by multiplying out.

use super::{
    Answer, Datum, DatumNumbers, Goal, Known, Question, QuizForm, Recorded, Role, Sentence, StatedAnswer,
};
use crate::algebra::{Matrix, Shown};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::method::{Description, OptionKind, OptionValue, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Operator, Recorder};
use crate::working::MethodError;

pub(super) struct Verify;

fn vectors<'a>(task: &'a Task) -> &'a [Vec<Shown>] {
    if let Some(OptionValue::Vectors(vectors)) = task.option("vectors") { vectors } else { &[] }
}

fn name(position: usize) -> String {
    format!("u_{{{}}}", position + 1)
}

fn asked(task: &Task) -> Sentence {
    let named = vectors(task)
        .iter()
        .enumerate()
        .map(|(k, vector)| Formula::defining(name(k)).transposed_tuple(vector));
    Sentence::with(message!("ask-verify", count = vectors(task).len()), "vectors", named)
}

impl Goal for Verify {
    fn describe(&self) -> Description {
        Description::named("verify").option("vectors", "the vectors to test", OptionKind::Vectors)
    }

    fn role(&self) -> Role {
        Role::Direct
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        let missing = || {
            Diagnostic::new("`verify` has no vectors to test")
                .help("write `verify: {vectors: [[1, 2], [0, 1]]}`")
        };
        if vectors(task).is_empty() { Err(missing()) } else { Ok(()) }
    }

    fn question(&self, task: &Task) -> Question {
        asked(task).into()
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        vec![Datum { sentence: asked(task), numbers: DatumNumbers::Vectors(vectors(task).to_vec()) }]
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.note(message!("quiz-verify", word = message!("quiz-none")));
        for (position, verdict) in entry.items().iter().enumerate() {
            form.numbers(&format!("⟦λ⟧({})", name(position)), verdict.field("eigenvalue"));
        }
    }

    fn work(&self, task: &Task, _: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        work.heading_message(message!("verify"));
        work.explain(message!("verify-rule"));
        let test = |(k, vector): (usize, &Vec<Shown>)| test(work, task.matrix(), &name(k), vector);
        let values: Vec<Option<Shown>> = vectors(task)
            .iter()
            .enumerate()
            .map(test)
            .collect::<Option<_>>()
            .ok_or_else(|| MethodError::new("a vector has two different roots"))?;
        let verdict = |(k, value): (usize, &Option<Shown>)| {
            let start = Formula::new(format!("⟦A⟧ {}", name(k)));
            match value {
                _ if vectors(task)[k].iter().all(Shown::is_zero) => Formula::defining(name(k)).count(0),
                Some(value) => start.equals().combination([(value.clone(), Formula::new(name(k)))]),
                None => start.operator(Operator::Differs).symbol(format!("⟦λ⟧ {}", name(k))),
            }
        };
        let formulas: Vec<Formula> = values.iter().enumerate().map(verdict).collect();
        let names: Vec<String> =
            (0..values.len()).filter(|&k| values[k].is_some()).map(|k| format!("${}$", name(k))).collect();
        let entry = |(vector, value): (&Vec<Shown>, Option<Shown>)| {
            Recorded::fields([("vector", vector.clone().into()), ("eigenvalue", value.into())])
        };
        Ok(StatedAnswer {
            statement: vec![
                message!("verify-answer", count = names.len(), names = names.join(", ")).into(),
                Step::formulas(formulas.clone()),
            ],
            brief: (None, formulas),
            entry: Recorded::List(vectors(task).iter().zip(values).map(entry).collect()),
        }
        .alone("verify"))
    }
}

/// The vector's eigenvalue, if it has one.
fn test(work: &mut Recorder, a: &Matrix, name: &str, vector: &[Shown]) -> Option<Option<Shown>> {
    let Some(lead) = vector.iter().position(|component| !component.is_zero()) else {
        work.say_message(message!("verify-zero", name = name.to_owned()));
        return Some(None);
    };
    let image: Vec<Shown> =
        (0..a.rows()).map(|i| Shown::dot(a.row(i).map(Shown::from).zip(vector))).collect::<Option<_>>()?;
    let value = image[lead].over(&vector[lead])?;
    let multiple: Vec<Shown> =
        vector.iter().map(|component| value.times(component)).collect::<Option<_>>()?;
    let column = |vector: &[Shown]| Figure::column(vector.to_vec());
    let line = Formula::defining(format!("⟦A⟧ {name}"))
        .matrix(a)
        .matrix(column(vector))
        .equals()
        .matrix(column(&image));
    let Some(wrong) = (0..image.len()).find(|&i| image[i] != multiple[i]) else {
        work.show([line.equals().factor(value.clone()).matrix(column(vector))]);
        return Some(Some(value));
    };
    work.show([line]);
    work.say_message(message!("verify-fails", first = lead + 1, second = wrong + 1));
    let product = Formula::empty()
        .factor(value.clone())
        .times()
        .factor(vector[wrong].clone())
        .equals()
        .value(multiple[wrong].clone());
    work.show([
        Formula::defining("⟦λ⟧").value(value),
        product.operator(Operator::Differs).value(image[wrong].clone()),
    ]);
    Some(None)
}

//! e^{At} in closed form, and at given times.

use super::Expected;
use super::expected::{judge_function_or_own, judge_value, test_times};
use super::parametric::{Discussion, Generic, Interest, closed_form};
use super::{
    Answer, Datum, DatumNumbers, Goal, Known, LARGEST_CLOSED_FORM, NEEDS_EIGENVECTORS, Need, Question,
    Recorded, Sentence, StatedAnswer,
};
use crate::algebra::Eigenvalue;
use crate::algebra::{Matrix, Scalar};
use crate::diagnostic::Diagnostic;
use crate::judging::{Attempt, Column, Judgement, Review, Variable};
use crate::language::message;
use crate::method::EntryKind;
use crate::method::{Description, OptionKind, OptionValue, Task};
use crate::record::{Figure, Formula, Function, Recorder, Step};
use crate::working::MethodError;
use crate::working::dynamics::evolution::{self};
use crate::working::dynamics::functions::Time;
use crate::working::dynamics::modes::Modes;
use crate::working::dynamics::shortcut::Shortcut;
use crate::working::forms::basis::Basis;
use crate::working::forms::jordan;

const NAME: &str = "e^{⟦A⟧ ⟦t⟧}";

pub(super) struct Exponential;

fn times<'a>(task: &'a Task) -> &'a [Scalar] {
    if let Some(OptionValue::Numbers(times)) = task.option("at") { times } else { &[] }
}

fn name_at(time: &Scalar) -> Formula {
    Formula::empty()
        .call(Function::Exp, Formula::empty().combination([(time.into(), Formula::new("⟦A⟧"))]))
        .unrounded()
}

fn asked_values(task: &Task) -> Option<Sentence> {
    (!times(task).is_empty())
        .then(|| Sentence::with(message!("ask-values"), "values", times(task).iter().map(name_at)))
}

impl Goal for Exponential {
    fn describe(&self) -> Description {
        Description::named("exponential")
            .option("at", "times", OptionKind::Numbers)
            .takes(EntryKind::Parameters)
            .order_limit(LARGEST_CLOSED_FORM)
            .swelling()
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        NEEDS_EIGENVECTORS
    }

    fn uses_eigenspace(&self, task: &Task, _: &Eigenvalue) -> bool {
        Shortcut::of(task.facts).is_none()
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn interest(&self) -> Interest {
        Interest::EVOLUTION
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        if task.matrix().parameters().is_some() && !times(task).is_empty() {
            return Err(Diagnostic::new("`at` of `exponential` does not go with a parameter")
                .help("remove it, or give the letter a number under `values`"));
        }
        closed_form::admit(task, "exponential", Time::Continuous)
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        let mut work = Recorder::new();
        work.heading_message(message!("exponential"));
        let modes = closed_form::of_matrix(generic, &mut work, Time::Continuous);
        let line = Formula::defining(NAME).then(modes.written(generic.facts));
        let entry = Recorded::fields([
            ("formula", Recorded::grid(modes.entries(), false)),
            ("values", Recorded::Fields(Vec::new())),
        ]);
        let answer = StatedAnswer {
            statement: vec![Step::formulas([line.clone()])],
            brief: (None, vec![line]),
            entry,
        };
        discussion.add_closed_form("exponential", work, answer, Time::Continuous);
    }

    fn question(&self, task: &Task) -> Question {
        Question::Sentences(
            [message!("ask-exponential").into()].into_iter().chain(asked_values(task)).collect(),
        )
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        // e^A is the value at the time 1, and has no number in it.
        let numbers = DatumNumbers::Each(times(task).iter().filter(|time| !time.is_one()).cloned().collect());
        Vec::from_iter(asked_values(task).map(|sentence| Datum { sentence, numbers }))
    }

    fn columns(&self, task: &Task) -> Vec<Vec<Column>> {
        let values =
            times(task).iter().map(|time| Column::new(format!("exponential at {time}"), "[e^2, 0; 0, 1]"));
        [Column::new("exponential", "[e^(2t), 0; 0, 1]")]
            .into_iter()
            .chain(values)
            .map(|column| vec![column])
            .collect()
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        let (entry, letter, n) =
            (expected.entry(), expected.voice.typed_letter("⟦t⟧"), expected.task.order());
        if let Some(place) = expected.group.checked_sub(1) {
            return judge_value(
                attempt,
                Some(entry.field("values").field(&times(&expected.task)[place].to_string()).numbers()?),
            );
        }
        let (typed, claims) = (
            attempt.reader.function(attempt.text(), Variable::Time(&letter), 0, [n, n], &[])?,
            attempt.claims.borrow(),
        );
        let own = |t: &_| claims.function_of_matrix(n, |value| (value * t).exp());
        judge_function_or_own(&letter, &test_times(), &typed, &entry.field("formula").function()?, &own)
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, identity, form) =
            (task.facts, Matrix::identity(task.order()), evolution::form_letter(task.facts));
        work.heading_message(message!("exponential"));
        let shortcut = known.shortcut();
        let unseen = shortcut.map(|_| known.unseen_chains()).transpose()?;
        let basis = match &unseen {
            Some(chains) => Basis { facts, chains },
            None => known.stated_basis(work, form)?,
        };
        let components = basis.components(&basis.checked_duals()?, &identity)?;
        let modes = Modes::of_exponential(facts, &components);
        let line = match shortcut {
            Some(shortcut) => shortcut.show(work, facts, Time::Continuous),
            None => by_form(known, work, basis),
        };
        work.show([Formula::defining(NAME).then(line)]);
        modes
            .halfway(facts)
            .into_iter()
            .filter(|_| shortcut != Some(Shortcut::Diagonal))
            .for_each(|sum| work.continue_line(sum));
        let (mut formulas, mut values) =
            (vec![Formula::defining(NAME).then(modes.written(facts))], Vec::new());
        for time in times(task) {
            let (written, entry) =
                match (!time.is_zero()).then(|| Modes::of_exponential_at(facts, &components, time)) {
                    Some(modes) => (modes.written(facts), Recorded::grid(modes.entries(), false)),
                    None => (Formula::empty().matrix(&identity), identity.shown().into()),
                };
            formulas.push(name_at(time).equals().then(written));
            values.push((time.to_string().into(), entry));
        }
        let entry = Recorded::fields([
            ("formula", Recorded::grid(modes.entries(), false)),
            ("values", Recorded::Fields(values)),
        ]);
        Ok(StatedAnswer { brief: (None, formulas.clone()), statement: vec![Step::formulas(formulas)], entry }
            .alone("exponential"))
    }
}

/// P e^{Dt} P⁻¹, or the same with J.
fn by_form(known: &Known, work: &mut Recorder, basis: Basis) -> Formula {
    let (inverse, form) = (known.inverse(work, basis), evolution::form_letter(known.facts));
    work.explain(message!("exponential-by-form", form));
    work.explain(match jordan::first_defective(known.facts) {
        Some(_) => message!("exponential-of-blocks"),
        None => message!("exponential-of-diagonal"),
    });
    if evolution::pairs(known.facts).next().is_some() {
        work.explain(message!("exponential-pairs"));
    }
    let line = Formula::defining(format!("⟦P⟧ e^{{{form} ⟦t⟧}} ⟦P⟧^{{-1}}"))
        .matrix(Figure::of_rows(&basis.matrix()));
    line.matrix(basis.evolved_form(Time::Continuous)).matrix(Figure::of_rows(inverse))
}

//! A = PCP⁻¹ with real matrices: each complex pair gives C a block that turns and scales.

use super::{Answer, Goal, Known, NEEDS_EIGENVECTORS, Need, Question, QuizForm, Recorded, StatedAnswer};
use crate::algebra::{Matrix, Shown};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Recorder};
use crate::working::MethodError;
use crate::working::dynamics::evolution;
use crate::working::dynamics::polar::Polar;
use crate::working::forms::basis::transposed;
use crate::working::forms::jordan;

pub(super) struct RealForm;

impl Goal for RealForm {
    fn describe(&self) -> Description {
        Description::named("real-form").takes(EntryKind::RealRadicals)
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        NEEDS_EIGENVECTORS
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-real-form").into()
    }

    fn blanks(&self, _: &Task, _: &Recorded, form: &mut QuizForm) {
        form.eigenvalues();
        form.leave_to_teacher();
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, n) = (task.facts, task.order());
        work.heading_message(message!("real-form"));
        if let Some(at) = jordan::first_defective(facts) {
            let why = message!(
                "two-sentences",
                first = jordan::why_not_diagonalizable(facts, at),
                second = message!("real-form-impossible")
            );
            return Ok(StatedAnswer::none(why, message!("brief-no-real-form")).alone("real-form"));
        }
        let basis = known.basis(work)?;
        let (mut columns, mut c, mut starts) = (Vec::new(), vec![vec![Shown::ZERO; n]; n], Vec::new());
        // The eigenvalue a − bi puts +b below the diagonal, as a rotation by a positive angle has it.
        for (at, chain) in basis.blocks().filter(|(at, _)| at.root.is_real() || at.is_below_axis()) {
            let (k, vector, [a, minus_b]) =
                (columns.len(), facts.scaled(at, chain).remove(0), at.value.parts());
            starts.push(k);
            c[k][k] = a.clone();
            if at.root.is_real() {
                columns.push(vector);
                continue;
            }
            (c[k + 1][k + 1], c[k + 1][k], c[k][k + 1]) = (a, minus_b.negated(), minus_b);
            let [real, imaginary] =
                [0, 1].map(|part| vector.iter().map(|value| value.parts()[part].clone()).collect::<Vec<_>>());
            work.explain_or(message!("real-form-splitting"), message!("real-form-parts"));
            let block = Figure::of_formulas(2, ["a", "-b", "b", "a"].map(Formula::new).into());
            work.show([Formula::empty().matrix(block)]);
            work.say_message(message!("here"));
            let split = Formula::defining("p + i q")
                .matrix(Figure::column(vector))
                .equals()
                .matrix(Figure::column(real.clone()));
            work.show([
                Formula::defining("a").value(c[k][k].clone()),
                Formula::defining("b").value(c[k + 1][k].clone()),
                split.plus().symbol("i").matrix(Figure::column(imaginary.clone())),
            ]);
            columns.extend([real, imaginary]);
        }
        if facts.spectrum.eigenvalues.iter().any(|at| at.root.is_real()) {
            work.explain(if starts.len() == n {
                message!("real-form-diagonal")
            } else {
                message!("real-form-real-eigenvalue")
            });
        }
        let p = transposed(&columns);
        let form = Figure::of_rows(&c).blocks(if starts.len() < n { &starts } else { &[] });
        let mut formulas =
            vec![Formula::defining("⟦P⟧").matrix(Figure::of_rows(&p)), Formula::defining("C").matrix(form)];
        let mut statement = Step::listing(message!("answer-similar", form = "C"), formulas.clone());
        work.check_silently(message!("check-similar", form = "C"), jordan::are_chains(facts, basis.chains));
        let mut rotations = Vec::new();
        for (at, polar) in evolution::pairs(facts).map(|at| (at, Polar::new(facts, at))) {
            work.explain(message!("real-form-rotation"));
            formulas.extend(polar.stated(at));
            statement.extend(Step::listing(message!("answer-rotation"), polar.stated(at)));
            rotations
                .push(Recorded::fields([("scale", polar.modulus.into()), ("angle", polar.angle.into())]));
        }
        Ok(StatedAnswer {
            brief: (None, formulas[1..].to_vec()),
            statement,
            entry: Recorded::fields([
                ("P", p.into()),
                ("C", c.into()),
                ("rotations", Recorded::List(rotations)),
            ]),
        }
        .alone("real-form"))
    }
}

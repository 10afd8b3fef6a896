//! P, a diagonal D and P⁻¹ with A = PDP⁻¹, or why there are none.

use super::parametric::{Discussion, Generic, Interest};
use super::{Answer, Goal, Known, Need, Question, QuizForm, Recorded, Role, StatedAnswer, Value};
use crate::algebra::Matrix;
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::{Figure, Formula, Recorder};
use crate::working::forms::basis::transposed;
use crate::working::forms::jordan;
use crate::working::reduction::inverse;
use crate::working::{Find, MethodError, Side};

const FORM: &str = "⟦D⟧";

pub(super) struct Diagonalization;

impl Goal for Diagonalization {
    fn describe(&self) -> Description {
        Description::named("diagonalization").alias("diagonalisation").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Classic
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        &[Need::Included("eigenvectors")]
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::Diagonalization)
    }

    fn interest(&self) -> Interest {
        Interest { vectors: true, ..Interest::RANKS }
    }

    fn question(&self, task: &Task) -> Question {
        if task.matrix().parameters().is_some() {
            message!("ask-when-diagonalizable")
        } else {
            message!("ask-diagonalization")
        }
        .into()
    }

    fn blanks(&self, task: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.eigenspaces(Side::Right);
        // Up to order 3, boxes for a complex pair show that the eigenvalues are distinct.
        if !(form.is_complex() && task.matrix().is_real() && task.order() <= 3) {
            form.decide(message!("quiz-diagonalizable"), !matches!(entry, Recorded::Null));
        }
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        let Generic { family, roots, vectors, .. } = *generic;
        let Some(vectors) = vectors else { return };
        let work = discussion.section("diagonalization");
        work.heading_message(message!("diagonalization"));
        if let Some(root) = roots.iter().find(|root| family.factors[root.factor].index() > 1) {
            let dimension = family.factors[root.factor].geometric_multiplicity();
            return work.say_message(message!(
                "defective-in-general",
                eigenvalue = root.name.clone(),
                multiplicity = root.multiplicity,
                dimension
            ));
        }
        work.say_message(message!("diagonalizable-in-general"));
        if roots.iter().all(|root| root.value.is_some()) {
            let lines = [
                Formula::defining("⟦P⟧").matrix(Figure::of_rows(&transposed(&vectors.bases.concat()))),
                Formula::defining("⟦D⟧").matrix(generic.jordan_form()),
            ];
            work.answer(lines.clone());
            discussion.formulas.extend(lines);
        }
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let facts = task.facts;
        let has_jordan_form = known.values().any(|value| matches!(value, Value::Chains(..)));
        let answers = |is_possible, statement| {
            vec![
                Value::Truth(is_possible).under("diagonalizable"),
                Value::Stated(statement).under("diagonalization"),
            ]
        };
        if let Some(at) = jordan::first_defective(facts) {
            let obstacle = jordan::why_not_diagonalizable(facts, at);
            if !has_jordan_form || facts.posed.has_parts {
                work.heading_message(message!("diagonalization"));
                work.say_message(obstacle.clone());
            }
            return Ok(answers(false, StatedAnswer::none(obstacle, message!("brief-not-diagonalizable"))));
        }
        work.heading_message(message!("diagonalization"));
        let (numbers, basis) = (jordan::numbers(facts), known.stated_basis(work, FORM)?);
        let (p, d, p_inverse) = (basis.matrix(), basis.form(), known.inverse(work, basis).clone());
        let inverse = inverse::of_rows(facts, &p_inverse);
        let product = Formula::defining("⟦A⟧ = ⟦P⟧ ⟦D⟧ ⟦P⟧^{-1}")
            .matrix(Figure::of_rows(&p))
            .matrix(Figure::of_rows(&d));
        work.answer([product.matrix(Figure::of_rows(&p_inverse))]);
        let formulas = jordan::matrices(facts, FORM, basis.chains)
            .into_iter()
            .skip((has_jordan_form && !facts.posed.has_parts).into());
        Ok(answers(
            true,
            StatedAnswer {
                formulas: formulas.chain([Formula::defining("⟦P⟧^{-1}").then(inverse)]).collect(),
                remark: Some(message!("answer-diagonalizable", numbers)),
                brief: (Some(message!("brief-diagonalizable", numbers)), Vec::new()),
                entry: Recorded::fields([("P", p.into()), ("D", d.into()), ("P_inverse", p_inverse.into())]),
            },
        ))
    }
}

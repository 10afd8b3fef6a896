//! P, a diagonal D and P⁻¹ with A = PDP⁻¹, or why there are none.

use super::Expected;
use super::parametric::{Discussion, Generic, Interest};
use super::{Answer, Goal, Known, Need, Question, QuizForm, Recorded, Role, StatedAnswer, Value};
use crate::algebra::Eigenvalue;
use crate::algebra::Matrix;
use crate::algebra::family::Family;
use crate::judging::{Attempt, Column, Judgement, Review};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Recorder};
use crate::working::forms::basis::transposed;
use crate::working::forms::jordan;
use crate::working::roots::eigenvalues;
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

    /// One eigenspace that is too small settles it.
    fn uses_eigenspace(&self, task: &Task, at: &Eigenvalue) -> bool {
        task.facts.spectrum.complex.is_empty()
            && jordan::first_defective(task.facts).is_none_or(|defective| defective.number == at.number)
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::Diagonalization)
    }

    fn interest(&self) -> Interest {
        Interest { vectors: true, diagonalizability: true, ..Interest::RANKS }
    }

    fn question(&self, task: &Task) -> Question {
        let a = task.matrix();
        let splits = |parameter| {
            Family::new(a, parameter)
                .is_ok_and(|family| family.factors.iter().all(|factor| factor.field.degree() == 1))
        };
        match a.parameters() {
            Some(_) if task.facts.presentation.is_over_reals => {
                message!("ask-when-diagonalizable-over-reals")
            }
            Some(parameter) if parameter.len() == 1 && splits(parameter) => {
                message!("ask-for-which-diagonalizable")
            }
            Some(_) => message!("ask-when-diagonalizable"),
            None => message!("ask-diagonalization"),
        }
        .into()
    }

    fn blanks(&self, task: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.eigenspaces(Side::Right);
        // Up to order 3, boxes for a complex pair show that the eigenvalues are distinct.
        if !(form.is_complex() && task.matrix().is_real() && task.order() <= 3) {
            let question = if task.facts.presentation.is_over_reals {
                message!("quiz-diagonalizable-over-reals")
            } else {
                message!("quiz-diagonalizable")
            };
            form.decide(question, !matches!(entry, Recorded::Null));
        }
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        let Generic { family, roots, vectors, .. } = *generic;
        let work = discussion.section("diagonalization");
        work.heading_message(message!("diagonalization"));
        generic.show_eigenspace_dimensions(work);
        if family.factors.iter().any(|factor| factor.index() > 1) {
            return work.say_message(message!("generally-defective"));
        }
        let are_simple = roots.iter().all(|root| root.multiplicity == 1);
        work.say_message(if are_simple {
            message!(
                "diagonalizable-if-distinct",
                numbers = if family.factors.iter().all(|factor| factor.field.degree() == 1) {
                    "real"
                } else {
                    "complex"
                }
            )
        } else {
            message!("generally-diagonalizable")
        });
        if let Some(vectors) =
            vectors.filter(|vectors| vectors.are_shown && roots.iter().all(|root| root.value.is_some()))
        {
            discussion.results.push(Step::listing(
                message!("answer-similar", form = FORM),
                [
                    Formula::defining("⟦P⟧").matrix(Figure::of_rows(&transposed(&vectors.bases.concat()))),
                    Formula::defining("⟦D⟧").matrix(generic.jordan_form()),
                ],
            ));
        }
    }

    fn columns(&self, _: &Task) -> Vec<Vec<Column>> {
        vec![vec![Column::new("P", "[1 1; 1 -1]"), Column::new("D", "[3 0; 0 -1]")]]
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        attempt
            .on_existence(!matches!(expected.entry(), Recorded::Null))?
            .map_or_else(|| expected.spectral()?.judge_similarity(attempt, false), Ok)
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let facts = task.facts;
        let answers = |is_possible, statement| {
            vec![
                Value::Truth(is_possible).under("diagonalizable"),
                Value::Stated(statement).under("diagonalization"),
            ]
        };
        if !facts.spectrum.complex.is_empty() {
            return Ok(answers(
                false,
                StatedAnswer::none(message!("answer-not-over-reals"), message!("brief-not-diagonalizable")),
            ));
        }
        if let Some(at) = jordan::first_defective(facts) {
            let value = Step::formulas([eigenvalues::stated(facts, at)]);
            let factor = facts.spectrum.factor_of(at);
            let why = message!(
                "has-multiplicities",
                algebraic = factor.multiplicity,
                geometric = factor.geometric_multiplicity()
            );
            let answer = StatedAnswer {
                statement: vec![message!("answer-not-diagonalizable").into(), value, why.into()],
                brief: (Some(message!("brief-not-diagonalizable")), Vec::new()),
                entry: Recorded::Null,
            };
            return Ok(answers(false, answer));
        }
        work.heading_message(message!("diagonalization"));
        let (numbers, basis) = (jordan::numbers(facts), known.basis_for_answer(work, FORM)?);
        let (p, d, p_inverse) = (basis.matrix(), basis.form(), work.off_the_page(|work| basis.invert(work)));
        let mut statement = jordan::similarity(facts, FORM, basis.chains);
        let elements = (1..)
            .zip(transposed(&p))
            .map(|(j, column): (usize, _)| facts.posed.source.element(&j.to_string(), &column));
        statement.extend(
            elements
                .collect::<Option<Vec<_>>>()
                .into_iter()
                .flat_map(|all| Step::listing(message!("answer-eigenbasis"), all)),
        );
        statement.extend(
            (numbers == "complex" && facts.matrix.is_real()).then(|| message!("answer-only-complex").into()),
        );
        Ok(answers(
            true,
            StatedAnswer {
                statement,
                brief: (Some(message!("brief-diagonalizable", numbers)), Vec::new()),
                entry: Recorded::fields([("P", p.into()), ("D", d.into()), ("P_inverse", p_inverse.into())]),
            },
        ))
    }
}

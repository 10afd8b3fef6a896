//! A = D + N, with D diagonalizable, N nilpotent, and DN = ND. Both are rational, whatever the eigenvalues are.

use super::{
    Answer, Goal, Known, LARGEST_CLOSED_FORM, NEEDS_EIGENVECTORS, Need, Question, QuizForm, Recorded,
    StatedAnswer,
};
use crate::algebra::Eigenvalue;
use crate::algebra::{Factor, Matrix, Polynomial, Shown};
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Recorder};
use crate::working::MethodError;
use crate::working::forms::jordan;
use crate::working::symbols::power;

pub(super) struct Dunford;

impl Goal for Dunford {
    fn describe(&self) -> Description {
        Description::named("dunford").alias("jordan-chevalley").order_limit(LARGEST_CLOSED_FORM).swelling()
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        NEEDS_EIGENVECTORS
    }

    fn uses_eigenspace(&self, task: &Task, _: &Eigenvalue) -> bool {
        !matches!(task.factors(), [only] if only.field.degree() == 1 && only.index() > 1)
    }

    fn letters(&self) -> &'static [&'static str] {
        &["N"]
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-dunford").into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.numbers("D", entry.field("D"));
        form.numbers("N", entry.field("N"));
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (a, factors) = (task.matrix(), task.factors());
        work.heading_message(message!("dunford"));
        let d = match factors {
            _ if jordan::first_defective(task.facts).is_none() => {
                work.say_message(message!("dunford-diagonalizable"));
                a.clone()
            }
            [only] if only.field.degree() == 1 => {
                work.say_message(message!("dunford-one-eigenvalue"));
                Matrix::identity(a.rows()).scaled(&-only.polynomial().coefficient(0))
            }
            _ => from_jordan_form(known, work)?,
        };
        let (n, index) = (a - &d, factors.iter().map(Factor::index).max().unwrap_or(1));
        if index > 1 {
            work.show([Formula::defining("N = ⟦A⟧ - D").matrix(a).minus().matrix(&d).equals().matrix(&n)]);
        }
        let is_diagonalizable =
            d.substituted_into(&Polynomial::product(factors.iter().map(Factor::polynomial))).is_zero();
        let holds = is_diagonalizable && &d * &n == &n * &d && n.power(index).is_zero();
        work.check_silently(message!("check-dunford", power = power("N", index)), holds);
        let formulas = vec![Formula::defining("D").matrix(&d), Formula::defining("N").matrix(&n)];
        let entry = Recorded::fields([("D", d.shown().into()), ("N", n.shown().into())]);
        Ok(StatedAnswer {
            brief: (None, formulas.clone()),
            statement: Step::listing(message!("answer-dunford"), formulas),
            entry,
        }
        .alone("dunford"))
    }
}

fn from_jordan_form(known: &Known, work: &mut Recorder) -> Result<Matrix, MethodError> {
    let basis = known.stated_basis(work, "J")?;
    let (inverse, mut diagonal) = (known.inverse(work, basis), basis.form());
    (1..diagonal.len()).for_each(|k| diagonal[k - 1][k] = Shown::ZERO);
    let components = basis.components(&basis.checked_duals()?, &Matrix::identity(diagonal.len()))?;
    let d = components.semisimple(&known.facts.spectrum.factors);
    work.say_message(message!("dunford-rule"));
    let product = [&basis.matrix(), &diagonal, inverse]
        .into_iter()
        .fold(Formula::defining("D"), |line, factor| line.matrix(Figure::of_rows(factor)));
    work.show([product.equals().matrix(&d)]);
    Ok(d)
}

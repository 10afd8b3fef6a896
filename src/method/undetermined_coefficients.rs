//! Undetermined coefficients: Dⱼ = det(jI − A) for j = 0, …, n − 1.
//!
//! Then pₙ = D₀, and P = (p₁, …, pₙ₋₁) solves SP = D, where row j of S is (jⁿ⁻¹, …, j)
//! and of D is Dⱼ − D₀ − jⁿ. R = S⁻¹ depends on the order alone.

use super::{Description, EntryKind, Findings, Method, MethodError, Task};
use crate::algebra::{Matrix, Polynomial, Scalar};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::reduction::{determinant, inverse};
use crate::working::symbols::general_polynomial;

pub(super) struct UndeterminedCoefficients;

impl Method for UndeterminedCoefficients {
    fn describe(&self) -> Description {
        Description::worded(
            "undetermined-coefficients",
            message!("undetermined-coefficients-title"),
            message!("undetermined-coefficients-summary"),
        )
        .credited(message!("source-malek"))
        .order_limit(32)
        .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let n = task.order();
        work.say_message(message!("undetermined-start"));
        work.show([Formula::defining(r"K_⟦A⟧(⟦var⟧) = \det(⟦var⟧ I - ⟦A⟧)").then(general_polynomial(
            "⟦var⟧",
            "p",
            n,
            false,
        ))]);
        work.say_message(message!("undetermined-values"));
        let negated = task.matrix().scaled(&-Scalar::ONE);
        let shifted: Vec<Matrix> = (0..n).map(|j| negated.shifted(&Scalar::count(j))).collect();
        let values: Vec<Scalar> = shifted.iter().map(Matrix::determinant).collect();
        let name = |j: usize| {
            Formula::defining(match j {
                0 => r"D_0 = \det(-⟦A⟧)".to_owned(),
                1 => r"D_1 = \det(I - ⟦A⟧)".to_owned(),
                _ => format!(r"D_{{{j}}} = \det({j} I - ⟦A⟧)"),
            })
        };
        if task.facts.is_small() {
            if n > 2 {
                work.explain(if n == 3 {
                    message!("determinants-of-three")
                } else {
                    message!("determinants-by-clearing")
                });
            }
            (0..n).for_each(|j| determinant::show(work, task.facts.presentation.style, name(j), &shifted[j]));
        } else {
            work.show(
                (0..n).map(|j| {
                    name(j).matrix(Figure::from(&shifted[j]).determinant()).equals().value(&values[j])
                }),
            );
        }

        work.say_message(message!("undetermined-last"));
        work.show([Formula::defining(format!("p_{{{n}}} = D_0")).value(&values[0])]);
        let middle = if n > 1 { middle_coefficients(task, work, &values)? } else { Vec::new() };
        task.conclude(
            work,
            Polynomial::from_highest([Scalar::ONE].into_iter().chain(middle).chain([values[0].clone()])),
        )
    }
}

fn middle_coefficients(
    task: &Task,
    work: &mut Recorder,
    values: &[Scalar],
) -> Result<Vec<Scalar>, MethodError> {
    let n = task.order();
    work.say_message(message!("undetermined-system"));
    let s = Matrix::from_fn(n - 1, n - 1, |i, k| Scalar::count(i + 1).power(n - 1 - k));
    let r = s.solve(&Matrix::identity(n - 1)).ok_or_else(|| MethodError::new("S is singular"))?;
    if task.facts.is_small() && n > 2 {
        work.say_message(message!("undetermined-invert"));
        inverse::by_elimination(work, task.facts.presentation.style, &s);
    }
    work.show([
        Formula::defining("S").matrix(&s),
        Formula::defining("R = S^{-1}").then(inverse::written(task.facts, &r)),
    ]);

    work.say_message(message!("undetermined-right-side"));
    let known = |j: usize| Scalar::count(j).power(n);
    let d: Vec<Scalar> = (1..n).map(|j| &values[j] - &values[0] - known(j)).collect();
    let column = |cell: &dyn Fn(usize) -> Formula| Figure::of_formulas(1, (1..n).map(cell).collect());
    work.show([Formula::defining("D")
        .matrix(column(&|j| Formula::new(format!("D_{{{j}}} - D_0 - {j}^{{{n}}}"))))
        .equals()
        .matrix(column(&|j| {
            Formula::empty().value(&values[j]).minus().number(&values[0]).minus().number(&known(j))
        }))
        .equals()
        .matrix(Figure::column(&d))]);

    work.say_message(message!("undetermined-multiply"));
    let p = r.apply(&d);
    work.show([Formula::defining("P")
        .matrix(column(&|k| Formula::new(format!("p_{{{k}}}"))))
        .equals()
        .symbol("R D")
        .equals()
        .then(inverse::written(task.facts, &r))
        .matrix(Figure::column(&d))
        .equals()
        .matrix(Figure::column(&p))]);
    Ok(p)
}

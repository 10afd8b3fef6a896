//! Chen's modified Gauss elimination operator. For a pivot (K, j), E⁻¹ is the identity with column K
//! replaced by column j of the matrix, and A⁽ᵏ⁾ = E·A⁽ᵏ⁻¹⁾·E⁻¹ has a unit vector in column j.
//! The second operator R does the same with rows. Two operators and two directions give four forms.
//!
//! With πE the product of the operators, (πE)A(πE)⁻¹ = L, and the eigenvectors of L are carried back
//! by it. The thesis takes the blocks' scale factors to be arbitrary; they are not, and are solved for.

use super::{Description, Findings, Method, MethodError, Side, Task};
use crate::algebra::companion::Recurrence;
use crate::algebra::similarity::{self, Action, Reduced, Sweep};
use crate::algebra::{Matrix, Scalar, tally};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::polynomial::companion;
use crate::working::symbols::partial_products;
use crate::working::vectors::eigenvectors;

pub(super) struct Chen;

const FORM_NAMES: [&str; 4] = ["last-column", "first-row", "first-column", "last-row"];
const FORMS: [(&str, Sweep); 4] = [
    (r"L^{\ast\ast}", Sweep { by_columns: true, forwards: true }),
    (r"L^{\ast}", Sweep { by_columns: false, forwards: false }),
    (r"L^{\ast\ast\ast}", Sweep { by_columns: true, forwards: false }),
    (r"L^{\ast\ast\ast\ast}", Sweep { by_columns: false, forwards: true }),
];

impl Method for Chen {
    fn describe(&self) -> Description {
        Description::worded("chen", message!("chen-title"), message!("chen-summary"))
            .credited(message!("chen-source"))
            .choice("form", &FORM_NAMES, "where the coefficients end up; the default is last-column")
            .order_limit(32)
            .swelling()
            .takes_radicals()
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let chosen = FORM_NAMES.iter().position(|name| task.choice("form") == Some(name)).unwrap_or(0);
        let (form, sweep) = FORMS[chosen];
        work.explain(if sweep.by_columns { message!("chen-by-columns") } else { message!("chen-by-rows") });
        let reduced = similarity::reduce(task.matrix(), sweep);
        let operators = show_stages(work, &reduced, sweep, task.facts.is_small());

        let place = FORM_NAMES[chosen];
        work.explain(match reduced.starts.len() {
            1 => message!("chen-form", place),
            _ => message!("chen-blocks", place),
        });
        work.show([Formula::defining(form).matrix(Figure::from(&reduced.form).blocks(&reduced.starts))]);
        let n = task.order();

        let blocks = reduced.block_polynomials();
        let polynomial = companion::multiply_blocks(work, &blocks);
        if !task.facts.presentation.subtracts_variable {
            work.say_message(message!("chen-sign"));
            work.show([Formula::defining(r"\det(⟦A⟧ - ⟦var⟧ I)")
                .polynomial(&polynomial.scaled(&Scalar::ONE.alternated(n)))]);
        }
        let mut findings = task.conclude_from(work, &blocks)?;
        carry_back(task, work, &mut findings, &reduced, &operators, FORMS[chosen])?;
        Ok(findings)
    }
}

/// Returns the names of each similarity's left and right factors.
fn show_stages(work: &mut Recorder, reduced: &Reduced, sweep: Sweep, in_full: bool) -> Vec<[String; 2]> {
    let (mut current, mut count, mut operators) = ("⟦A⟧".to_owned(), 0, Vec::new());
    let line = if sweep.by_columns { "column" } else { "row" };
    for stage in &reduced.stages {
        let (row, column) = (stage.pivot.0 + 1, stage.pivot.1 + 1);
        let marked = |matrix: &Matrix| Figure::from(matrix).pivot(stage.pivot.0, stage.pivot.1);
        match &stage.action {
            Action::Split(start, matrix) => {
                work.say_message(message!("chen-split", row, column, line));
                work.show([Formula::defining(current.clone()).matrix(marked(matrix).blocks(&[*start]))]);
            }
            Action::Exchange(i, j, step) => {
                let (i, j) = (i + 1, j + 1);
                work.say_message(message!("chen-exchange", row, column, line, i, j));
                let permutation = format!("S_{{{i},{j}}}");
                current = format!("{permutation} {current} {permutation}");
                work.show([
                    Formula::defining(permutation.clone()).matrix(&step.left),
                    Formula::defining(current.clone()).matrix(&step.after),
                ]);
                operators.push([permutation.clone(), permutation]);
            }
            Action::Eliminate(step) => {
                count += 1;
                work.say_message(message!("chen-pivot", row, column));
                let operator = format!("{}_{{{row}}}^{{{column}}}", if sweep.by_columns { 'E' } else { 'R' });
                let inverse = format!("({operator})^{{-1}}");
                let (left, right) = if sweep.by_columns { (operator, inverse) } else { (inverse, operator) };
                let next = format!("⟦A⟧^{{({count})}}");
                let result =
                    Formula::defining(format!("{next} = {left} {current} {right}")).matrix(&step.after);
                let halfway = in_full.then(|| {
                    tally::uncounted(|| match sweep.by_columns {
                        true => Formula::defining(format!("{left} {current}"))
                            .matrix(&(&step.left * &step.before)),
                        false => Formula::defining(format!("{current} {right}"))
                            .matrix(&(&step.before * &step.right)),
                    })
                });
                operators.push([left.clone(), right.clone()]);
                work.show([
                    Formula::defining(left).matrix(&step.left),
                    Formula::defining(current).matrix(marked(&step.before)),
                    Formula::defining(right).matrix(&step.right),
                ]);
                work.show(halfway.into_iter().chain([result]));
                current = next;
            }
        }
    }
    operators
}

fn carry_back(
    task: &Task,
    work: &mut Recorder,
    findings: &mut Findings,
    reduced: &Reduced,
    operators: &[[String; 2]],
    (form, sweep): (&'static str, Sweep),
) -> Result<(), MethodError> {
    let (left_name, right_name, transposed_name) = if sweep.by_columns {
        (r"(\pi E)", r"(\pi E)^{-1}", r"(\pi E)^{T}")
    } else {
        (r"(\pi R)^{-1}", r"(\pi R)", r"((\pi R)^{-1})^{T}")
    };
    work.heading_message(message!("chen-whole"));
    work.say_message(message!("chen-multiply"));
    if task.facts.is_small() {
        partial_products(
            work,
            operators
                .iter()
                .rev()
                .map(|[left, _]| left)
                .zip(reduced.similarities().rev().map(|step| &step.left)),
        );
        partial_products(
            work,
            operators.iter().map(|[_, right]| right).zip(reduced.similarities().map(|step| &step.right)),
        );
    }
    let (left, right) = (reduced.left_product(), reduced.right_product());
    work.show([Formula::defining(left_name).matrix(&left), Formula::defining(right_name).matrix(&right)]);
    work.check_silently(
        message!("chen-check", equation = format!("{left_name} ⟦A⟧ {right_name} = {form}")),
        &(&left * task.matrix()) * &right == reduced.form,
    );

    for side in task.facts.sides() {
        work.heading_message(eigenvectors::heading(side));
        let (recurrence, back, back_name) = if side == Side::Left {
            work.say_message(message!(
                "chen-left",
                equation = format!("X^{{T}} {form} = ⟦λ⟧ X^{{T}}"),
                back = transposed_name
            ));
            (Recurrence::new(&reduced.form.transpose(), !sweep.is_upper()), left.transpose(), transposed_name)
        } else {
            work.say_message(message!("chen-right", form, back = right_name));
            (Recurrence::new(&reduced.form, sweep.is_upper()), right.clone(), right_name)
        };
        recurrence.introduce(work, "X");
        let plan = |factor: &_| recurrence.plan(factor, &back);
        findings.vectors.extend(eigenvectors::each(
            task.facts,
            work,
            side,
            plan,
            |work, case, solutions| {
                recurrence.show(work, case, solutions, back_name);
            },
        )?);
    }
    Ok(())
}

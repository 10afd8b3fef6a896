//! Chen's modified Gauss elimination operator. For a pivot (K, j), E⁻¹ is the identity with column K
//! replaced by column j of the matrix, and A⁽ᵏ⁾ = E·A⁽ᵏ⁻¹⁾·E⁻¹ has a unit vector in column j.
//! The second operator R does the same with rows. Two operators and two directions give four forms.
//!
//! With πE the product of the operators, (πE)A(πE)⁻¹ = L, and the eigenvectors of L are carried back
//! by it. The thesis takes the blocks' scale factors to be arbitrary; they are not, and are solved for.

use super::{Description, Findings, Method, MethodError, Side, Task};
use crate::algebra::companion::Recurrence;
use crate::algebra::similarity::{self, Action, Reduced, Sweep};
use crate::algebra::{Matrix, Scalar};
use crate::record::{Figure, Formula, Recorder};
use crate::working::companion;
use crate::working::eigenvectors;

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
        Description::new(
            "chen",
            "Chen’s elimination method",
            "A Gauss elimination operator, applied as a similarity, turns one column or row at a time into a unit vector. \
             Any matrix ends in a block companion form, which shows the polynomial and gives right and left eigenvectors.",
        )
        .source("Chi-Ching Chen, *Gauss Elimination Operator for Determining the Characteristic Polynomial and Eigenvectors of Any Square Matrix* (1972)")
        .choice("form", &FORM_NAMES, "where the coefficients end up; the default is last-column")
        .order_limit(32)
        .swelling()
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let chosen = FORM_NAMES.iter().position(|name| task.choice("form") == Some(name)).unwrap_or(0);
        let (form, sweep) = FORMS[chosen];
        work.say(if sweep.by_columns {
            "For a pivot in row $K$ and column $j$, let $(E_K^j)^{-1}$ be the identity with its column $K$ replaced by column $j$ of \
             the matrix. Its inverse $E_K^j$ holds that column negated, with 1 in the pivot’s place, all divided by the pivot. \
             The similarity $E A E^{-1}$ makes column $j$ a unit vector and keeps the polynomial."
        } else {
            "For a pivot in row $K$ and column $j$, let $(R_K^j)^{-1}$ be the identity with its row $j$ replaced by row $K$ of \
             the matrix. Its inverse $R_K^j$ holds that row negated, with 1 in the pivot’s place, all divided by the pivot. \
             The similarity $R^{-1} A R$ makes row $K$ a unit vector and keeps the polynomial."
        });
        let reduced = similarity::reduce(task.matrix(), sweep);
        show_stages(work, &reduced, sweep);

        let place = FORM_NAMES[chosen].replace('-', " ");
        work.say(match reduced.starts.len() {
            1 => format!("This is the companion form. Its {place} holds the coefficients, with their signs changed."),
            _ => format!("The {place} of each diagonal block holds the coefficients of its polynomial, with their signs changed. Multiply these together."),
        });
        work.show([Formula::defining(form).matrix(Figure::from(&reduced.form).blocks(&reduced.starts))]);
        let n = task.order();

        let polynomial = companion::multiply_blocks(work, &reduced.block_polynomials());
        work.say(r"Chen’s own form is $\det(A - \lambda I)$, which is $(-1)^n$ times $\det(\lambda I - A)$.");
        work.show([Formula::defining(r"\det(A - \lambda I)")
            .polynomial(&polynomial.scaled(&Scalar::ONE.alternated(n)))]);
        let mut findings = task.conclude(work, polynomial)?;
        carry_back(task, work, &mut findings, &reduced, FORMS[chosen])?;
        Ok(findings)
    }
}

fn show_stages(work: &mut Recorder, reduced: &Reduced, sweep: Sweep) {
    let (mut current, mut count) = ("A".to_owned(), 0);
    let line = if sweep.by_columns { "column" } else { "row" };
    for stage in &reduced.stages {
        let (row, column) = (stage.pivot.0 + 1, stage.pivot.1 + 1);
        let marked = |matrix: &Matrix| Figure::from(matrix).pivot(stage.pivot.0, stage.pivot.1);
        match &stage.action {
            Action::Split(start, matrix) => {
                work.say(format!(
                    "The pivot at $({row}, {column})$ is zero, and no entry beyond it in its {line} can replace it. Skip this {line}: a block ends here."
                ));
                work.show([Formula::defining(current.clone()).matrix(marked(matrix).blocks(&[*start]))]);
            }
            Action::Exchange(i, j, step) => {
                let (i, j) = (i + 1, j + 1);
                work.say(format!(
                    "The pivot at $({row}, {column})$ is zero, but an entry beyond it in its {line} is not. Exchange rows {i} and {j}, and the same columns, by a permutation $S$."
                ));
                current = format!("S {current} S");
                work.show([
                    Formula::defining("S").matrix(&step.left),
                    Formula::defining(current.clone()).matrix(&step.after),
                ]);
            }
            Action::Eliminate(step) => {
                count += 1;
                work.say(format!("Take the pivot at $({row}, {column})$."));
                let operator = format!("{}_{{{row}}}^{{{column}}}", if sweep.by_columns { 'E' } else { 'R' });
                let inverse = format!("({operator})^{{-1}}");
                let (left, right) = if sweep.by_columns { (operator, inverse) } else { (inverse, operator) };
                let next = format!("A^{{({count})}}");
                let result =
                    Formula::defining(format!("{next} = {left} {current} {right}")).matrix(&step.after);
                work.show([
                    Formula::defining(left).matrix(&step.left),
                    Formula::defining(current).matrix(marked(&step.before)),
                    Formula::defining(right).matrix(&step.right),
                ]);
                work.show([result]);
                current = next;
            }
        }
    }
}

fn carry_back(
    task: &Task,
    work: &mut Recorder,
    findings: &mut Findings,
    reduced: &Reduced,
    (form, sweep): (&str, Sweep),
) -> Result<(), MethodError> {
    let (left_name, right_name, transposed_name) = if sweep.by_columns {
        (r"(\pi E)", r"(\pi E)^{-1}", r"(\pi E)^{T}")
    } else {
        (r"(\pi R)^{-1}", r"(\pi R)", r"((\pi R)^{-1})^{T}")
    };
    work.heading("The whole transformation");
    work.say("Multiply the operators on each side together, with any permutations in their places.");
    let (left, right) = (reduced.left_product(), reduced.right_product());
    work.show([Formula::defining(left_name).matrix(&left), Formula::defining(right_name).matrix(&right)]);
    work.check(
        format!("${left_name} A {right_name} = {form}$."),
        &(&left * task.matrix()) * &right == reduced.form,
    );

    for side in task.facts.sides() {
        work.heading(eigenvectors::heading(side));
        let (recurrence, back, back_name) = if side == Side::Left {
            work.say(format!(r"If $X^{{T}} {form} = \lambda X^{{T}}$, then $y = {transposed_name} X$ satisfies $y^{{T}} A = \lambda y^{{T}}$."));
            (Recurrence::new(&reduced.form.transpose(), !sweep.is_upper()), left.transpose(), transposed_name)
        } else {
            work.say(format!(r"If ${form} X = \lambda X$, then ${right_name} X$ is an eigenvector of $A$."));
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

//! Krylov's method: vₖ = Aᵏv and V = [v₀, …, vₙ₋₁]. If V is invertible, the solution of Vc = −vₙ gives
//! the polynomial φ(λ) = c₀ + c₁λ + … + λⁿ. If not, another start is tried.
//!
//! When every start fails, the best sequence is continued from a vector outside its span, working modulo
//! that span, and the polynomials are multiplied. An eigenvector is q(A)v, with q(t) = φ(t)/(t − λ).

use super::{Description, Find, Findings, Method, MethodError, Side, Task};
use crate::algebra::companion::{BlockVector, Recurrence};
use crate::algebra::krylov::{Basis, Run, sequence};
use crate::algebra::{Matrix, Polynomial, Scalar, adjugate, divide};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::Facts;
use crate::working::polynomial::companion;
use crate::working::reduction::elimination;
use crate::working::symbols::power;
use crate::working::vectors::eigenvectors::{self, Case};

pub(super) struct Krylov;

impl Method for Krylov {
    fn describe(&self) -> Description {
        Description::worded("krylov", message!("krylov-title"), message!("krylov-summary"))
            .credited(message!("source-malek"))
            .vector("start", "the first vector to try; the default is the first unit vector")
            .order_limit(32)
            .swelling()
            .takes_radicals()
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let n = task.order();
        work.say_message(message!(
            "krylov-system",
            last = name(n - 1),
            polynomial = format!(
                "{}{}",
                power("⟦var⟧", n),
                (0..n).rev().map(|k| lower_term(n, k)).collect::<String>()
            ),
            system = format!("V c = -v_{{{n}}}")
        ));
        let identity = Matrix::identity(n);
        let units = (0..n).map(|j| identity.column(j));
        let given = task.vector("start");
        let (mut basis, mut failed) = (Basis::default(), Vec::new());
        for (attempt, start) in
            given.into_iter().chain(units.clone().filter(|unit| Some(*unit) != given)).enumerate()
        {
            if attempt > 0 {
                work.say_message(message!("krylov-retry"));
            }
            let tried = try_start(work, task.facts, start, &mut failed)?;
            if tried.vectors.len() > basis.vectors.len() {
                basis = tried;
            }
            if basis.vectors.len() == n {
                break;
            }
        }
        if basis.vectors.len() < n {
            finish(work, task.facts, &mut basis, units)?;
        }
        let polynomials: Vec<Polynomial> = basis.runs.iter().map(Run::polynomial).collect();
        companion::multiply_blocks(work, &polynomials);
        let mut findings = task.conclude_from(work, &polynomials)?;

        if task.wants(Find::MinimalPolynomial) && basis.runs.len() == 1 {
            work.heading_message(message!("minimal-polynomial"));
            work.say_message(message!("krylov-minimal"));
            task.minimal_polynomial(&mut findings, polynomials[0].clone());
        }
        if task.wants(Find::Eigenvectors) {
            basis.eigenvectors(task, work, &mut findings)?;
        }
        Ok(findings)
    }
}

/// Of the polynomial with unknown coefficients. Dots stand for the middle of a long one.
fn lower_term(order: usize, k: usize) -> String {
    match k {
        0 => " + c_0".to_owned(),
        1 => " + c_1 ⟦var⟧".to_owned(),
        _ if order <= 4 => format!(" + c_{k} ⟦var⟧^{k}"),
        2 => r" + \cdots".to_owned(),
        _ => String::new(),
    }
}

fn name(k: usize) -> String {
    format!("v_{{{k}}}")
}

fn named_columns(first: usize, vectors: &[Vec<Scalar>]) -> impl Iterator<Item = Formula> {
    (first..).zip(vectors).map(|(k, vector)| Formula::defining(name(k)).matrix(Figure::column(vector)))
}

/// `failed` has the polynomial of each start that has failed.
fn try_start(
    work: &mut Recorder,
    facts: &Facts,
    start: &[Scalar],
    failed: &mut Vec<Polynomial>,
) -> Result<Basis, MethodError> {
    let (a, n) = (&facts.matrix, facts.matrix.rows());
    let vectors = sequence(a, start, n + 1);
    let v = Matrix::from_columns(&vectors[..n]);
    work.show(named_columns(0, &vectors));
    let mut basis = Basis::default();
    if basis.add_run(&vectors, n).is_some() {
        let system = format!("V c = -v_{{{n}}}");
        work.explain(if v.is_triangular() {
            message!("krylov-substitute", system)
        } else {
            message!("krylov-solve", system)
        });
        basis.solve(work, facts, None);
        return Ok(basis);
    }
    let rank = v.rank();
    basis.add_run(&vectors, rank).ok_or_else(|| MethodError::new("the Krylov sequence has no relation"))?;
    let polynomial = basis.runs[0].polynomial();
    if failed.contains(&polynomial) {
        work.say_message(message!("krylov-same-relation"));
        return Ok(basis);
    }
    failed.push(polynomial.clone());
    if facts.is_small() {
        elimination::of_matrix(work, facts.presentation.style, Formula::defining("V"), &v, None);
    } else {
        work.show([Formula::defining("V").matrix(&v)]);
    }
    work.say_message(message!("krylov-fails", rank, vector = format!("v_{{{rank}}}")));
    let relation = (0..=rank).rev().map(|k| (polynomial.coefficient(k).into(), Formula::new(name(k))));
    work.show([
        Formula::empty().combination(relation).equals().count(0),
        Formula::defining(r"\varphi(⟦var⟧)").polynomial(&polynomial),
    ]);
    Ok(basis)
}

fn finish<'a>(
    work: &mut Recorder,
    facts: &Facts,
    basis: &mut Basis,
    units: impl Iterator<Item = &'a [Scalar]>,
) -> Result<(), MethodError> {
    let a = &facts.matrix;
    work.say_message(message!("krylov-extend"));
    work.show(
        named_columns(0, &basis.vectors)
            .chain([Formula::defining(r"\varphi_1(⟦var⟧)").polynomial(&basis.runs[0].polynomial())]),
    );
    for unit in units {
        let known = basis.vectors.len();
        let vectors = sequence(a, unit, a.rows() - known + 1);
        let length = Matrix::from_columns(&[&basis.vectors[..], &vectors[..]].concat()).rank() - known;
        if length == 0 {
            continue;
        }
        basis
            .add_run(&vectors, length)
            .ok_or_else(|| MethodError::new("the Krylov sequence has no relation"))?;
        let last = known + length - 1;
        let (run, count) = (&basis.runs[basis.runs.len() - 1], basis.runs.len());
        work.say_message(message!(
            "krylov-restart",
            start = format!("v_{{{known}}}"),
            beyond = format!("⟦A⟧ v_{{{last}}}"),
            system = format!("V c = -⟦A⟧ v_{{{last}}}"),
            factor = format!(r"\varphi_{{{count}}}")
        ));
        let beyond = Formula::defining(format!("⟦A⟧ {}", name(last))).matrix(Figure::column(&run.beyond));
        work.show(named_columns(known, &vectors[..length]).chain([beyond]));
        basis.solve(
            work,
            facts,
            Some(Formula::defining(format!(r"\varphi_{{{count}}}(⟦var⟧)")).polynomial(&run.polynomial())),
        );
    }
    work.say_message(message!("krylov-product"));
    Ok(())
}

impl Basis {
    /// The system of the latest run, its solution, and beside that the `factor` that it gives.
    fn solve(&self, work: &mut Recorder, facts: &Facts, factor: Option<Formula>) {
        let (run, v) = (&self.runs[self.runs.len() - 1], Matrix::from_columns(&self.vectors));
        let right_side = Matrix::from_fn(v.rows(), 1, |i, _| -&run.beyond[i]);
        work.show([Formula::empty().matrix(&v).symbol("c").equals().matrix(&right_side)]);
        if v.is_square() && v.is_triangular() {
            work.say_message(message!("by-substitution"));
        } else if facts.is_small() {
            elimination::of_matrix(
                work,
                facts.presentation.style,
                Formula::empty(),
                &v.beside(&right_side),
                Some(v.columns()),
            );
        }
        work.show([Formula::defining("c").matrix(Figure::column(&run.c))].into_iter().chain(factor));
    }

    fn eigenvectors(
        &self,
        task: &Task,
        work: &mut Recorder,
        findings: &mut Findings,
    ) -> Result<(), MethodError> {
        work.heading_message(message!("eigenvectors"));
        let recurrence = Recurrence::new(&self.companion_form(), true);
        if self.runs.len() == 1 {
            work.say_message(message!("krylov-quotient"));
        } else {
            work.say_message(message!("krylov-blocks"));
            recurrence.introduce(work, "z");
            work.say_message(message!("krylov-divisions"));
        }
        let v = Matrix::from_columns(&self.vectors);
        findings.vectors = eigenvectors::each(
            task.facts,
            work,
            Side::Right,
            |factor| recurrence.plan(factor, &v),
            |work, case, solutions| {
                for (j, solution) in solutions.iter().enumerate() {
                    recurrence.show_scale_factors(work, case, solutions, j);
                    self.show_divisions(work, case, solution);
                    let terms = solution
                        .vector
                        .iter()
                        .enumerate()
                        .rev()
                        .map(|(k, z)| (case.at.evaluate(z), Formula::new(name(k))));
                    case.state(
                        work,
                        j,
                        message!("krylov-combine"),
                        Some(Formula::empty().combination(terms).equals()),
                    );
                }
            },
        )?;
        Ok(())
    }

    fn show_divisions(&self, work: &mut Recorder, case: &Case, solution: &BlockVector) {
        let field = &case.factor().field;
        let padded_c = |b: usize| {
            (0..self.vectors.len())
                .map(|i| self.runs[b].c.get(i).cloned().map_or(Polynomial::ZERO, Polynomial::constant))
                .collect()
        };
        let c = adjugate::weighted(field, &solution.scale_factors, padded_c);
        for (number, (run, t)) in self.runs.iter().zip(&solution.scale_factors).enumerate().rev() {
            let line: Vec<Polynomial> =
                [t].into_iter().chain(c[run.places.clone()].iter().rev()).cloned().collect();
            if line.iter().any(|coefficient| !coefficient.is_zero()) {
                if self.runs.len() > 1 {
                    work.say_message(message!(
                        "krylov-weights",
                        number = number + 1,
                        vector = name(run.places.end - 1)
                    ));
                }
                work.push(Step::division(case.at.value.clone(), vec![divide(field, case.at, &line, 1)]));
            }
        }
    }
}

//! The whole command line with one more method, `hessenberg`, added through the public API.
//!
//!     cargo run --example custom_method -- solve "[1 3 2; 4 5 7; 3 8 4]" -m hessenberg
//!
//! Elementary similarities make the matrix H zero below its subdiagonal. The polynomials pₖ of
//! its leading blocks then follow from p₀ = 1 and
//!
//!     pₖ = (λ − hₖₖ)·pₖ₋₁ − Σ hᵢₖ·hᵢ₊₁,ᵢ ⋯ hₖ,ₖ₋₁·pᵢ₋₁   (summed over i < k).

use eigensheet::{
    Description, Figure, Findings, Formula, Matrix, Method, MethodError, Polynomial, Recorder, Registry,
    Scalar, Task,
};
use std::process::ExitCode;

/// Reduction to Hessenberg form.
pub struct Hessenberg;

impl Method for Hessenberg {
    fn describe(&self) -> Description {
        Description::new(
            "hessenberg",
            "Hessenberg reduction",
            "Elementary similarities clear everything below the subdiagonal, and a recurrence gives the polynomial of the result.",
        )
        .order_limit(24)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        work.say("Similar matrices have the same polynomial. Clear each column below the subdiagonal.");
        let mut h = task.matrix().clone();
        let n = h.rows();
        for column in 0..n.saturating_sub(2) {
            h = clear_column(work, h, column);
        }
        work.show([Formula::new("H").equals().matrix(&h)]);
        work.check(
            "$H$ is zero below its subdiagonal.",
            (0..n).all(|j| (j + 2..n).all(|i| h[(i, j)].is_zero())),
        );
        let polynomial = recurrence(work, &h);
        task.conclude(work, polynomial)
    }
}

fn clear_column(work: &mut Recorder, mut h: Matrix, column: usize) -> Matrix {
    let (n, pivot) = (h.rows(), column + 1);
    let Some(row) = (pivot..n).find(|&i| !h[(i, column)].is_zero()) else {
        work.say(format!("Column {} is zero below the diagonal already.", column + 1));
        return h;
    };
    if row != pivot {
        work.say(format!(
            "The pivot is zero, so exchange rows {} and {}, and the same columns.",
            pivot + 1,
            row + 1
        ));
        let from = |k| {
            if k == pivot {
                row
            } else if k == row {
                pivot
            } else {
                k
            }
        };
        h = Matrix::from_fn(n, n, |i, j| h[(from(i), from(j))].clone());
    }
    let (mut left, mut right) = (Matrix::identity(n), Matrix::identity(n));
    for i in pivot + 1..n {
        right[(i, pivot)] = &h[(i, column)] / &h[(pivot, column)];
        left[(i, pivot)] = -&right[(i, pivot)];
    }
    let next = &(&left * &h) * &right;
    work.say(format!(
        "Subtract multiples of row {} from the rows below it, and undo that on the columns.",
        pivot + 1
    ));
    let marked = Figure::from(&h).pivot(pivot, column);
    work.show([Formula::new("E H E^{-1}")
        .equals()
        .matrix(&left)
        .matrix(marked)
        .matrix(&right)
        .equals()
        .matrix(&next)]);
    next
}

fn recurrence(work: &mut Recorder, h: &Matrix) -> Polynomial {
    work.say("Let $p_k$ be the polynomial of the leading block of order $k$, with $p_0 = 1$. Expand each along its last column.");
    let constant = |value: Scalar| Polynomial::from_highest([value]);
    let mut p = vec![constant(Scalar::ONE)];
    for k in 0..h.rows() {
        let diagonal = Polynomial::from_highest([Scalar::ONE, -&h[(k, k)]]);
        let mut next = &diagonal * &p[k];
        let mut line = Formula::new(format!("p_{{{}}}", k + 1))
            .equals()
            .symbol("(")
            .polynomial(&diagonal)
            .symbol(format!(") p_{{{k}}}"));
        let mut subdiagonal = Scalar::ONE;
        for i in (0..k).rev() {
            subdiagonal = subdiagonal * &h[(i + 1, i)];
            let weight = &h[(i, k)] * &subdiagonal;
            if !weight.is_zero() {
                line = line.minus().number(&weight).times().symbol(format!("p_{{{i}}}"));
                next = &next - &(&constant(weight) * &p[i]);
            }
        }
        work.show([line.equals().polynomial(&next)]);
        p.push(next);
    }
    p.swap_remove(h.rows())
}

fn main() -> Result<ExitCode, eigensheet::Error> {
    let mut registry = Registry::standard();
    registry.register(Box::new(Hessenberg))?;
    Ok(eigensheet::run(&registry))
}

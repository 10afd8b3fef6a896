//! Direct expansion: det(λI − A) = λⁿ − σ₁λⁿ⁻¹ + σ₂λⁿ⁻² − …, where σₖ is the sum of
//! the principal minors of order k. There are 2ⁿ − 1 of them in all.

use super::{Description, Findings, Method, MethodError, Task};
use crate::algebra::{Matrix, Polynomial, Scalar};
use crate::record::{Figure, Formula, Recorder};
use crate::working::{MALEK, general_polynomial};

pub(super) struct DirectExpansion;

impl Method for DirectExpansion {
    fn describe(&self) -> Description {
        Description::new(
            "direct-expansion",
            "Direct expansion",
            "Each coefficient is, up to sign, the sum of the principal minors of one order. That takes \
             $2^n - 1$ determinants, which is the labour that the other methods were invented to avoid.",
        )
        .source(MALEK)
        .order_limit(12)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (a, n) = (task.matrix(), task.order());
        work.say(
            "A principal minor is the determinant left when some rows, and the columns with the same numbers, are kept. \
             Let $\\sigma_k$ be the sum of those of order $k$. The minors of order 1 are the diagonal entries.",
        );
        let mut sigma = vec![Scalar::ONE, a.trace()];
        work.show([Formula::defining(r"\sigma_1").sum_and_total(&a.diagonal(), &sigma[1])]);
        let mut choices: Vec<Vec<usize>> = (0..n).map(|i| vec![i]).collect();
        let mut counts = vec![Scalar::count(n)];
        for k in 2..=n {
            let extend = |kept: &Vec<usize>| {
                (kept[k - 2] + 1..n).map(|next| [&kept[..], &[next]].concat()).collect::<Vec<_>>()
            };
            choices = choices.iter().flat_map(extend).collect();
            let minors: Vec<Matrix> = choices.iter().map(|kept| a.submatrix(kept, kept)).collect();
            let values: Vec<Scalar> = minors.iter().map(Matrix::determinant).collect();
            sigma.push(values.iter().sum());
            counts.push(Scalar::count(minors.len()));
            work.say(match minors.len() {
                1 => format!(r"The only minor of order {k} is $\det A$."),
                count => format!("There are {count} minors of order {k}."),
            });
            let line = minors
                .iter()
                .enumerate()
                .fold(Formula::defining(format!(r"\sigma_{{{k}}}")), |line, (i, minor)| {
                    line.sign(i, false).matrix(Figure::from(minor).determinant())
                });
            work.show([line.equals().sum_and_total(&values, &sigma[k])]);
        }
        work.say("The number of determinants that this took is");
        let total = Scalar::count((1 << n) - 1);
        work.show([Formula::defining(format!("2^{{{n}}} - 1")).sum_and_total(&counts, &total)]);
        work.say("The sums enter the characteristic polynomial with alternating signs.");
        work.show([
            Formula::defining(r"K_A(\lambda)").then(general_polynomial(r"\lambda", r"\sigma", n, true))
        ]);
        task.conclude(
            work,
            Polynomial::from_highest(sigma.iter().enumerate().map(|(k, sum)| sum.alternated(k))),
        )
    }
}

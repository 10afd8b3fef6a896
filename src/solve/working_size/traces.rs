//! What counts of the methods that use traces or determinants.

use super::largest::Largest;
use crate::algebra::adjugate::{Adjugate, Source};
use crate::algebra::{Eigenvalue, Factor, Matrix, Scalar, Vector, souriau};
use crate::working::{Find, Side};

impl Largest<'_> {
    /// Counts every Aₖ and Bₖ, and returns B₀ … Bₙ₋₁.
    fn recurrence(&mut self) -> Vec<Matrix> {
        souriau::run(&self.facts.matrix, |_, a_k, _, b_k| self.matrices([a_k, b_k])).adjugate
    }

    fn inverse_from(&mut self, last: &Matrix) {
        if self.has_inverse() {
            self.inverse(&last.scaled(&-self.facts.polynomial.coefficient(0).reciprocal()));
        }
    }

    /// Counts the columns that are taken, or their weights. Each vector comes with the derivative that gave it.
    fn picked(&mut self, adjugate: &Adjugate, factor: &Factor, at: &Eigenvalue) -> Vec<(usize, Vector)> {
        let (picks, basis) = adjugate.plan(factor);
        for pick in &picks {
            match &pick.source {
                Source::Column(j) => self.matrices([adjugate.column(*j)]),
                Source::Weights(weights) => self.values(at, weights),
            }
        }
        picks.iter().map(|pick| pick.derivative).zip(basis).collect()
    }

    fn tables<'a>(&mut self, adjugate_for: impl Fn(&Factor) -> &'a Adjugate<'a>) {
        self.eigenvectors(|this, factor, at| {
            this.picked(adjugate_for(factor), factor, at).into_iter().map(|(_, vector)| vector).collect()
        });
    }

    pub(super) fn faddeev_leverrier(&mut self) {
        let b = self.recurrence();
        self.inverse_from(&b[b.len() - 1]);
        for side in self.facts.sides() {
            let adjugate = Adjugate::of(&b, side == Side::Left);
            self.tables(|_| &adjugate);
        }
    }

    /// Up to sign, Fettis's Aₖ is A·Bₖ.
    pub(super) fn fettis(&mut self, is_short: bool) {
        let (a, n) = (&self.facts.matrix, self.facts.matrix.rows());
        let b = souriau::run(a, |_, _, _, _| {}).adjugate;
        let matrices: Vec<Matrix> = b.iter().map(|b_k| a * b_k).collect();
        let products: Vec<Matrix> = matrices.iter().map(|a_k| a * a_k).collect();
        if is_short && n >= 4 {
            let m = n - 3;
            self.matrices(matrices[..=m].iter().chain(&products[..m]));
            for matrix in
                [&products[m], &matrices[m + 1], &(a * &products[m]), &products[m + 1], &matrices[m + 2]]
            {
                self.numbers(&matrix.diagonal());
            }
        } else {
            self.matrices(matrices.iter().chain(&products));
        }
        for side in self.facts.sides() {
            let [usual, at_zero] =
                [&matrices, &b].map(|coefficients| Adjugate::of(coefficients, side == Side::Left));
            self.matrices([usual.column(0)]);
            self.tables(
                |factor| if factor.polynomial().coefficient(0).is_zero() { &at_zero } else { &usual },
            );
        }
    }

    pub(super) fn adjugate_derivatives(&mut self) {
        let b = self.recurrence();
        let differentiated = |vector: &Vector, k: usize| -> Vector {
            let factorial = (1..=k).fold(Scalar::ONE, |product, j| product * Scalar::count(j));
            vector.iter().map(|component| component.scaled(&factorial)).collect()
        };
        for side in self.facts.sides() {
            let adjugate = Adjugate::of(&b, side == Side::Left);
            let with_matrices = side == Side::Right || !self.facts.wants(Find::Eigenvectors);
            self.eigenvectors(|this, factor, at| {
                for j in (0..b.len()).filter(|_| with_matrices) {
                    for (k, column) in adjugate.taylor_column(factor, j).iter().enumerate() {
                        this.values(at, &differentiated(column, k));
                    }
                }
                this.picked(&adjugate, factor, at)
                    .iter()
                    .map(|(k, vector)| differentiated(vector, *k))
                    .collect()
            });
        }
    }

    pub(super) fn powers(&mut self) {
        let a = &self.facts.matrix;
        let powers: Vec<Matrix> =
            std::iter::successors(Some(a.clone()), |power| Some(a * power)).take(a.rows()).collect();
        self.matrices(&powers);
    }

    pub(super) fn leverrier(&mut self) {
        self.powers();
        if self.has_inverse() {
            let b = souriau::run(&self.facts.matrix, |_, _, _, _| {}).adjugate;
            self.matrices(b.last());
            self.inverse_from(&b[b.len() - 1]);
        }
    }

    pub(super) fn direct_expansion(&mut self) {
        self.matrices(Some(&self.facts.matrix).filter(|a| a.rows() > 1));
    }

    pub(super) fn undetermined_coefficients(&mut self) {
        let (n, polynomial) = (self.facts.matrix.rows(), &self.facts.polynomial);
        for j in (0..n).map(Scalar::count) {
            self.matrices([&self.facts.matrix.shifted(&-&j)]);
            let (value, last, power) = (polynomial.at(&j), polynomial.coefficient(0), j.power(n));
            self.numbers([&(&value - &last - &power), &value, &power].into_iter().filter(|_| n > 1));
        }
        if n > 1 {
            self.numbers(&polynomial.lowest_first()[1..n]);
            let s = Matrix::from_fn(n - 1, n - 1, |i, k| Scalar::count(i + 1).power(n - 1 - k));
            s.solve(&Matrix::identity(n - 1)).iter().for_each(|r| self.inverse(r));
        }
    }
}

//! The check that closes a search for eigenvectors: Ax = λx, or the residual where the numbers are rounded.

use crate::algebra::Eigenvalue;
use crate::algebra::Shown;
use crate::language::Snippet;
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step, symbol};
use crate::working::Facts;
use crate::working::Side;
use crate::working::roots::eigenvalues;

#[derive(Default)]
pub(super) struct Checks {
    products: Vec<Formula>,
    residuals: Vec<Formula>,
}

impl Checks {
    /// The vectors of the `basis` have these `names`.
    pub(super) fn add(
        &mut self,
        work: &mut Recorder,
        facts: &Facts,
        (at, side): (&Eigenvalue, Side),
        basis: &[Vec<Shown>],
        names: &[Snippet],
    ) {
        let (style, matrix) = (facts.presentation.style, facts.facing(side));
        let (a, lambda) = (if side == Side::Left { "⟦A⟧^{T}" } else { "⟦A⟧" }, &at.value);
        let is_exact = |value: &Shown| style.rounded(value).is_none();
        if is_exact(lambda) && basis.iter().flatten().all(is_exact) {
            for (j, x) in basis.iter().enumerate() {
                let image = matrix.image(x).unwrap_or_default();
                let agrees = |(own, image): (&Shown, &Shown)| {
                    lambda.times(own).is_some_and(|product| product.is_equal_to(image))
                };
                work.check_silently(
                    message!("check-eigenvector", count = 1),
                    image.len() == x.len() && x.iter().zip(&image).all(agrees),
                );
                let line =
                    Formula::defining(symbol![a, " ", &names[j]]).matrix(Figure::vector(&image)).equals();
                self.products
                    .push(line.combination([(lambda.clone(), Formula::empty().snippet(names[j].clone()))]));
            }
            return;
        }
        let value = if at.root.degree() == 1 && is_exact(lambda) { lambda.clone() } else { at.rounded() };
        let residual = |(j, x): (usize, &Vec<Shown>)| {
            let x: Vec<Shown> =
                x.iter().map(|component| style.rounded(component).unwrap_or(component.clone())).collect();
            let name = symbol![a, " ", &names[j], " - ", eigenvalues::name(at), " ", &names[j]];
            Some(Formula::defining(name).matrix(Figure::column(matrix.residual(&value, &x)?)))
        };
        self.residuals.extend(basis.iter().enumerate().filter_map(residual));
    }

    pub(super) fn show(self, work: &mut Recorder) {
        let exact = (message!("check-eigenvector", count = self.products.len()), self.products);
        for (statement, evidence) in [exact, (message!("check-residual"), self.residuals)] {
            if !evidence.is_empty() {
                work.push(Step::Check(statement.into()));
                work.show_evidence(evidence);
            }
        }
    }
}

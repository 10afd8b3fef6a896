//! The matrix P of eigenvectors and chains as it is printed, the form that it gives A, and its inverse.

use crate::algebra::{Chain, Dual, Eigenvalue, Field, Polynomial, Rational, Scalar, Shown, Vector, unscaled};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::facts::Facts;
use crate::working::reduction::elimination::{self, Elimination};
use crate::working::reduction::inverse;

/// Row by row.
pub(crate) type Rows = Vec<Vec<Shown>>;

pub(crate) fn transposed<T: Clone>(rows: &[Vec<T>]) -> Vec<Vec<T>> {
    (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
}

/// `chains` has one list for each factor.
#[derive(Clone, Copy)]
pub(crate) struct Basis<'a> {
    pub(crate) facts: &'a Facts,
    pub(crate) chains: &'a [Vec<Chain>],
}

impl<'a> Basis<'a> {
    /// In the order of P's columns.
    pub(crate) fn blocks(self) -> impl Iterator<Item = (&'a Eigenvalue, &'a Chain)> {
        self.facts
            .spectrum
            .eigenvalues
            .iter()
            .flat_map(move |at| self.chains[at.factor].iter().map(move |chain| (at, chain)))
    }

    pub(crate) fn matrix(self) -> Rows {
        transposed(&self.blocks().flat_map(|(at, chain)| self.facts.scaled(at, chain)).collect::<Vec<_>>())
    }

    /// J, which may be diagonal.
    pub(crate) fn form(self) -> Rows {
        let n = self.facts.matrix.rows();
        let mut form = vec![vec![Shown::ZERO; n]; n];
        let places = self.blocks().flat_map(|(at, chain)| (0..chain.len()).map(move |link| (at, link)));
        for (k, (at, link)) in places.enumerate() {
            form[k][k] = at.value.clone();
            if link > 0 {
                form[k - 1][k] = Scalar::ONE.into();
            }
        }
        form
    }

    /// With rules around its blocks, unless it is diagonal.
    pub(crate) fn form_figure(self) -> Figure {
        let ends = self.blocks().scan(0, |end, (_, chain)| Some(std::mem::replace(end, *end + chain.len())));
        let starts: Vec<usize> = ends.collect();
        Figure::of_rows(&self.form()).blocks(if starts.len() < self.facts.matrix.rows() {
            &starts
        } else {
            &[]
        })
    }

    /// One for each factor, unless one fails to multiply out.
    pub(crate) fn duals(self) -> Option<Vec<Dual>> {
        let Facts { matrix, polynomial, spectrum, .. } = self.facts;
        let dual = |(factor, chains): (_, &Vec<Chain>)| {
            let columns = chains.concat();
            Some(Dual::new(matrix, polynomial, factor, &columns))
                .filter(|dual| dual.inverts(matrix, factor, &columns))
        };
        spectrum.factors.iter().zip(self.chains).map(dual).collect()
    }

    /// P⁻¹ with each of its exact rows put through `times`.
    pub(crate) fn inverse_times(self, duals: &[Dual], times: impl Fn(&Field, &Vector) -> Vector) -> Rows {
        let mut rows = Vec::new();
        for at in &self.facts.spectrum.eigenvalues {
            let (field, dual) = (&self.facts.spectrum.factor_of(at).field, &duals[at.factor]);
            let owners = self.chains[at.factor].iter().flat_map(|chain| vec![chain; chain.len()]);
            let row = |(chain, row): (&Chain, _)| {
                unscaled(field, at, chain, self.facts.scale_at(at), &times(field, row), &dual.divisor)
            };
            rows.extend(owners.zip(&dual.rows).map(row));
        }
        rows
    }

    /// Finds P⁻¹ as a student would where P is small and exact, and checks it.
    pub(crate) fn invert(self, work: &mut Recorder) -> Rows {
        let (p, duals) = (self.matrix(), self.duals());
        let found = duals.as_ref().map(|duals| self.inverse_times(duals, |_, row| row.clone()));
        let result = found.clone().unwrap_or(p.clone());
        let by_hand = match Shown::shared_radicand(p.iter().flatten()).filter(|_| self.facts.is_small()) {
            _ if p.len() == 1 => None,
            _ if transposed(&p) == result => {
                work.say_message(message!("invert-orthogonal"));
                None
            }
            Some(_) if p.len() == 2 => invert_order_two(work, &p),
            Some(radicand) => {
                work.explain(message!("invert-basis"));
                let identity = (0..p.len())
                    .map(|i| (0..p.len()).map(|j| Scalar::count((i == j).into()).into()).collect())
                    .collect();
                Some(solve(work, self.facts, &p, &identity, &radicand))
            }
            None => {
                work.say_message(message!("invert-by-left-vectors"));
                None
            }
        };
        // At order 2, a surd in the divisor leaves a step to the entries.
        if by_hand.is_none() || p.len() > 2 || p.iter().flatten().any(|entry| entry.as_rational().is_none()) {
            work.show([Formula::defining("⟦P⟧^{-1}").then(inverse::of_rows(self.facts, &result))]);
        }
        work.check_silently(
            message!("check-basis-inverse"),
            found.is_some()
                && by_hand.is_none_or(|by_hand| Shown::are_equal(&by_hand.concat(), &result.concat())),
        );
        result
    }
}

/// Shows the reduction of an invertible `left` with `right` beside it, and returns what that becomes.
pub(crate) fn solve(
    work: &mut Recorder,
    facts: &Facts,
    left: &Rows,
    right: &Rows,
    radicand: &Rational,
) -> Rows {
    // Beside an entry's own roots, a surd is one more such number.
    let is_general = left.iter().chain(right).flatten().any(|entry| matches!(entry, Shown::General(_)));
    let radicand = if is_general { &Rational::ONE } else { radicand };
    let field = &Field::new(Shown::square_root(radicand).minimal_polynomial());
    let element = |entry: &Shown| {
        (if is_general { entry.to_general().shown() } else { entry.clone() })
            .as_scalar()
            .map(Polynomial::constant)
            .unwrap_or_else(|| {
                let surd = entry.to_surd();
                Polynomial::from_lowest([surd.rational, surd.coefficient].map(Rational::into_scalar))
            })
    };
    let evaluate = &|element: &Polynomial| {
        if radicand.is_one() {
            return element.coefficient(0).into();
        }
        let [rational, coefficient] = [0, 1].map(|power| element.coefficient(power).rational().clone());
        Shown::surd(rational, coefficient, radicand)
    };
    let rows =
        left.iter().zip(right).map(|(left, right)| left.iter().chain(right).map(element).collect()).collect();
    let reduction = &elimination::reduce(field, rows, facts.presentation.style);
    Elimination { reduction, field, evaluate, style: facts.presentation.style }.show(
        work,
        Formula::empty(),
        Some(left.len()),
    );
    reduction.result.rows.iter().map(|row| row[left.len()..].iter().map(evaluate).collect()).collect()
}

fn invert_order_two(work: &mut Recorder, p: &Rows) -> Option<Rows> {
    let [a, b, c, d] = [&p[0][0], &p[0][1], &p[1][0], &p[1][1]].map(Shown::clone);
    let determinant = a.times(&d)?.minus(&b.times(&c)?)?;
    let adjugate = [vec![d.clone(), b.negated()], vec![c.negated(), a.clone()]];
    let is_negative = determinant.parts()[1].is_zero() && determinant.sign().is_lt();
    let size = if is_negative { determinant.negated() } else { determinant.clone() };
    let signed = adjugate.clone().map(|row| {
        row.iter().map(|entry| if is_negative { entry.negated() } else { entry.clone() }).collect()
    });
    let quotient = match size.is_one() {
        true => Formula::empty(),
        false => Formula::empty().fraction(Formula::empty().count(1), Formula::empty().value(size)),
    };
    let products =
        Formula::defining(r"\det ⟦P⟧").factor(a).times().factor(d).minus().factor(b).times().factor(c);
    work.explain(message!("invert-order-two"));
    work.show([products.equals().value(determinant.clone())]);
    work.join(
        message!("so"),
        [Formula::defining("⟦P⟧^{-1}").then(quotient).matrix(Figure::of_rows(&signed))],
    );
    adjugate.iter().map(|row| row.iter().map(|entry| entry.over(&determinant)).collect()).collect()
}

//! Newton's iteration as it is done by hand: each step exact, from the rounded value before it.

use super::{Decimal, Division, Eigenvalue, Polynomial, Precision, Rational, Shown};

/// A start that needs more is replaced by a closer one.
const MOST_STEPS: usize = 6;
/// Enough to tell on which side of a bracket's end a root lies.
const SPARE_DIGITS: usize = 12;

pub(crate) struct NewtonStep {
    pub(crate) from: Shown,
    /// Two divisions, which end in f and f′.
    pub(crate) table: Division,
    pub(crate) value: Shown,
    pub(crate) slope: Shown,
    pub(crate) to: Shown,
}

/// Exact, and not yet rounded.
fn step(f: &Polynomial, from: &Shown) -> Option<NewtonStep> {
    let coefficients: Vec<Shown> = f.highest_first().map(Shown::from).collect();
    let pass = |line: &[Shown]| {
        let (mut products, mut sums) = (Vec::new(), vec![line[0].clone()]);
        for coefficient in &line[1..] {
            products.push(sums.last()?.times(from)?);
            sums.push(coefficient.plus(products.last()?)?);
        }
        Some((products, sums))
    };
    let first = pass(&coefficients)?;
    let second = pass(&first.1[..f.degree()])?;
    let (value, slope) = (first.1.last()?.clone(), second.1.last()?.clone());
    let to = from.minus(&value.over(&slope)?)?;
    Some(NewtonStep {
        from: from.clone(),
        table: Division::new(coefficients, [first, second]),
        value,
        slope,
        to,
    })
}

/// The steps until a value repeats, if that is soon and is the root's own rounding.
fn steps(f: &Polynomial, at: &Eigenvalue, mut from: Shown) -> Option<Vec<NewtonStep>> {
    let mut steps = Vec::new();
    while steps.len() < MOST_STEPS {
        let mut next = step(f, &from)?;
        next.to = next.to.rounded(at.precision);
        let (has_settled, to) = (next.to.minus(&from)?.is_zero(), next.to.clone());
        steps.push(next);
        if has_settled {
            return to.minus(&at.rounded())?.is_zero().then_some(steps);
        }
        from = to;
    }
    None
}

impl Eigenvalue {
    fn magnitude(&self) -> i32 {
        let value = self.root.evaluate(&Polynomial::one().raised(), Precision::Digits(3)).to_surd();
        Decimal::rounded(&value.rational.abs().max(value.coefficient.abs()), Precision::Digits(1)).exponent
    }

    fn digits_at_most(&self) -> usize {
        self.precision.count() + self.magnitude().max(0) as usize + SPARE_DIGITS
    }

    fn to_digits(&self, digits: usize) -> Shown {
        self.root.evaluate(&Polynomial::one().raised(), Precision::Digits(digits))
    }

    /// The widest round bracket about a real root that holds none of the `others`, and from whose middle the steps find it.
    pub(crate) fn by_bracket(
        &self,
        f: &Polynomial,
        others: &[&Eigenvalue],
    ) -> Option<([Rational; 2], Vec<NewtonStep>)> {
        let digits = self.digits_at_most();
        let place = |at: &Eigenvalue| at.to_digits(digits).to_surd().rational;
        let (root, others): (_, Vec<Rational>) = (place(self), others.iter().map(|at| place(at)).collect());
        let widest = (self.magnitude() - 1).max((self.magnitude() + 1).min(0));
        (0..digits as i32).find_map(|finer| {
            let width = Rational::power_of_ten(widest - finer);
            let low = Rational::integer((&root / &width).big().floor().to_integer()) * &width;
            let ends = [low.clone(), &low + &width];
            let signs = ends.clone().map(|end| f.at(&end.into_scalar()).rational().is_negative());
            let is_inside =
                |other: &Rational| ends[0].compare(other).is_le() && other.compare(&ends[1]).is_le();
            let middle = (signs[0] != signs[1] && !others.iter().any(is_inside))
                .then(|| low + width / Rational::from(2))?;
            Some((ends, steps(f, self, middle.into())?))
        })
    }

    /// The steps from the roughest start that leads to a complex root.
    pub(crate) fn by_complex_steps(&self, f: &Polynomial) -> Option<Vec<NewtonStep>> {
        (1..self.digits_at_most())
            .find_map(|digits| steps(f, self, self.to_digits(digits).plus(&Shown::ZERO)?))
    }
}

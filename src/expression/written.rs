//! A typed formula as a question prints it: in the author's arrangement, with each student's numbers put in.

use super::{Expander, Expression, Operation, Terms};
use crate::algebra::{Scalar, Shown};
use crate::record::{Figure, Formula, Term};

struct Writer<'a, 'e> {
    expander: &'a mut Expander<'e>,
    /// Of the formula's own letters.
    names: &'a [String],
}

impl Terms {
    /// It must have been multiplied out without a fault.
    pub(crate) fn written(&self, expander: &mut Expander, names: &[String]) -> Formula {
        let mut writer = Writer { expander, names };
        Formula::empty().combination(self.expressions().map(|term| writer.multiple(term)).collect::<Vec<_>>())
    }
}

impl Writer<'_, '_> {
    fn number(&mut self, expression: &Expression) -> Option<Scalar> {
        self.expander.number(expression)?.ok()
    }

    /// A number, and what that multiplies.
    fn multiple(&mut self, term: &Expression) -> (Shown, Formula) {
        let (mut coefficient, mut above, mut below) = (Scalar::ONE, Vec::new(), Vec::new());
        let mut open = vec![(false, term)];
        while let Some((divides, factor)) = open.pop() {
            match (self.number(factor), factor.bare()) {
                (Some(number), _) => coefficient *= if divides { number.reciprocal() } else { number },
                (_, Expression::Product(factors)) => {
                    open.extend(factors.iter().rev().map(|(own, inner)| (*own != divides, inner)))
                }
                (_, Expression::Sum(terms)) if let [(true, inner)] = &terms[..] => {
                    coefficient = -coefficient;
                    open.push((divides, inner));
                }
                _ => if divides { &mut below } else { &mut above }.push(self.factor(factor)),
            }
        }
        let product =
            |factors: Vec<Formula>| factors.into_iter().reduce(|all, next| all.symbol(r"\,").then(next));
        let formula = match (product(above), product(below)) {
            (top, Some(bottom)) => {
                Formula::empty().fraction(top.unwrap_or(Formula::empty().count(1)), bottom)
            }
            (top, None) => top.unwrap_or(Formula::empty()),
        };
        (coefficient.into(), formula)
    }

    fn whole(&mut self, expression: &Expression) -> Formula {
        let Expression::Sum(terms) = expression.bare() else {
            return Formula::empty().combination([self.multiple(expression)]);
        };
        let signed = |(is_negative, term): &(bool, Expression)| {
            let (coefficient, rest) = self.multiple(term);
            (if *is_negative { coefficient.negated() } else { coefficient }, rest)
        };
        Formula::empty().combination(terms.iter().map(signed).collect::<Vec<_>>())
    }

    /// In brackets, unless it is one letter or one matrix.
    fn factor(&mut self, expression: &Expression) -> Formula {
        let with_sign = |writer: &mut Self, inner: &Expression, sign: &str| {
            let base = writer.factor(inner);
            if let [Term::Symbol(name)] = &base.0[..] {
                Formula::new(format!("{name}{sign}"))
            } else {
                base.symbol(format!("{{}}{sign}"))
            }
        };
        match expression.bare() {
            Expression::Letter(position) if let Some(name) = self.names.get(*position) => {
                Formula::new(name.clone())
            }
            Expression::Power(parts) => {
                match (parts[0].bare(), self.number(&parts[1]).and_then(|count| count.to_i64())) {
                    (Expression::Letter(_), Some(count)) => {
                        with_sign(self, &parts[0], &format!("^{{{count}}}"))
                    }
                    (_, Some(count @ 1..)) => {
                        Formula::empty().with(Term::Group(self.whole(&parts[0]), count as usize))
                    }
                    (_, Some(count)) => {
                        Formula::empty().group(self.whole(&parts[0])).symbol(format!("{{}}^{{{count}}}"))
                    }
                    (_, None) => Formula::empty().with(Term::Raised(
                        Box::new(self.number(&parts[0]).unwrap_or(Scalar::ONE).into()),
                        self.whole(&parts[1]),
                    )),
                }
            }
            Expression::Applied(Operation::Derivative, parts) => with_sign(self, &parts[0], "'"),
            Expression::Applied(Operation::Transpose, parts) => with_sign(self, &parts[0], "^{T}"),
            Expression::Applied(Operation::Trace, parts) => {
                Formula::new(r"\operatorname{tr}").group(self.whole(&parts[0]))
            }
            Expression::Applied(Operation::At, parts) => self.factor(&parts[0]).group(self.whole(&parts[1])),
            Expression::Applied(Operation::Call(function), parts) => {
                Formula::empty().call(*function, self.whole(&parts[0]))
            }
            Expression::Applied(Operation::Matrix { columns }, entries) => Formula::empty().matrix(
                Figure::of_formulas(*columns, entries.iter().map(|entry| self.whole(entry)).collect()),
            ),
            _ => Formula::empty().group(self.whole(expression)),
        }
    }
}

//! The roots of a polynomial by hand, the short ways first: what is given, λ as a factor, a quadratic by sight,
//! λⁿ − c and biquadratics, and only then the search for a rational root.

use super::{closed_forms, eigenvalues, quadratic};
use crate::algebra::{Eigenvalue, Factor, Polynomial, Rational, Scalar, Shown, divide_numbers};
use crate::language::{Snippet, message};
use crate::record::{self, Formula, Recorder, Step, symbol};
use crate::working::Find;
use crate::working::facts::Facts;

/// More than this many are not listed, and more failures than this are not shown.
const MOST_CANDIDATES: usize = 24;
const MOST_FAILURES: usize = 4;

const LARGEST_ROOT_BY_SIGHT: u64 = 20;

struct Factoring<'a> {
    facts: &'a Facts,
    work: &'a mut Recorder,
    /// The factors of the given eigenvalues that are still to be taken out.
    given: Vec<&'a Polynomial>,
}

/// The `pieces` are monic, and their product is the characteristic polynomial.
pub(crate) fn show(facts: &Facts, work: &mut Recorder, pieces: &[Polynomial]) {
    let mut factoring = Factoring { facts, work, given: facts.posed.given.iter().collect() };
    let linear = pieces.iter().filter(|piece| piece.degree() == 1);
    for piece in linear {
        factoring.take_given(piece);
    }

    for (position, piece) in pieces.iter().enumerate().filter(|(_, piece)| piece.degree() > 1) {
        if !pieces[..position].contains(piece) && !piece.is_power_of_lambda() {
            if piece.degree() > 2 && (pieces.len() > 1 || facts.is_negated()) {
                factoring.work.say_message(if pieces.len() > 1 {
                    message!("solve-factor")
                } else {
                    message!("solve-negated")
                });
                factoring.work.show([Formula::empty().polynomial(piece).equals().count(0)]);
            }
            factoring.roots_of(piece.clone());
        }
    }
    let is_irreducible =
        |piece: &Polynomial| facts.spectrum.factors.iter().any(|factor| factor.polynomial() == piece);
    let has_linear_factor = facts.spectrum.factors.iter().any(|factor| factor.field.degree() == 1);
    if facts.matrix.rows() > 2
        && (pieces.len() > 1 || has_linear_factor || facts.polynomial.is_biquadratic())
        && !pieces.iter().all(is_irreducible)
        && eigenvalues::has_other_factored_form(facts)
    {
        work.say_message(if facts.spectrum.has_radicals {
            message!("factorization-over-field")
        } else {
            message!("cofactor-factorization")
        });
        work.show([Formula::defining(eigenvalues::DETERMINANT).then(eigenvalues::factored(facts))]);
    }
}

/// Whether it is a quadratic with small integer roots, which needs no word to be factored.
pub(crate) fn is_plain_to_see(facts: &Facts) -> bool {
    let is_small =
        |at: &Eigenvalue| at.value.to_i64().is_some_and(|root| root.unsigned_abs() <= LARGEST_ROOT_BY_SIGHT);
    facts.matrix.rows() == 2
        && facts.spectrum.complex.is_empty()
        && !facts.posed.shares_working
        && facts.spectrum.eigenvalues.iter().all(is_small)
        && eigenvalues::has_other_factored_form(facts)
}

/// Whether its determinant is (λ − a)² − d, which is solved as it stands.
pub(crate) fn is_completed_square(facts: &Facts) -> bool {
    let a = &facts.matrix;
    let is_free =
        facts.wants(Find::Eigenvalues) && facts.posed.given.is_empty() && !facts.posed.asks_for_polynomial;
    is_free
        && !facts.posed.shares_working
        && facts.spectrum.complex.is_empty()
        && a.rows() == 2
        && a.is_rational()
        && a[(0, 0)] == a[(1, 1)]
        && !a[(0, 0)].is_zero()
        && !a.is_triangular()
        && !is_plain_to_see(facts)
}

fn divides(factor: &Polynomial, polynomial: &Polynomial) -> bool {
    polynomial.divided_by(factor).1.is_zero()
}

impl<'a> Factoring<'a> {
    fn take_given(&mut self, polynomial: &Polynomial) -> Option<&'a Polynomial> {
        let position = self.given.iter().position(|factor| divides(factor, polynomial))?;
        Some(self.given.remove(position))
    }

    fn roots_of(&mut self, mut rest: Polynomial) {
        while rest.degree() > 1 && !rest.is_power_of_lambda() {
            let lowest = rest.lowest_first().iter().take_while(|c| c.is_zero()).count();
            let is_binomial = (1..rest.degree()).all(|power| rest.coefficient(power).is_zero());
            rest = match self.take_given(&rest) {
                Some(factor) if factor.degree() == 2 => {
                    self.work.say_message(message!("given-pair"));
                    self.split(&rest, factor)
                }
                Some(factor) => {
                    self.work.say_message(message!("given-root"));
                    self.divide_out(&rest, factor)
                }
                None if lowest > 0 => {
                    self.work.say_message(message!("take-out-variable"));
                    self.split(&rest, &Polynomial::product(vec![&Polynomial::one().raised(); lowest]))
                }
                None if !rest.is_rational() => match self.over_field(&rest) {
                    Some(quotient) => quotient,
                    None => return,
                },
                None if rest.degree() == 2 => return self.quadratic(&rest),
                None if !self.facts.spectrum.complex.is_empty() => match self.search(&rest) {
                    Some(factor) => self.divide_out(&rest, factor),
                    None => return self.without_rational_root(&rest),
                },
                None if is_binomial => return quadratic::binomial(self.work, &rest),
                None if rest.is_biquadratic() => {
                    return quadratic::biquadratic(self.work, &rest);
                }
                None => match self.search(&rest) {
                    Some(factor) => self.divide_out(&rest, factor),
                    None => return self.without_rational_root(&rest),
                },
            };
        }
    }

    fn quadratic(&mut self, monic: &Polynomial) {
        if !quadratic::lacks_real_roots(self.work, self.facts, monic) {
            quadratic::solve(self.work, "⟦var⟧", monic);
        }
    }

    /// With coefficients that are not rational there are no candidates to list. Returns what is left to solve.
    fn over_field(&mut self, polynomial: &Polynomial) -> Option<Polynomial> {
        let mut roots =
            self.linear_factors().filter(|(_, factor)| divides(factor, polynomial)).map(|(_, factor)| factor);
        if polynomial.degree() == 2 && quadratic::lacks_real_roots(self.work, self.facts, polynomial) {
            return None;
        } else if polynomial.degree() == 2 {
            let root = roots
                .next()
                .map(|factor| polynomial.coefficient(1) - factor.coefficient(0) * Scalar::from(2));
            quadratic::by_discriminant(
                self.work,
                polynomial,
                root.map(|root| root.alternated(root.looks_negative().into()).into()),
            );
            return None;
        }
        let Some(factor) =
            roots.min_by_key(|factor| (factor.coefficient(0).terms().len(), factor.coefficient(0).bits()))
        else {
            self.work.say_message(message!("no-root-in-field"));
            self.solve_factors(polynomial);
            return None;
        };
        self.work.say_message(message!("root-by-trial"));
        Some(self.divide_out(polynomial, factor))
    }

    /// Shows the polynomial as a product, and returns the quotient.
    fn split(&mut self, polynomial: &Polynomial, factor: &Polynomial) -> Polynomial {
        let quotient = polynomial.divided_by(factor).0;
        if quotient.degree() > 0 {
            self.work.show([Formula::empty()
                .polynomial(polynomial)
                .equals()
                .product([(factor, 1), (&quotient, 1)])]);
        }
        quotient
    }

    fn linear_factors(&self) -> impl DoubleEndedIterator<Item = (&'a Eigenvalue, &'a Polynomial)> + use<'a> {
        let spectrum = &self.facts.spectrum;
        spectrum
            .eigenvalues
            .iter()
            .filter(|at| at.root.degree() == 1)
            .map(|at| (at, spectrum.factor_of(at).polynomial()))
    }

    fn divide_out(&mut self, polynomial: &Polynomial, factor: &Polynomial) -> Polynomial {
        self.work.explain(message!("how-to-divide-out"));
        if let Some((at, _)) = self.linear_factors().find(|(_, own)| *own == factor) {
            let division =
                divide_numbers(&self.facts.spectrum.factor_of(at).field, at, polynomial.highest_first(), 1);
            self.work.push(Step::division(at.value.clone(), vec![division]));
        }
        self.split(polynomial, factor)
    }

    /// Lists the candidates, and tries them from the smallest up. Returns the factor of the first root.
    fn search(&mut self, polynomial: &Polynomial) -> Option<&'a Polynomial> {
        let Some(sizes) = polynomial.root_candidates(MOST_CANDIDATES) else {
            let (_, factor) = self
                .linear_factors()
                .rfind(|(_, factor)| factor.is_rational() && divides(factor, polynomial))?;
            self.work.say_message(message!("many-candidates"));
            return Some(factor);
        };
        let latex = |size: &Rational| symbol![r"$\pm ", record::latex(size), "$"];
        let (candidates, primitive) =
            (Snippet::joined(sizes.iter().map(latex), ", "), polynomial.primitive());
        self.work.say_message(if primitive == *polynomial {
            message!("integer-candidates", candidates)
        } else {
            message!(
                "fraction-candidates",
                candidates,
                constant = primitive.coefficient(0).rational().abs().to_string(),
                leading = primitive.leading().to_string()
            )
        });
        let tried = sizes.into_iter().flat_map(|size| [size.clone(), -size]).map(Rational::into_scalar);
        let failures: Vec<_> =
            tried.clone().take_while(|candidate| !polynomial.at(candidate).is_zero()).collect();
        let root = tried.clone().nth(failures.len());
        if failures.len() <= MOST_FAILURES && root.is_none() {
            self.work.say_message(message!("candidate-values"));
            let value = |candidate| {
                Formula::new("p")
                    .group(Formula::empty().value(candidate))
                    .equals()
                    .value(polynomial.at(candidate))
            };
            self.work.show(failures.iter().map(value));
        } else if root.is_some() {
            self.work.say_message(message!(
                "candidate-found",
                root =
                    root.as_ref().map(|root| record::latex(root.rational()).to_string()).unwrap_or_default()
            ));
        }
        let root = Shown::from(root?);
        self.linear_factors().find(|(at, _)| at.value == root).map(|(_, factor)| factor)
    }

    fn without_rational_root(&mut self, polynomial: &Polynomial) {
        let first = if *polynomial == self.facts.polynomial {
            message!("cofactor-no-root")
        } else {
            message!("cofactor-quotient-no-root")
        };
        self.work.say_message(first);
        self.solve_factors(polynomial);
    }

    fn solve_factors(&mut self, polynomial: &Polynomial) {
        let spectrum = &self.facts.spectrum;
        let all = spectrum.factors.iter().map(Factor::polynomial).enumerate();
        let factors: Vec<(usize, &Polynomial)> =
            all.filter(|(_, factor)| divides(factor, polynomial)).collect();
        if factors[0].1 != polynomial {
            match factors[..] {
                [(_, first), (_, second)] if polynomial.degree() == 4 && polynomial.is_rational() => {
                    quadratic::by_comparing(self.work, polynomial, [first, second])
                }
                [(_, only)] if polynomial.degree() == 4 && polynomial.is_rational() => {
                    quadratic::by_comparing(self.work, polynomial, [only, only])
                }
                _ => self.work.say_message(message!("cofactor-still-product")),
            }
            let power = |factor: &Polynomial| {
                (1..)
                    .take_while(|&power| divides(&Polynomial::product(vec![factor; power]), polynomial))
                    .count()
            };
            self.work.show([Formula::empty()
                .polynomial(polynomial)
                .equals()
                .product(factors.iter().map(|(_, factor)| (*factor, power(factor))))]);
        }
        for (position, factor) in factors {
            if !factor.is_rational() {
                if factor.degree() == 2 {
                    quadratic::by_discriminant(self.work, factor, None);
                }
            } else if factor.degree() == 2 {
                self.quadratic(factor);
            } else if spectrum.complex.iter().any(|at| at.factor == position) {
                continue;
            } else if factor.is_biquadratic() {
                quadratic::biquadratic(self.work, factor);
            } else if let Some((m, c)) = closed_forms::binomial(spectrum, position) {
                let binomial = &Polynomial::product(vec![&Polynomial::one().raised(); m])
                    - &Polynomial::constant(c.into_scalar());
                if m > factor.degree() {
                    self.work.say_message(message!("divides-binomial"));
                    self.split(&binomial, factor);
                }
                quadratic::binomial(self.work, &binomial);
            }
        }
    }
}

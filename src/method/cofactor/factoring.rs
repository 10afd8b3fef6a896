//! Factoring by hand: rational roots by synthetic division, then the quadratic formula.

use crate::algebra::{Eigenvalue, Factor, Polynomial, Rational, Scalar, Shown, divide};
use crate::language::message;
use crate::record::{Formula, Operator, Recorder, Step, Term};
use crate::working::Facts;
use crate::working::eigenvalues;

pub(super) fn show(facts: &Facts, work: &mut Recorder) {
    let spectrum = &facts.spectrum;
    let mut rest = facts.polynomial.clone();
    // By hand one tries the small candidates first.
    let rational = spectrum.eigenvalues.iter().rev().filter(|at| at.root.degree() == 1);
    for (count, at) in rational.flat_map(|at| vec![at; spectrum.factor_of(at).multiplicity]).enumerate() {
        if rest.degree() <= 2 {
            break;
        }
        work.tell(match count {
            0 => message!("cofactor-rational-roots"),
            _ => message!("cofactor-go-on"),
        });
        rest = take_out(facts, work, at, &rest);
    }
    let is_quadratic =
        |polynomial: &&Polynomial| polynomial.degree() == 2 && !polynomial.coefficient(0).is_zero();
    quadratic_formula(work, Some(&rest).filter(is_quadratic).as_slice());
    let higher = || spectrum.factors.iter().filter(|factor| factor.polynomial().degree() > 1);
    if rest.degree() > 2 {
        let first = if rest == facts.polynomial {
            message!("cofactor-no-root")
        } else {
            message!("cofactor-quotient-no-root")
        };
        let splits = higher().all(|factor| *factor.polynomial() != rest);
        work.tell(if splits {
            message!("two-sentences", first, second = message!("cofactor-still-product"))
        } else {
            first
        });
    }
    if eigenvalues::has_other_factored_form(facts) {
        work.tell(message!("cofactor-factorization"));
        work.show([Formula::defining(eigenvalues::DETERMINANT).then(eigenvalues::factored(facts))]);
    }
    if rest.degree() > 2 {
        quadratic_formula(work, &higher().map(Factor::polynomial).filter(is_quadratic).collect::<Vec<_>>());
    }
}

fn take_out(facts: &Facts, work: &mut Recorder, at: &Eigenvalue, polynomial: &Polynomial) -> Polynomial {
    let factor = facts.spectrum.factor_of(at);
    let line: Vec<Polynomial> = polynomial.highest_first().cloned().map(Polynomial::constant).collect();
    let division = divide(&factor.field, at, &line, 1);
    let sums = &division.passes[0].1[..polynomial.degree()];
    let quotient = Polynomial::from_highest(
        sums.iter().filter_map(Shown::as_rational).cloned().map(Rational::into_scalar),
    );
    work.push(Step::Division { at: at.value.clone(), lines: vec![division] });
    work.show([Formula::empty()
        .polynomial(polynomial)
        .equals()
        .product([(factor.polynomial(), 1), (&quotient, 1)])]);
    quotient
}

fn quadratic_formula(work: &mut Recorder, quadratics: &[&Polynomial]) {
    if !quadratics.is_empty() {
        work.tell(message!("cofactor-quadratic"));
    }
    quadratics.iter().for_each(|monic| solve_quadratic(work, monic));
}

fn solve_quadratic(work: &mut Recorder, monic: &Polynomial) {
    let (b, c) = (monic.coefficient(1), monic.coefficient(0));
    let square = if b.rational().is_negative() || !b.rational().is_integer() {
        Formula::empty().with(Term::Group(Formula::empty().value(&b), 2))
    } else {
        Formula::new(format!("{b}^2"))
    };
    let over_two = |line: Formula, under_root: Formula| {
        let start = Formula::empty().value(-&b);
        line.fraction(
            start.operator(Operator::PlusOrMinus).with(Term::SquareRoot(under_root)),
            Formula::empty().count(2),
        )
    };
    let line = over_two(Formula::defining("⟦var⟧"), square.minus().count(4).times().number(&c));
    let discriminant = &b * &b - Scalar::from(4) * c;
    work.show([
        Formula::empty().polynomial(monic).equals().count(0),
        over_two(line.equals(), Formula::empty().value(discriminant)),
    ]);
}

//! Equations that a formula solves: quadratics, biquadratics and λⁿ = c.

use crate::algebra::{General, Polynomial, Rational, Scalar, Shown};
use crate::language::message;
use crate::record::{Formula, Operator, Recorder, Term};
use crate::working::Facts;
use crate::working::symbols::power;

/// The largest constant term whose factors are seen at a glance.
const LARGEST_BY_SIGHT: u64 = 200;

/// A monic quadratic whose constant term is not 0.
pub(crate) fn solve(work: &mut Recorder, variable: &'static str, monic: &Polynomial) {
    let (b, c) = (monic.coefficient(1), monic.coefficient(0));
    let discriminant = &b * &b - Scalar::from(4) * &c;
    let root = Shown::square_root(discriminant.rational());
    let polynomial = |polynomial: &Polynomial| Formula::empty().polynomial_in(variable, polynomial);
    let factor = |root: &Scalar| polynomial(&Polynomial::with_root(root));
    let roots = root
        .as_rational()
        .map(|root| [root.clone(), -root].map(|root| (root.into_scalar() - &b) / Scalar::from(2)));
    let is_small = c.rational().to_i64().is_some_and(|c| c.unsigned_abs() <= LARGEST_BY_SIGHT)
        && b.rational().is_integer();
    match roots {
        _ if b.is_zero() => {
            let root = Shown::square_root((-&c).rational());
            work.say_message(message!("solving"));
            work.show([polynomial(monic).equals().count(0)]);
            work.join(
                message!("gives"),
                [Formula::defining(variable).operator(Operator::PlusOrMinus).value(root)],
            );
        }
        Some([double, _]) if discriminant.is_zero() => {
            work.say_message(message!("factor-quadratic"));
            work.show([polynomial(monic).equals().with(Term::Group(factor(&double), 2))]);
        }
        Some([first, second]) if is_small => {
            work.say_message(message!("factor-quadratic"));
            work.show([polynomial(monic).equals().group(factor(&first)).group(factor(&second))]);
        }
        _ if b.to_i64().is_some_and(|b| b % 2 == 0) && c.rational().is_integer() => {
            work.join(message!("solving"), [polynomial(monic).equals().count(0)]);
            work.say_message(message!("by-completing-square"));
            as_square(work, variable, monic);
        }
        _ => {
            with_formula(
                work,
                polynomial(monic),
                by_formula(variable, &b.into(), &c.into(), &discriminant.into(), Some(root)),
            );
        }
    }
}

/// Says so, if only real numbers count and the discriminant is negative.
pub(super) fn lacks_real_roots(work: &mut Recorder, facts: &Facts, monic: &Polynomial) -> bool {
    let discriminant = Shown::from(monic.coefficient(1).power(2) - Scalar::from(4) * monic.coefficient(0));
    let lacks = facts.presentation.is_over_reals && discriminant.sign().is_lt();
    if lacks {
        work.join(message!("discriminant-of"), [Formula::empty().polynomial(monic)]);
        work.join(
            message!("discriminant-is"),
            [Formula::empty().value(discriminant).operator(Operator::Less).count(0)],
        );
        work.say_message(message!("so-no-real-root"));
    }
    lacks
}

/// (λ − a)² = d, and its roots.
pub(crate) fn as_square(work: &mut Recorder, variable: &'static str, monic: &Polynomial) {
    let centre = -monic.coefficient(1) / Scalar::from(2);
    let rest = &centre * &centre - monic.coefficient(0);
    let base = Formula::empty().polynomial_in(variable, &Polynomial::with_root(&centre));
    work.show([Formula::empty().with(Term::Group(base, 2)).equals().value(&rest)]);
    let root = Shown::square_root(rest.rational());
    work.join(
        message!("so"),
        [Formula::defining(variable).value(centre).operator(Operator::PlusOrMinus).value(root)],
    );
}

/// A monic quadratic with any coefficients. `root` is that of its discriminant, if it is simpler.
pub(crate) fn by_discriminant(work: &mut Recorder, monic: &Polynomial, root: Option<Shown>) {
    let (b, c) = (monic.coefficient(1), monic.coefficient(0));

    if b.is_zero() {
        let root = root
            .and_then(|root| root.over(&Scalar::from(2).into()))
            .unwrap_or_else(|| General::square_root(&-&c).shown());
        work.join(message!("solving"), [Formula::defining("⟦var⟧^2").value(-c)]);
        return work.join(
            message!("gives"),
            [Formula::defining("⟦var⟧").operator(Operator::PlusOrMinus).factor(root)],
        );
    }
    let discriminant = &b * &b - Scalar::from(4) * &c;
    let root = root.or_else(|| {
        Some(General::square_root(&discriminant))
            .filter(|root| !root.coefficient.is_one())
            .map(General::shown)
    });
    with_formula(
        work,
        Formula::empty().polynomial(monic),
        by_formula("⟦var⟧", &b.into(), &c.into(), &discriminant.into(), root),
    );
}

fn with_formula(work: &mut Recorder, quadratic: Formula, roots: Formula) {
    work.join(message!("solving"), [quadratic.equals().count(0)]);
    work.join(message!("by-quadratic-formula"), [roots]);
}

/// A quartic as (λ² + aλ + b)(λ² + cλ + d).
pub(super) fn by_comparing(work: &mut Recorder, quartic: &Polynomial, factors: [&Polynomial; 2]) {
    let sums = ["a + c", "a c + b + d", "a d + b c", "b d"].into_iter().zip(quartic.highest_first().skip(1));
    work.join(
        message!("compare-coefficients"),
        sums.map(|(sum, coefficient)| Formula::defining(sum).value(coefficient)),
    );
    let values = factors.into_iter().flat_map(|factor| factor.highest_first().skip(1));
    work.join(
        message!("try-divisors"),
        ["a", "b", "c", "d"]
            .into_iter()
            .zip(values)
            .map(|(name, value)| Formula::defining(name).value(value)),
    );
    work.say_message(message!("so"));
}

/// `λ = (−b ± √(b² − 4c))/2`, then with the discriminant, and then with its `root` if that is simpler.
pub(crate) fn by_formula(
    variable: &'static str,
    b: &Shown,
    c: &Shown,
    discriminant: &Shown,
    root: Option<Shown>,
) -> Formula {
    let over_two = |line: Formula, root: Formula| {
        let top = Formula::empty().value(b.negated()).operator(Operator::PlusOrMinus).then(root);
        line.equals().fraction(top, Formula::empty().count(2))
    };
    let under_root = |inner: Formula| Formula::empty().with(Term::SquareRoot(inner));
    let square = match b.as_rational().filter(|b| b.is_integer() && !b.is_negative()) {
        Some(b) => Formula::new(format!("{b}^2")),
        None => Formula::empty().with(Term::Group(Formula::empty().value(b.clone()), 2)),
    };
    let mut line =
        over_two(Formula::new(variable), under_root(square.minus().count(4).times().factor(c.clone())));
    if !discriminant.as_rational().is_some_and(Rational::is_one) {
        line = over_two(line, under_root(Formula::empty().value(discriminant.clone())));
    }
    let is_simpler = |root: &Shown| !matches!(root, Shown::Surd(surd) if surd.coefficient.is_one() && !surd.radicand.is_negative());
    root.filter(is_simpler).into_iter().fold(line, |line, root| {
        over_two(
            line,
            if matches!(root, Shown::General(_)) {
                Formula::empty().factor(root)
            } else {
                Formula::empty().value(root)
            },
        )
    })
}

/// λ⁴ + bλ² + c
pub(super) fn biquadratic(work: &mut Recorder, quartic: &Polynomial) {
    work.say_message(message!("biquadratic"));
    let in_square = Polynomial::from_lowest(quartic.lowest_first().iter().step_by(2).cloned());
    solve(work, r"\mu", &in_square);
    let [c, b] = [0, 1].map(|power| in_square.coefficient(power));
    let is_complex = (&b * &b - Scalar::from(4) * c).rational().is_negative();
    work.say_message(if is_complex { message!("complex-square-roots") } else { message!("square-roots") });
}

/// λⁿ − c
pub(super) fn binomial(work: &mut Recorder, binomial: &Polynomial) {
    let (n, c) = (binomial.degree(), -binomial.coefficient(0));
    let angle = format!(
        r"\frac{{{}}}{{{n}}}",
        if c.rational().is_negative() { r"(2 j + 1) \pi" } else { r"2 j \pi" }
    );
    work.say_message(message!("binomial", count = n, last = n - 1));
    let direction = Formula::new(format!(r"\cos {angle} + i \sin {angle}"));
    let roots = match c.rational().abs() {
        size if size.is_one() => direction,
        size => {
            Formula::empty().radical(n, &size).symbol(format!(r"\left(\cos {angle} + i \sin {angle}\right)"))
        }
    };
    work.show([Formula::defining(power("⟦var⟧", n)).value(c), Formula::defining("⟦var⟧").then(roots)]);
}

//! Equations that a formula solves: quadratics, biquadratics and λⁿ = c.

use crate::algebra::{General, Polynomial, Rational, Scalar, Shown};
use crate::language::message;
use crate::record::{Formula, Operator, Recorder, Term};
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
            work.say_message(message!("pure-quadratic"));
            let root = Shown::square_root((-&c).rational());
            work.show([
                Formula::defining(power(variable, 2)).value(-c),
                Formula::defining(variable).operator(Operator::PlusOrMinus).value(root),
            ]);
        }
        Some([double, _]) if discriminant.is_zero() => {
            work.say_message(message!("perfect-square"));
            work.show([polynomial(monic).equals().with(Term::Group(factor(&double), 2))]);
        }
        Some([first, second]) if is_small => {
            let [sum, product, one, other] = [&-b, &c, &first, &second].map(ToString::to_string);
            work.say_message(message!("by-sight", sum, product, first = one, second = other));
            work.show([polynomial(monic).equals().group(factor(&first)).group(factor(&second))]);
        }
        _ => {
            work.say_message(message!("quadratic-formula", variable));
            work.show([
                polynomial(monic).equals().count(0),
                by_formula(variable, &b.into(), &c.into(), &discriminant.into(), Some(root)),
            ]);
        }
    }
}

/// A monic quadratic with any coefficients. `root` is that of its discriminant, if it is simpler.
pub(crate) fn by_discriminant(work: &mut Recorder, monic: &Polynomial, root: Option<Shown>) {
    let (b, c) = (monic.coefficient(1), monic.coefficient(0));
    let equation = Formula::empty().polynomial(monic).equals().count(0);
    if b.is_zero() {
        work.say_message(message!("pure-quadratic"));
        let root = root
            .and_then(|root| root.over(&Scalar::from(2).into()))
            .unwrap_or_else(|| General::square_root(&-&c).shown());
        return work.show([
            Formula::defining("⟦var⟧^2").value(-c),
            Formula::defining("⟦var⟧").operator(Operator::PlusOrMinus).factor(root),
        ]);
    }
    let discriminant = &b * &b - Scalar::from(4) * &c;
    let root = root.or_else(|| {
        Some(General::square_root(&discriminant))
            .filter(|root| !root.coefficient.is_one())
            .map(General::shown)
    });
    work.say_message(message!("quadratic-formula", variable = "⟦var⟧"));
    work.show([equation, by_formula("⟦var⟧", &b.into(), &c.into(), &discriminant.into(), root)]);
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

//! How the decimal roots are found: a bracket and Newton's steps for each real one, and then the complex pairs.

use super::eigenvalues;
use crate::algebra::{Eigenvalue, Factor, NewtonStep, Polynomial, Scalar, Shown};
use crate::language::message;
use crate::record::{Formula, Operator, Recorder, Step, Term};
use crate::working::facts::Facts;

pub(super) fn show(facts: &Facts, work: &mut Recorder) {
    let factors = facts.spectrum.factors.iter().enumerate().filter(|(_, factor)| factor.field.degree() > 2);
    for (count, (position, factor)) in factors.enumerate() {
        let (f, roots): (_, Vec<&Eigenvalue>) = (
            factor.polynomial(),
            facts.spectrum.eigenvalues.iter().filter(|at| at.factor == position).collect(),
        );
        work.say_message(if count == 0 { message!("newton-rule") } else { message!("newton-next-factor") });
        work.show([Formula::defining("f(⟦var⟧)").polynomial(f)]);
        let real: Vec<&Eigenvalue> = roots.iter().copied().filter(|at| at.root.is_real()).collect();
        real.iter().for_each(|at| real_root(work, f, at, &real));
        let pairs: Vec<&Eigenvalue> =
            roots.iter().copied().filter(|at| !at.root.is_real() && !at.is_below_axis()).collect();
        let Some((last, earlier)) = pairs.split_last() else { continue };
        for at in earlier {
            work.say_message(message!("newton-complex"));
            steps(work, at, at.by_complex_steps(f));
        }
        let found = roots.iter().filter(|at| ![last.number, last.number + 1].contains(&at.number));
        last_pair(work, factor, last, &found.map(|at| at.value.clone()).collect::<Vec<_>>());
    }
}

fn real_root(work: &mut Recorder, f: &Polynomial, at: &Eigenvalue, real: &[&Eigenvalue]) {
    let others: Vec<&Eigenvalue> = real.iter().copied().filter(|other| other.number != at.number).collect();
    let (ends, found) = at.by_bracket(f, &others).unzip();
    if let Some(ends) = ends {
        work.say_message(message!("newton-bracket"));
        work.show(ends.map(|end| {
            let point = Formula::empty().with(Term::Exact(end.clone().into()));
            Formula::in_decimals().symbol("f").group(point).equals().value(f.at(&end.into_scalar()))
        }));
    }
    steps(work, at, found);
}

fn steps(work: &mut Recorder, at: &Eigenvalue, steps: Option<Vec<NewtonStep>>) {
    let Some(steps) = steps else { return work.say_message(message!("newton-too-close")) };
    for (k, NewtonStep { from, table, value, slope, to }) in (1..).zip(steps) {
        work.push(Step::Division { at: from.clone(), lines: vec![table], in_decimals: true });
        let line = Formula::in_decimals().symbol(format!("t_{{{k}}}")).equals().value(from).minus();
        work.show([line
            .fraction(Formula::empty().value(value), Formula::empty().value(slope))
            .equals()
            .value(to)]);
    }
    work.say_message(message!("newton-settled", eigenvalue = eigenvalues::name(at)));
}

/// From the sum and the product of all the roots.
fn last_pair(work: &mut Recorder, factor: &Factor, at: &Eigenvalue, found: &[Shown]) {
    let (f, field, one) = (factor.polynomial(), &factor.field, Polynomial::one());
    let sum = match at.evaluate(&field.lambda().scaled(&Scalar::from(2))) {
        Shown::Complex(parts) => Shown::Real(parts[0].clone()),
        real => real,
    };
    let product =
        at.stretched([&one, &one], &[field.times_lambda(&field.lambda())], std::slice::from_ref(&one));
    let named = |name| Formula::in_decimals().symbol(name).equals();
    let others = found[1..]
        .iter()
        .fold(Formula::empty().factor(found[0].clone()), |line, root| line.times().factor(root.clone()));
    work.say_message(message!("newton-quadratic"));
    work.show([
        found
            .iter()
            .fold(named("s").value(-f.coefficient(f.degree() - 1)), |line, root| {
                line.minus().factor(root.clone())
            })
            .equals()
            .value(sum.clone()),
        named("p")
            .fraction(Formula::empty().value(f.coefficient(0).alternated(f.degree())), others)
            .equals()
            .value(product.clone()),
    ]);
    let quadratic = [
        (Scalar::ONE.into(), Formula::new("⟦var⟧^2")),
        (sum.negated(), Formula::new("⟦var⟧")),
        (product, Formula::empty()),
    ];
    let Shown::Complex(parts) = at.rounded() else { return };
    let [real, imaginary] = *parts;
    let start = if real.is_zero() { Formula::empty() } else { Formula::empty().value(Shown::Real(real)) };
    let formula = Formula::defining("⟦var⟧").symbol(r"\frac{s}{2} \pm i \sqrt{p - \frac{s^2}{4}}").equals();
    work.show([
        Formula::empty().combination(quadratic).equals().count(0),
        formula.then(start).operator(Operator::PlusOrMinus).value(Shown::Real(imaginary)).symbol("i"),
    ]);
}

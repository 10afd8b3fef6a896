//! Chooses the multiple of an eigenvector that is shown.

use super::{Eigenvalue, Field, General, Polynomial, Rational, Scalar, Shown, Surd, Vector};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scale {
    /// The smallest integers where the vector is exact; else as `First`.
    Integers,
    First,
    Last,
    Largest,
    Unit,
    /// As the question gives it.
    Given,
}

/// Scales the first vector, which is not zero, and the rest of its chain by the same factor.
pub(crate) fn scaled(field: &Field, at: &Eigenvalue, chain: &[Vector], scale: Scale) -> Vec<Vec<Shown>> {
    let head = &chain[0];
    let lead = lead(at, head, scale);
    if scale == Scale::Given {
        return chain.iter().map(|vector| at.evaluate_all(vector)).collect();
    }
    if scale == Scale::Unit {
        return chain.iter().map(|vector| unit(field, at, head, lead, vector)).collect();
    }
    if field.degree() > 2 {
        return chain.iter().map(|vector| at.root.quotients(vector, &head[lead], at.precision)).collect();
    }
    if scale == Scale::Integers && field.degree() == 1 && chain.iter().flatten().all(Polynomial::is_rational)
    {
        // At order 2, a half in the generalized eigenvector is less trouble than another eigenvector.
        let whole = if head.len() == 2 { &chain[..1] } else { chain };
        let content = Rational::content_of(whole.iter().flatten().flat_map(Polynomial::lowest_first));
        let divisor = content.into_scalar().alternated(head[lead].leading().rational().is_negative().into());
        return chain
            .iter()
            .map(|vector| vector.iter().map(|c| (c.coefficient(0) / &divisor).into()).collect())
            .collect();
    }
    let divided_by = |lead: usize| -> Vec<Vec<Shown>> {
        let inverse = field.inverse(&head[lead]);
        chain.iter().map(|vector| at.evaluate_all(&field.scale(vector, &inverse))).collect()
    };
    if scale != Scale::Integers {
        return divided_by(lead);
    }
    let last = head.iter().rposition(|component| !component.is_zero()).unwrap_or(lead);
    // Such as ((1 + √5)/2, 1), which doubling would not improve.
    let natural = divided_by(last);
    let has_halves = |value: &Shown| matches!(value, Shown::Surd(surd) if !surd.coefficient.is_integer());
    let is_integral = |value: &Shown| {
        matches!(value, Shown::Rational(_) | Shown::Surd(_))
            && value.minimal_polynomial().monic().highest_first().all(|c| c.rational().is_integer())
    };
    if natural.iter().flatten().any(has_halves) && natural.iter().flatten().all(is_integral) {
        return natural;
    }
    // With surds, the size of the integers depends on which component is made rational.
    let leads = (lead..head.len()).filter(|&i| !head[i].is_zero());
    let candidates = leads.map(|lead| in_integers(divided_by(lead)));
    candidates.min_by(|a, b| a.0.compare(&b.0)).map(|(_, vectors)| vectors).unwrap_or_default()
}

/// Divides each top/bottom by the factor that `scaled` multiplies this chain by.
pub(crate) fn unscaled(
    field: &Field,
    at: &Eigenvalue,
    chain: &[Vector],
    scale: Scale,
    tops: &[Polynomial],
    bottom: &Polynomial,
) -> Vec<Shown> {
    let (head, lead) = (&chain[0], lead(at, &chain[0], scale));
    let tops = field.scale(tops, &head[lead]);
    if scale == Scale::Unit && field.degree() > 1 {
        return tops.iter().map(|top| at.stretched([top, bottom], head, &head[lead..=lead])).collect();
    }
    let quotients = tops.iter().map(|top| at.quotient(field, top, bottom));
    if field.degree() > 2 {
        return quotients.collect();
    }
    let shown = scaled(field, at, chain, scale).remove(0).remove(lead);
    quotients
        .map(|quotient| quotient.over(&shown).expect("both have one root, and a lead is not zero"))
        .collect()
}

/// The component that the scale makes 1, or positive.
fn lead(at: &Eigenvalue, head: &[Polynomial], scale: Scale) -> usize {
    let mut non_zero = (0..head.len()).filter(|&i| !head[i].is_zero());
    let larger =
        |best: usize, i: usize| if at.root.compare_moduli(&head[i], &head[best]).is_gt() { i } else { best };
    match scale {
        Scale::Last => non_zero.next_back(),
        Scale::Largest => non_zero.reduce(larger),
        _ => non_zero.next(),
    }
    .unwrap_or(0)
}

/// The multiple with the smallest integers, and the largest of those.
fn in_integers(mut vectors: Vec<Vec<Shown>>) -> (Rational, Vec<Vec<Shown>>) {
    if vectors.iter().flatten().any(|value| matches!(value, Shown::General(_))) {
        let parts: Vec<Scalar> = vectors
            .iter()
            .flatten()
            .map(Shown::to_general)
            .flat_map(|value| [value.base, value.coefficient])
            .collect();
        let content = Rational::content_of(&parts);
        let size = parts
            .iter()
            .flat_map(Scalar::terms)
            .map(|term| term.coefficient.abs())
            .reduce(|sum, next| sum + next);
        vectors
            .iter_mut()
            .flatten()
            .for_each(|value| *value = value.over(&(&content).into()).expect("the divisor is rational"));
        return (size.unwrap_or(Rational::ZERO) / content, vectors);
    }
    let mut parts: Vec<&mut Rational> =
        vectors.iter_mut().flatten().flat_map(rational_parts).flatten().collect();
    let content = Rational::content(parts.iter().map(|part| &**part));
    parts.iter_mut().for_each(|part| **part = &**part / &content);
    (parts.iter().map(|part| part.abs()).fold(Rational::ZERO, Rational::max), vectors)
}

fn rational_parts(number: &mut Shown) -> [Option<&mut Rational>; 2] {
    match number {
        Shown::Rational(value) => [Some(value), None],
        Shown::Surd(surd) => [Some(&mut surd.rational), Some(&mut surd.coefficient)],
        _ => [None, None],
    }
}

/// `vector`, times the factor that gives `head` length 1 and a positive component `lead`.
fn unit(
    field: &Field,
    at: &Eigenvalue,
    head: &[Polynomial],
    lead: usize,
    vector: &[Polynomial],
) -> Vec<Shown> {
    if field.degree() > 1 {
        return vector
            .iter()
            .map(|value| at.stretched([value, &head[lead]], &head[lead..=lead], head))
            .collect();
    }
    if !head.iter().chain(vector).all(Polynomial::is_rational) {
        let relative = |component: &Polynomial| component.coefficient(0) / head[lead].coefficient(0);
        let square = head.iter().map(relative).fold(Scalar::ZERO, |sum, x| sum + x.conjugate() * x);
        let root = General::square_root(&square);
        return vector
            .iter()
            .map(|component| {
                General { coefficient: relative(component) * &root.coefficient / &square, ..root.clone() }
                    .shown()
            })
            .collect();
    }
    let relative =
        |component: &Polynomial| (component.coefficient(0) / head[lead].coefficient(0)).rational().clone();
    let length_squared = head.iter().map(relative).fold(Rational::ZERO, |sum, x| sum + &x * &x);
    let (factor, radicand) = Surd::square_root(&length_squared.reciprocal());
    vector
        .iter()
        .map(|component| Shown::surd(Rational::ZERO, relative(component) * &factor, &radicand))
        .collect()
}

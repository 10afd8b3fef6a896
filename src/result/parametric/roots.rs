//! The factors of a polynomial with parameters, and a formula for each root of a linear or quadratic one.

use super::Discussion;
use crate::algebra::{General, Polynomial, Scalar, Shown};
use crate::language::message;
use crate::record::{Formula, Step};
use crate::result::Recorded;
use crate::working::Facts;
use crate::working::roots::{eigenvalues, quadratic};

pub(in crate::result) struct Root {
    pub(in crate::result) name: String,
    pub(in crate::result) number: usize,
    /// A position among the factors.
    pub(in crate::result) factor: usize,
    pub(in crate::result) multiplicity: usize,
    pub(in crate::result) value: Option<General>,
}

impl Root {
    /// Its formula, or else its name.
    pub(super) fn written(&self) -> Formula {
        self.value
            .clone()
            .map_or(Formula::new(self.name.clone()), |value| Formula::empty().value(value.shown()))
    }

    pub(super) fn stated(&self) -> Formula {
        Formula::defining(self.name.clone()).then(self.written())
    }

    /// The same, with its multiplicity if it is repeated.
    pub(super) fn counted(&self) -> Formula {
        match self.multiplicity {
            1 => self.stated(),
            count => self.stated().symbol(r"\;").words(message!("with-multiplicity", count)),
        }
    }
}

/// Of a matrix that is triangular, or has order 2.
pub(super) fn of_several(facts: &Facts) -> Vec<(Polynomial, usize)> {
    let values = if facts.matrix.is_triangular() {
        facts.matrix.diagonal()
    } else {
        let root = General::root_of([0, 1].map(|power| facts.polynomial.coefficient(power)));
        match [root.clone().shown(), root.other_root().shown()]
            .iter()
            .map(Shown::as_scalar)
            .collect::<Option<Vec<Scalar>>>()
        {
            Some(values)
                if values.iter().all(|value| value.is_rational() || value.parameters().is_some()) =>
            {
                values
            }
            _ => return vec![(facts.polynomial.clone(), 1)],
        }
    };
    let factors: Vec<Polynomial> = values.iter().map(Polynomial::with_root).collect();
    Polynomial::counted(&factors).map(|(factor, count)| (factor.clone(), count)).collect()
}

pub(super) fn of(factors: &[(Polynomial, usize)]) -> Vec<Root> {
    let mut roots = Vec::new();
    for (factor, (f, multiplicity)) in factors.iter().enumerate() {
        let values = match f.degree() {
            1 => vec![Some((-f.coefficient(0)).into())],
            2 => {
                let root = General::root_of([0, 1].map(|power| f.coefficient(power)));
                vec![Some(root.clone()), Some(root.other_root())]
            }
            degree => vec![None; degree],
        };
        for value in values {
            let number = roots.len() + 1;
            roots.push(Root {
                name: format!("⟦λ {number}⟧"),
                number,
                factor,
                multiplicity: *multiplicity,
                value,
            });
        }
    }
    roots
}

pub(super) fn show(
    facts: &Facts,
    factors: &[(Polynomial, usize)],
    are_asked: bool,
    discussion: &mut Discussion,
) -> Vec<Root> {
    let is_shown = discussion.pieces == factors.iter().map(|(_, power)| power).sum::<usize>();
    let (roots, work) = (of(factors), discussion.section("eigenvalues"));
    let product =
        Formula::empty().sign(0, facts.is_negated()).product(factors.iter().map(|(f, power)| (f, *power)));
    let (splits, is_triangular) = (!matches!(factors, [(_, 1)]), facts.matrix.is_triangular());
    work.heading_message(message!("eigenvalues"));
    work.check_silently(message!("check-factors"), Polynomial::of_factors(factors) == facts.polynomial);
    if is_triangular {
        work.explain(message!("eigenvalues-on-diagonal"));
    } else if splits && facts.matrix.rows() == 2 {
        let gap = factors[factors.len() - 1].0.coefficient(0) - factors[0].0.coefficient(0);
        quadratic::by_discriminant(
            work,
            &facts.polynomial,
            Some(gap.alternated(gap.looks_negative().into()).into()),
        );
    } else if splits && !is_shown {
        work.say_message(message!("factor-with-parameter"));
        work.show([Formula::defining(eigenvalues::DETERMINANT).then(product.clone())]);
    }
    for (position, (f, _)) in factors.iter().enumerate().filter(|(_, (f, _))| f.degree() > 1) {
        if f.degree() == 2 {
            quadratic::by_discriminant(work, f, None);
        } else {
            let names: Vec<String> = roots
                .iter()
                .filter(|root| root.factor == position)
                .map(|root| format!("${}$", root.name))
                .collect();
            work.say_message(message!("no-formula", names = names.join(", ")));
            work.show([Formula::empty().polynomial(f).equals().count(0)]);
        }
    }
    let stated: Vec<Formula> = roots.iter().filter(|root| root.value.is_some()).map(Root::counted).collect();
    if !stated.is_empty() {
        work.join(message!("answer-eigenvalues", count = stated.len()), stated.clone());
    }
    if facts.posed.asks_for_polynomial && splits && !facts.polynomial.is_power_of_lambda() {
        discussion.polynomial = Some(Formula::defining(eigenvalues::DETERMINANT).then(product));
    }
    if are_asked && !stated.is_empty() {
        discussion.spectrum =
            Step::listing(message!("answer-eigenvalues", count = stated.len()), stated.clone());
    }
    discussion.brief.extend(stated);
    roots
}

/// `bases` has one for each root.
pub(super) fn entry(roots: &[Root], bases: Option<&[Vec<Vec<Shown>>]>) -> Recorded {
    let entry = |(k, root): (usize, &Root)| {
        let vectors = bases.map(|bases| ("vectors", bases[k].clone().into()));
        Recorded::fields(
            [("value", root.written().into()), ("multiplicity", Recorded::Count(root.multiplicity))]
                .into_iter()
                .chain(vectors),
        )
    };
    Recorded::List(roots.iter().enumerate().map(entry).collect())
}

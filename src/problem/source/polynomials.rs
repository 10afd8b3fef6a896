//! `polynomials`: the characteristic or the minimal polynomial of a matrix that is not known.

use super::formulas::{Formulas, Placed, expander, fault};
use super::{Keyed, Read, SourceKind};
use crate::algebra::{Matrix, Polynomial, Scalar, family};
use crate::diagnostic::Diagnostic;
use crate::expression::Shape;
use crate::language::{Message, message};
use crate::problem::input::reader::Reader;
use crate::record::Formula;
use crate::result::JORDAN_FORMS;
use crate::working::{Facts, Setting, Source};

pub(super) const KIND: SourceKind =
    SourceKind { key: "polynomials", default_find: Some(&[JORDAN_FORMS]), takes_letters: true, read };
const EXAMPLE: &str =
    "write `polynomials: {characteristic: (x-2)^3, minimal: (x-2)^2}`; `minimal` alone needs an `order`";
const LARGEST_ORDER: usize = 24;
const SYMBOLS: [&str; 2] = [r"\chi(⟦var⟧)", "m(⟦var⟧)"];

#[derive(Debug)]
struct Polynomials {
    /// The characteristic and the minimal one, both monic, each with how the question prints it.
    given: [Option<(Polynomial, Formula)>; 2],
    order: usize,
}

fn read(reader: &mut Reader, &Keyed { key, value, letters, .. }: &Keyed) -> Option<Read> {
    let node = value.or_else(|| reader.fail(key, "`polynomials` is empty", EXAMPLE))?;
    let fields = reader.fields(node, &["characteristic", "minimal", "order"])?;
    let order = fields.get("order").map_or(Some(None), |node| {
        reader.whole_number(node, "`order`", 1..=LARGEST_ORDER as i64).map(Some)
    })?;
    let variable = ["x", "t", "X", "z", "s", "λ", "lambda", r"\lambda"]
        .into_iter()
        .filter(|name| !letters.spellings.iter().any(|own| own[0] == *name));
    let mut formulas = Formulas::new(reader, key, letters, &variable.collect::<Vec<_>>(), &[])?;
    let mut typed = [None, None];
    for (own, name) in typed.iter_mut().zip(["characteristic", "minimal"]) {
        if let Some(node) = fields.get(name) {
            let text = reader.text(node, "a polynomial")?;
            *own = Some(formulas.read(reader, node, text, None)?);
        }
    }
    if typed[0].is_none() && (typed[1].is_none() || order.is_none()) {
        return reader.fail(key, "`polynomials` does not say how large the matrix is", EXAMPLE);
    }
    formulas.refuse_parameters(reader, key)?;
    formulas.finish(reader, key, move |values| {
        let [characteristic, minimal] =
            typed.each_ref().map(|own| own.as_ref().map(|own| polynomial(own, values)).transpose());
        let given = [characteristic?, minimal?];
        let degree = given[0].as_ref().map(|(polynomial, _)| polynomial.degree());
        let source =
            Polynomials { given, order: order.map(|order| order as usize).or(degree).unwrap_or_default() };
        source.admit().map(|()| (Matrix::identity(1), source))
    })
}

/// It is printed in factors, unless it was typed as a sum.
fn polynomial(
    Placed { terms, place }: &Placed,
    values: &[Scalar],
) -> Result<(Polynomial, Formula), Diagnostic> {
    let is_wrong = |shape: &Shape| {
        if shape.is_polynomial() { None } else { fault("is not part of a polynomial", EXAMPLE) }
    };
    let typed = terms
        .expanded(&mut expander(0, values), is_wrong)
        .map_err(|error| error.at(place))?
        .as_polynomial()
        .unwrap_or(Polynomial::ZERO);
    if !(1..=LARGEST_ORDER).contains(&typed.degree())
        || !typed.is_rational()
        || !typed.leading().rational().abs().is_one()
    {
        let message = format!(
            "the polynomial must have rational coefficients, a degree from 1 to {LARGEST_ORDER}, and 1 or −1 as its leading coefficient"
        );
        return Err(place.error(message).help("correct it"));
    }
    let (_, factors) = family::factored(&typed)
        .map_err(|limit| place.error(format!("the polynomial is past our limits: {}", limit.0)))?;
    let factors: Vec<(Polynomial, usize)> =
        factors.into_iter().map(|(factor, power)| (factor.monic(), power)).collect();
    let formula = match terms.expressions().count() {
        1 => Formula::empty()
            .sign(0, typed.leading().looks_negative())
            .product(factors.iter().map(|(factor, power)| (factor, *power))),
        _ => Formula::empty().polynomial(&typed),
    };
    Ok((typed.monic(), formula))
}

impl Polynomials {
    fn admit(&self) -> Result<(), Diagnostic> {
        let [characteristic, minimal] =
            self.given.each_ref().map(|own| own.as_ref().map(|(polynomial, _)| polynomial));
        let message = match (characteristic, minimal) {
            (Some(whole), _) if whole.degree() != self.order => format!(
                "the characteristic polynomial has degree {}, and `order` is {}",
                whole.degree(),
                self.order
            ),
            (None, Some(minimal)) if minimal.degree() > self.order => format!(
                "the minimal polynomial has degree {}, which is more than the order",
                minimal.degree()
            ),
            (Some(whole), Some(minimal)) => {
                let simple = whole.divided_by(&whole.gcd(&whole.derivative())).0;
                let [surplus, missing] = [(minimal, whole), (&simple, minimal)]
                    .map(|(own, other)| own.divided_by(&own.gcd(other)).0);
                match (surplus.degree(), missing.degree()) {
                    (0, 0) => return Ok(()),
                    (0, _) => format!(
                        "the minimal polynomial lacks the factor {missing}, though it must have every eigenvalue as a root"
                    ),
                    _ => format!(
                        "the minimal polynomial does not divide the characteristic one: it has a factor {surplus} too many"
                    ),
                }
            }
            _ => return Ok(()),
        };
        Err(Diagnostic::new(message).help("no matrix has these; correct one of them"))
    }
}

impl Source for Polynomials {
    fn shown(&self, _: &Facts) -> Vec<Formula> {
        let line = |(symbol, own): (&'static str, &Option<(Polynomial, Formula)>)| {
            Some(Formula::defining(symbol).then(own.as_ref()?.1.clone()).unrounded())
        };
        let order = self.given[0].is_none().then(|| Formula::defining("n").count(self.order));
        SYMBOLS.into_iter().zip(&self.given).filter_map(line).chain(order).collect()
    }

    fn introduction(&self, _: &Facts) -> Option<Message> {
        let given = match self.given {
            [Some(_), Some(_)] => "both",
            [Some(_), None] => "characteristic",
            _ => "minimal",
        };
        Some(message!("ask-polynomials", given))
    }

    fn setting(&self) -> Setting<'_> {
        let [characteristic, minimal] =
            self.given.each_ref().map(|own| own.as_ref().map(|(polynomial, _)| polynomial));
        Setting::Polynomials { characteristic, minimal, order: self.order }
    }

    fn identity(&self) -> String {
        let coefficients =
            self.given.each_ref().map(|own| own.as_ref().map(|(polynomial, _)| polynomial.lowest_first()));
        format!("{} {coefficients:?} {}", KIND.key, self.order)
    }
}

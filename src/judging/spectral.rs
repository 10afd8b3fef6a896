//! The checks that several judges share: polynomials, eigenvectors, and similarity.

use super::attempt::{Attempt, Claims};
use super::grid::Grid;
use super::number::Number;
use super::reader::ClaimedVector;
use super::verdict::{Judgement, Mistake, Review};
use crate::algebra::{Eigenvalue, Factor, Polynomial, Precision, Shown};
use crate::language::{Message, message, verbatim};
use crate::working::Facts;

const DIGITS_OF_A_ROOT: usize = 180;

/// A matrix with its eigenvalues, as numbers that an answer can be held against.
pub(crate) struct Spectral<'a> {
    pub(crate) a: Grid,
    pub(crate) eigenvalues: Vec<(Number, &'a Factor)>,
}

/// From the constant on.
pub(crate) fn coefficients(polynomial: &Polynomial) -> Result<Vec<Number>, Review> {
    Ok(Grid::of_key(&[polynomial.lowest_first().iter().map(Shown::from).collect()])?.entries)
}

/// The quotient by x − `point`, and the remainder.
pub(crate) fn divided(polynomial: &[Number], point: &Number) -> (Vec<Number>, Number) {
    let mut sums = polynomial.to_vec();
    (1..sums.len()).rev().for_each(|k| sums[k - 1] = &sums[k - 1] + &(&sums[k] * point));
    (sums.split_off(1.min(sums.len())), sums.pop().unwrap_or(Number::ZERO))
}

/// Either sign is right, since books differ.
pub(crate) fn judge_polynomial(
    attempt: &Attempt,
    right: &Polynomial,
    variable: &str,
) -> Result<Judgement, Review> {
    let (right, sides) = (coefficients(right)?, attempt.reader.polynomials(attempt.text(), variable)?);
    let fault = |typed: &Vec<Number>| {
        let sign = typed
            .get(right.len() - 1)
            .map_or(1, |leading| if leading.sign() * right[right.len() - 1].sign() < 0 { -1 } else { 1 });
        let own = |k: usize| typed.get(k).unwrap_or(&Number::ZERO);
        let power = (0..typed.len().max(right.len()))
            .rev()
            .find(|k| !(own(*k) * &sign.into()).agrees(right.get(*k).unwrap_or(&Number::ZERO)))?;
        let value = verbatim(&own(power).shown());
        Some(if power == 0 {
            message!("tested-wrong-constant", value)
        } else {
            message!("tested-wrong-coefficient", power, value)
        })
    };
    let fault = sides.iter().find_map(fault);
    let last = &sides[sides.len() - 1];
    let is_multiple = fault.is_some()
        && sides.len() == 1
        && Grid::from(last.clone()).ratio_to(&right.clone().into()).is_some();
    attempt.claims.borrow_mut().polynomial.clone_from(last);
    Ok(if is_multiple {
        Judgement::part(1, 2).with(Mistake::WrongScale)
    } else {
        Judgement::of(fault.is_none()).saying(fault)
    })
}

/// How many of the typed ones are among the others, each of which serves once.
pub(crate) fn matches(typed: &[Number], others: &[Number]) -> usize {
    let mut left = others.to_vec();
    typed
        .iter()
        .filter(|own| {
            left.iter().position(|other| other.agrees(own)).map(|place| left.remove(place)).is_some()
        })
        .count()
}

impl Claims {
    /// Her P and the diagonal of her D, or else her vectors with her eigenvalues, if they make a matrix of this order.
    pub(crate) fn eigenpairs(&self, order: usize) -> Option<(Grid, Vec<Number>)> {
        let in_order =
            |k: usize| self.eigenvalues.get(k).filter(|_| self.eigenvalues.len() == order).cloned();
        let values =
            self.vectors.iter().enumerate().map(|(k, (_, claimed))| claimed.clone().or_else(|| in_order(k)));
        let listed = values.collect::<Option<Vec<_>>>().filter(|values| values.len() == order);
        let listed = listed.map(|values| {
            (Grid::of_columns(&Vec::from_iter(self.vectors.iter().map(|own| own.0.clone()))), values)
        });
        self.diagonalization.clone().or(listed)
    }

    /// P f(D) P⁻¹ from those.
    pub(crate) fn function_of_matrix(
        &self,
        order: usize,
        f: impl Fn(&Number) -> Option<Number>,
    ) -> Option<Grid> {
        let (p, values) = self.eigenpairs(order)?;
        Some(
            p.times(&Grid::diagonal_of(&values.iter().map(f).collect::<Option<Vec<_>>>()?))
                .times(&p.inverse()?),
        )
    }
}

/// Whether it has Jordan blocks, with their ones all above the diagonal or all below it.
fn has_jordan_shape(form: &Grid) -> bool {
    let is_upper = |form: &Grid| {
        let mut places = (0..form.entries.len()).map(|k| (k / form.columns, k % form.columns));
        places.all(|(i, j)| {
            i == j
                || form[(i, j)].is_zero()
                || (j == i + 1 && form[(i, j)].agrees(&Number::ONE) && form[(i, i)].agrees(&form[(j, j)]))
        })
    };
    is_upper(form) || is_upper(&form.transposed())
}

impl<'a> Spectral<'a> {
    pub(crate) fn of(facts: &'a Facts) -> Result<Spectral<'a>, Review> {
        let eigenvalue = |at: &Eigenvalue| {
            let value = match at.value {
                Shown::Real(_) | Shown::Complex(_) => {
                    Number::of_decimals(&at.root.decimals(Precision::Digits(DIGITS_OF_A_ROOT)))
                }
                _ => Grid::of_key(&[vec![at.value.clone()]])?.entries.remove(0),
            };
            Ok((value, facts.spectrum.factor_of(at)))
        };
        Ok(Spectral {
            a: Grid::of_key(&facts.matrix.shown())?,
            eigenvalues: facts.spectrum.eigenvalues.iter().map(eigenvalue).collect::<Result<_, _>>()?,
        })
    }

    pub(crate) fn with_repeats(&self) -> Vec<Number> {
        self.eigenvalues.iter().flat_map(|(value, factor)| vec![value.clone(); factor.multiplicity]).collect()
    }

    /// The place of the vector's eigenvalue for this matrix, which is A or its transpose.
    fn place_of(&self, a: &Grid, vector: &Grid) -> Option<usize> {
        self.eigenvalues.iter().position(|(value, _)| a.shifted(value).times(vector).is_zero())
    }

    /// Av beside λv, for the nearest of the eigenvalues that she has named.
    fn evidence(&self, vector: &Grid, named: &[Number]) -> Message {
        let (vector, image) = (vector.map(Number::exactly), self.a.times(vector));
        let ratio =
            image.entries[vector.largest()].over(&vector.entries[vector.largest()]).unwrap_or(Number::ZERO);
        let nearest = named
            .iter()
            .min_by(|a, b| (*a - &ratio).size().total_cmp(&(*b - &ratio).size()))
            .unwrap_or(&ratio);
        let [image, number, multiple] =
            [image.shown(), nearest.shown(), vector.scaled(nearest).shown()].map(|text| verbatim(&text));
        message!("tested-no-eigenvector", image, number, multiple)
    }

    /// Each vector that adds a dimension to an eigenspace earns an equal share.
    pub(crate) fn judge_vectors(&self, vectors: &[ClaimedVector], named: &[Number]) -> Judgement {
        let (mut found, mut spaces) =
            (Judgement::default(), vec![Vec::<Grid>::new(); self.eigenvalues.len()]);
        for (vector, claimed) in vectors {
            let place = self.place_of(&self.a, vector);
            let is_left = place.is_none() && self.place_of(&self.a.transposed(), vector).is_some();
            found = match place
                .filter(|place| claimed.as_ref().is_none_or(|own| own.agrees(&self.eigenvalues[*place].0)))
            {
                _ if vector.is_zero() => found.with(Mistake::ZeroVector),
                Some(place) => {
                    let (space, most) =
                        (&mut spaces[place], self.eigenvalues[place].1.geometric_multiplicity());
                    let is_new = space.len() < most
                        && Grid::of_columns(&[&space[..], std::slice::from_ref(vector)].concat()).rank()
                            > space.len();
                    space.extend(is_new.then(|| vector.clone()));
                    found.with((!is_new).then_some(Mistake::Dependent))
                }
                None => found
                    .with(is_left.then_some(Mistake::LeftEigenvector))
                    .saying(self.evidence(vector, claimed.as_ref().map_or(named, std::slice::from_ref))),
            };
        }
        let wanted: usize = self.eigenvalues.iter().map(|(_, factor)| factor.geometric_multiplicity()).sum();
        let share = Judgement::part(spaces.iter().map(Vec::len).sum(), wanted.max(vectors.len())).share;
        Judgement { share, ..found }.with((vectors.len() < wanted).then_some(Mistake::Incomplete))
    }

    /// Whether it is a Jordan form of A, diagonal or not.
    fn is_form(&self, form: &Grid) -> bool {
        let has_blocks = |(value, factor): &(Number, &Factor)| {
            let shifted =
                form.shifted(value).map(|entry| if entry.is_zero() { Number::ZERO } else { entry.exactly() });
            let powers = std::iter::successors(Some(shifted.clone()), |power| Some(power.times(&shifted)));
            factor.nullities.iter().zip(powers).all(|(nullity, power)| power.rank() + nullity == form.columns)
        };
        has_jordan_shape(form) && self.eigenvalues.iter().all(has_blocks)
    }

    /// Of a basis P and a form J with AP = PJ, in the attempt's two cells. One that is right by itself earns half.
    pub(crate) fn judge_similarity(
        &self,
        attempt: &Attempt,
        is_orthonormal: bool,
    ) -> Result<Judgement, Review> {
        let n = self.a.columns;
        // She may have given P⁻¹ or Qᵀ, under that name.
        attempt.reader.doubt_if(attempt.text().split_once('=').is_some_and(|(name, _)| name.contains('^')));
        let read = |cell: &String| (!cell.is_empty()).then(|| attempt.reader.grid(cell, [n, n])).transpose();
        let firm = |column: Grid| if column.is_vague() { column.map(Number::exactly) } else { column };
        let p = read(&attempt.cells[0])?
            .map(|p| Grid::of_columns(&Vec::from_iter(p.each_column().into_iter().map(firm))));
        let form = read(&attempt.cells[1]).or_else(|why| {
            attempt.reader.grid(&format!("diag({})", attempt.cells[1]), [n, n]).map(Some).map_err(|_| why)
        })?;
        let is_diagonalizable = self.eigenvalues.iter().all(|(_, factor)| factor.index() == 1);
        let columns = |p: &Grid| {
            self.judge_vectors(
                &Vec::from_iter(p.each_column().into_iter().map(|column| (column, None))),
                &form.as_ref().map_or(Vec::new(), Grid::diagonal),
            )
        };
        let is_basis = |p: &Grid| match is_diagonalizable {
            true => columns(p).is_right(),
            false => p.inverse().is_some_and(|inverse| has_jordan_shape(&inverse.times(&self.a).times(p))),
        };
        let (has_basis, has_form) =
            (p.as_ref().is_some_and(is_basis), form.as_ref().is_some_and(|form| self.is_form(form)));
        let mut found = Judgement::part((has_basis || has_form).into(), 2);
        let (Some(p), Some(form)) = (&p, &form) else { return Ok(found.with(Mistake::Incomplete)) };
        let is_unitary =
            !is_orthonormal || p.transposed().map(Number::conjugate).times(p).agrees(&Grid::identity(n));
        let fits = |p: &Grid| self.a.times(p).agrees(&p.times(form));
        let earlier = attempt.claims.borrow().eigenpairs(n);
        attempt.claims.borrow_mut().diagonalization =
            form.is_diagonal().then(|| (p.clone(), form.diagonal()));
        if has_basis && has_form {
            return Ok(match (fits(p), is_unitary) {
                (true, true) => Judgement::of(true),
                (true, false) => found.with(Mistake::NotOrthonormal),
                (false, _) => found.with(Mistake::OtherOrder),
            });
        }
        let is_hers = |(vectors, values): (Grid, Vec<Number>)| {
            let has_pair = |(column, value): (Grid, Number)| {
                vectors
                    .each_column()
                    .iter()
                    .zip(&values)
                    .any(|(own, at)| at.agrees(&value) && column.ratio_to(own).is_some())
            };
            is_diagonalizable
                && is_unitary
                && form.is_diagonal()
                && p.rank() == n
                && p.each_column().into_iter().zip(form.diagonal()).all(has_pair)
        };
        if earlier.is_some_and(is_hers) {
            return Ok(Judgement::following_on());
        }
        match () {
            () if has_basis => {}
            () if is_basis(&p.transposed()) => found = found.with(Mistake::Transposed),
            () if is_diagonalizable => found = Judgement { share: found.share, ..columns(p) },
            () if p.rank() < n => found = found.with(Mistake::Dependent),
            () => {
                found = found.saying(message!(
                    "marked-products",
                    left = verbatim(&self.a.times(p).shown()),
                    right = verbatim(&p.times(form).shown())
                ))
            }
        }
        Ok(found.saying((!has_form).then(|| message!("marked-wrong-form"))))
    }
}

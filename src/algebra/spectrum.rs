//! The factors of a characteristic polynomial, and its roots in their order.

use super::factor::{extension, factor};
use super::roots::Expression;
use super::{
    Decimal, Field, Matrix, NumberField, PastLimit, Polynomial, Precision, Root, Shown, null_space,
    small_integers,
};

/// An irreducible factor of the characteristic polynomial. A vector of polynomials in λ,
/// taken modulo the factor, stands for one vector at each of its roots.
#[derive(Debug)]
pub struct Factor {
    pub(crate) field: Field,
    pub(crate) multiplicity: usize,
    /// The dimension of the null space of (A − λI)^k for k = 1, 2, …, until it is the multiplicity.
    pub(crate) nullities: Vec<usize>,
}

impl Factor {
    /// The factor itself: monic, and irreducible over the field of the entries.
    pub fn polynomial(&self) -> &Polynomial {
        self.field.modulus()
    }

    /// The power to which it divides the characteristic polynomial.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    pub(super) fn new(a: &Matrix, polynomial: Polynomial, multiplicity: usize) -> Factor {
        let mut nullities = Vec::new();
        if multiplicity > 1 {
            // The null space of f(A)^k is the sum of those of (A − λI)^k over the roots of f.
            let base = a.substituted_into(&polynomial);
            for power in std::iter::successors(Some(base.clone()), |power| Some(power * &base)) {
                let rank = small_integers::rank(&power).unwrap_or_else(|| power.rank());
                let nullity = (a.rows() - rank) / polynomial.degree();
                // With one block, each power adds one dimension.
                if nullity == multiplicity || nullity == 1 {
                    nullities.extend(nullity..multiplicity);
                    break;
                }
                nullities.push(nullity);
            }
        }
        nullities.push(multiplicity);
        Factor { field: Field::new(polynomial), multiplicity, nullities }
    }

    /// A basis of the solutions of Mx = 0 at a root, for a matrix M of polynomials in λ, given by its rows.
    pub fn null_space(&self, rows: Vec<Vec<Polynomial>>) -> Vec<Vec<Polynomial>> {
        let reduced = |row: Vec<Polynomial>| row.into_iter().map(|entry| self.field.reduce(entry)).collect();
        null_space(&self.field, rows.into_iter().map(reduced).collect())
    }

    pub(crate) fn geometric_multiplicity(&self) -> usize {
        self.nullities[0]
    }

    /// The size of the largest Jordan block.
    pub(crate) fn index(&self) -> usize {
        self.nullities.len()
    }
}

#[derive(Debug)]
pub(crate) struct Eigenvalue {
    /// From 1.
    pub(crate) number: usize,
    /// A position in `Spectrum::factors`.
    pub(crate) factor: usize,
    pub(crate) root: Root,
    /// As asked, or more if it would look like another eigenvalue.
    pub(crate) precision: Precision,
    pub(crate) decimals: (Decimal, Decimal),
    pub(crate) value: Shown,
    /// Whether it is not real and the matrix is, so that its conjugate is an eigenvalue too.
    pub(crate) is_paired: bool,
}

impl Eigenvalue {
    pub(crate) fn evaluate(&self, element: &Polynomial) -> Shown {
        self.root.evaluate(element, self.precision)
    }

    pub(crate) fn evaluate_all(&self, elements: &[Polynomial]) -> Vec<Shown> {
        elements.iter().map(|element| self.evaluate(element)).collect()
    }

    pub(crate) fn quotient(&self, field: &Field, top: &Polynomial, bottom: &Polynomial) -> Shown {
        if field.degree() > 2 {
            return self.root.approximate(Expression::Quotient(top, bottom), self.precision);
        }
        self.evaluate(&field.times(top, &field.inverse(bottom)))
    }

    /// top/bottom, times the length of the vector `above` over that of `below`, in decimals.
    pub(crate) fn stretched(
        &self,
        [top, bottom]: [&Polynomial; 2],
        above: &[Polynomial],
        below: &[Polynomial],
    ) -> Shown {
        self.root.approximate(Expression::Stretched { top, bottom, above, below }, self.precision)
    }

    pub(crate) fn rounded(&self) -> Shown {
        Shown::from_parts(self.decimals.0.clone(), self.decimals.1.clone())
    }

    /// The second of a pair, which directly follows the first.
    pub(crate) fn is_below_axis(&self) -> bool {
        self.is_paired && self.decimals.1.significand.is_negative()
    }
}

#[derive(Debug, Default)]
pub(crate) struct Spectrum {
    /// In the order of their first eigenvalues.
    pub(crate) factors: Vec<Factor>,
    /// Distinct, by falling modulus, then real part, then imaginary part.
    pub(crate) eigenvalues: Vec<Eigenvalue>,
    /// The roots that are no eigenvalues, where only real numbers count.
    pub(crate) complex: Vec<Eigenvalue>,
    /// Whether it is factored over more than the rationals.
    pub(crate) has_radicals: bool,
}

impl Spectrum {
    pub(crate) fn new(
        a: &Matrix,
        polynomial: &Polynomial,
        field: &NumberField,
        precision: Precision,
    ) -> Result<Spectrum, PastLimit> {
        let mut unordered = Vec::new();
        // A real root, or a conjugate pair, with the position of its factor.
        let mut groups: Vec<(usize, Vec<Root>)> = Vec::new();
        let (field, is_real) = (Some(field).filter(|field| field.degree() > 1), a.is_real());
        let factors =
            field.map_or_else(|| factor(polynomial), |field| extension::over_radicals(polynomial, field))?;
        for (position, (polynomial, multiplicity)) in factors.into_iter().enumerate() {
            let factor = Factor::new(a, polynomial, multiplicity);
            let mut roots = field
                .map_or_else(|| Root::all(&factor.field), |field| Root::over(factor.polynomial(), field))?;
            while let Some(root) = roots.pop() {
                let conjugate = if root.is_real() || !is_real { None } else { roots.pop() };
                let is_below = |root: &Root| root.decimals(Precision::Digits(3)).1.significand.is_negative();
                let place = groups.partition_point(|(_, group)| {
                    group[0]
                        .rank_against(&root)
                        .then_with(|| is_below(&group[0]).cmp(&is_below(&root)))
                        .is_le()
                });
                groups.insert(place, (position, [root].into_iter().chain(conjugate).collect()));
            }
            unordered.push(Some(factor));
        }
        let mut spectrum = Spectrum { has_radicals: field.is_some(), ..Spectrum::default() };
        let mut new_positions = vec![0; unordered.len()];
        for (position, group) in groups {
            if let Some(factor) = unordered[position].take() {
                new_positions[position] = spectrum.factors.len();
                spectrum.factors.push(factor);
            }
            for root in group {
                let (number, factor) = (spectrum.eigenvalues.len() + 1, new_positions[position]);
                let decimals = root.decimals(precision);
                spectrum.eigenvalues.push(Eigenvalue {
                    number,
                    factor,
                    is_paired: is_real && !root.is_real(),
                    root,
                    precision,
                    decimals,
                    value: Shown::ZERO,
                });
            }
        }
        spectrum.tell_apart();
        for eigenvalue in &mut spectrum.eigenvalues {
            eigenvalue.value = eigenvalue.evaluate(&spectrum.factors[eigenvalue.factor].field.lambda());
        }
        Ok(spectrum)
    }

    /// Adds digits to eigenvalues that look alike. They all rise together, so that their decimals can be compared.
    fn tell_apart(&mut self) {
        let mut alike: Vec<&mut Eigenvalue> = self.eigenvalues.iter_mut().collect();
        while !alike.is_empty() {
            let looks_like = |a: &Eigenvalue, b: &Eigenvalue| {
                a.number != b.number
                    && a.decimals.0.has_value_of(&b.decimals.0)
                    && a.decimals.1.has_value_of(&b.decimals.1)
            };
            let has_twin: Vec<bool> =
                alike.iter().map(|own| alike.iter().any(|other| looks_like(own, other))).collect();
            let mut has_twin = has_twin.into_iter();
            alike.retain(|_| has_twin.next() == Some(true));
            for eigenvalue in &mut alike {
                eigenvalue.precision = eigenvalue.precision.finer_by(1 + eigenvalue.precision.count() / 64);
                eigenvalue.decimals = eigenvalue.root.decimals(eigenvalue.precision);
            }
        }
    }

    pub(crate) fn factor_of(&self, eigenvalue: &Eigenvalue) -> &Factor {
        &self.factors[eigenvalue.factor]
    }
}

//! Orthonormal eigenvectors of a symmetric or normal matrix: Gram–Schmidt inside each eigenspace, and then each length.

use super::basis::transposed;
use crate::algebra::{
    Eigenvalue, Field, Matrix, NumberStyle, Polynomial, Scalar, Scale, Shown, Vector, scaled,
};
use crate::algebra::{Rational, Surd};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step, Term};
use crate::working::facts::{Facts, Side};
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;

/// Where vectors over Q(λ) are evaluated. Rational ones need no root.
#[derive(Clone, Copy)]
pub(crate) struct Space<'a> {
    pub(crate) field: &'a Field,
    pub(crate) at: Option<&'a Eigenvalue>,
    /// The conjugate of λ as a polynomial in λ, where it is not λ itself.
    pub(crate) conjugate: Option<&'a Polynomial>,
    pub(crate) style: NumberStyle,
}

/// One column of an orthogonal matrix.
pub(crate) struct Axis {
    /// A position among the eigenvalues.
    pub(crate) eigenvalue: usize,
    /// Before it is divided by its length.
    pub(crate) vector: Vector,
    pub(crate) unit: Vec<Formula>,
}

impl<'a> Space<'a> {
    pub(crate) fn of(facts: &'a Facts, at: &'a Eigenvalue) -> Space<'a> {
        Space {
            field: &facts.spectrum.factor_of(at).field,
            at: Some(at),
            conjugate: None,
            style: facts.presentation.style,
        }
    }

    /// The inner product, with the second vector conjugated.
    fn dot(self, a: &[Polynomial], b: &[Polynomial]) -> Polynomial {
        let conjugate = |component: &Polynomial| {
            let mirrored = component.map(Scalar::conjugate);
            self.conjugate
                .map_or(mirrored.clone(), |lambda| self.field.reduce(mirrored.composed_with(lambda)))
        };
        self.field.dot(a, &b.iter().map(conjugate).collect::<Vec<_>>())
    }

    fn value(self, element: &Polynomial) -> Shown {
        self.at.map_or_else(|| element.coefficient(0).into(), |at| at.evaluate(element))
    }

    pub(crate) fn column(self, vector: &Vector) -> Figure {
        Figure::column(vector.iter().map(|component| self.value(component)))
    }

    /// The root at which lengths are decimals, if they are.
    fn rounded_at(self) -> Option<&'a Eigenvalue> {
        self.at.filter(|_| self.field.degree() > if self.style.decimals { 1 } else { 2 })
    }

    /// The length of one vector over that of another.
    pub(crate) fn ratio(self, above: &[Polynomial], below: &[Polynomial]) -> Formula {
        let (field, one) = (self.field, Polynomial::one());
        let square = field.times(&self.dot(above, above), &field.inverse(&self.dot(below, below)));
        match self.rounded_at().filter(|_| square.degree() > 0) {
            Some(at) => Formula::empty().value(at.stretched([&one, &one], above, below)),
            None => Formula::root_of(&self.value(&square)),
        }
    }

    pub(crate) fn unit(self, vector: &Vector) -> Vec<Formula> {
        let one = [Polynomial::one()];
        if let Some(at) = self.rounded_at() {
            return vector
                .iter()
                .map(|component| Formula::empty().value(at.stretched([component, &one[0]], &one, vector)))
                .collect();
        }
        let length = self.ratio(vector, &one);
        let over_length = |value: Shown| match value.parts()[1].is_zero() && value.sign().is_lt() {
            true => {
                Formula::empty().minus().fraction(Formula::empty().value(value.negated()), length.clone())
            }
            false => Formula::empty().fraction(Formula::empty().value(value), length.clone()),
        };
        let has_rational_length = length.as_value().is_some_and(|length| length.as_rational().is_some());
        // √2/2 is written as 1/√2, to match the other columns; √3/2 is left.
        let is_plain = |quotient: &Shown| {
            let is_one_over_root = matches!(quotient, Shown::Surd(surd)
                if surd.rational.is_zero() && (surd.coefficient.abs() * &surd.radicand).numerator().is_one());
            self.style.decimals || (has_rational_length && !is_one_over_root)
        };
        let component = |value: Shown| match length.as_value().and_then(|length| value.over(length)) {
            _ if value.is_zero() => Formula::empty().value(value),
            Some(quotient) if is_plain(&quotient) || quotient.as_rational().is_some() => {
                Formula::empty().value(quotient)
            }
            Some(quotient) => {
                let written = match &quotient {
                    Shown::Surd(surd) if surd.rational.is_zero() && !surd.radicand.is_negative() => {
                        over_root(surd)
                    }
                    _ => over_length(value),
                };
                Formula::empty().with(Term::Restated(written, Box::new(quotient)))
            }
            None => over_length(value),
        };
        vector.iter().map(|element| component(self.value(element))).collect()
    }

    /// With 1 over the length in front, where that is exact.
    pub(crate) fn written_unit(self, vector: &Vector) -> Formula {
        let vector = &if self.field.degree() == 1 {
            Polynomial::primitive_vector(vector.clone())
        } else {
            vector.clone()
        };
        let length = self.ratio(vector, &[Polynomial::one()]);
        if self.style.decimals || self.rounded_at().is_some() || length.as_value().is_some_and(Shown::is_one)
        {
            return Formula::empty().matrix(Figure::of_cells(&transposed(&[self.unit(vector)])));
        }
        Formula::empty().fraction(Formula::empty().count(1), length).matrix(self.column(vector))
    }

    /// Shows the vector's length, and the unit vector that is called `name`.
    pub(crate) fn normalize(
        self,
        work: &mut Recorder,
        name: String,
        source: &str,
        vector: &Vector,
    ) -> Vec<Formula> {
        let (length, unit) = (self.ratio(vector, &[Polynomial::one()]), self.unit(vector));
        let square = |component: &Polynomial| match self.value(component) {
            Shown::Rational(whole) if whole.is_integer() => {
                (Shown::ONE, Formula::new(format!("{}^2", whole.abs())))
            }
            value if !value.parts()[1].is_zero() => {
                (Shown::ONE, Formula::new(r"\lvert").value(value).symbol(r"\rvert^2"))
            }
            value => (Shown::ONE, Formula::empty().with(Term::Group(Formula::empty().value(value), 2))),
        };
        let squares =
            Formula::empty().combination(vector.iter().filter(|component| !component.is_zero()).map(square));
        let mut found = Formula::defining(format!(r"\lVert {source} \rVert"));
        if !length.as_value().is_some_and(Shown::is_one) && vector.len() <= 4 {
            found = found.with(Term::SquareRoot(squares)).equals();
        }

        let line = Formula::defining(format!(r"{name} = \frac{{{source}}}{{\lVert {source} \rVert}}"));
        work.show([found.then(length), line.then(self.written_unit(vector))]);
        unit
    }

    /// Makes the named vectors orthogonal, each in turn. One that changes is called w with its number after `before`.
    pub(crate) fn gram_schmidt(
        self,
        work: &mut Recorder,
        vectors: Vec<(String, Vector)>,
        before: usize,
    ) -> Vec<(String, Vector)> {
        let (field, mut done) = (self.field, Vec::<(String, Vector)>::new());
        for (name, vector) in vectors {
            let (mut rest, mut symbols, mut numbers) =
                (vector.clone(), name.clone(), Formula::empty().matrix(self.column(&vector)));
            for (other, earlier) in done.iter().filter(|(_, earlier)| !self.dot(&vector, earlier).is_zero()) {
                let [top, bottom] = [&vector, earlier].map(|first| self.dot(first, earlier));
                field.add_multiple(&mut rest, &-&field.times(&top, &field.inverse(&bottom)), earlier);
                symbols += &format!(r" - \frac{{{name} \cdot {other}}}{{{other} \cdot {other}}} {other}");
                let [top, bottom] = [top, bottom].map(|part| self.value(&part));
                let is_negative = top.sign().is_lt();
                let [top, bottom] = [if is_negative { top.negated() } else { top }, bottom]
                    .map(|part| Formula::empty().value(part));
                numbers = numbers.sign(1, !is_negative).fraction(top, bottom).matrix(self.column(earlier));
            }
            if rest == vector {
                done.push((name, vector));
                continue;
            }
            work.explain_or(message!("gram-schmidt"), message!("by-gram-schmidt"));
            let (new_name, whole) =
                (format!("w_{{{}}}", before + done.len() + 1), Polynomial::primitive_vector(rest.clone()));
            let line = Formula::new(symbols).equals().then(numbers).equals().matrix(self.column(&rest));
            if whole == rest || field.degree() > 1 {
                work.show([Formula::defining(new_name.clone()).then(line)]);
                done.push((new_name, rest));
            } else {
                work.show([line]);
                work.say_message(message!("after-scaling"));
                work.show([Formula::defining(new_name.clone()).matrix(self.column(&whole))]);
                done.push((new_name, whole));
            }
        }
        done
    }
}

/// 1/√6, and not √6/6.
fn over_root(Surd { coefficient, radicand, .. }: &Surd) -> Formula {
    let size = coefficient.abs() * radicand;
    let root = Shown::surd(Rational::ZERO, size.denominator(), radicand);
    Formula::empty()
        .sign(0, coefficient.is_negative())
        .fraction(Formula::empty().value(size.numerator()), Formula::empty().value(root))
}

/// The eigenvector that the page has, but still in Q(λ), and not yet of length 1.
fn as_shown(facts: &Facts, at: &Eigenvalue, vector: &Vector) -> Vector {
    let field = &facts.spectrum.factor_of(at).field;
    let scale = Some(facts.scale_at(at)).filter(|scale| *scale != Scale::Unit).unwrap_or(Scale::Integers);
    let shown = scaled(field, at, std::slice::from_ref(vector), scale).remove(0);
    let rational = shown
        .iter()
        .zip(vector)
        .find_map(|(shown, exact)| Some((shown.as_rational().filter(|shown| !shown.is_zero())?, exact)));
    rational.map_or(vector.clone(), |(shown, exact)| {
        field.scale(vector, &field.inverse(exact).scaled(&shown.clone().into_scalar()))
    })
}

/// In the order of the eigenvalues. The unit vectors are numbered, and called by `letter`.
pub(crate) fn axes(work: &mut Recorder, facts: &Facts, bases: &[Vec<Vector>], letter: &str) -> Vec<Axis> {
    let rule = match facts.matrix.is_real() {
        true => message!("orthonormal-rule"),
        false => message!("unitary-rule"),
    };
    let are_simple = bases.iter().all(|basis| basis.len() == 1);
    work.explain(rule);
    work.say_message(if are_simple { message!("normalize") } else { message!("orthonormalize") });
    let (adjoint, mut are_orthogonal_within) = (facts.matrix.adjoint(), true);
    let mut axes = Vec::new();
    for (eigenvalue, at) in facts.spectrum.eigenvalues.iter().enumerate() {
        let (space, case) = (Space::of(facts, at), Case::new(facts, at, Side::Right, &bases[at.factor]));
        let conjugate =
            (adjoint != facts.matrix).then(|| conjugate_eigenvalue(space.field, &adjoint, &case.basis[0]));
        let space = Space { conjugate: conjugate.as_ref(), ..space };
        if !are_simple {
            work.push(Step::Case(eigenvalues::stated(facts, at)));
        }
        let name = |j: usize| {
            if facts.presentation.scale == Scale::Unit {
                format!("z_{{{}}}", axes.len() + j + 1)
            } else {
                case.name(j).to_string()
            }
        };
        let vectors: Vec<(String, Vector)> =
            case.basis.iter().enumerate().map(|(j, vector)| (name(j), as_shown(facts, at, vector))).collect();
        if facts.presentation.scale == Scale::Unit || facts.posed.has_parts {
            work.show(
                vectors
                    .iter()
                    .map(|(name, vector)| Formula::defining(name.clone()).matrix(space.column(vector))),
            );
        }
        let orthogonal = space.gram_schmidt(work, vectors.clone(), axes.len());
        if vectors.len() > 1 && orthogonal == vectors {
            work.say_message(message!("already-orthogonal"));
        }
        are_orthogonal_within &= (0..orthogonal.len())
            .all(|j| orthogonal[..j].iter().all(|(_, other)| space.dot(&orthogonal[j].1, other).is_zero()));
        for (name, vector) in orthogonal {
            let unit = space.normalize(work, format!("{letter}_{{{}}}", axes.len() + 1), &name, &vector);
            axes.push(Axis { eigenvalue, vector, unit });
        }
    }
    // Eigenvectors of a normal matrix for different eigenvalues are orthogonal, and each has been multiplied out.
    let holds = are_orthogonal_within && facts.matrix.has_orthonormal_eigenvectors();
    work.check_silently(message!("check-orthonormal"), axes.len() == facts.matrix.rows() && holds);
    axes
}

/// An eigenvector of a normal matrix is one of its adjoint, for the conjugate eigenvalue.
fn conjugate_eigenvalue(field: &Field, adjoint: &Matrix, vector: &Vector) -> Polynomial {
    let lead = vector.iter().position(|component| !component.is_zero()).unwrap_or(0);
    field.times(&adjoint.apply_in_field(vector)[lead], &field.inverse(&vector[lead]))
}

/// Row by row.
pub(crate) fn matrix(axes: &[Axis]) -> Vec<Vec<Formula>> {
    transposed(&axes.iter().map(|axis| axis.unit.clone()).collect::<Vec<_>>())
}

/// Zero but for these on its diagonal.
pub(crate) fn diagonal(rows: usize, columns: usize, entries: &[Formula]) -> Vec<Vec<Formula>> {
    let entry = |i: usize, j: usize| {
        entries.get(i).filter(|_| i == j).cloned().unwrap_or(Formula::empty().value(Shown::ZERO))
    };
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

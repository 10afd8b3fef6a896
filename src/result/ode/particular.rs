//! A particular solution of x′ = Ax + f(t), by undetermined coefficients or through the eigenvectors.
//!
//! The terms of f with one factor e^(at) and one frequency b are taken together. The trial solution has vectors for
//! its coefficients, and the least degree in t for which their equations can be solved. Under resonance
//! those equations are many, so a basis of rational eigenvectors is used if there is one.

use crate::algebra::{Field, Matrix, Reduction, Scalar, Shown};
use crate::expression::{Expansion, Shape};
use crate::language::message;
use crate::record::{Figure, Formula, Operator, Recorder};
use crate::working::dynamics::forcing;

/// With more unknown components, their augmented matrix is not shown.
const MOST_UNKNOWNS_IN_A_MATRIX: usize = 4;

struct Trial<'a> {
    a: &'a Matrix,
    forcing: &'a [Expansion],
    /// What each unknown vector multiplies, from the highest power of t down.
    shapes: Vec<Shape>,
}

impl Trial<'_> {
    /// `kind` has the degree 0 and the cosine.
    fn shapes(kind: &Shape, degree: i64) -> Vec<Shape> {
        let waves = if kind.frequency.is_zero() { &[false][..] } else { &[false, true] };
        (0..=degree)
            .rev()
            .flat_map(|j| waves.iter().map(move |&is_sine| Shape { is_sine, ..kind.with_degree(j) }))
            .collect()
    }

    fn name(&self, shape: &Shape) -> Formula {
        let letter = if shape.is_sine { "b" } else { "a" };
        Formula::new(if self.shapes[0].degree() == 0 {
            letter.to_owned()
        } else {
            format!("{letter}_{{{}}}", shape.degree())
        })
    }

    /// The multiple of `row` in the derivative of `column`.
    fn share(row: &Shape, column: &Shape) -> Scalar {
        Expansion::of(column.clone(), Scalar::ONE).derivative().coefficient(row)
    }

    /// Ax − x′ = −f, for each shape and each component.
    fn augmented(&self) -> Matrix {
        let (n, size) = (self.a.rows(), self.a.rows() * self.shapes.len());
        Matrix::from_fn(size, size + 1, |i, j| {
            let row = &self.shapes[i / n];
            let Some(column) = self.shapes.get(j / n) else { return -self.forcing[i % n].coefficient(row) };
            let own = if i / n == j / n { self.a[(i % n, j % n)].clone() } else { Scalar::ZERO };
            if i % n == j % n { own - Trial::share(row, column) } else { own }
        })
    }

    fn equation(&self, row: &Shape) -> Formula {
        let shifted = [(Shown::ONE, Formula::new("⟦A⟧")), ((-&row.rate).into(), Formula::new("I"))];
        let operator = if row.rate.is_zero() {
            Formula::new("⟦A⟧")
        } else {
            Formula::empty().group(Formula::empty().combination(shifted))
        };
        let others = self
            .shapes
            .iter()
            .filter(|column| *column != row)
            .map(|column| (Trial::share(row, column).into(), self.name(column)));
        let given: Vec<Scalar> = self.forcing.iter().map(|component| -component.coefficient(row)).collect();
        let given = (!given.iter().all(Scalar::is_zero))
            .then(|| (Shown::ONE, Formula::empty().matrix(Figure::column(&given))));
        operator.then(self.name(row)).equals().combination(others.chain(given))
    }

    fn reduced(&self) -> Reduction {
        Reduction::new(&Field::rationals(), self.augmented().constant_rows(), |_| ())
    }

    /// The one of the least degree whose equations can be solved, and whether that is above the degree of f.
    fn least<'a>(a: &'a Matrix, forcing: &'a [Expansion], kind: &Shape) -> Option<(Trial<'a>, bool)> {
        let degree =
            shapes_of(forcing).filter(|shape| kind_of(shape) == *kind).map(Shape::degree).max().unwrap_or(0);
        let mut trials = (0..=a.rows() as i64)
            .map(|extra| (Trial { a, forcing, shapes: Trial::shapes(kind, degree + extra) }, extra > 0));
        trials.find(|(trial, _)| !trial.reduced().pivots.contains(&(a.rows() * trial.shapes.len())))
    }

    /// Each unknown vector, with 0 for the free components.
    fn vectors(&self) -> Vec<Vec<Scalar>> {
        let (size, Reduction { rows, pivots }) = (self.a.rows() * self.shapes.len(), self.reduced());
        let mut solution = vec![Scalar::ZERO; size];
        pivots.iter().zip(&rows).for_each(|(pivot, row)| solution[*pivot] = row[size].coefficient(0));
        solution.chunks(self.a.rows()).map(<[_]>::to_vec).collect()
    }

    fn show(&self, work: &mut Recorder, is_resonant: bool) {
        let (augmented, vectors) = (self.augmented(), self.vectors());
        let (size, Reduction { rows, pivots }) = (augmented.rows(), self.reduced());
        let terms =
            self.shapes.iter().map(|shape| (Shown::ONE, self.name(shape).then(forcing::function(shape))));
        work.join(
            if is_resonant { message!("try-with-resonance") } else { message!("try-particular") },
            [Formula::empty().combination(terms)],
        );
        work.say_message(message!("compare-terms"));
        work.show(self.shapes.iter().map(|row| self.equation(row)));
        if size <= MOST_UNKNOWNS_IN_A_MATRIX && size > 1 {
            let reduced = Matrix::from_fn(size, size + 1, |i, j| rows[i][j].coefficient(0));
            let [before, after] =
                [&augmented, &reduced].map(|matrix| Figure::from(matrix).augmented_at(size));
            work.explain(message!("components-in-order"));
            work.show([Formula::empty().matrix(before).operator(Operator::Becomes).matrix(after)]);
        }
        let stated = self
            .shapes
            .iter()
            .zip(&vectors)
            .map(|(shape, vector)| self.name(shape).equals().matrix(Figure::column(vector)));
        let lead = match (pivots.len() < size, size <= MOST_UNKNOWNS_IN_A_MATRIX) {
            (true, true) => message!("free-components-zero"),
            (true, false) => message!("one-solution"),
            (false, true) => message!("so"),
            (false, false) => message!("solving-gives"),
        };
        work.join(lead, stated);
    }
}

fn kind_of(shape: &Shape) -> Shape {
    Shape { is_sine: false, ..shape.with_degree(0) }
}

fn shapes_of(forcing: &[Expansion]) -> impl Iterator<Item = &Shape> {
    forcing.iter().flat_map(Expansion::terms).map(|(shape, _)| shape)
}

/// One for each kind of term, with whether it is resonant.
fn trials<'a>(a: &'a Matrix, forcing: &'a [Expansion]) -> Vec<(Trial<'a>, bool)> {
    let kinds: Expansion = shapes_of(forcing).map(|shape| (kind_of(shape), Scalar::ONE)).collect();
    kinds.terms().iter().filter_map(|(kind, _)| Trial::least(a, forcing, kind)).collect()
}

fn sum_of(trials: &[(Trial, bool)], n: usize) -> Vec<Expansion> {
    let terms = Vec::from_iter(trials.iter().flat_map(|(trial, _)| trial.shapes.iter().zip(trial.vectors())));
    (0..n)
        .map(|i| terms.iter().map(|(shape, vector)| ((*shape).clone(), vector[i].clone())).collect())
        .collect()
}

fn product(matrix: &Matrix, vector: &[Expansion]) -> Vec<Expansion> {
    let row = |i: usize| {
        matrix.row(i).zip(vector).fold(Expansion::default(), |sum, (entry, own)| sum.plus(&own.scaled(entry)))
    };
    (0..matrix.rows()).map(row).collect()
}

fn by_undetermined_coefficients(work: &mut Recorder, trials: &[(Trial, bool)]) {
    work.explain(message!("undetermined-vectors", count = trials.len()));
    for (trial, is_resonant) in trials {
        if trials.len() > 1 {
            let own = |component: &Expansion| {
                component.terms().iter().filter(|(shape, _)| trial.shapes.contains(shape)).cloned().collect()
            };
            work.join(
                message!("take-forcing-part"),
                [Formula::empty()
                    .matrix(forcing::column(&trial.forcing.iter().map(own).collect::<Vec<_>>()))],
            );
        }
        trial.show(work, *is_resonant);
    }
}

/// `None` unless the columns of `p` are a basis of rational eigenvectors of `a`.
fn by_eigenvectors(
    work: &mut Recorder,
    a: &Matrix,
    p: &Matrix,
    forcing: &[Expansion],
) -> Option<Vec<Expansion>> {
    let (n, inverse) =
        (a.rows(), (a.is_rational() && p.is_rational()).then(|| p.solve(&Matrix::identity(p.rows())))??);
    let form = &(&inverse * a) * p;
    form.is_diagonal().then_some(())?;
    let shares = product(&inverse, forcing);
    let name = |j: usize| format!("y_{{{}}}", j + 1);
    let solve = |j: usize| {
        sum_of(&trials(&Matrix::from_fn(1, 1, |_, _| form[(j, j)].clone()), &shares[j..=j]), 1).remove(0)
    };
    let solutions: Vec<Expansion> = (0..n).map(solve).collect();
    work.say_message(message!("uncouple-by-eigenvectors"));
    work.show([
        Formula::defining("⟦P⟧").matrix(p),
        Formula::defining("⟦P⟧^{-1} f(⟦t⟧)")
            .matrix(&inverse)
            .matrix(forcing::column(forcing))
            .equals()
            .matrix(forcing::column(&shares)),
    ]);
    let equation = |j: usize| {
        let own = ((&form[(j, j)]).into(), Formula::new(name(j)));
        Formula::defining(format!("{}'", name(j)))
            .combination([own].into_iter().chain(forcing::terms(&shares[j])))
    };
    work.join(message!("uncoupled-equations"), (0..n).map(equation));
    work.join(
        message!("scalar-particular"),
        (0..n).map(|j| Formula::defining(name(j)).combination(forcing::terms(&solutions[j]))),
    );
    let in_order = |sum: Expansion| {
        let mut terms = sum.terms().to_vec();
        terms.sort_by_key(|(shape, _)| {
            (shapes_of(forcing).position(|own| kind_of(own) == kind_of(shape)), -shape.degree())
        });
        terms.into_iter().collect()
    };
    Some(product(p, &solutions).into_iter().map(in_order).collect())
}

/// `at_zero` has the solutions of x′ = Ax at t = 0 as its columns, if they are exact.
pub(super) fn find(
    a: &Matrix,
    work: &mut Recorder,
    at_zero: Option<Matrix>,
    forcing: &[Expansion],
) -> Vec<Expansion> {
    let (n, trials) = (a.rows(), trials(a, forcing));
    let is_resonant = n > 1 && trials.iter().any(|(_, is_resonant)| *is_resonant);
    let uncoupled = at_zero.filter(|_| is_resonant).and_then(|p| by_eigenvectors(work, a, &p, forcing));
    let name = if uncoupled.is_some() { "x_p(⟦t⟧) = ⟦P⟧ y" } else { "x_p(⟦t⟧)" };
    let particular = uncoupled.unwrap_or_else(|| {
        by_undetermined_coefficients(work, &trials);
        sum_of(&trials, n)
    });
    let holds = |i: usize| {
        let rate = a
            .row(i)
            .zip(&particular)
            .fold(forcing[i].clone(), |sum, (entry, own)| sum.plus(&own.scaled(entry)));
        rate.plus(&particular[i].derivative().scaled(&-Scalar::ONE)).is_zero()
    };
    work.check_silently(message!("check-particular"), (0..n).all(holds));
    work.join(
        message!("particular-solution"),
        [Formula::defining(name).matrix(forcing::column(&particular))],
    );
    particular
}

//! Takes a route to the eigenvectors through every eigenvalue: the exact work is done and verified once
//! for each factor, then shown at each of its roots.

use super::checks::Checks;
use crate::algebra::{Eigenvalue, Factor, Matrix, Scale, Shown, Span, Vector, scaled};
use crate::language::{Message, Snippet, message};
use crate::record::{Figure, Formula, Passage, Recorder, Step, symbol};
use crate::working::error::MethodError;
use crate::working::facts::{Facts, Side};
use crate::working::findings::Eigenvector;
use crate::working::roots::eigenvalues;
use std::cell::OnceCell;

/// One eigenvalue, with a basis of its eigenspace.
pub(crate) struct Case<'a> {
    pub(crate) facts: &'a Facts,
    pub(crate) at: &'a Eigenvalue,
    pub(crate) side: Side,
    pub(crate) basis: &'a [Vector],
    scaled: OnceCell<Vec<Vec<Shown>>>,
}

pub(crate) fn heading(side: Side) -> Message {
    if side == Side::Left { message!("left-eigenvectors") } else { message!("eigenvectors") }
}

/// `plan` finds a basis for one factor, and whatever `show` needs to explain it at one root.
pub(crate) fn each<Plan>(
    facts: &Facts,
    work: &mut Recorder,
    side: Side,
    plan: impl FnMut(&Factor) -> (Plan, Vec<Vector>),
    show: impl FnMut(&mut Recorder, &Case, &Plan),
) -> Result<Vec<Eigenvector>, MethodError> {
    chosen(facts, work, side, |_| true, plan, show)
}

/// All are found and verified, but only the chosen ones are shown.
pub(crate) fn chosen<Plan>(
    facts: &Facts,
    work: &mut Recorder,
    side: Side,
    is_chosen: impl Fn(&Eigenvalue) -> bool,
    mut plan: impl FnMut(&Factor) -> (Plan, Vec<Vector>),
    mut show: impl FnMut(&mut Recorder, &Case, &Plan),
) -> Result<Vec<Eigenvector>, MethodError> {
    let plans: Vec<_> = facts.spectrum.factors.iter().map(&mut plan).collect();
    let matrix = facts.facing(side);
    for (factor, (_, basis)) in facts.spectrum.factors.iter().zip(&plans) {
        verify(&matrix, factor, basis)?;
    }
    let is_first = work.claim(if side == Side::Left { Passage::LeftChecks } else { Passage::RightChecks });
    let mut shown = Vec::with_capacity(facts.spectrum.eigenvalues.len());
    let mut checks = Checks::default();
    for at in facts.spectrum.eigenvalues.iter().filter(|at| is_chosen(at)) {
        let (plan, basis) = &plans[at.factor];
        let case = Case::new(facts, at, side, basis);
        work.push(Step::Case(eigenvalues::stated(facts, at)));
        if at.is_below_axis() {
            let other = symbol!["⟦λ ", at.number - 1, "⟧"];
            work.explain_or(message!("conjugate", other), message!("by-conjugation"));
            work.show(case.scaled_basis());
        } else {
            show(work, &case, plan);
        }
        if is_first && side == Side::Right && basis.len() > 1 && !facts.is_brief() {
            let vectors = Snippet::joined((0..basis.len()).map(|j| case.name(j)), ", ");
            work.say_message(message!("eigenspace", eigenvalue = eigenvalues::name(at), vectors));
        }
        if is_first && !at.is_below_axis() && facts.is_small() {
            checks.add(
                work,
                facts,
                (at, side),
                case.vectors(),
                &Vec::from_iter((0..basis.len()).map(|j| case.name(j))),
            );
        }
        shown.push((at, case.scaled.into_inner().unwrap_or_default().into_iter()));
    }
    checks.show(work);
    let mut found = Vec::with_capacity(matrix.rows());
    for (factor, (_, basis)) in plans.into_iter().enumerate() {
        for vector in basis {
            let roots = shown.iter_mut().filter(|(at, _)| at.factor == factor);
            let shown = roots.filter_map(|(at, basis)| Some((at.number, basis.next()?))).collect();
            found.push(Eigenvector { factor, side, vector, shown });
        }
    }
    Ok(found)
}

/// Multiplies each vector out, and counts them against the rank of A − λI.
fn verify(matrix: &Matrix, factor: &Factor, basis: &[Vector]) -> Result<(), MethodError> {
    let is_eigenvector = |v: &Vector| v.len() == matrix.rows() && factor.field.is_eigenvector(matrix, v);
    let fault = if !basis.iter().all(is_eigenvector) {
        "is not an eigenvector"
    } else if Span::independent(&factor.field, basis).len() < basis.len() {
        "is zero or depends on the others"
    } else if basis.len() < factor.geometric_multiplicity() {
        "is missing"
    } else {
        return Ok(());
    };
    Err(MethodError::new(format!("a vector for the roots of {} {fault}", factor.polynomial())))
}

impl Facts {
    /// The chain at one root, scaled as the problem asks.
    pub(crate) fn scaled(&self, at: &Eigenvalue, chain: &[Vector]) -> Vec<Vec<Shown>> {
        scaled(&self.spectrum.factor_of(at).field, at, chain, self.scale_at(at))
    }

    /// The smallest integers make sense only where the vector is shown exactly.
    pub(in crate::working) fn scale_at(&self, at: &Eigenvalue) -> Scale {
        let exact = at.root.degree() <= if self.presentation.style.decimals { 1 } else { 2 };
        if self.presentation.scale == Scale::Integers && !exact {
            Scale::First
        } else {
            self.presentation.scale
        }
    }
}

impl<'a> Case<'a> {
    pub(crate) fn new(facts: &'a Facts, at: &'a Eigenvalue, side: Side, basis: &'a [Vector]) -> Case<'a> {
        Case { facts, at, side, basis, scaled: OnceCell::new() }
    }

    pub(crate) fn factor(&self) -> &Factor {
        self.facts.spectrum.factor_of(self.at)
    }

    pub(crate) fn name(&self, j: usize) -> Snippet {
        let letter = if self.side == Side::Left { "y" } else { "x" };
        match self.basis.len() {
            1 => symbol!["⟦", letter, " ", self.at.number, "⟧"],
            _ => symbol!["⟦", letter, " ", self.at.number, ",", j + 1, "⟧"],
        }
    }

    /// The basis as it is shown.
    pub(crate) fn vectors(&self) -> &[Vec<Shown>] {
        self.scaled.get_or_init(|| {
            self.basis.chunks(1).map(|chain| self.facts.scaled(self.at, chain).remove(0)).collect()
        })
    }

    pub(crate) fn scaled(&self, j: usize) -> Vec<Shown> {
        self.vectors()[j].clone()
    }

    pub(crate) fn scaled_basis(&self) -> Vec<Formula> {
        self.scaled_basis_among([].iter())
    }

    /// The same, without scaling a vector again that has been `found`.
    pub(crate) fn scaled_basis_among<'f>(
        &self,
        found: impl Iterator<Item = &'f Eigenvector> + Clone,
    ) -> Vec<Formula> {
        let formula = |j: usize| {
            let same =
                found.clone().filter(|found| found.factor == self.at.factor && found.vector == self.basis[j]);
            let known = same.flat_map(|found| &found.shown).find(|(number, _)| *number == self.at.number);
            Formula::defining(self.name(j))
                .matrix(Figure::vector(known.map_or_else(|| &self.vectors()[j], |(_, shown)| shown)))
        };
        (0..self.basis.len()).map(formula).collect()
    }

    pub(crate) fn column(&self, vector: &Vector) -> Figure {
        Figure::column(self.at.evaluate_all(vector))
    }

    /// Shows basis vector `j` as the route gave it, and then scaled. `start` leads up to it, and ends in `=`.
    pub(crate) fn state(&self, work: &mut Recorder, j: usize, sentence: Message, start: Option<Formula>) {
        let (raw, scaled) = (self.at.evaluate_all(&self.basis[j]), &self.vectors()[j]);
        let result = Formula::defining(self.name(j));
        if raw == *scaled {
            work.explain(sentence);
            return work
                .show([result.then(start.unwrap_or_else(Formula::empty)).matrix(Figure::vector(scaled))]);
        }
        let scaling = match self.facts.scale_at(self.at) {
            Scale::Integers => message!("scale-to-simplest"),
            Scale::First | Scale::Given => message!("scale-by-first"),
            Scale::Last => message!("scale-by-last"),
            Scale::Largest => message!("scale-by-largest"),
            Scale::Unit => message!("scale-to-length-one"),
        };
        work.explain(sentence);
        let start = start.unwrap_or_else(|| Formula::defining("u"));
        let (raw, scaled) = (start.matrix(Figure::vector(&raw)), result.matrix(Figure::vector(scaled)));
        if !self.facts.is_brief() && work.has_explained(&scaling) {
            return work.show([raw, scaled]);
        }
        work.show([raw]);
        work.explain_or(scaling, message!("after-scaling"));
        work.show([scaled]);
    }

    pub(crate) fn state_all(&self, work: &mut Recorder) {
        for j in 0..self.basis.len() {
            let sentence =
                if j == 0 { message!("gives-eigenvector") } else { message!("gives-another-eigenvector") };
            self.state(work, j, sentence, None);
        }
    }
}

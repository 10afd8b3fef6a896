//! Eigenvectors as formulas in the parameter, and the values at which those fail.

use super::roots::Root;
use super::{Discussion, Interest};
use crate::algebra::adjugate::Adjugate;
use crate::algebra::family::{Family, common_zeros, resultant, subsets};
use crate::algebra::{
    Factor, Field, General, HandReduction, Polynomial, Scalar, Shown, Span, Vector, is_zero_vector,
};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::Facts;
use crate::working::reduction::elimination::Elimination;

pub(in crate::result) struct Vectors {
    /// One for each root; empty where that has no formula.
    pub(in crate::result) bases: Vec<Vec<Vec<Shown>>>,
    /// For each factor, the polynomial at whose zeros its vectors can vanish or become dependent.
    pub(in crate::result) failures: Vec<Polynomial>,
    /// If not, only the record has them.
    pub(in crate::result) are_shown: bool,
}

/// With no denominator or common factor, as it is printed at this root.
fn cleared(vector: &Vector, root: Option<&General>) -> Vector {
    let parts = |element: &Polynomial| {
        root.map_or(element.lowest_first().to_vec(), |root| {
            vec![element.at(&root.base), element.coefficient(1) * &root.coefficient]
        })
    };
    let parts: Vec<Scalar> = vector.iter().flat_map(parts).filter(|part| !part.is_zero()).collect();
    let factor = Scalar::content(&parts).reciprocal();
    let factor = factor.alternated((&parts[0] * &factor).looks_negative().into());
    vector.iter().map(|element| element.scaled(&factor)).collect()
}

/// Of the vectors' components in these places.
fn minor(field: &Field, vectors: &[Vector], places: &[usize]) -> Polynomial {
    let Some((first, rest)) = vectors.split_first() else { return Polynomial::one() };
    places.iter().enumerate().fold(Polynomial::ZERO, |sum, (k, &place)| {
        let others: Vec<usize> = places.iter().copied().filter(|other| *other != place).collect();
        &sum + &field.times(&first[place], &minor(field, rest, &others)).scaled(&Scalar::ONE.alternated(k))
    })
}

/// What the last matrix of the reduction says.
fn equations(reduction: &HandReduction, evaluate: &dyn Fn(&Polynomial) -> Shown) -> Vec<Formula> {
    let rows = reduction.stages.last().map_or(&reduction.start, |(_, rows)| rows);
    let equation = |row: &Vector| {
        let terms = (1..).zip(row).map(|(j, entry)| (evaluate(entry), Formula::new(format!("⟦x. {j}⟧"))));
        Formula::empty().combination(terms).equals().count(0)
    };
    rows.iter().filter(|row| !is_zero_vector(row)).map(equation).collect()
}

fn basis(
    facts: &Facts,
    work: &mut Recorder,
    factor: &Factor,
    root: &Root,
    excludes_values: &mut bool,
) -> Vec<Vector> {
    let field = &factor.field;
    let Some(value) = &root.value else {
        work.say_message(message!("vectors-from-adjugate", eigenvalue = root.name.clone()));
        let (_, basis) = Adjugate::from_polynomial(&facts.matrix, &facts.polynomial).plan(factor);
        return basis.iter().map(|vector| cleared(vector, None)).collect();
    };
    let reduction =
        &HandReduction::new(field, field.shifted_rows(&facts.matrix), true).short_of_fractions(field);
    work.push(Step::Case(root.stated()));
    if reduction.result.pivots.is_empty() {
        work.show([Formula::defining(format!("⟦A⟧ - {} I", root.name)).count(0)]);
        work.say_message(message!("every-vector"));
        return reduction.result.null_space();
    }
    let start = Formula::defining(format!("⟦A⟧ - {} I", root.name));
    Elimination {
        reduction,
        field,
        evaluate: &|entry| value.substituted_into(entry),
        style: facts.presentation.style,
    }
    .show(work, start, None);
    let evaluate = &|entry: &Polynomial| value.substituted_into(entry);
    work.join(message!("so"), equations(reduction, evaluate));
    work.say_message(message!("which-gives"));
    *excludes_values |= reduction.excludes_values();
    reduction.result.null_space().iter().map(|vector| cleared(vector, Some(value))).collect()
}

pub(super) fn show(
    facts: &Facts,
    family: &Family,
    roots: &[Root],
    asked: Interest,
    discussion: &mut Discussion,
) -> Vectors {
    let work = discussion.section("eigenvectors");
    let (found, stated) = match asked.shows_vectors {
        true => find(facts, family, roots, work),
        false => work.off_the_page(|work| find(facts, family, roots, work)),
    };
    if asked.states_vectors {
        let pair = |(root, vectors): (&Root, Vec<Formula>)| {
            Some(Vec::from_iter(root.value.iter().map(|_| root.counted()).chain(vectors)))
                .filter(|pair| !pair.is_empty())
                .map(Step::formulas)
        };
        let lead = match roots {
            [only] if only.value.is_some() => message!("answer-only-eigenpair"),
            _ => message!("answer-eigenpairs", sides = "right"),
        };
        discussion.spectrum =
            [lead.into()].into_iter().chain(roots.iter().zip(stated).filter_map(pair)).collect();
    }
    Vectors { are_shown: asked.shows_vectors, ..found }
}

/// With the formulas for each root.
fn find(facts: &Facts, family: &Family, roots: &[Root], work: &mut Recorder) -> (Vectors, Vec<Vec<Formula>>) {
    let (mut found, mut stated) =
        (Vectors { bases: Vec::new(), failures: Vec::new(), are_shown: true }, Vec::new());
    work.heading_message(message!("eigenvectors"));
    work.explain(message!("cofactor-right"));
    let mut excludes_values = false;
    for (position, factor) in family.factors.iter().enumerate() {
        let (field, own): (_, Vec<&Root>) =
            (&factor.field, roots.iter().filter(|root| root.factor == position).collect());
        let basis = basis(facts, work, factor, own[0], &mut excludes_values);
        for (k, root) in own.iter().enumerate() {
            let name = |j: usize| {
                if basis.len() == 1 {
                    format!("⟦x {}⟧", root.number)
                } else {
                    format!("⟦x {},{}⟧", root.number, j + 1)
                }
            };
            let columns: Vec<Vec<Shown>> = root
                .value
                .iter()
                .flat_map(|value| {
                    basis.iter().map(|vector| vector.iter().map(|c| value.substituted_into(c)).collect())
                })
                .collect();
            let in_lambda = |vector: &Vector| {
                Figure::of_formulas(
                    1,
                    vector.iter().map(|c| Formula::empty().polynomial_in("⟦λ⟧", c)).collect(),
                )
            };
            let lines: Vec<Formula> = match (&root.value, k) {
                (Some(_), _) => columns
                    .iter()
                    .enumerate()
                    .map(|(j, column)| Formula::defining(name(j)).matrix(Figure::column(column.clone())))
                    .collect(),
                (None, 0) => basis
                    .iter()
                    .map(|vector| Formula::defining("⟦x⟧(⟦λ⟧)").matrix(in_lambda(vector)))
                    .collect(),
                (None, _) => Vec::new(),
            };
            if k > 0 && root.value.is_some() {
                work.push(Step::Case(root.stated()));
                work.say_message(message!("other-sign"));
            }
            if !lines.is_empty() {
                work.show(lines.clone());
            }
            stated.push(lines);
            found.bases.push(columns);
        }
        let holds = basis.iter().all(|vector| is_zero_vector(&field.shifted_apply(&facts.matrix, vector)));
        work.check_silently(
            message!("check-with-parameter"),
            holds && Span::independent(field, &basis).len() == factor.geometric_multiplicity(),
        );
        let minors = subsets(facts.matrix.rows(), basis.len())
            .map(|places| resultant(factor.polynomial(), &minor(field, &basis, &places)));
        found.failures.push(common_zeros(minors));
    }
    if excludes_values {
        work.say_message(message!("vectors-hold-for-every-value"));
    }
    (found, stated)
}

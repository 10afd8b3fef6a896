//! The working that finds generalized eigenvectors. They are numbered on from those that are `named`.

use crate::algebra::{Chain, Eigenvalue, Field, Matrix, Reduction, Scalar, Shown, Vector};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::Find;
use crate::working::reduction::elimination;
use crate::working::roots::eigenvalues;
use crate::working::symbols::power;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Facts, Side};

/// Says nothing if there are enough eigenvectors.
pub(crate) fn show(facts: &Facts, work: &mut Recorder, bases: &[Vec<Vector>], all_chains: &[Vec<Chain>]) {
    let defective: Vec<&Eigenvalue> =
        facts.spectrum.eigenvalues.iter().filter(|at| facts.spectrum.factor_of(at).index() > 1).collect();
    let mut named = 0;
    for &at in &defective {
        let factor = facts.spectrum.factor_of(at);
        if !facts.wants(Find::MinimalPolynomial) || factor.geometric_multiplicity() > 1 {
            work.say_message(message!(
                "too-few-eigenvectors",
                eigenvalue = eigenvalues::name(at),
                multiplicity = factor.multiplicity,
                count = factor.geometric_multiplicity()
            ));
        }
        match &all_chains[at.factor][..] {
            [only] if facts.is_small() => {
                let is_alone = defective.len() == 1 && only.len() == 2;
                by_solving(
                    work,
                    &Case::new(facts, at, Side::Right, &bases[at.factor]),
                    only,
                    is_alone,
                    &mut named,
                )
            }
            several => from_null_spaces(facts, work, at, several, &mut named),
        }
    }
}

/// For one block: each vector solves a system whose right side is the one before.
fn by_solving(work: &mut Recorder, case: &Case, chain: &Chain, is_alone: bool, named: &mut usize) {
    let (at, vectors) = (case.at, case.facts.scaled(case.at, chain));
    let matrix = eigenvalues::subtracted_rows(case.facts, at);
    let eigenvector = &case.vectors()[0];
    let lead = eigenvector.iter().position(|component| !component.is_zero()).unwrap_or(0);
    let multiple = vectors[0][lead]
        .over(&eigenvector[lead])
        .filter(|_| vectors[0] != *eigenvector)
        .unwrap_or(Shown::ONE);
    let mut before =
        Formula::empty().combination([(multiple.clone(), Formula::empty().snippet(case.name(0)))]);
    if !multiple.is_one() {
        work.join(message!("start-chain-with"), [before.clone()]);
    }
    for pair in vectors.windows(2) {
        *named += 1;
        let name = if is_alone { "w".to_owned() } else { format!("w_{{{named}}}") };
        let system = Formula::empty()
            .group(eigenvalues::subtracted("⟦A⟧", at))
            .symbol(name.clone())
            .equals()
            .then(before);
        work.join(message!("solve-for-generalized"), [system]);
        let rows: Vec<Vec<Shown>> = matrix
            .iter()
            .zip(&pair[0])
            .map(|(row, right)| row.iter().chain([right]).cloned().collect())
            .collect();
        let line = Formula::empty().matrix(Figure::of_rows(&rows).augmented_at(matrix.len()));
        let reduced = reduced(&rows).filter(|reduced| matrix.len() > 2 && *reduced != rows);
        let arrow = |line: Formula, rows: Vec<Vec<Shown>>| {
            line.symbol(r"\to").matrix(Figure::of_rows(&rows).augmented_at(matrix.len()))
        };
        work.join(message!("that-is"), [reduced.into_iter().fold(line, arrow)]);
        work.join(
            message!("one-solution"),
            [Formula::defining(name.clone()).matrix(Figure::vector(&pair[1]))],
        );
        before = Formula::new(name);
    }
}

/// The reduced row echelon form, if the entries are exact.
fn reduced(rows: &[Vec<Shown>]) -> Option<Vec<Vec<Shown>>> {
    let entries: Vec<Scalar> = rows
        .iter()
        .flatten()
        .map(|entry| Some(entry.as_rational()?.clone().into_scalar()))
        .collect::<Option<_>>()?;
    let matrix = Matrix::from_fn(rows.len(), rows[0].len(), |i, j| entries[i * rows[0].len() + j].clone());
    let result = Reduction::new(&Field::rationals(), matrix.constant_rows(), |_| ());
    Some(
        result.rows.iter().map(|row| row.iter().map(|entry| entry.coefficient(0).into()).collect()).collect(),
    )
}

/// For several blocks.
fn from_null_spaces(
    facts: &Facts,
    work: &mut Recorder,
    at: &Eigenvalue,
    chains: &[Chain],
    named: &mut usize,
) {
    let n = if facts.posed.taken_letters.contains(&"N") { "K" } else { "N" };
    let factor = facts.spectrum.factor_of(at);
    work.explain(message!("chains"));
    // With one vector lacking, there is one block of size 2.
    let is_settled = chains.len() + 1 == factor.multiplicity && facts.is_small();
    let sizes = chains.iter().map(|chain| chain.len().to_string()).collect::<Vec<_>>().join(", ");
    if is_settled {
        work.say_message(message!("block-for-each-eigenvector", sizes = sizes.clone()));
        work.say_message(message!("let"));
    } else {
        work.say_message(message!("null-spaces", n, eigenvalue = eigenvalues::name(at)));
    }
    if facts.is_small() {
        let (field, transpose) = (&factor.field, facts.matrix.transpose());
        let mut rows = Matrix::identity(transpose.rows()).constant_rows();
        for k in 1..=factor.index() {
            rows = rows.iter().map(|row| field.shifted_apply(&transpose, row)).collect();
            // N itself was reduced for the eigenvectors.
            if k == 1 {
                work.show([Formula::defining(n).then(eigenvalues::subtracted("⟦A⟧", at)).equals().matrix(
                    Figure::of_rows(&rows.iter().map(|row| at.evaluate_all(row)).collect::<Vec<_>>()),
                )]);
            } else {
                elimination::for_rank(work, facts, at, power(n, k).to_string(), rows.clone());
            }
        }
    }
    if !is_settled {
        work.show(
            (1..)
                .zip(&factor.nullities)
                .map(|(k, nullity)| Formula::defining(format!(r"\dim \ker {}", power(n, k))).count(*nullity)),
        );
        work.say_message(message!("block-sizes", sizes));
    }
    for (position, chain) in chains.iter().enumerate() {
        let size = chain.len();
        let start = message!(
            "chain-start",
            n,
            size,
            vector = format!("v_{{{}}}", *named + size),
            power = power(n, size),
            lower = power(n, size - 1)
        );
        work.say_message(match (size, position) {
            (1, _) => message!("chain-of-one"),
            (_, 0) => start,
            _ => message!("two-sentences", first = start, second = message!("chain-independent")),
        });
        work.show(facts.scaled(at, chain).into_iter().enumerate().rev().map(|(k, vector)| {
            let source =
                if k + 1 < size { format!(" = {n} v_{{{}}}", *named + k + 2) } else { String::new() };
            Formula::defining(format!("v_{{{}}}{source}", *named + k + 1)).matrix(Figure::column(vector))
        }));
        *named += size;
    }
}

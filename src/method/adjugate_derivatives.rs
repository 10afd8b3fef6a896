//! Helmberg, Wagner and Veltkamp: A₁ = A, aₖ = −tr(Aₖ)/k, Āₖ = Aₖ + aₖI, Aₖ₊₁ = A·Āₖ,
//! and C(λ) = Σ λⁿ⁻¹⁻ᵏĀₖ = adj(λI − A).
//!
//! At an eigenvalue of multiplicity l, let mₖ be the rank of C⁽ᵏ⁾. There are pₖ = mₗ₋ₖ − 2mₗ₋ₖ₋₁ + mₗ₋ₖ₋₂
//! Jordan blocks of size k, and the columns of C⁽ˡ⁻¹⁾ span the generalized eigenvectors. The first
//! derivative that is not zero spans the eigenspace just when all blocks have one size (Theorem 3).

use super::{Description, EntryKind, Find, Findings, Method, MethodError, Side, Task};
use crate::algebra::adjugate::{Adjugate, Pick, Source};
use crate::algebra::{Factor, Matrix, Polynomial, Span, Vector, chains, souriau};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step, symbol};
use crate::working::dynamics::functions::factorial;
use crate::working::polynomial::recurrence;
use crate::working::reduction::elimination;
use crate::working::symbols::{general_polynomial, named_polynomial};
use crate::working::vectors::eigenvectors::{self, Case};

pub(super) struct AdjugateDerivatives;

/// What the derivatives show at the roots of one factor.
struct Derivatives {
    /// The columns of C⁽ᵏ⁾ for k < l.
    columns: Vec<Vec<Vector>>,
    /// The columns of each that are independent; there are mₖ of them.
    independent: Vec<Vec<usize>>,
    picks: Vec<Pick>,
}

impl Method for AdjugateDerivatives {
    fn describe(&self) -> Description {
        Description::worded(
            "adjugate-derivatives",
            message!("adjugate-derivatives-title"),
            message!("adjugate-derivatives-summary"),
        )
        .credited(message!("adjugate-derivatives-source"))
        .order_limit(24)
        .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let n = task.order();
        work.explain(message!("derivatives-start"));
        let recurrence = souriau::run(task.matrix(), |k, a_k, coefficient, barred| {
            let product = if k == 1 {
                "A_1".to_owned()
            } else {
                format!(r"A_{{{k}}} = ⟦A⟧ \bar{{A}}_{{{}}}", k - 1)
            };
            let names = [product, format!("a_{{{k}}}"), format!(r"\bar{{A}}_{{{k}}}")];
            recurrence::show_step(work, names.map(Into::into), k, (a_k, coefficient, barred));
        });
        work.check_message(
            message!("derivatives-check-last", last = format!(r"\bar{{A}}_{{{n}}}")),
            recurrence.last.is_zero(),
        );
        work.explain(message!("derivatives-coefficients"));
        let barred = |k: usize| if k == 0 { "I".into() } else { symbol![r"\bar{A}_{", k, "}"] };
        work.show([
            Formula::defining(r"\Phi(⟦var⟧)").then(general_polynomial("⟦var⟧", "a", n, false)),
            Formula::defining("C(⟦var⟧)").then(named_polynomial("⟦var⟧", n - 1, false, barred)),
        ]);
        let mut findings = task.conclude(work, recurrence.polynomial)?;

        for side in task.facts.sides() {
            work.heading_message(eigenvectors::heading(side));
            let with_matrices = side == Side::Right || !task.wants(Find::Eigenvectors);
            if with_matrices {
                work.explain(message!("derivatives-ranks"));
                show_entries(task, work, &recurrence.adjugate);
            }
            if side == Side::Left {
                work.say_message(message!("derivatives-rows"));
            }
            let adjugate = Adjugate::of(&recurrence.adjugate, side == Side::Left);
            let mut indices = Vec::new();
            let plan = |factor: &Factor| {
                let (derivatives, basis) = Derivatives::new(&adjugate, factor, n);
                indices.push(derivatives.index());
                if side == Side::Right && task.wants(Find::JordanForm) {
                    findings.chains.push(chains(
                        &factor.field,
                        task.matrix(),
                        &derivatives.generalized_basis(),
                        &basis,
                    ));
                }
                (derivatives, basis)
            };
            findings.vectors.extend(eigenvectors::each(
                task.facts,
                work,
                side,
                plan,
                |work, case, derivatives| {
                    if with_matrices {
                        derivatives.show_structure(work, case);
                    }
                    derivatives.show_vectors(work, case);
                },
            )?);
            if with_matrices && task.wants(Find::MinimalPolynomial) {
                work.heading_message(message!("minimal-polynomial"));
                work.say_message(message!("derivatives-minimal"));
                let factors = || task.factors().iter().map(Factor::polynomial).zip(indices.iter().copied());
                work.show([Formula::defining("m(⟦var⟧)").product(factors())]);
                findings.minimal_polynomial =
                    Some(Polynomial::product(factors().flat_map(|(f, index)| vec![f; index])));
            }
        }
        Ok(findings)
    }
}

/// C and the derivatives that are needed, as matrices of polynomials.
fn show_entries(task: &Task, work: &mut Recorder, coefficients: &[Matrix]) {
    let n = task.order();
    let entry =
        |k: usize| Polynomial::from_highest(coefficients.iter().map(|matrix| matrix[(k / n, k % n)].clone()));
    let mut entries: Vec<Polynomial> = (0..n * n).map(entry).collect();
    for k in (0..task.factors().iter().map(Factor::multiplicity).max().unwrap_or(0))
        .filter(|_| task.facts.is_small())
    {
        let name = if k == 0 { "C(⟦var⟧)".to_owned() } else { format!("C^{{({k})}}(⟦var⟧)") };
        let cells = entries.iter().map(|entry| Formula::empty().polynomial(entry)).collect();
        work.show([Formula::defining(name).matrix(Figure::of_formulas(n, cells))]);
        entries = entries.iter().map(Polynomial::derivative).collect();
    }
}

fn derivative_name(k: usize, case: &Case) -> String {
    let order = if k == 0 { String::new() } else { format!("^{{({k})}}") };
    format!("C{order}(⟦λ {}⟧)", case.at.number)
}

impl Derivatives {
    fn new(adjugate: &Adjugate, factor: &Factor, n: usize) -> (Derivatives, Vec<Vector>) {
        let times_factorial = |vector: &Vector, k: usize| -> Vector {
            vector.iter().map(|c| c.scaled(&factorial(k))).collect()
        };
        let taylor: Vec<Vec<Vector>> = (0..n).map(|j| adjugate.taylor_column(factor, j)).collect();
        let columns: Vec<Vec<Vector>> = (0..factor.multiplicity)
            .map(|k| taylor.iter().map(|column| times_factorial(&column[k], k)).collect())
            .collect();
        let independent = columns.iter().map(|matrix| Span::independent(&factor.field, matrix)).collect();
        let (picks, basis) = adjugate.plan(factor);
        let basis =
            basis.iter().zip(&picks).map(|(vector, pick)| times_factorial(vector, pick.derivative)).collect();
        (Derivatives { columns, independent, picks }, basis)
    }

    /// mₗ₋ₖ, which is 0 for k > l.
    fn rank_from_top(&self, k: usize) -> usize {
        self.independent.len().checked_sub(k).map_or(0, |order| self.independent[order].len())
    }

    fn blocks_of_size(&self, k: usize) -> usize {
        self.rank_from_top(k) + self.rank_from_top(k + 2) - 2 * self.rank_from_top(k + 1)
    }

    /// s = l − k₁, where k₁ is the first k with mₖ > 0.
    fn index(&self) -> usize {
        self.independent.iter().filter(|columns| !columns.is_empty()).count()
    }

    fn generalized_basis(&self) -> Vec<Vector> {
        let last = self.columns.len() - 1;
        self.independent[last].iter().map(|&j| self.columns[last][j].clone()).collect()
    }

    fn show_structure(&self, work: &mut Recorder, case: &Case) {
        let l = self.columns.len();
        for (k, columns) in self.columns.iter().enumerate() {
            let rows =
                if case.side == Side::Left { columns.clone() } else { Polynomial::transposed(columns) };
            let (name, rank) = (
                derivative_name(k, case),
                Formula::defining(format!("m_{{{k}}}")).count(self.independent[k].len()),
            );
            // A rank of 1 is seen from the proportional columns.
            if self.independent[k].len() > 1 {
                elimination::for_rank(work, case.facts, case.at, name, rows);
                work.show([rank]);
            } else {
                let entries: Vec<_> = rows.iter().map(|row| case.at.evaluate_all(row)).collect();
                work.show([Formula::defining(name).matrix(Figure::of_rows(&entries)), rank]);
            }
        }
        if l == 1 {
            return work.say_message(message!("derivatives-simple"));
        }
        work.say_message(message!("derivatives-blocks", l));
        let row = |k: usize| {
            let m = |step: usize| self.rank_from_top(k + step);
            let working =
                Formula::empty().count(m(0)).minus().count(2).times().count(m(1)).plus().count(m(2));
            [Formula::empty().count(k), working, Formula::empty().count(self.blocks_of_size(k))]
                .map(|cell| vec![cell])
                .into()
        };
        let header = vec![
            message!("derivatives-column-size").into(),
            message!("derivatives-column-ranks").into(),
            message!("derivatives-column-blocks").into(),
        ];
        work.push(Step::Table { header, body: (1..=l).map(row).collect() });
        let (index, first) = (self.index(), derivative_name(l - self.index(), case));
        work.say_message(if self.blocks_of_size(index) * index == l {
            message!("derivatives-one-size", index, first)
        } else {
            message!("derivatives-several-sizes", index, first)
        });
    }

    fn show_vectors(&self, work: &mut Recorder, case: &Case) {
        let line = if case.side == Side::Left { "row" } else { "column" };
        for (position, pick) in self.picks.iter().enumerate() {
            let name = derivative_name(pick.derivative, case);
            match &pick.source {
                Source::Column(j) => {
                    case.state(work, position, message!("derivatives-take", name, line, number = j + 1), None)
                }
                Source::Weights(weights) => {
                    let below = derivative_name(pick.derivative - 1, case);
                    let sentence = message!("derivatives-weigh", line, below, name = name.clone());
                    let matrix = if case.side == Side::Left { format!("{name}^{{T}}") } else { name };
                    case.state(
                        work,
                        position,
                        sentence,
                        Some(Formula::new(matrix).matrix(case.column(weights)).equals()),
                    );
                }
            }
        }
        if self.index() > 1 && case.side == Side::Right {
            let last = self.columns.len() - 1;
            let numbers =
                self.independent[last].iter().map(|j| (j + 1).to_string()).collect::<Vec<_>>().join(", ");
            work.say_message(message!(
                "derivatives-generalized",
                numbers,
                matrix = derivative_name(last, case)
            ));
            let basis = self.generalized_basis();
            work.show(
                (1..)
                    .zip(&basis)
                    .map(|(j, vector)| Formula::defining(format!("g_{{{j}}}")).matrix(case.column(vector))),
            );
        }
    }
}

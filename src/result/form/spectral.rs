//! Eigenvalues, eigenvectors and Jordan blocks, each in the one form that a key can hold.

use super::{LARGEST_ORDER, QuizForm, Slot};
use crate::algebra::{Chain, Eigenvalue, Factor, Precision, Reduction, Scalar};
use crate::language::message;
use crate::record::Formula;
use crate::result::Value;
use crate::working::{Facts, Side};

/// Far more than any box asks for.
const FINE: Precision = Precision::Places(30);

/// In the order of the solution, each as often as its multiplicity, with how often it has come before.
fn with_repeats(facts: &Facts) -> impl Iterator<Item = (&Eigenvalue, usize)> {
    let copies = |at| (0..facts.spectrum.factor_of(at).multiplicity).map(move |earlier| (at, earlier));
    facts.spectrum.eigenvalues.iter().flat_map(copies)
}

/// The solution numbers the distinct eigenvalues, so a subscript here would contradict it or give repeats away.
fn listed(number: usize, symbol: &str) -> Formula {
    Formula::defining(format!(r"\text{{{number}.}} \; {symbol}"))
}

impl QuizForm<'_> {
    /// Whether the eigenvalues have boxes for their imaginary parts.
    pub(in crate::result) fn is_complex(&self) -> bool {
        !self.facts.matrix.is_real() || !self.facts.spectrum.eigenvalues.iter().all(|at| at.root.is_real())
    }

    pub(in crate::result) fn eigenvalues(&mut self) {
        let facts = self.facts;
        if std::mem::replace(&mut self.has_eigenvalues, true) || facts.spectrum.factors.is_empty() {
            return;
        }
        let is_complex = self.is_complex();
        self.note(message!(
            "quiz-eigenvalues-by-modulus",
            numbers = if is_complex { "complex" } else { "real" }
        ));
        for (number, (at, _)) in (1..).zip(with_repeats(facts)) {
            let value = at.root.evaluate(&facts.spectrum.factor_of(at).field.lambda(), FINE);
            self.boxes_of(listed(number, "⟦λ⟧"), vec![vec![Slot::Asked(value)]], is_complex);
        }
        if facts.presentation.is_over_reals {
            self.note(message!("quiz-real-eigenvalues", word = message!("quiz-none")));
            self.left_over("⟦λ⟧", 1);
        }
    }

    /// The boxes of the roots that are not real, so that their number is not given away.
    fn left_over(&mut self, symbol: &str, rows: usize) {
        for number in with_repeats(self.facts).count() + 1..=self.facts.matrix.rows() {
            self.boxes_of(listed(number, symbol), vec![vec![Slot::Nothing]; rows], false);
        }
    }

    /// One vector for each eigenvalue in the list: the reduced echelon basis, and then none.
    pub(in crate::result) fn eigenspaces(&mut self, side: Side) {
        self.eigenvalues();
        let (facts, order) = (self.facts, self.facts.matrix.rows());
        let bases = self.answers.iter().find_map(|answer| match &answer.value {
            Value::Bases(found, bases) if *found == side => Some(bases),
            _ => None,
        });
        let Some(bases) = bases.filter(|_| order <= LARGEST_ORDER) else {
            return self.leave_to_teacher();
        };
        if self.sides.contains(&side) {
            return;
        }
        self.sides.push(side);
        let (name, symbol) = if side == Side::Left { ("left", "⟦y⟧") } else { ("right", "⟦x⟧") };
        self.note(message!("quiz-echelon-eigenvectors", side = name));
        self.note(message!("quiz-repeated-eigenvalue", word = message!("quiz-none")));
        let echelon =
            |(factor, basis): (&Factor, &Vec<_>)| Reduction::new(&factor.field, basis.clone(), |_| {}).rows;
        let echelons: Vec<_> = facts.spectrum.factors.iter().zip(bases).map(echelon).collect();
        for (number, (at, earlier)) in (1..).zip(with_repeats(facts)) {
            let rows = match echelons[at.factor].get(earlier) {
                Some(vector) => vector.iter().map(|x| vec![Slot::Asked(at.root.evaluate(x, FINE))]).collect(),
                None => vec![vec![Slot::Nothing]; order],
            };
            self.boxes_of(listed(number, symbol), rows, self.is_complex());
        }
        self.left_over(symbol, order);
    }

    /// The entries above the diagonal fix the blocks without telling how many there are. P is not unique.
    pub(super) fn jordan_blocks(&mut self, chains: &[Vec<Chain>]) {
        self.eigenvalues();
        self.leave_to_teacher();
        let mut above = Vec::new();
        for at in &self.facts.spectrum.eigenvalues {
            let mut sizes: Vec<usize> = chains[at.factor].iter().map(Vec::len).collect();
            sizes.sort_unstable_by(|a, b| b.cmp(a));
            above
                .extend(sizes.into_iter().flat_map(|size| (0..size).rev().map(|rest| usize::from(rest > 0))));
        }
        above.pop();
        if !above.is_empty() {
            self.note(message!("quiz-jordan"));
        }
        for (row, entry) in (1..).zip(above) {
            let label = Formula::defining(format!("J_{{{row},{}}}", row + 1));
            self.boxes(label, vec![vec![Slot::Asked(Scalar::count(entry).into())]]);
        }
    }
}

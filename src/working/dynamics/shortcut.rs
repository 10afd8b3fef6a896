//! The kinds of matrix whose powers and exponential need no eigenvectors.

use super::polar::Polar;
use crate::algebra::{Matrix, Scalar, Shown};
use crate::language::message;
use crate::record::Term;
use crate::record::{Figure, Formula, Function, Recorder};
use crate::working::Facts;
use crate::working::dynamics::functions::{Time, factorial, of_rate, raised, time_to_the};
use crate::working::symbols::power;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shortcut {
    Diagonal,
    /// A = λI + N, with one eigenvalue and too few eigenvectors.
    Nilpotent,
    /// A = aI + B of order 2, with the eigenvalues a ± bi, so that B² = −b²I.
    Rotation,
}

impl Shortcut {
    pub(crate) fn of(facts: &Facts) -> Option<Shortcut> {
        match &facts.spectrum.eigenvalues[..] {
            _ if facts.posed.source.eigenspaces().is_some() || !facts.is_small() => None,
            _ if facts.matrix.is_diagonal() => Some(Shortcut::Diagonal),
            [only] if facts.spectrum.factor_of(only).index() > 1 => Some(Shortcut::Nilpotent),
            [first, _] if facts.matrix.rows() == 2 && first.is_paired && facts.matrix.is_rational() => {
                Some(Shortcut::Rotation)
            }
            _ => None,
        }
    }

    /// Shows the splitting of A, and returns Aᵏ or e^{At} in its terms.
    pub(crate) fn show(self, work: &mut Recorder, facts: &Facts, time: Time) -> Formula {
        if self == Shortcut::Diagonal {
            return diagonal(work, &facts.matrix, time);
        }
        let mean = facts.matrix.trace() / Scalar::count(facts.matrix.rows());
        let rest = facts.matrix.shifted(&-&mean);
        let letter = match self {
            _ if mean.is_zero() => "⟦A⟧",
            Shortcut::Nilpotent => "N",
            _ => "B",
        };
        let terms = [(Shown::ONE, Formula::new("⟦A⟧")), (Shown::from(-&mean), Formula::new("I"))];
        if !mean.is_zero() {
            work.explain(if self == Shortcut::Nilpotent {
                message!("split-off-eigenvalue")
            } else {
                message!("split-off-real-part")
            });
            work.join(message!("let"), [Formula::defining(letter).combination(terms).equals().matrix(&rest)]);
        }
        work.say_message(if mean.is_zero() { message!("here") } else { message!("then") });
        let mut line = Formula::empty();
        if time == Time::Continuous && !mean.is_zero() {
            line = of_rate(Function::Exp, &mean.into(), time_to_the(1))
                .symbol(format!("e^{{{letter} ⟦t⟧}}"))
                .equals();
        }
        line.then(match self {
            Shortcut::Nilpotent => nilpotent(work, facts, time, (letter, &rest)),
            _ => rotation(work, facts, time, (letter, &rest)),
        })
    }
}

fn diagonal(work: &mut Recorder, a: &Matrix, time: Time) -> Formula {
    work.say_message(message!("diagonal-entry-by-entry"));
    let entry = |(i, j): (usize, usize)| {
        let function = match time {
            _ if i != j => return Formula::empty().count(0),
            Time::Steps => raised(&(&a[(i, i)]).into(), Formula::new("⟦k⟧")),
            Time::Continuous => of_rate(Function::Exp, &(&a[(i, i)]).into(), time_to_the(1)),
        };
        Formula::empty().combination([(Shown::ONE, function)])
    };
    let n = a.rows();
    Formula::empty().matrix(Figure::of_formulas(n, (0..n * n).map(|k| entry((k / n, k % n))).collect()))
}

fn nilpotent(work: &mut Recorder, facts: &Facts, time: Time, (letter, n): (&str, &Matrix)) -> Formula {
    let at = &facts.spectrum.eigenvalues[0];
    let index = facts.spectrum.factor_of(at).index();
    let powers = (2..index).map(|j| Formula::defining(power(letter, j)).matrix(&n.power(j)));
    work.show(powers.chain([Formula::defining(power(letter, index)).count(0)]));
    let matrix =
        |j: usize| if j == 0 { Formula::new("I") } else { Formula::empty().snippet(power(letter, j)) };
    if time == Time::Steps {
        work.say_message(message!("by-binomial-theorem"));
        let term = |j: usize| (factorial(j).reciprocal().into(), Time::steps_function(at, j).then(matrix(j)));
        return Formula::empty().combination((0..index).map(term));
    }
    work.say_message(message!("series-ends"));
    let series = Formula::empty()
        .combination((0..index).map(|j| (factorial(j).reciprocal().into(), time_to_the(j).then(matrix(j)))));
    if at.value.is_zero() { series } else { of_rate(Function::Exp, &at.value, time_to_the(1)).group(series) }
}

fn rotation(work: &mut Recorder, facts: &Facts, time: Time, (letter, b): (&str, &Matrix)) -> Formula {
    let at = &facts.spectrum.eigenvalues[0];
    let ([rate, frequency], polar) = (at.value.parts(), Polar::new(facts, at));
    let square = (&(b * b)[(0, 0)]).into();
    work.show([Formula::defining(power(letter, 2)).combination([(square, Formula::new("I"))])]);
    let unit = |before: Formula| {
        (Shown::ONE.over(&frequency).unwrap_or(Shown::ONE), before.symbol(format!(r"\, {letter}")))
    };
    if !frequency.is_one() {
        let scaled = Term::Group(Formula::empty().combination([unit(Formula::empty())]), 2);
        work.join(message!("so"), [Formula::empty().with(scaled).equals().minus().symbol("I")]);
    }
    let (size, angle) = if time == Time::Steps {
        work.join(message!("acts-as-i-with"), polar.stated(at));
        work.say_message(message!("by-de-moivre"));
        (raised(&polar.modulus, Formula::new("⟦k⟧")), polar.angle_times(Formula::new("⟦k⟧")))
    } else {
        work.say_message(message!("acts-as-i"));
        (
            of_rate(Function::Exp, &rate, time_to_the(1)),
            Formula::empty().combination([(frequency.clone(), time_to_the(1))]),
        )
    };
    let wave = |function| Formula::empty().call(function, angle.clone());
    let sum = Formula::empty()
        .combination([(Shown::ONE, wave(Function::Cos).symbol(r"\, I")), unit(wave(Function::Sin))]);
    if size.0.is_empty() { sum } else { size.group(sum) }
}

//! What the true spectrum says of an iteration before its first step.

use super::{Rate, rough, too_long};
use crate::algebra::{Accuracy, Arithmetic, Eigenvalue, Factor, Matrix, Polynomial, Real, Scalar, Shown};
use crate::language::{Message, message};
use crate::record::{Formula, Recorder};
use crate::working::error::MethodError;
use crate::working::facts::Facts;
use crate::working::roots::eigenvalues;

const MODULI: Accuracy =
    Accuracy { first_bits: 64, most_bits: 1 << 14, equal_bits: 512, exact_bits: u64::MAX };

#[derive(Default)]
pub(crate) struct Outlook<'a> {
    /// What the estimates tend to.
    pub(super) target: Option<&'a Eigenvalue>,
    pub(super) rate: Option<Rate>,
    pub(super) reasons: Vec<Message>,
    /// What the answer must say as well, since the key has no reasons.
    pub(super) caveats: Vec<Message>,
    /// The eigenvalue that the method should find, and from this start cannot.
    pub(super) missed: Option<&'a Eigenvalue>,
}

impl Outlook<'_> {
    /// A reason that holds only where there is an eigenvalue to approach.
    pub(crate) fn add_if_aimed(&mut self, reason: Message) {
        self.reasons.extend(self.target.map(|_| reason));
    }

    /// What stands below the box of a run that had these errors, and ended so.
    pub(super) fn remark(
        &self,
        ending: impl IntoIterator<Item = Message>,
        errors: &[Real],
    ) -> Option<Message> {
        let has_stalled =
            matches!(errors, [first, .., last] if !last.is_zero() && last.compare(first).is_ge());
        let stalled = (has_stalled && self.caveats.is_empty()).then(|| message!("caveat-no-progress"));
        let sentences = ending.into_iter().chain(self.caveats.iter().cloned()).chain(stalled);
        sentences.reduce(|first, second| message!("two-sentences", first, second))
    }

    pub(super) fn show(&self, facts: &Facts, work: &mut Recorder) {
        work.heading_message(message!("convergence"));
        work.say_message(message!("true-eigenvalues"));
        work.show(
            facts
                .spectrum
                .eigenvalues
                .iter()
                .map(|at| Formula::in_decimals().then(eigenvalues::stated(facts, at))),
        );
        self.reasons.iter().filter(|_| !facts.is_brief()).for_each(|reason| work.say_message(reason.clone()));
    }
}

fn distance<'a>(at: &Eigenvalue, from: &Real<'a>) -> Real<'a> {
    let [real, imaginary] = from.arithmetic.eigenvalue(at);
    let parts = [&real - from, imaginary];
    if at.root.is_real() { parts[0].abs() } else { Real::dot(&parts, &parts).sqrt() }
}

/// The length of the longest chain that the start has a part in, for the roots of this factor.
fn depth(facts: &Facts, factor: &Factor, start: &[Scalar]) -> usize {
    let others = facts
        .polynomial
        .divided_by(&Polynomial::of_factors(&[(factor.polynomial().clone(), factor.multiplicity)]))
        .0;
    let apply = |polynomial: &Polynomial, x: &Matrix| {
        polynomial
            .highest_first()
            .fold(x.scaled(&Scalar::ZERO), |sum, c| &(&facts.matrix * &sum) + &x.scaled(c))
    };
    let part = apply(&others, &Matrix::from_columns(&[start.to_vec()]));
    std::iter::successors(Some(part), |part| Some(apply(factor.polynomial(), part)))
        .take_while(|part| !part.is_zero())
        .count()
}

/// For the powers of A, or of (A − sI)⁻¹ if there is a shift, which is no eigenvalue.
pub(crate) fn of_powers<'a>(
    facts: &'a Facts,
    start: &[Scalar],
    shift: Option<&Scalar>,
    is_rayleigh: bool,
) -> Result<Outlook<'a>, MethodError> {
    let depths: Vec<usize> =
        facts.spectrum.factors.iter().map(|factor| depth(facts, factor, start)).collect();
    let way = if shift.is_some() { "nearest" } else { "largest" };
    let outlook = |real: &Arithmetic| {
        let gain = |at| {
            shift.map_or_else(
                || distance(at, &real.integer(0)),
                |shift| &real.integer(1) / &distance(at, &real.scalar(shift)),
            )
        };
        let all = facts.spectrum.eigenvalues.iter().filter(|at| !at.is_below_axis());
        let mut ranked: Vec<(&Eigenvalue, Real)> = Vec::new();
        for (at, gain) in all.map(|at| (at, gain(at))) {
            let is_ahead = |(other, its): &(&Eigenvalue, Real)| {
                its.compare(&gain).then(depths[other.factor].cmp(&depths[at.factor])).is_ge()
            };
            ranked.insert(ranked.partition_point(is_ahead), (at, gain));
        }
        let missing = Some(ranked[0].0).filter(|at| depths[at.factor] == 0);
        let mut reasons = Vec::from_iter(
            missing.map(|at| message!("start-lacks", eigenvalue = eigenvalues::name(at), way)),
        );
        let mut caveats = Vec::from_iter(
            missing.map(|at| message!("caveat-start-lacks", eigenvalue = eigenvalues::name(at), way)),
        );
        ranked.retain(|(at, _)| depths[at.factor] > 0);
        let ((first, gain), second) = (&ranked[0], ranked.get(1));
        let (eigenvalue, rival) =
            (eigenvalues::name(first), second.filter(|(_, other)| other.compare(gain).is_eq()));
        let obstacle = match rival {
            _ if gain.is_zero() => Some(message!("only-zero-left")),
            _ if !first.root.is_real() => {
                Some(message!("pair-dominates", eigenvalue = eigenvalue.clone(), way))
            }
            Some((other, _)) if depths[other.factor] == depths[first.factor] => Some(message!(
                "equal-moduli",
                eigenvalue = eigenvalue.clone(),
                other = eigenvalues::name(other),
                way
            )),
            _ => None,
        };
        if let Some(obstacle) = obstacle {
            reasons.push(obstacle);
            return Outlook { reasons, caveats, missed: missing, ..Outlook::default() };
        }
        let is_squared = is_rayleigh && facts.matrix.is_symmetric();
        let rate = second.filter(|_| depths[first.factor] == 1).map(|(other, its)| {
            let ratio = its / gain;
            let [top, bottom] =
                if shift.is_some() { [first, other] } else { [other, first] }.map(|at| size(at, shift));
            let formula = format!(r"\frac{{{top}}}{{{bottom}}}");
            match is_squared {
                true => {
                    Rate { formula: format!(r"\left({formula}\right)^2"), value: rough(&(&ratio * &ratio)) }
                }
                false => Rate { formula, value: rough(&ratio) },
            }
        });
        reasons.extend((is_squared && rate.is_some()).then(|| message!("rate-squared")));
        reasons.push(match (depths[first.factor], second) {
            (1, None) => message!("start-is-eigenvector", eigenvalue),
            (1, _) if missing.is_some() => message!("tends-to-next", eigenvalue),
            (1, _) => message!("tends-to", eigenvalue, way),
            _ => message!("tends-slowly", eigenvalue),
        });
        caveats.extend((depths[first.factor] > 1).then(|| message!("caveat-slow")));
        Outlook { target: Some(first), rate, reasons, caveats, missed: missing }
    };
    MODULI.certified(outlook).ok_or_else(too_long)
}

fn size(at: &Eigenvalue, shift: Option<&Scalar>) -> String {
    format!(
        "|{}{}|",
        eigenvalues::name(at),
        if shift.is_some_and(|shift| !shift.is_zero()) { " - s" } else { "" }
    )
}

/// Where theory names no eigenvalue: the real one that is nearest to the last estimate.
pub(crate) fn by_estimate<'a>(facts: &'a Facts, last: Option<&Real>) -> Outlook<'a> {
    let all = facts.spectrum.eigenvalues.iter().filter(|at| at.root.is_real());
    let Some(last) = last else { return Outlook::default() };
    let target = all.map(|at| (at, distance(at, last))).min_by(|a, b| a.1.compare(&b.1)).map(|(at, _)| at);
    let reason = target.map_or(message!("no-real-eigenvalue"), |at| {
        message!("nearest-eigenvalue", eigenvalue = eigenvalues::name(at))
    });
    Outlook { target, ..saying(reason) }
}

/// For QR without shifts, and the bits by which the largest eigenvalue outgrows the smallest in one step.
pub(crate) fn of_qr(facts: &Facts) -> Result<(Outlook<'_>, u64), MethodError> {
    let all: Vec<&Eigenvalue> =
        facts.spectrum.eigenvalues.iter().filter(|at| !at.is_below_axis() && !at.value.is_zero()).collect();
    let outlook = |real: &Arithmetic| {
        let moduli: Vec<Real> = all.iter().map(|at| distance(at, &real.integer(0))).collect();
        let ratios: Vec<Real> = moduli.windows(2).map(|pair| &pair[1] / &pair[0]).collect();
        let slowest =
            Real::largest(&ratios).map(|k| (&ratios[k], [k, k + 1].map(|k| eigenvalues::name(all[k]))));
        let chained = all.iter().find(|at| {
            facts.spectrum.factor_of(at).index() > 1
                || (!at.root.is_real() && facts.spectrum.factor_of(at).multiplicity > 1)
        });
        let mut outlook = Outlook::default();
        outlook.reasons.extend(all.iter().any(|at| !at.root.is_real()).then(|| message!("qr-blocks")));
        outlook.reasons.push(match (slowest, chained) {
            (Some((ratio, [eigenvalue, other])), _) if ratio.compare(&real.integer(1)).is_eq() => {
                outlook.caveats.push(message!("caveat-equal-moduli"));
                message!("qr-equal-moduli", eigenvalue, other)
            }
            (_, Some(at)) => {
                outlook.caveats.push(message!("caveat-slow"));
                message!("qr-repeated", eigenvalue = eigenvalues::name(at))
            }
            (slowest, None) => {
                outlook.rate = slowest.map(|(ratio, [upper, lower])| Rate {
                    formula: format!(r"\frac{{|{lower}|}}{{|{upper}|}}"),
                    value: rough(ratio),
                });
                message!(
                    "qr-moduli-differ",
                    spectrum = if all.len() == facts.matrix.rows() { "simple" } else { "other" }
                )
            }
        });
        let spread =
            moduli.first().zip(moduli.last()).map_or(Shown::ONE, |(first, last)| rough(&(first / last)));
        (outlook, spread.to_surd().rational.abs().to_f64().clamp(1.0, f64::MAX).log2().ceil() as u64)
    };
    MODULI.certified(outlook).ok_or_else(too_long)
}

pub(crate) fn saying<'a>(reason: Message) -> Outlook<'a> {
    Outlook { reasons: vec![reason], ..Outlook::default() }
}

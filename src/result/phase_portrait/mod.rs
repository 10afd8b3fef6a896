//! The type and the stability of the origin for x′ = Ax or xₖ₊₁ = Axₖ in the plane, with a picture.

mod by_cases;
mod judge;

use super::Expected;
use super::parametric::{Discussion, Generic};
use super::{
    Answer, Datum, Goal, Known, NEEDS_EIGENVECTORS, Need, Question, QuizForm, Recorded, Sentence,
    StatedAnswer,
};
use crate::algebra::{Eigenvalue, Matrix, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::expression::Expansion;
use crate::judging::{Attempt, Judgement, Review};
use crate::language::{Message, message};
use crate::method::{Description, EntryKind, OptionKind, Task};
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::Setting;
use crate::working::forms::jordan;
use crate::working::pictures::portrait::{Eigenline, Portrait};
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Facts, MethodError, Side};
use std::cmp::Ordering;

pub(super) struct PhasePortrait;

impl Goal for PhasePortrait {
    fn describe(&self) -> Description {
        Description::named("phase-portrait")
            .flag("discrete", "for x(k + 1) = Ax(k)")
            .option("initial", "where the solution that is drawn starts", OptionKind::Start)
            .takes(EntryKind::Parameters)
    }

    fn needs(&self, a: &Matrix) -> &'static [Need] {
        if a.rows() == 2 && a.parameters().is_none() && a.is_real() && !is_negative(&discriminant(a)) {
            NEEDS_EIGENVECTORS
        } else {
            &[Need::Step("eigenvalues")]
        }
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        let is_forced = |forcing: &[Expansion]| !forcing.iter().all(Expansion::is_zero);
        let refusal = |message: &str, help: &str| Err(Diagnostic::new(message).help(help));
        match (task.order(), task.facts.posed.source.setting()) {
            _ if EntryKind::of(task.matrix()) == EntryKind::Radicals => {
                refusal("`phase-portrait` does not take complex entries", "ask for `ode` instead")
            }
            (_, Setting::System { forcing, .. }) if is_forced(forcing) => refusal(
                "`phase-portrait` is for a system without a forcing term",
                "remove that term, or ask for `ode` alone",
            ),
            (_, Setting::System { .. }) if task.flag("discrete") => refusal(
                "a `system` has differential equations, so its portrait is not `discrete`",
                "remove that option",
            ),
            _ if task.matrix().parameters().is_some() && task.vector("initial").is_some() => {
                refusal("with a parameter no solution is drawn", "remove `initial`")
            }
            (2, _) => Ok(()),
            (order, _) => Err(Diagnostic::new(format!(
                "`phase-portrait` needs order 2, and this matrix has order {order}"
            ))
            .help("ask for `ode` or `powers` instead")),
        }
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        discussion
            .classifications
            .push(by_cases::classification(&generic.facts.matrix, generic.task().flag("discrete")));
    }

    fn question(&self, task: &Task) -> Question {
        let is_system = matches!(task.facts.posed.source.setting(), Setting::System { .. });
        let time = if is_system { "system" } else { time(task) };
        if task.matrix().parameters().is_some() {
            return message!("ask-portrait-by-cases", time).into();
        }
        let question =
            if is_system { message!("ask-portrait-of-system") } else { message!("ask-portrait", time) };
        let start = task.vector("initial").map(|start| {
            Sentence::with(message!("ask-trajectory"), "start", [Formula::naming(start_name(task), start)])
        });
        Question::Sentences([question.into()].into_iter().chain(start).collect())
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        Vec::from_iter(Datum::initial(task, start_name(task)))
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        // Books differ on the names of the discrete types.
        if matches!(entry.field("discrete"), Recorded::Truth(false)) {
            let kinds = ["saddle", "node", "star", "degenerate-node", "spiral", "centre", "borderline"];
            form.choose(message!("quiz-type"), &kinds, entry.field("type"), |kind| {
                message!("quiz-kind", kind)
            });
        }
        let all = ["asymptotically-stable", "stable", "unstable"];
        form.choose(message!("quiz-stability"), &all, entry.field("stability"), |stability| {
            message!("portrait-stable", stability)
        });
        form.leave_to_teacher();
    }

    fn example(&self) -> &'static str {
        "unstable node"
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        judge::judge(expected, attempt)
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, time, is_discrete) = (task.facts, time(task), task.flag("discrete"));
        let all = &facts.spectrum.eigenvalues;
        let growths: Vec<Ordering> = all.iter().map(|at| growth(facts, at, is_discrete)).collect();
        let (kind, stability) =
            classified(all[0].root.is_real(), jordan::first_defective(facts).is_some(), &growths);
        work.heading_message(message!("phase-portrait"));
        work.explain(message!("portrait-rule", time));
        work.show(
            all.iter()
                .zip(&growths)
                .filter(|(at, _)| !at.is_below_axis())
                .map(|(at, growth)| compared(facts, at, *growth, is_discrete)),
        );
        work.say_message(if matches!(kind, "node" | "spiral") {
            message!("portrait-node-or-spiral", kind = in_words(kind, stability, is_discrete))
        } else {
            reason(kind, time)
        });
        let defect = if jordan::first_defective(facts).is_some() && growths == [Ordering::Equal] {
            "drifts"
        } else if growths.iter().all(|growth| growth.is_gt()) {
            "repels"
        } else {
            stability
        };
        work.say_message(message!("portrait-stability", stability = defect));
        work.check_silently(
            message!("check-portrait"),
            (stability == "asymptotically-stable") == passes_trace_test(&facts.matrix, is_discrete),
        );
        if !all[0].root.is_real() {
            turning(work, &facts.matrix, is_discrete);
        } else if is_discrete && all.iter().any(|at| at.value.sign().is_lt()) {
            work.say_message(message!("portrait-flips"));
        }
        if kind == "node" && !is_discrete {
            work.explain(message!(
                "portrait-tangent",
                slow = eigenvalues::name(&all[1]),
                fast = eigenvalues::name(&all[0])
            ));
        }
        let mut lines = Vec::new();
        for (at, &growth) in all.iter().zip(&growths).filter(|(at, _)| at.root.is_real()) {
            let case = Case::new(facts, at, Side::Right, &known.right_bases()?[at.factor]);
            lines.extend((0..case.basis.len()).map(|j| Eigenline {
                name: case.name(j).to_string(),
                vector: case.scaled(j),
                growth,
            }));
        }
        let sibling = known.task_of(if is_discrete { "powers" } else { "ode" });
        let of_source =
            facts.posed.source.initial().filter(|_| !is_discrete && facts.posed.source.sequence().is_none());
        let start = task
            .vector("initial")
            .or_else(|| sibling.filter(|own| own.option("forcing").is_none())?.vector("initial"))
            .or(of_source);
        let is_line = kind == "borderline" && !is_discrete && !facts.matrix.is_zero();
        let name = message!(
            "portrait-type",
            kind = if is_line { "equilibria".to_owned() } else { in_words(kind, stability, is_discrete) }
        );
        let stable = message!("portrait-stable", stability);
        let caption = [
            (!lines.is_empty()).then(|| message!("portrait-caption-eigenlines", count = lines.len())),
            start.map(|_| message!("portrait-caption-start")),
        ];
        let caption =
            caption.into_iter().flatten().fold(message!("portrait-caption", time), |first, second| {
                message!("two-sentences", first, second)
            });
        let description = message!(
            "portrait-description",
            kind = name.clone(),
            stability = stable.clone(),
            lines = lines.len()
        );
        let portrait = Portrait {
            facts,
            is_discrete,
            is_centre: kind == "centre",
            lines,
            start: start.map(|start| (start, start_name(task))),
        };
        work.push(Step::Picture(Box::new(portrait.picture(description, caption))));
        Ok(StatedAnswer {
            statement: vec![
                message!("portrait-answer", kind = name.clone(), stability = stable.clone()).into(),
            ],
            brief: (Some(message!("brief-portrait", kind = name, stability = stable)), Vec::new()),
            entry: Recorded::fields([
                ("discrete", Recorded::Truth(is_discrete)),
                ("type", Recorded::Word(kind)),
                ("stability", Recorded::Word(stability)),
            ]),
        }
        .alone("phase-portrait"))
    }
}

fn time(task: &Task) -> &'static str {
    if task.flag("discrete") { "discrete" } else { "continuous" }
}

fn start_name(task: &Task) -> &'static str {
    if task.flag("discrete") { "x_0" } else { "x(0)" }
}

fn is_negative(value: &Scalar) -> bool {
    Shown::from(value).sign().is_lt()
}

fn discriminant(a: &Matrix) -> Scalar {
    a.trace() * a.trace() - Scalar::from(4) * a.determinant()
}

/// Its modulus if time is discrete, and else its real part.
fn measure(facts: &Facts, at: &Eigenvalue, is_discrete: bool) -> Shown {
    match (is_discrete, at.root.is_real()) {
        (false, _) => at.value.parts()[0].clone(),
        (true, false) => Shown::root_of(&facts.polynomial.coefficient(0)),
        (true, true) if at.value.sign().is_lt() => at.value.negated(),
        (true, true) => at.value.clone(),
    }
}

fn threshold(is_discrete: bool) -> Shown {
    if is_discrete { Shown::ONE } else { Shown::ZERO }
}

/// Whether the eigenvalue's term grows, stays or dies away.
fn growth(facts: &Facts, at: &Eigenvalue, is_discrete: bool) -> Ordering {
    measure(facts, at, is_discrete).minus(&threshold(is_discrete)).expect("the threshold is rational").sign()
}

fn compared(facts: &Facts, at: &Eigenvalue, growth: Ordering, is_discrete: bool) -> Formula {
    let name = match (is_discrete, at.root.is_real()) {
        (true, _) => format!("|{}|", eigenvalues::name(at)),
        (false, true) => eigenvalues::name(at).to_string(),
        (false, false) => format!(r"\operatorname{{Re}} {}", eigenvalues::name(at)),
    };
    let line = Formula::defining(name).value(measure(facts, at, is_discrete));
    if growth.is_eq() { line } else { line.compared(growth).value(threshold(is_discrete)) }
}

/// The type and the stability, as the record has them.
fn classified(is_real: bool, is_defective: bool, growths: &[Ordering]) -> (&'static str, &'static str) {
    let kind = match growths {
        [growth, _] if !is_real => {
            if growth.is_eq() {
                "centre"
            } else {
                "spiral"
            }
        }
        _ if growths.contains(&Ordering::Equal) => "borderline",
        [first, second] => {
            if first == second {
                "node"
            } else {
                "saddle"
            }
        }
        _ => {
            if is_defective {
                "degenerate-node"
            } else {
                "star"
            }
        }
    };
    let stability = match growths.iter().max() {
        Some(Ordering::Less) => "asymptotically-stable",
        Some(Ordering::Equal) if !is_defective => "stable",
        _ => "unstable",
    };
    (kind, stability)
}

/// The criteria of Routh and Hurwitz and of Jury, which need no eigenvalue.
fn passes_trace_test(a: &Matrix, is_discrete: bool) -> bool {
    let (trace, determinant) = (a.trace(), a.determinant());
    let size = trace.alternated(is_negative(&trace).into());
    let negatives = if is_discrete {
        [&determinant - Scalar::ONE, size - determinant - Scalar::ONE]
    } else {
        [trace, -determinant]
    };
    negatives.iter().all(is_negative)
}

fn reason(kind: &'static str, time: &'static str) -> Message {
    match kind {
        "borderline" => message!("portrait-borderline", time),
        _ => message!("portrait-reason", kind),
    }
}

/// Books name a node or a spiral for which way it goes.
fn in_words(kind: &'static str, stability: &'static str, is_discrete: bool) -> String {
    let way = match (stability == "unstable", is_discrete) {
        _ if matches!(kind, "saddle" | "centre" | "borderline") => return kind.to_owned(),
        (false, false) => "sink",
        (true, false) => "source",
        (false, true) => "attractor",
        (true, true) => "repellor",
    };
    format!("{kind}-{way}")
}

fn turning(work: &mut Recorder, a: &Matrix, is_discrete: bool) {
    let sense = if is_negative(&a[(1, 0)]) { "clockwise" } else { "anticlockwise" };
    work.say_message(if is_discrete {
        message!("portrait-turn-discrete", sense)
    } else {
        message!("portrait-turn", sense)
    });
    let image = Formula::new("⟦A⟧").matrix(Figure::column([Shown::ONE, Shown::ZERO])).equals();
    work.show([image.matrix(Figure::column(a.column(0)))]);
}

//! The words around a problem that its author did not write.

use crate::algebra::{Decimal, Precision, Rational};
use crate::language::{Voice, message, verbatim};
use crate::method::OptionValue;
use crate::problem::{Problem, ProblemSet, Request, slug};
use foldhash::HashSet;

/// The question has sentences for these options of an iterative method.
const WORDED_OPTIONS: [&str; 5] = ["steps", "tolerance", "start", "shift", "estimate"];

pub(in crate::render) fn heading(problem: &Problem) -> String {
    problem.voice.say(&message!("problem", label = verbatim(&problem.label))).to_string()
}

/// The method's title, and the options that it was given.
pub(in crate::render) fn method_title(request: &Request, voice: &Voice) -> String {
    let option = |&(option, ref value): &(&'static str, OptionValue)| match value {
        OptionValue::Flag(on) => on.then(|| message!("option-flag", option)),
        OptionValue::Choice(choice) => Some(message!("option-choice", option, choice = *choice)),
        OptionValue::Vector(vector) => {
            let components: Vec<String> = vector.iter().map(ToString::to_string).collect();
            Some(message!("option-vector", option, components = components.join(", ").replace('-', "−")))
        }
        OptionValue::Number(number) => {
            Some(message!("option-vector", option, components = number.to_string().replace('-', "−")))
        }
        _ => None,
    };
    let options: Vec<_> = request
        .options
        .iter()
        .filter(|(name, _)| !request.is_iterative() || !WORDED_OPTIONS.contains(name))
        .filter_map(option)
        .map(|option| voice.say(&option).to_string())
        .collect();
    let title = &request.entry.description.title;
    if options.is_empty() {
        return voice.words(title).to_string();
    }
    voice
        .say(&message!("method-with-options", method = title.clone(), options = options.join("; ")))
        .to_string()
}

pub(in crate::render) fn points(points: &Rational, voice: &Voice) -> String {
    let number = Decimal::exact(points, Precision::Places(20))
        .filter(|_| !points.is_integer())
        .map_or_else(|| points.to_string(), |decimal| voice.decimal(&decimal.to_string()));
    voice.say(&message!("points", count = points.to_f64(), number)).to_string()
}

/// The first of `name`, `name-2`, `name-3`, … that is free.
pub(in crate::render) fn unique(name: String, taken: &mut HashSet<String>) -> String {
    if taken.insert(name.clone()) {
        return name;
    }
    (2..).map(|k| format!("{name}-{k}")).find(|candidate| taken.insert(candidate.clone())).unwrap_or_default()
}

/// They follow the ids, so that they stay when problems are moved. Two hyphens, which no slug has, lead to a problem's parts.
pub(in crate::render) fn anchors(set: &ProblemSet) -> Vec<String> {
    let mut taken = HashSet::default();
    set.problems
        .iter()
        .map(|problem| {
            unique(format!("problem-{}", slug(&problem.id)).trim_end_matches('-').to_owned(), &mut taken)
        })
        .collect()
}

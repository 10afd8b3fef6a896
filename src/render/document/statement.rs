//! A problem's statement: the author's, or one that is written from what it asks.

use super::wording::method_title;
use crate::algebra::Scalar;
use crate::language::{message, verbatim};
use crate::method::{OptionValue, Task};
use crate::problem::{Problem, Request};
use crate::record::{Formula, Step};
use crate::render::format::latex::{self, Dialect};
use crate::render::layout::{Arena, Line, Setting};
use crate::result::{Datum, Numbers, Question, Sentence};
use crate::working::Facts;
use crate::working::source::Told;

/// In Markdown. What is given follows it.
pub(in crate::render) fn of(problem: &Problem, facts: &Facts) -> String {
    let statement = match (&problem.statement, &problem.told) {
        (Some(own), _) => [own.clone()]
            .into_iter()
            .chain(missing_data(problem, facts, own))
            .collect::<Vec<_>>()
            .join("\n\n"),
        (None, Told::Eigenpairs(_)) => format!(
            "{}\n\n{}",
            say(problem, message!("ask-eigenpairs", order = facts.matrix.rows()).into()),
            written(problem, facts)
        ),
        (None, _) => written(problem, facts),
    };
    if problem.given.is_empty() {
        return statement;
    }
    let values = problem.given.iter().map(|given| Formula::empty().value(given.value.clone()));
    format!(
        "{statement}\n\n{}",
        say(problem, Sentence::with(message!("ask-given", count = problem.given.len()), "values", values))
    )
}

/// What stands below the statement. The key has no statement, and so always needs it.
pub(in crate::render) fn given(problem: &Problem, facts: &Facts, follows_statement: bool) -> Vec<Step> {
    if follows_statement && problem.states_matrix {
        Vec::new()
    } else {
        vec![Step::Formulas(facts.as_told().into())]
    }
}

/// The paragraphs that give what the key depends on, and the author's statement does not say.
fn missing_data(problem: &Problem, facts: &Facts, statement: &str) -> Vec<String> {
    let mut mentions = problem.mentions.clone();
    let mut is_mentioned = |numbers: &Numbers| match numbers {
        Numbers::Drawn => false,
        Numbers::Vectors(vectors) => vectors.iter().all(|vector| {
            let components: Option<Vec<_>> = vector.iter().map(|x| x.as_rational().cloned()).collect();
            components.is_some_and(|components| mentions.take_vector(&components))
        }),
        Numbers::Each(all) => all.iter().all(|x| x.as_rational().is_some_and(|x| mentions.take_number(x))),
    };
    // Two results may share one start.
    let (mut seen, mut missing) = (Vec::new(), Vec::new());
    for request in problem.find.asked.iter() {
        for Datum { sentence, numbers } in
            request.entry.plugin.data(&Task { facts, options: &request.options })
        {
            let sentence = say(problem, sentence);
            if !seen.contains(&sentence) && !is_mentioned(&numbers) {
                missing.push(sentence.clone());
            }
            seen.push(sentence);
        }
    }
    let mut paragraphs = Vec::from_iter((!missing.is_empty()).then(|| missing.join(" ")));
    for request in problem.methods.iter().filter(|request| request.is_iterative()) {
        let mut options: Vec<_> = request.options.iter().collect();
        // Else a step count could use up a component.
        options.sort_by_key(|(_, value)| !matches!(value, OptionValue::Vector(_)));
        let is_complete = options.into_iter().all(|(_, value)| match value {
            OptionValue::Vector(start) => {
                is_mentioned(&Numbers::Vectors(vec![start.iter().map(Into::into).collect()]))
            }
            OptionValue::Number(number) => {
                number.is_zero() || is_mentioned(&Numbers::Each(vec![number.clone()]))
            }
            OptionValue::Count(count) => is_mentioned(&Numbers::Each(vec![Scalar::count(*count)])),
            OptionValue::Choice(choice) => *choice == "largest" || statement.to_lowercase().contains(choice),
            _ => true,
        });
        paragraphs.extend((!is_complete).then(|| iteration(problem, request)));
    }
    paragraphs
}

fn say(problem: &Problem, Sentence { message, formulas }: Sentence) -> String {
    let voice = &problem.voice;
    let inline = |formula: Formula| {
        let exact = formula.unrounded();
        format!(
            "${}$",
            latex::parts(Line::new(&exact, Setting::of(problem, &Arena::new())).parts(), Dialect::Markdown)
        )
    };
    let filled = formulas.into_iter().fold(message, |message, (name, formulas)| {
        message.with(
            name,
            verbatim(&voice.list(formulas.into_iter().map(|formula| verbatim(&inline(formula))).collect())),
        )
    });
    voice.say(&filled).to_string()
}

fn written(problem: &Problem, facts: &Facts) -> String {
    let (voice, find) = (&problem.voice, &problem.find);
    let mut asked: Vec<_> = find.asked.iter().collect();
    if !find.has_application() {
        asked.sort_by_key(|request| {
            find.results.iter().position(|entry| entry.description.name == request.entry.description.name)
        });
    }
    let parameters = facts.matrix.parameters();
    let questions = asked.iter().map(|request| match (parameters, request.entry.description.name) {
        (Some(_), "inverse") => message!("ask-when-invertible").into(),
        (Some(_), "diagonalization") => message!("ask-when-diagonalizable").into(),
        _ => request.entry.plugin.question(&Task { facts, options: &request.options }),
    });
    let polynomial = || find.asks_for_polynomial().then(|| Question::Noun(message!("ask-polynomial")));
    let (iterative, direct): (Vec<_>, Vec<_>) =
        problem.methods.iter().partition(|request| request.is_iterative());
    let titles: Vec<String> = direct.iter().map(|request| method_title(request, voice)).collect();
    let methods = (!titles.is_empty()).then(|| {
        say(problem, message!("ask-methods", count = titles.len(), methods = titles.join("; ")).into())
    });
    let mut paragraphs = Vec::new();
    if find.has_parts() {
        let parts = ('a'..).zip(questions).map(|(letter, question)| {
            let question =
                if let Question::Answered = question { message!("ask-given-again").into() } else { question };
            format!("({letter}) {}", sentences(problem, [question]))
        });
        paragraphs.extend(
            [sentences(problem, polynomial()), parts.collect::<Vec<_>>().join("\n")]
                .into_iter()
                .chain(methods),
        );
    } else {
        let letters = parameters.map(|all| {
            let letters =
                (0..all.len()).map(|position| Formula::empty().value(Scalar::parameter(all, position)));
            say(problem, Sentence::with(message!("ask-parameters", count = all.len()), "letters", letters))
        });
        let first =
            letters.into_iter().chain([sentences(problem, polynomial().into_iter().chain(questions))]);
        paragraphs.push(first.chain(methods).collect::<Vec<_>>().join(" "));
    }
    paragraphs.extend(iterative.into_iter().map(|request| iteration(problem, request)));
    paragraphs.retain(|paragraph| !paragraph.trim().is_empty());
    paragraphs.join("\n\n")
}

/// All that a student must be told to take the same steps.
fn iteration(problem: &Problem, request: &Request) -> String {
    let has = |name: &str| request.options.iter().any(|(given, _)| *given == name);
    let number = |value: &Scalar| [Formula::in_decimals().value(value)];
    let sentence = |(name, value): &(&str, OptionValue)| {
        Some(match (*name, value) {
            ("steps", OptionValue::Count(count)) if has("tolerance") => {
                message!("ask-most-steps", count = *count).into()
            }
            ("steps", OptionValue::Count(count)) => message!("ask-steps", count = *count).into(),
            ("tolerance", OptionValue::Number(value)) if has("start") => {
                Sentence::with(message!("ask-tolerance-of-estimates"), "tolerance", number(value))
            }
            ("tolerance", OptionValue::Number(value)) => {
                Sentence::with(message!("ask-tolerance"), "tolerance", number(value))
            }
            ("start", OptionValue::Vector(start)) => Sentence::with(
                message!("ask-start"),
                "start",
                [Formula::in_decimals().then(Formula::naming("x_0", start))],
            ),
            ("shift", OptionValue::Number(value)) => {
                Sentence::with(message!("ask-shift"), "shift", number(value))
            }
            (_, OptionValue::Choice(choice)) if *name == "shift" => {
                message!("ask-shift-rule", choice = *choice).into()
            }
            (_, OptionValue::Choice(choice)) if *name == "estimate" => {
                message!("ask-estimate", choice = *choice).into()
            }
            _ => return None,
        })
    };
    let lead = message!("ask-iteration", method = method_title(request, &problem.voice));
    sentences(
        problem,
        [Question::Sentences(
            [lead.into()].into_iter().chain(request.options.iter().filter_map(sentence)).collect(),
        )],
    )
}

/// The nouns in one sentence, and then the others.
fn sentences(problem: &Problem, questions: impl IntoIterator<Item = Question>) -> String {
    let (mut nouns, mut sentences) = (Vec::new(), Vec::new());
    for question in questions {
        match question {
            Question::Noun(noun) => nouns.push(verbatim(&problem.voice.say(&noun))),
            Question::Sentences(own) => sentences.extend(own),
            Question::Answered => {}
        }
    }
    let first =
        (!nouns.is_empty()).then(|| message!("ask", results = verbatim(&problem.voice.list(nouns))).into());
    first.into_iter().chain(sentences).map(|sentence| say(problem, sentence)).collect::<Vec<_>>().join(" ")
}

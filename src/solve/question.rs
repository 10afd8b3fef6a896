//! What each part asks: in the author's words, or in sentences that are made from what it finds.

use super::worked::Worked;
use crate::algebra::Precision;
use crate::algebra::Scalar;
use crate::language::Words;
use crate::language::{Voice, message, verbatim};
use crate::method::{OptionValue, Task};
use crate::problem::{Part, Problem, Request, Subject};
use crate::record::Formula;
use crate::result::Role;
use crate::result::{Datum, DatumNumbers, Question, Sentence};
use crate::working::Setting;

/// The question has sentences for these options of an iterative method.
const WORDED_OPTIONS: [&str; 5] = ["steps", "tolerance", "start", "shift", "estimate"];

#[derive(Debug)]
pub(crate) enum Paragraph {
    /// The author's.
    Statement,
    Sentences(Vec<Sentence>),
}

fn paragraph(sentences: impl IntoIterator<Item = Sentence>) -> Option<Paragraph> {
    Some(Vec::from_iter(sentences)).filter(|sentences| !sentences.is_empty()).map(Paragraph::Sentences)
}

/// What stands before the parts.
pub(super) fn opening(problem: &Problem, worked: &Worked) -> Vec<Paragraph> {
    let subject = &worked.subject;
    let Some(statement) = &subject.statement else {
        let introduction = worked
            .facts
            .posed
            .source
            .introduction(&worked.facts)
            .filter(|_| !subject.is_of_stem() && !subject.is_hidden);
        let origin =
            subject.origin().map(|(_, label)| message!("matrix-of-problem", label = verbatim(label)));
        return Vec::from_iter(paragraph(introduction.or(origin).map(Into::into)));
    };
    let own = problem.texts.statement.as_ref().map(|_| Paragraph::Statement);
    own.into_iter().chain(missing_data(worked, statement, &problem.voice)).collect()
}

/// Nothing under an author's statement.
pub(super) fn of_part(
    problem: &Problem,
    worked: &Worked,
    part: &Part,
    methods: Option<Sentence>,
) -> Vec<Paragraph> {
    let (Worked { subject, facts, .. }, voice) = (worked, &*problem.voice);
    if subject.statement.is_some() {
        return Vec::new();
    }
    let asked = match subject.find.has_application() {
        true => subject.find.asked[part.asked.clone()].iter().collect(),
        false => subject.find.in_usual_order(),
    };
    let (mut nouns, mut others) =
        (Vec::from_iter(part.asks_for_polynomial.then(|| message!("ask-polynomial"))), Vec::new());
    for request in asked {
        match request.entry.plugin.question(&Task { facts, options: &request.options }) {
            Question::Noun(noun) => nouns.push(noun),
            Question::Sentences(own) => others.extend(own),
            // A lettered part cannot be left empty.
            Question::Answered if part.letter.is_some() || problem.is_subproblem => {
                others.push(message!("ask-given-again").into())
            }
            Question::Answered => {}
        }
    }
    let parameters = facts.matrix.parameters().filter(|_| !subject.is_of_stem()).map(|all| {
        let letters = (0..all.len()).map(|position| Formula::empty().value(Scalar::parameter(all, position)));
        Sentence::with(message!("ask-parameters", count = all.len()), "letters", letters)
    });
    let nouns: Vec<String> = nouns.iter().map(|noun| verbatim(&voice.worded(noun))).collect();
    let first = (!nouns.is_empty()).then(|| match (verbatim(&voice.list(nouns)), subject.source.setting()) {
        (results, Setting::Map { name, .. }) => message!("ask-of-map", results, map = name.to_owned()).into(),
        (results, _) => message!("ask", results).into(),
    });
    let field = facts.presentation.is_over_reals
        && subject.find.roles().any(|role| role <= Role::Classic)
        && facts.matrix.parameters().is_none();
    others.extend(field.then(|| message!("ask-over-reals").into()));
    others.extend(
        (subject.asks_nothing()
            && subject.source.is_matrix()
            && !subject.is_hidden
            && subject.origin().is_none())
        .then(|| message!("consider-matrix").into()),
    );
    Vec::from_iter(paragraph(parameters.into_iter().chain(first).chain(others).chain(methods)))
}

/// What follows the parts.
pub(super) fn closing(problem: &Problem, worked: &Worked, methods: Option<Sentence>) -> Vec<Paragraph> {
    let (subject, mut paragraphs) = (&worked.subject, Vec::new());
    if subject.statement.is_none() {
        paragraphs.extend(paragraph(methods));
        let iterative = subject.methods.iter().filter(|request| request.is_iterative());
        paragraphs.extend(iterative.map(|request| iteration(request, worked, &problem.voice)));
    }
    let values = subject.given.iter().map(|given| Formula::empty().value(given.value.clone()));
    let given = Sentence::with(message!("ask-given", count = subject.given.len()), "values", values);
    paragraphs.extend(paragraph((!subject.given.is_empty() && !subject.is_given_above).then_some(given)));
    paragraphs
}

/// `named` holds the titles that an earlier part's question had, and then this one's.
pub(super) fn methods_unless_named(subject: &Subject, voice: &Voice, named: &mut String) -> Option<Sentence> {
    let direct = subject
        .methods
        .iter()
        .filter(|request| !request.is_iterative() && subject.statement.is_none() && subject.names_methods);
    let in_sentence = |request: &Request| {
        let (method, title) = (request.entry.description.name, request.entry.description.title.clone());
        with_options(request, &message!("method-in-sentence", method, title).into(), voice)
    };
    let titles: Vec<String> = direct.map(in_sentence).collect();
    let methods = Some(titles.join("; ")).filter(|methods| !methods.is_empty() && methods != named)?;
    named.clone_from(&methods);
    Some(message!("ask-methods", count = titles.len(), methods).into())
}

/// The method's title, and the options that it was given.
pub(super) fn method_title(request: &Request, voice: &Voice) -> String {
    with_options(request, &request.entry.description.title, voice)
}

fn with_options(request: &Request, title: &Words, voice: &Voice) -> String {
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
        .map(|option| voice.worded(&option).to_string())
        .collect();

    if options.is_empty() {
        return voice.words(title).to_string();
    }
    voice
        .worded(&message!("method-with-options", method = title.clone(), options = options.join("; ")))
        .to_string()
}

/// All that a student must be told to take the same steps.
fn iteration(
    request: &Request,
    Worked { subject, facts, workings, .. }: &Worked,
    voice: &Voice,
) -> Paragraph {
    let own = subject.methods.iter().zip(workings).find(|(method, _)| std::ptr::eq(*method, request));
    let taken =
        own.and_then(|(_, working)| working.findings.iterations.as_ref()).map_or(0, |run| run.iterates.len());
    let has = |name: &str| request.options.iter().any(|(given, _)| *given == name);
    let number = |value: &Scalar| [Formula::in_decimals().value(value)];
    let sentence = |(name, value): &(&str, OptionValue)| {
        Some(match (*name, value) {
            ("steps", OptionValue::Count(count)) if has("tolerance") || taken < *count => {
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
    let lead = message!("ask-iteration", method = method_title(request, voice));
    let goal = message!("ask-estimates", method = request.entry.description.name);
    let accuracy = if let Precision::Places(count) = facts.presentation.style.precision {
        Some(message!("ask-places", count).into())
    } else {
        None
    };
    Paragraph::Sentences(
        [lead.into(), goal.into()]
            .into_iter()
            .chain(request.options.iter().filter_map(sentence))
            .chain(accuracy)
            .collect(),
    )
}

/// The paragraphs that give what the key depends on, and the author's statement does not say.
fn missing_data(
    worked @ Worked { subject, facts, .. }: &Worked,
    statement: &str,
    voice: &Voice,
) -> Vec<Paragraph> {
    let mut mentions = subject.mentions.clone();
    let mut is_mentioned = |numbers: &DatumNumbers| match numbers {
        DatumNumbers::Drawn => false,
        DatumNumbers::Vectors(vectors) => vectors.iter().all(|vector| {
            let components: Option<Vec<_>> = vector.iter().map(|x| x.as_rational().cloned()).collect();
            components.is_some_and(|components| mentions.take_vector(&components))
        }),
        DatumNumbers::Each(all) => {
            all.iter().all(|x| x.as_rational().is_some_and(|x| mentions.take_number(x)))
        }
    };
    // Two results may share one start.
    let (mut seen, mut missing) = (Vec::new(), Vec::new());
    for request in subject.find.asked.iter() {
        for Datum { sentence, numbers } in
            request.entry.plugin.data(&Task { facts, options: &request.options })
        {
            let key = format!("{sentence:?}");
            let is_shown = subject.shows_initial && sentence.message.id == message!("ask-initial").id;
            if !seen.contains(&key) && !is_shown && !is_mentioned(&numbers) {
                missing.push(sentence);
            }
            seen.push(key);
        }
    }
    let mut paragraphs = Vec::from_iter((!missing.is_empty()).then_some(Paragraph::Sentences(missing)));
    for request in subject.methods.iter().filter(|request| request.is_iterative()) {
        let mut options: Vec<_> = request.options.iter().collect();
        // Else a step count could use up a component.
        options.sort_by_key(|(_, value)| !matches!(value, OptionValue::Vector(_)));
        let is_complete = options.into_iter().all(|(_, value)| match value {
            OptionValue::Vector(start) => {
                is_mentioned(&DatumNumbers::Vectors(vec![start.iter().map(Into::into).collect()]))
            }
            OptionValue::Number(number) => {
                number.is_zero() || is_mentioned(&DatumNumbers::Each(vec![number.clone()]))
            }
            OptionValue::Count(count) => is_mentioned(&DatumNumbers::Each(vec![Scalar::count(*count)])),
            OptionValue::Choice(choice) => *choice == "largest" || statement.to_lowercase().contains(choice),
            _ => true,
        });
        paragraphs.extend((!is_complete).then(|| iteration(request, worked, voice)));
    }
    paragraphs
}

//! The cells in which a solved problem is answered, and the judge of each.

use super::solution::{Solution, SolvedSubject};
use super::worked::Worked;
use crate::algebra::Precision;
use crate::judging::spectral::judge_polynomial;
use crate::judging::{Attempt, Claims, Column, Decimals, Judgement, Response, Review, respond, words};
use crate::language::message;
use crate::method::Task;
use crate::problem::{Correct, Problem};
use crate::result::{Expected, Question};
use std::cell::OnceCell;

const TRUE: &str = "true t yes wahr richtig ja verdadero v si vrai oui верно да правда істина так правильно";
const FALSE: &str = "false f no falsch nein falso faux non неверно нет ложь хиба ні неправильно";

#[derive(Clone, Copy)]
enum Judge {
    Polynomial,
    /// Its place among those that are asked, and that of the group among its own.
    Result(usize, usize),
    Author,
    Teacher,
}

/// Cells that are judged together.
pub(crate) struct Group {
    pub(crate) columns: Vec<Column>,
    /// That of its result on the sheet, if it has one.
    pub(crate) letter: Option<char>,
    judge: Judge,
}

fn computed<'a>(leaf: &Problem, solved: &'a Solution) -> Option<&'a Worked> {
    solved.subject.as_ref().filter(|_| leaf.computed().is_some()).map(SolvedSubject::in_digits)
}

/// Of a problem without parts, or of one part.
pub(crate) fn groups(leaf: &Problem, solved: &Solution) -> Vec<Group> {
    let alone =
        |name: &str, example, judge| Group { columns: vec![Column::new(name, example)], letter: None, judge };
    let mut groups = Vec::new();
    if let Some(Worked { subject, facts, .. }) = computed(leaf, solved) {
        let (find, has_parameters) = (&subject.find, facts.matrix.parameters().is_some());
        if find.names_polynomial || (find.asked.is_empty() && facts.posed.asks_for_polynomial) {
            groups.push(alone(
                "characteristic-polynomial",
                "x^2 - 2x - 3",
                if has_parameters { Judge::Teacher } else { Judge::Polynomial },
            ));
        }
        for (place, request) in find.asked.iter().enumerate() {
            let (goal, task, name) = (
                &request.entry.plugin,
                Task { facts, options: &request.options },
                request.entry.description.name,
            );
            let letter =
                leaf.parts.iter().find(|part| part.asked.contains(&place)).and_then(|part| part.letter);
            let own = match goal.question(&task) {
                Question::Answered => Vec::new(),
                _ if has_parameters => vec![vec![Column::new(name, "")]],
                _ => goal.columns(&task),
            };
            for (group, mut columns) in own.into_iter().enumerate() {
                let is_taken = |column: &Column| {
                    groups
                        .iter()
                        .flat_map(|group: &Group| &group.columns)
                        .any(|other| other.name == column.name)
                };
                if columns.iter().any(is_taken) {
                    columns.iter_mut().for_each(|column| {
                        column.name = format!(
                            "{} ({})",
                            column.name,
                            letter.map_or(format!("{name} {}", place + 1), String::from)
                        )
                    });
                }
                groups.push(Group {
                    columns,
                    letter,
                    judge: if has_parameters { Judge::Teacher } else { Judge::Result(place, group) },
                });
            }
        }
        let iterations = subject.methods.iter().filter(|request| request.is_iterative());
        groups.extend(
            iterations.take(1).map(|request| alone(request.entry.description.name, "", Judge::Teacher)),
        );
    }
    match &leaf.texts.correct {
        Some(Correct::Truth(_)) => groups.push(alone("answer", "true", Judge::Author)),
        Some(Correct::Choices { is_list, .. }) => {
            groups.push(alone("answer", if *is_list { "1, 3" } else { "2" }, Judge::Author))
        }
        None => groups.extend(groups.is_empty().then(|| alone("answer", "", Judge::Teacher))),
    }
    groups
}

/// A wrong tick cancels a right one. A number may be a choice's own text, and must then lead to the same verdict.
fn judge_choice(leaf: &Problem, typed: &str) -> Result<Judgement, Review> {
    let (said, choices) = (words::of(typed), &leaf.texts.choices);
    let places = match &leaf.texts.correct {
        Some(Correct::Choices { places, .. }) => places,
        Some(Correct::Truth(truth))
            if said.len() == 1 && words::has_any(&said, TRUE) != words::has_any(&said, FALSE) =>
        {
            return Ok(Judgement::of(words::has_any(&said, TRUE) == *truth));
        }
        _ => return Err(Review::Unread),
    };
    let plain = |text: &str| text.to_lowercase().replace(['$', ' '], "").replace('−', "-");
    let by_text = |item: &str| choices.iter().position(|choice| plain(choice) == plain(item));
    let by_label = |word: &String| {
        let letter = word
            .parse::<char>()
            .ok()
            .filter(char::is_ascii_lowercase)
            .map(|letter| letter as usize - 'a' as usize);
        letter
            .or(word.parse::<usize>().ok().and_then(|number| number.checked_sub(1)))
            .filter(|place| *place < choices.len())
    };
    let labels = said
        .iter()
        .filter(|word| *word != "and")
        .map(by_label)
        .collect::<Option<Vec<_>>>()
        .filter(|_| !typed.contains(['-', '/', '^']));
    let texts = by_text(typed)
        .map(|place| vec![place])
        .or_else(|| typed.split([',', ';']).filter(|item| !item.trim().is_empty()).map(by_text).collect());
    let judged = |mut ticked: Vec<usize>| {
        ticked.sort_unstable();
        ticked.dedup();
        let right = ticked.iter().filter(|place| places.contains(place)).count();
        let found = Judgement::part(right.saturating_sub(ticked.len() - right), places.len());
        (!ticked.is_empty()).then(|| {
            found.saying(message!(
                "marked-choices",
                choices = Vec::from_iter(ticked.iter().map(|place| format!("({})", place + 1))).join(", ")
            ))
        })
    };
    match [labels, texts].map(|reading| reading.and_then(judged)) {
        [Some(first), Some(second)] if first.share != second.share => Err(Review::Ambiguous),
        [first, second] => first.or(second).ok_or(Review::Unread),
    }
}

/// `typed` has the cells of each group. `claims` are those about the same matrix.
pub(crate) fn responses(
    leaf: &Problem,
    solved: &Solution,
    groups: &[Group],
    typed: &[Vec<&str>],
    claims: &mut Claims,
) -> Vec<Response> {
    let (worked, spectral) = (computed(leaf, solved), OnceCell::new());
    let places = if let Precision::Places(places) = leaf.style.precision { Some(places) } else { None };
    let setting = (
        worked.map_or(1, |worked| worked.facts.matrix.rows()),
        Decimals { places, has_comma: leaf.voice.notation.decimal_comma },
    );
    let response = |(group, cells): (&Group, &Vec<&str>)| {
        let judge = |attempt: &Attempt| match (group.judge, worked) {
            (Judge::Author, _) => judge_choice(leaf, cells[0].trim()),
            (Judge::Polynomial, Some(worked)) => {
                judge_polynomial(attempt, &worked.facts.polynomial, &leaf.voice.typed_letter("⟦λ⟧"))
            }
            (Judge::Result(place, group), Some(Worked { subject, facts, answers, .. })) => {
                let request = &subject.find.asked[place];
                let answers = answers.iter().filter(|answer| answer.asked == Some(place)).collect();
                let expected = Expected {
                    task: Task { facts, options: &request.options },
                    voice: &leaf.voice,
                    answers,
                    group,
                    spectral: &spectral,
                };
                request.entry.plugin.judge(&expected, attempt)
            }
            _ => Err(Review::ForTeacher),
        };
        match group.judge {
            Judge::Teacher => Response { as_read: String::new(), outcome: Err(Review::ForTeacher) },
            _ => respond(cells, setting, claims, judge),
        }
    };
    groups.iter().zip(typed).map(response).collect()
}

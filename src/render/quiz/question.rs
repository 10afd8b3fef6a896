//! One variant of a problem, as a course system asks it.

use super::form::{self, Form};
use super::key::Key;
use crate::language::{message, verbatim};
use crate::markup::prose;
use crate::problem::{Correct, Image, Problem};
use crate::render::document::key::verdict;
use crate::render::document::statement::choice_label;
use crate::render::document::working::WrittenSection;
use crate::render::document::writer::ProblemWriter;
use crate::render::format::course::Course;
use crate::render::format::markdown;
use crate::render::format::syntax::Syntax;
use crate::solve::{QuizPart, Solution};

const COURSE: &dyn Syntax = &Course;
/// Moodle knows no share of a mark for more.
const MOST_TO_TICK: usize = 10;

/// A result, an iteration, or a question of the author's own.
pub(super) struct Share {
    /// In Markdown. Empty for a whole problem of the author's own.
    pub(super) title: String,
    pub(super) form: Form,
    pub(super) needs_teacher: bool,
    pub(super) is_computed: bool,
    /// Its part of the problem's points.
    pub(super) weight: f64,
}

/// A whole problem that is answered by ticking, for which both systems have a kind of question.
pub(super) enum Offer {
    Truth(bool),
    /// Each choice in HTML, with whether it is right.
    Choices {
        choices: Vec<(String, bool)>,
        takes_several: bool,
    },
}

pub(in crate::render) struct Question {
    /// The statement, the matrix, the parts and the hint.
    pub(super) task: String,
    pub(super) offer: Option<Offer>,
    pub(super) places: usize,
    pub(super) shares: Vec<Share>,
    pub(super) solution: String,
    pub(super) answer: String,
    /// The answer with its rubric, for the teacher alone.
    pub(super) key: String,
    pub(super) pictures: Vec<Image>,
}

impl Share {
    pub(super) fn has_gaps(&self) -> bool {
        self.form.keys().next().is_some()
    }
}

impl Question {
    pub(in crate::render) fn new(problem: &Problem, solution: &Solution) -> Question {
        let writer = ProblemWriter::new(COURSE, problem, solution);
        let offer = Offer::of(&writer);
        let computed = |(leaf, solved): (&Problem, &Solution)| {
            let subject = solved.subject.as_ref().filter(|_| leaf.computed().is_some());
            subject.map(|subject| subject.forms(&leaf.voice)).unwrap_or_default()
        };
        let mut computed: Vec<_> = problem.leaves().iter().zip(solution.leaves()).map(computed).collect();
        let places = form::settle_places(
            problem,
            &mut computed.iter_mut().flatten().map(|(_, part)| part).collect::<Vec<_>>(),
        );
        let leaves = problem.leaves().iter().zip(computed).zip(weights(problem));
        let section = |WrittenSection { title, body, .. }| match title.is_empty() {
            true => body,
            false => format!("<h4>{}</h4>\n{body}", COURSE.title(&title)),
        };
        Question {
            task: task(&writer, offer.is_none()),
            offer,
            places,
            shares: leaves.flat_map(|((leaf, computed), weight)| shares(leaf, computed, weight)).collect(),
            solution: writer.working(false).into_iter().map(section).collect(),
            answer: writer.key(false, false),
            key: writer.key(true, false),
            pictures: markdown::picture_files(problem, solution),
        }
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = &Key> {
        self.shares.iter().flat_map(|share| share.form.keys())
    }
}

impl Offer {
    fn of(writer: &ProblemWriter) -> Option<Offer> {
        let texts = &writer.problem.texts;
        match texts.correct.as_ref().filter(|_| writer.problem.computed().is_none())? {
            Correct::Truth(truth) => Some(Offer::Truth(*truth)),
            Correct::Choices { places, is_list } => (places.len() <= MOST_TO_TICK).then(|| {
                let choice = |(place, text): (usize, &String)| {
                    (writer.written(&prose::item(writer.read(text))), places.contains(&place))
                };
                Offer::Choices {
                    choices: texts.choices.iter().enumerate().map(choice).collect(),
                    takes_several: *is_list,
                }
            }),
        }
    }
}

fn task(writer: &ProblemWriter, lists_choices: bool) -> String {
    let Problem { texts, voice, .. } = writer.problem;
    let mut task = texts.title.as_ref().map_or(String::new(), |_| format!("<h4>{}</h4>\n", writer.title()));
    task += &writer.statement();
    task += &if lists_choices { writer.below_statement(false) } else { writer.given(true) };
    if let Some(hint) = &texts.hint {
        let lead = COURSE.say(voice, &message!("hint"));
        task += &format!("<details><summary>{lead}</summary>{}</details>\n", writer.prose(hint));
    }
    task
}

/// For each leaf. Those without points share what the others leave.
fn weights(problem: &Problem) -> Vec<f64> {
    let own: Vec<Option<f64>> =
        problem.leaves().iter().map(|leaf| Some(leaf.points.as_ref()?.to_f64())).collect();
    let total = problem.points.as_ref().map_or(0.0, |points| points.to_f64());
    let rest = (total - own.iter().flatten().sum::<f64>())
        / own.iter().filter(|points| points.is_none()).count() as f64;
    own.iter()
        .map(|points| if total > 0.0 { points.unwrap_or(rest) / total } else { 1.0 / own.len() as f64 })
        .collect()
}

fn shares(leaf: &Problem, computed: Vec<(String, QuizPart)>, weight: f64) -> Vec<Share> {
    let lettered = |title: String| match leaf.is_subproblem {
        true => leaf
            .voice
            .worded(&message!("lettered", letter = leaf.printed_label(), title = verbatim(&title)))
            .trim()
            .to_owned(),
        false => title,
    };
    let of_result = |(title, QuizPart { items, needs_teacher }): (String, QuizPart)| {
        let mut form = Form::default();
        items.iter().for_each(|item| form.item(leaf, item));
        Share { title: lettered(title), form, needs_teacher, is_computed: true, weight }
    };
    let mut shares: Vec<Share> = computed.into_iter().map(of_result).collect();
    if shares.is_empty() || leaf.texts.correct.is_some() {
        let (form, needs_teacher) = (own_form(leaf), leaf.texts.correct.is_none());
        shares.push(Share {
            title: lettered(String::new()),
            form,
            needs_teacher,
            is_computed: false,
            weight,
        });
    }
    let count = shares.len() as f64;
    shares.into_iter().map(|share| Share { weight: weight / count, ..share }).collect()
}

/// Among other boxes, a choice is a list to pick from.
fn own_form(Problem { texts, voice, .. }: &Problem) -> Form {
    let mut form = Form::default();
    let either = |options: [_; 2], is_first: bool| {
        Key::Choice(options.map(|option| voice.worded(&option).to_string()).into(), usize::from(!is_first))
    };
    match &texts.correct {
        Some(Correct::Truth(truth)) => form.choice("", either([true, false].map(verdict), *truth)),
        Some(Correct::Choices { places, is_list: false }) => {
            form.choice("", Key::Numbered(texts.choices.len(), places[0]))
        }
        Some(Correct::Choices { places, .. }) => {
            for place in 0..texts.choices.len() {
                let lead = COURSE.say(voice, &message!("quiz-is-right", choice = choice_label(place)));
                form.choice(&lead, either([message!("yes"), message!("no")], places.contains(&place)));
            }
        }
        None => {}
    }
    form
}

//! From the keys and settings of one problem, or of one of its parts, to a checked problem.

use super::origins::Origins;
use super::subject::{Posing, Stem, number_style};
use crate::algebra::Rational;
use crate::language::Voice;
use crate::markup::variable::is_mark;
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::Node;
use crate::problem::keys::numbers::Typed;
use crate::problem::keys::request::FindList;
use crate::problem::keys::settings::Settings;
use crate::problem::set::{Part, Problem};
use crate::problem::source::{self, Asking, Letters};
use crate::problem::subject::Subject;
use crate::problem::texts::Texts;
use crate::problem::variable::{Quantity, Variable};
use std::sync::Arc;

const MOST_POINTS: f64 = 1e7;
/// With one of these, a part is computed from its problem's matrix.
const ASKING_KEYS: [&str; 4] = ["find", "methods", "given", "expect"];

/// A problem or a part, with its keys.
pub(super) struct Entry<'a> {
    pub(super) node: &'a Node,
    pub(super) fields: &'a Fields<'a>,
    pub(super) settings: &'a Settings,
    /// A file of one problem has its title for the set's.
    pub(super) has_own_title: bool,
    pub(super) origins: &'a Origins,
}

/// What a part has from its problem.
#[derive(Clone, Copy)]
pub(super) struct Parent<'a> {
    pub(super) problem: &'a Problem,
    pub(super) legacy: &'a Legacy,
}

/// What a problem hands down to its parts.
pub(super) struct Legacy {
    pub(super) stem: Option<Stem>,
    pub(super) letters: Letters,
}

impl Reader<'_> {
    /// Without its subproblems, but with what they can take from it.
    pub(super) fn bare_problem(
        &mut self,
        Entry { node, fields, settings, has_own_title, origins }: &Entry,
        [id, label]: [String; 2],
        parent: Option<Parent>,
    ) -> Option<(Problem, Legacy)> {
        let errors_before = self.error_count();
        let of_set = std::mem::take(&mut self.images);
        let (texts, variables) = self.texts(fields, *has_own_title);
        let images = std::mem::replace(&mut self.images, of_set);
        for (source, image) in &images {
            let is_taken = self.images.get(source).is_some_and(|other| other.name != image.name);
            self.images.insert(if is_taken { &image.name } else { source }.clone(), image.clone());
        }
        let letters = self
            .letters(fields, &parent.map(|parent| parent.legacy.letters.for_parts()).unwrap_or_default())?;
        let preamble = parent.and_then(|parent| parent.problem.texts.statement.as_deref());
        let points = fields.get("points").and_then(|points| self.points(points));
        let asking_key = ASKING_KEYS.into_iter().find_map(|key| fields.key(key));
        let names_task = fields.key("find").or(fields.key("methods")).is_some();
        let offers_answers = fields.get("choices").or(fields.get("correct")).is_some();
        let asking = match parent {
            _ if fields.get("parts").is_some() || (offers_answers && !names_task) => Asking::Nothing,
            Some(_) => Asking::Part,
            None => Asking::Whole,
        };
        // As in "Diagonalize each matrix."
        let of_parent = preamble.filter(|_| source::is_among(fields) && !names_task);
        let statement = texts.statement.as_deref().or(of_parent);
        let posing =
            Posing { fields, settings, texts: &texts, statement, preamble, letters: &letters, asking };
        let stem = parent.and_then(|parent| parent.legacy.stem.as_ref());
        if let Some(key) = fields.key("show-matrix").filter(|_| !source::is_among(fields)) {
            return self.fail(
                key,
                "it has no matrix of its own to show or hide",
                "move this key beside `matrix:`",
            );
        }
        if let Some(key) = fields.key("parameters").filter(|_| parent.is_some() && !source::is_among(fields))
        {
            return self.fail(
                key,
                "it has no matrix of its own to hold a parameter",
                "move this key beside `matrix:`",
            );
        }
        let (mut subject, voice, own_stem) = if source::is_among(fields) {
            let (subject, voice, stem) = self.own_subject(&posing, origins)?;
            (Some(subject), voice, Some(stem))
        } else if let Some((stem, key)) = stem.zip(asking_key) {
            let (subject, voice) = self.subject_of_stem(key, &posing, stem)?;
            (Some(subject), voice, None)
        } else {
            (self.error_count() == errors_before)
                .then(|| self.admit_without_matrix(node, fields, &texts, stem))??;
            let voice = match stem {
                Some(stem) => self.voice(node, &stem.read, settings, &settings.notation)?,
                None => Voice::shared(settings.language.clone(), &settings.notation),
            };
            (None, voice, None)
        };
        if offers_answers && statement.or(preamble).is_none() {
            return (self.error_count() == errors_before).then(|| {
                self.fail(node, "it has answers to choose from, but no question", "add `statement:`")
            })?;
        }
        let read = own_stem.as_ref().or(stem).map(|stem| &stem.read);
        let variables = self.variables(variables, (&letters, read), settings, &voice);
        if let Some(subject) = &mut subject {
            note_what_is_shown(subject, &texts, &variables, parent);
        }
        let typed = read.map_or(Typed::default(), |read| read.typed.clone());
        let key = source::keys().find_map(|key| fields.key(key)).unwrap_or(node);
        let has_letters = statement.is_none() && parent.is_none();
        let problem = Problem {
            draw_key: id.clone(),
            context: self.context.clone().unwrap_or_default(),
            id,
            label,
            parts: subject.iter().flat_map(|subject| parts(&subject.find, has_letters)).collect(),
            subproblems: Vec::new(),
            is_subproblem: parent.is_some(),
            style: number_style(&typed, settings),
            detail: settings.detail.unwrap_or_default(),
            subject: subject.map(Arc::new),
            texts,
            images,
            variables,
            values: letters.in_a_row().filter(|_| !source::draws_letters(fields)),
            points,
            voice,
            tags: settings.tags.clone().unwrap_or_default(),
            space: settings.space.unwrap_or(0),
            starts_page: fields.get("new-page").and_then(|node| self.flag(node, "`new-page`")) == Some(true),
            place: self.place(&key.span),
        };
        Some((problem, Legacy { stem: own_stem, letters }))
    }

    /// A key that needs a matrix shows that one has been forgotten.
    fn admit_without_matrix(
        &mut self,
        node: &Node,
        fields: &Fields,
        texts: &Texts,
        stem: Option<&Stem>,
    ) -> Option<()> {
        let has_parts = fields.get("parts").is_some();
        let needy: &[&str] = if has_parts {
            &["given", "expect"]
        } else {
            &["find", "methods", "given", "expect", "parameters"]
        };
        if let Some(key) = needy.iter().find(|key| fields.key(key).is_some()) {
            let help = format!("add `matrix:` or `generate:`; for a problem of your own, remove `{key}`");
            return self.fail(node, format!("it has no matrix, and `{key}` needs one"), help);
        }
        match stem {
            _ if has_parts || texts.statement.is_some() => Some(()),
            Some(_) => self.fail(node, "it asks nothing", "add `find:`, or a `statement:` of your own"),
            None => {
                let help = "add `matrix:` or `generate:`; for a problem of your own, add `statement:`";
                self.fail(node, "it has no matrix", help)
            }
        }
    }

    fn points(&mut self, node: &Node) -> Option<Rational> {
        let numbers = self.numbers(node, "`points`")?;
        let is_fair =
            |points: &&Rational| (0.0..=MOST_POINTS).contains(&points.to_f64()) && points.bits().1 <= 64;
        let only = if let [only] = &numbers[..] { only.as_rational() } else { None };
        only.filter(is_fair).cloned().or_else(|| {
            let message =
                format!("`points` must be one number from 0 to {MOST_POINTS}, with at most 18 places");
            self.fail(node, message, "write it as `10` or `2.5`")
        })
    }
}

fn note_what_is_shown(subject: &mut Subject, texts: &Texts, variables: &[Variable], parent: Option<Parent>) {
    let of_parent =
        parent.iter().flat_map(|parent| &parent.problem.variables).filter(|_| subject.is_of_stem());
    let mut in_question = variables.iter().chain(of_parent).filter(|variable| variable.is_in_question);
    subject.shows_initial = in_question.any(|variable| matches!(variable.quantity, Quantity::Initial));
    let marks = |text: &Option<String>| text.iter().flat_map(|text| text.matches(is_mark)).count();
    let mut in_statement = variables.iter().skip(marks(&texts.title)).take(marks(&texts.statement));
    subject.is_in_statement |= subject.source.is_matrix()
        && in_statement.any(|variable| matches!(variable.quantity, Quantity::Matrix));
}

/// Beside an application, each result is a part of its own, after one for the polynomial.
/// An author's statement may have other letters, so under one they have none.
fn parts(find: &FindList, has_letters: bool) -> Vec<Part> {
    let whole =
        Part { letter: None, asks_for_polynomial: find.asks_for_polynomial(), asked: 0..find.asked.len() };
    if !find.has_parts() {
        return vec![whole];
    }
    let own = |(letter, place): (char, usize)| Part {
        letter: has_letters.then_some(letter),
        asks_for_polynomial: false,
        asked: place..place + 1,
    };
    [Part { asked: 0..0, ..whole }].into_iter().chain(('a'..).zip(0..find.asked.len()).map(own)).collect()
}

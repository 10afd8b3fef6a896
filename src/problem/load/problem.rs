//! From one problem's keys and settings to a checked problem.

use super::subject::Texts;
use crate::algebra::Rational;
use crate::problem::input::reader::{Fields, Reader, context};
use crate::problem::input::yaml::Node;
use crate::problem::keys::request::FindList;
use crate::problem::keys::settings::Settings;
use crate::problem::set::{Part, Problem};
use std::sync::Arc;

const MOST_POINTS: f64 = 1e7;

impl Reader<'_> {
    pub(super) fn problem(
        &mut self,
        node: &Node,
        fields: &Fields,
        position: usize,
        title: Option<String>,
        settings: Settings,
    ) -> Option<Problem> {
        let id = fields.get("id").and_then(|id| self.name(id, "`id`")).unwrap_or(position.to_string());
        self.context = Some(context(&id));
        let (statement, hint) = (self.prose(fields, "statement"), self.prose(fields, "hint"));
        let points = fields.get("points").and_then(|points| self.points(points));
        let texts = Texts {
            statement: statement.as_deref(),
            others: [&title, &hint].into_iter().flatten().map(String::as_str).collect(),
        };
        let (subject, voice, key) = self.subject(node, fields, &settings, &texts)?;
        Some(Problem {
            label: label(&id, position),
            parts: parts(&subject.find, statement.is_none()),
            style: subject.presentation.style,
            subject: Some(Arc::new(subject)),
            id,
            title,
            statement,
            hint,
            points,
            voice,
            tags: settings.tags.unwrap_or_default(),
            space: settings.space.unwrap_or(0),
            place: self.place(&key.span),
        })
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

/// An id such as `3b` is the author's own numbering.
fn label(id: &str, position: usize) -> String {
    let is_number = id.starts_with(|c: char| c.is_ascii_digit()) && id.len() <= 8;
    if is_number { id.to_owned() } else { position.to_string() }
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

//! From one problem's keys and settings to a checked problem.

use super::subject::number_style;
use crate::algebra::Rational;
use crate::language::Voice;
use crate::problem::input::reader::{Fields, Reader, context};
use crate::problem::input::yaml::Node;
use crate::problem::keys::numbers::Typed;
use crate::problem::keys::request::FindList;
use crate::problem::keys::settings::Settings;
use crate::problem::set::{Part, Problem};
use crate::problem::source;
use crate::problem::texts::Texts;
use std::sync::Arc;

const MOST_POINTS: f64 = 1e7;
const NEED_A_MATRIX: [&str; 6] = ["find", "methods", "given", "expect", "parameters", "values"];

impl Reader<'_> {
    pub(super) fn problem(
        &mut self,
        node: &Node,
        fields: &Fields,
        position: usize,
        has_own_title: bool,
        settings: Settings,
    ) -> Option<Problem> {
        let id = fields.get("id").and_then(|id| self.name(id, "`id`")).unwrap_or(position.to_string());
        self.context = Some(context(&id));
        let errors_before = self.error_count();
        let texts = self.texts(fields, has_own_title);
        let points = fields.get("points").and_then(|points| self.points(points));
        let (subject, voice, key) = if source::keys().any(|key| fields.key(key).is_some()) {
            let (subject, voice, key) = self.subject(node, fields, &settings, &texts)?;
            (Some(subject), voice, key)
        } else {
            (self.error_count() == errors_before)
                .then(|| self.admit_without_matrix(node, fields, &texts))??;
            (None, Voice::shared(settings.language.clone(), &settings.notation), node)
        };
        Some(Problem {
            label: label(&id, position),
            parts: subject
                .iter()
                .flat_map(|subject| parts(&subject.find, texts.statement.is_none()))
                .collect(),
            style: subject
                .as_ref()
                .map_or(number_style(&Typed::default(), &settings), |subject| subject.presentation.style),
            subject: subject.map(Arc::new),
            id,
            texts,
            points,
            voice,
            tags: settings.tags.unwrap_or_default(),
            space: settings.space.unwrap_or(0),
            place: self.place(&key.span),
        })
    }

    /// A key that needs a matrix shows that one has been forgotten.
    fn admit_without_matrix(&mut self, node: &Node, fields: &Fields, texts: &Texts) -> Option<()> {
        if let Some(key) = NEED_A_MATRIX.into_iter().find(|key| fields.key(key).is_some()) {
            let help = format!("add `matrix:` or `generate:`; for a problem of your own, remove `{key}`");
            return self.fail(node, format!("it has no matrix, and `{key}` needs one"), help);
        }
        if texts.statement.is_none() {
            let help = "add `matrix:` or `generate:`; for a problem of your own, add `statement:`";
            return self.fail(node, "it has no matrix", help);
        }
        Some(())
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

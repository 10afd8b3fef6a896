//! The variants of one problem, from which a course system draws one.

use super::question::{Offer, Question, Share};
use crate::language::{message, verbatim};
use crate::problem::Problem;
use crate::render::document::wording;
use crate::render::format::text;

/// Both systems cut a longer name.
const LONGEST_NAME: usize = 180;

/// Either what is marked by keys, or what is left for the teacher.
pub(super) struct Group<'a> {
    pub(super) problem: &'a Problem,
    pub(super) name: String,
    pub(super) points: f64,
    pub(super) questions: Vec<&'a Question>,
    /// The earlier problems that describe a matrix which this one does not show, with their variants.
    pub(super) origins: Vec<(&'a Problem, Vec<&'a Question>)>,
    /// What the teacher marks.
    pub(super) by_hand: Vec<&'a Share>,
    pub(super) is_written: bool,
}

impl<'a> Group<'a> {
    /// A student may draw any variant, so what the teacher marks in one, she marks in all.
    pub(super) fn of(
        problem: &'a Problem,
        questions: Vec<&'a Question>,
        origins: &[(&'a Problem, Vec<&'a Question>)],
    ) -> Vec<Group<'a>> {
        let has_gaps = questions.iter().all(|question| question.shares.iter().any(Share::has_gaps));
        let shares = questions.first().map_or(&[][..], |question| &question.shares);
        let is_by_hand =
            |k: &usize| !has_gaps || questions.iter().any(|question| question.shares[*k].needs_teacher);
        let by_hand: Vec<usize> = (0..shares.len()).filter(is_by_hand).collect();
        // A result that has both kinds of part gives half to each.
        let share = |&k: &usize| shares[k].weight * if has_gaps && shares[k].has_gaps() { 0.5 } else { 1.0 };
        let points = problem.points.as_ref().map_or(1.0, |points| points.to_f64());
        let written = (100.0 * points * by_hand.iter().map(share).sum::<f64>() + 1e-6).round() / 100.0;
        let heading = wording::heading(problem);
        let name = problem
            .texts
            .title
            .as_ref()
            .map_or(heading.clone(), |title| format!("{heading}. {}", text::plain_title(title)));
        let name = short(&name);
        let group = |is_written: bool| Group {
            problem,
            name: match is_written && (has_gaps || shares.iter().any(|share| share.is_computed)) {
                true => {
                    problem.voice.worded(&message!("quiz-written", problem = verbatim(&name))).to_string()
                }
                false => name.clone(),
            },
            points: if is_written { written } else { (1e6 * (points - written)).round() / 1e6 },
            questions: questions.clone(),
            origins: origins.to_vec(),
            by_hand: by_hand.iter().map(|&k| &shares[k]).collect(),
            is_written,
        };
        has_gaps.then(|| group(false)).into_iter().chain((!by_hand.is_empty()).then(|| group(true))).collect()
    }

    pub(super) fn offer(&self, variant: usize) -> Option<&'a Offer> {
        self.questions[variant].offer.as_ref()
    }

    pub(super) fn name_with_points(&self) -> String {
        let number = self.problem.voice.decimal(&self.points.to_string());
        let points = self.problem.voice.worded(&message!("points", count = self.points, number));
        if self.problem.points.is_some() {
            format!("{} ({})", self.name, &*points)
        } else {
            self.name.clone()
        }
    }

    /// By number: the system draws them at random, so a student's name would mislead.
    pub(super) fn question_name(&self, variant: usize) -> String {
        let name =
            message!("quiz-question", problem = verbatim(&self.name), number = (variant + 1).to_string());
        self.problem.voice.worded(&name).to_string()
    }
}

/// Names are plain text, but are cleaned as if they were HTML.
pub(super) fn short(name: &str) -> String {
    name.replace('<', "‹").replace('>', "›").chars().take(LONGEST_NAME).collect()
}

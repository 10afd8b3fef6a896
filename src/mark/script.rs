//! One student's answers, marked.

use super::headings;
use crate::judging::{Claims, Mistake, Response, Review};
use crate::language::{Message, message};
use crate::problem::{Problem, ProblemSet};
use crate::render::plain_title;
use crate::solve::{Solution, SolvedSubject, judged};

/// The cells that are judged together.
pub(super) struct Answer {
    /// Each heading, with what is typed under it. `None` if the table has no such column.
    pub(super) cells: Vec<(String, Option<String>)>,
    pub(super) response: Response,
    pub(super) points: f64,
}

/// For each problem.
pub(super) struct Script(pub(super) Vec<Vec<Answer>>);

/// What is kept of a script for the table and the closing lines.
pub(super) struct Summary {
    /// For each problem, what is earned of the points that could be decided, if any could.
    pub(super) marks: Vec<Option<[f64; 2]>>,
    pub(super) to_review: Vec<String>,
    pub(super) mistakes: Vec<Mistake>,
}

impl Answer {
    /// `None` while it waits for the teacher.
    pub(super) fn earned(&self) -> Option<f64> {
        Some(
            self.response
                .outcome
                .as_ref()
                .ok()?
                .as_ref()
                .map_or(0.0, |judgement| judgement.share * self.points),
        )
    }

    pub(super) fn reason_for_review(&self) -> Option<Message> {
        let why = self.response.outcome.as_ref().err()?;
        let lacks_column = *why != Review::ForTeacher && self.cells.iter().any(|(_, typed)| typed.is_none());
        Some(if lacks_column { message!("review-no-column") } else { why.reason() })
    }
}

/// Parts without points share what is left of their problem's, or else have 1 each.
fn points(problem: &Problem, leaf: &Problem) -> f64 {
    let of = |own: &Problem| own.points.as_ref().map(|points| points.to_f64());
    let left = of(problem).unwrap_or(0.0) - problem.leaves().iter().filter_map(of).sum::<f64>();
    let sharing = problem.leaves().iter().filter(|own| own.points.is_none()).count();
    of(leaf).unwrap_or(if left > 1e-9 { left / sharing as f64 } else { 1.0 })
}

/// `cell` gives what is typed under a heading.
pub(super) fn marked<'a>(
    set: &ProblemSet,
    solved: &[Solution],
    cell: &dyn Fn(&str) -> Option<&'a str>,
) -> Script {
    let of_problem = |(problem, solution): (&Problem, &Solution)| {
        let (mut answers, mut claims, mut about) = (Vec::new(), Claims::default(), None);
        for (leaf, solved) in problem.leaves().iter().zip(solution.leaves()) {
            let matrix = solved.subject.as_ref().map(SolvedSubject::matrix);
            if matrix.is_some() && matrix != about {
                (claims, about) = (Claims::default(), matrix);
            }
            let groups = judged::groups(leaf, solved);
            let named = Vec::from_iter(groups.iter().map(|group| {
                Vec::from_iter(group.columns.iter().map(|column| headings::text(problem, leaf, column)))
            }));
            let typed = Vec::from_iter(
                named
                    .iter()
                    .map(|own| Vec::from_iter(own.iter().map(|heading| cell(heading).unwrap_or_default()))),
            );
            let each = points(problem, leaf) / named.iter().map(Vec::len).sum::<usize>() as f64;
            for (own, mut response) in
                named.iter().zip(judged::responses(leaf, solved, &groups, &typed, &mut claims))
            {
                let cells = Vec::from_iter(
                    own.iter().map(|heading| (heading.clone(), cell(heading).map(str::to_owned))),
                );
                if cells.iter().any(|(_, typed)| typed.is_none()) && response.outcome.is_ok() {
                    response.outcome = Err(Review::Unread);
                }
                answers.push(Answer { points: each * cells.len() as f64, cells, response });
            }
        }
        answers
    };
    Script(set.problems.iter().zip(solved).map(of_problem).collect())
}

impl Script {
    pub(super) fn summary(&self, set: &ProblemSet) -> Summary {
        let mark = |answers: &Vec<Answer>| {
            answers
                .iter()
                .filter_map(|answer| Some([answer.earned()?, answer.points]))
                .reduce(|sum, own| [sum[0] + own[0], sum[1] + own[1]])
        };
        let pending = |answer: &Answer| {
            let headings = Vec::from_iter(answer.cells.iter().map(|(heading, _)| &**heading)).join(" & ");
            Some(format!("{headings} ({})", plain_title(&set.voice.worded(&answer.reason_for_review()?))))
        };
        let judgements =
            self.0.iter().flatten().filter_map(|answer| answer.response.outcome.as_ref().ok()?.as_ref());
        Summary {
            marks: self.0.iter().map(mark).collect(),
            to_review: self.0.iter().flatten().filter_map(pending).collect(),
            mistakes: judgements.flat_map(|judgement| judgement.mistakes.iter().copied()).collect(),
        }
    }
}

/// To three places at most, with a point, as a course system reads it.
pub(super) fn figure(points: f64) -> String {
    // An empty sum is −0.
    format!("{:.3}", points.abs()).trim_end_matches('0').trim_end_matches('.').to_owned()
}

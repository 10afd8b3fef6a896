//! A solved problem, which is all that a renderer reads of the mathematics.

use super::comparison::Comparison;
use super::question::{self, Paragraph};
use super::record::{self, Record};
use super::worked::{Steps, Worked};
use crate::algebra::{Matrix, Polynomial};
use crate::diagnostic::Diagnostic;
use crate::language::{Message, Voice, message};
use crate::method::Task;
use crate::record::Purpose;
use crate::record::{Formula, Picture, Step};
use crate::result::brief;
use crate::result::form::{QuizForm, QuizPart};
use crate::working::Find;
use crate::working::pictures::discs;
use std::ops::{Deref, Range};
use std::sync::Arc;

#[derive(Debug, Default)]
pub(crate) struct Solution {
    pub(crate) subject: Option<SolvedSubject>,
    pub(crate) parts: Vec<SolvedPart>,
    /// For each `\var` in its texts.
    pub(crate) variables: Vec<Formula>,
    pub(crate) subproblems: Vec<Solution>,
    pub(crate) warnings: Vec<Diagnostic>,
}

#[derive(Debug, Default)]
pub(crate) struct SolvedPart {
    pub(crate) letter: Option<char>,
    /// That of its result, if it is one of several.
    pub(crate) title: Option<Message>,
    pub(crate) question: Vec<Paragraph>,
    pub(crate) sections: Vec<Section>,
    /// The final results alone.
    pub(crate) answer: Vec<Step>,
    /// The same for the marking table.
    pub(crate) brief: Vec<Formula>,
}

/// Working under one heading.
#[derive(Debug)]
pub(crate) struct Section {
    /// For its anchor.
    pub(crate) name: &'static str,
    /// One line with `$math$`.
    pub(crate) title: String,
    pub(crate) body: Body,
}

#[derive(Debug)]
pub(crate) enum Body {
    Steps(Vec<Run>),
    Comparison(Comparison),
}

/// Steps that the record has too.
#[derive(Debug)]
pub(crate) struct Run {
    steps: Steps,
    range: Range<usize>,
}

impl Run {
    pub(super) fn of(steps: &Steps) -> Run {
        Run { steps: Arc::clone(steps), range: 0..steps.len() }
    }

    /// Cut before each heading.
    pub(super) fn passages(&self) -> impl Iterator<Item = Run> {
        self.chunk_by(|_, next| !matches!(next, Step::Heading(_))).scan(self.range.start, |start, passage| {
            *start += passage.len();
            Some(Run { range: *start - passage.len()..*start, ..Run::of(&self.steps) })
        })
    }
}

impl Deref for Run {
    type Target = [Step];

    fn deref(&self) -> &[Step] {
        &self.steps[self.range.clone()]
    }
}

impl Section {
    /// Under the heading that the steps start with, if there are any.
    pub(super) fn headed(name: &'static str, steps: &Steps, voice: &Voice) -> Option<Section> {
        let (title, start) = match steps.first()? {
            Step::Heading(title) => (voice.words(title).to_string(), 1),
            _ => (String::new(), 0),
        };
        Some(Section {
            name,
            title,
            body: Body::Steps(vec![Run { range: start..steps.len(), ..Run::of(steps) }]),
        })
    }
}

impl Solution {
    /// Those of the problem's leaves.
    pub(crate) fn leaves(&self) -> &[Solution] {
        if self.subproblems.is_empty() { std::slice::from_ref(self) } else { &self.subproblems }
    }

    pub(crate) fn sections(&self) -> impl Iterator<Item = &Section> {
        self.parts.iter().flat_map(|part| &part.sections)
    }

    pub(crate) fn answers(&self) -> Vec<&[Step]> {
        self.parts.iter().map(|part| &part.answer[..]).collect()
    }

    pub(crate) fn pictures(&self) -> impl Iterator<Item = &Picture> {
        self.parts.iter().flat_map(SolvedPart::all_pictures)
    }
}

impl SolvedPart {
    fn all_pictures(&self) -> impl Iterator<Item = &Picture> {
        let runs = self
            .sections
            .iter()
            .flat_map(|section| if let Body::Steps(runs) = &section.body { &runs[..] } else { &[] });
        runs.flat_map(Deref::deref)
            .filter_map(|step| if let Step::Picture(picture) = step { Some(&**picture) } else { None })
    }

    /// Those that the student is asked to draw.
    pub(crate) fn pictures(&self) -> impl Iterator<Item = &Picture> {
        self.all_pictures().filter(|picture| picture.purpose == Purpose::Answer)
    }
}

/// What only some formats need is made when it is asked for.
#[derive(Debug)]
pub(crate) struct SolvedSubject {
    pub(super) worked: Worked,
    /// The same to significant digits, where the page rounds to places.
    pub(super) in_digits: Option<Box<Worked>>,
}

impl SolvedSubject {
    /// What the question shows.
    pub(crate) fn shown(&self) -> Vec<Formula> {
        self.worked.facts.posed.source.shown(&self.worked.facts)
    }

    pub(crate) fn has_matrix(&self) -> bool {
        self.worked.subject.source.has_matrix()
    }

    /// Whether it is a part's, and stands above as its problem's.
    pub(crate) fn is_of_stem(&self) -> bool {
        self.worked.subject.is_of_stem()
    }

    /// Whether the author's statement has that already.
    pub(crate) fn is_in_statement(&self) -> bool {
        self.worked.subject.is_in_statement
    }

    pub(crate) fn is_hidden(&self) -> bool {
        self.worked.subject.is_hidden
    }

    /// Unless the question keeps it from the student.
    pub(crate) fn visible_matrix(&self) -> Option<&Matrix> {
        (self.worked.subject.source.is_matrix() && !self.is_hidden()).then_some(self.matrix())
    }

    pub(crate) fn matrix(&self) -> &Matrix {
        &self.worked.facts.matrix
    }

    pub(crate) fn polynomial(&self) -> &Polynomial {
        &self.worked.facts.polynomial
    }

    /// Whether the course's polynomial starts with −λⁿ.
    pub(crate) fn is_negated(&self) -> bool {
        self.worked.facts.is_negated()
    }

    /// The eigenvalues in the plane, for a page that has room for a picture that nobody asked for.
    pub(crate) fn picture(&self) -> Option<Picture> {
        let facts = &self.worked.facts;
        let is_welcome = facts.presentation.has_pictures
            && facts.posed.source.is_matrix()
            && facts.posed.asks_for_polynomial
            && facts.wants(Find::Eigenvalues);
        is_welcome.then(|| discs::picture(facts, false))
    }

    /// For the marking table: the eigenvalues; and the same with their vectors, or else the polynomial.
    pub(crate) fn spectrum_in_brief(&self) -> [Vec<Formula>; 2] {
        brief::spectrum(&self.worked.facts, &self.worked.answers)
    }

    pub(crate) fn record(&self) -> Record<'_> {
        record::of(&self.worked, self.in_digits())
    }

    /// What a quiz asks about each result and iteration, with its title.
    pub(crate) fn forms(&self, voice: &Voice) -> Vec<(String, QuizPart)> {
        let Worked { subject, facts, answers, .. } = self.in_digits();
        let (mut form, mut forms) = (QuizForm::new(facts, answers), Vec::new());
        if facts.posed.asks_for_polynomial {
            forms.push((voice.worded(&message!("quiz-polynomial")).to_string(), form.polynomial()));
        }
        for (place, request) in subject.find.asked.iter().enumerate() {
            let boxes =
                form.result(place, &*request.entry.plugin, &Task { facts, options: &request.options });
            forms.push((voice.worded(&request.title(&facts.matrix)).to_string(), boxes));
        }
        // Books differ on how steps are counted, scaled and rounded.
        for request in subject.methods.iter().filter(|request| request.is_iterative()) {
            forms.push((
                question::method_title(request, voice),
                QuizPart { items: Vec::new(), needs_teacher: true },
            ));
        }
        forms
    }

    pub(super) fn in_digits(&self) -> &Worked {
        self.in_digits.as_deref().unwrap_or(&self.worked)
    }
}

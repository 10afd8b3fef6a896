//! A problem's question.

use super::wording;
use super::writer::{ProblemWriter, latex};
use crate::language::{message, verbatim};
use crate::markup::math;
use crate::markup::prose::{self, Labels, Prose, Style};
use crate::problem::Problem;
use crate::record::{Formula, Step};
use crate::render::layout::Manner;
use crate::solve::{Paragraph, Sentence, SolvedSubject};

const LARGEST_ORDER_IN_LINE: usize = 5;

impl ProblemWriter<'_> {
    /// What the subject shows follows it.
    pub(in crate::render) fn statement(&self) -> String {
        match self.problem.texts.is_true_or_false() {
            true => self.written(&self.statement_as_tree()),
            false => self.prose(&self.statement_in_markdown()),
        }
    }

    fn statement_as_tree(&self) -> Vec<Prose> {
        let lead =
            if self.needs_true_or_false() { self.words(&message!("true-or-false")) } else { Vec::new() };
        prose::led(lead, self.read(&self.statement_in_markdown()))
    }

    fn statement_in_markdown(&self) -> String {
        let (mut out, mut is_in_list) = (String::new(), false);
        for part in &self.solution.parts {
            for paragraph in &part.question {
                if !out.is_empty() {
                    out += if is_in_list && part.letter.is_some() { "\n" } else { "\n\n" };
                }
                out.extend(
                    part.letter.map(|letter| format!("({}) ", self.problem.voice.part_letter(letter))),
                );
                out += &written(self.problem, paragraph);
                is_in_list = part.letter.is_some();
            }
        }
        out
    }

    /// Unless the author has asked that in her own words.
    fn needs_true_or_false(&self) -> bool {
        let Problem { texts, voice, .. } = self.problem;
        let asks = |text: &str| {
            let text = text.to_lowercase();
            voice.worded(&message!("true-or-false-signs")).split(',').any(|sign| text.contains(sign.trim()))
        };
        let of_parent = self.parent.into_iter().flat_map(|parent| parent.texts.of_question());
        texts.is_true_or_false() && !texts.of_question().chain(of_parent).any(asks)
    }

    /// What the subject shows. The key has no statement, and so always needs it.
    pub(super) fn shown(&self, follows_statement: bool) -> Vec<Formula> {
        let is_left_out = |subject: &SolvedSubject| match follows_statement {
            _ if subject.is_of_stem() => true,
            true => subject.is_in_statement() || subject.is_hidden(),
            false => subject.is_hidden() && self.problem.finds_matrix_first(),
        };
        self.solution
            .subject
            .iter()
            .filter(|subject| !is_left_out(subject))
            .flat_map(SolvedSubject::shown)
            .collect()
    }

    pub(in crate::render) fn given(&self, follows_statement: bool) -> String {
        let shown = self.shown(follows_statement);
        if shown.is_empty() {
            String::new()
        } else {
            self.syntax.steps(&[&[Step::formulas(shown)]], self.problem, Manner::Displayed)
        }
    }

    /// A part's title and points, its `words`, and what its subject shows. Without words, that stays on the line.
    pub(super) fn opening_of_part(&self, words: Vec<Prose>, follows_statement: bool) -> String {
        let (Problem { texts, points, voice, .. }, mut lead) = (self.problem, Vec::new());
        if let Some(title) = &texts.title {
            let stop = if title.ends_with(['.', '?', '!', ':']) { "" } else { "." };
            lead.push(Prose::Styled(Style::Strong, self.read_title(&format!("{title}{stop}"))));
        }
        if let Some(points) = points {
            let space = if lead.is_empty() { "" } else { " " };
            lead.push(Prose::Text(format!("{space}({})", wording::points(points, voice))));
        }
        let matrix = self.solution.subject.as_ref().and_then(SolvedSubject::visible_matrix);
        let is_small =
            matrix.is_some_and(|matrix| matrix.rows().max(matrix.columns()) <= LARGEST_ORDER_IN_LINE);
        if let [formula] = &self.shown(follows_statement)[..]
            && words.is_empty()
            && is_small
            && let Ok(nodes) =
                math::parse(&format!(r"\displaystyle {}", latex(self.problem, formula)), &mut Vec::new())
        {
            return self.written(&prose::led(lead, vec![Prose::Paragraph(vec![Prose::Math(nodes)])]));
        }
        self.written(&prose::led(lead, words)) + &self.given(follows_statement)
    }

    /// But for its choices and its hint.
    fn question_of_part(&self) -> String {
        self.opening_of_part(self.statement_as_tree(), true)
    }

    fn hint_of_part(&self) -> String {
        self.introduced(message!("hint-lead"), &self.problem.texts.hint)
    }

    /// Those in these places, each with its number.
    pub(in crate::render) fn choices(&self, places: impl Iterator<Item = usize>) -> String {
        let item =
            |place: usize| (choice_label(place), prose::item(self.read(&self.problem.texts.choices[place])));
        let (labels, items): (Vec<_>, Vec<_>) = places.map(item).unzip();
        if items.is_empty() {
            String::new()
        } else {
            self.written(&[Prose::List(Labels::Given(labels), items)])
        }
    }

    fn all_choices(&self) -> String {
        self.choices(0..self.problem.texts.choices.len())
    }

    /// All that follows the statement, but for the hint. A handout leaves room for working.
    pub(in crate::render) fn below_statement(&self, is_handout: bool) -> String {
        let question = |part: &ProblemWriter| {
            let question = part.question_of_part() + &part.all_choices() + &part.hint_of_part();
            match part.problem.space {
                room @ 1.. if is_handout => self.syntax.with_room(question, room),
                _ => question,
            }
        };
        let (mut out, parts) =
            (self.given(true) + &self.all_choices(), self.subproblems().collect::<Vec<_>>());
        let starts_page = |part: &ProblemWriter| is_handout && part.problem.starts_page;
        for page in parts.chunk_by(|_, next| !starts_page(next)) {
            out += if starts_page(&page[0]) { self.syntax.page_break() } else { "" };
            out += &self.lettered(page, question);
        }
        out
    }
}

pub(in crate::render) fn choice_label(place: usize) -> String {
    format!("({})", place + 1)
}

fn written(problem: &Problem, paragraph: &Paragraph) -> String {
    match paragraph {
        Paragraph::Statement => problem.texts.statement.clone().unwrap_or_default(),
        Paragraph::Sentences(sentences) => {
            sentences.iter().map(|sentence| worded(problem, sentence)).collect::<Vec<_>>().join(" ")
        }
    }
}

fn worded(problem: &Problem, Sentence { message, formulas }: &Sentence) -> String {
    let voice = &problem.voice;
    let inline = |formula: &Formula| verbatim(&format!("${}$", latex(problem, &formula.clone().unrounded())));
    let filled = formulas.iter().fold(message.clone(), |message, (name, formulas)| {
        message.with(name, verbatim(&voice.list(formulas.iter().map(inline).collect())))
    });
    voice.worded(&filled).to_string()
}

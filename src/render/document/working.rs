//! A problem's solution, in sections.

use super::writer::ProblemWriter;
use crate::language::{Message, Phrase, Voice, message};
use crate::problem::Problem;
use crate::record::{Detail, Step};
use crate::render::format::syntax::{Syntax, TableRow};
use crate::render::layout::Block;
use crate::solve::{Body, Comparison, Section, SolvedSubject};

pub(in crate::render) struct WrittenSection {
    /// For its anchor.
    pub(in crate::render) name: String,
    /// One line with `$math$`.
    pub(in crate::render) title: String,
    pub(in crate::render) body: String,
}

impl ProblemWriter<'_> {
    /// `has_room` is for a picture that nobody asked for.
    pub(in crate::render) fn working(&self, has_room: bool) -> Vec<WrittenSection> {
        let (Problem { texts, voice, .. }, solution) = (self.problem, self.solution);
        let own =
            texts.solution.iter().map(|own| self.section("solution", message!("solution"), self.prose(own)));
        let is_hidden = solution.subject.as_ref().is_some_and(SolvedSubject::is_hidden);
        let hidden = is_hidden.then(|| self.given(false)).filter(|matrix| !matrix.is_empty());
        let hidden = hidden.map(|matrix| self.section("given", message!("matrix"), matrix));
        let mut sections: Vec<_> = hidden.into_iter().chain(own).collect();
        let mut unanswered = Vec::new();
        for part in &solution.parts {
            sections.extend(part.sections.iter().map(|section| self.computed(section)));
            // Of several results, each ends in its own answer.
            match (&part.title, sections.last_mut()) {
                (Some(_), Some(last)) if !part.sections.is_empty() => {
                    last.body += &self.steps(&[&part.answer])
                }
                (Some(title), _) => {
                    let letter = |letter| {
                        message!("lettered", letter = voice.part_letter(letter), title = title.clone())
                    };
                    sections.push(self.section(
                        "answer",
                        part.letter.map_or(title.clone(), letter),
                        self.steps(&[&part.answer]),
                    ));
                }
                (None, _) => unanswered.push(&part.answer[..]),
            }
        }
        sections.extend(
            self.subproblems().map(|part| part.working_of_part()).filter(|part| !part.body.is_empty()),
        );
        // It must not stand beside one that somebody did ask for.
        let has_room = has_room
            && self.problem.detail == Detail::Full
            && texts.solution.is_none()
            && solution.pictures().next().is_none();
        if let Some(picture) = solution.subject.as_ref().filter(|_| has_room).and_then(SolvedSubject::picture)
        {
            sections.push(self.section(
                "plane",
                message!("plane"),
                self.steps(&[&[Step::Picture(Box::new(picture))]]),
            ));
        }
        let (answer, remark) = (
            self.steps(&unanswered) + &self.own_answer(),
            self.introduced(message!("remark-lead"), &texts.remark),
        );
        match sections.last_mut() {
            Some(last) if answer.is_empty() => last.body += &remark,
            None if answer.is_empty() => {
                let is_solved_above = self.parent.is_some_and(|parent| parent.texts.is_solved());
                let note = if is_solved_above {
                    String::new()
                } else {
                    self.prose(&self.problem.voice.worded(&message!("no-answer")))
                };
                sections.push(WrittenSection {
                    name: "answer".to_owned(),
                    title: String::new(),
                    body: note + &remark,
                })
            }
            // A box needs no heading.
            _ if self.problem.detail == Detail::Brief && unanswered.iter().any(|steps| !steps.is_empty()) => {
                sections.push(WrittenSection {
                    name: "answer".to_owned(),
                    title: String::new(),
                    body: answer + &remark,
                })
            }
            _ => sections.push(self.section("answer", message!("answer"), answer + &remark)),
        }
        sections
    }

    /// Its sections become headings within one, where there is more than one thing to tell apart.
    fn working_of_part(&self) -> WrittenSection {
        let (Problem { label, voice, .. }, sections) = (self.problem, self.working(false));
        let is_one_method = self.problem.methods().count() == 1;
        let is_method =
            |name: &str| self.problem.methods().any(|method| method.entry.description.name == name);
        let titled =
            sections.iter().filter(|section| !section.title.is_empty() && section.name != "answer").count();
        let mut body = String::new();
        for WrittenSection { name, title, body: own } in sections {
            let is_plain = match name.as_str() {
                "answer" => body.is_empty(),
                name => titled == 1 || (is_one_method && is_method(name)),
            };
            if !is_plain && !title.is_empty() {
                self.syntax.block(&mut body, Block::Heading(Phrase::new(&title)), voice);
            }
            body += &own;
        }
        let title = voice.worded(&message!("part", letter = self.letter())).to_string();
        WrittenSection { name: format!("part-{label}"), title, body }
    }

    fn section(&self, name: &str, title: Message, body: String) -> WrittenSection {
        WrittenSection { name: name.to_owned(), title: self.problem.voice.worded(&title).to_string(), body }
    }

    fn computed(&self, Section { name, title, body }: &Section) -> WrittenSection {
        let body = match body {
            Body::Steps(runs) => self.steps(&runs.iter().map(|run| &run[..]).collect::<Vec<_>>()),
            Body::Comparison(comparison) => compared(self.syntax, comparison, &self.problem.voice),
        };
        // In brief, a heading only tells methods or lettered results apart.
        let is_method = self.problem.methods().any(|method| method.entry.description.name == *name);
        let is_needed = self.problem.detail == Detail::Full
            || title.starts_with('(')
            || (is_method && self.problem.methods().count() > 1);
        WrittenSection {
            name: (*name).to_owned(),
            title: if is_needed { title.clone() } else { String::new() },
            body,
        }
    }
}

fn compared(syntax: &dyn Syntax, Comparison { lead, rows, notes }: &Comparison, voice: &Voice) -> String {
    let row = |cells: &[String; 5]| TableRow {
        cells: cells.iter().map(|cell| syntax.title(cell)).collect(),
        height: 1.0,
    };
    let mut out = String::new();
    syntax.push_prose(&mut out, &voice.worded(lead));
    out += &syntax.table(&rows.iter().map(row).collect::<Vec<_>>());
    notes.iter().for_each(|note| syntax.push_prose(&mut out, &voice.worded(note)));
    out
}

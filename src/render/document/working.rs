//! A problem's solution, in sections.

use super::writer::ProblemWriter;
use crate::language::{Message, Voice, message};
use crate::record::Step;
use crate::render::format::syntax::{Syntax, TableRow};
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
        let (texts, solution) = (&self.problem.texts, self.solution);
        let mut sections: Vec<_> = match &texts.solution {
            Some(own) => vec![self.section("solution", message!("solution"), self.prose(own))],
            None => solution.sections().map(|section| self.computed(section)).collect(),
        };
        // It must not stand beside one that somebody did ask for.
        let has_room = has_room && texts.solution.is_none() && solution.pictures().next().is_none();
        if let Some(picture) = solution.subject.as_ref().filter(|_| has_room).and_then(SolvedSubject::picture)
        {
            sections.push(self.section(
                "plane",
                message!("plane"),
                self.steps(&[&[Step::Picture(Box::new(picture))]]),
            ));
        }
        let (answer, remark) = (self.answer(), self.introduced(message!("remark-lead"), &texts.remark));
        match sections.last_mut() {
            Some(last) if answer.is_empty() => last.body += &remark,
            None if answer.is_empty() => {
                let note = self.prose(&self.problem.voice.worded(&message!("no-answer")));
                sections.push(WrittenSection {
                    name: "answer".to_owned(),
                    title: String::new(),
                    body: note + &remark,
                })
            }
            _ => sections.push(self.section("answer", message!("answer"), answer + &remark)),
        }
        sections
    }

    fn section(&self, name: &str, title: Message, body: String) -> WrittenSection {
        WrittenSection { name: name.to_owned(), title: self.problem.voice.worded(&title).to_string(), body }
    }

    fn computed(&self, Section { name, title, body }: &Section) -> WrittenSection {
        let body = match body {
            Body::Steps(runs) => self.steps(&runs.iter().map(|run| &run[..]).collect::<Vec<_>>()),
            Body::Comparison(comparison) => compared(self.syntax, comparison, &self.problem.voice),
        };
        WrittenSection { name: (*name).to_owned(), title: title.clone(), body }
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

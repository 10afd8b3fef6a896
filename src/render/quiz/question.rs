//! One variant of a problem, as HTML with keys in place of its boxes.

use super::key::{Key, Number, USUAL_PLACES};
use crate::algebra::{Precision, Shown};
use crate::language::message;
use crate::problem::{Image, Problem};
use crate::record::Formula;
use crate::render::document::problem::Numbered;
use crate::render::document::working::WrittenSection;
use crate::render::document::writer::ProblemWriter;
use crate::render::format::course::Course;
use crate::render::format::syntax::{Element, Syntax};
use crate::render::format::{markdown, text};
use crate::render::layout::{Arena, Line, Setting};
use crate::solve::{Item, QuizPart, Slot, Solution};

const COURSE: &dyn Syntax = &Course;

/// The class of what holds boxes.
pub(super) const BOXES: &str = "eigensheet-boxes";
const BOX_EMS: usize = 6;

pub(super) enum Piece {
    Html(String),
    Gap(Key),
}

/// A result or an iteration that is asked for.
pub(super) struct Share {
    /// In Markdown.
    pub(super) title: String,
    pub(super) has_gaps: bool,
    pub(super) needs_teacher: bool,
}

pub(in crate::render) struct Question {
    /// The statement, the matrix and the hint.
    pub(super) task: String,
    pub(super) form: Vec<Piece>,
    pub(super) places: usize,
    pub(super) shares: Vec<Share>,
    pub(super) solution: String,
    pub(super) answer: String,
    pub(super) pictures: Vec<Image>,
}

impl Question {
    pub(in crate::render) fn new(Numbered { problem, .. }: Numbered, solution: &Solution) -> Question {
        let voice = &*problem.voice;
        let writer = ProblemWriter::new(COURSE, problem, solution);
        let mut task =
            problem.texts.title.as_ref().map_or(String::new(), |_| format!("<h4>{}</h4>\n", writer.title()));
        task += &(writer.statement() + &writer.given(true));
        if let Some(hint) = &problem.texts.hint {
            task += &format!(
                "<details><summary>{}</summary>{}</details>\n",
                COURSE.say(voice, &message!("hint")),
                writer.prose(hint)
            );
        }
        let section =
            |WrittenSection { title, body, .. }| format!("<h4>{}</h4>\n{body}", COURSE.title(&title));

        let mut parts = solution.subject.as_ref().map(|subject| subject.forms(voice)).unwrap_or_default();
        let mut question = Question {
            task,
            form: Vec::new(),
            places: settle_places(problem, &mut parts),
            shares: Vec::new(),
            solution: writer.working(false).into_iter().map(section).collect(),
            answer: writer.answer(),
            pictures: markdown::picture_files(problem, solution),
        };
        for (title, part) in parts {
            let start = question.form.len();
            part.items.iter().for_each(|item| question.item(problem, item));
            let has_gaps = question.form[start..].iter().any(|piece| matches!(piece, Piece::Gap(_)));
            if has_gaps {
                question.form.insert(start, Piece::Html(format!("<h5>{}</h5>\n", COURSE.title(&title))));
            } else {
                question.form.truncate(start);
            }
            question.shares.push(Share { title, has_gaps, needs_teacher: part.needs_teacher });
        }
        question
    }

    fn html(&mut self, html: impl Into<String>) {
        self.form.push(Piece::Html(html.into()));
    }

    fn item(&mut self, problem: &Problem, item: &Item) {
        let voice = &*problem.voice;
        let math =
            |formula: &Formula| Course::inline(&Line::new(formula, Setting::of(problem, &Arena::new())));
        match item {
            Item::Note(note) => self.html(COURSE.element(Element::Paragraph, &COURSE.say(voice, note))),
            Item::Choice(question, options, right) => {
                self.html(format!("<p>{} ", COURSE.say(voice, question)));
                let options = options.iter().map(|option| text::plain_title(&voice.worded(option))).collect();
                self.form.push(Piece::Gap(Key::Choice(options, *right)));
                self.html("</p>\n");
            }
            Item::Boxes { label, rows, is_complex } => {
                // A box cannot stand inside LaTeX, so a table's borders are the brackets.
                let brackets = if rows.len() > 1 {
                    ";border-left:2px solid;border-right:2px solid;border-radius:8px"
                } else {
                    ""
                };
                let ems = BOX_EMS * rows[0].len() * if *is_complex { 2 } else { 1 };
                self.html(format!(
                    r#"<div class="{BOXES}" style="overflow-x:auto">{} <table role="presentation" style="display:inline-table;vertical-align:middle;border-collapse:separate;table-layout:fixed;width:min({ems}em,100%);margin:4px 0{brackets}">"#,
                    math(label)
                ));
                for row in rows {
                    self.html("<tr>");
                    for slot in row {
                        self.html(r#"<td style="text-align:center">"#);
                        match slot {
                            Slot::Printed(value) => {
                                self.html(math(&Formula::empty().value(value.clone()).unrounded()))
                            }
                            Slot::Nothing => {
                                let word = || Key::Word(voice.worded(&message!("quiz-none")).to_string());
                                self.number([word(), word()], *is_complex)
                            }
                            Slot::Asked(value) => self.number(
                                value.parts().map(|part| Key::Number(Number::new(&part))),
                                *is_complex,
                            ),
                        }
                        self.html("</td>");
                    }
                    self.html("</tr>");
                }
                self.html("</table></div>\n");
            }
        }
    }

    fn number(&mut self, [real, imaginary]: [Key; 2], is_complex: bool) {
        if !is_complex {
            return self.form.push(Piece::Gap(real));
        }
        self.html(r#"<div style="display:flex;align-items:center;gap:2px">"#);
        self.form.extend([Piece::Gap(real), Piece::Html("+".to_owned()), Piece::Gap(imaginary)]);
        self.html(r"\(i\)</div>");
    }
}

/// The places for the whole question. Boxes that cannot be marked to those go to the teacher.
fn settle_places(problem: &Problem, parts: &mut [(String, QuizPart)]) -> usize {
    let needed = |item: &Item, least: usize| {
        let Item::Boxes { rows, .. } = item else { return Some(least) };
        let asked = rows
            .iter()
            .flatten()
            .filter_map(|slot| if let Slot::Asked(value) = slot { Some(value) } else { None });
        asked
            .flat_map(Shown::parts)
            .try_fold(least, |most, part| Some(Number::new(&part).places(least)?.max(most)))
    };
    let least = if let Precision::Places(places) = problem.style.precision {
        places.clamp(1, 2 * USUAL_PLACES)
    } else {
        USUAL_PLACES
    };
    let places = parts
        .iter()
        .flat_map(|(_, part)| &part.items)
        .filter_map(|item| needed(item, least))
        .fold(least, usize::max);
    for (_, part) in parts {
        let count = part.items.len();
        part.items.retain(|item| needed(item, places).is_some());
        part.needs_teacher |= part.items.len() < count;
    }
    places
}

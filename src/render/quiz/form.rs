//! Boxes for a computed answer, as HTML with a key in place of each.

use super::key::{Key, Number, USUAL_PLACES};
use crate::algebra::{Precision, Shown};
use crate::language::message;
use crate::problem::Problem;
use crate::record::Formula;
use crate::render::format::course::Course;
use crate::render::format::syntax::{Element, Syntax};
use crate::render::format::text;
use crate::render::layout::{Arena, Line, Setting};
use crate::solve::{Item, QuizPart, Slot};

const COURSE: &dyn Syntax = &Course;

/// The class of what holds boxes.
pub(super) const BOXES: &str = "eigensheet-boxes";
const BOX_EMS: usize = 6;

pub(super) enum Piece {
    Html(String),
    Gap(Key),
}

#[derive(Default)]
pub(super) struct Form(pub(super) Vec<Piece>);

impl Form {
    pub(super) fn keys(&self) -> impl Iterator<Item = &Key> {
        self.0.iter().filter_map(|piece| if let Piece::Gap(key) = piece { Some(key) } else { None })
    }

    /// On a line of its own, after its lead.
    pub(super) fn choice(&mut self, lead: &str, key: Key) {
        self.0.extend([
            Piece::Html(format!("<p>{lead} ")),
            Piece::Gap(key),
            Piece::Html("</p>\n".to_owned()),
        ]);
    }

    fn html(&mut self, html: impl Into<String>) {
        self.0.push(Piece::Html(html.into()));
    }

    pub(super) fn item(&mut self, problem: &Problem, item: &Item) {
        let voice = &*problem.voice;
        let math =
            |formula: &Formula| Course::inline(&Line::new(formula, Setting::of(problem, &Arena::new())));
        match item {
            Item::Note(note) => self.html(COURSE.element(Element::Paragraph, &COURSE.say(voice, note))),
            Item::Choice(question, options, right) => {
                let options = options.iter().map(|option| text::plain_title(&voice.worded(option))).collect();
                self.choice(&COURSE.say(voice, question), Key::Choice(options, *right));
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
            return self.0.push(Piece::Gap(real));
        }
        self.html(r#"<div style="display:flex;align-items:center;gap:2px">"#);
        self.0.extend([Piece::Gap(real), Piece::Html("+".to_owned()), Piece::Gap(imaginary)]);
        self.html(r"\(i\)</div>");
    }
}

/// The places for the whole question. Boxes that cannot be marked to those go to the teacher.
pub(super) fn settle_places(problem: &Problem, parts: &mut [&mut QuizPart]) -> usize {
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
        .flat_map(|part| &part.items)
        .filter_map(|item| needed(item, least))
        .fold(least, usize::max);
    for part in parts {
        let count = part.items.len();
        part.items.retain(|item| needed(item, places).is_some());
        part.needs_teacher |= part.items.len() < count;
    }
    places
}

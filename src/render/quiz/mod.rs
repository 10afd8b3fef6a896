//! A set as groups of questions, from each of which a course system draws one for a student.

mod form;
mod group;
mod key;
mod moodle;
mod qti;
mod question;

pub(super) use question::Question;

use super::document::wording;
use super::format::course::Course;
use super::format::syntax::{Element, Syntax};
use super::format::text;
use super::sink::Sink;
use crate::diagnostic::Diagnostic;
use crate::language::{Message, message, verbatim};
use crate::problem::{Image, ProblemSet, digest};
use form::Piece;
use group::{Group, short};
use key::Key;
use question::Share;

const COURSE: &dyn Syntax = &Course;

/// PHP's default, in bytes.
const USUAL_UPLOAD_LIMIT: usize = 2 << 20;

pub(super) struct Quiz<'a> {
    set: &'a ProblemSet,
    /// The set's path, from which every id is made.
    source: &'a str,
    groups: Vec<Group<'a>>,
}

impl<'a> Quiz<'a> {
    /// `variants` gives the questions of the problem in a position.
    pub(super) fn new(
        set: &'a ProblemSet,
        source: &'a str,
        variants: impl Fn(usize) -> Vec<&'a Question>,
    ) -> Quiz<'a> {
        let problems = set.problems.iter().enumerate();
        let groups = problems.flat_map(|(position, problem)| {
            let origins: Vec<_> = set
                .origins_of_hidden(position)
                .into_iter()
                .map(|origin| (&set.problems[origin], variants(origin)))
                .collect();
            Group::of(problem, variants(position), &origins)
        });
        Quiz { set, source, groups: groups.collect() }
    }

    pub(super) fn warnings(&self) -> Vec<Diagnostic> {
        let warning = |group: &Group| {
            let parts: Vec<String> = group
                .by_hand
                .iter()
                .filter(|share| share.is_computed)
                .map(|share| text::plain_title(&share.title))
                .collect();
            let message = format!(
                "problem `{}`: fixed keys cannot mark all of this: {}",
                group.problem.id,
                parts.join("; ")
            );
            group
                .problem
                .place
                .error(message)
                .help(format!("the quiz has it as an essay question, `{}`, for you to mark", group.name))
        };
        self.groups
            .iter()
            .filter(|group| group.is_written && group.by_hand.iter().any(|share| share.is_computed))
            .map(warning)
            .collect()
    }

    /// What Moodle's importer does not take from a file of this length.
    pub(super) fn moodle_warnings(&self, length: usize) -> Vec<Diagnostic> {
        let marked = self.groups.iter().find(|group| group.problem.points.is_some() && group.points != 1.0);
        let marks = marked.map(|group| {
            let help = format!(
                "give each the mark that ends its category's name: {} for `{}`",
                group.points, group.name
            );
            Diagnostic::new(
                "Moodle does not import points: a random question is worth 1 until you set its mark",
            )
            .help(help)
        });
        let size = (length > USUAL_UPLOAD_LIMIT).then(|| {
            let message = format!(
                "moodle.xml has {:.1} MB, and many sites take no upload past 2 MB",
                length as f64 / 1_048_576.0
            );
            Diagnostic::new(message)
                .help("if yours refuses it, use fewer variants or split the set, or ask for a higher limit")
        });
        marks.into_iter().chain(size).collect()
    }

    pub(super) fn write_qti(&self, out: &mut dyn Sink) -> Result<(), Diagnostic> {
        qti::write(self, out)
    }

    /// Returns the file's length in bytes.
    pub(super) fn write_moodle(&self, out: &mut dyn Sink) -> usize {
        moodle::write(self, out)
    }

    /// The same in every build, whatever the titles and the order of the problems.
    fn id(&self, group: Option<&Group>, variant: Option<usize>) -> String {
        let problem = group.map(|group| (&group.problem.id, group.is_written));
        let (problem, is_written) = problem.map_or(("", false), |(id, is_written)| (id, is_written));
        let variant = variant.map_or(0, |variant| variant + 1);
        let named = format!("{}\0{problem}\0{is_written}\0{variant}", self.source);
        format!("es{}", &digest(named.as_bytes())[..14])
    }

    /// Each question stands alone, so each has the set's introduction, and any problem that it refers to.
    /// `note` is the system's own rule for decimals, and `words` prepares all that is not a gap.
    fn text(
        &self,
        group: &Group,
        variant: usize,
        note: Message,
        words: fn(&str) -> String,
        mut gap: impl FnMut(&Key, &Share) -> String,
    ) -> String {
        let (set, voice) = (self.set, &*group.problem.voice);
        let paragraph = |message: Message| COURSE.element(Element::Paragraph, &COURSE.say(voice, &message));
        let mut html = set
            .intro
            .as_ref()
            .map_or(String::new(), |intro| COURSE.illustrated(intro, &set.images, &set.voice));
        for (origin, variants) in &group.origins {
            html += &format!(
                "<h4>{}</h4>\n<blockquote>{}</blockquote>\n",
                COURSE.text(&wording::heading(origin)),
                variants[variant].task
            );
        }
        let question = group.questions[variant];
        html += &question.task;
        if group.is_written {
            let titles: Vec<&str> = group.by_hand.iter().map(|share| share.title.as_str()).collect();
            html += &paragraph(match titles[..] {
                [""] => message!("quiz-write-all"),
                _ => message!("quiz-write-out", parts = verbatim(&titles.join("; "))),
            });
        }
        if group.is_written || question.offer.is_some() {
            return words(&html);
        }
        if question.keys().any(|key| matches!(key, Key::Number(_) | Key::Word(_))) {
            let first = message!(
                "two-sentences",
                first = message!("quiz-numbers", places = question.places),
                second = note
            );
            html += &paragraph(message!("two-sentences", first, second = message!("quiz-round-last")));
        }
        html = words(&html);
        for share in question.shares.iter().filter(|share| share.has_gaps()) {
            html.extend(
                (!share.title.is_empty())
                    .then(|| words(&format!("<h5>{}</h5>\n", COURSE.title(&share.title)))),
            );
            for piece in &share.form.0 {
                html += &match piece {
                    Piece::Html(own) => words(own),
                    Piece::Gap(key) => gap(key, share),
                };
            }
        }
        html.extend((!group.by_hand.is_empty()).then(|| paragraph(message!("quiz-rest-elsewhere"))));
        html
    }

    /// Puts `folder` before each image's name, and returns the images that the HTML shows.
    fn illustrated(&self, question: &'a Question, html: &str, folder: &str) -> (String, Vec<&'a Image>) {
        let source = |image: &Image| format!(r#"<img src="{}""#, image.name);
        let mut shown: Vec<&Image> = self
            .set
            .images
            .values()
            .chain(&question.pictures)
            .filter(|image| html.contains(&source(image)))
            .collect();
        shown.sort_by_key(|image| &image.name);
        shown.dedup_by_key(|image| &image.name);
        (html.replace(r#"<img src=""#, &format!(r#"<img src="{folder}/"#)), shown)
    }
}

/// Without the characters that XML cannot hold at all.
fn xml(text: &str) -> String {
    let is_barred = |c: char| (c < ' ' && !"\n\t".contains(c)) || "\u{fffe}\u{ffff}".contains(c);
    quick_xml::escape::partial_escape(text.replace(is_barred, " ")).into_owned()
}

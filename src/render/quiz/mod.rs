//! A set as groups of questions, from each of which a course system draws one for a student.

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
use crate::problem::{Image, Problem, ProblemSet, digest};
use key::Key;
use question::Piece;

const COURSE: &dyn Syntax = &Course;
/// Both systems cut a longer name.
const LONGEST_NAME: usize = 180;

/// PHP's default, in bytes.
const USUAL_UPLOAD_LIMIT: usize = 2 << 20;

pub(super) struct Quiz<'a> {
    set: &'a ProblemSet,
    /// The set's path, from which every id is made.
    source: &'a str,
    groups: Vec<Group<'a>>,
}

/// The variants of one problem: either what is marked by keys, or what is left for the teacher.
struct Group<'a> {
    problem: &'a Problem,
    name: String,
    points: f64,
    questions: Vec<&'a Question>,
    /// The titles of the results that the teacher marks.
    by_hand: Vec<&'a str>,
    is_written: bool,
}

impl<'a> Quiz<'a> {
    /// `variants` gives the questions of the problem in a position.
    pub(super) fn new(
        set: &'a ProblemSet,
        source: &'a str,
        variants: impl Fn(usize) -> Vec<&'a Question>,
    ) -> Quiz<'a> {
        let problems = set.problems.iter().enumerate();
        let groups = problems.flat_map(|(position, problem)| Group::of(problem, variants(position)));
        Quiz { set, source, groups: groups.collect() }
    }

    pub(super) fn warnings(&self) -> Vec<Diagnostic> {
        let warning = |group: &Group| {
            let parts: Vec<String> = group.by_hand.iter().map(|title| text::plain_title(title)).collect();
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
        self.groups.iter().filter(|group| group.is_written).map(warning).collect()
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

    /// Each question stands alone, so each has the set's introduction.
    /// `note` is the system's own rule for decimals, and `words` prepares all that is not a gap.
    fn text(
        &self,
        group: &Group,
        question: &Question,
        note: Message,
        words: fn(&str) -> String,
        mut gap: impl FnMut(&Key) -> String,
    ) -> String {
        let (set, voice) = (self.set, &*group.problem.voice);
        let paragraph = |message: Message| COURSE.element(Element::Paragraph, &COURSE.say(voice, &message));
        let mut html = set
            .intro
            .as_ref()
            .map_or(String::new(), |intro| COURSE.illustrated(intro, &set.images, &set.voice));
        html += &question.task;
        if group.is_written {
            return words(
                &(html + &paragraph(message!("quiz-write-out", parts = verbatim(&group.by_hand.join("; "))))),
            );
        }
        let first = message!(
            "two-sentences",
            first = message!("quiz-numbers", places = question.places),
            second = note
        );
        html = words(
            &(html + &paragraph(message!("two-sentences", first, second = message!("quiz-round-last")))),
        );
        for piece in &question.form {
            html += &match piece {
                Piece::Html(own) => words(own),
                Piece::Gap(key) => gap(key),
            };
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

impl<'a> Group<'a> {
    /// A student may draw any variant, so what the teacher marks in one, she marks in all.
    fn of(problem: &'a Problem, questions: Vec<&'a Question>) -> Vec<Group<'a>> {
        let has_gaps = questions.iter().all(|question| question.shares.iter().any(|share| share.has_gaps));
        let shares = questions.first().map_or(&[][..], |question| &question.shares);
        let is_by_hand =
            |k: &usize| !has_gaps || questions.iter().any(|question| question.shares[*k].needs_teacher);
        let by_hand: Vec<usize> = (0..shares.len()).filter(is_by_hand).collect();
        // Results weigh the same, and one that has both kinds of part gives half to each.
        let halves: usize = by_hand.iter().map(|&k| if has_gaps && shares[k].has_gaps { 1 } else { 2 }).sum();
        let points = problem.points.as_ref().map_or(1.0, |points| points.to_f64());
        let written = (100.0 * points * halves as f64 / (2 * shares.len().max(1)) as f64).round() / 100.0;
        let heading = wording::heading(problem);
        let name = problem
            .texts
            .title
            .as_ref()
            .map_or(heading.clone(), |title| format!("{heading}. {}", text::plain_title(title)));
        let name = short(&name);
        let group = |is_written: bool| Group {
            problem,
            name: match is_written {
                true => {
                    problem.voice.worded(&message!("quiz-written", problem = verbatim(&name))).to_string()
                }
                false => name.clone(),
            },
            points: if is_written { written } else { (1e6 * (points - written)).round() / 1e6 },
            questions: questions.clone(),
            by_hand: by_hand.iter().map(|&k| shares[k].title.as_str()).collect(),
            is_written,
        };
        has_gaps.then(|| group(false)).into_iter().chain((!by_hand.is_empty()).then(|| group(true))).collect()
    }

    fn name_with_points(&self) -> String {
        let number = self.problem.voice.decimal(&self.points.to_string());
        let points = self.problem.voice.worded(&message!("points", count = self.points, number));
        if self.problem.points.is_some() {
            format!("{} ({})", self.name, &*points)
        } else {
            self.name.clone()
        }
    }

    /// By number: the system draws them at random, so a student's name would mislead.
    fn question_name(&self, variant: usize) -> String {
        let name =
            message!("quiz-question", problem = verbatim(&self.name), number = (variant + 1).to_string());
        self.problem.voice.worded(&name).to_string()
    }
}

/// Names are plain text, but are cleaned as if they were HTML.
fn short(name: &str) -> String {
    name.replace('<', "‹").replace('>', "›").chars().take(LONGEST_NAME).collect()
}

/// Without the characters that XML cannot hold at all.
fn xml(text: &str) -> String {
    let is_barred = |c: char| (c < ' ' && !"\n\t".contains(c)) || "\u{fffe}\u{ffff}".contains(c);
    quick_xml::escape::partial_escape(text.replace(is_barred, " ")).into_owned()
}

//! Moodle XML: a category for each group, with a question for each variant.

use super::form::BOXES;
use super::key::Key;
use super::question::{Offer, Share};
use super::{Group, Question, Quiz, short, xml};
use crate::language::message;
use crate::problem::Image;
use crate::render::document::signature;
use crate::render::document::statement::choice_label;
use crate::render::format::text;
use crate::render::sink::Sink;
use base64::Engine;

/// A box is as wide as its longest answer. This one, which earns nothing, makes them all alike.
const PADDING: &str = "~%0%9999999999";
const LARGEST_SCALE: u8 = 60;

/// Those that Moodle's filter turns into icons, unless a site has changed the list.
const EMOTICONS: [&str; 31] = [
    ":-)", ":)", ":-D", ";-)", ":-/", "V-.", ":-P", ":-p", "B-)", "^-)", "8-)", ":o)", ":-(", ":(", "8-.",
    ":-I", ":-X", "8-o", "P-|", "8-[", "xx-P", "|-.", "}-]", "(h)", "(heart)", "(y)", "(Yes)", "(n)", "(No)",
    "(martin)", "( )",
];

/// Returns the file's length in bytes.
pub(super) fn write(quiz: &Quiz, out: &mut dyn Sink) -> usize {
    let mut length = 0;
    let mut put = |text: &str| {
        length += text.len();
        out.put(text.as_bytes());
    };
    put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    // Moodle would merge two sets that had one title.
    let file = quiz.source.rsplit_once('.').map_or(quiz.source, |(stem, _)| stem);
    let set = category(&format!("{} ({})", short(&text::plain_title(&quiz.set.title)), short(file)));
    for group in &quiz.groups {
        let path = xml(&format!("$course$/top/{set}/{}", category(&group.name_with_points())));
        put(&format!("<question type=\"category\"><category><text>{path}</text></category></question>\n"));
        for (variant, one) in group.questions.iter().enumerate() {
            put(&question(quiz, group, one, variant));
        }
    }
    put(&format!("</quiz>\n{}", signature::comment("moodle.xml", None)));
    length
}

/// The last character of each emoticon is spelt as `spell` says, which the filter does not look for.
fn without_emoticons(text: &str, spell: fn(char) -> String) -> String {
    let mut out = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        let could_end =
            matches!(character, ')' | '(' | 'D' | '/' | '.' | 'P' | 'p' | 'I' | 'X' | 'o' | '|' | '[' | ']');
        if could_end && EMOTICONS.iter().any(|emoticon| text[..=at].ends_with(emoticon)) {
            out += &spell(character);
        } else {
            out.push(character);
        }
    }
    out
}

fn plain(html: &str) -> String {
    without_emoticons(html, |last| format!("&#{};", u32::from(last)))
}

/// Two slashes stand for one, and must not touch the one that parts the names.
fn category(name: &str) -> String {
    let space = |is_needed: bool| if is_needed { " " } else { "" };
    [space(name.starts_with('/')), &name.replace('/', "//"), space(name.ends_with('/'))].concat()
}

fn question<'a>(quiz: &Quiz<'a>, group: &Group, question: &'a Question, variant: usize) -> String {
    let field = |name: &str, html: &str| {
        let (html, images) = quiz.illustrated(question, html, "@@PLUGINFILE@@");
        let file = |image: &&Image| {
            let bytes = base64::engine::general_purpose::STANDARD.encode(&image.bytes);
            format!(r#"<file name="{}" path="/" encoding="base64">{bytes}</file>"#, image.name)
        };
        format!(
            "<{name} format=\"html\"><text>{}</text>{}</{name}>\n",
            xml(&html),
            images.iter().map(file).collect::<String>()
        )
    };
    let mut out = format!(
        "<question type=\"{}\">\n<name><text>{}</text></name>\n<idnumber>{}</idnumber>\n",
        match group.offer(variant) {
            Some(Offer::Truth(_)) => "truefalse",
            Some(Offer::Choices { .. }) => "multichoice",
            None if group.is_written => "essay",
            None => "cloze",
        },
        xml(&group.question_name(variant)),
        quiz.id(Some(group), Some(variant)),
    );
    let scale = (!group.problem.subproblems.is_empty()).then(|| scale_to_whole_weights(question));
    let weight =
        |share: &Share| scale.map_or(1.0, |scale| (scale * weight_of_each_gap(share)).round().max(1.0));
    let mut text = quiz.text(group, variant, message!("quiz-decimal-mark"), plain, |key, share| {
        format!("{{{}:{}}}", weight(share), gap(key, question.places))
    });
    if !group.is_written && question.offer.is_none() {
        // Moodle sizes a box by its answers, so that three would not fit a phone.
        text += &format!(
            "<style>.{BOXES} input{{width:100%!important;min-width:0;box-sizing:border-box}}.{BOXES} .subquestion{{flex:1;min-width:0}}</style>"
        );
    }
    out += &field("questiontext", &text);
    out += &field("generalfeedback", &plain(&question.solution));
    if group.is_written || question.offer.is_some() {
        out += &format!("<defaultgrade>{}</defaultgrade>\n", group.points);
    }
    match &question.offer {
        Some(Offer::Truth(truth)) => {
            let answer = |own: bool| {
                format!(
                    "<answer fraction=\"{}\"><text>{own}</text></answer>\n",
                    if own == *truth { 100 } else { 0 }
                )
            };
            out.extend([true, false].map(answer));
        }
        Some(Offer::Choices { choices, takes_several }) => {
            out += &format!(
                "<single>{}</single><shuffleanswers>false</shuffleanswers><answernumbering>123</answernumbering>\n",
                !takes_several
            );
            for (html, is_right) in choices {
                let start = format!("<answer fraction=\"{}\"", fraction(choices, *is_right, *takes_several));
                out += &field("answer", &plain(html)).replacen("<answer", &start, 1);
            }
        }
        None => {}
    }
    if group.is_written {
        out += "<responseformat>editor</responseformat><responserequired>0</responserequired><attachments>-1</attachments>\n";
        out += &field("graderinfo", &plain(&question.key));
    }
    out + "</question>\n"
}

/// In per cent. Where several may be ticked, ticking all earns nothing. Moodle knows no share below a tenth.
fn fraction(choices: &[(String, bool)], is_right: bool, takes_several: bool) -> f64 {
    let alike = choices.iter().filter(|(_, other)| *other == is_right).count().min(10);
    let share = (1e7 / alike as f64).round() / 1e5;
    if is_right {
        share
    } else if takes_several {
        -share
    } else {
        0.0
    }
}

fn weight_of_each_gap(share: &Share) -> f64 {
    share.weight * if share.needs_teacher { 0.5 } else { 1.0 } / share.form.keys().count() as f64
}

/// Moodle takes only whole weights. The least factor that keeps the parts' points in proportion, or nearly so.
fn scale_to_whole_weights(question: &Question) -> f64 {
    let weights = question
        .shares
        .iter()
        .filter(|share| share.has_gaps())
        .map(weight_of_each_gap)
        .filter(|weight| *weight > 0.0);
    let least = weights.clone().fold(1.0, f64::min);
    let is_whole = |weight: f64| (weight - weight.round()).abs() < 1e-6;
    let factor = (1..LARGEST_SCALE)
        .map(f64::from)
        .find(|factor| weights.clone().all(|weight| is_whole(factor * weight / least)));
    factor.unwrap_or(LARGEST_SCALE.into()) / least
}

/// Without its braces and its weight.
fn gap(key: &Key, places: usize) -> String {
    match key {
        // NUMERICAL reads only the start of what is typed: to it, 1/2 is 1.
        Key::Number(number) if number.is_exact() => {
            format!("SHORTANSWER:={}{PADDING}", number.spellings(places, true).join("~="))
        }
        Key::Number(number) => format!("NUMERICAL:={}{PADDING}", number.range(places).join(":")),
        Key::Word(word) => format!("SHORTANSWER:={}{PADDING}", inside(word).replace('*', r"\*")),
        Key::Numbered(count, right) => {
            gap(&Key::Choice((0..*count).map(choice_label).collect(), *right), places)
        }
        Key::Choice(options, right) => {
            let option = |(k, option): (usize, &String)| {
                format!("%{}%{}", if k == *right { 100 } else { 0 }, inside(option))
            };
            format!("MULTICHOICE:{}", options.iter().enumerate().map(option).collect::<Vec<_>>().join("~"))
        }
    }
}

/// A tilde cannot be escaped, and an entity would be decoded, so those become signs that look the same.
fn inside(words: &str) -> String {
    // No numeric entity may stand here, so a word joiner parts an emoticon.
    without_emoticons(&short(words), |last| format!("\u{2060}{last}"))
        .replace('}', r"\}")
        .replace('#', r"\#")
        .replace('~', "∼")
        .replace('&', "＆")
}

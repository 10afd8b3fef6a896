//! Moodle XML: a category for each group, with cloze or essay questions.

use super::key::Key;
use super::question::BOXES;
use super::{Group, Question, Quiz, short, xml};
use crate::language::message;
use crate::problem::Image;
use crate::render::document::signature;
use crate::render::format::text;
use crate::render::sink::Sink;
use base64::Engine;

/// A box is as wide as its longest answer. This one, which earns nothing, makes them all alike.
const PADDING: &str = "~%0%9999999999";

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
        if group.is_written { "essay" } else { "cloze" },
        xml(&group.question_name(variant)),
        quiz.id(Some(group), Some(variant)),
    );
    let mut text =
        quiz.text(group, question, message!("quiz-decimal-mark"), plain, |key| gap(key, question.places));
    if !group.is_written {
        // Moodle sizes a box by its answers, so that three would not fit a phone.
        text += &format!(
            "<style>.{BOXES} input{{width:100%!important;min-width:0;box-sizing:border-box}}.{BOXES} .subquestion{{flex:1;min-width:0}}</style>"
        );
    }
    out += &field("questiontext", &text);
    out += &field("generalfeedback", &plain(&question.solution));
    if group.is_written {
        out += &format!("<defaultgrade>{}</defaultgrade>\n", group.points);
        out += "<responseformat>editor</responseformat><responserequired>0</responserequired><attachments>-1</attachments>\n";
        out += &field("graderinfo", &plain(&question.answer));
    }
    out + "</question>\n"
}

fn gap(key: &Key, places: usize) -> String {
    match key {
        // NUMERICAL reads only the start of what is typed: to it, 1/2 is 1.
        Key::Number(number) if number.is_exact() => {
            format!("{{1:SHORTANSWER:={}{PADDING}}}", number.spellings(places, true).join("~="))
        }
        Key::Number(number) => format!("{{1:NUMERICAL:={}{PADDING}}}", number.range(places).join(":")),
        Key::Word(word) => format!("{{1:SHORTANSWER:={}{PADDING}}}", inside(word).replace('*', r"\*")),
        Key::Choice(options, right) => {
            let option = |(k, option): (usize, &String)| {
                format!("%{}%{}", if k == *right { 100 } else { 0 }, inside(option))
            };
            format!(
                "{{1:MULTICHOICE:{}}}",
                options.iter().enumerate().map(option).collect::<Vec<_>>().join("~")
            )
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

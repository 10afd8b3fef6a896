//! The fixed words that templates and the script take from the catalogue.

use super::templates::object;
use crate::language::{Message, Voice, message};
use crate::render::format::syntax::Syntax;
use serde_json::json;
use tera::Value;

const MOST_SEARCH_RESULTS: usize = 100;

fn variable(syntax: &dyn Syntax, words: Vec<(&'static str, Message)>, voice: &Voice) -> Value {
    // Plain text, since some stand in attributes.
    object(words.into_iter().map(|(name, message)| (name, syntax.text(&voice.worded(&message)).into())))
}

fn of_any_page() -> [(&'static str, Message); 3] {
    [
        ("breadcrumbs", message!("breadcrumbs")),
        ("search", message!("search")),
        ("search_site", message!("search-site")),
    ]
}

/// The variable `words` of a sheet.
pub(in crate::render) fn of_sheet(syntax: &dyn Syntax, voice: &Voice) -> Value {
    let own = [
        ("marking_table", message!("marking-table")),
        ("name", message!("student-name")),
        ("hint", message!("hint")),
        ("hint_lead", message!("hint-lead")),
        ("contents", message!("contents")),
        ("sheets", message!("sheets-and-formats")),
        ("copy_latex", message!("copy-latex")),
        ("copy_text", message!("copy-text")),
    ];
    variable(syntax, own.into_iter().chain(of_any_page()).collect(), voice)
}

/// Such as "page 2" and "page 2 of 3", with the format's own counters.
pub(in crate::render) fn of_pages(syntax: &dyn Syntax, voice: &Voice) -> [Value; 2] {
    const HOLES: [char; 2] = ['\0', '\u{1f}'];
    let [page, count] = HOLES.map(String::from);
    let piece = |piece: &str| match HOLES.iter().position(|hole| piece.ends_with(*hole)) {
        Some(hole) => syntax.text(&piece[..piece.len() - 1]) + syntax.page_counters()[hole],
        None => syntax.text(piece),
    };
    [message!("page-number", page = page.clone()), message!("page-of", page, count)]
        .map(|message| voice.worded(&message).split_inclusive(HOLES).map(piece).collect::<String>().into())
}

/// The variable `words` of the site's own pages.
pub(in crate::render) fn of_site(syntax: &dyn Syntax, voice: &Voice) -> Value {
    let own = [
        ("search_prompt", message!("search-prompt")),
        ("sets", message!("problem-sets")),
        ("variants", message!("variants")),
        ("by_method", message!("by-method")),
        ("by_tag", message!("by-tag")),
        ("examples", message!("examples")),
    ];
    variable(syntax, own.into_iter().chain(of_any_page()).collect(), voice)
}

/// A statement that gives the script its words, unless an earlier one has.
pub(in crate::render) fn of_script(voice: &Voice) -> String {
    // The count is known only in the browser. Plural rules repeat with each hundred, so two hundred counts show them all.
    let mut forms: Vec<String> = Vec::new();
    let form_of = |count: usize| {
        let sentence = voice.worded(&match count {
            ..=MOST_SEARCH_RESULTS => message!("search-found", count),
            _ => message!("search-found-many", count, shown = MOST_SEARCH_RESULTS),
        });
        let form = sentence.replace(&count.to_string(), "{count}");
        forms.iter().position(|known| *known == form).unwrap_or_else(|| {
            forms.push(form);
            forms.len() - 1
        })
    };
    let form_of_count: Vec<usize> = (0..=MOST_SEARCH_RESULTS + 100).map(form_of).collect();
    let words = json!({
        "copied": *voice.worded(&message!("copied")),
        "toCopy": *voice.worded(&message!("to-copy")),
        "firstStep": *voice.worded(&message!("show-first-step")),
        "nextStep": *voice.worded(&message!("show-next-step")),
        "allSteps": *voice.worded(&message!("show-all-steps")),
        "mostResults": MOST_SEARCH_RESULTS,
        "found": forms,
        "formOfCount": form_of_count,
    });
    format!("window.eigensheetWords ??= {};\n", words.to_string().replace('<', r"\u003c"))
}

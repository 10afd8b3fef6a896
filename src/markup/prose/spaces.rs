//! LaTeX's lengths in a text: the skips that are passed over, and the blanks that are left to fill in.

use crate::markup::scan::{self, is_among};

const FILLS: &str = "hrulefill dotfill fillin";
/// In millimetres: for a blank of no stated length, and the most that fits a line.
const USUAL_BLANK: f32 = 30.0;
pub(super) const WIDEST_BLANK: f32 = 150.0;

/// The length that `\vskip` takes without braces, with any stretch, and the rest of the text.
pub(super) fn after_glue(text: &str) -> Option<&str> {
    fn after_length(text: &str) -> Option<&str> {
        let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || " .,+-=".contains(c));
        match scan::command(unit) {
            Some((name, rest))
                if name.ends_with("skip") || name.ends_with("amount") || name.ends_with("width") =>
            {
                Some(rest)
            }
            _ => ["fill", "fil", "em", "ex", "pt", "mm", "cm", "in"]
                .iter()
                .find_map(|name| unit.strip_prefix(name)),
        }
    }
    let stretch =
        |rest, word: &&str| str::trim_start(rest).strip_prefix(*word).and_then(after_length).unwrap_or(rest);
    Some(["plus", "minus"].iter().fold(after_length(text)?, stretch))
}

/// In millimetres. A share of the line counts as one of the widest blank.
fn blank_length(length: &str) -> f32 {
    let share = length.split_once('\\').filter(|(_, name)| name.trim().ends_with("width"));
    let share = share.map(|(share, _)| share.trim().parse().unwrap_or(1.0) * WIDEST_BLANK);
    share.or(scan::length(length).map(|ems| ems / 0.285)).unwrap_or(USUAL_BLANK)
}

/// A line to write on, however it was typed, and the rest of the text.
pub(super) fn blank<'a>(name: &str, rest: &'a str) -> Option<(f32, &'a str)> {
    match name {
        "rule" => {
            let (width, rest) = scan::group(scan::without_option(rest))?;
            Some((blank_length(width), scan::group(rest)?.1))
        }
        "makebox" => {
            let (width, rest) = scan::option(rest)?;
            let (inside, rest) = scan::group(scan::without_option(rest))?;
            is_among(FILLS, inside.trim().strip_prefix('\\')?).then(|| (blank_length(width), rest))
        }
        "underline" | "uline" => {
            let (inside, rest) = scan::group(rest)?;
            let length = match scan::command(inside.trim()) {
                Some(("hspace", length)) => scan::group(scan::without_star(length))
                    .filter(|(_, more)| more.is_empty())
                    .map(|(length, _)| blank_length(length)),
                Some(("hskip", length)) if after_glue(length) == Some("") => Some(blank_length(length)),
                Some(("phantom" | "hphantom", text)) => Some(2.0 * text.len() as f32),
                _ => {
                    let spaces = [
                        (r"\qquad", 7.0),
                        (r"\quad", 3.5),
                        (r"\hfill", USUAL_BLANK),
                        (r"\ ", 1.2),
                        ("~", 1.2),
                        (" ", 0.0),
                    ];
                    let is_empty = spaces
                        .iter()
                        .fold(inside.to_owned(), |text, (space, _)| text.replace(space, ""))
                        .is_empty();
                    is_empty.then(|| {
                        spaces.iter().map(|(space, width)| inside.matches(space).count() as f32 * width).sum()
                    })
                }
            };
            Some((length?, rest))
        }
        _ => is_among(FILLS, name).then(|| (USUAL_BLANK, scan::without_option(rest))),
    }
}

//! Removes what other programs print around a matrix.

use super::Refusal;

pub(super) const COLUMN_HELP: &str = "write the matrix row by row, as in `[[1, 2], [3, 4]]`";

/// LaTeX that only spaces or sizes things, and other spellings of what the tokens know.
const REPLACEMENTS: [(&str, &str); 24] = [
    (r"\\", "\u{1}"),
    (r"\left.", ""),
    (r"\right.", ""),
    (r"\left", ""),
    (r"\right", ""),
    (r"\hline", ""),
    (r"\displaystyle", ""),
    (r"\phantom{-}", ""),
    (r"\hphantom{-}", ""),
    (r"\quad", ""),
    (r"\cdot", "*"),
    (r"\cr", "\u{1}"),
    (r"\[", ""),
    (r"\]", ""),
    (r"\(", ""),
    (r"\)", ""),
    (r"\,", " "),
    (r"\;", " "),
    (r"\!", ""),
    (r"\ ", " "),
    ("{,}", ","),
    ("*^", "e"),
    ("//", "/"),
    ("\u{1}", r"\\"),
];

/// ASCII for Unicode's minus signs, spaces, slashes and bracket pieces.
pub(super) fn plain_characters(text: &str) -> String {
    let plain = |c: char| match c {
        '\u{2010}'..='\u{2015}' | '−' | '﹣' => Some('-'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xfee0),
        '⁄' | '∕' => Some('/'),
        '⎡' | '⎢' | '⎣' | '⎛' | '⎜' | '⎝' => Some('['),
        '⎤' | '⎥' | '⎦' | '⎞' | '⎟' | '⎠' => Some(']'),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\t' | '\n' => Some(c),
        _ => Some(if c.is_whitespace() { ' ' } else { c }),
    };
    let mut text: String = text.chars().filter_map(plain).collect();
    if text.contains(['\\', '{', '^', '/']) {
        text = REPLACEMENTS.iter().fold(text, |text, (from, to)| text.replace(from, to));
        text = text.split('/').map(|part| part.trim_matches(' ')).collect::<Vec<_>>().join("/");
    }
    text
}

pub(super) fn without_surroundings(text: &str) -> Result<String, Refusal> {
    // MATLAB continues a line with three points.
    let text = plain_characters(text).replace(" ...\n", " ");
    let text = text.lines().map(without_comment).collect::<Vec<_>>().join("\n");
    let text = without_assignment(text.trim_matches([' ', '\n']).trim_matches('$'));
    let (mut lines, mut labelled) = (Vec::new(), false);
    for line in text.lines() {
        let content = line.trim();
        if content.starts_with("Column") || (labelled && content.starts_with("[,")) {
            return Err(Refusal::new(
                "the matrix was printed in several blocks of columns",
                "print it in a wider window, and paste it again",
            ));
        }
        // Excel's `sep=;`, a size such as `2×2 Matrix{Int64}:`, and R's `[,1] [,2]` and `[1,]`.
        let is_heading = lines.iter().all(|line: &&str| line.trim().is_empty())
            && (content.starts_with("sep=") || is_size(content));
        if content.starts_with("[,") {
            labelled = true;
        } else if !is_heading {
            lines.push(
                content
                    .split_once(",]")
                    .filter(|(label, _)| is_row_label(label, content))
                    .map_or(line, |(_, rest)| rest),
            );
        }
    }
    let text = lines.join("\n");
    if text.contains('|') && !text.contains(['<', '\\']) {
        return Err(Refusal::new(
            "`|` is not read",
            "separate the entries by spaces or commas, and remove any rules",
        ));
    }
    if text.contains('<') {
        return Err(Refusal::new(
            "`<` and `|` are not read, because Maple uses them to list columns",
            COLUMN_HELP,
        ));
    }
    // NumPy's `, dtype=float32)`.
    Ok(match text.split_once("dtype").and_then(|(before, after)| Some((before, after.split_once(')')?.1))) {
        Some((before, after)) => format!("{}){after}", before.trim_end().trim_end_matches(',')),
        None => text,
    })
}

fn without_comment(line: &str) -> &str {
    [" % ", " # "].iter().fold(line, |line, mark| {
        if line.starts_with(&mark[1..]) { "" } else { line.split(mark).next().unwrap_or(line) }
    })
}

fn is_size(line: &str) -> bool {
    let (size, rest) = line.split_once(' ').unwrap_or((line, ":"));
    rest.ends_with(':')
        && size.split_once('×').is_some_and(|(rows, columns)| rows == columns && rows.parse::<u8>().is_ok())
}

fn is_row_label(label: &str, line: &str) -> bool {
    label.trim_start().strip_prefix('[').is_some_and(|number| number.parse::<u8>().is_ok())
        && !line.ends_with([']', ','])
}

/// Drops a prompt and `A =`, `A <-`, `A :=` or `A:`.
fn without_assignment(text: &str) -> &str {
    let text = [">>>", ">>", "julia>", "sage:", ">"]
        .iter()
        .find_map(|prompt| text.strip_prefix(prompt))
        .unwrap_or(text);
    let is_name = |name: &str| {
        let name = name.trim();
        name != "sep"
            && name.starts_with(|c: char| c.is_alphabetic() || c == '\\')
            && name.chars().all(|c| c.is_alphanumeric() || r"\_{}.".contains(c))
    };
    [":=", "<-", "=", ":"]
        .iter()
        .find_map(|sign| text.split_once(sign).filter(|(name, _)| is_name(name)))
        .map_or(text, |(_, rest)| rest)
}

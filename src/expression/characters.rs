//! The many ways to type one sign.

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
pub(crate) fn plain_characters(text: &str) -> String {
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

//! The pieces that LaTeX is made of. Each function takes one off the start of a text, and returns it with the rest.

/// The letters after a backslash, or else the one character after it.
pub(super) fn command(text: &str) -> Option<(&str, &str)> {
    let rest = text.strip_prefix('\\')?;
    let letters = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
    Some(rest.split_at(rest.ceil_char_boundary(letters.max(1))))
}

/// The names of all commands in the text.
pub(super) fn commands(text: &str) -> impl Iterator<Item = &str> {
    text.match_indices('\\').filter_map(|(at, _)| command(&text[at..])).map(|(name, _)| name)
}

/// A command, or one character.
pub(super) fn token(text: &str) -> (&str, &str) {
    let rest = command(text).map_or_else(|| &text[text.ceil_char_boundary(1)..], |(_, rest)| rest);
    text.split_at(text.len() - rest.len())
}

/// What stands before the first `end` that is neither escaped nor inside braces.
pub(super) fn until<'a>(text: &'a str, end: &str) -> Option<(&'a str, &'a str)> {
    let (mut rest, mut depth) = (text, 0usize);
    while depth > 0 || !rest.starts_with(end) {
        let (next, after) = token(rest);
        match next {
            "" => return None,
            "{" => depth += 1,
            "}" => depth = depth.checked_sub(1)?,
            _ => {}
        }
        rest = after;
    }
    Some((&text[..text.len() - rest.len()], &rest[end.len()..]))
}

/// `{…}`, without its braces.
pub(super) fn group(text: &str) -> Option<(&str, &str)> {
    until(text.trim_start().strip_prefix('{')?, "}")
}

/// `[…]`, without its brackets.
pub(super) fn option(text: &str) -> Option<(&str, &str)> {
    until(text.trim_start_matches(' ').strip_prefix('[')?, "]")
}

pub(super) fn without_option(text: &str) -> &str {
    option(text).map_or(text, |(_, rest)| rest)
}

pub(super) fn without_star(text: &str) -> &str {
    text.strip_prefix('*').unwrap_or(text)
}

/// A group, or else one token.
pub(super) fn argument(text: &str) -> Option<(&str, &str)> {
    group(text)
        .or_else(|| Some(token(text.trim_start())).filter(|(token, _)| !["", "{", "}", "$"].contains(token)))
}

/// The body of the environment that has just begun.
pub(super) fn environment<'a>(text: &'a str, name: &str) -> Option<(&'a str, &'a str)> {
    let mut depth = 0usize;
    for (at, _) in text.match_indices('\\') {
        let Some((boundary @ ("begin" | "end"), rest)) = command(&text[at..]) else { continue };
        let Some(rest) =
            rest.trim_start().strip_prefix('{').and_then(|rest| rest.strip_prefix(name)?.strip_prefix('}'))
        else {
            continue;
        };
        match (boundary, depth) {
            ("begin", _) => depth += 1,
            (_, 0) => return Some((&text[..at], rest)),
            _ => depth -= 1,
        }
    }
    None
}

/// The parts between the separators that stand in no group and no environment.
pub(super) fn split<'a>(text: &'a str, separators: &[&str]) -> Vec<&'a str> {
    let (mut parts, mut start, mut rest, mut depth) = (Vec::new(), 0, text, 0usize);
    while !rest.is_empty() {
        let (next, after) = token(rest);
        match next {
            "{" | r"\begin" => depth += 1,
            "}" | r"\end" => depth = depth.saturating_sub(1),
            _ if depth == 0 && separators.contains(&next) => {
                parts.push(&text[start..text.len() - rest.len()]);
                start = text.len() - after.len();
            }
            _ => {}
        }
        rest = after;
    }
    parts.push(&text[start..]);
    parts
}

/// A length such as `3mm`, in ems of ten points.
pub(super) fn length(text: &str) -> Option<f32> {
    const UNITS: [(&str, f32); 8] = [
        ("em", 1.0),
        ("ex", 0.43),
        ("pt", 0.1),
        ("px", 0.075),
        ("mu", 1.0 / 18.0),
        ("mm", 0.285),
        ("cm", 2.85),
        ("in", 7.23),
    ];
    let in_unit =
        |(unit, ems): (&str, f32)| Some(text.trim().strip_suffix(unit)?.trim().parse::<f32>().ok()? * ems);
    UNITS.into_iter().find_map(in_unit).filter(|ems| ems.is_finite())
}

/// What follows the `\\` that ends a line, and whether that asked for extra space.
pub(super) fn after_line_end(text: &str) -> (&str, bool) {
    let text = without_star(text);
    let gap = option(text).and_then(|(gap, rest)| Some((length(gap)?, rest)));
    gap.map_or((text, false), |(ems, rest)| (rest, ems > 0.0))
}

/// Each word of a list, with the word after it.
pub(super) fn pairs(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut words = list.split_ascii_whitespace();
    std::iter::from_fn(move || words.next().zip(words.next()))
}

pub(super) fn is_among(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known == word)
}

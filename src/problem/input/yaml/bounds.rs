//! A rough count before parsing. serde_yaml scans a whole document before we see any of it, in time
//! that grows as the square of the nesting, so the exact limits would come too late.

use crate::problem::limits;

/// Far above the exact limit, since a bracket in prose is counted too.
const DEEPEST: usize = 200;

/// The position at which a limit is certainly passed, with what passes it and the limit.
pub(super) fn first_excess(text: &str) -> Option<(usize, &'static str, usize)> {
    let (mut depth, mut values, mut start) = (0usize, 0, 0);
    for line in text.split_inclusive('\n') {
        let content = line.trim_start_matches([' ', '-', '?']);
        let dashes = line[..line.len() - content.len()].matches(['-', '?']).count();
        // A list item cannot stand inside brackets, so any that are open were only words.
        if line.split_whitespace().next() == Some("-") {
            depth = 0;
        }
        let (mut quote, mut previous) = (None, b' ');
        for (at, byte) in content.bytes().enumerate() {
            match (quote, byte) {
                (Some(open), _) if byte == open && previous != b'\\' => quote = None,
                (Some(_), _) => {}
                (None, b'"' | b'\'') if b" [{,".contains(&previous) => quote = Some(byte),
                (None, b'#') if previous == b' ' => break,
                (None, b'[' | b'{') if depth > 0 || could_start_value(&content[..at]) => depth += 1,
                (None, b']' | b'}') => depth = depth.saturating_sub(1),
                (None, b',' | b':') => values += 1,
                _ => {}
            }
            if depth > DEEPEST {
                return Some((start + line.len() - content.len() + at, "the nesting", limits::NESTING));
            }
            previous = byte;
        }
        values += dashes;
        if dashes > DEEPEST && line.contains(' ') {
            return Some((start, "the nesting", limits::NESTING));
        }
        if values > limits::VALUES {
            return Some((start, "the number of values", limits::VALUES));
        }
        start += line.len();
    }
    None
}

/// After other words, a bracket is part of a text.
fn could_start_value(before: &str) -> bool {
    if before.ends_with(|c: char| !c.is_whitespace()) {
        return false;
    }
    let last = before.split_whitespace().next_back().unwrap_or_default();
    last.is_empty() || last.ends_with([':', '-', '?']) || last.starts_with(['&', '!'])
}

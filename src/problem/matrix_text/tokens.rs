//! Cuts a text into entries, separators and brackets.

use super::glue;
use super::token::{COLUMN_HELP, Token};
use crate::diagnostic::excerpt;
use crate::expression::Refusal;
use crate::problem::limits;

/// Functions whose arguments are rows, and the rings that Sage names before them.
const CONSTRUCTORS: [&str; 14] = [
    "complex128",
    "float64",
    "int",
    "int64",
    "array",
    "asarray",
    "matrix",
    "mat",
    "immutablematrix",
    "mutabledensematrix",
    "matrixform",
    "tensor",
    "rbind",
    "vcat",
];
const COLUMN_CONSTRUCTORS: [&str; 6] = ["c", "cbind", "hcat", "column_matrix", "column_stack", "transpose"];
const SPECIAL_MATRICES: [&str; 7] = ["eye", "identity", "zeros", "ones", "diag", "magic", "hilb"];
pub(super) const RINGS: [&str; 9] = ["QQ,", "ZZ,", "RR,", "RDF,", "CC,", "CDF,", "SR,", "QQbar,", "AA,"];

pub(super) fn split(text: &str) -> Result<Vec<Token>, Refusal> {
    let plain = cut(text, false)?;
    if glue::is_needed(&plain) { cut(text, true) } else { Ok(plain) }
}

fn cut(text: &str, has_expressions: bool) -> Result<Vec<Token>, Refusal> {
    let (mut tokens, mut rest) = (Vec::new(), text);
    let rows_named = text.contains("rbind");
    while let Some(first) = rest.chars().next() {
        let (token, after) = match punctuation(first) {
            Some(token) => (Some(token), &rest[1..]),
            None => word(rest, rows_named)?,
        };
        if !(has_expressions && first == ')' && glue::close_round(&mut tokens)) {
            tokens.extend(token.filter(|token| *token != Token::Space || tokens.last() != Some(token)));
        }
        if has_expressions {
            glue::join_last(&mut tokens);
        }
        rest = after;
        if tokens.len() > limits::VALUES {
            return Err(Refusal::new("the matrix is far past the limit of order 64", "use a smaller matrix"));
        }
    }
    Ok(tokens)
}

fn punctuation(character: char) -> Option<Token> {
    Some(match character {
        ' ' | '~' => Token::Space,
        '\t' => Token::Tab,
        ',' => Token::Comma,
        ';' => Token::Semicolon,
        '\n' => Token::Newline,
        '&' => Token::CellEnd,
        '[' | '(' | '{' => Token::Open,
        ']' | ')' | '}' => Token::Close,
        '*' => Token::Times,
        _ => return None,
    })
}

/// What follows the bracketed group at the start of the text, if there is one.
pub(super) fn after_group(text: &str, open: char, close: char) -> Option<&str> {
    let mut depth = 0;
    let closes = |c: char| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    };
    text.starts_with(open).then(|| text.split_once(closes).map_or("", |(_, rest)| rest))
}

fn word(text: &str, rows_named: bool) -> Result<(Option<Token>, &str), Refusal> {
    if let Some(rest) = text.strip_prefix(r"\\") {
        return Ok((Some(Token::RowEnd), after_group(rest, '[', ']').unwrap_or(rest)));
    }
    if let Some(name) = text.strip_prefix(r"\begin") {
        let rest = after_group(name, '{', '}').unwrap_or(name);
        let rest = if name.contains("*}") { after_group(rest, '[', ']').unwrap_or(rest) } else { rest };
        let columns = name.starts_with("{array}").then(|| after_group(rest.trim_start(), '{', '}')).flatten();
        return Ok((Some(Token::Open), columns.unwrap_or(rest)));
    }
    if let Some(name) = text.strip_prefix(r"\end") {
        return Ok((Some(Token::Close), after_group(name, '{', '}').unwrap_or(name)));
    }
    if let Some((quoted, rest)) = text.strip_prefix('"').and_then(|inside| inside.split_once('"')) {
        return Ok((Some(Token::Entry(quoted.trim().to_owned())), rest));
    }
    // Julia prints a structural zero as a dot.
    if let Some(rest) = text.strip_prefix('⋅').filter(|rest| rest.is_empty() || rest.starts_with([' ', '\n']))
    {
        return Ok((Some(Token::Entry("0".to_owned())), rest));
    }
    if let Some(rest) = RINGS.iter().find_map(|ring| text.strip_prefix(ring)) {
        return Ok((None, rest));
    }
    let mut rest = after_plain_run(&text[text.ceil_char_boundary(1)..]);
    let name = text[..text.len() - rest.len()].rsplit('.').next().unwrap_or_default().to_lowercase();
    if rest.starts_with(['(', '[']) && (CONSTRUCTORS.contains(&name.as_str()) || (name == "c" && rows_named))
    {
        return Ok((None, rest));
    }
    if rest.starts_with(['(', '[']) && COLUMN_CONSTRUCTORS.contains(&name.as_str()) {
        return Err(Refusal::new(
            format!("`{}(…)` is not read, because it can list the entries by columns", excerpt(&name)),
            COLUMN_HELP,
        ));
    }
    let is_root = name.ends_with("sqrt");
    if rest.starts_with('(')
        && !is_root
        && !is_factor(&name)
        && (SPECIAL_MATRICES.contains(&name.as_str()) || rest[1..].trim_start().starts_with('['))
        && name.contains(char::is_alphabetic)
    {
        return Err(Refusal::new(format!("the function `{}` is not read", excerpt(&name)), COLUMN_HELP));
    }
    // A command or a function keeps its arguments: `\frac{1}{2}`, `Rational(1, 2)`, `sqrt(2)`.
    while name.contains(|c: char| c.is_alphabetic() || c == '^')
        && let Some(after) = after_group(rest, '{', '}')
            .or_else(|| after_group(rest, '(', ')'))
            .or_else(|| after_group(rest, '[', ']').filter(|_| is_root))
        && !holds_rows(&rest[..rest.len() - after.len()])
    {
        rest = after_plain_run(after);
    }
    Ok((Some(Token::Entry(text[..text.len() - rest.len()].to_owned())), rest))
}

/// Such as `i` or `1/√2`, and not the name of a function.
fn is_factor(name: &str) -> bool {
    name.chars().count() == 1 || !name.starts_with(char::is_alphabetic)
}

/// Then what stands before the group is a factor, and no function.
fn holds_rows(group: &str) -> bool {
    group.contains([';', '&', '\n']) || group.contains(r"\begin") || group[1..].trim_start().starts_with('[')
}

fn ends_a_word(rest: &str) -> bool {
    rest.starts_with(|c| punctuation(c).is_some())
        || [r"\\", r"\begin", r"\end"].iter().any(|stop| rest.starts_with(stop))
}

fn after_plain_run(text: &str) -> &str {
    text.char_indices().map(|(at, _)| &text[at..]).find(|rest| ends_a_word(rest)).unwrap_or("")
}

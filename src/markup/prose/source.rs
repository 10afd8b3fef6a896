//! What is done to an author's text once, when it is read: comments go, TeX's quotation marks become real ones,
//! and macros are written out.

use super::code::{Code, paragraph};
use crate::diagnostic::excerpt;
use crate::markup::scan::{self, is_among};
use crate::markup::{Fault, Macros, variable};

const VARIABLE: &str = "var";

/// Beside these words, `%` is the sign for per cent.
const BEFORE_PERCENT: &str = "in as the a what which or and en em of";
const AFTER_PERCENT: &str = "of more less per and or sign each de des du der von di da do";

/// `variables` gains what each `\var` holds. Without it, the text is not a problem's, and has none.
pub(crate) fn prepared(
    text: &str,
    macros: &Macros,
    variables: Option<&mut Vec<String>>,
    faults: &mut Vec<Fault>,
) -> String {
    let variables = variables.filter(|_| !macros.defines(VARIABLE));
    let (text, code) = tidied(text, variables.is_some(), Some(faults));
    marked(expanded(text, &code, macros, faults).trim(), variables, faults)
}

/// A title has no comments.
pub(crate) fn prepared_title(
    text: &str,
    macros: &Macros,
    variables: Option<&mut Vec<String>>,
    faults: &mut Vec<Fault>,
) -> String {
    marked(&expanded(tidied(text, false, None).0, &[], macros, faults), variables, faults)
}

/// With a mark in place of each `\var{…}` outside code.
fn marked(text: &str, variables: Option<&mut Vec<String>>, faults: &mut Vec<Fault>) -> String {
    if text.contains(variable::is_mark) {
        faults.push(Fault::new("", "the text holds a private-use character that no font has", "remove it"));
    }
    let Some(variables) = variables.filter(|_| text.contains(r"\var")) else { return text.to_owned() };
    let (code, mut out, mut rest) = (Code::of(text), String::with_capacity(text.len()), text);
    while !rest.is_empty() {
        let kept = code.at(text, text.len() - rest.len()).or_else(|| verbatim(rest));
        if let Some((inside, after)) = variable_at(rest).filter(|_| kept.is_none()) {
            let Some(mark) = variable::mark(variables.len()) else {
                let message = format!(r"a problem is limited to {} uses of `\var`", variable::MOST);
                faults.push(Fault::new(r"\var", message, "split the problem"));
                return out;
            };
            out.push(mark);
            variables.push(inside.to_owned());
            rest = after;
            continue;
        }
        if kept.is_none() && rest.starts_with(r"\var{") {
            faults.push(Fault::new(r"\var{", r"the brace of this `\var` is not closed", "close it"));
            return out;
        }
        let piece;
        (piece, rest) = rest.split_at(kept.unwrap_or_else(|| scan::token(rest).0.len()));
        out.push_str(piece);
    }
    out
}

/// What the `\var` that starts the text holds, and the rest of the text.
fn variable_at(text: &str) -> Option<(&str, &str)> {
    scan::command(text).filter(|(name, _)| *name == VARIABLE).and_then(|(_, rest)| scan::group(rest))
}

/// But for spaces, and the end of a formula.
fn ends_in_variable(text: &str) -> bool {
    let line = text.trim_end_matches([' ', '\t', '\u{a0}', '\u{202f}', '$']);
    let near = &line[line.floor_char_boundary(line.len().saturating_sub(1000))..];
    near.ends_with('}')
        && near
            .rfind(r"\var")
            .and_then(|at| variable_at(&near[at..]))
            .is_some_and(|(_, rest)| rest.is_empty())
}

fn expanded(
    text: String,
    code: &[std::ops::Range<usize>],
    macros: &Macros,
    faults: &mut Vec<Fault>,
) -> String {
    let is_code = |at: usize| {
        code.get(code.partition_point(|code| code.end <= at)).is_some_and(|code| code.start <= at)
    };
    macros.expanded(&text, is_code).map_err(|fault| faults.push(fault)).unwrap_or_default()
}

/// The text, and where its code now is. Comments are looked for only if there is somewhere to report them.
fn tidied(
    text: &str,
    has_variables: bool,
    mut faults: Option<&mut Vec<Fault>>,
) -> (String, Vec<std::ops::Range<usize>>) {
    let (code, mut out, mut kept, mut at) =
        (Code::of(text), String::with_capacity(text.len()), Vec::new(), 0);
    // Where the quotations that are open end, how long their closing marks are, and what replaces those.
    let mut closings: Vec<(usize, usize, char)> = Vec::new();
    while at < text.len() {
        let rest = &text[at..];
        closings.retain(|(closing, ..)| *closing >= at);
        if let Some((_, length, mark)) = closings.pop_if(|(closing, ..)| *closing == at) {
            out.push(mark);
            at += length;
        } else if let Some((formula, length)) = other_formula(text, at, &code) {
            out.push_str(&formula);
            at += length;
        } else if let Some((ticks, closing, length)) =
            quotation(&text[..at], rest).filter(|_| !code.is_in_block(at))
        {
            out.push(['‘', '“'][ticks - 1]);
            closings.push((at + closing, length, ['’', '”'][ticks - 1]));
            at += ticks;
        } else if let Some(length) = code.at(text, at).or_else(|| verbatim(rest)) {
            kept.push(out.len()..out.len() + length);
            out.push_str(&rest[..length]);
            at += length;
        } else if has_variables && rest.starts_with('%') && ends_in_variable(&text[..at]) {
            out.push_str(r"\%");
            at += 1;
        } else if let Some(length) = faults.as_mut().and_then(|faults| comment(&text[..at], rest, faults)) {
            out.truncate(out.trim_end_matches([' ', '\t']).len());
            // A comment on a line of its own does not end the paragraph.
            at += length + usize::from((out.is_empty() || out.ends_with('\n')) && length < rest.len());
        } else {
            let token = scan::token(rest).0;
            out.push_str(token);
            at += token.len();
        }
    }
    (out, kept)
}

/// A formula in GitHub's delimiters, or with every backslash doubled: the same in LaTeX's, and its length.
fn other_formula(text: &str, at: usize, code: &Code) -> Option<(String, usize)> {
    let delimiters =
        [("$`", "`$", false), ("```math\n", "```", true), (r"\\(", r"\\)", false), (r"\\[", r"\\]", true)];
    let (open, close, is_display) = delimiters.into_iter().find(|(open, ..)| text[at..].starts_with(open))?;
    let is_fence = open.starts_with('`');
    if code.is_in_block(at) && (!is_fence || at > 0 && code.is_in_block(at - 1)) {
        return None;
    }
    let inside = &text[at + open.len()..text.floor_char_boundary(at + 10_000)];
    let (latex, _) = if is_fence { inside } else { paragraph(inside) }.split_once(close)?;
    // `\\[2mm]` ends a line.
    let is_line_end =
        is_display && latex.split_once(']').is_some_and(|(length, _)| scan::length(length).is_some());
    let is_doubled = open.starts_with('\\') && !latex.replace(r"\\", "").contains('\\');
    let single = if is_doubled { latex.replace(r"\\", r"\") } else { latex.to_owned() };
    let formula = if is_display { format!(r"\[{}\]", single.trim()) } else { format!(r"\({single}\)") };
    (!is_line_end && !latex.contains('`')).then_some((formula, open.len() + latex.len() + close.len()))
}

fn verbatim(text: &str) -> Option<usize> {
    let rest = match scan::command(text)? {
        ("verb", rest) => super::vocabulary::verb(rest)?.1,
        ("url" | "href", rest) => scan::group(rest)?.1,
        _ => return None,
    };
    Some(text.len() - rest.len())
}

/// For ``` ``words'' ``` and `` `words' ``: how many backticks open it, and where and how long its closing mark is.
fn quotation(before: &str, text: &str) -> Option<(usize, usize, usize)> {
    let ticks = text.bytes().take(3).take_while(|byte| *byte == b'`').count();
    if !(1..=2).contains(&ticks) || (ticks == 1 && before.ends_with(char::is_alphanumeric)) {
        return None;
    }
    let inside = &text[ticks..text.floor_char_boundary(1000)];
    let (inside, mut in_formula) = (paragraph(inside), false);
    let closing = inside.char_indices().find_map(|(at, character)| {
        in_formula ^= character == '$';
        let rest = &inside[at..];
        let mark = if ticks == 2 {
            ["''", "\"", "”"].into_iter().find(|mark| rest.starts_with(mark))
        } else {
            rest.starts_with('\'').then_some("'")
        };
        let ends_word = |mark: &&str| ticks == 2 || !rest[mark.len()..].starts_with(char::is_alphanumeric);
        mark.filter(ends_word)
            .filter(|_| !in_formula && !inside[..at].ends_with('\\'))
            .map(|mark| (at, mark.len()))
    });
    let (at, length) = closing?;
    // Code, such as MATLAB's `A'`, is closed by backticks that follow no space.
    let is_code = inside
        .find(&text[..ticks])
        .is_some_and(|next| next < at || !inside[..next].ends_with([' ', '\n', '(', '~']));
    (!is_code).then_some((ticks, ticks + at, length))
}

/// The length of the comment that starts here. In Markdown `%` is just a character, so its neighbours must decide.
fn comment(before: &str, text: &str, faults: &mut Vec<Fault>) -> Option<usize> {
    let remark = text.strip_prefix('%')?.split('\n').next()?;
    let line = &before[before.rfind('\n').map_or(0, |end| end + 1)..];
    let words = line.trim_end_matches([' ', '\t']);
    let is_in_formula = [words, remark].iter().all(|side| side.matches('$').count() % 2 == 1);
    let is_attached = words.len() == line.len();
    let starts_with_percent_word =
        remark.split_whitespace().next().is_some_and(|word| is_among(AFTER_PERCENT, word));
    let is_sure = match words.chars().next_back() {
        None => {
            !(starts_with_percent_word
                && before.trim_end().ends_with(|c: char| c.is_ascii_digit() || c == '$'))
        }
        _ if is_in_formula => return None,
        // A URL's escapes.
        _ if is_attached
            && remark.get(..2).is_some_and(|code| code.bytes().all(|byte| byte.is_ascii_hexdigit())) =>
        {
            return None;
        }
        Some('.' | '?' | '!' | '}' | ']' | '\\') if !starts_with_percent_word => true,
        Some(last) if is_attached || last.is_numeric() || "(|\u{a0}\u{202f}".contains(last) => {
            let may_be_comment =
                !is_attached && last.is_numeric() && remark.contains([':', '=']) && !starts_with_percent_word;
            let help = r"if it starts a comment, move that to a line of its own; else write `\%`";
            faults.extend(may_be_comment.then(|| {
                Fault::doubt(&format!("%{remark}"), "this `%` is printed, as a percent sign", help)
            }));
            return None;
        }
        _ if starts_with_percent_word
            || !remark.trim_start().starts_with(|c: char| c.is_alphanumeric() || "$\\".contains(c)) =>
        {
            return None;
        }
        _ if words.rsplit(' ').next().is_some_and(|word| is_among(BEFORE_PERCENT, word)) => return None,
        _ => false,
    };
    if words.is_empty() && !is_sure {
        return None;
    }
    faults.extend((!is_sure).then(|| {
        let message = format!("`%{}` is taken for a comment, and is not printed", excerpt(remark));
        Fault::doubt(
            &format!("%{remark}"),
            message,
            r"for a percent sign write `\%`; a comment is best on a line of its own",
        )
    }));
    Some(1 + remark.len())
}

//! The rules that turn tokens into rows.
//!
//! 1. A number in front of everything is a scale factor, and brackets around everything are dropped.
//! 2. If brackets remain, each pair is a row. Otherwise rows end at `\\`, or else at `;` and line ends.
//! 3. Cells end at `&`; or at semicolons, in lines without brackets; or at tabs; or at commas and spaces.
//!    In the first three cases a comma between digits is a decimal comma.

use super::cells::Cells;
use super::token::COLUMN_HELP;
use super::token::Token::{self, *};
use crate::diagnostic::excerpt;
use crate::expression::{Refusal, is_expression};
use crate::problem::limits;

pub(super) fn matrix(tokens: &[Token]) -> Result<Cells, Refusal> {
    let (scale, tokens) = scale_factor(tokens);
    let tokens = match trimmed(tokens, &[Semicolon]) {
        // The full stop of a sentence.
        [all @ .., Entry(stop)] if stop == "." && trimmed(all, &[]).last() == Some(&Close) => all,
        _ => tokens,
    };
    let (scale, tokens) = match trimmed(tokens, &[Semicolon]) {
        [all @ .., Close, Entry(divisor)] if divisor.starts_with('/') && is_expression(divisor) => (
            Some(format!("({}){divisor}", scale.as_deref().unwrap_or("1"))),
            &trimmed(tokens, &[Semicolon])[..=all.len()],
        ),
        _ => (scale, tokens),
    };
    if let [.., Close, Entry(operation)] = trimmed(tokens, &[Semicolon]) {
        let cause = format!(
            "`{}` follows the matrix, and transposes and other operations are not read",
            excerpt(operation)
        );
        return Err(Refusal::new(cause, "write out the matrix that is meant"));
    }
    if let [Open, Entry(_), Comma, Entry(_), Close, Space | Tab, Entry(_), ..] = trimmed(tokens, &[]) {
        return Err(Refusal::new(
            "a sparse matrix's printout is not read, as it does not give the size",
            "print `full(A)`",
        ));
    }
    let (body, bracketed) = unwrapped(tokens)?;
    let rows = if body.contains(&Open) {
        bracketed_rows(body)?
            .into_iter()
            .map(|row| by_commas_and_spaces(row, true))
            .collect::<Result<_, _>>()?
    } else if body.contains(&RowEnd) || body.contains(&CellEnd) {
        delimited(&lines(body, &[RowEnd]), &CellEnd)
    } else {
        plain_rows(body, bracketed)?
    };
    Ok(Cells { rows, scale, name: None })
}

pub(super) fn single(tokens: &[Token]) -> Result<Vec<String>, Refusal> {
    let (row, bracketed) = unwrapped(tokens)?;
    let row = trimmed(row, &[Semicolon, RowEnd]);
    match [CellEnd, Semicolon, Tab].iter().find(|delimiter| delimits(delimiter, &[row])) {
        Some(delimiter) => Ok(delimited(&[row], delimiter).concat()),
        None => by_commas_and_spaces(row, bracketed),
    }
}

fn is_blank(token: &Token) -> bool {
    matches!(token, Space | Tab | Newline)
}

/// Without blanks at either end, nor `also` at the last.
fn trimmed<'a>(tokens: &'a [Token], also: &[Token]) -> &'a [Token] {
    let end =
        tokens.iter().rposition(|token| !is_blank(token) && !also.contains(token)).map_or(0, |last| last + 1);
    &tokens[tokens[..end].iter().position(|token| !is_blank(token)).unwrap_or(end)..end]
}

fn scale_factor(tokens: &[Token]) -> (Option<String>, &[Token]) {
    let significant: Vec<(usize, &Token)> = tokens
        .iter()
        .enumerate()
        .skip_while(|(_, t)| is_blank(t))
        .filter(|(_, t)| **t != Space)
        .take(3)
        .collect();
    match significant[..] {
        [(_, Entry(factor)), (at, Times), (_, Open | Newline)] => (Some(factor.clone()), &tokens[at + 1..]),
        [(_, Entry(factor)), (at, Open), _] => {
            (Some(if factor == "-" { "-1" } else { factor }.to_owned()), &tokens[at..])
        }
        _ => (None, tokens),
    }
}

/// The position of the bracket that closes the one at the start.
fn closing(tokens: &[Token]) -> Result<usize, Refusal> {
    let mut depth = 0;
    for (at, token) in tokens.iter().enumerate() {
        depth = depth + usize::from(*token == Open) - usize::from(*token == Close);
        match depth {
            0 => return Ok(at),
            _ if depth > limits::NESTING => {
                return Err(Refusal::new(
                    "the brackets are nested past the limit",
                    "use one pair for each row",
                ));
            }
            _ => {}
        }
    }
    Err(Refusal::new("a bracket is not closed", "add the closing bracket"))
}

/// Without the brackets around everything, and whether there were any.
fn unwrapped(tokens: &[Token]) -> Result<(&[Token], bool), Refusal> {
    let (mut body, mut bracketed) = (tokens, false);
    while let inner @ [Open, ..] = trimmed(body, &[Semicolon, Comma])
        && closing(inner)? == inner.len() - 1
    {
        (body, bracketed) = (&inner[1..inner.len() - 1], true);
    }
    Ok((body, bracketed))
}

fn bracketed_rows(mut body: &[Token]) -> Result<Vec<&[Token]>, Refusal> {
    let (mut rows, mut separated) = (Vec::new(), true);
    while let Some(token) = body.first() {
        let mut length = 1;
        match token {
            Open => {
                length = closing(body)? + 1;
                let row = unwrapped(&body[..length])?.0;
                // Julia's `[[1, 2] [3, 4]]` and `[[1; 2] [3; 4]]` stand columns side by side.
                if row.contains(&Semicolon) || (!separated && row.contains(&Comma)) {
                    return Err(Refusal::new(
                        "these brackets hold columns or blocks, which are not read",
                        COLUMN_HELP,
                    ));
                }
                rows.extend((!trimmed(row, &[]).is_empty()).then_some(row));
                separated = false;
            }
            Comma | Semicolon | Newline => separated = true,
            Space | Tab => {}
            Entry(text) => {
                return Err(Refusal::new(
                    format!("`{}` stands outside the brackets of the rows", excerpt(text)),
                    COLUMN_HELP,
                ));
            }
            other => return Err(unexpected(other)),
        }
        body = &body[length..];
    }
    Ok(rows)
}

fn unexpected(token: &Token) -> Refusal {
    match token {
        Times => {
            Refusal::new("`*` is not read between plain numbers", "work the product out, as in `6` or `3/4`")
        }
        Open | Close => Refusal::new(
            "the brackets do not pair up into rows",
            "use one pair for each row, and none around an entry",
        ),
        _ => Refusal::new("a row mixes two kinds of separator", "separate all entries in the same way"),
    }
}

fn lines<'a>(body: &'a [Token], ends: &[Token]) -> Vec<&'a [Token]> {
    body.split(|token| ends.contains(token))
        .filter(|line| line.iter().any(|token| !is_blank(token) && !matches!(token, Comma | Semicolon)))
        .collect()
}

/// Whether it stands between entries, and any comma stands between digits.
fn delimits(delimiter: &Token, lines: &[&[Token]]) -> bool {
    let tight = |line: &&[Token]| (0..line.len()).all(|at| line[at] != Comma || is_tight_comma(line, at));
    lines.iter().any(|line| trimmed(line, &[Semicolon]).contains(delimiter)) && lines.iter().all(tight)
}

fn is_tight_comma(line: &[Token], at: usize) -> bool {
    matches!(line[at.saturating_sub(1)..], [Entry(_), Comma, Entry(_), ..])
}

fn plain_rows(body: &[Token], bracketed: bool) -> Result<Vec<Vec<String>>, Refusal> {
    let by_line = lines(body, &[Newline]);
    if !bracketed && by_line.len() > 1 && delimits(&Semicolon, &by_line) {
        return Ok(delimited(&by_line, &Semicolon));
    }
    let rows = lines(body, &[Newline, Semicolon]);
    if !bracketed && delimits(&Tab, &rows) {
        return Ok(delimited(&rows, &Tab));
    }
    rows.into_iter().map(|row| by_commas_and_spaces(row, bracketed)).collect()
}

/// Each cell is kept whole, so that `1 000` or `2*x` is refused as one entry.
fn delimited(lines: &[&[Token]], delimiter: &Token) -> Vec<Vec<String>> {
    let text = |cell: &[Token]| {
        let parts = trimmed(cell, &[]).iter().map(|token| match token {
            Entry(text) => text,
            Comma => ",",
            Semicolon => ";",
            Times => "*",
            Open => "(",
            Close => ")",
            _ => " ",
        });
        parts.collect::<String>()
    };
    let mut rows: Vec<Vec<String>> =
        lines.iter().map(|line| line.split(|token| token == delimiter).map(text).collect()).collect();
    let width = rows.first().map_or(0, Vec::len);
    if *delimiter == Tab && rows.iter().any(|row| row.len() != width) {
        // The tabs only line the columns up.
        rows.iter_mut().for_each(|row| row.retain(|cell| !cell.is_empty()));
    } else if *delimiter != CellEnd {
        // Spreadsheets save columns that are empty throughout.
        let used: Vec<bool> = (0..width)
            .map(|j| rows.iter().any(|row| row.get(j).is_some_and(|cell| !cell.is_empty())))
            .collect();
        for row in &mut rows {
            let mut used = used.iter();
            row.retain(|cell| *used.next().unwrap_or(&!cell.is_empty()));
        }
    }
    rows
}

fn by_commas_and_spaces(row: &[Token], bracketed: bool) -> Result<Vec<String>, Refusal> {
    let row = trimmed(row, &[Comma]);
    let mut cells = Vec::new();
    for between_commas in row.split(|token| *token == Comma) {
        let before = cells.len();
        for token in between_commas.iter().filter(|token| !is_blank(token)) {
            let Entry(text) = token else { return Err(unexpected(token)) };
            cells.push(text.clone());
        }
        // Mathematica's `2 k`.
        if bracketed && row.contains(&Comma) && cells[before..].iter().any(|cell| is_expression(cell)) {
            let joined = cells.split_off(before).join(" ");
            cells.push(joined);
        }
        if cells.len() == before {
            cells.push(String::new());
        } else if cells.len() > before + 1 && !bracketed && (0..row.len()).any(|at| is_tight_comma(row, at)) {
            return Err(Refusal::new(
                "a row has both spaces and commas between digits, so the commas may be decimal commas or separators",
                "write `0.5` for `0,5`, or separate the entries by tabs or semicolons",
            ));
        }
    }
    Ok(cells)
}

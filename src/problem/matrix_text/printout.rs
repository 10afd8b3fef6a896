//! Joins the blocks of columns in which MATLAB, Octave and R print a wide matrix, and drops R's indices.

use crate::expression::Refusal;

struct Block<'a> {
    first_column: usize,
    last_column: usize,
    rows: Vec<&'a str>,
}

pub(super) fn joined(text: &str) -> Result<String, Refusal> {
    let (mut before, mut blocks): (Vec<&str>, Vec<Block>) = (Vec::new(), Vec::new());
    for line in text.lines() {
        match (columns_named_by(line.trim()), blocks.last_mut()) {
            (Some((first_column, last_column)), _) => {
                blocks.push(Block { first_column, last_column, rows: Vec::new() })
            }
            (None, Some(block)) => {
                block.rows.extend(Some(without_index(line)).filter(|row| !row.trim().is_empty()))
            }
            (None, None) => before.push(without_index(line)),
        }
    }
    let Some(last) = blocks.last() else { return Ok(before.join("\n")) };
    let follows = |pair: &[Block]| pair[0].last_column.checked_add(1) == Some(pair[1].first_column);
    let is_whole = blocks[0].first_column == 1
        && blocks.windows(2).all(follows)
        && blocks.iter().all(|block| block.rows.len() == last.last_column);
    // R numbers the columns of every matrix, and one that is not square has its own message.
    let is_one_from_r = blocks.len() == 1 && text.contains("[,");
    if !is_whole && !is_one_from_r {
        return Err(Refusal::new(
            "the matrix was printed in several blocks of columns, and they do not make up a square",
            "paste the whole printout",
        ));
    }
    let row = |i: usize| blocks.iter().map(|block| block.rows[i]).collect::<Vec<_>>().join(" ");
    Ok(before
        .into_iter()
        .map(str::to_owned)
        .chain((0..last.rows.len()).map(row))
        .collect::<Vec<_>>()
        .join("\n"))
}

/// From `Column 3`, `Columns 1 through 8:` or `[,1] [,2]`.
pub(super) fn columns_named_by(line: &str) -> Option<(usize, usize)> {
    let is_ours = |word: &str| {
        ["Column", "Columns", "through", "and"].contains(&word)
            || word.starts_with("[,")
            || word.starts_with(|c: char| c.is_ascii_digit())
    };
    let is_heading =
        (line.starts_with("Column") || line.starts_with("[,")) && line.split_whitespace().all(is_ours);
    // A spreadsheet's `Column 1  Column 2` labels single columns.
    let mut numbers = line.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
    let first = numbers.next().filter(|_| is_heading && line.matches("Column").count() <= 1)?;
    Some((first, numbers.next_back().unwrap_or(first)))
}

/// R starts a row with `[1,]`.
fn without_index(line: &str) -> &str {
    let is_index =
        |index: &str| index.trim_start().strip_prefix('[').is_some_and(|number| number.parse::<u8>().is_ok());
    line.split_once(",]")
        .filter(|(index, _)| is_index(index) && !line.trim_end().ends_with([']', ',']))
        .map_or(line, |(_, row)| row)
}

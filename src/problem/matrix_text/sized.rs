//! Notations that state the size, and then list the entries in one run or by their positions.

use super::cells::Cells;
use super::rows;
use super::token::COLUMN_HELP;
use super::tokens::{self, RINGS, after_group};
use crate::diagnostic::excerpt;
use crate::expression::Refusal;
use crate::method::LARGEST_ORDER;

type Rows = Vec<Vec<String>>;

fn order(sizes: &[&str]) -> Result<usize, Refusal> {
    let help = "state one size for rows and columns, from 1 to 64";
    let numbers: Option<Vec<usize>> = sizes.iter().map(|size| size.trim().parse().ok()).collect();
    match numbers.as_deref() {
        Some(&[rows, columns]) if rows != columns => Err(Refusal::new(
            format!("the matrix must be square, but its size is given as {rows} by {columns}"),
            help,
        )),
        Some(&[order @ 1..=LARGEST_ORDER] | &[order @ 1..=LARGEST_ORDER, _]) => Ok(order),
        _ => Err(Refusal::new(
            format!("`{}` is not a size that can be read", excerpt(&sizes.join(", "))),
            help,
        )),
    }
}

fn miscounted(found: usize, expected: usize) -> Refusal {
    Refusal::new(
        format!("the stated size needs {expected} entries, and there are {found}"),
        "correct the size, or write every entry: none is filled in",
    )
}

/// Maple's, Sage's and SymPy's `Matrix(2, 2, […])`, R's `matrix(c(…), …)`, and NumPy's `.reshape(2, 2)`.
pub(super) fn constructor(text: &str) -> Option<Result<Cells, Refusal>> {
    let text = text.trim().trim_end_matches([';', ':']);
    if let Some((list, sizes)) = text.strip_suffix(')').and_then(|call| call.rsplit_once(".reshape(")) {
        let sizes: Vec<&str> = sizes.trim_matches(['(', ')']).split(',').collect();
        return sizes.iter().all(|size| size.trim().parse::<usize>().is_ok()).then(|| by_rows(list, &sizes));
    }
    let (name, _) = text.split_once('(')?;
    let is_whole_call = after_group(&text[name.len()..], '(', ')') == Some("");
    if !name.rsplit('.').next()?.trim().eq_ignore_ascii_case("matrix") || !is_whole_call {
        return None;
    }
    let arguments = arguments(text[name.len() + 1..].strip_suffix(')')?);
    if arguments[0].trim_start_matches("data").trim_start_matches([' ', '=']).starts_with("c(") {
        return Some(from_r(&arguments));
    }
    let (list, sizes) = arguments.split_last()?;
    let has_ring = sizes.first().is_some_and(|first| first.starts_with(char::is_alphabetic));
    if has_ring && !RINGS.iter().any(|ring| ring.strip_suffix(',') == Some(sizes[0])) {
        let cause = format!("a matrix over `{}` is not read", excerpt(sizes[0]));
        return Some(Err(Refusal::new(cause, "if the entries are ordinary numbers, write `QQ` or `SR`")));
    }
    let sizes = &sizes[usize::from(has_ring)..];
    sizes.first()?.starts_with(|c: char| c.is_ascii_digit()).then(|| by_rows(list, sizes))
}

/// Split at the commas that stand in no bracket.
fn arguments(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let separates = |c: char| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0 && c == ','
    };
    text.split(separates).map(str::trim).collect()
}

fn by_rows(list: &str, sizes: &[&str]) -> Result<Cells, Refusal> {
    let order = order(sizes)?;
    if let Some(table) =
        list.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|table| table.contains('='))
    {
        let entries =
            arguments(table).into_iter().map(|entry| entry.split(['(', ',', ')', '=']).map(str::trim));
        return placed(order, entries.map(|parts| parts.filter(|part| !part.is_empty()).collect()), None)
            .map(Cells::of);
    }
    let cells = rows::matrix(&tokens::split(&list.replace('\n', " "))?)?;
    let entries = cells.rows.concat();
    if entries.len() != order * order {
        return Err(miscounted(entries.len(), order * order));
    }
    Ok(if cells.rows.len() > 1 {
        cells
    } else {
        Cells { rows: entries.chunks(order).map(<[_]>::to_vec).collect(), ..cells }
    })
}

fn from_r(arguments: &[&str]) -> Result<Cells, Refusal> {
    let (mut sizes, mut is_by_rows) = (Vec::new(), false);
    for argument in &arguments[1..] {
        match argument.split_once('=').map_or(("", *argument), |(name, value)| (name.trim(), value.trim())) {
            ("" | "byrow", "TRUE" | "T") => is_by_rows = true,
            ("" | "byrow", "FALSE" | "F") => {}
            ("" | "nrow" | "ncol", size) => sizes.push(size),
            (other, _) => {
                return Err(Refusal::new(format!("R's `{}` is not read", excerpt(other)), "remove it"));
            }
        }
    }
    if !is_by_rows {
        return Err(Refusal::new(
            "R's `matrix(c(…))` lists the entries by columns, which is easily taken for rows",
            "if they are in rows, add `byrow = TRUE`; else paste what R prints",
        ));
    }
    by_rows(&arguments[0][arguments[0].find('(').unwrap_or(0)..], &sizes)
}

/// From each entry's row, column and value; the rest are zero. `mirror` is the sign across the diagonal.
fn placed<'a>(
    order: usize,
    entries: impl Iterator<Item = Vec<&'a str>>,
    mirror: Option<&str>,
) -> Result<Rows, Refusal> {
    let mut rows = vec![vec![None; order]; order];
    for entry in entries {
        let index = |text: &str| text.parse::<usize>().ok()?.checked_sub(1).filter(|index| *index < order);
        let place = match entry[..] {
            [row, column, value] => index(row).zip(index(column)).map(|place| (place, value)),
            _ => None,
        };
        let Some(((i, j), value)) = place.filter(|((i, j), _)| rows[*i][*j].is_none()) else {
            return Err(Refusal::new(
                format!(
                    "`{}` is not a new row and column within the size, and a number",
                    excerpt(&entry.join(" "))
                ),
                COLUMN_HELP,
            ));
        };
        rows[j][i] = match mirror {
            Some("*") if i != j => Some(value.replace("+(", "-(")),
            Some("-") if value.ends_with('i') => Some(format!("-({value})")),
            Some("-") => Some(
                value.strip_prefix('-').map_or(format!("-{}", value.trim_start_matches('+')), str::to_owned),
            ),
            Some(_) => Some(value.to_owned()),
            None => rows[j][i].take(),
        };
        rows[i][j] = Some(value.to_owned());
    }
    Ok(rows
        .into_iter()
        .map(|row| row.into_iter().map(|cell| cell.unwrap_or("0".to_owned())).collect())
        .collect())
}

/// NIST's exchange format. An `array` lists the columns in turn, from the diagonal down if it is symmetric.
pub(super) fn matrix_market(text: &str) -> Option<Result<Cells, Refusal>> {
    let mut lines = text.trim_start().strip_prefix("%%MatrixMarket")?.lines();
    let banner = lines.next()?.to_lowercase();
    let lines = lines.filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('%'));
    let mut lines: Vec<String> = lines.map(str::to_owned).collect();
    // The two parts of a complex entry end its line.
    for line in lines.iter_mut().skip(1).filter(|_| banner.contains("complex")) {
        if let Some((before, imaginary)) = line.trim().rsplit_once(char::is_whitespace) {
            *line = format!("{}+({imaginary})i", before.trim_end());
        }
    }
    Some(
        market_rows(&banner, lines.iter().map(|line| line.split_whitespace().collect()).collect())
            .map(Cells::of),
    )
}

fn market_rows(banner: &str, lines: Vec<Vec<&str>>) -> Result<Rows, Refusal> {
    let unread = || {
        let help = "the file must hold an `array` or `coordinate` matrix of `real`, `integer`, `complex` or `pattern` entries, and its size";
        Refusal::new(
            format!(
                "the Matrix Market form `{}` is not read",
                banner.trim().chars().take(60).collect::<String>()
            ),
            help,
        )
    };
    let [
        "matrix",
        format @ ("array" | "coordinate"),
        field @ ("real" | "integer" | "complex" | "pattern"),
        symmetry,
    ] = banner.split_whitespace().collect::<Vec<_>>()[..]
    else {
        return Err(unread());
    };
    let (size, entries) = lines.split_first().filter(|(size, _)| size.len() >= 2).ok_or_else(unread)?;
    let order = order(&size[..2])?;
    let (mirror, first_row): (_, &dyn Fn(usize) -> usize) = match symmetry {
        "general" => (None, &|_| 1),
        "symmetric" => (Some("+"), &|column| column),
        "hermitian" => (Some("*"), &|column| column),
        "skew-symmetric" => (Some("-"), &|column| column + 1),
        _ => return Err(unread()),
    };
    if format == "coordinate" {
        let expected = size.get(2).and_then(|count| count.parse().ok()).ok_or_else(unread)?;
        if entries.len() != expected {
            return Err(miscounted(entries.len(), expected));
        }
        let value: &[&str] = if field == "pattern" { &["1"] } else { &[] };
        return placed(order, entries.iter().map(|entry| [entry, value].concat()), mirror);
    }
    let places: Vec<[String; 2]> = (1..=order)
        .flat_map(|j| (first_row(j)..=order).map(move |i| [i.to_string(), j.to_string()]))
        .collect();
    let values = entries.concat();
    if values.len() != places.len() {
        return Err(miscounted(values.len(), places.len()));
    }
    placed(
        order,
        places.iter().zip(values).map(|([i, j], value)| vec![i.as_str(), j.as_str(), value]),
        mirror,
    )
}

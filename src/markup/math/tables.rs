//! Environments: matrices, arrays, cases and aligned equations.

use super::parser::{Parsed, Parser};
use super::{Alignment, Kind, Node, Table, symbols};
use crate::diagnostic::{excerpt, suggestion};
use crate::markup::Fault;
use crate::markup::scan::{self, is_among};

/// Each with its fences. A star may follow any name.
const MATRICES: [(&str, &str, &str); 11] = [
    ("matrix", "", ""),
    ("pmatrix", "(", ")"),
    ("bmatrix", "[", "]"),
    ("Bmatrix", r"\{", r"\}"),
    ("vmatrix", "|", "|"),
    ("Vmatrix", r"\|", r"\|"),
    ("smallmatrix", "", ""),
    ("psmallmatrix", "(", ")"),
    ("bsmallmatrix", "[", "]"),
    ("cases", r"\{", ""),
    ("dcases", r"\{", ""),
];
const OTHERS: &str = "array aligned gathered alignedat split align flalign alignat eqnarray gather multline equation displaymath";
const MOST_COLUMNS: usize = 200;

pub(in crate::markup) fn is_environment(name: &str) -> bool {
    names().any(|known| name.strip_suffix('*').unwrap_or(name) == known)
}

fn names() -> impl Iterator<Item = &'static str> {
    MATRICES.into_iter().map(|(name, ..)| name).chain(OTHERS.split(' '))
}

/// Alignments, and the columns that a rule stands before.
type Columns = (Vec<Alignment>, Vec<usize>);

impl Parser<'_> {
    /// After `\begin`.
    pub(super) fn environment(&mut self) -> Parsed<Vec<Node>> {
        let typed = self.raw_argument(r"\begin")?;
        if !is_environment(typed) {
            let message = format!("the environment `{}` is not available", excerpt(typed));
            return Err(Fault::new(typed, message, suggestion(typed, names())));
        }
        let (body, rest) = scan::environment(self.rest, typed)
            .ok_or_else(|| self.unreadable(&format!("`{typed}` has no `\\end`")))?;
        self.rest = rest;
        let name = typed.trim_end_matches('*');
        if let Some((_, open, close)) = MATRICES.iter().find(|(known, ..)| *known == name) {
            let table = Node::Table(self.matrix(typed, body)?);
            let (open, close) = (symbols::delimiter(open), symbols::delimiter(close));
            return Ok(vec![if open.is_none() { table } else { Node::Fenced(open, vec![table], close) }]);
        }
        let body = scan::option(body)
            .filter(|(position, _)| is_among("t b c", position))
            .map_or(body, |(_, rest)| rest);
        let argument =
            || scan::argument(body).ok_or_else(|| self.unreadable(&format!("`{name}` lacks its columns")));
        let table = match name {
            "array" => {
                let (specification, body) = argument()?;
                let columns = columns(specification).filter(|(columns, _)| !columns.is_empty());
                let columns =
                    columns.ok_or_else(|| self.unreadable("an array's columns are `l`, `c`, `r` and `|`"))?;
                self.table(Kind::Array, body, columns, None)?
            }
            "eqnarray" => {
                let columns = vec![Alignment::Right, Alignment::Centre, Alignment::Left];
                self.table(Kind::Array, body, (columns, Vec::new()), None)?
            }
            "alignat" | "alignedat" => {
                let body = argument()?.1;
                return self.equations(body);
            }
            _ if scan::split(body, &[r"\\", "&"]).len() == 1 && !body.contains(r"\hline") => {
                return Ok(vec![Node::Group(self.within(body)?)]);
            }
            _ => return self.equations(body),
        };
        Ok(vec![Node::Table(table)])
    }

    /// Lines, aligned at their `&` if they have any.
    pub(super) fn equations(&mut self, body: &str) -> Parsed<Vec<Node>> {
        let mut table = self.table(Kind::Gathered, body, Columns::default(), Some(Alignment::Centre))?;
        if table.columns.len() > 1 {
            table.kind = Kind::Aligned;
            table.columns =
                [Alignment::Right, Alignment::Left].into_iter().cycle().take(table.columns.len()).collect();
        }
        Ok(vec![Node::Table(table)])
    }

    /// mathtools writes `bmatrix*` with `[r]`, and a well-known macro `bmatrix` with `[cc|c]`.
    fn matrix(&mut self, name: &str, body: &str) -> Parsed<Table> {
        let kind = if name.contains("small") { Kind::Small } else { Kind::Array };
        let usual = if name.contains("cases") { Alignment::Left } else { Alignment::Centre };
        let option = scan::option(body).filter(|(option, _)| option.chars().all(|c| "lcr| ".contains(c)));
        match option.and_then(|(option, rest)| Some((columns(option)?, rest))) {
            Some(((columns, _), rest)) if name.ends_with('*') && columns.len() == 1 => {
                self.table(kind, rest, Columns::default(), Some(columns[0]))
            }
            Some((columns, rest)) if columns.0.len() > 1 => self.table(kind, rest, columns, Some(usual)),
            _ => self.table(kind, body, Columns::default(), Some(usual)),
        }
    }

    /// `further` is the alignment of any columns beyond those given.
    fn table(
        &mut self,
        kind: Kind,
        body: &str,
        (columns, column_rules): Columns,
        further: Option<Alignment>,
    ) -> Parsed<Table> {
        let mut table =
            Table { kind, rows: Vec::new(), columns, row_rules: Vec::new(), column_rules, is_spaced: false };
        let lines = scan::split(body, &[r"\\", r"\cr"]);
        for (position, line) in lines.iter().enumerate() {
            let (mut line, is_spaced) =
                if position == 0 { (*line, false) } else { scan::after_line_end(line) };
            table.is_spaced |= is_spaced;
            while let Some(("hline" | "hdashline", rest)) = scan::command(line.trim_start()) {
                table.row_rules.push(position);
                line = rest;
            }
            if position == 0 || position + 1 < lines.len() || !line.trim().is_empty() {
                let cells = scan::split(line, &["&"]).into_iter().map(|cell| self.within(cell));
                let mut cells: Vec<Vec<Node>> = cells.collect::<Parsed<_>>()?;
                if let Some(last) = cells.last_mut().filter(|_| kind == Kind::Gathered) {
                    last.append(self.tags);
                }
                table.rows.push(cells);
            }
        }
        table.row_rules.dedup();
        let width = table.rows.iter().map(Vec::len).fold(table.columns.len(), usize::max);
        if width > table.columns.len() {
            let further = further.filter(|_| width <= MOST_COLUMNS);
            table.columns.resize(width, further.ok_or_else(|| self.unreadable("a row has too many cells"))?);
        }
        table.rows.iter_mut().for_each(|row| row.resize_with(width, Vec::new));
        Ok(table)
    }
}

/// A dashed rule is drawn solid, and what only sets widths and gaps is passed over.
fn columns(specification: &str) -> Option<Columns> {
    let ((mut columns, mut rules), mut specification) = (Columns::default(), specification.to_owned());
    for _ in 0..4 * MOST_COLUMNS {
        let (token, mut rest) = scan::token(specification.trim_start());
        let mut repeated = String::new();
        match token {
            "" => {
                rules.dedup();
                return (columns.len() <= MOST_COLUMNS).then_some((columns, rules));
            }
            "l" | "p" => columns.push(Alignment::Left),
            "c" => columns.push(Alignment::Centre),
            "r" => columns.push(Alignment::Right),
            "|" | ":" => rules.push(columns.len()),
            "@" if scan::group(rest)?.0.chars().all(|c| r"\,;:! ".contains(c)) => {}
            "*" => {
                let (count, after) = scan::argument(rest)?;
                let (pattern, after) = scan::argument(after).filter(|(pattern, _)| !pattern.contains('*'))?;
                (repeated, rest) = (
                    pattern.repeat(count.trim().parse().ok().filter(|count| *count <= MOST_COLUMNS)?),
                    after,
                );
            }
            _ => return None,
        }
        specification = repeated + if matches!(token, "p" | "@") { scan::group(rest)?.1 } else { rest };
    }
    None
}

//! Values as Typst mathematics.

use super::{authored, described};
use crate::markup::math::checked;
use crate::record::Fence;
use crate::render::format::syntax::push_cached;
use crate::render::format::text::flat;
use crate::render::layout::{Cell, Grid, Math, Padding};

pub(super) fn parts<'a>(parts: impl IntoIterator<Item = &'a Math<'a>>) -> String {
    parts.into_iter().map(write).collect::<Vec<_>>().join(" ")
}

fn write(math: &Math) -> String {
    match math {
        Math::Latex(latex) => {
            let mut out = String::new();
            push_cached(&mut out, "typst math", latex, || authored::row(&checked(latex)));
            out
        }
        Math::Symbol(symbol) => write(&Math::Latex(&symbol.latex)),
        Math::Digits(digits) => digits.text().replace(',', r#" class("normal", \,) "#),
        Math::Operator('·') => "dot.op".to_owned(),
        Math::Operator(operator) => operator.to_string(),
        Math::Negation => "-".to_owned(),
        Math::Row([]) => r#""""#.to_owned(),
        Math::Row(inner) => parts(*inner),
        Math::Fraction(inner) => format!("frac({}, {})", write(&inner[0]), write(&inner[1])),
        Math::Raised(inner) => format!("attach({}, tr: {})", write(&inner[0]), write(&inner[1])),
        Math::Root(inner) => format!("sqrt({})", write(inner)),
        Math::Power(base, exponent) => format!("{}^({exponent})", write(base)),
        Math::Brackets(inner) => format!("({})", write(inner)),
        Math::Bracket(bracket) => format!("\\{bracket}"),
        Math::Call(function, argument) => format!("{} {}", function.printed(), write(argument)),
        Math::Over(lines, sign) => format!(
            "attach(limits({}), t: mat(delim: #none, align: #left, row-gap: #0.3em, {}))",
            if *sign == '=' { "=" } else { "stretch(->, size: #(100% + 0.8em))" },
            lines.iter().map(|line| format!("script({})", write(line))).collect::<Vec<_>>().join(" ; ")
        ),
        Math::Grid(grid) => matrix(grid),
    }
}

pub(super) fn cell(cell: &Cell, pivot: bool) -> String {
    let entry = if pivot {
        format!("#sheet-pivot[{}] ", described(&write(&cell.math), &flat([&cell.math])))
    } else {
        write(&cell.math)
    };
    if cell.padding == Padding::default() {
        entry
    } else {
        format!("{entry} #h({:.2}em) ", cell.padding.ems())
    }
}

fn matrix(grid: &Grid) -> String {
    let rules = |positions: &[usize], count: usize| {
        positions.iter().filter(|at| **at < count).map(|at| format!("{at},")).collect::<String>()
    };
    // The same strut in every row keeps the check column level with its matrix.
    let strut = if grid.tall { "#sheet-strut " } else { "" };
    let rows = |cells: &[Cell], columns: usize, pivot: Option<usize>| {
        let written: Vec<String> =
            cells.iter().enumerate().map(|(k, entry)| cell(entry, pivot == Some(k))).collect();
        written
            .chunks(columns)
            .map(|row| format!("thin {} thin {strut}", row.join(", ")))
            .collect::<Vec<_>>()
            .join(" ; ")
    };
    let (across, down) =
        (rules(grid.row_rules, grid.entries.len() / grid.columns), rules(grid.column_rules, grid.columns));
    let ruled = match across.is_empty() && down.is_empty() {
        true => String::new(),
        false => format!("augment: #(hline: ({across}), vline: ({down})), "),
    };
    let mut out = format!(
        "mat(delim: \"{}\", align: #{}, {}{ruled}{})",
        match grid.fence {
            Fence::Bars => '|',
            Fence::Round => '(',
            Fence::Brackets => '[',
        },
        if grid.centred { "center" } else { "right" },
        if grid.wide { "column-gap: #1.8em, " } else { "" },
        rows(&grid.entries.cells(), grid.columns, grid.pivot),
    );
    if !grid.check_column.is_empty() {
        out += &format!(
            " med mat(delim: #(\"|\", none), align: #right, {})",
            rows(&grid.check_column.cells(), 1, None)
        );
    }
    out
}

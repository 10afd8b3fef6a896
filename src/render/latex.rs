//! Values as LaTeX, for Markdown and for TeX. It keeps to what pdflatex, KaTeX and GitHub all accept.

use super::layout::{Cell, Grid, Math, Padding, Row};
use crate::record::Fence;
use std::fmt::Write;

/// Formulas side by side.
pub(super) fn row(row: &Row) -> String {
    let mut out = String::new();
    for (position, formula) in row.0.iter().enumerate() {
        out.push_str(if position > 0 { r" \qquad " } else { "" });
        // The rest of a broken formula starts with an operator, which needs something on its left.
        if matches!(formula.first().and_then(|chunk| chunk.parts.first()), Some(Math::Operator(_))) {
            out.push_str("{}");
        }
        out.push_str(&parts(formula.iter().flat_map(|chunk| &chunk.parts)));
    }
    out
}

pub(super) fn parts<'a>(parts: impl IntoIterator<Item = &'a Math<'a>>) -> String {
    let mut out = String::new();
    write_all(&mut out, parts);
    out
}

fn write_all<'a>(out: &mut String, parts: impl IntoIterator<Item = &'a Math<'a>>) {
    let mut spaced = false;
    for part in parts {
        out.push_str(if spaced { " " } else { "" });
        write(out, part);
        spaced = !matches!(part, Math::Negation);
    }
}

fn write(out: &mut String, math: &Math) {
    let mut wrapped = |open: &str, inner: &Math, close: &str| {
        out.push_str(open);
        write(out, inner);
        out.push_str(close);
    };
    match math {
        Math::Latex(latex) => out.push_str(latex),
        Math::Digits(digits) => out.push_str(digits),
        Math::Operator(operator) => match operator {
            '−' => out.push('-'),
            '≈' => out.push_str(r"\approx"),
            '±' => out.push_str(r"\pm"),
            '·' => out.push_str(r"\cdot"),
            '×' => out.push_str(r"\times"),
            '→' => out.push_str(r"\to"),
            ':' => out.push_str(r"\colon\;"),
            other => out.push(*other),
        },
        Math::Negation => out.push('-'),
        Math::Row(parts) => write_all(out, parts),
        Math::Fraction(parts) => {
            wrapped(r"\frac{", &parts[0], "}");
            wrapped("{", &parts[1], "}");
        }
        Math::Root(inner) => wrapped(r"\sqrt{", inner, "}"),
        Math::Power(base, exponent) => wrapped("", base, &format!("^{{{exponent}}}")),
        Math::Brackets(inner) if inner.height() > 1.0 => wrapped(r"\left(", inner, r"\right)"),
        Math::Brackets(inner) => wrapped("(", inner, ")"),
        Math::Bracket(bracket) => out.push(*bracket),
        Math::Grid(grid) => matrix(out, grid),
    }
}

/// An `array`, since amsmath's matrices stop at ten columns and draw no rules.
fn matrix(out: &mut String, grid: &Grid) {
    let (open, close) =
        if grid.fence == Fence::Bars { (r"\left\vert", r"\right\vert") } else { (r"\left[", r"\right]") };
    let alignment = if grid.centred { "c" } else { "r" };
    let columns: String = (0..grid.columns)
        .flat_map(|j| [if grid.column_rules.contains(&j) { "|" } else { "" }, alignment])
        .collect();
    let row_end = if grid.tall { r" \\[0.4em] " } else { r" \\ " };
    out.extend([open, r"\begin{array}{", &columns, "} "]);
    for (i, row) in grid.cells.chunks(grid.columns).enumerate() {
        out.extend([
            if i > 0 { row_end } else { "" },
            if grid.row_rules.contains(&i) { r"\hline " } else { "" },
        ]);
        for (j, entry) in row.iter().enumerate() {
            out.push_str(if j > 0 { " & " } else { "" });
            cell(out, entry, grid.pivot == Some(i * grid.columns + j));
        }
    }
    out.extend([r" \end{array}", close]);
    if !grid.check_column.is_empty() {
        out.push_str(r" \left\vert\begin{array}{r} ");
        for (i, sum) in grid.check_column.iter().enumerate() {
            out.push_str(if i > 0 { row_end } else { "" });
            cell(out, sum, false);
        }
        out.push_str(r" \end{array}\right.");
    }
}

pub(super) fn cell(out: &mut String, cell: &Cell, pivot: bool) {
    out.push_str(if pivot { r"\boxed{\textstyle " } else { "" });
    write(out, &cell.math);
    out.push_str(if pivot { "}" } else { "" });
    // GitHub refuses \phantom.
    if cell.padding != Padding::default() {
        let _ = write!(out, r"\hspace{{{}em}}", (cell.padding.ems() * 100.0).round() / 100.0);
    }
}

/// Rewrites checked LaTeX character by character. `replace` is told whether it is inside `\text` or its kin.
pub(super) fn with_characters_replaced(
    latex: &str,
    replace: impl Fn(char, bool) -> Option<String>,
) -> String {
    let (mut out, mut in_words) = (String::with_capacity(latex.len()), false);
    for character in latex.chars() {
        let command = || out.trim_end().rsplit('\\').next().unwrap_or_default();
        match character {
            '{' => in_words = ["text", "textrm", "textbf", "textit"].contains(&command()),
            '}' => in_words = false,
            _ => {}
        }
        match replace(character, in_words) {
            Some(replacement) => out.push_str(&replacement),
            None => out.push(character),
        }
    }
    out
}

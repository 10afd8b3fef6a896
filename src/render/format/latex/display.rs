//! Whole displays, for hosts that set LaTeX but break no lines.

use super::pandoc::FILLER;
use super::{Dialect, cell, row};
use crate::render::layout::{DivisionTable, Line, pack};

/// In ems. GitHub's column is about this wide.
const WIDTH: f32 = 44.0;

pub(in crate::render) fn display(lines: &[Line], boxed: bool, dialect: Dialect) -> String {
    let rows: Vec<String> =
        pack(lines, WIDTH, |chunk| chunk.width()).iter().map(|one| row(one, dialect)).collect();
    let joined = match &rows[..] {
        [row] => row.clone(),
        rows => format!("\\begin{{gathered}}\n{}\n\\end{{gathered}}", rows.join(" \\\\[0.6em]\n")),
    };
    if boxed { format!(r"\boxed{{{joined}}}") } else { joined }
}

/// An array for each band of columns.
pub(in crate::render) fn division(table: &DivisionTable, dialect: Dialect) -> Vec<String> {
    let array = |band: std::ops::Range<usize>| {
        let mut array = format!("\\begin{{array}}{{{}}}", "r".repeat(band.len() + table.labels.len().min(1)));
        for (component, rows) in table.components().enumerate() {
            for (row, cells) in rows.enumerate() {
                array.push_str(match (component, row) {
                    (0, 0) => "\n",
                    (_, 0) => " \\\\[1em]\n",
                    _ if DivisionTable::is_sum_row(row) => " \\\\\n\\hline ",
                    _ => " \\\\\n",
                });
                if let Some(label) = table.labels.get(component) {
                    if row == 0 {
                        cell(&mut array, label, false, dialect);
                    } else if dialect == Dialect::Pandoc {
                        array.push_str(FILLER);
                    }
                    array.push_str(" & ");
                }
                for (j, entry) in cells[band.clone()].iter().enumerate() {
                    array.push_str(if j > 0 { " & " } else { "" });
                    cell(&mut array, entry, false, dialect);
                }
            }
        }
        array + "\n\\end{array}"
    };
    table.bands(WIDTH * 1.2).into_iter().map(array).collect()
}

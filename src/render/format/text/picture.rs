//! Values as blocks of characters.

use super::authored::{self, bracketed_if_compound, superscript};
use crate::record::Fence;
use crate::render::layout::{Cell, Grid, Math};
use unicode_width::UnicodeWidthStr;

/// Lines of equal width. Pictures side by side are centred on their middle lines.
pub(super) struct Picture(Vec<String>);

impl Picture {
    pub(super) fn from_text(text: &str) -> Picture {
        Picture::from_lines(text.trim_end_matches('\n').split('\n').map(str::to_owned).collect())
    }

    fn from_lines(lines: Vec<String>) -> Picture {
        let width = lines.iter().map(|line| line.width()).max().unwrap_or(0);
        Picture(lines).widened(width)
    }

    pub(super) fn of<'a>(parts: impl IntoIterator<Item = &'a Math<'a>>) -> Picture {
        let parts: Vec<&Math> = parts.into_iter().collect();
        let is_tall = |part: &Math| matches!(part, Math::Grid(_) | Math::Over(..));
        let pieces = parts.chunk_by(|a, b| !is_tall(a) && !is_tall(b)).map(|run| match run[0] {
            Math::Grid(grid) => matrix(grid),
            Math::Over(lines, sign) => over(lines, *sign),
            _ => Picture::from_text(flat(run.iter().copied()).trim()),
        });
        Picture::side_by_side(pieces, " ")
    }

    pub(super) fn width(&self) -> usize {
        self.0.first().map_or(0, |line| line.width())
    }

    pub(super) fn widened(self, width: usize) -> Picture {
        Picture(
            self.0
                .into_iter()
                .map(|line| format!("{line}{}", " ".repeat(width.saturating_sub(line.width()))))
                .collect(),
        )
    }

    pub(super) fn side_by_side(pictures: impl Iterator<Item = Picture>, gap: &str) -> Picture {
        let pictures: Vec<Picture> = pictures.collect();
        let height = pictures.iter().map(|picture| picture.0.len()).max().unwrap_or(0);
        let piece = |picture: &Picture, row: usize| {
            let line = row.checked_sub((height - picture.0.len()) / 2).and_then(|row| picture.0.get(row));
            line.cloned().unwrap_or_else(|| " ".repeat(picture.width()))
        };
        Picture(
            (0..height)
                .map(|row| pictures.iter().map(|picture| piece(picture, row)).collect::<Vec<_>>().join(gap))
                .collect(),
        )
    }

    /// With a blank line beside each picture that is more than one line high.
    pub(super) fn stacked(pictures: impl Iterator<Item = Picture>) -> Picture {
        let (mut lines, mut after_tall) = (Vec::new(), false);
        for picture in pictures {
            let tall = picture.0.len() > 1;
            lines.extend((!lines.is_empty() && (tall || after_tall)).then(String::new));
            lines.extend(picture.0);
            after_tall = tall;
        }
        Picture::from_lines(lines)
    }

    pub(super) fn framed(self) -> Picture {
        let rule = "─".repeat(self.width() + 2);
        let sides = self.0.iter().map(|line| format!("│ {line} │"));
        Picture([format!("╭{rule}╮")].into_iter().chain(sides).chain([format!("╰{rule}╯")]).collect())
    }

    pub(super) fn indented(&self, columns: usize) -> String {
        self.0
            .iter()
            .map(|line| format!("{}{line}", " ".repeat(columns)).trim_end().to_owned() + "\n")
            .collect()
    }
}

/// On one line.
pub(in crate::render) fn flat<'a>(parts: impl IntoIterator<Item = &'a Math<'a>>) -> String {
    let mut out = String::with_capacity(24);
    push_flat(&mut out, parts);
    out
}

pub(in crate::render) fn push_flat<'a>(out: &mut String, parts: impl IntoIterator<Item = &'a Math<'a>>) {
    let (start, mut parts) = (out.len(), parts.into_iter().peekable());
    while let Some(part) = parts.next() {
        let multiplies = parts.peek().is_some_and(|next| match next {
            Math::Operator(operator) => *operator == '·',
            Math::Symbol(symbol) => ![".", ",", ";", "{:}", r"\ge"].contains(&&*symbol.latex),
            other => !matches!(other, Math::Bracket(')')),
        });
        let multiplies = multiplies || out[start..].ends_with('·');
        let one = |inner: &Math| flat([inner]);
        let piece = match part {
            Math::Latex("i") => {
                out.push('i');
                continue;
            }
            Math::Latex(latex) => authored::from_latex(latex),
            Math::Symbol(symbol) if &*symbol.latex == r"\;" => " ".to_owned(),
            Math::Symbol(symbol) if &*symbol.latex == r"\ge" => " ≥ ".to_owned(),
            Math::Symbol(symbol) => authored::from_latex(&symbol.latex),
            Math::Digits(digits) => {
                digits.push_to(out, "−", ",");
                continue;
            }
            Math::Over(lines, sign) => {
                format!(" {sign} ({}) ", lines.iter().map(one).collect::<Vec<_>>().join("; "))
            }
            Math::Operator(tight @ ('·' | '×')) => tight.to_string(),
            Math::Operator(operator) => format!(" {operator} "),
            Math::Call(function, argument) => {
                let space = |is_needed: bool| if is_needed { " " } else { "" };
                [
                    space(out[start..].ends_with(char::is_alphanumeric)),
                    function.printed(),
                    space(!matches!(**argument, Math::Brackets(_))),
                    &one(argument),
                ]
                .concat()
            }
            Math::Negation => {
                out.push('−');
                continue;
            }
            Math::Row(inner) => {
                push_flat(out, *inner);
                continue;
            }
            Math::Fraction(inner) => {
                let fraction = format!(
                    "{}/{}",
                    bracketed_if_compound(one(&inner[0])),
                    bracketed_if_compound(one(&inner[1]))
                );
                if multiplies { format!("({fraction})") } else { fraction }
            }
            Math::Root(inner) => format!("√{}", bracketed_if_compound(one(inner))),
            Math::Power(base, exponent) => one(base) + &superscript(&exponent.to_string()),
            Math::Raised(inner) => one(&inner[0]) + &superscript(&one(&inner[1])),
            Math::Brackets(inner) => format!("({})", one(inner)),
            Math::Bracket(bracket) => bracket.to_string(),
            Math::Grid(grid) => flat_matrix(grid),
        };
        out.push_str(&piece);
    }
}

/// `[1, 2; 3, 4]`, or beside decimal commas `[[1,5; 2]; [3; 4]]`.
fn flat_matrix(grid: &Grid) -> String {
    let cells: Vec<String> = grid.entries.cells().iter().map(|cell| flat([&cell.math])).collect();
    let fenced = |inside: String| {
        if grid.fence == Fence::Round { format!("({inside})") } else { format!("[{inside}]") }
    };
    let is_nested = grid.columns > 1 && cells.iter().any(|cell| cell.contains(','));
    let row = |cells: &[String]| if is_nested { fenced(cells.join("; ")) } else { cells.join(", ") };
    fenced(cells.chunks(grid.columns).map(row).collect::<Vec<_>>().join("; "))
}

pub(super) fn padded(cell: &Cell) -> String {
    flat([&cell.math]) + &" ".repeat(usize::from(cell.padding.digits) + usize::from(cell.padding.point))
}

pub(super) fn right_aligned(text: &str, width: usize) -> String {
    " ".repeat(width - text.width()) + text
}

pub(super) fn column_widths(cells: &[String], columns: usize) -> Vec<usize> {
    (0..columns)
        .map(|j| cells.iter().skip(j).step_by(columns).map(|cell| cell.width()).max().unwrap_or(0))
        .collect()
}

/// Half of the lines go below the sign, which keeps it in the middle.
fn over(lines: &[Math], sign: char) -> Picture {
    let mut lines: Vec<String> = lines.iter().map(|line| format!(" {} ", flat([line]))).collect();
    let width = lines.iter().map(|line| line.width()).max().unwrap_or(1);
    lines.extend((lines.len() % 2 == 1).then(String::new));
    lines.insert(lines.len() / 2, if sign == '=' { "═".repeat(width) } else { "─".repeat(width - 1) + "→" });
    Picture::from_lines(lines)
}

fn matrix(grid: &Grid) -> Picture {
    let marked = |(k, cell): (usize, &Cell)| {
        if grid.pivot == Some(k) { format!("⟨{}⟩", padded(cell).trim_end()) } else { padded(cell) }
    };
    let cells: Vec<String> = grid.entries.cells().iter().enumerate().map(marked).collect();
    let sums: Vec<String> = grid.check_column.cells().iter().map(padded).collect();
    let (widths, sum_width) = (column_widths(&cells, grid.columns), column_widths(&sums, 1)[0]);
    let line = |entry: &dyn Fn(usize) -> String, gap: &str, rule: &str| -> String {
        (0..grid.columns)
            .map(|j| {
                [
                    if j == 0 {
                        ""
                    } else if grid.column_rules.contains(&j) {
                        rule
                    } else {
                        gap
                    },
                    &entry(j),
                ]
                .concat()
            })
            .collect()
    };
    let (mut lines, gap) = (Vec::new(), if grid.wide { 4 } else { 2 });
    for (i, row) in cells.chunks(grid.columns).enumerate() {
        lines.extend(
            grid.row_rules
                .contains(&i)
                .then(|| (line(&|j| "─".repeat(widths[j]), &"─".repeat(gap), "─┼─"), None)),
        );
        lines.push((line(&|j| right_aligned(&row[j], widths[j]), &" ".repeat(gap), " │ "), sums.get(i)));
    }
    let fenced = |(i, (line, sum)): (usize, &(String, Option<&String>))| {
        let [single, top, middle, bottom] = match grid.fence {
            Fence::Bars => [('│', '│'); 4],
            Fence::Round => [('(', ')'), ('⎛', '⎞'), ('⎜', '⎟'), ('⎝', '⎠')],
            Fence::Brackets => [('[', ']'), ('⎡', '⎤'), ('⎢', '⎥'), ('⎣', '⎦')],
        };
        let (open, close) = match i {
            _ if lines.len() == 1 => single,
            0 => top,
            _ if i + 1 == lines.len() => bottom,
            _ => middle,
        };
        format!(
            "{open} {line} {close}{}",
            sum.map_or(String::new(), |sum| format!("│ {}", right_aligned(sum, sum_width)))
        )
    };
    Picture::from_lines(lines.iter().enumerate().map(fenced).collect())
}

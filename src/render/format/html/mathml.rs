//! Values as MathML. Chromium ignores MathML's own alignment and rules, so those are classes.

use super::authored;
use crate::markup::math::{Node, checked};
use crate::record::Fence;
use crate::render::format::syntax::push_cached;
use crate::render::layout::{Chunk, Digits, Grid, GridEntries, Math, Padding};
use std::slice::from_ref;

/// One `math` element.
pub(super) fn chunks(out: &mut String, chunks: &[Chunk]) {
    out.push_str("<math>");
    for (position, chunk) in chunks.iter().enumerate() {
        match chunk.parts {
            // At the start of an element it would be set as a sign, without its spaces.
            [Math::Operator(operator), rest @ ..] if position == 0 => {
                out.push_str(r#"<mo form="infix">"#);
                out.push(*operator);
                out.push_str("</mo>");
                write_run(out, rest);
            }
            parts => write_run(out, parts),
        }
    }
    out.push_str("</math>");
}

/// One `math` element, for a number.
pub(super) fn alone(out: &mut String, number: &Math) {
    out.push_str("<math>");
    write_run(out, from_ref(number));
    out.push_str("</math>");
}

/// Padded with the font's own digit-wide and point-wide spaces.
pub(super) fn digits(out: &mut String, digits: &Digits, padding: Padding) {
    digits.push_to(out, "−", ",");
    out.extend(padding.point.then_some('\u{2008}'));
    out.extend(std::iter::repeat_n('\u{2007}', padding.digits.into()));
}

fn number(out: &mut String, text: &Digits, padding: Padding) {
    out.push_str("<mn>");
    digits(out, text, padding);
    out.push_str("</mn>");
}

fn wrap(out: &mut String, open: &str, parts: &[Math], close: &str) {
    out.push_str(open);
    write_all(out, parts);
    out.push_str(close);
}

fn write_all(out: &mut String, parts: &[Math]) {
    parts.iter().for_each(|part| write(out, part));
}

/// Parts that stand side by side, where a row that starts with a number needs no element of its own.
fn write_run(out: &mut String, parts: &[Math]) {
    for part in parts {
        match part {
            Math::Row(inner @ [Math::Digits(_), ..]) => write_run(out, inner),
            Math::Digits(value) => number(out, value, Padding::default()),
            Math::Symbol(own) => out.push_str(own.latex.converted("mathml", symbol)),
            Math::Latex("i") => out.push_str("<mi>i</mi>"),
            Math::Grid(grid) => matrix(out, grid),
            Math::Operator('=') => out.push_str("<mo>=</mo>"),
            Math::Operator('+') => out.push_str("<mo>+</mo>"),
            Math::Operator('−') => out.push_str("<mo>−</mo>"),
            _ => write(out, part),
        }
    }
}

/// As one element. An operator keeps a row about it, which settles its form and its spaces.
fn symbol(latex: &str) -> String {
    let tree = checked(latex);
    let stands_alone = match &tree[..] {
        [Node::Scripts { base, .. }] => base.is_letter(),
        [only] => only.is_letter(),
        _ => false,
    };
    let inner = authored::from_tree(&tree);
    if stands_alone { inner } else { format!("<mrow>{inner}</mrow>") }
}

fn write(out: &mut String, math: &Math) {
    match math {
        Math::Latex("i") => out.push_str("<mi>i</mi>"),
        Math::Symbol(own) => out.push_str(own.latex.converted("mathml", symbol)),
        Math::Latex(latex) => push_cached(out, "mathml", latex, || symbol(latex)),
        Math::Digits(text) => number(out, text, Padding::default()),
        Math::Operator('<') => out.push_str("<mo>&lt;</mo>"),
        Math::Operator('→') => out.push_str(r#"<mo stretchy="false">→</mo>"#),
        Math::Operator('←') => out.push_str(r#"<mo stretchy="false">←</mo>"#),
        Math::Operator(operator) => {
            out.push_str("<mo>");
            out.push(if *operator == '·' { '⋅' } else { *operator });
            out.push_str("</mo>");
        }
        Math::Negation => out.push_str(r#"<mo form="prefix">−</mo>"#),
        Math::Row(parts) => {
            out.push_str("<mrow>");
            write_run(out, parts);
            out.push_str("</mrow>");
        }
        Math::Fraction(parts) => wrap(out, "<mfrac>", &parts[..], "</mfrac>"),
        Math::Raised(parts) => wrap(out, "<msup>", &parts[..], "</msup>"),
        Math::Root(inner) => wrap(out, "<msqrt>", from_ref(inner), "</msqrt>"),
        // Stretchy brackets get wider than they need be around one line.
        Math::Brackets(inner) if inner.height() <= 1.0 => wrap(
            out,
            r#"<mrow><mo stretchy="false">(</mo>"#,
            from_ref(inner),
            r#"<mo stretchy="false">)</mo></mrow>"#,
        ),
        Math::Brackets(inner) => wrap(out, "<mrow><mo>(</mo>", from_ref(inner), "<mo>)</mo></mrow>"),
        Math::Bracket(bracket) => out.push_str(if *bracket == '(' {
            r#"<mo stretchy="false">(</mo>"#
        } else {
            r#"<mo stretchy="false">)</mo>"#
        }),
        Math::Power(base, exponent) => {
            wrap(out, "<msup>", from_ref(base), "");
            number(out, &Digits::whole(*exponent), Padding::default());
            out.push_str("</msup>");
        }
        Math::Call(function, argument) => call(out, function.printed(), argument),
        Math::Over(lines, sign) => over(out, lines, *sign),
        Math::Grid(grid) => matrix(out, grid),
    }
}

fn call(out: &mut String, name: &str, argument: &Math) {
    // An operator, since Chromium leaves no space around an identifier.
    let after = if matches!(argument, Math::Brackets(_)) { "0" } else { "0.17em" };
    out.extend([r#"<mrow><mo lspace="0.17em" rspace=""#, after, r#"">"#, name]);
    wrap(out, "</mo>", from_ref(argument), "</mrow>");
}

fn over(out: &mut String, lines: &[Math], sign: char) {
    // Chromium sometimes loses the head of an arrow that it stretches.
    out.extend([
        r#"<mover class="moves"><mo stretchy="false">"#,
        if sign == '=' { "=" } else { "⟶" },
        "</mo><mtable>",
    ]);
    lines.chunks(1).for_each(|line| wrap(out, "<mtr><mtd>", line, "</mtd></mtr>"));
    out.push_str("</mtable></mover>");
}

fn matrix(out: &mut String, grid: &Grid) {
    let [open, close] = match grid.fence {
        Fence::Bars => ["|", "|"],
        Fence::Round => ["(", ")"],
        Fence::Brackets => ["[", "]"],
    };
    out.extend(["<mrow><mo>", open, r#"</mo><mtable class="matrix"#]);
    for (applies, class) in [(grid.centred, " centred"), (grid.tall, " tall"), (grid.wide, " spaced")] {
        if applies {
            out.push_str(class);
        }
    }
    out.push_str(r#"">"#);
    if grid.row_rules.is_empty() && grid.column_rules.is_empty() && grid.pivot.is_none() {
        plain_rows(out, grid.entries, grid.columns);
    } else {
        marked_rows(out, grid);
    }
    out.extend(["</mtable><mo>", close, "</mo></mrow>"]);
    if !grid.check_column.is_empty() {
        out.push_str(if grid.tall {
            r#"<mtable class="matrix sums tall">"#
        } else {
            r#"<mtable class="matrix sums">"#
        });
        plain_rows(out, grid.check_column, 1);
        out.push_str("</mtable>");
    }
}

/// Most of a page is written here.
fn integer_rows(out: &mut String, words: &[i64], columns: usize) {
    let (mut left_in_row, mut words) = (columns, words.iter());
    out.push_str("<mtr><mtd><mn>");
    while let Some(&word) = words.next() {
        Digits::whole(word).push_to(out, "−", ",");
        left_in_row -= 1;
        if left_in_row > 0 {
            out.push_str("</mn></mtd><mtd><mn>");
        } else if words.len() > 0 {
            out.push_str("</mn></mtd></mtr><mtr><mtd><mn>");
            left_in_row = columns;
        }
    }
    out.push_str("</mn></mtd></mtr>");
}

fn plain_rows(out: &mut String, entries: GridEntries, columns: usize) {
    let cells = match entries {
        GridEntries::Integers([]) => return,
        GridEntries::Integers(words) => return integer_rows(out, words, columns),
        GridEntries::Cells(cells) => cells,
    };
    for row in cells.chunks(columns) {
        out.push_str("<mtr>");
        for cell in row {
            if let Math::Digits(value) = &cell.math {
                out.push_str("<mtd><mn>");
                digits(out, value, cell.padding);
                out.push_str("</mn></mtd>");
            } else {
                out.push_str("<mtd>");
                write_run(out, from_ref(&cell.math));
                out.push_str("</mtd>");
            }
        }
        out.push_str("</mtr>");
    }
}

fn marked_rows(out: &mut String, grid: &Grid) {
    for (i, row) in grid.entries.cells().chunks(grid.columns).enumerate() {
        out.push_str(if grid.row_rules.contains(&i) { r#"<mtr class="rule">"# } else { "<mtr>" });
        for (j, cell) in row.iter().enumerate() {
            let is_pivot = grid.pivot == Some(i * grid.columns + j);
            out.push_str(if grid.column_rules.contains(&j) { r#"<mtd class="rule">"# } else { "<mtd>" });
            out.push_str(if is_pivot { r#"<mrow class="pivot">"# } else { "" });
            match &cell.math {
                Math::Digits(value) => number(out, value, cell.padding),
                math => write(out, math),
            }
            out.push_str(if is_pivot { "</mrow></mtd>" } else { "</mtd>" });
        }
        out.push_str("</mtr>");
    }
}

//! Values as MathML. Chromium ignores MathML's own alignment and rules, so those are classes.

use super::authored;
use crate::markup::math::checked;
use crate::record::Fence;
use crate::render::format::syntax::push_cached;
use crate::render::layout::{Cell, Digits, Grid, Math, Padding};

pub(super) fn element<'a>(out: &mut String, parts: impl IntoIterator<Item = &'a Math<'a>>) {
    out.push_str("<math>");
    for (position, part) in parts.into_iter().enumerate() {
        match part {
            // At the start of an element it would be set as a sign, without its spaces.
            Math::Operator(operator) if position == 0 => {
                out.push_str(r#"<mo form="infix">"#);
                out.push(*operator);
                out.push_str("</mo>");
            }
            _ => write(out, part),
        }
    }
    out.push_str("</math>");
}

/// Padded with the font's own digit-wide and point-wide spaces.
#[inline(always)]
pub(super) fn digits(out: &mut String, digits: &Digits, padding: Padding) {
    digits.push_to(out, "−", ",");
    if padding != Padding::default() {
        pad(out, padding);
    }
}

fn pad(out: &mut String, padding: Padding) {
    if padding.point {
        out.push('\u{2008}');
    }
    (0..padding.digits).for_each(|_| out.push('\u{2007}'));
}

fn number(out: &mut String, text: &Digits, padding: Padding) {
    out.push_str("<mn>");
    digits(out, text, padding);
    out.push_str("</mn>");
}

fn write(out: &mut String, math: &Math) {
    let mut wrapped = |open: &str, parts: &[Math], close: &str| {
        out.push_str(open);
        parts.iter().for_each(|part| write(out, part));
        out.push_str(close);
    };
    match math {
        Math::Latex("i") => out.push_str("<mi>i</mi>"),
        Math::Latex(r"\lambda") => out.push_str("<mi>λ</mi>"),
        Math::Latex(latex) => push_cached(out, "mathml", latex, || {
            format!("<mrow>{}</mrow>", authored::from_tree(&checked(latex)))
        }),
        Math::Digits(text) => number(out, text, Padding::default()),
        Math::Operator('<') => out.push_str("<mo>&lt;</mo>"),
        Math::Operator('→') => out.push_str(r#"<mo stretchy="false">→</mo>"#),
        Math::Operator(operator) => {
            out.push_str("<mo>");
            out.push(if *operator == '·' { '⋅' } else { *operator });
            out.push_str("</mo>");
        }
        Math::Negation => out.push_str(r#"<mo form="prefix">−</mo>"#),
        Math::Row(parts) => wrapped("<mrow>", parts, "</mrow>"),
        Math::Fraction(parts) => wrapped("<mfrac>", &parts[..], "</mfrac>"),
        Math::Raised(parts) => wrapped("<msup>", &parts[..], "</msup>"),
        Math::Root(inner) => wrapped("<msqrt>", std::slice::from_ref(inner), "</msqrt>"),
        // Stretchy brackets get wider than they need be around one line.
        Math::Brackets(inner) if inner.height() <= 1.0 => wrapped(
            r#"<mrow><mo stretchy="false">(</mo>"#,
            std::slice::from_ref(inner),
            r#"<mo stretchy="false">)</mo></mrow>"#,
        ),
        Math::Brackets(inner) => {
            wrapped("<mrow><mo>(</mo>", std::slice::from_ref(inner), "<mo>)</mo></mrow>")
        }
        Math::Bracket(bracket) => out.push_str(if *bracket == '(' {
            r#"<mo stretchy="false">(</mo>"#
        } else {
            r#"<mo stretchy="false">)</mo>"#
        }),
        Math::Power(base, exponent) => {
            wrapped("<msup>", std::slice::from_ref(base), "");
            number(out, &Digits::whole(*exponent), Padding::default());
            out.push_str("</msup>");
        }
        Math::Call(name, argument) => {
            // An operator, since Chromium leaves no space around an identifier.
            let after = if matches!(**argument, Math::Brackets(_)) { "0" } else { "0.17em" };
            out.extend([r#"<mrow><mo lspace="0.17em" rspace=""#, after, r#"">"#, name, "</mo>"]);
            write(out, argument);
            out.push_str("</mrow>");
        }
        Math::Over(lines, sign) => {
            // Chromium sometimes loses the head of an arrow that it stretches.
            out.extend([
                r#"<mover class="moves"><mo stretchy="false">"#,
                if *sign == '=' { "=" } else { "⟶" },
                "</mo><mtable>",
            ]);
            for line in *lines {
                out.push_str("<mtr><mtd>");
                write(out, line);
                out.push_str("</mtd></mtr>");
            }
            out.push_str("</mtable></mover>");
        }
        Math::Grid(grid) => matrix(out, grid),
    }
}

fn matrix(out: &mut String, grid: &Grid) {
    let (open, close) = match grid.fence {
        Fence::Bars => ("|", "|"),
        Fence::Round => ("(", ")"),
        Fence::Brackets => ("[", "]"),
    };
    let tall = if grid.tall { " tall" } else { "" };
    out.extend([
        "<mrow><mo>",
        open,
        r#"</mo><mtable class="matrix"#,
        if grid.centred { " centred" } else { "" },
        tall,
        if grid.wide { " spaced" } else { "" },
        r#"">"#,
    ]);
    for (i, row) in grid.cells.chunks(grid.columns).enumerate() {
        out.push_str(if grid.row_rules.contains(&i) { r#"<mtr class="rule">"# } else { "<mtr>" });
        for (j, entry) in row.iter().enumerate() {
            // Two calls, since a string of fixed length is copied several times faster.
            if grid.column_rules.contains(&j) {
                out.push_str(r#"<mtd class="rule">"#)
            } else {
                out.push_str("<mtd>")
            }
            cell(out, entry, grid.pivot == Some(i * grid.columns + j));
        }
        out.push_str("</mtr>");
    }
    out.extend(["</mtable><mo>", close, "</mo></mrow>"]);
    if !grid.check_column.is_empty() {
        out.extend([r#"<mtable class="matrix sums"#, tall, r#"">"#]);
        for sum in grid.check_column {
            out.push_str("<mtr><mtd>");
            cell(out, sum, false);
            out.push_str("</mtr>");
        }
        out.push_str("</mtable>");
    }
}

fn cell(out: &mut String, cell: &Cell, pivot: bool) {
    if pivot {
        out.push_str(r#"<mrow class="pivot">"#);
    }
    match &cell.math {
        Math::Digits(text) => number(out, text, cell.padding),
        math => write(out, math),
    }
    if pivot {
        out.push_str("</mrow>");
    }
    out.push_str("</mtd>");
}

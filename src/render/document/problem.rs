//! One solved problem, written for each document that is asked for.

use super::renderer::Renderer;
use super::templates::{list, object};
use super::working::WrittenSection;
use super::writer::ProblemWriter;
use super::{Document, Sheet, address, self_check, wording};
use crate::algebra::Matrix;
use crate::problem::Problem;
use crate::record::Formula;
use crate::render::format::latex::{self, Dialect};
use crate::render::format::{Format, html};
use crate::render::layout::{Arena, Line, Math, Setting};
use crate::solve::Solution;
use foldhash::HashSet;
use tera::Value;

/// A problem with its place in the set.
#[derive(Clone, Copy)]
pub(in crate::render) struct Numbered<'a> {
    pub(in crate::render) problem: &'a Problem,
    pub(in crate::render) anchor: &'a str,
    pub(in crate::render) self_check: bool,
}

impl Renderer {
    pub(in crate::render) fn view(
        &self,
        document: Document,
        Numbered { problem, anchor, self_check }: Numbered,
        solution: &Solution,
    ) -> Value {
        let (syntax, voice) = (self.syntax(document.format), &*problem.voice);
        let writer = ProblemWriter::new(syntax, problem, solution);
        let sections = match document.sheet {
            Sheet::Questions => Vec::new(),
            Sheet::Answers => {
                vec![WrittenSection {
                    name: "answer".to_owned(),
                    title: String::new(),
                    body: writer.key(true, false),
                }]
            }
            Sheet::Solutions => writer.working(document.format == Format::Html),
        };
        let below_statement = match document.sheet {
            Sheet::Answers => writer.given(false),
            sheet => writer.below_statement(sheet == Sheet::Questions),
        };
        let mut taken = HashSet::default();
        let sections = sections.into_iter().map(|WrittenSection { name, title, body }| {
            let anchor = [anchor, "--", &wording::unique(name, &mut taken)].concat();
            object([("anchor", anchor.into()), ("title", syntax.title(&title).into()), ("body", body.into())])
        });
        let tags = problem.tags.iter().map(|tag| {
            object([
                ("name", syntax.text(tag).into()),
                ("page", address::url(&address::tag_page(tag)).into()),
            ])
        });
        let copied = solution.subject.as_ref().filter(|_| document.format == Format::Html);
        let copied =
            copied.and_then(|subject| Some(copies(&subject.shown()[0], subject.visible_matrix()?, problem)));
        let (latex, plain) = copied.unwrap_or_default();
        let has_checks = self_check && document == self_check::PAGE;
        let checks = if has_checks { self_check::all(problem, solution) } else { Vec::new() };
        let own_check = checks.first().filter(|_| self_check::subject(solution).is_some());
        object([
            ("check", own_check.cloned().unwrap_or(false.into())),
            ("checks", list(checks)),
            ("label", syntax.text(&problem.label).into()),
            ("heading", syntax.text(&wording::heading(problem)).into()),
            ("id", syntax.text(&problem.id).into()),
            ("anchor", anchor.into()),
            ("title", writer.title().into()),
            (
                "points",
                problem
                    .points
                    .as_ref()
                    .map_or(String::new(), |points| syntax.text(&wording::points(points, voice)))
                    .into(),
            ),
            ("statement", writer.statement().into()),
            ("matrix", below_statement.into()),
            ("matrix_latex", html::escape(&latex).into()),
            ("matrix_text", html::escape(&plain).into()),
            (
                "key",
                if document.sheet == Sheet::Answers { writer.key(true, true) } else { String::new() }.into(),
            ),
            ("hint", problem.texts.hint.as_deref().map_or(String::new(), |hint| writer.prose(hint)).into()),
            ("space", (problem.space as u64).into()),
            ("new_page", (problem.starts_page && document.sheet == Sheet::Questions).into()),
            ("tags", list(tags)),
            ("sections", list(sections)),
        ])
    }
}

/// The matrix as LaTeX and as tab-separated text.
fn copies(given: &Formula, matrix: &Matrix, problem: &Problem) -> (String, String) {
    let arena = Arena::new();
    let line = Line::new(given, Setting::of(problem, &arena));
    let Some(Math::Grid(grid)) = line.parts().last() else { return Default::default() };
    let cells = grid.entries.cells();
    let joined = |write: &dyn Fn(&mut String, &Math), between: &str, row_end: &str| {
        let mut out = String::with_capacity(8 * cells.len());
        for (i, row) in cells.chunks(grid.columns).enumerate() {
            for (j, cell) in row.iter().enumerate() {
                out.push_str(if j > 0 {
                    between
                } else if i > 0 {
                    row_end
                } else {
                    ""
                });
                write(&mut out, &cell.math);
            }
        }
        out
    };
    let latex = joined(&|out, math| latex::write(out, math, Dialect::Pdflatex), " & ", r" \\ ");
    let environment = if problem.voice.notation.round_brackets { "pmatrix" } else { "bmatrix" };
    let row = |i: usize| matrix.row(i).map(ToString::to_string).collect::<Vec<_>>().join("\t");
    let plain = if matrix.is_rational() {
        joined(&ascii, "\t", "\n")
    } else {
        (0..matrix.rows()).map(row).collect::<Vec<_>>().join("\n")
    };
    ([r"\begin{", environment, "} ", &latex, r" \end{", environment, "}"].concat(), plain)
}

fn ascii(out: &mut String, number: &Math) {
    match number {
        Math::Row(parts) => parts.iter().for_each(|part| ascii(out, part)),
        Math::Fraction([top, bottom]) => {
            ascii(out, top);
            out.push('/');
            ascii(out, bottom);
        }
        Math::Operator('×') => out.push('e'),
        Math::Power(_, exponent) => out.push_str(&exponent.to_string()),
        // Programs read only the point.
        Math::Digits(digits) => digits.push_to(out, "-", "."),
        sign => latex::write(out, sign, Dialect::Pdflatex),
    }
}

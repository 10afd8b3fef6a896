//! One solved problem, written for each document that is asked for.

use super::renderer::Renderer;
use super::templates::{list, object};
use super::{Document, Sheet, address, comparison, self_check, statement, wording};
use crate::algebra::Matrix;
use crate::language::{Message, message};
use crate::problem::{Images, Problem};
use crate::record::{Formula, Step};
use crate::render::format::latex::{self, Dialect};
use crate::render::format::syntax::{Syntax, push_cached};
use crate::render::format::{Format, html};
use crate::render::layout::{Arena, Line, Math, Setting};
use crate::solve::{Section, Solution};
use crate::working::Find;
use crate::working::pictures::discs;
use crate::working::source::Told;
use foldhash::HashSet;
use tera::Value;

/// A problem with its place in the set.
#[derive(Clone, Copy)]
pub(in crate::render) struct Numbered<'a> {
    pub(in crate::render) problem: &'a Problem,
    pub(in crate::render) anchor: &'a str,
    pub(in crate::render) images: &'a Images,
    pub(in crate::render) self_check: bool,
}

impl Renderer {
    pub(in crate::render) fn view(
        &self,
        document: Document,
        Numbered { problem, anchor, images, self_check }: Numbered,
        solution: &Solution,
    ) -> Value {
        let (syntax, voice) = (self.syntax(document.format), &*problem.voice);
        let prose = |markdown: &str| {
            // One text may stand for other images in another set, so it cannot be cached.
            if !images.is_empty() {
                return syntax.illustrated(markdown, images, voice);
            }
            let mut out = String::new();
            push_cached(&mut out, syntax.name(), markdown, || syntax.prose(markdown));
            out
        };
        let mut write = |parts: &[&[Step]]| syntax.steps(parts, problem);
        let sections = match document.sheet {
            Sheet::Questions => Vec::new(),
            Sheet::Answers => vec![("answer".to_owned(), String::new(), write(&[&solution.summary]))],
            Sheet::Solutions => working(syntax, document.format, problem, solution, &mut write),
        };
        let mut taken = HashSet::default();
        let sections = sections.into_iter().map(|(name, title, body)| {
            let anchor = [anchor, "--", &wording::unique(name, &mut taken)].concat();
            object([("anchor", anchor.into()), ("title", syntax.title(&title).into()), ("body", body.into())])
        });
        let tags = problem.tags.iter().map(|tag| {
            object([
                ("name", syntax.text(tag).into()),
                ("page", address::url(&address::tag_page(tag)).into()),
            ])
        });
        let (latex, plain) = if document.format == Format::Html && matches!(problem.told, Told::Matrix) {
            copies(&solution.facts.as_told()[0], &solution.facts.matrix, problem)
        } else {
            Default::default()
        };
        let check =
            (self_check && document == self_check::PAGE && self_check::fits(problem, &solution.facts))
                .then(|| self_check::of(problem, &solution.facts));
        object([
            ("check", check.unwrap_or(false.into())),
            ("label", syntax.text(&problem.label).into()),
            ("heading", syntax.text(&wording::heading(problem)).into()),
            ("id", syntax.text(&problem.id).into()),
            ("anchor", anchor.into()),
            ("title", problem.title.as_ref().map_or(String::new(), |title| syntax.title(title)).into()),
            (
                "points",
                problem
                    .points
                    .as_ref()
                    .map_or(String::new(), |points| syntax.text(&wording::points(points, voice)))
                    .into(),
            ),
            ("statement", prose(&statement::of(problem, &solution.facts)).into()),
            (
                "matrix",
                syntax
                    .steps(
                        &[&statement::given(problem, &solution.facts, document.sheet != Sheet::Answers)],
                        problem,
                    )
                    .into(),
            ),
            ("matrix_latex", html::escape(&latex).into()),
            ("matrix_text", html::escape(&plain).into()),
            ("hint", problem.hint.as_deref().map_or(String::new(), prose).into()),
            ("space", (problem.space as u64).into()),
            ("tags", list(tags)),
            ("sections", list(sections)),
        ])
    }
}

/// Each section's name, title and body. `write` makes a body of some runs of steps, and is called in their order.
pub(in crate::render) fn working(
    syntax: &dyn Syntax,
    format: Format,
    problem: &Problem,
    solution: &Solution,
    write: &mut dyn FnMut(&[&[Step]]) -> String,
) -> Vec<(String, String, String)> {
    let titles: Vec<String> =
        problem.methods.iter().map(|request| wording::method_title(request, &problem.voice)).collect();
    let methods = problem.methods.iter().zip(&titles).zip(&solution.workings);
    let headed = |name: &str, steps: &[Step], write: &mut dyn FnMut(&[&[Step]]) -> String| match steps {
        [Step::Heading(title), rest @ ..] => {
            Some((name.to_owned(), problem.voice.words(title).to_string(), write(&[rest])))
        }
        _ => None,
    };
    let mut sections = Vec::from_iter(headed("setup", &solution.setup, write));
    sections.extend(methods.map(|((request, title), working)| {
        (request.entry.description.name.to_owned(), title.clone(), write(&[&working.steps]))
    }));
    let say = |title: Message| problem.voice.say(&title).to_string();
    if problem.find.has_application() || solution.facts.matrix.parameters().is_some() {
        sections
            .extend(solution.derived.iter().filter_map(|Section { name, steps }| headed(name, steps, write)));
    } else if !solution.derived.is_empty() {
        let body = write(&solution.derived.iter().map(|section| &section.steps[..]).collect::<Vec<_>>());
        sections.push(("further".to_owned(), say(message!("further-results")), body));
    }
    let mut add =
        |name: &str, title: Message, body: String| sections.push((name.to_owned(), say(title), body));
    if solution.workings.iter().filter(|working| working.findings.iterations.is_none()).count() > 1 {
        add("comparison", message!("comparison"), comparison::section(syntax, problem, solution, &titles));
    }
    // One picture that nobody asked for must not stand beside one that somebody did.
    let has_room =
        problem.has_pictures && matches!(problem.told, Told::Matrix) && solution.pictures().next().is_none();
    if format == Format::Html && has_room && solution.facts.wants(Find::Eigenvalues) {
        let picture = Step::Picture(Box::new(discs::picture(&solution.facts)));
        add("plane", message!("plane"), write(&[&[picture]]));
    }
    add("answer", message!("answer"), write(&[&solution.summary]));
    sections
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

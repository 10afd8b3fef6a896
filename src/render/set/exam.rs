//! What stands before the questions of an exam: its cover, its lines to fill in, and its score table.

use crate::algebra::Rational;
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::problem::ProblemSet;
use crate::render::document::renderer::Renderer;
use crate::render::document::templates::{Variables, list};
use crate::render::document::{Sheet, wording};
use crate::render::format::Format;
use crate::render::format::syntax::{Syntax, TableRow};

/// With the total, as many as fit across a page.
const COLUMNS_ACROSS: usize = 8;
const BOX: &str = r"$\boxed{\phantom{\dfrac{0000}{0}}}$";

/// All are empty but on the question sheet.
pub(super) fn variables(set: &ProblemSet, syntax: &dyn Syntax, sheet: Sheet) -> Variables {
    let (voice, is_handout) = (&*set.voice, sheet == Sheet::Questions);
    let field = |name: &String| match name.ends_with([':', '?', '.']) {
        true => syntax.title(name),
        false => syntax.framed(voice, message!("field"), "name", &syntax.title(name)),
    };
    let fields = match &set.fields {
        Some(names) => names.iter().map(field).collect(),
        None => vec![syntax.text(&voice.worded(&message!("student-name")))],
    };
    let cover =
        set.cover.as_ref().filter(|_| is_handout).map(|cover| syntax.illustrated(cover, &set.images, voice));
    let score_table = (is_handout && set.has_score_table).then(|| score_table(set, syntax));
    vec![
        ("fields", list(fields.into_iter().filter(|_| is_handout).map(Into::into))),
        ("cover", cover.unwrap_or_default().into()),
        ("score_table", score_table.unwrap_or_default().into()),
    ]
}

fn score_table(set: &ProblemSet, syntax: &dyn Syntax) -> String {
    let voice = &*set.voice;
    let points: Vec<&Rational> = set.problems.iter().filter_map(|problem| problem.points.as_ref()).collect();
    let column = |label: String, points: Option<&Rational>| {
        [
            label,
            points.map_or(String::new(), |points| syntax.text(&wording::number(points, voice))),
            syntax.title(BOX),
        ]
    };
    let each =
        set.problems.iter().map(|problem| column(syntax.text(&problem.label), problem.points.as_ref()));
    let total = column(syntax.say(voice, &message!("total")), Some(&points.iter().copied().sum()));
    let titles = [message!("score-problem"), message!("score-points"), message!("score-marks")];
    let band = |columns: &[[String; 3]]| {
        let row = |row: usize| TableRow {
            cells: [syntax.say(voice, &titles[row])]
                .into_iter()
                .chain(columns.iter().map(|column| column[row].clone()))
                .collect(),
            height: if row == 2 { 2.5 } else { 1.0 },
        };
        syntax.table(&(0..3).filter(|row| *row != 1 || !points.is_empty()).map(row).collect::<Vec<_>>())
    };
    let columns: Vec<_> = each.chain([total]).collect();
    columns.chunks(columns.len().div_ceil(columns.len().div_ceil(COLUMNS_ACROSS))).map(band).collect()
}

/// A template of the user's own that was written for an earlier release would leave these out in silence.
pub(super) fn warnings(set: &ProblemSet, renderer: &Renderer) -> Vec<Diagnostic> {
    let used = [
        ("cover", set.cover.is_some()),
        ("fields", set.fields.is_some()),
        ("score-table", set.has_score_table),
        ("new-page", set.problems.iter().any(|problem| problem.starts_page)),
    ];
    let mut warnings = Vec::new();
    for document in renderer
        .documents
        .iter()
        .filter(|document| document.sheet == Sheet::Questions && document.format != Format::Text)
    {
        let name = format!(
            "sheet.{}",
            if document.format == Format::Pdf { "typ" } else { document.format.extension() }
        );
        for (key, _) in used
            .iter()
            .filter(|(key, is_used)| *is_used && !renderer.templates.mentions(&name, &key.replace('-', "_")))
        {
            let warning = Diagnostic::new(format!("your template `{name}` does not print `{key}`"));
            warnings.push(
                warning.help(
                    "copy those lines from the built-in template; docs/templates.md lists the variables",
                ),
            );
        }
    }
    warnings
}

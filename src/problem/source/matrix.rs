//! Reads `matrix` in each of the shapes that YAML gives it.

use super::instance::Instance;
use super::letters::{Letters, Template};
use super::{Keyed, MatrixSource, Read, SourceKind};
use crate::algebra::Matrix;
use crate::diagnostic::{Diagnostic, MOST_SHOWN, Place, counted, excerpt};
use crate::expression::{self, Expression, Refusal};
use crate::method::LARGEST_ORDER;
use crate::problem::input::reader::{Reader, locate};
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::keys::numbers::Typed;
use crate::problem::matrix_text::{self, Cells};
use crate::working::ShownMatrix;

/// Cells, with the place where each row or the whole text starts.
struct Located {
    cells: Cells,
    starts: Vec<Place>,
}

pub(super) const KIND: SourceKind =
    SourceKind { key: "matrix", default_find: None, takes_letters: true, read };

fn read(reader: &mut Reader, keyed: &Keyed) -> Option<Read> {
    let Keyed { key, value, letters, takes_any_shape } = *keyed;
    let errors_before = reader.error_count();
    let Some((instance, template, typed)) = reader.matrix(key, value, letters, takes_any_shape) else {
        let (what, example) = other_source(value?)?;
        reader.errors.truncate(errors_before);
        return reader.fail(
            value?,
            format!("this is {what}, and not a matrix"),
            format!("in place of `matrix`, write `{example}`"),
        );
    };
    let matrix = instance.matrix.clone();
    if instance.cancelled.is_some() && matrix.parameters().is_none() {
        let message = "the parameter cancels from every entry, which would hide where one is undefined";
        return reader.fail(key, message, "write the entries without it");
    }
    let letters_of_entries = template.letters_of_entries();
    let numbers =
        if template.is_drawn() { MatrixSource::Valued(template) } else { MatrixSource::Matrix(instance) };
    Some(Read { numbers, letters_of_entries, ..Read::fixed(ShownMatrix, matrix, typed) })
}

/// What was typed in place of a matrix, and how to write that.
fn other_source(node: &Node) -> Option<(&'static str, &'static str)> {
    let texts = node.items().iter().flat_map(Node::items).filter_map(Node::as_text);
    let text: String = texts.flat_map(str::chars).filter(|c| !c.is_whitespace()).collect();
    let has = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
    match () {
        () if has(&["'=", "′=", "'(t)=", "/dt", r"\dot"]) => {
            Some(("a system of differential equations", r#"system: ["x' = 4x - y", "y' = 2x + y"]"#))
        }
        () if has(&["->", "↦", "→", r"\mapsto", ")=("]) => {
            Some(("a linear map", r#"map: {rule: "(x, y) -> (2x + y, x)"}"#))
        }
        () if has(&["+1}=", "+2}=", "+1)=", "+2)=", "_n="]) => {
            Some(("a recurrence", "recurrence: {coefficients: [5, -6], initial: [0, 1]}"))
        }
        () if has(&["^2", "²"])
            && has(&["xy", "x*y", "x1x2", "x_1x_2", "x₁x₂", "y^2", "y²"])
            && !has(&[";", "["]) =>
        {
            Some(("a quadratic form", "form: 3x^2 - 4xy + 6y^2"))
        }
        () => None,
    }
}

impl Reader<'_> {
    pub(in crate::problem) fn matrix(
        &mut self,
        key: &Node,
        node: Option<&Node>,
        letters: &Letters,
        any_shape: bool,
    ) -> Option<(Instance, Template, Typed)> {
        let Some(node) = node else {
            return self.fail(key, "`matrix` is empty", "write its rows, as in `matrix: [[1, 2], [3, 4]]`");
        };

        let located = self.cells(node)?;
        // `[1, 2, 2]` is a row to MATLAB, and three rows to YAML.
        let is_flat = matches!(node.kind, Kind::List(_))
            && node.items().iter().all(|row| row.as_text().is_some())
            && located.cells.rows.iter().all(|row| row.len() == 1);
        located
            .evaluate(any_shape && !is_flat, letters.clone())
            .map_or_else(|errors| errors.into_iter().fold(None, |_, error| self.report(key, error)), Some)
    }

    /// A matrix in a sentence, if it can be read. It may hold the problem's parameters, but no letter with a value.
    pub(in crate::problem) fn matrix_in_text(&mut self, text: &str, letters: &Letters) -> Option<Matrix> {
        let letters =
            if letters.with_values().next().is_some() { Letters::default() } else { letters.clone() };
        let located = Located {
            cells: matrix_text::cells(text, &mut Vec::new()).ok()?,
            starts: vec![self.place(&(0..0))],
        };
        located.evaluate(true, letters).ok().map(|(instance, ..)| instance.matrix)
    }

    fn cells(&mut self, node: &Node) -> Option<Located> {
        let whole = |reader: &mut Self, text: &str, start: Place| {
            let mut doubts = Vec::new();
            let cells = matrix_text::cells(text, &mut doubts);
            doubts.into_iter().for_each(|doubt| reader.warn(node, doubt.into_diagnostic().at(&start)));
            match cells {
                Ok(cells) => Some(Located { cells, starts: vec![start] }),
                Err(why) => reader.report(node, why.into_diagnostic().at(&start)),
            }
        };
        let here = self.place(&node.span);
        if node.as_text().is_some() {
            let text = self.text(node, "`matrix`")?;
            if [".csv", ".tsv", ".txt", ".mtx"]
                .iter()
                .any(|extension| text.trim().to_lowercase().ends_with(extension))
            {
                let help = format!(
                    "in a set, write `matrix: {{file: {0}}}`; for `solve`, write `- < {0}`",
                    excerpt(text.trim())
                );
                return self.fail(node, "this is a file's name, not a matrix", help);
            }
            return whole(self, text, here);
        }
        let Some(rows) = list_items(node) else {
            let source = self.fields(node, &["file"])?.get("file").and_then(|name| self.file(name))?;
            return whole(self, &source.text, Place { source: source.clone(), span: 0..1 });
        };
        // YAML cuts MATLAB's `[1, 2; 3, 4]` at the commas.
        if let Some(parts) = rows.iter().map(|row| row.as_text()).collect::<Option<Vec<_>>>()
            && self.is_just_inside_brackets(node)
            && parts.iter().any(|part| part.contains(';'))
        {
            return whole(self, &format!("[{}]", parts.join(", ")), here);
        }
        if rows.len() > LARGEST_ORDER {
            return self.report(node, too_large(rows.len()));
        }
        let starts = rows.iter().map(|row| self.place(&row.span)).collect();
        let rows: Vec<_> = rows.into_iter().map(|row| self.row(row)).collect();
        Some(Located { cells: Cells::of(rows.into_iter().collect::<Option<_>>()?), starts })
    }

    fn is_just_inside_brackets(&self, node: &Node) -> bool {
        self.text_before(node).trim_end_matches([' ', '\n', '"', '\'']).ends_with(['[', '{'])
    }

    fn row(&mut self, node: &Node) -> Option<Vec<String>> {
        let text = match list_items(node).as_deref() {
            None => self.text(node, "a row")?,
            // A row typed with spaces, `[1 2]`, is one value to YAML.
            Some([only]) if only.as_text().is_some_and(|text| text.contains(char::is_whitespace)) => {
                if !self.is_just_inside_brackets(only) {
                    return self.fail(
                        only,
                        "YAML takes the `- ` before this row for the start of another list",
                        "if it is a minus sign, write it directly before its number",
                    );
                }
                only.as_text()?
            }
            Some(cells) => {
                let cell = |cell: &&Node| {
                    cell.as_text().map(str::to_owned).or_else(|| {
                        self.fail(
                            cell,
                            "an entry must be a number, not a list or keys",
                            "remove one level of brackets",
                        )
                    })
                };
                return cells.iter().map(cell).collect();
            }
        };
        matrix_text::row(text).map_or_else(|why| self.report(node, why.into_diagnostic()), Some)
    }
}

/// YAML reads Mathematica's `{1, 2}` as keys without values.
fn list_items(node: &Node) -> Option<Vec<&Node>> {
    match &node.kind {
        Kind::List(items) => Some(items.iter().collect()),
        Kind::Map(entries)
            if entries.iter().all(|(key, value)| value.is_null() && key.as_text() != Some("file")) =>
        {
            Some(entries.iter().map(|(key, _)| key).collect())
        }
        _ => None,
    }
}

pub(super) fn not_square(rows: usize, columns: usize) -> String {
    format!(
        "the matrix must be square, but it has {} and {}",
        counted(rows, "row"),
        counted(columns, "column")
    )
}

fn too_large(order: usize) -> Diagnostic {
    Diagnostic::new(format!("the matrix has order {order}, and the limit is {LARGEST_ORDER}"))
        .help("use a smaller matrix, with each row in its own brackets")
}

impl Located {
    /// With the first of any values that are drawn.
    fn evaluate(
        &self,
        any_shape: bool,
        letters: Letters,
    ) -> Result<(Instance, Template, Typed), Vec<Diagnostic>> {
        let rows = &self.cells.rows;
        let order = rows.len();
        let widest = rows.iter().map(Vec::len).max().unwrap_or(0);
        if order > LARGEST_ORDER || order * widest > 2 * LARGEST_ORDER * LARGEST_ORDER {
            return Err(vec![too_large(order.max(widest))]);
        }
        let conventions = matrix_text::Conventions::among(rows.iter().flatten());
        let (mut values, mut errors, mut typed) = (Vec::new(), Vec::new(), Typed::default());
        typed.name = self.cells.name;
        let mut read = |text: &str, plain: Result<expression::TypedNumber, Refusal>| {
            // With a parameter e, `2e-1` is no power of ten.
            let has_letter = letters.spellings.iter().any(|all| text.contains(&all[0]));
            match plain {
                Ok(entry) if !has_letter => {
                    typed.add(&entry);
                    Ok(Expression::Number(entry.value))
                }
                Err(why) if !expression::is_expression(text) => Err(why),
                _ => {
                    typed.fractions |= ["/", "frac", "qrt", "√"].iter().any(|sign| text.contains(sign));
                    typed.has_j |= text.contains('j')
                        && !letters.spellings.iter().flatten().any(|own| own.contains('j'));
                    expression::parse(&conventions.pointed(text), &letters.spellings, &mut |entry| {
                        typed.add(entry)
                    })
                }
            }
        };
        let about_scale = |why: Refusal| {
            vec![why.about(self.cells.scale.as_deref().unwrap_or_default()).within("the scale factor")]
        };
        let scale = self
            .cells
            .scale
            .as_deref()
            .map(|text| read(text, expression::entry(text)))
            .transpose()
            .map_err(about_scale)?;
        for (i, row) in rows.iter().enumerate() {
            for (j, text) in row.iter().enumerate() {
                match read(text, conventions.entry(text)) {
                    Ok(entry) => values.push(entry),
                    Err(_) if errors.len() > MOST_SHOWN => {}
                    Err(why) => errors.push(self.at_cell(why, i, j)),
                }
            }
        }
        let is_rectangle = widest > 0 && rows.iter().all(|row| row.len() == widest);
        errors.extend(self.shape_error().filter(|_| !(any_shape && is_rectangle)));
        if !errors.is_empty() {
            return Err(errors);
        }
        let template = Template { columns: widest, cells: values, scale, letters, derivation: None };
        let held = template.letters.typed.iter().enumerate().filter(|(position, _)| template.uses(*position));
        held.for_each(|(_, own)| typed.absorb(own));
        match template.instance(&template.values(&[], |_| 0)) {
            Ok(instance) => Ok((instance, template, typed)),
            Err((Some(k), why)) => Err(vec![self.at_cell(why, k / widest, k % widest)]),
            Err((None, why)) => Err(about_scale(why)),
        }
    }

    fn at_cell(&self, why: Refusal, i: usize, j: usize) -> Diagnostic {
        why.about(&self.cells.rows[i][j])
            .within(&format!("row {}, column {}", i + 1, j + 1))
            .at(&self.place(i, j))
    }

    /// Follows the cells through the source, from the last start that is known.
    fn place(&self, i: usize, j: usize) -> Place {
        let first_row = i.min(self.starts.len() - 1);
        let mut place = self.starts[first_row].clone();
        let mut cursor = place.span.start;
        for cell in
            self.cells.rows[first_row..i].iter().flatten().chain(self.cells.rows[i].iter().take(j + 1))
        {
            let needle = if cell.is_empty() {
                &["-", ",", ";", "\t"][..]
            } else {
                &[cell.as_str(), cell.trim_start_matches('-')][..]
            };
            let found = needle
                .iter()
                .filter_map(|needle| locate(&place.source.text, cursor, needle, cell.len() + 200));
            if let Some(span) = found.min_by_key(|span| span.start) {
                (cursor, place.span) = (span.end, span);
            }
        }
        place
    }

    fn shape_error(&self) -> Option<Diagnostic> {
        let rows = &self.cells.rows;
        let order = rows.len();
        if rows.iter().all(Vec::is_empty) {
            return Some(
                Diagnostic::new("the matrix has no entries").help("write its rows, as in `[[1, 2], [3, 4]]`"),
            );
        }
        let odd = rows.iter().position(|row| row.len() != order)?;
        let width = rows[odd].len();
        let comma_help = "if these are decimal commas, write `0.5` for `0,5`, or separate the entries by tabs or semicolons";
        let split_help =
            "look for a space or comma inside an entry, as in `- 4`, `1 1/2` or `0,5`; else remove an entry";
        if rows.iter().any(|row| row.len() != width) {
            let usual = if rows.iter().any(|row| row.len() == order) { order } else { rows[0].len() };
            let odd = rows.iter().position(|row| row.len() != usual)?;
            let message = format!(
                "row {} has {}, and {usual} are expected",
                odd + 1,
                counted(rows[odd].len(), "entry")
            );
            let help = if rows[odd].len() < usual {
                "a short row is not filled with zeros; write every entry"
            } else {
                split_help
            };
            return Some(self.place(odd, 0).error(message).help(help));
        }
        let help = match (order, width) {
            (1, _) => "end each row with `;`, or put the rows on the lines below `matrix: |`".to_owned(),
            (_, 1) => {
                format!("put each row in its own brackets, as in `[[{}, …], […]]`", excerpt(&rows[0][0]))
            }
            _ if width == 2 * order => comma_help.to_owned(),
            _ if width > order => split_help.to_owned(),
            _ => "add or remove entries until there are as many rows as columns; only `find: svd` takes other shapes".to_owned(),
        };
        Some(self.place(0, 0).error(not_square(order, width)).help(help))
    }
}

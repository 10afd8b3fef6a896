//! Solving and rendering in memory.

use crate::algebra::Polynomial;
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{self, Defaults, Notes, Origin, ProblemSet};
use crate::registry::Registry;
use crate::render::{Format, Renderer, SetRenderer, Sheet};
use crate::solve::{Solution, draw_matrices, first_warnings, solve_each};
use std::path::Path;

/// The default title and seed of a set that has no file name.
const NAME: &str = "problems";

/// A problem set, solved and verified, with no file read or written.
///
/// ```
/// use eigensheet::{Format, Registry, Sheet, Solutions};
///
/// let solutions = Solutions::from_yaml("matrix: [[2, 1], [1, 2]]", &Registry::standard())?;
/// let markdown = String::from_utf8(solutions.render(Format::Markdown, Sheet::Answers)?).unwrap();
/// assert!(markdown.contains(r"\lambda^2 - 4 \lambda + 3"));
/// # Ok::<(), eigensheet::Error>(())
/// ```
#[derive(Debug)]
pub struct Solutions {
    set: ProblemSet,
    /// One list for each variant.
    class: Vec<Vec<Solution>>,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Solutions {
    /// Reads one YAML document and solves it. It cannot name a matrix file or a roster.
    pub fn from_yaml(yaml: &str, registry: &Registry) -> Result<Solutions, Error> {
        let origin = Origin { name: NAME, home: None, defaults: &Defaults::default() };
        let mut notes = Notes::default();
        let mut sets = problem::load(
            problem::decode(Path::new(NAME), yaml.as_bytes(), &mut notes)?,
            &origin,
            registry,
            &mut notes,
        )?;
        match sets.pop() {
            Some(set) if sets.is_empty() => Solutions::of(set?, notes.warnings),
            _ => Err(Diagnostic::new("the text holds several documents")
                .help("solve them one at a time")
                .into()),
        }
    }

    pub(crate) fn of(set: ProblemSet, mut warnings: Vec<Diagnostic>) -> Result<Solutions, Error> {
        let class: Vec<Vec<Solution>> = draw_matrices(&set)?
            .sheets
            .iter()
            .map(|sheet| solve_each(&set, sheet, |_, solution| solution))
            .collect::<Result<_, _>>()?;
        warnings.extend(first_warnings(&class, |solution| &solution.warnings));
        Ok(Solutions { set, class, warnings })
    }

    /// What was in doubt about the text, as the command line would report it.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.warnings.iter().map(|warning| Error::from(warning.clone()).to_string())
    }

    /// det(λI − A) for each problem or part that has a matrix of its own, variant by variant;
    /// for a matrix that is not square, that of AᵀA.
    pub fn polynomials(&self) -> impl Iterator<Item = &Polynomial> {
        let all = self
            .class
            .iter()
            .flatten()
            .flat_map(|solution| [solution].into_iter().chain(&solution.subproblems));
        all.filter_map(|solution| {
            Some(
                solution
                    .subject
                    .as_ref()
                    .filter(|subject| !subject.is_of_stem() && subject.has_matrix())?
                    .polynomial(),
            )
        })
    }

    /// One document, with every variant in it. HTML is self-contained, and Markdown is for GitHub.
    /// JSON is one record for each variant, one after another.
    pub fn render(&self, format: Format, sheet: Sheet) -> Result<Vec<u8>, Error> {
        self.written_by(&Renderer::new(&[format], &[sheet])?)
    }

    pub(crate) fn written_by(&self, renderer: &Renderer) -> Result<Vec<u8>, Error> {
        let set = SetRenderer::new(renderer, &self.set, None);
        let variant = |solutions: &Vec<Solution>| {
            solutions.iter().enumerate().map(|(position, solution)| set.problem(position, solution)).collect()
        };
        Ok(set.whole(&self.class.iter().map(variant).collect::<Vec<_>>())?)
    }
}

#[cfg(test)]
mod tests;

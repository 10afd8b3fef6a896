//! The matrix of each problem, for each variant.

use super::{run, study};
use crate::algebra::{Matrix, Scalar};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{Given, Problem, ProblemSet, Recipe};
use crate::record::largest_number;
use rayon::prelude::*;

/// One list for each variant; just one if the set has none.
pub(crate) fn draw_matrices(set: &ProblemSet) -> Result<Vec<Vec<Matrix>>, Error> {
    let students: Vec<&str> = if set.variants.is_empty() {
        vec![""]
    } else {
        set.variants.iter().map(|variant| variant.name.as_str()).collect()
    };
    let (mut sheets, mut errors) = (vec![Vec::new(); students.len()], Vec::new());
    for problem in &set.problems {
        let matrices = match &problem.given {
            Given::Matrix(matrix) => Ok(vec![matrix.clone(); students.len()]),
            Given::Generated(recipe) => generated(set, problem, recipe, &students),
        };
        match matrices {
            Ok(matrices) => sheets.iter_mut().zip(matrices).for_each(|(sheet, matrix)| sheet.push(matrix)),
            Err(error) => errors.push(problem.error(error)),
        }
    }
    Error::unless_empty(errors).map(|()| sheets)
}

/// A student whose first choice an earlier one has draws again, so a name added at the end changes no one's matrix.
fn generated(
    set: &ProblemSet,
    problem: &Problem,
    recipe: &Recipe,
    students: &[&str],
) -> Result<Vec<Matrix>, Diagnostic> {
    let small_enough = |matrix: &Matrix| {
        let Some(bound) = recipe.max_working.map(Scalar::from) else { return Ok(true) };
        for working in run::methods(problem, &study(problem, matrix)?) {
            if largest_number(&working?.steps, true).compare(&bound).is_gt() {
                return Ok(false);
            }
        }
        Ok(true)
    };
    let draw = |student: &str, earlier: &[Matrix]| {
        recipe.draw([&set.seed, student, &problem.id], |matrix| earlier.contains(matrix), small_enough)
    };
    // One student first, so that a request that cannot be met fails before the whole class is tried.
    let mut matrices = vec![draw(students[0], &[])?];
    let first_choices: Vec<Matrix> =
        students[1..].par_iter().map(|student| draw(student, &[])).collect::<Result<_, _>>()?;
    for (student, choice) in students[1..].iter().zip(first_choices) {
        matrices.push(if matrices.contains(&choice) { draw(student, &matrices)? } else { choice });
    }
    Ok(matrices)
}

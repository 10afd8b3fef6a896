//! The numbers of each problem, for each variant.

use super::{facts, fingerprint, plan, working_size};
use crate::algebra::{Matrix, Rational};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{Fingerprint, Instance, Lock, MatrixSource, ProblemSet, Recipe, Subject};
use crate::threads;
use std::collections::{HashMap, HashSet};

pub(crate) struct Draw {
    /// One list for each variant; just one if the set has none.
    pub(crate) sheets: Vec<Vec<Option<Instance>>>,
    /// One for each problem, if the set has a lock file or is to get one.
    pub(crate) fingerprints: Vec<Fingerprints>,
}

/// What a lock file would say of one problem.
pub(crate) struct Fingerprints {
    /// In the order of arrival.
    pub(crate) each: Vec<Option<Fingerprint>>,
    pub(crate) first_roster: String,
}

/// A student who has left may have none, if the problem has been made harder to satisfy since.
type Drawn<'a> = HashMap<&'a str, Instance>;

pub(crate) fn draw_matrices(set: &ProblemSet) -> Result<Draw, Error> {
    let (class, lock) = (set.class(), set.lock_with_class());
    let (mut draw, mut errors) =
        (Draw { sheets: vec![Vec::new(); class.len()], fingerprints: Vec::new() }, Vec::new());
    for problem in &set.problems {
        let Some(subject) = &problem.subject else {
            draw.sheets.iter_mut().for_each(|sheet| sheet.push(None));
            draw.fingerprints.push(Fingerprints {
                each: lock.arrivals().map(|_| Some(fingerprint::of(problem, None))).collect(),
                first_roster: String::new(),
            });
            continue;
        };
        let drawn = match &subject.numbers {
            MatrixSource::Matrix(instance) => {
                Ok(lock.arrivals().map(|name| (name, instance.clone())).collect())
            }
            MatrixSource::Generated(recipe) => for_each_student(&lock, &class, |student, taken| {
                recipe
                    .draw([&set.seed, student, &problem.id], taken, |matrix| {
                        is_small_enough(subject, recipe, matrix)
                    })
                    .map(Instance::from)
            }),
            MatrixSource::Valued(template) => for_each_student(&lock, &class, |student, taken| {
                template.draw([&set.seed, student, &problem.id], taken)
            }),
        };
        let Ok(mut instances) = drawn.map_err(|error| errors.push(problem.error(error))) else { continue };
        for (student, instance) in instances.iter_mut().filter(|_| subject.draws_start()) {
            instance.start = subject.start([&set.seed, student, &problem.id], &instance.matrix);
        }
        if set.lock_path.is_some() {
            let first_roster = lock.roster[0].joined.iter().filter_map(|name| instances.get(name.as_str()));
            draw.fingerprints.push(Fingerprints {
                each: lock
                    .arrivals()
                    .map(|name| Some(fingerprint::of(problem, Some(instances.get(name)?))))
                    .collect(),
                first_roster: fingerprint::of_first_roster(first_roster.map(|instance| &instance.matrix)),
            });
        }
        draw.sheets.iter_mut().zip(&class).for_each(|(sheet, name)| sheet.push(instances.remove(name)));
    }
    Error::unless_empty(errors).map(|()| draw)
}

fn is_small_enough(subject: &Subject, recipe: &Recipe, matrix: &Matrix) -> Result<bool, Diagnostic> {
    let Some(bound) = recipe.max_working.map(Rational::from) else { return Ok(true) };
    let plan = plan::of(subject, matrix);
    let facts = facts::of_subject(subject, &matrix.clone().into(), subject.presentation.style, &plan)?;
    working_size::is_within(subject, &facts, &bound)
}

/// A student whose first choice an earlier arrival has draws again, so a newcomer changes no one's matrix.
fn for_each_student<'a>(
    lock: &'a Lock,
    class: &[&str],
    draw: impl Fn(&str, &dyn Fn(&Matrix) -> bool) -> Result<Instance, Diagnostic> + Sync,
) -> Result<Drawn<'a>, Diagnostic> {
    let unless_gone = |student: &str, outcome: Result<Instance, Diagnostic>| match outcome {
        Err(_) if !class.contains(&student) => Ok(None),
        outcome => outcome.map(Some),
    };
    let first_choice = |&student: &&'a str| Ok((student, unless_gone(student, draw(student, &|_| false))?));
    // One student first, so that a request that cannot be met fails before the whole class is tried.
    let first = draw(class[0], &|_| false)?;
    let arrivals: Vec<&str> = lock.arrivals().collect();
    let choices = threads::map(&arrivals, |_, student| {
        if *student == class[0] { Ok((*student, Some(first.clone()))) } else { first_choice(student) }
    });
    let mut choices: HashMap<&str, Option<Instance>> =
        choices.into_iter().collect::<Result<_, Diagnostic>>()?;
    let (mut drawn, mut present, mut none_unused) = (Drawn::new(), HashSet::new(), false);
    let mut owners: HashMap<String, Vec<&str>> = HashMap::new();
    for round in &lock.roster {
        round.apply_to(&mut present);
        for student in &round.joined {
            let Some(choice) = choices.remove(student.as_str()).flatten() else { continue };
            let anyone_has = |matrix: &Matrix| owners.contains_key(&spelling(matrix));
            let a_classmate_has = |matrix: &Matrix| {
                owners
                    .get(&spelling(matrix))
                    .is_some_and(|names| names.iter().any(|name| present.contains(name)))
            };
            // The matrices of those who have left are kept for their return, until there are no others.
            let unused = match anyone_has(&choice.matrix) {
                false => Some(choice),
                true if none_unused => None,
                true => draw(student, &anyone_has).ok(),
            };
            none_unused |= unused.is_none();
            let matrix = if unused.is_some() {
                unused
            } else {
                unless_gone(student, draw(student, &a_classmate_has))?
            };
            if let Some(instance) = matrix {
                owners.entry(spelling(&instance.matrix)).or_default().push(student);
                drawn.insert(student, instance);
            }
        }
    }
    Ok(drawn)
}

/// Equal matrices are spelt alike.
fn spelling(matrix: &Matrix) -> String {
    matrix.entries().iter().map(|entry| format!("{entry} ")).collect()
}

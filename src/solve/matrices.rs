//! The numbers of each problem, for each variant.

use super::{facts, fingerprint, plan, working_size};
use crate::algebra::{Matrix, Rational, Scalar};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{
    Fingerprint, Instance, Lock, MatrixSource, Numbers, Problem, ProblemSet, Recipe, Subject, Template,
};
use crate::threads;
use std::collections::{HashMap, HashSet};

pub(crate) struct Draw {
    /// One list for each variant; just one if the set has none.
    pub(crate) sheets: Vec<Vec<Numbers>>,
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
type Drawn<'a, T> = HashMap<&'a str, T>;

pub(crate) fn draw_matrices(set: &ProblemSet) -> Result<Draw, Error> {
    let lock = set.lock_with_class();
    let mut dealer = Dealer { seed: &set.seed, lock: &lock, class: set.class(), dealt: Vec::new() };
    let mut errors = Vec::new();
    for problem in &set.problems {
        let drawn = dealer.numbers(problem, None).map_err(|error| errors.push(error)).unwrap_or_default();
        dealer.dealt.push(drawn);
    }
    Error::unless_empty(errors)?;
    let fingerprints = |(problem, drawn): (&Problem, &Drawn<Numbers>)| {
        let first_roster =
            lock.roster[0].joined.iter().filter_map(|name| drawn.get(name.as_str())?.instance.as_ref());
        Fingerprints {
            each: lock.arrivals().map(|name| Some(fingerprint::of(problem, drawn.get(name)?))).collect(),
            first_roster: fingerprint::of_first_roster(first_roster.map(|instance| &instance.matrix)),
        }
    };
    let locked = set.problems.iter().zip(&dealer.dealt).filter(|_| set.lock_path.is_some());
    let fingerprints = locked.map(fingerprints).collect();
    let sheet = |name: &&str| dealer.dealt.iter_mut().filter_map(|drawn| drawn.remove(*name)).collect();
    Ok(Draw { sheets: dealer.class.iter().map(sheet).collect(), fingerprints })
}

struct Dealer<'a> {
    seed: &'a str,
    lock: &'a Lock,
    class: Vec<&'a str>,
    /// For each problem so far.
    dealt: Vec<Drawn<'a, Numbers>>,
}

/// A part's problem, and what has been drawn for that.
type Parent<'p, 'a> = Option<(&'p Problem, &'p Drawn<'a, Numbers>)>;

impl<'a> Dealer<'a> {
    fn numbers(&self, problem: &Problem, parent: Parent<'_, 'a>) -> Result<Drawn<'a, Numbers>, Diagnostic> {
        let mut drawn: Drawn<Numbers> = match &problem.subject {
            Some(subject) => {
                let instances =
                    self.instances(problem, subject, parent).map_err(|error| problem.error(error))?;
                let numbers = |instance: Instance| Numbers {
                    values: instance.values.clone(),
                    instance: Some(instance),
                    ..Numbers::default()
                };
                instances.into_iter().map(|(name, instance)| (name, numbers(instance))).collect()
            }
            None => self.lock.arrivals().map(|name| (name, Numbers::default())).collect(),
        };
        if let Some(row) = &problem.values {
            let mut rows =
                self.valued(row, &problem.draw_key, parent, &[]).map_err(|error| problem.error(error))?;
            drawn.retain(|name, numbers| rows.remove(name).map(|row| numbers.values = row.values).is_some());
        }
        for (name, numbers) in &mut drawn {
            let inherited = inherited(parent, name);
            numbers.values.splice(..inherited.len().min(numbers.values.len()), inherited.iter().cloned());
        }
        for part in &problem.subproblems {
            let mut of_part = self.numbers(part, Some((problem, &drawn)))?;
            drawn.retain(|name, numbers| {
                of_part.remove(name).map(|own| numbers.subproblems.push(own)).is_some()
            });
        }
        Ok(drawn)
    }

    fn instances(
        &self,
        problem: &Problem,
        subject: &Subject,
        parent: Parent<'_, 'a>,
    ) -> Result<Drawn<'a, Instance>, Diagnostic> {
        let Dealer { seed, lock, class, dealt } = self;
        // All parts that ask about one matrix start from one vector.
        let key = &parent.filter(|_| subject.is_of_stem()).map_or(problem, |(parent, _)| parent).draw_key;
        let mut instances = match &subject.numbers {
            MatrixSource::Matrix(instance) => lock.arrivals().map(|name| (name, instance.clone())).collect(),
            MatrixSource::Generated(recipe) => for_each_student(lock, class, &[], |student, taken| {
                let is_small_enough = |matrix: &Matrix| is_small_enough(subject, recipe, matrix);
                recipe
                    .draw(
                        [seed, student, key],
                        |matrix: &Matrix| taken(&matrix.clone().into()),
                        is_small_enough,
                    )
                    .map(Instance::from)
            })?,
            MatrixSource::Valued(template) => {
                self.valued(template, key, parent, &problem.letters_in_options())?
            }
            MatrixSource::Of { position, .. } => instances_of(&dealt[*position], false),
            MatrixSource::Stem => parent.map(|(_, drawn)| instances_of(drawn, true)).unwrap_or_default(),
        };
        for (student, instance) in instances.iter_mut().filter(|_| subject.draws_start()) {
            instance.start = subject.start([seed, student, key], &instance.matrix);
        }
        Ok(instances)
    }

    fn valued(
        &self,
        template: &Template,
        key: &str,
        parent: Parent<'_, 'a>,
        shown: &[usize],
    ) -> Result<Drawn<'a, Instance>, Diagnostic> {
        for_each_student(self.lock, &self.class, shown, |student, taken| {
            template.draw([self.seed, student, key], inherited(parent, student), taken)
        })
    }
}

fn inherited<'p>(parent: Parent<'p, '_>, student: &str) -> &'p [Scalar] {
    parent.and_then(|(_, drawn)| drawn.get(student)).map_or(&[], |numbers| &numbers.values)
}

fn instances_of<'a>(drawn: &Drawn<'a, Numbers>, keeps_source: bool) -> Drawn<'a, Instance> {
    let bare = |instance: &Instance| Instance {
        cancelled: instance.cancelled.clone(),
        source: instance.source.clone().filter(|_| keeps_source),
        ..instance.matrix.clone().into()
    };
    drawn.iter().filter_map(|(name, numbers)| Some((*name, bare(numbers.instance.as_ref()?)))).collect()
}

fn is_small_enough(subject: &Subject, recipe: &Recipe, matrix: &Matrix) -> Result<bool, Diagnostic> {
    let Some(bound) = recipe.max_working.map(Rational::from) else { return Ok(true) };
    let subject = subject.measured.as_deref().unwrap_or(subject);
    let plan = plan::of(subject, matrix);
    let facts = facts::of_subject(subject, &matrix.clone().into(), subject.presentation.style, &plan)?;
    working_size::is_within(subject, &facts, &bound)
}

/// A student whose first choice an earlier arrival has draws again, so a newcomer changes no one's matrix.
fn for_each_student<'a>(
    lock: &'a Lock,
    class: &[&str],
    shown: &[usize],
    draw: impl Fn(&str, &dyn Fn(&Instance) -> bool) -> Result<Instance, Diagnostic> + Sync,
) -> Result<Drawn<'a, Instance>, Diagnostic> {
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
            let anyone_has = |instance: &Instance| owners.contains_key(&instance.spelling(shown));
            let a_classmate_has = |instance: &Instance| {
                owners
                    .get(&instance.spelling(shown))
                    .is_some_and(|names| names.iter().any(|name| present.contains(name)))
            };
            // The matrices of those who have left are kept for their return, until there are no others.
            let unused = match anyone_has(&choice) {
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
                owners.entry(instance.spelling(shown)).or_default().push(student);
                drawn.insert(student, instance);
            }
        }
    }
    Ok(drawn)
}

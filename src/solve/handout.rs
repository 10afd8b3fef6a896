//! Holds a set against what its lock file says was handed out, and keeps that up to date.

use super::matrices::Fingerprints;
use crate::diagnostic::{Diagnostic, MOST_SHOWN, counted, excerpt};
use crate::problem::{Fingerprint, Handout, Handouts, Lock, Notes, Problem, ProblemSet};
use std::collections::HashSet;

const REMEDY: &str = "undo the change; or, to hand out new sheets, build with `--sheets questions --reissue`";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Occasion {
    /// No question sheet is built.
    Key,
    /// Students who have no sheet get their first.
    Handout,
    /// Every sheet replaces the one that was handed out.
    Reissue,
}

impl Occasion {
    pub(crate) fn of(has_questions: bool, reissue: bool) -> Occasion {
        match (has_questions, reissue) {
            (false, _) => Occasion::Key,
            (true, false) => Occasion::Handout,
            (true, true) => Occasion::Reissue,
        }
    }
}

/// The lock that should be stored after this build, if it differs from the one that is.
pub(crate) fn updated(
    set: &ProblemSet,
    drawn: &[Fingerprints],
    occasion: Occasion,
    notes: &mut Notes,
) -> Option<Lock> {
    let path = set.lock_path.as_ref().filter(|_| set.lock.is_some() || occasion != Occasion::Key)?;
    let mut warnings = Vec::from_iter(guessable_seed(set).filter(|_| occasion != Occasion::Key));
    let lock = if set.lock == Some(Lock::default()) && occasion != Occasion::Reissue {
        warnings.push(empty(path));
        None
    } else {
        Some(compared(set, drawn, occasion, &mut warnings))
    };
    if warnings.len() > MOST_SHOWN {
        let more = counted(warnings.drain(MOST_SHOWN..).count(), "more difference");
        warnings.push(Diagnostic::new(format!("the set has {more} from the sheets that were handed out")));
    }
    warnings.into_iter().for_each(|warning| notes.warn(warning.or_in_file(&set.place.source.name)));
    lock.filter(|lock| set.lock.as_ref() != Some(lock))
}

/// How the set differs from the sheets that were handed out, if its lock file knows of any.
pub(crate) fn differences(set: &ProblemSet, drawn: &[Fingerprints]) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    match set.lock.as_ref().zip(set.lock_path.as_ref()) {
        Some((lock, path)) if *lock == Lock::default() => found.push(empty(path)),
        Some(_) => drop(compared(set, drawn, Occasion::Handout, &mut found)),
        None => {}
    }
    found.into_iter().take(MOST_SHOWN - 1).map(|own| own.or_in_file(&set.place.source.name)).collect()
}

fn empty(path: &std::path::Path) -> Diagnostic {
    let help =
        "restore it from a backup; or, to hand out new sheets, build with `--sheets questions --reissue`";
    Diagnostic::new(format!("`{}` is empty, so it does not say which sheets were handed out", path.display()))
        .help(help)
}

fn guessable_seed(set: &ProblemSet) -> Option<Diagnostic> {
    let message = match () {
        () if set.variants.is_empty() || !set.problems.iter().any(Problem::is_drawn) => return None,
        () if !set.has_own_seed => {
            "the set has no `seed`, so anyone who knows the file's name can make its key".to_owned()
        }
        () if set.has_published_seed() => {
            format!("the seed is still `{}`, so anyone can make the key", set.seed)
        }
        () => return None,
    };
    let help = "unless the sheets are already handed out, give `seed` a few words of your own, \
                and build with `--sheets questions --reissue`";
    Some(Diagnostic::new(message).help(help))
}

fn compared(
    set: &ProblemSet,
    drawn: &[Fingerprints],
    occasion: Occasion,
    warnings: &mut Vec<Diagnostic>,
) -> Lock {
    let (has_variants, with_class) = (!set.variants.is_empty(), set.lock_with_class());
    let mut lock = set.lock.clone().unwrap_or_default();
    let known_students = lock.arrivals().count();
    if has_variants {
        lock.roster.clone_from(&with_class.roster);
    }
    let is_roster_unchanged = lock.arrivals().count() == known_students;
    let [handouts, of_other_kind] = lock.handouts(has_variants);
    let enrolled: HashSet<&str> = set.class().into_iter().collect();
    let class: Vec<(usize, &str)> =
        with_class.arrivals().enumerate().filter(|(_, name)| enrolled.contains(name)).collect();

    let as_stored = handouts.clone();
    for (problem, drawn) in set.problems.iter().zip(drawn) {
        if let Some(handout) = handouts.get_mut(&problem.id)
            && matches!(handout, Handout::FirstRoster(digest) if *digest == drawn.first_roster)
        {
            *handout = Handout::Each(drawn.each[..known_students].to_vec());
        }
    }
    let has_had = |handout: &Handout, place: usize| match handout {
        Handout::Each(_) => on_sheet(handout, place).is_some(),
        Handout::FirstRoster(_) => place < known_students,
    };
    let (holders, newcomers): (Vec<_>, Vec<_>) = class.iter().partition(|(place, _)| {
        occasion != Occasion::Reissue && handouts.values().any(|handout| has_had(handout, *place))
    });
    let ids: HashSet<&str> = set.problems.iter().map(|problem| &*problem.id).collect();
    let sheets = |count: usize| match has_variants {
        true => format!("the question sheets that were built for {}", counted(count, "student")),
        false => "the question sheet that was built".to_owned(),
    };

    for (problem, drawn) in set.problems.iter().zip(drawn) {
        let changes =
            holders.iter().filter_map(|&(place, _)| change(handouts.get(&problem.id), place, drawn));
        if let Some(first) = changes.clone().next() {
            warnings.push(
                problem.error(Diagnostic::new(format!("{first} {}", sheets(changes.count()))).help(REMEDY)),
            );
        }
    }
    for (id, handout) in handouts.iter().filter(|(id, _)| !ids.contains(id.as_str())) {
        let count = holders.iter().filter(|(place, _)| has_had(handout, *place)).count();
        let message =
            format!("problem `{}` is no longer in the set, but is on {}", excerpt(id), sheets(count));
        warnings.extend((count > 0).then(|| Diagnostic::new(message).help(REMEDY)));
    }
    if occasion == Occasion::Reissue {
        of_other_kind.clear();
        handouts.retain(|id, handout| ids.contains(id.as_str()) && matches!(handout, Handout::Each(_)));
    } else if !of_other_kind.is_empty() {
        let message = match has_variants {
            true => "the set has variants, but had none when its question sheet was built",
            false => "the set has no variants, but had some when its question sheets were built",
        };
        warnings.push(Diagnostic::new(message).help(REMEDY));
    }

    if occasion != Occasion::Key {
        record(handouts, set, drawn, newcomers.iter().map(|(place, _)| *place));
    } else if let Some((_, first)) = newcomers.first().filter(|_| of_other_kind.is_empty()) {
        let count = counted(newcomers.len(), "student");
        let message =
            format!("no question sheet has been built for {count}, starting with `{}`", excerpt(first));
        let help = "build them with `--sheets questions`; a name that is spelt anew counts as a new student";
        warnings.push(Diagnostic::new(message).help(help));
    } else if is_roster_unchanged {
        // A key alone does not show that what version 1 leaves out is as it was handed out.
        *handouts = as_stored;
    }
    lock
}

fn on_sheet(handout: &Handout, place: usize) -> Option<&Fingerprint> {
    if let Handout::Each(sheets) = handout { sheets.get(place)?.as_ref() } else { None }
}

/// How the problem differs for the student in this place, as the start of a sentence about her sheet.
fn change(handout: Option<&Handout>, place: usize, drawn: &Fingerprints) -> Option<&'static str> {
    const OTHER_NUMBERS: &str = "its numbers are not those on";
    if let Some(Handout::FirstRoster(_)) = handout {
        return Some(OTHER_NUMBERS);
    }
    match (handout.and_then(|handout| on_sheet(handout, place)), drawn.each[place].as_ref()?) {
        (None, _) => Some("it is not on"),
        (Some(then), now) if then.numbers != now.numbers => Some(OTHER_NUMBERS),
        (Some(then), now) if then.question != now.question => Some("its label or what it asks is not as on"),
        _ => None,
    }
}

fn record(
    handouts: &mut Handouts,
    set: &ProblemSet,
    drawn: &[Fingerprints],
    places: impl Iterator<Item = usize> + Clone,
) {
    for (problem, drawn) in set.problems.iter().zip(drawn) {
        for place in places.clone() {
            if let Handout::Each(sheets) =
                handouts.entry(problem.id.clone()).or_insert(Handout::Each(Vec::new()))
            {
                sheets.resize(sheets.len().max(place + 1), None);
                sheets[place].clone_from(&drawn.each[place]);
            }
        }
    }
}

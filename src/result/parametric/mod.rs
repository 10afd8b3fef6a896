//! A matrix with parameters: what holds in general, and with one parameter the discussion by cases.

mod cases;
mod classes;
pub(in crate::result) mod closed_form;
mod generic;
mod roots;
mod special_case;
mod vectors;
mod verdicts;

pub(in crate::result) use classes::{Class, Classification};
pub(crate) use generic::Generic;

use super::{Goal, Recorded, StatedAnswer};
use crate::algebra::family::Family;
use crate::algebra::{Matrix, PastLimit, Polynomial, Scalar};
use crate::diagnostic::Diagnostic;
use crate::language::{Message, variables_beside};
use crate::method::OptionValue;
use crate::record::Text;
use crate::record::{Formula, Operator, Recorder, Step};
use crate::working::Facts;
use crate::working::dynamics::functions::Time;
use crate::working::roots::eigenvalues;

/// A special value's matrix, worked as an ordinary problem.
pub(crate) struct Ordinary {
    pub(crate) facts: Facts,
    pub(crate) steps: Vec<Step>,
    pub(crate) summary: Vec<Step>,
    /// Those of its results in the record.
    pub(crate) entries: Vec<(Text, Recorded)>,
}

/// It is given the matrix, and monic factors of its polynomial.
pub(crate) type SolveOrdinary<'a> = dyn Fn(&Matrix, &[Polynomial]) -> Result<Ordinary, Diagnostic> + 'a;

/// A result, with its options.
pub(crate) type Asked<'a> = (&'a dyn Goal, &'a [(&'static str, OptionValue)]);

/// What the results that are asked for need to know.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Interest {
    pub(crate) eigenvalues: bool,
    /// Whether the number of eigenvectors matters.
    pub(super) ranks: bool,
    pub(crate) vectors: bool,
    pub(super) inverse: bool,
    pub(super) diagonalizability: bool,
    pub(super) states_eigenvalues: bool,
    /// Whether the answer has the eigenvectors, and whether it has each special value's own answer.
    pub(super) states_vectors: bool,
    pub(super) states_cases: bool,
    /// Whether it is a closed form, and whether that is of powers.
    pub(super) evolves: bool,
    pub(super) powers: bool,

    /// Whether the eigenvectors are on the page.
    pub(super) shows_vectors: bool,
    /// Whether it can be met with several parameters.
    pub(crate) takes_several: bool,
}

impl Interest {
    pub(super) const RANKS: Interest = Interest {
        eigenvalues: true,
        ranks: true,
        vectors: false,
        inverse: false,
        diagonalizability: false,
        states_eigenvalues: false,
        states_vectors: false,
        states_cases: false,
        evolves: false,
        powers: false,
        shows_vectors: false,
        takes_several: false,
    };

    pub(super) const EVOLUTION: Interest = Interest { evolves: true, states_cases: true, ..Interest::RANKS };

    fn of_all(goals: &[Asked]) -> Interest {
        let any = |has: fn(Interest) -> bool| goals.iter().any(|(goal, _)| has(goal.interest()));
        Interest {
            eigenvalues: any(|own| own.eigenvalues),
            ranks: any(|own| own.ranks),
            vectors: any(|own| own.vectors),
            inverse: any(|own| own.inverse),
            diagonalizability: any(|own| own.diagonalizability),
            states_eigenvalues: any(|own| own.states_eigenvalues),
            states_vectors: any(|own| own.states_vectors),
            states_cases: any(|own| own.states_cases),
            evolves: any(|own| own.evolves),
            powers: any(|own| own.powers),
            shows_vectors: any(|own| own.states_vectors),
            takes_several: !any(|own| !own.takes_several),
        }
    }
}

#[derive(Default)]
pub(crate) struct Discussion {
    pub(crate) sections: Vec<(&'static str, Recorder)>,
    pub(crate) summary: Vec<Step>,
    /// The paragraphs of the answer that hold for every value.
    pub(super) verdicts: Vec<Vec<Step>>,
    polynomial: Option<Formula>,
    /// The paragraphs that hold but for the `exceptions`: the eigenvalues with their vectors, and the other results.
    spectrum: Vec<Step>,
    pub(super) results: Vec<Vec<Step>>,
    /// Values of the parameter.
    exceptions: Vec<Formula>,
    brief: Vec<Formula>,
    pieces: usize,
    pub(super) fields: Vec<(&'static str, Recorded)>,
    /// The further fields of each interval and each special value in turn.
    by_place: Vec<Vec<(Text, Recorded)>>,
    /// What happens at the zeros of each expression, that spoils a closed form.
    pub(super) failures: Vec<(Message, Scalar)>,
    pub(super) classifications: Vec<Classification>,
    /// The results that each special value has too, with the letter of their variable.
    closed_forms: Vec<(&'static str, &'static str)>,
    variables: [&'static str; 2],
}

impl Discussion {
    pub(super) fn section(&mut self, name: &'static str) -> &mut Recorder {
        self.sections.push((name, Recorder::new()));
        self.last_section()
    }

    pub(super) fn add_closed_form(
        &mut self,
        name: &'static str,
        work: Recorder,
        answer: StatedAnswer,
        time: Time,
    ) {
        let variable = self.variables[usize::from(time == Time::Continuous)];
        self.sections.push((name, work));
        self.results.push(answer.statement);
        self.brief.extend(answer.brief.1);
        self.fields.push((name, answer.entry.in_variable(variable)));
        self.closed_forms.push((name, variable));
    }

    /// Puts the general answer before the special values' own.
    fn conclude(&mut self) {
        let polynomial = self.polynomial.take().map(|polynomial| vec![Step::formulas([polynomial])]);
        let mut always: Vec<_> = std::mem::take(&mut self.verdicts).into_iter().chain(polynomial).collect();
        let spectrum = Some(std::mem::take(&mut self.spectrum)).filter(|spectrum| !spectrum.is_empty());
        let mut general: Vec<_> = spectrum.into_iter().chain(std::mem::take(&mut self.results)).collect();
        let differs = |value: Formula| Formula::new("⟦par⟧").operator(Operator::Differs).then(value);
        let condition =
            self.exceptions.drain(..).map(differs).reduce(|all, next| all.symbol("⟦,⟧").then(next));
        if condition.is_none() {
            always.append(&mut general);
        }
        let boxed = |paragraphs: Vec<_>| (!paragraphs.is_empty()).then_some(Step::Conclusion(paragraphs));
        let case = condition.filter(|_| !general.is_empty()).map(Step::Case);
        self.summary.splice(..0, [boxed(always), case, boxed(general)].into_iter().flatten());
    }

    fn last_section(&mut self) -> &mut Recorder {
        &mut self.sections.last_mut().expect("one has been opened").1
    }
}

fn past_limit(limit: PastLimit) -> Diagnostic {
    Diagnostic::new(format!("a polynomial in the parameter is past our limits: {}", limit.0))
        .help("use simpler entries, or give the letter a number under `values`")
}

/// The methods have left the polynomial in so many `pieces`.
pub(crate) fn discuss(
    facts: &Facts,
    goals: &[Asked],
    pieces: usize,
    solve: &SolveOrdinary,
) -> Result<(Discussion, StatedAnswer), Diagnostic> {
    let (a, mut discussion) = (&facts.matrix, Discussion { pieces, ..Discussion::default() });
    let coefficients: Vec<Scalar> = facts.polynomial.highest_first().cloned().collect();
    discussion.fields.push(("charpoly", Recorded::vector(&coefficients)));
    let polynomial = Formula::defining(eigenvalues::DETERMINANT).polynomial(&facts.determinant());
    discussion.polynomial = facts.posed.asks_for_polynomial.then_some(polynomial);
    match a.parameters().filter(|all| all.len() == 1) {
        Some(parameter) => {
            let mut family = Family::new(a, parameter).map_err(past_limit)?;
            facts
                .posed
                .cancelled
                .iter()
                .for_each(|cancelled| family.denominator.clone_from(&cancelled.denominator));
            with_one(facts, goals, &family, solve, &mut discussion)?
        }
        None if Interest::of_all(goals).eigenvalues => {
            let roots = roots::show(facts, &roots::of_several(facts), true, &mut discussion);
            discussion.fields.push(("eigenvalues", roots::entry(&roots, None)));
        }
        None => {}
    }
    discussion.conclude();
    let (brief, entry) =
        (std::mem::take(&mut discussion.brief), Recorded::fields(std::mem::take(&mut discussion.fields)));
    Ok((discussion, StatedAnswer { statement: Vec::new(), brief: (None, brief), entry }))
}

fn with_one(
    facts: &Facts,
    goals: &[Asked],
    family: &Family,
    solve: &SolveOrdinary,
    discussion: &mut Discussion,
) -> Result<(), Diagnostic> {
    let mut asked = Interest::of_all(goals);
    let has_basis = family.factors.iter().all(|factor| factor.field.degree() == 1 && factor.index() == 1);
    asked.shows_vectors |= asked.evolves && has_basis;
    // The formula for a Jordan block divides by its eigenvalue.
    asked.powers &= family.factors.iter().any(|factor| factor.index() > 1);
    discussion.variables = variables_beside(&family.parameter[0].latex);
    let factors: Vec<_> =
        family.factors.iter().map(|factor| (factor.polynomial().clone(), factor.multiplicity)).collect();
    let roots = if asked.eigenvalues {
        roots::show(facts, &factors, asked.states_eigenvalues, discussion)
    } else {
        roots::of(&factors)
    };
    let vectors = (asked.vectors || asked.shows_vectors)
        .then(|| vectors::show(facts, family, &roots, asked, discussion));
    if roots.iter().all(|root| root.value.is_some()) {
        discussion
            .fields
            .push(("eigenvalues", roots::entry(&roots, vectors.as_ref().map(|found| &found.bases[..]))));
    }
    for (goal, options) in goals {
        goal.in_general(
            &Generic { facts, options, family, roots: &roots, vectors: vectors.as_ref() },
            discussion,
        );
    }
    let events = cases::events(facts, family, &roots, vectors.as_ref(), discussion);
    let line = cases::ParameterAxis::new(family, &events).map_err(past_limit)?;
    discussion.by_place = vec![Vec::new(); line.places().count()];
    let classifications = std::mem::take(&mut discussion.classifications);
    let is_only_classified = !classifications.is_empty() && classifications.len() == goals.len();
    classifications.into_iter().for_each(|classification| classification.conclude(facts, &line, discussion));
    if !goals.is_empty() && !is_only_classified {
        cases::show_events(facts, asked, family, &events, &line, discussion).map_err(past_limit)?;
        verdicts::close(facts, asked, &line, discussion);
        special_case::work_each(facts, asked, family, &line, solve, discussion)?;
    }
    discussion.fields.extend(line.fields(facts, &discussion.by_place));
    Ok(())
}

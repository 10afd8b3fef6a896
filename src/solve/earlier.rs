//! What the earlier parts of a problem have put on the page, so that a later one recalls it and does not work it again.

use super::editing::Explained;
use super::solution::{Body, Run, Section};
use super::worked::Worked;
use crate::algebra::Eigenvalue;
use crate::language::{Words, message};
use crate::problem::{Problem, Subject};
use crate::record::{Formula, Step};
use crate::result::{Shared, Value};
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Find, Side};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

#[derive(Default)]
pub(super) struct Earlier {
    /// The sentence on methods that the question had last.
    pub(super) methods: String,
    pub(super) explained: Explained,
    by_manner: HashMap<String, Written>,
}

/// About the problem's own matrix, in one manner.
#[derive(Default)]
pub(super) struct Written {
    /// On the page, and in the record where that has other digits.
    pub(super) shared: [Shared; 2],
    passages: HashSet<String>,
    /// The first part that came so far.
    labels: HashMap<Stage, String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stage {
    Eigenvectors,
    Eigenvalues,
    Polynomial,
}

impl Earlier {
    /// Parts share their working only if they have the same methods and write numbers and letters alike.
    pub(super) fn written_like(&mut self, problem: &Problem, subject: &Subject) -> &mut Written {
        let methods: Vec<_> =
            subject.methods.iter().map(|method| (method.entry.description.name, &method.options)).collect();
        let manner = format!("{methods:?}{:?}{:?}", subject.presentation, problem.voice.notation);
        self.by_manner.entry(manner).or_default()
    }
}

impl Written {
    /// Takes out of the sections what is on the page already, and recalls its outcome instead.
    pub(super) fn abridge<'s>(
        &mut self,
        sections: impl Iterator<Item = &'s mut Vec<Section>>,
        worked: &Worked,
        label: &str,
    ) -> Option<Section> {
        let (mut own, mut is_abridged) = (Vec::new(), false);
        for sections in sections {
            sections.retain_mut(|Section { name, body, .. }| {
                let Body::Steps(runs) = body else { return self.passages.insert((*name).to_owned()) };
                *runs = runs.iter().flat_map(Run::passages).collect();
                runs.retain(|run| {
                    own.push(gist(name, run));
                    let is_known = own.last().is_some_and(|gist| self.passages.contains(gist));
                    is_abridged |= is_known;
                    !is_known
                });
                !runs.is_empty()
            });
        }
        self.passages.extend(own);
        let stages = [Stage::Eigenvectors, Stage::Eigenvalues, Stage::Polynomial];
        let reached: Vec<_> =
            stages.into_iter().filter_map(|stage| Some((stage, outcome(stage, worked)?))).collect();
        let recalled = reached.iter().find_map(|(stage, steps)| Some((self.labels.get(stage)?, steps)));
        let section = recalled.filter(|_| is_abridged).map(|(letter, steps)| {
            let lead = Step::Prose(message!("recall", letter = letter.clone()).into());
            let steps = Arc::new([&[lead], &steps[..]].concat());
            Section { name: "recall", title: String::new(), body: Body::Steps(vec![Run::of(&steps)]) }
        });
        for (stage, _) in reached {
            self.labels.entry(stage).or_insert_with(|| label.to_owned());
        }
        section
    }
}

/// Its heading and calculations. Its sentences and its box may differ with what is asked next.
fn gist(section: &str, steps: &[Step]) -> String {
    let kept = steps.iter().filter(|step| !matches!(step, Step::Prose(Words::Message(_)) | Step::Answer(_)));
    format!("{section}{:?}", kept.collect::<Vec<_>>())
}

fn outcome(stage: Stage, Worked { facts, answers, workings, .. }: &Worked) -> Option<Vec<Step>> {
    let all = facts.spectrum.eigenvalues.iter();
    let line = match stage {
        Stage::Eigenvectors => {
            let bases = Value::right_bases(answers).filter(|_| facts.posed.unused_eigenspaces.is_empty())?;
            let pair = |at: &Eigenvalue| {
                let vectors = Case::new(facts, at, Side::Right, &bases[at.factor])
                    .scaled_basis_among(workings.iter().flat_map(|working| &working.findings.vectors));
                [eigenvalues::stated(facts, at)].into_iter().chain(vectors)
            };
            all.flat_map(pair).collect()
        }
        Stage::Eigenvalues if facts.wants(Find::Eigenvalues) => {
            all.map(|at| eigenvalues::stated(facts, at)).collect()
        }
        Stage::Polynomial if workings.iter().any(|working| working.findings.iterations.is_none()) => {
            [Formula::defining(eigenvalues::DETERMINANT).polynomial(&facts.determinant())]
                .into_iter()
                .collect()
        }
        _ => return None,
    };
    Some(vec![Step::Formulas(line)])
}

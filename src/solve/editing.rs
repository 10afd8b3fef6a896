//! Fits a working to its detail: a kind of step is explained once in a problem, and in brief neither explained nor checked.

use super::worked::Worked;
use crate::record::{Detail, Purpose, Step};
use std::collections::HashSet;
use std::sync::Arc;

/// The explanations that are on the page.
pub(super) type Explained = HashSet<Vec<u8>, foldhash::fast::RandomState>;

pub(super) fn edit(
    Worked { setup, workings, derived, .. }: &mut Worked,
    detail: Detail,
    explained: &mut Explained,
) {
    let of_methods = workings.iter_mut().map(|working| &mut working.steps);
    for steps in
        [setup].into_iter().chain(of_methods).chain(derived.iter_mut().map(|derived| &mut derived.steps))
    {
        edit_steps(Arc::make_mut(steps), detail, explained);
    }
}

fn edit_steps(steps: &mut Vec<Step>, detail: Detail, explained: &mut Explained) {
    steps.retain_mut(|step| {
        match step {
            Step::Check(_) | Step::Evidence(_) if detail == Detail::Brief => return false,
            Step::Picture(picture) if detail == Detail::Brief => return picture.purpose == Purpose::Answer,
            Step::Evidence(formulas) => *step = Step::Formulas(std::mem::take(formulas)),
            Step::Explanation(prose, _) if detail == Detail::Full && explained.insert(prose.key()) => {
                *step = prose.clone().into()
            }
            Step::Explanation(_, Some(in_brief)) => *step = in_brief.clone().into(),
            Step::Explanation(_, None) => return false,
            Step::Aside(_, inner) => edit_steps(inner, detail, explained),
            _ => {}
        }
        true
    });
}

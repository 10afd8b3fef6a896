//! The results to work for one matrix: those that are asked for, each after those that it needs.

use crate::algebra::Matrix;
use crate::problem::{Request, Subject};
use crate::result::{Goal, Need};
use std::sync::Arc;

#[derive(Debug)]
pub(super) struct Wanted {
    pub(super) request: Request<dyn Goal>,
    /// Its place among those that are asked for.
    pub(super) asked: Option<usize>,
    /// Whether the record has it: it is asked for, or is part of a result that the record has.
    pub(super) is_recorded: bool,
    /// The place of the first that is asked for and needs it.
    pub(super) serves: usize,
}

impl Wanted {
    pub(super) fn name(&self) -> &'static str {
        self.request.entry.description.name
    }
}

pub(super) fn of(subject: &Subject, matrix: &Matrix) -> Vec<Wanted> {
    let find = &subject.find;
    let mut plan = Vec::new();
    for (place, request) in find.asked.iter().enumerate() {
        add(
            &mut plan,
            subject,
            matrix,
            Wanted { request: request.clone(), asked: Some(place), is_recorded: true, serves: place },
        );
    }
    if !find.has_application() {
        plan.sort_by_key(|wanted| {
            find.results.iter().position(|entry| Arc::ptr_eq(entry, &wanted.request.entry))
        });
    }
    plan
}

fn add(plan: &mut Vec<Wanted>, subject: &Subject, matrix: &Matrix, wanted: Wanted) {
    let (goal, find) = (&wanted.request.entry.plugin, &subject.find);
    let further = subject.source.eigenspaces().map_or(&[][..], |_| goal.needs_beside_eigenpairs());
    let needs =
        goal.needs_in(subject.source.setting(), &wanted.request.options).unwrap_or(goal.needs(matrix));
    for need in needs.iter().chain(further) {
        let (Need::Included(name) | Need::Step(name)) = need;
        if let Some(entry) = find.results.iter().find(|entry| entry.description.name == *name) {
            let request = Request { entry: Arc::clone(entry), options: Vec::new() };
            add(
                plan,
                subject,
                matrix,
                Wanted {
                    request,
                    asked: None,
                    serves: wanted.serves,
                    is_recorded: wanted.is_recorded && matches!(need, Need::Included(_)),
                },
            );
        }
    }
    match plan
        .iter_mut()
        .find(|known| known.name() == wanted.name() && known.request.options == wanted.request.options)
    {
        Some(known) => {
            (known.asked, known.is_recorded) =
                (known.asked.or(wanted.asked), known.is_recorded || wanted.is_recorded)
        }
        None => plan.push(wanted),
    }
}

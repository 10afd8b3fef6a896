//! A problem with the parts that its author lists.

use super::item::{Item, Shelf, item_keys};
use super::problem::{Entry, Legacy, Parent};
use super::subject::Stem;
use crate::algebra::Rational;
use crate::diagnostic::{Diagnostic, excerpt};
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::keys::settings::Settings;
use crate::problem::set::Problem;
use crate::problem::{limits, source};
use std::borrow::Cow;
use std::sync::Arc;

impl Reader<'_> {
    pub(super) fn whole_problem(
        &mut self,
        entry: &Entry,
        names: [String; 2],
        shelf: &mut Shelf,
    ) -> Option<(Problem, Option<Stem>)> {
        let (mut problem, mut legacy) = self.bare_problem(entry, names, None)?;
        if let Some(key) = entry.fields.key("parts") {
            self.add_subproblems(key, entry, &mut problem, &mut legacy, shelf)?;
        }
        self.admit_hidden(entry.fields, &problem, false)?;
        self.warn_of_unshown(entry.fields, &problem, &legacy.letters, None);
        Some((problem, legacy.stem))
    }

    /// Some statement must say what a matrix is that is not shown.
    fn admit_hidden(&mut self, fields: &Fields, problem: &Problem, has_preamble: bool) -> Option<()> {
        let is_told = has_preamble
            || source::reference(fields).is_some()
            || problem.with_subproblems().any(|own| own.texts.statement.is_some());
        match fields
            .key("show-matrix")
            .filter(|_| problem.subject.as_ref().is_some_and(|subject| subject.is_hidden))
        {
            Some(key) if !is_told => {
                self.fail(key, "the matrix is hidden, and no statement describes it", "add `statement:`")
            }
            _ => Some(()),
        }
    }

    fn add_subproblems(
        &mut self,
        key: &Node,
        entry: &Entry,
        problem: &mut Problem,
        legacy: &mut Legacy,
        shelf: &mut Shelf,
    ) -> Option<()> {
        let fields = entry.fields;
        if let Some(stray) = fields.key("choices").or(fields.key("correct")) {
            return self.fail(
                stray,
                "a problem with `parts` has no choices of its own",
                "move this key into a part",
            );
        }
        let subproblems = self.subproblems(key, entry, problem, legacy, shelf);
        self.context = Some(problem.context.clone());
        problem.subproblems = subproblems?;
        introduce_to_each_other(&mut problem.subproblems);
        problem.points = self.total_points(fields, problem);
        for tag in problem.subproblems.iter().flat_map(|part| &part.tags) {
            if !problem.tags.contains(tag) {
                problem.tags.push(tag.clone());
            }
        }
        if fields.get("space").is_none() && problem.subproblems.iter().any(|part| part.space > 0) {
            problem.space = 0;
        }
        Some(())
    }

    fn subproblems(
        &mut self,
        key: &Node,
        entry: &Entry,
        problem: &Problem,
        legacy: &mut Legacy,
        shelf: &mut Shelf,
    ) -> Option<Vec<Problem>> {
        let nodes = match entry.fields.get("parts").map(|list| &list.kind) {
            Some(Kind::List(nodes)) if (1..=limits::PARTS).contains(&nodes.len()) => nodes,
            _ => {
                let message = format!("`parts` must be a list of 1 to {} parts", limits::PARTS);
                return self.fail(
                    key,
                    message,
                    "start each part on a line with `- `, as in `- find: [eigenvalues]`",
                );
            }
        };
        let (known, errors_before) = (item_keys(), self.error_count());
        let mut unused: Vec<&str> = vec!["find", "methods"];
        let mut parts: Vec<Problem> = Vec::new();
        for (letter, node) in ('a'..).zip(nodes) {
            self.context = Some(format!("{}, part ({letter})", problem.context));
            let Some(typed) = self.fields(node, &known) else { continue };
            let has_stem = !source::is_among(&typed) && typed.key("use").is_none();
            let notation = legacy
                .stem
                .as_ref()
                .filter(|_| has_stem)
                .map_or(&entry.settings.notation, |stem| &stem.notation);
            let inherited = Settings { space: None, notation: notation.clone(), ..entry.settings.clone() };
            let Some(Item { node: merged, settings, .. }) =
                self.item((node, &typed), &inherited, shelf, &mut Vec::new())
            else {
                continue;
            };
            let merged = if let Cow::Owned(merged) = &merged { self.fields(merged, &known) } else { None };
            let fields = merged.unwrap_or(typed);
            if let Some(key) = fields.key("parts") {
                self.fail::<()>(
                    key,
                    "a part cannot have parts",
                    "letter them in its `statement`, or make it a problem",
                );
                continue;
            }
            let id = fields.get("id").and_then(|id| self.name(id, "`id`"));
            let draw_key = self.draw_key(&fields, id.as_deref(), problem, &parts);
            let parent = Parent { problem, legacy };
            let own = Entry {
                node,
                fields: &fields,
                settings: &settings,
                has_own_title: true,
                origins: entry.origins,
            };
            let names = [id.unwrap_or(letter.to_string()), letter.to_string()];
            let Some((part, Legacy { letters, .. })) = self.bare_problem(&own, names, Some(parent)) else {
                continue;
            };
            self.admit_hidden(&fields, &part, problem.texts.statement.is_some());
            self.warn_of_unshown(&fields, &part, &letters, problem.subject.as_deref());
            if let Some(subject) = part.computed() {
                unused.retain(|key| fields.key(key).is_some());
                if let Some(stem) = legacy.stem.as_mut().filter(|_| subject.is_of_stem()) {
                    stem.given.clone_from(&subject.given);
                }
            }
            parts.push(Problem { draw_key, ..part });
        }
        if self.error_count() > errors_before {
            return None;
        }
        self.context = Some(problem.context.clone());
        for (name, key) in unused.into_iter().filter_map(|name| Some((name, entry.fields.key(name)?))) {
            if !parts.iter().any(|part| part.computed().is_some()) && problem.subject.is_none() {
                return self.fail(
                    key,
                    format!("it has no matrix, and `{name}` needs one"),
                    "give each part its `matrix:`",
                );
            }
            let warning = Diagnostic::new(format!("no part uses this `{name}`"));
            self.warn(key, warning.help("only parts are asked and answered; move it into one, or remove it"));
        }
        Some(parts)
    }

    /// It follows the part's id, or else what the part draws from, and so stays when other parts come or go.
    fn draw_key(
        &mut self,
        fields: &Fields,
        id: Option<&str>,
        problem: &Problem,
        earlier: &[Problem],
    ) -> String {
        let drawn = source::keys()
            .chain(["values"])
            .filter_map(|key| Some(format!("{key}={}", fields.get(key)?.spelling())));
        let name = id.map_or_else(|| drawn.collect(), |id| format!("id={id}"));
        let start = format!("{}\0{name}\0", problem.draw_key);
        let alike = earlier.iter().filter(|part| part.draw_key.starts_with(&start)).count();
        if let Some((id, node)) = id.zip(fields.get("id")).filter(|_| alike > 0) {
            self.fail::<()>(
                node,
                format!("the id `{}` is used by two parts", excerpt(id)),
                "give each its own",
            );
        }
        format!("{start}{alike}")
    }

    fn total_points(&mut self, fields: &Fields, problem: &Problem) -> Option<Rational> {
        let each: Vec<&Rational> =
            problem.subproblems.iter().filter_map(|part| part.points.as_ref()).collect();
        let sum: Rational = each.iter().copied().sum();
        let Some((own, node)) = problem.points.as_ref().zip(fields.get("points")) else {
            return (!each.is_empty()).then_some(sum);
        };
        let leaves_some = each.len() < problem.subproblems.len() && sum.compare(own).is_lt();
        if sum != *own && !leaves_some {
            let message = format!("it has {} points, but its parts add up to {}", own.to_f64(), sum.to_f64());
            self.fail::<()>(node, message, "correct them, or remove this key; the parts are then added up");
        }
        Some(own.clone())
    }
}

/// A part that reads a Markov chain by rows makes the others do so.
fn introduce_to_each_other(parts: &mut [Problem]) {
    let of_stem = parts.iter().filter_map(Problem::computed).filter(|subject| subject.is_of_stem());
    let asked: Vec<_> = of_stem.flat_map(|subject| subject.find.asked.iter().cloned()).collect();
    let subjects = parts.iter_mut().filter_map(|part| Arc::get_mut(part.subject.as_mut()?));
    subjects
        .filter(|subject| subject.is_of_stem())
        .for_each(|subject| subject.asked_elsewhere.clone_from(&asked));
}

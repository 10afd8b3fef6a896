//! The route of a first course: expand the determinant, factor it, and row reduce A − λI.

mod expansion;
mod from_given;
mod product;

use super::{Description, EntryKind, Find, Findings, Method, MethodError, Task};
use crate::algebra::Polynomial;
use crate::language::message;
use crate::record::{Formula, Passage, Recorder};
use crate::working::roots::quadratic;
use crate::working::roots::{eigenvalues, factoring, solving};
use crate::working::vectors::row_reduction;

pub(super) struct Cofactor;

impl Method for Cofactor {
    fn describe(&self) -> Description {
        Description::worded("cofactor", message!("cofactor-title"), message!("cofactor-summary"))
            .order_limit(8)
            .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let facts = task.facts;
        let from_given = from_given::determinant(work, facts);
        let are_roots_known = from_given.is_some();
        let (product, is_stated) =
            from_given.map_or_else(|| expansion::expand(work, facts), |product| (product, false));
        let mut findings =
            task.verified(work, if facts.is_negated() { -&product.value() } else { product.value() })?;
        let pieces: Vec<Polynomial> =
            product.0.iter().filter(|factor| factor.degree() > 0).map(Polynomial::monic).collect();
        findings.pieces = pieces.len();
        let is_seen = !are_roots_known
            && pieces.len() == 1
            && task.wants(Find::Eigenvalues)
            && factoring::is_plain_to_see(facts);
        if !is_stated {
            let whole = if pieces.len() == 1 {
                Formula::empty().polynomial(&facts.determinant())
            } else {
                product.gathered()
            };
            work.show([Formula::defining(eigenvalues::DETERMINANT).then(whole)]);
        }
        if is_seen {
            work.continue_line(eigenvalues::factored(facts));
        } else if pieces.len() > 1
            && facts.posed.asks_for_polynomial
            && !task.wants(Find::Eigenvalues)
            && !facts.polynomial.is_power_of_lambda()
        {
            let expanded = Formula::empty().polynomial(&facts.determinant());
            match facts.posed.shares_working {
                true => work.answer([Formula::defining(eigenvalues::DETERMINANT).then(expanded)]),
                false => work.continue_line(expanded),
            }
        }
        if task.wants(Find::Eigenvalues) && work.claim(Passage::Roots) {
            work.heading_message(message!("eigenvalues"));
            if facts.matrix.is_triangular() && !are_roots_known {
                work.explain(message!("eigenvalues-on-diagonal"));
            } else if factoring::is_completed_square(facts) {
                work.say_message(message!("vanishes-when"));
                quadratic::as_square(work, "⟦var⟧", &facts.polynomial);
            } else if !are_roots_known && !is_seen {
                factoring::show(facts, work, &pieces);
            }
            solving::list(facts, work);
        }
        for side in task.facts.sides() {
            findings.vectors.extend(row_reduction::as_needed(facts, work, side)?);
        }
        Ok(findings)
    }
}

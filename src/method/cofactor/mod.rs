//! The route of a first course: expand the determinant, factor it, and row reduce A − λI.

mod expansion;
mod from_given;
mod product;

use super::{Description, EntryKind, Find, Findings, Method, MethodError, Side, Task};
use crate::algebra::Polynomial;
use crate::language::message;
use crate::record::{Formula, Passage, Recorder};
use crate::working::roots::{eigenvalues, factoring, solving};
use crate::working::vectors::eigenvectors;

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
        let product = from_given.unwrap_or_else(|| expansion::expand(work, facts));
        let mut findings =
            task.verified(work, if facts.is_negated() { -&product.value() } else { product.value() })?;
        let pieces: Vec<Polynomial> =
            product.0.iter().filter(|factor| factor.degree() > 0).map(Polynomial::monic).collect();
        let line = Formula::defining(eigenvalues::DETERMINANT);
        work.answer([match pieces.len() {
            1 => line.polynomial(&facts.determinant()),
            _ if task.wants(Find::Eigenvalues) || facts.polynomial.is_power_of_lambda() => {
                line.then(product.gathered())
            }
            _ => line.then(product.gathered()).equals().polynomial(&facts.determinant()),
        }]);
        if task.wants(Find::Eigenvalues) && work.claim(Passage::Roots) {
            work.heading_message(message!("eigenvalues"));
            if facts.matrix.is_triangular() && !are_roots_known {
                work.say_message(message!("eigenvalues-on-diagonal"));
            } else if !are_roots_known {
                factoring::show(facts, work, &pieces);
            }
            solving::list(facts, work);
        }
        for side in task.facts.sides() {
            work.heading_message(eigenvectors::heading(side));
            work.say_message(match side {
                Side::Right => message!("cofactor-right"),
                Side::Left => message!("cofactor-left"),
            });
            task.eigenvectors_by_row_reduction(work, &mut findings, side)?;
        }
        Ok(findings)
    }
}

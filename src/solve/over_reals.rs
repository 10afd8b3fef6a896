//! `over: real`: the roots that are not real are no eigenvalues.

use super::plan::Wanted;
use crate::diagnostic::Diagnostic;
use crate::problem::Subject;
use crate::result::Role;
use crate::working::{Facts, Find};

/// Sets those roots aside, or refuses a question that cannot do without them.
pub(super) fn restrict(facts: &mut Facts, subject: &Subject, plan: &[Wanted]) -> Result<(), Diagnostic> {
    let refusal = |message: String| Err(Diagnostic::new(message).help("give this problem `over: complex`"));
    if !facts.matrix.is_real() {
        return refusal("the matrix has complex entries, and `over` is `real`".to_owned());
    }
    if facts.spectrum.eigenvalues.iter().all(|at| at.root.is_real()) {
        return Ok(());
    }
    let is_unsuited = |wanted: &&Wanted| {
        let goal = &wanted.request.entry.plugin;
        goal.role() == Role::Application && !goal.needs(&facts.matrix).is_empty()
    };
    let method = subject
        .methods
        .iter()
        .find(|method| method.is_iterative())
        .map(|method| method.entry.description.name);
    if let Some(name) = plan
        .iter()
        .find(is_unsuited)
        .map(Wanted::name)
        .or(method)
        .or(subject.source.eigenspaces().map(|_| "eigenpairs"))
    {
        return refusal(format!(
            "`{name}` needs the complex eigenvalues of this matrix, and `over` is `real`"
        ));
    }
    let mut is_real = facts.spectrum.eigenvalues.iter().map(|at| at.root.is_real());
    facts.closed_forms.retain(|_| is_real.next() == Some(true));
    let spectrum = &mut facts.spectrum;
    (spectrum.eigenvalues, spectrum.complex) =
        std::mem::take(&mut spectrum.eigenvalues).into_iter().partition(|at| at.root.is_real());
    spectrum.eigenvalues.iter_mut().zip(1..).for_each(|(at, number)| at.number = number);
    let has_none = spectrum.eigenvalues.is_empty();
    facts.posed.wanted.retain(|result| match result {
        Find::JordanForm | Find::Diagonalization => false,
        Find::LeftEigenvectors => !has_none,
        _ => true,
    });
    (facts.presentation.has_pictures, facts.presentation.shows_newton) =
        (false, facts.presentation.shows_newton && !has_none);
    Ok(())
}

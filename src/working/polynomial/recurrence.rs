//! One step of the recurrence of Souriau, Faddeev and Frame, in either paper's letters.

use crate::algebra::{Matrix, Scalar};
use crate::language::Snippet;
use crate::record::{Formula, Recorder, symbol};
use crate::working::symbols::trace_line;

/// The product, then the coefficient from its trace, and only then the matrix that uses it.
pub(crate) fn show_step(
    work: &mut Recorder,
    [product, coefficient, shifted]: [Snippet; 3],
    k: usize,
    (a_k, q, b): (&Matrix, &Scalar, &Matrix),
) {
    work.show([Formula::defining(product).matrix(a_k)]);
    let definition = Formula::defining(symbol![shifted, " = A_{", k, "} + ", coefficient, " I"]);
    work.show([trace_line(
        coefficient,
        true,
        symbol![r"\operatorname{tr} A_{", k, "}"],
        &a_k.diagonal(),
        k,
        q,
    )]);
    work.show([definition.matrix(b)]);
}

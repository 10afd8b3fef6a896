//! Everything in turn, on the caller's thread.

pub(crate) fn map<'a, T, U>(items: &'a [T], work: impl Fn(usize, &'a T) -> U) -> Vec<U> {
    items.iter().enumerate().map(|(position, item)| work(position, item)).collect()
}

pub(crate) fn join<A, B>(first: impl FnOnce() -> A, second: impl FnOnce() -> B) -> (A, B) {
    (first(), second())
}

#[cfg(feature = "pdf")]
pub(crate) fn count() -> usize {
    1
}

#[cfg(feature = "pdf")]
pub(crate) fn apart<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    Ok(work())
}

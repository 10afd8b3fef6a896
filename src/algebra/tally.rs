//! Counts the arithmetic done on this thread, so that methods can be compared.
//!
//! Adding 0 and multiplying by 0 or 1 are not counted: nobody does those by hand.

use std::cell::Cell;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub(crate) additions: u64,
    pub(crate) multiplications: u64,
}

thread_local! {
    static TALLY: Cell<Tally> = const { Cell::new(Tally { additions: 0, multiplications: 0 }) };
}

#[inline]
pub(super) fn count(additions: u64, multiplications: u64) {
    TALLY.with(|tally| {
        let before = tally.get();
        tally.set(Tally {
            additions: before.additions + additions,
            multiplications: before.multiplications + multiplications,
        });
    });
}

/// The count so far. Counting starts again from zero.
pub(crate) fn take() -> Tally {
    TALLY.take()
}

/// Runs arithmetic that checks or displays a result and is no part of finding it.
pub(crate) fn uncounted<T>(work: impl FnOnce() -> T) -> T {
    let before = TALLY.get();
    let result = work();
    TALLY.set(before);
    result
}

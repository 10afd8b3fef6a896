//! Turns a panic into an error, so that it fails one set alone.

use crate::diagnostic::Diagnostic;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Whether a panic on this thread will be caught, and so needs no message of its own.
pub(crate) fn is_guarded() -> bool {
    IS_GUARDED.get()
}

/// The error is the panic's message.
pub(super) fn caught<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    let was_guarded = IS_GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(was_guarded);
    outcome.map_err(|payload| {
        let message =
            payload.downcast_ref::<&str>().copied().or(payload.downcast_ref::<String>().map(String::as_str));
        message.unwrap_or("no message").to_owned()
    })
}

pub(crate) fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, Diagnostic> {
    caught(work).map_err(|message| {
        Diagnostic::new(format!("eigensheet has a fault, and stopped here: {message}"))
            .help("please report it with this file; meanwhile, change or remove the problem")
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::threads;

    #[test]
    fn a_panic_on_any_thread_fails_its_own_work_alone() {
        let work = |set: usize| {
            guarded(|| threads::map(&[(); 100], |k, ()| assert!(set != 1 || k != 70, "no chalk")))
        };
        let faults = threads::map(&[(); 3], |set, ()| work(set).err().map(|fault| fault.message));
        assert_eq!(
            faults,
            [None, Some("eigensheet has a fault, and stopped here: no chalk".to_owned()), None]
        );
    }
}

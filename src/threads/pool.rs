//! On rayon's threads.

use rayon::prelude::*;

/// Each takes tens of megabytes while it is set, and a class must fit in a gigabyte on any machine.
pub(crate) const MOST_PDFS_AT_ONCE: usize = 4;
/// As deep as a main thread's, which Typst's layout needs.
pub(crate) const STACK_BYTES: usize = 8 << 20;

/// `work` is given each item with its position. The results are in the items' order.
pub(crate) fn map<'a, T: Sync, U: Send>(items: &'a [T], work: impl Fn(usize, &'a T) -> U + Sync) -> Vec<U> {
    items.par_iter().with_max_len(1).enumerate().map(|(position, item)| work(position, item)).collect()
}

pub(crate) use rayon::join;

#[cfg(feature = "pdf")]
pub(crate) fn count() -> usize {
    rayon::current_num_threads()
}

/// For Typst, which waits for its own parallel work. A thread of a shared pool takes up other jobs while it waits,
/// so a whole class would pile up on one stack. Instead each thread hands its work to a pool of one, and sleeps.
#[cfg(feature = "pdf")]
pub(crate) fn apart<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, String> {
    use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};
    use std::sync::{OnceLock, mpsc};

    static POOLS: [OnceLock<Result<ThreadPool, ThreadPoolBuildError>>; MOST_PDFS_AT_ONCE] =
        [const { OnceLock::new() }; MOST_PDFS_AT_ONCE];
    let pool = POOLS[rayon::current_thread_index().unwrap_or(0) % MOST_PDFS_AT_ONCE].get_or_init(|| {
        ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).panic_handler(drop).build()
    });
    let (sender, receiver) = mpsc::channel();
    pool.as_ref().map_err(ToString::to_string)?.spawn(move || drop(sender.send(work())));
    receiver.recv().map_err(|_| "it stopped without a result".to_owned())
}

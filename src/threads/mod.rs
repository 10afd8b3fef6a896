//! Work that may run in parallel. It does with the feature `cli`; without it, the library starts no thread.

#[cfg(not(feature = "cli"))]
mod one;
#[cfg(feature = "cli")]
mod pool;

#[cfg(not(feature = "cli"))]
pub(crate) use one::*;
#[cfg(feature = "cli")]
pub(crate) use pool::*;

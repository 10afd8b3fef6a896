//! Worked solutions for characteristic polynomials and eigenvectors, from YAML problem sets.
//!
//! The library is for two jobs. [`Solutions`] solves and renders a set in memory. [`Method`] and
//! [`Registry`] add a method of your own, and [`run`] is the whole command line with that method in it:
//!
//! ```no_run
//! # use eigensheet::*;
//! # struct MyMethod;
//! # impl Method for MyMethod {
//! #     fn describe(&self) -> Description { Description::new("mine", "My method", "") }
//! #     fn solve(&self, _: &Task, _: &mut Recorder) -> Result<Findings, MethodError> { Err(MethodError::new("")) }
//! # }
//! fn main() -> Result<std::process::ExitCode, eigensheet::Error> {
//!     let mut registry = eigensheet::Registry::standard();
//!     registry.register(Box::new(MyMethod))?;
//!     Ok(eigensheet::run(&registry))
//! }
//! ```
//!
//! [`run`] needs the default feature `cli`. Without it the library opens no file and starts no thread.

// What only a host needs, such as the site's pages, is then unused.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod algebra;
#[cfg(feature = "browser")]
#[doc(hidden)]
pub mod browser;
#[cfg(feature = "cli")]
mod build;
#[cfg(feature = "cli")]
mod cli;
mod diagnostic;
mod expression;
#[cfg(fuzzing)]
pub mod fuzzing;
mod judging;
mod language;
mod mark;
mod markup;
mod method;
mod problem;
mod record;
mod registry;
mod render;
mod result;
mod solutions;
mod solve;
mod threads;
mod working;

pub use algebra::{Factor, Matrix, Polynomial, Scalar};
#[cfg(feature = "cli")]
pub use cli::run;
pub use diagnostic::Error;
pub use method::{Approximation, Description, Method, Task};
pub use record::{Figure, Formula, Recorder};
pub use registry::Registry;
pub use render::{Format, Sheet};
pub use solutions::Solutions;
pub use working::{Find, Findings, MethodError, Side};

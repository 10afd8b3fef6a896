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

mod algebra;
mod build;
mod cli;
mod diagnostic;
mod expression;
#[cfg(fuzzing)]
pub mod fuzzing;
mod language;
mod markup;
mod method;
mod problem;
mod record;
mod registry;
mod render;
mod result;
mod solutions;
mod solve;
mod working;

pub use algebra::{Factor, Matrix, Polynomial, Scalar};
pub use cli::run;
pub use diagnostic::Error;
pub use method::{Approximation, Description, Method, Task};
pub use record::{Figure, Formula, Recorder};
pub use registry::Registry;
pub use render::{Format, Sheet};
pub use solutions::Solutions;
pub use working::{Find, Findings, MethodError, Side};

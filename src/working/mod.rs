//! The passages of working that methods and results share, by subject.

pub(crate) mod dynamics;
mod error;
mod facts;
mod findings;
pub(crate) mod forms;
pub(crate) mod iteration;
pub(crate) mod pictures;
pub(crate) mod polynomial;
pub(crate) mod reduction;
pub(crate) mod roots;
pub(crate) mod symbols;
pub(crate) mod vectors;

pub use error::MethodError;
pub(crate) use facts::{
    Cancelled, Elements, Facts, Posed, Presentation, Sequence, Setting, ShownMatrix, Source,
};
pub use facts::{Find, Side};
pub(crate) use findings::Eigenvector;
pub use findings::Findings;

//! Problem sets: YAML, matrix notations and generated matrices, turned into checked values.

mod class;
mod digest;
mod input;
mod keys;
pub(crate) mod limits;
mod load;
mod matrix_text;
mod public;
mod set;
mod source;
mod subject;
mod texts;
mod variable;

pub(crate) use class::lock::{Fingerprint, Handout, Handouts, Lock};
pub(crate) use class::names::{distinguishing_digits, portable_name, slug};
#[cfg(fuzzing)]
pub(crate) use class::roster::read_roster;
pub(crate) use class::roster::responses::Responses;
pub(crate) use class::variants::{Enrolled, Variant, with_folders};
pub(crate) use digest::digest;
pub(crate) use input::files::{Files, Home, decode, read};
pub(crate) use input::image::{Image, Images};
pub(crate) use input::notes::{Notes, Reading, Roster};
pub(crate) use keys::entries;
pub(crate) use keys::given::GivenEigenvalue;
pub(crate) use keys::release::{HOW_TO_WRITE_A_TIME, Release, Time};
pub(crate) use keys::request::Request;
pub(crate) use keys::settings::Paper;
pub(crate) use load::defaults::Defaults;
pub(crate) use load::{Origin, document_name, load, load_matrix};
pub(crate) use set::{Part, Problem, ProblemSet};
pub(crate) use source::generate::Recipe;
pub(crate) use source::instance::{Instance, Numbers};
pub(crate) use source::{MatrixSource, Template};
pub(crate) use subject::Subject;
pub(crate) use texts::Correct;
pub(crate) use variable::{Operand, Quantity, Variable};

//! Pure functions from solved problems to bytes.

mod document;
mod format;
mod layout;
mod quiz;
mod set;
mod sink;
pub(crate) mod site;

pub use document::Sheet;
pub(crate) use document::renderer::Renderer;
pub(crate) use document::signature;
pub(crate) use document::templates::Templates;
pub use format::Format;
pub(crate) use format::markdown::Host;
pub(crate) use format::text::{plain_prose, plain_title};
#[cfg(fuzzing)]
pub(crate) use format::write_everywhere;
pub(crate) use set::spreadsheet::{self, is_table_of_links, table_of_links};
pub(crate) use set::{
    FRAGMENTS, SetRenderer, is_fragment, is_marking_table, is_set_file, spare_marking_tables,
};
pub(crate) use sink::{Contents, File, Sink};

use crate::problem::Image;

/// Whether a build wrote these bytes to this path, and so may replace or remove them.
pub(crate) fn is_ours(path: &str, bytes: &[u8]) -> bool {
    if is_marking_table(path) {
        return signature::has_unbroken_seal(bytes);
    }
    let name = path.rsplit('/').next().unwrap_or(path);
    if Image::could_be_named(name) {
        return Image::is_untouched(name, bytes);
    }
    signature::is_marked(bytes) || site::is_bundled(bytes)
}

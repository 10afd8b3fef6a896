//! The addresses of pages.

use crate::problem::slug;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// A path as a relative URL.
pub(in crate::render) fn url(path: &str) -> String {
    const UNSAFE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_');
    utf8_percent_encode(path, UNSAFE).to_string()
}

/// The way from the page at `path` up to the output folder.
pub(in crate::render) fn root_of(path: &str) -> String {
    "../".repeat(path.matches('/').count())
}

pub(in crate::render) fn tag_page(tag: &str) -> String {
    format!("browse/tag-{}.html", slug(tag))
}

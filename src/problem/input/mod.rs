//! From a host's bytes to a tree of YAML, and values out of that.

pub(super) mod encoding;
pub(super) mod files;
pub(super) mod image;
pub(super) mod notes;
pub(super) mod reader;
pub(super) mod yaml;

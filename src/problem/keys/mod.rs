//! The keys that a problem shares with its set and its folder, and what their values are made of.

pub(crate) mod entries;
pub(super) mod find;
pub(super) mod given;
pub(super) mod images;
pub(super) mod language;
pub(super) mod methods;
pub(super) mod notation;
pub(super) mod numbers;
pub(super) mod options;
pub(super) mod release;
pub(super) mod request;
pub(super) mod settings;
pub(super) mod text;

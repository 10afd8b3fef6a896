//! An image of the output.

use crate::problem::digest::digest;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

const PREFIX: &str = "image-";
pub(in crate::problem) const EXTENSIONS: [&str; 4] = ["png", "jpg", "jpeg", "svg"];

/// By their sources, as they were typed.
pub(crate) type Images = BTreeMap<String, Image>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Image {
    /// In the output. An image cannot carry the generator mark, so its name holds its digest.
    pub(crate) name: String,
    /// Empty for one that an earlier build wrote.
    #[serde(skip)]
    pub(crate) bytes: Arc<[u8]>,
}

impl Image {
    pub(in crate::problem) fn name_for(bytes: &[u8]) -> Option<String> {
        let extension = match bytes {
            [0x89, b'P', b'N', b'G', ..] => "png",
            [0xff, 0xd8, 0xff, ..] => "jpg",
            _ => memchr::memmem::find(bytes, b"<svg").map(|_| "svg")?,
        };
        // Version control changes the line endings of an SVG.
        let bytes: Vec<u8> =
            bytes.iter().copied().filter(|byte| *byte != b'\r' || extension != "svg").collect();
        Some(format!("{PREFIX}{}.{extension}", &digest(bytes)[..16]))
    }

    pub(crate) fn of_svg(text: String) -> Image {
        Image { name: Image::name_for(text.as_bytes()).unwrap_or_default(), bytes: text.into_bytes().into() }
    }

    pub(crate) fn could_be_named(name: &str) -> bool {
        name.starts_with(PREFIX)
            && name.rsplit('.').next().is_some_and(|extension| EXTENSIONS.contains(&extension))
    }

    pub(crate) fn is_untouched(name: &str, bytes: &[u8]) -> bool {
        Image::could_be_named(name) && Image::name_for(bytes).as_deref() == Some(name)
    }

    pub(crate) fn media_type(&self) -> &'static str {
        match self.name.rsplit('.').next() {
            Some("png") => "image/png",
            Some("jpg") => "image/jpeg",
            _ => "image/svg+xml",
        }
    }

    pub(crate) fn is_svg(&self) -> bool {
        self.name.ends_with(".svg")
    }
}

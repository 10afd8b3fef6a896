//! How a document reaches its images. A text is written once for the class and for each student,
//! and names an image bare; the way to the file is added as the document is written out.

use crate::problem::{Image, Images};
use crate::render::format::markdown::BESIDE_THE_SET;
use crate::render::sink::Sink;
use base64::Engine;

#[derive(Clone, Copy)]
pub(super) enum Reach {
    /// The image is this many folders up.
    Above(usize),
    /// The document holds it.
    Inside,
}

pub(super) struct Illustrated<'a> {
    out: &'a mut dyn Sink,
    /// Each image's name, and what stands for it.
    addresses: Vec<(String, String)>,
}

impl<'a> Illustrated<'a> {
    /// The `pictures` are needed only by a document that stands alone, and so must hold them.
    pub(super) fn new<'p>(
        out: &'a mut dyn Sink,
        images: &Images,
        pictures: impl Iterator<Item = &'p Image>,
        reach: Reach,
    ) -> Illustrated<'a> {
        let inside = |image: &Image| {
            format!(
                "data:{};base64,{}",
                image.media_type(),
                base64::engine::general_purpose::STANDARD.encode(&image.bytes)
            )
        };
        let way = if let Reach::Above(folders) = reach { Some("../".repeat(folders)) } else { None };
        let address =
            |image: &Image| way.as_ref().map_or_else(|| inside(image), |way| way.clone() + &image.name);
        let mut addresses: Vec<(String, String)> =
            images.values().map(|image| (image.name.clone(), address(image))).collect();
        addresses
            .extend(pictures.map(|picture| (format!("{BESIDE_THE_SET}{}", picture.name), inside(picture))));
        addresses.sort();
        addresses.dedup();
        Illustrated { out, addresses }
    }
}

impl Sink for Illustrated<'_> {
    /// A template writes each variable whole, so no name is cut in two.
    fn put(&mut self, mut bytes: &[u8]) {
        loop {
            let found = self
                .addresses
                .iter()
                .filter_map(|entry| Some((memchr::memmem::find(bytes, entry.0.as_bytes())?, entry)));
            let Some((at, (name, address))) = found.min_by_key(|(at, _)| *at) else {
                return self.out.put(bytes);
            };
            self.out.put(&bytes[..at]);
            self.out.put(address.as_bytes());
            bytes = &bytes[at + name.len()..];
        }
    }
}

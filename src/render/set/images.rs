//! How a document reaches its images. A text is written once for the class and for each student,
//! and names an image bare; the way to the file is added as the document is written out.

use crate::problem::Images;
use crate::render::sink::Sink;
use base64::Engine;

pub(super) enum Reach {
    /// The image is this many folders up.
    Above(usize),
    /// The document holds it.
    Inside,
}

pub(super) struct Illustrated<'a> {
    out: &'a mut dyn Sink,
    /// Each image's name, and what stands for it.
    addresses: Vec<(&'a str, String)>,
}

impl<'a> Illustrated<'a> {
    pub(super) fn new(
        out: &'a mut dyn Sink,
        images: impl IntoIterator<Item = &'a Images>,
        reach: Reach,
    ) -> Illustrated<'a> {
        let mut addresses: Vec<(&str, String)> = Vec::new();
        for image in images.into_iter().flat_map(Images::values) {
            let address = match reach {
                Reach::Above(folders) => "../".repeat(folders) + &image.name,
                Reach::Inside => {
                    format!(
                        "data:{};base64,{}",
                        image.media_type(),
                        base64::engine::general_purpose::STANDARD.encode(&image.bytes)
                    )
                }
            };
            if addresses.iter().all(|(name, _)| *name != image.name) {
                addresses.push((&image.name, address));
            }
        }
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

//! How a document reaches its images. A text is written once for the class and for each student,
//! and names an image bare; the way to the file is added as the document is written out.

use crate::problem::{Image, Images};
use crate::render::format::markdown::BESIDE_THE_SET;
use crate::render::sink::Sink;
use base64::Engine;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

#[derive(Clone, Copy)]
pub(super) enum Reach {
    /// The image is this many folders up.
    Above(usize),
    /// The document holds it.
    Inside,
}

/// The images that a set's documents have named. Any other may belong to a sheet that is withheld.
#[derive(Default)]
pub(super) struct Named(Mutex<BTreeSet<String>>);

impl Named {
    pub(super) fn has(&self, image: &Image) -> bool {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).contains(&image.name)
    }
}

pub(super) struct Illustrated<'a> {
    out: &'a mut dyn Sink,
    /// Each image's name, and what stands for it.
    addresses: Vec<(String, String)>,
    /// `None` if it needs no files.
    named: Option<&'a Named>,
}

impl<'a> Illustrated<'a> {
    /// The `pictures` are needed only by a document that stands alone, and so must hold them.
    pub(super) fn new<'p>(
        out: &'a mut dyn Sink,
        images: &Images,
        pictures: impl Iterator<Item = &'p Image>,
        reach: Reach,
        named: &'a Named,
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
        Illustrated { out, addresses, named: way.is_some().then_some(named) }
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
            if let Some(Named(names)) = self.named {
                names.lock().unwrap_or_else(PoisonError::into_inner).insert(name.clone());
            }
            self.out.put(&bytes[..at]);
            self.out.put(address.as_bytes());
            bytes = &bytes[at + name.len()..];
        }
    }
}

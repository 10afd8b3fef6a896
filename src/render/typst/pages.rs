//! Typeset pages, and the binding of a class's sheets into one PDF without typesetting them again.

use super::compile::{failure, typeset};
use crate::diagnostic::Diagnostic;
use typst::foundations::Smart;
use typst::layout::{Frame, FrameItem};
use typst::model::{Destination, Document};
use typst_layout::{Page, PagedDocument};

pub(in crate::render) struct Pages(PagedDocument);

/// Pages with nothing left but what is printed, which is small enough to keep for a whole class.
pub(in crate::render) struct Leaves(Vec<Page>);

impl Pages {
    pub(in crate::render) fn of(source: String) -> Result<Pages, Diagnostic> {
        typeset(source).map(Pages)
    }

    pub(in crate::render) fn to_pdf(&self, creator: String) -> Result<Vec<u8>, Diagnostic> {
        let creator = Smart::Custom(Some(creator));
        typst_pdf::pdf(&self.0, &typst_pdf::PdfOptions { creator, tagged: false, ..Default::default() })
            .map_err(|errors| failure(errors.first().map_or("", |error| &error.message)))
    }

    pub(in crate::render) fn leaves(&self) -> Leaves {
        let bare = |page: &Page| Page { frame: printed(&page.frame), ..page.clone() };
        Leaves(self.0.pages().iter().map(bare).collect())
    }

    /// This document's title over other pages.
    pub(in crate::render) fn binding(&self, contents: impl Iterator<Item = Leaves>) -> Pages {
        Pages(PagedDocument::new(contents.flat_map(|leaves| leaves.0).collect(), self.0.info().clone()))
    }
}

/// Tags and inner links name places in one document, and would clash with another's.
fn printed(frame: &Frame) -> Frame {
    let mut bare = Frame::new(frame.size(), frame.kind());
    for (position, item) in frame.items() {
        match item {
            FrameItem::Group(group) => {
                let mut group = group.clone();
                (group.frame, group.parent) = (printed(&group.frame), None);
                bare.push(*position, FrameItem::Group(group));
            }
            FrameItem::Tag(_) | FrameItem::Link(Destination::Location(_) | Destination::Position(_), _) => {}
            _ => bare.push(*position, item.clone()),
        }
    }
    bare
}

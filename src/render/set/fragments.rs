//! Each problem alone, for a teacher to put into her own notes.

use super::images::{Illustrated, Named, Reach};
use super::{Rendered, SetRenderer, Spelling, VariantSheet};
use crate::diagnostic::Diagnostic;
use crate::problem::{Image, ProblemSet, Variant, portable_name, slug};
use crate::render::document::{Document, Sheet, fixed_words, signature, wording};
use crate::render::format::{Format, markdown};
use crate::render::{Contents, Sink};
use crate::threads;

/// In a set's or a variant's folder.
pub(crate) const FRAGMENTS: &str = "fragments";
const PACKAGE: &str = "eigensheet.sty";
const FORMATS: [Format; 2] = [Format::Tex, Format::Markdown];

/// Whether a build could write a file at this path for `--fragments`.
pub(crate) fn is_fragment(path: &str) -> bool {
    let mut parts = path.rsplit('/');
    let (name, folder) = (parts.next().unwrap_or_default(), parts.next());
    let is_named_for = |document: Document| {
        FORMATS.contains(&document.format) && name.ends_with(&format!("-{}", document.file_name()))
    };
    folder == Some(FRAGMENTS)
        && (name == PACKAGE || Image::could_be_named(name) || Document::all().any(is_named_for))
}

/// The ids, as far as they suit a file name and `\input`, and differ in more than letter case.
fn stems(set: &ProblemSet) -> Vec<String> {
    let mut taken = Default::default();
    let stem = |id: &str| {
        let is_plain = id.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
        let stem = if is_plain { portable_name(id) } else { slug(id) };
        let free = wording::unique(stem.to_lowercase(), &mut taken);
        if free == stem.to_lowercase() { stem } else { free }
    };
    set.problems.iter().map(|problem| &*problem.id).map(stem).collect()
}

impl SetRenderer<'_> {
    /// Hands each file for one variant to `take`, with its path below that variant's folder.
    pub(super) fn fragments<T: Send>(
        &self,
        (variant, problems): VariantSheet,
        take: &(dyn Fn(&str, Contents) -> Result<T, Diagnostic> + Sync),
    ) -> Vec<Result<T, Diagnostic>> {
        let (stems, named) = (stems(self.set), Named::default());
        let documents = self
            .renderer
            .documents
            .iter()
            .enumerate()
            .filter(|(_, document)| FORMATS.contains(&document.format));
        let jobs: Vec<_> = documents
            .flat_map(|document| stems.iter().zip(problems).map(move |problem| (document, problem)))
            .collect();
        let mut files = threads::map(&jobs, |_, &((position, document), (stem, problem))| {
            take(&format!("{FRAGMENTS}/{stem}-{}", document.file_name()), &|out| {
                self.fragment(position, variant, problem, &named, out)
            })
        });
        let package = self.renderer.has_format(Format::Tex).then(|| {
            (
                PACKAGE,
                (self.renderer.templates.source(PACKAGE).to_owned() + &signature::comment(PACKAGE, variant))
                    .into_bytes(),
            )
        });
        let images = self
            .set
            .images
            .values()
            .filter(|image| named.has(image))
            .map(|image| (&*image.name, image.bytes.to_vec()));
        for (name, bytes) in std::collections::BTreeMap::from_iter(images.chain(package)) {
            files.push(take(&format!("{FRAGMENTS}/{name}"), &|out| {
                out.put(&bytes);
                Ok(())
            }));
        }
        files
    }

    /// For the renderer's document at `position`.
    pub(super) fn fragment(
        &self,
        position: usize,
        variant: Option<&Variant>,
        problem: &Rendered,
        named: &Named,
        out: &mut dyn Sink,
    ) -> Result<(), Diagnostic> {
        let Document { sheet, format } = self.renderer.documents[position];
        let (template, has_cyrillic) = (format!("fragment.{}", format.extension()), self.has_cyrillic);
        let variables = vec![
            ("problem", problem.views[position].clone()),
            ("sheet", Sheet::name(sheet).into()),
            ("words", fixed_words::of_sheet(self.renderer.syntax(format), &self.set.voice)),
            ("cyrillic", has_cyrillic.into()),
        ];
        let text = self.renderer.templates.render(&template, variables)?;
        let comment = signature::comment(&template, variant);
        // An included file's addresses are taken from the including one's folder, so Markdown holds its pictures.
        if format == Format::Markdown {
            let text = markdown::tidied(&text) + &comment;
            Illustrated::new(out, &self.set.images, problem.pictures.iter(), Reach::Inside, named)
                .put(text.as_bytes());
        } else {
            let out = &mut Illustrated::new(out, &self.set.images, [].iter(), Reach::Above(0), named);
            Spelling { out, has_cyrillic }.put((text + &comment).as_bytes());
        }
        Ok(())
    }
}

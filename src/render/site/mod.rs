//! The pages around the sheets: front page, tags, methods, search and sitemap.

mod assets;
mod browse;
mod front;
mod listing;
mod pager;
mod search;
mod surroundings;

pub(crate) use assets::is_bundled;
pub(crate) use listing::{Folder, ListedProblem, Listing};
pub(crate) use pager::Route;
pub(crate) use surroundings::Navigation;

use super::document::address::{root_of, tag_page, url};
use super::document::renderer::Renderer;
use super::document::templates::Variables;
use super::document::{fixed_words, signature};
use super::format::html;
use super::sink::File;
use crate::diagnostic::Diagnostic;
use crate::language::Voice;
use crate::problem::Image;
use crate::registry::Registry;
use crate::render::Format;
use crate::threads;

/// The folders that hold the site's own files; "" is the output folder itself.
pub(crate) const FOLDERS: [&str; 3] = ["", "assets", "browse"];

const FRONT_PAGE: &str = "index.html";
const SITEMAP: &str = "sitemap.xml";

/// Whether a build could write a file at this path below the output folder, other than for a set.
pub(crate) fn is_site_file(path: &str) -> bool {
    let is_browse_page =
        path.ends_with(".html") && (path.starts_with("browse/tag-") || path.starts_with("browse/method-"));
    is_browse_page
        || [FRONT_PAGE, SITEMAP, "index.md", "_index.md"].contains(&path)
        || assets::is_asset(path)
        || Image::could_be_named(path)
}

/// Everything that is published: this build's sets, and those that earlier builds left.
struct Site<'a> {
    renderer: &'a Renderer,
    front: &'a Folder,
    voice: Voice,
    /// Those with HTML, in the order of their folders.
    listings: Vec<&'a Listing>,
    /// Whether every page carries its own assets.
    inline: bool,
}

impl Site<'_> {
    /// The variables of `base.html`, for one of the site's own pages.
    fn frame(&self, path: &str) -> Variables {
        let mut variables = self.renderer.frame(
            Some(path),
            Some(self.front).filter(|_| path != FRONT_PAGE),
            self.inline,
            &self.voice,
        );
        variables.extend([
            ("language", self.voice.language.tag().into()),
            ("words", fixed_words::of_site(&html::Html, &self.voice)),
        ]);
        variables
    }
}

fn marked(path: &str, text: String) -> File {
    File { bytes: (text + &signature::comment(path, None)).into_bytes(), path: path.to_owned() }
}

impl Renderer {
    pub(crate) fn site_files(
        &self,
        front: &Folder,
        all: &[Listing],
        registry: &Registry,
    ) -> Result<Vec<File>, Diagnostic> {
        let listings: Vec<&Listing> =
            all.iter().filter(|listing| listing.landing("html").is_some()).collect();
        let site = Site {
            renderer: self,
            voice: front.voice(),
            front,
            inline: if listings.is_empty() {
                self.self_contained
            } else {
                listings.iter().all(|listing| listing.self_contained)
            },
            listings,
        };
        let mut files: Vec<File> = front::markdown_index(self, front, all)?.into_iter().collect();
        let mut images: Vec<&Image> =
            shown_images(front, all).filter(|image| !image.bytes.is_empty()).collect();
        images.sort_by_key(|image| &image.name);
        images.dedup();
        files.extend(
            images.into_iter().map(|image| File { path: image.name.clone(), bytes: image.bytes.to_vec() }),
        );
        // A public site has its front page even before anything is listed there.
        if site.listings.is_empty() && !(self.is_public && self.has_format(Format::Html)) {
            return Ok(files);
        }
        let ((topics, search), assets) = (
            threads::join(|| browse::topics(&site, registry), || search::index(&site, registry)),
            assets::files(&self.templates),
        );
        let (front_page, pages) =
            threads::join(|| front::page(&site, &topics, &search), || browse::pages(&site, &topics));
        files.extend([front_page?].into_iter().chain(pages?));
        files.extend(self.base_url.as_ref().map(|base| sitemap(base, &site, &files)));
        if !site.inline {
            files.extend(assets.into_iter().chain([marked(assets::SEARCH_INDEX, search)]));
        }
        Ok(files)
    }
}

/// Those of the folders' introductions. They lie beside the front page.
pub(crate) fn shown_images<'a>(front: &'a Folder, all: &'a [Listing]) -> impl Iterator<Item = &'a Image> {
    all.iter().flat_map(|listing| &listing.trail).chain([front]).flat_map(|folder| folder.images.values())
}

fn sitemap(base: &str, site: &Site, pages: &[File]) -> File {
    let own = pages.iter().map(|page| page.path.clone());
    let sheets = site
        .listings
        .iter()
        .flat_map(|listing| listing.files.iter().map(|name| format!("{}/{name}", listing.folder)));
    let entries = own
        .chain(sheets)
        .filter(|path| path.ends_with(".html"))
        .map(|path| format!("<url><loc>{}{}</loc></url>\n", html::escape(base), url(&path)));
    let head = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n";
    marked(SITEMAP, format!("{head}{}</urlset>\n", entries.collect::<String>()))
}

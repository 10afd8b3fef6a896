//! What an HTML page shows around its content: assets, breadcrumbs, neighbours and other formats.

use super::{FRONT_PAGE, Folder, Listing, Route, assets, root_of, url};
use crate::language::{Voice, Words, message};
use crate::problem::Variant;
use crate::render::document::renderer::Renderer;
use crate::render::document::templates::{Variables, list, object};
use crate::render::document::{Document, Sheet};
use crate::render::format::Format;
use crate::render::format::html::{self, Html};
use crate::render::format::syntax::Syntax;
use tera::Value;

/// A set's place in the site.
pub(crate) struct Navigation<'a> {
    pub(crate) listing: &'a Listing,
    pub(crate) front: &'a Folder,
    pub(crate) route: &'a Route,
}

impl Folder {
    pub(super) fn voice(&self) -> Voice {
        self.language.clone().into()
    }

    pub(super) fn site_title(&self) -> String {
        self.title.clone().unwrap_or_else(|| self.voice().worded(&message!("site-title")).to_string())
    }
}

/// An anchor on the front page. Unlike a slug, it tells any two paths apart.
pub(super) fn folder_anchor(path: &str) -> String {
    format!("folder-{}", url(path).replace('_', "%5F").replace('%', "_"))
}

pub(super) fn link(title: &str, url: String) -> Value {
    object([("title", <dyn Syntax>::title(&Html, title).into()), ("url", url.into())])
}

/// For each sheet: its title, its HTML page if it has one, and its other formats. `files` are relative to `base`.
/// `variants` lists the variants' own pages of this name.
pub(super) fn sheet_links(
    files: &[String],
    base: &str,
    current: Option<Document>,
    voice: &Voice,
    variants: &dyn Fn(&str) -> Value,
) -> Value {
    let built = |document: &Document| files.contains(&document.file_name());
    let sheets = Sheet::NAMED.into_iter().filter_map(|(_, sheet)| {
        let (pages, others): (Vec<_>, Vec<_>) =
            Document::all().filter(|d| d.sheet == sheet && built(d)).partition(|d| d.format == Format::Html);
        let name = |format| match format {
            Format::Markdown => "Markdown",
            Format::Tex => "LaTeX",
            _ => "PDF",
        };
        let format = |other: &Document| {
            let label = message!("sheet-in-format", sheet = sheet.title(), format = name(other.format));
            object([
                ("title", name(other.format).into()),
                ("url", format!("{base}{}", other.file_name()).into()),
                ("label", html::escape(&voice.worded(&label)).into()),
            ])
        };
        let page = pages.first()?;
        Some(object([
            ("title", html::escape(&voice.worded(&sheet.title())).into()),
            ("url", format!("{base}{}", page.file_name()).into()),
            ("current", (Some(*page) == current).into()),
            ("formats", list(others.iter().map(format))),
            ("variants", variants(&page.file_name())),
        ]))
    });
    list(sheets)
}

impl Renderer {
    /// The variables of `base.html`, for the page at `path`; `None` for a page outside any site.
    pub(super) fn frame(
        &self,
        path: Option<&str>,
        front: Option<&Folder>,
        inline: bool,
        voice: &Voice,
    ) -> Variables {
        let root = root_of(path.unwrap_or_default());
        let canonical = self.base_url.as_ref().zip(path).map(|(base, path)| html::escape(base) + &url(path));
        vec![
            (
                "assets",
                if inline { assets::inlined(&self.templates, voice) } else { assets::linked(&root, voice) }
                    .into(),
            ),
            ("canonical", canonical.unwrap_or_default().into()),
            (
                "home",
                front.map_or(Value::none(), |front| link(&front.site_title(), format!("{root}{FRONT_PAGE}"))),
            ),
            ("root", root.into()),
            ("unlisted", false.into()),
        ]
    }

    /// `data` names the other files in the page's folder.
    pub(in crate::render) fn sheet_surroundings(
        &self,
        navigation: Option<&Navigation>,
        document: Document,
        variant: Option<&Variant>,
        data: &[(Words, &str)],
        voice: &Voice,
    ) -> Variables {
        let below = variant.map_or(String::new(), |variant| format!("{}/", variant.folder));
        let path = navigation
            .map(|navigation| format!("{}/{below}{}", navigation.listing.folder, document.file_name()));
        // A file that is uploaded alone must not link to its neighbours.
        let navigation = navigation.filter(|_| !self.self_contained);
        let mut variables = self.frame(
            path.as_deref(),
            navigation.map(|navigation| navigation.front),
            navigation.is_none(),
            voice,
        );
        if variant.is_some_and(Variant::is_unlisted) {
            variables.extend([("canonical", "".into()), ("unlisted", true.into())]);
        }
        let root = root_of(path.as_deref().unwrap_or_default());
        let crumbs = navigation.iter().flat_map(|navigation| navigation.listing.ancestors());
        let crumbs =
            crumbs.map(|(path, title)| link(title, format!("{root}{FRONT_PAGE}#{}", folder_anchor(path))));
        let files: Vec<String> =
            navigation.iter().flat_map(|_| &self.documents).map(|document| document.file_name()).collect();
        let data = navigation
            .iter()
            .flat_map(|_| data)
            .map(|(title, name)| link(&voice.words(title), (*name).to_owned()));
        variables.extend([
            ("breadcrumbs", list(crumbs)),
            (
                "pager",
                navigation
                    .map_or(String::new(), |navigation| {
                        navigation.route.pager(
                            navigation.listing,
                            &document.file_name(),
                            variant.map(|variant| &*variant.name),
                            &root,
                        )
                    })
                    .into(),
            ),
            ("sheets", sheet_links(&files, "", Some(document), voice, &|_| list([]))),
            ("data", list(data)),
        ]);
        variables
    }
}

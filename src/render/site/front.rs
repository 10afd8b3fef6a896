//! The front page, and the Markdown index.

use super::browse::Topic;
use super::surroundings::{folder_anchor, sheet_links};
use super::{FRONT_PAGE, Folder, Listing, Site, assets, marked, url};
use crate::diagnostic::Diagnostic;
use crate::language::{Voice, message};
use crate::render::document::renderer::Renderer;
use crate::render::document::templates::{list, object};
use crate::render::format::html::{Html, escape};
use crate::render::format::syntax::Syntax;
use crate::render::format::{markdown, text};
use crate::render::sink::File;
use tera::Value;

/// With more sets than this, folders start closed.
const MOST_SETS_UNFOLDED: usize = 40;

impl Folder {
    fn introduction(&self, syntax: &dyn Syntax) -> String {
        self.intro
            .as_ref()
            .map_or(String::new(), |intro| syntax.illustrated(intro, &self.images, &self.voice()))
    }
}

/// The folder tree as a flat list: each folder opens, then come its sets and folders, then it closes.
fn tree(
    listings: &[&Listing],
    syntax: &dyn Syntax,
    voice: &Voice,
    set: impl Fn(&Listing) -> Vec<(&'static str, Value)>,
) -> Value {
    let (mut items, mut open): (Vec<Value>, Vec<&str>) = (Vec::new(), Vec::new());
    let close =
        |items: &mut Vec<Value>, count: usize| items.extend(vec![object([("kind", "close".into())]); count]);
    for listing in listings {
        let ancestors = listing.ancestors();
        let shared = open.iter().zip(&ancestors).take_while(|(open, (path, _))| *open == path).count();
        close(&mut items, open.drain(shared..).count());
        for ((path, title), folder) in ancestors.iter().zip(&listing.trail).skip(shared) {
            items.push(object([
                ("kind", "open".into()),
                ("indent", "  ".repeat(open.len()).into()),
                ("title", syntax.title(title).into()),
                ("anchor", folder_anchor(path).into()),
                ("intro", folder.introduction(syntax).into()),
            ]));
            open.push(path);
        }
        let common = [
            ("kind", "set".into()),
            ("indent", "  ".repeat(open.len()).into()),
            ("title", syntax.title(&listing.title).into()),
            ("course", listing.course.as_ref().map_or(String::new(), |course| syntax.title(course)).into()),
            ("size", syntax.say(voice, &message!("problem-count", count = listing.problems.len())).into()),
        ];
        items.push(object(common.into_iter().chain(set(listing))));
    }
    close(&mut items, open.len());
    list(items)
}

fn heading(front: &Folder, syntax: &dyn Syntax) -> [(&'static str, Value); 3] {
    [
        ("title", syntax.title(&front.site_title()).into()),
        ("page_title", syntax.text(&text::plain_title(&front.site_title())).into()),
        ("intro", front.introduction(syntax).into()),
    ]
}

pub(super) fn page(site: &Site, topics: &[Topic], search_index: &str) -> Result<File, Diagnostic> {
    let set = |listing: &Listing| {
        let (base, questions) = (url(&listing.folder) + "/", "questions.html".to_owned());
        let first = listing.files.iter().find(|name| name.ends_with(".html"));
        // A student who has a sheet of her own is looking for her questions.
        let page = Some(&questions)
            .filter(|page| !listing.variants.is_empty() && listing.files.contains(page))
            .or(first);
        let variants = |page: &str| {
            list(listing.variants.iter().map(|(name, folder)| {
                object([
                    ("title", escape(name).into()),
                    ("url", format!("{base}{}/{page}", url(folder)).into()),
                ])
            }))
        };
        let page = page.map_or("", String::as_str);
        vec![
            ("url", format!("{base}{page}").into()),
            ("sheets", sheet_links(&listing.files, &base, None, &site.voice, &variants)),
            ("variants", variants(page)),
        ]
    };
    let topics = |methods: bool| {
        let entry = |topic: &Topic| {
            object([
                ("title", escape(&topic.title).into()),
                ("url", url(&topic.path).into()),
                ("size", escape(&site.voice.worded(&topic.problem_count())).into()),
            ])
        };
        list(topics.iter().filter(|topic| topic.is_method == methods).map(entry))
    };
    let search = if site.inline {
        format!("<script>{search_index}</script>")
    } else {
        format!("<script src=\"{}\" defer></script>", assets::SEARCH_INDEX)
    };
    let mut variables = site.frame(FRONT_PAGE);
    variables.extend(heading(site.front, &Html));
    variables.extend([
        ("items", tree(&site.listings, &Html, &site.voice, set)),
        ("unfolded", (site.listings.len() <= MOST_SETS_UNFOLDED).into()),
        ("methods", topics(true)),
        ("tags", topics(false)),
        ("search_index", search.into()),
    ]);
    Ok(marked(FRONT_PAGE, site.renderer.templates.render("index.html", variables)?))
}

pub(super) fn markdown_index(
    renderer: &Renderer,
    front: &Folder,
    all: &[Listing],
) -> Result<Option<File>, Diagnostic> {
    let (host, listings): (_, Vec<&Listing>) =
        (renderer.host, all.iter().filter(|listing| listing.landing("md").is_some()).collect());
    if listings.is_empty() {
        return Ok(None);
    }
    let voice = front.voice();
    let set = |listing: &Listing| {
        let link = |name: &String| {
            let title = message!("sheet-name", sheet = name.trim_end_matches(".md").to_owned());
            object([
                ("title", host.text(&voice.worded(&title)).into()),
                ("url", url(&host.served_at(&format!("{}/{name}", listing.folder))).into()),
            ])
        };
        vec![("sheets", list(listing.files.iter().filter(|name| name.ends_with(".md")).map(link)))]
    };
    let mut variables = heading(front, &host).to_vec();
    variables.extend([
        ("front_matter", host.front_matter(&text::plain_title(&front.site_title())).into()),
        ("items", tree(&listings, &host, &voice, set)),
    ]);
    let page = renderer.templates.render("index.md", variables)?;
    Ok(Some(marked(host.index_name(), markdown::tidied(&page))))
}

//! What the site remembers of a set, so that its pages can be made without building the set again.
//! It is stored in the output folder, and holds no result or seed.

use crate::language::{Language, Voice, message};
use crate::problem::Problem;
use crate::problem::Variant;
use crate::problem::{Images, ProblemSet};
use crate::render::Format;
use crate::render::document::renderer::Renderer;
use crate::render::document::wording;
use crate::render::document::writer::ProblemWriter;
use crate::render::document::{Document, Sheet};
use crate::render::format::text;
use crate::solve::Solution;
use serde::{Deserialize, Serialize};

/// A folder's title and introduction, from its `_defaults.yaml`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Folder {
    pub(crate) title: Option<String>,
    pub(crate) intro: Option<String>,
    #[serde(default, skip_serializing_if = "Images::is_empty")]
    pub(crate) images: Images,
    #[serde(default, skip_serializing_if = "Language::is_english")]
    pub(crate) language: Language,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Listing {
    /// Below the output folder.
    pub(crate) folder: String,
    /// The file that the set came from.
    pub(crate) source: String,
    pub(super) title: String,
    pub(super) course: Option<String>,
    /// One for each folder above the set's own.
    pub(super) trail: Vec<Folder>,
    /// The documents in the set's folder, the best one to land on first.
    pub(super) files: Vec<String>,
    pub(super) self_contained: bool,
    /// The words of its links to other sets, unless they are English.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) link_words: Option<[String; 3]>,
    /// Each one's name and folder.
    pub(crate) variants: Vec<(String, String)>,
    /// Filled in as they are solved.
    pub(crate) problems: Vec<ListedProblem>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ListedProblem {
    pub(super) anchor: String,
    /// Plain text, as is the statement.
    pub(super) heading: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(super) statement: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) tags: Vec<String>,
    pub(super) methods: Vec<String>,
    /// Of its solution: the end of each anchor, the title, and the methods whose working is there.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) sections: Vec<(String, String, Vec<String>)>,
}

impl ListedProblem {
    /// `anchor` is its own on the set's main page.
    pub(in crate::render) fn new(
        renderer: &Renderer,
        problem: &Problem,
        solution: &Solution,
        anchor: String,
    ) -> ListedProblem {
        let writer = ProblemWriter::new(&text::Text, problem, solution);
        let statements =
            [writer.statement()].into_iter().chain(writer.subproblems().map(|part| part.statement()));
        let statement = text::unglued(&statements.collect::<Vec<_>>().join(" "));
        let title = problem.texts.title.as_ref().map(|_| format!(". {}", text::unglued(&writer.title())));
        let names = |problem: &Problem| -> Vec<String> {
            problem.methods().map(|request| request.entry.description.name.to_owned()).collect()
        };
        let methods = names(problem);
        let own = solution.sections().map(|section| {
            let method = methods.iter().filter(|method| *method == section.name).cloned();
            (section.name.to_owned(), text::plain_title(&section.title), method.collect())
        });
        let parts = problem.subproblems.iter().zip(&solution.subproblems);
        let parts = parts.filter(|(_, solved)| solved.sections().next().is_some()).map(|(part, solved)| {
            let titles: Vec<String> =
                solved.sections().map(|section| text::plain_title(&section.title)).collect();
            (format!("part-{}", part.label), titles.join(" "), names(part))
        });
        let has_solutions =
            renderer.documents.contains(&Document { sheet: Sheet::Solutions, format: Format::Html });
        ListedProblem {
            anchor,
            heading: wording::heading(problem) + &title.unwrap_or_default(),
            statement: statement.split_whitespace().collect::<Vec<_>>().join(" "),
            tags: problem.tags.clone(),
            sections: own.chain(parts).filter(|_| has_solutions).collect(),
            // Which method solves it is part of the solution.
            methods: if has_solutions || !renderer.is_public { methods } else { Vec::new() },
        }
    }

    /// Of this method's working, if the page has that.
    pub(super) fn anchor_of(&self, method: Option<&str>) -> String {
        let section =
            self.sections.iter().find(|(.., methods)| methods.iter().any(|own| Some(&**own) == method));
        section.map_or(self.anchor.clone(), |(name, ..)| format!("{}--{name}", self.anchor))
    }
}

pub(super) fn link_words(voice: &Voice) -> [String; 3] {
    [message!("previous"), message!("next"), message!("other-sets")]
        .map(|message| voice.worded(&message).to_string())
}

impl Listing {
    pub(crate) fn new(
        renderer: &Renderer,
        set: &ProblemSet,
        folder: String,
        source: String,
        trail: Vec<Folder>,
    ) -> Listing {
        Listing {
            folder,
            source,
            title: set.title.clone(),
            course: set.course.clone(),
            // Only the front page needs its folder's language.
            trail: trail
                .into_iter()
                .map(|folder| Folder { language: Language::default(), ..folder })
                .collect(),
            files: renderer.documents.iter().map(|document| document.file_name()).collect(),
            self_contained: renderer.self_contained,
            link_words: (!set.voice.language.is_english()).then(|| link_words(&set.voice)),
            variants: set
                .variants
                .iter()
                .map(|variant| (variant.name.clone(), variant.folder.clone()))
                .collect(),
            problems: Vec::new(),
        }
    }

    /// As a public site has it. A set of named students keeps its place among the others, and lists nothing.
    pub(crate) fn in_public(self, renderer: &Renderer, set: &ProblemSet) -> Listing {
        let listing = Listing::new(renderer, set, self.folder, self.source, self.trail);
        match set.variants.iter().any(Variant::is_unlisted) {
            true => Listing { files: Vec::new(), variants: Vec::new(), trail: Vec::new(), ..listing },
            false => listing,
        }
    }

    /// The path of the set's main document with this extension.
    pub(super) fn landing(&self, extension: &str) -> Option<String> {
        self.files.iter().find(|name| name.ends_with(extension)).map(|name| format!("{}/{name}", self.folder))
    }

    /// The paths of all its HTML documents that link to other sets.
    pub(crate) fn linked_pages(&self) -> Vec<String> {
        let folders = [self.folder.clone()]
            .into_iter()
            .chain(self.variants.iter().map(|(_, variant)| format!("{}/{variant}", self.folder)));
        let pages = || self.files.iter().filter(|name| name.ends_with(".html") && !self.self_contained);
        folders.flat_map(|folder| pages().map(move |name| format!("{folder}/{name}"))).collect()
    }

    /// The path and the title of each folder above the set's own.
    pub(super) fn ancestors(&self) -> Vec<(&str, &str)> {
        let paths = self.folder.match_indices('/').map(|(end, _)| &self.folder[..end]);
        paths
            .zip(&self.trail)
            .map(|(path, folder)| {
                (path, folder.title.as_deref().unwrap_or(path.rsplit('/').next().unwrap_or(path)))
            })
            .collect()
    }

    /// Folder by folder, with numbers in their natural order: week2 before week10.
    pub(crate) fn sort_key(folder: &str) -> Vec<(String, String)> {
        let padded = |name: &str| {
            let characters: Vec<char> = name.to_lowercase().chars().collect();
            let runs = characters
                .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
                .map(|run| (run[0].is_ascii_digit(), run.iter().collect::<String>()));
            runs.map(|(is_number, run)| if is_number { format!("{run:0>12}") } else { run }).collect()
        };
        folder.split('/').map(|name| (padded(name), name.to_owned())).collect()
    }
}

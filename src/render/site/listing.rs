//! What the site remembers of a set, so that its pages can be made without building the set again.
//! It is stored in the output folder, and holds no matrix, result or seed.

use crate::language::{Language, Voice, message};
use crate::problem::{Images, ProblemSet};
use crate::render::document::renderer::Renderer;
use crate::render::document::wording;
use crate::render::format::text;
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
    pub(super) problems: Vec<ListedProblem>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct ListedProblem {
    pub(super) anchor: String,
    /// Plain text, as is the statement.
    pub(super) heading: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(super) statement: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) tags: Vec<String>,
    pub(super) methods: Vec<String>,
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
        let prefix = set.variants.first().map_or(String::new(), |variant| format!("{}--", variant.folder));
        let problems = set.problems.iter().zip(wording::anchors(set)).map(|(problem, anchor)| {
            let title = problem
                .texts
                .title
                .as_ref()
                .map_or(String::new(), |title| format!(". {}", text::plain_title(title)));
            let statements = problem.with_subproblems().filter_map(|own| own.texts.statement.as_ref());
            ListedProblem {
                anchor: format!("{prefix}{anchor}"),
                heading: wording::heading(problem) + &title,
                statement: statements
                    .map(|text| text::plain_prose(text).replace('\n', " "))
                    .collect::<Vec<_>>()
                    .join(" "),
                tags: problem.tags.clone(),
                methods: problem.methods().map(|request| request.entry.description.name.to_owned()).collect(),
            }
        });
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
            problems: problems.collect(),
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

//! From one file's text to its problem sets.

pub(super) mod defaults;
mod expectation;
mod formulas;
mod item;
mod list;
mod origins;
mod parts;
mod problem;
mod subject;
mod texts;
mod variables;

use super::class::lock::Lock;
use super::class::variants;
use super::input::files::Home;
use super::input::notes::Notes;
use super::input::reader::Reader;
use super::input::yaml::{self, Kind, Node};
use super::keys::settings::Paper;
use super::set::{Problem, ProblemSet};
use super::source;
use crate::diagnostic::{Error, Place, Source};
use crate::language::{Choices, Voice};
use crate::registry::Registry;
use defaults::Defaults;
use item::{document_keys, problem_keys};
use list::Progress;

/// Where a text came from.
pub(crate) struct Origin<'a> {
    /// The default title and seed.
    pub(crate) name: &'a str,
    pub(crate) home: Option<Home<'a>>,
    pub(crate) defaults: &'a Defaults,
}

/// The first document of `hw.yaml` is `hw`, whatever follows it; the second is `hw-2`.
pub(crate) fn document_name(name: &str, position: usize) -> String {
    if position == 0 { name.to_owned() } else { format!("{name}-{}", position + 1) }
}

/// One result for each document.
pub(crate) fn load(
    source: Source,
    origin: &Origin,
    registry: &Registry,
    notes: &mut Notes,
) -> Result<Vec<Result<ProblemSet, Error>>, Error> {
    let (source, documents) = yaml::parse(source)?;
    if documents.is_empty() {
        let help = "write `matrix: [[1, 2], [3, 4]]`, or start the file's name with `_` to have it skipped";
        return Err(Place { source, span: 0..0 }.error("the file has no problems").help(help).into());
    }
    let mut reader = Reader::new(source, origin.home, registry);
    let read = |(position, document)| {
        reader.document(document, document_name(origin.name, position), origin.defaults)
    };
    let sets = documents.iter().enumerate().map(read).collect();
    notes.absorb(reader.notes);
    Ok(sets)
}

/// A set of one problem, from the text of its matrix alone.
pub(crate) fn load_matrix(
    source: Source,
    title: &str,
    defaults: &Defaults,
    registry: &Registry,
    notes: &mut Notes,
) -> Result<ProblemSet, Error> {
    let span = 0..source.text.find('\n').unwrap_or(source.text.len());
    let text = |text: &str| Node { span: span.clone(), kind: Kind::Text { text: text.into(), null: false } };
    let document = Node { span: span.clone(), kind: Kind::Map(vec![(text("matrix"), text(&source.text))]) };
    let mut reader = Reader::new(source.into(), None, registry);
    let set = reader.document(&document, title.to_owned(), defaults);
    notes.absorb(reader.notes);
    set
}

impl Reader<'_> {
    fn document(&mut self, node: &Node, name: String, defaults: &Defaults) -> Result<ProblemSet, Error> {
        let set = self.set(node, name, defaults);
        self.take_errors()?;
        set.ok_or_else(|| self.place(&node.span).error("the set cannot be read").into())
    }

    fn set(&mut self, node: &Node, name: String, defaults: &Defaults) -> Option<ProblemSet> {
        self.context = None;
        let errors_before = self.error_count();
        let fields = self.fields(node, &document_keys())?;
        let keys_are_known = self.error_count() == errors_before;
        let settings = self.settings(&fields, &defaults.settings);
        let (title, intro) = (self.title(&fields, "title"), self.prose(&fields, "intro"));
        let shared = self.set_settings(&fields, &defaults.set_settings);
        let cover = self.prose(&fields, "cover");
        self.intro.clone_from(&intro);
        let habits = Choices { decimal_comma: settings.notation.decimal_comma, ..Choices::default() };
        let voice = Voice::shared(settings.language.clone(), &habits);
        let variants = shared.variants.unwrap_or_default();
        let problems = match fields.key("problems") {
            Some(key) => {
                for stray in
                    problem_keys().into_iter().filter(|key| *key != "title").filter_map(|key| fields.key(key))
                {
                    let message = format!(
                        "`{}` belongs to one problem, and this file has a list of them",
                        stray.as_text().unwrap_or_default()
                    );
                    self.fail::<()>(stray, message, "indent it under an item of `problems`");
                }
                self.problems(key, fields.get("problems"), &settings, variants.len())?
            }
            None if source::keys()
                .chain(["statement", "parts", "use"])
                .any(|key| fields.key(key).is_some()) =>
            {
                vec![self.problem((node, &fields), &settings, None, &mut Progress::default())?]
            }
            None if keys_are_known => {
                return self.fail(
                    node,
                    "the set has no problems",
                    "add `matrix:`, or a list under `problems:`",
                );
            }
            None => return None,
        };
        let release =
            self.release(shared.release, shared.timezone, !variants.is_empty() || shared.due.is_some());
        let lock_name = format!("{name}.lock");
        let is_ours = |home: &Home| {
            !variants.is_empty() || !Lock::is_foreign(home.files, &home.folder.join(&lock_name))
        };
        let lock_home = self.home.filter(is_ours);
        let lock_path = lock_home.map(|home| home.folder.join(&lock_name));
        let lock = lock_home.zip(lock_path.as_ref()).and_then(|(home, path)| {
            Lock::read(home.files, path, self.registry, &mut self.notes)
                .map_err(|error| self.errors.extend(error.0))
                .ok()?
        });
        let needs_lock = lock.is_some() || !variants.is_empty() || problems.iter().any(Problem::is_drawn);
        Some(ProblemSet {
            title: title.unwrap_or_else(|| name.replace('$', "＄")),
            release,
            course: shared.course,
            author: shared.author,
            due: shared.due,
            intro,
            cover,
            fields: shared.fields,
            has_score_table: shared.has_score_table.unwrap_or(false),
            images: std::mem::take(&mut self.images),
            paper: shared.paper.unwrap_or(Paper::A4),
            voice,
            duplex: shared.duplex.unwrap_or(false),
            self_check: shared.self_check.unwrap_or(false),
            fold: shared.fold.unwrap_or(false),
            has_own_seed: shared.seed.is_some(),
            seed: shared.seed.unwrap_or(name.clone()),
            name,
            variants: variants::with_folders(variants, lock.as_ref()),
            lock_path: lock_path.filter(|_| needs_lock),
            lock,
            problems,
            place: self.place(&node.span),
        })
    }
}

//! A problem or a part as it is typed, with what `use` brings from other files.

use super::texts;
use crate::diagnostic::{excerpt, suggestion};
use crate::problem::input::files;
use crate::problem::input::reader::{Bank, Fields, Reader};
use crate::problem::input::yaml::{self, Kind, Node};
use crate::problem::keys::settings::{PROBLEM_SETTINGS, SET_SETTINGS, Settings};
use crate::problem::{limits, source};
use std::borrow::Cow;
use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

const EXAMPLE: &str = "write `use: {file: bank.yaml, id: jordan}`";

pub(super) fn problem_keys() -> Vec<&'static str> {
    let others = ["points", "expect", "parts", "show-matrix", "new-page", "use"];
    source::keys().chain(["parameters", "values", "given", "id"]).chain(texts::KEYS).chain(others).collect()
}

pub(super) fn item_keys() -> Vec<&'static str> {
    [&problem_keys()[..], &PROBLEM_SETTINGS].concat()
}

pub(super) fn document_keys() -> Vec<&'static str> {
    [&["problems", "intro", "cover"][..], &item_keys(), &SET_SETTINGS].concat()
}

/// A problem's id, with the offset of the file in which it has that.
pub(super) type Name = (usize, String);

/// With every `use` written out.
pub(super) struct Item<'n> {
    pub(super) node: Cow<'n, Node>,
    pub(super) settings: Settings,
    /// Of each problem that it was taken from.
    pub(super) sources: Vec<Name>,
}

/// The files that one set has used so far.
#[derive(Default)]
pub(super) struct Shelf {
    /// By their real paths. `None` if one could not be read.
    files: HashMap<PathBuf, Option<Rc<Collection>>>,
    copied_bytes: usize,
}

struct Collection {
    offset: usize,
    documents: Vec<Node>,
    /// For each id, its document and its place in the list there, if that has one.
    places: HashMap<String, Vec<(usize, Option<usize>)>>,
}

impl Collection {
    fn new(offset: usize, mut documents: Vec<Node>) -> Collection {
        documents.iter_mut().for_each(|document| document.shift(offset));
        let mut places: HashMap<String, Vec<_>> = HashMap::new();
        for (number, document) in documents.iter().enumerate() {
            let list = document.value_of("problems");
            for (place, item) in list.unwrap_or(document).items().iter().enumerate() {
                let id = item.value_of("id").and_then(Node::as_text);
                let id = id.map_or((place + 1).to_string(), |id| {
                    id.split_whitespace().collect::<Vec<_>>().join(" ")
                });
                places.entry(id).or_default().push((number, list.map(|_| place)));
            }
        }
        Collection { offset, documents, places }
    }
}

impl Reader<'_> {
    /// `chain` holds the problems that are being taken already.
    pub(super) fn item<'n>(
        &mut self,
        (node, fields): (&'n Node, &Fields),
        inherited: &Settings,
        shelf: &mut Shelf,
        chain: &mut Vec<Name>,
    ) -> Option<Item<'n>> {
        let Some(key) = fields.key("use") else {
            let settings = self.settings(fields, inherited);
            return Some(Item { node: Cow::Borrowed(node), settings, sources: Vec::new() });
        };
        let (collection, id) = self.reference(key, fields.get("use"), shelf)?;
        let name = (collection.offset, id.clone());
        if chain.contains(&name) {
            let ids: Vec<String> = chain
                .iter()
                .skip_while(|other| **other != name)
                .chain([&name])
                .map(|(_, id)| excerpt(id))
                .collect();
            let message = format!("these problems use each other in a circle: `{}`", ids.join("` → `"));
            return self.fail(key, message, "write one of them out");
        }
        if chain.len() == limits::USES_IN_A_CHAIN {
            let message =
                format!("`use` leads through more than the limit of {} problems", limits::USES_IN_A_CHAIN);
            return self.fail(key, message, "name the file that has the problem itself");
        }
        chain.push(name.clone());
        let used = self.used(&collection, &id, inherited, shelf, chain);
        chain.pop();
        let Item { node: used, settings, mut sources } = used?;
        shelf.copied_bytes += used.size();
        if shelf.copied_bytes > limits::TEXT_BYTES {
            let message = format!(
                "the problems that are used add up to more than the limit of {} MB",
                limits::TEXT_BYTES / 1_000_000
            );
            return self.fail(key, message, "split the set into several files");
        }
        sources.push(name);
        let node = merged(node, fields, &self.fields(&used, &document_keys())?);
        Some(Item { node: Cow::Owned(node), settings: self.settings(fields, &settings), sources })
    }

    /// With the settings of its own file.
    fn used<'n>(
        &mut self,
        collection: &'n Collection,
        id: &str,
        inherited: &Settings,
        shelf: &mut Shelf,
        chain: &mut Vec<Name>,
    ) -> Option<Item<'n>> {
        let (number, place) = collection.places[id][0];
        let document = &collection.documents[number];
        let of_document = self.fields(document, &document_keys())?;
        let Some(place) = place else { return self.item((document, &of_document), inherited, shelf, chain) };
        let (node, settings) =
            (of_document.get("problems")?.items().get(place)?, self.settings(&of_document, inherited));
        let fields = self.fields(node, &item_keys())?;
        self.item((node, &fields), &settings, shelf, chain)
    }

    /// The file that `use` names, and an id that it has just once.
    fn reference(
        &mut self,
        key: &Node,
        node: Option<&Node>,
        shelf: &mut Shelf,
    ) -> Option<(Rc<Collection>, String)> {
        let Some(node) = node.filter(|node| node.value_of("file").is_some_and(|file| !file.is_null())) else {
            return self.fail(key, "`use` names no file", EXAMPLE);
        };
        let fields = self.fields(node, &["file", "id"])?;
        let collection = self.collection(fields.get("file")?, shelf)?;
        let mut known: Vec<&str> = collection.places.keys().map(String::as_str).collect();
        let (id, node) = match (fields.get("id"), &known[..]) {
            (Some(node), _) => (self.name(node, "`id`")?, node),
            (None, [only]) => ((*only).to_owned(), key),
            (None, _) => {
                return self.fail(key, "`use` does not say which problem of the file it means", EXAMPLE);
            }
        };
        match collection.places.get(&id).map(Vec::len) {
            Some(1) => Some((Rc::clone(&collection), id)),
            Some(_) => self.fail(
                node,
                format!("that file has several problems with the id `{}`", excerpt(&id)),
                "give each its own",
            ),
            None => {
                known.sort_unstable();
                self.fail(
                    node,
                    format!("that file has no problem with the id `{}`", excerpt(&id)),
                    suggestion(&id, known),
                )
            }
        }
    }

    fn collection(&mut self, file: &Node, shelf: &mut Shelf) -> Option<Rc<Collection>> {
        let name = self.text(file, "a file name")?.trim().replace('\\', "/");
        let real = self
            .home
            .zip(self.folder_of(file))
            .and_then(|(home, folder)| home.files.real_path(&folder.join(name)));
        if let Some(known) = real.as_ref().and_then(|real| shelf.files.get(real)) {
            return known.clone();
        }
        let (path, bytes) = self.file_bytes(file)?;
        let parsed = files::decode(&path, &bytes, &mut self.notes).and_then(yaml::parse);
        let collection =
            parsed.map_or_else(|error| self.report(file, error), Some).map(|(source, documents)| {
                let (start, last) =
                    self.banks.last().map_or((0, &self.source), |bank| (bank.offset, &bank.source));
                let offset = start + last.text.len() + 1;
                self.banks.push(Bank { offset, source: Arc::clone(&source), path: path.clone() });
                Rc::new(Collection::new(offset, documents))
            });
        shelf.files.insert(real.unwrap_or(path), collection.clone());
        collection
    }
}

/// The keys beside `use`, and those of the used problem that they do not replace.
fn merged(node: &Node, own: &Fields, used: &Fields) -> Node {
    let keys = item_keys();
    let has_source = source::is_among(own);
    let is_kept = |(name, _, value): &(&str, &Node, &Node)| match *name {
        _ if own.key(name).is_some() => false,
        // An id that is a number is the numbering of another sheet.
        "id" => !value.as_text().is_some_and(|id| id.trim().starts_with(|c: char| c.is_ascii_digit())),
        "expect" => !has_source,
        name => !(has_source && source::keys().any(|key| key == name)),
    };
    let entries = own
        .entries()
        .chain(used.entries().filter(is_kept))
        .filter(|(name, ..)| *name != "use" && keys.contains(name));
    Node {
        span: node.span.clone(),
        kind: Kind::Map(entries.map(|(_, key, value)| (key.clone(), value.clone())).collect()),
    }
}

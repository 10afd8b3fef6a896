//! The order of the modules, as docs/architecture.md gives it.

use crate::harness::{lacks, repository, tree};
use std::collections::{BTreeMap, BTreeSet};

const LAYERS: &str = "threads algebra diagnostic markup language record expression working judging method result registry problem solve render mark solutions browser build cli";

/// By their modules' paths.
fn sources() -> BTreeMap<Vec<String>, String> {
    let module = |path: &str| {
        path.trim_end_matches(".rs").split('/').filter(|part| *part != "mod").map(str::to_owned).collect()
    };
    tree(&repository("src"))
        .into_iter()
        .map(|(path, bytes)| (module(&path), String::from_utf8(bytes).unwrap()))
        .collect()
}

#[test]
fn imports_run_one_way() {
    let layers: Vec<&str> = LAYERS.split(' ').collect();
    for (path, source) in sources() {
        let Some(own) = layers.iter().position(|layer| *layer == path[0]) else {
            assert!(["lib", "main", "fuzzing"].contains(&path[0].as_str()), "{path:?} is in no layer");
            continue;
        };
        for later in &layers[own + 1..] {
            assert!(!names_after(&source, "crate::").contains(later), "{path:?} imports {later}");
        }
        if layers[own] == "render" {
            lacks(
                &source.to_lowercase(),
                &["fettis", "leverrier", "horst", "danilevsky", "krylov", "cofactor"],
            );
        }
    }
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

/// `a` and `b`, for `prefix` followed by `a::c` or by `{a, b::c}`.
fn names_after<'a>(source: &'a str, prefix: &str) -> Vec<&'a str> {
    let starts = source.match_indices(prefix).filter(|(at, _)| !source[..*at].ends_with("::"));
    let names = |rest: &'a str| match rest.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').map(first_word).collect(),
        None => vec![first_word(rest)],
    };
    starts.flat_map(|(at, _)| names(&source[at + prefix.len()..])).collect()
}

#[test]
fn no_modules_of_a_folder_import_each_other() {
    let sources = sources();
    for (folder, own_source) in sources.iter().filter(|(path, _)| {
        ["expression", "judging", "mark", "markup", "problem", "render", "working"]
            .contains(&path[0].as_str())
    }) {
        let below =
            || sources.iter().filter(|(path, _)| path.len() > folder.len() && path.starts_with(folder));
        let children: BTreeSet<&str> = below().map(|(path, _)| path[folder.len()].as_str()).collect();
        // A name that the folder re-exports leads to the child that has it.
        let owner = |name: &str| {
            let has_it = |child: &&str| {
                *child == name || names_after(own_source, &format!("use {child}::")).contains(&name)
            };
            children.iter().copied().find(has_it)
        };
        let mut imports = BTreeSet::new();
        for (path, source) in below() {
            let child = path[folder.len()].as_str();
            let prefixes =
                ["super::".repeat(path.len() - folder.len()), format!("crate::{}::", folder.join("::"))];
            let named = prefixes.iter().flat_map(|prefix| names_after(source, prefix)).filter_map(owner);
            imports.extend(named.filter(|other| *other != child).map(|other| (child, other)));
        }
        // Only circles are left when imports of what imports nothing are taken away.
        for _ in &children {
            let importers: BTreeSet<&str> = imports.iter().map(|import| import.0).collect();
            imports.retain(|import| importers.contains(import.1));
        }
        assert!(imports.is_empty(), "a circle in {folder:?}: {imports:?}");
    }
}

#[test]
fn only_the_host_has_files_and_threads() {
    for (_, source) in
        sources().iter().filter(|(path, _)| !["build", "cli", "threads"].contains(&path[0].as_str()))
    {
        lacks(
            source.split("#[cfg(test)]").next().unwrap(),
            &["std::fs", "rayon", "std::thread", "walkdir", "std::env"],
        );
    }
}

#[test]
fn renderers_read_solved_parts_alone() {
    for (_, source) in sources().iter().filter(|(path, _)| path[0] == "render") {
        lacks(source, &["crate::working", "crate::result"]);
    }
}

#[test]
fn only_results_know_their_names() {
    let sources = sources();
    let files =
        sources.iter().filter(|(path, source)| path[0] == "result" && source.contains("impl Goal for"));
    // `matrix` and `eigenvalues` are keys of a problem too, and `function` is one of the record.
    let names = files
        .map(|(path, _)| path[1].replace('_', "-"))
        .filter(|name| !["matrix", "eigenvalues", "function"].contains(&&**name));
    let names: Vec<String> = names.map(|name| format!("\"{name}\"")).collect();
    assert_eq!(names.len(), 21);
    for (_, source) in
        sources.iter().filter(|(path, _)| path[0] != "result" && path[path.len() - 1] != "tests")
    {
        // A heading has the id of its result.
        let code = source.split("#[cfg(test)]").next().unwrap().replace("message!(\"", "");
        lacks(&code, &names.iter().map(String::as_str).collect::<Vec<_>>());
    }
}

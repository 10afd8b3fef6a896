//! Entry points for tests/fuzz. They stop short of solving, whose time rightly grows with the matrix.

use crate::problem::{self, Defaults, Notes, Origin};
use crate::{Registry, render};
use std::path::Path;

/// The matrix parser, and its messages.
pub fn matrix(bytes: &[u8]) {
    if let Ok(source) = problem::decode(Path::new("matrix"), bytes, &mut Notes::default())
        && let Err(error) = problem::load_matrix(
            source,
            "",
            &Defaults::default(),
            &Registry::standard(),
            &mut Notes::default(),
        )
    {
        assert!(!error.to_string().is_empty());
    }
}

/// The set loader and its messages; then whatever prose it accepts, in every format.
pub fn set(bytes: &[u8]) {
    let Ok(source) = problem::decode(Path::new("set"), bytes, &mut Notes::default()) else { return };
    let origin = Origin { name: "set", folder: None, root: None, defaults: &Defaults::default() };
    for set in problem::load(source, &origin, &Registry::standard(), &mut Notes::default())
        .unwrap_or_else(|error| vec![Err(error)])
    {
        match set {
            Ok(set) => set
                .problems
                .iter()
                .flat_map(|problem| &problem.statement)
                .chain(&set.intro)
                .for_each(|prose| render::write_everywhere(&set.title, prose)),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
}

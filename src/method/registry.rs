//! The methods that a program offers.

use super::*;
use crate::diagnostic::{Diagnostic, Error};
use crate::language::Voice;
use crate::markup;
use std::fmt;
use std::sync::Arc;

pub(crate) struct Entry {
    pub(crate) description: Description,
    pub(crate) method: Box<dyn Method>,
    /// The tests vouch for a built-in method's LaTeX; any other's is checked on each run.
    pub(crate) built_in: bool,
}

impl Entry {
    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        [self.description.name].into_iter().chain(self.description.aliases.iter().copied())
    }
}

impl fmt::Debug for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.description.name)
    }
}

/// The methods that problem sets can name, in the order in which `all` runs them.
#[derive(Debug)]
pub struct Registry(Vec<Arc<Entry>>);

impl Registry {
    /// The built-in methods.
    pub fn standard() -> Registry {
        let methods: Vec<Box<dyn Method>> = vec![
            Box::new(fettis::Fettis),
            Box::new(faddeev_leverrier::FaddeevLeverrier),
            Box::new(leverrier::Leverrier),
            Box::new(horst::Horst),
            Box::new(direct_expansion::DirectExpansion),
            Box::new(undetermined_coefficients::UndeterminedCoefficients),
            Box::new(danilevsky::Danilevsky),
            Box::new(krylov::Krylov),
            Box::new(chen::Chen),
            Box::new(adjugate_derivatives::AdjugateDerivatives),
            Box::new(cofactor::Cofactor),
        ];
        Registry(
            methods
                .into_iter()
                .map(|method| Arc::new(Entry { description: method.describe(), method, built_in: true }))
                .collect(),
        )
    }

    /// Adds a method. It is an error if one of its names is taken or ill-formed, or its description holds bad LaTeX.
    pub fn register(&mut self, method: Box<dyn Method>) -> Result<(), Error> {
        let entry = Entry { description: method.describe(), method, built_in: false };
        let refuse = |why: String| {
            Err(Diagnostic::new(format!("cannot register `{}`: {why}", entry.description.name)).into())
        };
        for name in entry.names().chain(entry.description.options.iter().map(|option| option.name)) {
            if name.is_empty()
                || !name.is_ascii()
                || name != canonical_name(name)
                || name.contains(|c: char| c != '-' && !c.is_alphanumeric())
            {
                return refuse(format!(
                    "the name `{name}` must be lower-case letters and digits joined by hyphens"
                ));
            }
        }
        if let Some(name) = entry.names().find(|name| *name == "all" || self.find(name).is_some()) {
            return refuse(format!("the name `{name}` is already registered"));
        }
        let texts = [&entry.description.title, &entry.description.summary]
            .into_iter()
            .chain(&entry.description.source);
        if let Some(fault) = texts
            .flat_map(|text| markup::prose::read(&Voice::default().words(text)).1)
            .find(|fault| !fault.is_doubt)
        {
            return refuse(fault.message);
        }
        self.0.push(Arc::new(entry));
        Ok(())
    }

    pub(crate) fn entries(&self) -> &[Arc<Entry>] {
        &self.0
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().flat_map(|entry| entry.names())
    }

    pub(crate) fn find(&self, name: &str) -> Option<&Arc<Entry>> {
        // Without hyphens, so that "Le Verrier" is `leverrier`.
        let wanted = canonical_name(name).replace('-', "");
        self.0
            .iter()
            .find(|entry| entry.names().any(|known| known.bytes().filter(|b| *b != b'-').eq(wanted.bytes())))
    }
}

/// Lower case, with one hyphen for any run of spaces, underscores and dashes.
pub(crate) fn canonical_name(name: &str) -> String {
    let separator =
        |c: char| c.is_whitespace() || matches!(c, '-' | '_' | '\u{2010}'..='\u{2015}' | '\u{2212}');
    name.split(separator).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase()
}

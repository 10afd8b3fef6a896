//! The methods and results that a program offers.

use crate::diagnostic::{Diagnostic, Error};
use crate::language::Voice;
use crate::markup;
use crate::method::{self, Description, Method, canonical_name};
use crate::result::{self, Goal};
use std::fmt;
use std::sync::Arc;

pub(crate) struct Registered<Plugin: ?Sized = dyn Method> {
    pub(crate) description: Description,
    pub(crate) plugin: Box<Plugin>,
    /// The tests vouch for a built-in method's LaTeX; any other's is checked on each run.
    pub(crate) built_in: bool,
}

impl<Plugin: ?Sized> fmt::Debug for Registered<Plugin> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.description.name)
    }
}

/// The methods that problem sets can name, in the order in which `all` runs them.
#[derive(Debug)]
pub struct Registry {
    pub(crate) methods: Vec<Arc<Registered>>,
    pub(crate) results: Arc<[Arc<Registered<dyn Goal>>]>,
}

fn built_in<Plugin: ?Sized>(description: Description, plugin: Box<Plugin>) -> Arc<Registered<Plugin>> {
    Arc::new(Registered { description, plugin, built_in: true })
}

impl Registry {
    /// The built-in methods.
    pub fn standard() -> Registry {
        Registry {
            methods: method::all().into_iter().map(|method| built_in(method.describe(), method)).collect(),
            results: result::all().into_iter().map(|result| built_in(result.describe(), result)).collect(),
        }
    }

    /// Adds a method. It is an error if one of its names is taken or ill-formed, or its description holds bad LaTeX.
    pub fn register(&mut self, method: Box<dyn Method>) -> Result<(), Error> {
        let entry = Registered { description: method.describe(), plugin: method, built_in: false };
        let refuse = |why: String| {
            Err(Diagnostic::new(format!("cannot register `{}`: {why}", entry.description.name)).into())
        };
        for name in
            entry.description.names().chain(entry.description.options.iter().map(|option| option.name))
        {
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
        // Release 1 left the names of the iterative methods free, so a plugin that has one keeps it.
        let yields = |known: &Registered| known.built_in && known.description.is_iterative;
        if let Some(name) = entry
            .description
            .names()
            .find(|name| *name == "all" || self.find(name).is_some_and(|known| !yields(known)))
        {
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
        let replaced: Vec<_> =
            entry.description.names().filter_map(|name| self.find(name).cloned()).collect();
        self.methods.retain(|known| !replaced.iter().any(|other| Arc::ptr_eq(known, other)));
        self.methods.push(Arc::new(entry));
        Ok(())
    }

    pub(crate) fn entries(&self) -> &[Arc<Registered>] {
        &self.methods
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> {
        self.methods.iter().flat_map(|entry| entry.description.names())
    }

    pub(crate) fn find(&self, name: &str) -> Option<&Arc<Registered>> {
        // Without hyphens, so that "Le Verrier" is `leverrier`.
        let wanted = canonical_name(name).replace('-', "");
        self.methods.iter().find(|entry| {
            entry.description.names().any(|known| known.bytes().filter(|b| *b != b'-').eq(wanted.bytes()))
        })
    }
}

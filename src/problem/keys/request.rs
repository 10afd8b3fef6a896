//! The methods and results that a problem asks for.

use crate::algebra::Matrix;
use crate::language::Message;
use crate::method::{Method, Options};
use crate::registry::Registered;
use crate::result::{Goal, Role};
use std::fmt;
use std::sync::Arc;

pub(super) const FIRST_COURSE_METHOD: &str = "cofactor";

#[derive(Clone, Debug)]
pub(crate) struct FindList {
    /// In the order asked, and each once for each set of options.
    pub(crate) asked: Arc<[Request<dyn Goal>]>,
    /// Whether `characteristic-polynomial` is listed.
    pub(crate) names_polynomial: bool,
    /// Whether it is asked for without being listed.
    pub(crate) implies_polynomial: bool,
    /// Whether no method that is listed finds it.
    pub(crate) only_iterates: bool,
    /// Whether the matrix has a parameter, so that one discussion answers all.
    pub(crate) is_by_cases: bool,
    /// Every result there is, for those that the asked ones need.
    pub(crate) results: Arc<[Arc<Registered<dyn Goal>>]>,
}

impl FindList {
    pub(crate) fn roles(&self) -> impl Iterator<Item = Role> {
        self.asked.iter().map(|request| request.entry.plugin.role())
    }

    /// As the registry has them.
    pub(crate) fn in_usual_order(&self) -> Vec<&Request<dyn Goal>> {
        let mut asked: Vec<_> = self.asked.iter().collect();
        asked.sort_by_key(|request| self.results.iter().position(|entry| Arc::ptr_eq(entry, &request.entry)));
        asked
    }

    pub(crate) fn has_application(&self) -> bool {
        self.roles().any(|role| role >= Role::Application)
    }

    /// Whether the results are lettered.
    pub(crate) fn has_parts(&self) -> bool {
        self.has_application() && self.asked.len() > 1 && !self.is_by_cases
    }

    pub(in crate::problem) fn takes_any_shape(&self) -> bool {
        !self.asks_for_polynomial() && self.asked.iter().all(|request| request.entry.plugin.takes_any_shape())
    }

    pub(crate) fn asks_for_polynomial(&self) -> bool {
        self.names_polynomial || self.implies_polynomial && !(self.has_application() || self.only_iterates)
    }
}

/// A method or a result, with its options.
pub(crate) struct Request<Plugin: ?Sized = dyn Method> {
    pub(crate) entry: Arc<Registered<Plugin>>,
    pub(crate) options: Options,
}

impl Request<dyn Goal> {
    /// The result's heading.
    pub(crate) fn title(&self, matrix: &Matrix) -> Message {
        Message::new(self.entry.description.name)
            .with("numbers", if matrix.is_real() { "real" } else { "complex" })
    }
}

impl Request {
    /// Whether it is the route that a student takes unless she is told another.
    pub(crate) fn is_first_course(&self) -> bool {
        self.entry.description.name == FIRST_COURSE_METHOD
    }

    pub(crate) fn is_iterative(&self) -> bool {
        self.entry.description.is_iterative
    }
}

impl<Plugin: ?Sized> Clone for Request<Plugin> {
    fn clone(&self) -> Self {
        Request { entry: Arc::clone(&self.entry), options: self.options.clone() }
    }
}

impl<Plugin: ?Sized> fmt::Debug for Request<Plugin> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (&self.entry, &self.options).fmt(f)
    }
}

//! How a method or a result gives up.

use std::fmt;

/// Why a method gave up. The user sees it with the method's name and the problem's place.
#[derive(Debug)]
pub struct MethodError {
    message: String,
    /// What the user can do, if the problem is at fault and not the method.
    pub(crate) remedy: Option<String>,
}

impl MethodError {
    /// An error with this message.
    pub fn new(message: impl Into<String>) -> MethodError {
        MethodError { message: message.into(), remedy: None }
    }

    /// For a problem that the method cannot take, with what the user can do about it.
    pub fn refusal(message: impl Into<String>, remedy: impl Into<String>) -> MethodError {
        MethodError { message: message.into(), remedy: Some(remedy.into()) }
    }
}

impl fmt::Display for MethodError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for MethodError {}

//! Powers and exponentials in closed form.

pub(crate) mod evolution;
pub(crate) mod forcing;
pub(crate) mod functions;
mod gathering;
pub(crate) mod modes;
pub(crate) mod polar;
pub(crate) mod shortcut;

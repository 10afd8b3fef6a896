//! Powers and exponentials in closed form.

pub(crate) mod evolution;
pub(crate) mod modes;
pub(crate) mod polar;

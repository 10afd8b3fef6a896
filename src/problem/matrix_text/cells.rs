//! A matrix cut into its entries.

/// The entries, still as text.
pub(in crate::problem) struct Cells {
    pub(in crate::problem) rows: Vec<Vec<String>>,
    /// A factor in front of the whole matrix.
    pub(in crate::problem) scale: Option<String>,
    /// What it is assigned to, if that is one capital.
    pub(in crate::problem) name: Option<char>,
}

impl Cells {
    pub(in crate::problem) fn of(rows: Vec<Vec<String>>) -> Cells {
        Cells { rows, scale: None, name: None }
    }
}

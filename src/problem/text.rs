//! Reads an author's titles and texts.

use super::limits;
use super::reader::{Fields, Reader, locate};
use super::yaml::Node;
use crate::markup::{Fault, Macros, prose};

impl Reader<'_> {
    /// One line, with `$math$`.
    pub(super) fn title(&mut self, fields: &Fields, key: &str) -> Option<String> {
        let node = fields.get(key).filter(|node| node.as_text() != Some(""))?;
        let (typed, mut faults) = (self.name(node, &format!("`{key}`"))?, Vec::new());
        let title = prose::prepared_title(&typed, &Macros::default(), &mut faults);
        faults.extend(prose::title(&title).1);
        self.report_faults(node, faults);
        Some(title)
    }

    /// Markdown with math.
    pub(super) fn prose(&mut self, fields: &Fields, key: &str) -> Option<String> {
        let node = fields.get(key)?;
        let (typed, mut faults) =
            (self.bounded_text(node, &format!("`{key}`"), limits::PROSE_BYTES)?, Vec::new());
        let text = prose::prepared(typed.trim(), &Macros::default(), &mut faults);
        faults.extend(prose::read(&text).1);
        self.report_faults(node, faults);
        (!text.is_empty()).then_some(text)
    }

    fn report_faults(&mut self, node: &Node, faults: Vec<Fault>) {
        for fault in faults {
            let reach = 2 * node.as_text().map_or(0, str::len) + 200;
            let span = locate(&self.source.text, node.span.start, &fault.culprit, reach);
            let diagnostic =
                self.place(&span.unwrap_or(node.span.clone())).error(fault.message).help(fault.help);
            if fault.is_doubt {
                self.warn(node, diagnostic);
            } else {
                self.report::<()>(node, diagnostic);
            }
        }
    }
}

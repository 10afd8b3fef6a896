//! Reads an author's titles and texts.

use crate::diagnostic::Place;
use crate::markup::prose::{self, Prose};
use crate::markup::{Fault, Macros, variable};
use crate::problem::input::reader::{Fields, Reader, locate};
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::limits;
use std::sync::Arc;

impl Reader<'_> {
    /// The texts that are read next use these macros: the inherited ones, and over them those of `fields`.
    pub(in crate::problem) fn adopt_macros(&mut self, fields: &Fields, inherited: &Arc<Macros>) {
        self.macros = Arc::clone(inherited);
        let Some(node) = fields.get("macros") else { return };
        let Kind::Map(entries) = &node.kind else {
            self.fail::<()>(
                node,
                "`macros` must give each name its LaTeX",
                r"write `macros: {'\vv': '\mathbf{#1}'}`",
            );
            return;
        };
        for (name, body) in entries {
            let (Some(typed), Some(latex)) =
                (self.text(name, "a macro's name"), self.bounded_text(body, "a macro", limits::PROSE_BYTES))
            else {
                continue;
            };
            if let Err(fault) = Arc::make_mut(&mut self.macros).define(typed, latex.trim()) {
                self.fail::<()>(name, fault.message, fault.help);
            }
        }
    }

    /// One line, with `$math$`.
    pub(in crate::problem) fn title(&mut self, fields: &Fields, key: &str) -> Option<String> {
        let node = fields.get(key).filter(|node| node.as_text() != Some(""))?;
        self.title_in(node, &format!("`{key}`"))
    }

    pub(in crate::problem) fn title_in(&mut self, node: &Node, what: &str) -> Option<String> {
        let (typed, mut faults) = (self.name(node, what)?, Vec::new());
        let title = self.with_variables(node, |macros, variables| {
            prose::prepared_title(&typed, macros, variables, &mut faults)
        });
        faults.extend(prose::title(&title).1);
        self.report_faults(node, faults);
        Some(title)
    }

    /// Markdown with math.
    pub(in crate::problem) fn prose(&mut self, fields: &Fields, key: &str) -> Option<String> {
        self.prose_in(fields.get(key)?, &format!("`{key}`"))
    }

    pub(in crate::problem) fn prose_in(&mut self, node: &Node, what: &str) -> Option<String> {
        let (typed, mut faults) = (self.bounded_text(node, what, limits::PROSE_BYTES)?, Vec::new());
        let text = self.with_variables(node, |macros, variables| {
            prose::prepared(typed.trim(), macros, variables, &mut faults)
        });
        let (tree, mut found) = prose::read(&text);
        // A text that is nested too deeply has no tree, and could not be printed as it was typed.
        if !tree.is_empty() && found.iter().any(|fault| !fault.is_doubt) && prose::release_1::accepts(typed) {
            found.iter_mut().for_each(|fault| fault.is_doubt = true);
        }
        faults.extend(
            found
                .into_iter()
                .chain(Prose::images(&tree).into_iter().filter_map(|source| self.take_image(node, source))),
        );
        self.report_faults(node, faults);
        (!text.is_empty()).then_some(text)
    }

    fn with_variables(
        &mut self,
        node: &Node,
        prepare: impl FnOnce(&Macros, Option<&mut Vec<String>>) -> String,
    ) -> String {
        let Some(mut known) = self.variables.take() else { return prepare(&self.macros, None) };
        let mut all: Vec<String> = known.iter().map(|(typed, _)| typed.clone()).collect();
        let text = prepare(&self.macros, Some(&mut all));
        let new = all.split_off(known.len());
        for typed in new {
            let place = self.place_within(node, &format!(r"\var{{{typed}}}"));
            known.push((typed, place));
        }
        self.variables = Some(known);
        text
    }

    /// Of the whole text, if the piece is not found in it.
    fn place_within(&self, node: &Node, piece: &str) -> Place {
        let (whole, reach) = (self.place(&node.span), 2 * node.as_text().map_or(0, str::len) + 200);
        Place {
            span: locate(&whole.source.text, whole.span.start, piece, reach).unwrap_or(whole.span),
            ..whole
        }
    }

    fn report_faults(&mut self, node: &Node, faults: Vec<Fault>) {
        for fault in faults {
            let message = fault.message.replace(variable::is_mark, r"\var{…}");
            let diagnostic = self.place_within(node, &fault.culprit).error(message).help(fault.help);
            if fault.is_doubt {
                self.warn(node, diagnostic);
            } else {
                self.report::<()>(node, diagnostic);
            }
        }
    }
}

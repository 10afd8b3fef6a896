//! Reads `language`: a built-in catalogue's code, or a file of the user's.

use crate::diagnostic::excerpt;
use crate::language::Language;
use crate::method::canonical_name;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{Kind, Node};

const HOW: &str = "for words of your own, write `language: {file: mine.ftl}`";

impl Reader<'_> {
    pub(in crate::problem) fn language(&mut self, node: &Node) -> Option<Language> {
        if !matches!(node.kind, Kind::Map(_)) {
            let code = self.text(node, "`language`")?;
            return Language::built_in(&canonical_name(code)).or_else(|| {
                let known: Vec<&str> = Language::codes().collect();
                let message = format!("no language `{}` is built in", excerpt(code));
                self.fail(node, message, format!("choose from `{}`; {HOW}", known.join("`, `")))
            });
        }
        let file = self.fields(node, &["file"])?.get("file");
        let file = file.or_else(|| self.fail(node, "`language` names no file", HOW))?;
        let (language, faults) = Language::read(&self.file(file)?);
        for fault in faults {
            if fault.is_warning() {
                self.warn(file, fault);
            } else {
                self.report::<()>(file, fault);
            }
        }
        Some(language)
    }
}

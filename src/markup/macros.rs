//! An author's own commands. They are written out when a set is read, so no format ever meets them.

use super::substitution::{BUDGET, append, last_command, substituted};
use super::{Fault, scan};
use crate::diagnostic::excerpt;
use std::collections::BTreeMap;

const DEEPEST: usize = 20;

/// By name, without the backslash.
#[derive(Clone, Debug, Default)]
pub(crate) struct Macros(BTreeMap<String, String>);

impl Macros {
    pub(crate) fn define(&mut self, name: &str, body: &str) -> Result<(), Fault> {
        let bare = name.trim().strip_prefix('\\').unwrap_or(name.trim());
        if bare.is_empty() || !bare.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            let help = r"a name is a backslash and letters, as in `'\vv': '\mathbf{#1}'`";
            return Err(Fault::new(name, format!("`{}` cannot be the name of a macro", excerpt(name)), help));
        }
        if scan::group(&format!("{{{body}}}")).is_none_or(|(_, rest)| !rest.is_empty()) {
            return Err(Fault::new(
                body,
                format!(r"the braces of `\{bare}` do not pair up"),
                "close each one that is opened",
            ));
        }
        self.0.insert(bare.to_owned(), body.to_owned());
        Ok(())
    }

    pub(super) fn defines(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub(super) fn expanded(&self, text: &str, is_verbatim: impl Fn(usize) -> bool) -> Result<String, Fault> {
        let mut out = String::with_capacity(text.len());
        self.expand(text, &is_verbatim, &mut out, DEEPEST, &mut { BUDGET }).map(|()| out)
    }

    fn expand(
        &self,
        text: &str,
        is_verbatim: &dyn Fn(usize) -> bool,
        out: &mut String,
        depth: usize,
        budget: &mut usize,
    ) -> Result<(), Fault> {
        let mut rest = text;
        while !rest.is_empty() {
            let (token, after) = scan::token(rest);
            let body = token.strip_prefix('\\').and_then(|name| self.0.get(name));
            let Some(body) = body.filter(|_| !is_verbatim(text.len() - rest.len())) else {
                append(out, token);
                rest = after;
                continue;
            };
            let written;
            (written, rest) = substituted(token, body, after)?;
            let endless = || {
                let help = "a macro cannot use itself; give the new one another name";
                Fault::new(
                    token,
                    format!("the macro `{}` never ends, or grows past the limit", excerpt(token)),
                    help,
                )
            };
            *budget = budget.checked_sub(written.len() + 1).filter(|_| depth > 0).ok_or_else(endless)?;
            // As a script or an argument it stands for one thing.
            let is_argument =
                out.ends_with(['^', '_']) || last_command(out).is_some_and(super::math::takes_argument);
            out.push_str(if is_argument { "{" } else { "" });
            self.expand(&written, &|_| false, out, depth - 1, budget)?;
            out.push_str(if is_argument { "}" } else { "" });
        }
        Ok(())
    }
}

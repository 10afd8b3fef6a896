//! The templates and assets: embedded, or taken file by file from the user's folder.

use crate::diagnostic::{Diagnostic, Error, Source, suggestion};
use crate::render::sink::Sink;
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::OnceLock;
use tera::{Context, Delimiters, Tera, Value};

macro_rules! embedded {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../../templates/", $name)))),*] };
}

const FILES: [(&str, &str); 16] = embedded!(
    "base.html",
    "sheet.html",
    "index.html",
    "browse.html",
    "sheet.md",
    "index.md",
    "sheet.tex",
    "fragment.md",
    "fragment.tex",
    "eigensheet.sty",
    "sheet.typ",
    "sheet.txt",
    "style.css",
    "script.js",
    "check-numbers.js",
    "check.js"
);

/// Templates that may refer to each other have one extension.
const LANGUAGES: [&str; 5] = ["html", "md", "tex", "typ", "txt"];

pub(crate) struct Templates {
    overrides: BTreeMap<String, Source>,
    /// Each language is parsed when it is first needed.
    engines: [OnceLock<Result<Tera, Diagnostic>>; LANGUAGES.len()],
}

pub(in crate::render) type Variables = Vec<(&'static str, Value)>;

pub(in crate::render) fn object(entries: impl IntoIterator<Item = (&'static str, Value)>) -> Value {
    entries.into_iter().map(|(key, value)| (key.into(), value)).collect::<tera::Map>().into()
}

pub(in crate::render) fn list(items: impl IntoIterator<Item = Value>) -> Value {
    items.into_iter().collect::<Vec<_>>().into()
}

fn language(name: &str) -> Option<usize> {
    LANGUAGES.iter().position(|extension| name.rsplit('.').next() == Some(extension))
}

impl Templates {
    pub(crate) fn embedded() -> Templates {
        Templates { overrides: BTreeMap::new(), engines: Default::default() }
    }

    pub(crate) fn built_in() -> impl Iterator<Item = (&'static str, &'static str)> {
        FILES.into_iter()
    }

    /// By file name. A name that starts with `_` is the user's own part, for other templates to include.
    pub(crate) fn overridden(overrides: BTreeMap<String, Source>) -> Result<Templates, Error> {
        let known = FILES.map(|(name, _)| name);
        let unknown = overrides
            .iter()
            .filter(|(name, _)| !known.contains(&name.as_str()) && !name.starts_with('_'))
            .map(|(name, source)| {
                let help = format!(
                    "{} To add a part of your own, start its name with `_`.",
                    suggestion(name, known)
                );
                Diagnostic::in_file(source.name.as_ref(), format!("no template is called `{name}`"))
                    .help(help)
            });
        let mut errors: Vec<Diagnostic> = unknown.collect();
        let templates = Templates { overrides, engines: Default::default() };
        let languages = (0..LANGUAGES.len())
            .filter(|position| templates.overrides.keys().any(|name| language(name) == Some(*position)));
        errors.extend(languages.filter_map(|position| templates.engine(position).err()));
        Error::unless_empty(errors).map(|()| templates)
    }

    pub(crate) fn is_template_name(name: &str) -> bool {
        !name.starts_with('.')
            && name != "README.md"
            && (language(name).is_some()
                || name.ends_with(".css")
                || name.ends_with(".js")
                || name == "eigensheet.sty")
    }

    pub(in crate::render) fn source(&self, name: &str) -> &str {
        let embedded = || FILES.iter().find(|file| file.0 == name).map_or("", |file| file.1);
        self.overrides.get(name).map_or_else(embedded, |source| &source.text)
    }

    /// The part of the LaTeX package that a whole sheet needs too.
    pub(in crate::render) fn commands(&self) -> &str {
        let package = self.source("eigensheet.sty");
        let start = package.find("\\RequirePackage").unwrap_or(0);
        package[start..].split("% For fragments alone.").next().unwrap_or_default().trim_end()
    }

    /// Whether the template, or a part of the user's own in its language, uses the variable.
    pub(in crate::render) fn mentions(&self, template: &str, variable: &str) -> bool {
        let parts = self
            .overrides
            .keys()
            .map(String::as_str)
            .filter(|name| name.starts_with('_') && language(name) == language(template));
        let is_named = |source: &str| {
            source.match_indices(variable).any(|(at, _)| {
                source[..at].ends_with([' ', '{', '<'])
                    || (source[..at].ends_with('.') && !source[..at].ends_with("check."))
            })
        };
        [template].into_iter().chain(parts).any(|name| is_named(self.source(name)))
    }

    fn engine(&self, position: usize) -> Result<&Tera, Diagnostic> {
        let parse = || {
            let mut tera = Tera::new();
            // Every variable arrives escaped for its own format.
            tera.autoescape_on(Vec::<&str>::new());
            if matches!(LANGUAGES[position], "tex" | "typ") {
                let [block_start, block_end, variable_start, variable_end, comment_start, comment_end] =
                    ["<%", "%>", "<<", ">>", "<#", "#>"].map(Cow::Borrowed);
                tera.set_delimiters(Delimiters {
                    block_start,
                    block_end,
                    variable_start,
                    variable_end,
                    comment_start,
                    comment_end,
                })?;
            }
            let own_parts = self.overrides.keys().map(String::as_str).filter(|name| name.starts_with('_'));
            let names = FILES
                .iter()
                .map(|file| file.0)
                .chain(own_parts)
                .filter(|name| language(name) == Some(position));
            tera.add_raw_templates(names.map(|name| (name, self.source(name))))?;
            Ok(tera)
        };
        self.engines[position]
            .get_or_init(|| parse().map_err(|error| self.explain(&error)))
            .as_ref()
            .map_err(Clone::clone)
    }

    pub(in crate::render) fn render(&self, name: &str, variables: Variables) -> Result<String, Diagnostic> {
        let mut bytes = Vec::new();
        self.write(name, variables, &mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    pub(in crate::render) fn write(
        &self,
        name: &str,
        variables: Variables,
        out: &mut dyn Sink,
    ) -> Result<(), Diagnostic> {
        let mut context = Context::new();
        variables.into_iter().for_each(|(key, value)| context.insert_value(key, value));
        self.engine(language(name).unwrap_or(0))?
            .render_to(name, &context, out)
            .map_err(|error| self.explain(&error))
    }

    /// Tera's report has the line and its text, under the template's bare name.
    fn explain(&self, error: &tera::Error) -> Diagnostic {
        let report = self.overrides.iter().fold(error.to_string(), |report, (name, source)| {
            report.replace(&format!("--> {name}"), &format!("--> {}", source.name))
        });
        Diagnostic::new(format!("a template failed: {}", report.trim_start_matches("error: ").trim_end()))
            .help("correct the template; docs/templates.md lists the variables")
    }
}

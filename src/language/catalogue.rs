//! Fluent catalogues: the built-in ones, and a user's, whose gaps English fills.

use super::check;
use super::message::{Argument, Message, Words, message};
use crate::diagnostic::{Diagnostic, Source};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, LazyLock, OnceLock};
use unic_langid::LanguageIdentifier;

macro_rules! catalogues {
    ($($code:literal),*) => { &[$(($code, include_str!(concat!("../../templates/languages/", $code, ".ftl")))),*] };
}

/// English comes first.
const BUILT_IN: &[(&str, &str)] = catalogues!("en", "de", "es", "fr", "ru", "uk");

static ENGLISH: LazyLock<Catalogue> =
    LazyLock::new(|| Catalogue::new(Arc::new(resource(BUILT_IN[0].1)), None));

/// It is stored as its code if it is built in, or else as its catalogue's text. English is empty.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(into = "String", from = "String")]
pub(crate) struct Language(Option<Arc<Catalogue>>);

struct Catalogue {
    resource: Arc<FluentResource>,
    bundle: FluentBundle<Arc<FluentResource>>,
    key: u64,
}

/// Whatever of it can be read.
fn resource(text: &str) -> FluentResource {
    FluentResource::try_new(text.to_owned()).unwrap_or_else(|(readable, _)| readable)
}

impl Catalogue {
    /// Its messages may refer to those of `base`.
    fn new(resource: Arc<FluentResource>, base: Option<&Catalogue>) -> Catalogue {
        let locale = check::language_tag(&resource).and_then(|tag| tag.parse::<LanguageIdentifier>().ok());
        let mut bundle = FluentBundle::new_concurrent(locale.into_iter().chain("en".parse()).collect());
        bundle.set_use_isolating(false);
        for resource in base.map(|base| &base.resource).into_iter().chain([&resource]) {
            bundle.add_resource_overriding(Arc::clone(resource));
        }
        let mut hasher = DefaultHasher::new();
        resource.source().hash(&mut hasher);
        Catalogue { key: hasher.finish(), resource, bundle }
    }

    fn format(&self, id: &str, arguments: &FluentArgs) -> Option<String> {
        let (pattern, mut errors) = (self.bundle.get_message(id)?.value()?, Vec::new());
        let text = self.bundle.format_pattern(pattern, Some(arguments), &mut errors);
        // A message is one paragraph, however its lines are broken.
        errors.is_empty().then(|| text.replace('\n', " "))
    }
}

impl Language {
    pub(crate) fn codes() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(code, _)| *code)
    }

    pub(crate) fn built_in(code: &str) -> Option<Language> {
        static PARSED: [OnceLock<Language>; BUILT_IN.len()] = [const { OnceLock::new() }; BUILT_IN.len()];
        let position = Language::codes().position(|known| known == code)?;
        let parse =
            || Language::from(if position == 0 { String::new() } else { BUILT_IN[position].1.to_owned() });
        Some(PARSED[position].get_or_init(parse).clone())
    }

    /// Each built-in catalogue, with its code.
    pub(crate) fn sources() -> impl Iterator<Item = (&'static str, &'static str)> {
        BUILT_IN.iter().copied()
    }

    /// With what is wrong in it; some of that may be only warnings.
    pub(crate) fn read(source: &Arc<Source>) -> (Language, Vec<Diagnostic>) {
        let faults = check::faults(source, &ENGLISH.resource);
        (
            if faults.iter().all(Diagnostic::is_warning) {
                Language::from(source.text.clone())
            } else {
                Language(None)
            },
            faults,
        )
    }

    pub(crate) fn is_english(&self) -> bool {
        self.0.is_none()
    }

    /// Such as `de`.
    pub(crate) fn tag(&self) -> String {
        self.format(&message!("language-tag"))
    }

    /// Tells languages apart while the program runs.
    pub(super) fn key(&self) -> u64 {
        self.0.as_ref().map_or(0, |catalogue| catalogue.key)
    }

    pub(super) fn format(&self, message: &Message) -> String {
        let mut arguments = FluentArgs::new();
        for (name, argument) in &message.arguments {
            match argument {
                Argument::Number(number) => arguments.set(*name, *number),
                Argument::Words(Words::Plain(text)) => arguments.set(*name, &**text),
                Argument::Words(Words::Message(inner)) => arguments.set(*name, self.format(inner)),
            }
        }
        // An English message takes English plural forms.
        let own = self.0.as_ref().filter(|own| check::defines(&own.resource, message.id));
        let text = own
            .and_then(|own| own.format(message.id, &arguments))
            .or_else(|| ENGLISH.format(message.id, &arguments));
        debug_assert!(text.is_some(), "the catalogue cannot word {message:?}");
        text.unwrap_or_else(|| message.id.to_owned())
    }
}

impl From<String> for Language {
    fn from(text: String) -> Language {
        if let Some(built_in) = Language::built_in(&text) {
            return built_in;
        }
        let is_readable = !text.is_empty() && check::too_deep(&text).is_none();
        Language(is_readable.then(|| Arc::new(Catalogue::new(Arc::new(resource(&text)), Some(&ENGLISH)))))
    }
}

impl From<Language> for String {
    fn from(language: Language) -> String {
        let text = language.0.as_ref().map_or("", |catalogue| catalogue.resource.source());
        BUILT_IN[1..].iter().find(|(_, built_in)| *built_in == text).map_or(text, |(code, _)| code).to_owned()
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Language) -> bool {
        self.key() == other.key()
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.tag())
    }
}

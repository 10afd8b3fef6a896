//! `_defaults.yaml`: the settings of a folder and of those below it, and its title on the site.

use crate::diagnostic::{Error, Source};
use crate::language::Language;
use crate::problem::input::files::Home;
use crate::problem::input::image::Images;
use crate::problem::input::notes::Notes;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml;
use crate::problem::keys::settings::{PROBLEM_SETTINGS, SET_SETTINGS, SetSettings, Settings};
use crate::registry::Registry;

#[derive(Clone, Debug, Default)]
pub(crate) struct Defaults {
    pub(super) settings: Settings,
    pub(super) set_settings: SetSettings,
    /// These describe the folder itself, and are not handed down.
    pub(crate) title: Option<String>,
    pub(crate) intro: Option<String>,
    pub(crate) images: Images,
}

impl Defaults {
    pub(crate) fn is_file_name(name: &str) -> bool {
        ["_defaults.yaml", "_defaults.yml"].iter().any(|known| name.eq_ignore_ascii_case(known))
    }

    pub(crate) fn language(&self) -> Language {
        self.settings.language.clone()
    }

    /// What a folder without a file of its own has.
    pub(crate) fn handed_down(&self) -> Defaults {
        Defaults { title: None, intro: None, images: Images::new(), ..self.clone() }
    }

    /// Without what belongs to a whole sheet, such as its variants.
    pub(crate) fn for_one_matrix(&self) -> Defaults {
        Defaults { settings: self.settings.clone(), ..Defaults::default() }
    }

    /// These defaults, overridden by those in the text.
    pub(crate) fn overridden_by(
        &self,
        source: Source,
        home: Option<Home>,
        registry: &Registry,
        notes: &mut Notes,
    ) -> Result<Defaults, Error> {
        let (source, documents) = yaml::parse(source)?;
        let mut reader = Reader::new(source, home, registry);
        let known = [&["title", "intro"][..], &PROBLEM_SETTINGS, &SET_SETTINGS].concat();
        let mut defaults = self.handed_down();
        if let Some(second) = documents.get(1) {
            reader.fail::<()>(
                second,
                "a defaults file holds one document",
                "remove the `---` before this line",
            );
        }
        if let Some(fields) = documents.first().and_then(|document| reader.fields(document, &known)) {
            defaults = Defaults {
                settings: reader.settings(&fields, &self.settings),
                set_settings: reader.set_settings(&fields, &self.set_settings),
                title: reader.title(&fields, "title"),
                intro: reader.prose(&fields, "intro"),
                images: std::mem::take(&mut reader.images),
            };
        }
        let errors = reader.take_errors();
        notes.absorb(reader.notes);
        errors.map(|()| defaults)
    }
}

//! What a sheet's template is given.

use super::Rendered;
use super::{Job, SetRenderer, VariantSheet, exam, marking};
use crate::algebra::Rational;
use crate::language::{Words, message, verbatim};
use crate::problem::{Paper, Variant};
use crate::render::document::templates::{Variables, list, object};
use crate::render::document::{Document, Sheet, fixed_words, self_check, wording};
use crate::render::format::{Format, RECORD_NAME, text};
use std::ops::Range;

impl SetRenderer<'_> {
    /// `marked` says which variants a marking table would list.
    pub(super) fn variables(
        &self,
        Job { position, variant, parts }: Job,
        class: &[Vec<Rendered>],
        marked: Range<usize>,
    ) -> Variables {
        let document = self.renderer.documents[position];
        let syntax = self.renderer.syntax(document.format);
        let combined = variant.is_none() && !self.set.variants.is_empty();
        let part = |(variant, problems): &VariantSheet| {
            object([
                (
                    "name",
                    variant
                        .map_or(String::new(), |variant| syntax.text(self.labels[position].of(variant)))
                        .into(),
                ),
                (
                    "anchor",
                    variant
                        .filter(|_| combined)
                        .map_or(String::new(), |variant| format!("{}--", variant.folder))
                        .into(),
                ),
                ("name_in_css", variant.map_or(String::new(), |variant| in_css(&variant.name)).into()),
                ("problems", list(problems.iter().map(|problem| problem.views[position].clone()))),
            ])
        };
        let marking = (combined && self.has_marking() && document.sheet == Sheet::Answers)
            .then(|| marking::table(syntax, position, self.set, &self.labels[position], class, marked));
        let mut variables = self.heading(document, variant);
        variables.extend(exam::variables(self.set, syntax, document.sheet));
        variables.extend([
            ("combined", combined.into()),
            ("variants", list(parts.iter().map(part))),
            ("marking", marking.unwrap_or_default().into()),
        ]);
        if matches!(document.format, Format::Tex | Format::Pdf) {
            let patterns = self
                .set
                .voice
                .worded(&message!("hyphenation"))
                .replace(|c: char| !c.is_ascii_alphabetic(), "");
            variables.extend([
                ("cyrillic", self.has_cyrillic.into()),
                ("commands", self.renderer.templates.commands().into()),
                ("hyphenation", patterns.replace("english", "").into()),
            ]);
            variables.extend(
                ["page_number", "page_of"].into_iter().zip(fixed_words::of_pages(syntax, &self.set.voice)),
            );
        }
        if document.format == Format::Html {
            let scripts = ["check-numbers.js", "check.js"]
                .into_iter()
                .filter(|_| self.set.self_check && document == self_check::PAGE);
            variables.push((
                "check_script",
                scripts.map(|name| self.renderer.templates.source(name)).collect::<String>().into(),
            ));
            let record =
                (self.renderer.with_record && !combined).then_some((Words::from("JSON"), RECORD_NAME));
            let data: Vec<_> = record
                .into_iter()
                .chain(
                    (self.has_marking() && combined)
                        .then(|| (message!("marking-table").into(), marking::CSV_NAME)),
                )
                .collect();
            variables.extend(self.renderer.sheet_surroundings(
                self.navigation,
                document,
                variant,
                &data,
                &self.set.voice,
            ));
        }
        variables
    }

    fn heading(&self, document: Document, variant: Option<&Variant>) -> Variables {
        let (set, syntax) = (self.set, self.renderer.syntax(document.format));
        let line =
            |text: &Option<String>| text.as_ref().map_or(String::new(), |text| syntax.title(text)).into();
        let total: Rational = set.problems.iter().filter_map(|problem| problem.points.as_ref()).sum();
        let (voice, sheet) = (&*set.voice, message!("sheet-name", sheet = document.sheet.name()));
        let page = message!("page-title", title = verbatim(&text::plain_title(&set.title)), sheet);
        let plain_title = voice.worded(&match variant.filter(|variant| !variant.is_unlisted()) {
            Some(variant) => message!("page-title-variant", page, name = verbatim(&variant.name)),
            None => page,
        });
        let due =
            set.due.as_ref().map(|due| syntax.framed(voice, message!("due"), "date", &syntax.title(due)));
        vec![
            ("title", syntax.title(&set.title).into()),
            ("page_title", syntax.text(&plain_title).into()),
            ("front_matter", self.renderer.host.front_matter(&plain_title).into()),
            ("course", line(&set.course)),
            ("author", line(&set.author)),
            ("due", line(&set.due)),
            ("due_line", due.unwrap_or_default().into()),
            (
                "marking_title",
                syntax.framed(voice, message!("marking-title"), "title", &syntax.title(&set.title)).into(),
            ),
            ("language", voice.language.tag().into()),
            ("words", fixed_words::of_sheet(syntax, voice)),
            (
                "intro",
                set.intro
                    .as_ref()
                    .map_or(String::new(), |intro| syntax.illustrated(intro, &set.images, voice))
                    .into(),
            ),
            ("sheet", document.sheet.name().into()),
            ("sheet_title", syntax.say(voice, &document.sheet.title()).into()),
            (
                "total_points",
                if total.is_zero() { String::new() } else { syntax.text(&wording::points(&total, voice)) }
                    .into(),
            ),
            ("paper", if set.paper == Paper::Letter { "letter" } else { "a4" }.into()),
            ("duplex", set.duplex.into()),
            ("fold", set.fold.into()),
        ]
    }
}

/// For a string in a style sheet, which nothing in it can then end.
fn in_css(text: &str) -> String {
    text.chars()
        .map(|c| if c.is_alphanumeric() { c.to_string() } else { format!("\\{:06x}", u32::from(c)) })
        .collect()
}

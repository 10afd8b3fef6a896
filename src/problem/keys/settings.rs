//! The values that a problem takes from itself, else its set, else `_defaults.yaml`.

use super::methods::Selection;
use super::release::TypedRelease;
use super::request::FindList;
use crate::algebra::Scale;
use crate::language::{Choices, Language};
use crate::markup::Macros;
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::Node;
use crate::record::Detail;
use jiff::tz::TimeZone;
use std::sync::Arc;

pub(in crate::problem) const PROBLEM_SETTINGS: [&str; 15] = [
    "methods", "find", "digits", "places", "numbers", "scale", "tags", "space", "macros", "language",
    "notation", "roots", "pictures", "detail", "over",
];
pub(in crate::problem) const SET_SETTINGS: [&str; 13] = [
    "course",
    "author",
    "due",
    "paper",
    "duplex",
    "fold",
    "self-check",
    "seed",
    "variants",
    "fields",
    "score-table",
    "release",
    "timezone",
];

const MOST_FIELDS: usize = 12;
const MOST_SPACE_MM: f64 = 230.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Paper {
    A4,
    Letter,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::problem) enum NumberForm {
    Auto,
    Fractions,
    Decimals,
}

#[derive(Clone, Debug, Default)]
pub(in crate::problem) struct Settings {
    pub(in crate::problem) methods: Option<Selection>,
    pub(in crate::problem) find: Option<FindList>,
    pub(in crate::problem) digits: Option<usize>,
    pub(in crate::problem) places: Option<usize>,
    pub(in crate::problem) numbers: Option<NumberForm>,
    pub(in crate::problem) scale: Option<Scale>,
    pub(in crate::problem) is_over_reals: Option<bool>,
    pub(in crate::problem) shows_newton: Option<bool>,
    pub(in crate::problem) has_pictures: Option<bool>,
    pub(in crate::problem) detail: Option<Detail>,
    pub(in crate::problem) tags: Option<Vec<String>>,
    pub(in crate::problem) space: Option<usize>,
    pub(in crate::problem) macros: Arc<Macros>,
    pub(in crate::problem) language: Language,
    pub(in crate::problem) notation: Choices,
}

#[derive(Clone, Debug, Default)]
pub(in crate::problem) struct SetSettings {
    pub(in crate::problem) course: Option<String>,
    pub(in crate::problem) author: Option<String>,
    pub(in crate::problem) due: Option<String>,
    pub(in crate::problem) paper: Option<Paper>,
    pub(in crate::problem) duplex: Option<bool>,
    pub(in crate::problem) fold: Option<bool>,
    pub(in crate::problem) self_check: Option<bool>,
    pub(in crate::problem) fields: Option<Vec<String>>,
    pub(in crate::problem) has_score_table: Option<bool>,
    pub(in crate::problem) seed: Option<String>,
    pub(in crate::problem) variants: Option<Vec<crate::problem::class::variants::Enrolled>>,
    pub(in crate::problem) release: Option<TypedRelease>,
    pub(in crate::problem) timezone: Option<TimeZone>,
}

impl Reader<'_> {
    /// It comes before any text of the same fields is read, as that may use their macros.
    pub(in crate::problem) fn settings(&mut self, fields: &Fields, inherited: &Settings) -> Settings {
        let numbers = [
            ("auto", NumberForm::Auto),
            ("fractions", NumberForm::Fractions),
            ("decimals", NumberForm::Decimals),
        ];
        let scales = [
            ("auto", Scale::Integers),
            ("first", Scale::First),
            ("last", Scale::Last),
            ("largest", Scale::Largest),
            ("unit", Scale::Unit),
        ];
        self.adopt_macros(fields, &inherited.macros);
        if let (Some(_), Some(places)) = (fields.get("digits"), fields.get("places")) {
            self.fail::<()>(places, "`places` stands in place of `digits`", "remove one of the two");
        }
        Settings {
            places: fields
                .get("places")
                .and_then(|node| self.whole_number(node, "`places`", 1..=50))
                .map(|places| places as usize)
                .or(inherited.places.filter(|_| fields.get("digits").is_none())),
            macros: Arc::clone(&self.macros),
            language: fields
                .get("language")
                .and_then(|node| self.language(node))
                .unwrap_or_else(|| inherited.language.clone()),
            notation: self.notation(fields.get("notation"), &inherited.notation),
            methods: fields
                .get("methods")
                .map(|node| self.methods(node))
                .or_else(|| inherited.methods.clone()),
            find: fields.get("find").map(|node| self.find(node)).or_else(|| inherited.find.clone()),
            digits: fields
                .get("digits")
                .and_then(|node| self.whole_number(node, "`digits`", 3..=50))
                .map(|d| d as usize)
                .or(inherited.digits),
            numbers: fields
                .get("numbers")
                .and_then(|node| self.choice(node, "`numbers`", &numbers))
                .or(inherited.numbers),
            scale: fields
                .get("scale")
                .and_then(|node| self.choice(node, "`scale`", &scales))
                .or(inherited.scale),
            shows_newton: fields
                .get("roots")
                .and_then(|node| self.choice(node, "`roots`", &[("auto", false), ("newton", true)]))
                .or(inherited.shows_newton),
            is_over_reals: fields
                .get("over")
                .and_then(|node| self.choice(node, "`over`", &[("complex", false), ("real", true)]))
                .or(inherited.is_over_reals),
            has_pictures: fields
                .get("pictures")
                .and_then(|node| self.flag(node, "`pictures`"))
                .or(inherited.has_pictures),
            detail: fields
                .get("detail")
                .and_then(|node| {
                    self.choice(node, "`detail`", &[("full", Detail::Full), ("brief", Detail::Brief)])
                })
                .or(inherited.detail),
            tags: fields.get("tags").map(|node| self.tags(node)).or_else(|| inherited.tags.clone()),
            space: fields.get("space").and_then(|node| self.space(node)).or(inherited.space),
        }
    }

    pub(in crate::problem) fn set_settings(
        &mut self,
        fields: &Fields,
        inherited: &SetSettings,
    ) -> SetSettings {
        let papers = [("a4", Paper::A4), ("letter", Paper::Letter)];
        SetSettings {
            release: self.typed_release(fields).or_else(|| inherited.release.clone()),
            timezone: fields
                .get("timezone")
                .and_then(|node| self.timezone(node))
                .or_else(|| inherited.timezone.clone()),
            course: self.title(fields, "course").or_else(|| inherited.course.clone()),
            author: self.title(fields, "author").or_else(|| inherited.author.clone()),
            due: self.title(fields, "due").or_else(|| inherited.due.clone()),
            paper: fields
                .get("paper")
                .and_then(|node| self.choice(node, "`paper`", &papers))
                .or(inherited.paper),
            duplex: fields.get("duplex").and_then(|node| self.flag(node, "`duplex`")).or(inherited.duplex),
            self_check: fields
                .get("self-check")
                .and_then(|node| self.flag(node, "`self-check`"))
                .or(inherited.self_check),
            fields: fields
                .get("fields")
                .and_then(|node| self.fields_to_fill_in(node))
                .or_else(|| inherited.fields.clone()),
            has_score_table: fields
                .get("score-table")
                .and_then(|node| self.flag(node, "`score-table`"))
                .or(inherited.has_score_table),
            fold: fields.get("fold").and_then(|node| self.flag(node, "`fold`")).or(inherited.fold),
            seed: fields
                .get("seed")
                .and_then(|node| self.name(node, "`seed`"))
                .or_else(|| inherited.seed.clone()),
            variants: fields
                .get("variants")
                .and_then(|node| self.variants(node))
                .or_else(|| inherited.variants.clone()),
        }
    }

    fn fields_to_fill_in(&mut self, node: &Node) -> Option<Vec<String>> {
        let items = node.comma_separated();
        if items.len() > MOST_FIELDS {
            return self.fail(
                node,
                format!("`fields` lists more than the limit of {MOST_FIELDS}"),
                "remove some",
            );
        }
        Some(items.iter().filter_map(|item| self.title_in(item, "a field")).collect())
    }

    fn tags(&mut self, node: &Node) -> Vec<String> {
        node.comma_separated().iter().filter_map(|item| self.name(item, "a tag")).collect()
    }

    fn space(&mut self, node: &Node) -> Option<usize> {
        let text = self.text(node, "`space`")?.trim().to_lowercase();
        let in_unit = |(unit, millimetres): (&str, f64)| {
            Some(text.strip_suffix(unit)?.trim().replace(',', ".").parse::<f64>().ok()? * millimetres)
        };
        let length = if text == "0" {
            Some(0.0)
        } else {
            [("mm", 1.0), ("cm", 10.0), ("in", 25.4)].into_iter().find_map(in_unit)
        };
        length
            .filter(|length| (0.0..=MOST_SPACE_MM).contains(length))
            .map(|length| length.round() as usize)
            .or_else(|| {
                self.fail(
                    node,
                    format!("`space` must be a length of at most {MOST_SPACE_MM} mm"),
                    "write it with a unit: `8cm`, `80mm` or `3in`",
                )
            })
    }
}

//! Reads `release` and `timezone`: when each sheet of a set may be published.

use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::Node;
use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

/// In the order in which they may be released.
const SHEETS: [&str; 3] = ["questions", "answers", "solutions"];
pub(crate) const HOW_TO_WRITE_A_TIME: &str =
    "write the year first and use the 24-hour clock, as in `2027-01-24` or `2027-01-24 18:00`";

/// As it was typed.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Time {
    /// On the clocks of whichever zone the set has.
    Local(DateTime),
    Absolute(Timestamp),
}

impl Time {
    pub(crate) fn read(text: &str) -> Option<Time> {
        let text = text.trim();
        // A year of two digits would be read as one of the first century.
        if text.find('-') != Some(4) {
            return None;
        }
        let with_zone =
            text.parse::<ZonedDateTime>().map(|time| time.timestamp()).or_else(|_| text.parse::<Timestamp>());
        let local = ["%F %H:%M", "%F %H:%M:%S", "%FT%H:%M", "%FT%H:%M:%S"]
            .into_iter()
            .find_map(|form| DateTime::strptime(form, text).ok())
            .or_else(|| Date::strptime("%F", text).ok().map(DateTime::from));
        with_zone.ok().map(Time::Absolute).or(local.map(Time::Local))
    }

    /// Of a time that the clocks show twice, the later: nothing then comes out too soon.
    pub(crate) fn in_zone(self, zone: &TimeZone) -> Timestamp {
        match self {
            Time::Local(time) => zone.to_ambiguous_timestamp(time).later().unwrap_or(Timestamp::MAX),
            Time::Absolute(time) => time,
        }
    }
}

/// The sheets that `release` names, but for those that are never out. `now` is the earliest time there is.
#[derive(Clone, Debug)]
pub(in crate::problem) struct TypedRelease(Vec<(&'static str, Time, Place)>);

#[derive(Clone, Debug)]
pub(crate) struct Release {
    /// Each sheet that is ever out, by its name, and from when.
    pub(crate) times: Vec<(&'static str, Timestamp)>,
    /// Whether the author gave it.
    pub(crate) is_stated: bool,
    zone: Option<TimeZone>,
}

impl Release {
    pub(crate) const ALWAYS: Timestamp = Timestamp::MIN;

    pub(crate) fn zone(&self) -> TimeZone {
        self.zone.clone().unwrap_or_else(TimeZone::system)
    }

    pub(crate) fn is_out(&self, sheet: &str, at: Timestamp) -> bool {
        self.times.iter().any(|(name, from)| *name == sheet && *from <= at)
    }
}

impl Reader<'_> {
    /// With nothing after the key, no sheet is released.
    pub(super) fn typed_release(&mut self, fields: &Fields) -> Option<TypedRelease> {
        fields.key("release")?;
        let Some(node) = fields.get("release") else { return Some(TypedRelease(Vec::new())) };
        if let Some(time) = node.as_text() {
            let help = format!(
                "write `release: {{questions: {}}}`; `answers` and `solutions` take times too",
                excerpt(time)
            );
            return self.fail(node, "`release` must say which sheet comes out when", help);
        }
        let fields = self.fields(node, &SHEETS)?;
        let mut times = Vec::new();
        for (sheet, _, value) in fields.entries() {
            let text = self.text(value, "a time")?;
            let time = match &*text.trim().to_lowercase() {
                "never" => continue,
                "now" => Some(Time::Absolute(Release::ALWAYS)),
                _ => Time::read(text),
            };
            let time = time.or_else(|| {
                let message = format!("`{}` cannot be read as the time for the {sheet}", excerpt(text));
                self.fail(value, message, format!("{HOW_TO_WRITE_A_TIME}; or write `now` or `never`"))
            });
            times.extend(time.map(|time| (sheet, time, self.place(&value.span))));
        }
        Some(TypedRelease(times))
    }

    pub(super) fn timezone(&mut self, node: &Node) -> Option<TimeZone> {
        let name = self.text(node, "`timezone`")?.trim();
        TimeZone::get(name).ok().filter(|zone| !zone.is_unknown()).or_else(|| {
            let help = "give a region and its city, as in `Europe/Berlin` or `America/New_York`; or `UTC`";
            self.fail(node, format!("there is no time zone `{}`", excerpt(name)), help)
        })
    }

    /// Without `release`, homework is withheld, and any other set has its solutions published.
    pub(in crate::problem) fn release(
        &mut self,
        typed: Option<TypedRelease>,
        zone: Option<TimeZone>,
        is_homework: bool,
    ) -> Release {
        let mut release = Release { times: Vec::new(), is_stated: typed.is_some(), zone };
        let Some(TypedRelease(typed)) = typed else {
            release.times.extend((!is_homework).then_some(("solutions", Release::ALWAYS)));
            return release;
        };
        let zone = release.zone();
        let entry = |sheet: &str| typed.iter().find(|(name, ..)| *name == sheet);
        for (sheet, time, place) in SHEETS.into_iter().filter_map(entry) {
            let time = time.in_zone(&zone);
            if release.times.first().is_some_and(|(first, from)| *first == SHEETS[0] && time < *from) {
                let error: Diagnostic =
                    place.error(format!("the {sheet} would be released before their questions"));
                self.errors.push(error.help("correct one of the two times"));
            }
            release.times.push((sheet, time));
        }
        release
    }
}

//! From a problem's source and settings to its checked subject.

use super::formulas;
use super::origins::Origins;
use crate::algebra::{Matrix, NumberStyle, Precision, Scale};
use crate::diagnostic::Diagnostic;
use crate::language::{Choices, Voice};
use crate::method::{EntryKind, OptionValue};
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::Node;
use crate::problem::keys::given::GivenEigenvalue;
use crate::problem::keys::methods::Selection;
use crate::problem::keys::numbers::Typed;
use crate::problem::keys::request::{FindList, Request};
use crate::problem::keys::settings::{NumberForm, Settings};
use crate::problem::keys::{entries, notation};
use crate::problem::source::instance::Instance;
use crate::problem::source::mentions::{self, Mentions};
use crate::problem::source::{self, Asking, Demand, Letters, MatrixSource, Read};
use crate::problem::subject::Subject;
use crate::problem::texts::Texts;
use crate::registry::Registered;
use crate::result::Role;
use crate::working::Presentation;
use std::sync::Arc;

const USUAL_DIGITS: usize = 7;

/// A problem or a part, with all that its subject is made from but the source.
pub(super) struct Posing<'a> {
    pub(super) fields: &'a Fields<'a>,
    pub(super) settings: &'a Settings,
    pub(super) texts: &'a Texts,
    /// The author's words that ask for it.
    pub(super) statement: Option<&'a str>,
    /// The statement of a part's problem.
    pub(super) preamble: Option<&'a str>,
    pub(super) letters: &'a Letters,
    pub(super) asking: Asking,
}

/// What the parts of a problem take from its subject.
pub(super) struct Stem {
    pub(super) read: Read,
    /// With the letter that the matrix was pasted under.
    pub(super) notation: Choices,
    /// So far, by the problem or a part.
    pub(super) given: Vec<GivenEigenvalue>,
    pub(super) is_hidden: bool,
}

impl Posing<'_> {
    fn methods(&self) -> Selection {
        self.settings.methods.clone().filter(|_| self.asking != Asking::Nothing).unwrap_or_default()
    }
}

impl Reader<'_> {
    /// From the source among the fields. With the voice in which it is written, and what parts can take from it.
    pub(super) fn own_subject(
        &mut self,
        posing: &Posing,
        origins: &Origins,
    ) -> Option<(Subject, Arc<Voice>, Stem)> {
        let Posing { fields, settings, texts, asking, .. } = *posing;
        let demand = Demand { find: settings.find.as_ref(), methods: &posing.methods(), asking };
        let (of_origin, is_hidden_there) = match source::reference(fields) {
            Some(node) => Some(self.origin(node, origins)?),
            None => None,
        }
        .unzip();
        let (key, read, find) = self.source(fields, posing.letters, &demand, of_origin)?;
        let is_shown = fields.get("show-matrix").and_then(|node| self.flag(node, "`show-matrix`"));
        let is_hidden = is_shown.map_or(is_hidden_there == Some(true), |is_shown| !is_shown);
        let notation = self.notation_with_pasted_name(posing, &read);
        let mut stem = Stem { read: read.for_part(), notation, given: Vec::new(), is_hidden };
        let voice = self.voice(key, &read, settings, &stem.notation)?;
        let is_in_statement = read.source.is_matrix()
            && texts
                .statement
                .as_ref()
                .is_some_and(|statement| self.states_matrix(statement, posing, &read.numbers, &voice));
        let is_bounded =
            matches!(&read.numbers, MatrixSource::Generated(recipe) if recipe.max_working.is_some());
        let measured = match is_bounded && asking == Asking::Nothing {
            true => Some(Box::new(
                self.subject_of_stem(key, &Posing { asking: Asking::Whole, ..*posing }, &stem)?.0,
            )),
            false => None,
        };
        let subject = self.subject(key, posing, read, find, &voice)?;
        stem.given.clone_from(&subject.given);
        Some((Subject { is_in_statement, is_hidden, measured, ..subject }, voice, stem))
    }

    /// Of a part that asks about its problem's matrix.
    pub(super) fn subject_of_stem(
        &mut self,
        key: &Node,
        posing: &Posing,
        stem: &Stem,
    ) -> Option<(Subject, Arc<Voice>)> {
        let Posing { fields, settings, asking, .. } = *posing;
        let demand = Demand { find: settings.find.as_ref(), methods: &posing.methods(), asking };
        let find = self.asked_of(&stem.read, key, fields, &demand)?;
        let voice = self.voice(key, &stem.read, settings, &settings.notation)?;
        let mut subject = self.subject(key, posing, stem.read.for_part(), find, &voice)?;
        if subject.given.is_empty() {
            (subject.given, subject.is_given_above) = (stem.given.clone(), true);
        }
        Some((Subject { is_hidden: stem.is_hidden, ..subject }, voice))
    }

    fn subject(
        &mut self,
        key: &Node,
        posing: &Posing,
        read: Read,
        mut find: FindList,
        voice: &Voice,
    ) -> Option<Subject> {
        let letters_in_options = formulas::read(&mut find, posing.letters, voice)
            .map_or_else(|error| self.report(key, error), Some)?;
        let statements = || posing.statement.into_iter().chain(posing.preamble);
        for doubt in find.asked.iter().flat_map(|request| {
            statements().find_map(|text| {
                request.entry.plugin.doubt_of_statement(text, &request.options, &*read.source)
            })
        }) {
            self.warn(key, doubt);
        }
        if let Some(key) =
            posing.fields.key("given").or(posing.fields.key("expect")).filter(|_| !read.source.has_matrix())
        {
            return self.fail(key, "this key needs a matrix", "remove it");
        }
        let Posing { fields, settings, statement, preamble, .. } = *posing;
        let expected = fields.get("expect").and_then(|expect| self.expectation(expect));
        let given = fields.get("given").and_then(|given| self.given(given)).unwrap_or_default();
        if let Some(key) =
            fields.key("given").or(fields.key("expect")).filter(|_| read.entries() == EntryKind::Parameters)
        {
            let help = "remove it; `statement` can tell the students an eigenvalue";
            return self.fail(key, "this key does not go with a parameter", help);
        }
        if let Some(key) = fields.key("given").filter(|_| read.source.eigenspaces().is_some()) {
            return self.fail(key, "`eigenpairs` already gives every eigenvalue", "remove `given`");
        }
        self.warn_of_settings(key, &read, &find, settings);
        let errors_before = self.error_count();
        let (methods, skipped) = self.methods_for(key, fields, &read, &find, posing.methods());
        match (&read.numbers, expected) {
            (_, None) => {}
            (MatrixSource::Matrix(_), _) if self.error_count() > errors_before => {}
            (MatrixSource::Matrix(Instance { matrix, .. }), Some((node, expected))) => {
                self.compare(node, matrix, &expected)
            }
            (_, Some((node, _))) => self.fail(
                node,
                "`expect` needs a fixed matrix",
                "remove it, or write it beside a `matrix` of numbers",
            )?,
        }
        Some(Subject {
            presentation: presentation(&read, settings, voice),
            has_drawn_start: read.start == Some(OptionValue::Random),
            source: read.source,
            numbers: read.numbers,
            given,
            is_given_above: false,
            names_methods: posing.methods().has_own_route(),
            methods,
            skipped,
            find,
            digits: settings.digits.unwrap_or(USUAL_DIGITS),
            statement: statement.map(str::to_owned),
            mentions: statement
                .map(|own| {
                    Mentions::of(
                        &[preamble.filter(|preamble| *preamble != own).unwrap_or_default(), own].join("\n"),
                    )
                })
                .unwrap_or_default(),
            is_in_statement: false,
            is_hidden: false,
            shows_initial: false,
            columns: read.order,
            letters_of_entries: read.letters_of_entries,
            letters_in_options,
            asked_elsewhere: Vec::new(),
            measured: None,
        })
    }

    fn warn_of_settings(&mut self, key: &Node, read: &Read, find: &FindList, settings: &Settings) {
        let mut warn = |message: &str, help: &str| self.warn(key, Diagnostic::new(message).help(help));
        if read.entries() != EntryKind::Rational && settings.shows_newton == Some(true) {
            warn(
                "`roots: newton` needs rational entries, and is passed over",
                "give this problem `roots: auto`",
            );
        }
        if read.typed.has_j && settings.language.tag().split('-').next() == Some("fr") {
            warn(
                "`j` is read as i, and not as the cube root of 1 that French books call j",
                "write `i` if that is meant, and `(-1+i√3)/2` for the cube root of 1",
            );
        }
        if read.entries() == EntryKind::Parameters
            && settings.scale.is_some_and(|scale| scale != Scale::Integers)
            && find.asked.iter().any(|request| request.entry.plugin.interest().vectors)
        {
            warn(
                "`scale` is passed over for eigenvectors with a parameter, since a component may be zero",
                "they are cleared of fractions instead; give this problem `scale: auto`",
            );
        }
    }

    /// The methods that it uses, and those that `all` leaves out. They and the results are held against the matrix.
    fn methods_for(
        &mut self,
        key: &Node,
        fields: &Fields,
        read: &Read,
        find: &FindList,
        selection: Selection,
    ) -> (Vec<Request>, Vec<Arc<Registered>>) {
        let Read { order, entry_digits, .. } = *read;
        let has_pairs = read.source.eigenspaces().is_some();
        let uses_methods = match has_pairs {
            true => find.asked.iter().any(|request| request.entry.plugin.solves_another_matrix()),
            false => {
                (selection.has_iterative() && read.source.has_matrix())
                    || find.asks_for_polynomial()
                    || find.roles().any(|role| role != Role::Direct)
            }
        };
        if let Some(key) = fields.key("methods").filter(|_| has_pairs && !uses_methods) {
            self.warn(
                key,
                Diagnostic::new("no method is run, because the eigenpairs are given")
                    .help("remove `methods`"),
            );
        }
        let needs_polynomial = !find.only_iterates
            || find.names_polynomial
            || find.roles().any(|role| matches!(role, Role::Classic | Role::Application));
        let (mut methods, skipped) = match uses_methods {
            true => self.requests(
                selection,
                (needs_polynomial, read.source.is_of_first_course()),
                (order, entry_digits, read.entries()),
                key,
            ),
            false => Default::default(),
        };
        methods.retain(|request| !(has_pairs && request.is_iterative()));
        let longer_side = read.sample.as_ref().map_or(order, |matrix| order.max(matrix.rows()));
        let mut applications =
            find.asked.iter().filter(|request| request.entry.plugin.role() >= Role::Application);
        let too_large = applications
            .find_map(|request| request.check(longer_side, entry_digits, "use a smaller matrix").err());
        let unsuited = read
            .sample
            .as_ref()
            .and_then(|matrix| entries::check(matrix, &methods, find, Some(self.registry)).err());
        for fault in too_large.into_iter().chain(unsuited) {
            self.report::<()>(key, fault);
        }
        (methods, skipped)
    }

    /// Unless a text, even of a part, speaks of the matrix by the course's letter.
    fn notation_with_pasted_name(
        &self,
        Posing { fields, settings, texts, .. }: &Posing,
        read: &Read,
    ) -> Choices {
        let has_own_letter =
            fields.get("notation").is_some_and(|notation| notation.value_of("matrix").is_some());
        let parts = fields.get("parts").into_iter().flat_map(Node::items);
        let of_parts = parts.filter_map(|part| part.value_of("statement")?.as_text());
        let texts = texts.of_question().chain(of_parts).chain(self.intro.as_deref());
        let name = read.typed.name.filter(|_| !has_own_letter);
        let renamed = name.and_then(|name| notation::with_pasted_name(&settings.notation, name, texts));
        renamed.unwrap_or(settings.notation.clone())
    }

    /// The course's language and letters, with those that the matrix brings.
    pub(super) fn voice(
        &mut self,
        key: &Node,
        read: &Read,
        settings: &Settings,
        chosen: &Choices,
    ) -> Option<Arc<Voice>> {
        let parameters = read.sample.iter().filter_map(Matrix::parameters).flat_map(|all| all.iter());
        let notation = Choices {
            parameters: parameters.map(|letter| letter.latex.clone()).collect(),
            is_complex: read.entries() == EntryKind::Radicals,
            ..chosen.clone().beside(read.source.letters())
        };
        if let Some((name, _)) = notation
            .letters()
            .find(|(_, letter)| notation.parameters.iter().any(|parameter| *parameter == letter.bare))
        {
            return self.fail(
                key,
                format!("a parameter has the letter of `{name}` in `notation`"),
                "change one of them",
            );
        }
        Some(Voice::shared(settings.language.clone(), &notation))
    }

    /// Warns if the statement gives the matrix's letter to another.
    fn states_matrix(
        &mut self,
        statement: &str,
        Posing { fields, letters, .. }: &Posing,
        source: &MatrixSource,
        voice: &Voice,
    ) -> bool {
        let letter = voice.notation.matrix_letter();
        let stated: Vec<Matrix> = mentions::definitions(statement, letter)
            .into_iter()
            .filter_map(|text| self.matrix_in_text(text, letters))
            .collect();
        let is_own = |stated: &Matrix| matches!(source, MatrixSource::Matrix(Instance { matrix, .. }) if matrix == stated);
        if let Some(node) = fields.get("statement").filter(|_| !stated.iter().all(is_own)) {
            let message =
                format!("the statement gives a matrix `{letter}` that is not the one that is solved");
            let help =
                "correct one of the two, or remove it from the statement, which the matrix follows anyway";
            self.warn(node, Diagnostic::new(message).help(help));
            return false;
        }
        !stated.is_empty()
    }
}

pub(super) fn number_style(typed: &Typed, settings: &Settings) -> NumberStyle {
    let digits = Precision::Digits(settings.digits.unwrap_or(USUAL_DIGITS));
    NumberStyle {
        decimals: match settings.numbers.unwrap_or(NumberForm::Auto) {
            NumberForm::Auto => typed.is_in_decimals(),
            numbers => numbers == NumberForm::Decimals,
        },
        precision: settings.places.map_or(digits, Precision::Places),
        typed_digits: typed.digits,
        keeps_short_fractions: settings.places.is_none() && settings.numbers != Some(NumberForm::Decimals),
    }
}

fn presentation(read: &Read, settings: &Settings, voice: &Voice) -> Presentation {
    let usual_scale = if read.source.eigenspaces().is_some() { Scale::Given } else { Scale::Integers };
    Presentation {
        style: number_style(&read.typed, settings),
        scale: settings.scale.filter(|scale| *scale != Scale::Integers).unwrap_or(usual_scale),
        detail: settings.detail.unwrap_or_default(),
        is_over_reals: settings.is_over_reals.unwrap_or(false),
        shows_newton: settings.shows_newton.unwrap_or(false),
        has_pictures: settings.has_pictures.unwrap_or(true),
        subtracts_variable: voice.notation.subtracts_variable,
        renames_matrix: voice.notation.renames_matrix(),
    }
}

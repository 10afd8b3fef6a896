//! From a problem's source and settings to its checked subject.

use crate::algebra::{Matrix, NumberStyle, Precision, Scale};
use crate::diagnostic::Diagnostic;
use crate::language::{Choices, Voice};
use crate::method::EntryKind;
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::Node;
use crate::problem::keys::methods::Selection;
use crate::problem::keys::numbers::Typed;
use crate::problem::keys::request::{FindList, Request};
use crate::problem::keys::settings::{NumberForm, Settings};
use crate::problem::keys::{entries, notation};
use crate::problem::limits;
use crate::problem::source::instance::Instance;
use crate::problem::source::mentions::{self, Mentions};
use crate::problem::source::{MatrixSource, Read};
use crate::problem::subject::Subject;
use crate::problem::texts::Texts;
use crate::registry::Registered;
use crate::result::Role;
use crate::working::Presentation;
use std::sync::Arc;

const USUAL_DIGITS: usize = 7;

impl Reader<'_> {
    /// With the voice in which it is written, and its source's key.
    pub(super) fn subject<'n>(
        &mut self,
        node: &Node,
        fields: &Fields<'n>,
        settings: &Settings,
        texts: &Texts,
    ) -> Option<(Subject, Arc<Voice>, &'n Node)> {
        let expected = fields.get("expect").and_then(|expect| self.expectation(expect));
        let given = fields.get("given").and_then(|given| self.given(given)).unwrap_or_default();
        let selection = settings.methods.clone().unwrap_or_default();
        let (key, read, find) = self.source(node, fields, settings.find.clone(), &selection)?;
        if let Some(key) =
            fields.key("given").or(fields.key("expect")).filter(|_| read.entries() == EntryKind::Parameters)
        {
            let help = "remove it; `statement` can tell the students an eigenvalue";
            return self.fail(key, "this key does not go with a parameter", help);
        }
        self.warn_of_settings(key, &read, &find, settings);
        let errors_before = self.error_count();
        let (methods, skipped) = self.methods_for(key, fields, &read, &find, selection)?;
        match (&read.numbers, expected) {
            (MatrixSource::Matrix(Instance { matrix, .. }), Some((node, expected)))
                if self.error_count() == errors_before =>
            {
                self.compare(node, matrix, &expected)
            }
            (MatrixSource::Generated(_) | MatrixSource::Valued(_), Some((node, _))) => {
                self.fail(node, "`expect` needs a fixed matrix", "remove it, or use `matrix`")?
            }
            _ => {}
        }
        let voice = self.voice(key, fields, &read, settings, texts)?;
        let is_in_statement = read.source.is_matrix()
            && texts
                .statement
                .as_deref()
                .is_some_and(|statement| self.states_matrix(statement, fields, &read.numbers, &voice));
        let subject = Subject {
            presentation: presentation(&read, settings, &voice),
            source: read.source,
            numbers: read.numbers,
            given,
            methods,
            skipped,
            find,
            digits: settings.digits.unwrap_or(USUAL_DIGITS),
            mentions: texts.statement.as_deref().map(Mentions::of).unwrap_or_default(),
            is_in_statement,
        };
        Some((subject, voice, key))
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
    ) -> Option<(Vec<Request>, Vec<Arc<Registered>>)> {
        let (order, entry_digits) = match (&read.numbers, &read.sample) {
            (MatrixSource::Generated(recipe), _) => (recipe.order, recipe.max_entry.ilog10() as usize + 1),
            (_, sample) => sample.as_ref().map(|matrix| (matrix.columns(), limits::entry_digits(matrix)))?,
        };
        let has_pairs = read.source.eigenspaces().is_some();
        let uses_methods = match has_pairs {
            true => find.asked.iter().any(|request| request.entry.plugin.solves_another_matrix()),
            false => {
                selection.has_iterative()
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
            true => self.requests(selection, needs_polynomial, (order, entry_digits, read.entries()), key),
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
        Some((methods, skipped))
    }

    /// The course's language and letters, with those that the matrix brings.
    fn voice(
        &mut self,
        key: &Node,
        fields: &Fields,
        read: &Read,
        settings: &Settings,
        texts: &Texts,
    ) -> Option<Arc<Voice>> {
        let has_own_letter =
            fields.get("notation").is_some_and(|notation| notation.value_of("matrix").is_some());
        let texts = texts.of_question().chain(self.intro.as_deref());
        let name = read.typed.name.filter(|_| !has_own_letter);
        let renamed = name.and_then(|name| notation::with_pasted_name(&settings.notation, name, texts));
        let parameters = read.sample.iter().filter_map(Matrix::parameters).flat_map(|all| all.iter());
        let notation = Choices {
            parameters: parameters.map(|letter| letter.latex.clone()).collect(),
            is_complex: read.entries() == EntryKind::Radicals,
            ..renamed.unwrap_or(settings.notation.clone())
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
        fields: &Fields,
        source: &MatrixSource,
        voice: &Voice,
    ) -> bool {
        let letter = voice.notation.matrix_letter();
        let stated: Vec<Matrix> = mentions::definitions(statement, letter)
            .into_iter()
            .filter_map(|text| self.matrix_in_text(text, fields))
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
            NumberForm::Auto => typed.decimals && !typed.fractions,
            numbers => numbers == NumberForm::Decimals,
        },
        precision: settings.places.map_or(digits, Precision::Places),
        typed_digits: typed.digits,
    }
}

fn presentation(read: &Read, settings: &Settings, voice: &Voice) -> Presentation {
    let usual_scale = if read.source.eigenspaces().is_some() { Scale::Given } else { Scale::Integers };
    Presentation {
        style: number_style(&read.typed, settings),
        scale: settings.scale.filter(|scale| *scale != Scale::Integers).unwrap_or(usual_scale),
        shows_newton: settings.shows_newton.unwrap_or(false),
        has_pictures: settings.has_pictures.unwrap_or(true),
        subtracts_variable: voice.notation.subtracts_variable,
        renames_matrix: voice.notation.renames_matrix(),
    }
}

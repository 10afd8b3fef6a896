//! From one problem's keys and settings to a checked problem.

use crate::algebra::{Matrix, NumberStyle, Polynomial, Precision, Rational, Scale};
use crate::diagnostic::Diagnostic;
use crate::language::{Choices, Voice};
use crate::method::Entries;
use crate::problem::input::reader::{Fields, Reader, context};
use crate::problem::input::yaml::Node;
use crate::problem::keys::settings::{Numbers, Settings};
use crate::problem::keys::{entries, notation};
use crate::problem::limits;
use crate::problem::set::Problem;
use crate::problem::source::instance::Instance;
use crate::problem::source::mentions::{self, Mentions};
use crate::problem::source::{MatrixSource, Sourced};
use crate::result::Role;
use crate::working::source::Told;

const MOST_POINTS: f64 = 1e7;

impl Reader<'_> {
    pub(super) fn problem(
        &mut self,
        node: &Node,
        fields: &Fields,
        position: usize,
        title: Option<String>,
        settings: Settings,
    ) -> Option<Problem> {
        let id = fields.get("id").and_then(|id| self.name(id, "`id`")).unwrap_or(position.to_string());
        self.context = Some(context(&id));
        let (statement, hint) = (self.prose(fields, "statement"), self.prose(fields, "hint"));
        let points = fields.get("points").and_then(|points| self.points(points));
        let expected = fields.get("expect").and_then(|expect| self.expectation(expect));
        let given = fields.get("given").and_then(|given| self.given(given)).unwrap_or_default();
        let selection = settings.methods.unwrap_or_default();
        let Sourced { key, source, sample, told, typed, find } =
            self.source(node, fields, settings.find, &selection)?;
        let has_pairs = matches!(told, Told::Eigenpairs(_));
        let (order, entry_digits) = match (&source, &sample) {
            (MatrixSource::Generated(recipe), _) => (recipe.order, recipe.max_entry.ilog10() as usize + 1),
            (_, sample) => sample.as_ref().map(|matrix| (matrix.columns(), limits::entry_digits(matrix)))?,
        };
        let kind = sample.as_ref().map_or(Entries::Rational, Entries::of);
        if let Some(key) =
            fields.key("given").or(fields.key("expect")).filter(|_| kind == Entries::Parameters)
        {
            return self.fail(
                key,
                "this key does not go with a parameter",
                "remove it; `statement` can tell the students an eigenvalue",
            );
        }
        if kind != Entries::Rational && settings.shows_newton == Some(true) {
            self.warn(
                key,
                Diagnostic::new("`roots: newton` needs rational entries, and is passed over")
                    .help("give this problem `roots: auto`"),
            );
        }
        if typed.has_j && settings.language.tag().split('-').next() == Some("fr") {
            let help = "write `i` if that is meant, and `(-1+i√3)/2` for the cube root of 1";
            self.warn(
                key,
                Diagnostic::new("`j` is read as i, and not as the cube root of 1 that French books call j")
                    .help(help),
            );
        }
        let is_scaled = settings.scale.is_some_and(|scale| scale != Scale::Integers);
        if kind == Entries::Parameters
            && is_scaled
            && find.names().iter().any(|name| ["eigenvectors", "diagonalization"].contains(name))
        {
            let message =
                "`scale` is passed over for eigenvectors with a parameter, since a component may be zero";
            self.warn(
                key,
                Diagnostic::new(message)
                    .help("they are cleared of fractions instead; give this problem `scale: auto`"),
            );
        }
        let errors_before = self.error_count();
        let runs_methods = match has_pairs {
            true => find.asked.iter().any(|request| request.entry.plugin.solves_another_matrix()),
            false => {
                selection.has_iterative()
                    || find.asks_for_polynomial()
                    || find.roles().any(|role| role != Role::Direct)
            }
        };
        if let Some(key) = fields.key("methods").filter(|_| has_pairs && !runs_methods) {
            self.warn(
                key,
                Diagnostic::new("no method is run, because the eigenpairs are given")
                    .help("remove `methods`"),
            );
        }
        let needs_polynomial = !find.only_iterates
            || find.names_polynomial
            || find.roles().any(|role| matches!(role, Role::Classic | Role::Application));
        let (mut methods, skipped) = if runs_methods {
            self.requests(selection, needs_polynomial, (order, entry_digits, kind), key)
        } else {
            Default::default()
        };
        methods.retain(|request| !(has_pairs && request.is_iterative()));
        let applications =
            find.asked.iter().filter(|request| request.entry.plugin.role() >= Role::Application);
        let longer_side = sample.as_ref().map_or(order, |matrix| order.max(matrix.rows()));
        if let Some(fault) = applications
            .into_iter()
            .find_map(|request| request.check(longer_side, entry_digits, "use a smaller matrix").err())
        {
            self.report::<()>(key, fault);
        }
        if let Some(Err(fault)) =
            sample.as_ref().map(|matrix| entries::check(matrix, &methods, &find, Some(self.registry)))
        {
            self.report::<()>(key, fault);
        }
        match (&source, expected) {
            (MatrixSource::Matrix(Instance { matrix, .. }), Some((node, expected)))
                if self.error_count() == errors_before && methods.is_empty() != runs_methods =>
            {
                self.compare(node, matrix, &expected)
            }
            (MatrixSource::Generated(_) | MatrixSource::Valued(_), Some((node, _))) => {
                self.fail(node, "`expect` needs a fixed matrix", "remove it, or use `matrix`")?
            }
            _ => {}
        }
        let digits = settings.digits.unwrap_or(7);
        let precision = settings.places.map_or(Precision::Digits(digits), Precision::Places);
        let decimals = match settings.numbers.unwrap_or(Numbers::Auto) {
            Numbers::Auto => typed.decimals && !typed.fractions,
            numbers => numbers == Numbers::Decimals,
        };
        let has_own_letter =
            fields.get("notation").is_some_and(|notation| notation.value_of("matrix").is_some());
        let texts = [&title, &statement, &hint, &self.intro].into_iter().flatten().map(String::as_str);
        let renamed = typed
            .name
            .filter(|_| !has_own_letter)
            .and_then(|name| notation::with_pasted_name(&settings.notation, name, texts));
        let notation = Choices {
            parameters: sample
                .iter()
                .filter_map(Matrix::parameters)
                .flat_map(|all| all.iter())
                .map(|letter| letter.latex.clone())
                .collect(),
            is_complex: kind == Entries::Radicals,
            ..renamed.unwrap_or(settings.notation)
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
        let voice = Voice::shared(settings.language, &notation);
        let states_matrix = matches!(told, Told::Matrix)
            && statement
                .as_ref()
                .is_some_and(|statement| self.states_matrix(statement, fields, &source, &voice));
        Some(Problem {
            mentions: statement.as_deref().map(Mentions::of).unwrap_or_default(),
            states_matrix,
            label: label(&id, position),
            id,
            title,
            statement,
            hint,
            points,
            source,
            told,
            given,
            methods,
            skipped,
            find,
            style: NumberStyle { decimals, precision, typed_digits: typed.digits },
            digits,
            voice,
            scale: settings.scale.filter(|scale| *scale != Scale::Integers).unwrap_or(if has_pairs {
                Scale::Given
            } else {
                Scale::Integers
            }),
            shows_newton: settings.shows_newton.unwrap_or(false),
            has_pictures: settings.has_pictures.unwrap_or(true),
            tags: settings.tags.unwrap_or_default(),
            space: settings.space.unwrap_or(0),
            place: self.place(&key.span),
        })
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

    fn points(&mut self, node: &Node) -> Option<Rational> {
        let numbers = self.numbers(node, "`points`")?;
        let is_fair =
            |points: &&Rational| (0.0..=MOST_POINTS).contains(&points.to_f64()) && points.bits().1 <= 64;
        let only = if let [only] = &numbers[..] { only.as_rational() } else { None };
        only.filter(is_fair).cloned().or_else(|| {
            let message =
                format!("`points` must be one number from 0 to {MOST_POINTS}, with at most 18 places");
            self.fail(node, message, "write it as `10` or `2.5`")
        })
    }

    fn expectation<'n>(&mut self, node: &'n Node) -> Option<(&'n Node, Polynomial)> {
        let coefficients = self.fields(node, &["charpoly"])?.get("charpoly")?;
        Some((coefficients, Polynomial::from_highest(self.numbers(coefficients, "`charpoly`")?)))
    }

    fn compare(&mut self, node: &Node, matrix: &Matrix, expected: &Polynomial) {
        let actual = matrix.berkowitz();
        if actual != *expected {
            let help = if -&actual == *expected {
                "the polynomial is det(λI − A), which starts with 1: change every sign"
            } else {
                "correct the matrix or the expectation; the coefficients go from the highest power down"
            };
            self.fail::<()>(
                node,
                format!("expected the characteristic polynomial {expected}, but the matrix has {actual}"),
                help,
            );
        }
    }
}

/// An id such as `3b` is the author's own numbering.
fn label(id: &str, position: usize) -> String {
    let is_number = id.starts_with(|c: char| c.is_ascii_digit()) && id.len() <= 8;
    if is_number { id.to_owned() } else { position.to_string() }
}

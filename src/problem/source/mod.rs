//! Reads the one key that gives a problem its matrix.

pub(super) mod eigenpairs;
pub(super) mod generate;
pub(super) mod instance;
pub(super) mod letters;
pub(super) mod matrix;
pub(super) mod mentions;

use super::input::reader::{Fields, Reader};
use super::input::yaml::Node;
use super::keys::entries::has_plain_eigenvalues;
use super::keys::methods::Selection;
use super::keys::numbers::Typed;
use super::keys::request::{Finding, Request};
use crate::algebra::{Matrix, Scalar};
use crate::diagnostic::Diagnostic;
use crate::method::{LARGEST_ORDER, OptionValue, canonical_name};
use crate::working::source::Told;
use generate::Recipe;
use instance::Instance;
use letters::Template;

pub(super) const KEYS: [&str; 4] = ["matrix", "generate", "eigenpairs", "recurrence"];

#[derive(Debug)]
pub(crate) enum MatrixSource {
    Matrix(Instance),
    Generated(Recipe),
    /// With letters whose values are drawn.
    Valued(Template),
}

pub(super) struct Sourced<'n> {
    pub(super) key: &'n Node,
    pub(super) source: MatrixSource,
    /// The matrix, or one of the same size with entries of the same kind. None for any of integers.
    pub(super) sample: Option<Matrix>,
    pub(super) told: Told,
    pub(super) typed: Typed,
    pub(super) find: Finding,
}

impl Reader<'_> {
    /// `find` is as the settings have it. The source chooses its default, and may add to it.
    pub(super) fn source<'n>(
        &mut self,
        problem: &Node,
        fields: &Fields<'n>,
        find: Option<Finding>,
        methods: &Selection,
    ) -> Option<Sourced<'n>> {
        let (name, key) =
            match KEYS.into_iter().filter_map(|name| Some((name, fields.key(name)?))).collect::<Vec<_>>()[..]
            {
                [] => return self.fail(problem, "it has no matrix", "add `matrix:` or `generate:`"),
                [only] => only,
                [(first, _), (second, key), ..] => {
                    return self.fail(
                        key,
                        format!("a problem has `{first}` or `{second}`, not both"),
                        "remove one of them",
                    );
                }
            };
        if let Some(stray) = fields.key("parameters").or(fields.key("values")).filter(|_| name != "matrix") {
            return self.fail(stray, "only `matrix` can hold letters", "remove this key");
        }
        let (is_default, mut sample) = (find.is_none(), None);
        let mut find = find.unwrap_or_else(|| {
            self.finding_of(match name {
                "eigenpairs" => &["matrix"],
                "recurrence" => &["powers"],
                _ if methods.is_all_iterative() => &[],
                _ => &["eigenvalues", "eigenvectors"],
            })
        });
        find.only_iterates = methods.is_all_iterative() && name != "eigenpairs";
        let node = fields.get(name);
        let (source, told, typed) = match name {
            "matrix" => {
                let needs_square =
                    fields.get("expect").or(fields.get("given")).is_some() || methods.has_iterative();
                let (instance, template, typed) =
                    self.matrix(key, node, fields, find.takes_any_shape() && !needs_square)?;
                let matrix = instance.matrix.clone();
                if instance.cancelled.is_some() && matrix.parameters().is_none() {
                    let message =
                        "the parameter cancels from every entry, which would hide where one is undefined";
                    return self.fail(key, message, "write the entries without it");
                }
                for letter in template.unused() {
                    self.warn(
                        key,
                        Diagnostic::new(format!("no entry holds the letter `{letter}`"))
                            .help("correct the matrix, or do not declare it"),
                    );
                }
                if is_default && matrix.parameters().is_some_and(|all| all.len() > 1) {
                    find =
                        self.finding_of(if has_plain_eigenvalues(&matrix) { &["eigenvalues"] } else { &[] });
                }
                sample = Some(matrix.clone());
                let drawn = Some(template).filter(Template::is_drawn);
                (drawn.map_or(MatrixSource::Matrix(instance), MatrixSource::Valued), Told::Matrix, typed)
            }
            "generate" => {
                let recipe = self.recipe(key, node)?;
                let typed = Typed { decimals: recipe.is_in_decimals(), ..Typed::default() };
                sample = recipe.is_complex().then(|| Matrix::identity(recipe.order).scaled(&Scalar::i()));
                (MatrixSource::Generated(recipe), Told::Matrix, typed)
            }
            "eigenpairs" => {
                if let Some(given) = fields.key("given") {
                    return self.fail(given, "`eigenpairs` already gives every eigenvalue", "remove `given`");
                }
                let (matrix, pairs, typed) = self.eigenpairs(key, node)?;
                (MatrixSource::Matrix(matrix.into()), Told::Eigenpairs(pairs), typed)
            }
            _ => {
                let (matrix, start, typed) = self.recurrence(key, node)?;
                find = self.with_powers_from(
                    key,
                    find,
                    start.clone().map_or(OptionValue::Random, OptionValue::Vector),
                )?;
                (MatrixSource::Matrix(matrix.into()), Told::Recurrence(start), typed)
            }
        };
        if let (MatrixSource::Matrix(Instance { matrix, .. }), None) = (&source, &sample) {
            sample = Some(matrix.clone());
        }
        Some(Sourced { key, source, sample, told, typed, find })
    }

    /// Its companion matrix and the vector that this acts on, which has the latest term first.
    fn recurrence(
        &mut self,
        key: &Node,
        node: Option<&Node>,
    ) -> Option<(Matrix, Option<Vec<Scalar>>, Typed)> {
        let fields =
            if let Some(node) = node { Some(self.fields(node, &["coefficients", "initial"])?) } else { None };
        let Some((coefficients, initial)) =
            fields.and_then(|fields| fields.get("coefficients").zip(fields.get("initial")))
        else {
            let help =
                "for a(k+2) = 5a(k+1) − 6a(k), write `recurrence: {coefficients: [5, -6], initial: [0, 1]}`";
            return self.fail(key, "`recurrence` needs `coefficients` and `initial`", help);
        };
        let (row, mut typed) = (self.numbers(coefficients, "`coefficients`")?, Typed::default());
        let n = row.len();
        if !(1..=LARGEST_ORDER).contains(&n) {
            return self.fail(
                coefficients,
                format!("`coefficients` must list from 1 to {LARGEST_ORDER} numbers"),
                "give one for each earlier term, the latest first",
            );
        }
        let start: Option<Vec<Scalar>> =
            match initial.as_text().is_some_and(|text| canonical_name(text) == "random") {
                true => None,
                false => Some(self.numbers(initial, "`initial`")?.into_iter().rev().collect()),
            };
        if start.as_ref().is_some_and(|start| start.len() != n) {
            return self.fail(
                initial,
                "`initial` and `coefficients` differ in length",
                "give the first terms from a(0) on, one for each coefficient",
            );
        }
        coefficients
            .items()
            .iter()
            .chain(initial.items())
            .filter_map(Node::as_text)
            .for_each(|text| typed.note(text));
        let entry =
            |i: usize, j: usize| if i == 0 { row[j].clone() } else { Scalar::count((i == j + 1).into()) };
        Some((Matrix::from_fn(n, n, entry), start, typed))
    }

    fn with_powers_from(&mut self, key: &Node, find: Finding, start: OptionValue) -> Option<Finding> {
        let is_powers = |request: &Request<_>| request.entry.description.name == "powers";
        let mut asked = find.asked.to_vec();
        if !asked.iter().any(is_powers) {
            asked.extend(self.finding_of(&["powers"]).asked.to_vec());
        }
        for request in asked.iter_mut().filter(|request| is_powers(request)) {
            if request.options.iter().any(|(name, _)| *name == "initial") {
                return self.fail(
                    key,
                    "`powers` has an `initial`, and the recurrence has its own",
                    "remove that of `powers`",
                );
            }
            request.options.push(("initial", start.clone()));
        }
        Some(Finding { asked: asked.into(), ..find })
    }
}

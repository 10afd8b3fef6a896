//! `eigenpairs`: a matrix that is known by its eigenvalues and eigenvectors.

use super::{Keyed, Read, SourceKind};
use crate::algebra::{Field, Matrix, Polynomial, Rational, Scalar, Shown, Span, Vector};
use crate::diagnostic::counted;
use crate::language::{Message, message};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::keys::numbers::Typed;
use crate::record::{Figure, Formula, Recorder};
use crate::result;
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Facts, Side, Source};

const EXAMPLE: &str = "write `eigenpairs: [{value: 2, vector: [2, 1]}, {value: -3, vector: [-1, 2]}]`";
const LARGEST_ORDER: usize = 12;
/// Of the numbers in one pair, as typed. The matrix is found before its own size can be checked.
const MOST_BITS: u64 = 200;

pub(super) const KIND: SourceKind =
    SourceKind { key: "eigenpairs", default_find: Some(&[result::MATRIX]), takes_letters: false, read };

#[derive(Debug)]
struct Eigenpairs {
    /// As they were typed.
    pairs: Vec<(Shown, Vec<Shown>)>,
    /// Each irreducible factor, with its eigenvectors.
    bases: Vec<(Polynomial, Vec<Vector>)>,
}

fn read(reader: &mut Reader, keyed: &Keyed) -> Option<Read> {
    let (matrix, pairs, typed) = reader.eigenpairs(keyed.key, keyed.value)?;
    Some(Read::fixed(pairs, matrix, typed))
}

impl Source for Eigenpairs {
    fn shown(&self, _: &Facts) -> Vec<Formula> {
        self.pairs.iter().map(equation).map(Formula::unrounded).collect()
    }

    fn introduction(&self, facts: &Facts) -> Option<Message> {
        Some(message!("ask-eigenpairs", order = facts.matrix.rows()))
    }

    fn set_up(&self, facts: &Facts, work: &mut Recorder) {
        show_numbered(facts, work, self);
        if facts.posed.asks_for_polynomial {
            show_polynomial(facts, work);
        }
    }

    fn eigenspaces(&self) -> Option<&[(Polynomial, Vec<Vector>)]> {
        Some(&self.bases)
    }

    fn identity(&self) -> String {
        self.pairs
            .iter()
            .flat_map(|(value, vector)| [value].into_iter().chain(vector))
            .map(Shown::identity)
            .collect()
    }
}

fn equation((value, vector): &(Shown, Vec<Shown>)) -> Formula {
    let column = || Figure::column(vector.clone());
    let line = Formula::new("⟦A⟧").matrix(column()).equals();
    if value.as_rational().is_some() { line.value(value.clone()) } else { line.factor(value.clone()) }
        .matrix(column())
}

fn show_numbered(facts: &Facts, work: &mut Recorder, given: &Eigenpairs) {
    work.heading_message(message!("eigenpairs"));
    work.explain(message!("eigenpairs-numbered"));
    if given.pairs.len() < facts.matrix.rows() {
        work.say_message(message!("eigenpairs-conjugates"));
    }
    let (bases, mut is_rescaled) = (facts.given_bases().unwrap_or_default(), false);
    let mut lines = Vec::new();
    for at in &facts.spectrum.eigenvalues {
        let case = Case::new(facts, at, Side::Right, &bases[at.factor]);
        let shown = case.vectors();
        is_rescaled |=
            given.pairs.iter().any(|(value, vector)| *value == at.value && !shown.contains(vector));
        lines.push(
            [eigenvalues::stated(facts, at)].into_iter().chain(case.scaled_basis()).collect::<Vec<_>>(),
        );
    }
    if is_rescaled {
        work.say_message(message!("eigenpairs-rescaled"));
    }
    lines.into_iter().for_each(|line| work.show(line));
}

/// Where no method is run to find it.
fn show_polynomial(facts: &Facts, work: &mut Recorder) {
    work.say_message(message!("polynomial-from-roots"));
    let factored = eigenvalues::has_other_factored_form(facts).then(|| eigenvalues::factored(facts).equals());
    work.answer([Formula::defining(eigenvalues::DETERMINANT)
        .then(factored.unwrap_or(Formula::empty()))
        .polynomial(&facts.determinant())]);
}

impl Reader<'_> {
    fn eigenpairs(&mut self, key: &Node, node: Option<&Node>) -> Option<(Matrix, Eigenpairs, Typed)> {
        let Some(Kind::List(items)) =
            node.map(|node| &node.kind).filter(|kind| !matches!(kind, Kind::List(items) if items.is_empty()))
        else {
            return self.fail(key, "`eigenpairs` must be a list of pairs", EXAMPLE);
        };
        let mut typed = Typed::default();
        let pairs: Vec<_> =
            items.iter().map(|item| self.eigenpair(item, &mut typed)).collect::<Option<_>>()?;
        let n = pairs[0].1.len();
        let mut bases: Vec<(Polynomial, Vec<Vector>)> = Vec::new();
        for (position, (item, (value, vector))) in items.iter().zip(&pairs).enumerate() {
            if vector.len() != n {
                let message =
                    format!("this vector has {}, and the first has {n}", counted(vector.len(), "component"));
                return self.fail(item, message, "give one component for each row");
            }
            let field = Field::new(value.minimal_polynomial());
            let same_value = pairs[..=position].iter().filter(|(other, _)| other == value);
            let Some(own) = same_value.map(|(_, vector)| in_field(value, vector)).collect::<Option<Vec<_>>>()
            else {
                return self.fail(
                    item,
                    "no matrix with rational entries has this pair and no other direction for its eigenvalue",
                    "give a vector with the same square root as its eigenvalue, or with none",
                );
            };
            if Span::independent(&field, &own).len() < own.len() {
                return self.fail(
                    item,
                    "this vector is zero, or depends on the others of its eigenvalue",
                    "give independent eigenvectors",
                );
            }
            let place = bases.iter().position(|(factor, _)| factor == field.modulus()).unwrap_or_else(|| {
                bases.push((field.modulus().clone(), Vec::new()));
                bases.len() - 1
            });
            // That of a conjugate eigenvalue is the same vector over the field.
            let all = [&bases[place].1[..], &own[own.len() - 1..]].concat();
            bases[place].1 = Span::independent(&field, &all).into_iter().map(|j| all[j].clone()).collect();
        }
        let count = |value: &Shown| pairs.iter().filter(|(other, _)| other == value).count();
        let implied =
            |(value, _): &&(Shown, _)| !value.parts()[1].is_zero() && count(&value.conjugate()) == 0;
        let total = pairs.len() + pairs.iter().filter(implied).count();
        if total != n {
            let message =
                format!("a matrix of order {n} needs {}, and here are {total}", counted(n, "eigenpair"));
            return self.fail(
                key,
                message,
                "give one pair for each component; only a complex pair brings its conjugate with it",
            );
        }
        match matrix_of(&bases, n) {
            Some(matrix) => Some((matrix, Eigenpairs { pairs, bases }, typed)),
            None => self.fail(
                key,
                "no matrix with rational entries has these eigenpairs",
                "the vectors must be independent, and conjugate eigenvalues must have conjugate vectors",
            ),
        }
    }

    fn eigenpair(&mut self, item: &Node, typed: &mut Typed) -> Option<(Shown, Vec<Shown>)> {
        let fields = self.fields(item, &["value", "vector"])?;
        let Some((value, vector)) = fields.get("value").zip(fields.get("vector")) else {
            return self.fail(item, "a pair needs `value` and `vector`", EXAMPLE);
        };
        vector.items().iter().chain([value]).filter_map(Node::as_text).for_each(|text| typed.note(text));
        let pair = (self.surd(value, "an eigenvalue")?, self.surds(vector)?);
        let parts = pair
            .1
            .iter()
            .chain([&pair.0])
            .map(Shown::to_surd)
            .flat_map(|x| [x.rational, x.coefficient, x.radicand]);
        if !(1..=LARGEST_ORDER).contains(&pair.1.len())
            || parts.map(|part| part.height().bits().0).any(|bits| bits > MOST_BITS)
        {
            return self.fail(
                item,
                format!("a pair is limited to 1 to {LARGEST_ORDER} components of 60 digits"),
                "give the matrix itself",
            );
        }
        Some(pair)
    }
}

/// The components as polynomials in the eigenvalue. If they are not, those of a multiple may be.
fn in_field(value: &Shown, vector: &[Shown]) -> Option<Vector> {
    let root = value.to_surd();
    let element = |component: Shown| {
        let x = component.to_surd();
        let slope = match x.coefficient.is_zero() {
            true => Rational::ZERO,
            false => (x.radicand == root.radicand).then(|| &x.coefficient / &root.coefficient)?,
        };
        Some(Polynomial::from_lowest(
            [x.rational - &slope * &root.rational, slope].map(Rational::into_scalar),
        ))
    };
    let divided =
        |by: &Shown| vector.iter().map(|component| element(component.over(by)?)).collect::<Option<Vector>>();
    divided(&Shown::ONE).or_else(|| divided(vector.iter().find(|component| !component.is_zero())?))
}

/// Av = λv holds for each power of λ in v apart, since A is rational. That gives AX = Y.
fn matrix_of(bases: &[(Polynomial, Vec<Vector>)], n: usize) -> Option<Matrix> {
    let (mut x, mut y) = (Vec::new(), Vec::new());
    for (factor, vector) in
        bases.iter().flat_map(|(factor, basis)| basis.iter().map(move |vector| (factor, vector)))
    {
        let field = Field::new(factor.clone());
        for power in 0..field.degree() {
            x.push(vector.iter().map(|c| c.coefficient(power)).collect::<Vec<Scalar>>());
            y.push(vector.iter().map(|c| field.times_lambda(c).coefficient(power)).collect());
        }
    }
    let [x, y] = [x, y].map(|columns| Matrix::from_columns(&columns).transpose());
    (x.rows() == n).then(|| x.solve(&y))?.map(|transpose| transpose.transpose())
}

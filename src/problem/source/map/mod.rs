//! `map`: a linear map of Rⁿ, of polynomials or of matrices. Its matrix has the images of the basis in its columns.

mod rule;

use super::formulas::{Formulas, MOST_VARIABLES, Placed, Variable, expander, fault, lone_symbol};
use super::{Keyed, Read, SourceKind};
use crate::algebra::{Matrix, Scalar, Shown};
use crate::diagnostic::{Diagnostic, excerpt};
use crate::expression::{Expander, Expansion, Meaning, Shape};
use crate::language::{Message, QuestionLetters, message};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;
use crate::record::{Figure, Formula, Recorder};
use crate::working::symbols::power;
use crate::working::{Elements, Facts, Setting, Source};
use rule::{Argument, Rule, tuple};

pub(super) const KIND: SourceKind = SourceKind { key: "map", default_find: None, takes_letters: true, read };
const EXAMPLE: &str = r#"write `map: {rule: "(x, y) -> (2x + y, x)"}`, `{rule: "a + bx -> b + 2ax"}`, `{rule: "[a b; c d] -> [d b; c a]"}` or `{domain: P2, rule: "p -> x p'"}`"#;
const LARGEST_MATRICES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Domain {
    Tuples(usize),
    /// Up to this degree.
    Polynomials(usize),
    /// Of this order.
    Matrices(usize),
}

#[derive(Clone, Debug)]
struct Map {
    domain: Domain,
    name: String,
    argument: Argument,
    /// T(p(x)), and not T(p).
    shows_variable: bool,
    /// The variable of a polynomial, or the identity matrix.
    constant: String,
    /// The letter of an eigenpolynomial or an eigenmatrix.
    element: String,
    letters: QuestionLetters,
    /// What follows the equals sign.
    image: Formula,
}

impl Domain {
    /// Such as `R3`, `P_2` or `M2x2`.
    fn read(typed: &str) -> Option<Domain> {
        let plain = |c: char| {
            "₀₁₂₃₄₅₆₇₈₉".chars().zip('0'..).find(|(small, _)| *small == c).map_or(c, |(_, digit)| digit)
        };
        let typed: String =
            typed.replace("(R)", "").chars().map(plain).filter(|c| !" _^{}".contains(*c)).collect();
        let (letter, size) = typed.split_at_checked(typed.chars().next()?.len_utf8())?;
        let size = size
            .split_once(['x', '×'])
            .filter(|(rows, columns)| rows == columns)
            .map_or(size, |(rows, _)| rows);
        let size = size.parse::<u8>().ok()?.into();
        match letter {
            "R" | "ℝ" if size > 0 => Some(Domain::Tuples(size)),
            "P" => Some(Domain::Polynomials(size)),
            "M" if size > 0 => Some(Domain::Matrices(size)),
            _ => None,
        }
    }

    /// If the argument is written out.
    fn of(argument: &Argument) -> Option<Domain> {
        let count = argument.letters().len();
        match argument {
            Argument::Whole(_) => None,
            Argument::Tuple(_) => Some(Domain::Tuples(count)),
            Argument::Coefficients(..) => Some(Domain::Polynomials(count - 1)),
            Argument::Entries(_) => Some(Domain::Matrices(count.isqrt())),
        }
    }

    fn dimension(self) -> usize {
        match self {
            Domain::Tuples(count) => count,
            Domain::Polynomials(degree) => degree + 1,
            Domain::Matrices(order) => order * order,
        }
    }
}

fn domain_of(reader: &mut Reader, node: Option<&Node>, rule: &Node, argument: &Argument) -> Option<Domain> {
    let shown = Domain::of(argument);
    let domain = match (node, shown) {
        (Some(node), _) => {
            let typed = reader.text(node, "`domain`")?;
            Domain::read(typed).or_else(|| {
                reader.fail(node, format!("`{}` is not a domain", excerpt(typed)), "write `R3`, `P2` or `M2`")
            })?
        }
        (None, None) => {
            return reader.fail(
                rule,
                "the rule does not show which space it maps",
                "add `domain: P2` or `domain: M2`",
            );
        }
        (None, Some(shown)) => shown,
    };
    if domain.dimension() > MOST_VARIABLES {
        let help =
            format!("choose at most R{MOST_VARIABLES}, P{} or M{LARGEST_MATRICES}", MOST_VARIABLES - 1);
        return reader.fail(
            node.unwrap_or(rule),
            format!("the space has dimension {}, and the limit is {MOST_VARIABLES}", domain.dimension()),
            help,
        );
    }
    if shown.map_or(matches!(domain, Domain::Tuples(2..)), |shown| shown != domain) {
        let help = "`P2` has the polynomials of degree at most 2, and `M2` the 2×2 matrices; an argument that is written out needs no `domain`";
        return reader.fail(rule, "the rule's argument does not belong to the `domain`", help);
    }
    Some(domain)
}

fn read(reader: &mut Reader, &Keyed { key, value, letters, .. }: &Keyed) -> Option<Read> {
    let fields =
        value.filter(|node| node.as_text().is_none()).map(|node| reader.fields(node, &["rule", "domain"]));
    let (rule, domain) = match fields {
        Some(fields) => fields.map(|fields| (fields.get("rule"), fields.get("domain")))?,
        None => (value, None),
    };
    let rule = rule.or_else(|| reader.fail(key, "`map` needs a `rule`", EXAMPLE))?;
    let Some(Rule { name, argument, variable, image }) = Rule::read(reader.text(rule, "`rule`")?) else {
        return reader.fail(rule, "the rule must say what is mapped to what", EXAMPLE);
    };
    let domain = domain_of(reader, domain, rule, &argument)?;
    let arguments = argument.letters();
    let is_free = |letter: &str| {
        letters.spellings.iter().chain(arguments.iter().map(|own| &own.spellings)).all(|own| own[0] != letter)
    };
    let usual = ["x", "t", "X"].into_iter().find(|letter| image.contains(letter) && is_free(letter));
    let shows_variable = variable.is_some();
    let variable = Variable::read(variable.as_deref().or(usual).unwrap_or("x"))
        .filter(|_| matches!(domain, Domain::Polynomials(_)));
    let spellings: Vec<&str> = match domain {
        Domain::Matrices(_) => vec!["I"],
        _ => variable.iter().flat_map(|variable| &variable.spellings).map(String::as_str).collect(),
    };
    let mut formulas = Formulas::new(reader, rule, letters, &spellings, arguments)?;
    let texts = if let Domain::Tuples(_) = domain { tuple(&image) } else { vec![&image[..]] };
    if matches!(domain, Domain::Tuples(count) if count != texts.len()) {
        let message = format!(
            "the rule maps {} coordinates to {}, and so not into the same space",
            arguments.len(),
            texts.len()
        );
        return reader.fail(rule, message, "only a map of a space into itself has eigenvalues");
    }
    let whole = if let Argument::Whole(whole) = &argument { Some(whole) } else { None };
    let function = variable.as_ref().and(whole).map(|_| 1);
    let images: Vec<Placed> =
        texts.iter().map(|text| formulas.read(reader, rule, text, function)).collect::<Option<_>>()?;
    let reserved =
        arguments.iter().chain(&variable).chain([&name]).map(|letter| letter.letter.latex.clone()).collect();
    let map = Map {
        domain,
        name: name.symbol(),
        constant: variable.as_ref().map_or("I".to_owned(), Variable::symbol),
        element: whole.map_or(if variable.is_some() { "p" } else { "X" }.to_owned(), Variable::symbol),
        argument,
        shows_variable: shows_variable && variable.is_some(),
        letters: QuestionLetters { reserved, ..QuestionLetters::default() },
        image: Formula::empty(),
    };
    formulas.finish(reader, key, move |values| {
        let (coordinates, image) =
            map.applied(&images, values).map_err(|error| error.at(&images[0].place))?;
        let n = domain.dimension();
        Ok((
            Matrix::from_fn(n, n, |i, j| coordinates[i].coefficient(&Shape::of_symbol(j + 1))),
            Map { image, ..map.clone() },
        ))
    })
}

fn not_linear() -> Option<(String, String)> {
    fault("is not linear", "each term of a linear map has the argument, or one coordinate of it, just once")
}

impl Map {
    /// The coordinates of the image of a general element, whose own are the symbols from 1 on; and the rule as it is printed.
    fn applied(&self, images: &[Placed], values: &[Scalar]) -> Result<(Vec<Expansion>, Formula), Diagnostic> {
        let (n, rule) = (self.domain.dimension(), &images[0].terms);
        let is_wrong = |shape: &Shape| lone_symbol(shape).map_or_else(not_linear, |_| None);
        let symbol = |j: usize| Expansion::of(Shape::of_symbol(j + 1), Scalar::ONE);
        let names = Vec::from_iter(
            [self.constant.clone()].into_iter().chain(self.argument.letters().iter().map(Variable::symbol)),
        );
        let meanings = |constant: Meaning, whole: Meaning| match self.argument {
            Argument::Whole(_) => vec![constant, whole],
            _ => [constant].into_iter().chain((1..=n).map(Meaning::symbol)).collect(),
        };
        match self.domain {
            Domain::Tuples(_) => {
                let mut expander = expander(n, values);
                let coordinates: Vec<Expansion> = images
                    .iter()
                    .map(|image| image.terms.expanded(&mut expander, is_wrong))
                    .collect::<Result<_, _>>()?;
                let term = |(shape, coefficient): &(Shape, Scalar)| {
                    (coefficient.into(), Formula::new(names[shape.powers[0].0].clone()))
                };
                let each =
                    coordinates.iter().map(|sum| Formula::empty().combination(sum.terms().iter().map(term)));
                Ok((coordinates.clone(), Formula::empty().tuple_of(each)))
            }
            Domain::Polynomials(degree) => {
                let general = (0..n).map(|j| (Shape::of_symbol(j + 1).with_degree(j as i64), Scalar::ONE));
                let mut expander =
                    Expander::new(meanings(Meaning::symbol(0), Meaning::Sum(general.collect())), values);
                let image = rule.expanded(&mut expander, |shape| match shape.others() {
                    [(symbol, 1)] if !shape.is_algebraic() || !(0..=degree as i64).contains(&shape.degree()) => fault(
                        &format!("takes the basis polynomial of degree {} out of P{degree}", symbol - 1),
                        "the map must go into the same space: correct the rule, or choose another `domain`",
                    ),
                    [(_, 1)] => None,
                    _ => not_linear(),
                })?;
                let coordinate = |i: usize| {
                    image
                        .terms()
                        .iter()
                        .filter(|(shape, _)| shape.degree() == i as i64)
                        .map(|(shape, own)| (shape.with_degree(0), own.clone()))
                        .collect()
                };
                Ok(((0..n).map(coordinate).collect(), rule.written(&mut expander, &names)))
            }
            Domain::Matrices(order) => {
                let identity = (0..n).map(|j| Scalar::count((j % (order + 1) == 0).into()).into());
                let [identity, general] = [identity.collect(), (0..n).map(symbol).collect()]
                    .map(|entries| Meaning::Matrix(order, entries));
                let mut expander = Expander::new(meanings(identity, general), values);
                match rule.meaning(&mut expander, is_wrong)? {
                    Meaning::Matrix(columns, entries) if columns == order && entries.len() == n => {
                        Ok((entries, rule.written(&mut expander, &names)))
                    }
                    _ => Err(Diagnostic::new(format!("the image is not a matrix of order {order}"))
                        .help("the map must go into the same space")),
                }
            }
        }
    }

    /// Of the basis.
    fn basis_name(&self, j: usize) -> String {
        match self.domain {
            Domain::Tuples(_) => format!("e_{{{}}}", j + 1),
            Domain::Polynomials(_) if j == 0 => "1".to_owned(),
            Domain::Polynomials(_) => power(&self.constant, j).to_string(),
            Domain::Matrices(order) => format!("E_{{{}{}}}", j / order + 1, j % order + 1),
        }
    }

    fn basis(&self) -> String {
        (0..self.domain.dimension()).map(|j| self.basis_name(j)).collect::<Vec<_>>().join(", ")
    }

    fn in_basis(&self, coordinates: &[Shown]) -> Formula {
        let term = |(j, coordinate): (usize, &Shown)| {
            (
                coordinate.clone(),
                if self.basis_name(j) == "1" { Formula::empty() } else { Formula::new(self.basis_name(j)) },
            )
        };
        match self.domain {
            Domain::Tuples(_) => Formula::empty().tuple(coordinates),
            _ => Formula::empty().combination(coordinates.iter().enumerate().map(term)),
        }
    }
}

impl Source for Map {
    fn is_of_first_course(&self) -> bool {
        true
    }

    fn shown(&self, _: &Facts) -> Vec<Formula> {
        let letters = Vec::from_iter(self.argument.letters().iter().map(Variable::symbol));
        let applied = |argument: String| Formula::new(format!("{}({argument})", self.name));
        let left = match &self.argument {
            Argument::Whole(_) if self.shows_variable => {
                applied(format!("{}({})", letters[0], self.constant))
            }
            Argument::Whole(_) | Argument::Tuple(_) => applied(letters.join("⟦,⟧ ")),
            Argument::Coefficients(_, degrees) => {
                let term = |&j: &usize| {
                    if j == 0 { letters[0].clone() } else { format!("{} {}", letters[j], self.basis_name(j)) }
                };
                applied(Vec::from_iter(degrees.iter().map(term)).join(" + "))
            }
            Argument::Entries(_) => {
                let entries = Figure::of_formulas(
                    letters.len().isqrt(),
                    letters.iter().cloned().map(Formula::new).collect(),
                );
                Formula::new(self.name.clone()).group(Formula::empty().matrix(entries))
            }
        };
        vec![left.equals().then(self.image.clone()).unrounded()]
    }

    fn introduction(&self, _: &Facts) -> Option<Message> {
        let (map, basis) = (self.name.clone(), self.basis());
        Some(match self.domain {
            Domain::Tuples(count) => {
                message!("ask-map-of-tuples", map, space = format!(r"\mathbb{{R}}^{{{count}}}"))
            }
            Domain::Polynomials(degree) => message!("ask-map-of-polynomials", map, degree, basis),
            Domain::Matrices(order) => message!("ask-map-of-matrices", map, order, basis),
        })
    }

    fn set_up(&self, facts: &Facts, work: &mut Recorder) {
        let image = |j: usize| {
            let coordinates: Vec<Shown> = facts.matrix.column(j).iter().map(Shown::from).collect();
            Formula::defining(format!("{}({})", self.name, self.basis_name(j)))
                .then(self.in_basis(&coordinates))
        };
        work.heading_message(message!("matrix-of-map"));
        work.say_message(message!("images-of-basis", basis = self.basis()));
        work.show((0..self.domain.dimension()).map(image));
        work.say_message(message!("images-into-columns"));
        work.show([Formula::defining("⟦A⟧").matrix(&facts.matrix)]);
    }

    fn letters(&self) -> QuestionLetters {
        self.letters.clone()
    }

    fn setting(&self) -> Setting<'_> {
        let elements = match self.domain {
            Domain::Tuples(_) => Elements::Tuples,
            Domain::Polynomials(_) => Elements::Polynomials { variable: &self.constant },
            Domain::Matrices(_) => Elements::Matrices,
        };
        Setting::Map { name: &self.name, elements }
    }

    fn element(&self, subscript: &str, coordinates: &[Shown]) -> Option<Formula> {
        let name = Formula::defining(format!("{{{}}}_{{{subscript}}}", self.element));
        match self.domain {
            Domain::Tuples(_) => None,
            Domain::Polynomials(_) => Some(name.then(self.in_basis(coordinates))),
            Domain::Matrices(order) => Some(name.matrix(Figure::of_numbers(order, coordinates.to_vec()))),
        }
    }

    fn identity(&self) -> String {
        let kind = match self.domain {
            Domain::Tuples(_) => 'R',
            Domain::Polynomials(_) => 'P',
            Domain::Matrices(_) => 'M',
        };
        format!("{} {kind}", KIND.key)
    }
}

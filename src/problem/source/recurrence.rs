//! `recurrence`: a linear recurrence, whose matrix has the coefficients in its first row.

use super::formulas::{Formulas, Placed, Variable, expander, fault};
use super::{Keyed, MatrixSource, Read, SourceKind};
use crate::algebra::{Matrix, Scalar};
use crate::expression::{Expansion, Shape};
use crate::language::{QuestionLetters, message};
use crate::method::{LARGEST_ORDER, OptionValue, canonical_name};
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::Node;
use crate::record::{Figure, Formula, Recorder};
use crate::result::POWERS;
use crate::working::dynamics::forcing;
use crate::working::{Facts, Sequence, Setting, Source};

pub(super) const KIND: SourceKind =
    SourceKind { key: "recurrence", default_find: Some(&[POWERS]), takes_letters: true, read };
const LATEST_START: i64 = 100;

#[derive(Debug)]
struct Recurrence {
    sequence: Sequence,
    letters: QuestionLetters,
    /// Its first terms, the last one first. Empty if it has none, or they are drawn.
    start: Vec<Scalar>,
    is_start_drawn: bool,
}

/// `None` for the usual one.
fn letter(reader: &mut Reader, fields: &Fields, key: &str, usual: &str) -> Option<Option<String>> {
    let Some(node) = fields.get(key) else { return Some(None) };
    let letter = Variable::read(reader.text(node, "a letter")?)
        .map(|variable| variable.letter.latex)
        .filter(|latex| !latex.contains('_'));
    let letter = letter.or_else(|| {
        reader.fail(node, format!("`{key}` must be one Latin or Greek letter"), "choose one, but not i or λ")
    })?;
    Some(Some(letter).filter(|letter| letter != usual))
}

fn numbers(reader: &mut Reader, formulas: &mut Formulas, node: &Node) -> Option<Vec<Placed>> {
    let number = |item: &Node| {
        let text = reader.text(item, "each number")?;
        formulas.typed.note(text);
        formulas.read(reader, item, text, None)
    };
    node.items().iter().map(number).collect()
}

fn read(reader: &mut Reader, &Keyed { key, value, letters, .. }: &Keyed) -> Option<Read> {
    let fields = value.map_or(Some(None), |node| {
        reader.fields(node, &["coefficients", "initial", "from", "letter", "index", "forcing"]).map(Some)
    })?;
    let Some((row, fields)) = fields.and_then(|fields| Some((fields.get("coefficients")?, fields))) else {
        let help =
            "for a(k+2) = 5a(k+1) − 6a(k), write `recurrence: {coefficients: [5, -6], initial: [0, 1]}`";
        return reader.fail(key, "`recurrence` needs `coefficients`", help);
    };
    let (sequence, index) = (letter(reader, &fields, "letter", "a")?, letter(reader, &fields, "index", "k")?);
    if sequence.as_deref().unwrap_or("a") == index.as_deref().unwrap_or("k") {
        return reader.fail(
            key,
            "the sequence and its index have the same letter",
            "change `letter` or `index`",
        );
    }
    let from =
        fields.get("from").map_or(Some(0), |node| reader.whole_number(node, "`from`", 0..=LATEST_START))?
            as usize;
    let variable: Vec<&str> =
        fields.get("forcing").map(|_| index.as_deref().unwrap_or("k")).into_iter().collect();
    let mut formulas = Formulas::new(reader, key, letters, &variable, &[])?;
    let coefficients = numbers(reader, &mut formulas, row)?;
    let n = coefficients.len();
    if !(1..=LARGEST_ORDER).contains(&n) {
        return reader.fail(
            row,
            format!("`coefficients` must list from 1 to {LARGEST_ORDER} numbers"),
            "give one for each earlier term, the latest first",
        );
    }
    let is_start_drawn =
        fields.get("initial").and_then(Node::as_text).is_some_and(|text| canonical_name(text) == "random");
    let initial = fields.get("initial").filter(|_| !is_start_drawn);
    let start = initial.map_or(Some(Vec::new()), |node| numbers(reader, &mut formulas, node))?;
    if let Some(node) = initial.filter(|_| start.len() != n) {
        return reader.fail(
            node,
            "`initial` and `coefficients` differ in length",
            format!("give the first terms from a({from}) on, one for each coefficient"),
        );
    }
    let forcing = fields.get("forcing").map_or(Some(None), |node| {
        let text = reader.text(node, "`forcing`")?;
        formulas.read(reader, node, text, None).map(Some)
    })?;
    formulas.refuse_parameters(reader, key)?;

    let is_plain = from == 0 && forcing.is_none();
    let letters = QuestionLetters { sequence, index, ..QuestionLetters::default() };
    let mut read = formulas.finish(reader, key, move |values| {
        let mut expander = expander(0, values);
        let row =
            coefficients.iter().map(|own| own.rational(&mut expander)).collect::<Result<Vec<_>, _>>()?;
        let start = start.iter().rev().map(|own| own.rational(&mut expander)).collect::<Result<_, _>>()?;
        let forcing = forcing.as_ref().map_or(Ok(Expansion::default()), |Placed { terms, place }| {
            let sum = terms
                .expanded(&mut expander, is_wrong)
                .and_then(|sum| forcing::admit_coefficients(&sum).map(|()| sum));
            sum.map_err(|error| error.at(place))
        })?;
        let entry =
            |i: usize, j: usize| if i == 0 { row[j].clone() } else { Scalar::count((i == j + 1).into()) };
        Ok((
            Matrix::from_fn(n, n, entry),
            Recurrence {
                sequence: Sequence { from, forcing },
                letters: letters.clone(),
                start,
                is_start_drawn,
            },
        ))
    })?;
    read.start =
        if is_start_drawn { Some(OptionValue::Random) } else { initial.map(|_| OptionValue::OfSource) };
    // Lock files know such a one by its matrix and the `initial` of its result.
    if let (MatrixSource::Matrix(instance), true) = (&mut read.numbers, is_plain) {
        instance.source = None;
        read.start = read.source.initial().map(|start| OptionValue::Vector(start.to_vec())).or(read.start);
    }
    Some(read)
}

fn is_wrong(shape: &Shape) -> Option<(String, String)> {
    let is_exact = shape.rate.is_zero() && shape.frequency.is_zero() && shape.base.is_rational();
    match is_exact && (0..=forcing::HIGHEST_DEGREE).contains(&shape.degree()) {
        true => None,
        false => fault(
            "cannot be a forcing term",
            &format!(
                "write a sum of terms such as `2`, `k^2` or `k 3^k`, of degree {} at most",
                forcing::HIGHEST_DEGREE
            ),
        ),
    }
}

fn term(offset: usize) -> Formula {
    Formula::new(if offset == 0 { "a_{⟦k⟧}".to_owned() } else { format!("a_{{⟦k⟧+{offset}}}") })
}

impl Recurrence {
    fn start<'a>(&'a self, facts: &'a Facts) -> &'a [Scalar] {
        if self.is_start_drawn { &facts.posed.drawn_start } else { &self.start }
    }
}

impl Source for Recurrence {
    fn shown(&self, facts: &Facts) -> Vec<Formula> {
        let (n, Sequence { from, forcing }) = (facts.matrix.rows(), &self.sequence);
        let sum = (0..n)
            .map(|j| ((&facts.matrix[(0, j)]).into(), term(n - 1 - j)))
            .chain(forcing::terms_in_steps(forcing));
        let first = (*from..).zip(self.start(facts).iter().rev());
        let first = first.map(|(k, value)| Formula::defining(format!("a_{{{k}}}")).value(value));
        [term(n).equals().combination(sum)].into_iter().chain(first).map(Formula::unrounded).collect()
    }

    fn set_up(&self, facts: &Facts, work: &mut Recorder) {
        let (n, start, Sequence { from, forcing }) = (facts.matrix.rows(), self.start(facts), &self.sequence);
        let state = |offset: usize| Figure::of_formulas(1, (0..n).rev().map(|j| term(j + offset)).collect());
        work.heading_message(message!("recurrence"));
        if !forcing.is_zero() {
            work.say_message(message!("recurrence-without-forcing"));
        }
        work.say_message(message!("recurrence-as-matrix", count = n));
        work.show([Formula::defining("x_{⟦k⟧+1}")
            .matrix(state(1))
            .equals()
            .matrix(&facts.matrix)
            .matrix(state(0))
            .equals()
            .symbol("⟦A⟧ x_{⟦k⟧}")]);
        let first = (!start.is_empty() && *from == 0 && forcing.is_zero())
            .then(|| Formula::defining("x_0").matrix(Figure::column(start)));
        work.show([Formula::defining("⟦A⟧").matrix(&facts.matrix)].into_iter().chain(first));
    }

    fn letters(&self) -> QuestionLetters {
        self.letters.clone()
    }

    fn setting(&self) -> Setting<'_> {
        Setting::Sequence(&self.sequence)
    }

    fn initial(&self) -> Option<&[Scalar]> {
        Some(&self.start[..]).filter(|start| !start.is_empty())
    }

    fn identity(&self) -> String {
        format!("{} {} {} {:?}", KIND.key, self.sequence.from, self.sequence.forcing.identity(), self.start)
    }

    fn kind(&self) -> String {
        KIND.key.to_owned()
    }
}

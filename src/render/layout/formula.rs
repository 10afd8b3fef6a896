//! From a recorded formula to its parts, with their signs and brackets.

use super::math::{self, Cell, Grid, GridEntries, Math};
use super::numbers::{Signed, Writer};
use super::{Arena, Parts, Setting};
use crate::algebra::NumberStyle;
use crate::algebra::{General, Polynomial, Rational, Shown};
use crate::record::{Cells, Fence, Figure, Formula, Function, Operator, Term, latex};

/// A bracket whose contents are wider than this, in ems, may be broken inside.
const WIDEST_UNBROKEN: f32 = 16.0;

pub(super) struct Builder<'a> {
    setting: Setting<'a>,
    parts: Parts<'a>,
    writer: Writer<'a>,
}

impl<'a> Builder<'a> {
    pub(super) fn new(setting: Setting<'a>) -> Builder<'a> {
        Builder { setting, parts: Parts::new_in(setting.arena), writer: Writer::new(setting) }
    }

    /// `=` becomes `≈` where the side before or after it is rounded.
    pub(super) fn equation(&mut self, formula: &'a Formula) -> &'a [Math<'a>] {
        self.apart(2 * formula.0.len() + 4, |builder| builder.sides(formula))
    }

    fn sides(&mut self, formula: &'a Formula) {
        let mut previous_rounded = false;
        for (position, side) in
            formula.0.split(|term| matches!(term, Term::Operator(Operator::Equals))).enumerate()
        {
            let relation = self.parts.len();
            if position > 0 {
                self.parts.push(Math::Operator('='));
            }
            self.writer.rounded = false;
            side.iter().for_each(|term| self.term(term));
            if position > 0 && (previous_rounded || self.writer.rounded) {
                self.parts[relation] = Math::Operator('≈');
            } else if self.writer.rounded
                && side.len() == formula.0.len()
                && !side.iter().any(|term| matches!(term, Term::Operations(..) | Term::Tabulated))
            {
                // There is no `=` to carry the mark. A row reduction says in words that it is rounded.
                self.parts.insert(0, Math::Latex(r"\approx"));
            }
            previous_rounded = self.writer.rounded;
        }
    }

    pub(super) fn nested(&mut self, formula: &'a Formula) -> &'a [Math<'a>] {
        self.apart(2 * formula.0.len(), |builder| formula.0.iter().for_each(|term| builder.term(term)))
    }

    /// What `write` adds to an empty formula, which has room for so many parts.
    fn apart(&mut self, room: usize, write: impl FnOnce(&mut Self)) -> &'a [Math<'a>] {
        let outer = std::mem::replace(&mut self.parts, Parts::with_capacity_in(room, self.setting.arena));
        write(self);
        std::mem::replace(&mut self.parts, outer).into_bump_slice()
    }

    fn row(&mut self, formula: &'a Formula) -> Math<'a> {
        Math::Row(self.nested(formula))
    }

    fn at_start(&self) -> bool {
        matches!(
            self.parts.last(),
            None | Some(
                Math::Operator('=' | '≈' | '→' | '←' | '≠' | '≤' | '<' | '>')
                    | Math::Over(..)
                    | Math::Bracket('(')
            )
        )
    }

    fn sign(&mut self, negative: bool) {
        match (self.at_start(), negative) {
            (true, false) => {}
            (true, true) => self.parts.push(Math::Negation),
            (false, _) => self.parts.push(Math::Operator(if negative { '−' } else { '+' })),
        }
    }

    /// The commonest terms are pushed as they are made. Passed on from a `match`, each would wait for its own stores.
    fn term(&mut self, term: &'a Term) {
        match term {
            Term::Symbol(latex) if latex.is_empty() => {}
            Term::Symbol(latex) => {
                let symbol = self.setting.looked_up(latex);
                self.parts.push(Math::Symbol(symbol))
            }
            Term::Operator(Operator::Plus) => self.sign(false),
            Term::Operator(Operator::Minus) => self.sign(true),
            Term::Value(number) if let Some(digits) = self.writer.plain(number) => {
                self.parts.push(Math::Digits(digits))
            }
            Term::Addend(number) => self.signed_multiple(number, &[]),
            Term::Polynomial(polynomial, variable) => self.polynomial(polynomial, variable),
            Term::Group(inner, power) => self.group(inner, *power),
            // Between bars, one entry would read as an absolute value.
            Term::Figure(figure) if figure.fence == Fence::Bars && figure.columns == 1 => {
                let grid = Grid { fence: self.brackets(), ..*self.grid(figure) };
                self.parts.extend([Math::Latex(r"\det"), Math::Grid(self.setting.arena.alloc(grid))]);
            }
            Term::Figure(figure) => {
                let grid = self.exactly(figure.exact, |builder| builder.grid(figure));
                self.parts.push(Math::Grid(grid))
            }
            _ => self.rarer_term(term),
        }
    }

    #[inline(never)]
    fn rarer_term(&mut self, term: &'a Term) {
        let part = match term {
            Term::Symbol(_)
            | Term::Operator(Operator::Plus | Operator::Minus)
            | Term::Addend(_)
            | Term::Polynomial(..)
            | Term::Group(..)
            | Term::Figure(_) => return self.term(term),
            Term::Tabulated => return,
            Term::Decimals => {
                return self.writer.style =
                    NumberStyle { decimals: true, keeps_short_fractions: false, ..self.writer.style };
            }
            Term::Operator(Operator::Equals) => Math::Operator('='),
            Term::Operator(Operator::PlusOrMinus) if self.at_start() => Math::Latex(r"{\pm}"),
            Term::Operator(Operator::PlusOrMinus) => Math::Operator('±'),
            Term::Operator(Operator::Times) => Math::Operator('·'),
            Term::Operator(Operator::Differs) => Math::Operator('≠'),
            Term::Operator(Operator::AtMost) => Math::Operator('≤'),
            Term::Operator(Operator::Less) => Math::Operator('<'),
            Term::Operator(Operator::Greater) => Math::Operator('>'),
            Term::Operator(Operator::Becomes) => Math::Operator(self.setting.voice.notation.row_arrow),
            Term::Operations(lines, sign) => Math::Over(
                self.exactly(true, |builder| {
                    &*builder.setting.arena.alloc_slice_fill_iter(lines.iter().map(|line| builder.row(line)))
                }),
                if *sign == Operator::Equals { '=' } else { '→' },
            ),
            Term::Value(Shown::General(value)) if self.at_start() && self.spread(value) => return,
            Term::Value(number) => self.writer.number(number),
            Term::Exact(number) => self.exactly(true, |builder| builder.writer.number(number)),
            Term::Multiplicand(number) => self.writer.signed(number).factor(self.setting.arena),
            Term::Words(words) => {
                Math::Latex(self.setting.arena.alloc_str(&as_text(&self.setting.voice.worded(words))))
            }
            Term::Combination(terms) if self.at_start() => return self.combination(terms),
            Term::Combination(terms) => return self.factor_of(terms),
            Term::Fraction(parts) => {
                Math::Fraction(self.setting.arena.alloc(parts.each_ref().map(|part| self.row(part))))
            }
            Term::Radical(index, value) => {
                Math::Latex(self.setting.arena.alloc_str(&format!(r"\sqrt[{index}]{{{}}}", latex(value))))
            }
            Term::Unrounded(inner) => {
                return self.exactly(true, |builder| inner.0.iter().for_each(|term| builder.term(term)));
            }
            Term::Restated(inner, _) => return inner.0.iter().for_each(|term| self.term(term)),
            Term::Apart(inner) => {
                let parts = self.nested(inner);
                return self.parts.extend_from_slice_copy(parts);
            }
            Term::Named(symbol, _) => self.setting.symbol(symbol),
            Term::Raised(base, exponent) => {
                let base = match self.writer.number(base) {
                    Math::Digits(digits) if digits.is_natural() => Math::Digits(digits),
                    letter @ Math::Latex(_) => letter,
                    base => base.bracketed(self.setting.arena),
                };
                Math::Raised(self.setting.arena.alloc([base, self.row(exponent)]))
            }
            Term::Call(Function::Exp, exponent) => {
                Math::Raised(self.setting.arena.alloc([Math::Latex("e"), self.row(exponent)]))
            }
            Term::Call(function, argument) => return self.call(*function, argument),
            Term::SquareRoot(inner) => Math::Root(self.setting.arena.alloc(self.row(inner))),
        };
        self.parts.push(part);
    }

    fn exactly<T>(&mut self, exact: bool, write: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.writer.exact, exact);
        let result = write(self);
        self.writer.exact = before;
        result
    }

    /// Writes a sum without a denominator term by term, so that a long one can be broken. Returns whether it is one.
    fn spread(&mut self, value: &General) -> bool {
        let is_whole = !self.writer.style.decimals && Rational::content_of([&value.base]).is_integer();
        let is_polynomial = (value.has_parameters() || is_whole)
            && value.coefficient.is_zero()
            && value.base.divisor().is_one();
        let terms = if is_polynomial { self.writer.terms(&value.base) } else { Vec::new() };
        for term in terms {
            self.sign(term.negative);
            self.parts.push(term.size);
        }
        is_polynomial
    }

    /// − (k + 1)λ, and not + (−k − 1)λ.
    fn signed_multiple(&mut self, value: &Shown, rest: &[Math<'a>]) {
        if let Some(digits) = self.writer.plain(value) {
            self.sign(digits.is_negative);
            return self.times(
                digits.with_sign(false).is_one(),
                |_| Math::Digits(digits.with_sign(false)),
                rest,
            );
        }
        let coefficient = match value {
            Shown::General(general) if rest.is_empty() && self.spread(general) => return,
            Shown::General(_) if value.is_negated_sum() => {
                let size = self.writer.signed(&value.negated());
                Signed { negative: !size.negative, ..size }
            }
            _ => self.writer.signed(value),
        };
        self.sign(coefficient.negative);
        self.times(
            coefficient.is_unit(),
            |arena| Signed { negative: false, ..coefficient }.factor(arena),
            rest,
        );
    }

    /// One term of a sum, after its sign.
    #[inline(always)]
    fn times(&mut self, is_unit: bool, coefficient: impl FnOnce(&'a Arena) -> Math<'a>, rest: &[Math<'a>]) {
        if rest.is_empty() || !is_unit {
            self.parts.push(coefficient(self.setting.arena));
            if rest.first().is_some_and(Math::starts_with_digit) {
                self.parts.push(Math::Operator('·'));
            }
        }
        rest.iter().for_each(|part| self.parts.push(*part));
    }

    fn combination(&mut self, terms: &'a [(Shown, Formula)]) {
        for (coefficient, formula) in terms.iter().filter(|(coefficient, _)| !coefficient.is_zero()) {
            let rest = self.nested(formula);
            self.signed_multiple(coefficient, rest);
        }
        if terms.iter().all(|(coefficient, _)| coefficient.is_zero()) {
            self.parts.push(Math::whole(0));
        }
    }

    /// A combination that follows something is a factor, and needs brackets if it has a sign in it.
    fn factor_of(&mut self, terms: &'a [(Shown, Formula)]) {
        let inner = self.apart(3 * terms.len(), |builder| builder.combination(terms));
        if inner.iter().any(|part| matches!(part, Math::Negation | Math::Operator('+' | '−'))) {
            return self.parts.push(Math::Row(inner).bracketed(self.setting.arena));
        }
        let needs_dot = inner[0].starts_with_digit() && !matches!(self.parts.last(), Some(Math::Operator(_)));
        self.parts.extend(needs_dot.then_some(Math::Operator('·')));
        self.parts.extend_from_slice_copy(inner);
    }

    fn polynomial(&mut self, polynomial: &Polynomial, variable: &'a str) {
        if let Some(constant) =
            polynomial.as_constant().filter(|constant| !constant.is_rational() && self.at_start())
        {
            let constant = self.writer.number(&constant.into());
            return self.parts.push(constant);
        }
        let (variable, coefficients) = (self.setting.symbol(variable), polynomial.lowest_first());
        let terms = self.apart(3 * coefficients.len(), |builder| {
            for (power, coefficient) in coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
                let rest = (power > 0).then(|| variable.raised(power, builder.setting.arena));
                builder.signed_multiple(&coefficient.into(), rest.as_slice());
            }
        });
        let after_operator =
            !self.at_start() && matches!(self.parts.last(), Some(Math::Operator(_) | Math::Negation));
        match terms.first() {
            None => self.parts.push(Math::whole(0)),
            Some(Math::Negation) if after_operator => {
                self.parts.push(Math::Row(terms).bracketed(self.setting.arena))
            }
            Some(_) => self.parts.extend_from_slice_copy(terms),
        }
    }

    fn call(&mut self, function: Function, argument: &'a Formula) {
        let argument = self.nested(argument);
        let is_simple = matches!(argument, [Math::Latex(_) | Math::Symbol(_) | Math::Digits(_)]);
        let argument =
            if is_simple { Math::Row(argument) } else { Math::Row(argument).bracketed(self.setting.arena) };
        if function == Function::Sin && self.setting.voice.notation.renames_sine() {
            let name = self.setting.symbol(r"\sin");
            return self.parts.push(Math::Row(self.setting.arena.alloc([name, argument])));
        }
        self.parts.push(Math::Call(function, self.setting.arena.alloc(argument)));
    }

    fn group(&mut self, inner: &'a Formula, power: usize) {
        let inner = self.nested(inner);
        if inner.iter().map(Math::width).sum::<f32>() <= WIDEST_UNBROKEN {
            return self
                .parts
                .push(Math::Row(inner).bracketed(self.setting.arena).raised(power, self.setting.arena));
        }
        self.parts.push(Math::Bracket('('));
        self.parts.extend_from_slice_copy(inner);
        self.parts.push(Math::Bracket(')').raised(power, self.setting.arena));
    }

    fn brackets(&self) -> Fence {
        if self.setting.voice.notation.round_brackets { Fence::Round } else { Fence::Brackets }
    }

    fn cells<T>(
        &mut self,
        values: &'a [T],
        columns: usize,
        put: impl Fn(&mut Self, &mut Math<'a>, &'a T),
    ) -> GridEntries<'a> {
        let cells = self.setting.arena.alloc_slice_fill_with(values.len(), |_| Cell::blank());
        cells.iter_mut().zip(values).for_each(|(cell, value)| put(self, &mut cell.math, value));
        if self.writer.may_have_points() {
            math::align_points(cells, columns);
        }
        GridEntries::Cells(cells)
    }

    fn grid(&mut self, figure: &'a Figure) -> &'a Grid<'a> {
        let arena = self.setting.arena;
        let entries = match &figure.cells {
            Cells::Integers(words) if !self.writer.style.decimals => GridEntries::Integers(words),
            Cells::Integers(words) => self.cells(words, figure.columns, |builder, place, &word| {
                builder.writer.put(place, &Shown::Rational(word.into()))
            }),
            Cells::Numbers(numbers) => self
                .cells(numbers, figure.columns, |builder, place, number| builder.writer.put(place, number)),
            Cells::Formulas(formulas) => {
                self.cells(formulas, figure.columns, |builder, place, formula| *place = builder.row(formula))
            }
        };
        let check_column = match &figure.check_column[..] {
            [] => GridEntries::Cells(&[]),
            sums if !self.writer.style.decimals && sums.iter().all(|sum| sum.to_i64().is_some()) => {
                GridEntries::Integers(
                    arena.alloc_slice_fill_iter(sums.iter().map(|sum| sum.to_i64().unwrap_or(0))),
                )
            }
            sums => self.cells(sums, 1, |builder, place, sum| builder.writer.put(place, &sum.into())),
        };
        let is_tall = |entries: GridEntries| entries.compounds().any(|math| math.height() > 1.0);
        arena.alloc_with(|| Grid {
            columns: figure.columns,
            tall: is_tall(entries) || is_tall(check_column),
            wide: figure.columns > 1 && entries.compounds().any(Math::has_two_terms),
            entries,
            check_column,
            fence: if figure.fence == Fence::Brackets { self.brackets() } else { figure.fence },
            pivot: figure.pivot.map(|(row, column)| row * figure.columns + column),
            row_rules: &figure.row_rules,
            column_rules: &figure.column_rules,
            centred: matches!(figure.cells, Cells::Formulas(_)),
        })
    }
}

/// Plain words, to stand in a formula.
pub(in crate::render) fn as_text(words: &str) -> String {
    let escaped = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        other => other.to_string(),
    };
    format!(r"\text{{{}}}", words.chars().map(escaped).collect::<String>())
}

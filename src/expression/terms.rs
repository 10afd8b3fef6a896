//! A typed formula, kept term by term so that an error can name the one at fault.

use super::parse::{Grammar, parse_as};
use super::{Expander, Expansion, Expression, Meaning, Refusal, Shape, limits, plain_characters};
use crate::diagnostic::{Diagnostic, excerpt};

#[derive(Clone, Debug)]
pub(crate) struct Terms {
    all: Vec<(String, Expression)>,
    /// Whether some number was typed with a point, and whether anything is divided.
    pub(crate) has_decimals: bool,
    pub(crate) has_fractions: bool,
}

/// Each piece starts at a character outside all brackets that `is_cut` picks, given the text before it.
pub(crate) fn split_outside_brackets(text: &str, is_cut: impl Fn(&str, char) -> bool) -> Vec<&str> {
    let (mut depth, mut starts) = (0, vec![0]);
    for (at, character) in text.char_indices() {
        starts.extend((depth == 0 && is_cut(&text[..at], character)).then_some(at));
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
    }
    starts.push(text.len());
    starts.windows(2).map(|ends| &text[ends[0]..ends[1]]).collect()
}

fn starts_term(before: &str, character: char) -> bool {
    let is_in_number =
        before.strip_suffix(['e', 'E']).is_some_and(|digits| digits.ends_with(|c: char| c.is_ascii_digit()));
    "+-".contains(character)
        && !is_in_number
        && before.trim_end().ends_with(|last: char| !"^*/+-·".contains(last))
}

/// `x²` and `eᵗ` as they are typed on a keyboard.
pub(crate) fn with_plain_signs(text: &str) -> String {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏᵗ";
    let lowered = |sign: char| {
        RAISED.chars().zip("0123456789-+nkt".chars()).find(|(own, _)| *own == sign).map(|(_, plain)| plain)
    };
    let signs: Vec<char> =
        plain_characters(text).replace(['′', '’'], "'").replace('″', "''").replace('$', "").chars().collect();
    let run = |run: &[char]| match run.iter().map(|sign| lowered(*sign)).collect::<Option<String>>() {
        Some(exponent) => format!("^({exponent})"),
        None => run.iter().collect(),
    };
    signs
        .chunk_by(|a, b| lowered(*a).is_some() == lowered(*b).is_some())
        .map(run)
        .collect::<String>()
        .replace(r"\mathrm{e}", "e")
}

impl Terms {
    /// `letters` has the ways to type each, the formula's own first. The one at `function` takes an argument.
    pub(crate) fn read(
        text: &str,
        letters: &[Vec<String>],
        function: Option<usize>,
    ) -> Result<Terms, Diagnostic> {
        if text.len() > limits::FORMULA_BYTES {
            return Err(Refusal::new(
                format!("is longer than the limit of {} bytes", limits::FORMULA_BYTES),
                "shorten it",
            )
            .about(text));
        }
        if text.trim().is_empty() {
            return Err(Diagnostic::new("a formula is missing").help("write it, or write `0`"));
        }
        let (plain, mut has_decimals) = (with_plain_signs(text), false);
        let term = |term: &str| {
            let parsed = parse_as(Grammar::Formula { function }, term, letters, &mut |number| {
                has_decimals |= number.decimal
            });
            let typed = term.trim_start_matches([' ', '+', '-']).trim_end();
            parsed
                .map(|expression| (typed.to_owned(), expression))
                .map_err(|why| why.about(if typed.is_empty() { text } else { typed }))
        };
        let all =
            split_outside_brackets(&plain, starts_term).into_iter().map(term).collect::<Result<_, _>>()?;
        Ok(Terms {
            all,
            has_decimals,
            has_fractions: ["/", "frac", "qrt", "√"].iter().any(|sign| plain.contains(sign)),
        })
    }

    pub(crate) fn expressions(&self) -> impl Iterator<Item = &Expression> {
        self.all.iter().map(|(_, expression)| expression)
    }

    pub(crate) fn has_letter(&self, position: usize) -> bool {
        self.expressions().any(|expression| expression.has_letter(position))
    }

    /// `fault` says what is wrong with a shape that may not be left in the sum, and what to do.
    pub(crate) fn meaning(
        &self,
        expander: &mut Expander,
        fault: impl Fn(&Shape) -> Option<(String, String)>,
    ) -> Result<Meaning, Diagnostic> {
        let (mut each, mut sum) = (Vec::new(), None::<Meaning>);
        for (typed, expression) in &self.all {
            let term = expander.meaning(expression).map_err(|why| why.about(typed))?;
            sum = Some(sum.map_or(Ok(term.clone()), |sum| sum.plus(&term)).map_err(|why| why.about(typed))?);
            each.push((typed, term));
        }
        let sum = sum.unwrap_or(Meaning::Sum(Expansion::default()));
        for (place, entry) in sum.entries().iter().enumerate() {
            if let Some((shape, (cause, help))) =
                entry.terms().iter().find_map(|(shape, _)| Some((shape, fault(shape)?)))
            {
                let culprit =
                    each.iter().find(|(_, term)| !term.entries()[place].coefficient(shape).is_zero());
                return Err(Diagnostic::new(format!(
                    "the term `{}` {cause}",
                    excerpt(culprit.map_or("", |(typed, _)| typed))
                ))
                .help(help));
            }
        }
        Ok(sum)
    }

    /// The same for what is no matrix.
    pub(crate) fn expanded(
        &self,
        expander: &mut Expander,
        fault: impl Fn(&Shape) -> Option<(String, String)>,
    ) -> Result<Expansion, Diagnostic> {
        match self.meaning(expander, fault)? {
            Meaning::Sum(sum) => Ok(sum),
            Meaning::Matrix(..) => Err(Diagnostic::new(format!("`{}` is a matrix", excerpt(&self.all[0].0)))
                .help("write one formula for each component")),
        }
    }

    /// For one that has none of the formula's own letters.
    pub(crate) fn number(&self, expander: &mut Expander) -> Result<crate::algebra::Scalar, Diagnostic> {
        let fault = |shape: &Shape| {
            (*shape != Shape::ONE).then(|| ("is not a number".to_owned(), "write a number".to_owned()))
        };
        Ok(self.expanded(expander, fault)?.coefficient(&Shape::ONE))
    }
}

#[cfg(test)]
mod tests {
    use crate::expression::{Expander, Expansion, Meaning, Terms};

    fn expanded(text: &str) -> Expansion {
        let terms = Terms::read(text, &[vec!["t".to_owned()]], None).unwrap();
        terms.expanded(&mut Expander::new(vec![Meaning::symbol(0)], &[]), |_| None).unwrap()
    }

    #[test]
    fn known_identities_hold() {
        for (left, right) in [
            ("sin^2 t + cos(t)^2", "1"),
            ("2 sin t cos t", "sin 2t"),
            ("cos t sin 3t", "(sin 4t + sin 2t)/2"),
            ("cos 3t sin t", "(sin 4t - sin 2t)/2"),
            ("sin(-t) e^-t e^{3t}", r"-\exp(2t) \sin t"),
            ("(t e^t cos 2t)'", "(1 + t)e^t cos 2t - 2te^t sin 2t"),
            ("cosh^2 t - sinh(t)^2", "1"),
            (r"\cosh 2t - sh(2t)", "e^(-2t)"),
            ("sinh(-t) + ch 0", "1 + (e^-t - e^t)/2"),
            ("2^(t+1) 3^t / 6^t", "2"),
        ] {
            assert_eq!(expanded(left).identity(), expanded(right).identity(), "{left}");
        }
    }
}

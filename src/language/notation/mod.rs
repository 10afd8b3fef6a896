//! A problem's notation: a letter for each thing, so that no two share one.

mod choices;
mod marks;

pub(crate) use choices::{Choices, QuestionLetters};
pub(super) use marks::restored;
pub(crate) use marks::verbatim;

use super::Letter;
use compact_str::CompactString;

/// No working uses these, but for the first `USED_SPARES` small ones, which then give way in turn.
/// When none is left, a letter takes a tilde.
const SPARE_CAPITALS: [&str; 8] = ["H", "W", "Y", "Z", r"\Theta", r"\Gamma", r"\Omega", r"\Psi"];
const SPARE_SMALL: [&str; 9] = ["w", "z", "h", r"\xi", r"\eta", r"\zeta", r"\psi", r"\omega", r"\tau"];
const USED_SPARES: usize = 2;

/// The letters of the exponent and the time, beside a parameter with this one.
pub(crate) fn variables_beside(parameter: &str) -> [&'static str; 2] {
    [if parameter == "k" { "n" } else { "k" }, if parameter == "t" { "s" } else { "t" }]
}

/// What the language has, unless the course chooses otherwise.
#[derive(Default)]
pub(super) struct Conventions {
    pub(super) decimal_comma: bool,
    pub(super) round_brackets: bool,
    pub(super) identity: Option<Letter>,
}

#[derive(Clone, Debug)]
pub(crate) struct Notation {
    matrix: CompactString,
    basis: CompactString,
    diagonal: CompactString,
    variable: CompactString,
    eigenvalue: CompactString,
    vector: CompactString,
    left_vector: CompactString,
    /// v₂, and not x⁽²⁾.
    has_subscripts: bool,
    parameter: CompactString,
    index: CompactString,
    pub(crate) time: CompactString,
    row: char,
    is_complex: bool,
    /// Each letter of the working's own that gives way, and what stands for it.
    displaced: Vec<(CompactString, CompactString)>,
    /// Each operator that the language names in its own way, in English and in the language.
    operators: Vec<(String, String)>,
    /// In a row operation: R₂ → R₂ − R₁, or L₂ ← L₂ − L₁.
    pub(crate) row_arrow: char,
    pub(crate) subtracts_variable: bool,
    pub(crate) round_brackets: bool,
    pub(crate) decimal_comma: bool,
}

impl Default for Notation {
    fn default() -> Notation {
        Notation::new(&Choices::default(), &Conventions::default())
    }
}

impl Notation {
    /// A letter that is not chosen is the first of its usual ones that is free.
    pub(super) fn new(choices: &Choices, conventions: &Conventions) -> Notation {
        let mut taken: Vec<CompactString> =
            choices.letters().map(|(_, letter)| letter.bare.clone()).collect();
        let mut giving_way: Vec<CompactString> =
            choices.parameters.iter().filter(|latex| !latex.contains('_')).map(Into::into).collect();
        let (question, [index, time]) =
            (&choices.of_question, variables_beside(choices.parameters.first().map_or("", |latex| latex)));
        let (index, time) =
            (question.index.as_deref().unwrap_or(index), question.time.as_deref().unwrap_or(time));
        for letter in
            question.all().chain([index, time]).filter(|letter| !["k", "t", "x", "I"].contains(letter))
        {
            giving_way.extend((!giving_way.iter().any(|own| own == letter)).then(|| letter.into()));
        }
        let is_bold = question.all().any(|letter| letter == "x");
        taken.extend(giving_way.iter().cloned().chain(is_bold.then(|| "x".into())));
        let usual = conventions.identity.clone().filter(|letter| !taken.contains(&letter.bare));
        let identity = choices.identity.clone().or(usual).filter(|letter| letter.latex != "I");
        taken.extend(identity.iter().map(|letter| letter.bare.clone()));
        giving_way.extend(identity.iter().map(|letter| letter.bare.clone()).filter(|bare| bare != "I"));
        let mut letter = |chosen: &Option<Letter>, usual: &[&str]| -> CompactString {
            let free =
                || usual.iter().find(|usual| !taken.iter().any(|taken| taken == *usual)).unwrap_or(&usual[0]);
            let letter = chosen.clone().unwrap_or_else(|| Letter::plain(free()));
            taken.push(letter.bare.clone());
            giving_way.extend(
                (letter.bare != usual[0] || (chosen.is_some() && usual[0] == "x")).then_some(letter.bare),
            );
            letter.latex
        };
        let mut notation = Notation {
            matrix: letter(&choices.matrix, &["A", "M", "B", "C", "T"]),
            basis: letter(&choices.basis, &["P", "S", "T", "Q", "V"]),
            diagonal: letter(&choices.diagonal, &["D", r"\Lambda", r"\Delta", "E", "F"]),
            vector: letter(&choices.vector, &["x", "v", "u", "e", "y"]),
            left_vector: letter(&None, &["y", "u", "e", "d", "o", "r"]),
            variable: choices
                .variable
                .as_ref()
                .map_or(r"\lambda".into(), |chosen| letter(&Some(chosen.clone()), &[r"\lambda"])),
            eigenvalue: r"\lambda".into(),
            has_subscripts: choices.vector.is_some(),
            parameter: choices.parameters.first().map(Into::into).unwrap_or_default(),
            index: index.into(),
            time: time.into(),
            row: 'R',
            row_arrow: '→',
            is_complex: choices.is_complex,
            displaced: Vec::new(),
            operators: Vec::new(),
            subtracts_variable: choices.subtracts_variable.unwrap_or(false),
            round_brackets: choices.round_brackets.unwrap_or(conventions.round_brackets),
            decimal_comma: choices.decimal_comma.unwrap_or(conventions.decimal_comma),
        };
        while let Some(own) = giving_way.get(notation.displaced.len()).cloned() {
            let is_capital = own.contains(|c: char| c.is_ascii_uppercase());
            let spares: &[&str] = if is_capital { &SPARE_CAPITALS } else { &SPARE_SMALL };
            let free = spares.iter().find(|spare| !taken.iter().any(|taken| taken == *spare));
            let spare: CompactString =
                free.map_or_else(|| format!(r"\tilde{{{own}}}").into(), |&spare| spare.into());
            taken.push(spare.clone());
            giving_way.extend(SPARE_SMALL[..USED_SPARES].contains(&&*spare).then(|| spare.clone()));
            notation.displaced.push((own, spare));
        }
        let bold =
            is_bold.then(|| ("x".into(), if time == "x" { r"\mathbf{y}" } else { r"\mathbf{x}" }.into()));
        let renamed = [("a", &question.sequence), ("f", &question.form)]
            .into_iter()
            .filter_map(|(usual, letter)| Some((usual.into(), letter.as_ref()?.into())));
        notation.displaced.splice(..0, renamed.chain(bold));
        let bold_identity =
            question.reserved.iter().any(|letter| letter == "I").then(|| r"\mathbf{I}".into());
        let identity = identity.map(|letter| letter.latex).or(bold_identity);
        notation.displaced.extend(identity.map(|latex| ("I".into(), latex)));
        notation
    }

    /// Each pair is an English name and the language's.
    pub(super) fn with_operators(self, names: [(&str, String); 5]) -> Notation {
        let latex =
            |name: &str| format!(r"\operatorname{{{}}}", name.replace(|c: char| !c.is_alphabetic(), ""));
        let own = names.iter().filter(|(english, own)| english != own && own.contains(char::is_alphabetic));
        Notation {
            operators: own
                .map(|(english, own)| {
                    (if *english == "sin" { r"\sin".to_owned() } else { latex(english) }, latex(own))
                })
                .collect(),
            ..self
        }
    }

    pub(super) fn row_letter(text: &str) -> Option<char> {
        text.parse().ok().filter(char::is_ascii_alphabetic)
    }

    pub(super) fn row_arrow(text: &str) -> Option<char> {
        text.parse().ok().filter(|arrow| matches!(arrow, '→' | '←'))
    }

    /// A catalogue whose texts are no such letter or arrow has been warned of.
    pub(super) fn with_rows(self, letter: &str, arrow: &str) -> Notation {
        Notation {
            row: Notation::row_letter(letter).unwrap_or(self.row),
            row_arrow: Notation::row_arrow(arrow).unwrap_or(self.row_arrow),
            ..self
        }
    }

    pub(super) fn with_eigenvalue(&self, letter: &str) -> Notation {
        Notation { eigenvalue: letter.into(), ..self.clone() }
    }

    pub(super) fn about(&self, letter: &str) -> Notation {
        Notation { matrix: self.write(letter, true), ..self.clone() }
    }

    pub(crate) fn renames_sine(&self) -> bool {
        self.operators.iter().any(|(english, _)| english == r"\sin")
    }

    pub(crate) fn has_parameters(&self) -> bool {
        !self.parameter.is_empty()
    }

    /// Without its arrow or boldness.
    pub(crate) fn matrix_letter(&self) -> &str {
        self.matrix.rsplit('{').next().unwrap_or_default().trim_end_matches('}')
    }

    pub(crate) fn renames_matrix(&self) -> bool {
        self.matrix != "A"
    }
}

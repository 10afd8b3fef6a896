//! The letters and habits that a course chooses. LaTeX in the working has a mark in place of each letter.
//!
//! | Mark | Stands for |
//! | --- | --- |
//! | `⟦A⟧`, `⟦P⟧`, `⟦D⟧` | The matrix, its basis of eigenvectors, and its diagonal form |
//! | `⟦var⟧` | The variable of the polynomial |
//! | `⟦char⟧` | The matrix whose determinant is the polynomial |
//! | `⟦λ⟧`, `⟦λ 2⟧` | An eigenvalue, and the second |
//! | `⟦x⟧`, `⟦x 2⟧`, `⟦x 2,1⟧` | An eigenvector, the second eigenvalue's, and the first of several; likewise `y` on the left |
//! | `⟦x. 2⟧` | The second component of an eigenvector; likewise `y.` |
//! | `⟦R 2⟧` | The second row, in a row operation |
//! | `⟦k⟧`, `⟦t⟧` | An exponent and the time: n and s where a parameter has their letter |
//! | `⟦= y_{1}⟧` | A letter of the question's own, as it stands |
//! | `⟦T⟧` | The sign of the transpose, which among complex entries is the conjugate one |
//! | `⟦par⟧` | The parameter |
//! | `⟦,⟧` | What stands between two numbers |
//!
//! Any other letter is the working's own, and gives way to a spare one if the course has chosen it.
//! The constants e, i and π never do.

use super::Letter;
use compact_str::CompactString;

const OPEN: char = '⟦';
const CLOSE: char = '⟧';
/// What stands for `OPEN` and for a dollar sign in an author's text, which holds no control character.
const LITERALS: [(char, &str); 2] = [(OPEN, "\u{1}"), ('$', "\u{2}")];

/// No working uses these, but for the first `USED_SPARES` small ones, which then give way in turn.
/// When none is left, a letter takes a tilde.
const SPARE_CAPITALS: [&str; 8] = ["H", "W", "Y", "Z", r"\Theta", r"\Gamma", r"\Omega", r"\Psi"];
const SPARE_SMALL: [&str; 9] = ["w", "z", "h", r"\xi", r"\eta", r"\zeta", r"\psi", r"\omega", r"\tau"];
const USED_SPARES: usize = 2;

/// An author's text as a message's argument: nothing in it is a mark or a letter of ours.
pub(crate) fn verbatim(text: &str) -> String {
    if text.is_ascii() && !text.contains('$') {
        return text.to_owned();
    }
    LITERALS.iter().fold(text.to_owned(), |text, (sign, literal)| text.replace(*sign, literal))
}

pub(super) fn restored(text: &str) -> String {
    LITERALS
        .iter()
        .fold(text.to_owned(), |text, (sign, literal)| text.replace(literal, sign.encode_utf8(&mut [0; 4])))
}

/// What a course has said of its notation.
#[derive(Clone, Debug, Default, Hash, PartialEq)]
pub(crate) struct Choices {
    pub(crate) matrix: Option<Letter>,
    pub(crate) basis: Option<Letter>,
    pub(crate) diagonal: Option<Letter>,
    pub(crate) vector: Option<Letter>,
    pub(crate) variable: Option<Letter>,
    pub(crate) identity: Option<Letter>,
    /// A − λI, and not λI − A.
    pub(crate) subtracts_variable: Option<bool>,
    pub(crate) round_brackets: Option<bool>,
    pub(crate) decimal_comma: Option<bool>,
    /// These two follow from the matrix. Each parameter is in LaTeX.
    pub(crate) parameters: Vec<String>,
    pub(crate) is_complex: bool,
    pub(crate) of_question: QuestionLetters,
}

/// The letters that a question brings, as a system does its unknowns. All are in LaTeX.
#[derive(Clone, Debug, Default, Hash, PartialEq)]
pub(crate) struct QuestionLetters {
    /// The working's own give way to these, and a vector x or the identity I is set in bold beside a number of its name.
    pub(crate) reserved: Vec<String>,
    /// In place of k, of t, of the a of a sequence, and of the f of a quadratic form.
    pub(crate) index: Option<String>,
    pub(crate) time: Option<String>,
    pub(crate) sequence: Option<String>,
    pub(crate) form: Option<String>,
}

impl QuestionLetters {
    fn all(&self) -> impl Iterator<Item = &str> {
        // Beside x₁ and x₂, x is their vector.
        let reserved = self.reserved.iter().filter(|letter| !letter.starts_with("x_"));
        reserved
            .chain(&self.index)
            .chain(&self.time)
            .chain(&self.sequence)
            .chain(&self.form)
            .filter_map(|letter| letter.split('_').next())
    }
}

/// The letters of the exponent and the time, beside a parameter with this one.
pub(crate) fn variables_beside(parameter: &str) -> [&'static str; 2] {
    [if parameter == "k" { "n" } else { "k" }, if parameter == "t" { "s" } else { "t" }]
}

impl Choices {
    /// A letter of the course's that the question has for something else falls back to its usual one.
    pub(crate) fn beside(self, of_question: QuestionLetters) -> Choices {
        let free =
            |letter: Option<Letter>| letter.filter(|letter| of_question.all().all(|own| own != letter.bare));
        let [matrix, basis, diagonal, vector, variable] =
            [self.matrix, self.basis, self.diagonal, self.vector, self.variable].map(free);
        Choices { matrix, basis, diagonal, vector, variable, of_question, ..self }
    }

    /// Each letter that is chosen, with its key.
    pub(crate) fn letters(&self) -> impl Iterator<Item = (&'static str, &Letter)> + Clone {
        let all = [
            ("matrix", &self.matrix),
            ("basis", &self.basis),
            ("diagonal", &self.diagonal),
            ("vector", &self.vector),
            ("variable", &self.variable),
            ("identity", &self.identity),
        ];
        all.into_iter().filter_map(|(key, letter)| Some((key, letter.as_ref()?)))
    }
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

    /// The text with each mark written out. What only looks like a mark stays.
    /// Unless it `is_formula`, its formulas stand between dollar signs.
    pub(super) fn write(&self, text: &str, is_formula: bool) -> CompactString {
        let rename =
            |text: CompactString, (english, own): &(String, String)| text.replace(english, own).into();
        self.operators.iter().fold(self.with_letters(text, is_formula), rename)
    }

    fn with_letters(&self, mut text: &str, mut is_formula: bool) -> CompactString {
        if text.is_ascii() && self.displaced.is_empty() {
            return text.into();
        }
        let mut out = CompactString::default();
        while let Some((before, rest)) = text.split_once(OPEN) {
            self.push_own(&mut out, before, &mut is_formula);
            text = rest
                .split_once(CLOSE)
                .and_then(|(mark, after)| self.push_mark(&mut out, mark).map(|()| after))
                .unwrap_or_else(|| {
                    out.push(OPEN);
                    rest
                });
        }
        self.push_own(&mut out, text, &mut is_formula);
        out
    }

    fn push_own(&self, out: &mut CompactString, mut text: &str, is_formula: &mut bool) {
        if self.displaced.is_empty() {
            return out.push_str(text);
        }
        while !text.is_empty() {
            let (token, rest) = text.split_at(token_length(text));
            *is_formula ^= token == "$";
            // An e with a subscript is an error or a unit vector, and may give way.
            let is_constant = matches!(token, "i" | r"\pi") || (token == "e" && rest.starts_with('^'));
            match self.displaced.iter().find(|(own, _)| *is_formula && !is_constant && own == token) {
                Some((_, spare)) if spare.len() > 1 || token.len() > 1 => out.extend(["{", spare, "}"]),
                Some((_, spare)) => out.push_str(spare),
                None => out.push_str(token),
            }
            text = rest;
        }
    }

    fn push_mark(&self, out: &mut CompactString, mark: &str) -> Option<()> {
        let (name, number) = mark.split_once(' ').unwrap_or((mark, ""));
        let numbering = if self.has_subscripts { ["_{", "}"] } else { ["^{(", ")}"] };
        let component =
            self.has_subscripts.then(|| self.write("x", true)).filter(|letter| !letter.contains("mathbf"));
        let (letter, [open, close]) = match name {
            "A" => (&self.matrix, ["", ""]),
            "P" => (&self.basis, ["", ""]),
            "D" => (&self.diagonal, ["", ""]),
            "par" => (&self.parameter, ["", ""]),
            "T" => {
                out.push(if self.is_complex { '*' } else { 'T' });
                return Some(());
            }
            "R" => (&self.write(self.row.encode_utf8(&mut [0; 4]), true), ["_{", "}"]),
            "var" => (&self.variable, ["", ""]),
            "λ" => (&self.eigenvalue, ["_{", "}"]),
            "x" => (&self.vector, numbering),
            "y" => (&self.left_vector, numbering),
            "x." => (component.as_ref().unwrap_or(&self.vector), ["_{", "}"]),
            "y." => (component.as_ref().unwrap_or(&self.left_vector), ["_{", "}"]),
            "k" => (&self.index, ["", ""]),
            "t" => (&self.time, ["", ""]),
            "=" => {
                out.push_str(number);
                return Some(());
            }
            "," => {
                out.push(if self.decimal_comma { ';' } else { ',' });
                return Some(());
            }
            "char" => {
                let (matrix, variable, identity) =
                    (self.matrix.as_str(), self.variable.as_str(), self.write(" I", true));
                out.extend(if self.subtracts_variable {
                    [matrix, " - ", variable, &identity]
                } else {
                    [variable, &identity, " - ", matrix]
                });
                return Some(());
            }
            _ => return None,
        };
        out.push_str(letter);
        out.extend([open, number, close].into_iter().filter(|_| !number.is_empty()));
        Some(())
    }
}

/// Of a character, a command, the sign of the transpose, or a command with its words.
fn token_length(text: &str) -> usize {
    let holds_words = [r"\operatorname{", r"\text", r"\mathrm{", r"\mathbb{", r"\begin{", r"\end{", "^{T}"];
    let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    match text.strip_prefix('\\') {
        _ if holds_words.iter().any(|start| text.starts_with(start)) => {
            text.find('}').map_or(text.len(), |end| end + 1)
        }
        _ if text.starts_with("^T") => 2,
        Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name)),
        None => first(text),
    }
}

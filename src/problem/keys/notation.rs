//! Reads `notation`, and takes the matrix's letter from its pasted name.

use crate::diagnostic::excerpt;
use crate::language::{Choices, Letter};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;

const KEYS: [&str; 9] =
    ["polynomial", "variable", "matrix", "vector", "basis", "diagonal", "identity", "brackets", "decimal"];

impl Reader<'_> {
    pub(in crate::problem) fn notation(&mut self, node: Option<&Node>, inherited: &Choices) -> Choices {
        let Some((node, fields)) = node.and_then(|node| Some((node, self.fields(node, &KEYS)?))) else {
            return inherited.clone();
        };
        let mut letter = |key: &str, inherited: &Option<Letter>| {
            fields.get(key).and_then(|node| self.letter(node, key)).or_else(|| inherited.clone())
        };
        let mut choices = Choices {
            matrix: letter("matrix", &inherited.matrix),
            basis: letter("basis", &inherited.basis),
            diagonal: letter("diagonal", &inherited.diagonal),
            vector: letter("vector", &inherited.vector),
            variable: letter("variable", &inherited.variable),
            identity: letter("identity", &inherited.identity),
            ..inherited.clone()
        };
        if let Some(node) = fields.get("polynomial") {
            choices.subtracts_variable = self.subtracts_variable(node);
        }
        if let Some(node) = fields.get("brackets") {
            choices.round_brackets = self.choice(node, "`brackets`", &[("round", true), ("square", false)]);
        }
        if let Some(node) = fields.get("decimal") {
            choices.decimal_comma = self.choice(node, "`decimal`", &[("comma", true), ("point", false)]);
        }
        if let Some((first, second)) = clash(&choices) {
            self.fail::<()>(
                node,
                format!("`{first}` and `{second}` have the same letter"),
                "choose another for one of them",
            );
        }
        choices
    }

    fn letter(&mut self, node: &Node, key: &str) -> Option<Letter> {
        let typed = self.text(node, &format!("`{key}`"))?;
        let letter = if key == "identity" { Letter::of_identity(typed) } else { Letter::read(typed) };
        letter.filter(|letter| key == "variable" || letter.bare != r"\lambda").or_else(|| {
            let help =
                r"write one Latin or Greek letter, such as `B`, `Λ` or `\vec{v}`; I, i, π and λ are taken";
            self.fail(node, format!("`{}` cannot be the letter for `{key}`", excerpt(typed)), help)
        })
    }

    fn subtracts_variable(&mut self, node: &Node) -> Option<bool> {
        let typed = self.text(node, "`polynomial`")?;
        let plain: String = typed.chars().filter(|c| !c.is_whitespace() && !r"$\*()".contains(*c)).collect();
        match plain.trim_start_matches("det").replace("lambda", "λ").replace('l', "λ").replace(['−', '–'], "-").as_str() {
            "A-λI" => Some(true),
            "λI-A" => Some(false),
            _ => self.fail(
                node,
                format!("unknown value `{}` for `polynomial`", excerpt(typed)),
                "write `A-λI` or `λI-A`, with `lambda` for λ if you like; `matrix` and `variable` change the letters",
            ),
        }
    }
}

fn clash(choices: &Choices) -> Option<(&'static str, &'static str)> {
    choices.letters().find_map(|(key, letter)| {
        let (other, _) = choices.letters().find(|other| other.0 != key && other.1.bare == letter.bare)?;
        Some((key, other))
    })
}

/// The choices with the pasted name for the matrix, unless that is taken or the `texts` use its present letter.
pub(in crate::problem) fn with_pasted_name<'a>(
    choices: &Choices,
    name: char,
    mut texts: impl Iterator<Item = &'a str>,
) -> Option<Choices> {
    let present = choices.matrix.as_ref().map_or("A", |letter| &letter.bare);
    let renamed = Choices { matrix: Some(Letter::read(&name.to_string())?), ..choices.clone() };
    let is_new = !present.chars().eq([name]);
    (is_new && clash(&renamed).is_none() && !texts.any(|text| mentions(text, present))).then_some(renamed)
}

fn mentions(text: &str, letter: &str) -> bool {
    let text =
        [r"\(", r"\)", r"\[", r"\]", "$$"].iter().fold(text.to_owned(), |text, sign| text.replace(sign, "$"));
    let stands_alone = |(at, _): (usize, &str)| {
        let (before, after) = (&text[..at], &text[at + letter.len()..]);
        let starts_sentence =
            before.trim_end_matches(' ').chars().next_back().is_none_or(|c| ".!?:\n".contains(c));
        let next_word = after.strip_prefix(' ').and_then(|rest| rest.split(' ').next());
        let is_noun = |word: &str| {
            word.starts_with(char::is_alphanumeric) && !["is", "has", "and", "can"].contains(&word)
        };
        let is_article = letter == "A" && starts_sentence && next_word.is_some_and(is_noun);
        !(before.ends_with(char::is_alphabetic) || after.starts_with(char::is_alphabetic) || is_article)
    };
    text.split('$').skip(1).step_by(2).any(|formula| formula.contains(letter))
        || text.match_indices(letter).any(stands_alone)
}

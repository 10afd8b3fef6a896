//! Reads the options that are formulas, once the problem's letters are known.

use crate::diagnostic::Diagnostic;
use crate::expression::Terms;
use crate::language::Voice;
use crate::method::{OptionValue, OwnLetter, TypedFormulas};
use crate::problem::keys::request::FindList;
use crate::problem::source::Letters;
use std::sync::Arc;

/// Returns the positions of the letters that they hold.
pub(super) fn read(find: &mut FindList, letters: &Letters, voice: &Voice) -> Result<Vec<usize>, Diagnostic> {
    let (mut asked, mut used) = (find.asked.to_vec(), Vec::new());
    for (name, value) in asked.iter_mut().flat_map(|request| &mut request.options) {
        let OptionValue::Formulas(formulas) = value else { continue };
        let TypedFormulas { own, texts, place, terms, parameters } = Arc::make_mut(formulas);
        let is_declared = |spelling: &str| letters.spellings.iter().flatten().any(|known| known == spelling);
        let own_letters: [&[&str]; TypedFormulas::OWN] = match own {
            OwnLetter::Time => [&[&voice.notation.time], &[]],
            OwnLetter::Matrix => [&[voice.notation.matrix_letter(), "A"], &["I", "E"]],
            OwnLetter::Variable => [&["λ", "lambda", r"\lambda", "x", "t"], &[]],
        };
        if is_declared(own_letters[0][0]) {
            let message = format!(
                "the letter `{}` has a value, and is the variable of `{name}` too",
                own_letters[0][0]
            );
            return Err(place.error(message).help("choose another letter under `values`"));
        }
        let spellings = own_letters.map(|all| {
            all.iter()
                .filter(|spelling| !is_declared(spelling))
                .map(|&spelling| spelling.to_owned())
                .collect()
        });
        let spellings = [&spellings[..], &letters.spellings].concat();
        *terms = texts
            .iter()
            .map(|text| Terms::read(text, &spellings, None))
            .collect::<Result<_, _>>()
            .map_err(|error| error.at(place))?;
        let is_held =
            |position: &usize| terms.iter().any(|terms| terms.has_letter(TypedFormulas::OWN + position));
        *parameters = letters
            .parameters()
            .filter(|(position, _)| is_held(position))
            .map(|(position, letter)| (position, letter.clone()))
            .collect();
        if let Some((_, parameter)) = parameters.first().filter(|_| *own != OwnLetter::Variable) {
            return Err(place
                .error(format!("`{name}` cannot hold the parameter `{}`", parameter.name))
                .help("give the letter a number under `values`"));
        }
        used.extend((0..letters.spellings.len()).filter(is_held));
    }
    find.asked = asked.into();
    Ok(used)
}

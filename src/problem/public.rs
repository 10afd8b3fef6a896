//! A set as its students may see it: without its seed, its rubrics and their names.

use super::class::variants::{Variant, numbered};
use super::{ProblemSet, slug};
use sha2::{Digest, Sha256};

/// Those that the manual and `init` print.
const PUBLISHED_SEEDS: [&str; 2] = ["change me", "any words that students cannot guess"];
/// The letters and digits that a seed needs, beside what the site shows.
const SHORTEST_SECRET: usize = 8;
/// With no vowel or digit, a code spells no name and no id.
const CODE_LETTERS: &[u8; 16] = b"bcdfghjkmnpqrstv";
const CODE_LENGTH: usize = 24;

impl ProblemSet {
    pub(crate) fn has_named_students(&self) -> bool {
        (1..).zip(&self.variants).any(|(number, variant)| variant.name != numbered(number))
    }

    pub(crate) fn has_published_seed(&self) -> bool {
        PUBLISHED_SEEDS.contains(&&*self.seed.to_lowercase())
    }

    /// Whether too little of the seed is left without the set's own title, course and the like, and without a year.
    pub(crate) fn has_guessable_seed(&self) -> bool {
        let shown = [
            Some(&self.name),
            Some(&self.title),
            self.course.as_ref(),
            self.author.as_ref(),
            self.due.as_ref(),
        ];
        let shown: Vec<String> = shown.into_iter().flatten().map(|text| slug(text)).collect();
        let is_known = |word: &&str| {
            shown.iter().any(|text| text.replace('-', "") == *word || text.split('-').any(|own| own == *word))
                || word.parse().is_ok_and(|year: u32| (1900..2100).contains(&year))
        };
        let secret: String = slug(&self.seed).split('-').filter(|word| !is_known(word)).collect();
        let kinds = std::collections::BTreeSet::from_iter(secret.chars()).len();
        let is_number = secret.bytes().all(|byte| byte.is_ascii_digit());
        !self.has_own_seed
            || self.has_published_seed()
            || secret.chars().count() < SHORTEST_SECRET * (1 + usize::from(is_number))
            || kinds < SHORTEST_SECRET / 2
    }

    /// The folder of a named student's public pages. Students keep these links, so it must never change.
    fn code_of(&self, student: &str) -> String {
        let digest = Sha256::digest(["link", &self.seed, &self.name, student].join("\0"));
        digest.iter().take(CODE_LENGTH).map(|byte| char::from(CODE_LETTERS[usize::from(byte % 16)])).collect()
    }

    /// Takes out what no student may read. The matrices must have been drawn. Returns each named student with her folder.
    pub(crate) fn make_public(&mut self) -> Vec<(String, String)> {
        let named = self.variants.iter().filter(|_| self.has_named_students());
        let links: Vec<_> =
            named.map(|variant| (variant.name.clone(), self.code_of(&variant.name))).collect();
        for (variant, (_, code)) in self.variants.iter_mut().zip(&links) {
            *variant = Variant { name: String::new(), folder: code.clone(), identities: Vec::new() };
        }
        for problem in &mut self.problems {
            problem.texts.rubric = None;
            problem.subproblems.iter_mut().for_each(|part| part.texts.rubric = None);
            // A tag's page has only the sets that are listed.
            problem.tags.retain(|_| links.is_empty());
        }
        (self.seed, self.lock) = (String::new(), None);
        links
    }
}

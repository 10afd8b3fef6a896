//! A sheet's words and letters. Code records a message's id and arguments, and marks where a symbol belongs;
//! a `Voice` turns those into text when the page is written.

mod catalogue;
mod check;
mod letter;
mod message;
mod notation;
mod phrase;
mod snippet;

pub(crate) use catalogue::Language;
pub(crate) use letter::Letter;
pub(crate) use message::{Message, Words, message};
pub(crate) use notation::{Choices, Notation, QuestionLetters, variables_beside, verbatim};
pub(crate) use phrase::Phrase;
pub(crate) use snippet::Snippet;

use compact_str::CompactString;
use notation::Conventions;
use smallvec::SmallVec;
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, LazyLock};

const MOST_CACHED: usize = 4000;

/// Methods say the same things in every problem, and Fluent takes microseconds over each.
#[derive(Default)]
struct Said {
    phrases: HashMap<SmallVec<[u8; 40]>, Phrase, foldhash::fast::RandomState>,
    /// Of the one that is being looked for.
    key: Vec<u8>,
}

thread_local! {
    static SAID: RefCell<Said> = RefCell::default();
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Voice {
    pub(crate) language: Language,
    pub(crate) notation: Notation,
    /// Tells voices apart while the program runs; 0 for the default.
    pub(crate) key: u64,
}

impl From<Language> for Voice {
    fn from(language: Language) -> Voice {
        Voice::new(language, &Choices::default())
    }
}

fn is_default(language: &Language, choices: &Choices) -> bool {
    language.is_english() && *choices == Choices::default()
}

impl Voice {
    pub(crate) fn new(language: Language, choices: &Choices) -> Voice {
        if is_default(&language, choices) {
            return Voice::default();
        }
        let mut hasher = DefaultHasher::new();
        (language.key(), choices).hash(&mut hasher);
        let conventions = Conventions {
            decimal_comma: language.format(&message!("decimal-mark")) == ",",
            round_brackets: language.format(&message!("matrix-brackets")) == "(",
            identity: Letter::read(&language.format(&message!("identity-letter"))),
        };
        let notation = Notation::new(choices, &conventions);
        let operators = [
            ("tr", message!("operator-trace")),
            ("rank", message!("operator-rank")),
            ("span", message!("operator-span")),
            ("adj", message!("operator-adjugate")),
            ("sin", message!("operator-sine")),
        ];
        let notation =
            notation.with_operators(operators.map(|(english, name)| (english, language.format(&name))));
        let [letter, arrow] = [message!("row-letter"), message!("row-arrow")].map(|id| language.format(&id));
        let notation = notation.with_rows(&letter, &arrow);
        Voice { language, notation, key: hasher.finish() }
    }

    /// The same. Most problems have the default, and share one.
    pub(crate) fn shared(language: Language, choices: &Choices) -> Arc<Voice> {
        static DEFAULT: LazyLock<Arc<Voice>> = LazyLock::new(Arc::default);
        if is_default(&language, choices) {
            return Arc::clone(&DEFAULT);
        }
        Arc::new(Voice::new(language, choices))
    }

    /// For working that is about another matrix, which has this letter of the working's own.
    pub(crate) fn about(&self, letter: &str) -> Voice {
        let mut hasher = DefaultHasher::new();
        (self.key, letter).hash(&mut hasher);
        Voice { language: self.language.clone(), notation: self.notation.about(letter), key: hasher.finish() }
    }

    pub(crate) fn with_eigenvalue(&self, letter: &str) -> Voice {
        let mut hasher = DefaultHasher::new();
        (letter, self.key).hash(&mut hasher);
        Voice {
            language: self.language.clone(),
            notation: self.notation.with_eigenvalue(letter),
            key: hasher.finish(),
        }
    }

    /// Markdown with `$math$`, or plain text, as the message is meant.
    pub(crate) fn worded(&self, message: &Message) -> Phrase {
        self.remembered(&|key| message.push_key(key), &|| self.newly_worded(message))
    }

    fn newly_worded(&self, message: &Message) -> Phrase {
        Phrase::new(&notation::restored(&self.notation.write(&self.language.format(message), false)))
    }

    pub(crate) fn words(&self, words: &Words) -> Phrase {
        match words {
            Words::Message(message) => self.worded(message),
            Words::Plain(text) => self
                .remembered(&|key| words.push_key(key), &|| Phrase::new(&self.notation.write(text, false))),
        }
    }

    #[inline]
    fn remembered(&self, push_key: &impl Fn(&mut Vec<u8>), word: &dyn Fn() -> Phrase) -> Phrase {
        SAID.with_borrow_mut(|Said { phrases, key }| {
            key.clear();
            key.extend_from_slice(&self.key.to_le_bytes());
            push_key(key);
            if let Some(phrase) = phrases.get(&key[..]) {
                return phrase.clone();
            }
            if phrases.len() == MOST_CACHED {
                phrases.clear();
            }
            phrases.entry(key[..].into()).or_insert(word()).clone()
        })
    }

    pub(crate) fn symbol(&self, latex: &str) -> CompactString {
        self.notation.write(latex, true)
    }

    /// As a student types the letter of this mark.
    pub(crate) fn typed_letter(&self, mark: &str) -> String {
        let latex = self.symbol(mark).replace(r"\mathbf", "").replace(['{', '}', '_', ' '], "");
        crate::markup::math::character_of(&latex).map_or(latex, String::from)
    }

    /// What the language has in the place of this Latin letter, in a list of parts.
    pub(crate) fn part_letter(&self, letter: char) -> String {
        let alphabet = self.worded(&message!("part-letters"));
        alphabet
            .chars()
            .nth(letter as usize - 'a' as usize)
            .filter(|own| own.is_alphabetic())
            .unwrap_or(letter)
            .to_string()
    }

    /// Digits with the course's decimal mark.
    pub(crate) fn decimal(&self, digits: &str) -> String {
        if self.notation.decimal_comma { digits.replace('.', ",") } else { digits.to_owned() }
    }

    /// What stands between numbers in a list.
    pub(crate) fn separator(&self) -> &'static str {
        if self.notation.decimal_comma { "; " } else { ", " }
    }

    /// "a, b and c"
    pub(crate) fn list(&self, mut items: Vec<String>) -> String {
        let last = items.pop().unwrap_or_default();
        if items.is_empty() {
            last
        } else {
            self.worded(&message!("list", others = items.join(", "), last)).to_string()
        }
    }
}

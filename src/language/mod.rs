//! A sheet's words and letters. Code records a message's id and arguments, and marks where a symbol belongs;
//! a `Voice` turns those into text when the page is written.

mod catalogue;
mod check;
mod letter;
mod message;
mod notation;
mod snippet;

pub(crate) use catalogue::Language;
pub(crate) use letter::Letter;
pub(crate) use message::{Message, Words, message};
pub(crate) use notation::{Choices, Notation, verbatim};
pub(crate) use snippet::Snippet;

use compact_str::CompactString;
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

const MOST_CACHED: usize = 4000;

type Cache<Key, Value> = HashMap<Key, Value, foldhash::fast::RandomState>;

#[derive(Clone, Debug, Default)]
pub(crate) struct Voice {
    pub(crate) language: Language,
    pub(crate) notation: Notation,
    /// Tells voices apart while the program runs; 0 for the default.
    key: u64,
}

impl From<Language> for Voice {
    fn from(language: Language) -> Voice {
        Voice::new(language, &Choices::default())
    }
}

impl Voice {
    pub(crate) fn new(language: Language, choices: &Choices) -> Voice {
        if language.is_english() && *choices == Choices::default() {
            return Voice::default();
        }
        let mut hasher = DefaultHasher::new();
        (language.key(), choices).hash(&mut hasher);
        let notation = Notation::new(choices, language.format(&message!("decimal-mark")) == ",");
        let operators = [
            ("tr", message!("operator-trace")),
            ("rank", message!("operator-rank")),
            ("span", message!("operator-span")),
            ("adj", message!("operator-adjugate")),
        ];
        let notation =
            notation.with_operators(operators.map(|(english, name)| (english, language.format(&name))));
        let notation = notation.with_row_letter(&language.format(&message!("row-letter")));
        Voice { language, notation, key: hasher.finish() }
    }

    /// For working that is about another matrix, which has this letter of the working's own.
    pub(crate) fn about(&self, letter: &str) -> Voice {
        let mut hasher = DefaultHasher::new();
        (self.key, letter).hash(&mut hasher);
        Voice { language: self.language.clone(), notation: self.notation.about(letter), key: hasher.finish() }
    }

    /// Markdown with `$math$`, or plain text, as the message is meant.
    pub(crate) fn say(&self, message: &Message) -> Rc<str> {
        thread_local! {
            /// Methods say the same things in every problem, and Fluent takes microseconds over each.
            static SAID: RefCell<Cache<Box<[u8]>, Rc<str>>> = RefCell::default();
        }
        let mut key = message::Key::from_slice(&self.key.to_le_bytes());
        message.push_key(&mut key);
        SAID.with_borrow_mut(|said| {
            if let Some(text) = said.get(&key[..]) {
                return Rc::clone(text);
            }
            if said.len() == MOST_CACHED {
                said.clear();
            }
            let text: Rc<str> =
                notation::restored(&self.notation.write(&self.language.format(message), false)).into();
            said.insert(key[..].into(), Rc::clone(&text));
            text
        })
    }

    pub(crate) fn words(&self, words: &Words) -> Rc<str> {
        match words {
            Words::Message(message) => self.say(message),
            Words::Plain(text) => self.notation.write(text, false).as_str().into(),
        }
    }

    pub(crate) fn symbol(&self, latex: &str) -> CompactString {
        self.notation.write(latex, true)
    }

    /// The same, as it is if nothing in it changes, and else as `keep` stores it.
    pub(crate) fn lend_symbol<'a>(&self, latex: &'a str, keep: impl FnOnce(&str) -> &'a str) -> &'a str {
        thread_local! {
            /// With the key of the voice that last wrote it.
            static WRITTEN: RefCell<Cache<Box<str>, (u64, CompactString)>> = RefCell::default();
        }
        if self.notation.leaves_alone(latex) {
            return latex;
        }
        WRITTEN.with_borrow_mut(|written| {
            if let Some((key, symbol)) = written.get(latex)
                && *key == self.key
            {
                return keep(symbol);
            }
            if written.len() == MOST_CACHED {
                written.clear();
            }
            keep(&written.entry(latex.into()).insert_entry((self.key, self.symbol(latex))).get().1)
        })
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
            self.say(&message!("list", others = items.join(", "), last)).to_string()
        }
    }
}

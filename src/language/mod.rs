//! A sheet's words and letters. Code records a message's id and arguments, and marks where a symbol belongs;
//! a `Voice` turns those into text when the page is written.

mod catalogue;
mod check;
mod message;
mod notation;

pub(crate) use catalogue::Language;
pub(crate) use message::{Message, Words, message};
pub(crate) use notation::Notation;

use compact_str::CompactString;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

const MOST_CACHED: usize = 4000;
/// Stands for an argument that the caller writes itself.
const HOLE: &str = "\u{f8f0}";

#[derive(Clone, Debug, Default)]
pub(crate) struct Voice {
    pub(crate) language: Language,
    pub(crate) notation: Notation,
}

impl From<Language> for Voice {
    fn from(language: Language) -> Voice {
        Voice { language, notation: Notation::default() }
    }
}

impl Voice {
    /// Markdown with `$math$`, or plain text, as the message is meant.
    pub(crate) fn say(&self, message: &Message) -> Rc<str> {
        thread_local! {
            /// Methods say the same things in every problem, and Fluent takes microseconds over each.
            static SAID: RefCell<HashMap<Vec<u8>, Rc<str>, foldhash::fast::RandomState>> = RefCell::default();
        }
        let mut key = Vec::with_capacity(96);
        key.extend(self.language.key().to_le_bytes());
        message.push_key(&mut key);
        let said = SAID.with_borrow(|said| said.get(&key).cloned()).unwrap_or_else(|| {
            let text: Rc<str> = self.language.format(message).into();
            SAID.with_borrow_mut(|said| {
                if said.len() == MOST_CACHED {
                    said.clear();
                }
                said.insert(key, Rc::clone(&text));
            });
            text
        });
        if Notation::has_marks(&said) { self.symbol(&said).as_str().into() } else { said }
    }

    pub(crate) fn words(&self, words: &Words) -> Rc<str> {
        match words {
            Words::Message(message) => self.say(message),
            Words::Plain(text) => self.symbol(text).as_str().into(),
        }
    }

    pub(crate) fn symbol(&self, latex: &str) -> CompactString {
        self.notation.write(latex)
    }

    /// The pieces of a message before, between and after the places of the argument `name`.
    pub(crate) fn around(&self, message: Message, name: &'static str) -> Vec<String> {
        self.say(&message.with(name, HOLE)).split(HOLE).map(str::to_owned).collect()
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

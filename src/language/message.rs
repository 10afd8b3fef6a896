//! What is to be said, before it is worded.

use super::Snippet;

/// An id in the catalogue, with arguments.
#[derive(Clone, Debug)]
pub(crate) struct Message {
    pub(crate) id: &'static str,
    pub(super) arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Argument {
    /// It can choose a plural form.
    Number(f64),
    Words(Words),
}

#[derive(Clone, Debug)]
pub(crate) enum Words {
    Message(Message),
    /// Already worded, as a plugin's prose is.
    Plain(Snippet),
}

/// `message!("minors", count, order = k)`. A test finds the ids that are in use by this macro's name.
macro_rules! message {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::language::Message::new($id)$(.with(stringify!($name), $crate::language::message!(@value $name $(, $value)?)))*
    };
    (@value $name:ident) => { $name };
    (@value $name:ident, $value:expr) => { $value };
}
pub(crate) use message;

impl Message {
    pub(crate) fn new(id: &'static str) -> Message {
        Message { id, arguments: Vec::new() }
    }

    pub(crate) fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Message {
        self.arguments.push((name, value.into()));
        self
    }

    /// The same for two messages just if they read alike.
    pub(crate) fn key(&self) -> Vec<u8> {
        let mut key = Vec::new();
        self.push_key(&mut key);
        key
    }

    /// Bytes that no other message has, and no text, in which 0xfc to 0xff never stand.
    pub(super) fn push_key(&self, key: &mut Vec<u8>) {
        key.push(0xfd);
        key.extend_from_slice(self.id.as_bytes());
        for (name, argument) in &self.arguments {
            key.push(0xff);
            key.extend_from_slice(name.as_bytes());
            key.push(if let Argument::Number(_) = argument { 0xfc } else { 0xff });
            match argument {
                Argument::Number(number) => key.extend_from_slice(&number.to_le_bytes()),
                Argument::Words(words) => words.push_key(key),
            }
        }
        key.push(0xfe);
    }
}

impl Words {
    #[inline]
    pub(super) fn push_key(&self, key: &mut Vec<u8>) {
        match self {
            Words::Plain(text) => key.extend_from_slice(text.as_bytes()),
            Words::Message(message) => message.push_key(key),
        }
    }
}

impl From<Message> for Words {
    fn from(message: Message) -> Words {
        Words::Message(message)
    }
}

impl From<&'static str> for Words {
    fn from(text: &'static str) -> Words {
        Words::Plain(text.into())
    }
}

impl From<String> for Words {
    fn from(text: String) -> Words {
        Words::Plain(text.into())
    }
}

impl From<Snippet> for Words {
    fn from(text: Snippet) -> Words {
        Words::Plain(text)
    }
}

impl<T: Into<Words>> From<T> for Argument {
    fn from(words: T) -> Argument {
        Argument::Words(words.into())
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Argument {
        Argument::Number(count as f64)
    }
}

impl From<f64> for Argument {
    fn from(number: f64) -> Argument {
        Argument::Number(number)
    }
}

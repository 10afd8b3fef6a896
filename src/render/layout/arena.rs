//! Where what the layout makes is kept: a step's parts until the next step, and symbols for many problems.

use super::symbol::Symbol;
use crate::language::Voice;
use bumpalo::Bump;
use compact_str::CompactString;
use elsa::FrozenMap;
use foldhash::fast::RandomState;
use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

const MOST_SYMBOLS: usize = 4000;
const MOST_SPARE_BYTES: usize = 1 << 20;

/// One voice's, by what the method wrote.
pub(super) type Symbols = FrozenMap<CompactString, Box<Symbol>, RandomState>;

#[derive(Default)]
struct Lexicon {
    voices: FrozenMap<u64, Box<Symbols>, RandomState>,
    count: Cell<usize>,
}

pub(in crate::render) struct Arena {
    parts: Bump,
    lexicon: Rc<Lexicon>,
}

thread_local! {
    static SPARE: Cell<Bump> = Cell::default();
    static LEXICON: RefCell<Rc<Lexicon>> = RefCell::default();
}

impl Arena {
    pub(in crate::render) fn new() -> Arena {
        let lexicon = LEXICON.with_borrow_mut(|lexicon| {
            if lexicon.count.get() > MOST_SYMBOLS {
                *lexicon = Rc::default();
            }
            Rc::clone(lexicon)
        });
        Arena { parts: SPARE.take(), lexicon }
    }

    pub(in crate::render) fn reset(&mut self) {
        self.parts.reset();
    }

    pub(super) fn symbols(&self, voice: &Voice) -> &Symbols {
        let voices = &self.lexicon.voices;
        voices.get(&voice.key).unwrap_or_else(|| voices.insert(voice.key, Box::default()))
    }

    #[cold]
    pub(super) fn add_symbol(&self, voice: &Voice, recorded: &str) -> &Symbol {
        self.lexicon.count.update(|count| count + 1);
        self.symbols(voice).insert(recorded.into(), Box::new(Symbol::new(&voice.symbol(recorded))))
    }
}

impl Deref for Arena {
    type Target = Bump;

    fn deref(&self) -> &Bump {
        &self.parts
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        if self.parts.allocated_bytes() <= MOST_SPARE_BYTES {
            self.reset();
            SPARE.set(std::mem::take(&mut self.parts));
        }
    }
}

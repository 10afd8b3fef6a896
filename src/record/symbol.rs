//! Symbols put together from text and counts. A page has hundreds, and `format!` is slow over such short texts.

use crate::language::Snippet;

/// `symbol!["b_{", k, "}"]`
macro_rules! symbol {
    ($($piece:expr),+ $(,)?) => {{
        use $crate::record::Piece;
        let mut text = $crate::language::Snippet::new();
        $($piece.push_to(&mut text);)+
        text
    }};
}
pub(crate) use symbol;

pub(crate) trait Piece {
    fn push_to(&self, text: &mut Snippet);
}

impl Piece for str {
    #[inline(always)]
    fn push_to(&self, text: &mut Snippet) {
        text.push_str(self);
    }
}

impl Piece for usize {
    fn push_to(&self, text: &mut Snippet) {
        match *self {
            digit @ 0..10 => text.push_str(&"0123456789"[digit..][..1]),
            count => text.push_str(itoa::Buffer::new().format(count)),
        }
    }
}

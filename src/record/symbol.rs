//! Symbols put together from text and counts. A page has hundreds, and `format!` is slow over such short texts.

/// `symbol!["b_{", k, "}"]`
macro_rules! symbol {
    ($($piece:expr),+ $(,)?) => {{
        use $crate::record::Piece;
        let mut text = String::with_capacity(32);
        $($piece.push_to(&mut text);)+
        text
    }};
}
pub(crate) use symbol;

pub(crate) trait Piece {
    fn push_to(&self, text: &mut String);
}

impl Piece for str {
    #[inline(always)]
    fn push_to(&self, text: &mut String) {
        text.push_str(self);
    }
}

impl Piece for usize {
    fn push_to(&self, text: &mut String) {
        match *self {
            digit @ 0..10 => text.push(char::from(b'0' + digit as u8)),
            count => text.push_str(itoa::Buffer::new().format(count)),
        }
    }
}

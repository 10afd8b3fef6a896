//! A text as it is worded. Methods say the same things in every problem, so it keeps what each format makes of it.

use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Phrase(Rc<Worded>);

struct Worded {
    text: Box<str>,
    first: OnceCell<Conversion>,
    first_in_line: OnceCell<Conversion>,
}

struct Conversion {
    conversion: &'static str,
    text: Box<str>,
    next: OnceCell<Box<Conversion>>,
}

impl Phrase {
    pub(crate) fn new(text: &str) -> Phrase {
        Phrase(Rc::new(Worded { text: text.into(), first: OnceCell::new(), first_in_line: OnceCell::new() }))
    }

    /// What `convert` makes of it. It is called once for each name of a conversion.
    #[inline]
    pub(crate) fn converted(&self, conversion: &'static str, convert: impl Fn(&str) -> String) -> &str {
        self.kept(&self.0.first, conversion, convert)
    }

    /// The same for a second conversion of one name, as words within a paragraph.
    pub(crate) fn converted_in_line(
        &self,
        conversion: &'static str,
        convert: impl Fn(&str) -> String,
    ) -> &str {
        self.kept(&self.0.first_in_line, conversion, convert)
    }

    #[inline]
    fn kept<'a>(
        &'a self,
        first: &'a OnceCell<Conversion>,
        conversion: &'static str,
        convert: impl Fn(&str) -> String,
    ) -> &'a str {
        let new = || Conversion { conversion, text: convert(self).into(), next: OnceCell::new() };
        let mut form = first.get_or_init(new);
        while form.conversion != conversion {
            form = form.next.get_or_init(|| Box::new(new()));
        }
        &form.text
    }
}

impl Deref for Phrase {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0.text
    }
}

impl AsRef<str> for Phrase {
    fn as_ref(&self) -> &str {
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_conversion_is_made_once_and_kept_apart() {
        let phrase = Phrase::new("Ab");
        assert_eq!(phrase.converted("upper", str::to_uppercase), "AB");
        assert_eq!(phrase.converted("lower", str::to_lowercase), "ab");
        assert_eq!(phrase.converted("twice", |text| text.repeat(2)), "AbAb");
        let kept =
            ["lower", "twice", "upper"].map(|conversion| phrase.converted(conversion, |_| String::new()));
        assert_eq!(kept, ["ab", "AbAb", "AB"]);
    }
}

//! The commands that are more than one symbol.

use super::parser::{Parsed, Parser};
use super::{Accent, Class, Face, Font, Node, Size, advice, symbols, words};
use crate::markup::scan::{self, is_among, pairs};
use crate::markup::{Fault, macros};

const FUNCTIONS: &str =
    "dim ker deg hom arg exp ln lg log sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan";
const FUNCTIONS_WITH_LIMITS: &str = "det gcd max min sup inf lim liminf limsup Pr";

/// Names that nearly every course in linear algebra defines.
const USUAL_FUNCTIONS: &str = "tr Tr trace rank Rank rk rg rang diag adj sgn sign spec Spec Sp Spur Span spn Vect Ker im Nul \
    Null nullity Col Row range proj rref id Id Eig cond Mat End Hom GL";

/// Commands of packages and usual macros, in terms of the others.
const ABBREVIATIONS: &str = r"R \mathbb{R} C \mathbb{C} N \mathbb{N} Z \mathbb{Z} Q \mathbb{Q} K \mathbb{K} F \mathbb{F}
    RR \mathbb{R} CC \mathbb{C} NN \mathbb{N} ZZ \mathbb{Z} QQ \mathbb{Q} lt < gt > coloneqq \mathrel{:=} eqqcolon \mathrel{=:}
    dag \dagger degree {}^\circ dotsc \ldots dotso \ldots dotsb \cdots dotsm \cdots hdots \ldots cdotp \cdot
    abs \left|#1\right| norm \left\|#1\right\| nicefrac #1/#2 sfrac #1/#2 vv \vec{#1} ensuremath #1 smash #1
    bmod \mathbin{\mathrm{mod}} mod \quad\mathrm{mod}\; pmod \;(\mathrm{mod}\;#1)
    substack \begin{smallmatrix}#1\end{smallmatrix} fbox \boxed{\text{#1}} mathnormal #1";

/// They only adjust spacing or numbering that a sheet does not have.
const IGNORED: &str =
    "nonumber notag mathstrut strut allowbreak nobreak relax hfill qedhere small footnotesize large Large";
const IGNORED_WITH_ARGUMENT: &str = "label vphantom vspace";

const SPACES: [(&str, f32); 14] = [
    (",", 3.0),
    (":", 4.0),
    (">", 4.0),
    (";", 5.0),
    ("!", -3.0),
    (" ", 5.0),
    ("quad", 18.0),
    ("qquad", 36.0),
    ("thinspace", 3.0),
    ("medspace", 4.0),
    ("thickspace", 5.0),
    ("negthinspace", -3.0),
    ("enspace", 9.0),
    ("space", 5.0),
];
/// In ems. More would push the formula off the page.
const WIDEST_SPACE: f32 = 20.0;

/// Commands with an argument, and then those that last to the end of their group.
const FONTS: [(Font, &str, &str); 9] = [
    (Font::Roman, "mathrm", "rm"),
    (Font::Italic, "mathit", "it"),
    (Font::Bold, "mathbf", "bf"),
    (Font::BoldItalic, "boldsymbol bm pmb", "boldmath"),
    (Font::Sans, "mathsf", "sf"),
    (Font::Mono, "mathtt", "tt"),
    (Font::Blackboard, "mathbb Bbb mathds mathbbm", ""),
    (Font::Calligraphic, "mathcal mathscr", "cal"),
    (Font::Fraktur, "mathfrak", ""),
];

const fn accent(command: &'static str, mark: char, is_wide: bool) -> Accent {
    Accent { command, mark, is_wide }
}

static ACCENTS: [Accent; 19] = [
    accent("grave", '\u{300}', false),
    accent("acute", '\u{301}', false),
    accent("hat", '\u{302}', false),
    accent("tilde", '\u{303}', false),
    accent("bar", '\u{304}', false),
    accent("breve", '\u{306}', false),
    accent("dot", '\u{307}', false),
    accent("ddot", '\u{308}', false),
    accent("mathring", '\u{30a}', false),
    accent("check", '\u{30c}', false),
    accent("vec", '\u{20d7}', false),
    accent("widehat", '\u{302}', true),
    accent("widetilde", '\u{303}', true),
    accent("overline", '\u{305}', true),
    accent("underline", '\u{332}', true),
    accent("overrightarrow", '\u{20d7}', true),
    accent("overleftarrow", '\u{20d6}', true),
    accent("overbrace", '⏞', true),
    accent("underbrace", '⏟', true),
];

const BIG: [&str; 4] = ["big", "Big", "bigg", "Bigg"];

/// The commands that `Parser::structure` knows.
const STRUCTURES: &str = "frac dfrac tfrac binom dbinom tbinom sqrt left right middle begin end hline not overset underset stackrel \
    xrightarrow xleftarrow displaystyle textstyle scriptstyle limits nolimits operatorname";
const FURTHER_STRUCTURES: &str = "cfrac over choose scriptscriptstyle boxed phantom hphantom hspace mathop mathbin mathrel mathord \
    color textcolor tag";

/// Every command's name.
pub(super) fn names() -> impl Iterator<Item = &'static str> {
    let lists = [
        FUNCTIONS,
        FUNCTIONS_WITH_LIMITS,
        STRUCTURES,
        FURTHER_STRUCTURES,
        USUAL_FUNCTIONS,
        IGNORED,
        IGNORED_WITH_ARGUMENT,
    ];
    let fonts = FONTS.into_iter().flat_map(|(_, commands, declarations)| [commands, declarations]);
    symbols::all()
        .filter_map(|symbol| symbol.latex.strip_prefix('\\'))
        .chain(lists.into_iter().chain(fonts).chain(words::commands()).flat_map(str::split_ascii_whitespace))
        .chain(pairs(ABBREVIATIONS).map(|(name, _)| name))
        .chain(SPACES.map(|(name, _)| name))
        .chain(ACCENTS.iter().map(|accent| accent.command))
        .chain(BIG)
        .filter(|name| name.starts_with(char::is_alphabetic))
}

pub(in crate::markup) fn is_known(name: &str) -> bool {
    big(name).is_some() || names().any(|known| known == name)
}

/// Whether release 1 knew the command, and so refused a text in which it stood beside a loose dollar sign.
pub(in crate::markup) fn is_basic(name: &str) -> bool {
    let others = "mathbf mathit mathrm mathsf mathtt mathbb mathcal mathfrak boldsymbol hat bar vec tilde dot overline text";
    name.starts_with(char::is_alphabetic)
        && (symbols::is_basic(name)
            || [FUNCTIONS, FUNCTIONS_WITH_LIMITS, STRUCTURES, others].iter().any(|list| is_among(list, name)))
}

pub(in crate::markup) fn takes_argument(name: &str) -> bool {
    name == "sqrt"
        || ACCENTS.iter().any(|accent| accent.command == name)
        || FONTS.iter().any(|font| is_among(font.1, name))
}

/// The size and the class of `\Bigl` and its kin.
fn big(name: &str) -> Option<(usize, Class)> {
    let sides = [("l", Class::Open), ("r", Class::Close), ("m", Class::Relation), ("", Class::Ordinary)];
    sides.into_iter().find_map(|(side, class)| {
        Some((BIG.iter().position(|size| name.strip_suffix(side) == Some(size))?, class))
    })
}

impl Parser<'_> {
    /// `token` is the command with its backslash.
    pub(super) fn command(&mut self, token: &str) -> Parsed<Vec<Node>> {
        let name = &token[1..];
        if let Some((_, body)) = pairs(ABBREVIATIONS).find(|(known, _)| *known == name) {
            let written;
            (written, self.rest) = macros::substituted(
                token,
                body,
                if body.contains('#') { scan::without_star(self.rest) } else { self.rest },
            )?;
            return self.within(&written);
        }
        if let Some(&(font, commands, _)) =
            FONTS.iter().find(|font| is_among(font.1, name) || is_among(font.2, name))
        {
            let outer = std::mem::replace(&mut self.font, font);
            if !is_among(commands, name) {
                return Ok(Vec::new());
            }
            let styled = if matches!(self.peek(), "^" | "_") { Ok(Vec::new()) } else { self.argument() };
            self.font = outer;
            return styled;
        }
        if let Some(face) = words::face(name) {
            let text = self.raw_argument(token)?;
            return self.words(text, face);
        }
        if is_among(IGNORED_WITH_ARGUMENT, name) {
            self.raw_argument(token)?;
        }
        if is_among(IGNORED, name) || is_among(IGNORED_WITH_ARGUMENT, name) {
            return Ok(Vec::new());
        }
        let has_limits = is_among(FUNCTIONS_WITH_LIMITS, name);
        let is_command = has_limits || is_among(FUNCTIONS, name);
        Ok(vec![if is_command || is_among(USUAL_FUNCTIONS, name) {
            Node::Function { name: name.to_owned(), is_command, has_limits }
        } else if let Some((_, eighteenths)) = SPACES.iter().find(|(known, _)| *known == name) {
            Node::Space(eighteenths / 18.0)
        } else if let Some(accent) = ACCENTS.iter().find(|accent| accent.command == name) {
            Node::Accented(accent, self.argument()?)
        } else if let Some((size, class)) = big(name) {
            self.delimiter(token)?
                .map_or(Node::Group(Vec::new()), |symbol| Node::Big(size, super::Symbol { class, ..symbol }))
        } else {
            return self.structure(token);
        }])
    }

    fn structure(&mut self, token: &str) -> Parsed<Vec<Node>> {
        let name = &token[1..];
        let in_size = |node| match name.as_bytes()[0] {
            b'd' | b'c' => Node::Sized(Size::Display, vec![node]),
            b't' => Node::Sized(Size::Text, vec![node]),
            _ => node,
        };
        Ok(vec![match name {
            "frac" | "dfrac" | "tfrac" | "cfrac" => {
                in_size(Node::Fraction(self.argument()?, self.argument()?))
            }
            "binom" | "dbinom" | "tbinom" => in_size(Node::Binomial(self.argument()?, self.argument()?)),
            "sqrt" => Node::Root { index: self.option()?, radicand: self.argument()? },
            "overset" | "stackrel" | "underset" => {
                let stacked = Node::Stacked {
                    mark: self.argument()?,
                    base: self.argument()?,
                    is_above: name != "underset",
                };
                if name == "stackrel" && stacked.class() != Class::Relation {
                    Node::Classed(Class::Relation, vec![stacked])
                } else {
                    stacked
                }
            }
            "xrightarrow" | "xleftarrow" => Node::Arrow {
                points_right: name == "xrightarrow",
                below: self.option()?.unwrap_or_default(),
                above: self.argument()?,
            },
            "left" => {
                let (open, inner) = (self.delimiter(token)?, self.row()?);
                if self.next() != r"\right" {
                    return Err(self.unreadable(r"`\left` has no `\right`"));
                }
                Node::Fenced(open, inner, self.delimiter(r"\right")?)
            }
            "middle" => self.delimiter(token)?.map_or(Node::Group(Vec::new()), Node::Middle),
            "not" => Node::Negated(Box::new(
                <[Node; 1]>::try_from(self.argument()?).map_or_else(Node::Group, |[only]| only),
            )),
            "displaystyle" => Node::Sized(Size::Display, self.row()?),
            "textstyle" => Node::Sized(Size::Text, self.row()?),
            "scriptstyle" | "scriptscriptstyle" => Node::Sized(Size::Script, self.row()?),
            "mathop" => Node::Classed(Class::Operator, self.argument()?),
            "mathbin" => Node::Classed(Class::Binary, self.argument()?),
            "mathrel" => Node::Classed(Class::Relation, self.argument()?),
            "mathord" => Node::Group(self.argument()?),
            "boxed" => Node::Boxed(self.argument()?),
            "phantom" | "hphantom" => Node::Phantom(self.argument()?),
            "operatorname" => {
                let has_limits = self.peek() == "*";
                let name = self.raw_argument(token)?;
                Node::Function { name: self.name(name)?, is_command: false, has_limits }
            }
            "hspace" => {
                let ems = scan::length(self.raw_argument(token)?)
                    .ok_or_else(|| self.unreadable(r"`\hspace` needs a length"))?;
                Node::Space(ems.clamp(-1.0, WIDEST_SPACE))
            }
            "color" | "textcolor" => {
                self.rest = scan::without_option(self.rest);
                self.raw_argument(token)?;
                self.doubts.push(Fault::doubt(
                    token,
                    "colours are not printed",
                    r"mark the place with `\boxed{…}` or `\mathbf{…}`",
                ));
                return if name == "color" { Ok(Vec::new()) } else { self.argument() };
            }
            "tag" => {
                let label = self.raw_argument(token)?;
                let label = self.words(&format!("({label})"), Face::Roman)?;
                self.tags.extend([Node::Space(2.0)].into_iter().chain(label));
                return Ok(Vec::new());
            }
            "begin" => return self.environment(),
            "\\" | "hline" => return Err(self.unreadable(&format!("`{token}` cannot stand here"))),
            "limits" | "nolimits" | "over" | "choose" => {
                return Err(self.unreadable("an argument is missing"));
            }
            _ => return Err(advice::unknown(name, self.rest)),
        }])
    }

    fn option(&mut self) -> Parsed<Option<Vec<Node>>> {
        let Some((option, rest)) = scan::option(self.rest) else { return Ok(None) };
        self.rest = rest;
        self.within(option).map(Some)
    }

    /// `None` for the `.` that stands for no delimiter.
    fn delimiter(&mut self, command: &str) -> Parsed<Option<super::Symbol>> {
        match self.next() {
            "." => Ok(None),
            token => symbols::delimiter(token)
                .map(Some)
                .ok_or_else(|| self.unreadable(&format!("a bracket must follow `{command}`"))),
        }
    }
}

impl<'a> Parser<'a> {
    /// An argument that is not mathematics.
    pub(super) fn raw_argument(&mut self, command: &str) -> Parsed<&'a str> {
        let missing = || {
            Fault::new(
                command,
                format!("`{command}` needs its argument in braces"),
                format!("write `{command}{{…}}`"),
            )
        };
        let argument;
        (argument, self.rest) =
            scan::argument(scan::without_star(self.rest.trim_start())).ok_or_else(missing)?;
        Ok(argument)
    }
}

#[cfg(test)]
mod tests {
    /// The fixture is what goes through pdflatex, KaTeX and Typst.
    #[test]
    fn the_fixture_uses_every_command() {
        let fixture = std::fs::read_to_string("tests/fixtures/math.yaml").unwrap();
        let used: Vec<&str> = super::scan::commands(&fixture).collect();
        assert_eq!(super::names().filter(|name| !used.contains(name)).collect::<Vec<_>>(), [""; 0]);
    }
}

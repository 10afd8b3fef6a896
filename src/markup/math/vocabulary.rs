//! The commands that a formula may use, besides its symbols.

use super::{Accent, Class, Face, Font, symbols};
use crate::markup::scan::{is_among, pairs};

pub(super) const FUNCTIONS: &str =
    "dim ker deg hom arg exp ln lg log sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan";
pub(super) const FUNCTIONS_WITH_LIMITS: &str = "det gcd max min sup inf lim liminf limsup Pr";

/// Names that nearly every course in linear algebra defines.
pub(super) const USUAL_FUNCTIONS: &str = "tr Tr trace rank Rank rk rg rang diag adj sgn sign spec Spec Sp Spur Span spn Vect Ker im Nul \
    Null nullity Col Row range proj rref id Id Eig cond Mat End Hom GL";

/// Commands of packages and usual macros, in terms of the others.
pub(super) const ABBREVIATIONS: &str = r"R \mathbb{R} C \mathbb{C} N \mathbb{N} Z \mathbb{Z} Q \mathbb{Q} K \mathbb{K} F \mathbb{F}
    RR \mathbb{R} CC \mathbb{C} NN \mathbb{N} ZZ \mathbb{Z} QQ \mathbb{Q} lt < gt > coloneqq \mathrel{:=} eqqcolon \mathrel{=:}
    dag \dagger degree {}^\circ dotsc \ldots dotso \ldots dotsb \cdots dotsm \cdots hdots \ldots cdotp \cdot
    abs \left|#1\right| norm \left\|#1\right\| nicefrac #1/#2 sfrac #1/#2 vv \vec{#1} ensuremath #1 smash #1
    bmod \mathbin{\mathrm{mod}} mod \quad\mathrm{mod}\; pmod \;(\mathrm{mod}\;#1)
    substack \begin{smallmatrix}#1\end{smallmatrix} fbox \boxed{\text{#1}} mathnormal #1";

/// They only adjust spacing or numbering that a sheet does not have.
pub(super) const IGNORED: &str =
    "nonumber notag mathstrut strut allowbreak nobreak relax hfill qedhere small footnotesize large Large";
pub(super) const IGNORED_WITH_ARGUMENT: &str = "label vphantom vspace";

pub(super) const SPACES: [(&str, f32); 14] = [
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
pub(super) const WIDEST_SPACE: f32 = 20.0;

/// Commands with an argument, and then those that last to the end of their group.
pub(super) const FONTS: [(Font, &str, &str); 9] = [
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

pub(super) static ACCENTS: [Accent; 19] = [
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
        .chain(
            lists
                .into_iter()
                .chain(fonts)
                .chain(FACES.map(|(_, commands)| commands))
                .flat_map(str::split_ascii_whitespace),
        )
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
pub(super) fn big(name: &str) -> Option<(usize, Class)> {
    let sides = [("l", Class::Open), ("r", Class::Close), ("m", Class::Relation), ("", Class::Ordinary)];
    sides.into_iter().find_map(|(side, class)| {
        Some((BIG.iter().position(|size| name.strip_suffix(side) == Some(size))?, class))
    })
}

const FACES: [(Face, &str); 3] = [
    (Face::Roman, "text textrm textnormal textup textsf texttt textsc mbox hbox"),
    (Face::Bold, "textbf"),
    (Face::Italic, "textit emph textsl"),
];

pub(super) fn face(command: &str) -> Option<Face> {
    FACES.into_iter().find(|(_, commands)| is_among(commands, command)).map(|(face, _)| face)
}

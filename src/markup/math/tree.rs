//! What a formula can hold.

/// TeX's classes, which decide the spacing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Class {
    Ordinary,
    /// A sum, an integral or a function's name.
    Operator,
    Binary,
    Relation,
    Open,
    Close,
    Punctuation,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Symbol {
    /// In a form that pdflatex and KaTeX both know.
    pub(crate) latex: &'static str,
    pub(crate) character: char,
    pub(crate) class: Class,
}

/// Of letters and digits in a formula.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Font {
    Usual,
    Roman,
    Italic,
    Bold,
    BoldItalic,
    Sans,
    Mono,
    Blackboard,
    Calligraphic,
    Fraktur,
}

/// Of words in a formula.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Face {
    Roman,
    Bold,
    Italic,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Size {
    Display,
    Text,
    Script,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Accent {
    pub(crate) command: &'static str,
    /// Unicode's combining character, or a brace.
    pub(crate) mark: char,
    pub(crate) is_wide: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Node {
    Symbol(Symbol),
    /// A symbol that is neither a Latin letter nor a digit, in bold.
    Bold(Symbol),
    /// Latin letters; one alone in the usual font.
    Letters(String, Font),
    /// Digits, perhaps with a point.
    Number(String, Font),
    Words(String, Face),
    Function {
        name: String,
        /// Whether LaTeX has a command of this name.
        is_command: bool,
        has_limits: bool,
    },
    /// In ems.
    Space(f32),
    Group(Vec<Node>),
    Sized(Size, Vec<Node>),
    Classed(Class, Vec<Node>),
    Fenced(Option<Symbol>, Vec<Node>, Option<Symbol>),
    /// It grows only where it stands directly between fences.
    Middle(Symbol),
    /// A delimiter in one of four fixed sizes, from 0.
    Big(usize, Symbol),
    Fraction(Vec<Node>, Vec<Node>),
    Binomial(Vec<Node>, Vec<Node>),
    Root {
        radicand: Vec<Node>,
        index: Option<Vec<Node>>,
    },
    Scripts {
        base: Box<Node>,
        below: Option<Vec<Node>>,
        above: Option<Vec<Node>>,
        /// `\limits` or `\nolimits`, on an operator.
        limits: Option<bool>,
    },
    Accented(&'static Accent, Vec<Node>),
    /// `\overset` and `\underset`.
    Stacked {
        base: Vec<Node>,
        mark: Vec<Node>,
        is_above: bool,
    },
    /// As long as what is written on it.
    Arrow {
        points_right: bool,
        below: Vec<Node>,
        above: Vec<Node>,
    },
    Negated(Box<Node>),
    Boxed(Vec<Node>),
    Phantom(Vec<Node>),
    Table(Table),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Alignment {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Array,
    Small,
    /// Equations, whose cells pair up about alignment points.
    Aligned,
    Gathered,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Table {
    pub(crate) kind: Kind,
    /// Each has a cell for every column.
    pub(crate) rows: Vec<Vec<Vec<Node>>>,
    pub(crate) columns: Vec<Alignment>,
    /// The rows and columns that a rule stands before, which may be one past the last.
    pub(crate) row_rules: Vec<usize>,
    pub(crate) column_rules: Vec<usize>,
    /// Whether the author asked for more room between rows.
    pub(crate) is_spaced: bool,
}

impl Accent {
    pub(crate) fn is_brace(&self) -> bool {
        matches!(self.mark, '⏞' | '⏟')
    }
}

impl Node {
    pub(crate) fn class(&self) -> Class {
        match self {
            Node::Symbol(symbol) | Node::Bold(symbol) | Node::Big(_, symbol) => symbol.class,
            Node::Function { .. } => Class::Operator,
            Node::Accented(accent, _) if accent.is_brace() => Class::Operator,
            Node::Classed(class, _) => *class,
            Node::Scripts { base, .. } | Node::Negated(base) => base.class(),
            Node::Arrow { .. } => Class::Relation,
            Node::Stacked { base, .. } => match &base[..] {
                [only] if matches!(only.class(), Class::Binary | Class::Relation) => only.class(),
                _ => Class::Ordinary,
            },
            _ => Class::Ordinary,
        }
    }

    /// Whether scripts go above and below it in a display.
    pub(crate) fn has_limits(&self) -> bool {
        match self {
            Node::Function { has_limits, .. } => *has_limits,
            Node::Symbol(symbol) | Node::Bold(symbol) if symbol.latex.ends_with("int") => false,
            Node::Scripts { .. } | Node::Negated(_) => false,
            node => node.class() == Class::Operator,
        }
    }

    pub(crate) fn is_letter(&self) -> bool {
        matches!(self, Node::Letters(letters, _) if letters.len() == 1)
            || matches!(self, Node::Symbol(symbol) if symbol.character.is_alphabetic())
    }

    /// Whether `+` or `−` after it has two sides.
    pub(crate) fn ends_operand(&self) -> bool {
        matches!(self.class(), Class::Ordinary | Class::Close)
            || matches!(self, Node::Accented(..))
            || matches!(self, Node::Scripts { base, .. } if base.ends_operand())
    }

    /// How many primes a superscript is, if it is nothing else.
    pub(crate) fn primes(script: &[Node]) -> Option<usize> {
        let is_prime = |node: &Node| matches!(node, Node::Symbol(Symbol { character: '′', .. }));
        (!script.is_empty() && script.iter().all(is_prime)).then_some(script.len())
    }
}

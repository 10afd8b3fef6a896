//! LaTeX as a tree, for the formats that pulldown-latex does not write itself.

use super::latex::{events, plain_words};
use pulldown_latex::Storage;
use pulldown_latex::event::{
    ArrayColumn, ColumnAlignment, Content, DimensionUnit, EnvironmentFlow, Event, Font, Grouping,
    ScriptPosition, ScriptType, StateChange, Visual,
};
use std::iter::Peekable;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Class {
    Ordinary,
    Number,
    Words,
    Function,
    /// A binary operator or a relation.
    Operator,
    Punctuation,
}

#[derive(Debug)]
pub(crate) enum Node {
    Symbol(String, Class),
    /// In ems.
    Space(f32),
    Row(Vec<Node>),
    Styled(
        #[cfg_attr(not(feature = "pdf"), expect(dead_code, reason = "plain text has no fonts"))] Font,
        Vec<Node>,
    ),
    Fenced(Option<char>, Vec<Node>, Option<char>),
    Fraction {
        top: Box<Node>,
        bottom: Box<Node>,
        bar: bool,
    },
    Root {
        radicand: Box<Node>,
        index: Option<Box<Node>>,
    },
    Scripts {
        base: Box<Node>,
        below: Option<Box<Node>>,
        above: Option<Box<Node>>,
        stacked: bool,
    },
    Negated(Box<Node>),
    Table(Table),
}

#[derive(Debug, Default)]
pub(crate) struct Table {
    pub(crate) rows: Vec<Vec<Node>>,
    pub(crate) alignment: Option<ColumnAlignment>,
    /// Whether cells pair up about alignment points, as in `aligned`.
    pub(crate) equations: bool,
    pub(crate) row_rules: Vec<usize>,
    pub(crate) column_rules: Vec<usize>,
}

impl Node {
    /// The combining character, or the brace, if this is a base with an accent.
    pub(crate) fn accent(&self) -> Option<char> {
        let Node::Scripts { below, above, stacked: true, .. } = self else { return None };
        let Node::Symbol(mark, _) = below.as_deref().xor(above.as_deref())? else { return None };
        Some(match mark.parse().ok()? {
            '‾' | '¯' => '\u{304}',
            '_' => '\u{332}',
            '^' => '\u{302}',
            '~' => '\u{303}',
            '→' => '\u{20d7}',
            '˙' => '\u{307}',
            '¨' => '\u{308}',
            'ˇ' => '\u{30c}',
            '˘' => '\u{306}',
            '´' => '\u{301}',
            '`' => '\u{300}',
            brace @ ('⏞' | '⏟') => brace,
            _ => return None,
        })
    }
}

/// For LaTeX that has been checked. Anything else comes back as words.
pub(crate) fn parse(latex: &str) -> Vec<Node> {
    let storage = Storage::new();
    let nodes = events(latex, &storage).ok().and_then(|events| build(events, 100));
    nodes.unwrap_or_else(|| vec![Node::Symbol(latex.to_owned(), Class::Words)])
}

/// `None` if an argument is missing or the nesting is deeper than `depth`.
pub(super) fn build(events: Vec<Event>, depth: usize) -> Option<Vec<Node>> {
    let mut builder = Builder(events.into_iter().peekable());
    builder.row(depth).filter(|_| builder.0.next().is_none())
}

struct Builder<'a>(Peekable<std::vec::IntoIter<Event<'a>>>);

impl Builder<'_> {
    /// Up to the end of the group or cell.
    fn row(&mut self, depth: usize) -> Option<Vec<Node>> {
        let mut nodes = Vec::new();
        while !matches!(self.0.peek(), None | Some(Event::End | Event::EnvironmentFlow(_))) {
            nodes.push(self.node(depth)?);
        }
        Some(nodes)
    }

    fn node(&mut self, depth: usize) -> Option<Node> {
        let depth = depth.checked_sub(1)?;
        let event = self.0.next()?;
        let mut argument = || self.node(depth).map(Box::new);
        Some(match event {
            Event::Content(content) => symbol(content),
            Event::Visual(Visual::SquareRoot) => Node::Root { radicand: argument()?, index: None },
            Event::Visual(Visual::Root) => Node::Root { radicand: argument()?, index: Some(argument()?) },
            Event::Visual(Visual::Negation) => Node::Negated(argument()?),
            Event::Visual(Visual::Fraction(bar)) => Node::Fraction {
                top: argument()?,
                bottom: argument()?,
                bar: bar.is_none_or(|thickness| thickness.value > 0.0),
            },
            Event::Script { ty, position } => Node::Scripts {
                base: argument()?,
                below: if ty == ScriptType::Superscript { None } else { Some(argument()?) },
                above: if ty == ScriptType::Subscript { None } else { Some(argument()?) },
                stacked: position == ScriptPosition::AboveBelow,
            },
            Event::Space { width, .. } => Node::Space(
                width.map_or(0.0, |w| if w.unit == DimensionUnit::Mu { w.value / 18.0 } else { w.value }),
            ),
            Event::StateChange(StateChange::Font(Some(font))) => Node::Styled(font, self.row(depth)?),
            Event::StateChange(_) => Node::Row(Vec::new()),
            Event::Begin(grouping) => self.group(grouping, depth)?,
            Event::End | Event::EnvironmentFlow(_) => return None,
        })
    }

    fn group(&mut self, grouping: Grouping, depth: usize) -> Option<Node> {
        let mut table = Table::default();
        match grouping {
            Grouping::Normal | Grouping::LeftRight(..) => {
                let nodes = self.row(depth)?;
                self.0.next_if_eq(&Event::End)?;
                return Some(if let Grouping::LeftRight(open, close) = grouping {
                    Node::Fenced(open, nodes, close)
                } else {
                    Node::Row(nodes)
                });
            }
            Grouping::Array(columns) => {
                let mut count = 0;
                for column in columns {
                    match column {
                        ArrayColumn::Column(alignment) => {
                            (table.alignment, count) = (Some(alignment), count + 1)
                        }
                        ArrayColumn::Separator(_) => table.column_rules.push(count),
                    }
                }
            }
            Grouping::Cases { .. } => {
                let table = Table { alignment: Some(ColumnAlignment::Left), ..table };
                return Some(Node::Fenced(Some('{'), vec![Node::Table(self.table(table, depth)?)], None));
            }
            Grouping::Aligned => table.equations = true,

            _ => {}
        }
        self.table(table, depth).map(Node::Table)
    }

    fn table(&mut self, mut table: Table, depth: usize) -> Option<Table> {
        let mut cells = Vec::new();
        loop {
            let cell = self.row(depth)?;
            let blank_row = cell.is_empty() && cells.is_empty();
            cells.push(Node::Row(cell));
            match self.0.next()? {
                Event::EnvironmentFlow(EnvironmentFlow::Alignment) => {}
                Event::EnvironmentFlow(EnvironmentFlow::StartLines { .. }) => cells.clear(),
                Event::EnvironmentFlow(EnvironmentFlow::NewLine { horizontal_lines, .. }) => {
                    table.rows.push(std::mem::take(&mut cells));
                    table.row_rules.extend((!horizontal_lines.is_empty()).then_some(table.rows.len()));
                }
                _ => {
                    table.rows.extend((!blank_row || table.rows.is_empty()).then_some(cells));
                    return Some(table);
                }
            }
        }
    }
}

fn symbol(content: Content) -> Node {
    let (text, class) = match content {
        Content::Text(words) => (plain_words(words), Class::Words),
        Content::Number(digits) => (digits.to_owned(), Class::Number),
        Content::Function(name) => (plain_words(name), Class::Function),
        Content::BinaryOp { content, .. } => (content.into(), Class::Operator),
        Content::Relation { content, .. } => {
            (String::from_utf8_lossy(content.encode_utf8_to_buf(&mut [0; 8])).into_owned(), Class::Operator)
        }
        Content::Punctuation(mark) => (mark.into(), Class::Punctuation),
        Content::Ordinary { content, .. }
        | Content::LargeOp { content, .. }
        | Content::Delimiter { content, .. } => (content.into(), Class::Ordinary),
    };
    Node::Symbol(text, class)
}

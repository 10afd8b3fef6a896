//! What a text can hold, and the rules for what may stand inside what.

use crate::markup::Fault;
use crate::markup::math::Node;
use crate::markup::variable::{self, Values};

/// LaTeX allows lists no deeper.
pub(super) const DEEPEST_BLOCK: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    Emphasis,
    Strong,
    Underlined,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Labels {
    Bullets,
    NumbersFrom(u64),
    /// One for each item, such as `(a)`. They hold only letters, digits and plain punctuation.
    Given(Vec<String>),
}

#[derive(Debug, PartialEq)]
pub(crate) enum Prose {
    Text(String),
    Code(String),
    Math(Vec<Node>),
    /// It stands inside its paragraph, as in LaTeX.
    Display(Vec<Node>),
    LineBreak,
    /// A line to write on, of so many millimetres.
    Blank(usize),
    Styled(Style, Vec<Prose>),
    Link(String, Vec<Prose>),
    Image {
        source: String,
        alt: Vec<Prose>,
    },
    Paragraph(Vec<Prose>),
    CodeBlock(String),
    Quotation(Vec<Prose>),
    List(Labels, Vec<Vec<Prose>>),
    /// The first row is the header. All are equally long.
    Table(Vec<Vec<Vec<Prose>>>),
}

impl Prose {
    fn is_block(&self) -> bool {
        matches!(
            self,
            Prose::Paragraph(_)
                | Prose::CodeBlock(_)
                | Prose::Quotation(_)
                | Prose::List(..)
                | Prose::Table(_)
        )
    }

    fn is_blank(&self) -> bool {
        matches!(self, Prose::Text(text) if text.trim_matches(' ').is_empty()) || *self == Prose::LineBreak
    }

    fn children(&self) -> Vec<&Vec<Prose>> {
        match self {
            Prose::Styled(_, inner)
            | Prose::Link(_, inner)
            | Prose::Paragraph(inner)
            | Prose::Quotation(inner) => vec![inner],
            Prose::List(_, items) => items.iter().collect(),
            Prose::Table(rows) => rows.iter().flatten().collect(),
            _ => Vec::new(),
        }
    }

    /// The source of each image, as it was typed.
    pub(crate) fn images(prose: &[Prose]) -> Vec<&str> {
        fn of(node: &Prose) -> Vec<&str> {
            match node {
                Prose::Image { source, .. } => vec![source],
                _ => node.children().into_iter().flat_map(|inner| Prose::images(inner)).collect(),
            }
        }
        prose.iter().flat_map(of).collect()
    }
}

/// In all that is printed as it was typed, such as an address.
pub(super) fn spell_out(prose: &mut [Prose], values: Values) {
    for node in prose {
        let (typed, inner): (_, Vec<&mut Vec<Prose>>) = match node {
            Prose::Text(text) | Prose::Code(text) | Prose::CodeBlock(text) => (Some(text), Vec::new()),
            Prose::Link(url, inner) | Prose::Image { source: url, alt: inner } => (Some(url), vec![inner]),
            Prose::Styled(_, inner) | Prose::Paragraph(inner) | Prose::Quotation(inner) => {
                (None, vec![inner])
            }
            Prose::List(_, items) => (None, items.iter_mut().collect()),
            Prose::Table(rows) => (None, rows.iter_mut().flatten().collect()),
            _ => continue,
        };
        typed.into_iter().for_each(|text| *text = variable::spelt_out(text, values));
        inner.into_iter().for_each(|inner| spell_out(inner, values));
    }
}

pub(super) fn block_depth(prose: &[Prose]) -> usize {
    let depth = |node: &Prose| {
        let below = node.children().into_iter().map(|inner| block_depth(inner)).max().unwrap_or(0);
        below + usize::from(matches!(node, Prose::List(..) | Prose::Quotation(_)))
    };
    prose.iter().map(depth).max().unwrap_or(0)
}

/// Joins neighbouring texts.
pub(super) fn push(prose: &mut Vec<Prose>, node: Prose) {
    match (prose.last_mut(), node) {
        (_, Prose::Text(text)) if text.is_empty() => {}
        (Some(Prose::Text(text)), Prose::Text(more)) => text.push_str(&more),
        (Some(Prose::LineBreak | Prose::Display(_)), Prose::Text(text)) if text.starts_with(' ') => {
            push(prose, Prose::Text(text.trim_start_matches(' ').to_owned()))
        }
        (_, node) => prose.push(node),
    }
}

/// Without spaces and line breaks at either end.
pub(crate) fn trimmed(mut prose: Vec<Prose>) -> Vec<Prose> {
    while prose.pop_if(|last| last.is_blank()).is_some() {}
    prose.drain(..prose.iter().take_while(|node| node.is_blank()).count());
    if let Some(Prose::Text(text)) = prose.first_mut() {
        *text = text.trim_start_matches(' ').to_owned();
    }
    if let Some(Prose::Text(text)) = prose.last_mut() {
        text.truncate(text.trim_end_matches(' ').len());
    }
    prose
}

/// Each run of nodes between those that `stands_alone` is replaced by what `wrap` makes of it.
fn with_runs(
    prose: Vec<Prose>,
    stands_alone: impl Fn(&Prose) -> bool,
    wrap: impl Fn(Vec<Prose>) -> Vec<Prose>,
) -> Vec<Prose> {
    let (mut result, mut run) = (Vec::new(), Vec::new());
    for node in prose {
        if stands_alone(&node) {
            result.extend(wrap(std::mem::take(&mut run)).into_iter().chain([node]));
        } else {
            push(&mut run, node);
        }
    }
    result.extend(wrap(run));
    result
}

/// A list or a table that was written inside a paragraph divides it.
pub(super) fn paragraphs(prose: Vec<Prose>) -> Vec<Prose> {
    let mut blocks = with_runs(prose, Prose::is_block, |run| vec![Prose::Paragraph(trimmed(run))]);
    blocks.retain(|block| !matches!(block, Prose::Paragraph(inner) if inner.is_empty()));
    blocks
}

/// The contents of a list's item: a lone paragraph needs no space around it.
pub(crate) fn item(mut blocks: Vec<Prose>) -> Vec<Prose> {
    match &mut blocks[..] {
        [Prose::Paragraph(inner)] => std::mem::take(inner),
        _ => blocks,
    }
}

/// The blocks, with a few words at the start of their first paragraph.
pub(crate) fn led(mut lead: Vec<Prose>, mut blocks: Vec<Prose>) -> Vec<Prose> {
    if lead.is_empty() {
        return blocks;
    }
    match blocks.first_mut() {
        Some(Prose::Paragraph(inner)) if !matches!(inner[..], [Prose::Image { .. }]) => {
            push(&mut lead, Prose::Text(" ".to_owned()));
            inner.drain(..).for_each(|node| push(&mut lead, node));
            *inner = lead;
        }
        _ => blocks.insert(0, Prose::Paragraph(lead)),
    }
    blocks
}

/// A style holds only running text, so it is handed down into blocks, and stops at displays and at spaces.
pub(super) fn styled(style: Style, prose: Vec<Prose>) -> Vec<Prose> {
    let within = |inner: Vec<Prose>| styled(style, inner);
    let handed_down = prose.into_iter().flat_map(|node| match node {
        Prose::Styled(same, inner) if same == style => inner,
        Prose::Paragraph(inner) => vec![Prose::Paragraph(within(inner))],
        Prose::Quotation(inner) => vec![Prose::Quotation(within(inner))],
        Prose::List(labels, items) => vec![Prose::List(labels, items.into_iter().map(within).collect())],
        other => vec![other],
    });
    let wrap = |run: Vec<Prose>| {
        let space = |end: Option<&Prose>, has: fn(&str) -> bool| {
            matches!(end, Some(Prose::Text(text)) if has(text)).then(|| Prose::Text(" ".to_owned()))
        };
        let (before, after) =
            (space(run.first(), |text| text.starts_with(' ')), space(run.last(), |text| text.ends_with(' ')));
        let inner = Some(trimmed(run)).filter(|inner| !inner.is_empty());
        [before, inner.map(|inner| Prose::Styled(style, inner)), after].into_iter().flatten().collect()
    };
    with_runs(
        handed_down.collect(),
        |node| node.is_block() || matches!(node, Prose::Display(_) | Prose::LineBreak),
        wrap,
    )
}

/// As one line, for a table's cell, a link or a title.
pub(crate) fn flattened(prose: Vec<Prose>, keeps_links: bool) -> Vec<Prose> {
    let mut line = Vec::new();
    let apart = |parts: Vec<Vec<Prose>>| {
        let space = || Prose::Text(" ".to_owned());
        parts
            .into_iter()
            .flat_map(|part| [space()].into_iter().chain(flattened(part, keeps_links)))
            .chain([space()])
            .collect()
    };
    for node in prose {
        let nodes: Vec<Prose> = match node {
            Prose::Display(formula) => vec![Prose::Math(formula)],
            Prose::LineBreak => apart(Vec::new()),
            Prose::CodeBlock(code) => vec![Prose::Code(code.replace('\n', " "))],
            Prose::Styled(style, inner) => vec![Prose::Styled(style, flattened(inner, keeps_links))],
            Prose::Link(_, inner) if !keeps_links => flattened(inner, false),
            Prose::Paragraph(inner) | Prose::Quotation(inner) => apart(vec![inner]),
            Prose::List(Labels::Given(labels), items) => apart(
                labels
                    .into_iter()
                    .zip(items)
                    .flat_map(|(label, item)| [vec![Prose::Text(label)], item])
                    .collect(),
            ),
            Prose::List(_, items) => apart(items),
            Prose::Table(rows) => apart(rows.into_iter().flatten().collect()),
            other => vec![other],
        };
        nodes.into_iter().for_each(|node| push(&mut line, node));
    }
    line
}

/// A link that could run a script is its words alone.
pub(super) fn link(url: &str, words: Vec<Prose>) -> Vec<Prose> {
    let words = flattened(words, false);
    if is_safe_link(url) { vec![Prose::Link(url.to_owned(), words)] } else { words }
}

pub(super) fn image(source: &str, alt: Vec<Prose>) -> Vec<Prose> {
    let without_images = |node| if let Prose::Image { alt, .. } = node { alt } else { vec![node] };
    let alt = flattened(alt, false).into_iter().flat_map(without_images).collect();
    let is_on_a_drive =
        matches!(source.as_bytes(), [letter, b':', b'\\' | b'/', ..] if letter.is_ascii_alphabetic());
    if is_safe_link(source) || is_on_a_drive {
        vec![Prose::Image { source: source.to_owned(), alt }]
    } else {
        alt
    }
}

fn is_safe_link(url: &str) -> bool {
    let before_path = url.split(['/', '?', '#']).next().unwrap_or_default();
    let is_known =
        |scheme: &str| ["http", "https", "mailto"].iter().any(|known| scheme.eq_ignore_ascii_case(known));
    // An entity could hide a colon from us and not from the next Markdown reader.
    let may_hide_colon = before_path.contains('&') && before_path.contains(';') || url.contains("&#");
    !url.is_empty() && before_path.split_once(':').map_or(!may_hide_colon, |(scheme, _)| is_known(scheme))
}

pub(super) fn too_deep() -> Fault {
    Fault::new(
        "",
        format!("lists and quotations may be nested at most {DEEPEST_BLOCK} deep"),
        "flatten the text",
    )
}

//! Markdown with math, reduced to what is safe in every format.

use super::{Fault, commands, latex};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// LaTeX allows lists no deeper.
const DEEPEST_BLOCK: usize = 4;
const DEEPEST_NESTING: usize = 30;

/// Raw HTML becomes text, an image a link, and a link that could run a script its words alone.
pub(crate) fn prose_events(text: &str) -> Vec<Event<'static>> {
    let text = with_dollar_math(text);
    let mut links_kept: Vec<bool> = Vec::new();
    let sanitize = |event: Event<'_>| {
        Some(match event.into_static() {
            Event::Html(raw) | Event::InlineHtml(raw) => Event::Text(raw),
            Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
            Event::Start(
                Tag::Link { link_type, dest_url, title, id } | Tag::Image { link_type, dest_url, title, id },
            ) => {
                let email = link_type == pulldown_cmark::LinkType::Email;
                let dest_url = if email { format!("mailto:{dest_url}").into() } else { dest_url };
                let keep = is_safe_link(&dest_url) && !links_kept.contains(&true);
                links_kept.push(keep);
                return keep.then_some(Event::Start(Tag::Link { link_type, dest_url, title, id }));
            }
            Event::End(TagEnd::Link | TagEnd::Image) => {
                return links_kept.pop()?.then_some(Event::End(TagEnd::Link));
            }
            other => other,
        })
    };
    Parser::new_ext(&text, Options::ENABLE_MATH | Options::ENABLE_TABLES).filter_map(sanitize).collect()
}

fn is_safe_link(url: &str) -> bool {
    let before_path = url.split(['/', '?', '#']).next().unwrap_or_default();
    let is_known =
        |scheme: &str| ["http", "https", "mailto"].iter().any(|known| scheme.eq_ignore_ascii_case(known));
    // An entity could hide a colon from us and not from the next Markdown reader.
    !url.is_empty()
        && before_path.split_once(':').map_or(!before_path.contains('&'), |(scheme, _)| is_known(scheme))
}

/// Rewrites `\(…\)` and `\[…\]` with dollars, and puts each display on one line:
/// inside one, a line that starts with `=` or `- ` would end it.
fn with_dollar_math(text: &str) -> String {
    let (mut result, mut rest) = (String::with_capacity(text.len()), text);
    let mut pairs = vec![
        ("```", "```", ""),
        ("`", "`", ""),
        ("$$", "$$", "$$"),
        (r"\[", r"\]", "$$"),
        (r"\(", r"\)", "$"),
    ];
    while let Some(start) = rest.find(['`', '$', '\\']) {
        result.push_str(&rest[..start]);
        rest = &rest[start..];
        let Some(which) = pairs.iter().position(|(open, ..)| rest.starts_with(open)) else {
            let length = if rest.starts_with(r"\\") || rest.starts_with(r"\$") { 2 } else { 1 };
            result.push_str(&rest[..length]);
            rest = &rest[length..];
            continue;
        };
        let (open, close, dollars) = pairs[which];
        let Some((inside, after)) = rest[open.len()..].split_once(close) else {
            // It will never be closed further on either.
            pairs.remove(which);
            continue;
        };
        if dollars.is_empty() {
            result.extend([open, inside, close]);
        } else {
            result.extend([dollars, inside.replace('\n', " ").trim(), dollars]);
        }
        rest = after;
    }
    result + rest
}

pub(crate) fn prose_faults(text: &str) -> Vec<Fault> {
    let mut faults = Vec::new();
    let (mut depth, mut blocks, mut in_code, mut words) = (0, 0, false, String::new());
    for event in prose_events(text) {
        match event {
            Event::InlineMath(formula) | Event::DisplayMath(formula) => {
                faults.extend(latex::check(&formula).err())
            }
            Event::Text(text) if !in_code => words.push_str(&text),
            Event::Start(tag) => {
                in_code = matches!(tag, Tag::CodeBlock(_));
                (depth, blocks) =
                    (depth + 1, blocks + usize::from(matches!(tag, Tag::List(_) | Tag::BlockQuote(_))));
            }
            Event::End(tag) => {
                in_code = false;
                (depth, blocks) =
                    (depth - 1, blocks - usize::from(matches!(tag, TagEnd::List(_) | TagEnd::BlockQuote(_))));
            }
            _ => {}
        }
        if blocks > DEEPEST_BLOCK || depth > DEEPEST_NESTING {
            return vec![Fault::new(
                "",
                format!("lists and quotations may be nested at most {DEEPEST_BLOCK} deep"),
                "flatten the text",
            )];
        }
    }
    faults.extend(stray_latex(&words));
    faults
}

/// LaTeX among words with a loose dollar sign was meant as math, and would be printed raw.
fn stray_latex(words: &str) -> Option<Fault> {
    let names =
        words.split('\\').skip(1).filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    let name = names
        .filter(|name| words.contains('$') || *name == "begin")
        .find(|name| commands::all().any(|known| known == *name))?;
    let help = r"write math as `$\lambda$`: close the dollar sign, leave no space just inside it, and balance the braces";
    Some(Fault::new(&format!("\\{name}"), format!(r"`\{name}` stands outside a formula"), help))
}

/// A title is plain text, apart from `$math$`.
pub(crate) enum Piece<'a> {
    Words(&'a str),
    Math(&'a str),
}

pub(crate) fn title_pieces(title: &str) -> Vec<Piece<'_>> {
    let (mut pieces, mut taken, mut open) = (Vec::new(), 0, None);
    for (at, _) in title.match_indices('$') {
        // Pandoc's rule, which leaves "$5 and $6" alone.
        let closes =
            !title[..at].ends_with([' ', '$']) && !title[at + 1..].starts_with(|c: char| c.is_ascii_digit());
        match open {
            Some(start) if closes => {
                pieces.extend([Piece::Words(&title[taken..start]), Piece::Math(&title[start + 1..at])]);
                (taken, open) = (at + 1, None);
            }
            _ => open = (!title[at + 1..].starts_with([' ', '$'])).then_some(at),
        }
    }
    pieces.push(Piece::Words(&title[taken..]));
    pieces
}

pub(crate) fn title_faults(title: &str) -> Vec<Fault> {
    let fault = |piece| if let Piece::Math(formula) = piece { latex::check(formula).err() } else { None };
    title_pieces(title).into_iter().filter_map(fault).collect()
}

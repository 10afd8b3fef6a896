//! Finds Markdown's code, in which nothing is LaTeX.

use crate::markup::{scan, variable};
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};
use std::ops::Range;

pub(super) struct Code {
    /// In order.
    blocks: Vec<Range<usize>>,
}

impl Code {
    pub(super) fn of(text: &str) -> Code {
        let mut code = Code { blocks: Vec::new() };
        if !["```", "~~~", "    ", "\t"].iter().any(|sign| text.contains(sign)) {
            return code;
        }
        for (event, range) in Parser::new_ext(text, Options::ENABLE_TABLES).into_offset_iter() {
            let block = &text[range.clone()];
            let is_latex = || {
                block.matches('$').count() > 1
                    || block.contains(variable::is_mark)
                    || block.contains(r"\[")
                    || block.contains(r"\(")
                    || scan::commands(block).any(|name| name.len() > 2)
            };
            match event {
                // It is no code, but LaTeX as it was laid out in its file.
                Event::Start(Tag::CodeBlock(CodeBlockKind::Indented)) if is_latex() => {}
                Event::Start(Tag::CodeBlock(_)) => code.blocks.push(range),
                _ => {}
            }
        }
        code
    }

    pub(super) fn is_in_block(&self, at: usize) -> bool {
        self.end_of_block(at).is_some()
    }

    fn end_of_block(&self, at: usize) -> Option<usize> {
        let block = self.blocks.get(self.blocks.partition_point(|block| block.end <= at))?;
        (block.start <= at).then_some(block.end)
    }

    /// The length of the code that is met at this position of the text. A run of backticks that opens none counts too.
    pub(super) fn at(&self, text: &str, at: usize) -> Option<usize> {
        if let Some(end) = self.end_of_block(at) {
            return Some(end - at);
        }
        let run = |text: &str| text.len() - text.trim_start_matches('`').len();
        let ticks = Some(run(&text[at..])).filter(|ticks| *ticks > 0)?;
        let paragraph = paragraph(&text[at..]);
        let mut end = ticks;
        while let Some(next) = paragraph[end..].find('`') {
            let closing = run(&paragraph[end + next..]);
            end += next + closing;
            if closing == ticks {
                return Some(end);
            }
        }
        Some(ticks)
    }
}

/// Up to the first blank line.
pub(super) fn paragraph(text: &str) -> &str {
    let is_before_blank_line =
        |at: &usize| text[at + 1..].trim_start_matches([' ', '\t', '>']).starts_with('\n');
    &text[..memchr::memchr_iter(b'\n', text.as_bytes()).find(is_before_blank_line).unwrap_or(text.len())]
}

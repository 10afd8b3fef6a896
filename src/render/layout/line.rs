//! A formula in chunks, between which a line may break.

use super::formula::Builder;
use super::numbers::Writer;
use super::{Arena, Math, Setting};
use crate::algebra::Shown;
use crate::record::Formula;

#[derive(Clone, Copy)]
pub(in crate::render) struct Line<'a> {
    pub(in crate::render) chunks: &'a [Chunk<'a>],
}

#[derive(Clone, Copy)]
pub(in crate::render) struct Chunk<'a> {
    pub(in crate::render) parts: &'a [Math<'a>],
}

impl Chunk<'_> {
    pub(in crate::render) fn width(&self) -> f32 {
        self.parts.iter().map(Math::width).sum()
    }
}

impl<'a> Line<'a> {
    pub(in crate::render) fn new(formula: &'a Formula, setting: Setting<'a>) -> Line<'a> {
        Line::chunked(Builder::new(setting).equation(formula), setting.arena)
    }

    /// With no mark for rounding.
    pub(super) fn label(formula: &'a Formula, setting: Setting<'a>) -> Line<'a> {
        Line { chunks: setting.arena.alloc([Chunk { parts: Builder::new(setting).nested(formula) }]) }
    }

    pub(super) fn value_of(symbol: &'a str, value: &Shown, setting: Setting<'a>) -> Line<'a> {
        let mut writer = Writer::new(setting);
        let value = writer.number(value);
        let parts = [setting.symbol(symbol), Math::Operator(if writer.rounded { '≈' } else { '=' }), value];
        Line::chunked(setting.arena.alloc(parts), setting.arena)
    }

    /// With a sign of punctuation, which no line break can part from it.
    pub(super) fn ended(self, sign: &str, setting: Setting<'a>) -> Line<'a> {
        let Some((last, others)) = self.chunks.split_last().filter(|_| !sign.is_empty()) else { return self };
        let parts: Vec<Math> = last.parts.iter().copied().chain([setting.symbol(sign)]).collect();
        let last = Chunk { parts: setting.arena.alloc_slice_copy(&parts) };
        Line { chunks: setting.arena.alloc_slice_copy(&[others, &[last]].concat()) }
    }

    /// The stretches between which a paragraph may break: whole sides, unless one is wider than `most`.
    pub(in crate::render) fn stretches(&self, most: f32) -> impl Iterator<Item = &'a [Chunk<'a>]> + use<'a> {
        let is_narrow = move |side: &[Chunk]| side.iter().map(Chunk::width).sum::<f32>() <= most;
        // A name stays with its value.
        let first = self.sides().take(2).map(<[_]>::len).sum();
        let (start, rest) = self.chunks.split_at(if is_narrow(&self.chunks[..first]) { first } else { 0 });
        let rest = Line { chunks: rest }
            .sides()
            .flat_map(move |side| {
                side.chunk_by(move |_, next| is_narrow(side) || !matches!(next.parts[0], Math::Operator(_)))
            })
            .flat_map(move |term| term.chunks(if is_narrow(term) { term.len() } else { 1 }));
        Some(start).filter(|start| !start.is_empty()).into_iter().chain(rest)
    }

    pub(in crate::render) fn parts(&self) -> impl Iterator<Item = &'a Math<'a>> + use<'a> {
        self.chunks.iter().flat_map(|chunk| chunk.parts)
    }

    /// The chunks from each `=` to the next. A break between sides reads better than one inside a side.
    pub(in crate::render) fn sides(&self) -> impl Iterator<Item = &'a [Chunk<'a>]> + use<'a> {
        self.chunks.chunk_by(|_, next| !matches!(next.parts[0], Math::Operator('=' | '≈') | Math::Over(..)))
    }

    /// A chunk starts at `=`, `+`, `−` or an arrow, and between two bracketed factors. A lone symbol keeps its `=`.
    fn chunked(parts: &'a [Math<'a>], arena: &'a Arena) -> Line<'a> {
        let is_bracketed = |part: &Math| match part {
            Math::Power(base, _) => matches!(**base, Math::Brackets(_) | Math::Bracket(')')),
            part => matches!(part, Math::Grid(_) | Math::Brackets(_) | Math::Bracket(')')),
        };
        let (mut chunks, mut start) =
            (bumpalo::collections::Vec::with_capacity_in(parts.len() / 2 + 1, arena), 0);
        for position in 1..=parts.len() {
            let previous = &parts[position - 1];
            let breaks = match parts.get(position) {
                None | Some(Math::Operator('+' | '−') | Math::Over(..)) => true,
                Some(Math::Operator('=' | '≈')) => position > 1 || previous.width() > 5.0,
                Some(Math::Bracket(bracket)) => *bracket == '(' && is_bracketed(previous),
                Some(part) => is_bracketed(part) && is_bracketed(previous),
            };
            if breaks {
                chunks.push(Chunk { parts: &parts[start..position] });
                start = position;
            }
        }
        Line { chunks: chunks.into_bump_slice() }
    }
}

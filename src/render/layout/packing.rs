//! Line breaking for the formats that cannot leave it to a browser.

use super::{Chunk, Line};
use std::ops::Range;

/// The space between formulas that stand side by side, in ems.
const GAP: f32 = 2.0;

/// Formulas side by side, or a piece of one long formula.
pub(in crate::render) struct Row<'l, 'a>(pub(in crate::render) Vec<&'l [Chunk<'a>]>);

impl Row<'_, '_> {
    pub(in crate::render) fn chunks(&self) -> impl Iterator<Item = &Chunk<'_>> {
        self.0.iter().flat_map(|formula| formula.iter())
    }

    pub(in crate::render) fn width(&self) -> f32 {
        self.chunks().map(Chunk::width).sum::<f32>() + GAP * self.0.len().saturating_sub(1) as f32
    }

    pub(in crate::render) fn height(&self) -> f32 {
        self.chunks().flat_map(|chunk| chunk.parts).map(|part| part.height()).fold(1.0, f32::max)
    }
}

/// Consecutive items whose sizes add up to no more than `most`, or one item alone.
pub(in crate::render) fn batches(sizes: impl IntoIterator<Item = f32>, most: f32) -> Vec<Range<usize>> {
    let (mut batches, mut used): (Vec<Range<usize>>, f32) = (Vec::new(), 0.0);
    for (position, size) in sizes.into_iter().enumerate() {
        match batches.last_mut() {
            Some(batch) if used + size <= most => (batch.end, used) = (position + 1, used + size),
            _ => {
                batches.push(position..position + 1);
                used = size;
            }
        }
    }
    batches
}

pub(in crate::render) fn pack<'l, 'a>(
    lines: &'l [Line<'a>],
    most: f32,
    width: impl Fn(&Chunk) -> f32,
) -> Vec<Row<'l, 'a>> {
    let total = |chunks: &[Chunk]| chunks.iter().map(&width).sum::<f32>();
    let broken = |line: &'l Line<'a>| {
        // The runs of chunks that stay together: whole sides, unless one is too wide.
        let runs: Vec<&[Chunk]> = line
            .sides()
            .flat_map(|side| side.chunks(if total(side) <= most { side.len() } else { 1 }))
            .collect();
        let chunks_before = |run: usize| runs[..run].iter().map(|run| run.len()).sum::<usize>();
        let rows = batches(runs.iter().map(|run| total(run)), most).into_iter();
        rows.map(|row| Row(vec![&line.chunks[chunks_before(row.start)..chunks_before(row.end)]]))
            .collect::<Vec<_>>()
    };
    let mut rows = Vec::new();
    for batch in batches(lines.iter().map(|line| total(line.chunks) + GAP), most + GAP) {
        match &lines[batch] {
            [line] => rows.extend(broken(line)),
            several => rows.push(Row(several.iter().map(|line| line.chunks).collect())),
        }
    }
    rows
}

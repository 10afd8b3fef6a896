//! The workings of one problem on a page. They are most of a site's bytes, and Tera would copy them twice. So they stay in
//! the blocks in which they were written: the built-in template gets a `HOLE` for each, and the file gets the blocks.

use crate::problem::Problem;
use crate::record::Step;
use crate::render::format::html;
use crate::render::layout::{Bytes, each_block};
use crate::render::sink::Sink;

/// No text holds it.
const HOLE: &str = "\0";
/// Blocks of one size let the same memory serve again.
const BLOCK_BYTES: usize = 1 << 15;
/// Enough for a usual step.
const STEP_BYTES: usize = 6000;
const MOST_PENDING_BYTES: usize = 1 << 20;

#[derive(Default)]
pub(in crate::render) struct Bodies {
    blocks: Vec<Vec<u8>>,
    /// Where each body ends: a block, and a position in it.
    ends: Vec<(usize, usize)>,
}

impl Bodies {
    /// Writes one body, and returns what stands for it.
    pub(super) fn add(&mut self, parts: &[&[Step]], problem: &Problem) -> String {
        let mut out = Bytes(self.blocks.pop().unwrap_or_else(|| Vec::with_capacity(BLOCK_BYTES)));
        for steps in parts {
            each_block(steps, problem.style, &problem.voice, &mut |step, voice| {
                if out.0.len() + STEP_BYTES > BLOCK_BYTES {
                    self.blocks.push(std::mem::replace(&mut out.0, Vec::with_capacity(BLOCK_BYTES)));
                }
                html::push_block(&mut out, &step, voice);
            });
        }
        self.ends.push((self.blocks.len(), out.0.len()));
        self.blocks.push(out.0);
        HOLE.to_owned()
    }

    /// A short answer gives its block back. Anything longer keeps it, since a copy would need memory of another size.
    pub(super) fn finished(mut self) -> Bodies {
        if let [only] = &mut self.blocks[..]
            && only.len() < BLOCK_BYTES / 4
        {
            only.shrink_to_fit();
        }
        self
    }

    /// The pieces of each.
    fn each(&self) -> impl Iterator<Item = Vec<&[u8]>> {
        let starts = [(0, 0)].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).map(|((first, start), &(last, end))| {
            let mut pieces: Vec<&[u8]> = self.blocks[first..=last].iter().map(Vec::as_slice).collect();
            pieces[last - first] = &pieces[last - first][..end];
            pieces[0] = &pieces[0][start..];
            pieces
        })
    }
}

/// Takes what the template writes, and fills its holes in turn.
pub(in crate::render) struct Filling<'a> {
    out: &'a mut dyn Sink,
    bodies: Box<dyn Iterator<Item = Vec<&'a [u8]>> + 'a>,
    /// What is not yet passed on: the template's own text, and the body at each position in that.
    frame: Vec<u8>,
    filled: Vec<(usize, Vec<&'a [u8]>)>,
    pending_bytes: usize,
}

impl<'a> Filling<'a> {
    pub(in crate::render) fn new(
        out: &'a mut dyn Sink,
        all: impl Iterator<Item = &'a Bodies> + 'a,
    ) -> Filling<'a> {
        let bodies = Box::new(all.flat_map(Bodies::each));
        Filling { out, bodies, frame: Vec::with_capacity(BLOCK_BYTES), filled: Vec::new(), pending_bytes: 0 }
    }

    pub(in crate::render) fn flush(&mut self) {
        let (mut pieces, mut start) = (Vec::with_capacity(3 * self.filled.len() + 1), 0);
        for (position, body) in self.filled.drain(..) {
            pieces.push(&self.frame[start..position]);
            pieces.extend(body);
            start = position;
        }
        pieces.push(&self.frame[start..]);
        self.out.put_all(&pieces);
        self.frame.clear();
        self.pending_bytes = 0;
    }
}

impl Sink for Filling<'_> {
    /// A template writes each variable whole.
    fn put(&mut self, bytes: &[u8]) {
        if bytes == HOLE.as_bytes()
            && let Some(body) = self.bodies.next()
        {
            self.pending_bytes += body.iter().map(|piece| piece.len()).sum::<usize>();
            self.filled.push((self.frame.len(), body));
        } else {
            self.frame.extend_from_slice(bytes);
        }
        if self.pending_bytes + self.frame.len() > MOST_PENDING_BYTES {
            self.flush();
        }
    }
}

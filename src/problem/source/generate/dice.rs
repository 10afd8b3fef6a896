//! Random numbers that are fully specified, so that they never change.
//!
//! The key is the SHA-256 of the seed, the student's name and the problem's id, each as NFC UTF-8 followed
//! by a zero byte. The stream is ChaCha20 with a zero nonce, read as little-endian 32-bit words.

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

pub(in crate::problem) struct Dice(ChaCha20Rng);

impl Dice {
    pub(in crate::problem) fn new(parts: [&str; 3]) -> Dice {
        let text: String = parts.iter().flat_map(|part| part.nfc().chain(['\0'])).collect();
        Dice(ChaCha20Rng::from_seed(Sha256::digest(text).into()))
    }

    /// The next word modulo `count`.
    pub(in crate::problem) fn below(&mut self, count: usize) -> usize {
        self.0.next_u32() as usize % count
    }

    /// As if `count` choices had been made.
    pub(super) fn skip(&mut self, count: usize) {
        self.0.set_word_pos(self.0.get_word_pos() + count as u128);
    }

    /// From −bound to bound.
    pub(in crate::problem) fn within(&mut self, bound: i64) -> i64 {
        self.below(2 * bound as usize + 1) as i64 - bound
    }

    pub(in crate::problem) fn non_zero(&mut self, bound: i64) -> i64 {
        let size = 1 + self.below(bound as usize) as i64;
        if self.below(2) == 0 { size } else { -size }
    }

    /// `count` different numbers from −bound to bound.
    pub(in crate::problem) fn distinct(&mut self, count: usize, bound: i64) -> Vec<i64> {
        let mut pool: Vec<i64> = (-bound..=bound).collect();
        (0..count).map(|_| pool.remove(self.below(pool.len()))).collect()
    }
}

//! Spells out machine integers. No branch on a number's sign or length can be foreseen, so each function
//! writes a piece of fixed length and takes back what was too much.

pub(super) const MOST_PLACES: usize = 9;

const POWERS: [u64; 20] = {
    let (mut powers, mut k) = ([1; 20], 1);
    while k < powers.len() {
        powers[k] = 10 * powers[k - 1];
        k += 1;
    }
    powers
};

/// From `000` to `999`, with room to read past the last.
static TRIPLES: &str = {
    const BYTES: [u8; 3004] = {
        let (mut bytes, mut k) = ([b'0'; 3004], 0);
        while k < 3000 {
            bytes[k] += (k as u64 / 3 / POWERS[2 - k % 3] % 10) as u8;
            k += 1;
        }
        bytes
    };
    if let Ok(text) = str::from_utf8(&BYTES) { text } else { "" }
};

#[inline]
pub(super) fn count(word: u64) -> usize {
    // 1233/4096 is just below log₁₀ 2.
    let least = (((word | 1).ilog2() as usize + 1) * 1233) >> 12;
    least + usize::from(word | 1 >= POWERS[least])
}

/// Keeps the first `length` bytes of the piece.
#[inline(always)]
fn push_start(out: &mut String, piece: &str, length: usize) {
    let end = out.len() + length;
    out.push_str(piece);
    out.truncate(end);
}

#[inline(always)]
pub(super) fn push_sign(out: &mut String, is_negative: bool, minus: &'static str) {
    push_start(out, minus, usize::from(is_negative) * minus.len());
}

/// The last `length` figures of a number below 1,000.
#[inline(always)]
fn push_triple(out: &mut String, triple: u64, length: usize) {
    let start = 3 * triple as usize + 3 - length;
    push_start(out, &TRIPLES[start..start + 4], length);
}

#[inline(always)]
pub(super) fn push(out: &mut String, word: u64) {
    match word {
        ..1000 => push_triple(out, word, 1 + usize::from(word >= 10) + usize::from(word >= 100)),
        _ => push_thousands(out, word),
    }
}

fn push_thousands(out: &mut String, word: u64) {
    push(out, word / 1000);
    push_triple(out, word % 1000, 3);
}

pub(super) fn push_with_point(out: &mut String, word: u64, places: usize) {
    push(out, word / POWERS[places]);
    out.push('.');
    let (end, rest) = (out.len() + places, word % POWERS[places] * POWERS[MOST_PLACES - places]);
    for triple in [rest / 1_000_000, rest / 1000 % 1000, rest % 1000] {
        let start = 3 * triple as usize;
        out.push_str(&TRIPLES[start..start + 3]);
    }
    out.truncate(end);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_are_spelt_as_the_standard_library_spells_them() {
        let edges = POWERS
            .into_iter()
            .chain((0..64).map(|bits| 1 << bits))
            .flat_map(|edge| [edge - 1, edge, edge + 1]);
        for word in edges.chain(0..2100).chain([1_234_567_890_123, u64::MAX]) {
            let mut out = String::from("λ");
            push_sign(&mut out, word % 2 == 1, "−");
            push(&mut out, word);
            assert_eq!(out, format!("λ{}{word}", ["", "−"][word as usize % 2]));
            assert_eq!(count(word), word.to_string().len());
            for places in 1..=MOST_PLACES {
                let (mut out, mut expected) = (String::new(), format!("{word:00$}", places + 1));
                expected.insert(expected.len() - places, '.');
                push_with_point(&mut out, word, places);
                assert_eq!(out, expected);
            }
        }
    }
}

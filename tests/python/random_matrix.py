"""The first candidate of `generate: {order: 3, kind: random}`, from the description in docs/homework.md alone."""

import hashlib
import struct
import sys

MASK = 0xFFFFFFFF
QUARTERS = [(k, k + 4, k + 8, k + 12) for k in range(4)]
QUARTERS += [(k, 4 + (k + 1) % 4, 8 + (k + 2) % 4, 12 + (k + 3) % 4) for k in range(4)]


def first_chacha20_block(key: bytes) -> list[int]:
    start = list(struct.unpack("<16I", b"expand 32-byte k" + key + bytes(16)))
    x = start.copy()
    for a, b, c, d in QUARTERS * 10:
        for total, addend, mixed, turn in (a, b, d, 16), (c, d, b, 12), (a, b, d, 8), (c, d, b, 7):
            x[total] = (x[total] + x[addend]) & MASK
            word = x[mixed] ^ x[total]
            x[mixed] = (word << turn | word >> (32 - turn)) & MASK
    return [(word + first) & MASK for word, first in zip(x, start, strict=True)]


def main(parts: list[str]) -> None:
    words = first_chacha20_block(hashlib.sha256("".join(part + "\0" for part in parts).encode()).digest())
    print("; ".join(" ".join(str(word % 25 - 12) for word in words[k : k + 3]) for k in (0, 3, 6)))


if __name__ == "__main__":
    main(sys.argv[1:])

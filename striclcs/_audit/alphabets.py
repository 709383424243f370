"""The symbols that a function may be given."""

from collections.abc import Sequence
from random import Random
from string import ascii_lowercase
from typing import NamedTuple


class Alphabet(NamedTuple):
    blocks: tuple[Sequence[int], ...]  # disjoint sets of code points

    def holds(self, text: str) -> bool:
        return all(any(ord(symbol) in block for block in self.blocks) for symbol in text)

    @property
    def simplest(self) -> str:
        """Up to four symbols that are easy to read, the simplest first."""
        return ("".join(filter(self.holds, ascii_lowercase)) or self.first(4))[:4]

    def first(self, count: int) -> str:
        return "".join(chr(code) for block in self.blocks for code in block[:count])[:count]

    def drawn(self, rng: Random, count: int) -> str:
        """Each block is as likely as any other, so that the largest does not crowd the rest out."""
        return "".join(chr(rng.choice(block)) for block in rng.choices(self.blocks, k=count))


def alphabet_of(symbols: str) -> Alphabet:
    return Alphabet((tuple(map(ord, dict.fromkeys(symbols))),))


_LATIN_1 = range(0x80), range(0x80, 0x100)
_UNICODE = (
    *_LATIN_1,
    range(0x100, 0x800),
    range(0x800, 0xD800),
    range(0xE000, 0x10000),
    range(0x10000, 0x110000),
)
NAMED = {
    "any": Alphabet((*_UNICODE, range(0xD800, 0xE000))),
    "unicode": Alphabet(_UNICODE),
    "latin-1": Alphabet(_LATIN_1),
    "ascii": Alphabet(_LATIN_1[:1]),
    "dna": alphabet_of("ACGT"),
    "protein": alphabet_of("ACDEFGHIKLMNPQRSTVWY"),
}

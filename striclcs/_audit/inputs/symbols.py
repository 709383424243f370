"""Inputs with the symbols that programs drop, split or take for one another."""

from collections.abc import Iterator
from itertools import combinations_with_replacement
from random import Random

from ..plan import Case, Plan
from .shapes import case_of

# A family holds pieces of text that one mistake would confuse.
_FAMILIES = {
    "blanks": (" ", "  ", "\t", "\n", "\r", "\r\n", "\x85", "\xa0", "\u2028", "\u3000", "\ufeff"),
    "controls": ("\0", "\x01", "\x1a", "\x1b", "\x7f"),
    "sentinels and wildcards": tuple("$#^-*.?\\,0"),
    "nucleotides": tuple("ATUNXt"),
    "case": ("a", "A", "\xe9", "\xc9", "\xdf", "ss", "i", "\u0130", "\u03c3", "\u03c2"),
    "normal forms": ("e", "\xe9", "e\u0301", "\xc5", "\u212b", "\ufb01", "fi", "\uac00"),
    "shared UTF-8 bytes": ("\x80", "\xe8", "\xe9", "\xff", "\xc3\xa9", "\u4e00", "\u4e01"),
    "equal low bits": ("a", "\xe1", "\u0161", "\U00010061", "\0", "\u0100", "\U00010000"),
    "emoji": ("\U0001f600", "\U0001f601", "\u200d", "\ufe0f", "\U0001f3fd"),
    "edges of the planes": ("\ud7ff", "\ue000", "\ufffe", "\uffff", "\U0010ffff"),
    "lone surrogates": ("\ud83d", "\ude00", "\ud83d\ude00", "\U0001f600", "\ufffd", "?"),
}
_MIXTURES = 15  # for each family


def _pairs(rng: Random, plan: Plan) -> Iterator[tuple[str, str]]:
    letter = plan.alphabet.simplest[0]
    for family in _FAMILIES.values():
        pieces = list(filter(plan.alphabet.holds, family))
        yield from combinations_with_replacement(pieces, 2)
        for piece in pieces:
            for text in (piece + letter, letter + piece, letter + piece + letter):
                yield text, text
        for _ in range(_MIXTURES if pieces else 0):
            a, b = ("".join(rng.choices([*pieces, letter], k=rng.randint(1, 8))) for _ in "ab")
            yield a, b
    first = plan.alphabet.first(256)
    for start in range(0, len(first), 16):
        block = first[start : start + 16]
        yield block, block
        yield block, block[::-1]


def symbol_cases(plan: Plan) -> Iterator[Case]:
    rng = Random(f"symbols {plan.seed}")
    for a, b in _pairs(rng, plan):
        yield case_of(rng, plan, a, b)

"""The right length for a benchmark's input, by means that share nothing with the kernel."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import LCSseq

import striclcs

from .inputs import DATA, known_lengths


def _intervals(text: str, pattern: str) -> list[tuple[int, int]]:
    found: list[tuple[int, int]] = []
    begin = -1
    while True:
        end = begin + 1
        for symbol in pattern:
            end = text.find(symbol, end) + 1
            if not end:
                return found
        begin = end
        for symbol in reversed(pattern):
            begin = text.rindex(symbol, 0, begin)
        found.append((begin, end))


def _spelled(text: str, pattern: str) -> list[str]:
    return list({text[begin:end] for begin, end in _intervals(text, pattern)})


def _rows(a: str, b: str, wanted: set[int]) -> Iterator[int]:
    """Yields the bit-parallel rows whose numbers are `wanted`, unpruned, on Python's integers."""
    masks = {c: int("".join("01"[x == c] for x in reversed(b)), 2) for c in set(a)}
    ones = row = (1 << len(b)) - 1
    for i in range(max(wanted) + 1):
        if i in wanted:
            yield row ^ ones
        hits = row & masks[a[i]]
        row = ((row + hits) | (row ^ hits)) & ones


def _values(row: int, n: int) -> NDArray[np.int32]:
    packed = np.frombuffer((row << 1).to_bytes(n // 8 + 1, "little"), np.uint8)
    return np.cumsum(np.unpackbits(packed, bitorder="little"), dtype=np.int32)


def score_every_pair(a: str, b: str, pattern: str) -> int:
    in_a, in_b = _intervals(a, pattern), np.array(_intervals(b, pattern))
    if not len(in_a) or not len(in_b):
        return -1
    suffixes = list(_rows(a[::-1], b[::-1], {len(a) - end for _, end in in_a}))
    best = 0
    begins, rests = in_b[:, 0].copy(), len(b) - in_b[:, 1]
    for prefix in _rows(a, b, {begin for begin, _ in in_a}):
        scores = _values(prefix, len(b))[begins] + _values(suffixes.pop(), len(b))[rests]
        best = max(best, int(scores.max()))
    return best + len(pattern)


@cache
def plain_lcs(a: str, b: str) -> int:
    """RapidFuzz's LCS length. Ours is its cutoff, which speeds it up but cannot make it agree."""
    return int(LCSseq.similarity(a, b, score_cutoff=striclcs.length(a, b)))


@cache
def right_length(a: str, b: str, pattern: str) -> int:
    if DATA.is_dir() and (a, b, pattern) in known_lengths():
        return known_lengths()[a, b, pattern]
    # A valid solution as long as the plain LCS is the longest.
    result = striclcs.solve(a, b, pattern)
    striclcs.verify(a, b, pattern, result)
    if result is not None and result.length == plain_lcs(a, b):
        return result.length
    if result is not None and len(spelled := _spelled(a, pattern) + _spelled(b, pattern)) == 2:
        # Every pair loses what its two intervals share beyond the pattern, and here all are alike.
        upper_bound = plain_lcs(a, b) - (LCSseq.similarity(*spelled) - len(pattern))
        if result.length == upper_bound:
            return result.length
    return score_every_pair(a, b, pattern)


@cache
def best_exact_pair(a: str, b: str, pattern: str) -> int:
    """The best score over the pairs of exact occurrences. Pairs with the most room go first."""
    r, best = len(pattern), -1
    places = ([found.start() for found in re.finditer(f"(?={pattern})", x)] for x in (a, b))
    rooms = [(min(i, j) + min(len(a) - i, len(b) - j), i, j) for i, j in product(*places)]
    for room, i, j in sorted(rooms, reverse=True):
        if room > best:
            best = max(best, plain_lcs(a[:i], b[:j]) + r + plain_lcs(a[i + r :], b[j + r :]))
    return best


@cache
def certified_length(a: str, b: str, pattern: str, **problem: Any) -> int:
    result = striclcs.solve(a, b, pattern, **problem)
    striclcs.certify(a, b, pattern, result, **problem)
    return result.length if result else -1

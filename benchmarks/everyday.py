"""Short, nearly identical and many inputs. Each row is a batch of different pairs."""

import random
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from pywfa import WavefrontAligner
from rapidfuzz import process
from rapidfuzz.distance import LCSseq

import striclcs

from .case import Case
from .inputs import DNA, PROTEIN, edited, random_text
from .timing import Work, fastest

CYRILLIC = "".join(map(chr, range(0x430, 0x450)))
_WFA_FROM = 1000
_MOST_RAPIDFUZZ_SYMBOLS = 100_000  # on a megabase, RapidFuzz takes half a minute for a pair

Pair = tuple[Any, Any]


class Row(NamedTuple):
    length: int
    edits: int | None  # None for unrelated inputs
    targets: tuple[float, float]  # the largest ratios allowed, with no pattern and with one


ROWS = (
    Row(20, None, (1.5, 2)),
    Row(150, 2, (1.5, 2)),
    Row(150, 8, (1.3, 2)),
    Row(1000, 1, (2, 3)),
    Row(1000, 10, (1, 1.3)),
    Row(1000, 50, (1, 1.3)),
    Row(1000, None, (0.8, 1.3)),
    Row(10_000, 10, (0.5, 0.6)),
    Row(10_000, 100, (1, 1.3)),
    Row(30_000, 300, (1, 1.3)),
    Row(10**6, 100, (0.1, 0.15)),
    Row(10**6, 1000, (1, 1.3)),
)


def pairs_of(length: int, edits: int | None, alphabet: str = DNA, most: int = 1000) -> list[Pair]:
    """Returns a batch of pairs, with enough of them that the CPU cannot learn their branches."""
    texts = [
        random_text(alphabet, length, k) for k in range(max(4, min(most, 1_000_000 // length)))
    ]
    if edits is None:
        return [(a, random_text(alphabet, length, f"other {k}")) for k, a in enumerate(texts)]
    return [(a, edited(a, edits, alphabet, k)) for k, a in enumerate(texts)]


def pattern_length(length: int, edits: int | None) -> int:
    return min(16 if edits is not None else 8, max(1, length // 5))


def with_patterns(pairs: Sequence[Pair], r: int) -> list[tuple[Any, ...]]:
    """Adds a pattern of r symbols to each pair, cut from a random place of A. So an edit breaks
    some of the patterns."""
    rng = random.Random(r)
    starts = [rng.randrange(len(a) - r + 1) for a, _ in pairs]
    return [(a, b, a[k : k + r]) if r else (a, b) for (a, b), k in zip(pairs, starts, strict=True)]


def for_each(function: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> Work:
    return lambda: [function(*arguments) for arguments in calls]


def _wfa(mode: str, pairs: Sequence[Pair]) -> Work:
    aligner = WavefrontAligner(distance="indel", scope="score", span="end-to-end", memory_mode=mode)
    return for_each(aligner.wavefront_align, pairs)


def best_peer(pairs: Sequence[Pair], is_similar: bool) -> tuple[str, Work]:
    length, peers = len(pairs[0][0]), {}
    if length <= _MOST_RAPIDFUZZ_SYMBOLS:
        peers["RapidFuzz"] = for_each(LCSseq.similarity, pairs)
    if is_similar and length >= _WFA_FROM and pairs[0][0].isascii():
        peers |= {"WFA2": _wfa("high", pairs), "BiWFA": _wfa("biwfa", pairs)}
    name = fastest(peers)
    return name, peers[name]


def _certified(call: tuple[Any, ...]) -> int:
    """Returns the length that `solve` finds. It is certified, or past 100 kb only verified."""
    a, b, pattern = (*call, "")[:3]
    result = striclcs.solve(a, b, pattern)
    (striclcs.certify if len(a) <= 10**5 else striclcs.verify)(a, b, pattern, result)
    return result.length if result else -1


def _agrees(calls: Sequence[tuple[Any, ...]], cutoff: int, found: list[Any]) -> bool:
    lengths = [getattr(x, "length", -1 if x is None else x) for x in found]
    return lengths == [x if x >= cutoff else -1 for x in map(_certified, calls)]


def _case(
    work: str, note: object, calls: Any, ours: Work, peer: tuple[str, Work], target: float
) -> Case:
    return Case(work, str(note), ours, partial(_agrees, calls, 0), *peer, target, calls=len(calls))


def _both(
    work: str,
    pairs: Sequence[Pair],
    r: int,
    peer: tuple[str, Work],
    targets: tuple[float, float],
    function: Callable[..., Any] = striclcs.length,
) -> Iterator[Case]:
    for size, target in zip((0, r), targets, strict=True):
        calls = with_patterns(pairs, size)
        yield _case(work, size, calls, for_each(function, calls), peer, target)


def name_of(row: Row) -> str:
    size = f"{row.length:,} symbols"
    if row.length >= 10_000:
        size = f"{row.length // 1000} kb" if row.length < 10**6 else "1 Mb"
    edits = "unrelated" if row.edits is None else f"{row.edits:,} edit{'s' * (row.edits > 1)}"
    return f"length, {size}, {edits}"


def _with_cutoffs(pairs: Sequence[Pair], cutoff: int) -> Iterator[Case]:
    def peer() -> list[int]:
        similarity = LCSseq.similarity
        return [similarity(a, b, score_cutoff=cutoff) for a, b in pairs]

    def ours(calls: list[tuple[Any, ...]]) -> list[int]:
        length = striclcs.length
        return [length(a, b, pattern, score_cutoff=cutoff) for a, b, pattern in calls]

    for r, target in ((0, 2), (16, 2.5)):
        calls = [(*x, "")[:3] for x in with_patterns(pairs, r)]
        work, is_right = (
            f"length, 150 symbols, 8 edits, cutoff {cutoff}",
            partial(_agrees, calls, cutoff),
        )
        yield Case(
            work,
            str(r),
            partial(ours, calls),
            is_right,
            "RapidFuzz",
            peer,
            target,
            calls=len(calls),
        )


def _word_lists(length: int, targets: tuple[float, float]) -> Iterator[Case]:
    """Lists drawn by Zipf's law from 5,000 words, with a tenth of the words edited.

    Equal words are separate objects, as they are when a text is split.
    """
    rng = random.Random(length)
    words = [random_text("abcdefghijklmnopqrstuvwxyz", 2 + k % 8, k) for k in range(5000)]
    weights = list(accumulate(1 / rank for rank in range(1, 5001)))
    pairs: list[Pair] = []
    for _ in range(30_000 // length):
        a = rng.choices(words, cum_weights=weights, k=length)
        b = [
            word
            for old in a
            for word in (
                [old]
                if rng.random() > 0.1
                else rng.choices(words, cum_weights=weights, k=rng.randrange(3))
            )
        ]
        pairs.append((" ".join(a).split(), " ".join(b).split()))
    peer = "RapidFuzz", for_each(LCSseq.similarity, pairs)
    common = [(a, b, [max(a, key=a.count) if length < 100 else words[0]]) for a, b in pairs]
    both: tuple[Sequence[tuple[Any, ...]], ...] = pairs, common
    for r, calls in enumerate(both):
        ours = for_each(striclcs.length, calls)
        yield _case(f"length, lists of {length:,} words", r, calls, ours, peer, targets[r])


def _matrices(
    side: int, longest: int, alphabet: str, targets: tuple[float, float]
) -> Iterator[Case]:
    rng = random.Random(longest)
    rows, columns = (
        [random_text(alphabet, rng.randint(longest // 2, longest), (x, k)) for k in range(side)]
        for x in "qc"
    )

    def is_right(pattern: str, matrix: Any) -> bool:
        picked = np.random.default_rng(0).integers(side, size=(1000, 2))
        return all(matrix[q, c] == _certified((rows[q], columns[c], pattern)) for q, c in picked)

    kind = "DNA" if alphabet == DNA else "protein"
    for pattern, target in zip(("", "GA"), targets, strict=True):
        yield Case(
            f"cdist, {side:,} by {side:,}, up to {longest} symbols, {kind}",
            str(len(pattern)),
            partial(striclcs.cdist, rows, columns, pattern),
            partial(is_right, pattern),
            "RapidFuzz",
            partial(process.cdist, rows, columns, scorer=LCSseq.similarity),
            target,
        )


def everyday_cases(is_wanted: Callable[[str], object]) -> Iterator[Case]:
    for row in ROWS:
        if is_wanted(name_of(row)):  # making the pairs and racing the peers takes a while
            pairs = pairs_of(row.length, row.edits)
            peer = best_peer(pairs, row.edits is not None)
            yield from _both(name_of(row), pairs, pattern_length(*row[:2]), peer, row.targets)
    letters = pairs_of(40, 4, CYRILLIC)
    peer = best_peer(letters, True)
    yield from _both("length, 40 Cyrillic letters, 4 edits", letters, 8, peer, (1.5, 2))
    reads = pairs_of(150, 8)
    for cutoff in (135, 145, 148):  # reached by all the pairs, by about half, and by none
        yield from _with_cutoffs(reads, cutoff)
    peer = "editops", for_each(LCSseq.editops, reads)
    yield from _both("solve, 150 symbols, 8 edits", reads, 16, peer, (5, 5), striclcs.solve)
    for length, targets in ((30, (2, 2.5)), (300, (1.5, 2)), (3000, (1, 1))):
        yield from _word_lists(length, targets)
    for alphabet in (DNA, PROTEIN):
        for longest in (8, 20, 60):
            yield from _matrices(1000, longest, alphabet, (0.9, 3 if alphabet == DNA else 1.5))
        for longest in (150, 300):
            yield from _matrices(300, longest, alphabet, (0.4, 1))

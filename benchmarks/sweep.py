"""Our time over the best peer's, from 1 symbol to 100,000. A cliff shows as a step in a curve."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import striclcs

from .everyday import CYRILLIC, best_peer, for_each, pairs_of, pattern_length, with_patterns
from .inputs import DNA
from .timing import measure, ratio

# These include both sides of each length at which the route changes.
_LENGTHS = (1, 2, 4, 8, 16, 32, 64, 65, 128, 129, 256, 257, 512, 1024, 1025, 2048, 4096, 4097)
_LONG = (10_000, 30_000, 100_000)
_CURVES = (
    ("0.1% edited", 0.001, DNA),
    ("1% edited", 0.01, DNA),
    ("5% edited", 0.05, DNA),
    ("5% edited, Cyrillic", 0.05, CYRILLIC),
    ("unrelated", None, DNA),
)
_SYMBOLS = 200_000  # about how many symbols of A one sample's pairs have in all


class Sample(NamedTuple):
    curve: str
    has_pattern: bool
    length: int
    ratio: float


def samples() -> Iterator[Sample]:
    for curve, share, alphabet in _CURVES:
        for length in _LENGTHS + _LONG:
            edits = None if share is None else max(1, round(share * length))
            count = max(1 if share is None else 3, min(300, _SYMBOLS // length))
            pairs = pairs_of(length, edits, alphabet, count)[:count]
            _, peer = best_peer(pairs, edits is not None)
            works = {
                str(r): for_each(striclcs.length, with_patterns(pairs, r))
                for r in (0, pattern_length(length, edits))
            }
            times = measure({**works, "peer": peer}, 3, set())
            for r in works:
                yield Sample(curve, r != "0", length, ratio(times[r], times["peer"]).median)


def extremes(found: list[Sample]) -> Iterator[tuple[str, ...]]:
    """For each curve, its worst point and its largest rise from one length to the next."""
    for curve, has_pattern in dict.fromkeys(x[:2] for x in found):
        points = [x for x in found if x[:2] == (curve, has_pattern)]
        worst = max((x.ratio, x.length) for x in points)
        step = max((y.ratio / x.ratio, y.length) for x, y in pairwise(points))
        figures = (f"{worst[0]:.2f}", f"{worst[1]:,}", f"{step[0]:.2f}", f"{step[1]:,}")
        yield curve, "yes" if has_pattern else "no", *figures

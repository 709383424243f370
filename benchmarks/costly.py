"""Long, similar inputs on which the pattern, or an insertion, costs something."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import edlib

import striclcs

from .answers import best_exact_pair, right_length
from .case import Case, Triple
from .inputs import DATA, DNA, common_motif, random_text, real, similar_pair, with_markers
from .timing import Work

MARKER = random_text(DNA, 24, "marker")
MARKER_PLACE = 400_000

# No independent solver here is quick enough for this row. `certify` confirms it in some minutes.
_LENGTH_WITH_LONG_PATTERN = 963_991


def moved_marker(shift: int, places: tuple[int, ...] = (MARKER_PLACE,)) -> Triple:
    a = with_markers(real("chromosome"), MARKER, places)
    b = with_markers(real("chromosome-99"), MARKER, [place + shift for place in places])
    return a, b, MARKER


def on_the_flanks(triple: Triple) -> Work:
    flanks = list(zip(*(text.split(MARKER) for text in triple[:2]), strict=True))
    return lambda: [striclcs.length(a, b) for a, b in flanks]


def _exact(work: str, function: Any, triple: Triple, peer: tuple[str, Work], target: float) -> Case:
    def is_right(found: Any) -> bool:
        if not isinstance(found, int):
            striclcs.verify(*triple, found, max_span=len(MARKER))
        return bool(getattr(found, "length", found) == best_exact_pair(*triple))

    options = {"max_span": len(MARKER)}
    ours = partial(function, *triple, **options)
    name = f"{function.__name__}, 1 Mb at 99%, {work}"
    return Case(name, "24, exact", ours, is_right, *peer, target, triple, options)


def _markers() -> Iterator[Case]:
    for kb in (5, 50, 500):
        triple = moved_marker(1000 * kb)
        peer = "ours, on the flanks", on_the_flanks(triple)
        yield _exact(f"a marker {kb} kb out of place", striclcs.length, triple, peer, 1.5)
    one = moved_marker(50_000)
    peer = "ours, one marker's length", partial(striclcs.length, *one, max_span=len(MARKER))
    yield _exact("a marker 50 kb out of place", striclcs.solve, one, peer, 3)
    five = moved_marker(50_000, tuple(range(100_000, 900_001, 200_000)))
    yield _exact("five such markers", striclcs.length, five, peer, 3)


def _row(
    work: str, triple: Triple, peer: tuple[str, Work], target: float, length: int | None = None
) -> Case:
    def is_right(found: int) -> bool:
        return found == (right_length(*triple) if length is None else length)

    ours = partial(striclcs.length, *triple)
    return Case(f"length, {work}", str(len(triple[2])), ours, is_right, *peer, target, triple)


def _with_motif(a: str, b: str) -> Triple:
    return a, b, common_motif(a, b, 16)


def costly_cases() -> Iterator[Case]:
    if DATA.is_dir():
        yield from _markers()
        a, b = real("chromosome"), real("chromosome-99")
        longer = (
            with_markers(a, random_text(DNA, 40_000, "in a"), [250_000]),
            with_markers(b, random_text(DNA, 40_000, "in b"), [750_000]),
        )
        peer = "edlib", partial(edlib.align, *longer)
        yield _row("1 Mb at 99%, a 40 kb insertion in each", _with_motif(*longer), peer, 0.08)
        peer = "edlib", partial(edlib.align, a, b)
        triple = a, b, a[500_000:510_000]
        yield _row(
            "1 Mb at 99%, a pattern cut from one", triple, peer, 1, _LENGTH_WITH_LONG_PATTERN
        )
    small, large = (_with_motif(*similar_pair(n, n // 100)) for n in (10**6, 10**7))
    yield _row("10 Mb at 99%", large, ("ours, 1 Mb", partial(striclcs.length, *small)), 20)

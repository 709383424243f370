"""The independent check of a result's anchors."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .._base.types import Interval
from .._problem.places import Places, places_within
from .values import require, symbols_of

if TYPE_CHECKING:
    from .._results.result import Result

Candidates = Sequence[Sequence[Interval]]  # for each anchor, its occurrences in one input


def _occurrences(symbols: Any, literal: Any) -> list[Interval]:
    if type(symbols) is not type(literal):
        symbols, literal = list(symbols), list(literal)
    width = len(literal)
    if isinstance(symbols, str | bytes):
        found, begin = [], -1
        while (begin := symbols.find(literal, begin + 1)) >= 0:
            found.append((begin, begin + width))
        return found
    starts = range(len(symbols) - width + 1)
    return [(k, k + width) for k in starts if symbols[k : k + width] == literal]


def candidates_in(side: str, text: Any, anchors: Sequence[Any]) -> Candidates:
    """Returns each anchor's occurrences in a text. `certify` trusts this and the motif search."""
    symbols = symbols_of(text) if anchors else ()
    return [
        places_within(anchor, number, side, len(symbols))
        if isinstance(anchor, Places)
        else anchor.find(symbols)
        if hasattr(type(anchor), "prosite")
        else _occurrences(symbols, symbols_of(anchor))
        for number, anchor in enumerate(anchors)
    ]


def first_out_of_order(candidates: Candidates) -> int | None:
    """Returns the index of the first anchor that cannot follow those before it, or None."""
    reach = 0
    for number, intervals in enumerate(candidates):
        ends = [end for begin, end in intervals if begin >= reach]
        if not ends:
            return number
        reach = min(ends)
    return None


def check_anchors(result: "Result | None", in_a: Candidates, in_b: Candidates) -> None:
    """Checks the result's anchors against their candidates. Its positions must already rise."""
    if result is None:
        require(
            any(first_out_of_order(side) is not None for side in (in_a, in_b)),
            "the result is None, but both inputs have the anchors in order",
        )
        return
    if not in_a:  # no anchors were given, so a stated place need only fit the matches
        in_a, in_b = (
            [
                [(x[side][0], x[side][1])] if x[side][0] <= x[side][1] <= length else []
                for x in result.anchors
            ]
            for side, length in enumerate(result._input_lengths)
        )
    require(
        len(result.anchors) == len(in_a),
        f"the result has {len(result.anchors)} anchors, and {len(in_a)} were given",
    )
    for side, (name, candidates) in enumerate((("a", in_a), ("b", in_b))):
        reach = 0
        for number, place in enumerate(result.anchors):
            begin, end = place[side]
            require(
                (begin, end) in candidates[number],
                f"anchor {number} does not occur at {(begin, end)} of {name}",
            )
            require(begin >= reach, f"anchor {number} begins before the last one ends, in {name}")
            reach = end
    for number, place in enumerate(result.anchors):
        require(
            all(
                bisect_left(result.a_positions, i) == bisect_left(result.b_positions, j)
                for i, j in zip(*place, strict=True)
            ),
            f"a match crosses an edge of anchor {number}",
        )

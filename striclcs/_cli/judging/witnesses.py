"""Proposes a witness for an answer that states the pattern's place and has no positions.

Nothing here is trusted: a wrong proposal can get a true answer refused, but never a false one
accepted.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, count, islice, product
from typing import Any, NamedTuple

from ..._api.pair import solve_with
from ..._base.types import Interval, Place
from ..._check.values import require
from ..._check.verify import carriers
from ..._motifs.motif import Motif
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._problem.sites import spelled_sites
from ..._readers.units import Symbols

Texts = tuple[Symbols, Symbols]
Sides = list[list[int]]  # positions in A, and in B

_MOST_MARKED_SITES = 2**14


class _Step(NamedTuple):
    """The last match of a common subsequence."""

    i: int
    j: int
    before: "_Step | None"


def _longest(texts: Sequence[Any], problem: Problem, settings: Settings) -> Sides:
    result, _ = solve_with(texts[0], texts[1], problem, settings)
    assert result
    return [list(result.a_positions), list(result.b_positions)]


def _spelling(side: str, text: Symbols, pattern: Symbols, interval: Interval) -> list[int]:
    """Returns the pattern's leftmost positions in the interval, with the last moved to its end."""
    begin, end = interval
    inside = carriers(text[begin:end], pattern)
    require(len(inside) == len(pattern), f"{side}_interval does not hold the pattern")
    require(
        inside[0] == 0 and text[end - 1] == pattern[-1],
        f"{side}_interval does not begin and end as the pattern does",
    )
    return [*(begin + at for at in inside[:-1]), end - 1]


def _with_flanks(
    texts: Texts, place: Place, middles: Sides, head: Problem, settings: Settings
) -> Sides:
    cuts = list(zip(texts, place, strict=True))
    before = _longest([text[:begin] for text, (begin, _) in cuts], head, settings)
    after = _longest([text[end:] for text, (_, end) in cuts], Problem(), settings)
    return [[*before[k], *middles[k], *(place[k][1] + at for at in after[k])] for k in range(2)]


def _next_front(
    texts: Texts, front: list[_Step], limits: Interval, symbol: Any, is_carrier: bool
) -> list[_Step]:
    """Extends each step by a match of `symbol` if `is_carrier`, else of any other symbol.

    Drops dominated ends, so along a front i rises and j falls, as along a row of Nakatsu's table.
    """
    (a, b), (a_end, b_end) = texts, limits
    steps, k = [], 0
    for i in range(front[0].i + 1, a_end):
        k += k + 1 < len(front) and front[k + 1].i < i
        if (a[i] == symbol) == is_carrier:
            try:
                b_end = b.index(a[i], front[k].j + 1, max(0, b_end))  # type: ignore[arg-type]
            except ValueError:
                continue
            steps.append(_Step(i, b_end, front[k]))
    return steps


def _between_carriers(texts: Texts, pattern: Symbols, place: Place, offsets: list[int]) -> Sides:
    """Returns the matches within the two intervals.

    The pattern's symbols are first matched at `offsets` of the subsequence.
    """
    (a_begin, a_end), (b_begin, b_end) = place
    front, carried = [_Step(a_begin, b_begin, None)], 1
    for offset in range(offsets[0] + 1, offsets[-1]):
        later, is_carrier = offsets[-1] - offset, offset == offsets[carried]
        limits = a_end - later, b_end - later
        front = _next_front(texts, front, limits, pattern[carried], is_carrier)
        require(bool(front), "no solution has those carriers within those intervals")
        carried += is_carrier
    step: _Step | None = _Step(a_end - 1, b_end - 1, front[0] if len(offsets) > 1 else None)
    steps = []
    while step:
        steps.append(step)
        step = step.before
    return [[x.i for x in reversed(steps)], [x.j for x in reversed(steps)]]


def _marked_sites(texts: Texts, problem: Problem, marker: Any) -> Iterator[Sequence[Any]]:
    """Yields each site that would overlap the pattern, with the marker for the overlap."""
    pattern = problem.pattern
    alphabet: set[Any] = set(texts[0]) & set(texts[1])
    motifs = [x for x in problem.sites if isinstance(x, Motif)]
    spelled = [(x.symbols, x.choices) for x in spelled_sites([("a", texts[0])], motifs)]
    spelled += [(x, 1) for x in problem.sites if not isinstance(x, Motif)]
    for symbols, choices in spelled:
        places = [
            sorted(alphabet.intersection(symbols[k : k + choices]))
            for k in range(0, len(symbols), choices)
        ]
        for start in range(1 - len(pattern), len(places)):  # of the pattern, within the site
            overlap = zip(places[max(0, start) :], pattern[max(0, -start) :], strict=False)
            if all(symbol in allowed for allowed, symbol in overlap):
                yield from product(
                    *places[: max(0, start)], [marker], *places[start + len(pattern) :]
                )


def _avoiding(
    texts: Texts, problem: Problem, place: Place, middles: Sides, settings: Settings
) -> Sides:
    """Pins the pattern by replacing its interval in each input with one unused symbol."""
    used = {*texts[0], *texts[1]}
    unused = (x for x in map(chr, count(256)) if x not in used)
    marker = 256 if isinstance(texts[0], bytes) else next(unused)
    marked = [
        [*text[:begin], marker, *text[end:]]
        for text, (begin, end) in zip(texts, place, strict=True)
    ]
    overlapping = islice(_marked_sites(texts, problem, marker), _MOST_MARKED_SITES)
    sites = tuple(x if isinstance(x, Motif) else list(x) for x in chain(problem.sites, overlapping))
    sides = _longest(marked, Problem([marker], sites=sites), settings)
    return [
        [
            *(x for x in side if x < begin),
            *middle,
            *(x + end - begin - 1 for x in side if x > begin),
        ]
        for side, middle, (begin, end) in zip(sides, middles, place, strict=True)
    ]


def positions_through(
    texts: Texts, problem: Problem, place: Place, offsets: list[int], settings: Settings
) -> Sides:
    """Returns a longest solution that has the pattern at this place. `offsets` are for seq-ic.

    The problem must have a solution, and a pattern that the solution includes.
    """
    pattern, middles = problem.pattern, []
    for side, text, (begin, end) in zip("ab", texts, place, strict=True):
        require(0 <= begin < end <= len(text), f"{side}_interval is not a part of {side.upper()}")
        middles.append(_spelling(side, text, pattern, (begin, end)))
    if problem.sites:
        return _avoiding(texts, problem, place, middles, settings)
    if problem.constraint == "str-ic":
        return _with_flanks(texts, place, middles, Problem(), settings)
    require(
        len(offsets) == len(pattern) and offsets == sorted(set(offsets)),
        "carriers must rise, and have an offset for each symbol of the pattern",
    )
    middles = _between_carriers(texts, pattern, place, offsets)
    return _with_flanks(texts, place, middles, Problem(pattern[:1], "seq-ec"), settings)

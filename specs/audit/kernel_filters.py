"""Holds the kernel's neighbors to the definition, on pairs that lie exactly on a filter's bound.

A filter that is too tight by 1 loses such a pair. Each check returns how many it tried.
"""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import product
from math import nextafter
from typing import Any

from ..avoiding import avoiding_lcs, literal
from ..constraints import OBEYS, constrained_lcs
from ..definitions import lcs
from ..filters import Thresholds, profile, ratio_of, signature
from . import kernel
from .strategies import Triple

_WORD_COLUMNS = 63


def _hold(
    queries: Sequence[str] | None,
    choices: Sequence[str],
    thresholds: Thresholds,
    answer: Callable[[str, str], int],
    p: str = "",
    **problem: Any,
) -> str:
    """Searches with the filters forced, on every row step. Returns the route of the last answer."""
    pairs = product(enumerate(choices if queries is None else queries), enumerate(choices))
    expected = [
        (q, c, length)
        for (q, x), (c, y) in pairs
        if thresholds.admit(length := answer(x, y), len(x) + len(y))
    ]
    for simd in kernel.simd_paths():
        found, route = kernel.neighbors(queries, choices, p, thresholds, simd, **problem)
        wrong = sorted(set(found) ^ set(expected))[:3]
        assert found == expected, f"{thresholds}, {simd}: wrong (query, choice, length) in {wrong}"
    return route


def _always(length: int) -> Callable[[str, str], int]:
    return lambda _query, _choice: length


def _just_met(length: int, total: int) -> list[Thresholds]:
    return [
        Thresholds(cutoff=length),
        Thresholds(min_ratio=ratio_of(length, total)),
        Thresholds(max_distance=total - 2 * length),
    ]


def floors(triple: Triple) -> int:
    """Sets each threshold to the pair's own value, and then just past that."""
    a, b, _ = triple
    length, total = lcs(a, b), len(a) + len(b)
    just_missed = [
        Thresholds(cutoff=length + 1),
        Thresholds(min_ratio=nextafter(ratio_of(length, total), 1)),
        Thresholds(max_distance=max(0, total - 2 * length - 1)),
    ]
    for thresholds in _just_met(length, total) + just_missed:
        _hold([a], [b], thresholds, lcs)
    return 1


def _shorter(x: str, y: str) -> int:
    """The LCS of two texts, one of which is a subsequence of the other."""
    return min(len(x), len(y))


def lengths(triple: Triple) -> int:
    """The choices are a text's prefixes, so that a pair's lengths alone decide."""
    text = "".join(triple) + "abab"
    prefixes, query = [text[:k] for k in range(len(text) + 1)], text[: len(text) // 2]
    for edge in (prefixes[1], prefixes[-2]):
        for thresholds in _just_met(_shorter(query, edge), len(query) + len(edge)):
            _hold([query], prefixes, thresholds, _shorter)
    return 2


def signatures(triple: Triple) -> int:
    """Each indel adds a symbol that the other text lacks. An index of just the two texts gives each
    such symbol a bit, and more than two indels keep the pair from symmetric deletion."""
    a, b, p = triple
    x, y = "x" * (len(b) + 2) + a, a + "\u0179" * (len(p) + 1)
    distance = len(x) + len(y) - 2 * len(a)
    _hold([x], [x, y], Thresholds(max_distance=distance), lcs)
    return len(signature(x) ^ signature(y)) == distance


def profiles(triple: Triple) -> int:
    """Each choice has one more symbol than the query, right after a mark. Both symbols are new, so
    the 2 q - 1 grams that change all differ. There are several choices, since two grams may share
    a bit."""
    text = (triple[1] * 2)[:100]
    query = f"{text[:50]}X{text[50:]}"
    choices = [query.replace("X", "X" + extra) for extra in "UVWYZ"]
    _hold([query], choices, Thresholds(max_distance=1), _shorter)
    return sum(
        all(len(profile(query, q) ^ profile(choice, q)) == 2 * q - 1 for q in range(1, 7))
        for choice in choices
    )


def deletions(triple: Triple) -> int:
    """The other texts are A with any one or two symbols deleted, or with any one replaced."""
    a = triple[0][:6] + "c"
    once = {a[:k] + a[k + 1 :] for k in range(len(a))}
    twice = {x[:k] + x[k + 1 :] for x in once for k in range(len(x))}
    others = sorted({a, *once, *twice, *(f"{a[:k]}x{a[k + 1 :]}" for k in range(len(a)))})
    answer = cache(lcs)
    return sum(
        _hold(queries, choices, Thresholds(max_distance=distance), answer) == "symmetric-deletion"
        for queries, choices in (([a], others), (others, [a]), (None, others))
        for distance in range(3)
    )


def plain_bounds(triple: Triple) -> int:
    """Sets the cutoff to each problem's answer, and to the plain LCS. Counts the problems for which
    the two are equal: a pattern is in an LCS or is not, so there are always some."""
    a, b, p = triple
    p, plain = p or "a", lcs(a, b)
    problems: list[tuple[str, dict[str, Any], int]] = [
        *((p, {"constraint": x}, constrained_lcs(a, b, p, x)) for x in OBEYS),
        ("", {"avoid": [p]}, avoiding_lcs(a, b, "", [literal(p)])),
    ]
    for pattern, problem, best in problems:
        for cutoff in {max(0, best), plain}:
            _hold([a, a], [b], Thresholds(cutoff), _always(best), pattern, **problem)
    return sum(best == plain for *_, best in problems)


def _hold_core(core: str, queries: list[str], choices: list[str]) -> int:
    """Each pair has only the core in common, which is also its floor. So one lost match loses the
    pair. Counts the searches that the lanes answered."""
    return sum(
        _hold(queries, choices, Thresholds(len(core)), _always(len(core)), p) == "lanes"
        for p in ("", core[40:52])
    )


def lane_bands(triple: Triple) -> int:
    """The core runs along one edge of the band, and then along the other. The band is rounded out
    to whole words, so the core is moved through every offset in a word."""
    core, met = (triple[1] * 2)[:100], 0
    for shift in range(70, 70 + _WORD_COLUMNS):
        met += _hold_core(core, [core + "Y" * 70], ["X" * shift + core])
        met += _hold_core(core, ["Y" * shift + core], [core + "X" * 70])
    return met


def early_stops(triple: Triple) -> int:
    """Both texts end in the core, so every row that is left must match."""
    core = (triple[1] * 2)[:100]
    return _hold_core(core, ["Y" * 70 + core], ["X" * (70 + len(triple[2])) + core])

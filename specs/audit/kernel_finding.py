"""Holds the kernel's hits to the definition, on every row step, with and without the filter."""

from collections.abc import Iterable
from itertools import combinations, product

from ..finding import Query, Window, best_window, forms, hits, literal, ranking
from . import kernel
from .strategies import Triple

_UNFILTERED = ({"lane_symbols": -1},)
_FILTERED = ({"lane_symbols": 1}, {"lane_symbols": 5})
_IN_STRETCHES = ({"lane_symbols": -1, "stretch_ends": 1}, {"lane_symbols": 3, "stretch_ends": 2})

_Probes = Iterable[dict[str, int]]


def _hold(query: Query, text: str, k: int | None, expected: list[Window], probes: _Probes) -> int:
    for simd, probe in product(kernel.simd_paths(), probes):
        found = kernel.find(query, text, k, simd, probe)
        assert found == expected, f"{query} within {k}, {simd}, {probe}: {found}, not {expected}"
    return bool(expected)


def _hold_every_distance(queries: Iterable[Query], text: str, probes: _Probes) -> int:
    """Returns the number of searches that have a hit."""
    met = 0
    for query in queries:
        ranked = ranking(query, text)
        for k in (None, *range(len(query.places) + 1)):
            met += _hold(query, text, k, hits(ranked, k), probes)
    return met


def _plain(triple: Triple, probes: _Probes) -> int:
    a, b, p = triple
    return _hold_every_distance(map(Query, forms(a)), b + p + b, probes) if a else 0


def unfiltered(triple: Triple) -> int:
    return _plain(triple, _UNFILTERED)


def filtered(triple: Triple) -> int:
    return _plain(triple, _FILTERED)


def in_stretches(triple: Triple) -> int:
    return _plain(triple, _IN_STRETCHES)


def with_pattern(triple: Triple) -> int:
    a, b, p = triple
    if not (a and p):
        return 0
    queries = [Query(places, p, span) for places in forms(a) for span in (None, len(p) + 1)]
    return _hold_every_distance(queries, b + p + b, _IN_STRETCHES)


def with_exact_part(triple: Triple) -> int:
    a, b, _ = triple
    parts = list(combinations(range(len(a) + 1), 2))[::3]
    queries = [Query(places, exact=part) for part in parts for places in forms(a)]
    return _hold_every_distance(queries, b, _IN_STRETCHES)


def long_begins(triple: Triple) -> int:
    """Compares the best window of a query of several words with the one from the plain scans."""
    a, b, p = triple
    query, text = Query(literal(a)), p + b + p
    return _hold(query, text, None, best_window(query, text), (*_UNFILTERED, *_FILTERED))

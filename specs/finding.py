"""Finding a query inside a text: the definition, and the scans that the kernel rests on.

In the contracts A is the query and B the text. Windows and the exact part are half-open and count
from 0, as slices do. The scan is that of Hyyrö, Pinzon and Shinohara (2005).
"""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import combinations_with_replacement, product
from math import inf
from typing import NamedTuple

from . import quadratic
from .definitions import Interval, String, lcs

Column = list[float]


class Query(NamedTuple):
    places: Sequence[String]  # the symbols that each place matches
    pattern: String = ()
    max_span: int | None = None
    exact: Interval = (0, 0)  # empty if there is a pattern

    def reversed(self) -> "Query":
        m, (i, j) = len(self.places), self.exact
        return Query(self.places[::-1], self.pattern[::-1], self.max_span, (m - j, m - i))


class Window(NamedTuple):
    begin: int
    end: int
    distance: float


def literal(a: String) -> list[String]:
    return [(symbol,) for symbol in a]


def _matched(query: Query, spelling: String, window: String) -> int:
    """The length of the longest solution for one spelling of the query, or -1 if it has none."""
    i, j = query.exact
    if i == j:
        return quadratic.length(spelling, window, query.pattern, query.max_span)
    return max(
        (
            lcs(spelling[:i], window[:k]) + j - i + lcs(spelling[j:], window[k + j - i :])
            for k in range(len(window))
            if list(window[k : k + j - i]) == list(spelling[i:j])
        ),
        default=-1,
    )


def distance(query: Query, window: String) -> float:
    """The symbols of the query and of the window that stay unmatched, or inf with no solution.

    A degenerate query stands for all its spellings, and the nearest one counts.
    """
    matched = max(_matched(query, spelling, window) for spelling in product(*query.places))
    return len(query.places) + len(window) - 2 * matched if matched >= 0 else inf


def ranking(query: Query, text: String) -> list[Window]:
    """The windows that can be hits: by distance, then the earlier end, then the later begin."""
    bounds = combinations_with_replacement(range(len(text) + 1), 2)
    windows = [Window(begin, end, distance(query, text[begin:end])) for begin, end in bounds]
    near = [window for window in windows if window.distance < len(query.places)]
    return sorted(near, key=lambda window: (window.distance, window.end, -window.begin))


def hits(ranked: Sequence[Window], max_distance: int | None) -> list[Window]:
    """The hits of a ranking, in the text's order."""
    if max_distance is None:
        return list(ranked[:1])
    taken: list[Window] = []
    for window in ranked:
        is_apart = all(window.end <= other.begin or other.end <= window.begin for other in taken)
        if window.distance <= max_distance and is_apart:
            taken.append(window)
    return sorted(taken)


def end_distances(query: Query, text: String) -> list[float]:
    """For each end, the least distance of a window that ends there."""
    return [
        min(distance(query, text[begin:end]) for begin in range(end + 1))
        for end in range(len(text) + 1)
    ]


def step(places: Sequence[Container[object]], column: Column, symbol: object, top: float) -> Column:
    """The next column of the indel recurrence, with `top` in row 0."""
    new = [top]
    for i, place in enumerate(places):
        new.append(column[i] if symbol in place else 1 + min(new[i], column[i + 1]))
    return new


def free_columns(
    places: Sequence[Container[object]], text: String, padding: int = 0
) -> list[Column]:
    """Every column of the scan with a free start. The first `padding` places start at 0."""
    columns: list[Column] = [[max(0, i - padding) for i in range(len(places) + 1)]]
    for symbol in text:
        columns.append(step(places, columns[-1], symbol, 0))
    return columns


def plain_scan(places: Sequence[Container[object]], text: String, padding: int = 0) -> list[float]:
    return [column[-1] for column in free_columns(places, text, padding)]


def _holds(places: Sequence[String], pattern: String) -> bool:
    rest = iter(places)
    return all(any(symbol in place for place in rest) for symbol in pattern)


def _minimal_intervals(places: Sequence[String], query: Query) -> list[Interval]:
    return [
        (b, e)
        for b, e in combinations_with_replacement(range(len(places) + 1), 2)
        if (query.max_span is None or e - b <= query.max_span)
        and _holds(places[b:e], query.pattern)
        and not _holds(places[b + 1 : e], query.pattern)
        and not _holds(places[b : e - 1], query.pattern)
    ]


def _interval_pairs(query: Query, text: String) -> Iterable[tuple[Interval, Interval]]:
    if query.pattern:
        in_text = _minimal_intervals(literal(text), query)
        return product(_minimal_intervals(query.places, query), in_text)
    i, j = query.exact
    return [
        ((i, j), (k, k + j - i))
        for k in range(len(text) - (j - i) + 1)
        if all(symbol in place for symbol, place in zip(text[k:], query.places[i:j], strict=False))
    ]


def _entries(query: Query, text: String) -> Iterator[tuple[int, int, float]]:
    """Yields, for each pair of intervals, their ends and the least distance up to those ends."""
    F, r = free_columns(query.places, text), len(query.pattern) or query.exact[1] - query.exact[0]
    for (qb, qe), (tb, te) in _interval_pairs(query, text):
        yield qe, te, F[tb][qb] + (qe - qb - r) + (te - tb - r)


def by_formula(query: Query, text: String) -> list[float]:
    entries = list(_entries(query, text))
    return [
        min(
            (
                value + distance(Query(query.places[qe:]), text[te:end])
                for qe, te, value in entries
                if te <= end
            ),
            default=inf,
        )
        for end in range(len(text) + 1)
    ]


def scan(query: Query, text: String) -> list[float]:
    """The distance of each end, as the kernel finds it.

    A pattern or an exact part takes a second column, whose row 0 rises by 1 a step. Where an
    interval of the text ends, that column is lowered at the row where the query's interval ends,
    and around that row, so that neighbouring rows still differ by at most 1.
    """
    if not query.pattern and query.exact[0] == query.exact[1]:
        return plain_scan(query.places, text)
    entries = list(_entries(query, text))
    column, last_row = [inf] * (len(query.places) + 1), [inf]
    for end, symbol in enumerate(text, 1):
        column = step(query.places, column, symbol, column[0] + 1)
        for qe, te, value in entries:
            if te == end:
                column = [min(cell, value + abs(i - qe)) for i, cell in enumerate(column)]
        last_row.append(column[-1])
    return last_row


def best_window(query: Query, text: String) -> list[Window]:
    """The first of the ranking, if there is one, from a forward scan and a backward one."""
    forward = scan(query, text)
    least = min(forward)
    if least >= len(query.places):
        return []
    end = forward.index(least)
    return [Window(end - scan(query.reversed(), text[:end][::-1]).index(least), end, least)]


def forms(a: String) -> list[list[String]]:
    """Two queries: A itself, and A with a middle place that also matches A's first symbol."""
    degenerate = literal(a)
    degenerate[len(a) // 2] = (a[len(a) // 2], a[0])
    return [literal(a), degenerate]


class _Everything:
    def __contains__(self, symbol: object) -> bool:
        return True


def free_start(a: String, b: String) -> bool:
    """If row 0 is all zeros, the last row is the least distance of a window that ends there.
    Rows of padding above the query, which match everything and start at 0, change nothing.

    pre: len(a) >= 1
    post: __return__
    """
    return all(
        end_distances(Query(places), b)
        == plain_scan(places, b)
        == plain_scan([_Everything(), _Everything(), *places], b, padding=2)
        for places in forms(a)
    )


def _is_below(bounds: Sequence[float], distances: Sequence[float]) -> bool:
    return all(bound <= x for bound, x in zip(bounds, distances, strict=True))


def filter_bound(a: String, b: String, i: int, j: int) -> bool:
    """No end's distance rises if the query is cut to its suffix from i; or if the text b[j:] is
    joined to the text before it; or if the symbols a[i] and b[j] are folded into one class. Any
    filter is a series of such changes.

    pre: 0 <= i < len(a) and 0 <= j < len(b)
    post: __return__
    """
    places = literal(a)
    folded_a, folded_b = ([a[i] if symbol == b[j] else symbol for symbol in x] for x in (a, b))
    distances = plain_scan(places, b)
    return (
        _is_below(plain_scan(places[i:], b), distances)
        and _is_below(distances[j:], plain_scan(places, b[j:]))
        and _is_below(plain_scan(literal(folded_a), folded_b), distances)
    )


def _scans_agree(query: Query, text: String) -> bool:
    distances = end_distances(query, text)
    return (
        distances == by_formula(query, text) == scan(query, text)
        and _is_below(plain_scan(query.places, text), distances)
        and best_window(query, text) == hits(ranking(query, text), None)
    )


def free_ends_with_pattern(a: String, b: String, p: String) -> bool:
    """The distance of an end is the least, over a minimal interval (qb, qe) of the query and one
    (tb, te) of the text, of F(qb, tb) + (qe - qb - r) + (te - tb - r) + the distance of query[qe:]
    from text[te:end], where F has the free start. The second column gives that least value, the
    plain scan is a lower bound on it, and the backward scan gives the best window's begin.

    pre: 1 <= len(p) <= min(len(a), len(b))
    post: __return__
    """
    spans = (None, *range(len(p), max(len(a), len(b))))
    return all(_scans_agree(Query(places, p, span), b) for places in forms(a) for span in spans)


def free_ends_with_exact_part(a: String, b: String, i: int, j: int) -> bool:
    """`free_ends_with_pattern` holds for an exact part too. The query's one interval is that part,
    and the text's intervals are its occurrences.

    pre: 0 <= i < j <= len(a)
    post: __return__
    """
    return all(_scans_agree(Query(places, exact=(i, j)), b) for places in forms(a))


def backward_scan(a: String, b: String) -> bool:
    """The first-ranked window begins at the latest place at which the scan, run backward from the
    window's end with a free start, reaches the window's distance.

    pre: len(a) >= 1 and len(b) >= 1
    post: __return__
    """
    queries = map(Query, forms(a))
    return all(best_window(query, b) == hits(ranking(query, b), None) for query in queries)


def hits_by_splitting(a: String, b: String, k: int) -> bool:
    """The hits within k are the best window, and the hits of the text on either side of it.

    pre: 0 <= k < len(a)
    post: __return__
    """
    query = Query(literal(a))

    def between(start: int, stop: int) -> Iterator[Window]:
        for begin, end, least in best_window(query, b[start:stop]):
            if least <= k:
                yield from between(start, start + begin)
                yield Window(start + begin, start + end, least)
                yield from between(start + end, stop)

    return list(between(0, len(b))) == hits(ranking(query, b), k)

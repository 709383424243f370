"""Aligns a query with the window of one of its hits, keeping the pattern or the exact part."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from ..._api.pair import solve_with
from ..._problem.places import Places
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._results.alignment import Opcode, operations
from ..formats.mapping import Mapping, Segment
from ..inputs.nucleotides import as_dna
from .hits import Found, Row
from .job import Job, Strand
from .queries import Query

Match = tuple[int, int]  # a place in the window, and a place in the query


class _PrefixTable:
    """The LCS of each prefix of a text with each prefix of some places of a query.

    A row has a zero bit wherever the LCS grows, as in Crochemore and others (2001).
    """

    def __init__(self, text: str, query: Query, places: range) -> None:
        masks = {
            symbol: sum(query.allows(place, symbol) << bit for bit, place in enumerate(places))
            for symbol in set(text)
        }
        full = (1 << len(places)) - 1
        self._rows = [full]
        for symbol in text:
            row, mask = self._rows[-1], masks[symbol]
            self._rows.append(((row + (row & mask)) | (row & ~mask)) & full)

    def length(self, i: int, j: int) -> int:
        return j - (self._rows[i] & ((1 << j) - 1)).bit_count()

    def matches(self, i: int, j: int) -> Iterator[Match]:
        """Yields the matches of an LCS of the two prefixes, from the last to the first."""
        while length := self.length(i, j):
            if self.length(i - 1, j) == length:
                i -= 1
            elif self.length(i, j - 1) == length:
                j -= 1
            else:
                i, j = i - 1, j - 1
                yield i, j


def _exact_starts(window: str, query: Query, exact: range) -> list[int]:
    starts = range(len(window) - len(exact) + 1)
    return [x for x in starts if all(query.allows(y, window[x + k]) for k, y in enumerate(exact))]


def _cores(window: str, query: Query, strand: Strand) -> Iterator[tuple[Sequence[int], ...]]:
    """Yields each way to place the exact part or the pattern: in the window, and in the query."""
    exact, pattern, span = (
        strand.exact_places(query),
        strand.problem.pattern,
        strand.problem.max_span,
    )
    for start in _exact_starts(window, query, exact) if exact else ():
        yield range(start, start + len(exact)), exact
    in_window, in_query = (
        [x for x in one.carriers(pattern) if span is None or x[-1] - x[0] < span]
        for one in (Query("", window), query)
    )
    yield from ((x, y) for x in in_window for y in in_query)


def _degenerate_matches(window: str, query: Query, strand: Strand) -> list[Match]:
    n, m = len(window), len(query.symbols)
    before = _PrefixTable(window, query, range(m))
    if not (strand.problem.exact or strand.problem.pattern):
        return sorted(before.matches(n, m))
    after = _PrefixTable(window[::-1], query, range(m)[::-1])

    def flanks(core: tuple[Sequence[int], ...]) -> int:
        x, y = core
        return before.length(x[0], y[0]) + after.length(n - 1 - x[-1], m - 1 - y[-1])

    x, y = max(_cores(window, query, strand), key=flanks)
    tail = ((n - 1 - i, m - 1 - j) for i, j in after.matches(n - 1 - x[-1], m - 1 - y[-1]))
    return sorted([*before.matches(x[0], y[0]), *zip(x, y, strict=True), *tail])


def _literal_matches(window: str, query: Query, strand: Strand, settings: Settings) -> list[Match]:
    problem = Problem(strand.problem.pattern, max_span=strand.problem.max_span)
    if exact := strand.exact_places(query):
        in_window = [(x, x + len(exact)) for x in _exact_starts(window, query, exact)]
        problem = Problem(anchors=(Places(in_window, [(exact.start, exact.stop)]),))
    result, _ = solve_with(window, query.symbols, problem, settings)
    assert result is not None, "the window of a hit has a solution"
    return list(zip(result.a_positions, result.b_positions, strict=True))


def _opcodes(matches: list[Match]) -> Iterator[Opcode]:
    """Yields the opcodes from the first match to the last."""
    yield "equal", matches[0][0], matches[0][0] + 1, matches[0][1], matches[0][1] + 1
    for (i, j), (x, y) in pairwise(matches):
        yield "replace", i + 1, x, j + 1, y
        yield "equal", x, x + 1, y, y + 1


def mapping_of_hit(job: Job, found: Found, row: Row, settings: Settings) -> Mapping:
    """Returns the query as a read. A degenerate place that matched holds the text's base."""
    strand = job.strands[row.strand]
    query, window = strand.queries[row.query], str(found.batch.symbols[row.text])
    window = window[row.begin : row.end]
    if query.is_degenerate:
        matches = _degenerate_matches(window, query, strand)
    else:
        matches = _literal_matches(window, query, strand, settings)
    letters = list(str(query.symbols))
    for i, j in matches:
        letters[j] = window[i]
    texts = [x.upper() for x in (window, "".join(letters))]
    texts = list(map(as_dna, texts)) if job.is_nucleic else texts
    runs = groupby(operations(_opcodes(matches), texts), key=lambda step: step[0])
    steps = [(kind, sum(count for _, count in run)) for kind, run in runs]
    segment = Segment(row.begin + matches[0][0], matches[0][1], steps)
    return Mapping(texts[1], strand.is_reversed, [segment])

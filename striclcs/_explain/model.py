"""What there is to show, whatever the medium."""

from dataclasses import dataclass
from typing import NamedTuple

from .._api import locate, minimal_intervals, solve_with
from .._display import shortened
from .._options import Options
from .._readers.inputs import Pair
from .._readers.units import Symbols, joined
from .._result import Result
from .._tables import TABLES, SparseTables

LONGEST_DRAWN = 40  # past this, cells would be too small to read
TITLES = {"A": "F_A", "B": "F_B", "AR": "F_A^R", "BR": "F_B^R"}
POSITIONS = "As in the paper, positions start at 1 and an interval includes both ends."

Interval = tuple[int, int]


class Query(NamedTuple):
    """An LCS length `s`, and the cell (s, column) that gave it. A length of 0 needs no cell."""

    s: int
    table: str
    column: int
    value: int

    def __str__(self) -> str:
        if self.s == 0:
            return "0: the two sides share nothing"
        source = f"{self.s} from {TITLES[self.table]}({self.s}, {self.column}) = {self.value}"
        fallback = TITLES[self.table.replace("B", "A")]
        return source + (f", as {fallback} is undefined there" if "B" in self.table else "")


class Candidate(NamedTuple):
    a_interval: Interval
    b_interval: Interval
    prefix: Query
    suffix: Query
    score: int
    wins: bool


@dataclass(frozen=True)
class Table:
    name: str
    symbols: Symbols  # its columns
    diagonals: int
    cells: list[list[float | None]]  # [s - 1][i - 1]; empty in an outline
    path: list[tuple[int, int]]  # the winning flank's cells (s, i)


@dataclass(frozen=True)
class Explanation:
    pair: Pair
    pattern: Symbols
    lcs_length: int
    result: Result | None
    intervals: tuple[list[Interval], list[Interval]]
    tables: list[Table]
    candidates: list[list[Candidate]]  # by A's interval, then B's; empty in an outline
    is_outline: bool

    def summary(self, reason: str | None) -> list[list[str]]:
        def shown(symbols: Symbols) -> str:
            return shortened(joined(symbols[:61], self.pair.unit), 60)

        rows = [
            ["A", f"{shown(self.pair.a.shown)} ({len(self.pair.a.symbols)})"],
            ["B", f"{shown(self.pair.b.shown)} ({len(self.pair.b.symbols)})"],
            ["P", f"{shown(self.pattern)} ({len(self.pattern)})"],
            ["unit", self.pair.unit],
            ["plain LCS", str(self.lcs_length)],
        ]
        if self.result is None:
            return [*rows, ["answer", f"no solution: {reason}"]]
        before, r = self.result.pattern_start, len(self.pattern)
        total = f"{self.result.length} = {before} + {r} + {self.result.length - before - r}"
        return [*rows, ["answer", f"{total}: {shown(self.result.sequence)}"]]


def interval_label(interval: Interval) -> str:
    return f"[{interval[0] + 1},{interval[1]}]" if interval[1] else "empty"


def interval_list(intervals: list[Interval]) -> str:
    listed = " ".join(map(interval_label, intervals[:LONGEST_DRAWN])) or "none"
    return listed + (f" ... ({len(intervals)} in all)" if len(intervals) > LONGEST_DRAWN else "")


def _query(tables: SparseTables, names: tuple[str, ...], s: int, i: int, j: int) -> Query:
    """Lemma 1: if A's table has no cell for the answer, B's has."""
    value = tables.cell(names[0], s, i) if s else 0
    if value is not None:
        return Query(s, names[0], i, int(value))
    return Query(s, names[1], j, int(tables.cell(names[1], s, j) or 0))


def _candidate(
    tables: SparseTables, pair: Pair, r: int, in_a: Interval, in_b: Interval, result: Result | None
) -> Candidate:
    prefix = _query(tables, TABLES[:2], tables.prefix_lcs(in_a[0], in_b[0]), in_a[0], in_b[0])
    rests = len(pair.a.symbols) - in_a[1], len(pair.b.symbols) - in_b[1]
    suffix = _query(tables, TABLES[2:], tables.suffix_lcs(in_a[1], in_b[1]), *rests)
    wins = result is not None and (result.a_interval, result.b_interval) == (in_a, in_b)
    return Candidate(in_a, in_b, prefix, suffix, prefix.s + r + suffix.s, wins)


def _path(name: str, size: int, r: int, result: Result | None) -> list[tuple[int, int]]:
    if result is None:
        return []
    positions = result.a_positions if name[0] == "A" else result.b_positions
    flank = (
        positions[result.pattern_start + r :][::-1]
        if "R" in name
        else positions[: result.pattern_start]
    )
    rows = range(0, len(flank), len(flank) // 500 + 1)  # an outline needs no more points
    return [(s + 1, size - flank[s] if "R" in name else flank[s] + 1) for s in rows]


def explain(pair: Pair, pattern: Symbols, options: Options) -> Explanation:
    a, b, r = pair.a.symbols, pair.b.symbols, len(pattern)
    is_outline = max(len(a), len(b)) > LONGEST_DRAWN
    result, _ = solve_with(a, b, pattern, options._replace(algorithm="auto" if is_outline else "I"))
    lcs_length = locate(a, b, [""], options)[0].length
    in_a, in_b = (
        [
            (begin, end)
            for begin, end in minimal_intervals(text, pattern)
            if options.max_span is None or end - begin <= options.max_span
        ]
        for text in (a, b)
    )
    sparse = None if is_outline else SparseTables(a, b)
    candidates = [
        [_candidate(sparse, pair, r, x, y, result) for y in in_b] for x in in_a if sparse and in_b
    ]
    winners = [c for row in candidates for c in row if c.wins]
    backtracked = [query.table for c in winners for query in (c.prefix, c.suffix)] or TABLES
    tables = []
    for name in TABLES:
        shown = (pair.a if name[0] == "A" else pair.b).shown
        size = len(shown)
        rows = range(1, min(size, lcs_length + 1) + 1)
        cells = [[sparse.cell(name, s, i + 1) for i in range(size)] for s in rows] if sparse else []
        path = _path(name, size, r, result) if name in backtracked else []
        symbols = shown[::-1] if "R" in name else shown
        tables.append(Table(name, symbols, size - lcs_length + 1, cells, path))
    return Explanation(
        pair, pattern, lcs_length, result, (in_a, in_b), tables, candidates, is_outline
    )

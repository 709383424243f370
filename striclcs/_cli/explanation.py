"""Works out what `explain` shows: the paper's tables and candidates for one pair."""

from .._api.pair import locate, minimal_intervals, solve_with
from .._api.tables import TABLES, SparseTables
from .._base.display import shortened
from .._base.types import Interval
from .._problem.problem import Problem
from .._problem.settings import Settings
from .._readers.inputs import Pair
from .._readers.units import Symbols, joined
from .._results.explain.model import LONGEST_DRAWN, Candidate, Explanation, Query, Table
from .._results.result import Result
from .diagnosis import reason_for
from .inputs.request import Request


def _query(tables: SparseTables, names: tuple[str, ...], s: int, i: int, j: int) -> Query:
    """Finds the cell that gives the length s. By Lemma 1, if A's table has none, B's has one."""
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


def _summary(
    pair: Pair, pattern: Symbols, lcs_length: int, answer: Result | str
) -> list[list[str]]:
    """Returns the summary's rows. `answer` is the result, or the reason that there is none."""

    def shown(symbols: Symbols) -> str:
        return shortened(joined(symbols[:61], pair.unit), 60)

    rows = [
        ["A", f"{shown(pair.a.shown)} ({len(pair.a.symbols)})"],
        ["B", f"{shown(pair.b.shown)} ({len(pair.b.symbols)})"],
        ["P", f"{shown(pattern)} ({len(pattern)})"],
        ["unit", pair.unit],
        ["plain LCS", str(lcs_length)],
    ]
    if isinstance(answer, str):
        return [*rows, ["answer", f"no solution: {answer}"]]
    before, r = answer.pattern_start, len(pattern)
    total = f"{answer.length} = {before} + {r} + {answer.length - before - r}"
    return [*rows, ["answer", f"{total}: {shown(answer.sequence)}"]]


def explain(pair: Pair, request: Request, settings: Settings) -> Explanation:
    (pattern,) = request.patterns
    problem = request.problem_for(pair, pattern)
    a, b, r = pair.a.symbols, pair.b.symbols, len(pattern)
    is_outline = max(len(a), len(b)) > LONGEST_DRAWN
    result, _ = solve_with(
        a, b, problem, settings._replace(algorithm="auto" if is_outline else "I")
    )
    lcs_length = locate(a, b, [""], Problem(), settings)[0].length
    in_a, in_b = (
        [
            (begin, end)
            for begin, end in minimal_intervals(text, pattern)
            if problem.max_span is None or end - begin <= problem.max_span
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
    answer = result or reason_for(pair, [pair], pattern, request, settings)
    summary, inputs = _summary(pair, pattern, lcs_length, answer), (pair.a.shown, pair.b.shown)
    return Explanation(
        summary, inputs, lcs_length, result, (in_a, in_b), tables, candidates, is_outline
    )

"""Checks the paper's statements on the tables that the kernel really built.

Each check asserts its claim, and returns how often the claim's premise was met.
"""

from itertools import product
from math import inf

from .. import definitions as spec
from ..algorithms import algorithm_ii, candidates
from ..definitions import UNDEFINED, L, S, lcs, pairs, str_ic_lcs
from . import kernel
from .strategies import Triple


def _positions(text: str) -> range:
    return range(1, len(text) + 1)


def _both_directions(a: str, b: str) -> list[tuple[str, str]]:
    return [(a, b), (b, a), (a[::-1], b[::-1]), (b[::-1], a[::-1])]


def answers(triple: Triple) -> int:
    expected = str_ic_lcs(*triple)
    assert kernel.length_with_no_options(*triple) == expected, "the one-word path is wrong"
    for engine, witness in product(kernel.ENGINES, (True, False)):
        found = kernel.run(*triple, algorithm=engine, witness=witness).length
        assert found == expected, f"{engine} gives {found}, not {expected}"
    return int(expected >= 0)


def intervals(triple: Triple) -> int:
    a, _, p = triple
    built = [(begin + 1, end) for begin, end in kernel.minimal_intervals(a, p)]
    assert built == spec.minimal_intervals(a, p), f"the intervals are {built}"
    return len(built)


def cells(triple: Triple) -> int:
    a, b, _ = triple
    tables, infinite = kernel.SparseTables(a, b), 0
    for name, (own, other) in zip(("A", "B", "AR", "BR"), _both_directions(a, b), strict=True):
        for s, i in product(_positions(own), repeat=2):
            built = tables.cell(name, s, i)
            assert built == spec.F(own, other, s, i), f"F_{name}({s}, {i}) is {built}"
            infinite += built == inf
    return infinite


def recurrence(triple: Triple) -> int:
    a, b, _ = triple
    tables, checked = kernel.SparseTables(a, b), 0
    for s, i in product(_positions(a), repeat=2):
        if (built := tables.cell("A", s, i)) is not UNDEFINED:
            after = tables.cell("A", s - 1, i - 1) if s > 1 else 0
            left = tables.cell("A", s, i - 1) if s < i else inf
            matches = [j for j in _positions(b) if j > (after or 0) and b[j - 1] == a[i - 1]]
            assert built == min(left or inf, *matches, inf), f"F_A({s}, {i}) is {built}"
            checked += 1
    return checked


def observation_1(triple: Triple) -> int:
    a, b, _ = triple
    tables = kernel.SparseTables(a, b)
    for i, j in product(range(len(a) + 1), range(len(b) + 1)):
        assert tables.prefix_lcs(i, j) == L(a, b, i, j), f"prefix_lcs({i}, {j}) is wrong"
        assert tables.suffix_lcs(i, j) == S(a, b, i, j), f"suffix_lcs({i}, {j}) is wrong"
    return len(a) * len(b)


def lemma_1(triple: Triple) -> int:
    a, b, _ = triple
    tables, fallbacks = kernel.SparseTables(a, b), 0
    for i, j in product(_positions(a), _positions(b)):
        if (s := L(a, b, i, j)) and tables.cell("A", s, i) is UNDEFINED:
            assert (tables.cell("B", s, j) or inf) <= i, f"neither table answers ({i}, {j})"
            fallbacks += 1
    return fallbacks


def lemma_2(triple: Triple) -> int:
    a, b, _ = triple
    tables = kernel.SparseTables(a, b)
    for s in range(1, lcs(a, b) + 1):
        js = {tables.cell("A", s, i) for i in _positions(a)}
        assert any(j in js and tables.cell("B", s, j) for j in _positions(b)), f"row {s} has none"
    return lcs(a, b)


def sweep_queries(triple: Triple) -> int:
    """Each answer of Algorithm I is right, and comes from F_B exactly where F_A has no cell for it.

    Returns how many came from F_B.
    """
    run = kernel.run(*triple, algorithm="I", watch=True)
    assert len(run.events["query"]) == 2 * run.stats.candidates_scored == 2 * len(pairs(*triple))
    directions = _both_directions(*triple[:2])[::2]
    tables = [(spec.lcs_table(*pair), spec.columns(*pair)) for pair in directions]
    for direction, i, j, answer, side in run.events["query"]:
        lengths, f_a = tables[direction]
        assert answer == lengths[i][j], f"the query {direction, i, j} gave {answer}"
        assert side == (answer not in f_a[i]), f"the query {direction, i, j} used {side}"
    return sum(side for *_, side in run.events["query"])


def theta(triple: Triple) -> int:
    events = kernel.run(*triple, algorithm="II", watch=True).events["theta"]
    assert len(events) == (len(triple[0] + triple[1]) + 2 if pairs(*triple) else 0)
    for side, before, index in events:
        text, p = triple[side], triple[2]
        found = spec.minimal_intervals(text, p)[index : index + 1]
        built = None if not found else found[0] if found[0][0] == before + 1 else found[0][0]
        assert built == spec.theta(text, p, before + 1), f"theta[{before + 1}] is {built}"
    return len(events)


def dominance(triple: Triple) -> int:
    """The kernel scores exactly the pairs that the dominance rule keeps, in the same order."""
    queries = kernel.run(*triple, algorithm="II", watch=True).events["query"]
    scored = [(i + 1, j + 1, s, side) for direction, i, j, s, side in queries if direction == 0]
    kept = [(x[0], y[0], s, side) for x, y, s, side in candidates(*triple)]
    assert scored == kept, f"it scored {scored}"
    return len(pairs(*triple)) - len(scored)


def w_arrays(triple: Triple) -> int:
    """W starts at each column's last finite row, and then holds the column's latest answer.

    Each suffix query is answered by the same table as in `algorithm_ii`. Returns how often W fell.
    """
    a, b, _ = triple
    events, steps = (
        kernel.run(*triple, algorithm="II", watch=True).events,
        list(algorithm_ii(*triple)),
    )
    asked = [(i, j, s, side) for direction, i, j, s, side in events["query"] if direction == 1]
    expected = [(len(a) - x.pair.x[1], len(b) - x.pair.y[1], x.suffix, x.column[0]) for x in steps]
    assert asked == expected, "the suffix queries differ"
    initial = enumerate((spec.W(a, b), spec.W(b, a)) if steps else ())
    stores = [(side, i, row) for side, rows in initial for i, row in enumerate(rows)]
    stores += [(*step.column, step.suffix) for step in steps]
    for stored, (side, i, row) in zip(events["w"], stores, strict=True):
        assert stored == (side, i, row), f"W holds {stored} as (side, column, row), not row {row}"
    return sum(step.suffix < step.resumed_at for step in steps)

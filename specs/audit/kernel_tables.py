"""Checks the paper's statements on the tables that the kernel really built.

Each check asserts its claim, and returns how often the claim's premise was met.
"""

from itertools import product
from math import inf

from .. import definitions as spec
from ..algorithms import candidates
from ..definitions import UNDEFINED, L, S, lcs, pairs, size, str_ic_lcs, trimmed
from ..lemmas import lemma_6_family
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


def _check_queries(triple: Triple, run: kernel.Run) -> int:
    """Asserts that each query's answer is right, and came from F_B exactly where F_A has no cell
    for it. Returns how many came from F_B."""
    for direction, i, j, answer, side in run.events["query"]:
        a, b = _both_directions(*triple[:2])[2 * direction]
        assert answer == L(a, b, i, j), f"the query {direction, i, j} gave {answer}"
        assert side == (spec.F(a, b, answer, i) is UNDEFINED), (
            f"the query {direction, i, j} used {side}"
        )
    return sum(side for *_, side in run.events["query"])


def lemma_3(triple: Triple) -> int:
    a, b, p = triple
    run, count = kernel.run(*triple, algorithm="I", watch=True), len(pairs(*triple))
    assert len(run.events["query"]) == 2 * run.stats.candidates_scored == 2 * count
    sweeps = len(spec.minimal_intervals(a, p))
    assert run.stats.cells_read <= 8 * count + 3 * lcs(a, b) * sweeps, "a sweep reads too much"
    return _check_queries(triple, run)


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
    scored = [(i + 1, j + 1, s) for direction, i, j, s, _ in queries if direction == 0]
    assert scored == [(x[0], y[0], s) for x, y, s in candidates(*triple)], f"it scored {scored}"
    return len(pairs(*triple)) - len(scored)


def w_arrays(triple: Triple) -> int:
    w: dict[tuple[int, int], int] = {}
    falls = 0
    for side, i, row in kernel.run(*triple, algorithm="II", watch=True).events["w"]:
        if (side, i) in w:
            assert row <= w[side, i], f"W[{i}] turned back"
            falls += row < w[side, i]
        else:
            assert row == spec.W(triple[side], triple[1 - side], i), f"W[{i}] starts at {row}"
        w[side, i] = row
    return falls


def lemma_4(triple: Triple) -> int:
    run = kernel.run(*triple, algorithm="II", watch=True)
    stored, scored = run.stats.cells_stored, run.stats.candidates_scored
    linear = 6 * (len(triple[0] + triple[1]) + 2)
    assert run.stats.cells_read <= 8 * scored + stored + linear, "too many cells were read"
    return _check_queries(triple, run)


def theorem_1(triple: Triple) -> int:
    stored = kernel.run(*triple, algorithm="I").stats.cells_stored
    expected = sum(size(*pair) for pair in _both_directions(*triple[:2])) if pairs(*triple) else 0
    assert stored == expected, f"{stored} cells are stored, not {expected}"
    return int(stored > 0)


def theorem_2(triple: Triple) -> int:
    a, b, _ = triple
    scored = kernel.run(*triple, algorithm="II").stats.candidates_scored
    assert scored <= size(a, b) + size(b, a), f"{scored} candidates were scored"
    return scored


def observation_2(triple: Triple) -> int:
    """Algorithm III asks nothing, and stores nothing, outside the trimmed pairs."""
    if not pairs(*triple):
        return 0
    run, hats = kernel.run(*triple, algorithm="III", watch=True), trimmed(*triple)
    assert all(i <= len(hats[w][0]) and j <= len(hats[w][1]) for w, i, j, *_ in run.events["query"])
    assert run.stats.cells_stored <= sum(size(x, y) + size(y, x) for x, y in hats)
    return len(run.events["query"])


def lemma_5(triple: Triple) -> int:
    """Algorithm III's W entries, and the answers to its queries, are at most l' - |P|."""
    run = kernel.run(*triple, algorithm="III", watch=True)
    rows = [row for *_, row in run.events["w"]] + [event[3] for event in run.events["query"]]
    assert all(row <= str_ic_lcs(*triple) - len(triple[2]) for row in rows), "a table is too tall"
    return len(rows)


def diagonal_cap(triple: Triple) -> int:
    """With the answer as the cutoff, the cap is at its tightest, and must still admit it."""
    best = str_ic_lcs(*triple)
    if best < 0:
        return 0
    run = kernel.run(*triple, algorithm="III", score_cutoff=best)
    caps = [len(text) - best + 1 for text in triple[:2]]
    most = sum(size(x, y, caps[0]) + size(y, x, caps[1]) for x, y in trimmed(*triple))
    assert run.length == best and run.stats.cells_stored <= most, f"it gave {run.length}"
    return 1


def theorem_3(triple: Triple) -> int:
    run = kernel.run(*triple, algorithm="III")
    m, n, best = len(triple[0]), len(triple[1]), run.length
    assert run.stats.cells_stored <= 8 * (best + 1) * (max(m, n) - best + 1) + 4 * max(m, n)
    return int(best >= 0)


def lemma_6(shape: tuple[int, int]) -> int:
    half, i = shape
    a, b, p = ("".join(map(str, text)) for text in lemma_6_family("abc", half, i))
    second, third = (kernel.run(a, b, p, algorithm=engine) for engine in ("II", "III"))
    assert second.length == third.length == 2 * i + 1
    assert second.stats.cells_stored >= half**2 and third.stats.cells_stored <= 8 * (i + 1) * half
    return 1

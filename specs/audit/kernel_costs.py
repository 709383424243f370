"""Holds the kernel's counters to the paper's bounds on time and space.

Each check asserts its bound, and returns how often the claim's premise was met.
tests/specs/test_costs.py plants a fault for each.
"""

from .. import quadratic
from ..definitions import lcs, size, trimmed
from ..lemmas import lemma_6_family
from . import kernel
from .strategies import Triple


def _cells(a: str, b: str) -> int:
    """Counts the cells of F_A and F_B."""
    return size(a, b) + size(b, a)


def lemma_3(triple: Triple) -> int:
    """The sweeps' total reads are within the sum of their bounds, `lemma_3` of sweep.h."""
    a, b, p = triple
    reads = kernel.run(*triple, algorithm="I").stats.cells_read
    sweeps, partners = (len(kernel.minimal_intervals(text, p)) for text in (a, b))
    most = sweeps * (8 * partners + 3 * lcs(a, b))
    assert reads <= most, f"the sweeps read {reads} cells, over {most}"
    return sweeps * partners


def lemma_4(triple: Triple) -> int:
    """The search keeps to the bound `lemma_4` of csrc/paper/candidates.h.

    Its reads are also at most 8 a candidate, plus the cells stored, plus 6 a column.
    """
    a, b, _ = triple
    stats = kernel.run(*triple, algorithm="II").stats
    by_cells = 8 * _cells(a, b) + _cells(a[::-1], b[::-1])
    by_candidates = 8 * stats.candidates_scored + stats.cells_stored
    most = min(by_cells, by_candidates) + 6 * (len(a) + len(b) + 2)
    assert stats.cells_read <= most, f"the search read {stats.cells_read} cells, over {most}"
    return stats.candidates_scored


def theorem_1(triple: Triple) -> int:
    a, b, _ = triple
    run = kernel.run(*triple, algorithm="I")
    stored = run.stats.cells_stored
    expected = _cells(a, b) + _cells(a[::-1], b[::-1]) if run.length >= 0 else 0
    assert stored == expected, f"{stored} cells are stored, not {expected}"
    return int(stored > 0)


def theorem_2(triple: Triple) -> int:
    scored = kernel.run(*triple, algorithm="II").stats.candidates_scored
    most = _cells(*triple[:2])
    assert scored <= most, f"{scored} candidates were scored, over {most}"
    return scored


def observation_2(triple: Triple) -> int:
    """Algorithm III asks nothing, and stores nothing, outside the trimmed pairs."""
    run = kernel.run(*triple, algorithm="III", watch=True)
    if run.length < 0:
        return 0
    hats, stored = trimmed(*triple), run.stats.cells_stored
    assert all(i <= len(hats[w][0]) and j <= len(hats[w][1]) for w, i, j, *_ in run.events["query"])
    most = sum(size(x, y) + size(y, x) for x, y in hats)
    assert stored <= most, f"{stored} cells are stored, over {most}"
    return len(run.events["query"])


def lemma_5(triple: Triple) -> int:
    """No query of Algorithm III gives more than l' - |P|, and the cell count fits that height."""
    a, b, p = triple
    run, height = (
        kernel.run(*triple, algorithm="III", watch=True),
        quadratic.length(*triple) - len(p),
    )
    assert all(answer <= height for *_, answer, _ in run.events["query"]), "an answer is too high"
    most = 2 * (len(a) + len(b) + 2) * max(0, height + 1)
    assert run.stats.cells_stored <= most, f"{run.stats.cells_stored} cells are stored, over {most}"
    return len(run.events["query"])


def diagonal_cap(triple: Triple) -> int:
    """With the answer as the cutoff, the cap is at its tightest, and must still admit it."""
    best = quadratic.length(*triple)
    if best < 0:
        return 0
    run = kernel.run(*triple, algorithm="III", score_cutoff=best)
    caps = [len(text) - best + 1 for text in triple[:2]]
    most = sum(size(x, y, caps[0]) + size(y, x, caps[1]) for x, y in trimmed(*triple))
    assert run.length == best, f"it gives {run.length}, not {best}"
    assert run.stats.cells_stored <= most, f"{run.stats.cells_stored} cells are stored, over {most}"
    return 1


def theorem_3(triple: Triple) -> int:
    run, n = kernel.run(*triple, algorithm="III"), max(map(len, triple[:2]))
    most = 8 * (run.length + 1) * (n - run.length + 1) + 4 * n
    assert run.stats.cells_stored <= most, f"{run.stats.cells_stored} cells are stored, over {most}"
    return int(run.length >= 0)


def lemma_6(shape: tuple[int, int]) -> int:
    half, i = shape
    a, b, p = ("".join(map(str, text)) for text in lemma_6_family("abc", half, i))
    second, third = (kernel.run(a, b, p, algorithm=engine) for engine in ("II", "III"))
    assert second.length == third.length == 2 * i + 1
    assert second.stats.cells_stored >= half**2
    stored, most = third.stats.cells_stored, 8 * (i + 1) * half
    assert stored <= most, f"{stored} cells are stored, over {most}"
    return 1

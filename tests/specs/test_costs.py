"""Each row about time or space rejects a fault that costs more and changes no answer."""

import pytest
from hypothesis import Phase

from specs import algorithms, definitions
from specs.audit import kernel, sampled

from ..support import ROOT
from .planting import audit_row, plant, switched_kernel

# For each fault: the rows that must fail, a function, and a text to replace.
IN_THE_SPEC = {
    "a sweep's scans restart": (
        ["Lemma 3"],
        algorithms.sweep,
        "last, total = s or 0",
        "last, total = 0",
    ),
    "every diagonal is kept": (
        ["Theorem 1"],
        definitions.columns,
        "max(0, i - diagonals + 1)",
        "0",
    ),
    "W is never updated": (
        ["W invariant", "Lemma 4"],
        algorithms.algorithm_ii,
        "w[side][i] = suffix",
        "",
    ),
    "a suffix's scan restarts": (["Lemma 4"], algorithms.algorithm_ii, "j, start)", "j, 0)"),
    "tied partners are scored": (
        ["Theorem 2"],
        algorithms.candidates,
        "yield first, s",
        "yield from ((y, s) for y in others if cell < y[0] <= cells.get(s + 1, y[0]))",
    ),
    "nothing is trimmed": (
        ["Lemma 5", "Lemma 6, n <= 10"],
        definitions.trimmed,
        "(a[: in_a[-1][0] - 1], b[: in_b[-1][0] - 1])",
        "(a, b)",
    ),
    "there is no cap": (["Theorem 3"], definitions.size, "i - s < diagonals", "1"),
}

# For each fault: the rows that must fail, and the texts to replace in csrc/paper/.
IN_THE_KERNEL = {
    "a sweep's scans restart": (
        ["Lemma 3"],
        ("both + 1, i, j, hint)", "both + 1, i, j, ON ? 0 : hint)"),
    ),
    "every diagonal is kept": (
        ["Theorem 1"],
        (
            "return table.diagonals <= table.m - ",
            "return table.diagonals <= table.m - !ON * ",
        ),
        ("table->m - lcs + 1", "table->m - !ON * lcs + 1"),
    ),
    "W is never updated": (
        ["W invariant", "Lemma 4"],
        ("found.row - top)", "ON ? start - top : found.row - top)"),
    ),
    "a suffix's scan restarts": (
        ["Lemma 4"],
        ("i, j, start)", "i, j, ON ? top : start)"),
    ),
    "a prefix's scan restarts": (
        ["Lemma 4"],
        ("column, begin, s)", "column, begin, ON ? 0 : s)"),
    ),
    "tied partners are scored": (
        ["Theorem 2", "dominance rule"],
        ("k = step.partner;", "k = ON ? k + 1 : step.partner;"),
    ),
    "nothing is trimmed": (
        ["Observation 2", "Lemma 5", "Lemma 6", "Theorem 3"],
        (
            "prefix_extent[side] = ",
            "prefix_extent[side] = ON ? pair->texts[side]->length : ",
        ),
    ),
    "there is no cap": (
        ["Theorem 3", "diagonal cap"],
        (
            "{m - target + 1, n - target",
            "{m - !ON * target + 1, n - !ON * target",
        ),
    ),
}


def file_with(text):
    (path,) = (x for x in (ROOT / "csrc/paper").iterdir() if text in x.read_text())
    return f"paper/{path.name}"


@pytest.fixture(autouse=True)
def _without_shrinking(monkeypatch):
    monkeypatch.setattr(sampled, "PHASES", (Phase.generate,))


@pytest.mark.parametrize("name", IN_THE_SPEC)
def test_the_specs_rows_reject_a_costly_fault(name, monkeypatch):
    rows, *change = IN_THE_SPEC[name]
    plant(monkeypatch, *change)
    for claim in rows:
        assert (audit_row(claim, "spec").fault or "").startswith(("a=", "p=")), claim


@pytest.mark.toolchains
def test_the_kernels_rows_reject_each_costly_fault(tmp_path, monkeypatch):
    faults = [[(file_with(old), old, new) for old, new in x[1:]] for x in IN_THE_KERNEL.values()]
    chosen = switched_kernel(faults, tmp_path, monkeypatch)
    for claim in {claim for rows, *_ in IN_THE_KERNEL.values() for claim in rows}:
        assert audit_row(claim, "kernel").fault is None
    for chosen.value, (name, (rows, *_)) in enumerate(IN_THE_KERNEL.items(), 1):
        for engine in ("I", "II", "III"):
            assert kernel.run("bcdababcb", "cbacbabbc", "abb", algorithm=engine).length == 6, name
        for claim in rows:
            fault = audit_row(claim, "kernel").fault or ""
            assert any(x in fault for x in ("cells", "scored", "W holds")), (name, claim)

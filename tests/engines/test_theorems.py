"""The theorems' bounds, on the kernel's own counters. The constants are those of docs/paper.md."""

import pytest

import striclcs
from specs.errata import erratum_5_family
from specs.lemmas import lemma_6_family

from ..support import dna, linux_only, mutated, peak_megabytes

BYTES_PER_CELL = {"I": 24, "II": 24, "III": 64}
BYTES_PER_SYMBOL = 160
WORK_PER_CELL = {"II": 10, "III": 20}


def lemma_6(n):
    return tuple("".join(text) for text in lemma_6_family("abc", n // 2, 3))


FAMILIES = {
    "similar": lambda n: (dna(n), mutated(dna(n), 0.01), "GA"),
    "identical": lambda n: (dna(n), dna(n), "G"),
    "unrelated": lambda n: (dna(n), dna(n, 1), "GA"),
    "nearly disjoint": lambda n: ("x" * n + "GA", "GA" + "y" * n, "G"),
    "unequal": lambda n: (dna(n), dna(n // 20, 1), "GA"),
    "unequal, swapped": lambda n: (dna(n // 20, 1), dna(n), "GA"),
    "costly pattern": lambda n: (dna(n), mutated(dna(n), 0.01), "T" * (n // 8)),
    "run": lambda n: ("a" * n, "a" * (n // 2), "a"),
    "Lemma 6": lemma_6,
    "erratum 5": lambda n: erratum_5_family(n // 2),
}


@pytest.mark.parametrize("n", [200, 900, 3000])
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("engine", ["I", "II", "III"])
def test_space_and_work(engine, family, n):
    a, b, p = FAMILIES[family](n)
    n = max(len(a), len(b))
    result = striclcs.solve(a, b, p, algorithm=engine)
    height = result.length if engine == "III" else striclcs.length(a, b)
    stats, area = result.stats, (height + 1) * (n - height + 1)
    assert stats.engine == engine and result.length == striclcs.length(a, b, p)
    assert stats.peak_bytes <= BYTES_PER_CELL[engine] * area + BYTES_PER_SYMBOL * n
    if engine != "I":
        work = stats.cells_read + stats.candidates_scored
        assert work <= WORK_PER_CELL[engine] * (stats.cells_stored + n)


def test_algorithm_iii_does_not_search_a_longer_input_s_table_at_each_doubling():
    n = 1600
    stats = striclcs.solve("a" * 2 * n, "ab" * (n // 2), "a", algorithm="III").stats
    assert stats.cells_read + stats.candidates_scored <= 20 * (stats.cells_stored + 2 * n)


def test_the_engines_are_different_algorithms():
    triple = FAMILIES["similar"](2000)
    first, second, full = (
        striclcs.solve(*triple, algorithm=e).stats for e in ("I", "II", "deorowicz")
    )
    pairs = len(striclcs.minimal_intervals(triple[0], "GA")) * len(
        striclcs.minimal_intervals(triple[1], "GA")
    )
    assert (
        first.candidates_scored == full.candidates_scored == pairs > 10 * second.candidates_scored
    )
    assert first.cells_stored == second.cells_stored < full.cells_stored / 20


@pytest.mark.parametrize(("family", "expected"), [("Lemma 6", 7), ("erratum 5", 100_000)])
def test_algorithm_iii_solves_both_families_in_64_mb(family, expected):
    result = striclcs.solve(*FAMILIES[family](100_000), algorithm="III", max_memory=64 * 10**6)
    assert result.length == expected and result.stats.peak_bytes < 64 * 10**6


def test_algorithm_ii_is_refused_before_it_has_built_much():
    reports = []
    with pytest.raises(
        striclcs.MemoryLimitError, match=r"needs at least 40\.0 GB.*limit is 1\.0 GB"
    ) as caught:
        striclcs.length(
            *lemma_6(100_000), algorithm="II", max_memory=10**9, progress=reports.append
        )
    assert caught.value.needed > 16 * 50_000**2 and max(reports, default=0) < 0.001


@pytest.mark.parametrize("engine", ["I", "II", "deorowicz"])
def test_the_need_that_is_named_is_nearly_enough(engine):
    triple = FAMILIES["unrelated"](3000)
    with pytest.raises(striclcs.MemoryLimitError) as caught:
        striclcs.length(*triple, algorithm=engine, max_memory=10**6)
    assert (
        striclcs.length(*triple, algorithm=engine, max_memory=int(1.02 * caught.value.needed)) > 0
    )


@pytest.mark.parametrize("family", ["unrelated", "unequal", "nearly disjoint", "Lemma 6"])
@pytest.mark.parametrize("n", [20, 400])
def test_auto_fits_whenever_any_engine_does(family, n):
    triple = FAMILIES[family](n)

    def fits(engine, limit):
        try:
            return striclcs.lengths(*triple[:2], triple[2:], algorithm=engine, max_memory=limit)
        except striclcs.MemoryLimitError:
            return None

    for limit in (int(500 * 1.1**k) for k in range(70)):
        answers = [fits(engine, limit) for engine in ("packed", "I", "II", "III", "deorowicz")]
        assert fits("auto", limit) == next(filter(None, answers), None), limit
    assert any(answers)


@pytest.mark.parametrize(
    "triple",
    [(dna(60_000), dna(60_000, 1), dna(30, 2)), ("a" * 30_000, "ab" * 20_000, "a" * 9000)],
    ids=["random", "open intervals"],
)
def test_the_packed_engine_trades_time_for_linear_space(triple):
    limit = (4 if "A" in triple[0] else 9) * sum(map(len, triple))
    roomy, tight = (
        striclcs.solve(*triple, algorithm="packed", max_memory=m) for m in (None, limit)
    )
    assert tight == roomy and tight.stats.peak_bytes <= limit < roomy.stats.peak_bytes


@linux_only
def test_200_000_distinct_lines_take_under_200_mb():
    script = (
        "import striclcs; from benchmarks.inputs import changed_lines\n"
        "a, b, p = changed_lines(200_000); found = striclcs.solve(a, b, p)\n"
        "assert found.length == sum(x == y for x, y in zip(a, b)); striclcs.verify(a, b, p, found)"
    )
    assert peak_megabytes(script) < 200

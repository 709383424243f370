"""Every engine against the definition, the paper's examples and real sequences."""

import math
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import striclcs
from specs import definitions, quadratic
from specs.audit import kernel, strategies
from specs.lemmas import lemma_6_family

from ..support import (
    ENGINES,
    dna,
    linux_only,
    mutated,
    needs_shared,
    peak_megabytes,
    shared_sequence,
    shared_table,
)


def words(longest):
    return ["".join(word) for n in range(longest + 1) for word in product("ab", repeat=n)]


def solved(a, b, p, **options):
    result = striclcs.solve(a, b, p, **options)
    if len(a) * len(b) < 10**7:  # long inputs are certified in tests of their own
        limits = {name: options.get(name) for name in ("max_span", "score_cutoff")}
        striclcs.certify(a, b, p, result, **limits)
    elif result is not None:
        striclcs.verify(a, b, p, result)
    return -1 if result is None else result.length


@pytest.mark.parametrize("m", range(7))
def test_every_small_triple(m):
    patterns = words(3)
    for a, b in product((word for word in words(6) if len(word) == m), words(6)):
        common = {"".join(z) for z in definitions.common_subsequences(a, b)}
        expected = [max((len(z) for z in common if p in z), default=-1) for p in patterns]
        assert [striclcs.length(a, b, p) for p in patterns] == expected, (a, b)
        for engine in ENGINES:
            assert striclcs.lengths(a, b, patterns, algorithm=engine) == expected, (a, b, engine)


@given(strategies.triples(8))
def test_the_quadratic_solver_is_the_definition(triple):
    assert quadratic.length(*triple) == definitions.str_ic_lcs(*triple)


@given(strategies.triples(8), st.integers(0, 5))
def test_max_span_only_filters_the_intervals(triple, span):
    narrow = [(x, y) for x, y in definitions.pairs(*triple) if max(x[1] - x[0], y[1] - y[0]) < span]
    expected = max((definitions.score(*triple, x, y) for x, y in narrow), default=-1)
    assert quadratic.length(*triple, span) == expected


@settings(max_examples=150)
@given(
    strategies.triples(40) | strategies.long_triples(2),
    st.none() | st.integers(0, 9),
    st.integers(-2, 1),
)
def test_larger_inputs_with_span_and_cutoff(triple, extra_span, cutoff_offset):
    span = None if extra_span is None else len(triple[2]) + extra_span
    expected = quadratic.length(*triple, span)
    cutoff = max(0, expected + cutoff_offset)
    for engine in ENGINES:
        assert solved(*triple, algorithm=engine, max_span=span) == expected
        cut = solved(*triple, algorithm=engine, max_span=span, score_cutoff=cutoff)
        assert cut == (expected if expected >= cutoff else -1)


@settings(max_examples=60)
@given(strategies.long_triples(20), strategies.sizes)
def test_each_simd_path_around_word_vector_and_checkpoint_boundaries(simd, triple, sizes):
    expected = quadratic.length(*triple)
    assert kernel.run(*triple, sizes, simd=simd).length == expected
    assert striclcs.length(*triple) == expected


def test_one_witness_for_every_path_thread_count_and_memory_limit(simd):
    a = dna(40_000)
    triple = (a, mutated(a, 0.6), dna(24, 1))
    usual = kernel.run(*triple, simd="scalar").result
    for options in ({}, {"threads": 2}, {"threads": 5}, {"max_memory": 300_000}):
        result = striclcs.solve(*triple, **options)
        assert (list(result.a_positions), list(result.b_positions)) == (
            usual.a_positions,
            usual.b_positions,
        )


@pytest.mark.parametrize("engine", ENGINES)
def test_lengths_that_differ_by_a_factor_of_a_million(engine):
    long = "x" * 500_000 + "ab" + "x" * 1_500_000
    assert solved(long, "ab", "b", algorithm=engine) == 2
    assert solved("ab", long, "a", algorithm=engine) == 2


@pytest.mark.parametrize("engine", ENGINES)
def test_the_papers_examples(engine):
    assert solved("bcdababcb", "cbacbaaba", "abb", algorithm=engine) == 5
    mended = striclcs.solve("bcdababcb", "cbacbabbc", "abb", algorithm=engine)
    assert mended.sequence == ("cababb" if engine == "packed" else "bcabbc")  # the two tie
    assert solved("bcacbabcb", "cbacbabbc", "abb", algorithm=engine) == 7
    for n, i, plain, constrained in ((20, 2, 10, 5), (40, 3, 20, 7)):
        a, b, p = lemma_6_family("abc", n // 2, i)
        assert solved(a, b, "", algorithm=engine) == plain
        assert solved(a, b, p, algorithm=engine) == constrained


def test_the_papers_intervals_and_cells():
    assert striclcs.minimal_intervals("bcdababcb", "abb") == [(3, 7), (5, 9)]
    assert striclcs.minimal_intervals("cbacbabbc", "abb") == [(2, 7), (5, 8)]
    assert striclcs.minimal_intervals("cabcadbab", "ab") == [(1, 3), (4, 7), (7, 9)]
    assert striclcs.minimal_intervals("cacbabadb", "ab") == [(1, 4), (4, 6), (6, 9)]
    assert striclcs.SparseTables("bcdababcb", "cbacbaaba").cell("A", 3, 7) == 3
    tables = striclcs.SparseTables("bcdababcb", "cbacbabbc")
    assert definitions.f("bcdababcb", "cbacbabbc", 3, 7) == 3
    assert (tables.lcs_length, tables.prefix_lcs(7, 4)) == (6, 3)
    assert [tables.cell(*at) for at in (("A", 3, 7), ("B", 3, 4), ("A", 3, 3))] == [
        None,
        6,
        math.inf,
    ]
    tables = striclcs.SparseTables("bcacbabcb", "cbacbabbc")
    assert (tables.lcs_length, tables.cell("BR", 4, 5), tables.cell("BR", 5, 5)) == (7, 5, 9)


def row_inputs(row):
    span = int(row["max_span"]) if row["max_span"] else None
    return (shared_sequence(row["a"]), shared_sequence(row["b"]), row["pattern"]), span


def row_id(row):
    return row and f"{row['a']}-{row['b']}-{row['pattern'][:12]}-{row['max_span']}"


@pytest.mark.parametrize("row", shared_table("data/expected.tsv"), ids=row_id)
def test_real_sequences(row):
    triple, span = row_inputs(row)
    for path in kernel.simd_paths():
        assert kernel.run(*triple, simd=path, max_span=span).length == int(row["length"]), path
    assert striclcs.length(*triple, max_span=span) == int(row["length"])
    assert striclcs.length(*triple[:2]) == int(row["lcs"])


def check_engines_that_fit(row, limit):
    triple, span = row_inputs(row)
    for engine in ENGINES[1:]:
        try:
            found = solved(*triple, algorithm=engine, max_span=span, max_memory=limit)
        except striclcs.MemoryLimitError as error:
            assert error.needed > limit and len(triple[0]) > 1000
        else:
            assert found == int(row["length"]), engine


@pytest.mark.parametrize("row", shared_table("data/expected.tsv")[:28], ids=row_id)
def test_the_papers_engines_on_real_sequences(row):
    check_engines_that_fit(row, 800 * 10**6)


@pytest.mark.large
@pytest.mark.parametrize("row", shared_table("data/expected.tsv"), ids=row_id)
def test_the_papers_engines_on_every_row_that_fits_in_4_gb(row):
    check_engines_that_fit(row, 4 * 10**9)


@needs_shared
@linux_only
def test_a_megabase_pair_is_solved_in_under_64_mb():
    script = (
        "import striclcs; from benchmarks.inputs import real\n"
        "found = striclcs.solve(real('chromosome'), real('chromosome-99'), 'ACGT' * 16)\n"
        "assert found.length == 992995"
    )
    assert peak_megabytes(script) < 64

"""A result as a CIGAR, a Biopython alignment and a plot; and rotations."""

import re
from array import array
from itertools import product
from xml.etree import ElementTree

import numpy as np
import pyarrow as pa
import pytest
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord
from hypothesis import given, settings
from hypothesis import strategies as st

import striclcs
from specs.audit import strategies

from ..support import dna, mutated, needs_shared, shared_sequence


@settings(max_examples=300)
@given(strategies.triples(25), st.sampled_from(["str-ic", "str-ec"]))
def test_the_cigar_rebuilds_both_inputs_and_biopython_counts_the_matches(triple, constraint):
    a, b, _ = triple
    if (result := striclcs.solve(*triple, constraint=constraint)) is None:
        return
    assert re.fullmatch(r"(\d+X)?(\d+[ID])?(\d+=(\d+X)?(\d+[ID])?)*", result.cigar())
    columns = "".join(int(n) * kind for n, kind in re.findall(r"(\d+)(.)", result.cigar()))
    for text, positions, other in ((a, result.a_positions, "I"), (b, result.b_positions, "D")):
        own = columns.replace(other, "")
        assert len(own) == len(text)
        assert [k for k, kind in enumerate(own) if kind == "="] == list(positions)
    if a and b:
        alignment = result.to_biopython(a, b)
        assert [row.replace("-", "") for row in (alignment[0], alignment[1])] == [a, b]
        assert alignment.counts().identities == result.length


def test_a_substitution_is_one_column():
    a, b = SeqRecord(Seq("GATTACAGG"), "x"), SeqRecord(Seq("GACCCTACAG"), "y")
    result = striclcs.solve(a, b)
    assert result.cigar() == "2=1X2I5=1D"
    alignment = result.to_biopython(a, b)
    assert alignment.coordinates.tolist() == [[0, 3, 3, 8, 9], [0, 3, 5, 10, 10]]
    assert (alignment.target.id, alignment.counts().mismatches) == ("x", 1)
    with pytest.raises(ValueError, match="inputs of 9 and 10"):
        result.to_biopython(b, a)


def check_identities(a, b, pattern=()):
    result = striclcs.solve(a, b, pattern, constraint="str-ec")
    alignment = result.to_biopython(a, b)
    assert alignment.counts().identities == result.length > 0
    return alignment


@pytest.mark.parametrize("code", [order + x for order in "<>" for x in "bBhHiIqQ"])
@pytest.mark.parametrize("step", [1, 2, -1])
def test_identities_of_integer_arrays(code, step):
    least, most = np.iinfo(code).min, np.iinfo(code).max
    for values in ([0, 1, 45, 88], [least, most, most // 2, 0], [-1 if least else 2, 0, 1, 3]):
        a, b = (
            np.array(values, code)[x].repeat(abs(step))[::step]
            for x in ([0, 1, 2, 3, 0, 2], [0, 2, 2, 3, 1, 1, 2])
        )
        rows = check_identities(a, b).sequences
        assert [list(x) for x in rows] == [a.tolist(), b.tolist()]


def test_identities_of_any_two_kinds_of_sequence():
    numbers = [bytes, bytearray, list, tuple, np.array, pa.array, lambda x: memoryview(bytes(x))]
    numbers += [lambda x: array("q", x), lambda x: np.array(x, "i4"), lambda x: np.array(x, object)]
    for first, second in product(numbers, repeat=2):
        check_identities(first([9, 7, 0, 5, 7]), second([7, 0, 4, 7, 9]))
    for first, second in product([str, list, tuple, Seq, lambda x: np.array(list(x))], repeat=2):
        check_identities(first("GATTACA"), second("TACGA"))


def test_identities_are_not_overcounted():
    check_identities(np.array([1, 2**32, 2]), np.array([1, 2**33, 2]))
    check_identities([1, np.nan, 2], [1, np.nan, 2], [np.nan])
    check_identities(np.array([True, False]), np.array([True, True]))
    check_identities(np.array([0.5, 1.5]), np.array([0.25, 1.5]))


def strokes(svg):
    root = ElementTree.fromstring(svg)
    (path,) = root.iterfind(".//{*}path[@stroke-linecap]")
    return [list(map(float, x)) for x in re.findall(r"M(\S+) (\S+?)L(\S+) ([^M]+)", path.get("d"))]


def test_the_plot_draws_each_match_and_marks_the_pattern():
    plot = striclcs.plot(striclcs.solve("axxb", "ab", "b"))
    assert strokes(plot.svg) == [[0, 480, 120, 240], [360, 240, 480, 0]]
    assert ">pattern<" in plot.svg and plot._repr_svg_() == plot.svg
    assert ">anchor 2<" in striclcs.plot(striclcs.solve("ab", "ab", anchors=["a", "b"])).svg
    assert strokes(striclcs.plot(striclcs.solve("", "")).svg) == []
    with pytest.raises(TypeError, match="no solution"):
        striclcs.plot(None)


def test_the_plot_of_a_megabase_is_small():
    a = dna(10**6)
    svg = striclcs.plot(striclcs.solve(a, a[:400_000] + a[400_100:])).svg
    assert len(svg) < 100_000 and strokes(svg)[-1][2:] == [480, 0]


def every_rotation(a, b):
    lengths = [striclcs.length(a, b[k:] + b[:k]) for k in range(len(b))]
    return lengths.index(max(lengths)) if b else 0


@settings(max_examples=300)
@given(
    strategies.triples(20) | strategies.long_triples(4) | strategies.periodic_triples(),
    st.integers(0, 999),
)
def test_best_rotation_is_the_least_of_the_best(triple, turn):
    a, b, _ = triple
    b = b[turn % (len(b) or 1) :] + b[: turn % (len(b) or 1)]
    assert striclcs.best_rotation(a, b) == every_rotation(a, b)


@pytest.mark.parametrize("share", [0, 0.1, 1])
def test_rotations_of_longer_inputs_on_each_row_step(simd, share):
    a = dna(1500)
    b = mutated(a[400:] + a[:400], share)
    expected = every_rotation(a, b)
    assert striclcs.best_rotation(a, b) == striclcs.best_rotation(list(a), list(b)) == expected


def test_rotation_keeps_to_limits_and_can_be_stopped():
    pair, seen = (dna(9000), dna(9000, 1)), []
    striclcs.best_rotation(*pair, progress=seen.append)
    assert len(seen) > 2 and seen == sorted(seen) and seen[-1] == 1
    with pytest.raises(ZeroDivisionError):
        striclcs.best_rotation(*pair, progress=lambda done: 1 / (done == 1))
    with pytest.raises(striclcs.MemoryLimitError):
        striclcs.best_rotation(*pair, max_memory=40_000)


@needs_shared
def test_the_mitochondria():
    a, b = shared_sequence("mt-human.fa"), shared_sequence("mt-orangutan.fa")
    k = striclcs.best_rotation(a, b)
    assert (k, striclcs.length(a, b[k:] + b[:k])) == (16025, 14326)

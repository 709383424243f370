"""Anchors, against their definition and on real sequences."""

import pickle
import random
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

import striclcs
from specs.anchors import anchored_lcs, occurrences
from striclcs import Motif, Places, VerificationError

from ..support import dna, mutated, shared_sequence, shared_table


def certified(a, b, anchors):
    result = striclcs.solve(a, b, anchors=anchors)
    striclcs.verify(a, b, "", result, anchors=anchors)
    striclcs.certify(a, b, "", result, anchors=anchors)
    assert striclcs.length(a, b, anchors=anchors) == (result.length if result else -1)
    return result


@pytest.mark.parametrize("row", shared_table("data/anchored.tsv"), ids=lambda x: x and x["anchors"])
def test_the_known_lengths(row):
    a, b = shared_sequence(row["a"]), shared_sequence(row["b"])
    anchors = list(map(getattr(Motif, row["syntax"]), row["anchors"].split()))
    for text, counts in ((a, row["occurrences_a"]), (b, row["occurrences_b"])):
        assert ",".join(str(len(motif.find(text))) for motif in anchors) == counts
    # Certifying the phage pair takes several seconds, so `make test-large` does that.
    result = certified(a, b, anchors) if len(a) < 50_000 else striclcs.solve(a, b, anchors=anchors)
    assert (result.length if result else -1) == int(row["length"])


@pytest.mark.large
@pytest.mark.parametrize("row", shared_table("data/anchored.tsv")[-1:])
def test_the_phage_pair_is_certified(row):
    anchors = list(map(Motif.iupac, row["anchors"].split()))
    result = certified(shared_sequence(row["a"]), shared_sequence(row["b"]), anchors)
    assert result.length == int(row["length"])


def random_anchor(rng, a, b):
    """Returns a random anchor, and its candidates in a and in b."""
    kind = rng.randrange(3)
    if kind == 0:
        literal = "".join(rng.choices("ab", k=rng.randrange(3)))
        return literal, (occurrences(a, literal), occurrences(b, literal))
    if kind == 1:
        motif = Motif.prosite(rng.choice(["A-x(0,2)", "[AB]-B(1,3)", "{A}", "B-x-[A>]"]))
        return motif, (motif.find(a), motif.find(b))
    lists = [
        [tuple(sorted(rng.choices(range(len(x) + 1), k=2))) for _ in range(rng.randint(1, 3))] * 2
        for x in (a, b)
    ]
    return Places(*lists), lists


def test_agreement_with_the_definition():
    rng = random.Random(0)
    costly = 0
    for _ in range(2600):
        a, b = ("".join(rng.choices("ab", k=rng.randrange(8))) for _ in "ab")
        anchors, lists = zip(
            *(random_anchor(rng, a, b) for _ in range(rng.randint(1, 3))), strict=True
        )
        expected = anchored_lcs(a, b, [(set(x), set(y)) for x, y in lists])
        result = certified(a, b, anchors)
        assert (result.length if result else -1) == expected, (a, b, anchors)
        assert striclcs.length(a, b, anchors=anchors, score_cutoff=expected + 1) == -1
        costly += 0 <= expected < striclcs.length(a, b)
    assert costly > 100


def test_frequent_anchors_beside_one_that_has_moved():
    a = dna(6000)
    b = mutated(a, 0.05)
    a, b = (f"{x[:i]}NN{x[i:k]}NN{x[k:]}" for x, i, k in ((a, 2000, 4000), (b, 2300, 3800)))
    result = certified(a, b, ["AC", Motif.iupac("GNT"), "NN", "T", Motif.prosite("A-x(1,3)-C")])
    assert result.length < striclcs.length(a, b) - 100
    assert result == striclcs.solve(
        a, b, anchors=["AC", Motif.iupac("GNT"), "NN", "T", Motif.prosite("A-x(1,3)-C")], threads=2
    )


@pytest.mark.parametrize(
    "kind", [str, str.encode, list, lambda x: np.array(list(map(ord, x))) * 999]
)
def test_literals_of_any_symbols(kind):
    result = certified(kind("xabycdz"), kind("abxcdyz"), [kind("ab"), kind("cd")])
    assert (result.length, result.anchors) == (5, (((1, 3), (0, 2)), ((4, 6), (3, 5))))


def test_a_result_keeps_its_anchors():
    result = striclcs.solve(["x", "end"], ["end", "x"], anchors=[["end"]])
    assert result.anchors == (((1, 2), (0, 1)),) and result.a_interval == (0, 0)
    assert pickle.loads(pickle.dumps(result)) == result != replace(result, anchors=())
    assert "anchors=(((1, 2), (0, 1)),)" in repr(result)
    assert striclcs.solve("ab", "ab", "a", anchors=[]).anchors == ()


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ({"pattern": "a", "anchors": ["b"]}, ValueError, "with a pattern"),
        ({"max_span": 3, "anchors": ["b"]}, ValueError, "max_span"),
        ({"algorithm": "II", "anchors": ["b"]}, ValueError, "'II'"),
        ({"constraint": "seq-ic", "anchors": ["b"]}, ValueError, "'seq-ic'"),
        ({"anchors": "ab"}, TypeError, "must be a list"),
        ({"anchors": Motif.iupac("A")}, TypeError, "must be a list"),
        ({"anchors": {"a", "b"}}, TypeError, "in their order"),
        ({"anchors": ["a", b"b"]}, TypeError, r"anchors\[1\] is bytes"),
        ({"anchors": [3]}, TypeError, r"anchors\[0\] must be"),
        ({"anchors": [Places([(0, 1)], [(1, 4)])]}, ValueError, "out of range: b has 3"),
    ],
)
def test_bad_requests(arguments, error, cause):
    for function in (striclcs.length, striclcs.solve):
        with pytest.raises(error, match=cause):
            function("abc", "abc", **arguments)


@pytest.mark.parametrize("wrong", [[(-1, 2)], [(2, 1)], [(1, 2, 3)], (1, 2), [(0.5, 1)], 7, ["ab"]])
def test_bad_places(wrong):
    with pytest.raises((TypeError, ValueError), match=r"Places\.b"):
        Places(a=[(0, 1)], b=wrong)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"anchors": ()}, "has 0 anchors"),
        ({"anchors": (((0, 1), (0, 1)), ((2, 3), (1, 2)))}, "does not occur"),
        ({"anchors": (((2, 3), (2, 3)), ((1, 2), (1, 2)))}, "before the last one ends"),
        ({"anchors": (((0, 1), (0, 1)), ((1, 2), (3, 4)))}, "crosses an edge"),
    ],
)
def test_a_wrong_place_is_refused(change, cause):
    result = replace(striclcs.solve("abab", "abab", anchors=["a", "b"]), **change)
    for check in (striclcs.verify, striclcs.certify):
        with pytest.raises(VerificationError, match=cause):
            check("abab", "abab", "", result, anchors=["a", "b"])


def test_a_worse_choice_and_a_false_none_are_refused():
    worse = striclcs.solve("abab", "abab", anchors=[Places([(0, 1)], [(2, 3)])])
    striclcs.verify("abab", "abab", "", worse, anchors=["a"])
    with pytest.raises(VerificationError, match="longer than 2"):
        striclcs.certify("abab", "abab", "", worse, anchors=["a"])
    for check in (striclcs.verify, striclcs.certify):
        with pytest.raises(VerificationError, match="None"):
            check("abab", "abab", "", None, anchors=["b", "a"])


@pytest.mark.parametrize(("b", "length"), [("A" * 100_000, 100_000), ("CA" + "A" * 50_000, 50_001)])
def test_a_run_keeps_to_the_memory_limit(b, length):
    result = striclcs.solve("A" * 100_000, b, anchors=["AA"] * 3, max_memory=20_000_000)
    assert result.length == length and result.stats.peak_bytes <= 20_000_000
    with pytest.raises(striclcs.MemoryLimitError, match="occur too often"):
        striclcs.solve("A" * 100_000, b, anchors=["AA"] * 3, max_memory=2_000_000)


def test_progress_rises_and_cancels():
    a, b, seen = dna(60_000, 1), dna(60_000, 2), []
    anchors = [Places([(9, 20), (19, 30)], [(9000, 9020), (9900, 9920)]), "ACG"]
    striclcs.length(a, b, anchors=anchors, progress=seen.append)
    assert len(seen) > 3 and seen == sorted(seen) and seen[-1] == 1
    with pytest.raises(ZeroDivisionError):
        striclcs.length(a, b, anchors=anchors, progress=lambda _: 1 / 0)


@pytest.mark.parametrize("anchors", [["AC"], ["AC", Motif.iupac("RY"), "T"]])
def test_cdist(anchors):
    rows, columns = [dna(n, n) for n in range(0, 60, 7)], [dna(n, 1) for n in (9, 30, 70)]
    for others in (rows, columns, []):
        expected = [[striclcs.length(a, b, anchors=anchors) for b in others] for a in rows]
        for workers in (1, 3):
            assert (
                striclcs.cdist(rows, others, anchors=anchors, workers=workers).tolist() == expected
            )
    with ProcessPoolExecutor(1) as executor:
        tiled = striclcs.cdist(rows, rows, anchors=anchors, executor=executor)
    assert (tiled == striclcs.cdist(rows, rows, anchors=anchors)).all()


def test_cdist_refuses_places_and_can_be_stopped():
    with pytest.raises(ValueError, match="Places"):
        striclcs.cdist(["a"], ["a"], anchors=[Places([], [])])
    many = [dna(20_000, k) for k in range(40)]
    with pytest.raises(ZeroDivisionError):
        striclcs.cdist(many, many, anchors=["ACGT", "TT"], workers=2, progress=lambda _: 1 / 0)
    with pytest.raises(striclcs.MemoryLimitError):
        striclcs.cdist(many[:2], many[:2], anchors=["ACGTA", "TTGAC"], max_memory=150_000)

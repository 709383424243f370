"""The four constraints, against enumeration and on real sequences."""

import random
from dataclasses import replace
from functools import cache
from itertools import combinations, product

import pytest

import striclcs
from specs.constraints import OBEYS, RELATED, by_fronts, constrained_lcs
from striclcs import VerificationError

from ..support import dna, mutated, shared_sequence, shared_table


def certified(a, b, pattern, constraint):
    result = striclcs.solve(a, b, pattern, constraint=constraint)
    striclcs.verify(a, b, pattern, result, constraint=constraint)
    striclcs.certify(a, b, pattern, result, constraint=constraint)
    length = striclcs.length(a, b, pattern, constraint=constraint)
    assert length == (result.length if result else -1)
    return length


def known(is_long):
    return [
        pytest.param(row, id=f"{row['a']}-{row['pattern']}") if isinstance(row, dict) else row
        for row in shared_table("data/related.tsv")
        if not isinstance(row, dict) or row["a"].startswith(("mt", "sars")) == is_long
    ]


@pytest.mark.parametrize("row", known(is_long=False))
def test_the_known_lengths_of_proteins(row):
    triple = shared_sequence(row["a"]), shared_sequence(row["b"]), row["pattern"]
    assert {x: certified(*triple, x) for x in OBEYS} == {x: int(row[x]) for x in OBEYS}


@pytest.mark.large
@pytest.mark.parametrize("row", known(is_long=True))
def test_the_known_lengths_of_genomes(row):
    test_the_known_lengths_of_proteins(row)


@pytest.mark.parametrize("row", shared_table("data/published-seq-ic.tsv"))
def test_the_published_optima_of_seq_ic(row):
    assert certified(row["a"], row["b"], row["pattern"], "seq-ic") == int(row["published_optimum"])


@cache
def subsequences(word):
    return {"".join(z) for k in range(len(word) + 1) for z in combinations(word, k)}


@pytest.mark.parametrize("constraint", OBEYS)
def test_every_small_triple(constraint):
    words = ["".join(word) for n in range(7) for word in product("ab", repeat=n)]
    for pattern in (word for word in words if len(word) <= 3):
        obeying = {z for z in words if not pattern or OBEYS[constraint](pattern, z)}
        expected = [
            [max(map(len, subsequences(a) & subsequences(b) & obeying), default=-1) for b in words]
            for a in words
        ]
        assert [
            [striclcs.length(a, b, pattern, constraint=constraint) for b in words] for a in words
        ] == expected
        assert striclcs.cdist(words, words, pattern, constraint=constraint).tolist() == expected


@pytest.mark.parametrize("pattern", ["aa", "abab", "aabaa"])
def test_patterns_that_overlap_themselves(pattern):
    rng = random.Random(pattern)
    for size in (*[11] * 25, *[40] * 6):
        a, b = ("".join(rng.choices("aab", k=rng.randint(size - 3, size))) for _ in "ab")
        for constraint in RELATED:
            expected = (
                constrained_lcs(a, b, pattern, constraint)
                if size < 12
                else by_fronts(a, b, pattern, constraint, 0)
            )
            assert certified(a, b, pattern, constraint) == expected, (a, b, constraint)


@pytest.mark.parametrize("constraint", RELATED)
def test_lines_and_many_patterns(constraint):
    rng = random.Random(1)
    a = [f"line {rng.randrange(700)}" for _ in range(1500)]
    b = [line for line in a[700:] + a[:700] if rng.random() < 0.9]
    plain = striclcs.solve(a, b).sequence
    patterns = [a[10:12], plain[:1], plain[100:103], [], ["absent"]]
    expected = [certified(a, b, pattern, constraint) for pattern in patterns]
    assert striclcs.lengths(a, b, patterns, constraint=constraint) == expected
    assert len(set(expected)) > 1


def test_the_patterns_place():
    carried = striclcs.solve("xa-ybb", "x+aybb", "ab", constraint="seq-ic")
    assert (carried.sequence, carried.pattern_start) == ("xaybb", 1)
    assert (carried.a_interval, carried.b_interval) == ((1, 5), (2, 5))
    for constraint in ("str-ec", "seq-ec"):
        absent = striclcs.solve("xab", "xab", "ab", constraint=constraint)
        assert (absent.length, absent.pattern_start, absent.a_interval) == (2, 0, (0, 0))


@pytest.mark.parametrize("constraint", ["str-ec", "seq-ec"])
def test_limits_progress_and_cancelling(constraint):
    a, seen = dna(40_000 if constraint == "str-ec" else 6000), []
    triple, options = (a, mutated(a, 0.2), "ACG"), {"constraint": constraint}
    roomy = striclcs.solve(*triple, **options, progress=seen.append)
    assert len(seen) > 1 and seen == sorted(seen) and seen[-1] == 1
    tight = striclcs.solve(*triple, **options, max_memory=roomy.stats.peak_bytes // 2)
    assert tight.length == roomy.length and tight.stats.peak_bytes <= roomy.stats.peak_bytes // 2
    assert striclcs.length(*triple, **options, score_cutoff=roomy.length) == roomy.length
    assert striclcs.solve(*triple, **options, score_cutoff=roomy.length + 1) is None
    with pytest.raises(ZeroDivisionError):
        striclcs.solve(*triple, **options, progress=lambda done: 1 / (done == 1))
    with pytest.raises(striclcs.MemoryLimitError):
        striclcs.length(*triple, **options, max_memory=30_000)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"constraint": "seq-ic", "max_span": 3}, "max_span"),
        ({"constraint": "str-ec", "algorithm": "III"}, "'III'"),
        ({"constraint": "STR-IC"}, "choose from str-ic, seq-ic"),
        ({"constraint": None}, "unknown constraint"),
    ],
)
def test_bad_requests(options, cause):
    for function in (striclcs.length, striclcs.solve):
        with pytest.raises(ValueError, match=cause):
            function("abc", "abc", "b", **options)


@pytest.mark.parametrize(
    ("made", "judged", "cause"),
    [
        ("str-ic", "str-ec", "the pattern is at offset 0"),
        ("str-ec", "seq-ec", "has the pattern as a subsequence"),
        ("seq-ec", "seq-ic", "lacks the pattern"),
    ],
)
def test_another_constraints_answer_is_refused(made, judged, cause):
    result = striclcs.solve("axb", "axb", "ab", constraint=made)
    for check in (striclcs.verify, striclcs.certify):
        with pytest.raises(VerificationError, match=cause):
            check("axb", "axb", "ab", result, constraint=judged)


def test_a_short_answer_a_false_none_and_a_wrong_start_are_refused():
    short = striclcs.solve("axb", "axb", "ab", constraint="seq-ec")
    with pytest.raises(VerificationError, match="longer than 2"):
        striclcs.certify("axb", "axb", "ab", short, constraint="str-ec")
    moved = replace(striclcs.solve("axb", "axb", "ab", constraint="seq-ic"), pattern_start=1)
    for check, constraint in product((striclcs.verify, striclcs.certify), RELATED):
        with pytest.raises(VerificationError, match="None"):
            check("axb", "axb", "ab", None, constraint=constraint)
        with pytest.raises(VerificationError, match="starts at offset 0"):
            check("axb", "axb", "ab", moved, constraint="seq-ic")

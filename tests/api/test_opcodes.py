"""`Result.from_opcodes`, and the true length that a refusal gives."""

import pickle
from difflib import SequenceMatcher

import pytest
from rapidfuzz.distance import Indel, LCSseq, Levenshtein

import striclcs
from striclcs import Result, VerificationError, certify
from striclcs._kernel import one_pair

from ..support import dna

PAIRS = [("", ""), ("", "A"), ("A", ""), *((dna(k, k), dna(20, -k - 50)) for k in range(1, 40))]
WRITERS = {
    "difflib": lambda a, b: SequenceMatcher(None, a, b).get_opcodes(),
    "Levenshtein": Levenshtein.opcodes,
    "LCSseq": LCSseq.opcodes,
    "Indel": Indel.opcodes,
    "ours": lambda a, b: striclcs.solve(a, b).opcodes(),
}
PROBLEMS = [
    {},
    {"max_span": 3},
    {"avoid": ["TT"]},
    *({"constraint": x} for x in ("seq-ic", "str-ec", "seq-ec")),
]


def refusal(*arguments, **options):
    with pytest.raises(VerificationError) as refused:
        certify(*arguments, **options)
    return refused.value


@pytest.mark.parametrize("writer", WRITERS)
def test_opcodes_are_certified_just_when_they_are_longest(writer):
    beaten = 0
    for a, b in PAIRS:
        result, most = Result.from_opcodes(a, b, WRITERS[writer](a, b)), LCSseq.similarity(a, b)
        if result.length == most:
            certify(a, b, "", result)
        else:
            fault = refusal(a, b, "", result)
            assert fault.longest == most and str(fault).endswith(f"; the longest has {most}")
            beaten += 1
    assert bool(beaten) == (writer in ("difflib", "Levenshtein"))


@pytest.mark.parametrize("problem", PROBLEMS, ids=str)
@pytest.mark.parametrize("kind", [str, list, str.encode], ids=["str", "list", "bytes"])
def test_the_pattern_is_found_among_the_matches(problem, kind):
    problem = {k: list(map(kind, x)) if k == "avoid" else x for k, x in problem.items()}
    for a, b in PAIRS:
        triple = kind(a), kind(b), kind("GA")
        if best := striclcs.solve(*triple, **problem):
            result = pickle.loads(pickle.dumps(Result.from_opcodes(*triple[:2], best.opcodes())))
            certify(*triple, result, **problem)
            striclcs.verify(*triple, result, **problem)
            assert refusal(*triple, None, **problem).longest == best.length


def test_any_occurrence_may_be_the_one_within_the_span():
    a, b = "a-b ab", "ab ab"
    result = Result.from_opcodes(a, b, LCSseq.opcodes(a, b))
    certify(a, b, "ab", result, max_span=2)
    assert "max_span is 1" in str(refusal(a, b, "ab", result, max_span=1))
    fault = refusal(a, b, "ba", result)
    assert "lacks the pattern" in str(fault) and fault.longest is None


def test_unequal_symbols_that_are_called_equal_are_refused():
    result = Result.from_opcodes("ab", "ax", [("equal", 0, 2, 0, 2)])
    assert "b[1] is 'x'" in str(refusal("ab", "ax", "", result))


@pytest.mark.parametrize(
    ("opcodes", "error", "cause"),
    [
        (None, TypeError, "must be a list of opcodes"),
        (LCSseq.editops("ab", "ax"), TypeError, "as_opcodes"),
        ([("equal", 0, 1.0, 0, 1)], TypeError, "must be an integer"),
        ([("same", 0, 2, 0, 2)], ValueError, "'same'"),
        ([], ValueError, r"end at \(0, 0\)"),
        ([("equal", 1, 2, 1, 2)], ValueError, r"must begin at \(0, 0\)"),
        ([("equal", 0, 3, 0, 3)], ValueError, "out of range"),
        ([("equal", 0, 2, 0, 1)], ValueError, "covers 2 of a and 1 of b"),
        ([("delete", 0, 2, 0, 2)], ValueError, "is 'delete'"),
        ([("insert", 0, 2, 0, 2)], ValueError, "is 'insert'"),
    ],
)
def test_malformed_opcodes(opcodes, error, cause):
    with pytest.raises(error, match=cause):
        Result.from_opcodes("ab", "ax", opcodes)


def test_the_true_length_under_anchors_survives_a_pickle():
    for anchors in (["c"], ["c", "t"]):
        fault = refusal("a cart", "a chart", "", None, anchors=anchors, score_cutoff=2)
        assert pickle.loads(pickle.dumps(fault)).longest == 6


@pytest.mark.parametrize("length", [-1, 5, 7])
def test_a_faulty_engines_length_is_not_passed_on(monkeypatch, length):
    monkeypatch.setattr(one_pair, "length", lambda *_: length)
    fault = refusal("a cart", "a chart", "", None)
    assert fault.longest is None and "the longest" not in str(fault)


@pytest.mark.parametrize("b", ["xbc", "abc", "axcye", "abxde"])
def test_difflibs_other_lists_point_to_get_opcodes(b):
    matcher = SequenceMatcher(None, "abcde", b)
    for other in (matcher.get_matching_blocks(), matcher.get_grouped_opcodes()):
        with pytest.raises(TypeError, match=r"use get_opcodes\(\)"):
            Result.from_opcodes("abcde", b, other)


@pytest.mark.parametrize("check", [certify, striclcs.verify])
def test_a_refusal_names_what_to_change(check):
    for writer in WRITERS.values():
        with pytest.raises(TypeError, match=r"Result\.from_opcodes"):
            check("ab", "b", "", writer("ab", "b"))
    with pytest.raises(VerificationError, match="pattern_start"):
        check("ab", "ab", "b", Result.from_positions("ab", "ab", [0, 1], [0, 1]))

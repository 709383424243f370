"""Each form of answer is read rightly, and a witness is judged as one and not only counted."""

import numpy as np
import pytest
from rapidfuzz.distance import LCSseq

from striclcs._audit.inputs.short import every_small_case
from striclcs._audit.judge import Judge
from striclcs._audit.plan import Case, Plan

from . import subjects
from .in_process import InProcess


def judge_of(function, constraint=None):
    subject = InProcess(Plan("", None), function)
    return Judge(Plan("", constraint), subject)


@pytest.mark.parametrize(
    "function",
    [
        subjects.columns,
        subjects.pairs,
        subjects.blocks,
        subjects.subsequence,
        lambda a, b: list(subjects.subsequence(a, b)),
        LCSseq.editops,
        lambda a, b: np.array(subjects.pairs(a, b)),
        lambda a, b: np.uint8(subjects.lcs(a, b)),
    ],
)
def test_a_right_answer_passes_in_each_form(function):
    judge = judge_of(function)
    cases = every_small_case(Plan("", None, exhausted_lengths=(3, 0)))
    assert [case for case in cases if judge.fault_in(case)] == []


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        ([(0, 0), (1, 1), (2, 2)], "not valid"),
        ([(0, 0), (0, 0), (2, 1)], "not valid"),
        ([(0, 0), (2, 1), (-1, -1)], "not valid"),
        ([(0, 0), (2, 1), (3, 2**70)], "not valid"),
        (([0, 2, 3], [0, 1]), "3 positions in a, and 2 in b"),
        ([(0, 0, 10**12)], "does not fit the inputs"),
        ([("equal", 0, 3, 0, 3), ("delete", 3, 4, 3, 3)], "not valid"),
        ([("equal", 0, 1, 0, 1), ("equal", 2, 4, 1, 3)], "should start at a[1]"),
        ([("equal", 0, 1, 0, 1), ("insert", 1, 2, 1, 1), ("equal", 2, 4, 1, 3)], "tag"),
        ([("equal", 0, 1, 0, 1)], "not at the ends"),
        ([("delete", 0, 0)], "not valid"),
        ([("delete", 1, 0)], "cannot follow"),
        ([("insert", 1, 1)], "do not turn a into b"),
        ("adc", "not a subsequence of a"),
        (["a", "d", "c"], "not a subsequence of a"),
        (["ac", "d"], "a list of symbols, (i, j) pairs"),
        ([(3, 2), (2, 1), (0, 0)], "in a do not increase; it gives [[3, 2], [2, 1], [0, 0]]"),
        ([(0, 0), (2, 1), (3, 3)], "a position is outside b"),
        ("ac", "valid, but has length 2, not 3"),
        (None, "it gives None, not 3"),
        ([0, 2, 3], "neither a length nor a witness"),
    ],
)
def test_a_false_answer_is_refused(answer, reason):
    assert reason in str(judge_of(lambda a, b: answer).fault_in(Case("abcd", "acd")))


@pytest.mark.parametrize(
    ("constraint", "right", "wrong"),
    [("str-ic", "a", "b"), ("seq-ic", "a", "b"), ("str-ec", "b", "a"), ("seq-ec", "b", "a")],
)
def test_a_witness_of_the_right_length_must_obey_the_constraint(constraint, right, wrong):
    case = Case("ab", "ba", "a")
    assert judge_of(lambda a, b: right, constraint).fault_in(case) is None
    assert "not valid" in str(judge_of(lambda a, b: wrong, constraint).fault_in(case))


def test_a_function_is_held_to_the_form_of_its_earlier_answers():
    judge = judge_of(lambda a, b: [])
    assert judge.fault_in(Case("a", "b")) is None
    assert "length 0, not 1" in str(judge.fault_in(Case("a", "a")))


def test_the_symbols_of_bytes_are_numbers():
    plan = Plan("", None, as_bytes=True)
    judge = Judge(plan, InProcess(plan, lambda a, b: list(b)))
    assert judge.fault_in(Case("a\xffc", "\xffc")) is None
    assert "not a subsequence of a" in str(judge.fault_in(Case("a", "b")))

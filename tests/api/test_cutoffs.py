"""Scores at their cutoffs, and the sign of a zero score."""

from math import copysign, nextafter

import numpy as np
import pytest

from striclcs import extract, ratio
from striclcs._api.ratios import ratios_of


@pytest.mark.parametrize("total", range(1, 61))
def test_every_fraction_passes_itself_and_its_score_and_nothing_higher(total):
    for common in range(total // 2 + 1):
        fraction, rest = 2 * common / total, total - 2 * common
        for in_a in {0, rest // 2, rest}:  # at either extreme, the sizes alone decide
            a, b = "c" * common + "a" * in_a, "c" * common + "b" * (rest - in_a)
            score = ratio(a, b)
            for cutoff in (fraction, score):
                assert ratio(a, b, score_cutoff=cutoff) == score
                assert extract(a, [b], score_cutoff=cutoff) == [(b, score, 0)]
            if (above := nextafter(max(fraction, score), 2)) <= 1:
                assert ratio(a, b, score_cutoff=above) == 0
                assert extract(a, [b], score_cutoff=above) == []


@pytest.mark.parametrize("limit", [1, 3, None])
def test_a_rising_cutoff_keeps_the_ties(limit):
    choices = ["x" * 9, "c" + "x" * 9, *["c" + "x" * 8] * 30]
    found = extract("c", choices, score_cutoff=0.2, limit=limit)
    assert [k for _, _, k in found] == list(range(2, 32))[:limit]


def test_two_empty_inputs_pass_any_cutoff():
    assert ratio("", "", score_cutoff=1) == 1
    assert extract("", ["a", ""], score_cutoff=1) == [("", 1, 1)]


def test_no_score_is_negative_zero():
    scores = [x[1] for x in extract("ab", ["", "x", "ab"], "z")]
    scores += [ratio("ab", "x", "z"), ratio("a", "b", score_cutoff=-0.0)]
    scores += ratios_of(np.array([-1, -1, 0]), np.array([0, 5, 5])).tolist()
    assert [(x, copysign(1, x)) for x in scores] == [(0, 1)] * 8

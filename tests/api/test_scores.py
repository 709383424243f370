"""`ratio`, `cpdist` and `extract`, beside RapidFuzz."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from Bio.Seq import Seq
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz import process
from rapidfuzz.distance import Indel

import striclcs
from striclcs import cpdist, extract, ratio
from striclcs._base.containers import is_missing
from striclcs._problem import columns

from ..support import dna, mutated

texts = (
    st.text("abc", max_size=12)
    | st.text("ab\U0001f600", max_size=80)
    | st.text("ab", min_size=60, max_size=70)
)
cutoffs = st.none() | st.floats(0, 1) | st.sampled_from([0.5, 0.8, 1.0])
PROBLEMS = [
    ("", {}),
    ("ab", {}),
    ("ab", {"max_span": 2}),
    ("ab", {"constraint": "str-ec"}),
    ("a", {"avoid": ["bb"]}),
    ("", {"anchors": ["ab"]}),
    ("", {"anchors": ["a", "b"]}),
]


@settings(max_examples=500)
@given(texts, texts, cutoffs)
def test_ratio_is_rapidfuzzs(a, b, cutoff):
    theirs = Indel.normalized_similarity(a, b)
    assert ratio(a, b) == ratio(list(a), tuple(b)) == striclcs.solve(a, b).ratio == theirs
    assert ratio(a, b, score_cutoff=cutoff) == (theirs if theirs >= (cutoff or 0) else 0)
    assert ratio(a, b, score_cutoff=theirs) == theirs


def test_ratio_with_a_pattern_and_as_a_scorer():
    assert ratio("a cart", "a chart", "cat") == pytest.approx(10 / 13)
    assert ratio("ab", "ab", "c") == ratio("", "", "c") == ratio(None, "") == 0
    assert ratio("AB", "ab", "b", processor=str.lower) == 1
    words = ["a chart", "a cat", None, "dog"]
    assert process.extract("a cart", words, scorer=ratio) == extract("a cart", words)
    best = process.extractOne("a cart", words, scorer=ratio, scorer_kwargs={"pattern": "cat"})
    assert best == extract("a cart", words, "cat")[0] == ("a cat", pytest.approx(10 / 11), 1)
    assert process.cdist(["ab"], ["ab", "ac"], scorer=ratio).tolist() == [[1, 0.5]]


@pytest.mark.parametrize(
    ("cutoff", "error"), [(80, ValueError), (np.nan, ValueError), ("1", TypeError)]
)
def test_a_cutoff_is_a_ratio(cutoff, error):
    for call, other in ((ratio, "a"), (extract, ["a"])):
        with pytest.raises(error, match="score_cutoff"):
            call("a", other, score_cutoff=cutoff)


@settings(max_examples=300)
@given(
    texts,
    st.lists(texts | st.none(), max_size=30),
    st.sampled_from(PROBLEMS),
    st.none() | st.integers(0, 6),
    cutoffs,
)
def test_extract_is_all_the_ratios_sorted(query, choices, problem, limit, cutoff):
    pattern, options = problem
    rows = [
        (x, ratio(query, x, pattern, **options), k) for k, x in enumerate(choices) if x is not None
    ]
    expected = sorted((x for x in rows if x[1] >= (cutoff or 0)), key=lambda x: -x[1])[:limit]
    assert extract(query, choices, pattern, limit=limit, score_cutoff=cutoff, **options) == expected


def test_extract_on_many_choices_and_other_collections():
    choices, seen = [dna(40 + k % 41, k) for k in range(9000)], []
    theirs = process.extract(dna(64), choices, scorer=Indel.normalized_similarity, limit=20)
    assert extract(dna(64), iter(choices), limit=20, workers=2, progress=seen.append) == theirs
    assert seen == sorted(seen) and seen[-1] == 1
    named = {"x": "AB", "y": None, "z": "ax"}
    for keyed in (named, pd.Series(named)):
        assert extract("ab", keyed, processor=str.lower) == [("AB", 1, "x"), ("ax", 0.5, "z")]
    assert extract(None, ["a"]) == extract("a", []) == []
    with pytest.raises(TypeError, match=r"choices\[2\]"):
        extract("a", ["a", None, 3])


@given(st.lists(st.tuples(texts, texts), max_size=12), st.sampled_from(PROBLEMS), st.integers(1, 2))
def test_cpdist_is_each_pairs_length(pairs, problem, workers):
    pattern, options = problem[0], {**problem[1], "score_cutoff": 2}
    queries, choices = ([pair[side] for pair in pairs] for side in (0, 1))
    found = cpdist(queries, iter(choices), pattern, workers=workers, **options)
    assert found.dtype == np.int32
    assert found.tolist() == [striclcs.length(*pair, pattern, **options) for pair in pairs]


@pytest.mark.parametrize("workers", [1, 2])
def test_cpdist_reports_and_can_be_stopped(workers):
    queries, seen = [dna(3000)] * 300, []
    choices = [mutated(dna(3000), 0.3)] * 300
    cpdist(queries, choices, workers=workers, progress=seen.append)
    assert seen == sorted(seen) and seen[-1] == 1 and len(seen) > 2 - workers
    with pytest.raises(ZeroDivisionError):
        cpdist(queries, choices, workers=workers, progress=lambda _: 1 / 0)
    with pytest.raises(striclcs.MemoryLimitError):
        cpdist(queries, choices, workers=workers, max_memory=500)
    with pytest.raises(ValueError, match="300 sequences and choices has 1"):
        cpdist(queries, choices[:1])


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"pattern": "ACGTACGTAC", "constraint": "seq-ic"},
        {"pattern": "ACG", "constraint": "str-ec"},
        {"pattern": "ACGTAC", "constraint": "seq-ec"},
        {"pattern": "AC", "algorithm": "deorowicz"},
        {"avoid": [striclcs.Motif.iupac("GCNNNNNGC"), "AA"]},
    ],
    ids=str,
)
def test_cpdist_asks_as_often_as_cdist_whether_to_stop(options):
    """Ctrl-C is heard at each report, and reports are spaced by work, so no clock is needed."""
    texts, reports = [dna(200, seed) for seed in range(200 if not options else 50)], ([], [])
    striclcs.cdist(texts, texts[::-1], progress=reports[0].append, **options)
    queries, choices = zip(*((a, b) for a in texts for b in texts), strict=True)
    cpdist(queries, choices, progress=reports[1].append, **options)
    assert len(reports[1]) > max(2, len(reports[0]) / 2)


@pytest.mark.parametrize(
    "odd", [None, np.nan, "ü", "\u0436", Seq("ab"), np.str_("ab"), pa.scalar("ab")]
)
def test_an_odd_value_does_not_send_the_rest_through_python(monkeypatch, odd):
    choices = ["ab", "b", odd, "cab"]
    expected = [-1 if is_missing(odd) else striclcs.length("ab", odd)]
    monkeypatch.setattr(columns, "_numbered", None)
    assert striclcs.cdist(["ab"], choices).tolist() == [[2, 1, *expected, 2]]
    assert cpdist(["ab"] * 4, choices, avoid=["x"]).tolist() == [2, 1, *expected, 2]
    for options in ({}, {"max_span": 9}):
        assert extract("ab", choices, limit=1, **options) == [("ab", 1, 0)]


def test_extract_gives_a_columns_choice_as_iterating_would():
    for column in (np.array(["ax", "ab"]), pa.array(["ax", "ab"]), pd.Index(["ax", "ab"])):
        ((choice, score, index),) = extract("ab", column, limit=1)
        assert (type(choice), score, index) == (type(list(column)[1]), 1, 1)
    assert extract("ab", pa.array(["AB"]), processor=lambda x: str(x).lower())[0][1] == 1

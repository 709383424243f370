"""`Matcher`, against `cdist` and a sort, and beside RapidFuzz's."""

import pickle
import random
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from Bio.Seq import Seq
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz import process
from rapidfuzz.distance import Indel
from scipy.sparse import csr_array

import striclcs
from striclcs import Matcher, Motif, Places, cdist, length
from striclcs._api import chained

from ..support import dna, mutated

PROBLEMS = [
    ("", {}),
    ("ab", {}),
    ("ab", {"max_span": 2}),
    ("ab", {"algorithm": "II"}),
    ("ab", {"constraint": "seq-ic"}),
    ("ab", {"constraint": "str-ec"}),
    ("aba", {"constraint": "seq-ec"}),
    ("\u0436", {}),
    ("a", {"avoid": ["bb"]}),
    ("", {"avoid": ["a\u0436", "ba"]}),
    ("", {"anchors": ["ab"]}),
    ("", {"anchors": ["a", "b"]}),
]


@st.composite
def families(draw):
    """Two lists of edited copies of a few texts, with duplicates, empty strings and gaps."""
    rng = random.Random(draw(st.integers(0, 2**32)))
    alphabet = draw(st.sampled_from(["ab", "abc", "abcdefgh", "abé\u0436\U0001f600"]))
    sizes = draw(st.sampled_from([(0, 6), (3, 20), (25, 70), (60, 140), (0, 300)]))
    parents = [rng.choices(alphabet, k=rng.randint(*sizes)) for _ in range(3)]

    def child():
        text = list(rng.choice(parents))
        for _ in range(rng.choice((0, 1, 1, 2, 5))):
            at = rng.randint(0, len(text))
            text[at : at + rng.randint(0, 1)] = rng.choices(alphabet, k=rng.randint(0, 1))
        return rng.choices(("".join(text), "", None), (18, 1, 1))[0]

    return [[child() for _ in range(draw(st.integers(0, most)))] for most in (6, 24)]


def solved_pairs(queries, choices, pattern, options, skips_self):
    """Returns (choice, ratio, distance) for each query's pairs that have a solution."""
    lengths = cdist(queries, choices, pattern, **options).tolist()
    rows = []
    for q, query in enumerate(queries):
        kept = [(c, x) for c, x in enumerate(lengths[q]) if x >= 0 and not (skips_self and c == q)]
        totals = ((c, x, len(query) + len(choices[c])) for c, x in kept)
        rows.append([(c, 1 - (t - 2 * x) / (t or 1), t - 2 * x) for c, x, t in totals])
    return rows


def rows_of(found):
    pairs = list(zip(found.indices.tolist(), found.scores.tolist(), strict=True))
    return [pairs[begin:end] for begin, end in zip(found.indptr, found.indptr[1:], strict=False)]


def same(ours, theirs):
    return all(
        x.dtype == y.dtype and np.array_equal(x, y) for x, y in zip(ours, theirs, strict=True)
    )


@settings(max_examples=400)
@given(
    families(),
    st.sampled_from(PROBLEMS),
    st.sampled_from(["others", "self", "not self"]),
    st.data(),
)
def test_topk_and_within_are_cdist_and_a_sort(lists, problem, mode, data):
    (queries, choices), (pattern, options) = lists, problem
    asked = {"exclude_self": mode == "not self", "workers": data.draw(st.integers(1, 2))}
    given_queries = queries if mode == "others" else None
    pairs = solved_pairs(
        queries if mode == "others" else choices, choices, *problem, mode == "not self"
    )
    every = [x for row in pairs for x in row] or [(0, 1.0, 0)]
    _, cutoff, distance = data.draw(st.sampled_from([*every, (0, 0.0, 10**30), (0, 0.9, 2)]))
    k, matcher = data.draw(st.sampled_from([0, 1, 2, 5, 99])), Matcher(choices, pattern, **options)

    near = matcher.within(given_queries, max_distance=distance, **asked)
    assert rows_of(near) == [[(c, d) for c, _, d in row if d <= distance] for row in pairs]
    passing = [[(c, score) for c, score, _ in row if score >= cutoff] for row in pairs]
    assert rows_of(matcher.within(given_queries, score_cutoff=cutoff, **asked)) == passing
    indices, scores = matcher.topk(given_queries, k, score_cutoff=cutoff, **asked)
    width = min(k, len(choices))
    ranked = [(sorted(row, key=lambda x: -x[1]) + [(-1, 0.0)] * width)[:width] for row in passing]
    assert indices.shape == scores.shape == (len(pairs), width)
    assert [list(zip(*row, strict=True)) for row in zip(indices, scores, strict=True)] == ranked


@settings(max_examples=150)
@given(families(), st.sampled_from(PROBLEMS), st.sampled_from([None, 1, 4, 30, 64, 100]))
def test_cdist_is_each_pairs_length(simd, lists, problem, cutoff):
    pattern, options = problem[0], {**problem[1], "score_cutoff": cutoff}
    for rows, columns in (lists, lists[::-1], (lists[1], lists[1])):
        expected = [
            [-1 if None in (a, b) else length(a, b, pattern, **options) for b in columns]
            for a in rows
        ]
        assert cdist(rows, columns, pattern, **options).tolist() == expected


@settings(max_examples=200)
@given(families(), st.booleans(), st.integers(0, 7), st.integers(0, 6), st.data())
def test_with_no_pattern_it_is_rapidfuzzs(simd, lists, is_self, k, distance, data):
    lists = [[x for x in one if x is not None] for one in lists]  # Indel.distance refuses None
    queries, choices = None if is_self else lists[0], lists[1]
    ours, skips = Matcher(choices), {"exclude_self": is_self and data.draw(st.booleans())}
    by_ratio, by_distance = (
        process.Matcher(choices, x) for x in (Indel.normalized_similarity, Indel.distance)
    )
    scores = by_ratio.within(queries, score_cutoff=0).scores.tolist()
    cutoff = data.draw(st.sampled_from([*scores, 0.2, 0.8, 0.9, 1.0]))
    for least in (None, cutoff):
        assert same(*(x.topk(queries, k, score_cutoff=least, **skips) for x in (ours, by_ratio)))
    assert same(*(x.within(queries, score_cutoff=cutoff, **skips) for x in (ours, by_ratio)))
    theirs = by_distance.within(queries, score_cutoff=distance, **skips)
    assert same(ours.within(queries, max_distance=distance, **skips), theirs)


def test_a_score_just_under_its_fraction_misses_that_cutoff_as_in_rapidfuzz():
    matcher = Matcher(["cxxxxxxxx"])
    assert matcher.topk(["c"]).scores.tolist() == [[0.19999999999999996]]
    assert matcher.within(["c"], score_cutoff=0.2).indices.tolist() == []


def words(count, seed=0):
    rng = random.Random(seed)
    return ["".join(rng.choices("aabcdeé", k=rng.randint(0, 9))) for _ in range(count)]


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("distance", [0, 1, 2, 3])
def test_lists_long_enough_for_every_filter(simd, workers, distance):
    choices = words(9000)
    ours, theirs = Matcher(choices), process.Matcher(choices, Indel.distance)
    for queries in (None, words(4000, 1)):
        found = ours.within(queries, max_distance=distance, workers=workers)
        assert same(found, theirs.within(queries, score_cutoff=distance))


def test_long_texts_in_families(simd):
    parents = [dna(size, size) for size in (70, 380, 390, 1000, 1500)]
    texts = [mutated(x, rate / 200) for x in parents for rate in range(0, 40, 2)]
    ours, theirs = Matcher(texts), process.Matcher(texts, Indel.normalized_similarity)
    for cutoff in (0.6, 0.9, 0.97):
        assert same(ours.within(score_cutoff=cutoff), theirs.within(score_cutoff=cutoff))
    assert same(ours.topk(k=3, exclude_self=True), theirs.topk(k=3, exclude_self=True))


def test_anchors_take_more_candidates_until_the_ranking_is_settled(monkeypatch):
    monkeypatch.setattr(chained, "_MOST_CANDIDATES", 100)
    query, anchors = "xy" + "c" * 20, ["x", Motif.prosite("y")]
    choices = [*["c" * 20 + "xy"] * 40, "xyccc", "yx", None]
    seen = []
    found = Matcher(choices, anchors=anchors, progress=seen.append).topk([query, "c", query] * 2, 2)
    assert found.indices.tolist() == [[40, 0], [-1, -1], [40, 0]] * 2
    assert seen == sorted(seen) and seen[-1] == 1


TEXTS = ["a cart", None, "a chart", "ä cart", "dog"]


@pytest.mark.parametrize(
    "kind",
    [
        lambda x: np.array(x, object),
        pd.Series,
        lambda x: pd.Series(x, dtype="string[pyarrow]"),
        lambda x: pd.Series(x, dtype="category"),
        pa.array,
        lambda x: pa.chunked_array([x[:2], x[2:]], pa.large_string()),
        lambda x: (one for one in x),
        lambda x: [one and one.encode("latin-1") for one in x],
        lambda x: [one and list(one) for one in x],
        lambda x: [one and np.array([1000 * ord(c) for c in one]) for one in x],
        lambda x: [Seq(one) if one and one.isascii() else one or np.nan for one in x],
        lambda x: [np.str_(one) if one else pd.NA for one in x],
    ],
)
def test_every_kind_of_collection(kind):
    queries = ["a cart", "zebra", None]
    expected = Matcher(TEXTS).topk(queries, 3)
    assert expected.indices[0].tolist() == [0, 2, 3]
    assert same(Matcher(kind(TEXTS)).topk(kind(queries), 3), expected)


def test_queries_of_another_kind_than_the_choices():
    expected = Matcher(TEXTS, "at").topk(["a cat"], 2)
    assert same(Matcher(TEXTS, "at").topk([list("a cat")], 2), expected)
    assert same(Matcher(TEXTS, list("at")).topk(["a cat"], 2), expected)
    assert Matcher([b"ab", b"cd"]).topk([[99, 100]]).indices.tolist() == [[1]]
    assert Matcher([None]).topk([b"ab", b""]).indices.tolist() == [[-1], [-1]]
    days = np.array([1, 2], "datetime64[D]")
    assert Matcher([days]).topk([days]).scores.tolist() == [[1]]
    for choices, query in ((TEXTS, b"a"), ([b"a"], "a"), ([["to", "be"]], "be"), (TEXTS, 3)):
        with pytest.raises(TypeError, match=r"queries\[1\]"):
            Matcher(choices).topk([None, query])
    with pytest.raises(TypeError, match="one unit"):
        Matcher([days]).topk([days.astype("datetime64[h]")])


def test_a_large_vocabulary():
    rng = random.Random(0)
    parents = [rng.choices(range(5000), k=size) for size in (10, 90, 400)]
    texts = [[x for x in parent if rng.random() > 0.1] for parent in parents * 15]
    for pattern in ([], parents[2][7:8]):
        lengths = [[length(a, b, pattern) for b in texts] for a in texts]
        assert cdist(texts, texts, pattern).tolist() == lengths
        found = Matcher(texts, pattern).within(texts[:20], max_distance=150)
        distances = [
            [len(a) + len(b) - 2 * x for b, x in zip(texts, row, strict=True)]
            for a, row in zip(texts, lengths, strict=True)
        ]
        assert rows_of(found) == [
            [(c, d) for c, d in enumerate(distances[q]) if d <= 150 and lengths[q][c] >= 0]
            for q in range(20)
        ]


def test_keys_choices_and_a_processor():
    named = {"x": "AB", "y": None, "z": "ax"}
    for keyed in (named, pd.Series(named)):
        matcher = Matcher(keyed, processor=str.lower)
        assert (len(matcher), matcher.keys, matcher.choices[::2]) == (
            3,
            ("x", "y", "z"),
            ("AB", "ax"),
        )
        assert matcher.topk(["aB"], 5).scores.tolist() == [[1, 0.5, 0]]
    assert Matcher(["a"]).keys is None
    with pytest.warns(UserWarning, match=r"choices\[1\] has the pattern before") as caught:
        Matcher([None, "CAT"], "CAT", processor=str.lower)
    with pytest.warns(UserWarning, match=r"queries\[0\] has the pattern before") as later:
        Matcher(["dog"], "CAT", processor=str.lower).topk(["CAT"])
    assert caught[0].filename == later[0].filename == __file__


def test_scipy_takes_the_result():
    found = Matcher(TEXTS).within(score_cutoff=0.8, exclude_self=True)
    graph = csr_array(found[::-1], shape=(5, 5))
    assert sorted(zip(*graph.nonzero(), strict=True)) == [(0, 2), (0, 3), (2, 0), (3, 0)]


@pytest.mark.parametrize("problem", PROBLEMS[::2], ids=str)
def test_a_pickle_searches_alike(problem):
    texts = dict(enumerate(x.upper() for x in words(60)))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        matcher = Matcher(
            texts, problem[0], processor=str.lower, progress=lambda _: None, **problem[1]
        )
    loaded = pickle.loads(pickle.dumps(matcher))
    assert (loaded.keys, loaded.choices) == (matcher.keys, matcher.choices)
    for search in (lambda x: x.topk(["AB", "CAB"], 3), lambda x: x.within(max_distance=3)):
        assert same(search(loaded), pickle.loads(pickle.dumps(search(matcher))))
    assert b"striclcs._" not in pickle.dumps((Matcher(TEXTS), matcher.topk()))


def test_threads_share_a_matcher_and_an_executor_gives_the_same():
    matcher = Matcher(words(3000), "a")
    searches = [
        lambda **how: matcher.within(max_distance=2, exclude_self=True, **how),
        lambda **how: matcher.topk(k=3, exclude_self=True, **how),
        lambda **how: matcher.within(words(500, 1), score_cutoff=0.8, **how),
        lambda **how: matcher.topk([], 2, **how),
    ]
    expected = [search() for search in searches]
    with ThreadPoolExecutor(4) as pool:
        assert all(map(same, pool.map(lambda search: search(), searches * 3), expected * 3))
        assert all(map(same, (search(executor=pool) for search in searches), expected))
        with pytest.raises(TypeError, match=r"queries\[70\]"):
            matcher.topk([*words(70), 3], executor=pool)


def test_too_many_matches_are_refused():
    matcher = Matcher(["same"] * 3000, max_memory=10**7)
    with pytest.raises(striclcs.MemoryLimitError, match="tighten the threshold"):
        matcher.within(max_distance=0)
    with ThreadPoolExecutor(2) as pool, pytest.raises(striclcs.MemoryLimitError, match="matches"):
        Matcher(["same"] * 1000, max_memory=10**7).within(max_distance=0, executor=pool)
    assert matcher.topk(k=2, exclude_self=True).indices[:3].tolist() == [[1, 2], [0, 2], [0, 1]]
    with pytest.raises(striclcs.MemoryLimitError):
        Matcher(["same"] * 3000, max_memory=1000)


def test_a_tight_memory_limit_costs_only_the_filters():
    texts = [mutated(dna(80), k / 100) for k in range(28)]
    assert same(*(Matcher(texts, max_memory=x).topk(texts, 3) for x in (20_000, None)))


@pytest.mark.parametrize("workers", [1, 2])
def test_progress_rises_and_can_cancel(workers):
    texts, seen = [dna(300, seed) for seed in range(600)], []
    Matcher(texts, progress=seen.append).topk(workers=workers)
    assert seen == sorted(seen) and 0 < seen[0] < 0.9 and seen[-1] == 1
    with pytest.raises(ZeroDivisionError):
        Matcher(texts, progress=lambda _: 1 / 0).within(score_cutoff=0.5, workers=workers)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: Matcher("abc"), TypeError, "choices must be a list"),
        (lambda: Matcher(["a", 3]), TypeError, r"choices\[1\]"),
        (lambda: Matcher([["a"], [[]]]), TypeError, r"choices\[1\] must be hashable"),
        (lambda: Matcher(["a"], b"a"), TypeError, "cannot mix str and bytes"),
        (lambda: Matcher(["a"], Indel.distance), TypeError, "takes no scorer"),
        (lambda: Matcher(["a"], processor=1), TypeError, "processor must be callable"),
        (lambda: Matcher(["a"], "a", anchors=["a"]), ValueError, "cannot go with"),
        (lambda: Matcher(["a"], anchors=[Places([(0, 1)], [(0, 1)])]), ValueError, "one pair"),
        (lambda: Matcher(["a"]).topk("abc"), TypeError, "queries must be a list"),
        (lambda: Matcher(["a"]).topk(k=-1), ValueError, "k must be at least 0"),
        (lambda: Matcher(["a"]).topk(score_cutoff=90), ValueError, "from 0 to 1"),
        (
            lambda: Matcher(["a"]).topk(["a"], exclude_self=True),
            ValueError,
            "leave out the queries",
        ),
        (lambda: Matcher(["a"]).topk(workers=0), ValueError, "workers"),
        (lambda: Matcher(["a"]).topk(executor=1), TypeError, "submit"),
        (lambda: Matcher(["a"]).within(), ValueError, "one threshold"),
        (
            lambda: Matcher(["a"]).within(score_cutoff=1, max_distance=1),
            ValueError,
            "one threshold",
        ),
        (lambda: Matcher(["a"]).within(max_distance=0.5), TypeError, "max_distance"),
    ],
)
def test_bad_arguments(call, error, words):
    with pytest.raises(error, match=words):
        call()

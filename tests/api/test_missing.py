"""Missing values among the queries and the choices."""

from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from itertools import product

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

from striclcs import Motif, cdist, cpdist, extract, length, ratio

MISSING = [
    *(None, float("nan"), complex("nan"), Decimal("NaN"), Decimal("sNaN")),
    *(kind("nan") for kind in (np.float16, np.float32, np.float64, np.longdouble, np.complex64)),
    *(pd.NA, pd.NaT, np.datetime64("NaT", "s"), np.timedelta64("NaT", "s"), np.ma.masked),
    *(pa.scalar(None, kind) for kind in (pa.null(), pa.string(), pa.list_(pa.int8()))),
    pa.scalar(float("nan")),
    pa.array(["a", None]).dictionary_encode("encode")[1],
]
PROBLEMS = [
    {},
    {"pattern": "AC"},
    {"pattern": "AC", "constraint": "str-ec"},
    {"avoid": ["CG"]},
    {"avoid": [Motif.iupac("CS")]},
    {"anchors": ["AC"]},
    {"anchors": ["A", Motif.iupac("S")]},
    {"score_cutoff": 3},
]
LISTS = [[None, "ACGT", "", "TACG"], ["AGC", None, "ACG", None], ["ACG"] * 4, [None] * 4]


def expected(a, b, options):
    return -1 if a is None or b is None else length(a, b, **options)


@pytest.mark.parametrize("gap", MISSING, ids=repr)
def test_each_kind_of_missing_value(gap):
    assert cdist(["ab", gap], [gap, "b", ""]).tolist() == [[-1, 1, 0], [-1, -1, -1]]
    assert cpdist(["ab", gap, "a"], ["b", "b", gap]).tolist() == [1, -1, -1]
    assert extract("ab", [gap, "ab"]) == extract("ab", [gap, "ab"], processor=str.lower)
    assert extract("ab", [gap, "ab"]) == [("ab", 1, 1)]
    assert extract(gap, ["ab"]) == []
    assert ratio(gap, "") == ratio("", gap) == 0
    with pytest.raises(TypeError):
        length(gap, "ab")


@pytest.mark.parametrize("options", PROBLEMS, ids=str)
@pytest.mark.parametrize("workers", [1, 2])
def test_every_path(options, workers):
    with ThreadPoolExecutor(2) as pool:
        for queries, choices, executor in product([*LISTS, []], [*LISTS, []], (None, pool)):
            seen = []
            how = {"workers": workers, "executor": executor, "progress": seen.append}
            found = cdist(queries, choices, **how, **options)
            assert (found.dtype, found.shape) == (np.int32, (len(queries), len(choices)))
            assert found.tolist() == [[expected(a, b, options) for b in choices] for a in queries]
            assert seen == sorted(seen)
    for queries, choices in product(LISTS, LISTS):
        found = cpdist(queries, choices, workers=workers, **options)
        assert found.tolist() == [expected(*x, options) for x in zip(queries, choices, strict=True)]


@pytest.mark.parametrize(
    "column",
    [
        pd.Series(["ab", None]),
        pd.Series(["ab", None], dtype="string"),
        pd.Series(["ab", None], dtype="category"),
        pa.array(["ab", None]),
        pa.chunked_array([[[1, 2]], [None]]),
        np.ma.array(["ab", "cd"], mask=[False, True]),
        [b"ab", None],
        [np.array([1, 2]), np.nan],
    ],
)
def test_columns_with_a_gap(column):
    assert cdist(column, column).tolist() == [[2, -1], [-1, -1]]
    assert cpdist(column, column).tolist() == [2, -1]
    assert [x[1:] for x in extract(column[0], column)] == [(1, 0)]


@pytest.mark.parametrize("bad", [3, 1.5, Decimal(1), np.float32("inf"), pa.scalar(1), b"a"])
def test_errors_name_the_callers_own_index(bad):
    for call, first in ((cdist, [None, "a"]), (cpdist, ["a"] * 3), (extract, "a")):
        with pytest.raises(TypeError, match=r"choices\[2\]"):
            call(first, [None, "a", bad])
    with pytest.raises(TypeError, match=r"queries\[2\]"):
        cdist([None, "a", bad], ["a"])


@pytest.mark.parametrize("kind", [set, frozenset])
def test_extract_takes_a_set(kind):
    choices = kind(["ab", "ax", None, "xy"])
    assert extract("ab", choices) == extract("ab", list(choices))
    assert [x[:2] for x in extract("ab", choices)] == [("ab", 1), ("ax", 0.5), ("xy", 0)]

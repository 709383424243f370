"""NumPy's and Arrow's values against plain `==`: the right answer, or a TypeError."""

import datetime
from collections import UserDict
from decimal import Decimal
from types import MappingProxyType

import numpy
import pyarrow
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import striclcs

NUMBERS = [code for code in numpy.typecodes["All"] if numpy.dtype(code).kind in "biufc"]
UNITS = ["Y", "M", "W", "D", "h", "m", "s", "ms", "us", "ns", "ps"]
DAY = datetime.date(1970, 1, 2)
ARROW = {
    **dict.fromkeys(
        ["int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"], (0, 1, 7)
    ),
    **dict.fromkeys(["float16", "float32", "float64"], (0.0, 1.0, 0.5)),
    **dict.fromkeys(["string", "large_string", "string_view"], ("a", "a\0", "")),
    **dict.fromkeys(["binary", "large_binary", "binary_view"], (b"a", b"a\0", b"")),
    **dict.fromkeys(["date32", "date64"], (DAY, DAY.replace(day=3), DAY.replace(day=4))),
    **{f"{kind}[{x}]": (0, 1000, 1) for kind in ("timestamp", "duration") for x in UNITS[6:10]},
    **dict.fromkeys(["time32[s]", "time64[us]"], (0, 1, 2)),
    "bool": (False, True, True),
    "null": (None, None, None),
}


def lcs(a, b):
    row = [0] * (len(b) + 1)
    for x in a:
        before = row[:]
        for j, y in enumerate(b):
            row[j + 1] = before[j] + 1 if bool(x == y) else max(row[j], before[j + 1])
    return row[-1]


def check(a, b, values_of=list):
    """Checks the answer for a and b. Returns False if `solve` refused them with a TypeError."""
    try:
        result = striclcs.solve(a, b)
    except TypeError:
        return False
    assert result.length == striclcs.length(a, b) == lcs(values_of(a), values_of(b))
    striclcs.certify(a, b, (), result)
    return True


picks = st.lists(st.integers(0, 2), max_size=5)
shapes = st.sampled_from([lambda x: x, list, lambda x: [(y,) for y in x]])


@st.composite
def numpy_arrays(draw, family):
    chosen = draw(picks)
    if family == "numbers":
        return numpy.array(chosen).astype(draw(st.sampled_from([*NUMBERS, "O"])))
    if family in "SU":
        return numpy.array(
            [("a", "ab", "")[k] for k in chosen], f"{family}{draw(st.integers(2, 3))}"
        )
    counts = numpy.array([(0, 1, 24)[k] for k in chosen], "int64")
    return counts.astype(f"{family}8[{draw(st.sampled_from(UNITS))}]")


@settings(max_examples=600)
@given(st.data(), st.sampled_from(["numbers", "S", "U", "M", "m"]), shapes)
def test_every_numpy_type(data, family, shape):
    a, b = (data.draw(numpy_arrays(family)) for _ in "ab")
    assert check(shape(a), shape(b)) or (family in "mM" and a.dtype != b.dtype)


@st.composite
def arrow_arrays(draw):
    name = draw(st.sampled_from([*ARROW, "decimal"]))
    values = ARROW.get(name, (Decimal(0), Decimal(1), Decimal("0.5")))
    kind = pyarrow.decimal128(5, 2) if name == "decimal" else pyarrow.type_for_alias(name)
    chosen = [(*values, None)[k] for k in draw(st.lists(st.integers(0, 3), max_size=5))]
    array = pyarrow.array(chosen, kind)
    if draw(st.booleans()) and name not in ("float16", "null"):
        array = array.dictionary_encode(draw(st.sampled_from(["mask", "encode"])))
    return pyarrow.chunked_array([array[:2], array[2:]]) if draw(st.booleans()) else array


@settings(max_examples=400)
@given(arrow_arrays(), arrow_arrays())
def test_every_arrow_type(a, b):
    assert check(a, a[1:], lambda x: x.to_pylist())
    check(a, b, lambda x: x.to_pylist())


@pytest.mark.parametrize(
    ("a", "b"),
    [
        (numpy.array([DAY], "M8[D]"), numpy.array([DAY], "M8[h]")),
        (numpy.array([5], "m8[s]"), [5]),
        (numpy.array([5], "M8[ns]"), [5]),
        (numpy.array([1], "m8[ns]"), numpy.array([1000], "m8[ps]")),
        (numpy.array(["NaT"], "M8[s]"), [None]),
        (numpy.zeros(1, [("day", "M8[D]")]), numpy.zeros(1, [("day", "M8[s]")])),
    ],
)
def test_times_that_python_would_compare_otherwise_are_refused(a, b):
    for call in (
        striclcs.length,
        *(lambda *x, f=f: f(*x, (), None) for f in (striclcs.certify, striclcs.verify)),
    ):
        with pytest.raises(TypeError, match=r"one unit|NaT"):
            call(a, b)


def test_values_that_are_easily_rounded():
    assert check(numpy.array([DAY], "M8[D]"), [DAY])
    assert check(numpy.bytes_(b"a\0\0"), b"a\0\0") and check(numpy.str_("a\0"), "a\0")
    assert striclcs.length([numpy.bytes_(b"a\0")], [b"a\0"]) == 1
    close = 1 + numpy.finfo(numpy.longdouble).eps
    assert check(numpy.array([close, 1, numpy.inf, numpy.nan]), numpy.array([1.0, 1.0, numpy.inf]))
    assert check(numpy.array([close * 1j, close]), numpy.array([1j, close * 1j, close]))


@pytest.mark.parametrize("kind", [UserDict, MappingProxyType])
def test_a_mapping_is_never_read_as_its_keys(kind):
    records = kind({"one": "ACGT"})
    for call in (
        lambda: striclcs.cdist(records, ["one"]),
        lambda: striclcs.lengths("one", "one", records),
        lambda: striclcs.length(records, ["one"]),
        lambda: striclcs.verify(records, ["one"], ["two"], None),
    ):
        with pytest.raises(TypeError):
            call()

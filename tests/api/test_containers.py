"""Other libraries' containers are compared by the values that they hold, or refused."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import skbio

import striclcs

A, B, P = [5, 1, 70_000, 2, 3, 9], [1, 70_000, 8, 3, 9, 5], [70_000, 3]
COMMON = [1, 70_000, 3, 9]
TEXTS = ["GATTACA", "GACTATA", "TTT"]


class Element:
    """Mimics a tensor's element, which is equal by value but hashed by identity."""

    __hash__ = object.__hash__

    def __init__(self, value):
        self._value = value

    def __eq__(self, other):
        return self._value == getattr(other, "_value", other)

    def __array__(self, dtype=None, copy=None):
        return np.array(self._value)


def tensor(values, **options):
    torch = pytest.importorskip("torch", reason="PyTorch is too large to install for the tests")
    return torch.tensor(values, **options)


CONTAINERS = {
    "tensor": tensor,
    "float tensor with a gradient": lambda x: tensor(list(map(float, x)), requires_grad=True),
    "a tensor's elements": lambda x: list(tensor(x)),
    "elements hashed by identity": lambda x: [Element(value) for value in x],
    "only the array protocol": Element,
    "Arrow": pa.array,
    "Arrow, chunked": lambda x: pa.chunked_array([x[:1], x[1:]]),
    "Arrow, floats": lambda x: pa.array(x, pa.float64()),
    "Arrow, dictionary": lambda x: pa.array(x).dictionary_encode(),
    "Arrow's elements": lambda x: list(pa.array(x)),
    "Series with a shuffled index": lambda x: pd.Series(x, index=range(len(x), 0, -1)),
    "zero-dimensional arrays": lambda x: [np.array(value) for value in x],
}


@pytest.mark.parametrize("kind", CONTAINERS.values(), ids=CONTAINERS)
def test_values_are_compared(kind):
    for triple in ((kind(A), kind(B), kind(P)), (A, kind(B), P), (kind(A), np.array(B), kind(P))):
        found = striclcs.solve(*triple)
        assert [A[i] for i in found.a_positions] == COMMON
        striclcs.certify(*triple, found)
        with pytest.raises(striclcs.VerificationError, match="a solution exists"):
            striclcs.certify(*triple, None)
    assert striclcs.cdist([kind(A)], [kind(B), kind(A)], kind(P)).tolist() == [[4, 5]]
    assert striclcs.minimal_intervals(kind(A), kind(P)) == [(2, 5)]


def test_elements_inside_tuples():
    a, b = ([(Element(x), "tag") for x in values] for values in (A, B))
    found = striclcs.solve(a, b, [(3, "tag")])
    assert found.length == 4
    striclcs.certify(a, b, [(3, "tag")], found)


def test_a_null_does_not_round_its_neighbours():
    large = 2**60
    assert striclcs.length(pa.array([large, None, 1]), pa.array([large + 1, None, 1])) == 2


def test_arrow_words():
    found = striclcs.solve(pa.array(["to", "be", "or"]), ["be", "or", "not"], pa.array(["or"]))
    assert found.sequence == ["be", "or"]


@pytest.mark.parametrize(
    "kind",
    [
        np.array,
        lambda x: np.array(x, object),
        lambda x: np.array(x, np.dtypes.StringDType()),
        pa.array,
        lambda x: pa.chunked_array([x[:1], x[1:]]),
        pd.Series,
        lambda x: [skbio.DNA(text) for text in x],
    ],
)
def test_a_column_of_strings(kind):
    expected = [[7, 5, 2], [5, 6, 2], [2, 2, 3]]
    assert striclcs.cdist(kind(TEXTS), kind(TEXTS), "TT").tolist() == expected
    assert striclcs.lengths(TEXTS[0], TEXTS[1], kind(["TT", "GG"])) == [5, -1]


@pytest.mark.parametrize("kind", [tensor, np.array, pa.array])
def test_rows_of_numbers(kind):
    assert striclcs.cdist(kind([A, B]), kind([B]), P).tolist() == [[4], [5]]


def test_a_column_of_bytes():
    assert striclcs.cdist(np.array(TEXTS, "S"), [b"GACTATA"], b"TT").tolist() == [[5], [6], [2]]


@pytest.mark.parametrize("kind", [skbio.DNA, skbio.Protein, skbio.Sequence])
def test_scikit_bio(kind):
    triple = kind("GATTACA"), kind("GACTATA"), "TT"
    found = striclcs.solve(*triple)
    assert found.sequence == kind("GATTA")
    striclcs.certify(*triple, found)
    with pytest.raises(TypeError, match="must be a list of sequences"):
        striclcs.cdist(triple[0], triple[1])


@pytest.mark.parametrize("table", [pd.DataFrame, pa.table])
def test_a_table_is_refused(table):
    with pytest.raises(TypeError, match="pass one of its columns"):
        striclcs.cdist(table({"reads": TEXTS}), TEXTS)
    with pytest.raises(TypeError, match="pass one of its columns"):
        striclcs.length(table({"reads": TEXTS}), TEXTS)


@pytest.mark.parametrize(
    "triple",
    [
        ([b"one\n", b"two\n"], ["one\n", "two\n"], []),
        (["one", "two"], ["one"], [b"one"]),
        (np.array(list("GAT"), "S1"), np.array(list("GAT"), "U1"), ""),
        (pa.array([b"one"]), pa.array(["one"]), ""),
    ],
)
def test_text_beside_bytes_is_refused(triple):
    with pytest.raises(TypeError, match="encode or decode"):
        striclcs.length(*triple)


def test_one_list_may_mix_text_and_bytes():
    assert striclcs.length(["a", b"a"], [b"a"]) == 1


def test_rows_are_not_symbols():
    with pytest.raises(TypeError, match="pass one dimension"):
        striclcs.length([Element([1, 2])], [Element([1, 2])])

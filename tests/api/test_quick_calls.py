"""The built-in `length` and `solve`, and `cdist`'s reader, against the Python that defines them."""

import inspect
import pickle
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

import striclcs
from striclcs import _api

from ..support import dna, mutated

# 2**61 - 1 is the modulus of Python's hash, so these integers collide, and -1 and -2 do too.
COLLIDING = [k * sys.hash_info.modulus for k in range(4)] + [-1, -2]
ALPHABETS = {
    "ascii": st.text("ab\0", max_size=20),
    "wider": st.text("aé\u0436\ufeff\ud800\U0001f600", max_size=20),
    "bytes": st.lists(st.sampled_from(b"ab\0\xff"), max_size=20).map(bytes),
    "words": st.lists(st.sampled_from(["to", "be", "", ("to", "be")]), max_size=20),
    "colliding": st.lists(st.sampled_from(COLLIDING), max_size=20).map(tuple),
    "equal": st.lists(st.sampled_from([1, 1.0, True, 0, -0.0, None, float("nan")]), max_size=20),
}
OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "score_cutoff": st.sampled_from([None, 0, 4, 2**40, -1, True, 1.5]),
        "max_span": st.sampled_from([None, 0, 3, 2**70]),
        "max_memory": st.sampled_from([None, 10, 10**8]),
        "threads": st.sampled_from([1, 2, 0, None, 300]),
        "constraint": st.sampled_from(["str-ic", "seq-ic", "str-ec", "seq-ec", "", None]),
        "algorithm": st.sampled_from(["auto", "packed", "II", "IV", None]),
        "progress": st.sampled_from([None, abs, 3]),
        "anchors": st.sampled_from([None, []]),
    },
)


def outcome(function, *arguments, **options):
    try:
        return function(*arguments, **options)
    except (TypeError, ValueError, MemoryError) as error:
        return type(error), str(error)


def texts(count):
    one_kind = st.sampled_from(list(ALPHABETS.values())).flatmap(lambda x: st.tuples(*[x] * count))
    return st.one_of(one_kind, one_kind, st.tuples(*[st.one_of(*ALPHABETS.values())] * count))


@given(texts(3), OPTIONS)
def test_the_same_answer_or_the_same_error(triple, options):
    a, b, pattern = *triple[:2], triple[2][:2]
    for name in ("length", "solve"):
        quick, defined = (
            outcome(getattr(x, name), a, b, pattern, **options) for x in (striclcs, _api)
        )
        assert quick == defined
    if isinstance(quick, striclcs.Result):
        assert vars(quick).keys() == vars(defined).keys()
        assert type(quick.sequence) is type(defined.sequence)
        assert quick.stats.route == defined.stats.route
        problem = {x: options[x] for x in ("max_span", "constraint") if x in options}
        striclcs.certify(a, b, pattern, quick, **problem)


@given(texts(5))
def test_a_matrix_of_any_kind(five):
    rows, columns, pattern = five[:2], five[2:4], five[4][:1]
    found = outcome(striclcs.cdist, rows, columns, pattern)
    if not isinstance(found, tuple):
        assert found.tolist() == [[_api.length(q, c, pattern) for c in columns] for q in rows]


def test_symbols_are_told_apart_by_equality_and_not_by_hash():
    assert len(set(map(hash, COLLIDING))) == 2
    assert striclcs.length(COLLIDING, COLLIDING[::-1]) == 1
    assert striclcs.length([1, 1, 1], [1.0, True, 1], [True, 1.0]) == 3
    many = [k * sys.hash_info.modulus for k in range(1500)]
    assert striclcs.length(many, many[::2] + many[:1]) == 750


def test_words_that_share_the_32_bits_of_hash_which_the_numbering_keeps():
    seen = {}
    for word in map(str, range(10**7)):
        other = seen.setdefault(hash(word) * 0x9E3779B97F4A7C15 % 2**64 >> 32, word)
        if other != word:
            break
    assert other != word
    assert striclcs.length([word, other], [other, word]) == 1


@pytest.mark.parametrize("size", [255, 256, 257, 1023, 1025, 2049, 9000])
@pytest.mark.parametrize("kind", [str, str.encode, list, tuple])
def test_each_size_of_buffer(size, kind):
    a = dna(size)
    triple = a, mutated(a, 0.03), a[100:116]
    for wider in ("A", "é", "\u4e00"):
        if kind is not str.encode or wider == "A":
            own = [kind(text.replace("A", wider)) for text in triple]
            result = striclcs.solve(*own)
            striclcs.certify(*own, result)
            assert striclcs.length(*own) == result.length


def test_they_pass_for_the_python_functions():
    for name in ("length", "solve"):
        quick, defined = getattr(striclcs, name), getattr(_api, name)
        assert pickle.loads(pickle.dumps(quick)) is quick
        assert inspect.getdoc(quick) == inspect.getdoc(defined)
        ours, theirs = (inspect.signature(x).parameters.values() for x in (quick, defined))
        assert [(x.name, x.kind, x.default) for x in ours] == [
            (x.name, x.kind, x.default) for x in theirs
        ]
    assert striclcs.length(b="ab", a="ab", pattern="b") == 2
    assert striclcs.length("ab", "ab", **{"".join(["score_", "cutoff"]): 3}) == -1
    for arguments, options in ((("a",), {}), ("aaa", {"pattern": "a"}), ("aa", {"size": 1})):
        with pytest.raises(TypeError):
            striclcs.length(*arguments, **options)


def test_no_reference_is_leaked():
    a, b = [f"word {k % 700}" for k in range(3000)], "\u0436" * 3000
    watched = a, a[0], b, abs
    before = list(map(sys.getrefcount, watched))
    for _ in range(20):
        for text in (a, b):
            striclcs.length(text, text[5:], progress=abs)
            striclcs.solve(text, text[5:], text[:1], progress=abs)
            striclcs.cdist([text], [text[:9]])
            outcome(striclcs.solve, text, text, max_memory=1)
    del text
    assert list(map(sys.getrefcount, watched)) == before

"""Tokens that equal a str or bytes but hash differently."""

from collections import UserString
from dataclasses import dataclass

import pytest

from striclcs import Result, VerificationError, cdist, certify, length, solve, verify


class Opaque:
    """Equals its text as str or as bytes, but does not show that text."""

    def __init__(self, text):
        self.data = text.encode()

    def __eq__(self, other):
        if isinstance(other, Opaque):
            return self.data == other.data
        return self.data == (other if isinstance(other, bytes) else str(other).encode())

    def __hash__(self):
        return hash((self.data, 1))


class Str(Opaque):
    """Acts as StringZilla's Str does, down to decoding one byte at a time."""

    def __str__(self):
        return self.data.decode()

    def __len__(self):
        return len(self.data)

    def __getitem__(self, k):
        return bytes([self.data[k]]).decode()


class Sliced(Str):
    def __getitem__(self, k):
        return Sliced(super().__getitem__(k))


class Salted(str):
    def __hash__(self):
        return super().__hash__() ^ 1


WORDS = ["to", "bé", "or"]
CALLS = [
    length,
    solve,
    lambda a, b: cdist([a], [b]),
    lambda a, b: certify(a, b, (), Result.from_positions(a, b, [], [])),
]


@pytest.mark.parametrize(
    ("token", "other"),
    [
        *((token, str) for token in (Str, Opaque, Salted)),
        *((token, str.encode) for token in (Str, Opaque)),
        (Str, UserString),
        (lambda x: (1, Str(x)), lambda x: (1, x)),
    ],
)
def test_a_token_beside_its_equal_is_refused(token, other):
    a, b = list(map(token, WORDS)), list(map(other, WORDS))
    for call in CALLS:
        for pair in ((a, b), (tuple(b), a)):
            with pytest.raises(TypeError, match="hash differently"):
                call(*pair)
    for options in ({"pattern": b[:1]}, {"avoid": [b[:1]]}, {"anchors": [b[:1], b[1:]]}):
        with pytest.raises(TypeError, match="hash differently"):
            length(a, a, **options)
    verify(a, b, b, Result.from_positions(a, b, range(3), range(3)))
    with pytest.raises(VerificationError):
        verify(a, b, b, None)
    with pytest.raises(TypeError, match="hash differently"):
        verify(a, b, b, None, max_span=3)


def test_one_equal_pair_is_found_among_many_tokens():
    with pytest.raises(TypeError, match="hash differently"):
        length([Str(str(k)) for k in range(5000)], [str(k) for k in range(4999, 9999)])


@pytest.mark.parametrize("token", [Str, Opaque, Salted, UserString])
def test_tokens_of_one_type_work(token):
    a, b = list(map(token, WORDS)), [*map(token, WORDS[1:]), "unrelated", 7]
    assert length(a, b, a[1:2]) == cdist([a], [b])[0, 0] == 2
    for check in (verify, certify):
        check(a, b, a[1:2], solve(a, b, a[1:2]))


def test_tokens_that_only_print_alike_or_that_hash_alike_work():
    @dataclass(frozen=True)
    class Word:
        text: str

        def __str__(self):
            return self.text

    assert length(list(map(Word, WORDS)), WORDS) == 0
    assert length(list(map(UserString, WORDS)), WORDS) == 3


def test_whole_sequences():
    assert length(Str("abc"), "abc") == length(Sliced("abc"), Sliced("abc")) == 3
    certify(Str("abc"), "abc", Str("b"), solve(Str("abc"), "abc", Str("b")))
    for call in CALLS:
        for pair in ((Sliced("abc"), "abc"), (Str("abc"), b"abc"), (Str("é"), "é")):
            with pytest.raises(TypeError):
                call(*pair)
    with pytest.raises(TypeError, match="convert it to str"):
        verify(Str("é"), "é", "", None)

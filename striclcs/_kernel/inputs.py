"""Turns sequences, sites and anchors into the structs of striclcs.h."""

from array import array
from collections.abc import Sequence
from typing import Any, NamedTuple

from .._base.symbols import Encoded
from . import ffi, read_sequences


class Anchored(NamedTuple):
    text: Encoded
    edges: list["array[int]"]  # for each anchor, its candidates as begin, end, begin, end...

    @property
    def length(self) -> int:
        return self.text.length

    def frozen(self) -> "Anchored":
        return self._replace(text=self.text.frozen())


Text = Encoded | Anchored


class Site(NamedTuple):
    symbols: Encoded
    choices: int  # `symbols` lists this many allowed symbols for each place of the site in turn


class EncodedProblem(NamedTuple):
    """A `Problem`, encoded as its texts are. Anchors are not here, but in `Anchored` texts."""

    patterns: Sequence[Encoded] = ()
    sites: Sequence[Site] = ()
    constraint: str = "str-ic"
    max_span: int | None = None
    score_cutoff: int | None = None

    def frozen(self) -> "EncodedProblem":
        sites = [Site(one.symbols.frozen(), one.choices) for one in self.sites]
        return self._replace(patterns=[one.frozen() for one in self.patterns], sites=sites)


class Inputs:
    """Makes C arguments, and keeps their memory alive for as long as this object lives."""

    def __init__(self) -> None:
        self._alive: list[Any] = []

    def sequences(self, encoded: Sequence[Encoded]) -> Any:
        # An exported buffer cannot be resized, so its length holds for the whole call.
        buffers = [ffi.from_buffer(data) for data, _ in encoded]
        items = [
            (buffer, len(buffer) // width, width)
            for buffer, (_, width) in zip(buffers, encoded, strict=True)
        ]
        self._alive += (buffers, ffi.new("striclcs_sequence[]", items))
        return self._alive[-1]

    def read(self, texts: tuple[Any, ...]) -> Any:
        """Does what `sequences` does, for raw texts and a pattern, or returns None if it cannot."""
        if (read := read_sequences(texts)) is None:
            return None
        self._alive += (texts, read, ffi.from_buffer("striclcs_sequence[]", read[0]))
        return self._alive[-1]

    @staticmethod
    def bytes_of(sequence: Any) -> bytes:
        """Returns a copy of a striclcs_sequence's symbols."""
        return bytes(ffi.buffer(sequence.data, sequence.length * sequence.width))

    def sites(self, sites: Sequence[Site]) -> tuple[Any, int]:
        symbols = self.sequences([one.symbols for one in sites])
        items = [(x, one.choices) for x, one in zip(symbols, sites, strict=True)]
        self._alive.append(ffi.new("striclcs_site[]", items))
        return self._alive[-1], len(items)

    def anchored(self, a: Anchored, b: Anchored) -> tuple[Any, ...]:
        """Returns the first arguments of the kernel's `striclcs_anchored_` functions."""
        inputs = self.sequences((a.text, b.text))
        lists = [[ffi.from_buffer("striclcs_interval[]", x) for x in one.edges] for one in (a, b)]
        items = [(x, len(x), y, len(y)) for x, y in zip(*lists, strict=True)]
        self._alive += (lists, ffi.new("striclcs_anchor[]", items))
        return inputs, inputs + 1, self._alive[-1], len(items)


def encode_lists(texts: tuple[Any, ...]) -> list[Encoded] | None:
    """Encodes lists or tuples of built-in values, the pattern last. Returns None for all else."""
    read = read_sequences(texts) if type(texts[0]) in (list, tuple) else None
    if read is None or read[1] is None:
        return None
    encoded, start = [], 0
    for one in ffi.from_buffer("striclcs_sequence[]", read[0]):
        end = start + one.length * one.width
        encoded.append(Encoded(memoryview(read[1])[start:end], one.width))
        start = end
    return encoded

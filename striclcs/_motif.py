"""Anchors that match more than one string."""

import re
from array import array
from collections.abc import Iterable
from typing import Any

from . import _kernel
from ._containers import plain, values_in
from ._errors import MemoryLimitError
from ._memory import default_limit
from ._motif_syntax import Element, read_iupac, read_prosite

_READERS = {"iupac": read_iupac, "prosite": read_prosite}
_WORD_BITS = 64
_BYTES_PER_TUPLE = 128  # in a list, with its two integers


def letters_in(name: str, text: Any) -> bytes:
    """One byte for each symbol."""
    text = plain(name, text)
    if isinstance(text, bytes | bytearray):
        return bytes(text)
    if not isinstance(text, str):
        symbols = values_in(name, text)
        if all(isinstance(x, int) and 0 <= x < 256 for x in symbols):
            return bytes(symbols)
        if not all(isinstance(x, str) and len(x) == 1 for x in symbols):
            raise TypeError(f"a motif needs letters, so {name} must be a str, bytes or a Seq")
        text = "".join(symbols)
    return str.encode(text, "latin-1", "replace")


class Motif:
    """A pattern with wildcards. Make one with `Motif.iupac` or `Motif.prosite`."""

    __module__ = "striclcs"

    def __init__(self, _notation: str, _source: str, /) -> None:
        if not isinstance(_source, str):
            raise TypeError(f"a motif must be a str, not {type(_source).__name__}")
        self._notation, self._source = _notation, _source.strip()
        self._syntax = _READERS[_notation](self._source)
        self._search = _Search(self._syntax.elements)

    @classmethod
    def iupac(cls, motif: str) -> "Motif":
        """Nucleotide codes, such as "GGNTGGGAY". U is T, and a code in the text matches nothing."""
        return cls("iupac", motif)

    @classmethod
    def prosite(cls, motif: str) -> "Motif":
        """A protein signature, such as "G-x-G-x(2,4)-[ST]-{P}"."""
        return cls("prosite", motif)

    def find(self, text: Any) -> list[tuple[int, int]]:
        """Every half-open interval that matches, in either case; overlapping ones too, in order."""
        edges = motif_edges(self, letters_in("text", text), default_limit(), _BYTES_PER_TUPLE)
        return list(zip(edges[::2], edges[1::2], strict=True))

    def __reduce__(self) -> tuple[Any, ...]:
        return Motif, (self._notation, self._source)

    def __eq__(self, other: object) -> bool:
        return self._syntax == other._syntax if isinstance(other, Motif) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._syntax)

    def __repr__(self) -> str:
        return f"Motif.{self._notation}({self._source!r})"


class _Search:
    """C finds where a motif's fixed beginning stands. Python follows any rest from there."""

    def __init__(self, elements: tuple[Element, ...]) -> None:
        self._elements = elements
        head: list[frozenset[int]] = []
        for element in elements:
            head += [element.allowed] * (0 if element.edge else min(element.least, _WORD_BITS + 1))
            if element.edge or element.least < element.most or len(head) > _WORD_BITS:
                self.is_whole = False
                break
        else:
            self.is_whole = bool(head)
        self._width = min(len(head), _WORD_BITS)
        self._classes = array("Q", [0] * 256)
        for k, allowed in enumerate(head[:_WORD_BITS]):
            for byte in allowed:
                self._classes[byte] |= 1 << k
        self._runs = list(map(self._run_of, elements))

    @staticmethod
    def _run_of(element: Element) -> re.Pattern[bytes]:
        return re.compile(b"[%s]{0,%d}" % (re.escape(bytes(sorted(element.allowed))), element.most))

    def heads(self, text: bytes) -> "array[int]":
        return _kernel.class_edges(text, self._classes, self._width)

    def beginnings(self, text: bytes) -> Iterable[int]:
        return self.heads(text)[::2] if self._width else range(len(text) + 1)

    def ends(self, text: bytes, begin: int) -> list[int]:
        reached = [begin]
        for element, run in zip(self._elements, self._runs, strict=True):
            edge = {"<": 0, ">": len(text)}.get(element.edge)
            further = [0] if edge == 0 == reached[0] else []
            for at in reached:
                found = run.match(text, at)
                first = max(at + element.least, further[-1] + 1 if further else 0)
                further += range(first, found.end() + 1 if found else 0)
            if edge == reached[-1] and edge not in further:
                further.append(reached[-1])
            if not (reached := further):
                break
        return reached


def motif_edges(motif: Motif, text: bytes, limit: int | None, each: int) -> "array[int]":
    """Beginnings and ends in turn. It stops if they would pass `limit`, at `each` bytes a pair."""
    search, syntax = motif._search, motif._syntax
    is_done = search.is_whole and not (syntax.at_start or syntax.at_end)
    edges = search.heads(text) if is_done else array("i")
    for begin in () if is_done else (0,) if syntax.at_start else search.beginnings(text):
        for end in search.ends(text, begin):
            if end == len(text) or not syntax.at_end:
                edges.extend((begin, end))
        if limit is not None and len(edges) // 2 * each > limit:
            break
    if limit is not None and len(edges) // 2 * each > limit:
        raise MemoryLimitError(len(edges) // 2 * each, limit, f"{motif!r:.80} occurs too often")
    return edges

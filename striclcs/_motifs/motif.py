"""Anchors that match more than one string."""

from array import array
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from .._base.checks import integer
from .._base.containers import plain, values_in
from .._base.errors import MemoryLimitError
from .._base.limits import MAX_MISMATCHES
from .._base.memory import default_limit
from .._base.types import Interval, SequenceLike
from .._kernel.occurrences import MotifPlan
from .iupac import read_iupac
from .prosite import read_prosite
from .syntax import GAPS, NOT_RESIDUES, Element

_READERS = {"iupac": read_iupac, "prosite": read_prosite}
_WORD_BITS = 64
_NO_MATCH = 255
_BYTES_PER_TUPLE = 128  # the memory of one (begin, end) in a list, with its two integers
# Limits on one search, each as a fixed allowance and an amount for each symbol of the text. Only a
# repeat of widely varying length can exceed them.
_MOST_OCCURRENCES = 10**7, 2
_MOST_STEPS = 2 * 10**9, 1000


def letters_in(name: str, text: Any) -> bytes:
    """Returns the text as the motif search takes it, with one byte for each symbol."""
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
    """A pattern with wildcards. Make one with `Motif.iupac` or `Motif.prosite`.

    >>> striclcs.Motif.iupac("GAYT").find("TGACTGATT")
    [(1, 5), (5, 9)]
    """

    __module__ = "striclcs"

    def __init__(self, _notation: str, _source: str, _mismatches: int = 0, /) -> None:
        if not isinstance(_source, str):
            raise TypeError(f"a motif must be a str, not {type(_source).__name__}")
        self._notation, self._source = _notation, _source.strip()
        self._mismatches = integer("mismatches", _mismatches, 0, MAX_MISMATCHES)
        self._syntax = _READERS[_notation](self._source)

    @classmethod
    def iupac(cls, motif: str, mismatches: int = 0) -> "Motif":
        """Makes a motif of nucleotide codes, such as "GGNTGGGAY".

        U is T, and an ambiguity code in the searched text matches nothing. An occurrence may differ
        from the motif in up to `mismatches` places, by substitution only.
        """
        return cls("iupac", motif, mismatches)

    @classmethod
    def prosite(cls, motif: str, mismatches: int = 0) -> "Motif":
        """Makes a motif of a protein signature, such as "G-x-G-x(2,4)-[ST]-{P}".

        `mismatches` is as in `Motif.iupac`.
        """
        return cls("prosite", motif, mismatches)

    def find(self, text: SequenceLike) -> list[Interval]:
        """Returns every half-open interval that matches, in order.

        Case is ignored, and the intervals may overlap.
        """
        edges = motif_edges(self, letters_in("text", text), default_limit(), _BYTES_PER_TUPLE)
        return list(zip(edges[::2], edges[1::2], strict=True))

    @cached_property
    def _plan(self) -> MotifPlan:
        elements = self._syntax.elements
        head: list[frozenset[int]] = []
        for element in elements:
            head += [element.allowed] * (0 if element.edge else min(element.least, _WORD_BITS))
            if element.edge or element.least < element.most or len(head) >= _WORD_BITS:
                break
        masks = [0] * 256
        for k, allowed in enumerate(head[:_WORD_BITS]):
            for byte in allowed:
                masks[byte] |= 1 << k
        rows = [(_costs_of(x), x.least, x.most, x.edge) for x in elements]
        return MotifPlan(rows, masks, min(len(head), _WORD_BITS))

    def __reduce__(self) -> tuple[Any, ...]:
        return Motif, (self._notation, self._source, self._mismatches)[: 2 + bool(self._mismatches)]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Motif):
            return NotImplemented
        return (self._syntax, self._mismatches) == (other._syntax, other._mismatches)

    def __hash__(self) -> int:
        return hash(self._syntax)

    def __repr__(self) -> str:
        allowance = f", mismatches={self._mismatches}" if self._mismatches else ""
        return f"Motif.{self._notation}({self._source!r}{allowance})"


def _costs_of(element: Element) -> bytes:
    return bytes(_NO_MATCH if x in NOT_RESIDUES else x not in element.allowed for x in range(256))


def _allowance(rule: tuple[int, int], text: bytes) -> int:
    return rule[0] + rule[1] * len(text)


def _batches(
    motif: Motif, text: bytes, begin: int | None = None
) -> Iterator[tuple["array[int]", bytes, int]]:
    """Searches the text for the motif, and yields the occurrences in batches.

    For `<`, the sequence starts after any leading gaps. For `>`, it ends before any trailing gaps
    and stop signs.
    """
    last = len(text.rstrip(NOT_RESIDUES))
    first = min(last, len(text) - len(text.lstrip(GAPS)))
    begin = first if motif._syntax.at_start else begin
    begins = range(len(text) + 1) if begin is None else range(begin, begin + 1)
    end = last if motif._syntax.at_end else -1
    return motif._plan.occurrences(
        text, (first, last), begins, end, motif._mismatches, _allowance(_MOST_STEPS, text)
    )


def motif_edges(motif: Motif, text: bytes, limit: int | None, each: int) -> "array[int]":
    """Returns the motif's occurrences as one flat array: begin, end, begin, end...

    Raises MemoryLimitError if they would take more than `limit` bytes, at `each` bytes apiece.
    """
    most, most_steps = _allowance(_MOST_OCCURRENCES, text), _allowance(_MOST_STEPS, text)
    edges = array("i")
    for batch, _, steps in _batches(motif, text):
        edges += batch
        if limit is not None and len(edges) // 2 * each > limit:
            raise MemoryLimitError(len(edges) // 2 * each, limit, f"{motif!r:.80} occurs too often")
        if len(edges) // 2 > most or steps >= most_steps:
            fault = "takes too long to search for"
            if steps < most_steps:
                fault = f"occurs too often, over the limit of {most:,} times"
            raise ValueError(
                f"{motif!r:.80} {fault} in {len(text):,} symbols; narrow its widest repeat, or "
                "make the parts on either side of it two anchors"
            )
    return edges


def mismatches_at(motif: Motif, text: Any, interval: tuple[int, int]) -> int:
    """Returns the fewest mismatches with which the motif matches at this occurrence."""
    edges, used, _ = next(_batches(motif, letters_in("text", text), interval[0]))
    return used[edges[1::2].index(interval[1])]

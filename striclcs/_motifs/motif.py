"""Anchors that match more than one string."""

import warnings
from array import array
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import Any

from .._base.checks import integer
from .._base.containers import plain, values_in
from .._base.errors import MemoryLimitError
from .._base.limits import MAX_MISMATCHES
from .._base.memory import default_limit
from .._base.types import Interval, SequenceLike
from .._kernel.occurrences import MotifPlan
from .enzymes import enzyme_named
from .iupac import both_strands, read_iupac
from .misreadings import note_on_leading_caret, refuse_misread_signature, refuse_misreadings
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
    """A pattern with wildcards. Make one with `Motif.iupac`, `Motif.prosite` or `Motif.enzyme`.

    >>> striclcs.Motif.iupac("GAYT").find("TGACTGATT")
    [(1, 5), (5, 9)]
    """

    __module__ = "striclcs"

    def __init__(
        self, _notation: str, _source: str, _mismatches: int = 0, _sites: str = "", /
    ) -> None:
        """Skips the checks for misreadings: unpickling calls this, and old pickles must load."""
        self._notation, self._source = _notation, _text(_source).strip()
        self._mismatches = integer("mismatches", _mismatches, 0, MAX_MISMATCHES)
        self._sites = _sites  # an enzyme's sites, or ""; kept so that unpickling needs no Biopython
        # The motif occurs wherever any of its forms does. Only an enzyme has more than one.
        self._forms = both_strands(_sites) if _sites else (_READERS[_notation](self._source),)

    @classmethod
    def iupac(cls, motif: str, mismatches: int = 0) -> "Motif":
        """Makes a motif of nucleotide codes, such as "GGNTGGGAY".

        U is T, and an ambiguity code in the searched text matches nothing. An occurrence may differ
        from the motif in up to `mismatches` places, by substitution only. Text that could be meant
        otherwise, such as an enzyme's name or a list of sites, is a ValueError.
        """
        refuse_misreadings(_text(motif), "make a Motif of each")
        if note := note_on_leading_caret(motif):
            warnings.warn(note, stacklevel=2)
        return cls("iupac", motif, mismatches)

    @classmethod
    def enzyme(cls, name: str, mismatches: int = 0) -> "Motif":
        """Makes a motif of a restriction enzyme's site, on both strands. Needs Biopython.

        `mismatches` is as in `Motif.iupac`.
        """
        name, sites = enzyme_named(_text(name))
        return cls("enzyme", name, mismatches, sites)

    @classmethod
    def prosite(cls, motif: str, mismatches: int = 0) -> "Motif":
        """Makes a motif of a protein signature, such as "G-x-G-x(2,4)-[ST]-{P}".

        `mismatches` is as in `Motif.iupac`.
        """
        refuse_misread_signature(_text(motif), "make a Motif of each")
        return cls("prosite", motif, mismatches)

    def find(self, text: SequenceLike) -> list[Interval]:
        """Returns every half-open interval that matches, in order.

        Case is ignored, and the intervals may overlap.
        """
        edges = motif_edges(self, letters_in("text", text), default_limit(), _BYTES_PER_TUPLE)
        return list(zip(edges[::2], edges[1::2], strict=True))

    @cached_property
    def _plans(self) -> list[MotifPlan]:
        return [_plan_for(form.elements) for form in self._forms]

    @property
    def _widest(self) -> int:
        return max(sum(x.most for x in form.elements) for form in self._forms)

    def __reduce__(self) -> tuple[Any, ...]:
        arguments = self._notation, self._source, self._mismatches, self._sites
        return Motif, arguments if self._sites else arguments[: 2 + bool(self._mismatches)]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Motif):
            return NotImplemented
        return ({*self._forms}, self._mismatches) == ({*other._forms}, other._mismatches)

    def __hash__(self) -> int:
        return hash(frozenset(self._forms))

    def __repr__(self) -> str:
        allowance = f", mismatches={self._mismatches}" if self._mismatches else ""
        return f"Motif.{self._notation}({self._source!r}{allowance})"


def _text(motif: object) -> str:
    if not isinstance(motif, str):
        raise TypeError(f"a motif must be a str, not {type(motif).__name__}")
    return motif


def _plan_for(elements: tuple[Element, ...]) -> MotifPlan:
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


def _costs_of(element: Element) -> bytes:
    return bytes(_NO_MATCH if x in NOT_RESIDUES else x not in element.allowed for x in range(256))


def _allowance(rule: tuple[int, int], text: bytes) -> int:
    return rule[0] + rule[1] * len(text)


def _batches(
    motif: Motif, text: bytes, begin: int | None = None
) -> Iterator[tuple["array[int]", bytes, int]]:
    """Searches the text for each form of the motif in turn, and yields the occurrences in batches.

    For `<`, the sequence starts after any leading gaps. For `>`, it ends before any trailing gaps
    and stop signs.
    """
    last = len(text.rstrip(NOT_RESIDUES))
    first = min(last, len(text) - len(text.lstrip(GAPS)))
    most_steps = _allowance(_MOST_STEPS, text)
    for form, plan in zip(motif._forms, motif._plans, strict=True):
        only = first if form.at_start else begin
        begins = range(len(text) + 1) if only is None else range(only, only + 1)
        end = last if form.at_end else -1
        yield from plan.occurrences(text, (first, last), begins, end, motif._mismatches, most_steps)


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
    if len(motif._forms) > 1:
        return array("i", chain(*sorted(set(zip(edges[::2], edges[1::2], strict=True)))))
    return edges


def mismatches_at(motif: Motif, text: Any, interval: tuple[int, int]) -> int:
    """Returns the fewest mismatches with which the motif matches at this occurrence."""
    batches = _batches(motif, letters_in("text", text), interval[0])
    return min(
        count
        for edges, used, _ in batches
        for end, count in zip(edges[1::2], used, strict=True)
        if end == interval[1]
    )

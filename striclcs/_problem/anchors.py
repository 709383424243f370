"""Finds each anchor's candidates: the intervals of a sequence at which it may lie."""

from array import array
from collections.abc import Sequence
from itertools import chain
from typing import Any

from .._base.errors import MemoryLimitError
from .._base.symbols import Encoded, Named, encode
from .._kernel.inputs import Anchored
from .._kernel.occurrences import interval_edges
from .._motifs.motif import Motif, letters_in, motif_edges
from .places import Places, places_within
from .settings import Settings

_BYTES_PER_CANDIDATE = 16  # Python's copy and the kernel's


def is_literal(anchor: Any) -> bool:
    return not isinstance(anchor, Motif | Places)


def _literal_edges(text: Encoded, literal: Encoded, settings: Settings) -> "array[int]":
    if literal.length == 0:
        return array("i", chain.from_iterable((k, k) for k in range(text.length + 1)))
    return interval_edges(text, literal, literal.length, Settings(max_memory=settings.max_memory))


def with_candidates(texts: Named, anchors: Sequence[Any], settings: Settings) -> list[Anchored]:
    """Finds each anchor in each text. `Places` have intervals only for texts named a and b."""
    literals = [(f"anchors[{k}]", one) for k, one in enumerate(anchors) if is_literal(one)]
    encoded = encode(texts, literals)
    limit = settings.memory_limit()
    has_motif = any(isinstance(one, Motif) for one in anchors)
    found = []
    held = 0
    for (name, value), text in zip(texts, encoded, strict=False):
        letters = letters_in(name, value) if has_motif else b""
        next_literal = iter(encoded[len(texts) :])
        lists = []
        for number, anchor in enumerate(anchors):
            if isinstance(anchor, Motif):
                edges = motif_edges(anchor, letters, limit, _BYTES_PER_CANDIDATE)
            elif isinstance(anchor, Places):
                edges = array("i", chain(*places_within(anchor, number, name, text.length)))
            else:
                edges = _literal_edges(text, next(next_literal), settings)
            held += len(edges) // 2 * _BYTES_PER_CANDIDATE
            if limit is not None and held > limit:
                raise MemoryLimitError(held, limit, "the anchors occur too often")
            lists.append(edges)
        found.append(Anchored(text, lists))
    return found

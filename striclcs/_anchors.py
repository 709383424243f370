"""From anchors to each sequence's candidates."""

from array import array
from collections.abc import Sequence
from itertools import chain
from typing import Any

from ._containers import plain
from ._errors import MemoryLimitError
from ._kernel.inputs import Anchored
from ._kernel.occurrences import interval_edges
from ._memory import default_limit
from ._motif import Motif, letters_in, motif_edges
from ._options import Options
from ._places import Places, places_within
from ._symbols import Encoded, encode

_BYTES_PER_CANDIDATE = 16  # Python's copy and the kernel's


def is_literal(anchor: Any) -> bool:
    return not isinstance(anchor, Motif | Places)


def lone_literal(anchors: Sequence[Any]) -> int:
    """Its length, or 0. It equals a pattern that may not spread, which has a faster engine."""
    is_lone = len(anchors) == 1 and is_literal(anchors[0])
    return len(plain("anchors[0]", anchors[0])) if is_lone else 0


def _literal_edges(text: Encoded, literal: Encoded, options: Options) -> "array[int]":
    if literal.length == 0:
        return array("i", chain.from_iterable((k, k) for k in range(text.length + 1)))
    return interval_edges(
        text, literal, Options(max_span=literal.length, max_memory=options.max_memory)
    )


def with_candidates(
    texts: Sequence[tuple[str, Any]], anchors: Sequence[Any], options: Options
) -> list[Anchored]:
    """`Places` need the texts to be named a and b."""
    literals = [(f"anchors[{k}]", one) for k, one in enumerate(anchors) if is_literal(one)]
    encoded = encode(texts, literals)
    limit = default_limit() if options.max_memory is None else options.max_memory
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
                edges = _literal_edges(text, next(next_literal), options)
            held += len(edges) // 2 * _BYTES_PER_CANDIDATE
            if limit is not None and held > limit:
                raise MemoryLimitError(held, limit, "the anchors occur too often")
            lists.append(edges)
        found.append(Anchored(text, lists))
    return found

"""Holds the kernel's answers with anchors to the definition.

Each check returns 1 if the anchors cost a match, since the plain LCS would pass on other inputs.
"""

from ..anchors import Anchor, anchored_lcs, by_layers, occurrences, ragged
from ..definitions import lcs
from . import kernel
from .strategies import Triple


def _agrees(a: str, b: str, anchors: list[Anchor], expected: int) -> int:
    found = kernel.certified_length(a, b, anchors=[kernel.Places(*one) for one in anchors])
    assert found == expected, f"through {anchors}, the length is {found} and not {expected}"
    return 0 <= expected < lcs(a, b)


def anchored(triple: Triple) -> int:
    a, b, p = triple
    anchors = ragged(a, b, p[:2])
    return _agrees(a, b, anchors, anchored_lcs(a, b, anchors))


def literal(triple: Triple) -> int:
    a, b, p = triple
    expected = kernel.certified_length(a, b, p, max_span=len(p))
    return _agrees(a, b, [(occurrences(a, p), occurrences(b, p))], expected)


def layered(triple: Triple) -> int:
    """Uses rows of several words, and so few candidates that the plain LCS misses them."""
    a, b, p = triple
    anchors = [(in_a[k::17], in_b[k::13]) for k, (in_a, in_b) in enumerate(ragged(a, b, p[:3]))]
    return _agrees(a, b, anchors, by_layers(a, b, anchors, thrifty=False))

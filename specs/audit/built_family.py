"""The kernel's answers to the other problems, against the definitions.

Each check counts 1 if its input was a real test: the plain LCS was not the answer.
"""

from .. import avoiding
from ..anchors import Anchor, anchored_lcs, by_layers, occurrences, ragged
from ..definitions import lcs
from ..related import OBEYS, RELATED, by_fronts, constrained_lcs
from ..rotations import by_rotation
from . import kernel
from .strategies import Sizes, Triple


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
    """Rows of several words, with few enough candidates that the plain LCS misses them."""
    a, b, p = triple
    anchors = [(in_a[k::17], in_b[k::13]) for k, (in_a, in_b) in enumerate(ragged(a, b, p[:3]))]
    return _agrees(a, b, anchors, by_layers(a, b, anchors, thrifty=False))


def constrained(triple: Triple) -> int:
    expected = {x: constrained_lcs(*triple, x) for x in OBEYS}
    found = {x: kernel.certified_length(*triple, constraint=x) for x in OBEYS}
    assert found == expected, f"the lengths are {found} and not {expected}"
    return any(0 <= expected[x] < lcs(*triple[:2]) for x in RELATED)


def walked(triple: Triple) -> int:
    """Long enough for the traceback to replay its fronts."""
    a, b, p = triple[0][:45], triple[1][:50], triple[2][:3] or triple[1][:1]
    expected = {x: by_fronts(a, b, p, x, 0) for x in RELATED}
    found = {x: kernel.certified_length(a, b, p, constraint=x) for x in RELATED}
    assert found == expected, f"the lengths are {found} and not {expected}"
    return any(0 <= length < lcs(a, b) for length in expected.values())


def avoided(triple: Triple) -> int:
    a, b, p = triple
    sites = [x for x in (a[1:3], b[::2][:3]) if x]
    expected = avoiding.avoiding_lcs(a, b, p, list(map(avoiding.literal, sites)))
    found = kernel.certified_length(a, b, p, avoid=sites)
    assert found == expected, f"without {sites}, the length is {found} and not {expected}"
    return 0 <= expected < lcs(a, b)


def banded(case: tuple[Triple, Sizes]) -> int:
    """Rows of several words, in strides so short that the traceback replays them."""
    (a, b, p), sizes = case
    sites = [a[k : k + 3] for k in (0, len(a) // 2)] if a else []
    band, fronts = (
        kernel.run(a, b, p[:2], sizes._replace(automaton_band=x), avoid=sites) for x in (1, -1)
    )
    assert band.length == fronts.length, f"the lengths are {band.length} and {fronts.length}"
    return band.stats.route == "automaton-band"


def turned(triple: Triple) -> int:
    a, b = triple[0], triple[1][2:] + triple[1][:2]  # B often starts as A does
    lengths = by_rotation(a, b) or [0]
    found, expected = kernel.best_rotation(a, b), lengths.index(max(lengths))
    assert found == expected, f"the rotation is {found} and not {expected}"
    return expected > 0

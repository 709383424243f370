"""Holds the kernel's answers under the other constraints, and with sites, to the definitions.

Unless it says otherwise, a check returns 1 if the constraint cost a match, since the plain LCS
would pass on other inputs.
"""

from .. import avoiding
from ..constraints import OBEYS, RELATED, by_fronts, constrained_lcs
from ..definitions import lcs
from . import kernel
from .strategies import Sizes, Triple


def constrained(triple: Triple) -> int:
    expected = {x: constrained_lcs(*triple, x) for x in OBEYS}
    found = {x: kernel.certified_length(*triple, constraint=x) for x in OBEYS}
    assert found == expected, f"the lengths are {found} and not {expected}"
    return any(0 <= expected[x] < lcs(*triple[:2]) for x in RELATED)


def walked(triple: Triple) -> int:
    """Uses inputs long enough that the traceback has to replay its fronts."""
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
    """Compares the automaton's band with its fronts, and returns 1 if the band gave the answer.

    The rows have several words, and the checkpoints are so few that the traceback replays rows.
    """
    (a, b, p), sizes = case
    sites = [a[k : k + 3] for k in (0, len(a) // 2)] if a else []
    band, fronts = (
        kernel.run(a, b, p[:2], sizes._replace(automaton_band=x), avoid=sites) for x in (1, -1)
    )
    assert band.length == fronts.length, f"the lengths are {band.length} and {fronts.length}"
    return band.stats.route == "automaton-band"

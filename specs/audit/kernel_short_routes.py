"""Holds the kernel's routes for short and nearly identical inputs to the quadratic solver.

Each check asserts the answer, and returns whether its route was the one that gave it.
"""

from .. import quadratic
from . import kernel
from .strategies import Sizes, Triple


def _route_of(triple: Triple) -> str:
    expected = quadratic.length(*triple)
    assert kernel.run(*triple).length == expected, "the witness is too short"
    for simd in kernel.simd_paths():
        run = kernel.run(*triple, simd=simd, witness=False)
        assert run.length == expected, f"{simd} gives {run.length}, not {expected}"
    return run.stats.route


def affixes(triple: Triple) -> int:
    a, b, _ = triple
    return int(_route_of((a, b, "")) == "common-affix")


def pattern_in_affix(triple: Triple) -> int:
    return int(_route_of(triple) == "common-affix" and len(triple[2]) > 0)


def stretch_on_path(triple: Triple) -> int:
    """Returns 1 if diagonal transition answered although the pattern is no substring of B."""
    return int(_route_of(triple) == "diagonal-transition" and triple[2] not in triple[1])


def near_path(triple: Triple) -> int:
    return int(_route_of(triple) == "near-path")


def few_words(triple: Triple) -> int:
    """Also checks that the few-words route gives the same witness as the general route."""
    own, general = (kernel.run(*triple, Sizes(short_words=x, diagonal_length=-1)) for x in (0, -1))
    assert own.result == general.result, "the two witnesses differ"
    _route_of(triple)
    return int(own.stats.route == "few-words")

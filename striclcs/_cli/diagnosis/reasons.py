"""Why there is no solution."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from ..._api.pair import least_span
from ..._base.display import shortened
from ..._check.verify import first_site
from ..._check.verify_anchors import first_out_of_order
from ..._problem.anchors import with_candidates
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._readers.inputs import Pair
from ..._readers.units import Symbols
from ..inputs.anchors import Anchor, values_for
from ..inputs.reading import name_of
from ..inputs.request import Request


def _why_unplaced(pair: Pair, pattern: Symbols, problem: Problem) -> str | None:
    lacking, spread = [], []
    for side, one in (("A", pair.a), ("B", pair.b)) if problem.needs_its_pattern else ():
        name = name_of(side, one)
        span = least_span(one.symbols, pattern)
        if span is None:
            lacking.append(name)
        elif problem.max_span is not None and span > problem.max_span:
            spread.append(f"{span:,} in {name}")
    if lacking:
        verb = "lacks" if len(lacking) == 1 else "lack"
        return f"{' and '.join(lacking)} {verb} the pattern, even spread out"
    if spread:
        spans = " and ".join(spread)
        return f"the pattern spans at least {spans}; --max-span is {problem.max_span}"
    return None


def _why_unchained(pair: Pair, anchors: Sequence[Anchor], settings: Settings) -> str | None:
    texts = (("a", pair.a.symbols), ("b", pair.b.symbols))
    found = with_candidates(texts, values_for(anchors, pair.a, pair.b), settings)
    sides = list(zip((name_of("A", pair.a), name_of("B", pair.b)), found, strict=True))
    for k, anchor in enumerate(anchors):
        if lacking := [name for name, one in sides if not one.edges[k]]:
            return f"{anchor.label(k + 1)} is missing from {' and '.join(lacking)}"
    for name, one in sides:
        late = first_out_of_order([list(zip(x[::2], x[1::2], strict=True)) for x in one.edges])
        if late is not None:
            return (
                f"the anchors' order cannot be kept: in {name}, {anchors[late].label(late + 1)} "
                f"does not occur after {anchors[late - 1].label(late)}"
            )
    return None


class Attempt(NamedTuple):
    """A pair and a problem, of which a hint varies one part at a time."""

    pair: Pair
    pattern: Symbols
    anchors: Sequence[Anchor]
    problem: Problem  # only its constraint and its span are used
    settings: Settings

    def obstacle(self) -> str | None:
        """Returns why no solution exists, or None if one does, even one below the cutoff."""
        if self.anchors:
            return _why_unchained(self.pair, self.anchors, self.settings)
        return _why_unplaced(self.pair, self.pattern, self.problem)

    def works(self) -> bool:
        with suppress(ValueError, MemoryError):  # a looser motif may occur too often
            return self.obstacle() is None
        return False


def site_in_pattern(pattern: Symbols, request: Request) -> str | None:
    """Returns a reason if the required pattern itself has a site to avoid, or else None."""
    found = first_site(pattern, request.problem.sites if request.problem.needs_its_pattern else ())
    if found is None:
        return None
    return f"the pattern itself has the site {shortened(request.sites[found[0]].typed, 60)}"

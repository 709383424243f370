"""Why there is no solution."""

from collections.abc import Sequence

from .._anchors import with_candidates
from .._api import least_span
from .._options import Options
from .._readers.inputs import Pair
from .._readers.units import Symbols
from .._verify_anchors import first_out_of_order
from .anchors import Anchor, values_for
from .reading import name_of


def _why_unplaced(pair: Pair, pattern: Symbols, options: Options) -> str | None:
    lacking, spread = [], []
    for side, one in (("A", pair.a), ("B", pair.b)) if options.constraint.endswith("ic") else ():
        name = name_of(side, one)
        span = least_span(one.symbols, pattern)
        if span is None:
            lacking.append(name)
        elif options.max_span is not None and span > options.max_span:
            spread.append(f"{span:,} in {name}")
    if lacking:
        verb = "lacks" if len(lacking) == 1 else "lack"
        return f"{' and '.join(lacking)} {verb} the pattern, even spread out"
    if spread:
        spans = " and ".join(spread)
        return f"the pattern spans at least {spans}; --max-span is {options.max_span}"
    return None


def _why_unchained(pair: Pair, anchors: Sequence[Anchor], options: Options) -> str | None:
    texts = (("a", pair.a.symbols), ("b", pair.b.symbols))
    found = with_candidates(texts, values_for(anchors, pair.a, pair.b), options)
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


def obstacle(
    pair: Pair, pattern: Symbols, anchors: Sequence[Anchor], options: Options
) -> str | None:
    """None if some solution exists, though it may be below the cutoff."""
    if anchors:
        return _why_unchained(pair, anchors, options)
    return _why_unplaced(pair, pattern, options)

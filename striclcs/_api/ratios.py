"""Scores from 0 to 1, with RapidFuzz's conventions."""

from collections.abc import Callable, Iterator
from numbers import Real
from typing import TYPE_CHECKING, Any

from .._base.containers import is_missing, plain
from .._base.types import SequenceLike
from .._problem.problem import Problem
from .._results.result import ratio_of
from .processor import warn_if_lost
from .quick import length

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from .pair import PairOptions

Processor = Callable[[Any], Any]

_SIZED = (str, bytes, list, tuple)
_ROUNDING = 1e-15  # more than a score can differ from 2 * length / total


def checked_cutoff(score_cutoff: Any) -> float:
    if score_cutoff is None:
        return 0.0
    if isinstance(score_cutoff, bool) or not isinstance(score_cutoff, float | Real):
        raise TypeError(f"score_cutoff must be a number, not {type(score_cutoff).__name__}")
    if not 0 <= float(score_cutoff) <= 1:
        raise ValueError(f"score_cutoff is a ratio here, from 0 to 1, not {score_cutoff}")
    return float(score_cutoff)


def reaches(lengths: Any, totals: Any, scores: Any, cutoff: float) -> Any:
    """Returns whether a pair passes the cutoff, for numbers or for NumPy arrays of them.

    A pair passes if its score or 2 * length / total is at least the cutoff. The two can differ,
    since scores are rounded as in RapidFuzz: length 1 with total 10 scores just under 0.2.
    """
    return (scores >= cutoff) | (2 * lengths / (totals + (totals == 0)) >= cutoff)


def least_score(cutoff: float) -> float:
    """Returns a lower bound on the score of any pair that `reaches` lets pass the cutoff."""
    return max(0.0, cutoff - _ROUNDING)


def _size(name: str, value: Any) -> int:
    return len(value if type(value) in _SIZED else plain(name, value))


def ratio(
    a: SequenceLike | None,
    b: SequenceLike | None,
    pattern: SequenceLike = "",
    *,
    score_cutoff: float | None = None,
    processor: Processor | None = None,
    **options: "Unpack[PairOptions]",
) -> float:
    """Returns twice `length(a, b, pattern, **options)` over the inputs' total length.

    Two empty inputs score 1.0. The score is 0.0 if there is no solution, if an input is missing,
    or if the ratio is below `score_cutoff`, which is itself a ratio. `processor` is applied to a
    and b, not to the pattern; a UserWarning says so if it removes the pattern from either.

    >>> striclcs.ratio("Cart", "dart", processor=str.lower)
    0.75
    """
    cutoff = checked_cutoff(score_cutoff)
    if not (type(a) is type(b) is str) and (is_missing(a) or is_missing(b)):
        return 0.0
    given_a, given_b = a, b
    if processor is not None:
        if options and isinstance(anchors := options.get("anchors"), Iterator):
            options["anchors"] = tuple(anchors)  # the warning reads them a second time
        a, b = processor(a), processor(b)
    total = _size("a", a) + _size("b", b)
    found = length(a, b, pattern, score_cutoff=int(cutoff * total / 2), **options)
    # Under the default constraint, a solution proves that `processor` left the pattern in place.
    if processor is not None and (found < 0 or "constraint" in options):
        problem = Problem.read({**options, "pattern": pattern}) if options else Problem(pattern)
        if not problem.is_plain:
            warn_if_lost((("a", given_a, a), ("b", given_b, b)), problem)
    score = ratio_of(found, total)
    return score if score >= cutoff or reaches(found, total, score, cutoff) else 0.0


def ratios_of(lengths: Any, totals: Any) -> Any:
    """Computes `ratio_of` for each element of two NumPy arrays."""
    import numpy

    return numpy.where(lengths < 0, 0.0, 1.0 - (totals - 2 * lengths) / numpy.maximum(totals, 1))

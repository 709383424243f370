"""Warns when a `processor` removes the pattern or the anchors from an input."""

import warnings
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from .._check.verify_anchors import first_out_of_order
from .._problem.anchors import with_candidates
from .._problem.problem import Problem
from .._problem.settings import Settings
from .quick import length


def holds(name: str, text: Any, problem: Problem) -> bool:
    """Returns whether the text has the problem's anchors in order, or its pattern if no anchors."""
    if not problem.anchors:
        return bool(length(text, problem.pattern, problem.pattern, max_span=problem.max_span) >= 0)
    (found,) = with_candidates([(name, text)], problem.anchors, Settings())
    candidates = [list(zip(x[::2], x[1::2], strict=True)) for x in found.edges]
    return first_out_of_order(candidates) is None


def _is_lost(name: str, given: Any, processed: Any, problem: Problem) -> bool:
    with suppress(Exception):  # before it is processed, an input need not even be a sequence
        return not holds(name, processed, problem) and holds(name, given, problem)
    return False


def warn_if_lost(inputs: Iterable[tuple[str, Any, Any]], problem: Problem, depth: int = 1) -> None:
    """Warns of the first input from which `processor` removed the pattern or the anchors.

    `inputs` has each input's name, its value as given, and its value as processed. `depth` is
    the number of the package's own frames between the user and this function.
    """
    for name, given, processed in inputs:
        if _is_lost(name, given, processed, problem):
            lost = "the anchors" if problem.anchors else "the pattern"
            warnings.warn(
                f"{name} has {lost} before `processor` but not after it; `processor` is not "
                f"applied to {lost}, so pass {lost} in processed form",
                UserWarning,
                stacklevel=2 + depth,
            )
            return

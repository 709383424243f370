"""Neighbors through a chain of anchors, for which the kernel has no batch call.

No solution is longer than the plain LCS. So the kernel's plain neighbors are the only candidates,
and each of those is then solved by itself.
"""

from collections.abc import Callable
from typing import Any

import numpy

from .._base.containers import each_at
from .._kernel.neighbors import NEIGHBOR, Neighbors, Selection, refuse_too_many
from .._problem.problem import Problem
from .._problem.settings import Settings
from .cpdist import chained_lengths
from .neighbors import best_first, ranks_of, scores_of
from .workers import in_ranges

Texts = tuple[Any, ...]
PlainSearch = Callable[[Texts, Selection, Settings], Neighbors]

_MOST_CANDIDATES = 2**20  # held at once, so that memory does not grow with the pairs
_CANDIDATE_GROWTH = 4  # each round of a ranking takes this many times the last one's candidates


def _solved(
    found: Neighbors,
    sides: tuple[Texts, Texts],
    problem: Problem,
    selection: Selection,
    settings: Settings,
) -> Neighbors:
    """Returns the candidates that meet the thresholds through the anchors, with those lengths."""
    queries, rows = numpy.unique(found["query"], return_inverse=True)
    choices, columns = numpy.unique(found["choice"], return_inverse=True)
    named = each_at("queries", sides[0], queries.tolist()) + each_at(
        "choices", sides[1], choices.tolist()
    )
    pairs = numpy.column_stack((rows, len(queries) + columns)).tolist()
    solved = found.copy()
    solved["length"] = chained_lengths(named, pairs, problem, settings) if pairs else []
    solved["distance"] += 2 * (found["length"] - solved["length"])
    passes = (solved["length"] >= 0) & (scores_of(solved) >= selection.min_ratio)
    if selection.max_distance is not None:
        passes &= solved["distance"] <= min(selection.max_distance, numpy.iinfo(numpy.int32).max)
    return solved[passes]


def _ranked(
    search: PlainSearch,
    sides: tuple[Texts, Texts],
    problem: Problem,
    selection: Selection,
    settings: Settings,
) -> Neighbors:
    """A query is settled once its last candidate's plain score is below its worst kept answer."""
    limit = selection.limit or 0
    queries, tried, best = sides[0], 0, numpy.empty(0, NEIGHBOR)
    while limit and any(x is not None for x in queries):
        wanted = max(limit, tried) * _CANDIDATE_GROWTH
        found = search(queries, selection._replace(limit=wanted), settings)
        ranks = ranks_of(found)
        fresh = _solved(found[ranks >= tried], sides, problem, selection, settings)
        best, tried = best_first(numpy.concatenate((best, fresh)), limit), wanted
        bounds, worst = numpy.full(len(queries), -2.0), numpy.full(len(queries), -1.0)
        for scores, last in (
            (bounds, found[ranks == wanted - 1]),
            (worst, best[ranks_of(best) == limit - 1]),
        ):
            scores[last["query"]] = scores_of(last)
        queries = tuple(
            x if is_open else None for x, is_open in zip(queries, bounds >= worst, strict=True)
        )
    return best


def search_through_anchors(
    search: PlainSearch,
    sides: tuple[Texts, Texts],
    problem: Problem,
    selection: Selection,
    settings: Settings,
) -> Neighbors:
    """Returns the neighbors of the queries, which are `sides[0]`, among the choices."""
    parts = in_ranges(len(sides[0]), _MOST_CANDIDATES // (len(sides[1]) + 1) + 1)
    found, count = [numpy.empty(0, NEIGHBOR)], 0
    for number, part in enumerate(parts):
        own, silent = (sides[0][part.start : part.stop], sides[1]), settings.silent()
        if selection.limit is None:
            step = settings.step(number, len(parts))
            found.append(_solved(search(own[0], selection, silent), own, problem, selection, step))
        else:
            found.append(_ranked(search, own, problem, selection, silent))
        found[-1]["query"] += part.start
        count += len(found[-1])
        refuse_too_many(count, settings)
        if settings.progress is not None:
            settings.progress((number + 1) / len(parts))
    return numpy.concatenate(found)

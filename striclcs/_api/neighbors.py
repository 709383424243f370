"""Scores, ranks and filters for arrays of neighbors, which are in the order of their queries."""

from typing import Any

import numpy

from .._kernel.neighbors import Neighbors
from .ratios import ratios_of, reaches


def _totals(found: Neighbors) -> Any:
    return 2 * found["length"] + found["distance"]


def scores_of(found: Neighbors) -> Any:
    return ratios_of(found["length"], _totals(found))


def reaching(found: Neighbors, cutoff: float) -> Neighbors:
    """Returns the neighbors that pass the cutoff by the rule of `ratio` and `extract`."""
    return found[reaches(found["length"], _totals(found), scores_of(found), cutoff)]


def ranks_of(found: Neighbors) -> Any:
    """Returns each neighbor's place among those of its query, from 0."""
    return numpy.arange(len(found)) - numpy.searchsorted(found["query"], found["query"])


def best_first(found: Neighbors, limit: int) -> Neighbors:
    """Returns each query's `limit` best neighbors, with the earlier choice first on a tie."""
    ranked = found[numpy.lexsort((found["choice"], -scores_of(found), found["query"]))]
    return ranked[ranks_of(ranked) < limit]

"""The search for each query's neighbors among some choices, with an index or without."""

from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy

from .._base.errors import MemoryLimitError
from . import exported, ffi, lib
from .batches import Column, choices_of
from .call import Call, keep_exception
from .inputs import EncodedProblem

if TYPE_CHECKING:
    from .._problem.settings import Settings

# The fields of striclcs_neighbor. `Neighbors` stands for a NumPy array of this type.
NEIGHBOR = numpy.dtype([(name, numpy.int32) for name in ("query", "choice", "length", "distance")])
Neighbors = Any

_BYTES_PER_NEIGHBOR = 56  # Python's copy, the arrays that are returned, and those on the way there
_WAY_OUT = "for fewer matches, tighten the threshold or pass the queries in parts"


class Selection(NamedTuple):
    """As striclcs_selection, with None for no limit."""

    min_ratio: float = 0.0
    max_distance: int | None = None
    limit: int | None = None


@ffi.def_extern(error=1, onerror=keep_exception)  # type: ignore[untyped-decorator]
def take_neighbors(state: Any, neighbors: Any, count: int) -> int:
    ffi.from_handle(state)(ffi.buffer(neighbors, count * NEIGHBOR.itemsize))
    return 0


def refuse_too_many(count: int, settings: "Settings") -> None:
    needed = count * _BYTES_PER_NEIGHBOR
    if (limit := settings.memory_limit()) is not None and needed > limit:
        raise MemoryLimitError(needed, limit, f"there are at least {count:,} matches; {_WAY_OUT}")


def _collected(call: Call, search: Any, selection: Selection, settings: "Settings") -> Neighbors:
    """Runs a kernel function that lacks only its arguments from the selection on."""
    found = []

    def take(buffer: Any) -> None:
        refuse_too_many(len(buffer) // NEIGHBOR.itemsize, settings)
        found.append(numpy.frombuffer(buffer, NEIGHBOR).copy())

    most = lib.STRICLCS_NO_LIMIT
    limits = (most if x is None else min(x, most - 1) for x in selection[1:])
    native = ffi.new("striclcs_selection *", (selection.min_ratio, *limits))
    call.finish(search(native, call.options, lib.take_neighbors, ffi.new_handle(take)), _WAY_OUT)
    return found[0]


def neighbors_in_place(
    query: Column,
    choices: Column,
    problem: EncodedProblem,
    selection: Selection,
    settings: "Settings",
) -> Neighbors:
    """Finds the neighbors of a column's only query, with no index."""
    call = Call(settings, problem)
    search = partial(exported("neighbors"), query.items, choices_of(call, choices, problem))
    return _collected(call, search, selection, settings)


class Index:
    """A striclcs_index. It has its own copy of the choices, and any threads may search it."""

    def __init__(self, choices: Column, problem: EncodedProblem, settings: "Settings") -> None:
        call, built = Call(settings, problem), ffi.new("striclcs_index **")
        status = exported("index_new")(choices_of(call, choices, problem), call.options, built)
        self._native = ffi.gc(built[0], exported("index_free"), call.stats.peak_bytes)
        call.finish(status, "the memory is for an index of the texts")
        # The index holds the rest of the problem, but each search must be given the cutoff.
        self._cutoff = EncodedProblem(score_cutoff=problem.score_cutoff)

    def search(
        self, queries: Column | None, selection: Selection, settings: "Settings"
    ) -> Neighbors:
        """Finds each query's neighbors. With None, the queries are the choices."""
        listed = (
            (queries.items, len(queries.items)) if queries else (ffi.NULL, lib.STRICLCS_NO_LIMIT)
        )
        search = partial(exported("index_search"), self._native, *listed)
        return _collected(Call(settings, self._cutoff), search, selection, settings)

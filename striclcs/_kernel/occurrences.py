"""Where a pattern or a motif occurs in one text."""

from array import array
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from .._base.symbols import Encoded
from . import ffi, lib, uncleared
from .call import Call
from .inputs import EncodedProblem

if TYPE_CHECKING:
    from .._problem.settings import Settings

# Between two batches of a motif's search, Python checks its limits and hears Ctrl-C.
_OCCURRENCES_PER_BATCH, _STEPS_PER_BATCH = 2**16, 2**24


def _edges_of(intervals: Any, count: int) -> "array[int]":
    edges = array("i")
    edges.frombytes(ffi.buffer(intervals, count * ffi.sizeof("striclcs_interval")))
    return edges


def interval_edges(
    text: Encoded, pattern: Encoded, max_span: int | None, settings: "Settings"
) -> "array[int]":
    """Returns the minimal intervals as one flat array: begin, end, begin, end..."""
    call = Call(settings, EncodedProblem(max_span=max_span))
    inputs, count = call.sequences((text, pattern)), ffi.new("size_t *")
    capacity = inputs[0].length + 1
    found = uncleared("striclcs_interval[]", capacity)
    call.finish(call.function("minimal_intervals", inputs, inputs + 1)(found, capacity, count))
    return _edges_of(found, count[0])


class MotifPlan:
    """A motif as `csrc/base/motif_search.h` takes it, for any text."""

    def __init__(
        self, elements: Sequence[tuple[bytes, int, int, str]], head: Sequence[int], head_width: int
    ) -> None:
        self._rows = [(list(costs), least, most, -1) for costs, least, most, _ in elements]
        self._edges = [(k, edge) for k, (*_, edge) in enumerate(elements) if edge]
        self._elements = ffi.new("slc_motif_element[]", self._rows)
        self._head, self._head_width = ffi.new("uint64_t[256]", list(head)), head_width
        self._widest = sum(most for _, _, most, _ in elements)

    def occurrences(
        self,
        text: bytes,
        ends: tuple[int, int],
        begins: range,
        end: int,
        mismatches: int,
        most_steps: int,
    ) -> Iterator[tuple["array[int]", bytes, int]]:
        """Yields the occurrences in batches of (edges, mismatches, steps taken so far).

        The edges are begin, end, begin, end... `ends` has the positions that `<` and `>` stand for.
        Every occurrence must end at `end`, unless that is -1.
        """
        elements = ffi.new("slc_motif_element[]", self._rows) if self._edges else self._elements
        for k, edge in self._edges:
            elements[k].edge = ends[edge == ">"]
        room = min(self._widest, len(text)) + 2
        enough = min(_OCCURRENCES_PER_BATCH, len(begins) + 1)
        letters, window = ffi.from_buffer("uint8_t[]", text), uncleared("uint8_t[]", room)
        found, used = (uncleared(x, enough + room) for x in ("striclcs_interval[]", "uint8_t[]"))
        search = ffi.new("slc_motif_search *")
        search.text, search.length, search.window = letters, len(text), window
        search.elements, search.element_count = elements, len(elements)
        search.head, search.head_width = self._head, self._head_width
        search.mismatches, search.end, search.most_steps = mismatches, end, most_steps
        search.next, search.stop = begins.start, begins.stop
        while search.next < search.stop:
            count = lib.slc_find_motif(search, enough, search.steps + _STEPS_PER_BATCH, found, used)
            yield _edges_of(found, count), bytes(ffi.buffer(used, count)), search.steps

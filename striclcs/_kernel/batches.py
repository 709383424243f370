"""Lists of sequences in the kernel's form, and the calls that give a length for each pair."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from .._base.containers import as_string
from .._base.symbols import Encoded
from . import exported, ffi, lib, read_column
from .call import Call
from .inputs import EncodedProblem, Inputs

if TYPE_CHECKING:
    from .._problem.settings import Settings


class Column(NamedTuple):
    """Many texts, read once, which any threads may then compare."""

    items: Any  # an array of striclcs_sequence
    owner: Any  # keeps their symbols alive

    @classmethod
    def read(cls, texts: tuple[Any, ...], is_text: bool) -> "Column | None":
        """Reads texts that are all str if `is_text`, or else all bytes; some may be missing.
        Returns None otherwise."""
        if (read := read_column(texts, is_text, as_string)) is None:
            return None
        return cls(ffi.from_buffer("striclcs_sequence[]", read[0]), (texts, read))

    @classmethod
    def encoded(cls, texts: Sequence[Encoded]) -> "Column":
        owner = Inputs()
        return cls(owner.sequences(texts), owner)

    def spread(self, start: int, places: Sequence[int], count: int) -> "Column":
        """Returns a column of `count` texts, with this column's text `start + k` at `places[k]`.
        Its other texts are missing."""
        import numpy

        own = numpy.frombuffer(ffi.buffer(self.items), numpy.uintp).reshape(-1, 3)
        records = own[start : start + len(places)]
        if len(places) < count:
            records, given = numpy.full((count, 3), lib.STRICLCS_MISSING, numpy.uintp), records
            records[numpy.asarray(places, numpy.intp)] = given
        return Column(ffi.from_buffer("striclcs_sequence[]", records), self)


def choices_of(call: Call, column: Column, problem: EncodedProblem) -> Any:
    """Returns a striclcs_choices, which lives as long as the call and the column do."""
    pattern = call.sequences(problem.patterns)[0]
    fields = column.items, len(column.items), pattern, *call.sites(problem.sites)
    return ffi.new("striclcs_choices *", fields)


def fill_matrix(
    lengths: Any, rows: Column, columns: Column, problem: EncodedProblem, settings: "Settings"
) -> None:
    """Fills a contiguous int32 matrix."""
    call = Call(settings, problem)
    lists = rows.items, len(rows.items), columns.items, len(columns.items)
    fill = call.function("matrix", *lists, call.sequences(problem.patterns))
    call.finish(fill(ffi.from_buffer("int32_t[]", lengths)))


def fill_in_step(
    lengths: Any, queries: Column, choices: Column, problem: EncodedProblem, settings: "Settings"
) -> None:
    """Sets lengths[k] from the k-th query and the k-th choice."""
    call, cells = Call(settings, problem), ffi.from_buffer("int32_t[]", lengths)
    given = choices_of(call, choices, problem)
    call.finish(exported("pairwise")(queries.items, given, call.options, cells))

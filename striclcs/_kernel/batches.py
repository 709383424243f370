"""Many pairs in one call."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from .._options import Options
from .._symbols import Encoded
from . import ffi, lib
from .call import Call
from .inputs import Inputs, Site


class Needle(NamedTuple):
    """What every pair of a batch is asked."""

    pattern: Encoded
    sites: Sequence[Site] = ()


class Batch(NamedTuple):
    """Many texts and then their pattern, read once, for any threads to measure."""

    owner: Inputs
    inputs: Any
    sites: Sequence[Site] = ()

    @classmethod
    def read(cls, texts_and_pattern: tuple[Any, ...]) -> "Batch | None":
        """None if they must be encoded first."""
        owner = Inputs()
        inputs = owner.read(texts_and_pattern)
        return None if inputs is None else cls(owner, inputs)

    @classmethod
    def encoded(cls, texts: Sequence[Encoded], needle: Needle) -> "Batch":
        owner = Inputs()
        return cls(owner, owner.sequences([*texts, needle.pattern]), needle.sites)

    def records(self) -> Any:
        """For each text, a row of NumPy: its address, its length and its width."""
        import numpy

        return numpy.frombuffer(ffi.buffer(self.inputs), numpy.intp).reshape(-1, 3)[:-1]

    def in_step(self, lengths: Any, part: range, options: Options) -> None:
        """A part of the first half, against the same part of the second."""
        call, count = Call(options), len(lengths)
        queries, cells = self.inputs + part.start, ffi.from_buffer("int32_t[]", lengths)
        inputs = queries, queries + count, len(part), self.inputs + 2 * count
        sites = call.sites(self.sites)
        call.finish(lib.measure_pairs(*inputs, *sites, call.options, cells + part.start))

    def fill(self, lengths: Any, first_column: int, options: Options) -> None:
        """A contiguous int32 matrix, whose rows are the first texts."""
        self._fill(lengths, self.inputs, self.inputs + first_column, options)

    def against_last(self, records: Any, options: Options, lengths: Any) -> None:
        """Some of `records`, against the last text. `lengths` is a matrix of one column."""
        rows = ffi.from_buffer("striclcs_sequence[]", records)
        self._fill(lengths, rows, self.inputs + (len(self.inputs) - 2), options)

    def _fill(self, lengths: Any, rows: Any, columns: Any, options: Options) -> None:
        call, (height, width) = Call(options), lengths.shape
        inputs = rows, height, columns, width, self.inputs + (len(self.inputs) - 1)
        call.finish(
            call.function("matrix", inputs, self.sites)(ffi.from_buffer("int32_t[]", lengths))
        )

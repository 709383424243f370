"""Many pairs in one call."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from .._base.symbols import Encoded
from . import ffi, lib
from .call import Call
from .inputs import EncodedProblem, Inputs

if TYPE_CHECKING:
    from .._problem.settings import Settings


class Batch(NamedTuple):
    """Many texts, read once, which any threads may then compare under one problem."""

    owner: Inputs
    inputs: Any  # the texts and then the pattern, as an array of striclcs_sequence
    problem: EncodedProblem

    @classmethod
    def read(cls, texts_and_pattern: tuple[Any, ...], problem: EncodedProblem) -> "Batch | None":
        """Returns None if the texts are not of a kind that the binding reads by itself."""
        owner = Inputs()
        inputs = owner.read(texts_and_pattern)
        return None if inputs is None else cls(owner, inputs, problem)

    @classmethod
    def encoded(cls, texts: Sequence[Encoded], problem: EncodedProblem) -> "Batch":
        owner = Inputs()
        return cls(owner, owner.sequences([*texts, *problem.patterns]), problem)

    def records(self) -> Any:
        """A NumPy table with a row for each text: its address, its length and its width."""
        import numpy

        return numpy.frombuffer(ffi.buffer(self.inputs), numpy.intp).reshape(-1, 3)[:-1]

    def in_step(self, lengths: Any, part: range, settings: "Settings") -> None:
        """Sets lengths[k], for k in `part`, from the k-th texts of the first and second halves."""
        call, count = Call(settings, self.problem), len(lengths)
        queries, cells = self.inputs + part.start, ffi.from_buffer("int32_t[]", lengths)
        inputs = queries, queries + count, len(part), self.inputs + 2 * count
        sites = call.sites(self.problem.sites)
        call.finish(lib.measure_pairs(*inputs, *sites, call.options, cells + part.start))

    def fill(self, lengths: Any, first_column: int, settings: "Settings") -> None:
        """Fills a contiguous int32 matrix.

        Its rows are the first texts, and its columns are the texts from `first_column` on.
        """
        self._fill(lengths, self.inputs, self.inputs + first_column, settings)

    def against_last(self, records: Any, settings: "Settings", lengths: Any) -> None:
        """Fills a one-column matrix by comparing some rows of `records()` with the last text."""
        rows = ffi.from_buffer("striclcs_sequence[]", records)
        self._fill(lengths, rows, self.inputs + (len(self.inputs) - 2), settings)

    def _fill(self, lengths: Any, rows: Any, columns: Any, settings: "Settings") -> None:
        call, (height, width) = Call(settings, self.problem), lengths.shape
        inputs = rows, height, columns, width, self.inputs + (len(self.inputs) - 1)
        call.finish(call.function("matrix", *inputs)(ffi.from_buffer("int32_t[]", lengths)))

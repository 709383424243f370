"""The table of every pair's length, and the table of their strands."""

from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from itertools import product
from typing import Any

import numpy

from ..._api.cdist import cdist_with, refuse_huge_matrix
from ..._base.display import warn
from ..inputs.reading import input_files
from ..output.cells import tsv_line, tsv_rows
from ..output.sink import Sink, open_output
from .cluster import running
from .job import Job, Sides

_BAND_ROWS = 2**14
_CELLS_PER_WRITE = 2**13
_WAY_OUT = (
    "list each record's K best matches with --top K, or the near pairs with --min-ratio R or "
    "--max-distance K"
)


def _bands(arguments: Namespace, job: Job, height: int) -> Iterator[tuple[int, Any, Any]]:
    """Yields each band of rows: its first row's index, its best lengths, and their strands."""
    strands, problem = job.strands, job.problem
    firsts = range(0, len(strands[0][0]), height)
    columns = [tuple(one.symbols for one in sides[1]) for sides in strands]
    with running(arguments) as (settings, executor):
        parts = len(firsts) * len(strands)
        for k, (first, strand) in enumerate(product(firsts, range(len(strands)))):
            rows = tuple(row.symbols for row in strands[strand][0][first : first + height])
            band = cdist_with(rows, columns[strand], problem, settings.step(k, parts), executor)
            if strand == 0:
                best, winners = band, numpy.zeros(band.shape, numpy.uint8)
            else:
                winners[band > best] = strand
                numpy.maximum(best, band, out=best)
            if strand == len(strands) - 1:
                yield first, best, winners


def _lengths(arguments: Namespace, job: Job) -> tuple[Any, Any]:
    """Returns the whole matrix of best lengths, and that of the strands that gave them.

    The kernel copies its inputs, so a tall matrix is computed one band of rows at a time.
    """
    rows, columns = job.strands[0]
    if rows is columns or arguments.scheduler is not None or len(rows) <= _BAND_ROWS:
        ((_, best, winners),) = _bands(arguments, job, len(rows))
        return best, winners
    best = numpy.empty((len(rows), len(columns)), numpy.int32)
    winners = numpy.zeros(best.shape, numpy.uint8)
    for first, *band in _bands(arguments, job, _BAND_ROWS):
        best[first : first + _BAND_ROWS], winners[first : first + _BAND_ROWS] = band
    return best, winners


def _write_cells(sink: Sink, sides: Sides, cells_of: Callable[[slice], Any]) -> None:
    rows, columns = sides
    sink.write_lines([tsv_line(["id", *(column.name for column in columns)])])
    height = _CELLS_PER_WRITE // len(columns) + 1
    for first in range(0, len(rows), height):
        names = (row.name for row in rows[first : first + height])
        sink.write_lines([tsv_rows(names, cells_of(slice(first, first + height)).tolist())])


def write_table(arguments: Namespace, job: Job) -> bool:
    """Writes the table of lengths, and returns whether any pair has a solution."""
    has_rivals = len(job.strands) > 1  # a cell then needs memory for two lengths and a winner
    refuse_huge_matrix(len(job.sides[0]), len(job.sides[1]), 10 if has_rivals else 4, _WAY_OUT)
    files, table = input_files(arguments), arguments.strand_table
    with ExitStack() as outputs:
        sink = outputs.enter_context(open_output(arguments.output, files))
        strand_sink = None if table is None else outputs.enter_context(open_output(table, files))
        best, winners = _lengths(arguments, job)
        _write_cells(sink, job.sides, best.__getitem__)
        if strand_sink:
            names = job.strand_names()
            _write_cells(
                strand_sink, job.sides, lambda x: numpy.where(best[x] >= 0, names[winners[x]], "")
            )
    is_solved = bool(best.max() >= 0)
    if is_solved and has_rivals and table is None:
        which = "the" if arguments.strand == "both" else "a"
        warn(
            f"note: {which} reverse strand won {numpy.count_nonzero(winners):,} of {best.size:,} "
            "pairs; --strand-table says which"
        )
    return is_solved

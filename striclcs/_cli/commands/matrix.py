"""`striclcs matrix`."""

import logging
import os
from argparse import Namespace
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import ExitStack, contextmanager
from itertools import product
from typing import Any, NamedTuple

import numpy

from ..._api.cdist import cdist_with, refuse_huge_matrix
from ..._base.display import warn
from ..._problem.settings import Settings
from ..._readers.inputs import Argument, Input, Pair, read_collection
from ..diagnosis.hints import hint_for
from ..diagnosis.reasons import Attempt, site_in_pattern
from ..inputs.nucleotides import strand_of, strands_of, with_u_as_t
from ..inputs.reading import input_files
from ..inputs.request import Request, check_request, request_of, settings_of
from ..notes.unknowns import matrix_notes
from ..output.cells import tsv_line, tsv_rows
from ..output.progress import progress_bar
from ..output.sink import Sink, open_output
from ..top import CELLS_PER_BAND, TOP_HEADER, Ranking

_CONNECT_SECONDS = 10
_BAND_ROWS = 2**14
_CELLS_PER_WRITE = 2**13

Sides = tuple[list[Input], list[Input]]


@contextmanager
def _without_logs() -> Iterator[None]:
    """Silences logging: Dask logs a traceback for each step of losing a connection."""
    logging.disable()
    try:
        yield
    finally:
        logging.disable(logging.NOTSET)


def _why_lost(error: BaseException) -> str:
    if isinstance(error, ImportError) or "deserialization" in str(error):
        return "its scheduler and every worker need this version of striclcs"
    return str(error).strip().partition("\n")[0] or type(error).__name__


@contextmanager
def _cluster(address: str | None) -> Iterator[Executor | None]:
    if address is None:
        yield None
        return
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise ValueError(
            "--scheduler needs Dask: install striclcs's 'dask' extra, or run "
            "`pip install 'dask[distributed]'`"
        ) from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ValueError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        if not client.nthreads():
            warn(f"the cluster at {address} has no workers yet; waiting for one")
        try:
            yield client.get_executor(pure=False)
        except (KilledWorker, CancelledError, RuntimeError, OSError, ImportError) as error:
            raise ValueError(f"the cluster at {address} lost the job: {_why_lost(error)}") from None


class _Job(NamedTuple):
    strands: list[Sides]  # the rows and the columns, on each choice of strands
    request: Request


def _bands(arguments: Namespace, job: _Job, height: int) -> Iterator[tuple[int, Any, Any]]:
    """Yields each band of rows: its first row's index, its best lengths, and their strands."""
    strands = job.strands
    firsts = range(0, len(strands[0][0]), height)
    columns = [tuple(one.symbols for one in sides[1]) for sides in strands]
    anchors = tuple(one.value for one in job.request.anchors)
    problem = job.request.problem._replace(pattern=job.request.patterns[0], anchors=anchors)
    with _without_logs(), _cluster(arguments.scheduler) as executor, progress_bar() as progress:
        settings, parts = settings_of(arguments, progress), len(firsts) * len(strands)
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


def _lengths(arguments: Namespace, job: _Job) -> tuple[Any, Any]:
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


def _write_top(sink: Sink, arguments: Namespace, job: _Job) -> bool:
    """Writes each row's best matches, and returns whether any row has one."""
    rows, columns = job.strands[0]
    ranking, names = (
        Ranking(rows, columns, arguments.top),
        _strand_names(arguments, job.strands),
    )
    height = min(_BAND_ROWS, CELLS_PER_BAND // len(columns) + 1)
    has_match = False
    for first, best, winners in _bands(arguments, job, height):
        if first == 0:  # the header waits, so that a refused problem writes nothing
            sink.write_lines([tsv_line([*TOP_HEADER, *["strand"] * bool(arguments.strand)])])
        for k, row in enumerate(rows[first : first + height]):
            for column, cells in ranking.matches(first + k, best[k]):
                strand = [str(names[winners[k, column]])] if arguments.strand else []
                sink.write_lines([tsv_line([row.name, *cells, *strand])])
                has_match = True
    return has_match


def _write_table(sink: Sink, sides: Sides, cells_of: Callable[[slice], Any]) -> None:
    rows, columns = sides
    sink.write_lines([tsv_line(["id", *(column.name for column in columns)])])
    height = _CELLS_PER_WRITE // len(columns) + 1
    for first in range(0, len(rows), height):
        names = (row.name for row in rows[first : first + height])
        sink.write_lines([tsv_rows(names, cells_of(slice(first, first + height)).tolist())])


def _why_none(arguments: Namespace, sides: Sides, job: _Job) -> str:
    """Says why no pair has a solution. The hint is for the first row and the last column."""
    request, pattern = job.request, job.request.patterns[0]
    if reason := site_in_pattern(pattern, request):
        return reason
    if arguments.top and sides[0] is sides[1] and len(sides[0]) == 1:
        return "the file has one record, and --top leaves out its match with itself"
    pair = Pair(sides[0][0], sides[1][-1], "residue")
    hint = hint_for(
        Attempt(pair, pattern, request.anchors, request.problem, Settings()), request.strand
    )
    lacked = "the anchors in order" if request.anchors else "the pattern"
    return f"each has a record that lacks {lacked}, or misses a limit{hint}"


def _strand_names(arguments: Namespace, strands: list[Sides]) -> Any:
    """Returns a label for each choice of strands: the column's, or "row/column" with `any`."""
    turned = slice(arguments.strand != "any", None)
    return numpy.array(
        ["/".join(strand_of(x[0]) for x in list(sides)[turned]) for sides in strands]
    )


def _read(arguments: Namespace) -> tuple[list[Input], list[Input]]:
    cased = arguments.case_sensitive
    rows = columns = read_collection(Argument(arguments.a, "a", False, arguments.encoding_a), cased)
    if arguments.b not in (None, arguments.a):
        columns = read_collection(Argument(arguments.b, "b", False, arguments.encoding_b), cased)
    if arguments.u_as_t:
        as_dna = with_u_as_t(rows, "residue")
        return as_dna, as_dna if columns is rows else with_u_as_t(columns, "residue")
    return rows, columns


def _check_arguments(arguments: Namespace) -> None:
    check_request(arguments, bool(arguments.pattern))
    if any(flag == "--anchor-at" for flag, _ in arguments.anchors):
        raise ValueError("--anchor-at gives positions in one pair, so it is for `compare` alone")
    table, output = arguments.strand_table, arguments.output
    if table is not None and arguments.strand not in ("both", "any"):
        raise ValueError("--strand-table needs --strand both or any")
    if table is not None and arguments.top:
        raise ValueError("--top has the strands in a column; leave out --strand-table")
    if table and output and os.path.realpath(table) == os.path.realpath(output):
        raise ValueError("--strand-table and --output name the same file")


def _has_rivals(arguments: Namespace) -> bool:
    """Returns whether strands compete. A cell then needs memory for two lengths and a winner."""
    return arguments.strand in ("both", "any")


def _write_matrix(arguments: Namespace, sides: Sides, job: _Job) -> bool:
    """Writes the table of lengths, and returns whether any pair has a solution."""
    files, table = input_files(arguments), arguments.strand_table
    with ExitStack() as outputs:
        sink = outputs.enter_context(open_output(arguments.output, files))
        strand_sink = None if table is None else outputs.enter_context(open_output(table, files))
        best, winners = _lengths(arguments, job)
        _write_table(sink, sides, best.__getitem__)
        if strand_sink:
            names = _strand_names(arguments, job.strands)
            _write_table(
                strand_sink, sides, lambda x: numpy.where(best[x] >= 0, names[winners[x]], "")
            )
    is_solved = bool(best.max() >= 0)
    if is_solved and _has_rivals(arguments) and table is None:
        which = "the" if arguments.strand == "both" else "a"
        warn(
            f"note: {which} reverse strand won {numpy.count_nonzero(winners):,} of {best.size:,} "
            "pairs; --strand-table says which"
        )
    return is_solved


def run(arguments: Namespace) -> int:
    _check_arguments(arguments)
    rows, columns = _read(arguments)
    if not arguments.top:
        way_out = "list each record's K best matches with --top K"
        refuse_huge_matrix(len(rows), len(columns), 10 if _has_rivals(arguments) else 4, way_out)
    request = request_of(arguments, [arguments.pattern or ""], rows + columns, "residue")
    job = _Job(strands_of(arguments.strand, rows, columns, "residue"), request)
    if arguments.top:
        with open_output(arguments.output, input_files(arguments)) as sink:
            is_solved = _write_top(sink, arguments, job)
    else:
        is_solved = _write_matrix(arguments, (rows, columns), job)
    if not is_solved:
        warn(f"no solution for any pair: {_why_none(arguments, (rows, columns), job)}")
        return 1
    with progress_bar() as progress:
        notes = list(matrix_notes(rows, columns, request, settings_of(arguments, progress)))
    for note in notes:
        warn(f"note: {note}")
    return 0

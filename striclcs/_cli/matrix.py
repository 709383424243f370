"""`striclcs matrix`."""

import logging
import os
from argparse import Namespace
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import ExitStack, contextmanager
from itertools import product
from typing import Any

import numpy

from .._cdist import cdist, refuse_huge_matrix
from .._display import warn
from .._options import Options, part_of
from .._readers.inputs import Argument, Input, Pair, read_collection
from .._readers.units import Symbols
from .anchors import Anchor, anchors_of, literals_of, refuse_conflicts
from .format_data import tsv_line, tsv_rows
from .hints import Attempt, hint_for
from .nucleotides import strand_of, strands_of, with_u_as_t
from .output import Sink, open_output
from .progress import progress_bar
from .reading import input_files, patterns_of

_CONNECT_SECONDS = 10
_BAND_ROWS = 2**14
_CELLS_PER_WRITE = 2**13

Sides = tuple[list[Input], list[Input]]


@contextmanager
def _without_logs() -> Iterator[None]:
    """Dask and its event loop log a traceback for each step of losing a connection."""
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


def _lengths(
    arguments: Namespace, strands: list[Sides], pattern: Symbols, anchors: list[Any]
) -> tuple[Any, Any]:
    """Each pair's best length, and the number of the strands that gave it.

    The kernel copies its inputs, so many rows go a band at a time.
    """
    rows, columns = strands[0]
    is_whole = rows is columns or arguments.scheduler is not None
    height = len(rows) if is_whole else _BAND_ROWS
    parts = list(product(range(len(strands)), range(0, len(rows), height)))
    best = numpy.empty((len(rows), len(columns)), numpy.int32)
    winners = numpy.zeros(best.shape, numpy.uint8)
    with _without_logs(), _cluster(arguments.scheduler) as executor, progress_bar() as progress:
        whole = Options(progress=progress)
        for k, (strand, first) in enumerate(parts):
            own = slice(first, first + height)
            band = cdist(
                [row.symbols for row in strands[strand][0][own]],
                [column.symbols for column in strands[strand][1]],
                pattern,
                workers=arguments.workers,
                executor=executor,
                algorithm=arguments.algorithm,
                max_span=arguments.max_span,
                score_cutoff=arguments.score_cutoff,
                max_memory=arguments.max_memory,
                progress=part_of(whole, k / len(parts), (k + 1) / len(parts)).progress,
                constraint=arguments.constraint,
                anchors=anchors,
            )
            if strand > 0:
                winners[own][band > best[own]] = strand
                numpy.maximum(best[own], band, out=best[own])
            elif len(band) == len(rows):
                best = band
            else:
                best[own] = band
    return best, winners


def _write_table(sink: Sink, sides: Sides, cells_of: Callable[[slice], Any]) -> None:
    rows, columns = sides
    sink.write_lines([tsv_line(["id", *(column.name for column in columns)])])
    height = _CELLS_PER_WRITE // len(columns) + 1
    for first in range(0, len(rows), height):
        names = (row.name for row in rows[first : first + height])
        sink.write_lines([tsv_rows(names, cells_of(slice(first, first + height)).tolist())])


def _why_none(arguments: Namespace, sides: Sides, pattern: Symbols, anchors: list[Anchor]) -> str:
    """The hint is for one pair: the first row against the last column."""
    pair = Pair(sides[0][0], sides[1][-1], "residue")
    options = Options(max_span=arguments.max_span, constraint=arguments.constraint)
    hint = hint_for(Attempt(pair, pattern, anchors, options), arguments.strand)
    lacked = "the anchors in order" if anchors else "the pattern"
    return f"each has a record that lacks {lacked}, or misses a limit{hint}"


def _strand_names(arguments: Namespace, strands: list[Sides]) -> Any:
    """B's strand; or with `any`, the row's and then the column's."""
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


def _check_request(arguments: Namespace) -> None:
    refuse_conflicts(arguments, bool(arguments.pattern))
    if any(flag == "--anchor-at" for flag, _ in arguments.anchors):
        raise ValueError("--anchor-at gives positions in one pair, so it is for `compare` alone")
    table, output = arguments.strand_table, arguments.output
    if table is not None and arguments.strand not in ("both", "any"):
        raise ValueError("--strand-table needs --strand both or any")
    if table and output and os.path.realpath(table) == os.path.realpath(output):
        raise ValueError("--strand-table and --output name the same file")


def _has_rivals(arguments: Namespace) -> bool:
    """A cell then takes two lengths, a comparison and its winner, not one length."""
    return arguments.strand in ("both", "any")


def run(arguments: Namespace) -> int:
    _check_request(arguments)
    rows, columns = _read(arguments)
    way_out = "name a second, smaller file for the columns, or split this one"
    refuse_huge_matrix(len(rows), len(columns), 10 if _has_rivals(arguments) else 4, way_out)
    inputs, files = rows + columns, input_files(arguments)
    anchors = anchors_of(arguments, inputs, "residue")
    typed = [arguments.pattern or ""]
    (pattern,) = patterns_of(arguments, typed, inputs, "residue", literals_of(anchors))
    strands = strands_of(arguments.strand, rows, columns, "residue")
    with ExitStack() as outputs:
        sink = outputs.enter_context(open_output(arguments.output, files))
        table = arguments.strand_table
        strand_sink = None if table is None else outputs.enter_context(open_output(table, files))
        best, winners = _lengths(arguments, strands, pattern, [one.value for one in anchors])
        _write_table(sink, (rows, columns), best.__getitem__)
        if strand_sink:
            names = _strand_names(arguments, strands)
            _write_table(
                strand_sink,
                (rows, columns),
                lambda x: numpy.where(best[x] >= 0, names[winners[x]], ""),
            )
    if best.max() < 0:
        why = _why_none(arguments, (rows, columns), pattern, anchors)
        warn(f"no solution for any pair: {why}")
        return 1
    if _has_rivals(arguments) and table is None:
        which = "the" if arguments.strand == "both" else "a"
        warn(
            f"note: {which} reverse strand won {numpy.count_nonzero(winners):,} of {best.size:,} "
            "pairs; --strand-table says which"
        )
    return 0

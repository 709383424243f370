"""`striclcs matrix`."""

import logging
import os
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import ExitStack, contextmanager
from itertools import product
from typing import Any

import numpy

from .._cdist import cdist
from .._options import Options, part_of
from .._readers.inputs import Argument, Input, read_collection
from .._readers.units import Symbols
from .anchors import Anchor, anchors_of, literals_of, refuse_conflicts
from .format_data import tsv_line, tsv_rows
from .nucleotides import motif_hint, strands_of, with_u_as_t
from .output import Sink, open_output, warn
from .progress import progress_bar
from .reading import input_files, patterns_of

_CONNECT_SECONDS = 10
_BAND_ROWS = 2**14
_CELLS_PER_WRITE = 2**13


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
    arguments: Namespace,
    rows: list[Input],
    strands: list[list[Input]],
    pattern: Symbols,
    anchors: list[Any],
) -> list[Any]:
    """A matrix for each strand. The kernel copies its inputs, so many rows go a band at a time."""
    is_whole = rows is strands[0] or arguments.scheduler is not None
    height = len(rows) if is_whole else _BAND_ROWS
    parts = list(product(range(len(strands)), range(0, len(rows), height)))
    matrices = [numpy.empty((len(rows), len(columns)), numpy.int32) for columns in strands]
    with _without_logs(), _cluster(arguments.scheduler) as executor, progress_bar() as progress:
        whole = Options(progress=progress)
        for k, (strand, first) in enumerate(parts):
            band = cdist(
                [row.symbols for row in rows[first : first + height]],
                [column.symbols for column in strands[strand]],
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
            if len(band) == len(rows):
                matrices[strand] = band
            else:
                matrices[strand][first : first + height] = band
    return matrices


def _write_table(sink: Sink, rows: list[Input], columns: list[Input], cells: Any) -> None:
    sink.write_lines([tsv_line(["id", *(column.name for column in columns)])])
    height = _CELLS_PER_WRITE // len(columns) + 1
    for first in range(0, len(rows), height):
        names = (row.name for row in rows[first : first + height])
        sink.write_lines([tsv_rows(names, cells[first : first + height].tolist())])


def _why_none(anchors: list[Anchor], inputs: list[Input], pattern: Symbols) -> str:
    if anchors:
        hints = (motif_hint(inputs, literal, "residue") for literal in literals_of(anchors))
        return "each has a record that lacks the anchors in order, or misses a limit" + max(
            hints, default=""
        )
    hint = motif_hint(inputs, pattern, "residue")
    return f"each has a record that lacks the pattern, or misses a limit{hint}"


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
    if table is not None and arguments.strand != "both":
        raise ValueError("--strand-table needs --strand both")
    if table and output and os.path.realpath(table) == os.path.realpath(output):
        raise ValueError("--strand-table and --output name the same file")


def run(arguments: Namespace) -> int:
    _check_request(arguments)
    rows, columns = _read(arguments)
    inputs, files = rows + columns, input_files(arguments)
    anchors = anchors_of(arguments, inputs, "residue")
    typed = [arguments.pattern or ""]
    (pattern,) = patterns_of(arguments, typed, inputs, "residue", literals_of(anchors))
    strands = strands_of(arguments.strand, rows, columns, "residue")
    with ExitStack() as outputs:
        sink = outputs.enter_context(open_output(arguments.output, files))
        table = arguments.strand_table
        strand_sink = None if table is None else outputs.enter_context(open_output(table, files))
        lengths = _lengths(arguments, rows, strands, pattern, [one.value for one in anchors])
        best, is_reverse = numpy.maximum(lengths[0], lengths[-1]), lengths[-1] > lengths[0]
        _write_table(sink, rows, columns, best)
        if strand_sink:
            names = numpy.where(is_reverse, "reverse", numpy.where(best >= 0, "forward", ""))
            _write_table(strand_sink, rows, columns, names)
    if not (best >= 0).any():
        warn(f"no solution for any pair: {_why_none(anchors, inputs, pattern)}")
        return 1
    if arguments.strand == "both" and table is None:
        warn(
            f"note: the reverse strand won {is_reverse.sum():,} of {best.size:,} pairs; "
            "--strand-table says which"
        )
    return 0

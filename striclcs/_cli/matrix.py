"""`striclcs matrix`."""

import logging
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import contextmanager

from .._cdist import cdist
from .._readers.inputs import Argument, read_collection
from .format_data import tsv_line
from .nucleotides import motif_hint, with_u_as_t
from .output import open_output, warn
from .progress import progress_bar
from .reading import input_files, patterns_of

_CONNECT_SECONDS = 10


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


def run(arguments: Namespace) -> int:
    cased = arguments.case_sensitive
    rows = columns = read_collection(Argument(arguments.a, "a", False, arguments.encoding_a), cased)
    if arguments.b not in (None, arguments.a):
        columns = read_collection(Argument(arguments.b, "b", False, arguments.encoding_b), cased)
    if arguments.u_as_t:
        rows, columns = with_u_as_t(rows, "residue"), with_u_as_t(columns, "residue")
    (pattern,) = patterns_of(arguments, [arguments.pattern or ""], rows + columns, "residue")
    with open_output(arguments.output, input_files(arguments)) as sink:
        with _without_logs(), _cluster(arguments.scheduler) as executor, progress_bar() as progress:
            matrix = cdist(
                [row.symbols for row in rows],
                [column.symbols for column in columns],
                pattern,
                workers=arguments.workers,
                executor=executor,
                algorithm=arguments.algorithm,
                max_span=arguments.max_span,
                score_cutoff=arguments.score_cutoff,
                max_memory=arguments.max_memory,
                progress=progress,
            )
        sink.write_lines([tsv_line(["id", *(column.name for column in columns)])])
        sink.write_lines(
            tsv_line([row.name, *lengths.tolist()])
            for row, lengths in zip(rows, matrix, strict=True)
        )
    if (matrix >= 0).any():
        return 0
    warn(
        "no solution for any pair: each has a record that lacks the pattern, or misses a limit"
        + motif_hint(rows + columns, pattern, "residue")
    )
    return 1

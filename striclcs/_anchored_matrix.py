"""A matrix through anchors: a kernel call for each pair, on Python's threads."""

import os
from collections.abc import Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from itertools import combinations_with_replacement, product
from threading import Event, Lock
from typing import Any

from ._kernel import Anchored, anchored_length
from ._memory import default_limit
from ._options import Options

_SECONDS_PER_REPORT = 0.05


def core_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return cores or 1


def fill_anchored(
    queries: Sequence[Anchored], choices: Sequence[Anchored] | None, options: Options, matrix: Any
) -> None:
    """No choices means the queries again. The caller's thread only reports, and can be stopped."""
    options = options._replace(threads=min(options.threads, core_count()))
    rows, columns = range(len(queries)), queries if choices is None else choices
    if choices is None:
        pairs: Any = combinations_with_replacement(rows, 2)
        count = len(rows) * (len(rows) + 1) // 2
    else:
        pairs, count = product(rows, range(len(columns))), len(rows) * len(columns)
    limit = default_limit() if options.max_memory is None else options.max_memory
    share = None if limit is None else limit // options.threads
    done = [0.0] * options.threads  # by worker, in pairs
    stopped, turn = Event(), Lock()

    def work(member: int) -> None:
        finished = 0

        def note(fraction: float) -> None:
            done[member] = finished + fraction
            if stopped.is_set():
                raise CancelledError

        own = options._replace(threads=1, max_memory=share, progress=note)
        try:
            while True:
                with turn:
                    q, c = next(pairs, (-1, -1))
                if q < 0:
                    return
                matrix[q, c] = anchored_length(queries[q], columns[c], own)
                if choices is None:
                    matrix[c, q] = matrix[q, c]
                finished += 1
        except CancelledError:
            return
        except BaseException:
            stopped.set()
            raise

    with ThreadPoolExecutor(options.threads) as pool:
        try:
            workers = [pool.submit(work, member) for member in range(options.threads)]
            while wait(workers, _SECONDS_PER_REPORT).not_done:
                if options.progress is not None:
                    options.progress(sum(done) / max(1, count))
        finally:
            stopped.set()
    for worker in workers:
        worker.result()
    if options.progress is not None:
        options.progress(1.0)

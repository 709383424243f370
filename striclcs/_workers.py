"""Kernel calls shared out among Python's threads."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from threading import Event, Lock
from typing import TypeVar

from ._limits import MAX_THREADS
from ._memory import default_limit
from ._options import Options, integer

Job = TypeVar("Job")

_SECONDS_PER_REPORT = 0.05


def core_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return cores or 1


def threads_for(workers: int) -> int:
    if integer("workers", workers) != -1:
        return integer("workers", workers, 1, MAX_THREADS)
    return min(core_count(), MAX_THREADS)


def share_out(
    jobs: Iterator[Job], count: int, run: Callable[[Job, Options], object], options: Options
) -> None:
    """The caller's thread only reports, and can be stopped."""
    options = options._replace(threads=min(options.threads, core_count()))
    limit = default_limit() if options.max_memory is None else options.max_memory
    share = None if limit is None else limit // options.threads
    done = [0.0] * options.threads  # by worker, in jobs
    stopped, turn = Event(), Lock()

    def work(member: int) -> None:
        finished = 0

        def note(fraction: float) -> None:
            done[member] = max(done[member], finished + fraction)
            if stopped.is_set():
                raise CancelledError

        own = options._replace(threads=1, max_memory=share, progress=note)
        try:
            while True:
                with turn:
                    job = next(jobs, None)
                if job is None:
                    return
                run(job, own)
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

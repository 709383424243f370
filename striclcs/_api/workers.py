"""Kernel calls shared out among Python's threads."""

from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from threading import Event, Lock
from typing import TypeVar

from .._problem.settings import Settings, core_count

Job = TypeVar("Job")

_SECONDS_PER_REPORT = 0.05


def share_out(
    jobs: Iterator[Job], count: int, run: Callable[[Job, Settings], object], settings: Settings
) -> None:
    """Runs the jobs on threads. The caller's own thread only reports progress, and hears Ctrl-C."""
    settings = settings._replace(threads=min(settings.threads, core_count()))
    limit = settings.memory_limit()
    share = None if limit is None else limit // settings.threads
    done = [0.0] * settings.threads  # each worker's progress, counted in jobs
    stopped, turn = Event(), Lock()

    def work(member: int) -> None:
        finished = 0

        def note(fraction: float) -> None:
            done[member] = max(done[member], finished + fraction)
            if stopped.is_set():
                raise CancelledError

        own = settings._replace(threads=1, max_memory=share, progress=note)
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

    with ThreadPoolExecutor(settings.threads) as pool:
        try:
            workers = [pool.submit(work, member) for member in range(settings.threads)]
            while wait(workers, _SECONDS_PER_REPORT).not_done:
                if settings.progress is not None:
                    settings.progress(sum(done) / max(1, count))
        finally:
            stopped.set()
    for worker in workers:
        worker.result()
    if settings.progress is not None:
        settings.progress(1.0)

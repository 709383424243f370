"""Kernel calls shared out among Python's threads, or among an executor's workers."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor, wait
from functools import partial
from itertools import islice
from queue import SimpleQueue
from threading import Event, Lock
from typing import Any, TypeVar

from .._problem.settings import Settings, core_count

Job = TypeVar("Job")

_SECONDS_PER_REPORT = 0.05
_TASKS_IN_FLIGHT = 1024


def in_ranges(count: int, size: int) -> list[range]:
    """Cuts range(count) into ranges of this size. The last may be shorter."""
    return [range(count)[start : start + size] for start in range(0, count, size)]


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


def check_executor(executor: object) -> None:
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(f"executor must have a submit method; {type(executor).__name__} has none")


def _dask_client(executor: Any) -> Any:
    client = getattr(executor, "_client", executor)
    return client if hasattr(client, "get_executor") else None


def _submitter(executor: Any) -> Callable[..., Any]:
    """Returns the function that submits a task to this executor.

    For Dask, that is the client's own `submit`: the futures of Dask's executor wrapper log an error
    if they are cancelled just as they finish.
    """
    if (client := _dask_client(executor)) is None:
        return executor.submit  # type: ignore[no-any-return]
    return partial(client.submit, **{**getattr(executor, "_kwargs", {}), "pure": False})


def _itself(value: Any) -> Any:
    return value


class Shared:
    """A value that many tasks take, and that a Dask cluster is sent only once.

    The value goes there as a task's result, and not by `scatter`, so that the scheduler can make it
    again if the only worker that has it is lost.
    """

    def __init__(self, value: Any) -> None:
        self._value = value
        self._future: Any = None

    def argument_for(self, executor: Executor) -> Any:
        if (client := _dask_client(executor)) is None:
            return self._value
        future = self._future
        if future is None or future.client is not client or future.status in ("cancelled", "error"):
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                future = self._future = _submitter(executor)(_itself, self._value)
        return future


def send_out(
    executor: Executor,
    jobs: Sequence[Job],
    task: Callable[[Job], tuple[Any, ...]],
    keep: Callable[[Job, Any], object],
    settings: Settings,
) -> None:
    """Runs the jobs on the executor, and gives each one's result to `keep` as it comes.

    `task` returns a job's function, followed by its arguments.
    """
    send, unsent = _submitter(executor), iter(jobs)
    running: dict[Future[Any], Job] = {}
    # A queue is used because `futures.wait` never hears of a future that a shutdown cancels.
    ended: SimpleQueue[Future[Any]] = SimpleQueue()
    try:
        for finished in range(1, len(jobs) + 1):
            for job in islice(unsent, _TASKS_IN_FLIGHT - len(running)):
                future = send(*task(job))
                running[future] = job
                future.add_done_callback(ended.put)
            future = ended.get()
            job = running.pop(future)
            if future.cancelled():
                raise CancelledError("the executor cancelled a part of the work")
            keep(job, future.result())
            if settings.progress is not None:
                settings.progress(finished / len(jobs))
    finally:
        for future in running:
            future.cancel()

"""Where `matrix` runs: here, or on the Dask cluster that --scheduler names."""

import logging
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import contextmanager

from ..._base.display import warn
from ..._problem.settings import Settings
from ..inputs.request import settings_of
from ..output.progress import progress_bar

_CONNECT_SECONDS = 10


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


@contextmanager
def running(arguments: Namespace) -> Iterator[tuple[Settings, Executor | None]]:
    """Gives settings that report to a progress bar, and the cluster's executor if there is one."""
    with _without_logs(), _cluster(arguments.scheduler) as executor, progress_bar() as progress:
        yield settings_of(arguments, progress), executor

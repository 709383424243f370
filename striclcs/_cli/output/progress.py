"""A progress bar on a terminal's standard error, once the work has taken a second."""

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from ..._base.display import LossyStderr
from ..._base.types import Progress

_DELAY_SECONDS = 1.0


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    if sys.stderr is None or not sys.stderr.isatty():
        yield None
        return
    due = time.monotonic() + _DELAY_SECONDS
    bar: Any = None

    def show(fraction: float) -> None:
        nonlocal bar
        if bar is not None:
            bar.update(max(0.0, fraction - bar.n))
        elif time.monotonic() >= due:
            from tqdm import tqdm

            stream: Any = LossyStderr()
            bar = cleanup.enter_context(
                tqdm(
                    total=1.0,
                    initial=fraction,
                    bar_format="{percentage:3.0f}%|{bar}| {remaining} left",
                    leave=False,
                    miniters=0,
                    file=stream,
                    dynamic_ncols=True,  # otherwise tqdm measures only sys.stderr itself
                )
            )

    with ExitStack() as cleanup:
        yield show

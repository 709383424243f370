"""How a call runs. No setting changes the length of its answer."""

import os
from collections.abc import Mapping
from typing import Any, NamedTuple

from .._base.checks import integer, one_of, optional_count
from .._base.limits import ALGORITHMS, MAX_THREADS
from .._base.memory import default_limit
from .._base.types import Algorithm, Progress


class Settings(NamedTuple):
    algorithm: Algorithm = "auto"
    max_memory: int | None = None
    threads: int = 1
    progress: Progress | None = None

    @classmethod
    def read(cls, given: Mapping[str, Any]) -> "Settings":
        """Reads and checks the settings, from a mapping of a call's arguments by name."""
        progress = given.get("progress")
        if progress is not None and not callable(progress):
            raise TypeError(f"progress must be callable, not {type(progress).__name__}")
        return cls(
            one_of("algorithm", given.get("algorithm", "auto"), ALGORITHMS),
            optional_count("max_memory", given.get("max_memory")),
            _threads(given),
            progress,
        )

    def memory_limit(self) -> int | None:
        return default_limit() if self.max_memory is None else self.max_memory

    def part(self, start: float, end: float) -> "Settings":
        """Returns settings for a step whose progress covers `start` to `end` of this call's."""
        report = self.progress
        if report is None:
            return self
        return self._replace(progress=lambda done: report(start + (end - start) * done))

    def step(self, number: int, count: int) -> "Settings":
        """Returns settings for step `number` of `count`, which share the progress equally."""
        return self.part(number / count, (number + 1) / count)

    def silent(self) -> "Settings":
        return self._replace(progress=None)


def core_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return cores or 1


def _threads(given: Mapping[str, Any]) -> int:
    """Reads the thread count from `threads`, or from `workers`, where -1 means every core."""
    name = "workers" if "workers" in given else "threads"
    if name == "workers" and integer(name, given[name]) == -1:
        return min(core_count(), MAX_THREADS)
    return integer(name, given.get(name, 1), 1, MAX_THREADS)

"""Interleaved timing: each round runs every contender once, so that drift hits all alike."""

import os
import platform
import re
import statistics
import timeit
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from striclcs import _kernel
from striclcs._base.limits import SIMD_PATHS

_LEAST_SAMPLE_SECONDS = 0.01
_SLOW_SECONDS = 1.0  # a contender this slow is timed once, unless it is essential

Work = Callable[[], object]


class Ratio(NamedTuple):
    """The median of the rounds' ratios, and the lowest and highest."""

    median: float
    low: float
    high: float

    def __str__(self) -> str:
        return f"{self.median:.2f} ({self.low:.2f}–{self.high:.2f})"


def machine(path: str) -> str:
    """Describes this machine, and the SIMD path that was timed on it."""
    info = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    cpu = found[1] if found else platform.processor()
    return f"{cpu}, {os.cpu_count()} cores, Python {platform.python_version()}, {path} path"


def simd_paths() -> list[str]:
    return [name for name in SIMD_PATHS[1:] if _kernel.simd_named(name)]


def main_path() -> str:
    """The SIMD path to time: AVX2, which the targets are for, unless it cannot run here or
    STRICLCS_SIMD chooses another."""
    forced = os.environ.get("STRICLCS_SIMD") or "avx2" not in simd_paths()
    return _kernel.simd_name() if forced else "avx2"


@contextmanager
def on_path(name: str | None) -> Iterator[None]:
    """Switches the SIMD path, as STRICLCS_SIMD does at import, so that one run can time each."""
    before = _kernel.simd
    _kernel.simd = _kernel.simd_named(name) if name else before
    try:
        yield
    finally:
        _kernel.simd = before


def measure(
    contenders: Mapping[str, Work], rounds: int, essential: set[str]
) -> dict[str, list[float]]:
    """Returns each contender's seconds per call, by round.

    A contender that is named for a SIMD path runs on that path.
    """

    def sample(name: str, calls: int) -> float:
        with on_path(name if name in SIMD_PATHS else None):
            return timeit.timeit(contenders[name], number=calls) / calls

    first = {name: sample(name, 1) for name in contenders}
    times = {
        name: [first[name]]
        for name in first
        if first[name] > _SLOW_SECONDS and name not in essential
    }
    calls = {
        name: 1
        if first[name] > _LEAST_SAMPLE_SECONDS
        else int(_LEAST_SAMPLE_SECONDS / sample(name, 3)) + 1
        for name in first
        if name not in times
    }
    for _ in range(rounds):
        for name, count in calls.items():
            times.setdefault(name, []).append(sample(name, count))
    return times


def fastest(contenders: Mapping[str, Work]) -> str:
    """Names the fastest contender. One that is far behind on its first run gets no second."""
    first = {name: timeit.timeit(work, number=1) for name, work in contenders.items()}
    close = {name: contenders[name] for name in first if first[name] < 3 * min(first.values())}
    times = measure(close, 3, set(close)) if len(close) > 1 else {name: [0.0] for name in close}
    return min(close, key=lambda name: min(times[name]))


def twice_at_once(work: Work) -> None:
    """Runs the work on two threads at once. Half the time that this takes is the best that
    splitting the work between two threads could do on this machine just now."""
    with ThreadPoolExecutor(1) as pool:
        other = pool.submit(work)
        work()
        other.result()


def ratio(ours: list[float], theirs: list[float]) -> Ratio:
    each = [
        ours[k % len(ours)] / theirs[k % len(theirs)] for k in range(max(len(ours), len(theirs)))
    ]
    return Ratio(statistics.median(each), min(each), max(each))

"""The options that every entry point shares, checked in one place."""

import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from ._limits import ALGORITHMS, MAX_THREADS

Progress = Callable[[float], object]


class Options(NamedTuple):
    algorithm: str = "auto"
    max_span: int | None = None
    score_cutoff: int | None = None
    max_memory: int | None = None
    threads: int = 1
    progress: Progress | None = None


def integer(name: str, value: Any, least: int | None = None, most: int | None = None) -> int:
    if isinstance(value, bool) or not hasattr(type(value), "__index__"):
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}")
    number = operator.index(value)
    if least is not None and number < least:
        raise ValueError(f"{name} must be at least {least}, not {number}")
    if most is not None and number > most:
        raise ValueError(f"{name} must be at most {most}, not {number}")
    return number


def checked(
    algorithm: str = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
) -> Options:
    if algorithm not in ALGORITHMS:
        raise ValueError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be callable, not {type(progress).__name__}")
    return Options(
        algorithm,
        None if max_span is None else integer("max_span", max_span, 0),
        None if score_cutoff is None else integer("score_cutoff", score_cutoff, 0),
        None if max_memory is None else integer("max_memory", max_memory, 0),
        integer("threads", threads, 1, MAX_THREADS),
        progress,
    )

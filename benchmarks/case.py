"""One speed target: what we run, what it is held against, and the largest ratio allowed."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from .timing import Work

Triple = tuple[str, str, str]


@dataclass(frozen=True)
class Case:
    work: str
    pattern: str  # what the results show in their "pattern" column
    ours: Work
    is_right: Callable[[Any], bool]
    peer_name: str
    peer: Work
    target: float
    triple: Triple | None = None  # the inputs, if memory and the other engines are measured too
    options: dict[str, Any] = field(default_factory=dict)  # the problem's, such as max_span
    path: str | None = None  # the SIMD path to time, if it is not the main one
    is_parallel: bool = False
    is_peer_slow: bool = False  # if so, a peer that takes over a second is timed only once
    calls: int = 1  # how many calls one run of `ours` makes
    others: dict[str, Work] = field(default_factory=dict)

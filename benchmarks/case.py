"""One speed target: what we run, what it is held against, and the largest ratio allowed."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from .timing import Work

Triple = tuple[str, str, str]


@dataclass(frozen=True)
class Case:
    work: str
    pattern: str  # as it is listed
    ours: Work
    is_right: Callable[[Any], bool]
    peer_name: str
    peer: Work
    target: float
    triple: Triple | None = None  # for the peak memory, the other peers and the other engines
    options: dict[str, Any] = field(default_factory=dict)  # of the problem, such as max_span
    path: str | None = None  # if the target is for another path than the main one
    is_parallel: bool = False
    is_peer_slow: bool = False  # then it is timed once if it takes over a second
    calls: int = 1  # that one run of `ours` makes
    others: dict[str, Work] = field(default_factory=dict)

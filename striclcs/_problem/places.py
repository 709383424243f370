"""An anchor whose candidates the caller has found."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from .._base.checks import integer
from .._base.types import Interval


def _intervals(side: str, given: Any) -> tuple[Interval, ...]:
    if not isinstance(given, Iterable):
        raise TypeError(f"Places.{side} must be a list of (begin, end), not {type(given).__name__}")
    checked = []
    for number, pair in enumerate(given):
        name = f"Places.{side}[{number}]"
        if isinstance(pair, str | bytes) or not hasattr(pair, "__len__") or len(pair) != 2:
            raise TypeError(f"{name} must be a pair (begin, end), not {pair!r:.40}")
        begin, end = (integer(f"each end of {name}", edge) for edge in pair)
        if not 0 <= begin <= end:
            raise ValueError(f"{name} is {(begin, end)}, out of range: it needs 0 <= begin <= end")
        checked.append((begin, end))
    return tuple(checked)


@dataclass(frozen=True, init=False)
class Places:
    """An anchor that may lie at any of these half-open intervals of a, and at any of those of b.

    >>> striclcs.length("abcd", "cdab", anchors=[striclcs.Places(a=[(0, 1)], b=[(0, 1)])])
    1
    """

    a: tuple[Interval, ...]
    b: tuple[Interval, ...]

    def __init__(self, a: Iterable[Interval], b: Iterable[Interval]) -> None:
        object.__setattr__(self, "a", _intervals("a", a))
        object.__setattr__(self, "b", _intervals("b", b))


def places_within(places: Places, number: int, side: str, length: int) -> tuple[Interval, ...]:
    intervals = places.a if side == "a" else places.b
    for interval in intervals:
        if interval[1] > length:
            raise ValueError(
                f"anchors[{number}] has the place {interval}, which is out of range: "
                f"{side} has {length:,} symbols"
            )
    return intervals


Places.__module__ = "striclcs"

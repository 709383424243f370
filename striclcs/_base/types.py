"""The types of the public functions' arguments."""

from collections.abc import Callable
from typing import Any, Literal, Protocol

Algorithm = Literal["auto", "packed", "I", "II", "III", "deorowicz"]
Constraint = Literal["str-ic", "seq-ic", "str-ec", "seq-ec"]
Progress = Callable[[float], object]
Interval = tuple[int, int]  # half-open
Place = tuple[Interval, Interval]  # an interval of a, and one of b


class SequenceLike(Protocol):
    """A str, bytes, a list, an array, a Biopython sequence: whatever is indexed by position."""

    def __len__(self) -> int: ...

    def __getitem__(self, position: int, /) -> Any: ...

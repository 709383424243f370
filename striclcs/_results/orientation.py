"""Positions on an input that was reverse-complemented or rotated before it was compared."""

from array import array
from typing import NamedTuple

from .._base.types import Interval


class Orientation(NamedTuple):
    """Maps positions between an input as it was supplied and as it was compared."""

    length: int
    is_reversed: bool = False  # what was compared is the reverse complement
    rotation: int = 0  # after any reversal, this many symbols moved from the start to the end

    @property
    def origin(self) -> int:
        """The compared position before which the supplied input's two ends meet."""
        return self.length - self.rotation

    def as_supplied(self, interval: Interval) -> Interval:
        """Maps a compared interval back. One that crosses the origin ends below its beginning."""
        return self._mirrored(self._shifted(interval, self.rotation))

    def as_compared(self, interval: Interval) -> Interval:
        return self._shifted(self._mirrored(interval), -self.rotation)

    def position_as_supplied(self, at: int) -> int:
        return self.as_supplied((at, at + 1))[0]

    def positions_as_supplied(self, positions: "array[int]") -> "array[int]":
        """`position_as_supplied` for a whole witness, and much quicker."""
        size, by = self.length, self.rotation
        if by:
            positions = array("i", [(at + by) % size for at in positions])
        return array("i", map((size - 1).__sub__, positions)) if self.is_reversed else positions

    def positions_as_compared(self, positions: list[int]) -> list[int]:
        """Maps supplied positions to compared ones. One that is out of range stays out of range."""
        size, by = self.length, self.rotation
        if self.is_reversed:
            positions = [size - 1 - at for at in positions]
        return [(at - by) % size if 0 <= at < size else at for at in positions] if by else positions

    def _mirrored(self, interval: Interval) -> Interval:
        size = self.length
        return (size - interval[1], size - interval[0]) if self.is_reversed else interval

    def _shifted(self, interval: Interval, by: int) -> Interval:
        (begin, end), size = interval, self.length
        if not by or (begin, end) == (0, size):
            return interval
        first = (begin + by) % size
        return first, first if begin == end else (end - 1 + by) % size + 1

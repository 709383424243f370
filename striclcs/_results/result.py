"""What `solve` returns."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence, Sized
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Generic

from .._base.checks import integer
from .._base.containers import is_biopython, is_numpy, plain, values_in
from .._base.symbols import encode, take
from .._base.types import Interval, Place, SequenceLike
from .alignment import cigar_of, corners, operations
from .opcodes import matched_positions

if TYPE_CHECKING:
    from typing_extensions import TypeVar

    Symbols = TypeVar("Symbols", default=Any)  # so that a bare `Result` is still a whole type
else:
    from typing import TypeVar

    Symbols = TypeVar("Symbols")


@dataclass(frozen=True, repr=False)
class Stats:
    """The kernel's own counters. A cell is a table entry; for the packed engine it is one bit."""

    engine: str
    peak_bytes: int
    cells_stored: int
    cells_read: int
    candidates_scored: int
    route: str = ""  # the method that gave the answer

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, route=state.get("route", ""))  # older pickles have none

    def __repr__(self) -> str:
        shown = (f"{name}={value!r}" for name, value in vars(self).items() if value != "")
        return f"Stats({', '.join(shown)})"


def ratio_of(length: int, total: int) -> float:
    """Returns 2 * length / total, rounded as RapidFuzz rounds it. A length of -1 scores 0."""
    return 0.0 if length < 0 else 1.0 - (total - 2 * length) / (total or 1)


def _positions(side: str, given: Any, length: int) -> "array[int]":
    name = f"{side}_positions"
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise TypeError(f"{name} must be a list of integers, not {type(given).__name__}")
    listed = list(given)
    if not set(map(type, listed)) <= {int}:
        listed = [integer(f"each of {name}", x) for x in listed]
    for extreme in (min(listed), max(listed)) if listed else ():
        if not 0 <= extreme < length:
            raise ValueError(f"{name} has {extreme}, out of range: {side} has {length:,} symbols")
    return array("i", listed)


def _countable(texts: tuple[Any, Any]) -> list[Any]:
    """Returns both texts as int32 arrays or both as lists, so Biopython can count identities.

    Biopython reads any array's memory as int32, in which -1 never counts as an identity. It numbers
    a list's symbols in its own way, so a list can stand only beside another list.
    """
    if all(is_numpy(x) and x.dtype.kind in "iub" for x in texts) and all(
        x.min(initial=0) >= 0 and int(x.max(initial=0)) < 2**31 for x in texts
    ):
        return [x.astype("=i4", order="C") for x in texts]
    return [list(values_in(name, x)) for name, x in zip("ab", texts, strict=True)]


@dataclass(frozen=True, eq=False, repr=False)
class Result(Generic[Symbols]):
    """A solution: `sequence[k] == a[a_positions[k]] == b[b_positions[k]]`.

    The pattern starts at `sequence[pattern_start]`, and was matched inside the half-open
    `a_interval` of a and `b_interval` of b. `anchors` has such a pair of intervals for each anchor.

    >>> striclcs.solve("a cart", "a chart", "cat").cigar()
    '3=1I1=1X1='
    """

    length: int
    sequence: Symbols
    a_positions: "array[int]"
    b_positions: "array[int]"
    pattern_start: int
    a_interval: Interval
    b_interval: Interval
    stats: Stats
    _input_lengths: tuple[int, int] = field(kw_only=True)
    anchors: tuple[Place, ...] = field(default=(), kw_only=True)

    # False for another program's answer, whose intervals `verify` and `certify` work out.
    _states_intervals: bool = field(default=True, kw_only=True)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"anchors": (), "_states_intervals": True, **state})  # for older pickles

    @classmethod
    def from_positions(
        cls,
        a: SequenceLike,
        b: SequenceLike,
        a_positions: Iterable[int],
        b_positions: Iterable[int],
        pattern_start: int = 0,
    ) -> "Result[Any]":
        """Makes a Result of another program's answer, for `verify` or `certify` to judge.

        Only the positions' count and range are checked here. The intervals depend on the pattern,
        so they are (0, 0), and `verify` and `certify` work them out.
        """
        lengths = len(plain("a", a)), len(plain("b", b))
        in_a, in_b = map(_positions, "ab", (a_positions, b_positions), lengths)
        if len(in_a) != len(in_b):
            raise ValueError(
                f"a_positions has {len(in_a):,} entries, and b_positions {len(in_b):,}"
            )
        start = integer("pattern_start", pattern_start, 0, len(in_a))
        return cls(
            *(len(in_a), take(a, in_a), in_a, in_b, start, (0, 0), (0, 0), Stats("", 0, 0, 0, 0)),
            _input_lengths=lengths,
            _states_intervals=False,
        )

    @classmethod
    def from_opcodes(
        cls, a: SequenceLike, b: SequenceLike, opcodes: Iterable[Iterable[Any]]
    ) -> "Result[Any]":
        """Makes a Result of difflib's or RapidFuzz's opcodes, for `verify` or `certify` to judge.

        The opcodes must cover a and b in order. They do not say where a pattern lies, so
        `pattern_start` is -1, and `verify` and `certify` look for the pattern that they are given.
        """
        sides = matched_positions(opcodes, len(plain("a", a)), len(plain("b", b)))
        return replace(cls.from_positions(a, b, *sides), pattern_start=-1)

    @property
    def ratio(self) -> float:
        """Twice the length over the inputs' total length; 1.0 if both are empty."""
        return ratio_of(self.length, sum(self._input_lengths))

    def cigar(self) -> str:
        """Returns the CIGAR against a: = is a match, I is in b alone, and D is in a alone.

        A gap of x symbols in a and y in b is min(x, y) substitutions, X, and then one indel.
        """
        return cigar_of(operations(self.opcodes()))

    def to_biopython(self, a: SequenceLike, b: SequenceLike) -> Any:
        """Returns a `Bio.Align.Alignment` of a and b whose identities are the result's matches."""
        try:
            from Bio.Align import Alignment
        except ImportError:
            raise ImportError("to_biopython needs Biopython: `pip install biopython`") from None
        import numpy

        texts = plain("a", a), plain("b", b)
        if fault := self._fault_in_lengths(*texts):
            raise ValueError(fault)
        if all(isinstance(x, str | bytes | bytearray) for x in texts):
            rows = [x if is_biopython(x) else text for x, text in zip((a, b), texts, strict=True)]
            compared: Sequence[Any] = texts
        else:
            encoded = encode(list(zip("ab", texts, strict=True)), ())
            rows = _countable(texts)
            compared = [numpy.frombuffer(x.data, f"=u{x.width}") for x in encoded]
        points = numpy.array(corners(operations(self.opcodes(), compared)), numpy.intp)
        return Alignment(rows, numpy.ascontiguousarray(points.T))

    def _fault_in_lengths(self, a: Sized, b: Sized) -> str | None:
        m, n = self._input_lengths
        if (m, n) == (len(a), len(b)):
            return None
        return (
            f"the result is for inputs of {m} and {n} symbols, but these have {len(a)} and {len(b)}"
        )

    def opcodes(self) -> list[tuple[str, int, int, int, int]]:
        """How to turn a into b, in the form of `difflib.SequenceMatcher.get_opcodes`."""
        opcodes = []
        i = j = 0
        for a_start, b_start, size in (*self._runs(), (*self._input_lengths, 0)):
            if i < a_start or j < b_start:
                tag = "insert" if i == a_start else "delete" if j == b_start else "replace"
                opcodes.append((tag, i, a_start, j, b_start))
            i, j = a_start + size, b_start + size
            if size:
                opcodes.append(("equal", a_start, i, b_start, j))
        return opcodes

    def _runs(self) -> Iterator[tuple[int, int, int]]:
        """Yields (start in a, start in b, size) for each run of matches unbroken in both.

        Positions rise, so `in_a[k] + in_b[k] - 2 * k` never falls, and is constant exactly along a
        run. A doubling search on it finds the run's end.
        """
        in_a, in_b = self.a_positions, self.b_positions
        if len(in_a) != len(in_b):
            raise ValueError("a_positions and b_positions differ in length")

        def level(k: int) -> int:
            return in_a[k] + in_b[k] - 2 * k

        start, every = 0, range(len(in_a))
        while start < len(in_a):
            own, reach = level(start), 1
            while start + reach < len(in_a) and level(start + reach) == own:
                reach *= 2
            end = start + 1
            if reach > 1:
                last = min(len(in_a), start + reach)
                end = bisect_right(every, own, start + reach // 2, last, key=level)
            yield in_a[start], in_b[start], end - start
            start = end

    @property
    def _symbols(self) -> Any:
        return self.sequence

    def _summary(self) -> tuple[object, ...]:
        return self.length, self.pattern_start, self.a_interval, self.b_interval, self.anchors

    def __eq__(self, other: object) -> bool:
        """Results are equal if they are the same solution; `stats` is ignored."""
        if not isinstance(other, Result):
            return NotImplemented
        return (
            self._summary() == other._summary()
            and self._input_lengths == other._input_lengths
            and (self.a_positions, self.b_positions) == (other.a_positions, other.b_positions)
            and list(self._symbols) == list(other._symbols)
        )

    def __hash__(self) -> int:
        return hash(self._summary())

    def __repr__(self) -> str:
        shown = repr(self._symbols[:40]) + ("..." if self.length > 40 else "")
        if self.anchors:
            return f"Result(length={self.length}, sequence={shown}, anchors={self.anchors})"
        return (
            f"Result(length={self.length}, sequence={shown}, pattern_start={self.pattern_start}, "
            f"a_interval={self.a_interval}, b_interval={self.b_interval})"
        )


# Pickles name the public home, so the private modules can move.
Result.__module__ = Stats.__module__ = "striclcs"

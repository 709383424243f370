"""What `compare` found, before it takes any format."""

from dataclasses import dataclass
from typing import NamedTuple

from .._kernel import Match
from .._places import Interval
from .._readers.inputs import Pair
from .._readers.units import Symbols
from .._result import Result
from .._verify import carriers
from .anchors import Anchor


class Request(NamedTuple):
    patterns: list[Symbols]  # one, which is empty, if there are anchors
    anchors: list[Anchor]
    constraint: str
    strand: str | None  # as it was asked for
    certify: bool


class Landing(NamedTuple):
    """Where an anchor lies, on the inputs as they were supplied, and what it matched there."""

    anchor: Anchor
    in_a: Interval
    in_b: Interval
    a_symbols: Symbols
    b_symbols: Symbols


@dataclass(frozen=True)
class Finding:
    """Its match and its result are on the strand of B that was compared."""

    pair: Pair
    pattern: Symbols
    match: Match
    result: Result | None  # only if a witness was asked for
    lcs_length: int | None = None  # only if it was asked for
    reason: str | None = None  # why there is no solution

    @property
    def is_solved(self) -> bool:
        return self.match.length >= 0

    @property
    def strand(self) -> str:
        return "reverse" if self.pair.b.is_reversed else "forward"

    @property
    def cost(self) -> int | None:
        """How much shorter the constraint makes the plain LCS."""
        if self.lcs_length is None or not self.is_solved:
            return None
        return self.lcs_length - self.match.length

    @property
    def intervals(self) -> tuple[Interval, Interval]:
        """The pattern's, on the inputs as they were supplied; (0, 0) if it has no place."""
        in_a, in_b = self.match.a_interval, self.match.b_interval
        return in_a, self.pair.b.as_supplied(in_b) if in_b[1] else in_b


@dataclass(frozen=True)
class Report:
    request: Request
    findings: list[Finding]

    @property
    def pair(self) -> Pair:
        return self.findings[0].pair

    @property
    def lcs_length(self) -> int | None:
        """The greater, if the patterns took different strands."""
        lengths = [x.lcs_length for x in self.findings if x.lcs_length is not None]
        return max(lengths, default=None)

    def landings(self) -> list[Landing]:
        result, a, b = self.findings[0].result, self.pair.a, self.pair.b
        return [
            Landing(anchor, in_a, b.as_supplied(in_b), a.shown[slice(*in_a)], b.shown[slice(*in_b)])
            for anchor, (in_a, in_b) in zip(
                self.request.anchors, result.anchors if result else (), strict=False
            )
        ]

    def carriers(self, finding: Finding) -> list[int]:
        """For seq-ic: the offsets in the result of the symbols that carry the pattern."""
        if self.request.constraint != "seq-ic" or finding.result is None:
            return []
        return carriers(finding.result.sequence, finding.pattern)

    def carrier_positions(self, finding: Finding) -> tuple[str, str]:
        """In A and in B as supplied, counted from 1."""
        result, offsets = finding.result, self.carriers(finding)
        sides = (result.a_positions, result.b_positions) if result else ((), ())
        in_a, in_b = (
            ",".join(str(one.as_supplied((at[k], at[k] + 1))[1]) for k in offsets)
            for one, at in zip((finding.pair.a, finding.pair.b), sides, strict=True)
        )
        return in_a, in_b


def range_of(interval: Interval) -> str:
    return f"{interval[0] + 1}-{interval[1]}"

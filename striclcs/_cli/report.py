"""What `compare` found, before it takes any format."""

from dataclasses import dataclass
from typing import NamedTuple

from .._base.types import Interval
from .._check.verify import carriers
from .._kernel.one_pair import Match
from .._motifs.motif import Motif, mismatches_at
from .._problem.settings import Settings
from .._readers.inputs import Input, Pair
from .._readers.units import Symbols
from .._results.result import Result, ratio_of
from .inputs.anchors import Anchor
from .inputs.nucleotides import strand_of
from .inputs.request import Request


class Landing(NamedTuple):
    """Where an anchor lies, on the inputs as they were supplied, and what it matched there."""

    anchor: Anchor
    in_a: Interval
    in_b: Interval
    a_symbols: Symbols
    b_symbols: Symbols
    mismatches: tuple[int, int]  # in A and in B


def _mismatches(anchor: Anchor, one: Input, interval: Interval) -> int:
    is_loose = isinstance(anchor.value, Motif) and anchor.value._mismatches
    return mismatches_at(anchor.value, one.symbols, interval) if is_loose else 0


@dataclass(frozen=True)
class Finding:
    """One pattern's outcome. The match and the result refer to the strands that were compared."""

    pair: Pair
    pattern: Symbols
    match: Match
    result: Result | None  # None with no solution, or if neither format nor --certify needs it
    lcs_length: int | None = None  # the plain LCS length; may be None unless the cost was asked for
    reason: str | None = None  # why there is no solution

    @property
    def is_solved(self) -> bool:
        return self.match.length >= 0

    @property
    def strand(self) -> str:
        """The strand of B that was compared."""
        return strand_of(self.pair.b)

    @property
    def strands(self) -> tuple[str, str]:
        return strand_of(self.pair.a), self.strand

    @property
    def ratio(self) -> float:
        return ratio_of(self.match.length, len(self.pair.a.symbols) + len(self.pair.b.symbols))

    @property
    def cost(self) -> int | None:
        """The plain LCS length minus the solution's; None if either is missing."""
        if self.lcs_length is None or not self.is_solved:
            return None
        return self.lcs_length - self.match.length

    @property
    def intervals(self) -> tuple[Interval, Interval]:
        """The pattern's intervals on the inputs as supplied; (0, 0) if it has no place."""
        in_a, in_b = self.match.a_interval, self.match.b_interval
        if not in_b[1]:
            return in_a, in_b
        return self.pair.a.orientation.as_supplied(in_a), self.pair.b.orientation.as_supplied(in_b)


@dataclass(frozen=True)
class Report:
    request: Request
    findings: list[Finding]
    settings: Settings  # for a format that runs a search of its own

    @property
    def pair(self) -> Pair:
        return self.findings[0].pair

    @property
    def lcs_length(self) -> int | None:
        """The plain LCS length; the greatest one, if the patterns took different strands."""
        lengths = [x.lcs_length for x in self.findings if x.lcs_length is not None]
        return max(lengths, default=None)

    def landings(self) -> list[Landing]:
        result, a, b = self.findings[0].result, self.pair.a, self.pair.b
        return [
            Landing(
                anchor,
                a.orientation.as_supplied(in_a),
                b.orientation.as_supplied(in_b),
                a.shown[slice(*in_a)],
                b.shown[slice(*in_b)],
                (_mismatches(anchor, a, in_a), _mismatches(anchor, b, in_b)),
            )
            for anchor, (in_a, in_b) in zip(
                self.request.anchors, result.anchors if result else (), strict=False
            )
        ]

    def carriers(self, finding: Finding) -> list[int]:
        """For seq-ic: the offsets in the result of the symbols that carry the pattern."""
        if self.request.problem.constraint != "seq-ic" or finding.result is None:
            return []
        return carriers(finding.result.sequence, finding.pattern)

    def carrier_positions(self, finding: Finding) -> tuple[str, str]:
        """Lists the positions that carry a seq-ic pattern in A and in B as supplied, from 1."""
        result, offsets = finding.result, self.carriers(finding)
        sides = (result.a_positions, result.b_positions) if result else ((), ())
        in_a, in_b = (
            ",".join(str(one.orientation.position_as_supplied(at[k]) + 1) for k in offsets)
            for one, at in zip((finding.pair.a, finding.pair.b), sides, strict=True)
        )
        return in_a, in_b


def rotation_note(finding: Finding) -> str:
    b = finding.pair.b
    turned = "B's reverse complement" if b.is_reversed else "B"
    return f"{turned} is turned by {b.rotation}, as chosen by the plain LCS"


def range_of(interval: Interval) -> str:
    """Writes an interval from 1, with both ends included. An empty one is 4^5, as in GenBank."""
    begin, end = interval
    return f"{begin + 1}-{end}" if begin != end else f"{begin}^{begin + 1}"

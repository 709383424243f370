"""What SAM and PAF share: the alignment as a read, B, mapped to a reference, A."""

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from ..._readers.inputs import Pair
from ..._results.alignment import Operation, operations
from ..._results.result import Result
from ..inputs.nucleotides import reverse_complement
from ..report import Report, range_of
from .format import require_residues

NO_QUALITY = 255
_NOT_IN_READ_NAMES = re.compile("[^!-?A-~]")
_NOT_IN_REFERENCE_NAMES = re.compile("^[*=]|[^0-9A-Za-z!#$%&*+./:;=?@^_|~-]")
_NOT_IN_TAGS = re.compile("[^ -~]")
_LONGEST_READ_NAME = 254


class Segment(NamedTuple):
    """A part of the alignment that is unbroken in B as supplied.

    A segment runs forward along A, so the read is B or its reverse complement.
    """

    a_start: int
    read_start: int
    steps: list[Operation]

    def count_of(self, kinds: str) -> int:
        return sum(count for kind, count in self.steps if kind in kinds)


class Mapping(NamedTuple):
    read: str
    is_reversed: bool
    segments: list[Segment]  # the segment with the most matches comes first


def check_mapping(pair: Pair, form: str) -> None:
    require_residues(pair, form)
    for one in (pair.a, pair.b):
        if not one.symbols:
            raise ValueError(f"--format {form} cannot hold an empty sequence, and {one.name} is")


def _cut(steps: list[Operation], bases: int) -> tuple[list[Operation], list[Operation]]:
    """Splits the operations in two, after this many bases of the read."""
    ends = accumulate(count * (kind != "D") for kind, count in steps)
    k, end = next((k, end) for k, end in enumerate(ends) if end >= bases)
    kind, count = steps[k]
    rest = [(kind, end - bases)] if end > bases else []
    return [*steps[:k], (kind, count - (end - bases))], [*rest, *steps[k + 1 :]]


def mapping_of(pair: Pair, result: Result) -> Mapping:
    a, read = str(pair.a.symbols).upper(), str(pair.b.symbols).upper()
    steps = list(operations(result.opcodes(), (a, read)))
    start = pair.b.rotation  # where the alignment starts in the read
    if pair.a.is_reversed:
        steps, read, start = steps[::-1], reverse_complement(read), -start % len(read)
    segments = [Segment(0, 0, steps)]
    if start:
        head, tail = _cut(steps, len(read) - start)
        first = Segment(0, start, head)
        both = [first, Segment(first.count_of("=XD"), 0, tail)]
        both.sort(key=lambda one: (-one.count_of("="), -one.count_of("XD")))
        segments = [both[0], *(one for one in both[1:] if one.count_of("=X"))]
        read = read[-start:] + read[:-start]
    return Mapping(read, pair.a.is_reversed != pair.b.is_reversed, segments)


def edit_distance(segment: Segment, read: str, is_nucleic: bool) -> int:
    """Returns the NM tag's value. An unknown base differs even from itself, as in samtools."""
    at, unknown = segment.read_start, 0
    for kind, count in segment.steps if is_nucleic else ():
        if kind == "=":
            unknown += read.count("N", at, at + count) + read.count("X", at, at + count)
        at += count * (kind != "D")
    return segment.count_of("XID") + unknown


def own_tags(report: Report) -> Iterator[str]:
    """Yields our optional tags. SAM leaves the names that start with X, Y or Z to its users."""
    finding = report.findings[0]
    places = [(one.in_a, one.in_b) for one in report.landings()]
    if finding.intervals[0][1]:
        yield "ZP:Z:{}:{}".format(*map(range_of, finding.intervals))
    if places:
        yield "ZA:Z:" + ",".join(f"{range_of(in_a)}:{range_of(in_b)}" for in_a, in_b in places)
    if report.request.circular:
        yield f"ZR:i:{finding.pair.b.rotation}"
    if finding.reason:
        yield f"CO:Z:no solution: {_NOT_IN_TAGS.sub('?', finding.reason)}"


def reference_name(name: str) -> str:
    return _NOT_IN_REFERENCE_NAMES.sub("_", name)


def read_name(name: str) -> str:
    allowed = _NOT_IN_READ_NAMES.sub("_", name)[:_LONGEST_READ_NAME]
    return "_" if allowed == "*" else allowed


def names_of(pair: Pair) -> tuple[str, str]:
    """Returns the reference's name and the read's, in the characters that SAM allows."""
    return reference_name(pair.a.name), read_name(pair.b.name)


def tab_line(*cells: object) -> str:
    return "\t".join(map(str, cells))

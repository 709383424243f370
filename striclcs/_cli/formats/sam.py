"""The alignment as SAM."""

from collections.abc import Iterator

from ..._kernel import version
from ..._readers.inputs import Pair
from ..._results.alignment import cigar_of
from ..inputs.nucleotides import as_dna, first_non_nucleotide, reverse_complement
from ..output.sink import Sink
from ..report import Report
from .format import Format
from .mapping import (
    NO_QUALITY,
    Segment,
    check_mapping,
    edit_distance,
    mapping_of,
    names_of,
    own_tags,
    tab_line,
)

_REVERSE, _UNMAPPED, _SUPPLEMENTARY = 16, 4, 2048


def _clipped(segment: Segment, read: str) -> str:
    after = len(read) - segment.read_start - segment.count_of("=XI")
    return cigar_of(x for x in (("S", segment.read_start), *segment.steps, ("S", after)) if x[1])


def _lines(report: Report) -> Iterator[str]:
    pair, result = report.pair, report.findings[0].result
    reference, name = names_of(pair)
    yield tab_line("@HD", "VN:1.6", "SO:unsorted")
    yield tab_line("@SQ", f"SN:{reference}", f"LN:{len(pair.a.symbols)}")
    yield tab_line("@PG", "ID:striclcs", "PN:striclcs", f"VN:{version()}")
    if result is None:
        read = str(pair.b.turned(-pair.b.rotation).symbols).upper()
        read = as_dna(reverse_complement(read) if pair.b.is_reversed else read)
        yield tab_line(name, _UNMAPPED, "*", 0, 0, "*", "*", 0, 0, read, "*", *own_tags(report))
        return
    read, is_reversed, segments = mapping_of(pair, result)
    placed = [(x.a_start + 1, _clipped(x, read), edit_distance(x, read, True)) for x in segments]
    for k, (position, cigar, distance) in enumerate(placed):
        others = (
            f"SA:Z:{reference},{at},{'+-'[is_reversed]},{steps},{NO_QUALITY},{edits};"
            for at, steps, edits in placed[:k] + placed[k + 1 :]
        )
        yield tab_line(
            *(name, _REVERSE * is_reversed + _SUPPLEMENTARY * k, reference, position, NO_QUALITY),
            *(cigar, "*", 0, 0, as_dna(read), "*", f"NM:i:{distance}"),
            *(f"AS:i:{segments[k].count_of('=')}", *others, *own_tags(report)),
        )


def _check_pair(pair: Pair) -> None:
    check_mapping(pair, "sam")
    for one in (pair.a, pair.b):
        if wrong := first_non_nucleotide(one.symbols):
            raise ValueError(
                f"--format sam holds DNA and RNA alone, and {one.name} has {wrong!r}; "
                "use --format paf"
            )


def _write(sink: Sink, report: Report) -> None:
    sink.write_lines(_lines(report))


FORMAT = Format(_write, check_pair=_check_pair)

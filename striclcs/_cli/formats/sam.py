"""The alignment as SAM."""

from collections.abc import Iterable, Iterator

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

REVERSE, SECONDARY, _UNMAPPED, _SUPPLEMENTARY = 16, 256, 4, 2048


def _clipped(segment: Segment, read: str) -> str:
    after = len(read) - segment.read_start - segment.count_of("=XI")
    return cigar_of(x for x in (("S", segment.read_start), *segment.steps, ("S", after)) if x[1])


def reference_line(name: str, length: int) -> str:
    return tab_line("@SQ", f"SN:{name}", f"LN:{length}")


def header_lines(reference_lines: Iterable[str]) -> Iterator[str]:
    yield tab_line("@HD", "VN:1.6", "SO:unsorted")
    yield from reference_lines
    yield tab_line("@PG", "ID:striclcs", "PN:striclcs", f"VN:{version()}")


def unmapped_line(name: str, read: str, *tags: str) -> str:
    return tab_line(name, _UNMAPPED, "*", 0, 0, "*", "*", 0, 0, as_dna(read), "*", *tags)


def mapped_line(name: str, flag: int, reference: str, read: str, one: Segment, *tags: str) -> str:
    return tab_line(
        *(name, flag, reference, one.a_start + 1, NO_QUALITY, _clipped(one, read), "*", 0, 0),
        *(as_dna(read), "*", f"NM:i:{edit_distance(one, read, True)}"),
        *(f"AS:i:{one.count_of('=')}", *tags),
    )


def _lines(report: Report) -> Iterator[str]:
    pair, result = report.pair, report.findings[0].result
    reference, name = names_of(pair)
    yield from header_lines([reference_line(reference, len(pair.a.symbols))])
    if result is None:
        read = str(pair.b.turned(-pair.b.rotation).symbols).upper()
        read = reverse_complement(read) if pair.b.is_reversed else read
        yield unmapped_line(name, read, *own_tags(report))
        return
    read, is_reversed, segments = mapping_of(pair, result)
    for k, segment in enumerate(segments):
        others = (
            f"SA:Z:{reference},{x.a_start + 1},{'+-'[is_reversed]},{_clipped(x, read)},"
            f"{NO_QUALITY},{edit_distance(x, read, True)};"
            for x in segments[:k] + segments[k + 1 :]
        )
        flag = REVERSE * is_reversed + _SUPPLEMENTARY * k
        yield mapped_line(name, flag, reference, read, segment, *others, *own_tags(report))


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

"""The alignment as PAF."""

from collections.abc import Iterator
from functools import partial

from ..._results.alignment import cigar_of
from ..._results.result import Result
from ..inputs.nucleotides import first_non_nucleotide
from ..output.sink import Sink
from ..report import Report
from .format import Format, result_in
from .mapping import (
    NO_QUALITY,
    Mapping,
    check_mapping,
    edit_distance,
    mapping_of,
    names_of,
    own_tags,
    tab_line,
)


def paf_lines(
    name: str, reference: str, length: int, mapping: Mapping, is_nucleic: bool, *tags: str
) -> Iterator[str]:
    """Yields a line for each segment. `length` is the reference's."""
    read, is_reversed, segments = mapping
    for one in segments:
        begin, end = one.read_start, one.read_start + one.count_of("=XI")
        supplied = (len(read) - end, len(read) - begin) if is_reversed else (begin, end)
        yield tab_line(
            *(name, len(read), *supplied, "+-"[is_reversed]),
            *(reference, length, one.a_start, one.a_start + one.count_of("=XD")),
            *(one.count_of("="), one.count_of("=XID"), NO_QUALITY),
            *(f"NM:i:{edit_distance(one, read, is_nucleic)}", f"cg:Z:{cigar_of(one.steps)}"),
            *tags,
        )


def _lines(report: Report, result: Result) -> Iterator[str]:
    pair = report.pair
    reference, name = names_of(pair)
    mapping = mapping_of(pair, result)
    is_nucleic = not (first_non_nucleotide(mapping.read) or first_non_nucleotide(pair.a.symbols))
    return paf_lines(name, reference, len(pair.a.symbols), mapping, is_nucleic, *own_tags(report))


def _write(sink: Sink, report: Report) -> None:
    sink.write_lines(_lines(report, result_in(report)))


FORMAT = Format(_write, check_pair=partial(check_mapping, form="paf"))

"""The alignment as gapped FASTA, in which only matches share a column."""

from collections.abc import Iterator
from functools import partial

from ..._base.display import escaped, shortened
from ..._results.result import Result
from ..output.sink import Sink
from ..report import Report, range_of
from .format import Format, require_residues, result_in

_FASTA_COLUMNS = 60


def _fasta_notes(report: Report, side: int) -> Iterator[str]:
    finding = report.findings[0]
    if finding.intervals[side][1]:
        yield f"pattern={range_of(finding.intervals[side])}"
    if report.request.problem.constraint != "str-ic":
        yield f"constraint={report.request.problem.constraint}"
    if carried := report.carrier_positions(finding)[side]:
        yield f"carriers={carried}"
    for number, one in enumerate(report.landings(), 1):
        interval, symbols = (one.in_b, one.b_symbols) if side else (one.in_a, one.a_symbols)
        yield f"anchor{number}={range_of(interval)}:{shortened(str(symbols), _FASTA_COLUMNS)}"
        if report.request.mismatches:
            yield f"mismatches{number}={one.mismatches[side]}"
    if report.request.strand == "any" or (side and report.request.strand):
        yield f"strand={finding.strands[side]}"
    if side and report.request.circular:
        yield f"rotation={finding.pair.b.rotation}"


def _lines(report: Report, result: Result) -> Iterator[str]:
    pair = report.pair
    a, b = str(pair.a.shown), str(pair.b.shown)
    gapped: tuple[list[str], list[str]] = ([], [])
    for tag, a_start, a_end, b_start, b_end in result.opcodes():
        gap = "" if tag == "equal" else "-"
        gapped[0].extend((a[a_start:a_end], gap * (b_end - b_start)))
        gapped[1].extend((gap * (a_end - a_start), b[b_start:b_end]))
    for side, (one, pieces) in enumerate(zip((pair.a, pair.b), gapped, strict=True)):
        place = "".join(f" {note}" for note in _fasta_notes(report, side))
        name = "_".join(escaped(one.name).split())
        yield f">{name} matches={result.length}{place} (positions start at 1, gaps not counted)"
        row = "".join(pieces)
        yield from (row[at : at + _FASTA_COLUMNS] for at in range(0, len(row), _FASTA_COLUMNS))


def _write(sink: Sink, report: Report) -> None:
    sink.write_lines(_lines(report, result_in(report)))


FORMAT = Format(_write, check_pair=partial(require_residues, name="fasta"))

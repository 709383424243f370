"""The hits as a table."""

import re
from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice

from ...._base.display import spreadsheet_cell
from ...._problem.settings import Settings
from ...._readers.units import joined
from ...inputs.nucleotides import reverse_complement, thymine_in
from ...output.cells import Cell, tsv_line, tsv_rows
from ..hits import Found
from ..job import Job

_HEADING = ("text", "query", "strand", "distance", "text_first_1based", "text_last_1based")
_ROWS_PER_WRITE = 2**10


class _Prose:
    def __init__(self, text: str | bytes, unit: str) -> None:
        self._text, self._unit = joined(text, unit), unit

    @cached_property
    def _line_starts(self) -> "array[int]":
        return array("q", (x.start() for x in re.finditer("^", self._text, re.M)))

    @cached_property
    def _word_starts(self) -> "array[int]":
        return array("q", (x.start() for x in re.finditer(r"\S+", self._text)))

    def line_and_column(self, symbol: int) -> tuple[int, int]:
        if self._unit == "line":
            return symbol + 1, 1
        offset = self._word_starts[symbol] if self._unit == "word" else symbol
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1


def _rows(job: Job, found: Found, prose: _Prose | None) -> Iterator[tuple[str, list[Cell]]]:
    thymine = thymine_in(found.batch.shown) if job.is_nucleic else ""
    for text, begin, end, query, strand, distance in found.rows():
        match = joined(found.batch.shown[text][begin:end], job.unit)
        is_reversed = job.strands[strand].is_reversed
        cells: list[Cell] = [
            spreadsheet_cell(job.queries[query].name),
            *("reverse" if is_reversed else "forward", distance, begin + 1, end),
            *(prose.line_and_column(begin) if prose else ()),
            spreadsheet_cell(reverse_complement(match, thymine or "T") if is_reversed else match),
        ]
        yield found.batch.names[text], cells


def lines(job: Job, results: Iterable[Found], settings: Settings) -> Iterator[str]:
    prose = None if job.prose is None else _Prose(job.prose, job.unit)
    yield tsv_line([*_HEADING, *(("line", "column") if prose else ()), "match"])
    for found in results:
        rows = _rows(job, found, prose)
        while some := list(islice(rows, _ROWS_PER_WRITE)):
            yield tsv_rows(*zip(*some, strict=True))

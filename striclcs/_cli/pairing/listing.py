"""Writes a TSV row for each match, a column at a time, so that no Python code runs for a row."""

from argparse import Namespace
from collections.abc import Callable
from typing import Any

import numpy

from ..._api.neighbors import ranks_of, scores_of
from ..inputs.reading import input_files
from ..output.cells import ratio_cell, tsv_cells, tsv_line
from ..output.sink import open_output
from .job import Job
from .matches import Matches, bands_of_matches

_TOP_HEADER = ("id", "rank", "match", "length", "ratio")
_PAIRS_HEADER = ("id", "match", "length", "distance", "ratio")
_CHARACTERS_PER_WRITE = 2**22
_CHARACTERS_BESIDE_NAMES = 40

Column = Callable[[Matches], Any]  # returns an array with the text of each match's cell


def _spelled(numbers: Any, rounded: Callable[[Any], object] = int) -> Any:
    """Returns the numbers as text. They repeat, so each distinct one is formatted only once."""
    distinct, places = numpy.unique(numbers, return_inverse=True)
    return numpy.array([str(rounded(x)) for x in distinct.tolist()], object)[places]


def _looked_up(cells: Any, field: str) -> Column:
    table = numpy.array(cells, object)
    return lambda matches: table[matches[field]]


def _columns(
    arguments: Namespace, job: Job, ids: list[str], others: list[str]
) -> dict[str, Column]:
    """Returns the output's columns, by their headings."""
    known: dict[str, Column] = {
        "id": _looked_up(ids, "query"),
        "rank": lambda matches: _spelled(ranks_of(matches) + 1),
        "match": _looked_up(others, "choice"),
        "length": lambda matches: _spelled(matches["length"]),
        "distance": lambda matches: _spelled(matches["distance"]),
        "ratio": lambda matches: _spelled(scores_of(matches), ratio_cell),
    }
    columns = {x: known[x] for x in (_TOP_HEADER if arguments.top else _PAIRS_HEADER)}
    if arguments.strand:
        columns["strand"] = _looked_up(job.strand_names().tolist(), "strand")
    if job.line_numbers:
        columns["id_line"] = _looked_up(list(map(str, job.line_numbers[0])), "query")
        columns["match_line"] = _looked_up(list(map(str, job.line_numbers[1])), "choice")
    return columns


def write_matches(arguments: Namespace, job: Job) -> bool:
    """Writes each band's matches as they come, and returns whether there are any."""
    ids = tsv_cells(one.name for one in job.sides[0])
    others = ids if job.is_one_file else tsv_cells(one.name for one in job.sides[1])
    columns = _columns(arguments, job, ids, others)
    widest = max(map(len, ids)) + max(map(len, others)) + _CHARACTERS_BESIDE_NAMES
    height, has_match = _CHARACTERS_PER_WRITE // widest + 1, False
    with open_output(arguments.output, input_files(arguments)) as sink:
        for number, matches in enumerate(bands_of_matches(arguments, job)):
            if number == 0:  # the header waits, so that a refused problem writes nothing
                sink.write_lines([tsv_line(columns)])
            cells = [column(matches) for column in columns.values()]
            for first in range(0, len(matches), height):
                rows = zip(*(x[first : first + height].tolist() for x in cells), strict=True)
                sink.write_lines(["\n".join(map("\t".join, rows))])
                has_match = True
    return has_match

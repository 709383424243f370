"""`striclcs matrix --top`: each record's best matches, as rows."""

from collections.abc import Iterator
from typing import Any

import numpy

from .._api.ratios import best_of, ratios_of
from .._readers.inputs import Input
from .output.cells import Cell, ratio_cell

CELLS_PER_BAND = 2**21  # the matrix is computed in bands of rows, and never held whole
TOP_HEADER = ("id", "rank", "match", "length", "ratio")


class Ranking:
    """Ranks each row's matches by ratio. With one file, a record is not matched with itself."""

    def __init__(self, rows: list[Input], columns: list[Input], limit: int) -> None:
        self._rows, self._columns, self._limit = rows, columns, limit
        self._sizes = numpy.array([len(one.symbols) for one in columns], numpy.int64)

    def matches(self, row: int, lengths: Any) -> Iterator[tuple[int, list[Cell]]]:
        """Yields the column and the output cells of each of the row's best matches.

        The cells are those of TOP_HEADER after the id. Pairs with no solution are left out.
        """
        scores = ratios_of(lengths, self._sizes + len(self._rows[row].symbols))
        scores[lengths < 0] = -1
        if self._rows is self._columns:
            scores[row] = -1
        best = best_of(scores, min(self._limit, int(numpy.count_nonzero(scores >= 0))))
        for rank, column in enumerate(best.tolist(), 1):
            score = ratio_cell(float(scores[column]))
            yield column, [rank, self._columns[column].name, int(lengths[column]), score]

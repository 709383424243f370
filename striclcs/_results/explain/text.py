"""The explanation as plain text."""

import math
from collections.abc import Iterator

from ..._base.display import aligned_rows, symbol_label
from .model import POSITIONS, TITLES, Explanation, Table, interval_label, interval_list

_OUTLINE_COLUMNS, _OUTLINE_ROWS = 64, 12


def _cells(table: Table) -> list[str]:
    def label(s: int, i: int, value: float | None) -> str:
        text = "." if value is None else "inf" if value == math.inf else str(value)
        return f"*{text}" if (s, i) in table.path else text

    rows = [
        ["", *(symbol_label(symbol)[:8] for symbol in table.symbols)],
        ["s\\i", *(str(i + 1) for i in range(len(table.symbols)))],
    ]
    for s, values in enumerate(table.cells, 1):
        rows.append([str(s), *(label(s, i, value) for i, value in enumerate(values, 1))])
    return aligned_rows(rows, ">" * len(rows[0]))


def _outline(table: Table, height: int) -> Iterator[str]:
    size = len(table.symbols)
    yield f"{size} columns, {height} rows, {table.diagonals} diagonals"
    for row in range(_OUTLINE_ROWS if height else 0):
        s = (row + 0.5) * height / _OUTLINE_ROWS
        first, last = (int(i * _OUTLINE_COLUMNS / size) for i in (s, s + table.diagonals - 1))
        yield "".join("#" if first <= x <= last else "." for x in range(_OUTLINE_COLUMNS))


def as_text(model: Explanation) -> Iterator[str]:
    lists = [[f"I_{side}", interval_list(x)] for side, x in zip("AB", model.intervals, strict=True)]
    yield from aligned_rows(model.summary + lists, "<<")
    yield from ("", POSITIONS)
    if model.is_outline:
        yield "The inputs are too long to show cell by cell: # marks the diagonals that are kept."
    else:
        yield "A dot is an undefined cell, and * marks the winning path."
    for table in model.tables:
        yield from ("", TITLES[table.name])
        yield from _outline(table, model.lcs_length) if model.is_outline else _cells(table)
    rows = [
        [
            "*" if candidate.wins else "",
            interval_label(candidate.a_interval),
            interval_label(candidate.b_interval),
            *map(str, (candidate.score, candidate.prefix, candidate.suffix)),
        ]
        for row in model.candidates
        for candidate in row
    ]
    if rows:
        yield ""
        yield from aligned_rows(
            [["", "in A", "in B", "score", "prefix", "suffix"], *rows], "<<<><<"
        )

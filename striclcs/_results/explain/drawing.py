"""The explanation's pictures, as inline SVG."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

from ..._base.display import symbol_label
from ..._base.types import Interval
from .model import LONGEST_DRAWN, TITLES, Table

_CELL = 28
_OUTLINE_WIDTH, _OUTLINE_HEIGHT = 400, 240


def _svg(width: float, height: float, title: str, body: Iterator[str]) -> str:
    return (
        f'<svg role="img" aria-label="{title}" viewBox="0 0 {width:g} {height:g}" '
        f'width="{width:g}">{"".join(body)}</svg>'
    )


def _centre(index: int) -> float:
    return (index + 0.5) * _CELL


def _text(column: int, row: int, text: object, style: str = "") -> str:
    return f'<text x="{_centre(column):g}" y="{_centre(row):g}" class="{style}">{text}</text>'


def _symbol(column: int, row: int, symbol: object) -> str:
    label = symbol_label(symbol)
    short = label if len(label) <= 3 else f"{label[:2]}\u2026"
    return _text(column, row, f"{escape(short)}<title>{escape(label)}</title>", "symbol")


def _cells(table: Table) -> Iterator[str]:
    for i, symbol in enumerate(table.symbols, 1):
        yield _symbol(i, 0, symbol) + _text(i, 1, i, "index")
    for s, values in enumerate(table.cells, 1):
        yield _text(0, s + 1, s, "index")
        for i, value in enumerate(values, 1):
            style = "undefined" if value is None else "path" if (s, i) in table.path else "defined"
            yield (
                f'<rect id="{table.name}-{s}-{i}" class="{style}" x="{i * _CELL + 1}" '
                f'y="{(s + 1) * _CELL + 1}" width="{_CELL - 2}" height="{_CELL - 2}" rx="3"/>'
            )
            if value is not None:
                yield _text(i, s + 1, "\u221e" if value == math.inf else value)


def table_cells(table: Table) -> str:
    width, height = (len(table.symbols) + 1) * _CELL, (len(table.cells) + 2) * _CELL
    return _svg(width, height, TITLES[table.name], _cells(table))


def table_outline(table: Table, height: int) -> str:
    size = len(table.symbols)

    def points(cells: list[tuple[int, int]]) -> str:
        x_scale, y_scale = _OUTLINE_WIDTH / max(size, 1), _OUTLINE_HEIGHT / max(height, 1)
        return " ".join(f"{i * x_scale:.1f},{s * y_scale:.1f}" for s, i in cells)

    corners = [(0, 0), (0, table.diagonals - 1), (height, size), (height, height)]
    shapes = (
        f'<rect class="undefined" width="{_OUTLINE_WIDTH}" height="{_OUTLINE_HEIGHT}"/>',
        f'<polygon class="defined" points="{points(corners)}"/>',
        f'<polyline points="{points(table.path)}"/>',
    )
    return _svg(_OUTLINE_WIDTH, _OUTLINE_HEIGHT, TITLES[table.name], iter(shapes))


def _intervals(
    side: str,
    symbols: Sequence[Any],
    lanes: list[int],
    intervals: list[Interval],
    winner: Interval | None,
) -> Iterator[str]:
    for position, symbol in enumerate(symbols):
        yield _text(position, 0, position + 1, "index") + _symbol(position, 1, symbol)
    for lane, (begin, end) in zip(lanes, intervals, strict=True):
        style = "path" if (begin, end) == winner else "defined"
        yield (
            f'<rect id="in-{side}-{begin}" class="{style}" '
            f'x="{begin * _CELL + 3}" y="{2 * _CELL + 11 * lane + 2}" '
            f'width="{max(0, (end - begin) * _CELL - 6)}" height="7" rx="3"/>'
        )


def interval_bars(
    side: str, symbols: Sequence[Any], intervals: list[Interval], winner: Interval | None
) -> str:
    """Draws the symbols, which must number at most LONGEST_DRAWN, and a bar for each interval."""
    lane_ends = [0] * LONGEST_DRAWN
    lanes = []
    for begin, end in intervals:
        lanes.append(next(lane for lane, taken in enumerate(lane_ends) if taken <= begin))
        lane_ends[lanes[-1]] = end
    height = 2 * _CELL + 11 * (max(lanes, default=0) + 1) + 2
    body = _intervals(side, symbols, lanes, intervals, winner)
    return _svg(max(1, len(symbols)) * _CELL, height, f"minimal intervals of {side}", body)

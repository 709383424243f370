"""Parts of an alignment, for people to read."""

from bisect import bisect_left
from collections import deque
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from .._display import columns_of, shortened, symbol_label
from .._readers.inputs import Pair
from .._result import Place, Result

LINE_COLUMNS = 72
CONTEXT = {"residue": 24, "char": 24, "byte": 8, "word": 6, "line": 3}
_LONGEST_SHOWN = 360  # columns of the marked place itself
_MARK_COLOUR, _GAP_COLOUR = "1;32", "31"

Corner = tuple[int, int]
Marker = Callable[[int | None, int | None], bool]


class Column(NamedTuple):
    """A position in A and one in B, with None for a gap."""

    a: int | None
    b: int | None
    is_marked: bool = False


def _columns(result: Result, start: Corner, stop: Corner) -> Iterator[Column]:
    """Between two corners that no match crosses."""
    i, j = start
    last = bisect_left(result.a_positions, stop[0])
    for k in range(bisect_left(result.a_positions, i), last + 1):
        next_i, next_j = (result.a_positions[k], result.b_positions[k]) if k < last else stop
        yield from (Column(skipped, None) for skipped in range(i, next_i))
        yield from (Column(None, skipped) for skipped in range(j, next_j))
        if k < last:
            yield Column(next_i, next_j)
        i, j = next_i + 1, next_j + 1


def _before(result: Result, corner: Corner, count: int) -> list[Column]:
    first = bisect_left(result.a_positions, corner[0]) - count
    start = (result.a_positions[first], result.b_positions[first]) if first >= 0 else (0, 0)
    return list(deque(_columns(result, start, corner), maxlen=count))


def _stretches(result: Result, pair: Pair, place: Place, marks: Marker) -> list[list[Column]]:
    """The columns around a place: one stretch, or two if its middle is too long to show."""
    context = CONTEXT[pair.unit]
    begin, end = zip(*place, strict=True)
    inside = (Column(i, j, marks(i, j)) for i, j, _ in _columns(result, begin, end))
    rest = chain(inside, islice(_columns(result, end, _last_corner(pair)), context))
    head = [*_before(result, begin, context), *islice(rest, _LONGEST_SHOWN // 2)]
    tail = deque(rest, maxlen=_LONGEST_SHOWN // 2 + context)
    return [head, list(tail)[1:]] if len(tail) == tail.maxlen else [[*head, *tail]]


def _last_corner(pair: Pair) -> Corner:
    return len(pair.a.symbols), len(pair.b.symbols)


def _paint(text: str, column: Column, colour: bool) -> str:
    is_gap = column.a is None or column.b is None
    code = _MARK_COLOUR if column.is_marked else _GAP_COLOUR if is_gap else None
    return f"\x1b[{code}m{text}\x1b[0m" if colour and code else text


def _as_lines(stretch: list[Column], pair: Pair, colour: bool) -> Iterator[str]:
    width = len(str(max(len(pair.a.symbols), len(pair.b.symbols))))
    for column in stretch:
        i, j, is_marked = column
        line = pair.a.shown[i] if i is not None else pair.b.shown[j or 0]
        mark = "-" if j is None else "+" if i is None else "*" if is_marked else " "
        numbers = " ".join(f"{'' if at is None else at + 1:>{width}}" for at in (i, j))
        yield f"{numbers} " + _paint(f"{mark} {shortened(str(line), 100)}", column, colour)


def _as_blocks(stretch: list[Column], pair: Pair, colour: bool) -> Iterator[str]:
    separator = " " if pair.unit in ("word", "byte") else ""
    margin = len(str(max(len(pair.a.symbols), len(pair.b.symbols))))
    blocks: list[list[tuple[Column, str]]] = []
    used = LINE_COLUMNS
    for column in stretch:
        symbol = pair.a.shown[column.a] if column.a is not None else pair.b.shown[column.b or 0]
        label = symbol_label(symbol)
        label = label if columns_of(label) else f"\u25cc{label}"  # a mark needs a base
        if used + columns_of(label) > LINE_COLUMNS:
            blocks.append([])
            used = 0
        blocks[-1].append((column, label))
        used += columns_of(label) + len(separator)

    def cell(at: int | None, side: int, label: str) -> str:
        if at is None:
            return "-" * columns_of(label)
        # Residues can match though they are written differently.
        return str((pair.a, pair.b)[side].shown[at]) if pair.unit == "residue" else label

    def row(block: list[tuple[Column, str]], side: int) -> str:
        places = (at for column, _ in block if (at := column[side]) is not None)
        first = next(((pair.a, pair.b)[side].as_supplied((at, at + 1))[1] for at in places), "")
        cells = (_paint(cell(column[side], side, label), column, colour) for column, label in block)
        return f"{'AB'[side]} {first:>{margin}} {separator.join(cells)}"

    for block in blocks:
        marks = (
            ("*" if column.is_marked else " " if None in column else "|") * columns_of(label)
            for column, label in block
        )
        yield from ("", row(block, 0), f"  {'':>{margin}} {separator.join(marks)}".rstrip())
        yield row(block, 1)


def _shown(stretches: list[list[Column]], pair: Pair, colour: bool) -> Iterator[str]:
    for number, stretch in enumerate(stretches):
        if number:
            yield from ("", "...")
        yield from (_as_lines if pair.unit == "line" else _as_blocks)(stretch, pair, colour)


def around(
    result: Result, pair: Pair, places: list[Place], marks: Marker, colour: bool
) -> Iterator[str]:
    """`marks` picks the columns of these places that get a star."""
    stretches = [x for place in places for x in _stretches(result, pair, place, marks)]
    return _shown(stretches, pair, colour)


def start_of(result: Result, pair: Pair, colour: bool) -> Iterator[str]:
    columns = islice(_columns(result, (0, 0), _last_corner(pair)), 3 * CONTEXT[pair.unit])
    return _shown([list(columns)], pair, colour)

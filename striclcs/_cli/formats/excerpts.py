"""Parts of an alignment, for people to read."""

from bisect import bisect_left
from collections import deque
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..._base.display import columns_of, shortened, symbol_label
from ..._base.types import Place
from ..._readers.inputs import Input, Pair
from ..._results.alignment import substitutions_in
from ..._results.result import Result

LINE_COLUMNS = 72
CONTEXT = {"residue": 24, "char": 24, "byte": 8, "word": 6, "line": 3}
_LONGEST_SHOWN = 360  # the most columns shown of a marked place, beside its context
_MARK_COLOUR, _GAP_COLOUR = "1;32", "31"

Corner = tuple[int, int]


class Column(NamedTuple):
    """A position in A and one in B, with None for a gap."""

    a: int | None
    b: int | None
    is_match: bool = False
    is_marked: bool = False


Marker = Callable[[Column], bool]


def _gap(pair: Pair, in_a: range, in_b: range) -> Iterator[Column]:
    """Yields the columns of a gap. Lines are never paired: A's come first, as in a diff."""
    gaps = pair.a.symbols[in_a.start : in_a.stop], pair.b.symbols[in_b.start : in_b.stop]
    paired = 0 if pair.unit == "line" else substitutions_in(*gaps)
    yield from map(Column, in_a[:paired], in_b)
    yield from (Column(skipped, None) for skipped in in_a[paired:])
    yield from (Column(None, skipped) for skipped in in_b[paired:])


def _columns(result: Result, pair: Pair, start: Corner, stop: Corner) -> Iterator[Column]:
    """Yields the columns between two points (i, j). Both must lie on the alignment's path."""
    i, j = start
    last = bisect_left(result.a_positions, stop[0])
    for k in range(bisect_left(result.a_positions, i), last + 1):
        next_i, next_j = (result.a_positions[k], result.b_positions[k]) if k < last else stop
        if (i, j) != (next_i, next_j):
            yield from _gap(pair, range(i, next_i), range(j, next_j))
        if k < last:
            yield Column(next_i, next_j, True)
        i, j = next_i + 1, next_j + 1


def _before(result: Result, pair: Pair, corner: Corner, count: int) -> list[Column]:
    first = bisect_left(result.a_positions, corner[0]) - count
    start = (result.a_positions[first], result.b_positions[first]) if first >= 0 else (0, 0)
    return list(deque(_columns(result, pair, start, corner), maxlen=count))


def _stretches(result: Result, pair: Pair, place: Place, marks: Marker) -> list[list[Column]]:
    """The columns around a place: one stretch, or two if its middle is too long to show."""
    context = CONTEXT[pair.unit]
    begin, end = zip(*place, strict=True)
    inside = (x._replace(is_marked=marks(x)) for x in _columns(result, pair, begin, end))
    rest = chain(inside, islice(_columns(result, pair, end, _last_corner(pair)), context))
    head = [*_before(result, pair, begin, context), *islice(rest, _LONGEST_SHOWN // 2)]
    tail = deque(rest, maxlen=_LONGEST_SHOWN // 2 + context)
    return [head, list(tail)[1:]] if len(tail) == tail.maxlen else [[*head, *tail]]


def _last_corner(pair: Pair) -> Corner:
    return len(pair.a.symbols), len(pair.b.symbols)


def _paint(text: str, column: Column, colour: bool) -> str:
    code = _MARK_COLOUR if column.is_marked else None if column.is_match else _GAP_COLOUR
    return f"\x1b[{code}m{text}\x1b[0m" if colour and code else text


def _number(one: Input, at: int | None) -> str:
    return "" if at is None else str(one.orientation.position_as_supplied(at) + 1)


def _label(one: Input, at: int | None) -> str:
    if at is None:
        return ""
    label = symbol_label(one.shown[at])
    return label if columns_of(label) else f"\u25cc{label}"  # dotted circle, to bear an accent


def _as_lines(stretch: list[Column], pair: Pair, colour: bool) -> Iterator[str]:
    width = len(str(max(len(pair.a.symbols), len(pair.b.symbols))))
    for column in stretch:
        i, j, _, is_marked = column
        line = pair.a.shown[i] if i is not None else pair.b.shown[j or 0]
        mark = "-" if j is None else "+" if i is None else "*" if is_marked else " "
        numbers = f"{_number(pair.a, i):>{width}} {_number(pair.b, j):>{width}}"
        yield f"{numbers} " + _paint(f"{mark} {shortened(str(line), 100)}", column, colour)


def _as_blocks(stretch: list[Column], pair: Pair, colour: bool) -> Iterator[str]:
    separator = " " if pair.unit in ("word", "byte") else ""
    margin = len(str(max(len(pair.a.symbols), len(pair.b.symbols))))
    blocks: list[list[tuple[Column, int]]] = []  # each column with its width
    used = LINE_COLUMNS
    for column in stretch:
        width = max(columns_of(_label(pair.a, column.a)), columns_of(_label(pair.b, column.b)))
        if used + width > LINE_COLUMNS:
            blocks.append([])
            used = 0
        blocks[-1].append((column, width))
        used += width + len(separator)

    def row(block: list[tuple[Column, int]], side: int) -> str:
        one = (pair.a, pair.b)[side]
        first = next((at for column, _ in block if (at := column[side]) is not None), None)
        cells = []
        for column, width in block:
            label = _label(one, column[side]) or "-" * width
            cells.append(_paint(label + " " * (width - columns_of(label)), column, colour))
        return f"{'AB'[side]} {_number(one, first):>{margin}} {separator.join(cells)}"

    for block in blocks:
        marks = (
            ("*" if column.is_marked else "|" if column.is_match else " ") * width
            for column, width in block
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
    """Yields the alignment around each place. `marks` picks the columns that get a star."""
    stretches = [x for place in places for x in _stretches(result, pair, place, marks)]
    return _shown(stretches, pair, colour)


def start_of(result: Result, pair: Pair, colour: bool) -> Iterator[str]:
    columns = islice(_columns(result, pair, (0, 0), _last_corner(pair)), 3 * CONTEXT[pair.unit])
    return _shown([list(columns)], pair, colour)

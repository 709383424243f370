"""The report for people: a summary, and the alignment around the pattern."""

from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from .._display import aligned_rows, columns_of, escaped, shortened, symbol_label
from .._readers.inputs import Input, Pair
from .._readers.units import joined
from .._result import Result
from .report import Finding, Report, columns

_POSITIONS = "Positions start at 1, and a range includes both ends."
_LINE_COLUMNS = 72
_CONTEXT = {"residue": 24, "char": 24, "byte": 8, "word": 6, "line": 3}
_LONGEST_SHOWN = 360  # columns of the pattern's own stretch
_NOUNS = {"char": "character"}
_PATTERN_COLOUR, _GAP_COLOUR = "1;32", "31"


class Column(NamedTuple):
    a: int | None
    b: int | None
    in_pattern: bool


def _paint(text: str, column: Column, colour: bool) -> str:
    is_gap = column.a is None or column.b is None
    code = _PATTERN_COLOUR if column.in_pattern else _GAP_COLOUR if is_gap else None
    return f"\x1b[{code}m{text}\x1b[0m" if colour and code else text


def _stretches(result: Result, size: int, pair: Pair) -> list[list[Column]]:
    """The columns around the pattern: one stretch, or two if its middle is too long to show."""
    context = _CONTEXT[pair.unit]
    start, end = result.pattern_start, result.pattern_start + size
    begin_in_a, end_in_a = result.a_interval
    before: deque[Column] = deque(maxlen=context)
    head: list[Column] = []
    tail: deque[Column] = deque(maxlen=_LONGEST_SHOWN // 2 + context)
    passed = after = 0
    for i, j in columns(result, max(0, start - context), min(result.length, end + context), pair):
        in_pattern = i is not None and j is not None and begin_in_a <= i < end_in_a
        if size and not passed and not in_pattern:
            before.append(Column(i, j, False))
            continue
        after += passed == size
        if after > (context if size else 3 * context):
            break
        passed += in_pattern
        (head if len(head) < _LONGEST_SHOWN // 2 else tail).append(Column(i, j, in_pattern))
    if len(tail) == tail.maxlen:
        return [[*before, *head], list(islice(tail, 1, None))]
    return [[*before, *head, *tail]]


def _as_lines(stretch: list[Column], pair: Pair, colour: bool) -> Iterator[str]:
    width = len(str(max(len(pair.a.symbols), len(pair.b.symbols))))
    for column in stretch:
        i, j, in_pattern = column
        line = pair.a.shown[i] if i is not None else pair.b.shown[j or 0]
        mark = "*" if in_pattern else "-" if j is None else "+" if i is None else " "
        numbers = " ".join(f"{'' if at is None else at + 1:>{width}}" for at in (i, j))
        yield f"{numbers} " + _paint(f"{mark} {shortened(str(line), 100)}", column, colour)


def _as_blocks(stretch: list[Column], pair: Pair, colour: bool) -> Iterator[str]:
    separator = " " if pair.unit in ("word", "byte") else ""
    margin = len(str(max(len(pair.a.symbols), len(pair.b.symbols))))
    blocks: list[list[tuple[Column, str]]] = []
    used = _LINE_COLUMNS
    for column in stretch:
        symbol = pair.a.shown[column.a] if column.a is not None else pair.b.shown[column.b or 0]
        label = symbol_label(symbol)
        label = label if columns_of(label) else f"\u25cc{label}"  # a mark needs a base
        if used + columns_of(label) > _LINE_COLUMNS:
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
        first = next((at + 1 for column, _ in block if (at := column[side]) is not None), "")
        cells = (_paint(cell(column[side], side, label), column, colour) for column, label in block)
        return f"{'AB'[side]} {first:>{margin}} {separator.join(cells)}"

    for block in blocks:
        marks = (
            ("*" if column.in_pattern else " " if None in column else "|") * columns_of(label)
            for column, label in block
        )
        yield from ("", row(block, 0), f"  {'':>{margin}} {separator.join(marks)}".rstrip())
        yield row(block, 1)


def _alignment(result: Result, size: int, pair: Pair, colour: bool) -> Iterator[str]:
    heading = "Around the pattern (*)" if size else "The start of the alignment"
    yield from ("", f"{heading}:")
    for number, stretch in enumerate(_stretches(result, size, pair)):
        if number:
            yield from ("", "...")
        yield from (_as_lines if pair.unit == "line" else _as_blocks)(stretch, pair, colour)


def _range(interval: tuple[int, int]) -> str:
    return f"{interval[0] + 1}-{interval[1]}" if interval[1] else ""


def _describe(one: Input, side: str, unit: str) -> str:
    count = len(one.symbols)
    size = f"{count} {_NOUNS.get(unit, unit)}{'' if count == 1 else 's'}"
    return size if one.name == side else f"{escaped(one.name)}, {size}"


def _pattern_label(finding: Finding, unit: str) -> str:
    return shortened(joined(finding.pattern, unit), 60) if finding.pattern else "(none)"


def one_pattern(report: Report, colour: bool) -> Iterator[str]:
    pair, (finding,) = report.pair, report.findings
    match = finding.match
    rows = [
        ["length", str(match.length) if finding.is_solved else f"no solution: {finding.reason}"],
        ["plain LCS", str(report.lcs_length)],
        ["pattern", _pattern_label(finding, pair.unit)],
    ]
    if finding.is_solved and finding.pattern:
        rows[1][1] += f" (the pattern costs {report.cost(finding)})"
    for side, one, interval in (("A", pair.a, match.a_interval), ("B", pair.b, match.b_interval)):
        place = f"; pattern at {_range(interval)}" if _range(interval) else ""
        rows.append([side, _describe(one, side, pair.unit) + place])
    rows.append(["unit", pair.unit])
    if report.certified:
        claim = "valid, and no solution is longer" if finding.is_solved else "there is none"
        rows.append(["certified", claim])
    if finding.result is not None and match.length <= _LINE_COLUMNS and pair.unit != "line":
        symbols = [pair.a.shown[i] for i in finding.result.a_positions]
        separator = " " if pair.unit in ("word", "byte") else ""
        rows.insert(1, ["sequence", separator.join(map(symbol_label, symbols))])
    yield from aligned_rows(rows, "<<")
    if finding.result is not None:
        yield from _alignment(finding.result, len(finding.pattern), pair, colour)
        yield from ("", _POSITIONS)


def many_patterns(report: Report) -> Iterator[str]:
    pair = report.pair
    summary = [
        ["plain LCS", str(report.lcs_length)],
        ["A", _describe(pair.a, "A", pair.unit)],
        ["B", _describe(pair.b, "B", pair.unit)],
        ["unit", pair.unit],
    ]
    if report.certified:
        summary.append(["certified", "each pattern's length"])
    rows = [["pattern", "length", "cost", "in A", "in B", ""]]
    for finding in report.findings:
        match, cost = finding.match, report.cost(finding)
        rows.append(
            [
                _pattern_label(finding, pair.unit),
                str(match.length),
                "" if cost is None else str(cost),
                _range(match.a_interval),
                _range(match.b_interval),
                finding.reason or "",
            ]
        )
    yield from (*aligned_rows(summary, "<<"), "", *aligned_rows(rows, "<>><<<"), "", _POSITIONS)

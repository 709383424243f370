"""Tables with a sequence on each row, as spreadsheets and order forms have them.

A row is read or refused by its content, and the layout is judged from all the rows alike, so the
order of the rows changes only the order of the records.
"""

import heapq
import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from .cells import (
    BLANKS,
    ONE_COLUMN,
    PROTEIN_LENGTH,
    begins_with_name,
    cell_at,
    cells_of,
    has_bases,
    is_codes,
    is_comment,
    is_missing,
    is_readable,
    is_surely_sequence,
    rows_of,
)
from .decoding import Document
from .headings import Promise, heads_names, is_doubtful, is_heading, name_column, promise_of
from .residues import read_residues
from .source import InputError

# With no heading, these are the shortest cells that mark a column as holding sequences.
SHORTEST_INPUT = 12
SHORTEST_PATTERN = 2

_DELIMITERS = "\t,;|"
_ROWS_SAMPLED = 200
_MOST_TITLES = 30
# A column holds the sequences if this share of the rows look the part. Any other row is reported
# when the table is read.
_LEAST_SHARE = 0.6
_LEAST_SURE_SHARE = 0.25
_WRAPPING_WIDTHS = (60, 70, 80)


class Layout(NamedTuple):
    delimiter: str
    column: int  # the index of the column that holds the sequences
    name_column: int | None
    heading: list[str]  # empty if the table has none
    heading_start: int  # the heading's offset, or -1
    is_nucleic: bool  # no sampled row holds a protein


class _Table(NamedTuple):
    """A sample of the rows below a heading, or of all rows, split by one delimiter."""

    delimiter: str
    rows: list[list[str]]  # the cells of each sampled row that the delimiter splits
    size: int  # the number of sampled rows, split or not

    def tally(self, column: int, test: Callable[[str], bool]) -> int:
        return sum(test(cell_at(row, column)) for row in self.rows)

    def layout(self, column: int, heading: list[str], start: int) -> Layout:
        names = name_column(heading, self.rows, column)
        is_nucleic = not self.tally(column, lambda x: is_readable(x) and not is_codes(x))
        return Layout(self.delimiter, column, names, heading, start, is_nucleic)


def _sample(lines: Iterable[str]) -> list[str]:
    """Returns some lines, chosen by their content so that their order has no part in the choice."""
    rows = [line for line in lines if not is_comment(line)]
    if len(rows) <= _ROWS_SAMPLED:
        return rows
    return heapq.nsmallest(
        _ROWS_SAMPLED, set(rows), key=lambda x: (zlib.crc32(x.encode("utf-8", "replace")), x)
    )


def _is_split(line: str, delimiter: str) -> bool:
    if delimiter == ONE_COLUMN:
        cell = cells_of(line, ONE_COLUMN)[0]
        return not (any(x in cell for x in _DELIMITERS) or _is_split(cell, BLANKS))
    if delimiter == BLANKS:
        return BLANKS in line.strip() and begins_with_name(line)
    return delimiter in line


def _split(lines: list[str], delimiter: str, is_headed: bool = False) -> _Table:
    # Under a heading, the first word is a name even if it is spelt like residues.
    if is_headed and delimiter == BLANKS:
        rows = [row for line in lines if len(row := cells_of(line, BLANKS)) > 1]
    else:
        rows = [cells_of(line, delimiter) for line in lines if _is_split(line, delimiter)]
    return _Table(delimiter, rows, len(lines))


def _holds_sequence(line: str) -> bool:
    words = re.split(r'[\s,;|"]+', line)
    return any(has_bases(x) or is_surely_sequence(x, PROTEIN_LENGTH) for x in words)


def _is_remark(line: str, delimiter: str) -> bool:
    """Returns whether a line is a title or a remark: words with no delimiter and no sequence."""
    words = line.split()
    if (delimiter and delimiter in line) or _holds_sequence(line):
        return False
    return not is_readable(words[-1]) if len(words) > 1 else bool(promise_of(line))


def _looks_the_part(cell: str) -> bool:
    return is_readable(cell) or is_missing(cell) or has_bases(cell)


def _columns_by_content(table: _Table, least_length: int) -> list[int]:
    least = max(1, _LEAST_SHARE * (table.size - 1))  # one line may be a heading
    sure = [
        table.tally(k, lambda cell: is_surely_sequence(cell, least_length))
        for k in range(max(map(len, table.rows), default=0))
    ]
    columns = [k for k, count in enumerate(sure) if count >= least] or [
        k
        for k, count in enumerate(sure)
        if count >= _LEAST_SURE_SHARE * table.size and table.tally(k, _looks_the_part) >= least
    ]
    if len(columns) > 1 and columns[0] == 0:  # names in capitals can pass for sequences
        longest = [max(len(cell_at(row, k)) for row in table.rows) for k in columns[:2]]
        columns = columns[longest[0] < min(longest[1], PROTEIN_LENGTH) :]
    return columns


def _keeps_promise(table: _Table, column: int, promise: Promise, least_length: int) -> bool:
    """Returns whether a column's cells bear out a heading that says they are sequences."""
    any_letters = promise > Promise.WEAK or least_length == SHORTEST_PATTERN
    found = table.tally(
        column, lambda x: has_bases(x) or (is_readable(x) and (any_letters or is_codes(x)))
    )
    is_plain_table = table.delimiter not in (BLANKS, ONE_COLUMN) and promise == Promise.SEQUENCE
    if is_plain_table or (least_length == SHORTEST_PATTERN and table.delimiter != BLANKS):
        return found > 0
    return found > 0 and found + table.tally(column, is_missing) >= _LEAST_SHARE * table.size


def _columns_by_heading(table: _Table, heading: list[str], least_length: int) -> list[int]:
    promises = {
        k: promise
        for k, cell in enumerate(heading)
        if (promise := promise_of(cell))
        and is_heading(heading, k)
        and _keeps_promise(table, k, promise, least_length)
    }
    if not promises or len(table.rows) < _LEAST_SHARE * table.size:
        return []
    firmest = [k for k in promises if promises[k] == max(promises.values())]
    # Short capitals under "primer" may be names, so only long cells outweigh a firmer heading.
    evident = _columns_by_content(table, SHORTEST_INPUT)
    if promises[firmest[0]] == Promise.SEQUENCE:
        return sorted({*firmest, *(k for k in evident if k in promises)})
    return [k for k in evident if k in promises] or ([] if evident else firmest)


def _only(name: str, columns: list[int]) -> int:
    if len(columns) > 1:
        raise InputError(
            f"{name} has sequences in columns {' and '.join(str(k + 1) for k in columns)}; "
            "put each sequence on a row of its own, or to compare the file as text, use --unit char"
        )
    return columns[0]


def _heading_cells(line: str, delimiter: str) -> list[str]:
    return cells_of(line.lstrip("# "), delimiter)


def _aligned(heading: list[str], table: _Table) -> list[str]:
    """Adds the cell that R leaves out of a heading, above its row numbers."""
    has_numbers = all(len(x) == len(heading) + 1 and x[0].isdigit() and x[-1] for x in table.rows)
    is_in_place = any(promise_of(x) and table.tally(k, has_bases) for k, x in enumerate(heading))
    return ["", *heading] if has_numbers and not is_in_place else heading


def _heads_one_column(word: str, table: _Table, titles: list[str]) -> bool:
    """Returns whether `word` is a one-column table's heading. SITE above peptides may be a row."""
    if not all(is_comment(x) or _is_remark(x, ONE_COLUMN) or _holds_sequence(x) for x in titles):
        return False
    if not word.isupper() or not word.isalpha() or re.search("[OU]", word):
        return True
    return not is_codes(word) and table.tally(0, is_codes) == len(table.rows)


def _refuse_wrapped(name: str, table: _Table) -> None:
    shortest, *others = sorted(len(row[0]) for row in table.rows)
    if len(set(others)) == 1 and shortest < others[0] and others[0] in _WRAPPING_WIDTHS:
        raise InputError(
            f"{name} may be one wrapped sequence, or one on each line; put '>' before its heading, "
            "or give each line a name"
        )


def _find_by_heading(name: str, rows: list[tuple[int, str]], least_length: int) -> Layout | None:
    """Finds a table whose heading names the column of sequences."""
    lines = [line for _, line in rows]
    for delimiter in (*_DELIMITERS, ONE_COLUMN, BLANKS):
        found = []
        for k, (start, line) in enumerate(rows[: _MOST_TITLES + 1]):
            heading = _heading_cells(line, delimiter)
            is_whole = delimiter == ONE_COLUMN or any(heading[1:])
            if not (is_whole and any(map(promise_of, heading))):
                continue
            if is_comment(line) and delimiter in (ONE_COLUMN, BLANKS):
                continue
            body = [*filter(_holds_sequence, lines[:k]), *lines[k + 1 :]]
            table = _split(_sample(body), delimiter, is_headed=True)
            heading = _aligned(heading, table)
            columns = _columns_by_heading(table, heading, least_length)
            if delimiter == ONE_COLUMN and not _heads_one_column(heading[0], table, lines[:k]):
                continue
            if columns and (delimiter != BLANKS or columns == [1]):
                # A heading with a cell like "name" or "id" outranks a title such as "Type,DNA".
                firmness = sum(map(heads_names, heading))
                found.append(((-firmness, start), table, columns, heading))
        if found:
            (_, start), table, columns, heading = min(found, key=lambda one: one[0])
            if delimiter == ONE_COLUMN and least_length == SHORTEST_INPUT:
                _refuse_wrapped(name, table)
            return table.layout(_only(name, columns), heading, start)
    return None


def _find_by_content(name: str, rows: list[tuple[int, str]], least_length: int) -> Layout | None:
    """Finds a table by its cells, and then any heading that it has."""
    sample = _sample(line for _, line in rows)
    for delimiter in (*_DELIMITERS, BLANKS):
        table = _split(sample, delimiter)
        columns = _columns_by_content(table, least_length)
        if not columns and least_length == SHORTEST_PATTERN and delimiter == "\t":
            # As a plain list, a name and its cell would be joined into one pattern.
            columns = [1] if any(all(row[:2]) for row in table.rows) else []
        if not columns:
            continue
        column = _only(name, columns)
        if delimiter == BLANKS and column != 1:
            continue
        for k, (start, line) in enumerate(rows[: _MOST_TITLES + 1]):
            if not is_comment(line) and is_heading(heading := cells_of(line, delimiter), column):
                below = _split(_sample(line for _, line in rows[k + 1 :]), delimiter)
                return (below if below.rows else table).layout(column, heading, start)
        return table.layout(column, [], -1)
    return None


def find_table(name: str, text: str, least_length: int) -> Layout | None:
    """Returns the layout of the table in `text`, or None if it is no table."""
    is_split = any(delimiter in text for delimiter in (*_DELIMITERS, BLANKS))
    if not is_split and not any(promise_of(x) for _, x in islice(rows_of(text), _MOST_TITLES + 1)):
        return None  # spares a long bare sequence the work below
    rows = list(rows_of(text))
    return _find_by_heading(name, rows, least_length) or _find_by_content(name, rows, least_length)


def _is_passed_over(start: int, line: str, cells: list[str], layout: Layout) -> bool:
    if is_comment(line) or start == layout.heading_start:
        return True
    if not layout.heading:
        return _is_remark(line, layout.delimiter)
    if start > layout.heading_start:
        return cells == layout.heading  # joined files repeat their heading
    cell = cell_at(cells, layout.column)
    is_like_the_others = is_codes(cell) or not layout.is_nucleic
    is_row = is_readable(cell) and is_like_the_others and not is_doubtful(cell)
    return not (is_row or _holds_sequence(line))


def table_records(document: Document, layout: Layout) -> Iterator[tuple[str, str]]:
    """Yields each row's name and residues."""
    for start, line in rows_of(document.text):
        cells = cells_of(line, layout.delimiter)
        if _is_passed_over(start, line, cells, layout):
            continue
        cell = cell_at(cells, layout.column)
        if not is_readable(cell) or (not layout.heading and is_doubtful(cell)):
            raise _odd_row(document, start, cell, layout)
        name = "" if layout.name_column is None else cell_at(cells, layout.name_column)
        own = document._replace(name=f"{document.name}, {name}", text=cell)
        yield "_".join(name.lstrip(">").split()), read_residues(own, 0, len(cell))


def _odd_row(document: Document, start: int, cell: str, layout: Layout) -> InputError:
    found = f"{cell[:40]!r}, which is not a plain sequence," if cell else "no sequence"
    heading = "" if layout.heading else "; if it is a heading, call that column 'sequence'"
    return InputError(
        f"{document.name}: line {document.line_number(start)} has {found} in column "
        f"{layout.column + 1}; write its residues alone, in capitals, or put '#' before the line"
        f"{heading}"
    )

"""Tables with a name and a sequence on each row, as spreadsheets and order forms have them."""

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from .decoding import Document
from .residues import read_residues
from .source import InputError

_DELIMITERS = "\t,;|"
_ROWS_SAMPLED = 200
# A column holds the sequences if this share of the rows have one there. Any other row is reported
# when the table is read.
_LEAST_SHARE = 0.6
_PROTEIN_LENGTH = 20  # shorter runs of letters may be words
_CODES = re.compile(r"[ACGTURYSWKMBDHVNI]+|[acgturyswkmbdhvni]+|[ACGTUNacgtun]+")

_HEADING = re.compile(
    r"^(?:seq(?:uence)?s?|oligos?|primers?|motifs?|sites?|patterns?|[dr]na|data)$", re.I
)
# Matches one row, which may span lines, since a cell in quotes may have line breaks.
_ROW = re.compile(r'(?:(?<![^\n\t,;|])"(?:[^"]|""){0,2000}"(?![^\n\t,;|])|[^\n"]+|")+')


class Layout(NamedTuple):
    delimiter: str  # " " for any run of blanks
    column: int  # the index of the column that holds the sequences
    least_length: int


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return line.split(None, 1)
    # The csv module refuses a long field, and only quotes need it.
    if '"' in line and len(line) < csv.field_size_limit():
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
    return [cell.strip().strip('"') for cell in line.split(delimiter)]


def _is_sequence(cell: str, least_length: int) -> bool:
    letters = re.sub(r"[ .~-]", "", cell)
    if _CODES.fullmatch(letters):
        bases = sum(map(letters.upper().count, "ACGTUN"))
        is_unspaced = " " not in cell or letters.isupper() or len(letters) >= _PROTEIN_LENGTH
        if len(letters) >= least_length and 2 * bases > len(letters) and is_unspaced:
            return True
    least_protein = _PROTEIN_LENGTH if least_length > 3 else least_length
    return " " not in cell and bool(re.fullmatch(rf"[A-Z]{{{least_protein},}}\*?", letters))


def _rows(text: str) -> Iterator[tuple[int, str]]:
    for found in _ROW.finditer(text):
        line = found[0].replace("\n", " ")
        is_blank = not re.search(r"[^\s,;\"]", line)
        if not is_blank and not re.match(r"[ \t]*[#!]|sep=.$", line):  # sep= is Excel's hint
            yield found.start(), line


def _is_named(line: str) -> bool:
    """Returns whether the first word is a name, and not a block of residues or a position."""
    name = line.split()[0]
    return not (name.isdigit() or _CODES.fullmatch(name) or (name.isalpha() and name.isupper()))


def find_table(name: str, head: str, least_length: int) -> Layout | None:
    """Returns the layout of the table that `head` begins, or None if it is no table.

    `least_length` is the shortest cell that counts as a sequence. It is small for a file of
    patterns.
    """
    lines = [line for (_, line), _ in zip(_rows(head), range(_ROWS_SAMPLED), strict=False)]
    for delimiter in _DELIMITERS + " ":
        split = [x for x in lines if delimiter in x and (delimiter != " " or _is_named(x))]
        rows = [_cells(line, delimiter) for line in split]
        least = max(1, _LEAST_SHARE * (len(lines) - 1))  # one line may be a heading
        columns = [
            k
            for k in range(max(map(len, rows), default=0))
            if sum(len(row) > max(k, 1) and _is_sequence(row[k], least_length) for row in rows)
            >= least
        ]
        if len(columns) > 1 and columns[0] == 0:  # names in capitals can pass for sequences
            longest = [max(len(row[k]) for row in rows if len(row) > k) for k in columns[:2]]
            columns = columns[longest[0] < min(longest[1], _PROTEIN_LENGTH) :]
        if len(columns) > 1:
            raise InputError(
                f"{name} has sequences in columns {' and '.join(str(k + 1) for k in columns)}; "
                "keep one of them, or compare it as text with --unit char"
            )
        if columns and (delimiter != " " or columns == [1]):
            return Layout(delimiter, columns[0], least_length)
    return None


def table_records(document: Document, layout: Layout) -> Iterator[tuple[str, str]]:
    """Yields each row's name and residues, skipping any title and headings above the first."""
    has_begun = False
    for start, line in _rows(document.text):
        cells = _cells(line, layout.delimiter)
        cell = cells[layout.column] if layout.column < len(cells) else ""
        is_plain = bool(cell) and cell.isascii() and cell.isalpha()
        if not has_begun and (
            not _is_sequence(cell, min(4, layout.least_length)) or _HEADING.search(cell)
        ):
            if any(_is_sequence(x, _PROTEIN_LENGTH) for x in re.split(r"[\s,;|]", line)):
                raise _odd_row(document, start, layout)
            continue
        has_begun = True
        if not cell or not (is_plain or _is_sequence(cell, 1)):
            raise _odd_row(document, start, layout)
        name = next((x for k, x in enumerate(cells) if k != layout.column), "")
        own = document._replace(name=f"{document.name}, {name}", text=cell)
        yield "_".join(name.lstrip(">").split()), read_residues(own, 0, len(cell))


def _odd_row(document: Document, start: int, layout: Layout) -> InputError:
    return InputError(
        f"{document.name}: line {document.line_number(start)} has no sequence in column "
        f"{layout.column + 1}, as the table's other rows do; mend it, or use --unit char"
    )

"""Splits a table into rows and cells, and judges a cell by its content alone."""

import csv
import re
from collections.abc import Iterator

BLANKS = " "  # the delimiter that stands for any run of blanks
ONE_COLUMN = ""  # the delimiter of a table that has no other column
PROTEIN_LENGTH = 20  # shorter runs of letters may be words

_CODES = re.compile(r"[ACGTURYSWKMBDHVNI]+|[acgturyswkmbdhvni]+|[ACGTUNacgtun]+")
_MISSING = re.compile(
    r"#?n[./]?[ad]\.?|<na>|nan|none|null|nil|tb[acd]|todo|pending|missing|unknown|empty|failed"
    r"|[-?.]*",
    re.I,
)
_RUN_OF_BASES = re.compile(r"[ACGTU]{4}|[ACGTUNacgtun]{8}")
# Matches one row, which may span lines, since a cell in quotes may have line breaks.
_ROW = re.compile(r'(?:(?<![^\n\t,;|])"(?:[^"]|""){0,2000}"(?![^\n\t,;|])|[^\n"]+|")+')
_NO_ROW = re.compile(r'[\s,;"]*$|sep=.$')  # sep= is Excel's hint


def rows_of(text: str) -> Iterator[tuple[int, str]]:
    """Yields the offset and the text of each row that is not blank."""
    for found in _ROW.finditer(text):
        if not _NO_ROW.match(found[0]):
            yield found.start(), found[0].replace("\n", " ")


def is_comment(line: str) -> bool:
    return line.lstrip(" \t").startswith(("#", "!"))


def cells_of(line: str, delimiter: str) -> list[str]:
    if delimiter == ONE_COLUMN:
        return [line.strip().strip(' \t,;"')]
    if delimiter == BLANKS:
        return line.split(None, 1)
    # The csv module refuses a long field, and only quotes need it.
    if '"' in line and len(line) < csv.field_size_limit():
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
    return [cell.strip().strip('"') for cell in line.split(delimiter)]


def cell_at(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _letters(cell: str) -> str:
    return re.sub(r"[\s.~-]", "", cell)


def _is_mostly_bases(letters: str) -> bool:
    return 2 * sum(map(letters.upper().count, "ACGTUN")) > len(letters)


def is_codes(cell: str) -> bool:
    return bool(_CODES.fullmatch(_letters(cell)))


def is_missing(cell: str) -> bool:
    return bool(_MISSING.fullmatch(cell))


def is_surely_sequence(cell: str, least_length: int) -> bool:
    """Returns whether the cell shows by itself, with no heading, that it is a sequence."""
    letters = _letters(cell)
    if len(letters) < least_length or is_missing(cell):
        return False
    is_unspaced = " " not in cell or letters.isupper() or len(letters) >= PROTEIN_LENGTH
    if _CODES.fullmatch(letters) and _is_mostly_bases(letters) and is_unspaced:
        return True
    least_protein = PROTEIN_LENGTH if least_length > 3 else least_length
    return " " not in cell and bool(re.fullmatch(rf"[A-Z]{{{least_protein},}}\*?", letters))


def is_readable(cell: str) -> bool:
    """Returns whether a cell in the column of sequences is a sequence, and not a word or a mark."""
    letters = _letters(cell).removesuffix("*")
    if not (letters.isascii() and letters.isalpha()) or is_missing(cell):
        return False
    blocks = cell.split()
    is_one_run = all(len(block) == 10 for block in blocks[:-1])
    is_long = len(letters) >= PROTEIN_LENGTH
    if is_one_run and (letters.isupper() or is_long):
        return True
    if not _CODES.fullmatch(letters.upper()):
        return False
    if letters.isupper() or not letters.strip("ACGTNacgtn") or not letters.strip("ACGUNacgun"):
        return True
    # Words such as "want" and "mutant" are spelt in ambiguity codes.
    is_word = len(letters) < 5 or {"t", "u"} <= set(letters.lower())
    return _is_mostly_bases(letters) and (is_long or not is_word)


def has_bases(cell: str) -> bool:
    """Returns whether the cell has a run of bases, perhaps among marks, as G^AATTC has."""
    return bool(_RUN_OF_BASES.search(re.sub(r"[\^/*_|]", "", cell)))


def begins_with_name(line: str) -> bool:
    """Returns whether the first word is a name, and not a block of residues or a position."""
    name = line.split()[0]
    return not (name.isdigit() or _CODES.fullmatch(name) or (name.isalpha() and name.isupper()))

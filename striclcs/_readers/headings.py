"""Recognises a table's heading by its words, never by its being the first row."""

import re
import unicodedata
from enum import IntEnum

from .cells import cell_at, has_bases, is_missing, is_readable, is_surely_sequence


class Promise(IntEnum):
    """How firmly a heading says that its column holds sequences."""

    NONE = 0
    WEAK = 1  # "site" and "data" also head columns of tables that have no sequences
    MOLECULE = 2  # "primer" may head the sequences or their names
    SEQUENCE = 3


_PROMISES = {
    Promise.SEQUENCE: r"seqs?|sequen(?:ces?|z|zen|za|ze|cias?|ties?)|secuencias?"
    r"|sekven\w+|sekwencj.",
    Promise.MOLECULE: r"oligo(?:nucleotide)?s?|primers?|probes?|peptides?|proteins?|barcodes?"
    r"|adapt[eo]rs?|[cgm]?[dr]na|sgrna|cds|bases|residues|amorces?|cebador(?:es)?",
    Promise.WEAK: r"motifs?|sites?|patterns?|data|inserts?|spacers?|guides?|amplicons?|reads?",
}
_QUALIFIER = re.compile(
    r"forward|reverse|fwd|rev|[fr]|left|right|(?:anti)?sense|amino|acids?|aa|nt|nucleotides?|full"
    r"|target|recognition|restriction|consensus|query|reference|ref|gene|index|to|of|de|la|du"
)
_NAME = r"names?|nom|nome|nombre|naam|navn|namn|nazwa|bezeichnung"
_ID = r"ids?|identifier|accession"
# Headings of a column of names, best first. The last group is weak: a row may be named "sample".
_NAME_HEADINGS = (
    _NAME,
    _ID,
    rf"(?:\w+ )+(?:{_NAME})|(?:seq|sequence|oligo|primer|sample|gene)name",
    rf"(?:\w+ )+(?:{_ID})|(?:seq|sequence|oligo|primer|sample|gene)id",
    r"label|gene|sample|enzyme|clone|construct|locus|header|title|well",
)
_INDEX = re.compile(r"|unnamed 0|index|no|nr|row|x|1")
_NUMBERED = re.compile(r"(?:[VX]|col(?:umn)?[ _]?)?([0-9])", re.I)
_LONGEST_HEADING = 80
# Cyrillic and Greek letters that are typed by mistake for bases, or in place of them.
_LIKE_BASES = frozenset("\u0430\u0441\u0442\u0433\u0446\u0443\u03b1\u03c4")


def _words(cell: str) -> list[str]:
    """Returns the cell's words in lower case, without accents, asides in brackets, 5' or 3'."""
    cell = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", cell[:_LONGEST_HEADING])
    cell = re.sub(r"\(.*?\)|\[.*?\]|5\W*(?:to)?\W*3|[35]['\u2019\u2032]", " ", cell)
    plain = unicodedata.normalize("NFKD", cell.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in plain if not unicodedata.combining(c)))


def _promise_of_word(word: str) -> Promise:
    found = (promise for promise, words in _PROMISES.items() if re.fullmatch(words, word))
    return next(found, Promise.NONE)


def promise_of(cell: str) -> Promise:
    promises = [_promise_of_word(x) for x in _words(cell) if not _QUALIFIER.fullmatch(x)]
    return max(promises) if promises and all(promises) else Promise.NONE


def _name_rank(cell: str) -> int | None:
    words = " ".join(_words(cell))
    return next((k for k, x in enumerate(_NAME_HEADINGS) if re.fullmatch(x, words)), None)


def heads_names(cell: str) -> bool:
    return _name_rank(cell) is not None


def _is_non_latin(cell: str) -> bool:
    letters = "".join(x for x in _words(cell) if not _promise_of_word(x))
    is_other_script = letters.isalpha() and not re.search("[a-z]", letters)
    return is_other_script and not set(letters) <= _LIKE_BASES


def _is_numbering(cells: list[str]) -> bool:
    """Returns whether the cells are a program's default headings, such as 0, 1 or V1, V2."""
    digits = "".join(x[1] if (x := _NUMBERED.fullmatch(cell)) else "?" for cell in cells if cell)
    return len(digits) > 1 and ("0123456789".startswith(digits) or "123456789".startswith(digits))


def is_doubtful(cell: str) -> bool:
    """Returns whether a cell such as DNA or SITE could as well be a heading as a sequence."""
    return len(cell) < _LONGEST_HEADING and cell != "PEPTIDE" and bool(promise_of(cell))


def is_heading(cells: list[str], column: int) -> bool:
    """Returns whether the cells are the heading of a table that has its sequences in `column`."""
    cell, others = cell_at(cells, column), [x for k, x in enumerate(cells) if k != column and x]
    if is_missing(cell) or has_bases(cell) or any(is_surely_sequence(x, 12) for x in cells):
        return False
    ranks = {_name_rank(x) for x in others} - {None}
    if promise := promise_of(cell):
        is_all_capitals = cell != "PEPTIDE" and all(x.isalpha() and x.isupper() for x in others)
        return promise == Promise.SEQUENCE or not cell.isupper() or bool(ranks) or is_all_capitals
    if _is_non_latin(cell):
        return bool(ranks) or all(_is_non_latin(x) or promise_of(x) for x in others)
    surely_names = ranks - {len(_NAME_HEADINGS) - 1}
    return bool(surely_names or (ranks and not is_readable(cell))) or _is_numbering(cells)


def name_column(heading: list[str], rows: list[list[str]], column: int) -> int | None:
    """Returns the column of names: the one headed so, or else the first that is not an index."""
    others = [k for k in range(max(map(len, rows), default=0)) if k != column]
    ranked = [(rank, k) for k in others if (rank := _name_rank(cell_at(heading, k))) is not None]
    if ranked and min(ranked)[0] < len(_NAME_HEADINGS) - 1:
        return min(ranked)[1]
    for k in others:
        is_numbers = all(cell_at(row, k).isdigit() for row in rows)
        if heading:
            is_index = _INDEX.fullmatch(" ".join(_words(cell_at(heading, k)))) is not None
        else:
            is_index = k + 1 < column
        if not (is_numbers and is_index):
            return k
    return None

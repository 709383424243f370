"""Reads the queries of `find`."""

import os
import re
from argparse import Namespace
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..._base.display import shortened, warn
from ..._base.limits import MAX_LENGTH
from ..._motifs.enzymes import looks_like_enzyme
from ..._motifs.iupac import BASES, read_iupac
from ..._motifs.misreadings import note_on_leading_caret, refuse_misreadings
from ..._motifs.motif import Motif
from ..._readers.inputs import Argument, label_distinctly, read_listing
from ..._readers.units import Symbols, typed_text
from ..inputs.nucleotides import as_dna
from ..inputs.reading import is_list_of_words, pattern_of

_PATH = re.compile(r"\S*[/\\]\S*|(?:~|\.{0,2})/.*|.*\w\.[A-Za-z][A-Za-z0-9]{0,7}")
_CODE_OF_BASES = {bases: code for code, bases in BASES.items() if code not in "UI"}
_NARROWEST_WRAPPING = 60


class Query(NamedTuple):
    name: str
    symbols: Symbols  # for a degenerate query, an IUPAC code for each place
    is_degenerate: bool = False

    @property
    def value(self) -> Any:
        """The query in the API's form."""
        return Motif("iupac", str(self.symbols)) if self.is_degenerate else self.symbols

    def allows(self, place: int, symbol: Any) -> bool:
        if self.is_degenerate:
            return as_dna(symbol).upper() in BASES[str(self.symbols[place])]
        return bool(self.symbols[place] == symbol)

    def carriers(self, pattern: Symbols) -> list[list[int]]:
        """Returns, for each place where the pattern can begin, the leftmost places spelling it."""
        found: list[list[int]] = []
        for start in range(len(self.symbols) if pattern else 0):
            if self.allows(start, pattern[0]):
                places = iter(range(start, len(self.symbols)))
                spelled = [next((k for k in places if self.allows(k, x)), -1) for x in pattern]
                if spelled[-1] < 0:
                    break
                found.append(spelled)
        return found


def source_of_queries(arguments: Namespace) -> Argument:
    """Decides whether QUERIES names a file. Nothing is read yet."""
    value = arguments.queries
    is_literal = arguments.literal or arguments.strings
    advice = "if it is the query itself, add --literal"
    if not is_literal and value != "-":
        if os.path.isdir(value):  # noqa: PTH112 - Path raises on a query too long for a name
            raise ValueError(f"{value} is a directory, not a file; {advice}")
        is_literal = not os.path.lexists(value)
        if is_literal and _PATH.fullmatch(value):
            raise ValueError(f"{shortened(value, 200)}: no such file; {advice}")
    if is_literal and arguments.encoding_queries:
        raise ValueError("--encoding-queries is for a file, and QUERIES is the query itself")
    return Argument(value, "queries", is_literal, arguments.encoding_queries)


def _codes_of(typed: str) -> str:
    """Reads IUPAC notation, and returns a code for each place."""
    if looks_like_enzyme(typed):
        raise ValueError(f"{typed!r} looks like an enzyme's name; give its site as IUPAC codes")
    refuse_misreadings(typed, "put them in a file, one on each line")
    if note := note_on_leading_caret(typed):
        warn(f"note: {note}")
    elements = read_iupac(typed).elements
    if any(x.least != x.most for x in elements):
        raise ValueError(f"{typed!r:.60} has no fixed length; give a query for each length")
    if sum(x.least for x in elements) > MAX_LENGTH:
        raise ValueError(f"{typed!r:.60} is longer than the limit of {MAX_LENGTH:,} symbols")
    choices = ["".join(base for base in "ACGT" if ord(base) in x.allowed) for x in elements]
    if "" in choices:
        raise ValueError(f"{typed!r:.60} has a place that allows no base")
    return "".join(_CODE_OF_BASES[x] * y.least for x, y in zip(choices, elements, strict=True))


def _nucleotide_query(arguments: Namespace, name: str, typed: str, is_record: bool) -> Query:
    if not re.fullmatch("[ACGTUacgtu]*", typed):
        # Lower case in a record is only masking. In a typed query it may be a label or a name.
        codes = _codes_of(typed.upper() if is_record else typed)
        if codes.strip("ACGT"):
            return Query(name, codes, is_degenerate=True)
        letters = re.sub("[^ACGTUacgtu]", "", typed)
        is_rna = "U" in letters.upper() and "T" not in letters.upper()
        plain = codes.replace("T", "U") if is_rna else codes
        typed = letters if letters.upper() == plain else plain
    return Query(name, pattern_of(arguments, typed, "residue"))


def _literal_query(arguments: Namespace, name: str, typed: str, unit: str) -> Query:
    if unit == "residue" and not re.fullmatch(r"[A-Za-z*\s-]*", typed):
        raise ValueError(
            "the texts are not DNA or RNA, so a query is plain residues, with no wildcards; to "
            "search them as text, use --unit char"
        )
    if unit == "residue" and is_list_of_words(typed):
        raise ValueError("it looks like several; put them in a file, one on each line")
    return Query(name, pattern_of(arguments, typed, unit))


def _note_wrapping(name: str, lines: Sequence[str]) -> None:
    widths = {len(line) for line in lines[:-1]}
    if len(widths) == 1 and min(widths) >= max(_NARROWEST_WRAPPING, len(lines[-1]) + 1):
        warn(f"note: each line of {name} is a query; if they are one, put a '>name' line above")


def _entries(source: Argument, unit: str) -> list[tuple[str | None, str]]:
    if source.literal:
        return [(None, source.value if unit == "byte" else typed_text(source.value, "the query"))]
    if unit == "byte":
        return [(None, os.fsdecode(line)) for line in source.data.splitlines() if line]
    entries = read_listing(source, unit)
    if unit == "residue":
        _note_wrapping(source.name, [text for name, text in entries if name is None])
    return entries


def read_queries(
    arguments: Namespace, source: Argument, unit: str, is_nucleic: bool
) -> list[Query]:
    entries = _entries(source, unit)
    if not entries:
        raise ValueError(f"{source.name} has no queries")
    names = [name or text.strip() or text for name, text in entries]
    label_distinctly(names)
    is_guessed = source.literal and not (arguments.literal or arguments.strings)
    queries = []
    for name, (record, text) in zip(names, entries, strict=True):
        label = "the query" if source.literal else f"{source.name}: query {shortened(name, 40)}"
        try:
            if is_nucleic:
                query = _nucleotide_query(arguments, name, text.strip(), record is not None)
            else:
                query = _literal_query(arguments, name, text, unit)
        except ValueError as error:
            subject = "QUERIES names no file, and as a query it" if is_guessed else label
            raise ValueError(f"{subject} is refused: {error}") from None
        if not query.symbols:
            raise ValueError(f"{label} is empty")
        queries.append(query)
    return queries

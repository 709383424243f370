"""Reads the command line's arguments as sequences that can be compared."""

import os
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from .._base.limits import MAX_LENGTH
from .._results.orientation import Orientation
from .compression import unzipped, unzipped_chunks
from .decoding import Document, decode
from .detection import Format, detect, find_records
from .reads import Reads, read_plain_reads
from .records import Record, choose_record, describe_records, read_records
from .residues import is_bare_sequence
from .source import InputError, display_name, read_bytes, read_chunks
from .tables import SHORTEST_PATTERN, find_table, table_records
from .units import Symbols, split_text, typed_text


class Input(NamedTuple):
    name: str  # the record's id, or else where it came from
    symbols: Symbols
    shown: Symbols  # the symbols for display: typed residues keep their case, and U stays U
    document: Document | None = None  # the source, if the input was read as text
    is_reversed: bool = False  # the symbols are the reverse complement of what was read
    rotation: int = 0  # after any reversal, this many symbols moved from the start to the end

    def turned(self, by: int) -> "Input":
        size = len(self.symbols) or 1
        symbols = shown = _rotated(self.symbols, by % size)
        if self.shown is not self.symbols:
            shown = _rotated(self.shown, by % size)
        return self._replace(symbols=symbols, shown=shown, rotation=(self.rotation + by) % size)

    @property
    def orientation(self) -> Orientation:
        return Orientation(len(self.symbols), self.is_reversed, self.rotation)


def _rotated(symbols: Any, by: int) -> Any:
    return symbols[by:] + symbols[:by]


def checked(one: Input) -> Input:
    if len(one.symbols) > MAX_LENGTH:
        raise InputError(f"{one.name} is longer than the limit of {MAX_LENGTH:,} symbols")
    return one


@dataclass(frozen=True)
class Pair:
    a: Input
    b: Input
    unit: str


@dataclass
class Argument:
    """A file or, if `literal`, typed text. Each stage of reading it runs once."""

    value: str
    side: str  # the last word of its flags, such as "a" in --encoding-a
    literal: bool = False
    encoding: str | None = None
    record: str | None = None

    @property
    def name(self) -> str:
        return self.side.upper() if self.literal else display_name(self.value)

    @cached_property
    def data(self) -> bytes:
        return os.fsencode(self.value) if self.literal else read_bytes(self.value)

    @cached_property
    def document(self) -> Document:
        flag = f"--encoding-{self.side}"
        if self.literal:
            return Document(self.name, typed_text(self.value, self.name), self.data, "utf-8", flag)
        return decode(self.name, unzipped(self.name, self.data), self.encoding, flag)

    @cached_property
    def format(self) -> Format:
        if self.literal:
            return Format("bare" if is_bare_sequence(self.document.text) else "text")
        return detect(self.document)

    @cached_property
    def records(self) -> list[Record]:
        return read_records(self.document, self.format)


def _unit_for(a: Argument, b: Argument) -> str:
    if a.format.kind == b.format.kind == "bare":
        return "residue"
    if not (a.format.has_records or b.format.has_records):
        return "char"
    for one, other in ((a, b), (b, a)):
        if one.format.kind == "text":
            what = "does not look like a sequence" if one.document.text.strip() else "is empty"
            raise InputError(
                f"{other.name} is a sequence file, but {one.name} {what}; say how to read both "
                "with --unit residue or --unit char"
            )
    return "residue"


def _residue_input(argument: Argument, record: Record, case_sensitive: bool) -> Input:
    symbols = record.residues if case_sensitive else record.residues.upper()
    shown = record.residues if argument.literal else symbols
    return checked(Input(record.id or argument.name, symbols, shown))


def _chosen_residues(argument: Argument, case_sensitive: bool) -> Input:
    flag = f"--record-{argument.side}"
    record = choose_record(argument.name, argument.records, argument.record, flag)
    return _residue_input(argument, record, case_sensitive)


def _read(argument: Argument, unit: str, case_sensitive: bool) -> Input:
    if unit == "residue":
        return _chosen_residues(argument, case_sensitive)
    if argument.record is not None:
        raise InputError(
            f"--record-{argument.side} needs a sequence file, and {argument.name} is being "
            f"compared by {unit}"
        )
    if unit == "byte":
        if argument.encoding is not None:
            raise InputError(f"--encoding-{argument.side} has no meaning with --unit byte")
        return checked(Input(argument.name, argument.data, argument.data))
    symbols = split_text(argument.document.clean_text(), unit)
    return checked(Input(argument.name, symbols, symbols, argument.document))


def read_pair(a: Argument, b: Argument, unit: str, case_sensitive: bool) -> Pair:
    if not a.literal and a.value == b.value:
        b.data = a.data  # a pipe can be read only once
    unit = _unit_for(a, b) if unit == "auto" else unit
    return Pair(_read(a, unit, case_sensitive), _read(b, unit, case_sensitive), unit)


def read_pair_in_one_file(both: Argument, record_b: str | None, case_sensitive: bool) -> Pair:
    if not both.format.has_records:
        raise InputError(f"{both.name} is not a file of two records; name a second input")
    records = both.records
    if both.record is None and record_b is None and len(records) == 2:
        first, second = records
    elif len(records) == 1:
        raise InputError(f"{describe_records(both.name, records)}; name a second input")
    elif both.record is None or record_b is None:
        listing = describe_records(both.name, records)
        raise InputError(f"{listing}; choose two with --record-a and --record-b")
    else:
        first = choose_record(both.name, records, both.record, "--record-a")
        second = choose_record(both.name, records, record_b, "--record-b")
    a, b = (_residue_input(both, record, case_sensitive) for record in (first, second))
    return Pair(a, b, "residue")


def _records_of(argument: Argument) -> tuple[list[str], list[str]]:
    """Returns the ids and the residues of the file's records."""
    chunks = unzipped_chunks(argument.name, read_chunks(argument.value))
    reads = Reads([], [], b"".join(chunks)) if argument.encoding else read_plain_reads(chunks)
    flag = f"--encoding-{argument.side}"
    document = decode(argument.name, reads.rest, argument.encoding, flag)
    found = Format("fastq", 4 * len(reads.ids)) if reads.ids else detect(document)
    if not found.has_records:
        raise InputError(
            f"{argument.name} has no records; give a sequence file, such as FASTA or GenBank, or a "
            "table of names and sequences; to compare the lines of a list, add --lines"
        )
    for record in read_records(document, found):
        reads.ids.append(record.id)
        reads.residues.append(record.residues)
    return reads.ids, reads.residues


def label_distinctly(ids: list[str]) -> None:
    """Appends the record's number to each id that is missing or repeated."""
    taken = set(ids)
    if len(taken) == len(ids) and "" not in taken:
        return
    seen = {""}
    for k, name in enumerate(ids):
        if name in seen:
            while ids[k] in taken:
                ids[k] += f"#{k + 1}"
            taken.add(ids[k])
        seen.add(name)


def read_collection(argument: Argument, case_sensitive: bool) -> list[Input]:
    ids, sequences = _records_of(argument)
    inputs = []
    label_distinctly(ids)
    for k, name in enumerate(ids):
        symbols = sequences[k] = sequences[k] if case_sensitive else sequences[k].upper()
        inputs.append(Input(name, symbols, symbols))
    checked(max(inputs, key=lambda one: len(one.symbols)))
    return inputs


def read_listing(argument: Argument, unit: str) -> list[tuple[str | None, str]]:
    """Reads an entry from each line that is not blank; for residues, also records or a table.

    An entry is a name and a text. The name is None for a line, whose text is as it was typed.
    """
    document = argument.document
    if unit == "residue" and (found := find_records(document)):
        return list(read_records(document, found))
    if unit == "residue" and (table := find_table(argument.name, document.text, SHORTEST_PATTERN)):
        return list(table_records(document, table))
    comment_signs = ("#", ";", "!") if unit == "residue" else ()
    lines = document.clean_text().split("\n")
    return [(None, x) for x in lines if x.strip() and not x.lstrip().startswith(comment_signs)]


def read_patterns(path: str, encoding: str | None, unit: str) -> list[str]:
    argument = Argument(path, "patterns", encoding=encoding)
    patterns = [text for _, text in read_listing(argument, unit)]
    if not patterns:
        raise InputError(f"{argument.name} has no patterns")
    return patterns

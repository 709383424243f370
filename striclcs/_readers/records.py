"""The records of a sequence file, and the choice of one."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from .biopython import biopython_records
from .decoding import Document
from .detection import INDENT, Format
from .genbank import genbank_records
from .residues import read_residues
from .source import InputError
from .tables import table_records

_RECORDS_LISTED = 10
FILLED_LINE = re.compile(r"^[ \t]*(\S.*)", re.M)


class Record(NamedTuple):
    id: str
    residues: str


def _first_word(header: str) -> str:
    return next(iter(header.split()), "")


def _fasta(document: Document, start: int) -> Iterator[Record]:
    text = document.text
    headers = list(re.compile(f"^{INDENT}>(.*)", re.M).finditer(text, start))
    for header, following in pairwise([*headers, None]):
        assert header is not None
        residues = read_residues(
            document, header.end(), following.start() if following else len(text)
        )
        # With its line ends lost, a whole record is one header, and would read as empty.
        if not residues and re.search(r"\s[A-Za-z]{30}", header[1]):
            raise InputError(
                f"{document.name}: line {document.line_number(header.start())} has a sequence on "
                "its header line; start the sequence on a line of its own"
            )
        yield Record(_first_word(header[1]), residues)


def _fastq(document: Document, start: int) -> Iterator[Record]:
    """Yields FASTQ records. Qualities may begin with "@" or "+", so their count marks their end."""
    lines = FILLED_LINE.finditer(document.text, start)

    def fault(line: re.Match[str], problem: str) -> InputError:
        number = document.line_number(line.start())
        return InputError(f"{document.name}: the FASTQ record at line {number} {problem}")

    for header in lines:
        if not header[1].startswith("@"):
            raise fault(header, "does not begin with '@'")
        plus = next((line for line in lines if line[1].startswith("+")), None)
        if plus is None:
            raise fault(header, "has no qualities; the file may be cut short")
        residues = read_residues(document, header.end(), plus.start())
        expected = len("".join(document.text[header.end() : plus.start()].split()))
        qualities = 0
        while qualities < expected and (line := next(lines, None)):
            qualities += len(line[1].rstrip())
        if qualities != expected:
            raise fault(
                header,
                f"has {qualities} qualities for {expected} residues; the file may be cut short",
            )
        yield Record(_first_word(header[1][1:]), residues)


def read_records(document: Document, found: Format) -> list[Record]:
    """Returns the file's records, at least one. A file with no headers is one record with no id."""
    if found.kind == "fasta":
        return list(_fasta(document, found.start))
    if found.kind == "fastq":
        return list(_fastq(document, found.start))
    if found.kind == "genbank":
        return list(map(Record._make, genbank_records(document, found.start)))
    if found.table:
        return list(map(Record._make, table_records(document, found.table)))
    if found.signature:
        return list(map(Record._make, biopython_records(document, found.signature, found.start)))
    return [Record("", read_residues(document, 0, len(document.text)))]


def describe_records(name: str, records: list[Record]) -> str:
    ids = [record.id[:40] or f"#{n}" for n, record in enumerate(records[:_RECORDS_LISTED], 1)]
    more = ", ..." if len(records) > _RECORDS_LISTED else ""
    plural = "" if len(records) == 1 else "s"
    return f"{name} has {len(records):,} record{plural} ({', '.join(ids)}{more})"


def choose_record(name: str, records: list[Record], choice: str | None, flag: str) -> Record:
    """Picks a record by id, or by number from 1. "#2" is the second, even if ids are numbers."""
    if choice is None:
        if len(records) == 1:
            return records[0]
        raise InputError(f"{describe_records(name, records)}; choose one with {flag}")
    numbers = {n for n, record in enumerate(records, 1) if record.id == choice}
    if (digits := re.fullmatch(r"#?([0-9]{1,12})", choice)) and 1 <= int(digits[1]) <= len(records):
        numbers = {int(digits[1])} | (set() if choice.startswith("#") else numbers)
    if len(numbers) == 1:
        return records[numbers.pop() - 1]
    if numbers:
        meant = " or ".join(f"'#{number}'" for number in sorted(numbers)[:_RECORDS_LISTED])
        raise InputError(f"{name}: {choice!r} could mean several records; use {flag} {meant}")
    raise InputError(f"{flag}: no record {choice!r}; {describe_records(name, records)}")

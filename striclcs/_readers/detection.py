"""Tells a file's format from its content."""

import re
from itertools import islice
from typing import Literal, NamedTuple

from .decoding import Document
from .foreign import is_mostly_sequence, named_by_banner, named_by_layout
from .genbank import STATED_LENGTH
from .residues import is_bare_sequence, letters_of, sequence_lines
from .signatures import Signature, binary_signature, text_signatures
from .source import InputError
from .tables import SHORTEST_INPUT, Layout, find_table

Kind = Literal["fasta", "fastq", "genbank", "biopython", "table", "bare", "text"]

# What may stand before a record's first character: web pages and editors leave these.
INDENT = "[ \t\xa0\u200b\ufeff]*"

_HEAD_CHARACTERS = 2**16
_LONG_LINE = 20
_GENBANK = (
    rf"^[ \t\xa0]*LOCUS(?:[ \t\xa0].*{STATED_LENGTH}"
    r"|\b.*\n\s*(?:DEFINITION|ACCESSION|VERSION|KEYWORDS|SOURCE|FEATURES|ORIGIN|COMMENT)\b)"
)
# This quick test lets prose skip the slower search for alignment layouts.
_HAS_RESIDUES = re.compile(r"[A-Z.~*?-]{10}|[acgtun.~-]{10}")
_QUAL = r"\s*>.*\n\s*\d[\d\s-]*(?:\n>|\Z)"
_GFF = r"\s*##gff-version|(?:#.*\n)*(?:[^\t\n]*\t){3}\d+\t\d+\t[^\t\n]*\t[-+.?]\t"


class Format(NamedTuple):
    kind: Kind
    start: int = 0  # the offset of the first record; a title may stand above it
    table: Layout | None = None
    signature: Signature | None = None

    @property
    def has_records(self) -> bool:
        return self.kind not in ("bare", "text")


def _is_followed_by_sequence(head: str, header: re.Match[str]) -> bool:
    """Returns whether sequence follows the header, judged by the next line or the next four."""
    lines = (line for line in sequence_lines(head[header.end() :]).split("\n") if line.strip())
    body = list(islice((line for line in lines if not re.match(INDENT + ">", line)), 4))
    letters = letters_of("\n".join(body)) or ""
    runs = re.findall("[A-Za-z*.~-]+", "\n".join(body))
    longer_than_words = len(letters) >= max(_LONG_LINE, 7 * len(runs))
    one_case = letters.isupper() or letters.islower()
    return (longer_than_words and one_case) or any(
        is_bare_sequence("\n".join(body[:n])) for n in (1, 4)
    )


def _find_fasta(head: str) -> int | None:
    header = re.search(f"^{INDENT}>.*", head, re.M)
    if header is None:
        return None
    # Under other text, a ">" is a quotation unless sequence follows it.
    at_top = not sequence_lines(head[: header.start()]).strip()
    return header.start() if at_top or _is_followed_by_sequence(head, header) else None


def _find_fastq(head: str) -> int | None:
    header = re.search(r"^@.*", head, re.M)
    if header is None:
        return None
    whole = re.compile(r"\n(?:[A-Za-z.*~ \t-]*\n)+\+").match(head, header.end())
    at_top = not head[: header.start()].strip()
    if (whole and at_top) or ((whole or at_top) and _is_followed_by_sequence(head, header)):
        return header.start()
    return None


def _is_sequence_line(line: str) -> bool:
    return len(letters_of(sequence_lines(line)) or "") >= _LONG_LINE and is_bare_sequence(line)


def _refuse_lost_header(document: Document, title: str) -> None:
    for number, line in enumerate(title.split("\n"), 1):
        if _is_sequence_line(line):
            raise InputError(
                f"{document.name}: line {number} is sequence above the first header; give it a "
                "header line of its own, or remove it"
            )


def _refuse_near_sequence(document: Document, head: str) -> None:
    """Refuses a sequence with a stray line, which would otherwise be compared as text."""
    lines = head.split("\n")
    others = [n for n, line in enumerate(lines, 1) if line.strip() and not _is_sequence_line(line)]
    sequence = sum(len(line) for line in lines if _is_sequence_line(line))
    letters = len(re.findall("[ACGTUacgtu]", head))
    mostly_bases = len(head) >= 3 * _LONG_LINE and letters >= 0.85 * len(re.sub(r"\s", "", head))
    if others and (sequence >= 0.6 * len(head) or mostly_bases):
        raise InputError(
            f"{document.name} looks like a sequence, but line {others[0]} "
            f"({lines[others[0] - 1][:40]!r}) does not; if it is a name, put '>' before it, or "
            "compare as text with --unit char"
        )


def _refuse_foreign(document: Document, description: str | None) -> None:
    if description:
        raise InputError(
            f"{document.name} is {description}; convert it to FASTA, or compare it as text "
            "with --unit char"
        )


def _find_late_fasta(text: str, head: str) -> int | None:
    """Finds FASTA records that start late: in GFF3's sequence section, or after a long preamble."""
    sequence = "" if re.match(_GFF, head) else f"(?=\n[A-Za-z*-]{{{_LONG_LINE},}}$)"
    if "\n>" not in text:
        return None
    found = re.compile(f"^>.*{sequence}", re.M).search(text, len(head) // 2 if sequence else 0)
    return found.start() if found else None


def find_records(document: Document) -> Format | None:
    """Returns the format of a file whose records have headers, or None for any other file."""
    if signature := binary_signature(document.data):
        return Format("biopython", signature=signature)
    head = document.text[:_HEAD_CHARACTERS]
    _refuse_foreign(document, named_by_banner(head))
    if re.match(_QUAL, head):
        raise InputError(
            f"{document.name} is a QUAL file, which has qualities and no sequence; name the FASTA "
            "file that goes with it"
        )
    fasta = _find_fasta(head)
    if fasta == 0 and head[3:4] != ";":  # not PIR's ">P1;", so no other format can match
        return Format("fasta")
    genbank = re.search(_GENBANK, head, re.M)
    starts: list[tuple[Kind, int | None]] = [
        ("fasta", fasta),
        ("fastq", _find_fastq(head)),
        ("genbank", genbank.start() if genbank else None),
    ]
    formats = [Format("biopython", start, signature=x) for x, start in text_signatures(head)]
    formats += [Format(kind, start) for kind, start in starts if start is not None]
    if formats:
        first = min(formats, key=lambda candidate: candidate.start)
        _refuse_lost_header(document, head[: first.start])
        return first
    late = _find_late_fasta(document.text, head)
    return None if late is None else Format("fasta", late)


def detect(document: Document) -> Format:
    if found := find_records(document):
        return found
    head = document.text[:_HEAD_CHARACTERS]
    if _HAS_RESIDUES.search(head):
        _refuse_foreign(document, named_by_layout(head))
    if table := find_table(document.name, document.text, SHORTEST_INPUT):
        return Format("table", table=table)
    if is_bare_sequence(document.text):
        return Format("bare")
    if len(document.text) > len(head) and is_bare_sequence(head):
        return Format("bare")  # reading it will name the line at fault
    _refuse_near_sequence(document, head)
    if is_mostly_sequence(head):
        _refuse_foreign(document, "mostly sequence, in a format that is not read")
    return Format("text")

"""Tells a file's format from its content."""

import re
from itertools import islice
from typing import Literal, NamedTuple

from .decoding import Document
from .residues import is_bare_sequence, letters_of, sequence_lines
from .source import InputError

Kind = Literal["fasta", "fastq", "genbank", "embl", "bare", "text"]

# What may stand before a record's first character: web pages and editors leave these.
INDENT = "[ \t\xa0\u200b\ufeff]*"

_HEAD_CHARACTERS = 2**16
_LONG_LINE = 20
_FLAT_FILES: tuple[tuple[Kind, str], ...] = (
    ("genbank", r"^LOCUS {2,}\S.* (?:bp|aa)\b"),
    ("embl", r"^ID   \S.*;.*[ ;]\d+ +(?:BP|AA|SQ)\.?[ \t]*$"),
)
_UNSUPPORTED = (
    (r"\s*CLUSTAL\b.*alignment", "a Clustal alignment"),
    (r"\s*# STOCKHOLM", "a Stockholm alignment"),
    (r"\s*#NEXUS", "a NEXUS file"),
    (r"\s*>(?:P1|F1|D[LC]|R[LC]|N[13]|XX);", "a PIR file"),
    (r"@(?:HD\tVN|SQ\tSN):", "a SAM file"),
    (r"\s*\d+ +\d+ *\n\S+ +[A-Za-z-]{10}", "a PHYLIP alignment"),
    (r"\{\\rtf", "rich text (RTF)"),
)


class Format(NamedTuple):
    kind: Kind
    start: int = 0  # of the first record; a title may stand above it

    @property
    def has_records(self) -> bool:
        return self.kind not in ("bare", "text")


def _is_followed_by_sequence(head: str, header: re.Match[str]) -> bool:
    """Judged by the first line, or by the first few, which tell more of a protein."""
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
    """Sequence with a stray line would be compared as text, line ends and all."""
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


def detect(document: Document) -> Format:
    head = document.text[:_HEAD_CHARACTERS]
    for signature, description in _UNSUPPORTED:
        if re.match(signature, head):
            raise InputError(
                f"{document.name} is {description}; convert it to FASTA, or compare it as text "
                "with --unit char"
            )
    fasta = _find_fasta(head)
    if fasta == 0:  # nothing can come earlier, so the other searches are spared
        return Format("fasta")
    starts: list[tuple[Kind, int | None]] = [("fasta", fasta), ("fastq", _find_fastq(head))]
    for kind, signature in _FLAT_FILES:
        found = re.search(signature, head, re.M)
        starts.append((kind, found.start() if found else None))
    formats = [Format(kind, start) for kind, start in starts if start is not None]
    if formats:
        first = min(formats, key=lambda candidate: candidate.start)
        _refuse_lost_header(document, head[: first.start])
        return first
    if is_bare_sequence(document.text):
        return Format("bare")
    if len(document.text) > len(head) and is_bare_sequence(head):
        return Format("bare")  # reading it will name the line at fault
    _refuse_near_sequence(document, head)
    return Format("text")

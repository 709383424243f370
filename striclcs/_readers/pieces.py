"""Reads FASTA, FASTQ and GenBank of any size, a few records at a time.

The file is cut between records, and each piece goes to the reader that a whole file would go to.
"""

import codecs
import re
from collections.abc import Callable, Iterator
from itertools import chain
from typing import NamedTuple

from . import source
from .decoding import Document, choose_encoding, decode, invalid_text, with_plain_line_ends
from .detection import INDENT, Format, Kind, find_records
from .genbank import LOCUS
from .reads import plain_reads_in
from .records import FILLED_LINE, read_records
from .signatures import binary_signature
from .source import InputError

PIECE_SIZE = 2**21  # a piece has about this many characters, unless one record has more


class Piece(NamedTuple):
    ids: list[str]
    residues: list[str]


def _fasta_cut(text: str) -> int:
    indent = re.compile(INDENT)
    sign = len(text)
    while (sign := text.rfind(">", 0, sign)) > 0:
        line = text.rfind("\n", 0, sign) + 1
        sign = text.index(">", line)
        if indent.fullmatch(text, line, sign):
            return line
    return 0


def _genbank_cut(text: str) -> int:
    return max((end.end() for end in re.finditer(r"\n[ \t]{0,4}//[ \t]*\n", text)), default=0)


def _fastq_cut(text: str) -> int:
    """Counts qualities as the FASTQ reader does, since a line of them may begin with "@"."""
    lines, cut = FILLED_LINE.finditer(text), 0
    for header in lines:
        if not header[1].startswith("@"):
            return len(text)  # the reader will name this fault
        plus = next((line for line in lines if line[1].startswith("+")), None)
        if plus is None:
            break
        last, missing = plus, len("".join(text[header.end() : plus.start()].split()))
        while missing > 0 and (line := next(lines, None)):
            last, missing = line, missing - len(line[1].rstrip())
        if missing > 0:
            break
        cut = last.end() + 1
    return cut


# A cutter takes whole lines that start between records, and returns the offset that follows the
# last record known to be whole, or 0.
_CUTTERS: dict[Kind, Callable[[str], int]] = {
    "fasta": _fasta_cut,
    "fastq": _fastq_cut,
    "genbank": _genbank_cut,
}


def _decoded(file: Document, encoding: str | None, chunks: Iterator[bytes]) -> Iterator[str]:
    errors = "strict" if encoding else "surrogateescape"
    decoder, fed = codecs.getincrementaldecoder(encoding or "utf-8")(errors), 0
    for chunk in chain(filter(None, chunks), [b""]):
        offset = fed - len(decoder.getstate()[0])
        try:
            yield decoder.decode(chunk, final=not chunk)
        except UnicodeError as error:
            raise invalid_text(file.name, encoding, file.encoding_flag, error, offset) from None
        fed += len(chunk)


def _too_long(file: Document) -> InputError:
    return InputError(
        f"{file.name}: the record at line {file.first_line} is larger than the limit of "
        f"{source.MAX_FILE_BYTES // 2**20} MiB; cut it into overlapping parts"
    )


def _whole_lines(text: str) -> tuple[str, str]:
    """Splits after the last line end. Carriage returns at the end may yet gain a line feed."""
    end = max(text.rfind("\n"), text.rstrip("\r").rfind("\r")) + 1
    return with_plain_line_ends(text[:end]), text[end:]


def _read(file: Document, text: str, kind: Kind) -> Piece:
    data = b"" if text.isascii() else text.encode("utf-8", "surrogateescape")
    document = file._replace(text=text, data=data)
    if "\0" in text:
        line = document.line_number(text.index("\0"))
        raise InputError(f"{file.name}: line {line} is binary; the file may be damaged")
    first = re.search(LOCUS if kind == "genbank" else "", text, re.M)
    records = read_records(document, Format(kind, first.start())) if first else []
    return Piece([x.id for x in records], [x.residues for x in records])


def _take_records(file: Document, held: list[str], kind: Kind) -> tuple[Piece, int]:
    """Takes the whole records out of `held`, and returns them with their count of lines."""
    text, unfinished = _whole_lines("".join(held))
    held.clear()
    plain = plain_reads_in(text) if kind == "fastq" else None
    if plain and plain[0]:
        held += [plain[2], unfinished]
        return Piece(*plain[:2]), 4 * len(plain[0])
    cut = _CUTTERS[kind](text)
    held += [text[cut:], unfinished]
    text = text[:cut]
    return _read(file, text, kind), text.count("\n")


def _pieces(file: Document, texts: Iterator[str], kind: Kind, title_lines: int) -> Iterator[Piece]:
    held: list[str] = []
    size, due = 0, PIECE_SIZE
    for text in texts:
        held.append(text)
        size += len(text)
        if size < due:
            continue
        if title_lines:
            lines, unfinished = _whole_lines("".join(held))
            held = [lines.split("\n", title_lines)[-1], unfinished]
            title_lines = 0
        piece, line_count = _take_records(file, held, kind)
        file = file._replace(first_line=file.first_line + line_count)
        size = sum(map(len, held))
        if size > source.MAX_FILE_BYTES:
            raise _too_long(file)
        # Doubling keeps the time linear when one record spans many pieces.
        due = min(max(PIECE_SIZE, 2 * size), source.MAX_FILE_BYTES + 1)
        yield piece
    last = with_plain_line_ends("".join(held)).split("\n", title_lines)[-1]
    held.clear()
    yield _read(file, last, kind)


def read_pieces(
    name: str, head: bytes, chunks: Iterator[bytes], named_encoding: str | None, flag: str
) -> Iterator[Piece] | None:
    """Reads a file that starts with `head`, of PIECE_SIZE bytes or more, and goes on in `chunks`.

    Returns None, and leaves `chunks` unread, if the format is one that must be read whole.
    """
    if binary_signature(head):
        return None
    encoding = choose_encoding(name, head, named_encoding, flag)
    # The head may end inside a character, and a real fault is named when the file is read.
    sample = decode(
        name, head.decode(encoding, "ignore").encode() if encoding else head, None, flag
    )
    found = find_records(sample)
    if found is None or found.kind not in _CUTTERS:
        return None
    first_line = sample.line_number(found.start)
    file = Document(name, "", b"", encoding or "utf-8", flag, first_line)
    texts = _decoded(file, encoding, chain([head], chunks))
    return (piece for piece in _pieces(file, texts, found.kind, first_line - 1) if piece.ids)

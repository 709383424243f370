"""Reads the texts that `find` searches, in batches."""

import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from .._base.limits import MAX_LENGTH
from . import pieces
from .compression import unzipped_stream
from .decoding import decode
from .inputs import Argument
from .pieces import Piece, read_pieces
from .source import InputError, size_of, unlimited_chunks, within_limit
from .units import Symbols, split_text


class Batch(NamedTuple):
    names: list[str]
    symbols: list[Symbols]
    shown: list[Symbols]  # the symbols as they were written, in their own case
    done: float = 1.0  # the share of the file that has been read; 0 if its size is unknown


class Texts(NamedTuple):
    unit: str
    batches: Iterator[Batch]  # at least one; prose is one batch of one text
    prose: str | bytes | None = None  # what the symbols were cut from, unless they are residues


class _Source:
    """A file's chunks, unzipped, and the share of the file that they came from."""

    def __init__(self, argument: Argument) -> None:
        self._size, self.done = size_of(argument.value), 0.0
        self.chunks = unzipped_stream(argument.name, self._counted(argument.value))

    def _counted(self, path: str) -> Iterator[bytes]:
        for chunk in unlimited_chunks(path):
            self.done = min(1.0, self.done + len(chunk) / self._size) if self._size else 0.0
            yield chunk


def _checked(batch: Batch) -> Batch:
    if max(map(len, batch.symbols)) > MAX_LENGTH:
        name = next(x for x, y in zip(*batch[:2], strict=True) if len(y) > MAX_LENGTH)
        raise InputError(f"{name} is longer than the limit of {MAX_LENGTH:,} symbols")
    return batch


def _batches(parts: Iterable[Piece], case_sensitive: bool) -> Iterator[Batch]:
    count = 0
    for ids, residues in parts:
        names = [name or f"record#{number}" for number, name in enumerate(ids, count + 1)]
        count += len(ids)
        symbols = residues if case_sensitive else map(str.upper, residues)
        yield _checked(Batch(names, list(symbols), list(residues)))


def _head_of(chunks: Iterator[bytes]) -> bytes:
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= pieces.PIECE_SIZE:
            break
    return head


def _whole(argument: Argument, unit: str, case_sensitive: bool) -> Texts:
    if unit == "auto":
        unit = "char" if argument.format.kind == "text" else "residue"
    if unit == "residue":
        unnamed = "" if argument.format.has_records else argument.name
        records = argument.records
        piece = Piece([x.id or unnamed for x in records], [x.residues for x in records])
        return Texts(unit, _batches([piece], case_sensitive))
    prose: str | bytes
    symbols: Symbols
    if unit == "byte":
        prose = symbols = argument.data
    else:
        prose = unicodedata.normalize("NFC", argument.document.clean_text())
        symbols = split_text(prose, unit)
    return Texts(unit, iter([_checked(Batch([argument.name], [symbols], [symbols]))]), prose)


def read_texts(argument: Argument, unit: str, case_sensitive: bool) -> Texts:
    if not argument.literal and unit in ("auto", "residue"):
        name, flag, source = argument.name, f"--encoding-{argument.side}", _Source(argument)
        head = _head_of(source.chunks)
        if not head.strip() and len(head) < pieces.PIECE_SIZE:
            raise InputError(f"{name} is empty, so there is nothing to search")
        is_large = len(head) >= pieces.PIECE_SIZE
        if is_large and (parts := read_pieces(name, head, source.chunks, argument.encoding, flag)):
            batches = _batches(parts, case_sensitive)
            return Texts("residue", (batch._replace(done=source.done) for batch in batches))
        data = b"".join(within_limit(name, chain([head], source.chunks)))
        argument.document = decode(name, data, argument.encoding, flag)
    return _whole(argument, unit, case_sensitive)

"""Reads the bytes of a file, a pipe or standard input, and refuses more than the limit."""

import stat
import sys
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from .._base.limits import MAX_LENGTH

MAX_FILE_BYTES = MAX_LENGTH + MAX_LENGTH // 4  # the longest sequence, with its line ends
CHUNK_BYTES = 2**20


class InputError(ValueError):
    """An input that cannot be used as it is. The message names the cause and the way out."""


def display_name(path: str) -> str:
    return "standard input" if path == "-" else path


def _too_large(name: str) -> InputError:
    return InputError(
        f"{name} is larger than the limit of {MAX_FILE_BYTES // 2**20} MiB ({MAX_LENGTH:,} "
        "symbols); extract the part to compare"
    )


def within_limit(name: str, chunks: Iterable[bytes]) -> Iterator[bytes]:
    total = 0
    for chunk in chunks:
        total += len(chunk)
        if total > MAX_FILE_BYTES:
            raise _too_large(name)
        yield chunk


def size_of(path: str) -> int | None:
    """Returns the size of a regular file, or None for a pipe, a device or a path that fails."""
    try:
        status = None if path == "-" else Path(path).stat()
    except OSError:
        return None
    return status.st_size if status and stat.S_ISREG(status.st_mode) else None


def read_bytes(path: str) -> bytes:
    return b"".join(read_chunks(path))


def read_chunks(path: str) -> Iterator[bytes]:
    if (size_of(path) or 0) > MAX_FILE_BYTES:
        raise _too_large(path)
    return within_limit(display_name(path), unlimited_chunks(path))


def unlimited_chunks(path: str) -> Iterator[bytes]:
    name = display_name(path)
    try:
        if path == "-":
            if sys.stdin is None:
                raise InputError("standard input is closed")
            yield from iter(partial(sys.stdin.buffer.read, CHUNK_BYTES), b"")
            return
        with Path(path).open("rb") as stream:
            yield from iter(partial(stream.read, CHUNK_BYTES), b"")
    except FileNotFoundError:
        raise InputError(
            f"{name}: no such file (for literal text, use - and pipe it in, or compare --strings)"
        ) from None
    except IsADirectoryError:
        raise InputError(f"{name or '.'} is a directory, not a file") from None
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror or error}") from None

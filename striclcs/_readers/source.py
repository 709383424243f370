"""Reads the bytes of a file, a pipe or standard input, and refuses more than the limit."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO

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


def _chunks(name: str, stream: IO[bytes]) -> Iterator[bytes]:
    return within_limit(name, iter(lambda: stream.read(CHUNK_BYTES), b""))


def read_bytes(path: str) -> bytes:
    return b"".join(read_chunks(path))


def read_chunks(path: str) -> Iterator[bytes]:
    name = display_name(path)
    try:
        if path == "-":
            if sys.stdin is None:
                raise InputError("standard input is closed")
            yield from _chunks(name, sys.stdin.buffer)
            return
        with Path(path).open("rb") as stream:
            status = os.fstat(stream.fileno())
            if stat.S_ISREG(status.st_mode) and status.st_size > MAX_FILE_BYTES:
                raise _too_large(name)
            yield from _chunks(name, stream)
    except FileNotFoundError:
        raise InputError(f"{name}: no such file (for literal text, use --strings)") from None
    except IsADirectoryError:
        raise InputError(f"{name or '.'} is a directory, not a file") from None
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror or error}") from None

"""The bytes of a file, a pipe or standard input, unzipped, and never more than the limit."""

import gzip
import io
import os
import stat
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from .._limits import MAX_LENGTH

MAX_FILE_BYTES = MAX_LENGTH + MAX_LENGTH // 4  # the longest sequence, with its line ends
_CHUNK_BYTES = 2**20
_TRUSTED_UNZIPPED_BYTES = 2**25  # past this, measure before keeping anything
_GZIP_MAGIC = b"\x1f\x8b"


class InputError(ValueError):
    """An input that cannot be used as it is. The message names the cause and the way out."""


def display_name(path: str) -> str:
    return "standard input" if path == "-" else path


def _too_large(name: str) -> InputError:
    return InputError(
        f"{name} is larger than the limit of {MAX_FILE_BYTES // 2**20} MiB ({MAX_LENGTH:,} "
        "symbols); extract the part to compare"
    )


def _chunks(name: str, stream: IO[bytes] | gzip.GzipFile) -> Iterator[bytes]:
    total = 0
    while chunk := stream.read(_CHUNK_BYTES):
        total += len(chunk)
        if total > MAX_FILE_BYTES:
            raise _too_large(name)
        yield chunk


def read_bytes(path: str) -> bytes:
    name = display_name(path)
    try:
        if path == "-":
            if sys.stdin is None:
                raise InputError("standard input is closed")
            return b"".join(_chunks(name, sys.stdin.buffer))
        with Path(path).open("rb") as stream:
            status = os.fstat(stream.fileno())
            if stat.S_ISREG(status.st_mode) and status.st_size > MAX_FILE_BYTES:
                raise _too_large(name)
            return b"".join(_chunks(name, stream))
    except FileNotFoundError:
        raise InputError(f"{name}: no such file (for literal text, use --strings)") from None
    except IsADirectoryError:
        raise InputError(f"{name or '.'} is a directory, not a file") from None
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror or error}") from None


def unzipped(name: str, data: bytes) -> bytes:
    """Undoes gzip, which is known by its content."""
    if not data.startswith(_GZIP_MAGIC):
        return data
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            head = stream.read(_TRUSTED_UNZIPPED_BYTES)
            if len(head) < _TRUSTED_UNZIPPED_BYTES:
                return head
            del head
            stream.rewind()
            size = sum(map(len, _chunks(f"{name}, unzipped,", stream)))
            stream.rewind()
            return stream.read(size)
    except EOFError:
        raise InputError(f"{name} is a truncated gzip file; fetch or copy it again") from None
    except (gzip.BadGzipFile, zlib.error) as error:
        raise InputError(f"{name} is a damaged gzip file: {error}") from None

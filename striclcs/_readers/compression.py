"""Undoes gzip, bzip2, xz and zstd, which are known by their content."""

import re
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from typing import Any

from .._base.display import warn
from .source import CHUNK_BYTES, InputError, within_limit

_MAGIC = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)",
    "xz": rb"\xfd7zXZ\x00",
    "zstd": rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18",  # the second is a frame to skip
}
# A BGZF file is a run of gzip members, so one that is cut between two is still valid gzip.
_BGZF = rb"\x1f\x8b\x08\x04.{8}BC\x02\x00"
_BGZF_END = bytes.fromhex("1f8b08040000000000ff0600424302001b0003000000000000000000")
_TRUSTED_BYTES = 2**25  # a larger content is unzipped twice: to check its size, then to keep it
_FED_BYTES = 2**14
_LARGEST_ZSTD_WINDOW_LOG = 31 if sys.maxsize > 2**32 else 30

Unpacker = Callable[[Iterator[bytes]], Iterator[bytes]]


def compression_of(data: bytes) -> str | None:
    return next((kind for kind, magic in _MAGIC.items() if re.match(magic, data)), None)


def _in_slices(chunks: Iterator[bytes]) -> Iterator[bytes]:
    for chunk in chunks:
        for start in range(0, len(chunk), _FED_BYTES):
            yield chunk[start : start + _FED_BYTES]


class _ChunkFile:
    """A file made of chunks. Reads are short only at the end, as GzipFile's headers need."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._slices, self._left = _in_slices(chunks), b""

    def read(self, size: int) -> bytes:
        while len(self._left) < size and (more := next(self._slices, b"")):
            self._left += more
        taken, self._left = self._left[:size], self._left[size:]
        return taken


def _gunzip(chunks: Iterator[bytes]) -> Iterator[bytes]:
    import gzip

    packed: Any = _ChunkFile(chunks)
    with gzip.GzipFile(fileobj=packed, mode="rb") as stream:
        yield from iter(partial(stream.read, CHUNK_BYTES), b"")


def _streams(new_decompressor: Callable[[], Any], chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Unzips every stream of a file. `lzma.open` and `bz2.open` skip a damaged later stream."""
    slices, fed = _in_slices(chunks), b""
    while fed := fed or next(slices, b""):
        if not (fed := fed.lstrip(b"\0")):  # zeros may pad the streams
            continue
        decompressor = new_decompressor()
        while not decompressor.eof:
            if decompressor.needs_input and not (fed := fed or next(slices, b"")):
                raise EOFError
            yield decompressor.decompress(fed, CHUNK_BYTES)
            fed = b""
        fed = decompressor.unused_data


def _unpacker(kind: str) -> tuple[Unpacker, type[Exception]]:
    """Returns the unpacker for this kind, and the exception, besides OSError, that means damage."""
    if kind == "gzip":
        import zlib

        return _gunzip, zlib.error
    if kind == "bzip2":
        import bz2

        return partial(_streams, bz2.BZ2Decompressor), OSError
    if kind == "xz":
        import lzma

        return partial(_streams, partial(lzma.LZMADecompressor, lzma.FORMAT_XZ)), lzma.LZMAError
    if sys.version_info >= (3, 14):
        from compression import zstd
    else:
        from backports import zstd

    options = {int(zstd.DecompressionParameter.window_log_max): _LARGEST_ZSTD_WINDOW_LOG}
    return partial(_streams, partial(zstd.ZstdDecompressor, options=options)), zstd.ZstdError


def _unpacked(name: str, chunks: Iterator[bytes], kind: str) -> Iterator[bytes]:
    try:
        unpack, damage = _unpacker(kind)
    except ImportError as error:
        raise InputError(
            f"{name} is compressed with {kind}, which this Python cannot read ({error}); "
            "decompress it first"
        ) from None
    try:
        yield from unpack(chunks)
    except EOFError:
        raise InputError(f"{name} is a truncated {kind} file; fetch or copy it again") from None
    except (OSError, damage) as error:
        raise InputError(f"{name} is a damaged {kind} file: {error}") from None


def unzipped_stream(name: str, chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Unzips content of any size as it arrives, so damage is found only when it is reached."""
    first = next(chunks, b"")
    kind = compression_of(first)
    if kind is None:
        yield from chain([first], chunks)
        return
    tail = b""

    def watched() -> Iterator[bytes]:
        nonlocal tail
        for chunk in chain([first], chunks):
            tail = (tail + chunk[-len(_BGZF_END) :])[-len(_BGZF_END) :]
            yield chunk

    yield from _unpacked(name, watched(), kind)
    if re.match(_BGZF, first, re.S) and tail != _BGZF_END:
        warn(f"note: {name} is BGZF without its end marker, so it may be truncated")


def unzipped_chunks(name: str, chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Unzips content that will be held whole, after checking its size and its soundness."""
    first = next(chunks, b"")
    kind = compression_of(first)
    if kind is None:
        yield from chain([first], chunks)
        return
    packed = [first, *chunks]
    kept, size = [], 0
    for chunk in within_limit(f"{name}, unzipped,", unzipped_stream(name, iter(packed))):
        size += len(chunk)
        if size <= _TRUSTED_BYTES:
            kept.append(chunk)
    if size > _TRUSTED_BYTES:
        kept.clear()
    yield from kept or _unpacked(name, iter(packed), kind)


def unzipped(name: str, data: bytes) -> bytes:
    return b"".join(unzipped_chunks(name, iter([data])))

"""Reads plain FASTQ a chunk at a time, since a run of reads is too large to hold as text.

This reader takes only plain four-line records, and leaves the rest of the file to `records.py`.
"""

from collections.abc import Iterator
from itertools import chain, repeat
from typing import NamedTuple

from .residues import are_plain_bases

_LONGEST_RECORD_BYTES = 2**23  # past this, adding chunks to one record would take quadratic time


class Reads(NamedTuple):
    ids: list[str]
    residues: list[str]
    rest: bytes  # the unread part, after a blank line for each line read, to keep line numbers


def _are_plain(lines: list[str]) -> bool:
    headers, bases, pluses, qualities = (lines[k::4] for k in range(4))
    all_qualities = "".join(qualities)
    return (
        all(map(str.startswith, headers, repeat("@")))
        and all(map(str.startswith, pluses, repeat("+")))
        and all(bases)
        and list(map(len, bases)) == list(map(len, qualities))
        and are_plain_bases("".join(bases))
        and all_qualities.isprintable()
        and " " not in all_qualities
    )


def plain_reads_in(text: str) -> tuple[list[str], list[str], str] | None:
    """Returns the ids and bases of the text's whole records, and the unfinished text after them.

    Returns None if any of those records is not plain.
    """
    lines = text.split("\n")
    whole = (len(lines) - 1) // 4 * 4
    lines, unfinished = lines[:whole], lines[whole:]
    if "\r" in text:
        lines = [line.removesuffix("\r") for line in lines]
    if not text.isascii() or "\0" in text or "\r" in "".join(lines[::2]) or not _are_plain(lines):
        return None
    ids = [(header[1:].split(None, 1) or ("",))[0] for header in lines[::4]]
    return ids, lines[1::4], "\n".join(unfinished)


def read_plain_reads(chunks: Iterator[bytes]) -> Reads:
    ids: list[str] = []
    residues: list[str] = []
    left = b""
    for chunk in chunks:
        left += chunk
        if not (left.startswith(b"@") and left.isascii()) or len(left) > _LONGEST_RECORD_BYTES:
            break
        if (plain := plain_reads_in(left.decode())) is None:
            break
        ids += plain[0]
        residues += plain[1]
        left = plain[2].encode()
    return Reads(ids, residues, b"".join(chain([b"\n" * (4 * len(ids)), left], chunks)))

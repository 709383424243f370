"""Reads a unified diff of one file. Its lines are bytes with their ends, as `patch` sees them."""

import codecs
import io
import re
from pathlib import Path
from typing import NamedTuple

from .compression import unzipped
from .source import InputError, display_name, read_bytes

_HEADER = re.compile(rb"@@ -(\d{1,12})(?:,(\d{1,12}))? \+(\d{1,12})(?:,(\d{1,12}))? @@")
_NEXT_FILE = re.compile(rb"diff |--- |Index: |Only in |Binary files ")
_MAIL_SIGNATURE = re.compile(rb"-- \r?\n")  # as `git format-patch` ends a diff
# What git, or `diff -s`, writes about two files whose contents are the same.
_NO_CHANGE = re.compile(
    rb"diff |index |(old|new|new file|deleted file) mode |similarity index "
    rb"|(rename|copy) (from|to) |Files .* are identical"
)


class Line(NamedTuple):
    number: int  # in the diff, from 1
    sign: bytes  # b" " if the line is kept, b"-" if removed, b"+" if added
    text: bytes


class Hunk(NamedTuple):
    number: int  # of the header's line in the diff
    a_begin: int  # from 0
    b_begin: int
    lines: list[Line]


def raw_lines(data: bytes) -> list[bytes]:
    return io.BytesIO(data).readlines()


def shown_line(line: bytes) -> str:
    return repr(line[:60].decode(errors="replace")) + "..." * (len(line) > 60)


class _Reader:
    def __init__(self, name: str, lines: list[bytes]) -> None:
        self.name, self.lines = name, lines

    def fault(self, at: int, what: str) -> InputError:
        return InputError(f"{self.name}: line {at + 1} ({shown_line(self.lines[at])}) {what}")

    def header(self, at: int) -> tuple[list[int], list[int]]:
        """Returns where the hunk begins in A and in B, and how many lines it has of each."""
        found = _HEADER.match(self.lines[at])
        if not found:
            raise self.fault(at, "is not a hunk's header, such as @@ -1,3 +1,4 @@")
        counts = [int(found[k] or 1) for k in (2, 4)]
        # For a count of 0, the header gives the line before the range.
        begins = [int(found[k]) - (count > 0) for k, count in zip((1, 3), counts, strict=True)]
        if min(begins) < 0:
            raise self.fault(at, "names line 0, and lines are numbered from 1")
        return begins, counts

    def hunk(self, start: int) -> tuple[Hunk, int]:
        """Returns the hunk whose header is at `start`, and the index of the line after it."""
        (a_begin, b_begin), (a_left, b_left) = self.header(start)
        body, at = [], start + 1
        while a_left or b_left:
            if at == len(self.lines):
                raise self.fault(start, "counts more lines than follow; is the diff cut short?")
            line = self.lines[at]
            if line in (b"\n", b"\r\n"):  # some programs drop the sign of a kept empty line
                line = b" " + line
            sign, text = line[:1], line[1:]
            a_left, b_left = a_left - (sign != b"+"), b_left - (sign != b"-")
            if sign not in b" -+" or min(a_left, b_left) < 0:
                raise self.fault(at, f"does not fit the hunk that line {start + 1} announces")
            if not text.endswith(b"\n"):
                raise self.fault(
                    at, "has no end: the diff is cut short, or lacks '\\ No newline at end of file'"
                )
            is_marked = at + 1 < len(self.lines) and self.lines[at + 1].startswith(b"\\")
            body.append(Line(at + 1, sign, text[:-1] if is_marked else text))
            at += 1 + is_marked
        return Hunk(start + 1, a_begin, b_begin, body), at

    def first_hunk(self) -> int:
        """Passes over what stands above the hunks, such as the files' names or a mail."""
        for at, line in enumerate(self.lines):
            follows_names = at and line.strip() and self.lines[at - 1].startswith(b"+++ ")
            if line.startswith(b"@@ -") or follows_names:
                return at
        for at, line in enumerate(self.lines):
            if b"\r@@ -" in line:
                raise self.fault(at, "has lone carriage returns for line ends; convert them to LF")
            if line.strip() and not _NO_CHANGE.match(line):
                raise self.fault(
                    at, "begins no hunk; give a unified diff without colour, as `diff -u -a` writes"
                )
        return len(self.lines)

    def hunks(self) -> list[Hunk]:
        hunks: list[Hunk] = []
        at = self.first_hunk()
        while at < len(self.lines) and not _MAIL_SIGNATURE.fullmatch(self.lines[at]):
            line = self.lines[at]
            if not line.strip():
                at += 1
            elif not hunks or line.startswith(b"@"):
                hunk, at = self.hunk(at)
                hunks.append(hunk)
            elif _NEXT_FILE.match(line):
                raise self.fault(at, "begins a second file; give the diff of A and B alone")
            else:
                raise self.fault(at, f"is beyond the lines that line {hunks[-1].number} counts")
        for later in range(at, len(self.lines)):
            if self.lines[later].startswith(b"@@ -"):
                raise self.fault(later, "begins a hunk in a second mail; give one diff alone")
        return hunks


def read_diff(path: str, files_have_crlf: bool) -> list[Hunk]:
    """Checks the diff's form, and not whether it fits the files."""
    name = display_name(path)
    if path != "-" and not Path(path).exists():
        raise InputError(f"{name}: no such file")
    data = unzipped(name, read_bytes(path))
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)):
        raise InputError(f"{name} is in UTF-16 or UTF-32, which patch cannot read; convert it")
    data = data.removeprefix(codecs.BOM_UTF8)
    # A header that ends in CRLF shows that the whole diff was converted, and `patch` undoes that.
    if not files_have_crlf and re.search(rb"(?m)^@@ -[^\n]*\r\n", data):
        data = data.replace(b"\r\n", b"\n")
    return _Reader(name, raw_lines(data)).hunks()

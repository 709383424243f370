"""A unified diff from the files' own bytes, so that `patch` turns A into exactly B."""

import codecs
import os
import re
from argparse import Namespace
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import groupby
from operator import eq
from typing import Any

from ..._base.display import escaped, shortened
from ..._readers.decoding import Document
from ..._readers.inputs import Input
from ..._readers.unified_diff import raw_lines
from ..._readers.units import joined
from ..._results.result import Result
from ..output.sink import Sink
from ..report import Report, range_of
from .format import Format, result_in

_CONTEXT_LINES = 3
_COLOURS = {b"-": 31, b"+": 32, b"@": 36}


def _obstacle(document: Document, last_line: bytes) -> str:
    """Says why `patch` would split this file into other lines than those that were compared."""
    if b"\0" in document.data:
        return f"is in {document.encoding.upper()}"
    if found := re.search(rb"\r(?!\r?\n|\Z)", document.data):
        line = document.data.count(b"\n", 0, found.start()) + 1
        return f"has a lone carriage return in line {line}"
    if last_line.endswith(b"\x1a"):
        return "ends in Ctrl-Z, DOS's end mark, on a line of its own"
    if last_line.startswith(codecs.BOM_UTF8):
        return f"{'ends in' if document.text else 'holds only'} a byte-order mark"
    return f"has line ends that are not ASCII's, in {document.encoding}"


def _raw_lines(one: Input) -> list[bytes]:
    """Returns the file's lines as `patch` sees them. There must be one for each symbol."""
    assert one.document is not None
    lines = raw_lines(one.document.data)
    if b"\0" in one.document.data or len(lines) != len(one.symbols):
        raise ValueError(
            f"patch could not apply a diff to {one.name}, "
            f"which {_obstacle(one.document, lines[-1])}; "
            "convert it, or use --unit line with another format"
        )
    return lines


class _Hunks(SequenceMatcher[Any]):
    """difflib's grouping into hunks, over matches found elsewhere."""

    def __init__(self, matches: list[tuple[int, int, int]]) -> None:
        super().__init__()
        self._matches = matches

    def get_matching_blocks(self) -> Any:
        return self._matches


def _identical_runs(result: Result, a: list[bytes], b: list[bytes]) -> list[tuple[int, int, int]]:
    """Returns the runs of matched lines whose bytes are identical too.

    Lines can match yet differ in their ending or encoding, and a patch has to replace those.
    """
    runs: list[tuple[int, int, int]] = []
    for i, j, size in result._runs():
        if a[i : i + size] == b[j : j + size]:
            runs.append((i, j, size))
            continue
        for is_same, group in groupby(map(eq, a[i : i + size], b[j : j + size])):
            count = len(list(group))
            runs += [(i, j, count)] * is_same
            i, j = i + count, j + count
    return [*runs, (len(a), len(b), 0)]


def _quoted(name: str) -> bytes:
    """Quotes a file name as diff does."""
    raw = os.fsencode(name)
    body = re.sub(rb'[^ -~]|["\\]', lambda found: b"\\%03o" % found[0][0], raw)
    return raw if body == raw and b" " not in raw else b'"' + body + b'"'


def _span(start: int, end: int) -> bytes:
    return b"%d,%d" % (start + (end > start), end - start)


def _marked(sign: bytes, lines: list[bytes]) -> Iterator[bytes]:
    for line in lines:
        if line.endswith(b"\n"):
            yield sign + line
        else:
            yield from (sign + line + b"\n", b"\\ No newline at end of file\n")


def _notes(report: Report) -> Iterator[str]:
    """Yields the notes that go above the diff's header, where `patch` ignores them."""
    for number, one in enumerate(report.landings(), 1):
        lines = shortened(joined(one.a_symbols, "line"), 100)
        yield f"anchor {number}: -{range_of(one.in_a)} +{range_of(one.in_b)} {lines}"
    in_a, in_b = report.carrier_positions(report.findings[0])
    if in_a:
        yield f"the pattern's lines: -{in_a} +{in_b}"


def _lines(report: Report, result: Result) -> Iterator[bytes]:
    pair = report.pair
    a, b = _raw_lines(pair.a), _raw_lines(pair.b)
    if a == b:
        return
    yield from (f"# {note}\n".encode() for note in _notes(report))
    yield b"--- " + _quoted(pair.a.name) + b"\t(line numbers start at 1)\n"
    yield b"+++ " + _quoted(pair.b.name) + b"\t(lines in common: %d)\n" % result.length
    for hunk in _Hunks(_identical_runs(result, a, b)).get_grouped_opcodes(_CONTEXT_LINES):
        yield b"@@ -%s +%s @@\n" % (_span(hunk[0][1], hunk[-1][2]), _span(hunk[0][3], hunk[-1][4]))
        for tag, a_start, a_end, b_start, b_end in hunk:
            yield from _marked(b" " if tag == "equal" else b"-", a[a_start:a_end])
            if tag != "equal":
                yield from _marked(b"+", b[b_start:b_end])


def _for_terminal(line: bytes, colour: bool) -> str:
    pieces = line[:-1].decode("utf-8", "surrogateescape").split("\t")
    text = "\t".join(map(escaped, pieces))
    code = _COLOURS.get(line[:1])
    return f"\x1b[{code}m{text}\x1b[0m" if colour and code else text


def _check_arguments(arguments: Namespace) -> None:
    if arguments.unit not in ("auto", "line"):
        raise ValueError(f"--format diff compares lines; leave out --unit {arguments.unit}")
    if arguments.circular:
        raise ValueError("--format diff cannot go with --circular: it would not patch A into B")


def _write(sink: Sink, report: Report) -> None:
    lines = _lines(report, result_in(report))
    if sink.is_terminal:
        sink.write_lines(_for_terminal(line, sink.wants_colour) for line in lines)
    else:
        sink.stream.writelines(lines)


FORMAT = Format(_write, unit="line", check_arguments=_check_arguments)

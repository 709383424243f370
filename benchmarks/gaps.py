"""Counts the gaps in a plain witness, before and after tidying, and in the peers' alignments."""

import re
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from rapidfuzz.distance import LCSseq

from specs.audit.kernel import run

from .inputs import DATA, real

_ROOT = Path(__file__).resolve().parents[1]
_VERSIONS = [f"{commit}:striclcs/_cli/report.py" for commit in ("11b81fd", "53e6395")]


def _gaps(opcodes: Iterable[Any]) -> int:
    """Counts the gaps. A deletion beside an insertion is one gap."""
    return sum(not is_equal for is_equal, _ in groupby(opcodes, lambda x: x[0] == "equal"))


def _gaps_of_diff(a: str, b: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in (("a", a), ("b", b)):
            Path(folder, name).write_text("".join(f"{ord(symbol)}\n" for symbol in text))
        done = subprocess.run(["diff", "--minimal", "a", "b"], cwd=folder, capture_output=True)
    return len(re.findall(rb"^\d", done.stdout, re.M))


def _row(name: str, *pair: Sequence[str]) -> list[str]:
    letters = {symbol: chr(k) for k, symbol in enumerate(dict.fromkeys([*pair[0], *pair[1]]))}
    a, b = ("".join(map(letters.__getitem__, one)) for one in pair)
    results = (run(a, b, "", tidy=tidy).result for tidy in (False, True))
    counts = [_gaps(result.opcodes()) for result in results if result]
    counts += [_gaps(LCSseq.opcodes(a, b).as_list()), _gaps_of_diff(a, b)]
    return [name, *(f"{count:,}" for count in counts)]


def rows() -> Iterator[list[str]]:
    if DATA.is_dir():
        yield _row("mitochondria", real("mt-human"), real("mt-orangutan"))
    shown = [
        subprocess.run(["git", "show", name], cwd=_ROOT, capture_output=True) for name in _VERSIONS
    ]
    if all(done.returncode == 0 for done in shown):
        versions = [done.stdout.decode() for done in shown]
        yield _row("two versions of a source file, by line", *(x.split("\n") for x in versions))
        yield _row("the same, by character", *versions)

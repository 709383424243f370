"""How scattered a witness is, before and after tidying and beside the peers'."""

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


def _gaps(opcodes: Iterable[Any]) -> int:
    """A deletion beside an insertion is one."""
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
    source = "striclcs/_cli/report.py"
    old = subprocess.run(["git", "show", f"11b81fd:{source}"], cwd=_ROOT, capture_output=True)
    if old.returncode == 0:
        versions = old.stdout.decode(), (_ROOT / source).read_text(encoding="utf-8")
        yield _row("two versions of a source file, by line", *(x.split("\n") for x in versions))
        yield _row("the same, by character", *versions)

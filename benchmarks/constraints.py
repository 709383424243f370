"""SEQ-IC, STR-EC and SEQ-EC, beside the plain recurrence in C."""

import csv
import ctypes
import subprocess
import tempfile
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

import striclcs
from striclcs._base.types import Constraint

from .answers import certified_length, plain_lcs
from .case import Case, Triple
from .inputs import DATA, common_motif, real, similar_pair

_CONSTRAINTS: Sequence[Constraint] = ("str-ic", "seq-ic", "str-ec", "seq-ec")
_SITE = "GAATTC"
_LONGEST_PROTEIN = 1000


@cache
def _recurrence() -> Callable[..., int]:
    with tempfile.TemporaryDirectory() as folder:
        source, library = Path(__file__).with_name("recurrence.c"), Path(folder, "recurrence.so")
        subprocess.run(["cc", "-O3", "-shared", "-fPIC", source, "-o", library], check=True)
        return ctypes.CDLL(str(library)).constrained_lcs


def _against_baseline(name: str, triple: Triple, constraint: Constraint, length: int) -> Case:
    texts, flags = [x.encode() for x in triple], (constraint[:3] == "str", constraint[4:] == "ic")
    recurrence = _recurrence()

    def baseline() -> None:
        assert recurrence(*texts, *flags) == length, f"the baseline is wrong on {name}"

    ours = partial(striclcs.length, *triple, constraint=constraint)
    options = {"constraint": constraint}
    work, peer = f"{constraint}, {name}", "the recurrence"
    return Case(
        work,
        triple[2],
        ours,
        length.__eq__,
        peer,
        baseline,
        0.25,
        triple,
        options,
        is_peer_slow=True,
    )


def _listed() -> Iterator[Case]:
    with (DATA / "related.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows:
        triple = real(row["a"][:-3]), real(row["b"][:-3]), row["pattern"]
        for constraint in _CONSTRAINTS if len(triple[0]) > _LONGEST_PROTEIN else _CONSTRAINTS[1:2]:
            name = row["a"][:-3].removesuffix("-1")
            yield _against_baseline(name, triple, constraint, int(row[constraint]))


def _obeyed(name: str, a: str, b: str, constraint: Constraint) -> Case:
    pattern = {"seq-ic": _SITE, "str-ec": common_motif(a, b, 24)[::-1], "seq-ec": "ACGN"}[
        constraint
    ]

    def is_right(found: Any) -> bool:
        striclcs.verify(a, b, pattern, found, constraint=constraint)
        return bool(found.length == plain_lcs(a, b))

    ours = partial(striclcs.solve, a, b, pattern, constraint=constraint)
    work = f"{constraint}, solve, {name}, a plain witness obeys"
    peer = partial(striclcs.solve, a, b)
    return Case(work, str(len(pattern)), ours, is_right, "ours, plain", peer, 1.5)


def constraint_cases() -> Iterator[Case]:
    if DATA.is_dir():
        for constraint in _CONSTRAINTS[1:]:
            yield _obeyed("coronavirus", real("sars-cov-2"), real("sars-cov"), constraint)
            yield _obeyed("1 Mb at 99%", real("chromosome"), real("chromosome-99"), constraint)
        yield from _listed()
    small, large = ((*similar_pair(n, n // 100), _SITE) for n in (10_000, 100_000))
    ours, peer = (partial(striclcs.length, *x, constraint="str-ec") for x in (large, small))

    def is_right(found: int) -> bool:
        return found == certified_length(*large, constraint="str-ec")

    options = {"constraint": "str-ec"}
    yield Case(
        "str-ec, 100 kb at 99%", _SITE, ours, is_right, "ours, 10 kb", peer, 150, large, options
    )

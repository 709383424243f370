"""Alignment through anchors, and the search for motifs."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

from rapidfuzz.distance import LCSseq

import striclcs
from striclcs import Motif

from .answers import best_exact_pair, certified_length, plain_lcs
from .case import Case
from .costly import MARKER, moved_marker, on_the_flanks
from .inputs import DATA, real

_PRIMER = "GGNTGGGAYTAYCCNAARTG"
_CODES = {"N": "[ACGT]", "Y": "[CT]", "R": "[AG]"}


def _on_a_path(a: str, b: str, count: int, width: int) -> list[str]:
    """Cuts anchors from the reversed pair's witness, which is an optimal path, but not the one that
    `solve` finds on the pair itself."""
    mirrored = striclcs.solve(a[::-1], b[::-1])
    assert mirrored is not None
    blocks = [
        a[len(a) - end :][:width]
        for tag, begin, end, _, _ in reversed(mirrored.opcodes())
        if tag == "equal" and end - begin >= width
    ]
    return [blocks[(k + 1) * len(blocks) // (count + 1)] for k in range(count)]


def _free(name: str, a: str, b: str, count: int, width: int) -> Case:
    anchors = _on_a_path(a, b, count, width)

    def is_right(found: Any) -> bool:
        striclcs.verify(a, b, "", found, anchors=anchors)
        return bool(found.length == plain_lcs(a, b))

    ours, peer = partial(striclcs.solve, a, b, anchors=anchors), partial(striclcs.solve, a, b)
    work = f"anchors, solve, {name}, on an optimal path"
    return Case(work, f"{count} of {width}", ours, is_right, "ours, plain", peer, 2)


def _moved(kind: str, anchor: Any) -> Case:
    triple = moved_marker(50_000)
    ours = partial(striclcs.length, *triple[:2], anchors=[anchor])
    work, peer = "anchors, 1 Mb at 99%, one 50 kb out of place", "ours, on the flanks"
    return Case(
        work, kind, ours, lambda x: x == best_exact_pair(*triple), peer, on_the_flanks(triple), 1.5
    )


def _frequent(a: str, b: str, anchors: list[str], what: str) -> Case:
    options = {"anchors": tuple(anchors)}
    return Case(
        f"anchors, coronavirus, {what}",
        " ".join(anchors),
        partial(striclcs.length, a, b, anchors=anchors),
        lambda found: found == certified_length(a, b, "", **options),
        "RapidFuzz",
        partial(LCSseq.similarity, a, b),
        1,
        (a, b, ""),
        options,
    )


def _search() -> Case:
    text = real("chromosome")
    expression = re.compile(f"(?={''.join(_CODES.get(x, x) for x in _PRIMER)})")
    plainest = re.compile(expression.pattern[3:-1])  # no look-ahead: faster, but misses overlaps

    def is_right(found: Any) -> bool:
        return bool([begin for begin, _ in found] == [x.start() for x in expression.finditer(text)])

    ours, peer = partial(Motif.iupac(_PRIMER).find, text), partial(plainest.findall, text)
    return Case("Motif.find, 1 Mb", "20 IUPAC codes", ours, is_right, "re", peer, 1)


def anchored_cases() -> Iterator[Case]:
    if not DATA.is_dir():
        return
    a, b = real("sars-cov-2"), real("sars-cov")
    for count, width in ((1, 8), (5, 8), (5, 20)):
        yield _free("coronavirus", a, b, count, width)
        yield _free("1 Mb at 99%", real("chromosome"), real("chromosome-99"), count, width)
    yield _moved("literal", MARKER)
    yield _moved("motif", Motif.iupac(f"{MARKER[:-1]}N"))
    counts = [Counter(x[k : k + 4] for k in range(len(x) - 3)) for x in (a, b)]
    usual = sorted(word for word in counts[0] if all(90 <= x[word] <= 110 for x in counts))
    yield _frequent(a, b, usual[:3], "each a hundred times")
    yield _frequent(a, b, ["GAATTC", "GGATCC"], "at a cost")
    yield _search()

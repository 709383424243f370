"""`certify`, with its conversions, beside a peer that finds an unchecked answer."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import edlib
from rapidfuzz.distance import LCSseq

import striclcs

from .case import Case
from .inputs import DATA, DNA, changed_lines, random_text, real


def _certify(name: str, pair: tuple[Any, Any], pattern: Any, target: float, **problem: Any) -> Case:
    is_long = len(pair[0]) > 500_000  # RapidFuzz would take half a minute
    return Case(
        f"certify, {name}",
        str(len(pattern)),
        partial(
            striclcs.certify, *pair, pattern, striclcs.solve(*pair, pattern, **problem), **problem
        ),
        lambda returned: returned is None,  # `certify` raises on a wrong answer
        "edlib" if is_long else "RapidFuzz",
        partial(edlib.align if is_long else LCSseq.similarity, *pair),
        target,
        path="scalar",  # the certifier has no SIMD path
    )


def certifying_cases() -> Iterator[Case]:
    *lines, kept = changed_lines(20_000)
    yield _certify("20,000 lines", (lines[0], lines[1]), kept, 1)
    if not DATA.is_dir():
        return
    viruses, costly = (real("sars-cov-2"), real("sars-cov")), random_text(DNA, 20, "pattern")
    megabases = real("chromosome"), real("chromosome-99")
    yield _certify("coronaviruses, GAATTC", viruses, "GAATTC", 1)
    yield _certify("mitochondria", (real("mt-human"), real("mt-orangutan")), "", 1)
    yield _certify("coronaviruses, a pattern that costs", viruses, costly, 3)
    yield _certify("coronaviruses, str-ec GAATTC", viruses, "GAATTC", 5, constraint="str-ec")
    yield _certify("coronaviruses, two anchors", viruses, "", 10, anchors=["GAATTC", "AAGCTT"])
    yield _certify("1 Mb at 99%, GAATTC", megabases, "GAATTC", 0.7)
    yield _certify("1 Mb at 99%, a pattern that costs", megabases, costly, 3)

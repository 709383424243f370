"""Lists the benchmark's rows, except everyday.py's. Those of a plain pattern are made here."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import edlib
import numpy as np
from pywfa import WavefrontAligner
from rapidfuzz import process
from rapidfuzz.distance import LCSseq

import striclcs

from .anchored import anchored_cases
from .answers import plain_lcs, right_length, score_every_pair
from .avoiding import avoiding_cases
from .case import Case, Triple
from .certifying import certifying_cases
from .constraints import constraint_cases
from .costly import costly_cases
from .inputs import (
    DATA,
    DNA,
    PROTEIN,
    common_motif,
    proteins,
    random_pair,
    random_text,
    real,
    similar_pair,
)
from .matches import matching_cases
from .timing import Work

PATTERN_LENGTHS = (1, 4, 16, 64)


def _wfa2(a: str, b: str) -> int:
    aligner = WavefrontAligner(a, distance="indel", scope="score", span="end-to-end")
    return int(aligner.wavefront_align(b))


def _peers(a: str, b: str) -> dict[str, Work]:
    peers: dict[str, Work] = {
        "RapidFuzz": partial(LCSseq.similarity, a, b),
        "RapidFuzz, told": partial(LCSseq.similarity, a, b, score_cutoff=plain_lcs(a, b)),
        "edlib": partial(edlib.align, a, b),
        "WFA2": partial(_wfa2, a, b),
    }
    if len(a) > 500_000:  # with no cutoff, RapidFuzz would take from half a minute to an hour
        del peers["RapidFuzz"]
    return peers


def _length(
    work: str,
    triple: Triple,
    peer: str,
    target: float,
    path: str | None = None,
    note: str = "",
) -> Case:
    a, b, pattern = triple
    others = _peers(a, b)
    return Case(
        f"length, {work}",
        f"{len(pattern)}{note}",
        partial(striclcs.length, a, b, pattern),
        lambda found: bool(found == right_length(*triple)),
        peer,
        others.pop(peer),
        target,
        triple,
        path=path,
        others=others,
    )


def _solve(work: str, triple: Triple) -> Case:
    def is_right(result: striclcs.Result) -> bool:
        striclcs.verify(*triple, result)
        return result.length == right_length(*triple)

    ours, peer = partial(striclcs.solve, *triple), partial(LCSseq.editops, *triple[:2])
    return Case(f"solve, {work}", str(len(triple[2])), ours, is_right, "editops", peer, 0.5, triple)


def _random(alphabet: str, n: int, r: int) -> Triple:
    return (*random_pair(alphabet, n), random_text(alphabet, r, "pattern"))


def _shared(a: str, b: str, r: int) -> Triple:
    return a, b, common_motif(a, b, r)


def _genome_sized() -> Iterator[tuple[str, Triple, float]]:
    for r in PATTERN_LENGTHS:
        yield "random DNA, 100 kb", _random(DNA, 100_000, r), 0.22
    for r in PATTERN_LENGTHS:
        yield "random protein, 100 kb", _random(PROTEIN, 100_000, r), 0.42
    pairs = (
        ("mitochondria", "mt-human", "mt-orangutan", 0.2),
        ("coronaviruses", "sars-cov-2", "sars-cov", 0.15),
    )
    for name, a, b, target in pairs if DATA.is_dir() else ():
        for r in PATTERN_LENGTHS:
            yield name, _shared(real(a), real(b), r), target


def _megabases() -> Iterator[Case]:
    for percent, target in ((99, 0.06), (94, 0.08)) if DATA.is_dir() else ():
        a, b = real("chromosome"), real(f"chromosome-{percent}")
        yield _length(f"1 Mb at {percent}%", _shared(a, b, 16), "edlib", target)
        yield _length(f"1 Mb at {percent}%", (a, b, "ACGT" * 16), "edlib", 0.3, note=", in neither")
    yield _length("10 Mb, 100 edits", _shared(*similar_pair(10**7, 100), 16), "edlib", 0.5)


def _repeats() -> Iterator[Case]:
    n = 100_000
    families = (
        ("a×n, a×n/2", "a" * n, "a" * (n // 2), "a"),
        ("ab×, ba×", "ab" * (n // 2), "ba" * (n // 2), "aab"),
        ("ab×, aab×", "ab" * (n // 2), "aab" * (n // 3), "bba"),
        ("abc×, acb×", "abc" * (n // 3), "acb" * (n // 3), "aab"),
        # The slowest pair that a search of random short periods found: no upper bound is tight.
        ("abb×, aaabbaa×", "abb" * (n // 3), "aaabbaa" * (n // 7), "b"),
    )
    for name, a, b, unit in families:
        for r in PATTERN_LENGTHS:
            triple = (a, b, (unit * r)[:r])
            yield Case(
                f"length, {name}, 100 kb",
                str(r),
                partial(striclcs.length, *triple),
                partial(lambda triple, found: found == right_length(*triple), triple),
                "ours, random DNA",
                partial(striclcs.length, *_random(DNA, n, r)),
                4,
                triple,
            )


def _threads() -> Iterator[Case]:
    for r in PATTERN_LENGTHS:
        triple = _random(DNA, 300_000, r)
        yield Case(
            "length, random DNA, 300 kb, 2 threads",
            str(r),
            partial(striclcs.length, *triple, threads=2),
            partial(lambda triple, found: found == right_length(*triple), triple),
            "ours, 1 thread",
            partial(striclcs.length, *triple),
            0.65,
            triple,
            is_parallel=True,
        )


def _batches() -> Iterator[Case]:
    queries = proteins()
    choices = [sequence[::-1] for sequence in queries]

    def is_right(columns: list[str], matrix: Any) -> bool:
        picked = np.random.default_rng(0).integers(len(queries), size=(1000, 2))
        return all(
            matrix[q, c] == score_every_pair(queries[q], columns[c], "DFG") for q, c in picked
        )

    for name, columns in (("against themselves", queries), ("against 500 others", choices)):
        ours = partial(striclcs.cdist, queries, columns, "DFG")
        peer = partial(process.cdist, queries, columns, scorer=LCSseq.similarity)
        yield Case(
            f"cdist, 500 proteins {name}",
            "3",
            ours,
            partial(is_right, columns),
            "RapidFuzz",
            peer,
            2.5,
        )
    one = partial(striclcs.cdist, queries, queries, "DFG")
    check = partial(is_right, queries)
    yield Case(
        "cdist, 500 proteins, 2 workers",
        "3",
        partial(one, workers=2),
        check,
        "ours, 1 worker",
        one,
        0.65,
        is_parallel=True,
    )
    if DATA.is_dir():
        a, b = real("mt-human"), real("mt-orangutan")
        patterns = [random_text(DNA, 6 + number % 11, number) for number in range(100)]
        yield Case(
            "lengths, mitochondria, 100 patterns",
            "6–16",
            partial(striclcs.lengths, a, b, patterns),
            lambda found: bool(found == [right_length(a, b, pattern) for pattern in patterns]),
            "ours, 100 calls",
            lambda: [striclcs.length(a, b, pattern) for pattern in patterns],
            0.5,
        )


def all_cases() -> Iterator[Case]:
    for work, triple, target in _genome_sized():
        yield _length(work, triple, "RapidFuzz", target)
    yield _length("random DNA, 100 kb", _random(DNA, 100_000, 1000), "RapidFuzz", 1.0)
    for r in PATTERN_LENGTHS:
        yield _length(
            "random DNA, 100 kb, C99", _random(DNA, 100_000, r), "RapidFuzz", 0.8, "scalar"
        )
    yield from _megabases()
    yield from costly_cases()
    for work, triple, _ in _genome_sized():
        yield _solve(work, triple)
    for n, sizes, target in ((1000, (4, 16), 1.3), (20, PATTERN_LENGTHS, 4)):
        for r in sizes:
            yield _length(f"{n:,} symbols", _random(DNA, n, r), "RapidFuzz", target)
    yield from _batches()
    yield from _repeats()
    yield from _threads()
    yield from certifying_cases()
    yield from anchored_cases()
    yield from constraint_cases()
    yield from avoiding_cases()
    yield from matching_cases()

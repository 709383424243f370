"""The rows for `find` and `find_many`. Sassy counts edits, so it gets a smaller limit."""

import gzip
import random
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Any

import edlib
import sassy
from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

import striclcs
from tools.debian_data import unpacked

from .case import Case
from .inputs import edited
from .timing import Work, fastest

_ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCC"  # the start of Illumina's TruSeq adapter
_QUERIES = 8  # queries timed for each row, cut from random places of the text
_READS, _READ_LENGTH, _SHARE_WITH_ADAPTER = 200_000, 150, 0.1
_PROSE_SIZE = 200_000


@cache
def e_coli() -> str:
    """Returns the genome of E. coli K-12, or "" if it cannot be fetched."""
    folder = unpacked("ragout-examples")
    if folder is None:
        return ""
    with gzip.open(next(folder.rglob("MG1655-K12.fasta.gz")), "rt") as file:
        return "".join(line.strip() for line in file if not line.startswith(">")).upper()


def _prose() -> str:
    """Returns Debian's copies of the common licences, which repeat each other as real texts do."""
    folder = unpacked("base-files")
    paths = sorted(folder.glob("usr/share/common-licenses/*")) if folder else []
    return "".join(x.read_text(encoding="utf-8") for x in paths if not x.is_symlink())[:_PROSE_SIZE]


def _cuts(text: str, length: int, edits: int, alphabet: str = "ACGT") -> list[tuple[str, str]]:
    """Returns pieces of the text, each with an edited copy to search for."""
    starts = random.Random(length).sample(range(len(text) - length), _QUERIES)
    pieces = (text[start : start + length] for start in starts)
    return [(piece, edited(piece, edits, alphabet, k)) for k, piece in enumerate(pieces)]


def _each(search: Callable[[Any], object], queries: Sequence[Any]) -> Work:
    return lambda: [search(query) for query in queries]


def _are_right(
    text: str, cuts: Sequence[tuple[str, str]], is_plain: bool, found: list[list[striclcs.Hit]]
) -> bool:
    """Checks each hit's distance, and that the best is as near as the piece that was edited."""
    for (piece, query), hits in zip(cuts, found, strict=True):
        distances = [(Indel.distance(query, text[x.begin : x.end]), x.distance) for x in hits]
        if not hits or any(true > said or (is_plain and true < said) for true, said in distances):
            return False
        if min(x.distance for x in hits) > Indel.distance(query, piece):
            return False
    return True


def _against_sassy(genome: str) -> Iterator[Case]:
    searcher, as_bytes = sassy.Searcher("dna", rc=False), genome.encode()
    # The edits spare the last five bases, which some rows pin.
    guides = [
        (x + genome[at : at + 5], y + genome[at : at + 5])
        for x, y in _cuts(genome, 18, 2)
        if (at := genome.find(x) + 18)
    ]
    pins: dict[str, Callable[[str], dict[str, Any]]] = {
        "0": lambda _: {},
        "5 exact": lambda _: {"exact": (-5, None)},
        "5": lambda query: {"pattern": query[-5:]},
    }
    for cuts, distance, edits, pin, target in (
        (guides, 4, 3, "0", 0.7),
        (guides, 4, 3, "5 exact", 0.8),
        (guides, 4, 3, "5", 0.8),
        (_cuts(genome, 100, 3), 7, 5, "0", 0.7),
        (_cuts(genome, 100, 12), 26, 20, "0", 1.5),
    ):

        def ours(query: str, distance: int = distance, pin: str = pin) -> list[striclcs.Hit]:
            return striclcs.find(query, genome, max_distance=distance, **pins[pin](query))

        peer = partial(searcher.search, text=as_bytes, k=edits)
        yield Case(
            f"find, {len(cuts[0][0])} bases in E. coli, within {distance}",
            pin,
            _each(ours, [query for _, query in cuts]),
            partial(_are_right, genome, cuts, pin == "0"),
            f"Sassy, {edits} edits",
            _each(peer, [query.encode() for _, query in cuts]),
            target,
            calls=_QUERIES,
        )


def _in_reads(genome: str) -> Case:
    """The reads are cut from the genome, and some run into an adapter with up to two edits."""
    rng, reads, planted = random.Random("reads"), [], set()
    for number in range(_READS):
        start = rng.randrange(len(genome) - _READ_LENGTH)
        read = genome[start : start + _READ_LENGTH]
        if rng.random() < _SHARE_WITH_ADAPTER:
            at, adapter = rng.randrange(40, 120), edited(_ADAPTER, rng.randrange(3), seed=number)
            read = (read[:at] + adapter + read[at:])[:_READ_LENGTH]
            planted.add(number)
        reads.append(read)
    search = sassy.Searcher("iupac", rc=False).search_many
    as_bytes = [read.encode() for read in reads]
    peers = {
        mode: partial(search, [_ADAPTER.encode()], as_bytes, k=3, threads=1, mode=mode)
        for mode in ("batch_texts", "single")
    }

    def is_right(hits: Any) -> bool:
        distances = [Indel.distance(_ADAPTER, reads[x.text][x.begin : x.end]) for x in hits]
        return planted <= set(hits.text.tolist()) and distances == hits.distance.tolist()

    ours = partial(striclcs.find_many, [_ADAPTER], reads, max_distance=4)
    work = "find_many, an adapter of 28 in 200,000 reads of 150, within 4"
    return Case(work, "0", ours, is_right, "Sassy, 3 edits", peers[fastest(peers)], 0.8)


def _best_windows(name: str, text: str, cuts: list[tuple[str, str]], target: float) -> Case:
    queries = [query for _, query in cuts]
    peers = {
        "edlib": _each(partial(edlib.align, target=text, mode="HW", task="locations"), queries)
    }
    if len(text) <= _PROSE_SIZE:
        peers["RapidFuzz"] = _each(lambda x: fuzz.partial_ratio_alignment(x, text), queries)
    peer = fastest(peers)
    ours, is_right = (
        _each(partial(striclcs.find, text=text), queries),
        partial(_are_right, text, cuts, True),
    )
    return Case(
        f"find, the best window, {name}",
        "0",
        ours,
        is_right,
        peer,
        peers[peer],
        target,
        calls=_QUERIES,
    )


def _growth(genome: str) -> Iterator[Case]:
    """Time must be linear in the text, also where hits follow each other without a gap."""
    size = len(genome) // 10
    for name, query, text, pattern in (
        ("E. coli", genome[1000:1023], genome, ""),
        ("a run", "A" * 23, "A" * 10 * size, ""),
        ("a repeat", "CAG" * 8, "CAG" * (10 * size // 3), ""),
        ("a repeat", "CAG" * 8, "CAG" * (10 * size // 3), "AGC"),
    ):
        ours, peer = (
            partial(striclcs.find, query, part, pattern, max_distance=4)
            for part in (text, text[:size])
        )
        is_right = partial(_has_every_copy, text.count(query))
        yield Case(
            f"find, ten times the text, {name}",
            str(len(pattern)),
            ours,
            is_right,
            "ours, a tenth",
            peer,
            12,
        )


def _has_every_copy(count: int, hits: list[striclcs.Hit]) -> bool:
    return sum(hit.distance == 0 for hit in hits) == count


def finding_cases() -> Iterator[Case]:
    if genome := e_coli():
        yield from _against_sassy(genome)
        yield _in_reads(genome)
        for edits in (10, 100):
            name = f"1,000 bases with {edits} edits in E. coli"
            yield _best_windows(name, genome, _cuts(genome, 1000, edits), 0.5)
        yield from _growth(genome)
    if prose := _prose():
        for edits in (6, 24):
            name = f"120 characters with {edits} edits in 200 kB of prose"
            yield _best_windows(name, prose, _cuts(prose, 120, edits, "etaoin shrdlu"), 0.7)

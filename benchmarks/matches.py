"""The rows for `extract`, `cpdist` and `best_rotation`."""

import random
from collections.abc import Iterator
from functools import partial

from rapidfuzz import process
from rapidfuzz.distance import Indel, LCSseq

import striclcs

from .case import Case
from .inputs import DATA, DNA, PROTEIN, edited, random_pair, random_text, real


def _extracts() -> Iterator[Case]:
    for name, alphabet in (("DNA", DNA), ("protein", PROTEIN)):
        rng = random.Random(name)
        query = random_text(alphabet, 60, "query")
        choices = [random_text(alphabet, rng.randint(40, 80), k) for k in range(20_000)]
        peer = partial(process.extract, query, choices, scorer=Indel.normalized_similarity)
        ours = partial(striclcs.extract, query, choices)
        work = f"extract, {name}, 60 against 20,000 of 40 to 80"
        yield Case(work, "0", ours, peer().__eq__, "RapidFuzz", peer, 1.2)


def _lists_in_step() -> Iterator[Case]:
    queries = [random_text(DNA, 150, k) for k in range(100_000)]
    similar = [edited(text, 4, seed=k) for k, text in enumerate(queries)]
    for name, choices in (("4 edits", similar), ("unrelated", queries[::-1])):
        peer = partial(process.cpdist, queries, choices, scorer=LCSseq.similarity)
        ours = partial(striclcs.cpdist, queries, choices)
        is_right = partial(lambda peer, found: found.tolist() == peer().tolist(), peer)
        yield Case(
            f"cpdist, 100,000 pairs of 150, {name}", "0", ours, is_right, "RapidFuzz", peer, 1.5
        )


def _is_best_rotation(a: str, b: str, found: int) -> bool:
    """A rotation that is d short of the best rules out the next d - 1 as well."""
    best, k = LCSseq.similarity(a, b[found:] + b[:found]), 0
    while k < len(b):
        short = best - (k < found) - striclcs.length(a, b[k:] + b[:k])
        if short < 0:
            return False
        k += short + 1
    return True


def _rotations() -> Iterator[Case]:
    unrelated = random_pair(DNA, 10_000)
    peer = partial(LCSseq.similarity, *unrelated)
    rows = [
        ("unrelated DNA, 10 kb", unrelated, "RapidFuzz, one call", peer, 100),
        (
            "abb×, aaabbaa×, 10 kb",
            ("abb" * 3333, "aaabbaa" * 1428),
            "RapidFuzz, one call",
            peer,
            100,
        ),
    ]
    if DATA.is_dir():
        pair = real("mt-human"), real("mt-orangutan")
        rows.append(("mitochondria", pair, "ours, one length", partial(striclcs.length, *pair), 40))
    for name, pair, peer_name, peer, target in rows:
        ours, is_right = partial(striclcs.best_rotation, *pair), partial(_is_best_rotation, *pair)
        yield Case(f"best_rotation, {name}", "0", ours, is_right, peer_name, peer, target)


def matching_cases() -> Iterator[Case]:
    yield from _extracts()
    yield from _lists_in_step()
    yield from _rotations()

"""The rows for `Matcher`, and for the other batches on real lists and with cutoffs."""

import os
import random
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Indel, LCSseq

import striclcs

from .c_loops import c_cases
from .case import Case
from .everyday import for_each
from .inputs import DNA, PROTEIN, edited, random_text, random_words
from .real_lists import amplicons, english, german, misspelt, names, two_languages
from .timing import Work

_RATIO = Indel.normalized_similarity


def _same_arrays(ours: Any, theirs: Any) -> bool:
    return all(np.array_equal(x, y) for x, y in zip(ours, theirs, strict=True))


def _against_rapidfuzz(
    work: str,
    ours: Work,
    peer: Work,
    target: float,
    same: Callable[[Any, Any], Any],
    calls: int = 1,
) -> Case:
    expected = cache(peer)
    return Case(
        work,
        "0",
        ours,
        lambda found: bool(same(found, expected())),
        "RapidFuzz",
        peer,
        target,
        calls=calls,
    )


def _extract(kind: str, queries: list[str], choices: Any, target: float, **options: Any) -> Case:
    def ours() -> list[Any]:
        return [striclcs.extract(query, choices, **options) for query in queries]

    def peer() -> list[Any]:
        return [process.extract(query, choices, scorer=_RATIO, **options) for query in queries]

    return _against_rapidfuzz(f"extract, {kind}", ours, peer, target, list.__eq__, len(queries))


def _extracts() -> Iterator[Case]:
    if listed := names():
        queries, many = misspelt(listed, 20, 2), f"{len(listed):,} names"
        yield _extract(f"{many}, a list", queries, listed, 1)
        yield _extract(f"{many}, with one None", queries, [*listed[:9000], None, *listed[9000:]], 1)
        yield _extract(f"{many}, a NumPy array", queries, np.array(listed), 1)
        yield _extract(f"{many}, a dict", queries, dict(enumerate(listed)), 1.2)
        for count, target in ((100, 1.5), (10, 2)):
            few = random.Random(count).sample(listed, count)
            yield _extract(f"{count} names", misspelt(listed, 500, 2), few, target)
    if words := german():
        yield _extract(f"{len(words):,} German words", misspelt(words, 5, 2), words, 1)
        others = random.Random(0).sample(words, len(words))
        peer = partial(process.cpdist, words, others, scorer=LCSseq.similarity)
        work = f"cpdist, {len(words):,} German words"
        yield _against_rapidfuzz(
            work, partial(striclcs.cpdist, words, others), peer, 1, np.array_equal
        )
    if reads := amplicons():
        queries = random.Random(0).sample(reads[2000:], 50)
        kind = "the best of 2,000 amplicons, cutoff 0.97"
        yield _extract(kind, queries, reads[:2000], 1, limit=1, score_cutoff=0.97)


def _cdist(kind: str, rows: list[str], columns: list[str], target: float, **options: Any) -> Case:
    def same(ours: Any, theirs: Any) -> bool:
        return np.array_equal(np.maximum(ours, 0), theirs)  # below a cutoff, RapidFuzz gives 0

    ours = partial(striclcs.cdist, rows, columns, **options)
    peer = partial(process.cdist, rows, columns, scorer=LCSseq.similarity, **options)
    return _against_rapidfuzz(f"cdist, {kind}", ours, peer, target, same)


def _matrices() -> Iterator[Case]:
    rng = random.Random(0)
    rows, columns = ([random_text(DNA, 1000, (x, k)) for k in range(300)] for x in "qc")
    yield _cdist("300 by 300 of 1,000 bases, cutoff 998", rows, columns, 1, score_cutoff=998)
    rows, columns = (
        [random_text(PROTEIN, rng.randint(100, 500), (x, k)) for k in range(500)] for x in "qc"
    )
    yield _cdist(
        "500 by 500 proteins of 100 to 500, cutoff 400", rows, columns, 0.7, score_cutoff=400
    )
    if words := english():
        yield _cdist(f"one word against {len(words):,}", misspelt(words, 1, 1), words, 1)
    parent = random_text(DNA, 1000, "parent")
    rows, columns = ([edited(parent, 2, seed=first + k) for k in range(100)] for first in (0, 100))
    loop = for_each(striclcs.length, [(a, b) for a in rows for b in columns])
    yield Case(
        "cdist, 100 by 100 near copies of 1,000 bases",
        "0",
        partial(striclcs.cdist, rows, columns),
        lambda found: bool(found.ravel().tolist() == loop()),
        "ours, a loop of length",
        loop,
        1,
    )


def _topk(kind: str, queries: list[str], choices: list[str], k: int) -> Case:
    ours, theirs = striclcs.Matcher(choices), process.Matcher(choices, _RATIO)
    works = (partial(x.topk, queries, k) for x in (ours, theirs))
    return _against_rapidfuzz(f"topk, {kind}, k = {k}", next(works), next(works), 0.5, _same_arrays)


def _self_join(texts: list[str], pattern: str = "", **threshold: Any) -> Work:
    return lambda: striclcs.Matcher(texts, pattern).within(exclude_self=True, **threshold)


def _has_right_rows(texts: list[str], pattern: str, threshold: dict[str, Any], found: Any) -> bool:
    """Checks 200 random rows against RapidFuzz's plain matches, each then solved by itself."""
    rows = random.Random(0).sample(range(len(texts)), 200)
    ((name, bound),) = threshold.items()
    peer = process.Matcher(texts, Indel.distance if name == "max_distance" else _RATIO)
    plain = peer.within([texts[q] for q in rows], score_cutoff=bound)

    def passes(a: str, b: str) -> bool:
        length = striclcs.length(a, b, pattern)
        distance = len(a) + len(b) - 2 * length
        return length >= 0 and bool(
            distance <= bound
            if name == "max_distance"
            else 1 - distance / (len(a) + len(b)) >= bound
        )

    return all(
        found.indices[found.indptr[q] : found.indptr[q + 1]].tolist()
        == [c for c in plain.matches(k)[0].tolist() if c != q and passes(texts[q], texts[c])]
        for k, q in enumerate(rows)
    )


def _joins(
    kind: str,
    texts: list[str],
    pattern: str,
    peer: tuple[str, Work],
    target: float,
    **threshold: Any,
) -> Iterator[Case]:
    """Yields a join with no pattern against its peer, and with a pattern against that with none."""
    work, plain = f"within, {kind}", _self_join(texts, **threshold)
    yield Case(
        work,
        "0",
        plain,
        partial(_has_right_rows, texts, "", threshold),
        *peer,
        target,
        is_peer_slow=True,
    )
    is_right = partial(_has_right_rows, texts, pattern, threshold)
    yield Case(
        work,
        str(len(pattern)),
        _self_join(texts, pattern, **threshold),
        is_right,
        "ours, no pattern",
        plain,
        1.5,
    )


def _rapidfuzz_join(texts: list[str], cutoff: float) -> tuple[str, Work]:
    return "RapidFuzz", lambda: process.Matcher(texts, _RATIO).within(
        score_cutoff=cutoff, exclude_self=True
    )


def _symscan_join(texts: list[str]) -> tuple[str, Work]:
    os.environ["RAYON_NUM_THREADS"] = "1"
    import symscan

    as_ascii = [x.encode("ascii", "replace").decode() for x in texts]  # symscan takes no other
    return "symscan", partial(symscan.get_neighbors_within, as_ascii, 2)


def _growth(kind: str, texts: list[str], fewer: list[str]) -> Case:
    tenth = _self_join(fewer, max_distance=2)
    is_right = partial(_has_right_rows, texts, "", {"max_distance": 2})
    work = f"within, ten times the strings: a million {kind}, distance 2"
    return Case(
        work,
        "0",
        _self_join(texts, max_distance=2),
        is_right,
        "ours, a tenth of the strings",
        tenth,
        15,
        is_peer_slow=True,
    )


def _searches() -> Iterator[Case]:
    if words := english():
        for k in (1, 5):
            yield _topk(
                f"500 misspelt words among {len(words):,}", misspelt(words, 500, 2), words, k
            )
        kind = f"{len(words):,} words against themselves, distance 2"
        yield from _joins(kind, words, "e", _symscan_join(words), 0.3, max_distance=2)
    if listed := names():
        kind = f"{len(listed):,} names against themselves, cutoff 0.9"
        yield from _joins(kind, listed, "Co", _rapidfuzz_join(listed, 0.9), 0.15, score_cutoff=0.9)
    if reads := amplicons():
        queries = random.Random(0).sample(reads[10_000:], 200)
        for k in (1, 5):
            yield _topk("200 amplicons among 10,000", queries, reads[:10_000], k)
        some, kind = reads[:4000], "4,000 amplicons against themselves, cutoff 0.97"
        yield from _joins(
            kind, some, "ttaatagg", _rapidfuzz_join(some, 0.97), 0.25, score_cutoff=0.97
        )


def _millions() -> Iterator[Case]:
    yield _growth("random ones of 6 to 14 letters", random_words(10**6), random_words(10**5))
    if words := two_languages():
        yield _growth("words", words[: 10**6], english()[: 10**5])


def many_cases(is_wanted: Callable[[str], object]) -> Iterator[Case]:
    yield from _extracts()
    yield from _matrices()
    yield from _searches()
    if is_wanted("the C index"):  # its peer must be fetched and compiled
        yield from c_cases()
    if is_wanted("within, ten times the strings: a million"):  # making them takes a while
        yield from _millions()

"""Estimates how many hits chance alone gives, by searching a sample for shuffled queries."""

import random
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy

from ..._base.display import shortened, warn
from ..._base.limits import MAX_HITS
from ..._problem.settings import Settings
from ..._readers.texts import Batch
from ..._readers.units import Symbols
from .hits import HITS_PER_CALL, greatest_density, search
from .job import Job, Strand
from .queries import Query

_MANY_HITS = 20
_TELLING_HITS = 5  # fewer hits in a sample say too little about their rate
_CHANCE_SHARE = 0.5
_SHUFFLES = 8  # one shuffle's hits may be off severalfold, so a few queries get several each
_SYMBOLS_FOR_NOTE = 2**22
_SYMBOLS_FOR_REFUSAL = 2**16
_STRETCH = 2**12


def _shuffled(strand: Strand, query: Query, generator: random.Random) -> Query:
    """Shuffles the query, but for its exact part or the tightest places that spell the pattern."""
    carriers = query.carriers(strand.problem.pattern)
    kept = {*strand.exact_places(query), *min(carriers, key=lambda x: x[-1] - x[0], default=[])}
    old: Any = query.symbols
    free = [k for k in range(len(old)) if k not in kept]
    moved = dict(zip(free, generator.sample(free, len(free)), strict=True))
    new = [old[moved.get(k, k)] for k in range(len(old))]
    return query._replace(symbols="".join(new) if isinstance(old, str) else type(old)(new))


def _sample(texts: Sequence[Symbols], size: int, stretch: int) -> list[Symbols]:
    """Returns about `size` symbols, in stretches that are spread evenly over the texts."""
    if sum(map(len, texts)) <= size:
        return list(texts)
    starts = [(text, at) for text in texts for at in range(0, len(text), stretch)]
    step = -(-sum(map(len, texts)) // size)
    return [text[at : at + stretch] for text, at in starts[::step]]


class Chance:
    def __init__(self, job: Job, settings: Settings) -> None:
        self._job, self._settings = job, settings.silent()
        self._density = greatest_density(job)
        self._copies = -(-_SHUFFLES // len(job.queries))
        self._is_judged = not job.max_distance  # only a distance above 0 can be too large

    @cached_property
    def _strands(self) -> list[Strand]:
        """The job's strands, with the list of queries repeated and each entry shuffled."""
        generator, strands = random.Random(0), []
        for strand in self._job.strands:
            shuffles = [_shuffled(strand, x, generator) for x in strand.queries * self._copies]
            strands.append(Strand.of(strand.is_reversed, shuffles, strand.problem))
        return strands

    def _hits_in_sample(
        self, strands: list[Strand], texts: Sequence[Symbols], size: int
    ) -> tuple[Any, float]:
        """Returns the hits in a sample of the texts, and the factor that scales their count up."""
        size = max(1, min(size, int(HITS_PER_CALL / self._density)) // self._copies)
        longest = max(len(query.symbols) for query in self._job.queries)
        sample = _sample(texts, size, max(min(size, _STRETCH), 16 * longest))
        scale = sum(map(len, texts)) / max(1, sum(map(len, sample)))
        return search(strands, sample, self._settings), scale / self._copies

    def refuse_flood(self, batch: Batch) -> None:
        """Refuses a text in which chance alone would pass the limit on hits."""
        if self._job.max_distance is None:
            return
        name, text = batch.names[0], batch.symbols[0]  # `parts_of` puts so long a text alone
        if len(text) * self._density <= MAX_HITS:
            return
        hits, scale = self._hits_in_sample(self._strands[:1], [text], _SYMBOLS_FOR_REFUSAL)
        if len(hits) >= _MANY_HITS and len(hits) * scale > MAX_HITS:
            raise ValueError(
                f"chance alone would give about {float(f'{len(hits) * scale:.2g}'):,.0f} hits in "
                f"{shortened(name, 40)}, and the limit is {MAX_HITS:,} on one strand of a text; "
                "lower -k, or give longer or fewer queries"
            )

    def note_if_mostly_chance(self, batch: Batch, hits: Any) -> None:
        """Warns if shuffles get half as many hits. Tests only the first batch with many hits."""
        if self._is_judged or len(hits) < _MANY_HITS:
            return
        self._is_judged = True
        # A query that its shuffles leave unchanged, such as a run of one base, tells nothing.
        queries = self._job.strands[0].queries * self._copies
        pairs = zip(queries, self._strands[0].queries, strict=True)
        is_changed = numpy.array([query != shuffle for query, shuffle in pairs])
        is_telling = numpy.tile(is_changed.reshape(self._copies, -1).any(axis=0), self._copies)
        found, scale = self._hits_in_sample(self._strands, batch.symbols, _SYMBOLS_FOR_NOTE)
        real, by_chance = (int(is_telling[x["query"]].sum()) for x in (hits, found))
        if by_chance >= _TELLING_HITS and by_chance * scale >= _CHANCE_SHARE * real > 0:
            warn(
                f"note: -k {self._job.max_distance} is so large that the hits are mostly chance: "
                f"where the queries have {real:,}, shuffled queries have about "
                f"{by_chance * scale:,.0f}"
            )

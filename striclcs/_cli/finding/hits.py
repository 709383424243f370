"""Searches batches of texts on each strand, and chooses the hits to report."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy

from ..._api.find import find_with
from ..._problem.settings import Settings
from ..._readers.texts import Batch
from ..._readers.units import Symbols
from .job import Job, Strand

HITS_PER_CALL = 2**21  # several texts share a call only if they cannot have more hits than this
_ROWS_AT_ONCE = 2**13


class Row(NamedTuple):
    text: int  # an index into the batch
    begin: int
    end: int
    query: int
    strand: int  # an index into the job's strands
    distance: int


_ROW_TYPE = numpy.dtype([(name, numpy.int32) for name in Row._fields])


class Found(NamedTuple):
    batch: Batch
    hits: Any  # an array with the fields of Row

    def rows(self) -> Iterator[Row]:
        for first in range(0, len(self.hits), _ROWS_AT_ONCE):
            yield from map(Row._make, self.hits[first : first + _ROWS_AT_ONCE].tolist())


def greatest_density(job: Job) -> float:
    """Returns the most hits that one strand can have for each symbol of text.

    A query's hits do not overlap, and each is at most `max_distance` shorter than the query.
    """
    return sum(1 / max(1, len(x.symbols) - (job.max_distance or 0)) for x in job.queries)


def parts_of(job: Job, batch: Batch, done_before: float) -> Iterator[Batch]:
    """Cuts a batch into parts that each have one text, or at most HITS_PER_CALL hits."""
    sizes = numpy.fromiter(map(len, batch.symbols), float) + 1
    if job.max_distance is None:
        most = numpy.arange(1, len(sizes) + 1) * len(job.queries)
    else:
        most = numpy.cumsum(sizes * greatest_density(job))
    first = 0
    while first < len(sizes):
        allowed = HITS_PER_CALL + (most[first - 1] if first else 0)
        end = max(first + 1, int(numpy.searchsorted(most, allowed, "right")))
        done = done_before + (batch.done - done_before) * float(most[end - 1] / most[-1])
        yield Batch(batch.names[first:end], batch.symbols[first:end], batch.shown[first:end], done)
        first = end


def _in_order(hits: Any, *fields: str) -> Any:
    return hits[numpy.lexsort([hits[field] for field in reversed(fields)])]


def _least_of_each(hits: Any, *fields: str) -> Any:
    """Keeps one hit of those that agree in these fields: the nearest, on the earlier strand."""
    hits = _in_order(hits, *fields, "distance", "strand")
    is_first = numpy.ones(len(hits), bool)
    is_first[1:] = numpy.any([hits[x][1:] != hits[x][:-1] for x in fields], axis=0)
    return hits[is_first]


def search(strands: Sequence[Strand], texts: Sequence[Symbols], settings: Settings) -> Any:
    """Returns every strand's hits, in an array with the fields of Row."""
    parts = []
    for number, strand in enumerate(strands):
        step = settings.step(number, len(strands))
        found = find_with(strand.values, tuple(texts), strand.problem, step)
        part = numpy.empty(len(found), _ROW_TYPE)
        for field in Row._fields:
            part[field] = number if field == "strand" else found[field]
        parts.append(part)
    return numpy.concatenate(parts)


def _without_mirror_images(job: Job, hits: Any) -> Any:
    """Keeps each window of a palindromic query once, since both strands may find it."""
    forward, reverse = (strand.queries for strand in job.strands)
    is_palindrome = numpy.array([x == y for x, y in zip(forward, reverse, strict=True)])
    are_mirrored = is_palindrome[hits["query"]]
    once = _least_of_each(hits[are_mirrored], "text", "query", "begin", "end")
    return numpy.concatenate([hits[~are_mirrored], once])


def chosen(job: Job, hits: Any) -> Any:
    """Returns the hits to report, in the texts' order."""
    if len(job.strands) > 1 and job.max_distance is None:
        hits = _least_of_each(hits, "text", "query")
    elif len(job.strands) > 1:
        hits = _without_mirror_images(job, hits)
    if job.keeps_best:
        nearest = _least_of_each(hits, "text")
        least = nearest["distance"][numpy.searchsorted(nearest["text"], hits["text"])]
        hits = hits[hits["distance"] == least]
    return _in_order(hits, *Row._fields)

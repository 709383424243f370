"""One query's best matches among many choices."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy

from ._cdist import fill, prepared
from ._containers import members
from ._kernel.batches import Batch
from ._options import Options, Progress, checked, checked_anchors, integer, part_of
from ._ratios import Processor, best_of, checked_cutoff, is_missing, ratios_of
from ._result import ratio_of
from ._workers import threads_for

# The cutoff rises between batches. A larger batch shares out its own overhead better, but past
# this size its memory comes fresh from the system each time.
_FIRST_BATCH, _LARGEST_BATCH, _BATCH_GROWTH = 512, 2**12, 8


class _Field(NamedTuple):
    """The choices that are not missing, ready to be measured."""

    numbers: Any  # among all the choices
    sizes: Any  # theirs, and then the query's
    measure: Callable[[Any, Options], Any]  # those at a slice or some indices, against the query
    options: Options


def _in_kernel(batch: Batch, numbers: Any, options: Options) -> _Field:
    records = batch.records()

    def measure(indices: Any, own: Options) -> Any:
        chosen = records[indices] if isinstance(indices, slice) else records.take(indices, axis=0)
        lengths = numpy.empty((len(chosen), 1), numpy.int32)
        batch.against_last(chosen, own, lengths)
        return lengths

    return _Field(numbers, records[:, 1], measure, options)


def _field(
    query: Any, texts: tuple[Any, ...], pattern: Any, anchors: list[Any], options: Options
) -> _Field:
    others = query, pattern
    if not (anchors or options.avoid) and (batch := Batch.read(texts + others)):
        return _in_kernel(batch, range(len(texts)), options)
    numbers = [k for k, text in enumerate(texts) if not is_missing(text)]
    named = [*((f"choices[{k}]", texts[k]) for k in numbers), ("query", query)]
    encoded, needle, options = prepared(named, pattern, anchors, options)
    if needle is not None:
        return _in_kernel(Batch.encoded(encoded, needle), numbers, options)

    def measure(indices: Any, own: Options) -> Any:
        return fill(
            [encoded[k] for k in numpy.arange(len(numbers))[indices]], encoded[-1:], None, own
        )

    return _Field(numbers, numpy.array([one.text.length for one in encoded]), measure, options)


def _batches(count: int) -> Iterator[tuple[int, int]]:
    first, size = 0, _FIRST_BATCH
    while first < count:
        yield first, min(count, first + size)
        first, size = first + size, min(_LARGEST_BATCH, size * _BATCH_GROWTH)


def _with_room(all_sizes: Any, first: int, end: int, cutoff: float) -> tuple[Any, Any]:
    """Those of a batch whose length lets them reach the cutoff, and their lengths."""
    sizes, m = all_sizes[first:end].astype(numpy.int32), int(all_sizes[-1])
    if all(ratio_of(min(x, m), x + m) >= cutoff for x in (int(sizes.min()), int(sizes.max()))):
        return slice(first, end), sizes
    (kept,) = numpy.nonzero(ratios_of(numpy.minimum(sizes, m), sizes + m) >= cutoff)
    return kept + first, sizes[kept]


def _best_matches(field: _Field, limit: int, cutoff: float) -> Iterator[tuple[int, float]]:
    count, m = len(field.numbers), int(field.sizes[-1])
    best, scores = numpy.empty(0, numpy.intp), numpy.empty(0)
    for first, end in _batches(count if limit else 0):
        kept, sizes = _with_room(field.sizes, first, end, cutoff)
        options = part_of(field.options, first / count, end / count)
        least = int(cutoff * (m + sizes.min()) / 2) if len(sizes) else 0
        lengths = field.measure(kept, options._replace(score_cutoff=least))[:, 0]
        (near,) = numpy.nonzero(lengths >= (sizes + m) * (cutoff / 2) - 1)
        found = ratios_of(lengths[near], sizes[near] + m)
        near = near[found >= cutoff]
        best = numpy.concatenate((best, first + near if isinstance(kept, slice) else kept[near]))
        scores = numpy.concatenate((scores, found[found >= cutoff]))
        if limit <= len(scores):
            order = best_of(scores, limit)
            best, scores = best[order], scores[order]
            cutoff = float(scores[-1])
    order = best_of(scores, limit)
    numbers = map(field.numbers.__getitem__, best[order].tolist())
    return zip(numbers, scores[order].tolist(), strict=True)


def extract(
    query: Any,
    choices: Iterable[Any],
    pattern: Any = "",
    *,
    limit: int | None = 5,
    score_cutoff: float | None = None,
    workers: int = 1,
    processor: Processor | None = None,
    algorithm: str = "auto",
    max_span: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    constraint: str = "str-ic",
    anchors: Iterable[Any] | None = None,
    avoid: Iterable[Any] | None = None,
) -> list[tuple[Any, float, Any]]:
    """(choice, ratio, index) for the `limit` best choices, best first and earlier first on a tie.

    A mapping or a pandas Series gives its key in place of the index. A choice that is None, or
    below `score_cutoff`, is left out. The other arguments are those of `ratio` and `cdist`.
    """
    cutoff, threads = checked_cutoff(score_cutoff), threads_for(workers)
    options = checked(algorithm, max_span, None, max_memory, threads, progress, constraint, avoid)
    anchors = checked_anchors(anchors, pattern, options)
    keys = None
    if hasattr(choices, "items") and not hasattr(type(choices), "columns"):
        items = list(choices.items())
        keys, choices = [key for key, _ in items], [choice for _, choice in items]
    texts = choices = members("choices", choices)
    limit = len(choices) if limit is None else integer("limit", limit, 0)
    if is_missing(query):
        return []
    if processor is not None:
        query, texts = processor(query), tuple(x if is_missing(x) else processor(x) for x in texts)
    matches = _best_matches(_field(query, texts, pattern, anchors, options), limit, cutoff)
    return [(choices[k], score, k if keys is None else keys[k]) for k, score in matches]

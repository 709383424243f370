"""One query's best matches among many choices."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy

from .._base.checks import integer
from .._base.containers import each_at, is_missing, members, present
from .._base.types import Algorithm, Constraint, Progress, SequenceLike
from .._kernel.batches import Batch
from .._kernel.inputs import EncodedProblem
from .._problem.conflicts import read_call
from .._problem.encoding import read_batch
from .._problem.problem import Anchors, Problem, Sites
from .._problem.settings import Settings
from .._results.result import ratio_of
from .cdist import fill, prepared
from .processor import warn_if_lost
from .ratios import Processor, best_of, checked_cutoff, ratios_of, reaches

# Choices are measured in growing batches, and the cutoff rises between them. A larger batch has
# less overhead for each choice, but past _LARGEST_BATCH its memory comes fresh from the system each
# time.
_FIRST_BATCH, _LARGEST_BATCH, _BATCH_GROWTH = 512, 2**12, 8


class _Field(NamedTuple):
    """The choices that are not missing, ready to be measured."""

    numbers: Any  # each choice's index in the caller's list
    sizes: Any  # the choices' lengths, and then the query's
    problem: EncodedProblem
    # Returns the LCS lengths of the query with the choices that a slice or some indices select.
    measure: Callable[[Any, EncodedProblem, Settings], Any]


def _in_kernel(batch: Batch, numbers: Any) -> _Field:
    records = batch.records()

    def measure(indices: Any, problem: EncodedProblem, settings: Settings) -> Any:
        chosen = records[indices] if isinstance(indices, slice) else records.take(indices, axis=0)
        lengths = numpy.empty((len(chosen), 1), numpy.int32)
        batch._replace(problem=problem).against_last(chosen, settings, lengths)
        return lengths

    return _Field(numbers, records[:, 1], batch.problem, measure)


def _field(query: Any, choices: tuple[Any, ...], problem: Problem, settings: Settings) -> _Field:
    if batch := read_batch(problem, (*choices, query)):
        return _in_kernel(batch, range(len(choices)))
    numbers = present(choices)
    if len(numbers) < len(choices) and (
        batch := read_batch(problem, (*map(choices.__getitem__, numbers), query))
    ):
        return _in_kernel(batch, numbers)
    named = [*each_at("choices", choices, numbers), ("query", query)]
    texts, encoded = prepared(problem, named, settings)
    if encoded.patterns:
        return _in_kernel(Batch.encoded(texts, encoded), numbers)

    def measure(indices: Any, *asked: Any) -> Any:
        return fill([texts[k] for k in numpy.arange(len(numbers))[indices]], texts[-1:], *asked)

    return _Field(numbers, numpy.array([one.length for one in texts]), encoded, measure)


def _batches(count: int) -> Iterator[tuple[int, int]]:
    first, size = 0, _FIRST_BATCH
    while first < count:
        yield first, min(count, first + size)
        first, size = first + size, min(_LARGEST_BATCH, size * _BATCH_GROWTH)


def _with_room(all_sizes: Any, first: int, end: int, cutoff: float) -> tuple[Any, Any]:
    """Returns the indices and sizes of the choices whose size lets them reach the cutoff."""
    sizes, m = all_sizes[first:end].astype(numpy.int32), int(all_sizes[-1])
    if all(ratio_of(min(x, m), x + m) >= cutoff for x in (int(sizes.min()), int(sizes.max()))):
        return slice(first, end), sizes
    longest, totals = numpy.minimum(sizes, m), sizes + m
    (kept,) = numpy.nonzero(reaches(longest, totals, ratios_of(longest, totals), cutoff))
    return kept + first, sizes[kept]


def _best_matches(
    field: _Field, limit: int, cutoff: float, settings: Settings
) -> Iterator[tuple[int, float]]:
    count, m = len(field.numbers), int(field.sizes[-1])
    best, scores = numpy.empty(0, numpy.intp), numpy.empty(0)
    for first, end in _batches(count if limit else 0):
        kept, sizes = _with_room(field.sizes, first, end, cutoff)
        part = settings.part(first / count, end / count)
        least = int(cutoff * (m + sizes.min()) / 2) if len(sizes) else 0
        lengths = field.measure(kept, field.problem._replace(score_cutoff=least), part)[:, 0]
        (near,) = numpy.nonzero(lengths >= (sizes + m) * (cutoff / 2) - 1)
        lengths, totals = lengths[near], sizes[near] + m
        found = ratios_of(lengths, totals)
        passes = reaches(lengths, totals, found, cutoff)
        near = near[passes]
        best = numpy.concatenate((best, first + near if isinstance(kept, slice) else kept[near]))
        scores = numpy.concatenate((scores, found[passes]))
        if limit <= len(scores):
            order = best_of(scores, limit)
            best, scores = best[order], scores[order]
            cutoff = max(cutoff, float(scores[-1]))
    order = best_of(scores, limit)
    numbers = map(field.numbers.__getitem__, best[order].tolist())
    return zip(numbers, scores[order].tolist(), strict=True)


def extract(
    query: Any,
    choices: Iterable[Any],
    pattern: SequenceLike = "",
    *,
    limit: int | None = 5,
    score_cutoff: float | None = None,
    workers: int = 1,
    processor: Processor | None = None,
    algorithm: Algorithm = "auto",
    max_span: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    constraint: Constraint = "str-ic",
    anchors: Anchors | None = None,
    avoid: Sites | None = None,
) -> list[tuple[Any, float, Any]]:
    """Returns (choice, ratio, index) for each of the `limit` best choices.

    The best comes first, and the earlier choice wins a tie. A mapping or a pandas Series gives its
    key in place of the index. A set is numbered in the order in which it iterates. A choice that
    is missing, such as None or NaN, or that scores below `score_cutoff`, is left out.
    The other arguments are those of `ratio` and `cdist`.

    >>> striclcs.extract("cart", ["chat", "dart", None, "cart"], "art", limit=2)
    [('cart', 1.0, 3), ('dart', 0.75, 1)]
    """
    problem, settings = read_call(locals() | {"score_cutoff": None})
    cutoff = checked_cutoff(score_cutoff)
    keys = None
    if hasattr(choices, "items") and not hasattr(type(choices), "columns"):
        items = list(choices.items())
        keys, choices = [key for key, _ in items], [choice for _, choice in items]
    elif isinstance(choices, set | frozenset):
        choices = tuple(choices)
    texts = choices = members("choices", choices)
    limit = len(choices) if limit is None else integer("limit", limit, 0)
    if is_missing(query):
        return []
    if processor is not None:
        given, query = query, processor(query)
        warn_if_lost([("query", given, query)], problem)
        texts = tuple(x if is_missing(x) else processor(x) for x in texts)
    matches = _best_matches(_field(query, texts, problem, settings), limit, cutoff, settings)
    return [(choices[k], score, k if keys is None else keys[k]) for k, score in matches]

"""Scores from 0 to 1, and the best matches by them, with RapidFuzz's conventions."""

from collections.abc import Callable, Iterable
from numbers import Real
from typing import Any

from ._cdist import cdist
from ._containers import members, plain
from ._options import Options, Progress, integer, part_of
from ._quick import length
from ._result import ratio_of

Processor = Callable[[Any], Any]

_SIZED = (str, bytes, list, tuple)
# The cutoff rises between batches. A larger batch shares out its own overhead better.
_FIRST_BATCH, _LARGEST_BATCH, _BATCH_GROWTH = 256, 2**14, 8


def _checked_cutoff(score_cutoff: Any) -> float:
    if score_cutoff is None:
        return 0.0
    if isinstance(score_cutoff, bool) or not isinstance(score_cutoff, float | Real):
        raise TypeError(f"score_cutoff must be a number, not {type(score_cutoff).__name__}")
    if not 0 <= float(score_cutoff) <= 1:
        raise ValueError(f"score_cutoff is a ratio here, from 0 to 1, not {score_cutoff}")
    return float(score_cutoff)


def _is_missing(value: Any) -> bool:
    """As RapidFuzz and pandas have it."""
    is_nan = isinstance(value, float) and value != value
    return value is None or is_nan or type(value).__name__ == "NAType"


def _size(name: str, value: Any) -> int:
    return len(value if type(value) in _SIZED else plain(name, value))


def ratio(
    a: Any,
    b: Any,
    pattern: Any = "",
    *,
    score_cutoff: float | None = None,
    processor: Processor | None = None,
    **options: Any,
) -> float:
    """Twice `length(a, b, pattern, **options)` over the inputs' total length.

    It is 1.0 for two empty inputs. It is 0.0 with no solution, below `score_cutoff`, which is a
    ratio too, or if an input is None. `processor` is applied to a and b, not to the pattern.
    """
    cutoff = _checked_cutoff(score_cutoff)
    if not (type(a) is type(b) is str) and (_is_missing(a) or _is_missing(b)):
        return 0.0
    if processor is not None:
        a, b = processor(a), processor(b)
    total = _size("a", a) + _size("b", b)
    found = length(a, b, pattern, score_cutoff=int(cutoff * total / 2), **options)
    score = ratio_of(found, total)
    return score if score >= cutoff else 0.0


def ratios_of(lengths: Any, totals: Any) -> Any:
    """`ratio_of`, on arrays."""
    import numpy

    return (1.0 - (totals - 2 * lengths) / numpy.maximum(totals, 1)) * (lengths >= 0)


def best_of(scores: Any, limit: int) -> Any:
    """The indices of the highest scores, best first, and earlier first on a tie."""
    import numpy

    if not 0 < limit < len(scores):
        return numpy.argsort(-scores, kind="stable")[:limit]
    (kept,) = numpy.nonzero(scores >= numpy.partition(scores, -limit)[-limit])
    return kept[numpy.argsort(-scores[kept], kind="stable")[:limit]]


def _sizes(texts: tuple[Any, ...], first: int) -> tuple[Any, Any]:
    """The numbers, counted from `first`, of those that are not missing; and their lengths."""
    import numpy

    if set(map(type, texts)).issubset(_SIZED):
        sizes = numpy.fromiter(map(len, texts), numpy.int64, len(texts))
        return numpy.arange(first, first + len(texts)), sizes
    rows = [
        (k, _size(f"choices[{k}]", x)) for k, x in enumerate(texts, first) if not _is_missing(x)
    ]
    numbers, sizes = numpy.array(rows, numpy.int64).reshape(-1, 2).T
    return numbers, sizes


def _best_matches(
    query: Any,
    texts: tuple[Any, ...],
    limit: int,
    cutoff: float,
    progress: Progress | None,
    measure: Callable[..., Any],
) -> Iterable[tuple[int, float]]:
    import numpy

    m, first, size = _size("query", query), 0, _FIRST_BATCH
    best, scores = numpy.empty(0, numpy.int64), numpy.empty(0)
    while first == 0 or first < len(texts):  # even with no choices, the options are checked
        batch = texts[first : first + size]
        numbers, sizes = _sizes(batch, first)
        has_room = ratios_of(numpy.minimum(sizes, m), sizes + m) >= cutoff
        numbers, totals = numbers[has_room], sizes[has_room] + m
        if len(numbers) < len(batch):
            batch = tuple(map(texts.__getitem__, numbers.tolist()))
        shares = (min(1, x / max(1, len(texts))) for x in (first, first + size))
        lengths = measure(
            batch,
            score_cutoff=int(cutoff * totals.min() / 2) if batch else 0,
            progress=part_of(Options(progress=progress), *shares).progress,
        )
        found = ratios_of(lengths, totals)
        best = numpy.concatenate((best, numbers[found >= cutoff]))
        scores = numpy.concatenate((scores, found[found >= cutoff]))
        if 0 < limit <= len(scores):
            order = best_of(scores, limit)
            best, scores = best[order], scores[order]
            cutoff = float(scores[-1])
        first, size = first + size, min(_LARGEST_BATCH, size * _BATCH_GROWTH)
    order = best_of(scores, limit)
    return zip(best[order].tolist(), scores[order].tolist(), strict=True)


def extract(
    query: Any,
    choices: Iterable[Any],
    pattern: Any = "",
    *,
    limit: int | None = 5,
    score_cutoff: float | None = None,
    workers: int = 1,
    processor: Processor | None = None,
    progress: Progress | None = None,
    **options: Any,
) -> list[tuple[Any, float, Any]]:
    """(choice, ratio, index) for the `limit` best choices, best first and earlier first on a tie.

    A mapping or a pandas Series gives its key in place of the index. A choice that is None, or
    below `score_cutoff`, is left out. The other arguments are those of `ratio` and `cdist`.
    """
    cutoff = _checked_cutoff(score_cutoff)
    keys = None
    if hasattr(choices, "items") and not hasattr(type(choices), "columns"):
        items = list(choices.items())
        keys, choices = [key for key, _ in items], [choice for _, choice in items]
    texts = choices = members("choices", choices)
    limit = len(choices) if limit is None else integer("limit", limit, 0)
    if _is_missing(query):
        return []
    if processor is not None:
        query, texts = processor(query), tuple(x if _is_missing(x) else processor(x) for x in texts)
    for name in ("anchors", "avoid"):  # each batch reads them
        if hasattr(options.get(name), "__next__"):
            options[name] = list(options[name])

    def measure(batch: tuple[Any, ...], **own: Any) -> Any:
        return cdist((query,), batch, pattern, workers=workers, **own, **options)[0]

    return [
        (choices[k], score, k if keys is None else keys[k])
        for k, score in _best_matches(query, texts, limit, cutoff, progress, measure)
    ]

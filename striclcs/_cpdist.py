"""Two lists, compared in step."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from ._cdist import prepared
from ._containers import each, members
from ._kernel.batches import Batch
from ._kernel.one_pair import anchored_length
from ._options import Options, Progress, checked, checked_anchors
from ._workers import share_out, threads_for

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

_JOBS_PER_WORKER = 16  # so that they finish together


def cpdist(
    queries: Iterable[Any],
    choices: Iterable[Any],
    pattern: Any = "",
    *,
    workers: int = 1,
    algorithm: str = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    constraint: str = "str-ic",
    anchors: Iterable[Any] | None = None,
    avoid: Iterable[Any] | None = None,
) -> "NDArray[numpy.int32]":
    """An int32 array with `length(queries[k], choices[k], pattern)` at k.

    The other arguments are those of `cdist`.
    """
    import numpy

    threads = threads_for(workers)
    options = checked(
        algorithm, max_span, score_cutoff, max_memory, threads, progress, constraint, avoid
    )
    anchors = checked_anchors(anchors, pattern, options)
    is_same = choices is queries
    queries = members("queries", queries)
    choices = queries if is_same else members("choices", choices)
    if len(queries) != len(choices):
        raise ValueError(
            f"queries has {len(queries):,} sequences and choices has {len(choices):,}; they are "
            "compared in step, and `cdist` compares every pair"
        )
    lengths = numpy.empty(len(queries), numpy.int32)
    pairs = None if anchors or options.avoid else Batch.read((*queries, *choices, pattern))
    if pairs is None:
        named = each("queries", queries) + each("choices", choices)
        texts, needle, options = prepared(named, pattern, anchors, options)
        if needle is None:

            def chain(k: int, own: Options) -> None:
                lengths[k] = anchored_length(texts[k], texts[len(lengths) + k], own)

            share_out(iter(range(len(lengths))), len(lengths), chain, options)
            return lengths
        pairs = Batch.encoded(texts, needle)
    _measure(pairs, lengths, options)
    return lengths


def _measure(pairs: Batch, lengths: Any, options: Options) -> None:
    if options.threads == 1:
        pairs.in_step(lengths, range(len(lengths)), options)
        return
    size = len(lengths) // (options.threads * _JOBS_PER_WORKER) + 1
    jobs = [range(len(lengths))[k : k + size] for k in range(0, len(lengths), size)]
    share_out(iter(jobs), len(jobs), partial(pairs.in_step, lengths), options)

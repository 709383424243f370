"""`cpdist`: each query against the choice at the same index."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from .._base.containers import each_at, members, present
from .._base.symbols import Named
from .._base.types import Algorithm, Constraint, Progress, SequenceLike
from .._kernel import one_pair
from .._kernel.batches import Batch
from .._problem.conflicts import read_call
from .._problem.encoding import read_batch
from .._problem.problem import Anchors, Problem, Sites
from .._problem.settings import Settings
from .cdist import prepared
from .workers import in_ranges, share_out

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

_JOBS_PER_WORKER = 16  # many small jobs let the workers finish at about the same time


def cpdist(
    queries: Iterable[SequenceLike | None],
    choices: Iterable[SequenceLike | None],
    pattern: SequenceLike = "",
    *,
    workers: int = 1,
    algorithm: Algorithm = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    constraint: Constraint = "str-ic",
    anchors: Anchors | None = None,
    avoid: Sites | None = None,
) -> "NDArray[numpy.int32]":
    """Returns an int32 array with `length(queries[k], choices[k], pattern)` at k.

    The other arguments are those of `cdist`. A pair with a missing side gives -1.

    >>> striclcs.cpdist(["a cart", "a dog"], ["a chart", "a fog"]).tolist()
    [6, 4]
    """
    problem, settings = read_call(locals())
    import numpy

    is_same = choices is queries
    queries = members("queries", queries)
    choices = queries if is_same else members("choices", choices)
    if len(queries) != len(choices):
        raise ValueError(
            f"queries has {len(queries):,} sequences and choices has {len(choices):,}; they are "
            "compared in step, and `cdist` compares every pair"
        )
    lengths = numpy.empty(len(queries), numpy.int32)
    if pairs := read_batch(problem, (*queries, *choices)):
        _measure(pairs, lengths, settings)
        return lengths
    firsts, seconds = present(queries), present(choices)
    kept = firsts if firsts == seconds else sorted(set(firsts).intersection(seconds))
    named = each_at("queries", queries, kept) + each_at("choices", choices, kept)
    if len(kept) == len(lengths):
        _encode_and_measure(named, lengths, problem, settings)
        return lengths
    found = numpy.empty(len(kept), numpy.int32)
    if pairs := read_batch(problem, tuple(text for _, text in named)):
        _measure(pairs, found, settings)
    else:
        _encode_and_measure(named, found, problem, settings)
    lengths.fill(-1)
    lengths[kept] = found
    return lengths


def _encode_and_measure(named: Named, lengths: Any, problem: Problem, settings: Settings) -> None:
    """Fills `lengths` for texts of any kind. `named` has the queries, and then the choices."""
    texts, encoded = prepared(problem, named, settings)
    if encoded.patterns:
        _measure(Batch.encoded(texts, encoded), lengths, settings)
        return

    def chain(k: int, own: Settings) -> None:
        lengths[k] = one_pair.length((texts[k], texts[len(lengths) + k]), encoded, own)

    share_out(iter(range(len(lengths))), len(lengths), chain, settings)


def _measure(pairs: Batch, lengths: Any, settings: Settings) -> None:
    if settings.threads == 1:
        pairs.in_step(lengths, range(len(lengths)), settings)
        return
    size = len(lengths) // (settings.threads * _JOBS_PER_WORKER) + 1
    jobs = in_ranges(len(lengths), size)
    share_out(iter(jobs), len(jobs), partial(pairs.in_step, lengths), settings)

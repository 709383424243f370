"""`cpdist`: each query against the choice at the same index."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from .._base.containers import each_at, present, texts_in
from .._base.symbols import Named
from .._base.types import Algorithm, Constraint, Progress, SequenceLike
from .._kernel import one_pair
from .._kernel.batches import fill_in_step
from .._problem.columns import encode_columns
from .._problem.conflicts import read_call
from .._problem.encoding import has_chain
from .._problem.problem import Anchors, Problem, Sites
from .._problem.settings import Settings
from .cdist import prepared
from .workers import share_out

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray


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
    queries = texts_in("queries", queries)
    choices = queries if is_same else texts_in("choices", choices)
    if len(queries) != len(choices):
        raise ValueError(
            f"queries has {len(queries):,} sequences and choices has {len(choices):,}; they are "
            "compared in step, and `cdist` compares every pair"
        )
    lengths = numpy.full(len(queries), -1, numpy.int32)
    if not has_chain(problem):
        columns, encoded = encode_columns(
            problem, {"queries": queries, "choices": choices}, settings
        )
        fill_in_step(lengths, columns[0], columns[1], encoded, settings)
        return lengths
    kept = sorted(set(present(queries)).intersection(present(choices)))
    named = each_at("queries", queries, kept) + each_at("choices", choices, kept)
    lengths[kept] = chained_lengths(
        named, [(k, len(kept) + k) for k in range(len(kept))], problem, settings
    )
    return lengths


def chained_lengths(
    named: Named, pairs: Sequence[Sequence[int]], problem: Problem, settings: Settings
) -> list[int]:
    """Returns the length through the anchors for each pair of indices into `named`."""
    texts, encoded = prepared(problem, named, settings)
    lengths = [-1] * len(pairs)

    def chain(k: int, own: Settings) -> None:
        lengths[k] = one_pair.length([texts[x] for x in pairs[k]], encoded, own)

    share_out(iter(range(len(pairs))), len(pairs), chain, settings)
    return lengths

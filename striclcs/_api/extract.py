"""One query's best matches among many choices."""

import sys
from collections.abc import Iterable
from itertools import chain, islice
from typing import Any

from .. import _kernel
from .._base.checks import integer
from .._base.containers import as_string, is_missing, keys_and_values, members, texts_in
from .._base.memory import default_limit
from .._base.types import Algorithm, Constraint, Progress, SequenceLike
from .._kernel import best_choices
from .._kernel.neighbors import Selection, neighbors_in_place
from .._problem.columns import encode_columns
from .._problem.conflicts import read_call
from .._problem.encoding import has_chain
from .._problem.problem import Anchors, Problem, Sites
from .._problem.settings import Settings
from .neighbors import reaching, scores_of
from .prepared import Prepared
from .processor import warn_if_lost
from .ratios import Processor, checked_cutoff, least_score

Row = tuple[Any, float, Any]

_USUAL = 1, "auto", "str-ic"  # the workers, the algorithm and the constraint that C can assume


def _best(
    query: Any, texts: tuple[Any, ...], problem: Problem, selection: Selection, settings: Settings
) -> list[Row]:
    """Returns the rows of the best texts that have a solution, under any problem."""
    asked = selection._replace(min_ratio=least_score(selection.min_ratio))
    if has_chain(problem):
        found = Prepared(texts, problem, settings).search((query,), asked, settings)
    else:
        (choices, own), encoded = encode_columns(
            problem, {"choices": texts, "query": (query,)}, settings
        )
        found = neighbors_in_place(own, choices, encoded, asked, settings)
    found = reaching(found, selection.min_ratio)
    scored = zip(found["choice"].tolist(), scores_of(found).tolist(), strict=True)
    return [(texts[k], score, k) for k, score in scored]


def _with_unsolved(rows: list[Row], texts: Iterable[Any], limit: int | None) -> list[Row]:
    """Fills the rows up to the limit with the texts that score 0, as those with no solution do."""
    positive = [row for row in rows if row[1] > 0]
    taken = {row[2] for row in positive}
    rest = ((x, 0.0, k) for k, x in enumerate(texts) if k not in taken and not is_missing(x))
    return list(islice(chain(positive, rest), None if limit is None else min(limit, sys.maxsize)))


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
    is_unset = max_span is max_memory is None and anchors is avoid is None and progress is None
    is_usual = is_unset and (workers, algorithm, constraint) == _USUAL and type(workers) is int
    rows: list[Row] | None
    if is_usual and processor is None:
        rows = best_choices(
            query, choices, pattern, limit, score_cutoff, _kernel.simd, as_string, default_limit
        )
        if rows is not None:
            return rows if score_cutoff or not pattern else _with_unsolved(rows, choices, limit)
    problem, settings = read_call(locals() | {"score_cutoff": None})
    cutoff = checked_cutoff(score_cutoff)
    keys, values = keys_and_values(choices)
    texts = texts_in("choices", values) if processor is None else members("choices", values)
    # A row holds the caller's own item, such as a NumPy or Arrow scalar, and not its text.
    given: Any = values if hasattr(values, "dtype") or hasattr(values, "null_count") else texts
    limit = len(texts) if limit is None else integer("limit", limit, 0)
    if is_missing(query):
        return []
    if processor is not None:
        unprocessed, query = query, processor(query)
        warn_if_lost([("query", unprocessed, query)], problem)
        texts = tuple(x if is_missing(x) else processor(x) for x in texts)
    arguments = pattern, limit, cutoff, _kernel.simd, as_string, default_limit
    rows = best_choices(query, texts, *arguments) if is_usual else None
    if rows is None:
        rows = _best(query, texts, problem, Selection(cutoff, limit=limit), settings)
    if not (problem.is_plain or cutoff):
        rows = _with_unsolved(rows, texts, limit)
    keys = None if keys is None or not rows else list(islice(keys, max(x[2] for x in rows) + 1))
    return [(given[k], score, k if keys is None else keys[k]) for _, score, k in rows]

"""`Matcher`: choices that are prepared once, for each query's best or nearest."""

from collections.abc import Iterable
from concurrent.futures import Executor
from itertools import islice
from typing import Any, NamedTuple

import numpy
from numpy.typing import NDArray

from .._base.checks import integer, optional_count
from .._base.containers import is_missing, keys_and_values, members, texts_in
from .._base.types import Algorithm, Constraint, Progress, SequenceLike
from .._kernel.neighbors import Neighbors, Selection
from .._problem.conflicts import read_call
from .._problem.problem import Anchors, Sites
from .._problem.settings import Settings
from .cdist import refuse_huge_matrix
from .neighbors import ranks_of, scores_of
from .prepared import Searcher
from .processor import warn_if_lost
from .ratios import Processor, checked_cutoff
from .workers import check_executor

_CHECKED_FOR_LOSS = 100  # texts of each list are checked for a pattern that `processor` removes
_BYTES_PER_RANK = 16


class TopK(NamedTuple):
    """Row q has query q's best choices, best first, and then -1 and 0.0 where it has no more."""

    indices: NDArray[numpy.int64]
    scores: NDArray[numpy.float64]


class Within(NamedTuple):
    """A sparse matrix in CSR form: query q's matches are at `indptr[q]` up to `indptr[q + 1]`."""

    indptr: NDArray[numpy.int64]
    indices: NDArray[numpy.int64]
    scores: NDArray[Any]


TopK.__module__ = Within.__module__ = "striclcs"


def _listed(name: str, texts: Any, processor: Processor | None) -> tuple[Any, ...]:
    """A processor is given each text as iterating over the collection gives it."""
    return texts_in(name, texts) if processor is None else members(name, texts)


class Matcher:
    """Prepares choices once, and then finds queries' best or nearest ones among them.

    Exact filters rule out most pairs, so nothing is missed and no matrix is built.

    >>> matcher = striclcs.Matcher(["cart", "chart", "dog", "dart"])
    >>> matcher.topk(["carts"], k=2).indices.tolist()
    [[0, 1]]
    >>> matcher.within(max_distance=1, exclude_self=True).indices.tolist()
    [1, 0]

    Args:
        choices: a collection of sequences. A mapping or a pandas Series gives its values.
        processor: is applied to each choice and each query, but not to the pattern.

    The other arguments are those of `cdist`, and hold for every search. A missing choice or query,
    and a pair with no solution, never match. A Matcher can be pickled, and shared by threads.
    """

    __module__ = "striclcs"

    def __init__(
        self,
        choices: Iterable[Any],
        pattern: SequenceLike = "",
        *,
        processor: Processor | None = None,
        algorithm: Algorithm = "auto",
        max_span: int | None = None,
        max_memory: int | None = None,
        progress: Progress | None = None,
        constraint: Constraint = "str-ic",
        anchors: Anchors | None = None,
        avoid: Sites | None = None,
    ) -> None:
        self._problem, self._settings = read_call(locals())
        if callable(pattern):
            raise TypeError(
                "the second argument is the pattern; a Matcher takes no scorer, and takes a "
                "function for the texts as processor="
            )
        if processor is not None and not callable(processor):
            raise TypeError(f"processor must be callable, not {type(processor).__name__}")
        keys, values = keys_and_values(choices)
        self._keys = None if keys is None else tuple(keys)
        self._choices, self._processor = _listed("choices", values, processor), processor
        texts = self._processed("choices", self._choices, 2)
        self._searcher = Searcher(texts, self._problem, self._settings)
        self._searcher.prepared.build()

    @property
    def choices(self) -> tuple[Any, ...]:
        """The choices as they were given, in the order of the indices that a search returns."""
        return self._choices

    @property
    def keys(self) -> tuple[Any, ...] | None:
        """The choices' keys in that order, if they came from a mapping or a Series."""
        return self._keys

    def __len__(self) -> int:
        return len(self._choices)

    def __repr__(self) -> str:
        return f"<striclcs.Matcher of {len(self):,} choices>"

    # A pickle holds the constructor's arguments by name, and nothing private, so that it loads in
    # later versions. It leaves out `progress`, which belongs to one process.
    def __getstate__(self) -> dict[str, Any]:
        problem = self._problem
        return {
            "choices": self._choices,
            "keys": self._keys,
            "pattern": problem.pattern,
            "processor": self._processor,
            "algorithm": self._settings.algorithm,
            "max_span": problem.max_span,
            "max_memory": self._settings.max_memory,
            "constraint": problem.constraint,
            "anchors": problem.anchors,
            "avoid": problem.sites,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        Matcher.__init__(self, **{name: x for name, x in state.items() if name != "keys"})
        self._keys = state["keys"]

    def _processed(self, name: str, texts: tuple[Any, ...], depth: int) -> tuple[Any, ...]:
        """Applies the processor. `depth` is that of `warn_if_lost`."""
        if (processor := self._processor) is None:
            return texts
        processed = tuple(None if is_missing(x) else processor(x) for x in texts)
        if not self._problem.is_plain:
            both = islice(enumerate(zip(texts, processed, strict=True)), _CHECKED_FOR_LOSS)
            warn_if_lost(((f"{name}[{k}]", *x) for k, x in both), self._problem, depth)
        return processed

    def _search(
        self,
        queries: Any,
        selection: Selection,
        exclude_self: bool,
        workers: int,
        executor: Executor | None,
    ) -> tuple[int, Neighbors]:
        """Returns the number of queries, and their neighbors."""
        settings = self._settings._replace(threads=Settings.read({"workers": workers}).threads)
        check_executor(executor)
        if exclude_self and queries is not None:
            raise ValueError(
                "exclude_self is for the choices against themselves; leave out the queries"
            )
        if queries is not None:
            queries = self._processed("queries", _listed("queries", queries, self._processor), 3)
        count = len(self if queries is None else queries)
        if selection.limit is not None:
            refuse_huge_matrix(count, selection.limit, _BYTES_PER_RANK, "lower k, or use `within`")
            selection = selection._replace(limit=selection.limit + bool(exclude_self))
        found = self._searcher.search(queries, selection, settings, executor)
        return count, found[found["query"] != found["choice"]] if exclude_self else found

    def topk(
        self,
        queries: Iterable[Any] | None = None,
        k: int = 1,
        *,
        score_cutoff: float | None = None,
        exclude_self: bool = False,
        workers: int = 1,
        executor: Executor | None = None,
    ) -> TopK:
        """Returns `indices` and `scores`, with a row for each query's k best choices by `ratio`.

        The best comes first, and the earlier choice wins a tie. A row with fewer matches ends in
        the index -1 and the score 0.0. There are never more columns than choices.

        Args:
            queries: with None, the choices are the queries.
            score_cutoff: the least ratio of a match, from 0 to 1.
            exclude_self: with no queries, leaves out each choice's match with itself.

        `workers` and `executor` are those of `cdist`.
        """
        width = min(integer("k", k, 0), len(self))
        selection = Selection(checked_cutoff(score_cutoff), limit=width)
        count, found = self._search(queries, selection, exclude_self, workers, executor)
        ranks = ranks_of(found)
        found, ranks = found[ranks < width], ranks[ranks < width]
        best = TopK(numpy.full((count, width), -1, numpy.int64), numpy.zeros((count, width)))
        best.indices[found["query"], ranks] = found["choice"]
        best.scores[found["query"], ranks] = scores_of(found)
        return best

    def within(
        self,
        queries: Iterable[Any] | None = None,
        *,
        score_cutoff: float | None = None,
        max_distance: int | None = None,
        exclude_self: bool = False,
        workers: int = 1,
        executor: Executor | None = None,
    ) -> Within:
        """Returns every query's matches, as the `indptr`, `indices` and `scores` of a CSR matrix.

        Query q's matches are `indices[indptr[q]:indptr[q + 1]]`, in the order of the choices.

        Args:
            score_cutoff: the least ratio of a match, from 0 to 1. The scores are ratios.
            max_distance: instead, the most symbols of the two that may stay unmatched, so that a
                substitution counts as 2. The scores are then those distances.

        The other arguments are those of `topk`.
        """
        if (score_cutoff is None) == (max_distance is None):
            raise ValueError(
                "within takes one threshold, by keyword: score_cutoff= or max_distance="
            )
        selection = Selection(
            checked_cutoff(score_cutoff), optional_count("max_distance", max_distance)
        )
        count, found = self._search(queries, selection, exclude_self, workers, executor)
        indptr = numpy.zeros(count + 1, numpy.int64)
        numpy.cumsum(numpy.bincount(found["query"], minlength=count), out=indptr[1:])
        scores = (
            scores_of(found) if max_distance is None else found["distance"].astype(numpy.uint64)
        )
        return Within(indptr, found["choice"].astype(numpy.int64), scores)

"""Choices that are encoded and indexed once, and then searched for any queries."""

from collections.abc import Sequence
from concurrent.futures import Executor
from functools import partial
from threading import Lock
from typing import Any, NamedTuple

import numpy

from .._base.containers import each_at, is_missing, plain, present, values_in
from .._base.symbols import Encoded
from .._kernel.batches import Column
from .._kernel.neighbors import NEIGHBOR, Index, Neighbors, Selection, refuse_too_many
from .._problem.columns import first_string, read_by_value
from .._problem.encoding import encode_problem, has_chain, number_symbols
from .._problem.problem import Problem
from .._problem.settings import Settings
from .cdist import refuse_places
from .chained import search_through_anchors
from .processor import holds
from .workers import Shared, in_ranges, send_out

Texts = tuple[Any, ...]

# Enough tasks to keep a cluster busy, each small enough to redo when its worker is lost.
_TASKS_PER_EXECUTOR = 32


def _vocabulary(choices: Texts) -> list[Any]:
    """Returns the distinct symbols of the choices, or as many as can be listed."""
    symbols: dict[Any, Any] = {}
    for name, choice in each_at("choices", choices, present(choices)):
        sequence = plain(name, choice)
        values = values_in(name, sequence)
        # NumPy's times stay as they are, so that a query in another unit is still refused.
        is_time = getattr(getattr(sequence, "dtype", None), "kind", "") in ("m", "M")
        try:
            symbols.update(zip(values, sequence if is_time else values, strict=True))
        except TypeError:  # encoding this choice will name the symbol that cannot be hashed
            break
    return list(symbols.values())


class _Indexed(NamedTuple):
    kernel: Index
    is_text: bool  # whether the choices are str, if they were read by value
    # The choices' distinct symbols, or None if the choices are str or bytes. Encoding this list
    # before the queries gives their symbols the index's numbers.
    vocabulary: list[Any] | None


def _column_of(encoded: Sequence[Any], texts: Texts) -> Column:
    """Returns the column for `texts`. `encoded` has the vocabulary first, and then each text
    that is not missing."""
    whole = Column.encoded([x for x in encoded if isinstance(x, Encoded)])
    return whole.spread(1, present(texts), len(texts))


def _numbered_index(choices: Texts, problem: Problem, settings: Settings) -> _Indexed:
    vocabulary = _vocabulary(choices)
    named = [("choices", vocabulary), *each_at("choices", choices, present(choices))]
    texts, encoded = encode_problem(problem, named, settings)
    return _Indexed(Index(_column_of(texts, choices), encoded, settings), False, vocabulary)


def _index_of(choices: Texts, problem: Problem, settings: Settings) -> _Indexed:
    if (read := read_by_value(problem, {"choices": choices}, settings)) is None:
        return _numbered_index(choices, problem, settings)
    return _Indexed(
        Index(read[0][0], read[1], settings), isinstance(first_string(choices), str), None
    )


def _with_anchors(name: str, texts: Texts, first: int, problem: Problem) -> Texts:
    """Returns the texts, with None for each that lacks the anchors in their order."""
    return tuple(
        None if is_missing(x) or not holds(f"{name}[{k}]", x, problem) else x
        for k, x in enumerate(texts, first)
    )


class Prepared:
    """Choices under one problem. Threads may share it. A pickle of it holds no index, and builds
    its own when it is first searched."""

    def __init__(self, choices: Texts, problem: Problem, settings: Settings) -> None:
        refuse_places(problem)
        self._choices, self._problem = choices, problem
        self._settings = settings.silent()._replace(threads=1)
        self._indexes: dict[bool, _Indexed] = {}
        self._building = Lock()

    def __reduce__(self) -> tuple[Any, ...]:
        return Prepared, (self._choices, self._problem, self._settings)

    def _for_kernel(self) -> tuple[Texts, Problem]:
        """With a chain of anchors, the kernel searches by the plain LCS, an upper bound."""
        if not has_chain(self._problem):
            return self._choices, self._problem
        bound = Problem(score_cutoff=self._problem.score_cutoff)
        return _with_anchors("choices", self._choices, 0, self._problem), bound

    def build(self, is_numbered: bool = False) -> _Indexed:
        """Returns the index. With `is_numbered`, even str and bytes have their symbols numbered."""
        with self._building:
            if is_numbered not in self._indexes:
                new_index = _numbered_index if is_numbered else _index_of
                self._indexes[is_numbered] = new_index(*self._for_kernel(), self._settings)
            return self._indexes[is_numbered]

    def _search_kernel(
        self, queries: Texts | None, selection: Selection, settings: Settings, first: int = 0
    ) -> Neighbors:
        indexed = self.build()
        if queries is None:
            return indexed.kernel.search(None, selection, settings)
        column = Column.read(queries, indexed.is_text) if indexed.vocabulary is None else None
        if column is None:
            named = [(f"queries[{first + k}]", queries[k]) for k in present(queries)]
            if indexed.vocabulary is None:  # such as lists of letters, against choices that are str
                sample = [("choices", first_string(self._choices))]
                number_symbols([*sample, *named], [])  # refuses str beside bytes
                indexed = self.build(is_numbered=True)
            column = _column_of(
                number_symbols([("choices", indexed.vocabulary), *named], []), queries
            )
        return indexed.kernel.search(column, selection, settings)

    def search(
        self,
        queries: Texts | range | None,
        selection: Selection,
        settings: Settings,
        first: int = 0,
    ) -> Neighbors:
        """Returns the queries' neighbors, with the queries numbered from `first`.

        A range stands for those of the choices, and None for all the choices.
        """
        if isinstance(queries, range):
            queries = self._choices[queries.start : queries.stop]
        if has_chain(self._problem):
            texts = _with_anchors(
                "queries", self._choices if queries is None else queries, first, self._problem
            )
            sides = texts, self._choices
            found = search_through_anchors(
                self._search_kernel, sides, self._problem, selection, settings
            )
        else:
            found = self._search_kernel(queries, selection, settings, first)
        found["query"] += first
        return found


def _search_part(
    queries: Texts | range, selection: Selection, settings: Settings, first: int, prepared: Prepared
) -> Neighbors:
    return prepared.search(queries, selection, settings, first)


class Searcher:
    """Searches prepared choices here, or on an executor."""

    def __init__(self, choices: Texts, problem: Problem, settings: Settings) -> None:
        self.prepared = Prepared(choices, problem, settings)
        self._count = len(choices)
        self._shared = Shared(self.prepared)

    def search(
        self,
        queries: Texts | range | None,
        selection: Selection,
        settings: Settings,
        executor: Executor | None,
    ) -> Neighbors:
        """Returns what `Prepared.search` does."""
        if executor is None:
            return self.prepared.search(queries, selection, settings)
        texts = range(self._count) if queries is None else queries
        choices, parts = self._shared.argument_for(executor), dict[range, Neighbors]()

        def task(part: range) -> tuple[Any, ...]:
            # Dask looks inside its tasks' arguments, so the queries travel inside the function.
            own = texts[part.start : part.stop]
            return partial(_search_part, own, selection, settings.silent(), part.start), choices

        def keep(part: range, found: Neighbors) -> None:
            parts[part] = found
            refuse_too_many(sum(map(len, parts.values())), settings)

        jobs = in_ranges(len(texts), len(texts) // _TASKS_PER_EXECUTOR + 1)
        send_out(executor, jobs, task, keep, settings)
        return numpy.concatenate([numpy.empty(0, NEIGHBOR), *map(parts.__getitem__, jobs)])

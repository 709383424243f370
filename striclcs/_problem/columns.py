"""Encodes lists of texts, which may have missing values, with the problem that they share."""

from collections.abc import Iterable, Mapping
from itertools import accumulate, chain
from typing import Any

from .._base.containers import as_string, each_at, present
from .._base.symbols import Encoded
from .._kernel.batches import Column
from .._kernel.inputs import EncodedProblem, Inputs
from .._motifs.motif import Motif
from .encoding import encode_problem, without_symbols
from .problem import Problem
from .settings import Settings

Lists = Mapping[str, tuple[Any, ...]]  # by the name that an error gives the list


def first_string(texts: Iterable[Any]) -> Any:
    """Returns `as_string` of the first text that is not missing, or None if all are missing."""
    return next((x for x in map(as_string, texts) if x is not None), None)


def _is_of_kind(problem: Problem, kind: type) -> bool:
    """Returns whether the problem's literals are strings of this kind, or are empty."""
    literals = (
        problem.pattern,
        *problem.anchors,
        *(x for x in problem.sites if not isinstance(x, Motif)),
    )
    return all(isinstance(x := as_string(one), kind) or x in ("", b"") for one in literals)


def read_by_value(
    problem: Problem, lists: Lists, settings: Settings
) -> tuple[list[Column], EncodedProblem] | None:
    """Reads lists of str, or of bytes, with no Python code for each. Returns None for all else."""
    sample = first_string(chain.from_iterable(lists.values()))
    is_text = isinstance(sample, str)
    if not (is_text or isinstance(sample, bytes)) or not _is_of_kind(
        problem, str if is_text else bytes
    ):
        return None
    columns = [x for texts in lists.values() if (x := Column.read(texts, is_text)) is not None]
    if len(columns) < len(lists):
        return None
    return columns, encode_problem(problem, [(next(iter(lists)), sample)], settings)[1]


def _numbered(
    problem: Problem, lists: Lists, settings: Settings
) -> tuple[list[Column], EncodedProblem]:
    places = [present(texts) for texts in lists.values()]
    kept = (map(texts.__getitem__, own) for texts, own in zip(lists.values(), places, strict=True))
    owner, is_bare = Inputs(), not (problem.sites or problem.anchors)
    items = owner.read((*chain.from_iterable(kept), problem.pattern)) if is_bare else None
    if items is not None:
        whole, last = Column(items, owner), items[len(items) - 1]
        pattern = Encoded(owner.bytes_of(last), last.width)
        encoded = without_symbols(problem)._replace(patterns=[pattern])
    else:
        named = [
            x
            for (name, texts), own in zip(lists.items(), places, strict=True)
            for x in each_at(name, texts, own)
        ]
        texts, encoded = encode_problem(problem, named, settings)
        whole = Column.encoded([x for x in texts if isinstance(x, Encoded)])
    starts = accumulate(map(len, places), initial=0)
    sizes = map(len, lists.values())
    return list(map(whole.spread, starts, places, sizes)), encoded


def encode_columns(
    problem: Problem, lists: Lists, settings: Settings
) -> tuple[list[Column], EncodedProblem]:
    """Returns a column for each list. The problem must have no chain of anchors."""
    return read_by_value(problem, lists, settings) or _numbered(problem, lists, settings)

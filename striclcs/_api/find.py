"""`find` and `find_many`: where a query stands inside longer texts."""

import struct
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from typing import TYPE_CHECKING, Any, NamedTuple

from .._base.containers import members, plain
from .._base.errors import MemoryLimitError
from .._base.limits import MAX_HITS
from .._base.memory import default_limit
from .._base.symbols import Encoded
from .._base.types import Progress, SequenceLike
from .._kernel.windows import HIT_FIELDS, Search
from .._motifs.motif import Motif
from .._problem.conflicts import read_call
from .._problem.problem import Problem
from .._problem.queries import encode_search, prepare_search, spelled_queries
from .._problem.settings import Settings
from .workers import check_executor, in_ranges, send_out, share_out

if TYPE_CHECKING:
    import numpy

    Hits = numpy.recarray[Any, Any]

Tile = tuple[range, range]  # some queries, and some texts

_HIT_BYTES = 4 * len(HIT_FIELDS)
_LISTED_HIT_BYTES = 180  # of a `Hit` in a list, with its integers
_FEW_HITS = 10**4  # up to this many, the memory limit is not worth looking up
_TILES_PER_THREAD = 8  # so that the threads finish together
_TILES_PER_EXECUTOR = 64  # enough to keep a cluster busy


class Hit(NamedTuple):
    """The window `text[begin:end]`, and how many of its symbols and the query's stay unmatched.

    >>> striclcs.find("cart", "a chart")
    [Hit(begin=4, end=7, distance=1)]
    """

    begin: int
    end: int
    distance: int


Hit.__module__ = "striclcs"


class _Tally:
    """Counts one call's hits as they come, and stops the call at too many."""

    def __init__(self, bytes_each: int) -> None:
        self._count, self._bytes_each = 0, bytes_each

    def add(self, hits: Any) -> None:
        self._count += len(hits) // _HIT_BYTES
        way_out = "lower the distance, or search the texts in parts"
        if self._count > MAX_HITS:
            raise ValueError(f"there are more hits than the limit of {MAX_HITS:,}; {way_out}")
        needed = self._count * self._bytes_each
        if self._count > _FEW_HITS and (limit := default_limit()) is not None and needed > limit:
            raise MemoryLimitError(needed, limit, f"the hits do not fit; {way_out}")


def _hits_in(search: Search, tile: Tile, settings: Settings, tally: _Tally) -> bytearray:
    found = bytearray()

    def take(hits: Any) -> None:
        tally.add(hits)
        found.extend(hits)

    search.run(*tile, settings, take)
    return found


def find(
    query: SequenceLike | Motif,
    text: SequenceLike,
    pattern: SequenceLike = "",
    *,
    max_distance: int | None = None,
    exact: tuple[int | None, int | None] | None = None,
    max_span: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
) -> list[Hit]:
    """Returns the windows of `text` that are nearest to `query`, in the text's order.

    A window's distance counts the symbols of it and of the query that stay unmatched, so a
    substitution counts as 2. The better of two windows has the lower distance, then the earlier
    end, then the later begin.

    >>> striclcs.find("GATTACA", "TTGATACATTGATTTCAT", max_distance=2)
    [Hit(begin=2, end=8, distance=1), Hit(begin=10, end=17, distance=2)]

    Args:
        query: any input that `solve` takes, or a `Motif` of fixed length.
        pattern: must be a substring of what the query and the window have in common.
        max_distance: every window within this distance is a hit, unless it overlaps a better hit.
            Without it, the best window is the only hit. A hit's distance is always below the
            query's length.
        exact: (i, j) says that `query[i:j]` must stand in the window unchanged.

    The other arguments are those of `solve`.
    """
    problem, settings = read_call(locals())
    for name, value in (("query", query), ("text", text)):
        if not isinstance(value, str | bytes | Motif):
            plain(name, value)  # `find_many` passes over a missing value, and `find` refuses one
    queries = spelled_queries((query,), (text,), problem, _name_alone)
    search = prepare_search(queries, (text,), problem, _name_alone)
    found = _hits_in(search, (range(1), range(1)), settings, _Tally(_LISTED_HIT_BYTES))
    return list(map(Hit._make, struct.iter_unpack("=8x3i", found)))


def _name_alone(kind: str, _number: int) -> str:
    return kind


def _name_in_list(kind: str, number: int) -> str:
    return f"{'queries' if kind == 'query' else 'texts'}[{number}]"


def find_many(
    queries: Iterable[SequenceLike | Motif | None],
    texts: Iterable[SequenceLike | None],
    pattern: SequenceLike = "",
    *,
    max_distance: int | None = None,
    exact: tuple[int | None, int | None] | None = None,
    max_span: int | None = None,
    workers: int = 1,
    executor: Executor | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
) -> "Hits":
    """Returns `find`'s hits for every query in every text, as a NumPy record array.

    Its fields are query, text, begin, end and distance, and it is sorted by them in that order.

    >>> striclcs.find_many(["cart", "dog"], ["a chart", "a dot"], max_distance=1).tolist()
    [(0, 0, 4, 7, 1), (1, 1, 2, 4, 1)]

    `workers` and `executor` are those of `cdist`. A missing query or text has no hits.
    """
    problem, settings = read_call(locals())
    check_executor(executor)
    listed = members("queries", queries), members("texts", texts)
    return find_with(*listed, problem, settings, executor)


def _cut(count: int, parts: int) -> list[range]:
    return in_ranges(count, -(-count // parts) or 1)


def _tiles(query_count: int, text_count: int, wanted: int) -> list[Tile]:
    """Cuts the texts first, so that a long text goes to few workers, and then the queries."""
    of_texts = _cut(text_count, wanted)
    of_queries = _cut(query_count, wanted // max(1, len(of_texts)))
    return [(some_queries, some_texts) for some_queries in of_queries for some_texts in of_texts]


def _search(search: Search, settings: Settings) -> "Hits":
    whole, tally = (range(len(search.shapes)), range(search.text_count)), _Tally(3 * _HIT_BYTES)
    if settings.threads == 1:
        return _joined({whole: _hits_in(search, whole, settings, tally)})
    tiles, found = _tiles(len(whole[0]), len(whole[1]), settings.threads * _TILES_PER_THREAD), {}

    def run(tile: Tile, own: Settings) -> None:
        found[tile] = _hits_in(search, tile, own, tally)

    share_out(iter(tiles), len(tiles), run, settings)
    return _joined(found)


def _search_encoded(sequences: Sequence[Encoded], settings: Settings, *rest: Any) -> bytearray:
    """The task of an executor's worker."""
    return bytearray(_search(Search.encoded(sequences, *rest), settings).tobytes())


def _joined(found: dict[Tile, bytearray]) -> "Hits":
    import numpy

    kind = numpy.dtype([(name, numpy.int32) for name in HIT_FIELDS])
    parts = [numpy.frombuffer(hits, kind) for hits in found.values()]
    for (queries, texts), part in zip(found, parts, strict=True):
        part["query"] += queries.start
        part["text"] += texts.start
    hits = parts[0] if len(parts) == 1 else numpy.concatenate([numpy.empty(0, kind), *parts])
    if len(parts) > 1:
        hits = hits[numpy.lexsort((hits["text"], hits["query"]))]
    return hits.view(numpy.recarray)


def find_with(
    queries: tuple[Any, ...],
    texts: tuple[Any, ...],
    problem: Problem,
    settings: Settings,
    executor: Executor | None = None,
) -> "Hits":
    spelled = spelled_queries(queries, texts, problem, _name_in_list)
    if executor is None:
        return _search(prepare_search(spelled, texts, problem, _name_in_list), settings)
    encoded = [one.frozen() for one in encode_search(spelled, texts, problem, _name_in_list)]
    tally, found = _Tally(3 * _HIT_BYTES), {}

    def task(tile: Tile) -> tuple[Any, ...]:
        own = [*(encoded[k] for k in tile[0]), *(encoded[len(queries) + k] for k in tile[1])]
        rest = [spelled.shapes[k] for k in tile[0]], problem.max_distance, problem.max_span
        return _search_encoded, [*own, encoded[-1]], settings.silent(), *rest

    def keep(tile: Tile, hits: bytearray) -> None:
        tally.add(hits)
        found[tile] = hits

    send_out(executor, _tiles(len(queries), len(texts), _TILES_PER_EXECUTOR), task, keep, settings)
    return _joined(found)

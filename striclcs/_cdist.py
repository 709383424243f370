"""Many pairs: in the kernel's own threads, or in tiles on an executor."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import CancelledError, Executor, Future
from functools import partial
from itertools import combinations_with_replacement, islice, product
from queue import SimpleQueue
from typing import TYPE_CHECKING, Any

from ._anchors import lone_literal, with_candidates
from ._containers import each, members
from ._errors import MemoryLimitError
from ._kernel.batches import Batch, Needle
from ._kernel.inputs import Site
from ._kernel.one_pair import anchored_length
from ._memory import default_limit
from ._options import Options, Progress, checked, checked_anchors
from ._places import Places
from ._sites import encode_with_sites
from ._symbols import Encoded
from ._workers import share_out, threads_for

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

    Matrix = NDArray[numpy.int32]

Text = Any  # Encoded, or with anchors Anchored

# Enough tiles to keep a cluster busy, each small enough to redo when its worker is lost.
_TILES_PER_SIDE = 8
_LARGEST_TILE_SIDE = 256
_TILES_IN_FLIGHT = 1024
_BYTES_PER_CELL = 4
_SMALL_MATRIX_BYTES = 2**20  # not worth reading the limit for


def cdist(
    queries: Iterable[Any],
    choices: Iterable[Any],
    pattern: Any = "",
    *,
    workers: int = 1,
    executor: Executor | None = None,
    algorithm: str = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    constraint: str = "str-ic",
    anchors: Iterable[Any] | None = None,
    avoid: Iterable[Any] | None = None,
) -> "Matrix":
    """An int32 matrix with `length(queries[q], choices[c], pattern)` at [q, c].

    Args:
        workers: threads to use, or -1 for one per core. With an executor, in each of its tasks.
        executor: a `concurrent.futures` executor, or a Dask client, to run tiles of the matrix.

    The other arguments are those of `solve`. If the two lists are equal, half the pairs are
    computed.
    """
    options = checked(
        algorithm,
        max_span,
        score_cutoff,
        max_memory,
        threads_for(workers),
        progress,
        constraint,
        avoid,
    )
    anchors = checked_anchors(anchors, pattern, options)
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(f"executor must have a submit method; {type(executor).__name__} has none")
    is_square = choices is queries
    queries = members("queries", queries)
    choices = queries if is_square else members("choices", choices)
    way_out = "pass the queries in parts, or keep each one's best matches with `extract`"
    refuse_huge_matrix(len(queries), len(choices), _BYTES_PER_CELL, way_out)
    is_simple = executor is None and not anchors and not options.avoid
    if is_simple and (batch := Batch.read((*queries, *choices, pattern))):
        matrix = _empty(queries, choices)
        batch.fill(matrix, 0 if queries == choices else len(queries), options)
        return matrix
    rows = each("queries", queries)
    columns = [] if is_square else each("choices", choices)
    encoded, needle, options = prepared(rows + columns, pattern, anchors, options)
    first, second = encoded[: len(rows)], encoded[len(rows) :]
    others = None if is_square or first == second else second
    if executor is None:
        return fill(first, others, needle, options)
    return _fill_in_tiles(first, others, needle, options, executor)


def prepared(
    texts: list[tuple[str, Any]], pattern: Any, anchors: list[Any], options: Options
) -> tuple[Sequence[Text], Needle | None, Options]:
    """With anchors there is no pattern, and each text has its candidates."""
    if any(isinstance(anchor, Places) for anchor in anchors):
        raise ValueError("Places are positions in one pair, so they cannot be anchors of a matrix")
    named = ("pattern", pattern)
    if width := lone_literal(anchors):
        named, options = ("anchors[0]", anchors[0]), options._replace(max_span=width)
    elif anchors:
        found = with_candidates(texts, anchors, options)
        return [one._replace(text=_frozen(one.text)) for one in found], None, options
    encoded, sites = encode_with_sites(texts, (named,), options)
    *encoded, sought = map(_frozen, encoded)
    needle = Needle(sought, [Site(_frozen(one.symbols), one.choices) for one in sites])
    return encoded, needle, options._replace(avoid=())


def _frozen(sequence: Encoded) -> Encoded:
    return (
        sequence if type(sequence.data) is bytes else Encoded(bytes(sequence.data), sequence.width)
    )


def refuse_huge_matrix(rows: int, columns: int, bytes_per_cell: int, way_out: str) -> None:
    needed = rows * columns * bytes_per_cell
    if needed > _SMALL_MATRIX_BYTES and (limit := default_limit()) is not None and needed > limit:
        raise MemoryLimitError(needed, limit, f"the matrix is {rows:,} by {columns:,}; {way_out}")


def _empty(queries: Sequence[Text], choices: Sequence[Text] | None) -> "Matrix":
    import numpy

    return numpy.empty((len(queries), len(queries if choices is None else choices)), numpy.int32)


def fill(
    queries: Sequence[Text],
    choices: Sequence[Text] | None,
    needle: Needle | None,
    options: Options,
) -> "Matrix":
    matrix = _empty(queries, choices)
    if needle is None:
        _fill_anchored(queries, choices, options, matrix)
    else:
        batch = Batch.encoded([*queries, *(choices or ())], needle)
        batch.fill(matrix, 0 if choices is None else len(queries), options)
    return matrix


def _fill_anchored(
    queries: Sequence[Text], choices: Sequence[Text] | None, options: Options, matrix: "Matrix"
) -> None:
    """A kernel call for each pair."""
    rows, columns = range(len(queries)), queries if choices is None else choices

    def chain(cell: tuple[int, int], own: Options) -> None:
        matrix[cell] = anchored_length(queries[cell[0]], columns[cell[1]], own)
        if choices is None:
            matrix[cell[1], cell[0]] = matrix[cell]

    if choices is None:
        count = len(rows) * (len(rows) + 1) // 2
        share_out(combinations_with_replacement(rows, 2), count, chain, options)
    else:
        share_out(product(rows, range(len(columns))), matrix.size, chain, options)


def _bands(count: int) -> list[slice]:
    side = min(_LARGEST_TILE_SIDE, count // _TILES_PER_SIDE + 1)
    return [slice(start, start + side) for start in range(0, count, side)]


def _submitter(executor: Any) -> Callable[..., Any]:
    """Dask's own futures. Those of its executor log an error if they are cancelled as they end."""
    client = getattr(executor, "_client", executor)
    if not hasattr(client, "get_executor"):
        return executor.submit  # type: ignore[no-any-return]
    return partial(client.submit, **{**getattr(executor, "_kwargs", {}), "pure": False})


def _fill_in_tiles(
    queries: Sequence[Text],
    choices: Sequence[Text] | None,
    needle: Needle | None,
    options: Options,
    executor: Executor,
) -> "Matrix":
    matrix = _empty(queries, choices)
    send = _submitter(executor)
    tiles = [
        (rows, columns)
        for rows in _bands(matrix.shape[0])
        for columns in _bands(matrix.shape[1])
        if choices is not None or rows.start <= columns.start
    ]

    def submit(rows: slice, columns: slice) -> "Future[Matrix]":
        on_diagonal = choices is None and rows == columns
        others = None if on_diagonal else (queries if choices is None else choices)[columns]
        future: Future[Matrix] = send(
            fill, queries[rows], others, needle, options._replace(progress=None)
        )
        return future

    unsent = iter(tiles)
    running: dict[Future[Matrix], tuple[slice, slice]] = {}
    # Not `futures.wait`, which never hears of a future that a shutdown cancels.
    ended: SimpleQueue[Future[Matrix]] = SimpleQueue()
    try:
        for finished in range(1, len(tiles) + 1):
            for tile in islice(unsent, _TILES_IN_FLIGHT - len(running)):
                future = submit(*tile)
                running[future] = tile
                future.add_done_callback(ended.put)
            future = ended.get()
            rows, columns = running.pop(future)
            if future.cancelled():
                raise CancelledError("the executor cancelled a part of the matrix")
            matrix[rows, columns] = future.result()
            if choices is None:
                matrix[columns, rows] = future.result().T
            if options.progress is not None:
                options.progress(finished / len(tiles))
    finally:
        for future in running:
            future.cancel()
    return matrix

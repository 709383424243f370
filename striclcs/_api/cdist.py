"""`cdist`: every pair of two lists, on the kernel's threads or in tiles on an executor."""

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from contextlib import suppress
from itertools import combinations_with_replacement, product
from typing import TYPE_CHECKING, Any

from .._base.containers import each_at, is_biopython, is_numpy, present, texts_in
from .._base.errors import MemoryLimitError
from .._base.memory import default_limit
from .._base.symbols import Named
from .._base.types import Algorithm, Constraint, Progress, SequenceLike
from .._kernel import one_pair
from .._kernel.batches import Column, fill_matrix
from .._kernel.inputs import EncodedProblem
from .._problem.columns import encode_columns
from .._problem.conflicts import read_call
from .._problem.encoding import encode_problem, has_chain
from .._problem.places import Places
from .._problem.problem import Anchors, Problem, Sites
from .._problem.settings import Settings
from .workers import check_executor, send_out, share_out

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

    Matrix = NDArray[numpy.int32]

Text = Any  # an Encoded, or an Anchored if the problem has anchors

# Enough tiles to keep a cluster busy, each small enough to redo when its worker is lost.
_TILES_PER_SIDE = 8
_LARGEST_TILE_SIDE = 256
_BYTES_PER_CELL = 4
_SMALL_MATRIX_BYTES = 2**20  # up to this size, the memory limit is not worth looking up
_WAY_OUT = "pass the queries in parts, or keep only the best or the near pairs with `Matcher`"


def cdist(
    queries: Iterable[SequenceLike | None],
    choices: Iterable[SequenceLike | None],
    pattern: SequenceLike = "",
    *,
    workers: int = 1,
    executor: Executor | None = None,
    algorithm: Algorithm = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    constraint: Constraint = "str-ic",
    anchors: Anchors | None = None,
    avoid: Sites | None = None,
) -> "Matrix":
    """Returns an int32 matrix with `length(queries[q], choices[c], pattern)` at [q, c].

    >>> striclcs.cdist(["a cart", "a dog"], ["a chart", "cat"], "cat").tolist()
    [[5, 3], [-1, -1]]

    Args:
        workers: threads to use, or -1 for one per core. With an executor, each task uses that many.
        executor: a `concurrent.futures` executor, or a Dask client, to run tiles of the matrix.

    The other arguments are those of `solve`. If the two lists are equal, the matrix is symmetric,
    and only half the pairs are computed. A missing query or choice, such as None or NaN, gives -1.
    """
    problem, settings = read_call(locals())
    check_executor(executor)
    is_square = choices is queries
    queries = texts_in("queries", queries)
    choices = queries if is_square else texts_in("choices", choices)
    return cdist_with(queries, choices, problem, settings, executor)


def _is_same(x: Any, y: Any) -> bool:
    """Compares only texts of one type, since `==` takes an array of one string for that string."""
    if x is y or type(x) is not type(y):
        return x is y
    if is_numpy(x):
        return x.dtype == y.dtype and x.shape == y.shape and bool((x == y).all())
    if type(x) in (list, tuple):
        # Equal tokens that hash differently must reach the encoder, which refuses them.
        return bool(x == y) and hash(tuple(x)) == hash(tuple(y))
    return (type(x) in (str, bytes) or is_biopython(x)) and bool(x == y)


def _are_equal(queries: tuple[Any, ...], choices: tuple[Any, ...]) -> bool:
    with suppress(Exception):  # a symbol's `==` need not give a truth value
        return queries is choices or (
            len(queries) == len(choices) and all(map(_is_same, queries, choices))
        )
    return False


def cdist_with(
    queries: tuple[Any, ...],
    choices: tuple[Any, ...],
    problem: Problem,
    settings: Settings,
    executor: Executor | None,
) -> "Matrix":
    refuse_huge_matrix(len(queries), len(choices), _BYTES_PER_CELL, _WAY_OUT)
    if executor is None and not has_chain(problem):
        lists = {"queries": queries} | (
            {} if _are_equal(queries, choices) else {"choices": choices}
        )
        read, encoded = encode_columns(problem, lists, settings)
        matrix = _empty(queries, choices)
        fill_matrix(matrix, read[0], read[-1], encoded, settings)
        return matrix
    rows = present(queries)
    columns = rows if choices is queries else present(choices)
    named_rows = each_at("queries", queries, rows)
    named_columns = None if choices is queries else each_at("choices", choices, columns)
    if (len(rows), len(columns)) == (len(queries), len(choices)):
        return _encode_and_fill(named_rows, named_columns, problem, settings, executor)
    import numpy

    # Two matrices are held at once: one without the missing rows and columns, and the whole one.
    refuse_huge_matrix(len(queries), len(choices), 2 * _BYTES_PER_CELL, _WAY_OUT)
    found = _encode_and_fill(named_rows, named_columns, problem, settings, executor)
    matrix = numpy.full((len(queries), len(choices)), -1, numpy.int32)
    matrix[numpy.ix_(rows, columns)] = found
    return matrix


def _encode_and_fill(
    rows: Named,
    columns: Named | None,
    problem: Problem,
    settings: Settings,
    executor: Executor | None,
) -> "Matrix":
    """Returns the matrix for anchors, or from an executor. With no `columns`, they are the rows."""
    texts, encoded = prepared(problem, [*rows, *(columns or ())], settings)
    first, second = texts[: len(rows)], texts[len(rows) :]
    others = None if columns is None or first == second else second
    if executor is None:
        return fill(first, others, encoded, settings)
    return _fill_in_tiles(first, others, encoded, settings, executor)


def refuse_places(problem: Problem) -> None:
    if any(isinstance(anchor, Places) for anchor in problem.anchors):
        raise ValueError("Places are positions in one pair, so they cannot be anchors of a matrix")


def prepared(
    problem: Problem, named: Named, settings: Settings
) -> tuple[list[Text], EncodedProblem]:
    """Encodes the problem and its many texts in a form that can be sent to another process."""
    refuse_places(problem)
    texts, encoded = encode_problem(problem, named, settings)
    return [text.frozen() for text in texts], encoded.frozen()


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
    problem: EncodedProblem,
    settings: Settings,
) -> "Matrix":
    matrix = _empty(queries, choices)
    if not problem.patterns:
        _fill_anchored(queries, choices, problem, settings, matrix)
    else:
        rows = Column.encoded(queries)
        columns = rows if choices is None else Column.encoded(choices)
        fill_matrix(matrix, rows, columns, problem, settings)
    return matrix


def _fill_anchored(
    queries: Sequence[Text],
    choices: Sequence[Text] | None,
    problem: EncodedProblem,
    settings: Settings,
    matrix: "Matrix",
) -> None:
    """Fills the matrix with one call for each pair: the kernel has no matrix call for anchors."""
    rows, columns = range(len(queries)), queries if choices is None else choices

    def chain(cell: tuple[int, int], own: Settings) -> None:
        matrix[cell] = one_pair.length((queries[cell[0]], columns[cell[1]]), problem, own)
        if choices is None:
            matrix[cell[1], cell[0]] = matrix[cell]

    if choices is None:
        count = len(rows) * (len(rows) + 1) // 2
        share_out(combinations_with_replacement(rows, 2), count, chain, settings)
    else:
        share_out(product(rows, range(len(columns))), matrix.size, chain, settings)


def _bands(count: int) -> list[slice]:
    """Cuts one side of a matrix into the sides of its tiles."""
    side = min(_LARGEST_TILE_SIDE, count // _TILES_PER_SIDE + 1)
    return [slice(start, start + side) for start in range(0, count, side)]


def _fill_in_tiles(
    queries: Sequence[Text],
    choices: Sequence[Text] | None,
    problem: EncodedProblem,
    settings: Settings,
    executor: Executor,
) -> "Matrix":
    matrix = _empty(queries, choices)
    tiles = [
        (rows, columns)
        for rows in _bands(matrix.shape[0])
        for columns in _bands(matrix.shape[1])
        if choices is not None or rows.start <= columns.start
    ]

    def task(tile: tuple[slice, slice]) -> tuple[Any, ...]:
        rows, columns = tile
        on_diagonal = choices is None and rows == columns
        others = None if on_diagonal else (queries if choices is None else choices)[columns]
        return fill, queries[rows], others, problem, settings.silent()

    def keep(tile: tuple[slice, slice], lengths: "Matrix") -> None:
        matrix[tile] = lengths
        if choices is None:
            matrix[tile[::-1]] = lengths.T

    send_out(executor, tiles, task, keep, settings)
    return matrix

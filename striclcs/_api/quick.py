"""The public `length` and `solve`: C functions that hand uncommon calls to `pair.py`."""

import inspect
from array import array
from collections.abc import Callable
from typing import Any

from .. import _kernel
from .._base.limits import ALGORITHMS, CONSTRAINTS
from .._base.memory import default_limit
from .._base.symbols import take
from .._results.result import Result, Stats
from . import pair


def _documented(function: Callable[..., Any]) -> str:
    """Returns the function's docstring under a signature that `inspect` reads for a built-in."""
    bare = [
        x.replace(annotation=inspect.Parameter.empty)
        for x in inspect.signature(function).parameters.values()
    ]
    return f"{function.__name__}{inspect.Signature(bare)}\n--\n\n{inspect.getdoc(function)}"


def _build_result(
    a: Any,
    sequence: Any,
    length: int,
    a_positions: "array[int]",
    b_positions: "array[int]",
    pattern_start: int,
    a_interval: tuple[int, int],
    b_interval: tuple[int, int],
    input_lengths: tuple[int, int],
    counters: tuple[Any, ...],
) -> Result:
    """Builds a Result as unpickling does: the frozen constructor takes three times as long."""
    del a_positions[length:], b_positions[length:]
    stats, result = object.__new__(Stats), object.__new__(Result)
    engine, peak_bytes, cells_stored, cells_read, candidates_scored, route = counters
    stats.__dict__.update(
        engine=engine,
        peak_bytes=peak_bytes,
        cells_stored=cells_stored,
        cells_read=cells_read,
        candidates_scored=candidates_scored,
        route=route,
    )
    result.__dict__.update(
        length=length,
        sequence=take(a, a_positions) if sequence is None else sequence,
        a_positions=a_positions,
        b_positions=b_positions,
        pattern_start=pattern_start,
        a_interval=a_interval,
        b_interval=b_interval,
        stats=stats,
        _input_lengths=input_lengths,
        anchors=(),
        _states_intervals=True,
    )
    return result


length, solve = _kernel.configure_quick_calls(
    __name__.partition(".")[0],
    pair.length,
    pair.solve,
    vars(_kernel),
    default_limit,
    array("i", [0]),
    _build_result,
    CONSTRAINTS,
    ALGORITHMS,
    _documented(pair.length),
    _documented(pair.solve),
)

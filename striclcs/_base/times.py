"""Refuses NumPy's dates and durations where Python's values for them would compare differently.

NumPy equates a day with its first hour, and five seconds with the number 5. After `tolist`, the
first pair is a date and a datetime, and the second a timedelta and an int, and neither pair is
equal. `tolist` also turns nanoseconds into bare ints.
"""

import datetime
import sys
from collections.abc import Iterable, Iterator
from typing import Any

_NEUTRAL = (str, bytes, type(None))


def _kinds_of_array(values: Any) -> Iterator[object]:
    dtype = values.dtype
    if dtype.names:
        for name in dtype.names:
            yield from _kinds_of_array(values[name])
    elif dtype.kind in "mM":
        held = set(map(type, values.reshape(-1).tolist()))
        if type(None) in held:
            raise TypeError("NaT equals nothing, not even itself; fill or remove it first")
        yield "numpy"
        yield from (dtype if kind is int else kind for kind in held)
    elif dtype.kind == "O":
        yield from _kinds_in(values.reshape(-1).tolist())
    elif dtype.kind not in "SUT" and values.size:
        yield int


def _kinds_in(symbols: Any) -> Iterator[object]:
    numpy = sys.modules["numpy"]
    if isinstance(symbols, numpy.ndarray):
        yield from _kinds_of_array(symbols)
        return
    kinds = set(map(type, symbols))
    nested = (tuple, frozenset, numpy.ndarray, numpy.datetime64, numpy.timedelta64, numpy.void)
    if any(issubclass(kind, nested) for kind in kinds):
        for symbol in symbols:
            if isinstance(symbol, nested):
                is_group = isinstance(symbol, tuple | frozenset)
                yield from _kinds_in(symbol if is_group else numpy.asarray(symbol))
    for kind in kinds:
        if not issubclass(kind, nested + _NEUTRAL):
            yield datetime.datetime if issubclass(kind, datetime.datetime) else kind


def refuse_mixed_times(sequences: Iterable[Any]) -> None:
    if "numpy" not in sys.modules:
        return
    kinds = {kind for x in sequences if not isinstance(x, str) for kind in _kinds_in(x)}
    if "numpy" in map(str, kinds) and len(kinds) > 2:
        names = sorted(getattr(kind, "__name__", str(kind)) for kind in kinds)
        raise TypeError(
            "NumPy dates or durations can be compared only with their own kind, and these are "
            f"{', '.join(x for x in names if x != 'numpy')}; convert all to one unit with astype"
        )

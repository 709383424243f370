"""An independent check of a result. It shares no code with the kernel or its binding."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from ._errors import VerificationError
from ._options import checked

if TYPE_CHECKING:
    from ._result import Result


def verify(
    a: Any, b: Any, pattern: Any, result: "Result | None", *, max_span: int | None = None
) -> None:
    """Raises VerificationError unless `result` is a valid solution for these inputs.

    It checks that the sequence is a common subsequence at the stated positions, and has the pattern
    at the stated place, within `max_span`. None is valid only if an input lacks the pattern within
    that span. **It does not check that the result is the longest**; `certify` does.
    """
    max_span = checked(max_span=max_span).max_span
    a, b, pattern = symbols_of(a), symbols_of(b), symbols_of(pattern)
    if result is None:
        within = "" if max_span is None else f" within {max_span} symbols"
        _require(
            not (_holds(a, pattern, max_span) and _holds(b, pattern, max_span)),
            f"the result is None, but both inputs have the pattern as a subsequence{within}",
        )
        return
    if not hasattr(result, "a_positions"):
        raise TypeError(f"result must be what `solve` returns, not {type(result).__name__}")
    sequence = symbols_of(result.sequence)
    _require(
        len(sequence) == result.length,
        f"the length is {result.length}, but the sequence has {len(sequence)} symbols",
    )
    start, end = result.pattern_start, result.pattern_start + len(pattern)
    _require(
        0 <= start <= end <= len(sequence) and all(map(_same, sequence[start:end], pattern)),
        f"the pattern is not at offset {start} of the sequence",
    )
    for name, text, positions, interval in (
        ("a", a, result.a_positions, result.a_interval),
        ("b", b, result.b_positions, result.b_interval),
    ):
        _check_positions(name, text, positions, sequence)
        spanned = (positions[start], positions[end - 1] + 1) if end > start else (0, 0)
        _require(
            tuple(interval) == spanned,
            f"{name}_interval is {interval}, but the pattern's positions span {spanned}",
        )
        width = spanned[1] - spanned[0]
        _require(
            max_span is None or width <= max_span,
            f"the pattern spans {width} symbols of {name}, and max_span is {max_span}",
        )


def _check_positions(name: str, text: Any, positions: Sequence[int], sequence: Any) -> None:
    _require(
        len(positions) == len(sequence),
        f"{name}_positions has {len(positions)} entries for {len(sequence)} symbols",
    )
    _require(
        all(earlier < later for earlier, later in pairwise((-1, *positions, len(text)))),
        f"{name}_positions must increase strictly, and lie inside {name}",
    )
    for offset, position in enumerate(positions):
        if not _same(text[position], sequence[offset]):
            raise VerificationError(
                f"sequence[{offset}] is {sequence[offset]!r}, "
                f"but {name}[{position}] is {text[position]!r}"
            )


def _held(x: Any) -> Any:
    """The value in an element of a tensor or an Arrow array, or in a whole one."""
    if isinstance(x, tuple | frozenset):
        return (tuple if isinstance(x, tuple) else frozenset)(map(_held, x))
    for method in ("as_py", "to_pylist", "tolist", "to_list", "__array__"):
        if hasattr(type(x), method) and not isinstance(x, memoryview):
            return _held(getattr(x, method)())
    return x


def symbols_of(value: Any) -> Any:
    if hasattr(value, "has_metadata"):  # scikit-bio's letters are sequences themselves
        return str(value)
    if hasattr(value, "read_byte") or (isinstance(value, memoryview) and value.format == "c"):
        return bytes(value)  # each yields bytes, but is compared as integers
    value = _held(value)
    return value if isinstance(value, str | bytes) else list(map(_held, value))


def _same(x: object, y: object) -> bool:
    return x is y or bool(x == y)


def _holds(text: Any, pattern: Any, max_span: int | None) -> bool:
    if max_span is None or len(pattern) == 0:
        rest = iter(text)
        return all(symbol in rest for symbol in pattern)
    places: dict[Any, list[int]] = {}
    for k in reversed(range(len(pattern))):
        places.setdefault(pattern[k], []).append(k)
    latest = [-max_span - 1] * len(pattern)  # start of a match of pattern[: k + 1]
    for position, symbol in enumerate(text):
        for k in places.get(symbol, ()):
            latest[k] = latest[k - 1] if k else position
        if position - latest[-1] < max_span:
            return True
    return False


def _require(condition: bool, fault: str) -> None:
    if not condition:
        raise VerificationError(fault)

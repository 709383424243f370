"""A second opinion on a result's validity.

`verify` shares only its argument checks and the search for motifs with `solve`. It uses no engine,
and no numbering of symbols.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from .._base.errors import VerificationError
from .._base.lookalikes import refuse_lookalikes
from .._base.times import refuse_mixed_times
from .._base.types import Constraint, SequenceLike
from .._problem.conflicts import read_call
from .._problem.problem import Anchors, Problem, Sites
from .values import require, same, symbols_of
from .verify_anchors import Candidates, candidates_in, check_anchors

if TYPE_CHECKING:
    from .._results.result import Result


def verify(
    a: SequenceLike,
    b: SequenceLike,
    pattern: SequenceLike,
    result: "Result[Any] | None",
    *,
    max_span: int | None = None,
    constraint: Constraint = "str-ic",
    anchors: Anchors | None = None,
    avoid: Sites | None = None,
) -> None:
    """Raises VerificationError unless `result` is a valid solution for these inputs.

    The sequence must be a common subsequence at the stated positions, keep to the constraint or the
    anchors at the stated places, and contain no site to avoid. A result of None is valid only if
    there is no solution.

    **`verify` does not check that the result is the longest**; `certify` does.

    >>> striclcs.verify("a cart", "a chart", "art", striclcs.solve("a cart", "a chart", "cat"))
    Traceback (most recent call last):
    striclcs.VerificationError: the pattern is not at offset 2 (pattern_start) of the sequence
    """
    problem, _ = read_call(locals())
    sequences = (a, b, pattern, *problem.anchors, *problem.sites)
    refuse_mixed_times(filter(_may_hold_times, sequences))
    candidates = candidates_in("a", a, problem.anchors), candidates_in("b", b, problem.anchors)
    verify_with(a, b, result, problem, candidates)


def _may_hold_times(value: Any) -> bool:
    return isinstance(value, list | tuple) or (
        hasattr(type(value), "astype") and hasattr(value, "flat")
    )


def verify_with(
    a: Any,
    b: Any,
    result: "Result | None",
    problem: Problem,
    candidates: tuple[Candidates, Candidates],
) -> None:
    a, b, pattern = (
        symbols_of(a),
        symbols_of(b),
        () if candidates[0] else symbols_of(problem.pattern),
    )
    if result is not None:
        require_result(result)
        sequence = symbols_of(result.sequence)
        require(
            len(sequence) == result.length,
            f"the length is {result.length}, but the sequence has {len(sequence)} symbols",
        )
        _check_positions("a", a, result.a_positions, sequence)
        _check_positions("b", b, result.b_positions, sequence)
        if site := first_site(sequence, problem.sites):
            raise VerificationError("avoid[{}] is at offset {} of the sequence".format(*site))
        check_places(pattern, placed(result, problem), problem, candidates)
    elif candidates[0]:
        check_anchors(None, *candidates)
    elif not (problem.needs_its_pattern and first_site(pattern, problem.sites)):
        _check_none(a, b, pattern, problem)


def placed(result: "Result", problem: Problem) -> "Result":
    """Gives a result of `from_opcodes` the pattern's narrowest place; returns any other as is."""
    if result.pattern_start != -1 or result._states_intervals:
        return result
    if problem.constraint != "str-ic" or not problem.has_pattern:
        return replace(result, pattern_start=0)
    (found,) = candidates_in("a", result.sequence, [problem.pattern])
    require(bool(found), "the sequence lacks the pattern")
    sides = result.a_positions, result.b_positions
    start, _ = min(found, key=lambda at: max(x[at[1] - 1] - x[at[0]] for x in sides))
    return replace(result, pattern_start=start)


def first_site(symbols: Any, sites: Sequence[Any]) -> tuple[int, int] | None:
    """Returns the index and offset of the first listed site that occurs, or None if none does."""
    found = enumerate(candidates_in("a", symbols, sites))
    return next(((number, places[0][0]) for number, places in found if places), None)


def require_result(result: object) -> None:
    if not hasattr(result, "a_positions"):
        may_be_opcodes = isinstance(result, Iterable) and not isinstance(result, str | bytes)
        advice = "; for opcodes, pass Result.from_opcodes(a, b, opcodes)" if may_be_opcodes else ""
        raise TypeError(f"result must be what `solve` returns, not {type(result).__name__}{advice}")


def _check_none(a: Any, b: Any, pattern: Any, problem: Problem) -> None:
    require(
        problem.needs_its_pattern,
        "the result is None, but the empty sequence is a solution",
    )
    within = "" if problem.max_span is None else f" within {problem.max_span} symbols"
    require(
        not (_holds(a, pattern, problem.max_span) and _holds(b, pattern, problem.max_span)),
        f"the result is None, but both inputs have the pattern as a subsequence{within}",
    )


def carriers(sequence: Any, pattern: Any) -> list[int]:
    """Returns the earliest offsets that spell the pattern; fewer, if it is not a subsequence."""
    offsets: list[int] = []
    if type(sequence) is not type(pattern):
        sequence = list(sequence)
    with suppress(ValueError):
        for symbol in pattern:
            offsets.append(sequence.index(symbol, offsets[-1] + 1 if offsets else 0))
    return offsets


def _pattern_offsets(result: "Result", pattern: Any, constraint: str) -> Sequence[int]:
    """Checks the result against the constraint, and returns the pattern's offsets in it."""
    sequence, start = symbols_of(result.sequence), result.pattern_start
    end = start + len(pattern)
    if constraint == "str-ic" or not pattern:
        require(
            0 <= start <= end <= len(sequence) and all(map(same, sequence[start:end], pattern)),
            f"the pattern is not at offset {start} (pattern_start) of the sequence",
        )
        return range(start, end)
    offsets = [] if constraint == "str-ec" else carriers(sequence, pattern)
    if constraint == "seq-ic":
        require(len(offsets) == len(pattern), "the sequence lacks the pattern, even spread out")
        is_stated = start or result._states_intervals
        require(
            offsets[0] == start or not is_stated,
            f"the pattern starts at offset {offsets[0]}, not at {start}",
        )
        return offsets
    for begin, _ in candidates_in("a", sequence, [pattern])[0] if constraint == "str-ec" else ():
        raise VerificationError(f"the pattern is at offset {begin} of the sequence")
    require(len(offsets) < len(pattern), "the sequence has the pattern as a subsequence")
    require(start == 0, f"pattern_start is {start}, but the pattern is excluded")
    return ()


def check_places(
    pattern: Any,
    result: "Result",
    problem: Problem,
    candidates: tuple[Candidates, Candidates],
) -> None:
    """Checks the stated places of the pattern or anchors. The positions must already be valid."""
    offsets = _pattern_offsets(result, pattern, problem.constraint)
    for name, positions, interval in (
        ("a", result.a_positions, result.a_interval),
        ("b", result.b_positions, result.b_interval),
    ):
        spanned = (positions[offsets[0]], positions[offsets[-1]] + 1) if offsets else (0, 0)
        require(
            tuple(interval) == spanned or (interval == (0, 0) and not result._states_intervals),
            f"{name}_interval is {interval}, but the pattern's positions span {spanned}",
        )
        width = spanned[1] - spanned[0]
        require(
            problem.max_span is None or width <= problem.max_span,
            f"the pattern spans {width} symbols of {name}, and max_span is {problem.max_span}",
        )
    check_anchors(result, *candidates)


def _check_positions(name: str, text: Any, positions: Sequence[int], sequence: Any) -> None:
    require(
        len(positions) == len(sequence),
        f"{name}_positions has {len(positions)} entries for {len(sequence)} symbols",
    )
    require(
        all(earlier < later for earlier, later in pairwise((-1, *positions, len(text)))),
        f"{name}_positions must increase strictly, and lie inside {name}",
    )
    for offset, position in enumerate(positions):
        if not same(text[position], sequence[offset]):
            raise VerificationError(
                f"sequence[{offset}] is {sequence[offset]!r}, "
                f"but {name}[{position}] is {text[position]!r}"
            )


def _holds(text: Any, pattern: Any, max_span: int | None) -> bool:
    if max_span is None or len(pattern) == 0:
        rest = iter(text)
        return all(symbol in rest for symbol in pattern)
    refuse_lookalikes(dict.fromkeys((*pattern, *text)))
    places: dict[Any, list[int]] = {}
    for k in reversed(range(len(pattern))):
        places.setdefault(pattern[k], []).append(k)
    latest = [-max_span - 1] * len(pattern)  # latest[k]: the latest start of pattern[: k + 1]
    for position, symbol in enumerate(text):
        for k in places.get(symbol, ()):
            latest[k] = latest[k - 1] if k else position
        if position - latest[-1] < max_span:
            return True
    return False

"""The functions on one pair of sequences."""

import operator
from collections.abc import Iterable
from typing import Any

from . import _kernel
from ._containers import each
from ._kernel import Match, quick_length
from ._options import Options, Progress, checked
from ._result import Result, Stats
from ._symbols import encode, take


def length(
    a: Any,
    b: Any,
    pattern: Any = "",
    *,
    algorithm: str = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
) -> int:
    """The length of a longest common subsequence of a and b that has `pattern` as a substring.

    It is -1 if there is none. The arguments are those of `solve`.
    """
    if (
        max_span is score_cutoff is max_memory is None
        and progress is None
        and algorithm == "auto"
        and threads == 1
        and type(threads) is int
        and (found := quick_length(a, b, pattern, _kernel.simd)) is not None
    ):
        return found
    options = checked(algorithm, max_span, score_cutoff, max_memory, threads, progress)
    return _kernel.length(encode((("a", a), ("b", b)), (("pattern", pattern),)), options)


def solve(
    a: Any,
    b: Any,
    pattern: Any = "",
    *,
    algorithm: str = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
) -> Result | None:
    """A longest common subsequence of a and b that has `pattern` as a substring, or None.

    Args:
        a, b, pattern: str, bytes-like, integer arrays, Biopython sequences, or sequences of
            hashables, which are compared by equality. An empty pattern gives the plain LCS.
        algorithm: "auto", "packed", "I", "II", "III" or "deorowicz". All give the same length.
        max_span: the pattern must be matched within this many symbols of a, and of b.
        score_cutoff: a shorter answer counts as none, and the search may end early.
        max_memory: bytes of working memory; by default, most of what is available.
        threads: how many threads the packed engine may use. The result does not depend on it.
        progress: called now and then with the share of the work done, and with 1.0 at the end.
            An exception that it raises cancels the call.

    Raises:
        MemoryLimitError: the engine needs more than `max_memory`.
    """
    options = checked(algorithm, max_span, score_cutoff, max_memory, threads, progress)
    return solve_with(a, b, pattern, options)[0]


def solve_with(a: Any, b: Any, pattern: Any, options: Options) -> tuple[Result | None, int | None]:
    """Also the plain LCS length, if the engine found it on the way."""
    triple = encode((("a", a), ("b", b)), (("pattern", pattern),))
    match, a_positions, b_positions, counters, lcs = _kernel.solve(triple, options)
    if match.length < 0:
        return None, lcs
    result = Result(
        match.length,
        take(a, a_positions),
        a_positions,
        b_positions,
        match.pattern_start,
        match.a_interval,
        match.b_interval,
        Stats(*counters),
        _input_lengths=(triple[0].length, triple[1].length),
    )
    return result, lcs


def lengths(
    a: Any,
    b: Any,
    patterns: Iterable[Any],
    *,
    algorithm: str = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
) -> list[int]:
    """`length` for each pattern, with the work that does not depend on the pattern done once."""
    options = checked(algorithm, max_span, score_cutoff, max_memory, threads, progress)
    return [match.length for match in locate(a, b, patterns, options)]


def locate(a: Any, b: Any, patterns: Iterable[Any], options: Options) -> list[Match]:
    return _kernel.locate(encode((("a", a), ("b", b)), each("patterns", patterns)), options)


def minimal_intervals(text: Any, pattern: Any) -> list[tuple[int, int]]:
    """The intervals of `text` that have `pattern` as a subsequence, and cannot shrink.

    They are half-open, and in order. The empty pattern has one: (0, 0).
    """
    return list(zip(*_interval_edges(text, pattern), strict=True))


def least_span(text: Any, pattern: Any) -> int | None:
    """The width of the narrowest minimal interval, without an object for each."""
    begins, ends = _interval_edges(text, pattern)
    return min(map(operator.sub, ends, begins), default=None)


def _interval_edges(text: Any, pattern: Any) -> tuple[Iterable[int], Iterable[int]]:
    return _kernel.interval_edges(*encode((("text", text),), (("pattern", pattern),)))

"""The functions on one pair of sequences."""

import operator
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypedDict, TypeVar, overload

from .._base.containers import each
from .._base.symbols import encode
from .._base.types import Algorithm, Constraint, Interval, Progress, SequenceLike
from .._kernel import one_pair
from .._kernel.listings import matched_symbols
from .._kernel.occurrences import interval_edges
from .._kernel.one_pair import Match
from .._problem.conflicts import read_call
from .._problem.encoding import encode_patterns, encode_problem, lone_literal_width
from .._problem.problem import Anchors, Problem, Sites
from .._problem.settings import Settings
from .._results.result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

String = TypeVar("String", str, bytes, bytearray)
Symbol = TypeVar("Symbol")


class PairOptions(TypedDict, total=False):
    """The keywords of `length` other than `score_cutoff`, for functions that pass them on."""

    algorithm: Algorithm
    max_span: int | None
    max_memory: int | None
    threads: int
    progress: Progress | None
    constraint: Constraint
    anchors: Anchors | None
    avoid: Sites | None


class _SolveOptions(PairOptions, total=False):
    score_cutoff: int | None


def length(
    a: SequenceLike,
    b: SequenceLike,
    pattern: SequenceLike = "",
    *,
    algorithm: Algorithm = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    constraint: Constraint = "str-ic",
    anchors: Anchors | None = None,
    avoid: Sites | None = None,
) -> int:
    """The length of a longest common subsequence of a and b that has `pattern` as a substring.

    Returns -1 if there is no such subsequence. The arguments are those of `solve`.

    >>> striclcs.length("a cart", "a chart"), striclcs.length("a cart", "a chart", "cat")
    (6, 5)
    """
    return length_with(a, b, *read_call(locals()))


def length_with(a: Any, b: Any, problem: Problem, settings: Settings) -> int:
    return one_pair.length(*encode_problem(problem, (("a", a), ("b", b)), settings), settings)


# fmt: off
@overload
def solve(a: String, b: SequenceLike, pattern: SequenceLike = "",
          **options: "Unpack[_SolveOptions]") -> Result[String] | None: ...
@overload
def solve(a: list[Symbol], b: SequenceLike, pattern: SequenceLike = "",
          **options: "Unpack[_SolveOptions]") -> Result[list[Symbol]] | None: ...
@overload
def solve(a: tuple[Symbol, ...], b: SequenceLike, pattern: SequenceLike = "",
          **options: "Unpack[_SolveOptions]") -> Result[tuple[Symbol, ...]] | None: ...
@overload
def solve(a: SequenceLike, b: SequenceLike, pattern: SequenceLike = "",
          **options: "Unpack[_SolveOptions]") -> Result[Any] | None: ...
# fmt: on
def solve(
    a: SequenceLike,
    b: SequenceLike,
    pattern: SequenceLike = "",
    *,
    algorithm: Algorithm = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    constraint: Constraint = "str-ic",
    anchors: Anchors | None = None,
    avoid: Sites | None = None,
) -> Result[Any] | None:
    """A longest common subsequence of a and b that has `pattern` as a substring, or None.

    >>> result = striclcs.solve("a cart", "a chart", "cat")
    >>> result.sequence, result.a_interval, result.b_interval
    ('a cat', (2, 6), (2, 7))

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
        constraint: the pattern must be a substring of the result ("str-ic"), or a subsequence
            ("seq-ic"); or must not be a substring ("str-ec"), or a subsequence ("seq-ec").
        anchors: instead of a pattern, places that a and b are aligned through, in order. Each is
            a literal sequence, a `Motif` or `Places`. The best choice of occurrences is taken.
        avoid: sites that the result must not have as substrings, beside the pattern or with none.
            Each is a literal sequence or a `Motif`.

    Raises:
        MemoryLimitError: the engine needs more than `max_memory`.
    """
    return solve_with(a, b, *read_call(locals()))[0]


def solve_with(
    a: Any, b: Any, problem: Problem, settings: Settings
) -> tuple[Result[Any] | None, int | None]:
    """Returns the result, and the plain LCS length if the engine found it on the way."""
    texts, encoded = encode_problem(problem, (("a", a), ("b", b)), settings)
    solved = one_pair.solve(texts, encoded, settings)
    match, places = solved.match, solved.anchors
    if match.length < 0:
        return None, solved.lcs
    if lone_literal_width(problem):  # the kernel solved the lone anchor as a pattern
        match, places = Match(match.length), ((match.a_interval, match.b_interval),)
    result = Result(
        match.length,
        matched_symbols(a, solved.a_positions),
        solved.a_positions,
        solved.b_positions,
        match.pattern_start,
        match.a_interval,
        match.b_interval,
        solved.stats,
        _input_lengths=(texts[0].length, texts[1].length),
        anchors=places,
    )
    return result, solved.lcs


def lengths(
    a: SequenceLike,
    b: SequenceLike,
    patterns: Iterable[SequenceLike],
    *,
    algorithm: Algorithm = "auto",
    max_span: int | None = None,
    score_cutoff: int | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    constraint: Constraint = "str-ic",
    avoid: Sites | None = None,
) -> list[int]:
    """Returns `length` for each pattern. Work that does not depend on the pattern is done once.

    >>> striclcs.lengths("a cart", "a chart", ["cat", "art", "dog"])
    [5, 6, -1]
    """
    return [match.length for match in locate(a, b, patterns, *read_call(locals()))]


def locate(
    a: Any, b: Any, patterns: Iterable[Any], problem: Problem, settings: Settings
) -> list[Match]:
    """Solves the problem with each of `patterns`, and returns each one's length and place."""
    named, matches = each("patterns", patterns), []
    groups = [[one] for one in named] if problem.has_pattern_as_site else [named]
    for k, group in enumerate(groups):
        encoded = encode_patterns(problem, (("a", a), ("b", b)), group)
        matches += one_pair.locate(*encoded, settings.step(k, len(groups)))
    return matches


def best_rotation(
    a: SequenceLike,
    b: SequenceLike,
    *,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
) -> int:
    """Returns the least k that maximises `length(a, b[k:] + b[:k])`, for circular inputs.

    The plain LCS chooses k, with no pattern. The options are those of `solve`.

    >>> striclcs.best_rotation("GGATTTACCC", "TACCCGGATT")
    5
    """
    return rotation_with(a, b, Settings.read(locals()))


def rotation_with(a: Any, b: Any, settings: Settings) -> int:
    pair, _ = encode_patterns(Problem(), (("a", a), ("b", b)), [("pattern", ())])
    return one_pair.best_rotation(pair, settings._replace(algorithm="auto"))


def minimal_intervals(text: SequenceLike, pattern: SequenceLike) -> list[Interval]:
    """Returns the intervals of `text` that have `pattern` as a subsequence and cannot shrink.

    The intervals are half-open, and in order. The empty pattern has only (0, 0).

    >>> striclcs.minimal_intervals("cabcadbab", "ab")
    [(1, 3), (4, 7), (7, 9)]
    """
    return list(zip(*_interval_edges(text, pattern), strict=True))


def least_span(text: Any, pattern: Any) -> int | None:
    """The width of the narrowest minimal interval, or None if there is no interval."""
    begins, ends = _interval_edges(text, pattern)
    return min(map(operator.sub, ends, begins), default=None)


def _interval_edges(text: Any, pattern: Any) -> tuple[Iterable[int], Iterable[int]]:
    encoded = encode((("text", text),), (("pattern", pattern),))
    edges = interval_edges(encoded[0], encoded[1], None, Settings())
    return edges[::2], edges[1::2]

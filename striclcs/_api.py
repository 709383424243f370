"""The functions on one pair of sequences."""

import operator
from collections.abc import Iterable, Sequence
from typing import Any

from ._anchors import lone_literal, with_candidates
from ._containers import each
from ._kernel import one_pair
from ._kernel.inputs import Site, encode_lists
from ._kernel.listings import matched_symbols
from ._kernel.occurrences import interval_edges
from ._kernel.one_pair import Match, Solved
from ._options import Options, Progress, checked, checked_anchors
from ._result import Result
from ._sites import encode_with_sites
from ._symbols import Encoded, encode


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
    constraint: str = "str-ic",
    anchors: Iterable[Any] | None = None,
    avoid: Iterable[Any] | None = None,
) -> int:
    """The length of a longest common subsequence of a and b that has `pattern` as a substring.

    It is -1 if there is none. The arguments are those of `solve`.
    """
    options = checked(
        algorithm, max_span, score_cutoff, max_memory, threads, progress, constraint, avoid
    )
    return length_with(a, b, pattern, checked_anchors(anchors, pattern, options), options)


def length_with(a: Any, b: Any, pattern: Any, anchors: list[Any], options: Options) -> int:
    pair = (("a", a), ("b", b))
    if width := lone_literal(anchors):
        triple = encode(pair, (("anchors[0]", anchors[0]),))
        return one_pair.length(triple, options._replace(max_span=width))
    if anchors:
        in_a, in_b = with_candidates(pair, anchors, options)
        return one_pair.anchored_length(in_a, in_b, options)
    triple, sites = encode_with_sites(pair, (("pattern", pattern),), options)
    return one_pair.length(triple, options, sites)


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
    constraint: str = "str-ic",
    anchors: Iterable[Any] | None = None,
    avoid: Iterable[Any] | None = None,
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
        constraint: the pattern must be a substring of the result ("str-ic"), or a subsequence
            ("seq-ic"); or must not be a substring ("str-ec"), or a subsequence ("seq-ec").
        anchors: instead of a pattern, places that a and b are aligned through, in order. Each is
            a literal sequence, a `Motif` or `Places`. The best choice of occurrences is taken.
        avoid: sites that the result must not have as substrings, beside the pattern or with none.
            Each is a literal sequence or a `Motif`.

    Raises:
        MemoryLimitError: the engine needs more than `max_memory`.
    """
    options = checked(
        algorithm, max_span, score_cutoff, max_memory, threads, progress, constraint, avoid
    )
    return solve_with(a, b, pattern, options, checked_anchors(anchors, pattern, options))[0]


def _solved(
    a: Any, b: Any, pattern: Any, anchors: Sequence[Any], options: Options
) -> tuple[Solved, Sequence[Encoded]]:
    pair = (("a", a), ("b", b))
    if width := lone_literal(anchors):
        triple = encode(pair, (("anchors[0]", anchors[0]),))
        solved = one_pair.solve(triple, options._replace(max_span=width))
        match, place = Match(solved.match.length, 0, (0, 0), (0, 0)), solved.match[2:]
        return solved._replace(match=match, anchors=(place,)), triple
    if anchors:
        in_a, in_b = with_candidates(pair, anchors, options)
        return one_pair.anchored_solve(in_a, in_b, options), (in_a.text, in_b.text)
    triple, sites = _encoded(a, b, [("pattern", pattern)], options)
    return one_pair.solve(triple, options, sites), triple


def _encoded(
    a: Any, b: Any, patterns: list[tuple[str, Any]], options: Options
) -> tuple[list[Encoded], list[Site]]:
    lists = None if options.avoid else encode_lists((a, b, *(x for _, x in patterns)))
    return (lists, []) if lists else encode_with_sites((("a", a), ("b", b)), patterns, options)


def solve_with(
    a: Any, b: Any, pattern: Any, options: Options, anchors: Sequence[Any] = ()
) -> tuple[Result | None, int | None]:
    """Also the plain LCS length, if the engine found it on the way."""
    solved, texts = _solved(a, b, pattern, anchors, options)
    if solved.match.length < 0:
        return None, solved.lcs
    result = Result(
        solved.match.length,
        matched_symbols(a, solved.a_positions),
        solved.a_positions,
        solved.b_positions,
        solved.match.pattern_start,
        solved.match.a_interval,
        solved.match.b_interval,
        solved.stats,
        _input_lengths=(texts[0].length, texts[1].length),
        anchors=solved.anchors,
    )
    return result, solved.lcs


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
    constraint: str = "str-ic",
    avoid: Iterable[Any] | None = None,
) -> list[int]:
    """`length` for each pattern, with the work that does not depend on the pattern done once."""
    options = checked(
        algorithm, max_span, score_cutoff, max_memory, threads, progress, constraint, avoid
    )
    return [match.length for match in locate(a, b, patterns, options)]


def locate(a: Any, b: Any, patterns: Iterable[Any], options: Options) -> list[Match]:
    encoded, sites = _encoded(a, b, each("patterns", patterns), options)
    return one_pair.locate(encoded, options, sites)


def best_rotation(
    a: Any,
    b: Any,
    *,
    max_memory: int | None = None,
    threads: int = 1,
    progress: Progress | None = None,
) -> int:
    """The least k that maximises `length(a, b[k:] + b[:k])`, for circular inputs.

    It is chosen by the plain LCS, with no pattern. The options are those of `solve`.
    """
    return rotation_with(a, b, checked(max_memory=max_memory, threads=threads, progress=progress))


def rotation_with(a: Any, b: Any, options: Options) -> int:
    return one_pair.best_rotation(_encoded(a, b, [("pattern", ())], options)[0][:2], options)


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
    encoded = encode((("text", text),), (("pattern", pattern),))
    edges = interval_edges(encoded[0], encoded[1], Options())
    return edges[::2], edges[1::2]

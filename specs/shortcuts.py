"""The shortcuts for short and nearly identical inputs."""

from .algorithms import mask
from .definitions import (
    String,
    common_subsequences,
    is_substring,
    lcs,
    minimal_intervals,
    str_ic_lcs,
)


def _are_affixes(a: String, b: String, i: int, k: int) -> bool:
    return list(a[:i]) == list(b[:i]) and list(a[len(a) - k :]) == list(b[len(b) - k :])


def common_affixes(a: String, b: String, i: int, k: int) -> bool:
    """Some LCS matches a common prefix of i symbols, and a common suffix of k, whole.

    pre: 0 <= i and 0 <= k and 1 <= i + k <= min(len(a), len(b))
    pre: _are_affixes(a, b, i, k)
    post: __return__
    """
    return lcs(a, b) == i + lcs(a[i : len(a) - k], b[i : len(b) - k]) + k


def _is_in_affix(a: String, p: String, i: int, k: int) -> bool:
    return is_substring(p, a[:i]) or is_substring(p, a[len(a) - k :])


def pattern_in_affix(a: String, b: String, p: String, i: int, k: int) -> bool:
    """A pattern that stands inside one of them costs nothing.

    pre: 0 <= i and 0 <= k and 1 <= i + k <= min(len(a), len(b)) and len(p) >= 1
    pre: _are_affixes(a, b, i, k)
    pre: _is_in_affix(a, p, i, k)
    post: __return__
    """
    return str_ic_lcs(a, b, p) == lcs(a, b)


def _is_matched_whole(a: String, b: String, i: int, k: int) -> bool:
    """Whether some LCS takes all of A[i, k)."""
    return any(
        len(z) == lcs(a, b) and list(z) == [*x, *a[i:k], *y]
        for z in common_subsequences(a, b)
        for x in common_subsequences(a[:i], b)
        for y in common_subsequences(a[k:], b)
    )


def stretch_on_path(a: String, b: String, i: int, k: int) -> bool:
    """A stretch of A that an LCS matches whole costs nothing as a pattern, however B spreads it.

    pre: 0 <= i < k <= len(a)
    pre: _is_matched_whole(a, b, i, k)
    post: __return__
    """
    return str_ic_lcs(a, b, a[i:k]) == lcs(a, b)


def marker_scan(a: String, p: String) -> bool:
    """Markers that additions move from each symbol of P to the next end the minimal intervals.

    pre: 1 <= len(p) <= len(a)
    post: __return__
    """
    markers = mask(a, p[0])
    for symbol in p[1:]:
        match = mask(a, symbol)
        markers = ((~match | markers) + markers) & match
    ends = [k + 1 for k in range(len(a)) if markers >> k & 1]
    return ends == [end for _, end in minimal_intervals(a, p)]

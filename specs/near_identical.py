"""Contracts for the routes that solve nearly identical inputs without computing rows."""

from .algorithms import fewest_indels
from .definitions import String, common_subsequences, is_substring, lcs, pairs, score, str_ic_lcs


def _are_affixes(a: String, b: String, i: int, k: int) -> bool:
    return list(a[:i]) == list(b[:i]) and list(a[len(a) - k :]) == list(b[len(b) - k :])


def common_affixes(a: String, b: String, i: int, k: int) -> bool:
    """If A and B share a prefix of i symbols and a suffix of k, some LCS matches both whole.

    pre: 0 <= i and 0 <= k and 1 <= i + k <= min(len(a), len(b))
    pre: _are_affixes(a, b, i, k)
    post: __return__
    """
    return lcs(a, b) == i + lcs(a[i : len(a) - k], b[i : len(b) - k]) + k


def _is_in_affix(a: String, p: String, i: int, k: int) -> bool:
    return is_substring(p, a[:i]) or is_substring(p, a[len(a) - k :])


def pattern_in_affix(a: String, b: String, p: String, i: int, k: int) -> bool:
    """If P is a substring of a common prefix or suffix, the answer is l.

    pre: 0 <= i and 0 <= k and 1 <= i + k <= min(len(a), len(b)) and len(p) >= 1
    pre: _are_affixes(a, b, i, k)
    pre: _is_in_affix(a, p, i, k)
    post: __return__
    """
    return str_ic_lcs(a, b, p) == lcs(a, b)


def diagonal_transition(a: String, b: String) -> bool:
    """Diagonal transition first reaches the far corner with |A| + |B| - 2l indels.

    pre: len(a) >= 1 and len(b) >= 1
    post: __return__
    """
    return fewest_indels(a, b) == len(a) + len(b) - 2 * lcs(a, b)


def lcs_has_pattern(a: String, b: String, p: String) -> bool:
    return any(len(z) == lcs(a, b) and is_substring(p, z) for z in common_subsequences(a, b))


def pattern_on_path(a: String, b: String, p: String) -> bool:
    """If some LCS has P as a substring, the best pair scores l.

    pre: len(p) >= 1 and lcs_has_pattern(a, b, p)
    post: __return__
    """
    return max(score(a, b, p, x, y) for x, y in pairs(a, b, p)) == lcs(a, b)


def _is_matched_whole(a: String, b: String, i: int, k: int) -> bool:
    """Whether some LCS takes all of A[i, k)."""
    return any(
        len(z) == lcs(a, b) and list(z) == [*x, *a[i:k], *y]
        for z in common_subsequences(a, b)
        for x in common_subsequences(a[:i], b)
        for y in common_subsequences(a[k:], b)
    )


def stretch_on_path(a: String, b: String, i: int, k: int) -> bool:
    """If an LCS matches all of A[i, k), then with that as the pattern the answer is l, however far
    apart its symbols stand in B.

    pre: 0 <= i < k <= len(a)
    pre: _is_matched_whole(a, b, i, k)
    post: __return__
    """
    return str_ic_lcs(a, b, a[i:k]) == lcs(a, b)

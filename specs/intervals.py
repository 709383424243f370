"""Contracts for the two bit-parallel ways to find the minimal intervals."""

from .algorithms import episode_ends, mask
from .definitions import String, minimal_intervals


def episode_matching(a: String, p: String) -> bool:
    """Episode matching finds the ends of the minimal intervals, and on reversed strings their
    beginnings. The k-th beginning belongs to the k-th end.

    pre: 1 <= len(p) <= len(a)
    post: __return__
    """
    begins = [len(a) + 1 - k for k in reversed(episode_ends(a[::-1], p[::-1]))]
    return list(zip(begins, episode_ends(a, p), strict=True)) == minimal_intervals(a, p)


def marker_scan(a: String, p: String) -> bool:
    """Put a marker on each P[1] in A, and let one addition for each further symbol of P move every
    marker to its next match. The markers that remain are the ends of the minimal intervals.

    pre: 1 <= len(p) <= len(a)
    post: __return__
    """
    markers = mask(a, p[0])
    for symbol in p[1:]:
        match = mask(a, symbol)
        markers = ((~match | markers) + markers) & match
    ends = [k + 1 for k in range(len(a)) if markers >> k & 1]
    return ends == [end for _, end in minimal_intervals(a, p)]

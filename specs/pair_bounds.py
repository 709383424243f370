"""Contracts for the bounds that let the kernel leave pairs of intervals unscored."""

from itertools import product

from .definitions import Interval, L, S, String, lcs, minimal_intervals, pairs, score, str_ic_lcs


def block_bound(a: String, b: String, p: String) -> bool:
    """For one interval of A, the first and last intervals of a block of B's give two upper bounds
    on every score in the block.

    pre: len(minimal_intervals(a, p)) >= 1 and len(minimal_intervals(b, p)) >= 2
    post: __return__
    """
    in_b = minimal_intervals(b, p)
    least_span = min(e - begin + 1 for begin, e in in_b)

    def bound(x: Interval, first: Interval, last: Interval) -> int:
        free = last[1] - first[0] + 1 - least_span
        return len(p) + min(
            L(a, b, x[0] - 1, last[0] - 1) + S(a, b, x[1], first[1]),
            L(a, b, x[0] - 1, first[0] - 1) + S(a, b, x[1], last[1]) + free,
        )

    return all(
        score(a, b, p, x, y) <= bound(x, first, last)
        for x, first, y, last in product(minimal_intervals(a, p), in_b, in_b, in_b)
        if first <= y <= last
    )


def room_bound(a: String, b: String, p: String) -> bool:
    """The answer is at most |P| plus the most symbols that the intervals leave for the flanks.

    pre: len(p) >= 1 and len(pairs(a, b, p)) >= 1
    post: __return__
    """
    sides = [(len(text), minimal_intervals(text, p)) for text in (a, b)]
    before = min(xs[-1][0] - 1 for _, xs in sides)
    after = min(n - xs[0][1] for n, xs in sides)
    outside = min(n - min(e - begin + 1 for begin, e in xs) for n, xs in sides)
    return str_ic_lcs(a, b, p) <= len(p) + min(before + after, outside)


def pair_room(a: String, b: String, p: String) -> bool:
    """A flank's LCS is at most the shorter of its two strings, which bounds the pair's score.

    pre: len(pairs(a, b, p)) >= 1
    post: __return__
    """
    return all(
        score(a, b, p, x, y) <= min(x[0], y[0]) - 1 + len(p) + min(len(a) - x[1], len(b) - y[1])
        for x, y in pairs(a, b, p)
    )


def least_loss(a: String, b: String, p: String) -> bool:
    """A pair scores below l by at least the LCS of its two intervals, less |P|.

    pre: len(p) >= 1 and len(pairs(a, b, p)) >= 1
    post: __return__
    """
    return all(
        score(a, b, p, x, y) <= lcs(a, b) - (lcs(a[x[0] - 1 : x[1]], b[y[0] - 1 : y[1]]) - len(p))
        for x, y in pairs(a, b, p)
    )


def flank_allowance(a: String, b: String, p: String, t: int) -> bool:
    """A solution of length t leaves |A| - t symbols of A unmatched. Either flank may leave only
    those that the interval in A has not already left. The same holds for B.

    pre: 1 <= t <= str_ic_lcs(a, b, p)
    post: __return__
    """
    return all(
        max(begin - 1 - L(a, b, x[0] - 1, y[0] - 1), len(text) - end - S(a, b, x[1], y[1]))
        <= len(text) - t - (end - begin + 1 - len(p))
        for x, y in pairs(a, b, p)
        if score(a, b, p, x, y) >= t
        for text, (begin, end) in ((a, x), (b, y))
    )


def row_repeats(values: list[int], first: int, last: int, shift: int) -> bool:
    return len({values[j + shift] - values[j] for j in range(first, last - shift + 1)}) == 1


def is_stretch(a: String, b: String, p: String, x: int, y: int, k: int) -> bool:
    """Whether B's intervals y, y + k and y + 2k are equal shifts of each other, and the rows of L
    and S at A's interval x repeat with that shift."""
    (begin, end), ys = minimal_intervals(a, p)[x], minimal_intervals(b, p)[y : y + 2 * k + 1 : k]
    shift = ys[1][0] - ys[0][0]
    prefixes = [L(a, b, begin - 1, j) for j in range(len(b) + 1)]
    suffixes = [S(a, b, end, j) for j in range(len(b) + 1)]
    return (
        ys == [(ys[0][0] + n * shift, ys[0][1] + n * shift) for n in range(3)]
        and row_repeats(prefixes, ys[0][0] - 1, ys[2][0] - 1, shift)
        and row_repeats(suffixes, ys[0][1], ys[2][1], shift)
    )


def periodic_stretch(a: String, b: String, p: String, x: int, y: int, k: int) -> bool:
    """Where B's intervals and the rows repeat, each period changes the score by the same amount.

    pre: k >= 1 and y >= 0 and y + 2 * k < len(b) and 0 <= x < len(a)
    pre: x < len(minimal_intervals(a, p)) and y + 2 * k < len(minimal_intervals(b, p))
    pre: is_stretch(a, b, p, x, y, k)
    post: __return__
    """
    in_a, in_b = minimal_intervals(a, p), minimal_intervals(b, p)
    first, middle, last = (score(a, b, p, in_a[x], in_b[y + n * k]) for n in range(3))
    return middle - first == last - middle

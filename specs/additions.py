"""What this project adds to the paper: the cap of erratum 5, and each shortcut of the kernel."""

from itertools import product
from math import inf

from .algorithms import episode_ends, fewest_indels, packed_row, restricted_pass
from .definitions import (
    Interval,
    L,
    S,
    String,
    common_subsequences,
    f,
    is_substring,
    lcs,
    minimal_intervals,
    pairs,
    score,
    str_ic_lcs,
)


def diagonal_cap(a: String, b: String, p: String, t: int) -> bool:
    """Both cells of a pair that scores t lie on the first |A| - t + 1 diagonals.

    pre: 1 <= t <= str_ic_lcs(a, b, p)
    post: __return__
    """
    return all(
        x[0] - 1 - L(a, b, x[0] - 1, y[0] - 1) <= len(a) - t
        and len(a) - x[1] - S(a, b, x[1], y[1]) <= len(a) - t
        for x, y in pairs(a, b, p)
        if score(a, b, p, x, y) >= t
    )


def episode_matching(a: String, p: String) -> bool:
    """Matches end where minimal intervals do; reversed, where they begin; and they pair in order.

    pre: 1 <= len(p) <= len(a)
    post: __return__
    """
    begins = [len(a) + 1 - k for k in reversed(episode_ends(a[::-1], p[::-1]))]
    return list(zip(begins, episode_ends(a, p), strict=True)) == minimal_intervals(a, p)


def packed_row_is_column(a: String, b: String, i: int) -> bool:
    """The zero bits of the bit-parallel vector after i symbols are column i of f_A.

    pre: 1 <= i <= len(a)
    post: __return__
    """
    zeros = [j for j in range(1, len(b) + 1) if not packed_row(a[:i], b) >> (j - 1) & 1]
    return zeros == [f(a, b, s, i) for s in range(1, i + 1) if f(a, b, s, i) != inf]


def grid(a: String, b: String) -> list[tuple[int, int]]:
    return list(product(range(len(a) + 1), range(len(b) + 1)))


def ukkonen_cells(a: String, b: String, t: int) -> set[tuple[int, int]]:
    return {(i, j) for i, j in grid(a, b) if L(a, b, i, j) + min(len(a) - i, len(b) - j) >= t}


def forward_backward_cells(a: String, b: String, t: int) -> set[tuple[int, int]]:
    return {(i, j) for i, j in grid(a, b) if L(a, b, i, j) + S(a, b, i, j) >= t}


def ukkonen_band(a: String, b: String, t: int) -> bool:
    """It holds the forward-backward band. A pass kept to it is never too high, and exact there.

    pre: 1 <= t <= lcs(a, b)
    post: __return__
    """
    band = ukkonen_cells(a, b, t)
    value = restricted_pass(a, b, band)
    return (
        forward_backward_cells(a, b, t) <= band
        and all(value[cell] <= L(a, b, *cell) for cell in grid(a, b))
        and all(value[cell] == L(a, b, *cell) for cell in band)
    )


def forward_backward_band(a: String, b: String, p: String, t: int) -> bool:
    """A pair that scores t has both corners in the band, where a pass kept to it is exact.

    pre: 1 <= t <= str_ic_lcs(a, b, p)
    post: __return__
    """
    cells = forward_backward_cells(a, b, t)
    value = restricted_pass(a, b, cells)
    return all(value[cell] == L(a, b, *cell) for cell in cells) and all(
        {(x[0] - 1, y[0] - 1), (x[1], y[1])} <= cells
        for x, y in pairs(a, b, p)
        if score(a, b, p, x, y) >= t
    )


def replay_window(a: String, b: String, t: int, i: int) -> bool:
    """Row i's band bounds that of every row above: on the right by column, else by value.

    pre: 1 <= i <= len(a)
    pre: 1 <= t <= lcs(a, b)
    post: __return__
    """
    cells = forward_backward_cells(a, b, t)
    js = [j for row, j in cells if row == i]
    floor = t - S(a, b, i, min(js))
    return all(j <= max(js) and L(a, b, k, j) >= floor - (i - k) for k, j in cells if k < i)


def block_bound(a: String, b: String, p: String) -> bool:
    """The two ends of a block of B's intervals bound every score between them, in two ways.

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
    """No pair scores more than its flanks have room for.

    pre: len(p) >= 1 and len(pairs(a, b, p)) >= 1
    post: __return__
    """
    sides = [(len(text), minimal_intervals(text, p)) for text in (a, b)]
    before = min(xs[-1][0] - 1 for _, xs in sides)
    after = min(n - xs[0][1] for n, xs in sides)
    outside = min(n - min(e - begin + 1 for begin, e in xs) for n, xs in sides)
    return str_ic_lcs(a, b, p) <= len(p) + min(before + after, outside)


def least_loss(a: String, b: String, p: String) -> bool:
    """Against l, a pair loses at least what its two intervals share beyond the pattern.

    pre: len(p) >= 1 and len(pairs(a, b, p)) >= 1
    post: __return__
    """
    return all(
        score(a, b, p, x, y) <= lcs(a, b) - (lcs(a[x[0] - 1 : x[1]], b[y[0] - 1 : y[1]]) - len(p))
        for x, y in pairs(a, b, p)
    )


def row_repeats(values: list[int], first: int, last: int, shift: int) -> bool:
    return len({values[j + shift] - values[j] for j in range(first, last - shift + 1)}) == 1


def is_stretch(a: String, b: String, p: String, x: int, y: int, k: int) -> bool:
    """Whether B's intervals y, y + k and y + 2k are shifts of each other, and both rows too."""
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
    """Where intervals and rows repeat, each period changes the score by the same amount.

    pre: k >= 1 and y >= 0 and y + 2 * k < len(b) and 0 <= x < len(a)
    pre: x < len(minimal_intervals(a, p)) and y + 2 * k < len(minimal_intervals(b, p))
    pre: is_stretch(a, b, p, x, y, k)
    post: __return__
    """
    in_a, in_b = minimal_intervals(a, p), minimal_intervals(b, p)
    first, middle, last = (score(a, b, p, in_a[x], in_b[y + n * k]) for n in range(3))
    return middle - first == last - middle


def diagonal_transition(a: String, b: String) -> bool:
    """The first front to reach the corner has |A| + |B| - 2l indels.

    pre: len(a) >= 1 and len(b) >= 1
    post: __return__
    """
    return fewest_indels(a, b) == len(a) + len(b) - 2 * lcs(a, b)


def lcs_has_pattern(a: String, b: String, p: String) -> bool:
    return any(len(z) == lcs(a, b) and is_substring(p, z) for z in common_subsequences(a, b))


def pattern_on_path(a: String, b: String, p: String) -> bool:
    """If some LCS has the pattern in it, the best pair scores l.

    pre: len(p) >= 1 and lcs_has_pattern(a, b, p)
    post: __return__
    """
    return max(score(a, b, p, x, y) for x, y in pairs(a, b, p)) == lcs(a, b)


def indels(a: String, b: String) -> int:
    """The fewest symbols of both that an alignment leaves out."""
    return len(a) + len(b) - 2 * lcs(a, b)


def pieces(b: String) -> list[String]:
    return [b[j:k] for j in range(len(b) + 1) for k in range(j, len(b) + 1)]


def missed_seeds(a: String, b: String, k: int, e: int) -> bool:
    """A path with e indels hits all but e of A's disjoint k-mers, on e + 1 diagonals in a row.

    pre: 1 <= k <= len(a)
    pre: e == min(indels(a, piece) for piece in pieces(b))
    post: __return__
    """
    seeds = range(0, len(a) - k + 1, k)

    def is_hit(i: int, low: int) -> bool:
        columns = range(max(0, i + low), i + low + e + 1)
        return any(list(a[i : i + k]) == list(b[j : j + k]) for j in columns)

    return any(
        sum(is_hit(i, low) for i in seeds) >= len(seeds) - e for low in range(-len(a), len(b) + 1)
    )


def seed_heuristic(a: String, b: String, c: int) -> bool:
    """Chunks of A, each aligned anywhere in B, have no more indels than the whole alignment has.

    pre: 1 <= c <= len(a)
    post: __return__
    """
    chunks = [a[i : i + c] for i in range(0, len(a) - c + 1, c)]
    return sum(min(indels(x, piece) for piece in pieces(b)) for x in chunks) <= indels(a, b)


def flank_allowance(a: String, b: String, p: String, t: int) -> bool:
    """A pair that scores t leaves its flanks only the indels that its intervals have not taken.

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


def pair_room(a: String, b: String, p: String) -> bool:
    """Each flank of a pair is at most its shorter side.

    pre: len(pairs(a, b, p)) >= 1
    post: __return__
    """
    return all(
        score(a, b, p, x, y) <= min(x[0], y[0]) - 1 + len(p) + min(len(a) - x[1], len(b) - y[1])
        for x, y in pairs(a, b, p)
    )

"""Contracts for the bit-parallel rows, and for the bands of cells to which a pass is kept."""

from itertools import product
from math import inf

from .algorithms import packed_row, restricted_pass
from .definitions import L, S, String, f, lcs, pairs, score, str_ic_lcs  # noqa: F401 (in a `pre:`)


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
    """The Ukkonen band for the target t contains the forward-backward band. A pass that is kept to
    the Ukkonen band is never above L, and equals L inside it.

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
    """A pair that scores at least t has both corners in the forward-backward band for t. A pass
    that is kept to that band equals L inside it.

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
    """Row i of the forward-backward band limits the band in every earlier row: no cell lies right
    of row i's last column, and none has an L below a floor that falls by 1 with each row up.

    pre: 1 <= i <= len(a)
    pre: 1 <= t <= lcs(a, b)
    post: __return__
    """
    cells = forward_backward_cells(a, b, t)
    js = [j for row, j in cells if row == i]
    floor = t - S(a, b, i, min(js))
    return all(j <= max(js) and L(a, b, k, j) >= floor - (i - k) for k, j in cells if k < i)


def indels(a: String, b: String) -> int:
    """The fewest symbols of A and B together that an alignment leaves unmatched."""
    return len(a) + len(b) - 2 * lcs(a, b)


def pieces(b: String) -> list[String]:
    return [b[j:k] for j in range(len(b) + 1) for k in range(j, len(b) + 1)]


def missed_seeds(a: String, b: String, k: int, e: int) -> bool:
    """If A aligns to a substring of B with e indels, all but e of A's disjoint k-mers occur in B on
    some e + 1 neighbouring diagonals.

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
    """Cut A into chunks of c symbols, and align each to its best substring of B. Their indels add
    up to no more than those of A against all of B.

    pre: 1 <= c <= len(a)
    post: __return__
    """
    chunks = [a[i : i + c] for i in range(0, len(a) - c + 1, c)]
    return sum(min(indels(x, piece) for piece in pieces(b)) for x in chunks) <= indels(a, b)

"""The paper's objects (sections 2 to 5). Symbols are only ever compared for equality."""

from collections.abc import Sequence
from itertools import combinations
from math import inf

String = Sequence[object]
Interval = tuple[int, int]
Cell = float | None  # a position, inf, or UNDEFINED

UNDEFINED = None


def is_subsequence(z: String, text: String) -> bool:
    rest = iter(text)
    return all(symbol in rest for symbol in z)


def is_substring(p: String, z: String) -> bool:
    return any(list(z[k : k + len(p)]) == list(p) for k in range(len(z) + 1))


def common_subsequences(a: String, b: String) -> list[String]:
    return [z for k in range(len(a) + 1) for z in combinations(a, k) if is_subsequence(z, b)]


def str_ic_lcs(a: String, b: String, p: String) -> int:
    """Problem 1, by enumeration: l', or -1 if there is no solution."""
    return max((len(z) for z in common_subsequences(a, b) if is_substring(p, z)), default=-1)


def lcs(a: String, b: String) -> int:
    """The LCS length, by the textbook recurrence; `lemmas.lcs_recurrence` checks it."""
    row = [0] * (len(b) + 1)
    for x in a:
        above, row = row, [0]
        for j, y in enumerate(b):
            row.append(above[j] + 1 if x == y else max(above[j + 1], row[j]))
    return row[-1]


def lcs_table(a: String, b: String) -> list[list[int]]:
    """table[i][j] is L(i, j)."""
    table = [[0] * (len(b) + 1)]
    for x in a:
        above, row, value = table[-1], [0], 0
        for y, diagonal, up in zip(b, above, above[1:], strict=False):
            value = diagonal + 1 if x == y else up if up > value else value
            row.append(value)
        table.append(row)
    return table


def L(a: String, b: String, i: int, j: int) -> int:
    """The LCS of A[1..i] and B[1..j]."""
    return lcs(a[:i], b[:j])


def S(a: String, b: String, i: int, j: int) -> int:
    """The LCS of A[i + 1..] and B[j + 1..]."""
    return lcs(a[i:], b[j:])


def minimal_intervals(text: String, p: String) -> list[Interval]:
    """I_A, in order. The empty pattern has one empty interval at the start (erratum 6)."""
    if len(p) == 0:
        return [(1, 0)]
    return [
        (b, e)
        for b in range(1, len(text) + 1)
        for e in range(b, len(text) + 1)
        if is_subsequence(p, text[b - 1 : e])
        and not is_subsequence(p, text[b:e])
        and not is_subsequence(p, text[b - 1 : e - 1])
    ]


def pairs(a: String, b: String, p: String) -> list[tuple[Interval, Interval]]:
    return [(x, y) for x in minimal_intervals(a, p) for y in minimal_intervals(b, p)]


def score(a: String, b: String, p: String, x: Interval, y: Interval) -> int:
    """The length of the best solution that places P in the interval x of A and y of B."""
    return L(a, b, x[0] - 1, y[0] - 1) + len(p) + S(a, b, x[1], y[1])


def f(a: String, b: String, s: int, i: int) -> float:
    """f_A(s, i): the shortest prefix of B whose LCS with A[1..i] is s. Swap a and b for f_B."""
    return next((j for j in range(len(b) + 1) if L(a, b, i, j) == s), inf)


def F(a: String, b: String, s: int, i: int) -> Cell:
    """F_A(s, i): the part of f_A that Nakatsu's algorithm computes. Row 0 is all zeros."""
    if s > i:
        return UNDEFINED
    if i - s + 1 > len(a) - lcs(a, b) + 1:  # the cell's diagonal
        return UNDEFINED
    if s > 1 and F(a, b, s - 1, i - 1) in (inf, UNDEFINED):
        return UNDEFINED
    return f(a, b, s, i)


def column(a: String, b: String, i: int) -> dict[int, float]:
    """The finite cells of F_A's column i, by row."""
    cells = {s: F(a, b, s, i) for s in range(i + 1)}
    return {s: cell for s, cell in cells.items() if cell is not UNDEFINED and cell != inf}


def columns(a: String, b: String) -> list[dict[int, float]]:
    """Every `column` of F_A, in quadratic time; `lemmas.undefined_cases` checks it."""
    table = lcs_table(a, b)
    diagonals = len(a) - table[-1][-1] + 1
    return [
        {s: row.index(s) for s in range(max(0, i - diagonals + 1), row[-1] + 1)}
        for i, row in enumerate(table)
    ]


def size(a: String, b: String, diagonals: float = inf) -> int:
    """Counts the finite cells of F_A, or only those on its first `diagonals` diagonals."""
    return sum(i - s < diagonals for i, cells in enumerate(columns(a, b)) for s in cells)


def theta(text: String, p: String, i: int) -> Interval | int | None:
    """Section 4.1's theta[i]: the minimal interval that begins at i; or else the position at which
    the next one begins; or else None."""
    later = [x for x in minimal_intervals(text, p) if x[0] >= i]
    return None if not later else later[0] if later[0][0] == i else later[0][0]


def W(a: String, b: String) -> list[int]:
    """The initial W_{A^R}: the last finite row of each column of F_{A^R} (section 4.2)."""
    return [max(cells) for cells in columns(a[::-1], b[::-1])]


def trimmed(a: String, b: String, p: String) -> list[tuple[String, String]]:
    """Section 5's two trimmed pairs: the prefixes of A and B before their last intervals, and the
    reversed suffixes after their first intervals."""
    in_a, in_b = minimal_intervals(a, p), minimal_intervals(b, p)
    return [
        (a[: in_a[-1][0] - 1], b[: in_b[-1][0] - 1]),
        (a[in_a[0][1] :][::-1], b[in_b[0][1] :][::-1]),
    ]

"""The paper's misprints, each as the false statement it makes. The audit must refute every one."""

from .definitions import (
    UNDEFINED,
    F,
    L,
    String,
    column,
    is_subsequence,
    lcs,
    minimal_intervals,
    pairs,
    score,
    size,
    str_ic_lcs,
    trimmed,
)
from .lemmas import ties_with_next

PRINTED_A, PRINTED_B, PRINTED_P = "bcdababcb", "cbacbaaba", "abb"
MENDED_B = "cbacbabbc"


def figure_answer(a: String, b: String, p: String) -> bool:
    """Erratum 1: the figures' strings have the answer 6.

    pre: (a, b, p) == (PRINTED_A, PRINTED_B, PRINTED_P)
    post: __return__
    """
    return str_ic_lcs(a, b, p) == 6


def figure_cell(a: String, b: String) -> bool:
    """Erratum 1: for the figures' strings, F_A(3, 7) is undefined.

    pre: (a, b) == (PRINTED_A, PRINTED_B)
    post: __return__
    """
    return F(a, b, 3, 7) is UNDEFINED


def figure_prefix(a: String) -> bool:
    """Erratum 1: what precedes the interval [4, 7] of A is "bca".

    pre: a == PRINTED_A
    post: __return__
    """
    return a[:3] == "bca"


def later_dominates(a: String, b: String, p: String, x: int, y: int) -> bool:
    """Erratum 2: of two intervals with the same prefix LCS, the later scores at least as much.

    pre: 0 <= x < len(minimal_intervals(a, p)) and 0 <= y < len(minimal_intervals(b, p)) - 1
    pre: ties_with_next(a, b, p, x, y)
    post: __return__
    """
    in_a, in_b = minimal_intervals(a, p), minimal_intervals(b, p)
    return score(a, b, p, in_a[x], in_b[y]) <= score(a, b, p, in_a[x], in_b[y + 1])


def column_comes_first(a: String, b: String, s: int, i: int) -> bool:
    """Erratum 3: the pseudo-code's F(i, s) is the text's F(s, i).

    pre: 1 <= s <= i <= len(a)
    post: __return__
    """
    return F(a, b, i, s) == F(a, b, s, i)


def best_starts_at_zero(a: String, b: String, p: String) -> bool:
    """Erratum 3: the pseudo-code, whose best score starts at 0, returns the answer.

    pre: len(p) >= 1
    post: __return__
    """
    return str_ic_lcs(a, b, p) == max([0, *(score(a, b, p, x, y) for x, y in pairs(a, b, p))])


def printed_top_row(a: String, b: String, i: int) -> bool:
    """Erratum 3: where row 1 is undefined, a column's top row is i - n - l + 1.

    pre: 1 <= i <= len(a) == len(b)
    pre: F(a, b, 1, i) is UNDEFINED
    post: __return__
    """
    return min(column(a, b, i)) == i - len(a) - lcs(a, b) + 1


def one_count_of_diagonals(a: String, b: String, i: int, j: int) -> bool:
    """Erratum 4: Lemma 1 holds if both tables keep min(|A|, |B|) - l + 1 diagonals.

    pre: 1 <= i <= len(a) and 1 <= j <= len(b) and L(a, b, i, j) >= 1
    post: __return__
    """
    return min(i, j) - L(a, b, i, j) <= min(len(a), len(b)) - lcs(a, b)


def without_last_diagonal(a: String, b: String, i: int, j: int) -> bool:
    """Erratum 4: Lemma 1 holds without each table's last diagonal.

    pre: 1 <= i <= len(a) and 1 <= j <= len(b) and L(a, b, i, j) >= 1
    post: __return__
    """
    s = L(a, b, i, j)
    return i - s < len(a) - lcs(a, b) or j - s < len(b) - lcs(a, b)


def erratum_5_family(h: int) -> tuple[str, str, str]:
    return "a" * h + "c" + "a" * (h - 1) + "c", "a" * h + "c" + "a" * h, "c"


def trimming_is_enough(a: String, b: String, p: String) -> bool:
    """Erratum 5: with no cap, a trimmed table has at most 2(l' + 1)(n - l' + 1) cells.

    pre: len(a) == len(b) and len(pairs(a, b, p)) >= 1
    post: __return__
    """
    best = max(score(a, b, p, x, y) for x, y in pairs(a, b, p))
    return size(*trimmed(a, b, p)[0]) <= 2 * (best + 1) * (len(a) - best + 1)


def empty_pattern_has_an_interval(a: String, p: String) -> bool:
    """Erratum 6: by the printed definition, a subsequence of A always has a minimal interval.

    pre: len(a) >= 1 and is_subsequence(p, a)
    post: __return__
    """
    return any(
        is_subsequence(p, a[b - 1 : e])
        and not (is_subsequence(p, a[b:e]) or is_subsequence(p, a[b - 1 : e - 1]))
        for b in range(1, len(a) + 1)
        for e in range(b, len(a) + 1)
    )

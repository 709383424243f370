"""The paper's statements, with the errata mended. Each is true wherever its `pre:` lines hold.

The last `pre:` line is the premise that makes the statement say something. The audit counts how
often that premise is met.
"""

from math import inf

from . import quadratic
from .algorithms import algorithm_ii, candidates, sweep
from .definitions import (
    UNDEFINED,
    F,
    L,
    S,
    String,
    W,
    column,
    columns,
    common_subsequences,
    f,
    lcs,
    lcs_table,
    minimal_intervals,
    pairs,
    score,
    size,
    str_ic_lcs,
    trimmed,
)


def lcs_recurrence(a: String, b: String) -> bool:
    """The textbook recurrence gives the length of a longest common subsequence.

    pre: len(a) >= 1 and len(b) >= 1
    post: __return__
    """
    return lcs(a, b) == max(map(len, common_subsequences(a, b)))


def interval_formula(a: String, b: String, p: String) -> bool:
    """The answer is the best candidate over all pairs of minimal intervals.

    pre: len(p) <= min(len(a), len(b))
    post: __return__
    """
    return str_ic_lcs(a, b, p) == max((score(a, b, p, x, y) for x, y in pairs(a, b, p)), default=-1)


def f_recurrence(a: String, b: String, s: int, i: int) -> bool:
    """f_A(s, i) is the lesser of the cell to its left and the next A[i] after the cell above that.

    pre: 1 <= s <= i <= len(a)
    post: __return__
    """
    after = f(a, b, s - 1, i - 1)
    next_match = next((j for j in range(1, len(b) + 1) if j > after and b[j - 1] == a[i - 1]), inf)
    return f(a, b, s, i) == min(f(a, b, s, i - 1), next_match)


def undefined_cases(a: String, b: String, s: int, i: int) -> bool:
    """F_A(s, i) is defined exactly under this closed form, which stands for the paper's three
    undefined cases. `columns` rests on it.

    pre: 1 <= s <= len(a) and 1 <= i <= len(a)
    post: __return__
    """
    is_defined = s <= i and i - s <= len(a) - lcs(a, b) and L(a, b, i - 1, len(b)) >= s - 1
    agrees = s > 1 or columns(a, b)[i] == column(a, b, i)  # once for each column
    return (F(a, b, s, i) is not UNDEFINED) == is_defined and agrees


def observation_1(a: String, b: String, i: int, j: int) -> bool:
    """A prefix pair's LCS is the largest s with f_A(s, i) <= j.

    pre: 1 <= i <= len(a) and 1 <= j <= len(b)
    post: __return__
    """
    return L(a, b, i, j) == max(s for s in range(i + 1) if f(a, b, s, i) <= j)


def lemma_1(a: String, b: String, i: int, j: int) -> bool:
    """Where F_A has no cell for a prefix pair's LCS, F_B has one.

    pre: 1 <= i <= len(a) and 1 <= j <= len(b)
    pre: L(a, b, i, j) >= 1
    pre: F(a, b, L(a, b, i, j), i) is UNDEFINED
    post: __return__
    """
    return F(b, a, L(a, b, i, j), j) is not UNDEFINED


def lemma_2(a: String, b: String, s: int) -> bool:
    """Every row of F_A up to l has a cell that points at a defined cell of F_B.

    pre: 1 <= s <= lcs(a, b)
    post: __return__
    """
    js = [column(a, b, i).get(s) for i in range(1, len(a) + 1)]
    return any(j is not None and F(b, a, s, int(j)) is not UNDEFINED for j in js)


def lemma_3(a: String, b: String, i: int) -> bool:
    """One sweep answers all of a column's prefix queries, and reads at most 2 cells for each query,
    plus l.

    pre: 1 <= i <= len(a)
    pre: F(a, b, 1, i) is UNDEFINED
    post: __return__
    """
    js = range(len(b) + 1)
    answers, reads = sweep(a, b, i, js)
    return answers == lcs_table(a, b)[i] and reads <= 2 * len(js) + lcs(a, b)


def dominance(a: String, b: String, p: String, x: int, y: int) -> bool:
    """Of two intervals of B with the same prefix LCS, the earlier scores at least as much.

    pre: 0 <= x < len(minimal_intervals(a, p)) and 0 <= y < len(minimal_intervals(b, p)) - 1
    pre: ties_with_next(a, b, p, x, y)
    post: __return__
    """
    in_a, in_b = minimal_intervals(a, p), minimal_intervals(b, p)
    return score(a, b, p, in_a[x], in_b[y]) >= score(a, b, p, in_a[x], in_b[y + 1])


def ties_with_next(a: String, b: String, p: String, x: int, y: int) -> bool:
    i, in_b = minimal_intervals(a, p)[x][0] - 1, minimal_intervals(b, p)
    return L(a, b, i, in_b[y][0] - 1) == L(a, b, i, in_b[y + 1][0] - 1)


def w_invariant(a: String, b: String, p: String) -> bool:
    """A scan resumes where its column's last one stopped, and that row is at least the answer.

    pre: len(pairs(a, b, p)) >= 2
    post: __return__
    """
    suffixes, initial = quadratic.suffix_table(a, b), (W(a, b), W(b, a))
    stopped = {(side, i): row for side in (0, 1) for i, row in enumerate(initial[side])}
    for pair, suffix, answered, resumed_at, _ in algorithm_ii(a, b, p):
        if not stopped[answered] == resumed_at >= suffix == suffixes[pair.x[1]][pair.y[1]]:
            return False
        stopped[answered] = suffix
    return True


def lemma_4(a: String, b: String, p: String) -> bool:
    """Algorithm II gives the answer. It reads at most 2 suffix cells for each candidate, plus each
    cell of the suffix tables once.

    pre: len(pairs(a, b, p)) >= 2
    post: __return__
    """
    steps = list(algorithm_ii(a, b, p))
    cells = size(a[::-1], b[::-1]) + size(b[::-1], a[::-1])
    best = max(step.pair.prefix + len(p) + step.suffix for step in steps)
    reads = sum(step.reads for step in steps)
    return best == quadratic.length(a, b, p) and reads <= 2 * len(steps) + cells


def observation_2(a: String, b: String, p: String) -> bool:
    """Every prefix query of Algorithm II ends before the last interval of A, and of B.

    pre: len(pairs(a, b, p)) >= 2
    post: __return__
    """
    hat_a, hat_b = trimmed(a, b, p)[0]
    return all(
        x[0] - 1 <= len(hat_a) and y[0] - 1 <= len(hat_b) for x, y, *_ in candidates(a, b, p)
    )


def lemma_5(a: String, b: String, p: String) -> bool:
    """The LCS of either trimmed pair is at most l' - |P|. The paper needs only l'.

    pre: len(p) >= 1 and len(pairs(a, b, p)) >= 1
    post: __return__
    """
    return all(lcs(*pair) <= str_ic_lcs(a, b, p) - len(p) for pair in trimmed(a, b, p))


def lemma_6_family(letters: String, half: int, i: int) -> tuple[String, String, String]:
    x, y, c = letters
    a = [x] * i + [c] + [x] * (2 * half - i - 1)
    return a, [x] * (half - i) + [c] + [x] * i + [y] * (half - 1), [c]


def lemma_6(p: String, half: int, i: int) -> bool:
    """On a family over any three letters, l = n / 2 but l' = 2i + 1. So Algorithm II's tables are
    quadratic, while the trimmed tables are small.

    pre: 0 <= i and 2 * i + 1 <= half <= 5
    pre: len(p) == 3 and p[0] != p[1] != p[2] != p[0]
    post: __return__
    """
    a, b, c = lemma_6_family(p, half, i)
    ((x, y),) = pairs(a, b, c)
    small = all(size(*pair) <= (i + 1) * 2 * half for pair in trimmed(a, b, c))
    return (
        (lcs(a, b), score(a, b, c, x, y)) == (half, 2 * i + 1) and size(a, b) >= half**2 and small
    )


def theorem_1(a: String, b: String) -> bool:
    """F_A has at most (l + 1)(|A| - l + 1) finite cells.

    pre: 1 <= lcs(a, b) < len(a)
    post: __return__
    """
    return size(a, b) <= (lcs(a, b) + 1) * (len(a) - lcs(a, b) + 1)


def theorem_2(a: String, b: String, p: String) -> bool:
    """Algorithm II scores at most one candidate for each cell of F_A and F_B.

    pre: len(pairs(a, b, p)) >= 2
    post: __return__
    """
    chosen = list(candidates(a, b, p))
    cells = {(side, y if side else x, s) for x, y, s, side in chosen}
    return len(chosen) == len(cells) <= size(a, b) + size(b, a)


def diagonal_cap(a: String, b: String, p: String, t: int) -> bool:
    """If a pair scores at least t, its prefix and suffix cells lie on the first |A| - t + 1
    diagonals of their tables. Erratum 5 caps the tables there.

    pre: 1 <= t <= str_ic_lcs(a, b, p)
    post: __return__
    """
    return all(
        x[0] - 1 - L(a, b, x[0] - 1, y[0] - 1) <= len(a) - t
        and len(a) - x[1] - S(a, b, x[1], y[1]) <= len(a) - t
        for x, y in pairs(a, b, p)
        if score(a, b, p, x, y) >= t
    )


def theorem_3(a: String, b: String, p: String) -> bool:
    """With its diagonals capped at twice the number needed, a trimmed table has at most
    2(l' + 1)(|A| - l' + 1) cells.

    pre: len(p) >= 1 and len(pairs(a, b, p)) >= 1
    post: __return__
    """
    best = quadratic.length(a, b, p)
    cap = 2 * (len(a) - best + 1)
    return all(size(*pair, cap) <= (best + 1) * cap for pair in trimmed(a, b, p))

"""Lemma 6, for every even n = 2h and every g with 2g + 1 <= h. The paper calls g "i".

    A = a^g c a^(n - g - 1)      B = a^(h - g) c a^g b^(h - 1)      P = c

Here l = h and l' = 2g + 1. So F_A has over n^2 / 4 cells, and Theorem 3 allows 4(g + 1)n.
"""

import z3
from z3 import And, If, Implies

from .formula import A, B, P, Side, b, e, equality
from .obligations import Obligation, Term, counting_up, induction
from .recurrence import PREFIX, REVERSED, L, S, Table, i, j, k, larger, m, n, r, s, smaller
from .space import Count, table_size

g, h = z3.Ints("g h")
_a, _b, _c = range(3)
_FAMILY = And(g >= 0, 2 * g + 1 <= h, m == 2 * h, n == 2 * h, r == 1, P(1) == _c)


def _spelled(side: Side, at: Term) -> Term:
    in_a, in_b = If(at == g + 1, _c, _a), If(at == h - g + 1, _c, If(at > h + 1, _b, _a))
    return side.symbol(at) == (in_a if side is A else in_b)


def _prefix_lcs(i: Term, j: Term) -> Term:
    """The closed form of L: the better of leaving the two c's out, and of matching them."""
    usable = smaller(j, h + 1)
    without_c = smaller(i - If(i > g, 1, 0), usable - If(usable > h - g, 1, 0))
    with_c = If(And(i > g, usable > h - g), g + 1 + smaller(i - g - 1, usable - (h - g) - 1), 0)
    return Implies(And(_FAMILY, i >= 0, j >= 0), L(i, j) == larger(without_c, with_c))


def _suffix_lcs(i: Term, j: Term) -> Term:
    after_c = And(_FAMILY, i >= 0, j >= 0, i <= m - g - 1, j <= h - 1 + g)
    return Implies(after_c, REVERSED.at(i, j) == smaller(i, larger(0, j - (h - 1))))


def _closed_form(table: Table) -> list[Obligation]:
    statement, x, y = (
        (_prefix_lcs, i, j) if table is PREFIX else (_suffix_lcs, m + 1 - i, n + 1 - j)
    )
    known = [table.recurrence(i, j), equality(table, i, j), _spelled(A, x), _spelled(B, y)]
    nearer = [(i - 1, j), (i, j - 1), (i - 1, j - 1)]
    return induction(statement, lambda i, j: i + j, (i, j), using=known, hypotheses=nearer)


def _only_interval(side: Side, place: Term) -> Obligation:
    known = [_FAMILY, _spelled(side, place)]
    for number, edges in enumerate(((b, e), (b + 1, e), (b, e - 1))):
        known += [
            side.held_means_embedded(*edges, 1),
            _spelled(side, side.place(*edges, 1)),
            side.embedded_means_held(lambda _: place, *edges, z3.Int(f"offender_{number}")),
        ]
    is_the_c = And(b == place - 1, e == place)
    return Obligation("the only minimal interval", known, side.is_minimal(b, e) == is_the_c)


def _whole_table_is_quadratic() -> list[Obligation]:
    whole = Count(m, n, m - h + 1)

    def row_is_long(k: Term) -> Term:
        inside = And(_FAMILY, s >= 0, s <= h, k >= 0, k <= m + 1)
        return Implies(inside, whole.in_row(s, k) >= larger(0, smaller(k - s - 1, h)))

    def box_is_large(s: Term) -> Term:
        return Implies(And(_FAMILY, s >= -1, s <= h), whole.box(s, m + 1) >= (s + 1) * h)

    two_boxes = whole.box_adds_column(s, k), whole.box_adds_column(s - 1, k)
    known = [_FAMILY, _prefix_lcs(m, n), box_is_large(h), whole.box_holds_all(h, m + 1)]
    return [
        *counting_up(row_is_long, k, *two_boxes, _prefix_lcs(k - 1, n)),
        *counting_up(box_is_large, s, whole.starts_empty(m + 1), row_is_long(m + 1), start=-1),
        Obligation("Algorithm II's space", known, whole.all >= (h + 1) * h),
    ]


def lemma_6() -> list[Obligation]:
    best = L(g, h - g) + r + S(g + 1, h - g + 1)  # by the interval formula
    known = [_FAMILY, _prefix_lcs(m, n), _prefix_lcs(g, h - g), _suffix_lcs(m - g - 1, h - 1 + g)]
    lengths = And(L(m, n) == h, best == 2 * g + 1)
    theorem_3 = 2 * (best + 1) * (n - best + 1)
    return [
        *_closed_form(PREFIX),
        *_closed_form(REVERSED),
        _only_interval(A, g + 1),
        _only_interval(B, h - g + 1),
        Obligation("the two lengths", known, lengths),
        *table_size(),
        *_whole_table_is_quadratic(),
        Obligation("Algorithm III's space", [_FAMILY, lengths], theorem_3 <= 4 * (g + 1) * n),
    ]

"""The steps that the paper's loops take, for all lengths and with any cap on the diagonals.

Each loop is transcribed as a recurrence on its counter. Frama-C proves the counts of the C itself,
but only on whole tables, and not for the loop that builds a table.
"""

import z3
from z3 import And, If, Implies, Not, Or

from .obligations import Obligation, Term, counting_up, function, predicate
from .recurrence import PREFIX, L, i, k, larger, m, n, q, s, t
from .space import Count, cap
from .sparse import F_A, f, top_row

_COUNT, _TOP = Count(m, n, cap), top_row(i, cap)


def diagonal_is_one_pass() -> list[Obligation]:
    """Each cell's scan of B resumes at its diagonal's previous cell: at most n + 1 comparisons."""
    compared, diagonal = function("compared", 1), z3.Int("diagonal")
    above, cell = f(s - 1, i - 1), f(s, i)
    known = [s >= 1, i >= 1, above <= n, F_A.is_position(s, i), F_A.is_position(s - 1, i - 1)]
    known += [F_A.observation_1(s, i, cell), F_A.observation_1(s - 1, i - 1, cell - 1)]
    known += [PREFIX.growth(i - 1, cell - 1, i, cell), PREFIX.bounds(i, cell)]

    def telescopes(s: Term) -> Term:
        return Implies(s >= 0, And(compared(s) <= f(s, s + diagonal), compared(s) <= n + 1))

    scan = f(s, s + diagonal) - f(s - 1, s - 1 + diagonal)
    counting = compared(s) == If(s <= 0, 0, compared(s - 1) + scan)
    return [
        Obligation("a diagonal rises", known, above < cell),
        *counting_up(telescopes, s, counting, F_A.is_position(s, s + diagonal)),
    ]


def partners_come_in_order() -> list[Obligation]:
    """In Algorithm II, each interval meets its partners in rising order.

    The t-th candidate pairs A's interval `of_a(t)` with B's `of_b(t)`. By then the intervals before
    `next_a(t)` and `next_b(t)` are finished, and the scan is of B's next one if `scans_b(t)`.
    """
    of_a, of_b, next_a, next_b = (function(x, 1) for x in ("of_a", "of_b", "next_a", "next_b"))
    scans_b = predicate("scans_b", 1)

    def is_in_its_scan(t: Term) -> Term:
        own = If(scans_b(t), of_b(t) == next_b(t), of_a(t) == next_a(t))
        return And(own, of_a(t) >= next_a(t), of_b(t) >= next_b(t))

    def follows(q: Term, t: Term) -> Term:
        same_scan = And(next_a(t) == next_a(q), next_b(t) == next_b(q), scans_b(t) == scans_b(q))
        later_partner = If(scans_b(q), of_a(t) > of_a(q), of_b(t) > of_b(q))
        later_scan = And(
            next_a(t) >= next_a(q) + If(scans_b(q), 0, 1),
            next_b(t) >= next_b(q) + If(scans_b(q), 1, 0),
        )
        return Or(And(same_scan, later_partner), later_scan)

    def follows_all(t: Term) -> Term:
        return Implies(t > q, follows(q, t))

    rising = And(
        Implies(of_a(t) == of_a(q), of_b(t) > of_b(q)),
        Implies(of_b(t) == of_b(q), of_a(t) > of_a(q)),
    )
    known = [t > q, follows_all(t), is_in_its_scan(q), is_in_its_scan(t)]
    return [
        *counting_up(follows_all, t, follows(t - 1, t), start=q + 1),
        Obligation("partners rise", known, rising),
    ]


def w_invariant() -> list[Obligation]:
    """If column i is queried with ever smaller or equal j, its W entry is at least each answer.

    So a scan only lowers the entry, and the rows that it passes are never read again.
    """
    asked, entry, reads = (function(x, 1) for x in ("asked", "entry", "reads"))
    answer, last_finite = L(i, asked(t)), larger(_TOP, L(i, n))
    is_lacking, walk = answer < _TOP, larger(entry(t - 1) - answer, answer - entry(t - 1))
    scanning = [
        If(t <= 0, asked(t) == n, And(asked(t) >= 0, asked(t) <= asked(t - 1))),
        entry(t) == If(t <= 0, last_finite, If(Not(is_lacking), answer, entry(t - 1))),
        reads(t) == If(t <= 0, 0, reads(t - 1) + If(is_lacking, 1, 3 + walk)),
    ]

    def is_paid_for(t: Term) -> Term:
        resumes = And(entry(t) >= _TOP, entry(t) >= L(i, asked(t)))
        return Implies(
            And(t >= 0, i >= 0), And(resumes, reads(t) + entry(t) <= 3 * t + last_finite)
        )

    falls = PREFIX.growth(i, asked(t), i, asked(t - 1))
    known = [t >= 0, i >= 0, is_paid_for(t)]
    return [
        *partners_come_in_order(),
        *counting_up(is_paid_for, t, *scanning, falls),
        Obligation("each row once", known, reads(t) <= 3 * t + _COUNT.rows(i)),
    ]


def one_candidate_for_each_cell() -> list[Obligation]:
    """Each candidate of column i has a longer prefix LCS than the last: at most one a row."""
    partner = function("partner", 1)  # how many symbols precede the t-th candidate's partner
    row = If(t <= 1, _TOP, L(i, partner(t - 1)) + 1)
    jump = And(f(row, i) <= partner(t), partner(t) >= 0, partner(t) <= n)

    def descends(t: Term) -> Term:
        return Implies(And(t >= 1, i >= 0), L(i, partner(t)) >= _TOP + t - 1)

    known = [t >= 1, i >= 0, jump, descends(t), PREFIX.growth(i, partner(t), i, n)]
    return [
        *counting_up(descends, t, jump, F_A.observation_1(row, i, partner(t)), start=1),
        Obligation("no more than the rows", known, t <= _COUNT.rows(i)),
    ]


def search_is_linear_in_cells() -> list[Obligation]:
    """Adds up the two bounds above, which are for one column, over a table's first k columns."""
    candidates, queries, reads = (
        function(f"all_{x}", 1) for x in ("candidates", "queries", "reads")
    )

    def in_column(total: Term) -> Term:
        return total(k) - total(k - 1)

    def adds_up(k: Term) -> Term:
        cells = _COUNT.cells(k)
        return Implies(k >= 0, And(candidates(k) <= cells, reads(k) <= 3 * queries(k) + cells))

    rows = _COUNT.rows(k - 1)
    each = And(in_column(candidates) <= rows, in_column(reads) <= 3 * in_column(queries) + rows)
    none = And(candidates(0) == 0, queries(0) == 0, reads(0) == 0)
    return [
        *w_invariant(),
        *one_candidate_for_each_cell(),
        *counting_up(adds_up, k, none, Implies(k > 0, each), _COUNT.adds_column(k)),
    ]

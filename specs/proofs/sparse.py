"""Section 3.2 for all lengths: the recurrence of f_A, which cells F_A has, and Lemmas 1 and 2.

Assumed: the recurrence for L, and the paper's definitions of f_A and of "undefined". F_B is the F_A
of the swapped pair, so it has the same facts.
"""

import z3
from z3 import And, If, Implies, Not, Or

from .obligations import Obligation, Term, counting_up, function, induction, predicate
from .recurrence import PREFIX, L, Table, i, j, k, larger, m, n, s, smaller


class Sparse:
    """The sparse table of a pair with lengths m and n. In `f`, n + 1 stands for infinity."""

    def __init__(self, table: Table, m: Term, n: Term) -> None:
        self.table, self.m, self.n = table, m, n
        self.f, self.defined = function(f"{table.at}_f", 2), predicate(f"{table.at}_defined", 2)
        self.diagonals = m - table.at(m, n) + 1

    def is_position(self, s: Term, i: Term) -> Term:
        return And(self.f(s, i) >= 0, self.f(s, i) <= self.n + 1)

    def observation_1(self, s: Term, i: Term, j: Term) -> Term:
        """The statement that `recurrence.observation_1` proves."""
        inside = And(s >= 0, i >= 0, j >= 0, j <= self.n)
        return Implies(inside, (self.f(s, i) <= j) == (s <= self.table.at(i, j)))

    def three_cases(self, s: Term, i: Term) -> Term:
        """Defines `defined` by the paper's three cases, as `definitions.F` does."""
        ended = Or(Not(self.defined(s - 1, i - 1)), self.f(s - 1, i - 1) > self.n)
        return Not(self.defined(s, i)) == Or(s > i, i - s + 1 > self.diagonals, And(s > 1, ended))

    def closed_form(self, s: Term, i: Term) -> Term:
        is_reached = Or(s <= 1, self.table.at(i - 1, self.n) >= s - 1)
        inside = And(s <= i, i - s < self.diagonals, is_reached)
        return Implies(And(s >= 0, i >= 0, self.n >= 0), self.defined(s, i) == inside)


SWAPPED = Table("swapped")
F_A, F_B = Sparse(PREFIX, m, n), Sparse(SWAPPED, n, m)
f = F_A.f


def f_recurrence() -> list[Obligation]:
    """f(s, i) is the lesser of f(s, i - 1) and `match`, the next A[i] after f(s - 1, i - 1)."""
    match, above, cell = z3.Int("match"), f(s - 1, i - 1), f(s, i)
    lesser = smaller(f(s, i - 1), match)
    is_next = Implies(And(j > above, j <= n, PREFIX.equal(i, j)), match <= j)
    is_match = And(match >= 1, Implies(match <= n, And(match > above, PREFIX.equal(i, match))))

    def is_no_later(j: Term) -> Term:
        return Implies(And(s >= 1, i >= 1, j >= 0, j <= n, s <= L(i, j)), lesser <= j)

    neighbors = [F_A.observation_1(s, i - 1, j), F_A.observation_1(s - 1, i - 1, j - 1)]
    neighbors += [PREFIX.recurrence(i, j), PREFIX.recurrence(i, j - 1)]
    known = [s >= 1, i >= 1, n >= 0, is_match, is_no_later(cell), F_A.observation_1(s, i, cell)]
    known += [F_A.is_position(s, i), F_A.is_position(s, i - 1), F_A.observation_1(s, i, lesser)]
    known += [F_A.observation_1(s, i - 1, lesser), F_A.observation_1(s - 1, i - 1, match - 1)]
    known += [PREFIX.recurrence(i, match), PREFIX.unit_steps(i, lesser)]
    return [
        *counting_up(is_no_later, j, is_next, *neighbors, start=1),
        Obligation("neither is earlier", known, cell == lesser),
    ]


def undefined_cases() -> list[Obligation]:
    known = [F_A.three_cases(s, i), F_A.observation_1(s - 1, i - 1, n)]
    known += [PREFIX.bounds(i - 1, n), PREFIX.unit_steps(i - 1, n)]
    return induction(
        F_A.closed_form, lambda s, _: s, (s, i), using=known, hypotheses=[(s - 1, i - 1)]
    )


def _is_symmetric(i: Term, j: Term) -> Term:
    return Implies(And(i >= 0, j >= 0), SWAPPED.at(j, i) == L(i, j))


def symmetry() -> list[Obligation]:
    known = [PREFIX.recurrence(i, j), SWAPPED.recurrence(j, i)]
    known.append(SWAPPED.equal(j, i) == PREFIX.equal(i, j))
    nearer = [(i - 1, j), (i, j - 1), (i - 1, j - 1)]
    return induction(_is_symmetric, lambda i, j: i + j, (i, j), using=known, hypotheses=nearer)


def _both_closed_forms(s: Term, i: Term, j: Term) -> list[Term]:
    """Says in terms of L whether F_A(s, i) and F_B(s, j) are defined."""
    return [
        F_A.closed_form(s, i),
        F_B.closed_form(s, j),
        _is_symmetric(m, n),
        _is_symmetric(m, j - 1),
        PREFIX.bounds(i, j),
        PREFIX.unit_steps(i, j),
        PREFIX.growth(i - 1, j, i - 1, n),
        PREFIX.growth(i, j - 1, m, j - 1),
    ]


def lemma_1() -> list[Obligation]:
    """Where F_A lacks the cell for L(i, j), F_B has it."""
    premise = [i >= 1, i <= m, j >= 1, j <= n, s == L(i, j), Not(F_A.defined(s, i))]
    known = [*premise, *_both_closed_forms(s, i, j), PREFIX.growth(i, j, m, n)]
    return [*undefined_cases(), *symmetry(), Obligation("from growth", known, F_B.defined(s, j))]


def lemma_2() -> list[Obligation]:
    """Steps back diagonally from (m, n) until L is s. There F_B(s, f(s, column)) is defined."""
    stop = function("stop", 1)

    def value(k: Term) -> Term:
        return L(m - k, n - k)

    def is_inside(k: Term) -> Term:
        return And(k >= 0, k <= smaller(m, n))

    def stops_at_s(k: Term) -> Term:
        found = And(is_inside(stop(k)), value(stop(k)) == s)
        return Implies(And(is_inside(k), s >= 1, value(k) >= s), found)

    walk = [stop(k) == If(value(k) <= s, k, stop(k + 1)), PREFIX.bounds(m - k, n - k)]
    walk.append(PREFIX.growth(m - k - 1, n - k - 1, m - k, n - k))
    column, row = m - stop(0), n - stop(0)
    cell = f(s, column)
    known = [m >= 0, n >= 0, s >= 1, s <= L(m, n), stops_at_s(z3.IntVal(0))]
    known += [F_A.is_position(s, column), *(F_A.observation_1(s, column, x) for x in (row, cell))]
    known += [PREFIX.growth(column, row, m, n), *_both_closed_forms(s, column, cell)]
    points = And(column >= 1, column <= m, F_A.defined(s, column), cell <= n, F_B.defined(s, cell))
    return [
        *induction(stops_at_s, lambda k: m - k - 1, (k,), using=walk, hypotheses=[(k + 1,)]),
        Obligation("the cell where the walk stops", known, points),
    ]


def top_row(i: Term, diagonals: Term) -> Term:
    return larger(0, i - diagonals + 1)


def finite_cells() -> list[Obligation]:
    """The finite cells of column i are its rows from the top one to L(i, n), under any cap."""
    cap = z3.Int("cap")
    known = [s >= 0, i >= 0, n >= 0, F_A.closed_form(s, i), F_A.observation_1(s, i, n)]
    known += [PREFIX.bounds(i, n), PREFIX.unit_steps(i, n)]
    is_stored = And(F_A.defined(s, i), f(s, i) <= n, i - s < cap)
    between = And(top_row(i, smaller(cap, F_A.diagonals)) <= s, s <= L(i, n))
    return [Obligation("a column's finite cells", known, is_stored == between)]

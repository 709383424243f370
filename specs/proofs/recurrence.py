"""Proofs over the LCS recurrence. L and symbol equality are uninterpreted, so they hold for all
strings of all lengths.

`Table` states the facts. Each function below proves one, from the recurrence and from facts proved
above it. The suffix table is the prefix table of the reversed pair, so it has the same facts.
"""

import z3
from z3 import And, If, Implies, Or

from .obligations import Obligation, Term, induction

i, j, k, q, m, n, r, s, t = z3.Ints("i j k q m n r s t")


def larger(x: Term, y: Term) -> Term:
    return If(x > y, x, y)


def smaller(x: Term, y: Term) -> Term:
    return If(x < y, x, y)


class Table:
    def __init__(self, name: str) -> None:
        self.at = z3.Function(name, z3.IntSort(), z3.IntSort(), z3.IntSort())
        self.equal = z3.Function(f"{name}_equal", z3.IntSort(), z3.IntSort(), z3.BoolSort())

    def recurrence(self, i: Term, j: Term) -> Term:
        """The definition of the table, which is the only fact that these proofs assume."""
        at = self.at
        inner = If(self.equal(i, j), at(i - 1, j - 1) + 1, larger(at(i - 1, j), at(i, j - 1)))
        return Implies(And(i >= 0, j >= 0), at(i, j) == If(Or(i == 0, j == 0), 0, inner))

    def unit_steps(self, i: Term, j: Term) -> Term:
        down, right = self.at(i, j) - self.at(i - 1, j), self.at(i, j) - self.at(i, j - 1)
        steps = [Implies(x >= 1, Or(step == 0, step == 1)) for x, step in ((i, down), (j, right))]
        return Implies(And(i >= 0, j >= 0), And(steps))

    def growth(self, i: Term, j: Term, k: Term, q: Term) -> Term:
        """L never falls, and rises by at most the larger of the two distances."""
        gain = self.at(k, q) - self.at(i, j)
        return Implies(
            And(i >= 0, j >= 0, i <= k, j <= q), And(gain >= 0, gain <= larger(k - i, q - j))
        )

    def bounds(self, i: Term, j: Term) -> Term:
        return Implies(And(i >= 0, j >= 0), And(self.at(i, j) >= 0, self.at(i, j) <= smaller(i, j)))


PREFIX, REVERSED = Table("L"), Table("R")
L = PREFIX.at


def S(i: Term, j: Term) -> Term:
    return REVERSED.at(m - i, n - j)


def unit_steps() -> list[Obligation]:
    around = [(i, j), (i - 1, j), (i, j - 1), (i - 1, j - 1)]
    definition = [PREFIX.recurrence(*cell) for cell in around]
    return induction(
        PREFIX.unit_steps, lambda i, j: i + j, (i, j), using=definition, hypotheses=around[1:]
    )


def monotonicity() -> list[Obligation]:
    known = [
        PREFIX.recurrence(k, q),
        *(PREFIX.unit_steps(*c) for c in ((k, q), (k - 1, q), (k, q - 1))),
    ]
    nearer = [(i, j, k - 1, q - 1), (i, j, k - 1, q), (i, j, k, q - 1)]
    return induction(
        PREFIX.growth,
        lambda i, j, k, q: k - i + q - j,
        (i, j, k, q),
        using=known,
        hypotheses=nearer,
    )


def bounds() -> list[Obligation]:
    known = [
        PREFIX.recurrence(i, 0),
        PREFIX.recurrence(0, j),
        PREFIX.growth(i, 0, i, j),
        PREFIX.growth(0, j, i, j),
    ]
    premise, conclusion = PREFIX.bounds(i, j).children()
    return [Obligation("from growth", [premise, *known], conclusion)]


def observation_1() -> list[Obligation]:
    """f(s, i) <= j exactly when s <= L(i, j). f is the least column with the value s, or n + 1."""
    f = z3.Int("f")
    is_least = Implies(And(j >= 0, j <= n, L(i, j) == s), f <= j)
    has_value = And(f >= 0, Implies(f <= n, L(i, f) == s))

    def is_reached(j: Term) -> Term:
        return Implies(And(i >= 0, j >= 0, j <= n, s >= 0, s <= L(i, j)), f <= j)

    known = [is_least, PREFIX.recurrence(i, j), PREFIX.unit_steps(i, j)]
    return [
        *induction(is_reached, lambda j: j, (j,), using=known, hypotheses=[(j - 1,)]),
        Obligation(
            "converse", [i >= 0, j <= n, f <= j, has_value, PREFIX.growth(i, f, i, j)], s <= L(i, j)
        ),
    ]


class Interval:
    """An interval in a sequence of `length` symbols. It follows `before` symbols, up to `end`."""

    def __init__(self, name: str, length: Term) -> None:
        self.before, self.end = z3.Ints(f"{name}_before {name}_end")
        self.holds_pattern = And(
            r >= 0, self.before >= 0, self.before + r <= self.end, self.end <= length
        )

    def precedes(self, other: "Interval") -> Term:
        return And(
            self.holds_pattern,
            other.holds_pattern,
            self.before <= other.before,
            self.end <= other.end,
        )


x, y, first, last = Interval("x", m), Interval("y", n), Interval("first", n), Interval("last", n)


def score(y: Interval) -> Term:
    return L(x.before, y.before) + r + S(x.end, y.end)


def both_rows_grow(early: Interval, late: Interval) -> Term:
    return And(
        PREFIX.growth(x.before, early.before, x.before, late.before),
        REVERSED.growth(m - x.end, n - late.end, m - x.end, n - early.end),
    )


def lemma_5() -> list[Obligation]:
    """No prefix pair before the last intervals, x and y, has an LCS above l' - r.

    Here t stands for l', which by the interval formula is at least the score of x and y.
    """
    premise = [x.holds_pattern, y.holds_pattern, i >= 0, i <= x.before, j >= 0, j <= y.before]
    known = [PREFIX.growth(i, j, x.before, y.before), REVERSED.bounds(m - x.end, n - y.end)]
    return [Obligation("from growth", [*premise, *known, t >= score(y)], L(i, j) <= t - r)]


def dominance() -> list[Obligation]:
    premise = [x.holds_pattern, y.precedes(last), L(x.before, y.before) == L(x.before, last.before)]
    return [Obligation("from growth", [*premise, both_rows_grow(y, last)], score(y) >= score(last))]


def pruning_bound() -> list[Obligation]:
    """A cell of the forward-backward band is in the Ukkonen band."""
    premise = [i >= 0, i <= m, j >= 0, j <= n, L(i, j) + S(i, j) >= t]
    in_band = L(i, j) + smaller(m - i, n - j) >= t
    return [Obligation("from the bounds", [*premise, REVERSED.bounds(m - i, n - j)], in_band)]


def diagonal_cap() -> list[Obligation]:
    known = [PREFIX.bounds(x.before, y.before), REVERSED.bounds(m - x.end, n - y.end)]
    indels = (x.before - L(x.before, y.before)) + (m - x.end - S(x.end, y.end))
    premise = [x.holds_pattern, y.holds_pattern, score(y) >= t]
    each = And(x.before - L(x.before, y.before) <= m - t, m - x.end - S(x.end, y.end) <= m - t)
    return [Obligation("from the bounds", premise + known, And(indels <= m - t, each))]


def block_bound() -> list[Obligation]:
    """Bounds the score of any interval y between `first` and `last` that spans s or more."""
    premise = [x.holds_pattern, first.precedes(y), y.precedes(last), s <= y.end - y.before]
    known = [*premise, both_rows_grow(first, y), both_rows_grow(y, last)]
    by_order = L(x.before, last.before) + S(x.end, first.end)
    by_steps = L(x.before, first.before) + S(x.end, last.end) + last.end - first.before - s
    return [
        Obligation("by monotonicity", known, score(y) <= r + by_order),
        Obligation("by unit steps", known, score(y) <= r + by_steps),
    ]

"""The interval formula, on which every engine rests, for all strings of all lengths.

    l' = max over minimal intervals x of A and y of B of  L(x, y) + r + S(x, y)

The proof has two halves. Every solution is at most as long as some minimal pair's score; and every
pair's score is the length of a solution. So there is a solution exactly when there is a pair.

Assumed: the recurrence for L, and the definitions below of "solution" and "holds the pattern".
`shrunk` and `traced` are defined by recursion on a falling measure, so they assume nothing. The
rest of each proof's facts are instances of statements proved before it, here or in recurrence.py.
"""

from collections.abc import Callable
from typing import NamedTuple

import z3
from z3 import And, If, Implies, Not, Or

from .obligations import Obligation, Term, function, induction
from .recurrence import PREFIX, REVERSED, L, S, Table, i, j, k, m, n, r

Places = Callable[[Term], Term]

u, b, e = z3.Ints("u b e")
P = function("P", 1)


class Side:
    """One sequence. An interval (b, e) has b symbols before it, and e is its last."""

    def __init__(self, name: str, length: Term) -> None:
        self.length, self.symbol = length, function(name, 1)
        self.holds = z3.Function(f"{name}_holds", z3.IntSort(), z3.IntSort(), z3.BoolSort())
        self.place = function(f"{name}_place", 3)
        self.shrunk = function(f"{name}_shrunk_b", 2), function(f"{name}_shrunk_e", 2)

    def embeds(self, at: Places, b: Term, e: Term, k: Term) -> Term:
        """States for one k what it is for `at` to embed P in (b, e). An embedding has all k."""
        fits = And(self.symbol(at(k)) == P(k), Implies(k > 1, at(k - 1) < at(k)))
        return And(b < at(1), at(r) <= e, Implies(And(k >= 1, k <= r), fits))

    def held_means_embedded(self, b: Term, e: Term, k: Term) -> Term:
        """Half the definition of `holds`: an interval that holds P has an embedding, `place`."""
        return Implies(self.holds(b, e), self.embeds(lambda k: self.place(b, e, k), b, e, k))

    def embedded_means_held(self, at: Places, b: Term, e: Term, offender: Term) -> Term:
        """The other half: (b, e) holds P, unless `at` fails to embed it at some k, `offender`."""
        return Or(self.holds(b, e), Not(self.embeds(at, b, e, offender)))

    def takes_room(self, b: Term, e: Term, k: Term) -> Term:
        return Implies(And(self.holds(b, e), k >= 1, k <= r), self.place(b, e, k) >= b + k)

    def is_wide(self, b: Term, e: Term) -> Term:
        return And(self.held_means_embedded(b, e, r), self.takes_room(b, e, r))

    def shrinking(self, b: Term, e: Term) -> Term:
        """Defines `shrunk`: drop a symbol from either end while the pattern is still held."""
        left, right = (And(e > b, self.holds(*x)) for x in ((b + 1, e), (b, e - 1)))
        return And(
            *(
                edge(b, e) == If(left, edge(b + 1, e), If(right, edge(b, e - 1), own))
                for edge, own in zip(self.shrunk, (b, e), strict=True)
            )
        )

    def is_minimal(self, b: Term, e: Term) -> Term:
        return And(self.holds(b, e), Not(self.holds(b + 1, e)), Not(self.holds(b, e - 1)))

    def has_minimal_inside(self, b: Term, e: Term) -> Term:
        x, y = (edge(b, e) for edge in self.shrunk)
        return Implies(
            And(r >= 1, self.holds(b, e)), And(self.is_minimal(x, y), b <= x, x < y, y <= e)
        )


A, B = Side("A", m), Side("B", n)


def equality(table: Table, i: Term, j: Term) -> Term:
    """Ties a table's `equal` to the symbols. REVERSED reads both strings from their ends."""
    x, y = (i, j) if table is PREFIX else (m + 1 - i, n + 1 - j)
    return table.equal(i, j) == (A.symbol(x) == B.symbol(y))


class Solution(NamedTuple):
    """`length` symbols at places x(u) and y(u), with the pattern after the first `start`."""

    length: Term
    start: Term
    x: Places
    y: Places

    def holds_at(self, u: Term) -> Term:
        """A solution satisfies this for every u. Sentinels at 0 and length + 1 bound its places."""
        length, start, x, y = self
        frame = [start >= 0, r >= 0, start + r <= length, x(0) == 0, y(0) == 0]
        return And(
            *frame,
            x(length + 1) == m + 1,
            y(length + 1) == n + 1,
            Implies(And(u >= 1, u <= length + 1), And(x(u - 1) < x(u), y(u - 1) < y(u))),
            Implies(And(u >= 1, u <= length), A.symbol(x(u)) == B.symbol(y(u))),
            Implies(And(start < u, u <= start + r), A.symbol(x(u)) == P(u - start)),
        )

    def cell(self, table: Table, u: Term) -> tuple[Term, Term]:
        """Returns the cell of the solution's u-th symbol, counted in the table's direction."""
        if table is PREFIX:
            return self.x(u), self.y(u)
        return m + 1 - self.x(self.length + 1 - u), n + 1 - self.y(self.length + 1 - u)

    def is_counted(self, table: Table, u: Term) -> Term:
        x, y = self.cell(table, u)
        return Implies(And(u >= 0, u <= self.length), And(x >= 0, y >= 0, table.at(x, y) >= u))


RIVAL = Solution(z3.Int("K"), z3.Int("T"), function("X", 1), function("Y", 1))
K, T = RIVAL.length, RIVAL.start


def _tables_count_any_solution(table: Table) -> list[Obligation]:
    (x, y), before = RIVAL.cell(table, u), RIVAL.cell(table, u - 1)
    known = [RIVAL.holds_at(at) for at in (u, K + 1 - u, K + 2 - u)]
    known += [table.recurrence(x, y), equality(table, x, y), table.growth(*before, x - 1, y - 1)]
    return induction(
        lambda u: RIVAL.is_counted(table, u), lambda u: u, (u,), using=known, hypotheses=[(u - 1,)]
    )


def _held_intervals_have_minimal_ones(side: Side) -> list[Obligation]:
    around = [(b, e), (b + 1, e), (b, e - 1)]
    return [
        *induction(
            lambda k: side.takes_room(b, e, k),
            lambda k: k - 1,
            (k,),
            using=[side.held_means_embedded(b, e, k)],
            hypotheses=[(k - 1,)],
        ),
        *induction(
            side.has_minimal_inside,
            lambda b, e: e - b - 1,
            (b, e),
            using=[side.shrinking(b, e), *(side.is_wide(*x) for x in around)],
            hypotheses=around[1:],
        ),
    ]


def no_solution_beats_every_pair() -> list[Obligation]:
    after = K - T - r
    known = [r >= 1, *(RIVAL.holds_at(at) for at in (T + 1, T + r + 1))]
    known += [RIVAL.is_counted(PREFIX, T), RIVAL.is_counted(REVERSED, after)]
    held, edges = [], []
    for side, at, offender in ((A, RIVAL.x, i), (B, RIVAL.y, j)):
        spanned = at(T + 1) - 1, at(T + r)
        known += [
            side.embedded_means_held(lambda k, at=at: at(T + k), *spanned, offender),  # type: ignore[misc]
            RIVAL.holds_at(T + offender),
            side.has_minimal_inside(*spanned),
        ]
        held.append(side.holds(*spanned))
        edges.append([edge(*spanned) for edge in side.shrunk])
    (x_before, x_end), (y_before, y_end) = edges
    known += [
        PREFIX.growth(*RIVAL.cell(PREFIX, T), x_before, y_before),
        REVERSED.growth(*RIVAL.cell(REVERSED, after), m - x_end, n - y_end),
    ]
    inside = And(x_before >= 0, x_end <= m, y_before >= 0, y_end <= n)
    scored = L(x_before, y_before) + r + S(x_end, y_end) >= K
    plain = [r == 0, RIVAL.holds_at(1), RIVAL.is_counted(REVERSED, K)]
    plain.append(REVERSED.growth(*RIVAL.cell(REVERSED, K), m, n))
    return [
        *_tables_count_any_solution(PREFIX),
        *_tables_count_any_solution(REVERSED),
        *_held_intervals_have_minimal_ones(A),
        *_held_intervals_have_minimal_ones(B),
        Obligation("a minimal pair inside the solution's", known, And(*held, inside, scored)),
        Obligation("the empty pattern", plain, S(0, 0) >= K),
    ]


class Trace:
    """The u-th match of the LCS that backtracking from (i, j) finds."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.traced = [function(f"{table.at}_traced_{side}", 3) for side in "xy"]

    def backtracking(self, i: Term, j: Term, u: Term) -> Term:
        """Defines `traced` by one step of backtracking from (i, j)."""
        at, steps = self.table.at, []
        for traced, own in zip(self.traced, (i, j), strict=True):
            matched = If(u == at(i, j), own, traced(i - 1, j - 1, u))
            skipped = If(at(i - 1, j) > at(i, j - 1), traced(i - 1, j, u), traced(i, j - 1, u))
            steps.append(traced(i, j, u) == If(self.table.equal(i, j), matched, skipped))
        return Implies(And(i >= 1, j >= 1), And(steps))

    def is_common(self, i: Term, j: Term, u: Term) -> Term:
        facts = [self.table.equal(*(traced(i, j, u) for traced in self.traced))]
        for traced, most in zip(self.traced, (i, j), strict=True):
            here = traced(i, j, u)
            facts += [here >= 1, here <= most, Implies(u > 1, traced(i, j, u - 1) < here)]
        counted = And(u >= 1, u <= self.table.at(i, j))
        return Implies(And(i >= 0, j >= 0), Implies(counted, And(facts)))

    def proof(self) -> list[Obligation]:
        known = [self.table.recurrence(i, j), *(self.backtracking(i, j, at) for at in (u, u - 1))]
        nearer = [(i - 1, j - 1, u), (i - 1, j - 1, u - 1), (i - 1, j, u), (i, j - 1, u)]
        return induction(
            self.is_common, lambda i, j, _: i + j, (i, j, u), using=known, hypotheses=nearer
        )


def every_pair_gives_a_solution() -> list[Obligation]:
    ahead, behind = Trace(PREFIX), Trace(REVERSED)
    x, y = z3.Ints("x_before x_end"), z3.Ints("y_before y_end")
    corner, far_corner = (x[0], y[0]), (m - x[1], n - y[1])
    start = L(*corner)
    length = start + r + S(x[1], y[1])

    def places(number: int, side: Side, interval: list[Term]) -> Places:
        def at(u: Term) -> Term:
            prefix = If(u == 0, 0, ahead.traced[number](*corner, u))
            back = If(u > length, 0, behind.traced[number](*far_corner, length + 1 - u))
            rest = If(u <= start + r, side.place(*interval, u - start), side.length + 1 - back)
            return If(u <= start, prefix, rest)

        return at

    known = [r >= 0, PREFIX.bounds(*corner), REVERSED.bounds(*far_corner)]
    for side, (before, end) in ((A, x), (B, y)):
        known += [before >= 0, before <= end, end <= side.length]
        known += [
            Or(r == 0, side.holds(before, end)),
            side.held_means_embedded(before, end, u - start),
        ]
    for trace, cell, here in ((ahead, corner, u), (behind, far_corner, length + 1 - u)):
        known += [trace.is_common(*cell, here + step) for step in (-1, 0, 1)]
        known.append(equality(trace.table, *(traced(*cell, here) for traced in trace.traced)))
    joined = Solution(length, start, places(0, A, x), places(1, B, y))
    return [
        *ahead.proof(),
        *behind.proof(),
        Obligation("prefix, pattern and suffix joined", known, joined.holds_at(u)),
    ]


def reversal_keeps_l() -> list[Obligation]:
    """With an empty pattern, each table's last cell is the length of a solution, as shown above.

    No solution is longer than either cell, so the two are equal.
    """
    known = [r == 0, RIVAL.holds_at(1), RIVAL.holds_at(K + 1)]
    for table in (PREFIX, REVERSED):
        known += [RIVAL.is_counted(table, K), table.growth(*RIVAL.cell(table, K), m, n)]
    return [Obligation("neither is shorter", known, And(L(m, n) >= K, S(0, 0) >= K))]


def interval_formula() -> list[Obligation]:
    return no_solution_beats_every_pair() + every_pair_gives_a_solution()

"""How many cells a sparse table has, for all lengths and with any cap on its diagonals."""

import z3
from z3 import And, If, Implies

from .obligations import Obligation, Term, counting_up, function
from .recurrence import PREFIX, L, k, larger, m, n, s, smaller
from .sparse import finite_cells, top_row

cap, height = z3.Ints("cap height")


class Count:
    """Counts the finite cells on the first `cap` diagonals, for A[1..m] and B[1..n].

    `cells(k)` covers the first k columns, as `Cells` does in csrc/paper/resumed_scans.h.
    `box(s, k)` counts only rows 0 to s, so that the same cells can be counted row by row.
    """

    def __init__(self, m: Term, n: Term, cap: Term) -> None:
        self.m, self.n, self.cap = m, n, cap
        self.cells, self.box = function("cells", 1), function("box", 2)
        self.all = self.cells(m + 1)

    def rows(self, i: Term) -> Term:
        return self._rows_up_to(L(i, self.n), i)

    def _rows_up_to(self, s: Term, i: Term) -> Term:
        return larger(0, s - top_row(i, self.cap) + 1)

    def adds_column(self, k: Term) -> Term:
        return self.cells(k) == If(k <= 0, 0, self.cells(k - 1) + self.rows(k - 1))

    def box_adds_column(self, s: Term, k: Term) -> Term:
        added = self._rows_up_to(smaller(s, L(k - 1, self.n)), k - 1)
        return self.box(s, k) == If(k <= 0, 0, self.box(s, k - 1) + added)

    def in_row(self, s: Term, k: Term) -> Term:
        return self.box(s, k) - self.box(s - 1, k)

    def starts_empty(self, k: Term) -> Term:
        return Implies(k >= 0, self.box(-1, k) == 0)

    def box_holds_all(self, height: Term, k: Term) -> Term:
        is_tall = And(self.n >= 0, k >= 0, k <= self.m + 1, height >= L(self.m, self.n))
        return Implies(is_tall, self.box(height, k) == self.cells(k))

    def fits(self, height: Term) -> Term:
        is_tall = And(self.m >= 0, self.n >= 0, self.cap >= 0, height >= L(self.m, self.n))
        return Implies(is_tall, self.all <= (height + 1) * self.cap)


def table_size() -> list[Obligation]:
    """Proves `Count.fits`: no row has more than `cap` cells, and no cell's row exceeds L(m, n)."""
    count = Count(m, n, cap)

    def row_is_short(k: Term) -> Term:
        most = larger(0, smaller(k - s, cap))
        return Implies(And(s >= 0, k >= 0, n >= 0), count.in_row(s, k) <= most)

    def box_is_small(s: Term) -> Term:
        sizes = And(s >= -1, m >= 0, n >= 0, cap >= 0)
        return Implies(sizes, count.box(s, m + 1) <= (s + 1) * cap)

    two_boxes = count.box_adds_column(s, k), count.box_adds_column(s - 1, k)
    both_counts = count.box_adds_column(height, k), count.adds_column(k)
    premise, conclusion = count.fits(height).children()
    known = [premise, PREFIX.bounds(m, n), box_is_small(height), count.box_holds_all(height, m + 1)]
    return [
        *finite_cells(),
        *counting_up(count.starts_empty, k, count.box_adds_column(-1, k)),
        *counting_up(row_is_short, k, *two_boxes, PREFIX.bounds(k - 1, n)),
        *counting_up(box_is_small, s, count.starts_empty(m + 1), row_is_short(m + 1), start=-1),
        *counting_up(
            lambda k: count.box_holds_all(height, k), k, *both_counts, PREFIX.growth(k - 1, n, m, n)
        ),
        Obligation("rows times diagonals", known, conclusion),
    ]

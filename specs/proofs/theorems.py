"""The paper's bounds on time and space, for all lengths, in terms of n, l and l'.

Lemmas 3 and 4 start from the counts in the C's contracts, which Frama-C proves. The time to find
the minimal intervals, O(nr / log r), is a result of Das and others, and is not proved here.
"""

import z3
from z3 import And, If, Implies

from .formula import reversal_keeps_l
from .interval_order import are_few, both_ends_rise
from .obligations import Obligation, Term, counting_up, function
from .recurrence import (
    PREFIX,
    REVERSED,
    L,
    S,
    both_rows_grow,
    first,
    k,
    larger,
    m,
    n,
    score,
    smaller,
    t,
    x,
    y,
)
from .scans import diagonal_is_one_pass, search_is_linear_in_cells
from .space import Count, cap, table_size
from .sparse import F_A, symmetry

reads, best = z3.Ints("reads best")  # `best` is l'
_L, _LONGER = L(m, n), larger(m, n)
_AREA = (_L + 1) * (_LONGER - _L + 1)
_SIZES = [m >= 0, n >= 0, PREFIX.bounds(m, n)]


def lemma_3() -> list[Obligation]:
    """The bound `lemma_3` of csrc/paper/sweep.h is at most 11n."""
    in_b = z3.Int("in_b")
    contract = reads <= 8 * in_b + _L + 2 * REVERSED.at(m, n)
    known = [*_SIZES, REVERSED.bounds(m, n), are_few(in_b, n), contract]
    return [*both_ends_rise(), Obligation("a sweep is linear", known, reads <= 11 * n)]


def _whole_table() -> list[Obligation]:
    """F_A has at most (l + 1)(n - l + 1) cells, and is built in (n + 1)(n - l + 1) comparisons.

    The other three tables are the F_A of a swapped or reversed pair, which has the same l.
    """
    whole = Count(m, n, F_A.diagonals)
    return [
        *symmetry(),
        *reversal_keeps_l(),
        *table_size(),
        Obligation("space", [*_SIZES, whole.fits(_L)], whole.all <= _AREA),
        *diagonal_is_one_pass(),
        *_repeated(F_A.diagonals, n + 1, (_LONGER + 1) * (_LONGER - _L + 1), *_SIZES),
    ]


def _repeated(times: Term, each: Term, most: Term, *known: Term) -> list[Obligation]:
    """A loop of `times` turns, which take at most `each` steps, takes at most `most`."""
    steps = function("steps", 1)

    def adds_up(k: Term) -> Term:
        return Implies(k >= 0, steps(k) <= k * each)

    return [
        *counting_up(adds_up, k, steps(k) <= If(k <= 0, 0, steps(k - 1) + each)),
        Obligation("time", [*known, adds_up(times)], steps(times) <= most),
    ]


def theorem_1() -> list[Obligation]:
    """Algorithm I builds four such tables, and makes one sweep for each interval of A."""
    in_a = z3.Int("in_a")
    sweeps = _repeated(in_a, 11 * n, 11 * m * n, *_SIZES, are_few(in_a, m))
    return [*_whole_table(), *lemma_3(), *sweeps]


def lemma_4() -> list[Obligation]:
    """The bound `lemma_4` of csrc/paper/candidates.h is at most 30 (l + 1)(n - l + 1).

    W and theta, with m + n + 2 entries each, are within the same bound.
    """
    tables = z3.Ints("of_a of_b reversed_a reversed_b")
    contract = reads <= 8 * (tables[0] + tables[1]) + tables[2] + tables[3] + 6 * (m + n + 2)
    is_linear = m + n + 2 <= 2 * _AREA
    known = [contract, is_linear, *(cells <= _AREA for cells in tables)]
    # The last step holds for any area. Without the product it is linear, so Z3 always decides it.
    *known, bound = (
        z3.substitute(x, (_AREA, z3.Int("area"))) for x in (*known, reads <= 30 * _AREA)
    )
    return [
        *_whole_table(),
        Obligation("the area is at least n + 1", _SIZES, is_linear),
        Obligation("the search is linear in the area", known, bound),
    ]


def theorem_2() -> list[Obligation]:
    """The search takes no longer than building the tables, with at most a candidate per cell."""
    fits_time = _AREA <= (_LONGER + 1) * (_LONGER - _L + 1)
    return [*lemma_4(), Obligation("the area is within the time", _SIZES, fits_time)]


def _capped_tables_suffice() -> list[Obligation]:
    """If a pair reaches the target t, so does the candidate that stands for it. That candidate's
    four cells are on the diagonals that are kept, so the search finds it."""
    ties = L(x.before, first.before) == L(x.before, y.before)
    known = [x.holds_pattern, first.precedes(y), ties, score(y) >= t, both_rows_grow(first, y)]
    known += [PREFIX.bounds(x.before, first.before), REVERSED.bounds(m - x.end, n - first.end)]
    prefix, suffix = L(x.before, first.before), S(x.end, first.end)
    are_kept = [
        And(own.before - prefix <= length - t, length - own.end - suffix <= length - t)
        for own, length in ((x, m), (first, n))
    ]
    return [Obligation("the candidate is kept", known, And(score(first) >= t, *are_kept))]


def theorem_3() -> list[Obligation]:
    """Erratum 5's doubling: round k allows `width(k)` - 1 indels, and follows a round that failed.

    Its tables have at most 2(l' + 1)(|A| - l' + 1) cells. A round takes O(n) steps for each
    diagonal, and with |A| = |B| = n all rounds together have at most 4(n - l' + 1) diagonals.
    """
    width, all_widths = function("width", 1), function("all_widths", 1)

    def target(k: Term) -> Term:
        return smaller(m, n) - width(k) + 1

    def is_geometric(k: Term) -> Term:
        return Implies(k >= 0, And(width(k) >= 1, all_widths(k) < 2 * width(k)))

    doubling = width(k) == If(k <= 0, 1, 2 * width(k - 1))
    adding = all_widths(k) == width(k) + If(k <= 0, 0, all_widths(k - 1))
    is_run = [k >= 0, best >= 0, best <= smaller(m, n), Implies(k > 0, best < target(k - 1))]
    is_run += [doubling, is_geometric(k), cap == m - target(k) + 1]
    is_narrow = And(cap >= 1, cap <= 2 * (m - best + 1))
    trimmed = Count(x.before, y.before, cap)
    lemma_5 = L(x.before, y.before) <= best
    stored = [x.holds_pattern, y.holds_pattern, best >= 0, lemma_5, is_narrow, trimmed.fits(best)]
    return [
        *_capped_tables_suffice(),
        *counting_up(is_geometric, k, doubling, adding),
        Obligation("at most twice the diagonals needed", is_run, is_narrow),
        *table_size(),
        Obligation("space", stored, trimmed.all <= 2 * (best + 1) * (m - best + 1)),
        *diagonal_is_one_pass(),
        *search_is_linear_in_cells(),
        Obligation(
            "the rounds' diagonals",
            [*is_run, m == n],
            And(cap == width(k), all_widths(k) <= 4 * (n - best + 1)),
        ),
    ]

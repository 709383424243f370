"""A sequence's minimal intervals, in order, and Observation 2, for all lengths.

Assumed: the recurrence for L, and the definition of "holds the pattern" in formula.py. The empty
pattern has a single interval (erratum 6), so there is nothing to order.
"""

import z3
from z3 import And, Implies

from .formula import A
from .obligations import Obligation, Term, counting_up, function, induction
from .recurrence import PREFIX, L, Table, i, j, k, m, q, r

count = z3.Int("count")
before, end = function("before", 1), function("end", 1)  # of A's k-th minimal interval


def are_few(count: Term, length: Term) -> Term:
    return And(count >= 0, count <= length)


def _is_listed(k: Term) -> Term:
    """Defines the list: distinct minimal intervals of A, sorted by their beginnings."""
    is_new = And(
        before(k - 1) <= before(k), Implies(before(k - 1) == before(k), end(k - 1) != end(k))
    )
    is_inside = And(before(k) >= 0, end(k) <= m, A.is_minimal(before(k), end(k)))
    return Implies(And(k >= 1, k <= count), And(is_inside, Implies(k > 1, is_new)))


def _rises(q: Term, k: Term) -> Term:
    apart = And(before(q) + k - q <= before(k), end(q) + k - q <= end(k))
    return Implies(And(r >= 1, q >= 1, q <= k, k <= count), apart)


def _holds_what_is_inside(inner: Term, b: Term, e: Term, offender: Term) -> Term:
    """Tries the embedding of the interval numbered `inner` in the interval (b, e)."""
    edges = before(inner), end(inner)
    return And(
        A.held_means_embedded(*edges, offender),
        A.embedded_means_held(lambda k: A.place(*edges, k), b, e, offender),
    )


def both_ends_rise() -> list[Obligation]:
    """No minimal interval lies inside another. So both ends rise, and there are at most |A|."""
    offenders = z3.Ints("offender_1 offender_2 offender_3")
    unnested = [
        _holds_what_is_inside(k, before(k - 1) + 1, end(k - 1), offenders[0]),
        _holds_what_is_inside(k, before(k - 1), end(k - 1) - 1, offenders[1]),
        _holds_what_is_inside(k - 1, before(k), end(k) - 1, offenders[2]),
    ]
    known = [r >= 1, count >= 1, _rises(1, count), _is_listed(z3.IntVal(1)), _is_listed(count)]
    known.append(A.is_wide(before(count), end(count)))
    listed = _is_listed(k), _is_listed(k - 1)
    return [
        *counting_up(lambda k: _rises(q, k), k, *listed, *unnested, start=q),
        Obligation("at most one begins at each place", known, are_few(count, m)),
    ]


def observation_2() -> list[Obligation]:
    """A query is made for listed intervals, so it lies in the trimmed pair, which has the same L.

    The same holds of B, and of the suffixes' tables.
    """
    trimmed, (kept_a, kept_b) = Table("trimmed"), z3.Ints("kept_a kept_b")

    def agrees(i: Term, j: Term) -> Term:
        return Implies(And(i >= 0, i <= kept_a, j >= 0, j <= kept_b), trimmed.at(i, j) == L(i, j))

    same_symbols = Implies(And(i <= kept_a, j <= kept_b), trimmed.equal(i, j) == PREFIX.equal(i, j))
    both = [same_symbols, trimmed.recurrence(i, j), PREFIX.recurrence(i, j)]
    nearer = [(i - 1, j), (i, j - 1), (i - 1, j - 1)]
    known = [r >= 1, k >= 1, k <= count, _rises(k, count), _rises(1, k)]
    is_kept = And(before(k) <= before(count), m - end(k) <= m - end(1))
    return [
        *both_ends_rise(),
        Obligation("the query is in the trimmed pair", known, is_kept),
        *induction(agrees, lambda i, j: i + j, (i, j), using=both, hypotheses=nearer),
    ]

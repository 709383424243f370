"""Proves, for all lengths, the bounds on indels that narrow a pass.

The best path to cell (i, j) has i + j - 2 L(i, j) indels.
"""

import z3
from z3 import And, If, Implies

from .obligations import Obligation, Term, induction
from .recurrence import PREFIX, REVERSED, L, S, i, j, k, m, n, q, r, s, score, smaller, t, x, y


def _function(name: str) -> Term:
    return z3.Function(name, z3.IntSort(), z3.IntSort())


def indels(i: Term, j: Term) -> Term:
    return i + j - 2 * L(i, j)


def missed_seeds() -> list[Obligation]:
    """A path has at least one indel for each seed that it misses, and each diagonal that it moves.

    A seed is hit if the path crosses it with no indel.
    """
    spent, hits, diagonal = _function("spent"), _function("hits"), _function("diagonal")

    def path(k: Term) -> Term:
        cost, moved = spent(k) - spent(k - 1), diagonal(k) - diagonal(k - 1)
        step = And(cost >= 0, moved <= cost, -moved <= cost)
        return And(step, hits(k) == hits(k - 1) + If(cost == 0, 1, 0))

    def bound(k: Term) -> Term:
        cost, moved = spent(k) - spent(s), diagonal(k) - diagonal(s)
        return Implies(
            k >= s, And(cost >= k - s - (hits(k) - hits(s)), moved <= cost, -moved <= cost)
        )

    return induction(bound, lambda k: k - s, (k,), using=[path(k)], hypotheses=[(k - 1,)])


def seed_heuristic() -> list[Obligation]:
    """The seed heuristic never exceeds a path's remaining indels.

    This assumes that no chunk's bound exceeds the path's indels in that chunk; see `missed_seeds`.
    """
    own, ahead, rest = _function("own"), _function("ahead"), _function("rest")

    def sums(k: Term) -> Term:
        return Implies(k <= q, ahead(k) <= rest(k))

    chunk = [ahead(q) == 0, rest(q) >= 0, ahead(k) == ahead(k + 1) + own(k)]
    chunk.append(own(k) <= rest(k) - rest(k + 1))
    on_path = [i >= 0, i <= m, j >= 0, j <= n, L(i, j) + S(i, j) >= t]
    on_path.append(s <= m - i + n - j - 2 * S(i, j))
    word = [i >= 0, k >= 0, k <= j, j <= q, PREFIX.growth(i, k, i, j), PREFIX.growth(i, j, i, q)]
    # A path from (i, j) to (k, q) adds at most a match for each row, and has at most s indels.
    matches = z3.Int("matches")
    onward = [matches <= L(i, j) + k - i, k + q - 2 * matches <= s, L(i, j) <= t]
    return [
        *induction(sums, lambda k: q - k, (k,), using=chunk, hypotheses=[(k + 1,)]),
        Obligation("the allowance", on_path, indels(i, j) <= m + n - 2 * t - s),
        Obligation("a word's least", word, indels(i, j) >= i + k - L(i, k) - L(i, q)),
        Obligation("the reach", onward, q <= 2 * t - i + (k - i) + s),
    ]


_FLANKS = [
    x.holds_pattern,
    y.holds_pattern,
    PREFIX.bounds(x.before, y.before),
    REVERSED.bounds(m - x.end, n - y.end),
]


def flank_allowance() -> list[Obligation]:
    goals = []
    for own, length in ((x, m), (y, n)):
        allowed = length - t - (own.end - own.before - r)
        goals.append(own.before - L(x.before, y.before) <= allowed)
        goals.append(length - own.end - S(x.end, y.end) <= allowed)
    return [Obligation("from the bounds", [*_FLANKS, score(y) >= t], And(goals))]


def pair_room() -> list[Obligation]:
    room = smaller(x.before, y.before) + r + smaller(m - x.end, n - y.end)
    return [Obligation("from the bounds", _FLANKS, score(y) <= room)]

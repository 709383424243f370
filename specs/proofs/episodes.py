"""Bit-parallel episode matching ends a match exactly where the plain scan does, for all lengths.

`latest(k, t)` is the latest start of a match of P[1..k] within the first t symbols, or 0. A minimal
interval ends wherever `latest(r, t)` rises. `live(k, t)` is bit k of `algorithms.episode_ends`.
"""

from z3 import And, If, Implies, Not, Or

from .obligations import Obligation, Term, function, induction, predicate
from .recurrence import k, r, t

matches, live = predicate("matches", 2), predicate("live", 2)  # `matches` is P[k] = A[t]
latest = function("latest", 2)


def _plain_scan(k: Term, t: Term) -> Term:
    step = If(matches(k, t), latest(k - 1, t - 1), latest(k, t - 1))
    return latest(k, t) == If(k <= 0, t + 1, If(t <= 0, 0, step))


def _bit_marks_a_drop(k: Term, t: Term) -> Term:
    drop = latest(k, t) - latest(k + 1, t)
    return Implies(And(k >= 0, t >= 0), And(drop >= 0, live(k, t) == (drop > 0)))


def episode_matching() -> list[Obligation]:
    stays = And(live(k, t - 1), Not(matches(k + 1, t)))
    moves_in = And(live(k - 1, t - 1), matches(k, t))
    steps = [live(k, t) == Or(k == 0, And(t > 0, Or(stays, moves_in)))]
    steps += [_plain_scan(k, t), _plain_scan(k + 1, t), _plain_scan(k, t - 1)]
    earlier = [(k, t - 1), (k - 1, t - 1)]
    known = [r >= 1, t >= 1, _bit_marks_a_drop(r - 1, t - 1), _plain_scan(r, t)]
    exits = And(live(r - 1, t - 1), matches(r, t))
    return [
        *induction(_bit_marks_a_drop, lambda _, t: t, (k, t), using=steps, hypotheses=earlier),
        Obligation("a bit exits", known, exits == (latest(r, t) > latest(r, t - 1))),
    ]

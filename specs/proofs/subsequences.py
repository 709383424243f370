"""The leftmost match finds all of P exactly if some rising positions spell it.

The certifier's contracts for SEQ-IC and SEQ-EC define a subsequence by the leftmost match.
"""

import z3
from z3 import And, If, Implies

from .obligations import Obligation, Term, induction

_INT = z3.IntSort()
k, r, u = z3.Ints("k r u")
Z, P, matched, spelled = (z3.Function(x, _INT, _INT) for x in ("Z", "P", "matched", "spelled"))
found = z3.Function("found", _INT, _INT, _INT)  # where the match of Z(1..u) has P's k-th symbol


def _matching(u: Term) -> Term:
    """Defines `matched` as `Matched` is in csrc/certify/definitions/related.h."""
    before = matched(u - 1)
    further = If(And(before < r, P(before) == Z(u)), before + 1, before)
    return matched(u) == If(u <= 0, 0, further)


def _finding(k: Term) -> Term:
    return found(k, u) == If(matched(u - 1) >= k, found(k, u - 1), u)


def leftmost_match() -> list[Obligation]:
    def fits(u: Term) -> Term:
        return Implies(r >= 0, And(matched(u) >= 0, matched(u) <= r))

    def keeps_up(k: Term, u: Term) -> Term:
        return Implies(And(k >= 1, k <= r, spelled(k) <= u), matched(u) >= k)

    def spells(k: Term, u: Term) -> Term:
        at = found(k, u)
        rises = Implies(k > 1, found(k - 1, u) < at)
        return Implies(
            And(k >= 1, k <= matched(u)), And(at >= 1, at <= u, Z(at) == P(k - 1), rises)
        )

    def measure(_k: Term, u: Term) -> Term:
        return u - 1

    steps = [_matching(u), _matching(u - 1), fits(u - 1)]
    rising = Implies(k > 1, And(spelled(k - 1) >= 1, spelled(k - 1) < spelled(k)))
    embedding = [spelled(k) >= 1, rising, Z(spelled(k)) == P(k - 1)]
    earlier = [(k, u - 1), (k - 1, u - 1)]
    return [
        *induction(fits, lambda u: u, (u,), using=[_matching(u)], hypotheses=[(u - 1,)]),
        *induction(keeps_up, measure, (k, u), using=steps + embedding, hypotheses=earlier),
        *induction(
            spells,
            measure,
            (k, u),
            using=[*steps, _finding(k), _finding(k - 1)],
            hypotheses=earlier,
        ),
    ]

"""A Z3 proof is a list of quantifier-free obligations. This module builds and checks them."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import z3

Term = Any  # z3 has no type annotations

_TIMEOUT_MS = 60_000


class Obligation(NamedTuple):
    name: str
    assumptions: Sequence[Term]
    goal: Term


def function(name: str, arity: int) -> Term:
    """Returns an uninterpreted function of integers."""
    return z3.Function(name, *[z3.IntSort()] * (arity + 1))


def predicate(name: str, arity: int) -> Term:
    return z3.Function(name, *[z3.IntSort()] * arity, z3.BoolSort())


def _check(*facts: Term) -> tuple[Term, Term]:
    """Solves in a new context, since Z3's search depends on every term that its context has."""
    solver = z3.Solver(ctx=z3.Context())
    solver.set(timeout=_TIMEOUT_MS)
    solver.add(z3.And(True, *facts).translate(solver.ctx))
    return solver.check(), solver


def fault_in(obligation: Obligation) -> str | None:
    """Returns None if the assumptions can be met and imply the goal, and otherwise the fault."""
    consistent, _ = _check(*obligation.assumptions)
    if consistent != z3.sat:
        return f"{obligation.name}: its assumptions are {consistent}"
    refutable, solver = _check(*obligation.assumptions, z3.Not(obligation.goal))
    if refutable == z3.unsat:
        return None
    return f"{obligation.name}: {solver.model() if refutable == z3.sat else refutable}"


def induction(
    statement: Callable[..., Term],
    measure: Callable[..., Term],
    at: Sequence[Term],
    *,
    using: Sequence[Term],
    hypotheses: Sequence[Sequence[Term]],
) -> list[Obligation]:
    """Returns the base and the step of an induction on a measure.

    The statement must be an implication, whose premise both obligations assume.

    A hypothesis is granted only where its measure is smaller and not negative, so no choice of
    instances can make the argument circular.
    """
    premise, conclusion = statement(*at).children()
    here = measure(*at)
    granted = [
        z3.Implies(z3.And(measure(*other) >= 0, measure(*other) < here), statement(*other))
        for other in hypotheses
    ]
    return [
        Obligation("base", [premise, here <= 0, *using], conclusion),
        Obligation("step", [premise, here > 0, *using, *granted], conclusion),
    ]


def counting_up(
    statement: Callable[[Term], Term], at: Term, *using: Term, start: Term = 0
) -> list[Obligation]:
    """Returns an induction that goes from `start` to `at`, one at a time."""
    return induction(statement, lambda x: x - start, (at,), using=using, hypotheses=[(at - 1,)])

"""Bit-vector proofs of the word step of `find`. The terms transcribe csrc/find/indel_step.h."""

from collections.abc import Callable

import z3
from z3 import ULE, And, Extract, If, ZeroExt

from .obligations import Obligation, Term

WIDTHS = (64, 32)  # a word of the scan, and a lane of the filter

Step = Callable[[Term, Term, Term, Term, Term], tuple[Term, Term, Term, Term]]


def word_step(
    up: Term, down: Term, match: Term, fall_in: Term, rise_in: Term
) -> tuple[Term, Term, Term, Term]:
    """Returns the new `up` and `down`; then `fall` and `rise`, whose top bits are the carries."""
    stay = up & ~match
    fall = (up + (up & match) + fall_in) ^ stay
    start = down | ~(match | up | fall)
    rise = ((stay | start) + start + rise_in) ^ stay
    return fall | stay | ~(match | down | rise), rise & (match | down), fall, rise


def _difference(plus: Term, minus: Term, k: int) -> Term:
    return ZeroExt(3, Extract(k, k, plus)) - ZeroExt(3, Extract(k, k, minus))


def _obligations(step: Step, width: int) -> list[Obligation]:
    up, down, match, fall_in, rise_in = z3.BitVecs("up down match fall_in rise_in", width)
    new_up, new_down, fall, rise = step(up, down, match, fall_in, rise_in)

    def cell(k: int) -> Term:
        # Values are relative to the cell's diagonal neighbour.
        above, left = _difference(rise, fall, k), _difference(up, down, k)
        value = If(Extract(k, k, match) == 1, 0, 1 + If(above < left, above, left))
        return And(
            value == above + _difference(new_up, new_down, k),
            value == left + _difference(rise, fall, k + 1),
        )

    goals = {
        "base": _difference(rise, fall, 0) == _difference(rise_in, fall_in, 0),
        "disjoint": And(new_up & new_down == 0, fall & rise == 0),
        **{f"cell {k}": cell(k) for k in range(width - 1)},
    }
    given = [up & down == 0, ULE(fall_in, 1), ULE(rise_in, 1), fall_in & rise_in == 0]
    return [Obligation(f"{width} bits, {name}", given, goal) for name, goal in goals.items()]


def step_is_recurrence(step: Step = word_step) -> list[Obligation]:
    """The word step gives each cell the value that the indel recurrence does.

    Bit k of `up` or `down` is a vertical difference of +1 or -1 into row k, and bit k of `rise` or
    `fall` is a horizontal one in the row above it. A cell is right if its two neighbours are, and
    the incoming carries are that induction's base. The top bit is no row: there `match` may hold
    anything, and `up` and `down` anything but two ones, which the step never makes.
    """
    return [obligation for width in WIDTHS for obligation in _obligations(step, width)]

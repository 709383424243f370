"""Inputs around each power of two, where words fill up and counters overflow."""

from collections.abc import Iterator
from itertools import cycle, product
from random import Random

from ..plan import Case, Plan
from .shapes import SHAPES, identical, other_ends, shaped_case

_FIRST_POWER = 8
_LAST_REPEATED_POWER = 256
_LAST_POWER_WITH_EVERY_PAIRING = 2048


def powers(plan: Plan) -> list[int]:
    found = [_FIRST_POWER]
    while 2 * found[-1] <= plan.max_length:
        found.append(2 * found[-1])
    return found


def cases_around(plan: Plan, power: int) -> Iterator[Case]:
    rng = Random(f"around {power} {plan.seed}")
    is_last = 2 * power > plan.max_length
    beyond = plan.max_length if is_last else rng.randint(power + 2, power + power // 2)
    lengths = power - 1, power, power + 1, beyond
    if power <= _LAST_POWER_WITH_EVERY_PAIRING:
        pairings = list(product(SHAPES, lengths)) * (3 if power <= _LAST_REPEATED_POWER else 1)
    else:
        # Only the first two shapes are sure to overflow a counter, so they keep every length.
        pairings = [*product((identical, other_ends), lengths), *zip(SHAPES[2:], cycle(lengths))]
    for shape, length in pairings:
        yield shaped_case(rng, plan, shape, length)

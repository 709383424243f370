"""Short inputs: all of the very smallest, and a sample of each shape."""

from collections.abc import Iterator
from itertools import product
from random import Random

from ..plan import Case, Plan
from .shapes import SHAPES, shaped_case

_LONGEST_SAMPLE = 20


def _words(symbols: str, longest: int) -> list[str]:
    return ["".join(word) for n in range(longest + 1) for word in product(symbols, repeat=n)]


def every_small_case(plan: Plan) -> list[Case]:
    """The shortest come first, so that the first counterexample is a smallest."""
    texts, patterns = (_words(plan.alphabet.simplest[:2], n) for n in plan.exhausted_lengths)
    cases = map(Case._make, product(texts, texts, patterns if plan.constraint else [""]))
    return sorted(cases, key=lambda case: sum(map(len, case)))


def short_cases(plan: Plan) -> Iterator[Case]:
    rng = Random(f"short {plan.seed}")
    for _ in range(plan.samples):
        yield shaped_case(rng, plan, rng.choice(SHAPES), rng.randint(1, _LONGEST_SAMPLE))

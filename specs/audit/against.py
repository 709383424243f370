"""Holds any function (a, b, pattern) -> length to the specification."""

import numbers
from collections.abc import Callable
from importlib import import_module
from typing import Any

from .. import quadratic
from ..definitions import str_ic_lcs
from . import strategies
from .claims import Row
from .contracts import Violation
from .evidence import DEEP, Depth, Outcome
from .sampled import sample, small_triples
from .strategies import Triple

Solver = Callable[[str, str, str], Any]


def load(name: str) -> Solver:
    module, _, attribute = name.partition(":")
    if not module or not attribute:
        raise ValueError(f"--against takes MODULE:FUNCTION, not {name!r}")
    try:
        found: Any = import_module(module)
        for part in attribute.split("."):
            found = getattr(found, part)
    except Exception as error:
        raise ValueError(f"cannot load {name}: {error!r}") from None
    if not callable(found):
        raise ValueError(f"{name} is not a function")
    return found  # type: ignore[no-any-return]


def _hold(solver: Solver, triple: Triple, right: Callable[[str, str, str], int]) -> int:
    expected = right(*triple)
    try:
        found = solver(*triple)
    except Exception as error:
        found = error
    if not isinstance(found, numbers.Integral) or found != expected:
        a, b, p = triple
        raise Violation(f"a={a!r}, b={b!r}, pattern={p!r}: it gives {found!r}, not {expected}")
    return int(expected >= 0)


def _exhaust(solver: Solver, longest: int) -> Outcome:
    """Tries every small triple, shortest first, so that the first counterexample is a smallest."""
    triples = small_triples(longest, 3)
    counts = f"every triple over ab with |A|, |B| <= {longest}, |P| <= 3: {len(triples)}"
    try:
        for triple in triples:
            _hold(solver, triple, str_ic_lcs)
    except Violation as violation:
        return Outcome(counts, str(violation))
    return Outcome(counts)


def rows(name: str, depth: Depth) -> list[Row]:
    solver = load(name)

    def sampled(inputs: Any, examples: int) -> Callable[[], Outcome]:
        return lambda: sample(lambda x: _hold(solver, x, quadratic.length), inputs, examples)

    checks = (
        ("the definition", "checked", lambda: _exhaust(solver, 6 if depth == DEEP else 4)),
        ("short strings", "tested", sampled(strategies.triples(14), 5 * depth.examples)),
        ("around word sizes", "tested", sampled(strategies.long_triples(2), depth.examples // 2)),
    )
    return [Row(claim, "Problem 1", name, evidence, run) for claim, evidence, run in checks]

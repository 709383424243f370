"""The stages of an audit. Each tries its inputs in turn, and stops at the first fault."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, takewhile
from typing import NamedTuple

from .._base.display import counted
from .faults import Counterexample
from .inputs.free_text import free_text_cases, require_hypothesis
from .inputs.lengths import cases_around, powers
from .inputs.short import every_small_case, short_cases
from .inputs.symbols import symbol_cases
from .judge import Judge
from .plan import Case, Plan
from .shrinking import shrunk
from .subject import Subject


class Finding(NamedTuple):
    tried: str  # the inputs, in words
    passed: int
    reached: int  # the longest text that passed; in the last stage, only completed doublings count
    counterexample: Counterexample | None = None
    is_out_of_time: bool = False


@contextmanager
def judging(plan: Plan) -> Iterator[Judge]:
    """Raises ValueError if the function cannot be loaded, and ImportError without Hypothesis."""
    require_hypothesis()
    subject = Subject(plan)
    try:
        subject.start()
        yield Judge(plan, subject)
    finally:
        subject.stop()


def _tried(plan: Plan, judge: Judge, description: str, cases: Iterable[Case]) -> Finding:
    passed = reached = 0
    for case in filter(plan.admits, cases):
        if fault := judge.fault_in(case):
            smallest = shrunk(plan, judge, Counterexample(case, fault))
            return Finding(description, passed, reached, smallest)
        passed, reached = passed + 1, max(reached, len(case.a), len(case.b))
    return Finding(description, passed, reached)


def smallest_inputs(plan: Plan, judge: Judge) -> Finding:
    text, pattern = (min(n, plan.max_length) for n in plan.exhausted_lengths)
    symbols = plan.alphabet.simplest[:2]
    description = f"every pair over {symbols!a} of up to {counted(text, 'symbol')}"
    if plan.constraint:
        description += f", every pattern of up to {pattern}"
    return _tried(plan, judge, description, every_small_case(plan))


def short_inputs(plan: Plan, judge: Judge) -> Finding:
    cases = chain(symbol_cases(plan), short_cases(plan), free_text_cases(plan))
    return _tried(plan, judge, "short texts with every kind of symbol", cases)


def long_inputs(plan: Plan, judge: Judge) -> Finding:
    """The clock decides only where this stage ends, and never which inputs it draws."""
    total = Finding("lengths around each power of two", 0, 0)
    deadline, seconds_a_case = time.monotonic() + plan.seconds, 0.0
    for power in powers(plan):
        cases, started = list(filter(plan.admits, cases_around(plan, power))), time.monotonic()
        # Doubling the lengths makes a quadratic method four times slower.
        if started + 4 * seconds_a_case * len(cases) > deadline:
            return total._replace(is_out_of_time=True)
        in_time = takewhile(lambda _: time.monotonic() < deadline, cases)
        step = _tried(plan, judge, total.tried, in_time)
        total = total._replace(passed=total.passed + step.passed)
        if step.counterexample:
            return total._replace(counterexample=step.counterexample)
        if step.passed < len(cases):
            return total._replace(is_out_of_time=True)
        total = total._replace(reached=step.reached)
        seconds_a_case = (time.monotonic() - started) / len(cases)
    return total


Stage = Callable[[Plan, Judge], Finding]
STAGES: tuple[Stage, ...] = smallest_inputs, short_inputs, long_inputs

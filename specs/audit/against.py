"""`--against`: the stages of `striclcs audit`, as rows of this audit."""

from functools import partial

from striclcs._audit import stages
from striclcs._audit.faults import written_arguments
from striclcs._audit.plan import Plan

from .claims import Row
from .evidence import DEEP, Depth, Outcome

_ROWS = (
    ("the definition", "checked", stages.smallest_inputs),
    ("short strings", "tested", stages.short_inputs),
    ("around word sizes", "tested", stages.long_inputs),
)


def _outcome(plan: Plan, stage: stages.Stage) -> Outcome:
    with stages.judging(plan) as judge:
        finding = stage(plan, judge)
    counts = f"{finding.tried}: {finding.passed} passed, of up to {finding.reached} symbols"
    if finding.counterexample is None:
        return Outcome(counts)
    written = written_arguments(plan, finding.counterexample.case)
    call = ", ".join(f"{name}={expression}" for name, expression in written.items())
    return Outcome(counts, f"{call}: {finding.counterexample.fault}")


def rows(name: str, depth: Depth) -> list[Row]:
    if depth == DEEP:
        plan = Plan(name, exhausted_lengths=(6, 3), samples=5 * depth.examples, seconds=120)
    else:
        plan = Plan(name, exhausted_lengths=(4, 3), samples=5 * depth.examples)
    return [
        Row(claim, "Problem 1", name, evidence, partial(_outcome, plan, stage))
        for claim, evidence, stage in _ROWS
    ]

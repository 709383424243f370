"""What one check reports, and how hard it looks."""

from typing import NamedTuple


class Outcome(NamedTuple):
    counts: str
    fault: str | None = None  # None is a pass


class Depth(NamedTuple):
    examples: int  # for Hypothesis
    pair_lengths: tuple[int, int]  # for CrossHair: A and B
    triple_lengths: tuple[int, int, int]  # and with a pattern
    seconds: int  # that CrossHair may take for one contract and choice of lengths
    extra_seconds: int = 0  # for one contract, to go past the default lengths


DEFAULT = Depth(120, (3, 3), (3, 3, 2), 300)
DEEP = Depth(600, (4, 4), (4, 4, 2), 300, 15)

# A check whose premise is met by fewer of the examples than this has shown too little.
LEAST_PREMISE_SHARE = 0.08


def with_premise_count(examples: int, met: int, instances: int, fault: str | None) -> Outcome:
    if fault is None and met < max(5, LEAST_PREMISE_SHARE * examples):
        fault = f"vacuous: the premise was met in only {met} of {examples} examples"
    return Outcome(f"{examples} examples; premise met {instances} times in {met}", fault)

"""What one check reports, and how hard it looks."""

from typing import NamedTuple


class Outcome(NamedTuple):
    counts: str
    fault: str | None = None  # what went wrong, or None if the check passed


class Depth(NamedTuple):
    examples: int  # how many Hypothesis draws
    pair_lengths: tuple[int, int]  # the longest A and B that CrossHair tries
    triple_lengths: tuple[int, int, int]  # the same for a contract that takes P too
    seconds: int  # CrossHair's time for one contract and one choice of lengths
    extra_seconds: int = 0  # CrossHair's time for one contract beyond the default lengths
    seed: int = 0  # Hypothesis's


DEFAULT = Depth(120, (3, 3), (3, 3, 2), 300)
DEEP = Depth(600, (4, 4), (4, 4, 2), 300, 15)

# A check fails as vacuous if a smaller share of its examples than this meets its premise.
LEAST_PREMISE_SHARE = 0.08


def with_premise_count(examples: int, met: int, instances: int, fault: str | None) -> Outcome:
    if fault is None and met < max(5, LEAST_PREMISE_SHARE * examples):
        fault = f"vacuous: the premise was met in only {met} of {examples} examples"
    return Outcome(f"{examples} examples; premise met {instances} times in {met}", fault)

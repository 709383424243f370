"""Evidence by Hypothesis: *tested* on seeded samples."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, TypeVar

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.strategies import SearchStrategy

from .contracts import STRING_NAMES, Contract, Violation
from .evidence import Outcome, with_premise_count
from .strategies import Triple

Example = TypeVar("Example")

PHASES = (Phase.generate, Phase.shrink)


def _draw(
    check: Callable[[Example], int], inputs: SearchStrategy[Example], examples: int, start: int
) -> tuple[list[int], str | None]:
    """Returns what `check` gave for each example, and the smallest fault, if there is one."""
    counts: list[int] = []
    faults: list[str] = []

    @seed(start)
    @settings(
        max_examples=examples,
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
        phases=PHASES,
    )
    @given(inputs)
    def run(example: Example) -> None:
        try:
            counts.append(check(example))
        except Exception as error:
            what = str(error) if isinstance(error, AssertionError) else repr(error)
            faults.append(what if isinstance(error, Violation) else f"{example!r}: {what}")
            raise

    try:
        run()
    except Exception as error:
        return counts, faults[-1] if faults else repr(error)  # Hypothesis runs the smallest last
    return counts, None


def sample(
    check: Callable[[Example], int],
    inputs: SearchStrategy[Example],
    examples: int,
    built: Sequence[SearchStrategy[Example]] = (),
    start: int = 0,
) -> Outcome:
    """Runs `check` on examples drawn from the seed `start`.

    `check` raises if its claim fails, and otherwise returns how often its premise was met. Each of
    Each of `built` adds examples: enough to pass the vacuity test, if all meet the premise.
    """
    counts, fault = _draw(check, inputs, examples, start)
    for family in built:
        if fault is None:
            more, fault = _draw(check, family, max(6, examples // 8), start)
            counts += more
    return with_premise_count(len(counts), sum(map(bool, counts)), sum(counts), fault)


def _strings(contract: Contract, triple: Triple) -> dict[str, Any]:
    return {
        name: x for name, x in zip(STRING_NAMES, triple, strict=True) if name in contract.strings
    }


def sample_contract(
    function: Callable[..., bool],
    inputs: SearchStrategy[Triple],
    examples: int,
    built: Sequence[SearchStrategy[Triple]] = (),
    start: int = 0,
) -> Outcome:
    contract = Contract(function)

    def check(triple: Triple) -> int:
        return contract.check(_strings(contract, triple))

    return sample(check, inputs, examples, built, start)


def small_triples(longest: int, longest_pattern: int, alphabet: str = "ab") -> list[Triple]:
    """Every triple of strings up to these lengths, shortest first."""
    words = ["".join(word) for n in range(longest + 1) for word in product(alphabet, repeat=n)]
    patterns = [word for word in words if len(word) <= longest_pattern]
    return sorted(product(words, words, patterns), key=lambda triple: sum(map(len, triple)))


def refute(function: Callable[..., bool], hint: Triple | None) -> Outcome:
    """Passes only if the statement has a counterexample: the hint, or else a small triple."""
    contract = Contract(function)
    for triple in [hint] if hint else small_triples(3, 2):
        try:
            contract.check(_strings(contract, triple))
        except Violation as violation:
            return Outcome(f"false for {violation}")
    return Outcome("no counterexample", "a false statement was not refuted")

"""Evidence by CrossHair: *checked* for all strings up to a length, over any alphabet.

Each symbol is a symbolic integer in a wrapper that offers equality and nothing else. CrossHair
forks on every comparison that the contract makes. The rest of the contract works on concrete
values, so it runs untraced, and every choice of its integer arguments is tried on every path.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from time import process_time
from typing import Any

from crosshair.core_and_libs import AnalysisMessage, MessageType, analyze_function, run_checkables
from crosshair.options import AnalysisKind, AnalysisOptionSet
from crosshair.tracers import NoTracing, ResumedTracing

from .contracts import Contract, Violation
from .evidence import DEFAULT, Depth, Outcome

Symbols = tuple[int, int, int, int]  # four symbols, as many as the longest string has
_CONFIRMED = "Confirmed over all paths."
_UNDECIDED = (MessageType.CANNOT_CONFIRM, MessageType.PRE_UNSAT)  # what running out of time gives


class Symbol:
    """A symbolic symbol. A comparison asks the solver only if earlier answers do not decide it."""

    __hash__ = None  # type: ignore[assignment]

    def __init__(self, name: str, value: int) -> None:
        self._name, self._value = name, value
        self._same_as: Symbol | None = None
        self._unlike: list[Symbol] = []  # symbols known to differ from those that equal this one

    def _class(self) -> "Symbol":
        return self if self._same_as is None else self._same_as._class()

    def __eq__(self, other: object) -> bool:
        assert isinstance(other, Symbol)
        own, their = self._class(), other._class()
        if own is their or any(x._class() is their for x in own._unlike):
            return own is their
        with ResumedTracing():
            answer = bool(own._value == their._value)
        if answer:
            their._same_as = own
            own._unlike += their._unlike
        else:
            own._unlike.append(their)
            their._unlike.append(own)
        return answer

    def __repr__(self) -> str:
        return self._name


@dataclass
class _Run:
    contract: Contract
    lengths: dict[str, int]
    paths: int = 0
    instances: int = 0


_running: list[_Run] = []


def _holds(a: Symbols, b: Symbols, p: Symbols) -> bool:
    """
    post: __return__
    """
    with NoTracing():
        run = _running[-1]
        values = {"a": a, "b": b, "p": p}
        strings = {
            name: tuple(Symbol(f"{name}{k + 1}", values[name][k]) for k in range(length))
            for name, length in run.lengths.items()
        }
        try:
            run.instances += run.contract.check(strings)
        except Violation:
            return False
        run.paths += 1
    return True


def lengths_for(contract: Contract, depth: Depth) -> dict[str, int]:
    if len(contract.strings) == 1:
        return {contract.strings[0]: 3}
    lengths = depth.triple_lengths if len(contract.strings) == 3 else depth.pair_lengths
    return dict(zip(contract.strings, lengths, strict=True))


def _stages(contract: Contract, depth: Depth) -> Iterator[dict[str, int]]:
    """Yields the longest lengths of each stage: the default ones, and then with one string longer
    at a time, up to those of `depth`."""
    goal = lengths_for(contract, depth)
    reached = {name: min(most, goal[name]) for name, most in lengths_for(contract, DEFAULT).items()}
    yield reached
    for name, most in goal.items():
        while reached[name] < most:
            reached = reached | {name: reached[name] + 1}
            yield reached


def _explore(
    run: _Run, lengths: tuple[int, ...], names: Iterable[str], seconds: float
) -> list[Any]:
    """Runs CrossHair on strings of exactly these lengths. Returns its messages, or [] if it
    confirms the contract."""
    options = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=seconds,
        per_path_timeout=seconds,
        max_uninteresting_iterations=10**9,
        report_all=True,
    )
    run.lengths = dict(zip(names, lengths, strict=True))
    _running.append(run)
    try:
        messages = run_checkables(analyze_function(_holds, options))
    finally:
        _running.pop()
    if [(x.state, x.message) for x in messages] == [(MessageType.CONFIRMED, _CONFIRMED)]:
        return []
    return messages or [
        AnalysisMessage(MessageType.EXEC_ERR, "CrossHair said nothing", "", 0, 0, "")
    ]


def _sizes(longest: dict[str, int]) -> str:
    return ", ".join(f"|{name.upper()}| <= {most}" for name, most in longest.items())


def check_contract(function: Callable[..., bool], depth: Depth) -> Outcome:
    """Checks the contract, which must be confirmed at the default lengths.

    At greater lengths a counterexample fails it, but running out of time does not.
    """
    contract = Contract(function)
    run = _Run(contract, {})
    done: set[tuple[int, ...]] = set()
    counts, deadline = "", None
    for longest in _stages(contract, depth):
        for lengths in sorted(set(product(*(range(x + 1) for x in longest.values()))) - done):
            seconds = depth.seconds if deadline is None else max(0.1, deadline - process_time())
            messages = _explore(run, lengths, longest, seconds)
            if deadline and messages and all(x.state in _UNDECIDED for x in messages):
                return Outcome(f"{counts}; out of time in {_sizes(longest)}")
            if messages:
                return Outcome(f"in {_sizes(longest)}", "; ".join(x.message for x in messages))
            done.add(lengths)
        counts = f"{_sizes(longest)}: {run.paths} paths, premise met {run.instances} times"
        if not run.instances:
            return Outcome(counts, "vacuous: no path met the premise")
        deadline = deadline or process_time() + depth.extra_seconds
    return Outcome(counts)

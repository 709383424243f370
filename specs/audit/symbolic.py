"""Evidence by CrossHair: *checked* for all strings up to a length, over any alphabet.

Each symbol is a symbolic integer in a wrapper that offers equality and nothing else. CrossHair
forks on every comparison that the contract makes. The rest of the contract works on concrete
values, so it runs untraced, and every choice of its integer arguments is tried on every path.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

from crosshair.core_and_libs import MessageType, analyze_function, run_checkables
from crosshair.options import AnalysisKind, AnalysisOptionSet
from crosshair.tracers import NoTracing, ResumedTracing

from .contracts import Contract, Violation
from .evidence import Depth, Outcome

Symbols = tuple[int, int, int, int]  # enough for the longest string
_CONFIRMED = "Confirmed over all paths."


class Symbol:
    """Asks the solver only what its earlier answers on this path do not imply."""

    __hash__ = None  # type: ignore[assignment]

    def __init__(self, name: str, value: int) -> None:
        self._name, self._value = name, value
        self._same_as: Symbol | None = None
        self._unlike: list[Symbol] = []  # of its whole class, if it stands for one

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


def check_contract(function: Callable[..., bool], depth: Depth) -> Outcome:
    contract = Contract(function)
    longest = lengths_for(contract, depth)
    run = _Run(contract, {})
    options = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=depth.seconds,
        per_path_timeout=depth.seconds,
        max_uninteresting_iterations=10**9,
        report_all=True,
    )
    (checkable,) = analyze_function(_holds, options)
    fault = None
    _running.append(run)
    try:
        for lengths in product(*(range(most + 1) for most in longest.values())):
            run.lengths = dict(zip(longest, lengths, strict=True))
            messages = run_checkables([checkable])
            if [(x.state, x.message) for x in messages] != [(MessageType.CONFIRMED, _CONFIRMED)]:
                fault = "; ".join(one.message for one in messages) or "CrossHair said nothing"
                break
    finally:
        _running.pop()
    sizes = ", ".join(f"|{name.upper()}| <= {most}" for name, most in longest.items())
    counts = f"{sizes}: {run.paths} paths, premise met {run.instances} times"
    return Outcome(counts, fault or (None if run.instances else "vacuous: no path met the premise"))

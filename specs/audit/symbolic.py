"""Evidence by CrossHair: *checked* for all strings up to a length, over any alphabet.

Each symbol is a symbolic integer in a wrapper that offers equality and nothing else. CrossHair
forks on every comparison that the contract makes. The rest of the contract works on concrete
values, so it runs untraced, and every choice of its integer arguments is tried on every path.
"""

from collections.abc import Callable
from dataclasses import dataclass

from crosshair.core_and_libs import MessageType, analyze_function, run_checkables
from crosshair.options import AnalysisKind, AnalysisOptionSet
from crosshair.tracers import NoTracing, ResumedTracing

from .contracts import Contract, Violation
from .evidence import Depth, Outcome

Symbols = tuple[int, int, int, int, int, int]  # enough for the longest string
_CONFIRMED = "Confirmed over all paths."


class Symbol:
    __hash__ = None  # type: ignore[assignment]

    def __init__(self, name: str, value: int) -> None:
        self._name, self._value = name, value
        self._answers = {name: True}  # on this path

    def __eq__(self, other: object) -> bool:
        assert isinstance(other, Symbol)
        if other._name not in self._answers:
            with ResumedTracing():
                answer = bool(self._value == other._value)
            self._answers[other._name] = other._answers[self._name] = answer
        return self._answers[other._name]

    def __repr__(self) -> str:
        return self._name


@dataclass
class _Run:
    contract: Contract
    longest: dict[str, int]
    paths: int = 0
    instances: int = 0


_running: list[_Run] = []


def _concrete_length(length: int, most: int) -> int:
    return next((k for k in range(most) if length == k), most)


def _holds(a: Symbols, b: Symbols, p: Symbols, lengths: tuple[int, int, int]) -> bool:
    """
    post: __return__
    """
    run = _running[-1]
    values = {}
    for name, symbols, length in (("a", a, lengths[0]), ("b", b, lengths[1]), ("p", p, lengths[2])):
        if name in run.longest:
            values[name] = [symbols[k] for k in range(_concrete_length(length, run.longest[name]))]
    with NoTracing():
        strings = {
            name: tuple(Symbol(f"{name}{k}", value) for k, value in enumerate(symbols, 1))
            for name, symbols in values.items()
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
    run = _Run(contract, lengths_for(contract, depth))
    options = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=depth.seconds,
        per_path_timeout=depth.seconds,
        max_uninteresting_iterations=10**9,
        report_all=True,
    )
    _running.append(run)
    try:
        messages = run_checkables(analyze_function(_holds, options))
    finally:
        _running.pop()
    sizes = ", ".join(f"|{name.upper()}| <= {most}" for name, most in run.longest.items())
    counts = f"{sizes}: {run.paths} paths, premise met {run.instances} times"
    if [(one.state, one.message) for one in messages] != [(MessageType.CONFIRMED, _CONFIRMED)]:
        return Outcome(
            counts, "; ".join(one.message for one in messages) or "CrossHair said nothing"
        )
    return Outcome(counts, None if run.instances else "vacuous: no path met the premise")

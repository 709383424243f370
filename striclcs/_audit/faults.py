"""What a function did wrong, and how an input is written so that it can be pasted."""

import re
from typing import Literal, NamedTuple

from .._base.display import escaped
from .plan import Case, Plan

Kind = Literal["answer", "type", "exception", "crash", "hang"]

_FORMS = (
    "return an int, None, the subsequence as a string or a list of symbols, (i, j) pairs, "
    "two lists of positions, a Result, matching blocks, opcodes or editops"
)
_LONG_REPEAT = re.compile(r"(.)\1{15,}|(.{2,5}?)\2{7,}", re.DOTALL)


class Fault(Exception):
    def __init__(self, kind: Kind, text: str) -> None:
        super().__init__(escaped(text))
        self.kind = kind

    @classmethod
    def of_type(cls, shown: str) -> "Fault":
        return cls("type", f"it gives {shown}, which is neither a length nor a witness; {_FORMS}")


class Counterexample(NamedTuple):
    case: Case
    fault: Fault
    is_smallest: bool = False  # whether shrinking went on until no step was left


def _expression(text: str, prefix: str) -> str:
    """Returns an ASCII Python expression, with controls and look-alikes escaped."""
    terms, done = [], 0
    for repeat in _LONG_REPEAT.finditer(text):
        if repeat.start() > done:
            terms.append(ascii(text[done : repeat.start()]))
        unit = repeat[1] or repeat[2]
        terms.append(f"{unit!a} * {len(repeat[0]) // len(unit)}")
        done = repeat.end()
    if done < len(text) or not terms:
        terms.append(ascii(text[done:]))
    return " + ".join(prefix + term for term in terms)


def written_arguments(plan: Plan, case: Case) -> dict[str, str]:
    names = Case._fields if plan.constraint else Case._fields[:2]
    return {name: _expression(getattr(case, name), "b" * plan.as_bytes) for name in names}

"""Checks a function's answer against the certified length."""

import reprlib
from itertools import pairwise

from .._api import solve
from .._base.errors import VerificationError
from .._base.types import Constraint
from .._check.certify import certify
from .._check.values import require
from .._check.verify import verify
from .._results.result import Result
from .faults import Fault
from .plan import Case, Plan
from .subject import Subject
from .witnesses import Matches, WitnessReader, invalid


def certified_length(case: Case, constraint: Constraint) -> int:
    result = solve(*case, constraint=constraint)
    certify(*case, result, constraint=constraint)
    return -1 if result is None else result.length


def _check_witness(matches: Matches, case: Case, constraint: Constraint) -> None:
    """Raises ValueError or VerificationError, in words that need no knowledge of `Result`."""
    positions = [i for i, _ in matches], [j for _, j in matches]
    for name, text, side in zip("ab", case[:2], positions, strict=True):
        require(all(0 <= at < len(text) for at in side), f"a position is outside {name}")
        require(all(x < y for x, y in pairwise(side)), f"the positions in {name} do not increase")
    sequence = Result.from_positions(case.a, case.b, *positions).sequence
    require(constraint != "str-ic" or case.pattern in sequence, "the sequence lacks the pattern")
    first_symbols = {"str-ic": case.pattern, "seq-ic": case.pattern[:1]}.get(constraint, "")
    start = max(0, sequence.find(first_symbols))
    verify(*case, Result.from_positions(case.a, case.b, *positions, start), constraint=constraint)


class Judge:
    def __init__(self, plan: Plan, subject: Subject) -> None:
        self._constraint: Constraint = plan.constraint or "str-ic"
        self._subject = subject
        self._reader = WitnessReader(plan.as_bytes)

    def fault_in(self, case: Case) -> Fault | None:
        try:
            self._check(case)
        except Fault as fault:
            return fault
        return None

    def _check(self, case: Case) -> None:
        answer = self._subject.answer(case)
        right = certified_length(case, self._constraint)
        if answer is None or isinstance(answer, int):
            if right != (-1 if answer is None else answer):
                raise Fault("answer", f"it gives {answer}, not {right}")
            return
        matches = self._reader.matches(answer, case)
        if right < 0:
            raise Fault("answer", "it gives a witness, not -1 or None, where there is no solution")
        try:
            _check_witness(matches, case, self._constraint)
        except (VerificationError, ValueError) as error:
            shown = reprlib.repr(answer).encode("ascii", "backslashreplace").decode()
            raise invalid(f"{error}; it gives {shown}") from None
        if len(matches) != right:
            raise Fault(
                "answer", f"its witness is valid, but has length {len(matches)}, not {right}"
            )

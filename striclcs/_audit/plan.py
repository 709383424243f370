"""What an audit asks of a function, and one input to it."""

from dataclasses import dataclass
from typing import NamedTuple

from .._base.types import Constraint
from .alphabets import NAMED, Alphabet
from .defaults import MAX_LENGTH, SECONDS, TIMEOUT


class Case(NamedTuple):
    a: str
    b: str
    pattern: str = ""


@dataclass(frozen=True)
class Plan:
    function: str  # MODULE:FUNCTION
    constraint: Constraint | None = "str-ic"  # None is the plain LCS, which takes no pattern
    alphabet: Alphabet = NAMED["any"]
    as_bytes: bool = False
    max_length: int = MAX_LENGTH
    seconds: float = SECONDS
    timeout: float = TIMEOUT
    seed: int = 0
    # Every input is tried up to these lengths: texts, pattern.
    exhausted_lengths: tuple[int, int] = (4, 2)
    samples: int = 600

    @property
    def excludes(self) -> bool:
        return self.constraint in ("str-ec", "seq-ec")

    def admits(self, case: Case) -> bool:
        """Skips overlong cases, and empty patterns under str-ec and seq-ec.

        Programs disagree on what it means to exclude an empty pattern.
        """
        return max(map(len, case)) <= self.max_length and bool(case.pattern or not self.excludes)

    def arguments(self, case: Case) -> list[str | bytes]:
        texts = case if self.constraint else case[:2]
        return [text.encode("latin-1") if self.as_bytes else text for text in texts]

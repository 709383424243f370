"""The content of an explanation, which the text and the HTML page both show."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..._base.types import Interval
from ..result import Result

LONGEST_DRAWN = 40  # past this, cells would be too small to read
TITLES = {"A": "F_A", "B": "F_B", "AR": "F_A^R", "BR": "F_B^R"}
POSITIONS = "As in the paper, positions start at 1 and an interval includes both ends."


class Query(NamedTuple):
    """An LCS length `s`, and the cell (s, column) that gave it. A length of 0 needs no cell."""

    s: int
    table: str
    column: int
    value: int

    def __str__(self) -> str:
        if self.s == 0:
            return "0: the two sides share nothing"
        source = f"{self.s} from {TITLES[self.table]}({self.s}, {self.column}) = {self.value}"
        fallback = TITLES[self.table.replace("B", "A")]
        return source + (f", as {fallback} is undefined there" if "B" in self.table else "")


class Candidate(NamedTuple):
    a_interval: Interval
    b_interval: Interval
    prefix: Query
    suffix: Query
    score: int
    wins: bool


@dataclass(frozen=True)
class Table:
    name: str
    symbols: Sequence[Any]  # the symbols that head the columns
    diagonals: int
    cells: list[list[float | None]]  # F(s, i) is at [s - 1][i - 1]; empty in an outline
    path: list[tuple[int, int]]  # the winning flank's cells (s, i)


@dataclass(frozen=True)
class Explanation:
    summary: list[list[str]]  # rows of a heading and a value
    inputs: tuple[Sequence[Any], Sequence[Any]]
    lcs_length: int
    result: Result | None
    intervals: tuple[list[Interval], list[Interval]]
    tables: list[Table]
    candidates: list[list[Candidate]]  # by A's interval, then B's; empty in an outline
    is_outline: bool


def interval_label(interval: Interval) -> str:
    return f"[{interval[0] + 1},{interval[1]}]" if interval[1] else "empty"


def interval_list(intervals: list[Interval]) -> str:
    listed = " ".join(map(interval_label, intervals[:LONGEST_DRAWN])) or "none"
    return listed + (f" ... ({len(intervals)} in all)" if len(intervals) > LONGEST_DRAWN else "")

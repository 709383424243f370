"""What `compare` needs to know of an output format."""

from argparse import Namespace
from collections.abc import Callable
from importlib import import_module
from typing import Literal, NamedTuple

from ..._readers.inputs import Pair
from ..._results.result import Result
from ..output.sink import NothingToWrite, Sink
from ..report import Report


class Format(NamedTuple):
    write: Callable[[Sink, Report], None]
    shows: Literal["length", "places", "alignment"] = "alignment"  # the most detail it gives
    takes_many: bool = False  # whether it can show several patterns
    states_cost_and_reason: bool = False  # otherwise the reason goes to standard error
    unit: str = "auto"  # what `--unit auto` means
    check_arguments: Callable[[Namespace], None] = lambda arguments: None  # runs before reading
    check_pair: Callable[[Pair], None] = lambda pair: None  # runs before the search


def format_named(name: str) -> Format:
    found: Format = import_module(f".{name}", __package__).FORMAT
    return found


def result_in(report: Report) -> Result:
    """Returns the result. With no solution, raises NothingToWrite, so no output is written."""
    if (result := report.findings[0].result) is None:
        raise NothingToWrite
    return result


def require_residues(pair: Pair, name: str) -> None:
    """Refuses words, lines, gap signs and blanks, which a format for sequences cannot hold."""
    texts = (pair.a.symbols, pair.b.symbols)
    if pair.unit != "residue" and not all(
        isinstance(text, str) and text.isascii() and text.isalpha() for text in texts
    ):
        raise ValueError(
            f"--format {name} needs residues, and the unit is {pair.unit}; use --unit residue, or "
            "another format"
        )

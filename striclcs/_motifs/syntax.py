"""What a motif is once it is read, and what the readers of both notations share."""

import re
import unicodedata
from typing import NamedTuple, NoReturn

from .._base.limits import MAX_LENGTH

GAPS = b"-.~"
NOT_RESIDUES = GAPS + b"*"  # * is the stop sign


class Element(NamedTuple):
    """From `least` to `most` symbols, each one of `allowed`."""

    allowed: frozenset[int]
    least: int = 1
    most: int = 1
    edge: str = ""  # "<" or ">" if that end of the text may stand in for the element, as in [G>]


class Syntax(NamedTuple):
    elements: tuple[Element, ...]
    at_start: bool = False
    at_end: bool = False


def either_case(letters: str) -> frozenset[int]:
    return frozenset((letters.upper() + letters.lower()).encode())


def _plain(character: str) -> str:
    category = unicodedata.category(character)
    if character.isspace() or category == "Cf":
        return " "
    if category == "Pd" or character == "\u2212":
        return "-"
    return str(unicodedata.digit(character)) if character.isdigit() else character


def plain_characters(motif: str) -> str:
    """Makes typeset blanks, dashes and subscripts plain, one character for one."""
    return "".join(map(_plain, motif))


class Reader:
    """A cursor on a motif."""

    def __init__(self, notation: str, motif: str) -> None:
        if not motif:
            raise ValueError(f"the {notation} motif is empty")
        self._notation, self._typed = notation, motif
        self.text = plain_characters(motif)  # same length, so errors can name a position
        self.at = 0

    def blank(self, expression: str) -> None:
        self.text = re.sub(expression, lambda found: " " * len(found[0]), self.text)

    def take(self, expression: str) -> re.Match[str] | None:
        """Passes over blanks, and then over the expression if it comes next."""
        while self.text.startswith(" ", self.at):
            self.at += 1
        found = re.compile(expression, re.ASCII).match(self.text, self.at)
        self.at = found.end() if found else self.at
        return found

    def fail(self, fault: str) -> NoReturn:
        at, typed = self.at, self._typed
        place = f"at character {at + 1}, {typed[at]!r}" if at < len(typed) else "at its end"
        raise ValueError(f"the {self._notation} motif {typed!r:.200} is malformed {place}: {fault}")

    def repeated(self, element: Element, counts: re.Match[str]) -> Element:
        numbers = [int(x) for x in re.findall("[0-9]+", counts[0])]
        if not numbers[0] <= numbers[-1] <= MAX_LENGTH:
            self.at = counts.start()
            self.fail(f"a repeat (n,m) needs n <= m <= {MAX_LENGTH}")
        return element._replace(least=numbers[0], most=numbers[-1])

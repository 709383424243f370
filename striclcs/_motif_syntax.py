"""Reads IUPAC and PROSITE motifs."""

import re
import string
from typing import NamedTuple, NoReturn

from ._limits import MAX_LENGTH

_BASES = {
    "A": "A", "C": "C", "G": "G", "T": "T", "U": "T",
    "R": "AG", "Y": "CT", "S": "CG", "W": "AT", "K": "GT", "M": "AC",
    "B": "CGT", "D": "AGT", "H": "ACT", "V": "ACG", "N": "ACGT",
}  # fmt: skip
_ANY = frozenset(range(256))
_CLOSERS = {"[": "]", "{": "}"}
_REPEAT = re.compile(r"\(([0-9]{1,12})(?:, ?([0-9]{1,12}))?\)")


class Element(NamedTuple):
    """From `least` to `most` symbols, each one of `allowed`."""

    allowed: frozenset[int]
    least: int = 1
    most: int = 1
    edge: str = ""  # "<" or ">": that end of the text will do instead, as in [G>]


class Syntax(NamedTuple):
    elements: tuple[Element, ...]
    at_start: bool = False
    at_end: bool = False


def _either_case(letters: str) -> frozenset[int]:
    return frozenset((letters.upper() + letters.lower()).encode())


def _refuse(kind: str, motif: str, at: int, fault: str) -> NoReturn:
    place = f"at character {at + 1}, {motif[at]!r}" if at < len(motif) else "at its end"
    raise ValueError(f"the {kind} motif {motif!r:.200} is malformed {place}: {fault}")


def read_iupac(motif: str) -> Syntax:
    if not motif:
        raise ValueError("the IUPAC motif is empty")
    for at, code in enumerate(motif):
        if not code.isascii() or code.upper() not in _BASES:
            _refuse("IUPAC", motif, at, f"the codes are {''.join(_BASES)}")
    return Syntax(tuple(Element(_either_case(_BASES[x].replace("T", "TU"))) for x in motif.upper()))


class _Prosite:
    def __init__(self, motif: str) -> None:
        self._motif = motif
        self._at = 0

    def _fail(self, fault: str) -> NoReturn:
        _refuse("PROSITE", self._motif, self._at, fault)

    def _take(self, choices: str) -> str:
        found = self._motif[self._at : self._at + 1]
        if not found or found not in choices:
            return ""
        self._at += 1
        return found

    def _choice(self, opener: str, is_first: bool) -> Element:
        edge = self._take("<") if is_first and opener == "[" else ""
        letters = "".join(iter(lambda: self._take(string.ascii_letters), ""))
        if not letters:
            self._fail("a residue must come here")
        if opener == "[" and not edge:
            edge = self._take(">")
        if not self._take(_CLOSERS[opener]):
            self._fail(f"a residue or {_CLOSERS[opener]!r} must come here")
        allowed = _either_case(letters)
        return Element(allowed if opener == "[" else _ANY - allowed, edge=edge)

    def _repeated(self, element: Element) -> Element:
        if element.edge or not self._motif.startswith("(", self._at):
            return element
        found = _REPEAT.match(self._motif, self._at)
        if not found:
            self._fail("a repeat is (n) or (n,m)")
        least, most = int(found[1]), int(found[2] or found[1])
        if not least <= most <= MAX_LENGTH:
            self._fail(f"a repeat (n,m) needs n <= m <= {MAX_LENGTH}")
        self._at = found.end()
        return element._replace(least=least, most=most)

    def _element(self, is_first: bool) -> Element:
        if opener := self._take("[{"):
            return self._repeated(self._choice(opener, is_first))
        letter = self._take(string.ascii_letters)
        if not letter:
            self._fail("a residue, x, [ or { must come here")
        return self._repeated(Element(_ANY if letter in "xX" else _either_case(letter)))

    def read(self) -> Syntax:
        at_start = bool(self._take("<"))
        elements = [self._element(is_first=True)]
        while elements[-1].edge != ">" and self._motif[self._at : self._at + 1] not in ("", *">."):
            self._take("-")
            elements.append(self._element(is_first=False))
        at_end = bool(self._take(">"))
        self._take(".")
        if self._at < len(self._motif):
            self._fail("nothing may follow '>' or the final period")
        return Syntax(tuple(elements), at_start, at_end)


def read_prosite(motif: str) -> Syntax:
    if not motif:
        raise ValueError("the PROSITE motif is empty")
    return _Prosite(motif).read()

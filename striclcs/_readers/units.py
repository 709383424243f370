"""Cuts text into the symbols that are compared. Inputs and patterns are cut alike."""

import os
import unicodedata
from collections.abc import Sequence

from .decoding import UNDECODED, with_plain_line_ends
from .residues import pattern_residues
from .source import InputError

Symbols = str | bytes | list[str]

_SEPARATORS = {"word": " ", "line": "\n"}


def split_text(text: str, unit: str) -> Symbols:
    text = unicodedata.normalize("NFC", text)
    if unit == "word":
        return text.split()
    if unit == "line":
        lines = text.split("\n")
        if not lines[-1]:
            lines.pop()
        return lines
    return text


def typed_text(text: str, what: str) -> str:
    """Normalises a command-line argument as if it had been read from a file."""
    # In an ASCII locale Python leaves UTF-8 undecoded.
    text = text.encode("utf-8", "surrogateescape").decode("utf-8", "surrogateescape")
    if UNDECODED.search(text):
        raise InputError(f"{what} is not valid UTF-8; check the terminal's encoding")
    return with_plain_line_ends(text)


def split_pattern(pattern: str, unit: str, case_sensitive: bool) -> Symbols:
    if unit == "byte":
        return os.fsencode(pattern)
    pattern = typed_text(pattern, "the pattern")
    if unit != "residue":
        return split_text(pattern, unit)
    residues = pattern_residues(pattern)
    return residues if case_sensitive else residues.upper()


def joined(symbols: Symbols | Sequence[str], unit: str) -> str:
    """Joins symbols into one string. A byte becomes the character with its number."""
    if isinstance(symbols, bytes):
        return symbols.decode("latin-1")
    return symbols if isinstance(symbols, str) else _SEPARATORS[unit].join(symbols)

"""Users' text, made safe to show."""

import re
import sys
import unicodedata
from contextlib import suppress

_SHORT_ESCAPES = {"\n": "\\n", "\t": "\\t", "\r": "\\r"}
_FORMULA_SIGN = re.compile("[=+@\uff1d\uff0b\uff0d\uff20-]")
_OWN_WORDS = r" --max-span is [0-9]+(?:;|$)"  # ends one of our own reasons, and is no formula
_BEFORE_FORMULA = re.compile(rf'(^|[,;])(?!{_OWN_WORDS})(?=[\s"]*{_FORMULA_SIGN.pattern})')


def _escape(character: str) -> str:
    code = ord(character)
    if 0xDC80 <= code <= 0xDCFF:  # a byte that was not UTF-8
        code -= 0xDC00
    elif character.isprintable() or unicodedata.category(character) == "Zs":
        return character
    digits = (
        f"x{code:02x}" if code < 0x100 else f"u{code:04x}" if code < 0x10000 else f"U{code:08x}"
    )
    return _SHORT_ESCAPES.get(character, f"\\{digits}")


def escaped(text: str) -> str:
    """Escapes line ends, terminal controls, and characters that reorder the text after them."""
    return text if text.isprintable() else "".join(map(_escape, text))


def shortened(text: str, most: int) -> str:
    return escaped(text[:most]) + ("..." if len(text) > most else "")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def spreadsheet_cell(text: str) -> str:
    """Escapes text so that no spreadsheet evaluates it, even after splitting at "," or ";"."""
    text = escaped(text)
    return _BEFORE_FORMULA.sub(r"\1'", text) if _FORMULA_SIGN.search(text) else text


class LossyStderr:
    """Standard error, which drops what it cannot write, so that a message never ends a run."""

    def write(self, text: str) -> None:
        if sys.stderr is not None:
            with suppress(OSError, ValueError):  # a closed stream raises ValueError
                sys.stderr.write(text)
                sys.stderr.flush()

    def flush(self) -> None:
        self.write("")

    def __getattr__(self, name: str) -> object:
        return getattr(sys.stderr, name)


def warn(message: str) -> None:
    LossyStderr().write(f"striclcs: {escaped(message)}\n")


def columns_of(text: str) -> int:
    """How many columns of a terminal some escaped text takes."""
    if text.isascii():
        return len(text)
    return sum(
        2 if unicodedata.east_asian_width(character) in "WF" else 1
        for character in text
        if unicodedata.category(character) not in ("Mn", "Me")
    )


def symbol_label(symbol: object) -> str:
    """Returns the printable form of one symbol: a character, a byte, a word or a line."""
    return f"{symbol:02x}" if isinstance(symbol, int) else escaped(str(symbol))


def aligned_rows(rows: list[list[str]], justify: str) -> list[str]:
    """Returns a table as padded lines. `justify` has "<" or ">" for each column."""
    widths = [max(map(columns_of, column)) for column in zip(*rows, strict=True)]

    def padded(cell: str, width: int, side: str) -> str:
        padding = " " * (width - columns_of(cell))
        return cell + padding if side == "<" else padding + cell

    return ["  ".join(map(padded, row, widths, justify)).rstrip() for row in rows]

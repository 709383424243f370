"""Mechanical one-token changes, drawn from every file of csrc/."""

import random
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..proofs.source import CSRC

REPLACEMENTS = {
    "+": "-", "-": "+", "*": "+", "/": "*", "%": "/", "+=": "-=", "-=": "+=",
    "++": "--", "--": "++",
    "<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==", "&&": "||", "||": "&&",
    "&": "|", "|": "&", "^": "|", "|=": "&=", "<<": ">>", ">>": "<<", "~": "", "!": "",
    "0": "1", "1": "0", "2": "1", "true": "false", "false": "true",
    "slc_min": "slc_max", "slc_max": "slc_min",
    "SLC_A": "SLC_B", "SLC_B": "SLC_A", "SLC_PREFIX": "SLC_SUFFIX", "SLC_SUFFIX": "SLC_PREFIX",
}  # fmt: skip

_TOKEN = re.compile(
    r"""/\*.*?\*/ | SLC_ASSERT\([^;]*; | ^[ ]*\#(?:\\\n|[^\n])*
    | "(?:\\.|[^"])*" | '(?:\\.|[^'])' | [\w.]+ | ->
    | <<=? | >>=? | \+\+ | -- | && | \|\| | [-+*/%<>=!&|^]=? | ~""",
    re.S | re.M | re.X,
)
_NEEDS_SPACES = ("*", "&")  # without spaces around them, these are pointer operators


class Change(NamedTuple):
    path: Path
    offset: int
    old: str
    new: str

    def apply(self, text: str) -> str:
        return text[: self.offset] + self.new + text[self.offset + len(self.old) :]

    @property
    def file(self) -> str:
        return self.path.relative_to(CSRC).as_posix()

    @property
    def function(self) -> str:
        """The name of the last function that begins before the change."""
        heads = re.findall(r"^[a-z][^(\n]*?(\w+)\(", self.path.read_text()[: self.offset], re.M)
        return str(heads[-1])

    @property
    def name(self) -> str:
        """The file and the changed line, which stay the same when other lines move."""
        text = self.path.read_text()
        before = text[text.rfind("\n", 0, self.offset) + 1 : self.offset].lstrip()
        after = text[self.offset + len(self.old) : text.index("\n", self.offset)]
        return f"{self.file}: {before}[[{self.old} to {self.new or 'nothing'}]]{after}"


def _changes_in(path: Path) -> Iterator[Change]:
    text = path.read_text()
    for token in _TOKEN.finditer(text):
        spaced = text[token.start() - 1] == " " and text[token.end()] in " \n"
        if token[0] in REPLACEMENTS and (spaced or token[0] not in _NEEDS_SPACES):
            yield Change(path, token.start(), token[0], REPLACEMENTS[token[0]])


def draw(seed: str) -> list[Change]:
    """Returns every possible change, in an order that only the seed decides."""
    changes = [x for path in sorted(CSRC.glob("*/**/*.[ch]")) for x in _changes_in(path)]
    random.Random(seed).shuffle(changes)
    return changes

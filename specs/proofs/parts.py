"""Which files each run of Frama-C proves, and a digest of each part.

The proofs take too long for CI. So a passing `make prove` records the digests, and a test fails if
the C or its contracts have changed since.
"""

import hashlib
import json
import re
import sys
from pathlib import Path

CSRC = Path(__file__).resolve().parents[2] / "csrc"
RECORD = Path(__file__).with_name("proved.json")

# The longest first, so that two at a time end together.
_MODULES = {
    "paper": ("paper", "lcs_logic sparse_table sparse_query sweep interval_scan"),
    "band": ("certify", "checkpoints band"),
    "anchored": ("certify", "certify_anchored placed census pairs gaps"),
    "words": ("certify", "path texts word marks row diagonals"),
    "substring": ("certify", "valid starts longest substring"),
    "related": ("certify", "related obeys moves instance layers piece states"),
    "avoiding": ("certify", "certify_avoiding sites subsets soundness automata"),
    "certify": ("certify", "certify ladder"),
}
PARTS = {
    part: [f"{folder}/{module}.c" for module in modules.split()]
    for part, (folder, modules) in _MODULES.items()
}
# Functions that take memory have no `assigns`, and without a body Frama-C would assume that they
# assign nothing. So a part that calls one is shown these files too, which other parts prove.
_TAKING_MEMORY = [
    f"certify/{x}.c" for x in ("ladder", "related", "automata", "states", "gaps", "substring")
]
SHOWN = {
    part: [name for name in _TAKING_MEMORY if name not in PARTS[part]]
    for part in ("anchored", "related", "avoiding", "certify")
}
_ENGINE_LINE = r'#include "(?:anchors|api|automaton|base|packed|plain|rows|short)/\w+\.c"'


def code_of(text: str) -> list[str]:
    """The lines of C and ACSL, less their layout and the other comments."""
    comment = r'("(?:\\.|[^"\\\n])*"|/\*@.*?\*/|//[^\n]*)|/\*.*?\*/'
    code = re.sub(comment, lambda found: found[1] or " ", text.replace("\\\n", ""), flags=re.S)
    return [" ".join(line.split()) for line in code.splitlines() if line.strip()]


def texts_of(part: str, root: Path = CSRC) -> dict[str, list[str]]:
    """The part's files, and all that they include."""
    texts: dict[str, list[str]] = {}
    waiting = [root / name for name in PARTS[part]]
    while waiting:
        path = waiting.pop().resolve()
        name = path.relative_to(root.resolve()).as_posix()
        if name not in texts:
            texts[name] = code_of(path.read_text(encoding="utf-8"))
            included = re.findall(r'^# ?include ?"(.*?)"', "\n".join(texts[name]), re.M)
            waiting += (path.parent / x for x in included)
    return texts


def _as_compiled(root: Path) -> dict[str, list[str]]:
    """The one file that is compiled, less the names of the engines' files that follow the certifier
    in it; and the header that comes first in it."""
    lines = code_of((root / "striclcs.c").read_text(encoding="utf-8"))
    last = max((k for k, line in enumerate(lines) if "certify/" in line), default=len(lines))
    return {
        "striclcs.c": [
            x for k, x in enumerate(lines) if k < last or not re.fullmatch(_ENGINE_LINE, x)
        ],
        "base/features.h": code_of((root / "base/features.h").read_text(encoding="utf-8")),
    }


def digest(part: str, root: Path = CSRC) -> str:
    texts = texts_of(part, root) | _as_compiled(root)
    return hashlib.sha256(json.dumps(texts, sort_keys=True).encode()).hexdigest()


if __name__ == "__main__":
    sys.exit("only a passing `make prove` records the digests")

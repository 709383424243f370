"""Refuses whatever would let Frama-C take a fact on trust."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# Its contracts are assumed, and docs/assurance.md says so.
_TRUSTED = "certify/host.h"
_UNKNOWN_INTEGER = r"logic integer \w+(\((integer \w+(, )?)+\))?;"
_DECLARED = r"; [*@]/\s*(?:static )?(?!return)\w+ \*?(\w+)\([^{};]*;"


def faults(root: Path) -> Iterator[str]:
    texts = {path: path.read_text(encoding="utf-8") for path in sorted(root.rglob("*.[ch]"))}
    for path, text in texts.items():
        name = path.relative_to(root).as_posix()
        notes = re.sub(r"//.*", "", "\n".join(re.findall(r"/\*@.*?\*/", text, re.S)))
        notes += "\n".join(re.findall(r"//@.*", text))
        for word in re.findall(r"\b(?:admit|axiom|inductive|assumes)\b", notes):
            yield f"{name}: the contracts may assume nothing, and this has `{word}`"
        for block in re.findall(r"\baxiomatic\b[^{]*\{(.*?)\}", notes, re.S):
            if re.sub(_UNKNOWN_INTEGER, "", block).strip():
                yield f"{name}: an axiomatic block may only name unknown integers"
        if "terminates" in notes and name != _TRUSTED:
            source = texts.get(path.with_suffix(".c"), "")
            for function in re.findall(_DECLARED, text):
                if not re.search(rf"\b{function}\([^{{}};]*\{{", source):
                    yield f"{name}: {function} has a contract and no body to prove it of"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)

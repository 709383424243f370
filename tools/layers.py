"""Holds csrc/ to its layers. A module is a .c file and the header of the same name."""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# An engine folder may include the folders after it here. Any file may include the public header.
LAYERS = (
    "many",
    "api",
    "filters",
    "find",
    "paper",
    "anchors",
    "automaton",
    "short",
    "packed",
    "plain",
    "rows",
    "base",
)
# The certifier uses nothing of the engines. Its top folder holds both the entry points, which
# use every subfolder, and the host, which the subfolders use.
_UNDER_PASSES = {"certify", "certify/sweep", "certify/definitions"}
MAY_INCLUDE = {folder: set(LAYERS[k:]) for k, folder in enumerate(LAYERS)} | {
    "certify": {"certify/anchors", "certify/automata", *_UNDER_PASSES},
    "certify/anchors": _UNDER_PASSES,
    "certify/automata": _UNDER_PASSES,
    "certify/sweep": _UNDER_PASSES,
    "certify/definitions": set(),
}

# Algorithm I is proved against the certifier's own definition of the problem.
MAY_INCLUDE["paper"].add("certify/definitions")

_FUNCTION = r"^(?!static|typedef|extern)\w[^;{}()=]*\b(slc_\w+)\([^;{}]*\)"


def _code(path: Path) -> str:
    return re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.S)


def _includes(path: Path, root: Path) -> Iterator[Path]:
    for name in re.findall(r'^\s*#\s*include\s*["<](.*?)[">]', _code(path), re.M):
        found = next((x / name for x in (path.parent, root) if (x / name).is_file()), None)
        if found:
            yield found.resolve()


def _foreign_declarations(path: Path) -> set[str]:
    """Returns the functions that the file declares and its module does not define.

    Such a prototype would let a call reach another module without an include.
    """
    declared = set(re.findall(_FUNCTION + ";", _code(path), re.M))
    declared |= set(re.findall(r"^slc_\w+ (slc_\w+);", _code(path), re.M))
    source = path.with_suffix(".c")
    return declared - set(
        re.findall(r"\b(slc_\w+)\([^;{}]*\) \{", (source.exists() and _code(source)) or "")
    )


def faults(root: Path) -> Iterator[str]:
    root = root.resolve()
    modules: TopologicalSorter[str] = TopologicalSorter()
    files = sorted(root.glob("*/**/*.[ch]"))
    for path in files:
        name = path.relative_to(root)
        folder = name.parent.as_posix()
        if folder not in MAY_INCLUDE:
            yield f"{name}: its folder has no layer in tools/layers.py"
            continue
        for included in (x.relative_to(root) for x in _includes(path, root)):
            if included.parent.as_posix() not in {".", folder, *MAY_INCLUDE[folder]}:
                yield f"{name} may not include {included}"
            if included.with_suffix("") != name.with_suffix(""):
                modules.add(str(name.with_suffix("")), str(included.with_suffix("")))
        for function in sorted(_foreign_declarations(path)):
            yield f"{name} declares {function}, which its module does not define"
    try:
        modules.prepare()
    except CycleError as error:
        yield f"a circle of includes: {' <- '.join(error.args[1])}"
    gathered = set(_includes(root / "striclcs.c", root))
    if (certifier := root / "certify/certifier.c") in gathered:
        gathered.update(_includes(certifier, root))
    for path in files:
        if path.suffix == ".c" and path not in gathered:
            yield f"striclcs.c leaves out {path.relative_to(root)}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(__file__).parents[1] / "csrc")) or None)

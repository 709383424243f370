"""Refuses whatever would let Frama-C take a fact on trust, or see other C than is compiled."""

import re
from collections.abc import Iterator
from pathlib import Path

from .parts import PARTS, code_of, texts_of
from .recursion import ill_founded

# Its contracts are assumed, and docs/assurance.md says so.
_TRUSTED = "certify/host.h"
_UNKNOWN_INTEGER = r"logic integer \w+(\((integer \w+(, )?)+\))?;"
_NOTE = r"/\*@.*?\*/|//@[^\n]*"
_GHOST_ARGUMENTS = r"/\*@ ghost \(.*?\) \*/"
# A contract, in C or in a ghost block, and the function that follows it.
_CONTRACT = re.compile(
    r"(?:(?:/\*@(?! ?ghost)(?:(?!\*/).)*\*/|/@(?:(?!@/).)*@/|//@[^\n]*)\s*)+"
    r"(?!return\b)(?:\w+[\s*]+)+(\w+)\s*\([^{};]*([{;])",
    re.S,
)
# The only conditions in proved files, besides their guards. Neither hides any code.
_CONDITIONS = {
    "certify/definition.h": [
        "#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__",
        "#define SLC_BYTE(k) (3 - (k))",
        "#else",
        "#define SLC_BYTE(k) (k)",
        "#endif",
    ],
    "striclcs.h": [
        "#if defined(_WIN32) && defined(STRICLCS_BUILD_DLL)",
        "#define STRICLCS_API __declspec(dllexport)",
        "#elif defined(__GNUC__) && !defined(_WIN32)",
        '#define STRICLCS_API __attribute__((visibility("default")))',
        "#else",
        "#define STRICLCS_API",
        "#endif",
        *("#ifdef __cplusplus", 'extern "C" {', "#endif", "#ifdef __cplusplus", "}", "#endif"),
    ],
}


def _faults_in_notes(code: str) -> Iterator[str]:
    found = (x[3:] for x in re.findall(_NOTE, code, re.S))
    notes = "\n".join(re.sub(r"//.*", "", x.removesuffix("*/")) for x in found)
    for word in re.findall(r"\b(?:admit|axiom|inductive|assumes)\b", notes):
        yield f"the contracts may assume nothing, and this has `{word}`"
    for block in re.findall(r"\baxiomatic\b[^{]*\{(.*?)\}", notes, re.S):
        if re.sub(_UNKNOWN_INTEGER, "", block).strip():
            yield "an axiomatic block may only name unknown integers"
    for name in ill_founded(notes):
        yield f"{name} is recursive, and not in a way that is known to end"


def _conditional_lines(lines: list[str]) -> list[str]:
    """Every line in an #if, but for the file's own guard."""
    is_guarded = bool(
        re.fullmatch(r"#ifndef (SLC_\w+_H|STRICLCS_H) #define \1", " ".join(lines[:2]))
    )
    inside, depth = [], -is_guarded
    for k, line in enumerate(lines):
        directive = re.match(r"(?:#|%:|\?\?=) ?(if|el|endif|undef)", line)
        depth += bool(directive and directive[1] == "if")
        is_guard = is_guarded and depth == 0 and directive and (k == 0 or directive[1] == "endif")
        if (depth > 0 or directive) and not is_guard:
            inside.append(line)
        depth -= bool(directive and directive[1] == "endif")
        if depth < 0:
            is_guarded, depth = False, 0
    return inside


def _functions(code: str) -> list[tuple[str, str]]:
    """Each function that has a contract, with the `{` or `;` after its parameters."""
    return _CONTRACT.findall(re.sub(_GHOST_ARGUMENTS, "", code, flags=re.S))


def faults(root: Path) -> Iterator[str]:
    proved = {name: lines for part in PARTS for name, lines in texts_of(part, root).items()}
    whole = "\n".join(line for lines in proved.values() for line in lines)
    bodies = re.sub(_GHOST_ARGUMENTS, "", whole, flags=re.S)
    for path in sorted(root.rglob("*.[ch]")):
        name = path.relative_to(root).as_posix()
        code = "\n".join(code_of(path.read_text(encoding="utf-8")))
        found = list(_faults_in_notes(code))
        if macro := re.search(r"\b__(?:FRAMAC|FC)_\w*", code):
            found.append(f"{macro[0]} would show the prover other code than the compiler sees")
        if name in proved and _conditional_lines(proved[name]) != _CONDITIONS.get(name, []):
            found.append("a preprocessor condition could hide code from the prover")
        for function, ending in _functions(code) if name != _TRUSTED else ():
            definition = rf"\w[ *]+{function} ?\((?:[^(){{}};]|\([^(){{}};]*\))*\)\s*\{{"
            if ending == ";" and not re.search(definition, bodies):
                found.append(f"{function} has a contract and no body to prove it of")
        yield from (f"{name}: {fault}" for fault in found)

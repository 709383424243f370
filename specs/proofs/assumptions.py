"""Refuses whatever would let Frama-C take a fact on trust, or see other C than is compiled."""

import re
from collections.abc import Iterator
from pathlib import Path

from .parts import PARTS, texts_of
from .recursion import ill_founded
from .source import (
    ANNOTATION,
    PARAMETERS,
    Texts,
    all_texts,
    contracts_in,
    with_includes,
    without_ghost_arguments,
    words_in,
)

# The hosts' contracts are assumed, and docs/assurance.md says so.
TRUSTED = ("certify/host.h", "paper/host.h", "paper/host_memory.h")
_HASH = r"(?:#|%:|\?\?=)"  # with its digraph and trigraph
_UNKNOWN_INTEGER = r"logic integer \w+(\((integer \w+(, )?)+\))?;"
# The only preprocessor conditions that proved files may have, besides their include guards. None
# of these hides any code from the prover.
_CONDITIONS = {
    "certify/definitions/str_ic.h": [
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


def _faults_in_annotations(code: str) -> Iterator[str]:
    found = (x[3:] for x in re.findall(ANNOTATION, code, re.S))
    notes = "\n".join(re.sub(r"//.*", "", x.removesuffix("*/")) for x in found)
    for word in re.findall(r"\b(?:admit|axiom|inductive|assumes)\b", notes):
        yield f"the contracts may assume nothing, and this has `{word}`"
    for block in re.findall(r"\baxiomatic\b[^{]*\{(.*?)\}", notes, re.S):
        if re.sub(_UNKNOWN_INTEGER, "", block).strip():
            yield "an axiomatic block may only name unknown integers"
    for name in ill_founded(notes):
        yield f"{name} is recursive, and not in a way that is known to end"


def _conditional_lines(lines: list[str]) -> list[str]:
    """Returns each #undef, and each line of an #if block other than the file's include guard."""
    is_guarded = bool(
        re.fullmatch(r"#ifndef (SLC_\w+_H|STRICLCS_H) #define \1", " ".join(lines[:2]))
    )
    inside, depth = [], -is_guarded
    for k, line in enumerate(lines):
        directive = re.match(rf"{_HASH} ?(if|el|endif|undef)", line)
        depth += bool(directive and directive[1] == "if")
        is_guard = is_guarded and depth == 0 and directive and (k == 0 or directive[1] == "endif")
        if (depth > 0 or directive) and not is_guard:
            inside.append(line)
        depth -= bool(directive and directive[1] == "endif")
        if depth < 0:
            is_guarded, depth = False, 0
    return inside


def _unseen_macros(name: str, texts: Texts, macros: Texts, root: Path) -> Iterator[str]:
    """Yields a fault for each word of a proved file that a file it does not include makes a macro.

    The library is compiled as one unit, so such a macro could reach the compiler and not Frama-C.
    """
    words = words_in([re.sub(ANNOTATION, " ", "\n".join(texts[name]), flags=re.S)])
    included = with_includes([name], root)
    for other, defined in macros.items():
        for macro in sorted(words.intersection(defined)) if other not in included else ():
            yield f"{macro} is a macro in {other}, which this file does not include"


def _faults_in_certifier(lines: list[str]) -> Iterator[str]:
    """Yields a fault unless certifier.c includes just the proved files, and then the host."""
    files = (x for names in PARTS.values() for x in names if x.startswith("certify/"))
    proved = sorted(f'#include "{x.removeprefix("certify/")}"' for x in files)
    if [*sorted(lines[:-1]), *lines[-1:]] != [*proved, '#include "host.c"']:
        yield "certify/certifier.c: it must include the proved files, then host.c, and no more"


def faults(root: Path) -> Iterator[str]:
    texts = all_texts(root)
    proved = {name: lines for part in PARTS for name, lines in texts_of(part, root).items()}
    bodies = without_ghost_arguments(line for lines in proved.values() for line in lines)
    macros = {
        name: re.findall(rf"^{_HASH} ?(?:define|undef) (\w+)", "\n".join(lines), re.M)
        for name, lines in texts.items()
    }
    yield from _faults_in_certifier(texts["certify/certifier.c"])
    for name, lines in texts.items():
        code = "\n".join(lines)
        found = list(_faults_in_annotations(code))
        if macro := re.search(r"\b__(?:FRAMAC|FC)_\w*", code):
            found.append(f"{macro[0]} would show the prover other code than the compiler sees")
        if name in proved:
            found += _unseen_macros(name, texts, macros, root)
            if _conditional_lines(lines) != _CONDITIONS.get(name, []):
                found.append("a preprocessor condition could hide code from the prover")
            if re.search(rf"^{_HASH} ?pragma|\b_Pragma\b", code, re.M):
                found.append("a pragma could change how another part is compiled")
        for function, ending in contracts_in(lines) if name not in TRUSTED else ():
            if ending == ";" and not re.search(rf"\w[ *]+{function} ?{PARAMETERS}\s*\{{", bodies):
                found.append(f"{function} has a contract and no body to prove it of")
        yield from (f"{name}: {fault}" for fault in found)

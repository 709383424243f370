"""Reads the C and its ACSL annotations as text, for the digests and the guards."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

CSRC = Path(__file__).resolve().parents[2] / "csrc"
Texts = dict[str, list[str]]  # the lines of code of each file, by its path in csrc/

ANNOTATION = r"/\*@.*?\*/|//@[^\n]*"
_GHOST_ARGUMENTS = r"/\*@ ghost \(.*?\) \*/"
# A contract, in C or in a ghost block, and the function that follows it.
_CONTRACT = re.compile(
    r"(?:(?:/\*@(?! ?ghost)(?:(?!\*/).)*\*/|/@(?:(?!@/).)*@/|//@[^\n]*)\s*)+"
    r"(?!return\b)(?:\w+[\s*]+)+(\w+)\s*\([^{};]*([{;])",
    re.S,
)
PARAMETERS = r"\((?:[^(){};]|\([^(){};]*\))*\)"

# The statements of striclcs.h that affect only code which mentions a name that they declare. Each
# pattern's groups hold those names.
_PUBLIC = r"(striclcs_\w+)"
_SELF_CONTAINED = (
    r"#define (STRICLCS_\w+)(?:[ (].*)?",
    rf"STRICLCS_API [\w *]+[ *]{_PUBLIC}{PARAMETERS};",
    rf"typedef [\w *]+\(\*{_PUBLIC}\){PARAMETERS};",
    rf"typedef struct (?:{_PUBLIC} )?(?:\{{[^{{}}#@]*\}} )?{_PUBLIC};",
    rf"struct {_PUBLIC}(?: \{{[^{{}}#@]*\}})?;",
    rf"typedef (?:\w+_t|int) {_PUBLIC};",
    rf"(?:typedef )?enum (?:{_PUBLIC} )?\{{([\w ,=-]*)\}}(?: {_PUBLIC})?;",
)
# An enumerator with a small value of its own changes neither its enum's type nor its neighbours.
_ENUMERATOR = r"STRICLCS_\w+ = \d{1,2}"
_NUMBERED_ENUM = rf"(.*\benum [\w ]*\{{) ((?:{_ENUMERATOR},? )+)(\}}[\w ]*;)"


def _without_comment(found: re.Match[str]) -> str:
    if found["annotation"]:
        return re.sub(r"//(?!@).*", "", found["annotation"]) + "*/"
    return found["kept"] or " "


@cache
def _code_of(text: str) -> tuple[str, ...]:
    kept = r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|//@[^\n]*"""
    token = rf"(?P<kept>{kept})|(?P<annotation>/\*@.*?)\*/|/\*.*?\*/|//[^\n]*"
    code = re.sub(token, _without_comment, text, flags=re.S)
    return tuple(" ".join(line.split()) for line in code.splitlines() if line.strip())


def code_in(path: Path) -> list[str]:
    """Returns the file's lines of C and ACSL, without indentation, blank lines or comments."""
    return list(_code_of(path.read_text(encoding="utf-8").replace("\\\n", "")))


def all_texts(root: Path) -> Texts:
    return {x.relative_to(root).as_posix(): code_in(x) for x in sorted(root.rglob("*.[ch]"))}


def with_includes(names: Iterable[str], root: Path) -> Texts:
    """Returns the code of the named files, and of all that they include."""
    texts: Texts = {}
    waiting = [root / name for name in names]
    while waiting:
        path = waiting.pop().resolve()
        name = path.relative_to(root.resolve()).as_posix()
        if name not in texts:
            texts[name] = code_in(path)
            included = re.findall(r'^# ?include ?"(.*?)"', "\n".join(texts[name]), re.M)
            waiting += (path.parent / x for x in included)
    return texts


def words_in(lines: Iterable[str]) -> set[str]:
    return set(re.findall(r"\w+", " ".join(lines)))


def without_ghost_arguments(lines: Iterable[str]) -> str:
    return re.sub(_GHOST_ARGUMENTS, "", "\n".join(lines), flags=re.S)


def contracts_in(lines: list[str]) -> list[tuple[str, str]]:
    """Returns each function that has a contract, with the `{` or `;` after its parameters."""
    return _CONTRACT.findall(without_ghost_arguments(lines))


def lemmas_in(lines: list[str]) -> list[str]:
    annotations = re.findall(ANNOTATION, "\n".join(lines), re.S)
    return re.findall(r"\blemma\b[\s@]*(\w+)", "\n".join(annotations))


def _statements(lines: list[str]) -> Iterator[str]:
    """Yields a header's directives and top-level declarations, each on one line."""
    pending = ""
    for line in lines:
        pending += line if pending.endswith("(") or not pending else f" {line}"
        is_closed = line.endswith(";") and pending.count("{") == pending.count("}")
        if is_closed or line.startswith("#") or "//@" in line:
            yield pending
            pending = ""
    yield pending


def _is_needed(statement: str, used: set[str]) -> bool:
    found = next(filter(None, (re.fullmatch(x, statement) for x in _SELF_CONTAINED)), None)
    if not found or re.search(r"\b_[A-Z_]", statement):  # such as _Pragma or __attribute__
        return True
    declared = re.findall(r"[A-Za-z_]\w*", " ".join(filter(None, found.groups())))
    return not used.isdisjoint(declared)


def _without_unused_enumerators(statement: str, used: set[str]) -> str:
    if found := re.fullmatch(_NUMBERED_ENUM, statement):
        needed = (x for x in re.findall(_ENUMERATOR, found[2]) if x.split()[0] in used)
        return f"{found[1]} {', '.join(needed)} {found[3]}"
    return statement


def used_statements(header: list[str], users: Texts) -> list[str]:
    """Returns the statements of striclcs.h that could affect the code in `users`.

    A statement is left out only if its form is known, and neither that code nor a statement that
    stays mentions a name that it declares.
    """
    statements = list(_statements(header))
    used = words_in(line for lines in users.values() for line in lines)
    while True:
        kept = [_without_unused_enumerators(x, used) for x in statements if _is_needed(x, used)]
        if words_in(kept) <= used:
            return kept
        used |= words_in(kept)

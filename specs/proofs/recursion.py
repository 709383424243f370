"""Frama-C takes a recursive logic definition as an axiom, so an ill-founded one proves anything.

This module admits a recursion only in one of four shapes, each of which ends for every argument:

    f(x) = x <= 0 ? BASE : ... f(x - 1) ...        also with `||`, and with several such counters
    f(x) = x >= BOUND ? BASE : ... f(x + 1) ...    with the other arguments unchanged
    f(x, y) = k <= 0 || (x < y && ... f(x, y - 1) ...)
    f(x) = x < 0 ? f(0) : BASE
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

_HEAD = re.compile(
    r"\b(?:logic\s[^;={}()]*?|predicate\s+)(\w+)\s*(?:\{[\w\s,]*\})?\s*(?:\(([^()]*)\))?\s*=(?!=)"
)
_BINDER = r"\\(?:let|forall|exists|lambda)\b"


class Definition(NamedTuple):
    name: str
    parameters: list[str]
    body: str


def _outside_brackets(text: str, separator: str) -> list[str]:
    parts, depth = [""], 0
    for character in text:
        depth += (character in "([{") - (character in ")]}")
        if depth < 0:
            break
        parts[-1:] = (
            [parts[-1], ""] if character == separator and not depth else [parts[-1] + character]
        )
    return [part.strip() for part in parts]


def _definitions(notes: str) -> Iterator[Definition]:
    for head in _HEAD.finditer(notes):
        pieces = _outside_brackets(notes[head.end() :], ";")
        body, taken = pieces[0], 1
        while taken <= len(re.findall(_BINDER, _top_level(body))) and taken < len(pieces):
            body, taken = f"{body}; {pieces[taken]}", taken + 1  # each binder has a `;` of its own
        parameters = re.findall(r"(\w+)\s*(?:,|$)", head[2] or "")
        yield Definition(head[1], parameters, " ".join(body.split()))


def _top_level(text: str) -> str:
    while (flatter := re.sub(r"\([^()]*\)", "", text)) != text:
        text = flatter
    return text


def _uses(name: str, text: str) -> list[re.Match[str]]:
    return list(re.finditer(rf"(?<![\w.\\>]){name}\b\s*(?:\{{[\w\s,]*\}})?\s*\(?", text))


def _calls(one: Definition, text: str) -> list[dict[str, str]]:
    """Returns the arguments, by parameter, of each call that the definition makes to itself."""
    lists = (_outside_brackets(text[use.end() :], ",") for use in _uses(one.name, text))
    return [dict(zip(one.parameters, arguments, strict=False)) for arguments in lists]


def _is_well_founded(one: Definition) -> bool:
    bound = " ".join(re.findall(rf"{_BINDER}([^;=]*)", one.body))
    if not one.parameters or set(re.findall(r"\w+", bound)) & set(one.parameters):
        return False
    calls = _calls(one, one.body)
    if found := re.match(rf"(\w+) < 0 \? ({one.name}\([^()]*\)) :(.*)", one.body):
        return len(calls) == 1 and calls[0].get(found[1]) == "0"
    if found := re.match(r"(\w+) >= ([\w.]+) \? \w+ :", one.body):
        rises = {x: f"{x} + 1" if x == found[1] else x for x in one.parameters}
        is_fixed = found[2].split(".")[0] != found[1] and not _uses(one.name, found[0])
        return found[1] in rises and is_fixed and all(call == rises for call in calls)
    if found := re.fullmatch(r"\w+ <= 0 \|\| \(((\w+) < (\w+) && .*)\)", one.body):
        inside, low, high = found.groups()
        return (
            _outside_brackets(inside, ";") == [inside]
            and _top_level(inside).strip() == f"{low} < {high} &&"
            and all((call.get(low), call.get(high)) == (low, f"{high} - 1") for call in calls)
        )
    guard = r"\w+ <= 0(?: \|\| \w+ <= 0)*"
    found = re.match(rf"({guard}) \? \w+ :", one.body)
    if not found and re.fullmatch(rf"{guard} \|\|", _top_level(one.body).strip()):
        found = re.match(f"({guard})", one.body)
    counters = re.findall(r"(\w+) <= 0", found[1]) if found else []
    return bool(counters) and all(
        all(call.get(x) in (x, f"{x} - 1") for x in counters)
        and any(call[x] != x for x in counters)
        for call in calls
    )


def ill_founded(notes: str) -> Iterator[str]:
    """Yields each definition that uses a later one, or recurses in a shape not known to end."""
    found = list(_definitions(notes))
    for k, one in enumerate(found):
        is_ahead = any(_uses(later.name, one.body) for later in found[k + 1 :])
        if is_ahead or (_uses(one.name, one.body) and not _is_well_founded(one)):
            yield one.name

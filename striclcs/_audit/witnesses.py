"""Reads the matched positions out of each form in which a function may give them."""

import reprlib
from typing import Any

from .faults import Fault
from .plan import Case

Matches = list[tuple[int, int]]

_EDIT_STEPS = {"replace": (1, 1), "delete": (1, 0), "insert": (0, 1)}
_ROW_FORMS: dict[tuple[type, ...], str] = {
    (int, int): "pairs",
    (int, int, int): "blocks",
    (str, int, int): "editops",
    (str, int, int, int, int): "opcodes",
}


def invalid(reason: str) -> Fault:
    return Fault("answer", f"its witness is not valid: {reason}")


def _diagonal(i: int, j: int, size: int, case: Case) -> Matches:
    if not 0 <= size <= min(len(case.a) - i, len(case.b) - j) or min(i, j) < 0:
        raise invalid(f"a block of {size} matches at a[{i}] and b[{j}] does not fit the inputs")
    return [(i + k, j + k) for k in range(size)]


def _from_opcodes(rows: list[Any], case: Case) -> Matches:
    matches, reached = [], (0, 0)
    for tag, i, i_end, j, j_end in rows:
        row, in_a, in_b = (tag, i, i_end, j, j_end), i_end - i, j_end - j
        if (i, j) != reached:
            raise invalid(f"the opcode {row} should start at a[{reached[0]}] and b[{reached[1]}]")
        fits = {"equal": in_a == in_b, "replace": True, "delete": not in_b, "insert": not in_a}
        if min(in_a, in_b) < 0 or not fits.get(tag):
            raise invalid(f"the opcode {row} has a tag that does not fit its ranges")
        if tag == "equal":
            matches += _diagonal(i, j, in_a, case)
        reached = i_end, j_end
    if reached != (len(case.a), len(case.b)):
        raise invalid(f"the opcodes end at a[{reached[0]}] and b[{reached[1]}], not at the ends")
    return matches


def _from_editops(rows: list[Any], case: Case) -> Matches:
    matches, i, j = [], 0, 0
    for tag, at_a, at_b in rows:
        if tag not in _EDIT_STEPS or at_a - i != at_b - j or at_a < i:
            raise invalid(f"the edit {(tag, at_a, at_b)} cannot follow a[:{i}] and b[:{j}]")
        matches += _diagonal(i, j, at_a - i, case)
        i, j = at_a + _EDIT_STEPS[tag][0], at_b + _EDIT_STEPS[tag][1]
    if len(case.a) - i != len(case.b) - j:
        raise invalid("the edits do not turn a into b")
    return matches + _diagonal(i, j, len(case.a) - i, case)


def _leftmost(sequence: str, text: str, name: str) -> list[int]:
    positions, position = [], -1
    for symbol in sequence:
        position = text.find(symbol, position + 1)
        if position < 0:
            raise invalid(f"{sequence[:40]!a} is not a subsequence of {name}")
        positions.append(position)
    return positions


def _from_subsequence(text: str, case: Case) -> Matches:
    return list(zip(_leftmost(text, case.a, "a"), _leftmost(text, case.b, "b"), strict=True))


def _text(value: str | bytes | int) -> str:
    if isinstance(value, int):
        return chr(value)
    return value if isinstance(value, str) else value.decode("latin-1")


def _is_symbol(value: Any, as_bytes: bool) -> bool:
    if isinstance(value, int):
        return as_bytes and 0 <= value <= 0xFF
    return isinstance(value, str | bytes) and len(value) == 1


def _forms_of(rows: list[Any], case: Case, as_bytes: bool) -> list[str]:
    if not rows:
        return ["editops", "pairs", "blocks", "opcodes", "symbols"][case.a != case.b :]
    if all(_is_symbol(row, as_bytes) for row in rows):
        return ["symbols"]
    if not all(isinstance(row, list) for row in rows):
        return []
    types = {tuple(map(type, row)) for row in rows}
    are_columns = len(rows) == 2 and all(kind is int for row in types for kind in row)
    row_form = _ROW_FORMS.get(types.pop()) if len(types) == 1 else None
    return ["columns"] * are_columns + ([row_form] if row_form else [])


class WitnessReader:
    """Some answers fit two forms, such as [] and [[0, 1], [2, 3]]; the earlier answers decide."""

    def __init__(self, as_bytes: bool) -> None:
        self._as_bytes = as_bytes
        self._possible = {"columns", "symbols", *_ROW_FORMS.values()}

    def _form(self, rows: list[Any], case: Case) -> str:
        forms = _forms_of(rows, case, self._as_bytes)
        if not forms:
            raise Fault.of_type(reprlib.repr(rows))
        forms = [form for form in forms if form in self._possible] or forms
        self._possible = set(forms)
        return forms[0]

    def matches(self, answer: Any, case: Case) -> Matches:
        if isinstance(answer, str | bytes):
            return _from_subsequence(_text(answer), case)
        form = self._form(answer, case)
        if form == "symbols":
            return _from_subsequence("".join(map(_text, answer)), case)
        if form == "opcodes":
            return _from_opcodes(answer, case)
        if form == "editops":
            return _from_editops(answer, case)
        if form == "blocks":
            return [match for i, j, size in answer for match in _diagonal(i, j, size, case)]
        if form == "pairs":
            return [(i, j) for i, j in answer]
        if len(answer[0]) != len(answer[1]):
            raise invalid(f"it has {len(answer[0])} positions in a, and {len(answer[1])} in b")
        return list(zip(*answer, strict=True))

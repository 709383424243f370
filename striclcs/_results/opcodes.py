"""Reads opcodes in difflib's form, which RapidFuzz and `Result.opcodes` share."""

from collections.abc import Iterable
from typing import Any

from .._base.checks import integer, one_of

_TAGS = ("equal", "replace", "delete", "insert")


def _opcode(name: str, given: Any) -> tuple[str, list[int]]:
    fields = tuple(given) if isinstance(given, Iterable) and not isinstance(given, str) else ()
    is_group = bool(fields) and isinstance(fields[0], tuple | list)
    if len(fields) != 5 or is_group:
        advice = ""
        if is_group:
            advice = "; use get_opcodes(), not get_grouped_opcodes()"
        elif len(fields) == 3 and isinstance(fields[0], str):
            advice = "; convert editops with as_opcodes()"
        elif len(fields) == 3:
            advice = "; use get_opcodes(), not get_matching_blocks()"
        raise TypeError(
            f"{name} must be (tag, a_begin, a_end, b_begin, b_end), not {given!r:.60}{advice}"
        )
    tag: str = one_of(f"the tag of {name}", fields[0], _TAGS)
    return tag, [integer(f"each bound of {name}", x) for x in fields[1:]]


def matched_positions(opcodes: Any, a_length: int, b_length: int) -> tuple[list[int], list[int]]:
    """Returns the positions that the opcodes call equal, in a and in b."""
    if isinstance(opcodes, str | bytes) or not hasattr(opcodes, "__iter__"):
        raise TypeError(f"opcodes must be a list of opcodes, not {type(opcodes).__name__}")
    in_a: list[int] = []
    in_b: list[int] = []
    reached = (0, 0)
    for number, given in enumerate(opcodes):
        name = f"opcodes[{number}]"
        tag, (a_begin, a_end, b_begin, b_end) = _opcode(name, given)
        if (a_begin, b_begin) != reached:
            raise ValueError(f"{name} begins at {(a_begin, b_begin)}, and must begin at {reached}")
        if not (a_begin <= a_end <= a_length and b_begin <= b_end <= b_length):
            raise ValueError(
                f"{name} ends at {(a_end, b_end)}, out of range: it begins at {reached}, and the "
                f"inputs end at {(a_length, b_length)}"
            )
        of_a, of_b = a_end - a_begin, b_end - b_begin
        if {"equal": of_a != of_b, "delete": of_b, "insert": of_a}.get(tag):
            raise ValueError(f"{name} is {tag!r}, but covers {of_a:,} of a and {of_b:,} of b")
        if tag == "equal":
            in_a += range(a_begin, a_end)
            in_b += range(b_begin, b_end)
        reached = a_end, b_end
    if reached != (a_length, b_length):
        raise ValueError(f"the opcodes end at {reached}, and the inputs at {(a_length, b_length)}")
    return in_a, in_b

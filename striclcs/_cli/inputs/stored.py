"""Reads the JSON that `compare` wrote, in any release. Nothing in it is trusted."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..._base.limits import CONSTRAINTS, MAX_MISMATCHES
from ..._readers.compression import unzipped_chunks
from ..._readers.source import InputError, display_name, read_chunks
from .anchors import KINDS

# Parsed JSON takes many times its own size in memory, so the file's size is limited. No real answer
# needs more than a fixed allowance, plus a few bytes for each byte of the inputs.
_ALLOWED_BYTES, _BYTES_PER_INPUT_BYTE = 2**24, 32
_MOST_POSITION = 2**31 - 1

Rule = tuple[str, Callable[[Any], bool]]  # what a field must be, and the test of that
Fields = dict[str, Any]


def _or_null(rule: Rule) -> Rule:
    return f"{rule[0]}, or null", lambda x: x is None or rule[1](x)


def _one_of(*names: str) -> Rule:
    return f"one of {', '.join(names)}", lambda x: isinstance(x, str) and x in names


def _is_list(value: Any, kind: type) -> bool:
    return isinstance(value, list) and set(map(type, value)) <= {kind}


def _are_positions(value: Any) -> bool:
    return _is_list(value, int) and max(map(abs, value), default=0) <= _MOST_POSITION


_COUNT: Rule = "a whole number", lambda x: type(x) is int and x >= 0
_INTEGER: Rule = "an integer", lambda x: _are_positions([x])
_TEXT: Rule = "a string", lambda x: isinstance(x, str)
_SWITCH: Rule = "true or false", lambda x: isinstance(x, bool)
_OBJECT: Rule = "an object", lambda x: isinstance(x, dict)
_OBJECTS: Rule = "a list of objects", lambda x: _is_list(x, dict)
_SYMBOLS: Rule = "a string or a list of strings", lambda x: isinstance(x, str) or _is_list(x, str)
_POSITIONS = _or_null(("a list of 32-bit integers", _are_positions))
_INTERVAL = _or_null(("a pair of 32-bit integers", lambda x: _are_positions(x) and len(x) == 2))
_STRAND = _or_null(_one_of("forward", "reverse"))

# A field whose name ends in "?" is optional: it came after the first release, or is not always
# written.
_ANSWER = {
    "length": _INTEGER,
    "pattern": _SYMBOLS,
    "cost": _or_null(_INTEGER),
    "pattern_start": _or_null(_INTEGER),
    "a_interval": _INTERVAL,
    "b_interval": _INTERVAL,
    "strand?": _STRAND,
    "a_strand?": _STRAND,
    "b_strand?": _STRAND,
    "carriers?": _POSITIONS,
    "ratio?": ("a number from 0 to 1", lambda x: type(x) in (int, float) and 0 <= x <= 1),
    "rotation?": _or_null(_INTEGER),
    "sequence?": _or_null(_SYMBOLS),
    "cigar?": _or_null(_TEXT),
    "a_positions?": _POSITIONS,
    "b_positions?": _POSITIONS,
}
_PROBLEM = {
    "unit": _one_of("residue", "char", "byte", "word", "line"),
    "a": _OBJECT,
    "b": _OBJECT,
    "lcs_length": _or_null(_INTEGER),
    "positions": _one_of("0-based, half-open"),
    "constraint?": _one_of(*CONSTRAINTS),
    "mismatches?": (
        f"a whole number up to {MAX_MISMATCHES}",
        lambda x: _COUNT[1](x) and x <= MAX_MISMATCHES,
    ),
    "anchors?": _OBJECTS,
    "avoid?": ("a list of strings", lambda x: _is_list(x, str)),
    "circular?": _SWITCH,
    "max_span?": _or_null(_COUNT),
    "score_cutoff?": _or_null(_COUNT),
    "strand_option?": _or_null(_one_of("forward", "reverse", "both", "any")),
    "reading?": _OBJECT,
    "results?": ("a list of one object or more", lambda x: _is_list(x, dict) and bool(x)),
}
_ANCHOR = {
    "kind": _one_of(*KINDS.values()),
    "anchor": _TEXT,
    "symbols?": _or_null(_SYMBOLS),
    "a_interval": _INTERVAL,
    "b_interval": _INTERVAL,
}
_READING = {
    **{f"{name}_{side}?": _or_null(_TEXT) for name in ("record", "encoding") for side in "ab"},
    "case_sensitive?": _SWITCH,
    "u_as_t?": _SWITCH,
}


def _check(fields: Fields, rules: dict[str, Rule], place: str = "") -> None:
    for key, (meaning, holds) in rules.items():
        name = key.removesuffix("?")
        if name not in fields and name == key:
            raise ValueError(f'it has no "{place}{name}"')
        if name in fields and not holds(fields[name]):
            raise ValueError(f'"{place}{name}" must be {meaning}')


def _check_all(stored: Any) -> None:
    if not isinstance(stored, dict):
        raise ValueError("it is not an object")
    _check(stored, _PROBLEM)
    _check(stored.get("reading", {}), _READING, "reading.")
    for side in "ab":
        _check(stored[side], {"length": _COUNT}, f"{side}.")
    for k, anchor in enumerate(stored.get("anchors", ())):
        _check(anchor, _ANCHOR, f"anchors[{k}].")
    if "results" in stored and stored.keys() & {name.removesuffix("?") for name in _ANSWER}:
        raise ValueError('it has both "results" and an answer of its own')
    for k, answer in enumerate(answers_in(stored)):
        _check(answer, _ANSWER, f"results[{k}]." if "results" in stored else "")


def _without_repeats(pairs: list[tuple[str, Any]]) -> Fields:
    """Refuses a repeated key, since programs differ in which of its values they take."""
    fields: Fields = {}
    for name, value in pairs:
        if name in fields:
            raise ValueError(f"it has {name!r:.40} twice")
        fields[name] = value
    return fields


def _read(path: str, input_bytes: Callable[[], int]) -> bytearray:
    name, data, limit = display_name(path), bytearray(), None
    if path != "-" and not Path(path).exists():
        raise InputError(f"{name}: no such file")
    for chunk in unzipped_chunks(name, read_chunks(path)):
        data += chunk
        if len(data) > _ALLOWED_BYTES:
            limit = limit or _ALLOWED_BYTES + _BYTES_PER_INPUT_BYTE * input_bytes()
            if len(data) > limit:
                raise InputError(
                    f"{name} is too large to be an answer for these inputs: over {limit:,} bytes"
                )
    return data


def answers_in(stored: Fields) -> list[Fields]:
    """Returns the stored answers, one for each pattern."""
    return list(stored.get("results", [stored]))


def read_stored(path: str, input_bytes: Callable[[], int]) -> Fields:
    """Reads a stored answer and checks its fields' types. `judging/` judges their truth."""
    data = _read(path, input_bytes)
    try:
        stored: Fields = json.loads(data, object_pairs_hook=_without_repeats)
        _check_all(stored)
    except (ValueError, RecursionError) as error:
        fault = "it is nested too deeply" if isinstance(error, RecursionError) else str(error)
        raise InputError(
            f"{display_name(path)} is not the JSON that `striclcs compare --format json` writes: "
            f"{fault.split('; use sys.')[0] if data.strip() else 'it is empty'}"
        ) from None
    return stored

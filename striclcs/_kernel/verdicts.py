"""Hands an answer to the certifier."""

from array import array
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal

from .._results.result import Result
from . import ffi, lib
from .call import Call
from .inputs import Anchored, EncodedProblem, Text

if TYPE_CHECKING:
    from .._problem.settings import Settings

Verdict = Literal["certified", "invalid", "beaten"]


def _claimed_positions(result: Result | None) -> list[Any]:
    """Copies the positions, since the verdict holds only if nothing changes them meanwhile."""
    if result is None:
        return [ffi.NULL, ffi.NULL]
    sides = (result.a_positions, result.b_positions)
    copies = [array("i", x if isinstance(x, array) else iter(x)) for x in sides]
    if any(len(copy) != result.length for copy in copies):
        raise ValueError
    return [ffi.from_buffer("int32_t[]", copy) for copy in copies]


def _claimed_match(result: Result | None) -> list[Any]:
    match = ffi.new("striclcs_match *", [-1])
    if result is not None:
        match.length, match.pattern_start = result.length, result.pattern_start
        match.a_interval, match.b_interval = tuple(result.a_interval), tuple(result.b_interval)
    return [match]


def _claimed_places(result: Result | None, count: int) -> list[Any]:
    places = ffi.new("striclcs_place[]", count)
    if result is not None:
        places[0:count] = [tuple(map(tuple, place)) for place in result.anchors]
    return [-1 if result is None else result.length, places]


def certify(
    pair: Sequence[Text], problem: EncodedProblem, result: Result | None, settings: "Settings"
) -> Verdict:
    call, a = Call(settings, problem), pair[0]
    try:
        if isinstance(a, Anchored):
            claim = _claimed_places(result, len(a.edges))
        else:
            claim = _claimed_match(result)
        claim += _claimed_positions(result)
    except (OverflowError, ValueError, IndexError):  # a field that no C answer can hold
        return "invalid"
    status = call.on_pair("certify", pair)(*claim)
    if status == lib.STRICLCS_INVALID_WITNESS:
        return "invalid"
    if status == lib.STRICLCS_NOT_LONGEST:
        return "beaten"
    call.finish(status)
    return "certified"

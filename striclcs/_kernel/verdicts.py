"""Hands an answer to the certifier."""

from array import array
from collections.abc import Callable, Sequence
from typing import Any, Literal

from .._options import Options
from .._result import Result
from .._symbols import Encoded
from . import ffi, lib
from .call import Call
from .inputs import Anchored, Site

Verdict = Literal["certified", "invalid", "beaten"]


def _verdict(call: Call, judge: Callable[..., int], claim: Callable[[], Any]) -> Verdict:
    """`claim` gives the judge's last arguments."""
    try:
        arguments = claim()
    except (OverflowError, ValueError, IndexError):  # a field that no C answer can hold
        return "invalid"
    status = judge(*arguments)
    if status == lib.STRICLCS_INVALID_WITNESS:
        return "invalid"
    if status == lib.STRICLCS_NOT_LONGEST:
        return "beaten"
    call.finish(status)
    return "certified"


def _claimed_positions(result: Result | None) -> list[Any]:
    """Copies, since the verdict holds only if nothing changes them meanwhile."""
    if result is None:
        return [ffi.NULL, ffi.NULL]
    sides = (result.a_positions, result.b_positions)
    copies = [array("i", x if isinstance(x, array) else iter(x)) for x in sides]
    if any(len(copy) != result.length for copy in copies):
        raise ValueError
    return [ffi.from_buffer("int32_t[]", copy) for copy in copies]


def certify(
    triple: Sequence[Encoded], result: Result | None, options: Options, sites: Sequence[Site] = ()
) -> Verdict:
    def claim() -> list[Any]:
        match = ffi.new("striclcs_match *", [-1])
        if result is not None:
            match.length, match.pattern_start = result.length, result.pattern_start
            match.a_interval, match.b_interval = tuple(result.a_interval), tuple(result.b_interval)
        return [match, *_claimed_positions(result)]

    call = Call(options)
    return _verdict(call, call.on_pair("certify", triple, sites), claim)


def anchored_certify(a: Anchored, b: Anchored, result: Result | None, options: Options) -> Verdict:
    def claim() -> list[Any]:
        places = ffi.new("striclcs_place[]", len(a.edges))
        if result is not None:
            places[0 : len(places)] = [tuple(map(tuple, place)) for place in result.anchors]
        return [-1 if result is None else result.length, places, *_claimed_positions(result)]

    call = Call(options)
    return _verdict(call, call.function("anchored_certify", call.anchored(a, b)), claim)

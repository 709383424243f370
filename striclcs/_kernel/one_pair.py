"""Lengths, witnesses and places for one pair."""

from array import array
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from .._base.symbols import Encoded
from .._base.types import Interval, Place
from .._results.result import Stats
from . import ffi
from .call import Call
from .inputs import Anchored, EncodedProblem, Text

if TYPE_CHECKING:
    from .._problem.settings import Settings


class Match(NamedTuple):
    length: int  # -1 for no solution
    pattern_start: int = 0
    a_interval: Interval = (0, 0)
    b_interval: Interval = (0, 0)


class Solved(NamedTuple):
    match: Match
    a_positions: "array[int]"
    b_positions: "array[int]"
    stats: Stats
    lcs: int | None  # the plain LCS length, if the engine found it on the way
    anchors: tuple[Place, ...]


def _place_of(native: Any) -> Place:
    in_a, in_b = native.a_interval, native.b_interval
    return (in_a.begin, in_a.end), (in_b.begin, in_b.end)


def match_of(native: Any) -> Match:
    return Match(native.length, native.pattern_start, *_place_of(native))


def length(pair: Sequence[Text], problem: EncodedProblem, settings: "Settings") -> int:
    call, found = Call(settings, problem), ffi.new("int32_t *")
    call.finish(call.on_pair("length", pair)(found))
    return int(found[0])


def best_rotation(pair: Sequence[Encoded], settings: "Settings") -> int:
    call = Call(settings)
    inputs, found = call.sequences(pair), ffi.new("size_t *")
    call.finish(call.function("best_rotation", inputs, inputs + 1)(found, ffi.NULL))
    return int(found[0])


def solve(pair: Sequence[Text], problem: EncodedProblem, settings: "Settings") -> Solved:
    call, found = Call(settings, problem), ffi.new("striclcs_match *")
    places = ffi.new("striclcs_place[]", len(pair[0].edges) if isinstance(pair[0], Anchored) else 0)
    outputs = (ffi.addressof(found, "length"), places) if len(places) else (found,)
    room = max(1, min(pair[0].length, pair[1].length))
    in_a, in_b = (array("i", [0]) * room for _ in "ab")
    with ffi.from_buffer("int32_t[]", in_a) as to_a, ffi.from_buffer("int32_t[]", in_b) as to_b:
        call.finish(call.on_pair("solve", pair)(*outputs, to_a, to_b))
    del in_a[max(0, found.length) :], in_b[max(0, found.length) :]
    lcs = None if len(places) else call.plain_length()
    return Solved(match_of(found), in_a, in_b, call.counters(), lcs, tuple(map(_place_of, places)))


def locate(pair: Sequence[Encoded], problem: EncodedProblem, settings: "Settings") -> list[Match]:
    call, count = Call(settings, problem), len(problem.patterns)
    inputs, found = call.sequences([*pair, *problem.patterns]), ffi.new("striclcs_match[]", count)
    call.finish(call.function("locate", inputs, inputs + 1, inputs + 2, count)(found))
    return [match_of(match) for match in found]

"""Lengths, witnesses and places for one pair."""

from array import array
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from .._options import Options
from .._result import Place, Stats
from .._symbols import Encoded
from . import ffi
from .call import Call
from .inputs import Anchored, Site


class Match(NamedTuple):
    length: int
    pattern_start: int
    a_interval: tuple[int, int]
    b_interval: tuple[int, int]


class Solved(NamedTuple):
    match: Match
    a_positions: "array[int]"
    b_positions: "array[int]"
    stats: Stats
    lcs: int | None = None  # the plain LCS length, if the engine found it on the way
    anchors: tuple[Place, ...] = ()


def _place_of(native: Any) -> Place:
    in_a, in_b = native.a_interval, native.b_interval
    return (in_a.begin, in_a.end), (in_b.begin, in_b.end)


def match_of(native: Any) -> Match:
    return Match(native.length, native.pattern_start, *_place_of(native))


def length(triple: Sequence[Encoded], options: Options, sites: Sequence[Site] = ()) -> int:
    call, found = Call(options), ffi.new("int32_t *")
    call.finish(call.on_pair("length", triple, sites)(found))
    return int(found[0])


def best_rotation(pair: Sequence[Encoded], options: Options) -> int:
    call = Call(options)
    inputs, found = call.sequences(pair), ffi.new("size_t *")
    call.finish(call.function("best_rotation", (inputs, inputs + 1))(found, ffi.NULL))
    return int(found[0])


def _witness(
    call: Call, pair: Sequence[Encoded], length: Any, solver: Callable[[Any, Any], int]
) -> tuple["array[int]", "array[int]"]:
    """`solver` fills two arrays of positions, and sets length[0]."""
    room = max(1, min(pair[0].length, pair[1].length))
    in_a, in_b = (array("i", [0]) * room for _ in "ab")
    with ffi.from_buffer("int32_t[]", in_a) as to_a, ffi.from_buffer("int32_t[]", in_b) as to_b:
        call.finish(solver(to_a, to_b))
    del in_a[max(0, length[0]) :], in_b[max(0, length[0]) :]
    return in_a, in_b


def solve(triple: Sequence[Encoded], options: Options, sites: Sequence[Site] = ()) -> Solved:
    call, found = Call(options), ffi.new("striclcs_match *")
    solver = partial(call.on_pair("solve", triple, sites), found)
    positions = _witness(call, triple, ffi.addressof(found, "length"), solver)
    return Solved(match_of(found), *positions, call.counters(), call.plain_length())


def anchored_length(a: Anchored, b: Anchored, options: Options) -> int:
    call, found = Call(options), ffi.new("int32_t *")
    call.finish(call.function("anchored_length", call.anchored(a, b))(found))
    return int(found[0])


def anchored_solve(a: Anchored, b: Anchored, options: Options) -> Solved:
    call, found = Call(options), ffi.new("int32_t *")
    places = ffi.new("striclcs_place[]", len(a.edges))
    solver = partial(call.function("anchored_solve", call.anchored(a, b)), found, places)
    positions = _witness(call, (a.text, b.text), found, solver)
    match = Match(found[0], 0, (0, 0), (0, 0))
    return Solved(match, *positions, call.counters(), anchors=tuple(map(_place_of, places)))


def locate(
    pair_and_patterns: Sequence[Encoded], options: Options, sites: Sequence[Site] = ()
) -> list[Match]:
    call = Call(options)
    count = len(pair_and_patterns) - 2
    inputs, found = call.sequences(pair_and_patterns), ffi.new("striclcs_match[]", count)
    call.finish(call.function("locate", (inputs, inputs + 1, inputs + 2, count), sites)(found))
    return [match_of(match) for match in found]

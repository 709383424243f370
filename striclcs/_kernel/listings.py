"""A long witness as text, which Python would be slow to write."""

from array import array
from typing import Any

from .._base.symbols import take
from .._results.result import Result
from . import ffi, lib, uncleared


def position_list(positions: "array[int]") -> bytes:
    """As JSON has it, without the brackets."""
    out = uncleared("char[]", 12 * len(positions))
    size = lib.list_positions(ffi.from_buffer("int32_t[]", positions), len(positions), out)
    return bytes(ffi.buffer(out, max(0, size - 2)))


def cigar(result: Result) -> str:
    """Of a result fresh from `solve`. = is a match, D is in A alone, and I is in B alone."""
    out = uncleared("char[]", 2 * sum(result._input_lengths))
    sides = (ffi.from_buffer("int32_t[]", x) for x in (result.a_positions, result.b_positions))
    size = lib.list_cigar(*sides, result.length, *result._input_lengths, out)
    return bytes(ffi.buffer(out, size)).decode()


def matched_symbols(a: Any, positions: "array[int]") -> Any:
    """Of a witness fresh from the kernel. Python would take as long as the search did."""
    if not (type(a) is bytes or (type(a) is str and a.isascii())):
        return take(a, positions)
    out = bytearray(len(positions))
    text = a if isinstance(a, bytes) else a.encode()
    lib.take_bytes(text, ffi.from_buffer("int32_t[]", positions), len(out), ffi.from_buffer(out))
    return bytes(out) if isinstance(a, bytes) else out.decode()

"""Writes a witness's positions, CIGAR and symbols in C, since Python is slow on a long one."""

from array import array
from typing import Any

from .._base.symbols import take
from .._results.result import Result
from . import ffi, lib, uncleared


def position_list(positions: "array[int]") -> bytes:
    """Returns the positions as a JSON list, without its brackets."""
    out = uncleared("char[]", 12 * len(positions))
    size = lib.list_positions(ffi.from_buffer("int32_t[]", positions), len(positions), out)
    return bytes(ffi.buffer(out, max(0, size - 2)))


def cigar(result: Result) -> str:
    """Returns a CIGAR: = is a match, D is in A alone, and I is in B alone.

    The C does not check the positions, so they must be valid, as those from `solve` are.
    """
    out = uncleared("char[]", 2 * sum(result._input_lengths))
    sides = (ffi.from_buffer("int32_t[]", x) for x in (result.a_positions, result.b_positions))
    size = lib.list_cigar(*sides, result.length, *result._input_lengths, out)
    return bytes(ffi.buffer(out, size)).decode()


def matched_symbols(a: Any, positions: "array[int]") -> Any:
    """Returns the symbols of a at these positions, which must be in range: C does not check.

    Taking them in Python could last as long as the search did.
    """
    if not (type(a) is bytes or (type(a) is str and a.isascii())):
        return take(a, positions)
    out = bytearray(len(positions))
    text = a if isinstance(a, bytes) else a.encode()
    lib.take_bytes(text, ffi.from_buffer("int32_t[]", positions), len(out), ffi.from_buffer(out))
    return bytes(out) if isinstance(a, bytes) else out.decode()

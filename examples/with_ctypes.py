"""Calls the shared library with ctypes alone. Usage: with_ctypes.py LIBRARY A B PATTERN"""

import ctypes
import os
import sys


class Sequence(ctypes.Structure):
    _fields_ = (("data", ctypes.c_char_p), ("length", ctypes.c_size_t), ("width", ctypes.c_size_t))


class Match(ctypes.Structure):
    _fields_ = (
        ("length", ctypes.c_int32),
        ("pattern_start", ctypes.c_int32),
        ("a_interval", ctypes.c_int32 * 2),
        ("b_interval", ctypes.c_int32 * 2),
    )


def solve(library: ctypes.CDLL, a: bytes, b: bytes, pattern: bytes) -> bytes | None:
    inputs = [ctypes.byref(Sequence(text, len(text), 1)) for text in (a, b, pattern)]
    in_a, in_b = ((ctypes.c_int32 * min(len(a), len(b)))() for _ in "ab")
    match = Match()
    status = library.striclcs_solve(*inputs, None, ctypes.byref(match), in_a, in_b)
    if status != 0:
        library.striclcs_status_message.restype = ctypes.c_char_p
        raise RuntimeError(library.striclcs_status_message(status).decode())
    return None if match.length < 0 else bytes(a[i] for i in in_a[: match.length])


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    found = solve(ctypes.CDLL(sys.argv[1]), *map(os.fsencode, sys.argv[2:]))
    print("no solution" if found is None else f"{len(found)} {found.decode(errors='replace')}")

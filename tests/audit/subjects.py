"""Functions to audit. The wheel's test copies this file, so it imports nothing from the tests."""

import difflib
import os
import signal
import time
import unicodedata
from collections import Counter

import striclcs

lcs = striclcs.length


def _positions(a, b):
    result = striclcs.solve(a, b)
    return list(result.a_positions), list(result.b_positions)


def _common_prefix(a, b):
    return next(
        (k for k, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b))
    )


def _bit_parallel(a, b, add):
    masks, row = Counter(), (1 << len(a)) - 1
    for i, symbol in enumerate(a):
        masks[symbol] |= 1 << i
    for symbol in b:
        matches = row & masks[symbol]
        row = (add(row, matches) | (row - matches)) & (1 << len(a)) - 1
    return len(a) - row.bit_count()


def _words(number, bits):
    return [number >> shift & 2**64 - 1 for shift in range(0, bits, 64)]


# Right answers, in each form.


def columns(a, b):
    return _positions(a, b)


def pairs(a, b):
    return list(zip(*_positions(a, b), strict=True))


def blocks(a, b):
    yield from ((i, j, 1) for i, j in pairs(a, b))
    yield len(a), len(b), 0


def subsequence(a, b):
    return striclcs.solve(a, b).sequence


def bit_parallel(a, b):
    return _bit_parallel(a, b, int.__add__)


def only_dna(a, b):
    return lcs(*(["ACGT".index(base) for base in text] for text in (a, b)))


def only_bytes(a, b):
    return lcs(a.decode("latin-1"), b.decode("latin-1"))


def str_ic(a, b, pattern):
    return striclcs.solve(a, b, pattern)


def seq_ic(a, b, pattern):
    return striclcs.solve(a, b, pattern, constraint="seq-ic")


def str_ec(a, b, pattern):
    return striclcs.solve(a, b, pattern, constraint="str-ec")


def seq_ec(a, b, pattern):
    return striclcs.solve(a, b, pattern, constraint="seq-ec")


# Faults of kinds that libraries have had.


def difflib_opcodes(a, b):
    return difflib.SequenceMatcher(None, a, b).get_opcodes()


def counter_of_8_bits(a, b):
    return lcs(a, b) % 2**8


def counter_of_16_bits(a, b):
    return lcs(a, b) % 2**16


def utf_8_bytes(a, b):
    return lcs(*(text.encode("utf-8", "surrogatepass") for text in (a, b)))


def utf_16_units(a, b):
    return lcs(
        *(memoryview(x.encode("utf-16-le", "surrogatepass")).cast("H").tolist() for x in (a, b))
    )


def low_byte_only(a, b):
    return lcs(*(bytes(ord(symbol) % 256 for symbol in text) for text in (a, b)))


def stops_at_nul(a, b):
    return lcs(a.partition("\0")[0], b.partition("\0")[0])


def folds_case(a, b):
    return lcs(a.lower(), b.lower())


def strips_blanks(a, b):
    return lcs(a.strip(), b.strip())


def normalises(a, b):
    return lcs(*(unicodedata.normalize("NFC", text) for text in (a, b)))


def loses_every_carry(a, b):
    def add(x, y):
        sums = map(int.__add__, _words(x, len(a)), _words(y, len(a)))
        return sum(total % 2**64 << 64 * k for k, total in enumerate(sums))

    return _bit_parallel(a, b, add)


def loses_a_carry_through_a_full_word(a, b):
    def add(x, y):
        total = carry = 0
        for k, (one, other) in enumerate(zip(_words(x, len(a)), _words(y, len(a)), strict=True)):
            total |= (one + other + carry) % 2**64 << 64 * k
            carry = (one + other) >> 64
        return total

    return _bit_parallel(a, b, add)


def narrow_band(a, b):
    reach, row = abs(len(a) - len(b)) + 16, [0] * (len(b) + 1)
    for i, symbol in enumerate(a):
        above = row[:]
        for j in range(max(0, i - reach), min(len(b), i + reach + 1)):
            row[j + 1] = max(row[j], above[j + 1], above[j] + (symbol == b[j]))
    return max(row)


def overlapping_affixes(a, b):
    if a == b:
        return len(a)
    prefix, suffix = _common_prefix(a, b), _common_prefix(a[::-1], b[::-1])
    return prefix + suffix + lcs(a[prefix : len(a) - suffix], b[prefix : len(b) - suffix])


def junk_heuristic(a, b):
    counts = Counter(b if len(b) >= 200 else "")
    return lcs(a, "".join(x for x in b if counts[x] <= len(b) // 100 + 1))


def table_of_128_symbols(a, b):
    known = set(list(dict.fromkeys(a))[:128])
    return lcs("".join(x for x in a if x in known), b)


# Each fault, and a length at which the audit finds it.
PLANTED = {
    difflib_opcodes: 8,
    counter_of_8_bits: 256,
    counter_of_16_bits: 65_536,
    utf_8_bytes: 8,
    utf_16_units: 8,
    low_byte_only: 8,
    stops_at_nul: 8,
    folds_case: 8,
    strips_blanks: 8,
    normalises: 8,
    loses_every_carry: 128,
    loses_a_carry_through_a_full_word: 512,
    narrow_band: 128,
    overlapping_affixes: 8,
    junk_heuristic: 256,
    table_of_128_symbols: 512,
}


# Functions that give no usable answer.


def raises(a, b):
    if "\x1b" in a:
        raise RuntimeError(a)
    return lcs(a, b)


def gives_a_ratio(a, b):
    return 1.0


def never_stops_yielding(a, b):
    while True:
        yield 0, 0


def hangs(a, b):
    time.sleep(3600)


def crashes(a, b):
    if a:
        os.kill(os.getpid(), signal.SIGKILL)
    return lcs(a, b)


def exits(a, b):
    os._exit(0)

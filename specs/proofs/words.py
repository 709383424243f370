"""Bit-vector proofs for every 64-bit word. The terms transcribe csrc/rows/step.h."""

import z3
from z3 import ULE, ULT, And, BitVec, Extract, If, ZeroExt

from .obligations import Obligation, Term

WIDTH = 64


def as_number(condition: Term, width: int) -> Term:
    return If(condition, z3.BitVecVal(1, width), z3.BitVecVal(0, width))


def word_step(word: Term, match: Term, carry: Term) -> tuple[Term, Term]:
    """Returns the new word and the carry out, as slc_word_step does."""
    hits = word & match
    partial = word + hits
    total = partial + carry
    carry_out = as_number(ULT(partial, word), WIDTH) + as_number(ULT(total, partial), WIDTH)
    return total | (word ^ hits), carry_out


def top_bit_carry(word: Term, hits: Term, total: Term) -> Term:
    """Returns the carry out, computed as in rows/avx2.c."""
    return z3.LShR(hits | (word & ~total), WIDTH - 1)


def step_is_recurrence() -> list[Obligation]:
    """The word step gives each cell the value that the LCS recurrence does.

    A zero bit is a rise from the column before, and a carry is a rise from the row above. A cell is
    right if its two neighbours are, and the first carry starts that induction.
    """
    word, match, carry = z3.BitVecs("word match carry", WIDTH)
    new_word, carry_out = word_step(word, match, carry)
    hits = word & match
    carries_in = (word + hits + carry) ^ word ^ hits

    def bit(of: Term, k: int) -> Term:
        return ZeroExt(2, Extract(k, k, of))

    def cell(k: int) -> Term:
        # Values are relative to the cell's diagonal neighbour.
        up, left = 1 - bit(word, k), bit(carries_in, k)
        value = If(bit(match, k) == 1, 1, If(up > left, up, left))
        carry_on = bit(carries_in, k + 1) if k + 1 < WIDTH else bit(carry_out, 0)
        return And(value == left + 1 - bit(new_word, k), value == up + carry_on)

    is_bit = [ULE(carry, 1)]
    return [
        Obligation("base", is_bit, And(bit(carries_in, 0) == bit(carry, 0), ULE(carry_out, 1))),
        *(Obligation(f"cell {k}", is_bit, cell(k)) for k in range(WIDTH)),
    ]


def _look_ahead(lanes: int) -> Obligation:
    words, matches = ([BitVec(f"{name}{k}", WIDTH) for k in range(lanes)] for name in "vm")
    carry_in = BitVec("carry", WIDTH)
    sums = [word + (word & match) for word, match in zip(words, matches, strict=True)]
    overflowed = sum(as_number(ULT(sums[k], words[k]), 32) << k for k in range(lanes))
    full = sum(as_number(sums[k] == -1, 32) << k for k in range(lanes))
    total = 2 * overflowed + full + Extract(31, 0, carry_in)  # as in slc_look_ahead
    increments = total ^ full
    same, carry = [], carry_in
    for k in range(lanes):
        # Given the same carry in, a lane's new word is word_step's by construction.
        same.append(ZeroExt(WIDTH - 1, Extract(k, k, increments)) == carry)
        _, carry = word_step(words[k], matches[k], carry)
    same.append(ZeroExt(32, z3.LShR(total, lanes)) == carry)
    return Obligation(f"{lanes} lanes", [ULE(carry_in, 1)], And(same))


def look_ahead_is_ripple() -> list[Obligation]:
    return [_look_ahead(4), _look_ahead(8)]


def top_bit_is_carry() -> list[Obligation]:
    word, match, carry = z3.BitVecs("word match carry", WIDTH)
    found = top_bit_carry(word, word & match, word + (word & match) + carry)
    return [Obligation("any word", [ULE(carry, 1)], found == word_step(word, match, carry)[1])]


def _fields_apart(bits: int) -> Obligation:
    columns = sum((2 ** (bits - 1) - 1) << k for k in range(0, WIDTH, bits))
    row, match, carry = z3.BitVecs("row match carry", WIDTH)
    hits = row & match
    total = row + hits + carry  # as in slc_chunk_step
    new_row = (total & columns) | (row ^ hits)
    same = [new_row & ~columns == 0]
    for k in range(0, WIDTH, bits):
        own = [z3.LShR(x, k) & 2 ** (bits - 1) - 1 for x in (row, match, new_row)]
        # Ones fill the word above the field: they match nothing, and pass a carry on.
        ones = ~z3.BitVecVal(2 ** (bits - 1) - 1, WIDTH)
        word, carry_out = word_step(own[0] | ones, own[1], carry if k == 0 else carry & 0)
        same += [word == own[2] | ones, z3.LShR(total, k + bits - 1) & 1 == carry_out]
    return Obligation(f"{bits} bits", [row & ~columns == 0, ULE(carry, 1)], And(same))


def fields_are_words() -> list[Obligation]:
    """In the lanes, each field steps as a word of its own would, and its top bit is the carry."""
    return list(map(_fields_apart, (16, 32, 64)))

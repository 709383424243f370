"""The procedures that some statements are about, as plain loops that count what they read."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .definitions import Interval, String, W, columns, minimal_intervals


def scan(cells: dict[int, float], j: int, start: int) -> tuple[int | None, int]:
    """Walks a column from row `start` to the last row whose cell is at most j.

    Returns that row, or None if there is none, and the number of cells read.
    """
    if cells[min(cells)] > j:
        return None, 1
    s, reads = min(max(start, min(cells)), max(cells)), 1
    while cells[s] > j:
        s, reads = s - 1, reads + 1
    while s + 1 in cells and cells[s + 1] <= j:
        s, reads = s + 1, reads + 1
    return s, reads


def sweep(a: String, b: String, i: int, js: Sequence[int]) -> tuple[list[int | None], int]:
    """Algorithm I's prefix queries for one interval of A: L(i, j) for each j, and the cells read.

    A query goes to F_A first, and to F_B where F_A has no cell for it.
    """
    answers: list[int | None] = []
    f_a, f_b = columns(a, b), columns(b, a)
    last = total = 0
    for j in js:
        s, reads = scan(f_a[i], j, last)
        if s is None:
            s, more = scan(f_b[j], i, last)
            reads += more
        answers.append(s)
        last, total = s or 0, total + reads
    return answers, total


class Candidate(NamedTuple):
    x: Interval
    y: Interval
    prefix: int
    side: int  # whose column gave the pair: 0 for F_A, 1 for F_B


def candidates(a: String, b: String, p: String) -> Iterator[Candidate]:
    """The pairs that Algorithm II scores, in its order.

    A cell of F_A or F_B gives at most one pair.
    """

    def firsts(cells: dict[int, float], others: list[Interval]) -> Iterator[tuple[Interval, int]]:
        for s, cell in cells.items():
            first = next((other for other in others if other[0] - 1 >= cell), None)  # theta
            if first is not None and first[0] - 1 < cells.get(s + 1, first[0]):
                yield first, s

    in_a, in_b = minimal_intervals(a, p), minimal_intervals(b, p)
    f_a, f_b = columns(a, b), columns(b, a)
    for k, x in enumerate(in_a):
        cells = f_a[x[0] - 1]
        while in_b and in_b[0][0] - 1 < min(cells.values()):  # case 2: F_A is undefined there
            y = in_b.pop(0)
            yield from (Candidate(later, y, s, 1) for later, s in firsts(f_b[y[0] - 1], in_a[k:]))
        yield from (Candidate(x, y, s, 0) for y, s in firsts(cells, in_b))


class Step(NamedTuple):
    pair: Candidate
    suffix: int
    column: tuple[int, int]  # the side and the column of the suffix table that answered
    resumed_at: int  # the W entry that the suffix's scan began from
    reads: int


def algorithm_ii(a: String, b: String, p: String) -> Iterator[Step]:
    """A suffix query goes to the side that gave the pair, and then to the other if need be."""
    tables, w = (columns(a[::-1], b[::-1]), columns(b[::-1], a[::-1])), (W(a, b), W(b, a))
    for pair in candidates(a, b, p):
        rests, total = (len(a) - pair.x[1], len(b) - pair.y[1]), 0
        for side in (pair.side, 1 - pair.side):
            i, j = rests[side], rests[1 - side]
            start = w[side][i]
            suffix, reads = scan(tables[side][i], j, start)
            total += reads
            if suffix is not None:
                yield Step(pair, suffix, (side, i), start, total)
                w[side][i] = suffix
                break


def mask(text: String, symbol: object) -> int:
    return sum(1 << k for k, other in enumerate(text) if other == symbol)


def episode_ends(text: String, p: String) -> list[int]:
    """The positions at which a match of P ends. Bit k of `states` is a match of P[1..k] so far."""
    states, exits = 0, []
    for position, symbol in enumerate(text, 1):
        states |= 1
        moved = states & mask(p, symbol)
        states = (states ^ moved) | (moved << 1)
        if moved >> (len(p) - 1):
            exits.append(position)
    return exits


def packed_row(a: String, b: String) -> int:
    """The bit-parallel LCS vector after all of A. Its bit j - 1 belongs to B[j]."""
    ones = row = (1 << len(b)) - 1
    for symbol in a:
        hits = row & mask(b, symbol)
        row = ((row + hits) | (row ^ hits)) & ones
    return row


def restricted_pass(
    a: String, b: String, cells: set[tuple[int, int]]
) -> dict[tuple[int, int], int]:
    """The LCS table, where a match counts only if it leads into one of `cells`."""
    value: dict[tuple[int, int], int] = {}
    for i in range(len(a) + 1):
        for j in range(len(b) + 1):
            matches = i > 0 and j > 0 and (i, j) in cells and a[i - 1] == b[j - 1]
            diagonal = value[i - 1, j - 1] + 1 if matches else 0
            value[i, j] = max(diagonal, value.get((i - 1, j), 0), value.get((i, j - 1), 0))
    return value


def fewest_indels(a: String, b: String) -> int:
    """Counts the indels by furthest-reaching diagonals.

    front[t] is how far along A a path gets with d indels, t of them in A.
    """
    front: dict[int, int] = {0: 0}
    for d in range(len(a) + len(b) + 1):
        following: dict[int, int] = {}
        for t, i in front.items():
            while i < len(a) and i + d - 2 * t < len(b) and a[i] == b[i + d - 2 * t]:
                i += 1
            if (i, i + d - 2 * t) == (len(a), len(b)):
                return d
            if i + d - 2 * t < len(b):
                following[t] = max(following.get(t, 0), i)
            if i < len(a):
                following[t + 1] = max(following.get(t + 1, 0), i + 1)
        front = following
    raise AssertionError("skipping everything reaches the end")

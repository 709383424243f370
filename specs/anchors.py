"""The problem with anchors, and the contracts for solving it one anchor at a time.

Here intervals are Python's: from 0, and half-open.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, product

from .definitions import Interval, L, S, String, lcs, pairs, score

Anchor = tuple[Sequence[Interval], Sequence[Interval]]  # an anchor's candidates in A, and in B
Table = dict[tuple[int, int], int]  # the best score at each (i, j) that has a solution


def cuts(candidates: Sequence[Sequence[Interval]], length: int) -> Iterator[list[int]]:
    """For each choice of one candidate per anchor that is in order and has no overlap, yields the
    positions at which the choice cuts the text, with 0 and `length`."""
    for choice in product(*candidates):
        edges = [0, *(edge for interval in choice for edge in interval), length]
        if edges == sorted(edges):
            yield edges


def anchored_lcs(a: String, b: String, anchors: Sequence[Anchor]) -> int:
    """The answer with anchors, by enumeration: the best sum of the pieces' LCS lengths, or -1."""
    return max(
        (
            sum(lcs(a[i:k], b[j:q]) for (i, j), (k, q) in pairwise(zip(in_a, in_b, strict=True)))
            for in_a in cuts([x for x, _ in anchors], len(a))
            for in_b in cuts([y for _, y in anchors], len(b))
        ),
        default=-1,
    )


def occurrences(text: String, p: String) -> list[Interval]:
    return [(k, k + len(p)) for k in range(len(text) + 1) if list(text[k : k + len(p)]) == list(p)]


def ragged(a: String, b: String, p: String) -> list[Anchor]:
    """Makes an anchor for each symbol c of P, which matches c alone or with the symbol after it.

    So the candidates overlap, and differ in width.
    """

    def found(text: String, c: object) -> list[Interval]:
        starts = [k for k, _ in occurrences(text, [c])]
        return [(k, end) for k in starts for end in (k + 1, k + 2) if end <= len(text)]

    return [(found(a, c), found(b, c)) for c in p]


def spread(a: String, b: String, entries: Table) -> Table:
    """Fills one layer by the LCS recurrence, starting from the scores in `entries`."""
    table: Table = {}
    for i, j in product(range(len(a) + 1), range(len(b) + 1)):
        ways = [entries.get((i, j)), table.get((i - 1, j)), table.get((i, j - 1))]
        if (i - 1, j - 1) in table and a[i - 1] == b[j - 1]:
            ways.append(table[i - 1, j - 1] + 1)
        if real := [way for way in ways if way is not None]:
            table[i, j] = max(real)
    return table


def by_layers(a: String, b: String, anchors: Sequence[Anchor], *, thrifty: bool) -> int:
    """The answer with anchors, by one layer of scores for each anchor.

    If `thrifty`, a pair of candidates is passed over where the next layer already scores as much.
    """
    layer = spread(a, b, {(0, 0): 0})
    for in_a, in_b in anchors:
        entries: Table = {}
        for (i, k), (j, q) in product(sorted(in_a), sorted(in_b)):
            rival = spread(a[:i], b[:j], entries).get((i, j), -1) if thrifty else -1
            if layer.get((i, j), -1) > rival:
                entries[k, q] = max(entries.get((k, q), 0), layer[i, j] + lcs(a[i:k], b[j:q]))
        layer = spread(a, b, entries)
    return layer.get((len(a), len(b)), -1)


def one_literal(a: String, b: String, p: String) -> bool:
    """One literal anchor gives the same answer as a pattern that must occur with no gaps.

    pre: len(p) >= 1
    post: __return__
    """
    exact = [(x, y) for x, y in pairs(a, b, p) if x[1] - x[0] == y[1] - y[0] == len(p) - 1]
    best = max((score(a, b, p, x, y) for x, y in exact), default=-1)
    return anchored_lcs(a, b, [(occurrences(a, p), occurrences(b, p))]) == best


def layers(a: String, b: String, p: String) -> bool:
    """`by_layers` gives the answer, whether it is thrifty or not.

    pre: len(p) >= 1
    post: __return__
    """
    anchors = ragged(a, b, p)
    best = anchored_lcs(a, b, anchors)
    return all(by_layers(a, b, anchors, thrifty=x) == best for x in (False, True))


def cut_on_path(a: String, b: String, p: String) -> bool:
    """No choice of candidates scores above L + S at any of its cuts, which is at most l. So a
    choice that scores l has every cut on an optimal path.

    pre: len(p) >= 1 and anchored_lcs(a, b, ragged(a, b, p)) >= 0
    post: __return__
    """
    anchors = ragged(a, b, p)
    upper_bound = max(
        min(L(a, b, i, j) + S(a, b, i, j) for i, j in zip(in_a, in_b, strict=True))
        for in_a in cuts([x for x, _ in anchors], len(a))
        for in_b in cuts([y for _, y in anchors], len(b))
    )
    return anchored_lcs(a, b, anchors) <= upper_bound <= lcs(a, b)


def jumps_absorb_carries(a: String, b: String, j: int, h: int) -> bool:
    """A row whose value jumps by h at column j can be advanced as a bit-parallel row with h extra
    zero bits there, in columns that match no symbol.

    pre: 0 <= j <= len(b) and 1 <= h <= len(a)
    post: __return__
    """
    columns = [*range(j), *[None] * h, *range(j, len(b))]
    ones = (1 << len(columns)) - 1
    row = ones ^ (((1 << h) - 1) << j)
    for symbol in a:
        hits = row & sum(1 << k for k, x in enumerate(columns) if x is not None and b[x] == symbol)
        row = ((row + hits) | (row ^ hits)) & ones
    values = [0, *accumulate(1 - (row >> k & 1) for k in range(len(columns)))]
    table = spread(a, b, {(0, 0): 0} | {(0, j): h})
    return all(values[x + h * (x >= j)] == table[len(a), x] for x in range(len(b) + 1))

"""Many against many: the filters that rule a pair out before it is solved, or half-way through."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, product
from math import nextafter
from typing import NamedTuple

from .algorithms import restricted_pass
from .avoiding import avoiding_lcs, literal
from .bands import forward_backward_cells, grid, indels
from .constraints import OBEYS, constrained_lcs
from .definitions import L, String, lcs


def ratio_of(length: int, total: int) -> float:
    """The ratio of a pair that has `total` symbols, and an answer of this length."""
    return 1 - (total - 2 * length) / total if total else 1.0


class Thresholds(NamedTuple):
    cutoff: int = 0
    min_ratio: float = 0.0
    max_distance: int | None = None

    def admit(self, length: int, total: int) -> bool:
        return (
            length >= self.cutoff
            and ratio_of(length, total) >= self.min_ratio
            and (self.max_distance is None or total - 2 * length <= self.max_distance)
        )

    def floor(self, total: int) -> int:
        """As `slc_floor_for` computes it, in doubles."""
        distance = total if self.max_distance is None else min(self.max_distance, total)
        for_ratio = int(self.min_ratio * 0.5 * total + (1 - 1e-6))
        return max(self.cutoff, for_ratio, (total - distance + 1) // 2)


def every_threshold(total: int) -> Iterator[Thresholds]:
    """Yields the thresholds that such a pair can just meet, and those that it can just miss."""
    exact = [ratio_of(length, total) for length in range(total // 2 + 1)]
    ratios = {nextafter(x, towards) for x in exact for towards in (0, x, 1)}
    for values in product(range(total // 2 + 2), ratios, (None, *range(total + 2))):
        yield Thresholds(*values)


def pair_floor(a: String, b: String, length: int) -> bool:
    """An answer that meets the thresholds reaches the floor. An answer that reaches the floor meets
    them too, except that one on the floor itself may miss the ratio.

    pre: 0 <= length <= min(len(a), len(b))
    post: __return__
    """
    total = len(a) + len(b)
    return all(
        x._replace(min_ratio=0).admit(length, total)
        if length == x.floor(total)
        else x.admit(length, total) == (length > x.floor(total))
        for x in every_threshold(total)
    )


def length_filter(a: String, b: String) -> bool:
    """If the floor is above the shorter length, it stays so as B's length moves away from A's.

    pre: len(a) != len(b)
    post: __return__
    """
    m, n = len(a), len(b)
    further = range(n) if n < m else range(n + 1, 2 * n + 2)
    return all(
        x.floor(m + other) > min(m, other)
        for x in every_threshold(m + n)
        if x.floor(m + n) > min(m, n)
        for other in further
    )


def foldings(a: String, b: String) -> Iterator[tuple[list[int], list[int]]]:
    """Numbers the symbols from 1, and yields both texts modulo 1, 2, ..., as the kernel takes them
    modulo 256. The last modulus keeps all the symbols apart, and makes none of them 0."""
    both = [*a, *b]
    numbers = [both.index(symbol) + 1 for symbol in both]
    for modulus in range(1, len(both) + 2):
        folded = [number % modulus for number in numbers]
        yield folded[: len(a)], folded[len(a) :]


def signature(text: String) -> set[tuple[object, int]]:
    """Has (c, t) if c occurs more than t times. The kernel keeps up to 64 of these bits."""
    return {(c, t) for c, count in Counter(text).items() for t in range(count)}


def signature_bound(a: String, b: String) -> bool:
    """Two signatures differ in no more bits than the distance, even if symbols are folded.

    pre: len(a) + len(b) >= 1
    post: __return__
    """
    distance = indels(a, b)
    return all(len(signature(x) ^ signature(y)) <= distance for x, y in foldings(a, b))


def profile(text: String, q: int) -> set[tuple[object, ...]]:
    """The q-grams that occur an odd number of times, once q - 1 zeros are put before the text. The
    kernel hashes grams to bits. Grams that share a bit can only lessen a difference."""
    padded = [0] * (q - 1) + list(text)
    grams = Counter(tuple(padded[k : k + q]) for k in range(len(text)))
    return {gram for gram, count in grams.items() if count % 2}


def profile_bound(a: String, b: String) -> bool:
    """For q up to 6, two profiles differ in at most 2 q - 1 grams for each indel. That holds even
    if symbols are folded, onto each other or onto the padding.

    pre: len(a) + len(b) >= 1
    post: __return__
    """
    distance = indels(a, b)
    return all(
        len(profile(x, q) ^ profile(y, q)) <= (2 * q - 1) * distance
        for x, y in foldings(a, b)
        for q in range(1, 7)
    )


def remainders(text: String, deletions: int) -> list[list[object]]:
    """What can be left after so many deletions, each to the right of the last. Of a run of equal
    symbols, only the first that is still within reach is deleted."""
    return [
        [symbol for k, symbol in enumerate(text) if k not in places]
        for places in combinations(range(len(text)), deletions)
        if all(k == 0 or k - 1 in places or text[k] != text[k - 1] for k in places)
    ]


def symmetric_deletion(a: String, b: String, t: int) -> bool:
    """The LCS reaches t exactly if the two texts have a remainder of t symbols in common.

    pre: 0 <= t <= min(len(a), len(b))
    post: __return__
    """
    of_b = remainders(b, len(b) - t)
    return any(z in of_b for z in remainders(a, len(a) - t)) == (lcs(a, b) >= t)


def plain_bound(a: String, b: String, p: String) -> bool:
    """No answer is above the plain LCS, under any constraint or with P as a site to avoid. So a
    filter for the plain LCS is a filter for them all.

    pre: len(p) >= 1
    post: __return__
    """
    answers = [constrained_lcs(a, b, p, constraint) for constraint in OBEYS]
    return max(*answers, avoiding_lcs(a, b, (), [literal(p)])) <= lcs(a, b)


def lane_passes(a: String, b: String, t: int) -> Iterator[tuple[int, dict[tuple[int, int], int]]]:
    """Yields the longest member's length and the table of B's lane, when A is read for the floor t.

    The other lanes may widen the band, by a longer member or a lower floor.
    """
    for longest, least in product((len(b), len(b) + 1), (t, t - 1)):
        band = {(i, j) for i, j in grid(a, b) if least - len(a) <= j - i <= longest - least}
        yield longest, restricted_pass(a, b, band)


def lane_band(a: String, b: String, t: int) -> bool:
    """A lane is never above L, and equals L on every path that reaches its floor t.

    pre: 1 <= t <= min(len(a), len(b))
    post: __return__
    """
    exact = {cell: L(a, b, *cell) for cell in grid(a, b)}
    on_paths = forward_backward_cells(a, b, t)
    return all(
        value[cell] == exact[cell] if cell in on_paths else value[cell] <= exact[cell]
        for _, value in lane_passes(a, b, t)
        for cell in exact
    )


def early_stop(a: String, b: String, t: int, i: int) -> bool:
    """After i rows, take the column from which the longest member has as many columns left as there
    are rows. If a lane reaches its floor t, then so does its value there, plus the rows left.

    pre: 1 <= t <= lcs(a, b) and 0 <= i <= len(a)
    post: __return__
    """
    left = len(a) - i
    return all(
        value[i, min(max(0, longest - left), len(b))] + left >= t
        for longest, value in lane_passes(a, b, t)
    )

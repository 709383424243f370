"""Circular inputs: the bound that bisection uses, and seaweed combing."""

from .definitions import String, lcs


def by_rotation(a: String, b: String) -> list[int]:
    return [lcs(a, [*b[k:], *b[:k]]) for k in range(len(b))]


def unit_turns(a: String, b: String) -> bool:
    """Turning B by one symbol changes the LCS by at most 1.

    pre: len(b) >= 2
    post: __return__
    """
    lengths = by_rotation(a, b)
    return all(abs(lengths[k] - lengths[k - 1]) <= 1 for k in range(len(b)))


def seaweeds(a: String, b: String) -> bool:
    """Comb the seaweeds of A against B B. The LCS of A and a window of |B| columns is |B|, less the
    seaweeds that both enter and leave through the window's columns.

    pre: len(b) >= 1
    post: __return__
    """
    n, down = len(b), list(range(2 * len(b)))
    for symbol in a:
        across = -1
        for j, other in enumerate([*b, *b]):
            if symbol == other or across > down[j]:
                across, down[j] = down[j], across
    return by_rotation(a, b) == [n - sum(x >= k for x in down[k : k + n]) for k in range(n)]

"""SEQ-IC, STR-EC and SEQ-EC (the paper's section 1): their automata, and their answers' order."""

from collections.abc import Callable
from functools import reduce
from math import inf

from .definitions import String, common_subsequences, is_subsequence, is_substring, lcs

OBEYS: dict[str, Callable[[String, String], bool]] = {
    "str-ic": is_substring,
    "seq-ic": is_subsequence,
    "str-ec": lambda p, z: not is_substring(p, z),
    "seq-ec": lambda p, z: not is_subsequence(p, z),
}
RELATED = ("seq-ic", "str-ec", "seq-ec")


def constrained_lcs(a: String, b: String, p: String, constraint: str) -> int:
    """The answer under a constraint, by enumeration, or -1. An empty pattern is no constraint."""
    obeys = OBEYS[constraint if len(p) else "str-ic"]
    return max((len(z) for z in common_subsequences(a, b) if obeys(p, z)), default=-1)


def move(p: String, constraint: str, q: int, symbol: object) -> int:
    """The state after q reads a symbol. State q has matched P[1..q]; state |P| is never left."""
    if q == len(p) or p[q] == symbol:
        return min(q + 1, len(p))
    if constraint != "str-ec" or q == 0:
        return q
    return move(p, constraint, state_after(p, constraint, p[1:q]), symbol)  # Knuth-Morris-Pratt


def state_after(p: String, constraint: str, z: String) -> int:
    return reduce(lambda q, symbol: move(p, constraint, q, symbol), z, 0)


def accepts(p: String, constraint: str, q: int) -> bool:
    return (q == len(p)) == (constraint == "seq-ic")


def by_fronts(a: String, b: String, p: String, constraint: str, target: int) -> int:
    """The answer, by Nakatsu's table with an entry for each state, or -1 if it is below `target`.

    The table keeps only the indels that `target` allows.
    """
    states, best = range(len(p) + 1), -1
    front = [[inf if q else 0 for q in states]] * (len(a) - target + 1)
    for s in range(len(a) + 1):
        front = [[j if j - s <= len(b) - target else inf for j in cell] for cell in front]
        if any(cell[q] < inf and accepts(p, constraint, q) for cell in front for q in states):
            best = s
        least, following = [inf] * len(states), []
        for symbol, cell in zip(a[s:], front, strict=False):
            least = list(least)
            for q, j in enumerate(cell):
                after = (k + 1 for k in range(len(b)) if k >= j and b[k] == symbol)
                to = move(p, constraint, q, symbol)
                least[to] = min(least[to], next(after, inf))
            following.append(least)
        front = following
    return best if best >= target else -1


def automata(a: String, p: String) -> bool:
    """Each automaton accepts exactly the strings that obey its constraint.

    pre: len(p) >= 1
    post: __return__
    """
    return all(accepts(p, x, state_after(p, x, a)) == OBEYS[x](p, a) for x in RELATED)


def order_of_answers(a: String, b: String, p: String) -> bool:
    """The four answers are ordered as below, because a substring is also a subsequence, and every
    LCS either has the pattern or lacks it.

    pre: len(p) >= 1
    post: __return__
    """
    str_ic, seq_ic, str_ec, seq_ec = (constrained_lcs(a, b, p, x) for x in OBEYS)
    return (
        str_ic <= seq_ic <= lcs(a, b)
        and 0 <= seq_ec <= str_ec <= lcs(a, b)
        and max(str_ic, str_ec) == max(seq_ic, seq_ec) == lcs(a, b)
        and (str_ic < 0) == (seq_ic < 0)
    )


def fronts(a: String, b: String, p: String, t: int) -> bool:
    """`by_fronts` gives the answer if that reaches the target t, and -1 otherwise.

    pre: len(p) >= 1 and 0 <= t <= min(len(a), len(b))
    post: __return__
    """
    best = {x: constrained_lcs(a, b, p, x) for x in RELATED}
    return all(by_fronts(a, b, p, x, t) == (best[x] if best[x] >= t else -1) for x in RELATED)

"""Inputs that are built to meet a premise, or to show a cost, whatever the seed.

Hypothesis does not draw uniformly: its draws cluster, and reuse constants from our source. So a
premise that chance meets one time in four can be all but missed.
"""

import random
from collections.abc import Callable

from hypothesis import strategies as st

from ..errata import erratum_5_family
from ..lemmas import lemma_6_family
from .strategies import Triple

Triples = st.SearchStrategy[Triple]


def _seeded(build: Callable[[random.Random], Triple]) -> Triples:
    return st.integers(0, 2**32).map(random.Random).map(build)


def _text(rng: random.Random, length: int, alphabet: str = "acgt") -> str:
    return "".join(rng.choices(alphabet, k=length))


def _inserted(text: str, symbol: str, places: list[int]) -> str:
    return "".join(symbol * (at in places) + own for at, own in enumerate(text))


def costly_pattern(shortest: int, longest: int) -> Triples:
    """One text, with copies of the pattern early in A and late in B. So l' is below l."""

    def build(rng: random.Random) -> Triple:
        text = _text(rng, rng.randint(shortest, longest))
        third, copies = len(text) // 3, 1 + len(text) // 20
        early, late = (rng.sample(range(x, x + third), copies) for x in (0, 2 * third))
        return _inserted(text, "z", early), _inserted(text, "z", late), "z"

    return _seeded(build)


def pattern_before_the_edit() -> Triples:
    def build(rng: random.Random) -> Triple:
        a, at, start = _text(rng, rng.randint(200, 330)), rng.randint(100, 180), rng.randint(0, 80)
        return a, f"{a[:at]}n{a[at:]}", a[start : start + 16]

    return _seeded(build)


def pattern_across_an_edit(replaced: int) -> Triples:
    """B has four new symbols, one within the pattern. Each takes the place of `replaced` others."""

    def build(rng: random.Random) -> Triple:
        a = b = _text(rng, rng.randint(260, 330))
        for at in (rng.randint(x, x + 20) for x in (200, 150, 100, 50)):
            b = f"{b[:at]}n{b[at + replaced :]}"
        return a, b, a[at - 8 : at + 8]

    return _seeded(build)


def scattered_edits() -> Triples:
    """Every 20th symbol or so is replaced, so the seeds that hold one are missed."""

    def build(rng: random.Random) -> Triple:
        a, gap = _text(rng, rng.randint(200, 260), "abcdefghijklmnopqrst"), rng.randint(17, 23)
        return a, "".join(own if k % gap else "z" for k, own in enumerate(a, 1)), a[14:16]

    return _seeded(build)


def distinct_symbols() -> Triples:
    """A = B has no repeat, so no rotation but 0 matches it all."""
    return st.permutations("abcdefg").map("".join).map(lambda a: (a, a, a[0]))


def runs() -> Triples:
    """B is one run, longer than A's, so its intervals and the rows repeat."""
    return _seeded(lambda rng: ("a" * rng.randint(1, 3), "a" * rng.randint(6, 9), "a"))


def plateau() -> Triples:
    """Two periodic strings whose rows repeat from early on, whatever their lengths."""

    def build(rng: random.Random) -> Triple:
        a, b = ((unit * 320)[: rng.randint(900, 950)] for unit in ("abb", "aaabbaa"))
        return a, b, "bbbb"

    return _seeded(build)


def _family(member: Callable[[int], Triple], half: int) -> Triples:
    """Draws with repeats, since a family has fewer members than a row needs examples."""
    return _seeded(lambda rng: member(half + rng.randint(0, 3)))


def tall_columns(half: int) -> Triples:
    """With n about 2 `half`: n^2 / 2 pairs of intervals, and columns up to n / 2 tall.

    A scan that does not resume then takes n^3 steps in all.
    """
    return _family(lambda h: ("a" * 2 * h, "ab" * h, "a"), half)


def near_copies(half: int) -> Triples:
    """l is nearly n, so the tables are thin, but there are n^2 / 4 pairs of intervals."""
    return _family(lambda h: ("ab" * h, "ba" * h, "a"), half)


def wide_trimmed_tables(half: int) -> Triples:
    """Erratum 5's family, whose trimmed tables are quadratic unless they are capped."""
    return _family(erratum_5_family, half)


def short_answer(half: int) -> Triples:
    """Lemma 6's family, whose tables are quadratic unless they are trimmed."""

    def member(h: int) -> Triple:
        a, b, p = ("".join(map(str, text)) for text in lemma_6_family("abc", h, 1))
        return a, b, p

    return _family(member, half)

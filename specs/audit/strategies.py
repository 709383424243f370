"""Inputs that reach the rare cases. Uniform strings seldom have an undefined cell or a tie."""

import random
from typing import NamedTuple

from hypothesis import strategies as st

Triple = tuple[str, str, str]


class Sizes(NamedTuple):
    """The kernel's block sizes, as in csrc/base/probe.h. Zero keeps a default."""

    block_rows: int = 0
    checkpoints: int = 0
    fan_out: int = 0
    queue_rows: int = 0
    band_words: int = 0
    strip_words: int = 0
    short_words: int = 0
    dense_symbols: int = 0
    diagonal_length: int = 0
    seed_length: int = 0
    chunk_seeds: int = 0
    flank_length: int = 0
    wide_pattern: int = 0
    automaton_band: int = 0


sizes = st.builds(
    Sizes,
    block_rows=st.sampled_from([1, 2, 3, 8, 16, 63, 64, 0]),
    checkpoints=st.integers(0, 5),
    fan_out=st.integers(2, 4),
    queue_rows=st.integers(0, 3),
    band_words=st.integers(1, 2),
    strip_words=st.sampled_from([0, 1, 5, 12, 16]),
    short_words=st.sampled_from([-1, -1, -1, 0]),
    dense_symbols=st.integers(0, 3),
    diagonal_length=st.just(0),
    seed_length=st.integers(0, 2),
    chunk_seeds=st.sampled_from([2, 4, 7, 16]),
    flank_length=st.integers(0, 1),
    wide_pattern=st.integers(0, 1),
    automaton_band=st.just(0),
)


def _edited(rng: random.Random, text: str, alphabet: str, edits: int) -> str:
    for _ in range(edits):
        at = rng.randint(0, len(text))
        text = text[:at] + rng.choice(("", rng.choice(alphabet))) + text[at + rng.randint(0, 1) :]
    return text


@st.composite
def triples(draw: st.DrawFn, longest: int = 7) -> Triple:
    """Short strings that Hypothesis can shrink. B is unrelated to A, or A with a few edits."""
    alphabet = draw(st.sampled_from(["ab", "abc", "ab", "abcd"]))
    a = draw(st.text(alphabet, min_size=draw(st.sampled_from([3, 5, 4, 0])), max_size=longest))
    if draw(st.booleans()):
        b = draw(st.text(alphabet, min_size=draw(st.sampled_from([3, 5, 0])), max_size=longest))
    else:
        b = _edited(random.Random(draw(st.integers(0, 999))), a, alphabet, 2)[:longest]
    r = draw(st.sampled_from([1, 2, 1, 2, 3, 0]))
    return a, b, draw(st.text(a or alphabet, min_size=r, max_size=r))


@st.composite
def three_letters(draw: st.DrawFn) -> Triple:
    return "", "", "".join(draw(st.permutations("abcdef"))[:3])


def _near_a_boundary(most_words: int) -> st.SearchStrategy[int]:
    """Lengths within 1 of a whole number of 64-column words.

    The counts of words suit the vector steps, which take 4 or 8 words and are used from 12 on.
    """
    words = [count for count in (1, 2, 3, 4, 8, 12, 13, 15, 16, 17, 20) if count <= most_words]
    return st.builds(lambda w, off: 64 * w + off, st.sampled_from(words), st.integers(-1, 1))


@st.composite
def long_triples(
    draw: st.DrawFn, most_words: int = 4, edits: tuple[int, ...] = (2, 20, 1000)
) -> Triple:
    rng = random.Random(draw(st.integers(0, 2**32)))
    alphabet = draw(st.sampled_from(["ab", "acgt", "aaaaaaabc", "abcdefghijklmnopqrst"]))
    n = draw(_near_a_boundary(most_words))
    b = "".join(rng.choices(alphabet, k=n))
    a = _edited(rng, b, alphabet, draw(st.sampled_from(edits)))
    if n > 300:  # keeps the quadratic solver quick
        a = "".join(a[k] for k in sorted(rng.sample(range(len(a)), draw(_near_a_boundary(2)))))
    r = draw(st.sampled_from([1, 2, 3, 5, 9, 20, 0, 63, 64, 65]))
    start = rng.randint(0, max(0, len(a) - r))
    return a, b, a[start : start + r] if draw(st.booleans()) else "".join(rng.choices(a, k=r))


@st.composite
def struck_triples(draw: st.DrawFn, edits: int = 1) -> Triple:
    """B is A with a few edits. The pattern is cut from A, often across the leftmost edit."""
    rng = random.Random(draw(st.integers(0, 2**32)))
    a = b = "".join(rng.choices("acgt", k=rng.randint(200, 330)))
    for at in sorted(rng.sample(range(20, len(a) - 20), edits), reverse=True):
        b = b[:at] + rng.choice(("", "n", "n" + b[at], "n" + b[at])) + b[at + 1 :]
    start = rng.choice((at - rng.randint(1, 14), at - 8, rng.randint(0, len(a) - 16)))
    return a, b, a[start : start + 16]


@st.composite
def periodic_triples(draw: st.DrawFn) -> Triple:
    """Periodic strings, on which many pairs of intervals tie. B has up to three edits."""
    rng = random.Random(draw(st.integers(0, 2**32)))
    units = ["ab" + "".join(rng.choices("abc", k=rng.randint(0, 4))) for _ in "AB"]
    a, b = ((unit * 400)[:n] for unit, n in zip(units, (rng.randint(330, 400), 640), strict=True))
    flaws = draw(st.integers(0, 3))
    return a, _edited(rng, b, "abc", flaws), "".join(rng.choices("ab", k=rng.randint(2, 6)))


@st.composite
def plateau_triples(draw: st.DrawFn) -> Triple:
    """Periodic strings on which no upper bound is tight, so the scorer meets every tied pair."""
    a, b, p = draw(st.sampled_from([("abb", "aaabbaa", "bbbb"), ("babbaab", "baaaaba", "bbbb")]))
    return (a * 300)[: draw(st.integers(900, 950))], (b * 300)[: draw(st.integers(900, 950))], p


@st.composite
def lopsided_triples(draw: st.DrawFn) -> Triple:
    """The pattern comes early in A and late in B, which leaves its flanks little room."""
    short, long = st.text("ab", max_size=3), st.text("ab", min_size=8, max_size=30)
    return f"{draw(short)}c{draw(long)}", f"{draw(long)}c{draw(short)}", "c"


@st.composite
def marked_triples(draw: st.DrawFn) -> Triple:
    """Similar strings with copies of the pattern, which may be moved or spread out in one."""
    rng = random.Random(draw(st.integers(0, 2**32)))
    a = "".join(rng.choices("acgt", k=rng.randint(100, 260)))
    b = _edited(rng, a, "acgt", rng.randint(0, 6))
    shift, gap = rng.choice([0, 9, 40, -40]), rng.choice([0, 0, 25])
    for at in sorted(rng.sample(range(45, len(a) - 45), rng.randint(1, 3)), reverse=True):
        a = f"{a[:at]}xy{a[at:]}"
        b = f"{b[: at + shift]}x{b[at + shift :][:gap]}y{b[at + shift + gap :]}"
    return (a, b, "xy") if draw(st.booleans()) else (b, a, "xy")

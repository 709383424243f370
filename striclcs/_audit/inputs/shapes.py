"""Ways in which two texts can be related, each of which defeats some shortcut."""

from collections.abc import Callable
from random import Random

from ..plan import Case, Plan

Shape = Callable[[Random, str, int], tuple[str, str]]


def _text(rng: Random, symbols: str, length: int) -> str:
    return "".join(rng.choices(symbols, k=length))


def _runs(rng: Random, symbols: str, length: int) -> str:
    text = ""
    while len(text) < length:
        text += rng.choice(symbols) * rng.randint(1, 1 + length // 2)
    return text[:length]


def _edited(rng: Random, symbols: str, text: str) -> str:
    for _ in range(rng.randint(1, 6)):
        place = rng.randint(0, len(text))
        inserted = _text(rng, symbols, rng.randint(0, 2))
        text = text[:place] + inserted + text[place + rng.randint(0, 2) :]
    return text


def identical(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    text = _text(rng, symbols, length)
    return text, text


def other_ends(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    """The answer is long even once the common prefix and suffix are trimmed."""
    core = _text(rng, symbols, length)
    return symbols[0] + core + symbols[0], symbols[-1] + core + symbols[-1]


def similar(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    text = _text(rng, symbols, length)
    return text, _edited(rng, symbols, text)


def unrelated(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    return _text(rng, symbols, length), _text(rng, symbols, length)


def unequal(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    shorter = rng.choice((0, 1, 3, length // 8, length // 2))
    return _text(rng, symbols, length), _text(rng, symbols, shorter)


def shifted(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    """The best path lies far from the main diagonal, though the lengths are equal."""
    shift = rng.randint(length // 8, length // 2)
    core = _text(rng, symbols, length - shift)
    return symbols[0] * shift + core, core + symbols[-1] * shift


def runs(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    return _runs(rng, symbols, length), _runs(rng, symbols, length)


def foreign_run(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    """A run that matches nothing sends a carry through whole words of a bit-parallel row."""
    shared = symbols.replace(symbols[-1], "") or symbols
    left, right = (_text(rng, shared, rng.randint(1, 1 + length // 4)) for _ in "lr")
    run = symbols[-1] * (length - len(left) - len(right))
    return left + run + right, right + left[: rng.randint(1, len(left))]


def periodic(rng: Random, symbols: str, length: int) -> tuple[str, str]:
    """The common prefix and the common suffix overlap."""
    unit = _text(rng, symbols, rng.randint(1, 5))
    text = (unit * length)[:length]
    return text, text[len(unit) * rng.randint(1, 3) :]


SHAPES: tuple[Shape, ...] = (
    identical, other_ends, similar, unrelated, unequal, shifted, runs, foreign_run, periodic,
)  # fmt: skip


def _pattern(rng: Random, plan: Plan, a: str, b: str) -> str:
    """Most patterns come from a text, so that the constraint can be met and still matters."""
    source = rng.choice((a, b)) or plan.alphabet.simplest
    # The certifier's work grows with the pattern, so only short texts get a long one.
    longest = len(source) if len(source) <= 300 and rng.random() < 0.2 else 4
    length = rng.randint(1 if plan.excludes else 0, longest)
    start = rng.randint(0, max(0, len(source) - length))
    stretch = source[start : start + length]
    spread = source[start :: rng.randint(2, 3)][:length]
    return rng.choice((stretch, stretch, spread, _text(rng, source, length)))


def case_of(rng: Random, plan: Plan, a: str, b: str) -> Case:
    """Cuts two texts to the greatest length, puts them in either order, and adds a pattern."""
    a, b = rng.sample((a[: plan.max_length], b[: plan.max_length]), 2)
    return Case(a, b, _pattern(rng, plan, a, b) if plan.constraint else "")


def shaped_case(rng: Random, plan: Plan, shape: Shape, length: int) -> Case:
    simplest = plan.alphabet.simplest
    few, many = (plan.alphabet.drawn(rng, count) for count in (6, min(length + 1, 1000)))
    symbols = rng.choice((simplest[:2], simplest, simplest, few, many))
    return case_of(rng, plan, *shape(rng, symbols, length))

"""A dot plot of a witness, as SVG."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

from .._base.display import shortened
from .._base.types import Place
from .orientation import Orientation
from .result import Result

_SIDE, _LEFT, _TOP, _RIGHT, _BOTTOM = 480, 104, 64, 48, 60  # in pixels
_STEPS_PER_SIDE = 600  # finer than a pixel; it bounds the size of the file
_MOST_TICKS, _MOST_LABELS, _LONGEST_NAME = 6, 12, 48
_INK, _PATH, _FAINT, _MARK = "#222", "#0b5cad", "#c4c4c4", "#c2410c"


@dataclass(frozen=True, repr=False)
class Plot:
    """A dot plot, which notebooks display. `svg` is a whole SVG document."""

    __module__ = "striclcs"

    svg: str

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<striclcs plot: {len(self.svg):,} characters in .svg>"


class Axis(NamedTuple):
    name: str
    orientation: Orientation

    @property
    def length(self) -> int:
        return self.orientation.length

    def pixels(self, begin: int, end: int) -> tuple[float, float]:
        """Returns the pixels of an interval's ends on the supplied input, cut at the origin."""
        origin = self.orientation.origin
        ends = self.orientation.as_supplied((begin, min(end, origin) if begin < origin else end))
        low, high = (x / max(1, self.length) * _SIDE for x in ends)
        return (high, low) if self.orientation.is_reversed else (low, high)


def _stretches(result: Result, origin: int) -> Iterator[Place]:
    """Yields groups of matches that lie within a pixel, and on one side of B's origin."""
    in_a, in_b = result.a_positions, result.b_positions
    m, n = result._input_lengths

    def step_of(k: int) -> int:
        return in_a[k] * _STEPS_PER_SIDE // m + in_b[k] * _STEPS_PER_SIDE // n

    start, turn = 0, bisect_left(in_b, origin)
    while start < len(in_a):
        stop = turn if start < turn else len(in_a)
        end = bisect_left(range(stop), step_of(start) + 1, start, key=step_of)
        yield (in_a[start], in_a[end - 1] + 1), (in_b[start], in_b[end - 1] + 1)
        start = end


def _path(result: Result, axes: Sequence[Axis], colour: str, width: int) -> str:
    strokes = []
    for in_a, in_b in _stretches(result, axes[1].orientation.origin):
        x, y = axes[0].pixels(*in_a), axes[1].pixels(*in_b)
        strokes.append(f"M{x[0]:.1f} {_SIDE - y[0]:.1f}L{x[1]:.1f} {_SIDE - y[1]:.1f}")
    return (
        f'<path d="{"".join(strokes)}" fill="none" stroke="{colour}" stroke-width="{width}" '
        'stroke-linecap="round"/>'
    )


def _text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{more}>{escape(words)}</text>'


def _ticks(length: int) -> range:
    steps = (digit * 10**power for power in range(10) for digit in (1, 2, 5))
    return range(0, length + 1, next(x for x in steps if length < x * _MOST_TICKS))


def _frame(a: Axis, b: Axis) -> Iterator[str]:
    yield f'<rect width="{_SIDE}" height="{_SIDE}" fill="none" stroke="{_INK}"/>'
    for tick in _ticks(a.length):
        x = tick / max(1, a.length) * _SIDE
        yield f'<path d="M{x:.1f} {_SIDE}v5" stroke="{_INK}"/>{_text(x, _SIDE + 20, f"{tick:,}")}'
    for tick in _ticks(b.length):
        y = _SIDE - tick / max(1, b.length) * _SIDE
        yield f'<path d="M0 {y:.1f}h-5" stroke="{_INK}"/>{_text(-9, y + 4, f"{tick:,}", "end")}'
    in_a, in_b = (f"position in {shortened(x.name, _LONGEST_NAME)}" for x in (a, b))
    yield _text(_SIDE / 2, _SIDE + 44, in_a)
    yield _text(-_SIDE / 2, 20 - _LEFT, in_b, more=' transform="rotate(-90)"')


def _marks(result: Result, axes: Sequence[Axis]) -> Iterator[str]:
    """Draws a box round the pattern or each anchor, large enough to be seen."""
    named = [(f"anchor {k}", place) for k, place in enumerate(result.anchors, 1)]
    if result.a_interval[1]:
        named.append(("pattern", (result.a_interval, result.b_interval)))
    drawn = set()
    for name, (in_a, in_b) in named:
        left, right = sorted(map(round, axes[0].pixels(*in_a)))
        top, bottom = sorted(_SIDE - round(y) for y in axes[1].pixels(*in_b))
        if (left, top) in drawn:
            continue
        drawn.add((left, top))
        yield (
            f'<rect x="{left - 5}" y="{top - 5}" width="{right - left + 10}" '
            f'height="{bottom - top + 10}" rx="3" fill="none" stroke="{_MARK}" stroke-width="2"/>'
        )
        if len(named) <= _MOST_LABELS:
            x, anchor = (right + 10, "start") if right < _SIDE - 80 else (left - 10, "end")
            rises = (axes[0].orientation.is_reversed == axes[1].orientation.is_reversed) == (
                anchor == "start"
            )
            y = min(_SIDE - 6, bottom + 14) if rises else max(14, top - 6)  # clear of the path
            yield _text(x, y, name, anchor, f' fill="{_MARK}"')


def _legend(entries: Iterable[tuple[str, str]]) -> Iterator[str]:
    for row, (colour, words) in enumerate(entries):
        y = -18 - 20 * row
        yield f'<path d="M0 {y - 4}h24" stroke="{colour}" stroke-width="3"/>'
        yield _text(32, y, words, "start")


def draw(result: Result, axes: Sequence[Axis], plain: tuple[Result, int] | None = None) -> Plot:
    """Draws the plot. `plain` holds the unconstrained witness and the constraint's cost."""
    width, height = _LEFT + _SIDE + _RIGHT, _TOP + _SIDE + _BOTTOM
    summary = f"{result.length:,} matches, ratio {result.ratio:.3f}"
    paths, legend = [_path(result, axes, _PATH, 2)], [(_PATH, summary)]
    if plain:
        paths.insert(0, _path(plain[0], axes, _FAINT, 5))
        legend.insert(0, (_FAINT, f"with no constraint: {plain[1]:,} more"))
    parts = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="13" '
        f'fill="{_INK}">',
        f"<title>Dot plot: {summary}</title>",
        f'<rect width="{width}" height="{height}" fill="#fff"/>',
        f'<g transform="translate({_LEFT} {_TOP})">',
        *(*_frame(*axes), *paths, *_marks(result, axes), *_legend(legend)),
        "</g></svg>\n",
    )
    return Plot("\n".join(parts))


def plot(result: Result) -> Plot:
    """Plots the result's path through a and b, with its pattern or anchors marked.

    >>> striclcs.plot(striclcs.solve("a cart", "a chart", "cat")).svg[:4]
    '<svg'
    """
    if not isinstance(result, Result):
        why = ", which means that there is no solution" if result is None else ""
        raise TypeError(f"result must be what `solve` returns, not {type(result).__name__}{why}")
    return draw(result, list(map(Axis, "ab", map(Orientation, result._input_lengths))))

"""`make bench-engines`: times all five engines, and writes docs/engines.md's table and plot."""

import argparse
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path

import striclcs

from . import table
from .answers import right_length
from .case import Triple
from .inputs import DNA, PROTEIN, edited, random_pair, random_text, similar_pair
from .plots import Point, plot_engines
from .timing import machine, main_path, measure, on_path, ratio

ENGINES = ("packed", "I", "II", "III", "deorowicz")
_MOST_MEMORY = 4 * 10**9
_SIZES = (500, 1000, 2000, 4000, 8000)
_LCS_SIZE = 6000
_RACE_SIZE = 20_000  # Deorowicz's tables then take 3.2 GB
_DOCS = Path(__file__).resolve().parents[1] / "docs"


def _points(x: float, a: str, b: str, pattern: str) -> list[Point]:
    points = []
    for engine in ENGINES:
        work = partial(striclcs.solve, a, b, pattern, algorithm=engine, max_memory=_MOST_MEMORY)
        result = work()
        assert result is not None and result.length == right_length(a, b, pattern), engine
        rounds = 1 if result.stats.peak_bytes > 10**8 else 5
        seconds = min(timeit.repeat(work, number=1, repeat=rounds))
        points.append(Point(engine, x, seconds, result.stats.peak_bytes))
    return points


def _against_lcs(n: int) -> list[Point]:
    """Times pairs of length n, from identical ones to ones that share little but the pattern."""
    a = random_text(DNA, n, "a")
    others = [edited(a, edits) for edits in (0, n // 200, n // 25, n // 5)] + [
        random_text(DNA, n, "b")
    ]
    others += [random_text(DNA + "x" * foreign, n, "b") for foreign in (4, 16, 100)]
    return [point for b in others for point in _points(striclcs.length(a, b) / n, a, b, "GA")]


def _lemma_6(n: int) -> Triple:
    return "aaac" + "a" * (n - 4), "a" * (n // 2 - 3) + "caaa" + "b" * (n // 2 - 1), "c"


def _table(series: dict[str, list[Point]]) -> str:
    lines = [table.heading(f"input, n = {_SIZES[-1]:,}", *ENGINES)]
    for title, points in series.items():
        longest = [p for p in points if p.x == _SIZES[-1]]
        cells = (f"{1000 * p.seconds:.2f} ms, {p.peak_bytes / 1e6:.1f} MB" for p in longest)
        lines.append(table.line([title, *cells]))
    return "\n".join(lines)


def _race_with_baseline() -> str:
    """Times Algorithm II against Deorowicz's, and returns the docs' sentence about it."""
    triple = *similar_pair(_RACE_SIZE, _RACE_SIZE // 100), "GA"
    works = {e: partial(striclcs.solve, *triple, algorithm=e) for e in ("II", "deorowicz")}
    sparse, full = (work() for work in works.values())
    assert sparse is not None and full is not None and sparse.length == full.length
    times = measure(works, 3, set(works))
    faster = ratio(times["deorowicz"], times["II"]).median
    smaller = full.stats.peak_bytes / sparse.stats.peak_bytes
    print(f"II's gain: {faster:.0f} in time (target 10), and {smaller:.0f} in memory (target 20)")
    return (
        f"On DNA 1% apart with n = {_RACE_SIZE:,}, Algorithm II is {faster:.0f} times as fast as "
        f"Deorowicz's, in 1/{smaller:.0f} of its memory."
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.engines", description=__doc__)
    parser.add_argument("--out", type=Path, default=_DOCS, help="a folder to write in, not docs/")
    out = parser.parse_args().out
    families: dict[str, Callable[[int], Triple]] = {
        "DNA 1% apart": lambda n: (*similar_pair(n, n // 100), "GA"),
        "unrelated proteins": lambda n: (*random_pair(PROTEIN, n), "GA"),
        "Lemma 6's family": _lemma_6,
    }
    with on_path(main_path()):
        by_size = {
            title: [p for n in _SIZES for p in _points(n, *triple_of(n))]
            for title, triple_of in families.items()
        }
        by_lcs = _against_lcs(_LCS_SIZE)
        race = _race_with_baseline()
    series = {f"{title}|n": points for title, points in by_size.items()}
    (out / "images").mkdir(parents=True, exist_ok=True)
    plot_engines(series | {f"DNA, n = {_LCS_SIZE:,}|ℓ / n": by_lcs}, out / "images/engines.png")
    block = f"{_table(by_size)}\n\n{race}\nThe machine: {machine(main_path())}."
    page = (_DOCS / "engines.md").read_text(encoding="utf-8")
    (out / "engines.md").write_text(table.with_block(page, "engines", block), encoding="utf-8")
    print(block)


if __name__ == "__main__":
    main()

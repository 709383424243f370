"""`make bench-engines`: the experiments that the paper leaves out, on all five engines."""

import argparse
import timeit
from functools import partial
from pathlib import Path

import striclcs

from .answers import right_length
from .inputs import DNA, PROTEIN, edited, random_pair, random_text, similar_pair
from .plots import Point, plot_engines
from .timing import cpu_name, measure, ratio

ENGINES = ("packed", "I", "II", "III", "deorowicz")
_MOST_MEMORY = 4 * 10**9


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
    """From identical strings down to ones that share little but the pattern."""
    a = random_text(DNA, n, "a")
    others = [edited(a, edits) for edits in (0, n // 200, n // 25, n // 5)] + [
        random_text(DNA, n, "b")
    ]
    others += [random_text(DNA + "x" * foreign, n, "b") for foreign in (4, 16, 100)]
    return [point for b in others for point in _points(striclcs.length(a, b) / n, a, b, "GA")]


def _lemma_6(n: int) -> tuple[str, str, str]:
    return "aaac" + "a" * (n - 4), "a" * (n // 2 - 3) + "caaa" + "b" * (n // 2 - 1), "c"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.engines", description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("build/bench"), help="for the plot")
    out = parser.parse_args().out
    sizes = (500, 1000, 2000, 4000, 8000)
    series = {
        "DNA 1% apart|n": [p for n in sizes for p in _points(n, *similar_pair(n, n // 100), "GA")],
        "unrelated proteins|n": [
            p for n in sizes for p in _points(n, *random_pair(PROTEIN, n), "GA")
        ],
        "Lemma 6's family|n": [p for n in sizes for p in _points(n, *_lemma_6(n))],
        "DNA, n = 6,000|ℓ / n": _against_lcs(6000),
    }
    out.mkdir(parents=True, exist_ok=True)
    plot_engines(series, out / "engines.png")
    print(
        f"{cpu_name()}; `solve` at n = {sizes[-1]:,}\n\n"
        f"| input | {' | '.join(ENGINES)} |\n{'|---' * 6}|"
    )
    for title, points in list(series.items())[:3]:
        cells = (f"{1000 * p.seconds:.1f} ms, {p.peak_bytes / 1e6:.1f} MB" for p in points[-5:])
        print(f"| {title.partition('|')[0]} | {' | '.join(cells)} |")
    works = {
        e: partial(striclcs.solve, *similar_pair(20_000, 200), "GA", algorithm=e)
        for e in ("II", "deorowicz")
    }
    sparse, full = (work() for work in works.values())
    assert sparse is not None and full is not None and sparse.length == full.length
    times = measure(works, 3, set(works))
    print(
        f"\n20 kb, 1% apart: Deorowicz over II is {ratio(times['deorowicz'], times['II'])} in time "
        f"(target 10), and {full.stats.peak_bytes / sparse.stats.peak_bytes:.0f} in memory "
        "(target 20)"
    )


if __name__ == "__main__":
    main()

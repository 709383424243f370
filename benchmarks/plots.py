"""The docs' two plots: the sweep of lengths, and the five engines."""

from pathlib import Path
from typing import Any, NamedTuple

from matplotlib.figure import Figure

from .sweep import Sample


class Point(NamedTuple):
    engine: str
    x: float
    seconds: float
    peak_bytes: int


def plot_sweep(samples: list[Sample], path: Path) -> None:
    figure = Figure(figsize=(11, 4.6), layout="constrained")
    for axes, has_pattern in zip(figure.subplots(1, 2, sharey=True), (False, True), strict=True):
        for curve, marker in zip(dict.fromkeys(x.curve for x in samples), "osv^D", strict=True):
            own = [x for x in samples if (x.curve, x.has_pattern) == (curve, has_pattern)]
            style: dict[str, Any] = {"label": curve, "marker": marker, "markersize": 3}
            axes.plot([x.length for x in own], [x.ratio for x in own], **style)
        title = "with a pattern" if has_pattern else "no pattern"
        axes.set(xscale="log", yscale="log", xlabel="symbols in A", title=title)
        axes.axhline(1, color="black", linewidth=0.8)
        axes.grid(alpha=0.3)
    figure.axes[0].set_ylabel("our time over the best peer's")
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=5)
    figure.savefig(path, dpi=90)


def plot_engines(series: dict[str, list[Point]], path: Path) -> None:
    """A key of `series` is a title, then "|", then the name of the x axis."""
    figure = Figure(figsize=(13, 6.2), layout="constrained")
    for column, (key, points) in zip(
        figure.subplots(2, len(series)).T, series.items(), strict=True
    ):
        title, _, x_name = key.partition("|")
        for engine, marker in zip(dict.fromkeys(p.engine for p in points), "osv^D", strict=True):
            own = sorted((p for p in points if p.engine == engine), key=lambda p: p.x)
            style: dict[str, Any] = {"label": engine, "marker": marker, "markersize": 4}
            column[0].plot([p.x for p in own], [1000 * p.seconds for p in own], **style)
            column[1].plot([p.x for p in own], [p.peak_bytes / 1e6 for p in own], **style)
        for axes in column:
            axes.set(xscale="log" if x_name == "n" else "linear", yscale="log")
            axes.grid(alpha=0.3)
            if x_name == "n":
                sizes = sorted({p.x for p in points})
                axes.set_xticks(sizes, [f"{size:g}" for size in sizes])
                axes.set_xticks([], minor=True)
        column[0].set_title(title)
        column[1].set_xlabel(x_name)
    figure.axes[0].set_ylabel("time (ms)")
    figure.axes[len(series)].set_ylabel("peak memory (MB)")
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=5)
    figure.savefig(path, dpi=90)

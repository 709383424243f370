"""The two figures of the docs."""

from pathlib import Path
from typing import Any, NamedTuple

from matplotlib.figure import Figure

_MET, _MISSED = "#2166ac", "#b2182b"


class Point(NamedTuple):
    engine: str
    x: float
    seconds: float
    peak_bytes: int


def plot_targets(rows: list[dict[str, Any]], path: Path) -> None:
    groups: dict[str, list[dict[str, Any]]] = {}
    for row in rows:
        groups.setdefault(f"{row['work']} / {row['peer']}", []).append(row)
    figure = Figure(figsize=(9, 1.4 + 0.18 * len(groups)), layout="constrained")
    axes = figure.subplots()
    for y, members in enumerate(groups.values()):
        for row in members:
            axes.plot(
                max(0.01, row["ratio"][0]), y, "o", color=_MET if row["met"] else _MISSED, alpha=0.7
            )
            axes.plot(row["target"], y, "|", color="black", markersize=10)
    axes.set_yticks(range(len(groups)), list(groups), fontsize=8)
    axes.set(
        xscale="log",
        xlabel="our time over the peer's (less is faster; floored at 0.01)",
        ylim=(len(groups), -1),
    )
    axes.set_title("A dot for each pattern; a bar for the target; red is a miss", fontsize=10)
    axes.axvline(1, color="grey", linewidth=0.8)
    axes.grid(axis="y", alpha=0.3)
    figure.savefig(path, dpi=100)


def plot_engines(series: dict[str, list[Point]], path: Path) -> None:
    """Each key is a title, "|", and the name of the x axis."""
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

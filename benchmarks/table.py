"""The rows of a run as Markdown."""

import math
from collections.abc import Iterable
from typing import Any

OTHER_PEERS = ("RapidFuzz, told", "edlib", "WFA2")


def line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def heading(*names: str) -> str:
    return f"{line(names)}\n{'|---' * len(names)}|"


def speed_heading(paths: list[str]) -> str:
    first = ("work", "pattern", "ℓ − ℓ′", "µs", "peer", "ratio (range)")
    return heading(*first, *paths, *OTHER_PEERS, "best other engine", "MB")


def _number(value: float | None) -> str:
    if not value:
        return ""
    return f"{value:.{min(4, max(0, 1 - math.floor(math.log10(value))))}f}"


def speed_line(row: dict[str, Any], paths: list[str]) -> str:
    control = f"; control {row['control']:.2f}" if row["control"] else ""
    numbers = [
        *map(row["paths"].get, paths),
        *map(row["others"].get, OTHER_PEERS),
        row["engines"],
        row["peak_mb"],
    ]
    cost = "" if row["cost"] is None else f"{row['cost']:,}"
    first = (row["work"], row["pattern"], cost, _number(1000 * row["ms"]), row["peer"])
    return line([*first, f"{row['ratio']}{control}", *map(_number, numbers)])

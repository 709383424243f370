"""Writes a run's results as Markdown."""

import math
from collections.abc import Iterable
from typing import Any

OTHER_PEERS = ("RapidFuzz, told", "edlib", "WFA2")


def line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def heading(*names: str) -> str:
    return f"{line(names)}\n{'|---' * len(names)}|"


def with_block(page: str, name: str, block: str) -> str:
    """Returns the page with `block` in place of the text between the markers for `name`."""
    begin, end = f"<!-- generated: {name} -->", f"<!-- end: {name} -->"
    before, _, rest = page.partition(begin)
    _, found, after = rest.partition(end)
    if not found:
        raise ValueError(f"the page needs {begin} and then {end}")
    return f"{before}{begin}\n\n{block}\n\n{end}{after}"


def speed_heading(paths: list[str]) -> str:
    first = ("work", "pattern", "ℓ − ℓ′", "µs", "peer", "ratio (range)")
    return heading(*first, *paths, *OTHER_PEERS, "best other engine", "MB")


def number(value: float | None) -> str:
    """Rounds to two significant digits, but keeps a whole part in full. None gives ""."""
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
    first = (row["work"], row["pattern"], cost, number(1000 * row["ms"]), row["peer"])
    return line([*first, f"{row['ratio']}{control}", *map(number, numbers)])

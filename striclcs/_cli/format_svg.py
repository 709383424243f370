"""The report as a dot plot."""

from .._api import solve_with
from .._options import Options
from .._plot import Axis, draw
from .._readers.inputs import Input
from .._result import Result
from .report import Report


def _axis(side: str, one: Input) -> Axis:
    name = side if one.name == side else f"{side}: {one.name}"
    return Axis(name, len(one.symbols), one.is_reversed, one.rotation)


def as_svg(report: Report, result: Result, options: Options) -> str:
    pair, request = report.pair, report.request
    plain = None
    if request.patterns[0] or request.anchors or request.sites:
        free = Options(max_memory=options.max_memory, threads=options.threads)
        plain = solve_with(pair.a.symbols, pair.b.symbols, "", free)[0]
    axes = _axis("A", pair.a), _axis("B", pair.b)
    return draw(result, axes, (plain, plain.length - result.length) if plain else None).svg

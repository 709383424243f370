"""The report as a dot plot."""

from ..._api.pair import solve_with
from ..._problem.problem import Problem
from ..._readers.inputs import Input
from ..._results.plot import Axis, draw
from ..output.sink import Sink
from ..report import Report
from .format import Format, result_in


def _axis(side: str, one: Input) -> Axis:
    name = side if one.name == side else f"{side}: {one.name}"
    return Axis(name, one.orientation)


def _write(sink: Sink, report: Report) -> None:
    pair, request, result = report.pair, report.request, result_in(report)
    plain = None
    if not request.problem_for(pair, request.patterns[0]).is_plain:
        settings = report.settings._replace(algorithm="auto")
        plain = solve_with(pair.a.symbols, pair.b.symbols, Problem(), settings)[0]
    axes = _axis("A", pair.a), _axis("B", pair.b)
    plot = draw(result, axes, (plain, plain.length - result.length) if plain else None)
    sink.write_lines(plot.svg.splitlines())


FORMAT = Format(_write)

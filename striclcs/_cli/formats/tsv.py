"""The report as a table, with a row for each pattern."""

from itertools import zip_longest

from ..._base.types import Interval
from ..._readers.units import joined
from ..output.cells import Cell, ratio_cell, tsv_line
from ..output.sink import Sink
from ..report import Finding, Report
from .format import Format


def _tsv_places(in_a: Interval, in_b: Interval, prefix: str = "") -> dict[str, Cell]:
    return {
        f"{prefix}{side}_{edge}_1based": at if end != begin else None
        for side, (begin, end) in (("a", in_a), ("b", in_b))
        for edge, at in (("first", begin + 1), ("last", end))
    }


def _tsv_row(report: Report, finding: Finding) -> dict[str, Cell]:
    """Returns one pattern's row. Columns between `reason` and `ratio` depend on the options."""
    pair, request = report.pair, report.request
    row: dict[str, Cell] = {
        "pattern": joined(finding.pattern, pair.unit),
        "length": finding.match.length,
        "lcs_length": finding.lcs_length,
        "cost": finding.cost,
        **_tsv_places(*finding.intervals),
        "a": pair.a.name,
        "b": pair.b.name,
        "unit": pair.unit,
        "reason": finding.reason,
    }
    if request.strand:
        row["strand"] = finding.strand if finding.is_solved else None
    if request.strand == "any":
        row["a_strand"] = finding.strands[0] if finding.is_solved else None
    if request.problem.constraint != "str-ic":
        row["constraint"] = request.problem.constraint
    if request.problem.constraint == "seq-ic":
        row["a_carriers_1based"], row["b_carriers_1based"] = report.carrier_positions(finding)
    for number, (anchor, landed) in enumerate(zip_longest(request.anchors, report.landings()), 1):
        name = f"anchor_{number}"
        row[name] = anchor.typed
        in_a, in_b = (landed.in_a, landed.in_b) if landed else ((0, 0), (0, 0))
        row |= _tsv_places(in_a, in_b, f"{name}_")
        row[f"{name}_a_match"] = landed and joined(landed.a_symbols, pair.unit)
        row[f"{name}_b_match"] = landed and joined(landed.b_symbols, pair.unit)
        for side in (0, 1) if request.mismatches else ():
            row[f"{name}_{'ab'[side]}_mismatches"] = landed and landed.mismatches[side]
    if request.sites:
        row["avoid"] = ("\n" if pair.unit != "residue" else " ").join(
            x.typed for x in request.sites
        )
    if request.circular:
        row["rotation"] = finding.pair.b.rotation
    return row | {"ratio": ratio_cell(finding.ratio)}


def _write(sink: Sink, report: Report) -> None:
    rows = [_tsv_row(report, finding) for finding in report.findings]
    sink.write_lines(map(tsv_line, (rows[0], *(row.values() for row in rows))))


FORMAT = Format(_write, shows="places", takes_many=True, states_cost_and_reason=True)

"""The report as one line of JSON, which `striclcs certify` can read back."""

import json
from array import array
from collections.abc import Iterator
from dataclasses import asdict
from itertools import zip_longest
from typing import Any

from ..._base.symbols import take
from ..._kernel.listings import cigar, position_list
from ..._readers.inputs import Input, Pair
from ..._readers.units import Symbols, joined
from ..._results.result import Result
from ..inputs.sites import Site
from ..output.sink import Sink
from ..report import Finding, Report
from .format import Format


def _json_symbols(symbols: Symbols) -> str | list[str]:
    return joined(symbols, "byte") if isinstance(symbols, bytes) else symbols


def _json_text(typed: str) -> str:
    """Replaces bytes that were not UTF-8. Python holds them as lone surrogates, invalid in JSON."""
    return typed.encode("utf-8", "surrogateescape").decode(errors="replace")


def _json_site(site: Site) -> str:
    """Returns a site as text. A byte becomes the character with its number, as in a pattern."""
    return joined(site.value, "byte") if isinstance(site.value, bytes) else _json_text(site.typed)


def _json_input(one: Input) -> dict[str, Any]:
    return {"name": _json_text(one.name), "length": len(one.symbols)}


def _json_finding(report: Report, finding: Finding) -> dict[str, Any]:
    match, solved = finding.match, finding.is_solved
    return {
        "length": match.length,
        "pattern": _json_symbols(finding.pattern),
        "cost": finding.cost,
        "reason": finding.reason,
        "pattern_start": match.pattern_start if solved else None,
        "a_interval": finding.intervals[0] if solved else None,
        "b_interval": finding.intervals[1] if solved else None,
        "strand": finding.strand if solved else None,
        "a_strand": finding.strands[0] if solved else None,
        "b_strand": finding.strands[1] if solved else None,
        "carriers": report.carriers(finding) or None,
        "ratio": finding.ratio,
        "rotation": finding.pair.b.rotation if report.request.circular else None,
    }


def _json_anchors(report: Report) -> Iterator[dict[str, Any]]:
    for anchor, landed in zip_longest(report.request.anchors, report.landings()):
        yield {
            "kind": anchor.kind,
            "anchor": _json_text(anchor.typed),
            "a_interval": landed and landed.in_a,
            "b_interval": landed and landed.in_b,
            "a_match": landed and _json_symbols(landed.a_symbols),
            "b_match": landed and _json_symbols(landed.b_symbols),
            **{
                f"{'ab'[side]}_mismatches": landed and landed.mismatches[side]
                for side in range(2 if report.request.mismatches else 0)
            },
            **({"symbols": _json_symbols(anchor.value)} if isinstance(anchor.value, bytes) else {}),
        }


def _json_witness(pair: Pair, result: Result | None) -> dict[str, Any]:
    if result is None:
        return dict.fromkeys(("sequence", "cigar", "a_positions", "b_positions", "stats"))
    a, b = pair.a, pair.b
    sequence = result.sequence if a.shown is a.symbols else take(a.shown, result.a_positions)
    return {
        "sequence": _json_symbols(sequence),
        "cigar": cigar(result),
        "a_positions": a.orientation.positions_as_supplied(result.a_positions),
        "b_positions": b.orientation.positions_as_supplied(result.b_positions),
        "stats": asdict(result.stats),
    }


def json_answer(report: Report, finding: Finding) -> dict[str, Any]:
    """Returns one pattern's fields with its witness, which a list of results leaves out."""
    return _json_finding(report, finding) | _json_witness(finding.pair, finding.result)


def json_fields(report: Report) -> dict[str, Any]:
    pair, first = report.pair, report.findings[0]
    shared = {
        "lcs_length": report.lcs_length,
        "unit": pair.unit,
        "positions": "0-based, half-open",
        "a": _json_input(pair.a),
        "b": _json_input(pair.b),
        "certified": report.request.certify,
        "constraint": report.request.problem.constraint,
        "mismatches": report.request.mismatches,
        "anchors": list(_json_anchors(report)),
        "avoid": [_json_site(one) for one in report.request.sites],
        "circular": report.request.circular,
        "max_span": report.request.problem.max_span,
        "score_cutoff": report.request.problem.score_cutoff,
        "strand_option": report.request.strand,
        "reading": {
            name: _json_text(value) if isinstance(value, str) else value
            for name, value in report.request.reading.items()
        },
    }
    if report.request.is_list:
        return shared | {"results": [_json_finding(report, one) for one in report.findings]}
    return _json_finding(report, first) | shared | _json_witness(pair, first.result)


def _pieces(report: Report) -> Iterator[bytes]:
    """Yields the JSON in pieces, which together are one line of ASCII."""
    for k, (name, value) in enumerate(json_fields(report).items()):
        yield f'{", " if k else "{"}"{name}": '.encode()
        if isinstance(value, array):
            yield from (b"[", position_list(value), b"]")
        else:
            yield json.dumps(value).encode()
    yield b"}\n"


def _write(sink: Sink, report: Report) -> None:
    sink.stream.writelines(_pieces(report))


FORMAT = Format(_write, takes_many=True, states_cost_and_reason=True)

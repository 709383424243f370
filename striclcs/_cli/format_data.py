"""The reports for other programs: JSON, TSV and aligned FASTA."""

import csv
import io
import json
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from itertools import zip_longest
from typing import Any

from .._display import escaped, shortened, spreadsheet_cell
from .._kernel.listings import cigar, position_list
from .._places import Interval
from .._readers.inputs import Input, Pair
from .._readers.units import Symbols, joined
from .._result import Result
from .._symbols import take
from .report import Finding, Report, range_of
from .sites import Site

_FASTA_COLUMNS = 60

Cell = str | int | float | None


def _json_symbols(symbols: Symbols) -> str | list[str]:
    return joined(symbols, "byte") if isinstance(symbols, bytes) else symbols


def _json_text(typed: str) -> str:
    """A byte that was not UTF-8 stands as a lone surrogate, which is not valid JSON text."""
    return typed.encode("utf-8", "surrogateescape").decode(errors="replace")


def _json_site(site: Site) -> str:
    """A byte is the character with its number, as in a pattern."""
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
        "a_positions": a.positions_as_supplied(result.a_positions),
        "b_positions": b.positions_as_supplied(result.b_positions),
        "stats": asdict(result.stats),
    }


def json_fields(report: Report, many: bool) -> dict[str, Any]:
    pair, first = report.pair, report.findings[0]
    shared = {
        "lcs_length": report.lcs_length,
        "unit": pair.unit,
        "positions": "0-based, half-open",
        "a": _json_input(pair.a),
        "b": _json_input(pair.b),
        "certified": report.request.certify,
        "constraint": report.request.constraint,
        "mismatches": report.request.mismatches,
        "anchors": list(_json_anchors(report)),
        "avoid": [_json_site(one) for one in report.request.sites],
        "circular": report.request.circular,
        "max_span": report.request.max_span,
        "score_cutoff": report.request.score_cutoff,
        "strand_option": report.request.strand,
        "reading": {
            name: _json_text(value) if isinstance(value, str) else value
            for name, value in report.request.reading.items()
        },
    }
    if many:
        return shared | {"results": [_json_finding(report, one) for one in report.findings]}
    return _json_finding(report, first) | shared | _json_witness(pair, first.result)


def as_json(report: Report, many: bool) -> Iterator[bytes]:
    """One line of ASCII, in pieces."""
    for k, (name, value) in enumerate(json_fields(report, many).items()):
        yield f'{", " if k else "{"}"{name}": '.encode()
        if isinstance(value, array):
            yield from (b"[", position_list(value), b"]")
        else:
            yield json.dumps(value).encode()
    yield b"}\n"


def ratio_cell(ratio: float) -> float:
    return round(ratio, 6)


def tsv_line(cells: Iterable[Cell]) -> str:
    line = io.StringIO()
    safe = (spreadsheet_cell(cell) if isinstance(cell, str) else cell for cell in cells)
    csv.writer(line, csv.excel_tab, lineterminator="").writerow(safe)
    return line.getvalue()


def tsv_rows(names: Iterable[str], rows: Iterable[list[Cell]]) -> str:
    """Lines of a name and then cells that are our own, and so need no escaping."""
    lines = io.StringIO()
    csv.writer(lines, csv.excel_tab, lineterminator="\n").writerows(
        [name, *row] for name, row in zip(map(spreadsheet_cell, names), rows, strict=True)
    )
    return lines.getvalue().removesuffix("\n")


def _tsv_places(in_a: Interval, in_b: Interval, prefix: str = "") -> dict[str, Cell]:
    return {
        f"{prefix}{side}_{edge}_1based": at if end != begin else None
        for side, (begin, end) in (("a", in_a), ("b", in_b))
        for edge, at in (("first", begin + 1), ("last", end))
    }


def _tsv_row(report: Report, finding: Finding) -> dict[str, Cell]:
    """The columns between `reason` and `ratio` are there only if their options were given."""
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
    if request.constraint != "str-ic":
        row["constraint"] = request.constraint
    if request.constraint == "seq-ic":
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


def as_tsv(report: Report) -> Iterator[str]:
    rows = [_tsv_row(report, finding) for finding in report.findings]
    yield from map(tsv_line, (rows[0], *(row.values() for row in rows)))


def require_residues(pair: Pair, form: str) -> None:
    """Words, lines, gap signs and blanks cannot stand in a format for sequences."""
    texts = (pair.a.symbols, pair.b.symbols)
    if pair.unit != "residue" and not all(
        isinstance(text, str) and text.isascii() and text.isalpha() for text in texts
    ):
        raise ValueError(
            f"--format {form} needs residues, and the unit is {pair.unit}; use --unit residue, or "
            "another format"
        )


def _fasta_notes(report: Report, side: int) -> Iterator[str]:
    finding = report.findings[0]
    if finding.intervals[side][1]:
        yield f"pattern={range_of(finding.intervals[side])}"
    if report.request.constraint != "str-ic":
        yield f"constraint={report.request.constraint}"
    if carried := report.carrier_positions(finding)[side]:
        yield f"carriers={carried}"
    for number, one in enumerate(report.landings(), 1):
        interval, symbols = (one.in_b, one.b_symbols) if side else (one.in_a, one.a_symbols)
        yield f"anchor{number}={range_of(interval)}:{shortened(str(symbols), _FASTA_COLUMNS)}"
        if report.request.mismatches:
            yield f"mismatches{number}={one.mismatches[side]}"
    if report.request.strand == "any" or (side and report.request.strand):
        yield f"strand={finding.strands[side]}"
    if side and report.request.circular:
        yield f"rotation={finding.pair.b.rotation}"


def as_fasta(report: Report, result: Result) -> Iterator[str]:
    pair = report.pair
    a, b = str(pair.a.shown), str(pair.b.shown)
    gapped: tuple[list[str], list[str]] = ([], [])
    for tag, a_start, a_end, b_start, b_end in result.opcodes():
        gap = "" if tag == "equal" else "-"
        gapped[0].extend((a[a_start:a_end], gap * (b_end - b_start)))
        gapped[1].extend((gap * (a_end - a_start), b[b_start:b_end]))
    for side, (one, pieces) in enumerate(zip((pair.a, pair.b), gapped, strict=True)):
        place = "".join(f" {note}" for note in _fasta_notes(report, side))
        name = "_".join(escaped(one.name).split())
        yield f">{name} matches={result.length}{place} (positions start at 1, gaps not counted)"
        row = "".join(pieces)
        yield from (row[at : at + _FASTA_COLUMNS] for at in range(0, len(row), _FASTA_COLUMNS))

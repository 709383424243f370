"""The reports for other programs: JSON, TSV and aligned FASTA."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

from .._display import escaped, spreadsheet_cell
from .._kernel import cigar, position_list
from .._readers.inputs import Input, Pair
from .._readers.units import Symbols, joined
from .._result import Result
from .._symbols import take
from .report import Finding, Report

_FASTA_COLUMNS = 60


def _json_symbols(symbols: Symbols) -> str | list[str]:
    return joined(symbols, "byte") if isinstance(symbols, bytes) else symbols


def _json_input(one: Input) -> dict[str, Any]:
    # A byte that was not UTF-8 stands as a lone surrogate, which is not valid JSON text.
    name = one.name.encode("utf-8", "surrogateescape").decode(errors="replace")
    return {"name": name, "length": len(one.symbols)}


def _json_finding(report: Report, finding: Finding) -> dict[str, Any]:
    match, solved = finding.match, finding.is_solved
    return {
        "length": match.length,
        "pattern": _json_symbols(finding.pattern),
        "cost": report.cost(finding),
        "reason": finding.reason,
        "pattern_start": match.pattern_start if solved else None,
        "a_interval": match.a_interval if solved else None,
        "b_interval": match.b_interval if solved else None,
    }


def _json_with_witness(fields: dict[str, Any], pair: Pair, result: Result) -> Iterator[bytes]:
    typed = pair.a.shown is not pair.a.symbols
    sequence = take(pair.a.shown, result.a_positions) if typed else result.sequence
    fields |= {"sequence": _json_symbols(sequence), "cigar": cigar(result)}
    yield json.dumps(fields)[:-1].encode()
    for name in ("a_positions", "b_positions"):
        yield from (f', "{name}": ['.encode(), position_list(getattr(result, name)), b"]")
    yield f', "stats": {json.dumps(asdict(result.stats))}}}'.encode()


def as_json(report: Report, many: bool) -> Iterator[bytes]:
    """One line of ASCII, in pieces."""
    pair, first = report.pair, report.findings[0]
    shared = {
        "lcs_length": report.lcs_length,
        "unit": pair.unit,
        "positions": "0-based, half-open",
        "a": _json_input(pair.a),
        "b": _json_input(pair.b),
        "certified": report.certified,
    }
    if many:
        results = [_json_finding(report, finding) for finding in report.findings]
        yield json.dumps({**shared, "results": results}).encode()
    elif first.result is None:
        absent = dict.fromkeys(("sequence", "cigar", "a_positions", "b_positions", "stats"))
        yield json.dumps(_json_finding(report, first) | shared | absent).encode()
    else:
        yield from _json_with_witness(_json_finding(report, first) | shared, pair, first.result)
    yield b"\n"


def tsv_line(cells: Iterable[str | int | None]) -> str:
    line = io.StringIO()
    safe = (spreadsheet_cell(cell) if isinstance(cell, str) else cell for cell in cells)
    csv.writer(line, csv.excel_tab, lineterminator="").writerow(safe)
    return line.getvalue()


def as_tsv(report: Report) -> Iterator[str]:
    pair = report.pair
    places = [f"{side}_{edge}_1based" for side in "ab" for edge in ("first", "last")]
    yield tsv_line(["pattern", "length", "lcs_length", "cost", *places, "a", "b", "unit", "reason"])
    for finding in report.findings:
        match = finding.match
        edges: list[int | None] = []
        for begin, end in (match.a_interval, match.b_interval):
            edges += (begin + 1, end) if end else (None, None)
        numbers = [match.length, report.lcs_length, report.cost(finding), *edges]
        texts = [pair.a.name, pair.b.name, pair.unit, finding.reason]
        yield tsv_line([joined(finding.pattern, pair.unit), *numbers, *texts])


def check_fasta(pair: Pair) -> None:
    """Words, lines, gap signs and blanks cannot stand in an aligned FASTA."""
    texts = (pair.a.symbols, pair.b.symbols)
    if pair.unit != "residue" and not all(
        isinstance(text, str) and text.isascii() and text.isalpha() for text in texts
    ):
        raise ValueError(
            f"--format fasta needs residues, and the unit is {pair.unit}; use --unit residue, or "
            "another format"
        )


def as_fasta(pair: Pair, result: Result) -> Iterator[str]:
    a, b = str(pair.a.shown), str(pair.b.shown)
    gapped: tuple[list[str], list[str]] = ([], [])
    for tag, a_start, a_end, b_start, b_end in result.opcodes():
        gap = "" if tag == "equal" else "-"
        gapped[0].extend((a[a_start:a_end], gap * (b_end - b_start)))
        gapped[1].extend((gap * (a_end - a_start), b[b_start:b_end]))
    for one, (begin, end), pieces in zip(
        (pair.a, pair.b), (result.a_interval, result.b_interval), gapped, strict=True
    ):
        place = f" pattern={begin + 1}-{end}" if end else ""
        name = "_".join(escaped(one.name).split())
        yield f">{name} matches={result.length}{place} (positions start at 1, gaps not counted)"
        row = "".join(pieces)
        yield from (row[at : at + _FASTA_COLUMNS] for at in range(0, len(row), _FASTA_COLUMNS))

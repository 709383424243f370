"""The report for people: a summary, and the alignment around the pattern or each anchor."""

from collections.abc import Iterator

from ..._base.display import aligned_rows, escaped, shortened, symbol_label
from ..._base.types import Interval, Place
from ..._readers.inputs import Input
from ..._readers.units import joined
from ..._results.result import Result
from ..output.sink import Sink
from ..report import Finding, Report, range_of, rotation_note
from .excerpts import CONTEXT, LINE_COLUMNS, around, start_of
from .format import Format

_POSITIONS = "Positions start at 1, and a range includes both ends."
_NOUNS = {"char": "character"}
_CONSTRAINTS = {
    "seq-ic": "the pattern is a subsequence of the result",
    "str-ec": "the pattern is not a substring of the result",
    "seq-ec": "the pattern is not a subsequence of the result",
}


def _places_of(result: Result, offsets: list[int], context: int) -> list[Place]:
    """Returns the places to show for these offsets. Offsets whose contexts meet share a place."""
    groups: list[list[int]] = []
    for offset in offsets:
        if not groups or offset - groups[-1][-1] > 2 * context:
            groups.append([])
        groups[-1].append(offset)
    a, b = result.a_positions, result.b_positions
    return [((a[x[0]], a[x[-1]] + 1), (b[x[0]], b[x[-1]] + 1)) for x in groups]


def _alignment(report: Report, result: Result, colour: bool) -> Iterator[str]:
    pair = report.pair
    if result.anchors:
        for number, place in enumerate(result.anchors, 1):
            yield from ("", f"Around anchor {number} (*):")
            yield from around(result, pair, [place], lambda _: True, colour)
    elif offsets := report.carriers(report.findings[0]):
        carrying = {result.a_positions[offset] for offset in offsets}
        places = _places_of(result, offsets, CONTEXT[pair.unit])
        yield from ("", "Around the pattern (*):")
        yield from around(result, pair, places, lambda x: x.a in carrying, colour)
    elif result.a_interval[1]:
        places = [(result.a_interval, result.b_interval)]
        yield from ("", "Around the pattern (*):")
        yield from around(result, pair, places, lambda x: x.is_match, colour)
    else:
        yield from ("", "The start of the alignment:", *start_of(result, pair, colour))


def _range(interval: Interval) -> str:
    return range_of(interval) if interval[1] else ""


def _describe(one: Input, side: str, unit: str) -> str:
    count = len(one.symbols)
    size = f"{count} {_NOUNS.get(unit, unit)}{'' if count == 1 else 's'}"
    return size if one.name == side else f"{escaped(one.name)}, {size}"


def pattern_label(finding: Finding, unit: str) -> str:
    return shortened(joined(finding.pattern, unit), 60) if finding.pattern else "(none)"


def _anchor_rows(report: Report) -> Iterator[list[str]]:
    unit, landings = report.pair.unit, report.landings()
    for k, anchor in enumerate(report.request.anchors):
        yield [f"anchor {k + 1}", shortened(anchor.typed, 60)]
        if landings:
            _, in_a, in_b, of_a, of_b, used = landings[k]
            for side, interval, symbols, count in zip(
                "AB", (in_a, in_b), (of_a, of_b), used, strict=True
            ):
                place = f"{range_of(interval)} {shortened(joined(symbols, unit), 60)}"
                if report.request.mismatches and anchor.kind in ("iupac", "prosite"):
                    place += f" ({count} mismatch{'' if count == 1 else 'es'})"
                yield [f"  in {side}", place]


def _setting_rows(report: Report) -> Iterator[list[str]]:
    if meaning := _CONSTRAINTS.get(report.request.problem.constraint):
        yield ["constraint", f"{report.request.problem.constraint}: {meaning}"]
    if sites := report.request.sites:
        yield ["avoid", shortened(", ".join(one.typed for one in sites), 240)]
    yield ["unit", report.pair.unit]


def _strands(report: Report, finding: Finding) -> str:
    is_any = report.request.strand == "any"
    return "A {}, B {}".format(*finding.strands) if is_any else finding.strand


def _strand_row(report: Report, finding: Finding) -> list[str]:
    turned = [x for x, strand in zip("AB", finding.strands, strict=True) if strand == "reverse"]
    verb, whose = ("are", "their") if len(turned) > 1 else ("is", "its")
    shown = f"; {' and '.join(turned)} {verb} shown reverse-complemented"
    shown += f", with {whose} positions as supplied"
    return ["strand", _strands(report, finding) + (shown if turned else "")]


def certified_claim(finding: Finding, score_cutoff: int | None) -> str:
    if finding.is_solved:
        return "valid, and no solution is longer"
    return (
        f"no solution has a length of {score_cutoff} or more" if score_cutoff else "there is none"
    )


def _one_pattern(report: Report, colour: bool) -> Iterator[str]:
    pair, request, (finding,) = report.pair, report.request, report.findings
    length = finding.match.length
    rows = [
        ["length", str(length) if finding.is_solved else f"no solution: {finding.reason}"],
        ["plain LCS", str(report.lcs_length)],
        *(list(_anchor_rows(report)) or [["pattern", pattern_label(finding, pair.unit)]]),
    ]
    if finding.is_solved and (finding.pattern or request.anchors or request.sites):
        payer = "anchors cost" if request.anchors else "pattern costs"
        if request.sites:
            payer = "pattern and sites cost" if finding.pattern else "sites cost"
        rows[1][1] += f" (the {payer} {finding.cost})"
    places = zip(finding.intervals, report.carrier_positions(finding), strict=True)
    for side, one, (interval, carried) in zip("AB", (pair.a, pair.b), places, strict=True):
        place = shortened(carried, 120) or _range(interval)
        rows.append([side, _describe(one, side, pair.unit) + (place and f"; pattern at {place}")])
    if request.strand and finding.is_solved:
        rows.append(_strand_row(report, finding))
    if request.circular:
        rows.append(["rotation", f"{rotation_note(finding)}; positions are as supplied"])
    rows += _setting_rows(report)
    if request.certify:
        rows.append(["certified", certified_claim(finding, request.problem.score_cutoff)])
    if finding.is_solved:
        rows.append(["ratio", f"{finding.ratio:.4f}"])
    if finding.result is not None and length <= LINE_COLUMNS and pair.unit != "line":
        symbols = [pair.a.shown[i] for i in finding.result.a_positions]
        separator = " " if pair.unit in ("word", "byte") else ""
        rows.insert(1, ["sequence", separator.join(map(symbol_label, symbols))])
    yield from aligned_rows(rows, "<<")
    if finding.result is not None:
        yield from (*_alignment(report, finding.result, colour), "", _POSITIONS)


def _many_patterns(report: Report) -> Iterator[str]:
    pair, has_strands = report.pair, bool(report.request.strand)
    summary = [
        ["plain LCS", str(report.lcs_length)],
        ["A", _describe(pair.a, "A", pair.unit)],
        ["B", _describe(pair.b, "B", pair.unit)],
        *_setting_rows(report),
    ]
    if report.request.circular:
        summary += (["rotation", x] for x in dict.fromkeys(map(rotation_note, report.findings)))
    if report.request.certify:
        cutoff = report.request.problem.score_cutoff
        short = f"; -1 means that no solution has a length of {cutoff} or more" if cutoff else ""
        summary.append(["certified", f"each pattern's length{short}"])
    rows = [["pattern", "length", "cost", "in A", "in B", *["strand"] * has_strands, "ratio"]]
    for finding in report.findings:
        places = zip(finding.intervals, report.carrier_positions(finding), strict=True)
        rows.append(
            [
                pattern_label(finding, pair.unit),
                str(finding.match.length),
                "" if finding.cost is None else str(finding.cost),
                *(shortened(carried, 40) or _range(interval) for interval, carried in places),
                *["" if finding.reason else _strands(report, finding)] * has_strands,
                finding.reason or f"{finding.ratio:.4f}",
            ]
        )
    yield from (
        *aligned_rows(summary, "<<"),
        "",
        *aligned_rows(rows, "<>><<<" + "<" * has_strands),
        "",
        _POSITIONS,
    )


def _write(sink: Sink, report: Report) -> None:
    is_list = report.request.is_list
    sink.write_lines(_many_patterns(report) if is_list else _one_pattern(report, sink.wants_colour))


FORMAT = Format(_write, takes_many=True, states_cost_and_reason=True)

"""`striclcs certify --result`: the problem that a stored answer is for, and the verdict on it."""

import os
from argparse import Namespace
from collections.abc import Iterator
from typing import Any, cast

from ..._base.display import aligned_rows, shortened, warn
from ..._base.errors import VerificationError
from ..._readers.compression import unzipped
from ..._readers.inputs import Argument, Pair
from ..._readers.units import Symbols, joined
from ..formats.text import certified_claim, pattern_label
from ..inputs.anchors import KINDS, anchors_of
from ..inputs.reading import input_files, pair_of, pattern_of
from ..inputs.request import Request, check_request, request_with, settings_of
from ..inputs.sites import Site, sites_of
from ..inputs.stored import Fields, answers_in, read_stored
from ..judging.stored import judged, words_reasons_as_today
from ..notes import notes_on_origins
from ..output.progress import progress_bar
from ..output.sink import open_output
from ..report import Report, rotation_note

_FLAGS = {kind: flag for flag, kind in KINDS.items()}


def _agreed(flag: str, given: Any, stored: Any) -> Any:
    if given is not None and given != stored:
        has = "none" if stored is None else shortened(str(stored), 60)
        raise ValueError(f"{flag} does not agree with the result, which has {has}; leave it out")
    return stored


def _fill_in(arguments: Namespace, stored: Fields) -> None:
    """Sets the options to the values that the stored answer says `compare` had."""
    arguments.unit = None if arguments.unit == "auto" else arguments.unit
    stated = {"constraint": "str-ic", "mismatches": 0, **stored}
    for option in ("unit", "constraint", "mismatches", "max_span", "score_cutoff", "strand"):
        key = "strand_option" if option == "strand" else option
        if key in stated:
            given = getattr(arguments, option)
            setattr(arguments, option, _agreed(f"--{option.replace('_', '-')}", given, stated[key]))
    for option, value in stored.get("reading", {}).items():
        if option in ("case_sensitive", "u_as_t"):
            given = getattr(arguments, option) or None
            setattr(arguments, option, _agreed(f"--{option.replace('_', '-')}", given, value))
        elif option in ("record_a", "record_b", "encoding_a", "encoding_b"):
            # The files may have been saved again since `compare` ran, so a flag wins here.
            setattr(arguments, option, getattr(arguments, option) or value)
    anchors = [(_FLAGS[x["kind"]], x["anchor"]) for x in stored.get("anchors", ())]
    arguments.anchors = _agreed("an anchor", arguments.anchors or None, anchors)
    arguments.avoid = _agreed("--avoid", arguments.avoid or None, stored.get("avoid", []))
    arguments.circular = stored.get("circular", False)


def _symbols(written: str | list[str], unit: str) -> Symbols:
    if isinstance(written, list) != (unit in ("word", "line")):
        raise ValueError(f"the result's unit is {unit}, and it has a pattern of another kind")
    if unit == "byte" and max(written, default="") > "\xff":
        raise ValueError("the result's unit is byte, and it has a pattern with a wider character")
    return str(written).encode("latin-1") if unit == "byte" else written


def _pattern(arguments: Namespace, written: str | list[str]) -> Symbols:
    """Refuses a stored pattern that `compare` would have normalised, like lower-case residues."""
    unit = arguments.unit
    pattern = _symbols(written, unit)
    typed = joined(pattern, unit) + "\n" * (unit == "line" and bool(pattern))
    if unit != "byte" and pattern and (normal := pattern_of(arguments, typed, unit)) != pattern:
        raise VerificationError(
            f"its pattern, {typed!r:.60}, is not as `compare` writes one for the unit {unit}; "
            f"it would write {normal!r:.60}"
        )
    return pattern


def _sites(arguments: Namespace, pair: Pair) -> list[Site]:
    if pair.unit == "byte" and all(arguments.avoid):
        return [Site(x, _symbols(x, "byte")) for x in arguments.avoid]
    return sites_of(arguments, [pair.a, pair.b], pair.unit)


def _request(arguments: Namespace, stored: Fields, pair: Pair) -> Request:
    unit = arguments.unit
    anchors = anchors_of(arguments, [pair.a, pair.b], unit)
    patterns = [_pattern(arguments, answer["pattern"]) for answer in answers_in(stored)]
    typed = [pattern_of(arguments, text, unit) for text in arguments.pattern]
    _agreed("--pattern", *([joined(x, unit) for x in one] or None for one in (typed, patterns)))
    for k, (anchor, written) in enumerate(zip(anchors, stored.get("anchors", ()), strict=True)):
        if anchor.kind == "literal" and unit == "byte" and written.get("symbols") is not None:
            # The anchor's stored text has lost any byte that was not UTF-8; "symbols" has them all.
            value = _symbols(written["symbols"], unit)
            anchors[k] = anchor._replace(value=value, typed=os.fsdecode(cast(bytes, value)))
    return request_with(arguments, patterns, anchors, _sites(arguments, pair), "results" in stored)


def _rows(report: Report, stored: Fields) -> Iterator[list[str]]:
    """Yields the verdict's rows. They restate the problem, since it too came from the file."""
    request, unit = report.request, report.pair.unit
    for finding in report.findings:
        yield ["certified", certified_claim(finding, request.problem.score_cutoff)]
        if finding.is_solved:
            yield ["length", str(finding.match.length)]
        elif finding.reason and not words_reasons_as_today(stored):
            yield ["reason", "not checked, since an earlier release worded it"]
        if not request.anchors:
            yield ["pattern", pattern_label(finding, unit)]
        if finding.is_solved and (request.strand or "reverse" in finding.strands):
            yield ["strand", "A {}, B {}".format(*finding.strands)]
    for number, anchor in enumerate(request.anchors, 1):
        yield [f"anchor {number}", f"{_FLAGS[anchor.kind]} {shortened(anchor.typed, 60)}"]
    for site in request.sites:
        yield ["avoid", shortened(site.typed, 60)]
    for name, value, usual in (
        ("constraint", request.problem.constraint, "str-ic"),
        ("mismatches", request.mismatches, 0),
        ("max span", request.problem.max_span, None),
        ("strands tried", request.strand, None),
        ("plain LCS", stored["lcs_length"], None),
        ("unit", unit, None),
    ):
        if value != usual:
            yield [name, str(value)]
    for note in dict.fromkeys(map(rotation_note, report.findings)) if request.circular else ():
        yield ["rotation", f"{note}; that choice is computed again, not proved"]


def run(arguments: Namespace, sources: list[Argument]) -> int:
    stored = read_stored(
        arguments.result, lambda: sum(len(unzipped(x.name, x.data)) for x in sources)
    )
    _fill_in(arguments, stored)
    check_request(arguments, "results" in stored or bool(stored["pattern"]))
    pair = pair_of(arguments, arguments.unit, sources)
    try:
        with open_output(arguments.output, [*input_files(arguments), arguments.result]) as sink:
            for side, one in (("a", pair.a), ("b", pair.b)):
                if stored[side]["length"] != len(one.symbols):
                    raise VerificationError(
                        f"it is for an input {side.upper()} of {stored[side]['length']:,} symbols, "
                        f"and {one.name} has {len(one.symbols):,}"
                    )
            request = _request(arguments, stored, pair)
            with progress_bar() as progress:
                report = judged(stored, pair, request, settings_of(arguments, progress))
            sink.write_lines(aligned_rows(list(_rows(report, stored)), "<<"))
    except VerificationError as fault:
        is_older = "max_span" not in stored
        advice = "; if `compare` had options that this older JSON lacks, give them here too"
        warn(f"not certified: {fault}{advice if is_older else ''}")
        return 1
    for note in notes_on_origins(report):
        warn(f"note: {note}")
    return 0

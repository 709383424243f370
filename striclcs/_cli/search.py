"""Runs what `compare` was asked for."""

from dataclasses import replace
from itertools import zip_longest

from .._api import length_with, locate, solve_with
from .._certify import certify_with
from .._errors import VerificationError
from .._kernel.one_pair import Match
from .._options import Options, part_of
from .._readers.inputs import Pair
from .._readers.units import Symbols
from .._result import Result
from .anchors import values_for
from .hints import Attempt, hint_for
from .nucleotides import strand_of
from .orientations import orientations
from .reasons import obstacle
from .report import Finding, Report, Request
from .sites import site_in_pattern

_NO_MATCH = Match(-1, 0, (0, 0), (0, 0))
_MAIN_SHARE = 0.9  # of the progress bar; the plain LCS may need a pass of its own
_TURNING_SHARE = 0.8  # of the whole, before all that, with --circular
_SOLVING_SHARE = 0.3  # of that, when the rest is certifying


def match_of(result: Result | None) -> Match:
    if result is None:
        return _NO_MATCH
    return Match(result.length, result.pattern_start, result.a_interval, result.b_interval)


def _solved(
    pair: Pair, pattern: Symbols, request: Request, options: Options
) -> tuple[Result | None, int | None]:
    triple, anchors = (
        (pair.a.symbols, pair.b.symbols, pattern),
        values_for(request.anchors, pair.a, pair.b),
    )
    solving = part_of(options, 0, _SOLVING_SHARE if request.certify else 1)
    result, lcs = solve_with(*triple, solving, anchors)
    try:
        if request.certify:
            certify_with(*triple, result, part_of(options, _SOLVING_SHARE, 1), anchors)
    except VerificationError as fault:
        raise ValueError(f"not certified, which is a fault in striclcs: {fault}") from None
    return result, result.length if result and not (pattern or anchors or options.avoid) else lcs


def _on_strand(
    pair: Pair, request: Request, options: Options, witness: bool, cost: bool
) -> list[Finding]:
    a, b, patterns = pair.a.symbols, pair.b.symbols, request.patterns
    results: list[Result | None] = []
    lcs_length = None
    if witness or request.certify:
        for k, pattern in enumerate(patterns):
            share = part_of(options, k / len(patterns), (k + 1) / len(patterns))
            result, lcs_length = _solved(pair, pattern, request, share)
            results.append(result)
        matches = list(map(match_of, results))
    elif request.anchors:
        length = length_with(a, b, "", values_for(request.anchors, pair.a, pair.b), options)
        matches = [_NO_MATCH._replace(length=length)]
    elif cost and not (options.score_cutoff or options.avoid):  # which would hide the plain LCS
        *matches, plain = locate(a, b, [*patterns, ""], options)
        lcs_length = plain.length
    else:
        matches = locate(a, b, patterns, options)
    return [Finding(pair, *one, lcs_length) for one in zip_longest(patterns, matches, results)]


def _with_lcs_lengths(findings: list[Finding], options: Options) -> list[Finding]:
    unknown = {one.strands: one.pair for one in findings if one.lcs_length is None}
    plain = options._replace(algorithm="auto", score_cutoff=None, avoid=())
    for k, (strand, pair) in enumerate(unknown.items()):
        share = part_of(plain, k / len(unknown), (k + 1) / len(unknown))
        length = locate(pair.a.symbols, pair.b.symbols, [""], share)[0].length
        findings = [replace(x, lcs_length=length) if x.strands == strand else x for x in findings]
    return findings


def reason_for(
    supplied: Pair, strands: list[Pair], pattern: Symbols, request: Request, options: Options
) -> str:
    if reason := site_in_pattern(pattern, request.sites):
        return reason
    obstacles = [obstacle(pair, pattern, request.anchors, options) for pair in strands]
    reasons = [
        x or f"the longest is below --score-cutoff {options.score_cutoff}" for x in obstacles
    ]
    failed = Attempt(supplied, pattern, request.anchors, options)
    hint = hint_for(failed, request.strand) if all(obstacles) else ""
    if len(set(reasons)) == 1:
        every = {1: "", 2: "on both strands, ", 4: "on any strands, "}[len(strands)]
        return f"{every}{reasons[0]}{hint}"
    if len(strands) == 2:
        return f"on the forward strand, {reasons[0]}; on the reverse, {reasons[1]}{hint}"
    names = [f"A {strand_of(x.a)} and B {strand_of(x.b)}" for x in strands]
    return "; ".join(f"with {x}, {y}" for x, y in zip(names, reasons, strict=True)) + hint


def build_report(
    pair: Pair, request: Request, options: Options, *, witness: bool, cost: bool
) -> Report:
    turning = _TURNING_SHARE if request.circular else 0
    strands = orientations(pair, request.strand, request.circular, part_of(options, 0, turning))
    options = part_of(options, turning, 1)
    share = _MAIN_SHARE / len(strands)
    findings = _on_strand(strands[0], request, part_of(options, 0, share), witness, cost)
    for k, strand in enumerate(strands[1:], 1):
        # A later choice must be better to win, and a cutoff lets its search end early.
        least = max(options.score_cutoff or 0, min(x.match.length for x in findings) + 1)
        rest = part_of(options, k * share, (k + 1) * share)._replace(score_cutoff=least)
        rivals = _on_strand(strand, request, rest, witness, cost)
        findings = [
            max(both, key=lambda one: one.match.length)
            for both in zip(findings, rivals, strict=True)
        ]
    if cost:
        findings = _with_lcs_lengths(findings, part_of(options, _MAIN_SHARE, 1))
    for k, one in enumerate(findings):
        if not one.is_solved:
            findings[k] = replace(
                one, reason=reason_for(pair, strands, one.pattern, request, options)
            )
    return Report(request, findings)

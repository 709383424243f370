"""Runs what `compare` was asked for."""

from contextlib import suppress
from dataclasses import replace
from itertools import zip_longest

from .._api.pair import length_with, locate, solve_with
from .._base.errors import VerificationError
from .._check.certify import certify_with
from .._kernel.one_pair import Match
from .._problem.problem import Problem
from .._problem.settings import Settings
from .._readers.inputs import Pair
from .._results.result import Result
from .diagnosis import reason_for
from .inputs.orientations import orientations
from .inputs.request import Request
from .report import Finding, Report

# Shares of the progress bar.
_TURNING_SHARE = 0.8  # the rotation's share of the whole, with --circular
_MAIN_SHARE = 0.9  # the search's share of the rest; the plain LCS may need a pass of its own
_SOLVING_SHARE = 0.3  # solving's share of the search, if the answer is then certified


def match_of(result: Result | None) -> Match:
    if result is None:
        return Match(-1)
    return Match(result.length, result.pattern_start, result.a_interval, result.b_interval)


def _solved(
    pair: Pair, problem: Problem, settings: Settings, certify: bool
) -> tuple[Result | None, int | None]:
    """Returns the result, and the plain LCS length if that is known by then."""
    a, b = pair.a.symbols, pair.b.symbols
    result, lcs = solve_with(a, b, problem, settings.part(0, _SOLVING_SHARE if certify else 1))
    try:
        if certify:
            certify_with(a, b, result, problem, settings.part(_SOLVING_SHARE, 1))
    except VerificationError as fault:
        raise ValueError(f"not certified, which is a fault in striclcs: {fault}") from None
    return result, result.length if result and problem.is_plain else lcs


def _on_strand(
    pair: Pair, request: Request, settings: Settings, witness: bool, cost: bool
) -> list[Finding]:
    a, b, patterns, problem = pair.a.symbols, pair.b.symbols, request.patterns, request.problem
    results: list[Result | None] = []
    lcs_length = None
    if witness or request.certify:
        for k, pattern in enumerate(patterns):
            own, part = request.problem_for(pair, pattern), settings.step(k, len(patterns))
            result, lcs_length = _solved(pair, own, part, request.certify)
            results.append(result)
        matches = list(map(match_of, results))
    elif request.anchors:
        matches = [Match(length_with(a, b, request.problem_for(pair, ""), settings))]
    elif cost and not (problem.score_cutoff or problem.sites):  # either would hide the plain LCS
        *matches, plain = locate(a, b, [*patterns, ""], problem, settings)
        lcs_length = plain.length
    else:
        matches = locate(a, b, patterns, problem, settings)
    return [Finding(pair, *one, lcs_length) for one in zip_longest(patterns, matches, results)]


def _with_lcs_lengths(findings: list[Finding], settings: Settings) -> list[Finding]:
    unknown = {one.strands: one.pair for one in findings if one.lcs_length is None}
    for k, (strand, pair) in enumerate(unknown.items()):
        part = settings._replace(algorithm="auto").step(k, len(unknown))
        length = locate(pair.a.symbols, pair.b.symbols, [""], Problem(), part)[0].length
        findings = [replace(x, lcs_length=length) if x.strands == strand else x for x in findings]
    return findings


def best_findings(
    strands: list[Pair], request: Request, settings: Settings, *, witness: bool, cost: bool
) -> list[Finding]:
    """Returns each pattern's finding on whichever of `strands` gives it the greatest length."""
    findings = _on_strand(strands[0], request, settings.step(0, len(strands)), witness, cost)
    for k, strand in enumerate(strands[1:], 1):
        # A later strand must be better to win, and a cutoff lets its search end early.
        least = max(request.problem.score_cutoff or 0, min(x.match.length for x in findings) + 1)
        beating = request._replace(problem=request.problem._replace(score_cutoff=least))
        rivals = _on_strand(strand, beating, settings.step(k, len(strands)), witness, cost)
        findings = [
            max(both, key=lambda one: one.match.length)
            for both in zip(findings, rivals, strict=True)
        ]
    return findings


def with_witness(finding: Finding, request: Request, settings: Settings) -> Finding:
    """Returns the finding with a result, or unchanged if a result would take too much memory."""
    if finding.result is None:
        problem = request.problem_for(finding.pair, finding.pattern)
        with suppress(MemoryError):
            result, lcs_length = _solved(finding.pair, problem, settings, certify=False)
            return replace(finding, result=result, lcs_length=finding.lcs_length or lcs_length)
    return finding


def build_report(
    pair: Pair, request: Request, settings: Settings, *, witness: bool, cost: bool
) -> Report:
    turning = _TURNING_SHARE if request.circular else 0
    strands = orientations(pair, request.strand, request.circular, settings.part(0, turning))
    settings = settings.part(turning, 1)
    searching = settings.part(0, _MAIN_SHARE)
    findings = best_findings(strands, request, searching, witness=witness, cost=cost)
    if cost:
        findings = _with_lcs_lengths(findings, settings.part(_MAIN_SHARE, 1))
    for k, one in enumerate(findings):
        if not one.is_solved:
            reason = reason_for(pair, strands, one.pattern, request, settings)
            findings[k] = replace(one, reason=reason)
    return Report(request, findings, settings.silent())

"""Judges each fact that a stored answer states. The engines only propose; the certifier decides."""

import json
from array import array
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import isclose
from typing import Any

from .._api.pair import solve_with
from .._base.errors import VerificationError
from .._base.types import Place
from .._check.certify import certify_with
from .._check.values import require
from .._check.verify import carriers
from .._problem.problem import Problem
from .._problem.settings import Settings
from .._readers.inputs import Pair
from .._readers.units import Symbols
from .._results.result import Result
from .formats.json import json_fields
from .inputs.nucleotides import strand_of
from .inputs.orientations import orientations
from .inputs.request import Request
from .inputs.stored import Fields, answers_in
from .report import Finding, Report
from .search import match_of

# These fields are not judged: they say how an answer came about, or they state the problem.
_NOT_FACTS = {"reason", "stats", "certified", "a", "b", "reading", "strand_option", "results"}
_PLACES = {"pattern_start", "a_interval", "b_interval", "carriers"}

Oriented = Callable[[str], list[Pair]]  # gives the pair on each strand that a --strand allows


def _lacks_witness(answer: Fields) -> bool:
    return answer["length"] >= 0 and answer.get("a_positions") is None


def has_unchecked_place(answer: Fields, request: Request) -> bool:
    """Returns whether the answer's place is beyond checking.

    With seq-ic or sites to avoid, only a witness shows that a solution can have that place.
    """
    return _lacks_witness(answer) and (
        request.problem.constraint == "seq-ic" or bool(request.sites)
    )


def _strands_in(answer: Fields) -> tuple[str, str]:
    return answer.get("a_strand") or "forward", answer.get("strand") or "forward"


def _choices(oriented: Oriented, asked: str | None, answer: Fields) -> tuple[Pair, list[Pair]]:
    """Returns the pair on the answer's strands, and on the other strands that it must beat."""
    own = _strands_in(answer)
    pairs = oriented(asked or ("any" if own[0] == "reverse" else own[1]))
    if answer["length"] < 0:
        return pairs[0], pairs[1:]
    chosen = [x for x in pairs if (strand_of(x.a), strand_of(x.b)) == own]
    require(bool(chosen), f"it is on a strand that --strand {asked} does not allow")
    return chosen[0], [x for x in pairs if asked and x is not chosen[0]]


def _place(fields: Fields, pair: Pair, what: str) -> Place:
    require(None not in (fields["a_interval"], fields["b_interval"]), f"{what} has no intervals")
    in_a, in_b = (
        one.orientation.as_compared((begin, end)) if end or what != "the pattern" else (begin, end)
        for one, (begin, end) in ((pair.a, fields["a_interval"]), (pair.b, fields["b_interval"]))
    )
    return in_a, in_b


def _proposed(pair: Pair, pattern: Symbols, request: Request, settings: Settings) -> Result | None:
    problem = request.problem_for(pair, pattern)._replace(score_cutoff=None)
    return solve_with(pair.a.symbols, pair.b.symbols, problem, settings.silent())[0]


def _around(pair: Pair, pattern: Symbols, place: Place, settings: Settings) -> list[list[int]]:
    """The positions of a longest solution that has the pattern at this place."""
    texts = pair.a.symbols, pair.b.symbols
    flanks = [
        (x[: max(0, begin)], x[max(0, end) :]) for x, (begin, end) in zip(texts, place, strict=True)
    ]
    before, after = (
        solve_with(a, b, Problem(), settings.silent())[0] for a, b in zip(*flanks, strict=True)
    )
    assert before and after
    sides = []
    for side, text, (begin, end) in zip("ab", texts, place, strict=True):
        inside = carriers(text[begin:end], pattern)
        require(len(inside) == len(pattern), f"{side}_interval does not hold the pattern")
        head, tail = (getattr(x, f"{side}_positions") for x in (before, after))
        sides.append([*head, *(begin + at for at in inside), *(end + at for at in tail)])
    return sides


def _witness(
    stored: Fields,
    answer: Fields,
    pair: Pair,
    pattern: Symbols,
    request: Request,
    settings: Settings,
) -> Result | None:
    """Returns the answer's own witness. If it has none, finds one to check the answer against."""
    if answer["length"] < 0:
        return None
    place = _place(answer, pair, "the pattern")
    if not _lacks_witness(answer):
        require(answer.get("b_positions") is not None, "it has a_positions and no b_positions")
        sides = [
            getattr(pair, x).orientation.positions_as_compared(answer[f"{x}_positions"])
            for x in "ab"
        ]
    elif request.problem.constraint == "str-ic" and not (request.anchors or request.sites):
        sides = _around(pair, pattern, place, settings)
    else:
        found = _proposed(pair, pattern, request, settings)
        require(found is not None, "there is no solution")
        return found
    require(answer["pattern_start"] is not None, "it has no pattern_start")
    require(bool(pattern) or answer["pattern_start"] == 0, "with no pattern, pattern_start is 0")
    try:
        result = Result.from_positions(pair.a.symbols, pair.b.symbols, sides[0], sides[1])
    except ValueError as fault:
        raise VerificationError(str(fault)) from None
    return replace(
        result,
        pattern_start=answer["pattern_start"],
        a_interval=place[0],
        b_interval=place[1],
        anchors=tuple(_place(x, pair, "an anchor") for x in stored.get("anchors", ())),
        _states_intervals=True,
    )


def _finding(
    stored: Fields,
    answer: Fields,
    oriented: Oriented,
    pattern: Symbols,
    request: Request,
    settings: Settings,
) -> Finding:
    own, others = _choices(oriented, request.strand, answer)
    result = _witness(stored, answer, own, pattern, request, settings)
    cutoff = request.problem.score_cutoff or 0
    for k, one in enumerate((own, *others)):
        problem = request.problem_for(one, pattern)
        problem = problem._replace(score_cutoff=result.length + 1 if result else cutoff)
        part = settings.step(k, len(others) + 1)
        try:
            certify_with(one.a.symbols, one.b.symbols, None if k else result, problem, part)
        except VerificationError as fault:
            if k == 0:
                raise VerificationError(
                    str(fault).replace("is None", "says that there is none")
                ) from None
            raise VerificationError(
                f"with A {strand_of(one.a)} and B {strand_of(one.b)}, a longer solution exists"
            ) from None
    require(not result or result.length >= cutoff, f"its length is below its cutoff of {cutoff}")
    return Finding(own, pattern, match_of(result), result)


def _plain_length(pair: Pair, settings: Settings) -> int:
    result, _ = solve_with(pair.a.symbols, pair.b.symbols, Problem(), settings.silent())
    certify_with(pair.a.symbols, pair.b.symbols, result, Problem(), settings.silent())
    assert result
    return result.length


def _compare(stated: Fields, true: Fields, skipped: set[str], place: str = "") -> None:
    """Compares the fields that both have: an older JSON has fewer, and a newer may have more."""
    for name in sorted(stated.keys() & true.keys() - skipped):
        if name == "anchors":
            for k, both in enumerate(zip(stated[name], true[name], strict=True)):
                _compare(both[0], both[1], set(), f"anchors[{k}].")
        elif name == "ratio" and isclose(stated[name], true[name], rel_tol=1e-14):
            continue  # another program may have rounded it in rewriting the JSON
        elif (said := _text(stated[name])) != (right := _text(true[name])):
            shown = f"is {said}, and should be {right}" if len(said + right) < 80 else "is wrong"
            raise VerificationError(f'"{place}{name}" {shown}')


def _text(value: Any) -> str:
    return json.dumps(value.tolist() if isinstance(value, array) else value)


def judged(stored: Fields, pair: Pair, request: Request, settings: Settings) -> Report:
    """Raises VerificationError at the first field that is not true."""

    @cache
    def oriented(strand: str) -> list[Pair]:
        return orientations(pair, strand, request.circular, settings.silent())

    answers, findings = answers_in(stored), []
    plain: dict[tuple[str, str], int] = {}
    for k, (answer, pattern) in enumerate(zip(answers, request.patterns, strict=True)):
        share = settings.step(k, len(answers))
        try:
            one = _finding(stored, answer, oriented, pattern, request, share)
        except VerificationError as fault:
            which = f"for pattern {k + 1}, " if "results" in stored else ""
            raise VerificationError(f"{which}{fault}") from None
        if one.strands not in plain:
            plain[one.strands] = _plain_length(one.pair, settings)
        findings.append(replace(one, lcs_length=plain[one.strands]))
    report = Report(request, findings, settings)
    true = json_fields(report)
    for k, (answer, right) in enumerate(zip(answers, answers_in(true), strict=True)):
        skipped = set(_NOT_FACTS)
        if _lacks_witness(answer):
            skipped |= {name for name, value in answer.items() if value is None}
        if has_unchecked_place(answer, request):
            skipped |= _PLACES
        _compare(answer, right, skipped, f"results[{k}]." if "results" in stored else "")
    if "results" in stored:
        _compare(stored, true, _NOT_FACTS)
    return report

"""Judges each fact that a stored answer states. The engines only propose; the certifier decides."""

import json
from array import array
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import isclose
from typing import Any

from ..._api.pair import solve_with
from ..._base.errors import VerificationError
from ..._base.types import Place
from ..._check.certify import beaten, certify_with
from ..._check.values import require
from ..._check.verify import carriers
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._readers.inputs import Pair
from ..._readers.units import Symbols
from ..._results.result import Result
from ..diagnosis import reason_for
from ..formats.json import json_answer, json_fields
from ..inputs.nucleotides import strand_of
from ..inputs.orientations import orientations
from ..inputs.request import Request
from ..inputs.stored import Fields, answers_in
from ..report import Finding, Report
from ..search import match_of
from .witnesses import Sides, positions_through

# These fields are not judged. They are labels, or say how the answer came about or how to open the
# inputs. Any other field must equal what `compare` would write for the certified answer.
_NOT_FACTS = {
    *("stats", "certified", "a.name", "b.name"),
    *(f"reading.{option}_{side}" for option in ("record", "encoding") for side in "ab"),
}

Oriented = Callable[[str], list[Pair]]  # gives the pair on each strand that a --strand allows


def _strands_in(answer: Fields) -> tuple[str, str]:
    return answer.get("a_strand") or "forward", answer.get("strand") or "forward"


def _choices(oriented: Oriented, asked: str | None, answer: Fields) -> tuple[Pair, list[Pair]]:
    """Returns the pair as the answer orients it, and the other allowed orientations.

    Those must not score higher. `asked` is None for an older JSON, which does not say what strands
    were tried.
    """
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


def _proposed(
    answer: Fields, pair: Pair, problem: Problem, place: Place, settings: Settings
) -> Result | Sides:
    """Finds a witness for an answer that has none, with the pattern at the stated place."""
    texts, offsets = (pair.a.symbols, pair.b.symbols), answer.get("carriers") or []
    is_placed = problem.has_pattern and problem.needs_its_pattern
    if not is_placed or problem.sites or problem.constraint == "seq-ic":
        # The engine's own choice among ties is usually the stated one, and is quicker to find.
        found, _ = solve_with(*texts, problem._replace(score_cutoff=None), settings)
        if found is None:
            raise VerificationError("there is no solution")
        own = carriers(found.sequence, problem.pattern) if offsets else []
        is_stated = ((found.a_interval, found.b_interval), own) == (place, offsets)
        if is_stated or not is_placed or found.length != answer["length"]:
            return found
    return positions_through(texts, problem, place, offsets, settings)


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
    if answer.get("a_positions") is not None:
        require(answer.get("b_positions") is not None, "it has a_positions and no b_positions")
        sides = [
            getattr(pair, x).orientation.positions_as_compared(answer[f"{x}_positions"])
            for x in "ab"
        ]
    else:
        found = _proposed(
            answer, pair, request.problem_for(pair, pattern), place, settings.silent()
        )
        if isinstance(found, Result):
            return found
        sides = found
    require(answer["pattern_start"] is not None, "it has no pattern_start")
    require(
        bool(pattern) or answer["pattern_start"] == 0, "with no pattern, pattern_start must be 0"
    )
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
    asked = request.strand or ("forward" if "strand_option" in stored else None)
    own, others = _choices(oriented, asked, answer)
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
            raise beaten(
                f"with A {strand_of(one.a)} and B {strand_of(one.b)}, a longer solution exists",
                fault.longest,
            ) from None
    require(not result or result.length >= cutoff, f"its length is below its cutoff of {cutoff}")
    return Finding(own, pattern, match_of(result), result)


def _plain_length(pair: Pair, settings: Settings) -> int:
    result, _ = solve_with(pair.a.symbols, pair.b.symbols, Problem(), settings.silent())
    certify_with(pair.a.symbols, pair.b.symbols, result, Problem(), settings.silent())
    assert result
    return result.length


def words_reasons_as_today(stored: Fields) -> bool:
    return "strand_option" in stored


def _reason(
    stored: Fields,
    said: str | None,
    pair: Pair,
    strands: list[Pair],
    pattern: Symbols,
    request: Request,
    settings: Settings,
) -> str | None:
    """Returns why the pattern has no solution, as `compare` words it.

    A reason names the inputs, so their names at the time of `compare` are tried too.
    """
    if not words_reasons_as_today(stored):
        return said
    if (reason := reason_for(pair, strands, pattern, request, settings)) == said:
        return reason

    def renamed(one: Pair) -> Pair:
        a, b = (getattr(one, x)._replace(name=str(stored[x].get("name"))) for x in "ab")
        return replace(one, a=a, b=b)

    return reason_for(renamed(pair), list(map(renamed, strands)), pattern, request, settings)


def _compare(stated: Fields, true: Fields, place: str = "", group: str = "") -> None:
    """Requires each stated field to be true. An older JSON has fewer fields, but none has more."""
    for name in sorted(stated.keys() - true.keys()):
        raise VerificationError(
            f"{json.dumps(place + name[:40])} cannot be checked: such an answer has no such field"
        )
    for name in filter(stated.__contains__, true):
        said, right, path = stated[name], true[name], place + name
        if group + name in _NOT_FACTS:
            continue
        if isinstance(right, dict):
            _compare(said, right, f"{path}.", f"{name}.")
        elif name in ("anchors", "results"):
            for k, (one, its_truth) in enumerate(zip(said, right, strict=True)):
                _compare(one, its_truth, f"{path}[{k}].")
        elif name == "ratio" and isclose(said, right, rel_tol=1e-14):
            continue  # another program may have rounded it in rewriting the JSON
        elif (said := _text(said)) != (right := _text(right)):
            shown = f"is {said}, and should be {right}" if len(said + right) < 80 else "is wrong"
            raise VerificationError(f'"{path}" {shown}')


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
        if not one.is_solved:
            strands, said = oriented(request.strand or "forward"), answer.get("reason")
            reason = _reason(stored, said, pair, strands, pattern, request, share.silent())
            one = replace(one, reason=reason)
        findings.append(replace(one, lcs_length=plain[one.strands]))
    report = Report(request, findings, settings)
    true = json_fields(report)
    if "results" in stored:
        true["results"] = [json_answer(report, one) for one in findings]
    _compare(stored, true)
    return report

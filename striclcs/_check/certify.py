"""`certify`, which hands an answer to the proved C of csrc/certify for a verdict."""

import sys
from array import array
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, count
from typing import Any

from .._base.containers import plain
from .._base.errors import VerificationError
from .._base.symbols import Encoded, Named
from .._base.types import Constraint, Progress, SequenceLike
from .._kernel import one_pair, verdicts
from .._kernel.inputs import Anchored, EncodedProblem, Text
from .._kernel.listings import matched_symbols
from .._problem.anchors import is_literal
from .._problem.conflicts import read_call
from .._problem.encoding import encode_patterns, encode_problem, number_symbols, without_symbols
from .._problem.problem import Anchors, Problem, Sites
from .._problem.settings import Settings
from .._results.result import Result
from .values import require, symbols_of
from .verify import check_places, placed, require_result, verify_with
from .verify_anchors import Candidates, candidates_in


def certify(
    a: SequenceLike,
    b: SequenceLike,
    pattern: SequenceLike,
    result: Result[Any] | None,
    *,
    max_span: int | None = None,
    constraint: Constraint = "str-ic",
    anchors: Anchors | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    avoid: Sites | None = None,
    score_cutoff: int | None = None,
) -> None:
    """Raises unless `result` is a longest valid solution, or is None and no solution exists.

    The verdict comes from C that is proved, and shares no code with any engine. Every field of the
    result but `stats` is checked. The options are those of `solve`. With `score_cutoff`, a result
    of None claims only that no solution is that long; for any other result the cutoff is ignored.

    >>> triple = "a cart", "a chart", "cat"
    >>> striclcs.certify(*triple, striclcs.solve(*triple))
    >>> striclcs.certify(*triple, None, score_cutoff=6)

    Raises:
        VerificationError: the witness is not valid, or a longer solution exists. In the second
            case, its `longest` is the true length.
        MemoryLimitError: the certifier needs more than `max_memory`.
    """
    certify_with(a, b, result, *read_call(locals()))


def _numbered(*sequences: Any) -> list[Encoded]:
    """Numbers the symbols. The proof trusts that equal symbols, and no others, share a number."""
    kinds = {type(one) for one in sequences if len(one)}
    if kinds == {bytes}:
        return [Encoded(one or b"", 1) for one in sequences]
    if kinds == {str}:
        return [_code_points(one or "") for one in sequences]
    numbers = dict(zip(dict.fromkeys(chain(*sequences)), count()))
    return [Encoded(array("I", map(numbers.__getitem__, one)), 4) for one in sequences]


def _code_points(text: str) -> Encoded:
    if text.isascii():
        return Encoded(text.encode(), 1)
    return Encoded(text.encode(f"utf-32-{sys.byteorder[0]}e", "surrogatepass"), 4)


def _anchored(text: Encoded, candidates: Candidates) -> Anchored:
    return Anchored(text, [array("i", chain.from_iterable(one)) for one in candidates])


def _with_intervals(result: Result, width: int) -> Result:
    """Fills in the intervals of a result that states none, for a pattern of this width."""
    first, last = result.pattern_start, result.pattern_start + width - 1
    if result._states_intervals or not 0 <= first <= last < result.length:
        return result
    in_a, in_b = ((x[first], x[last] + 1) for x in (result.a_positions, result.b_positions))
    return replace(result, a_interval=in_a, b_interval=in_b)


def _encoded(
    named: Named, symbols: Sequence[Any], problem: Problem
) -> tuple[Sequence[Text], EncodedProblem, tuple[Candidates, Candidates]]:
    """Encodes as `encode_problem` does, but with its own numbering and search for anchors."""

    def number(texts: Named, patterns: Named) -> list[Encoded]:
        number_symbols(texts, patterns)  # only to refuse the inputs that `solve` refuses
        return _numbered(*symbols, *(symbols_of(one) for _, one in patterns))

    anchors = problem.anchors
    if not anchors:
        return *encode_patterns(problem, named, [("pattern", problem.pattern)], number), ((), ())
    pair = number(named, [(f"anchors[{k}]", x) for k, x in enumerate(anchors) if is_literal(x)])
    found = candidates_in("a", symbols[0], anchors), candidates_in("b", symbols[1], anchors)
    return list(map(_anchored, pair, found)), without_symbols(problem), found


def _has_its_sequence(a: Any, result: Result) -> bool:
    """Returns whether a spells the result's sequence at `a_positions`, which must be in range."""
    taken = matched_symbols(a, array("i", result.a_positions))
    sequence = symbols_of(result.sequence)
    return bool(taken == sequence or list(taken) == list(sequence))


def _longest(named: Named, symbols: Sequence[Any], problem: Problem, quiet: Settings) -> int | None:
    """Returns an engine's length, if the certifier finds that it is reached and not passed."""

    def verdict(cutoff: int) -> verdicts.Verdict:
        pair, encoded, _ = _encoded(named, symbols, problem._replace(score_cutoff=cutoff))
        return verdicts.certify(pair, encoded, None, quiet)

    try:
        uncut = encode_problem(problem._replace(score_cutoff=None), named, quiet)
        length = one_pair.length(*uncut, quiet)
        is_true = length >= 0 and (verdict(length), verdict(length + 1)) == ("beaten", "certified")
    except (MemoryError, ValueError):  # an engine's own limits must not hide the refusal
        return None
    return length if is_true else None


def beaten(fault: str, longest: int | None) -> VerificationError:
    error = VerificationError(fault if longest is None else f"{fault}; the longest has {longest:,}")
    error.longest = longest
    return error


def certify_with(
    a: Any, b: Any, result: Result | None, problem: Problem, settings: Settings
) -> None:
    anchors, named = problem.anchors, (("a", a), ("b", b))
    for name, text in named:
        plain(name, text)  # only to refuse what is no sequence
    texts = symbols_of(a), symbols_of(b)
    pair, encoded, candidates = _encoded(named, texts, problem)
    if result is None:
        reach = f" of {problem.score_cutoff:,} or more" if problem.score_cutoff else ""
        if verdicts.certify(pair, encoded, None, settings) == "certified":
            return
        raise beaten(
            f"the result is None, but a solution{reach} exists",
            _longest(named, texts, problem, settings.silent()),
        )
    require_result(result)
    result = placed(result, problem)
    claim = result if anchors else _with_intervals(result, encoded.patterns[0].length)
    verdict = verdicts.certify(pair, encoded, claim, settings)
    try:
        if verdict == "invalid" or not _has_its_sequence(texts[0], result):
            verify_with(*texts, result, problem, candidates)  # slow, but names the fault
            verdict = "invalid"
        check_places(() if anchors else symbols_of(problem.pattern), result, problem, candidates)
    except VerificationError as fault:
        raise VerificationError(f"the witness is not valid: {fault}") from None
    require(not anchors or result.pattern_start == 0, "pattern_start must be 0 with anchors")
    require(verdict != "invalid", "the witness is not valid")
    if verdict != "certified":
        raise beaten(
            "the witness is valid but not the longest: "
            f"a solution longer than {result.length:,} exists",
            _longest(named, texts, problem, settings.silent()),
        )
    if mismatch := result._fault_in_lengths(*texts):
        raise VerificationError(mismatch)

"""Has an answer judged by the proved C of csrc/certify."""

import sys
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, count
from typing import Any

from ._anchors import is_literal
from ._errors import VerificationError
from ._kernel import verdicts
from ._kernel.inputs import Anchored, Site, encode_lists
from ._kernel.listings import matched_symbols
from ._kernel.verdicts import Verdict
from ._options import Options, Progress, checked, checked_anchors
from ._result import Result
from ._sites import encode_with_sites, spelled_sites
from ._symbols import Encoded
from ._values import require, symbols_of
from ._verify import check_places, require_result, verify_with
from ._verify_anchors import Candidates, candidates_in


def certify(
    a: Any,
    b: Any,
    pattern: Any,
    result: Result | None,
    *,
    max_span: int | None = None,
    constraint: str = "str-ic",
    anchors: Iterable[Any] | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
    avoid: Iterable[Any] | None = None,
) -> None:
    """Returns only if `result` is a valid solution and none is longer; for None, if none exists.

    The verdict comes from C that is proved, and shares no code with any engine. It checks every
    field of the result but `stats`. The options are those of `solve`.

    Raises:
        VerificationError: the witness is not valid, or a longer solution exists.
        MemoryLimitError: the certifier needs more than `max_memory`.
    """
    options = checked(
        max_span=max_span,
        max_memory=max_memory,
        progress=progress,
        constraint=constraint,
        avoid=avoid,
    )
    certify_with(a, b, pattern, result, options, checked_anchors(anchors, pattern, options))


def _numbered(*sequences: Any) -> list[Encoded]:
    """The step that the proof takes on trust: equal symbols, and no others, share a number."""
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
    """Those of a substring of this width, for a result that states none."""
    first, last = result.pattern_start, result.pattern_start + width - 1
    if result._states_intervals or not 0 <= first <= last < result.length:
        return result
    in_a, in_b = ((x[first], x[last] + 1) for x in (result.a_positions, result.b_positions))
    return replace(result, a_interval=in_a, b_interval=in_b)


def _verdict(
    texts: tuple[Any, Any, Any],
    result: Result | None,
    options: Options,
    candidates: tuple[Candidates, Candidates],
) -> Verdict:
    if candidates[0]:
        in_a, in_b = map(_anchored, _numbered(*texts[:2]), candidates)
        return verdicts.anchored_certify(in_a, in_b, result, options)
    claim = result and _with_intervals(result, len(texts[2]))
    spelled = spelled_sites(list(zip(("a", "b", "pattern"), texts, strict=True)), options.avoid)
    numbered = _numbered(*texts, *(symbols_of(site) for _, site, _ in spelled))
    sites = [Site(x, one[2]) for x, one in zip(numbered[3:], spelled, strict=True)]
    return verdicts.certify(numbered[:3], claim, options, sites)


def _has_its_sequence(a: Any, result: Result) -> bool:
    """The positions must be known to lie inside a."""
    taken = matched_symbols(a, array("i", result.a_positions))
    sequence = symbols_of(result.sequence)
    return bool(taken == sequence or list(taken) == list(sequence))


def certify_with(
    a: Any,
    b: Any,
    pattern: Any,
    result: Result | None,
    options: Options,
    anchors: Sequence[Any] = (),
) -> None:
    """With a score_cutoff, None claims only that no solution reaches it."""
    literals = [(f"anchors[{k}]", one) for k, one in enumerate(anchors) if is_literal(one)]
    if anchors or options.avoid or not encode_lists((a, b, pattern)):
        patterns = literals if anchors else [("pattern", pattern)]
        encode_with_sites((("a", a), ("b", b)), patterns, options)  # to refuse what `solve` does
    texts = symbols_of(a), symbols_of(b), () if anchors else symbols_of(pattern)
    candidates = candidates_in("a", texts[0], anchors), candidates_in("b", texts[1], anchors)
    if result is None:
        reach = f" of {options.score_cutoff:,} or more" if options.score_cutoff else ""
        is_right = _verdict(texts, None, options, candidates) == "certified"
        require(is_right, f"the result is None, but a solution{reach} exists")
        return
    require_result(result)
    verdict = _verdict(texts, result, options, candidates)
    try:
        if verdict == "invalid" or not _has_its_sequence(texts[0], result):
            verify_with(*texts, result, options, candidates)  # slow, but it names the fault
            verdict = "invalid"
        check_places(texts[2], result, options, candidates)
    except VerificationError as fault:
        raise VerificationError(f"the witness is not valid: {fault}") from None
    require(not anchors or result.pattern_start == 0, "pattern_start must be 0 with anchors")
    require(verdict != "invalid", "the witness is not valid")
    require(
        verdict == "certified",
        "the witness is valid but not the longest: "
        f"a solution longer than {result.length:,} exists",
    )
    if mismatch := result._fault_in_lengths(*texts[:2]):
        raise VerificationError(mismatch)

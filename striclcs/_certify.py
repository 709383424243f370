"""Has an answer judged by the proved C of csrc/certify."""

from array import array
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

from . import _kernel
from ._anchors import is_literal
from ._errors import VerificationError
from ._kernel import Anchored
from ._options import Options, Progress, checked, checked_anchors
from ._result import Result
from ._symbols import Encoded, encode
from ._values import symbols_of
from ._verify import verify_with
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
) -> None:
    """Returns only if `result` is a valid solution and none is longer; for None, if none exists.

    The verdict comes from C that is proved, and shares no code with any engine. Its time grows
    with len(a) times the symbols that the result leaves out. The options are those of `solve`.

    Raises:
        VerificationError: the witness is not valid, or a longer solution exists.
        MemoryLimitError: the certifier needs more than `max_memory`.
    """
    options = checked(
        max_span=max_span, max_memory=max_memory, progress=progress, constraint=constraint
    )
    certify_with(a, b, pattern, result, options, checked_anchors(anchors, pattern, options))


def _numbered(*sequences: Any) -> list[Encoded]:
    """The step that the proof takes on trust: equal symbols, and no others, share a number."""
    numbers: dict[Any, int] = {}
    return [
        Encoded(array("I", [numbers.setdefault(x, len(numbers)) for x in symbols_of(one)]), 4)
        for one in sequences
    ]


def _anchored(text: Encoded, candidates: Candidates) -> Anchored:
    return Anchored(text, [array("i", chain.from_iterable(one)) for one in candidates])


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
    # This refuses what `solve` refuses.
    encode((("a", a), ("b", b)), literals if anchors else (("pattern", pattern),))
    candidates = candidates_in("a", a, anchors), candidates_in("b", b, anchors)
    if result is not None:
        try:  # it names the fault, and reads `result.sequence`, which the C never sees
            verify_with(a, b, pattern, result, options, candidates)
        except VerificationError as fault:
            raise VerificationError(f"the witness is not valid: {fault}") from None
    if anchors:
        in_a, in_b = map(_anchored, _numbered(a, b), candidates)
        verdict = _kernel.anchored_certify(in_a, in_b, result, options)
    else:
        verdict = _kernel.certify(_numbered(a, b, pattern), result, options)
    if verdict == "invalid":
        raise VerificationError("the witness is not valid")
    if verdict != "certified":
        raise VerificationError(
            "the result is None, but a solution exists"
            if result is None
            else f"the witness is valid but not the longest: a solution longer than "
            f"{result.length:,} exists"
        )

"""Has an answer judged by the proved C of csrc/certify."""

from array import array
from typing import Any

from . import _kernel
from ._errors import VerificationError
from ._options import Options, Progress, checked
from ._result import Result
from ._symbols import Encoded, encode
from ._verify import symbols_of, verify


def certify(
    a: Any,
    b: Any,
    pattern: Any,
    result: Result | None,
    *,
    max_span: int | None = None,
    max_memory: int | None = None,
    progress: Progress | None = None,
) -> None:
    """Returns only if `result` is a valid solution and none is longer; for None, if none exists.

    The verdict comes from C that is proved, and shares no code with any engine. It takes linear
    memory, and time that grows with len(a) times the symbols that the result leaves out. The
    options are those of `solve`.

    Raises:
        VerificationError: the witness is not valid, or a longer solution exists.
        MemoryLimitError: the certifier needs more than `max_memory`.
    """
    options = checked(max_span=max_span, max_memory=max_memory, progress=progress)
    certify_with(a, b, pattern, result, options)


def _numbered(*sequences: Any) -> list[Encoded]:
    """The step that the proof takes on trust: equal symbols, and no others, share a number."""
    numbers: dict[Any, int] = {}
    return [
        Encoded(array("I", [numbers.setdefault(x, len(numbers)) for x in symbols_of(one)]), 4)
        for one in sequences
    ]


def certify_with(a: Any, b: Any, pattern: Any, result: Result | None, options: Options) -> None:
    """With a score_cutoff, None claims only that no solution reaches it."""
    encode((("a", a), ("b", b)), (("pattern", pattern),))  # refuses what `solve` refuses
    if result is not None:
        try:  # it names the fault, and reads `result.sequence`, which the C never sees
            verify(a, b, pattern, result, max_span=options.max_span)
        except VerificationError as fault:
            raise VerificationError(f"the witness is not valid: {fault}") from None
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

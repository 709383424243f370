"""A witness as an alignment with substitutions."""

import operator
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

Operation = tuple[str, int]  # "=", "X", "I" (in b alone) or "D" (in a alone), and a count
Opcode = tuple[str, int, int, int, int]


def substitutions_in(a_gap: Sequence[Any], b_gap: Sequence[Any]) -> int:
    """Returns how many symbols of a gap's two sides to pair as substitutions.

    A constraint can leave equal symbols unmatched. Pairing those would show a false match, so such
    a gap has no substitutions.
    """
    return 0 if any(map(operator.eq, a_gap, b_gap)) else min(len(a_gap), len(b_gap))


def operations(opcodes: Iterable[Opcode], texts: Sequence[Any] = ()) -> Iterator[Operation]:
    """Yields CIGAR operations. A gap becomes as many substitutions as fit, and then one indel."""
    for tag, a_start, a_end, b_start, b_end in opcodes:
        x, y = a_end - a_start, b_end - b_start
        if tag == "equal":
            yield "=", x
            continue
        paired = min(x, y)
        if texts and paired:
            paired = substitutions_in(texts[0][a_start:a_end], texts[1][b_start:b_end])
        yield from (one for one in (("X", paired), ("D", x - paired), ("I", y - paired)) if one[1])


def cigar_of(steps: Iterable[Operation]) -> str:
    return "".join(f"{count}{kind}" for kind, count in steps)


def corners(steps: Iterable[Operation]) -> list[tuple[int, int]]:
    """Returns the points at which the alignment's path starts, turns and ends."""
    points, last = [(0, 0)], None
    for kind, count in steps:
        heading = kind != "I", kind != "D"
        i, j = points.pop() if heading == last else points[-1]
        points.append((i + count * heading[0], j + count * heading[1]))
        last = heading
    return points

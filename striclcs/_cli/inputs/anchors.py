"""The anchors of a command line."""

import re
from argparse import Namespace
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..._base.display import shortened
from ..._motifs.misreadings import refuse_misread_signature
from ..._motifs.motif import Motif
from ..._problem.places import Places
from ..._readers.inputs import Input
from .motifs import nucleotide_motif
from .nucleotides import refuse_proteins
from .reading import name_of, note_misread_literal, pattern_of

KINDS = {"--anchor": "literal", "--iupac": "iupac", "--prosite": "prosite", "--anchor-at": "at"}
_POSITIONS = re.compile(r"([0-9]{1,20})-([0-9]{1,20}):([0-9]{1,20})-([0-9]{1,20})")


class Anchor(NamedTuple):
    kind: str
    typed: str
    value: Any  # the API's form of the anchor; positions are on the inputs as supplied

    def label(self, number: int) -> str:
        return f"anchor {number} ({shortened(self.typed, 60)})"


def _places(typed: str, pair: Sequence[Input]) -> Places:
    found = _POSITIONS.fullmatch(typed)
    if not found:
        raise ValueError(f"--anchor-at {typed!r:.60} is not A1-A2:B1-B2, such as 11-20:13-22")
    numbers = list(map(int, found.groups()))
    for side, one, first, last in zip("AB", pair, numbers[::2], numbers[1::2], strict=True):
        if not 1 <= first <= last <= len(one.symbols):
            raise ValueError(
                f"--anchor-at {typed}: {first}-{last} is out of range; positions start at 1, the "
                f"lower comes first, and {name_of(side, one)} has {len(one.symbols):,} symbols"
            )
    return Places([(numbers[0] - 1, numbers[1])], [(numbers[2] - 1, numbers[3])])


def anchors_of(arguments: Namespace, inputs: list[Input], unit: str) -> list[Anchor]:
    anchors = []
    for flag, typed in arguments.anchors:
        value: Any
        if flag == "--anchor":
            value = pattern_of(arguments, typed, unit)
            note_misread_literal(flag, typed, inputs, unit)
        elif flag == "--anchor-at":
            value = _places(typed, inputs)
        elif unit in ("word", "line"):
            raise ValueError(f"{flag} matches letters, and the unit is {unit}; use --anchor")
        elif flag == "--prosite":
            refuse_misread_signature(typed, f"repeat {flag} for each")
            value = Motif.prosite(typed, arguments.mismatches)
        else:
            value = nucleotide_motif(flag, typed, arguments.mismatches)
            if unit == "residue":
                refuse_proteins(inputs)
        anchors.append(Anchor(KINDS[flag], typed, value))
    return anchors


def literals_of(anchors: Sequence[Anchor]) -> list[Any]:
    return [anchor.value for anchor in anchors if anchor.kind == "literal"]


def _places_as_compared(anchor: Anchor, a: Input, b: Input) -> Places:
    in_a, in_b = (
        a.orientation.as_compared(anchor.value.a[0]),
        b.orientation.as_compared(anchor.value.b[0]),
    )
    if in_b[0] >= in_b[1]:
        cut = b.orientation.position_as_supplied(0) + 1 + b.is_reversed
        raise ValueError(
            f"--circular cuts B inside --anchor-at {anchor.typed}; give each side of the cut, "
            f"which is before position {cut}, by itself"
        )
    return Places([in_a], [in_b])


def values_for(anchors: Sequence[Anchor], a: Input, b: Input) -> list[Any]:
    """Returns the anchors as the API takes them, with positions on the inputs as compared."""
    return [_places_as_compared(x, a, b) if x.kind == "at" else x.value for x in anchors]

"""With no solution, tries the likely causes, and names the first whose remedy would work.

Nothing here runs unless a search has failed.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain

from ..._base.display import shortened
from ..._base.limits import MAX_MISMATCHES
from ..._motifs.iupac import reverse_complement_of
from ..._motifs.motif import Motif
from ..._readers.inputs import Input
from ..._readers.units import Symbols
from ..inputs.anchors import Anchor, literals_of
from ..inputs.nucleotides import are_nucleotides, reverse_complement, strands_of
from ..inputs.reading import name_of
from .reasons import Attempt

_MOST_EXTRA_MISMATCHES = 3
_PLACES_PER_MISMATCH = 4  # with fewer fixed places for each mismatch, a motif matches too widely
_MOST_ANCHORS_TURNED = 8
# A motif's place counts as fixed if it allows at most this many bytes: four letters, in both cases.
# N allows five, since U is T.
_MOST_TELLING_CHOICES = 8
_LONGEST_WRAP = 10_000


def _turned(anchor: Anchor) -> Anchor | None:
    if anchor.kind == "iupac" and not anchor.value._sites:
        typed = reverse_complement_of(anchor.value._forms[0])
        return Anchor("iupac", typed, Motif("iupac", typed, anchor.value._mismatches))
    if anchor.kind == "literal" and are_nucleotides([anchor.value]):
        return Anchor("literal", reverse_complement(anchor.value), reverse_complement(anchor.value))
    return None


def _reverse_complements(failed: Attempt) -> Iterator[str]:
    if failed.pattern and are_nucleotides([failed.pattern]):
        pattern = reverse_complement(failed.pattern)
        if failed._replace(pattern=pattern).works():
            yield f"its reverse complement, {shortened(pattern, 60)}, would work"
    for k, anchor in enumerate(failed.anchors[:_MOST_ANCHORS_TURNED]):
        turned = _turned(anchor)
        others = failed.anchors[:k], failed.anchors[k + 1 :]
        if turned and failed._replace(anchors=[*others[0], turned, *others[1]]).works():
            yield f"anchor {k + 1}'s reverse complement, {shortened(turned.typed, 60)}, would work"


def _other_strands(failed: Attempt, asked: str | None) -> Iterator[str]:
    pair = failed.pair
    for wider in {"any": (), "both": ("any",)}.get(asked or "", ("both", "any")):
        for (a,), (b,) in strands_of(wider, [pair.a], [pair.b], pair.unit):
            if failed._replace(pair=replace(pair, a=a, b=b)).works():
                yield f"it would work with --strand {wider}"


def _width_of(failed: Attempt) -> int:
    widths = [
        one.value._widest if isinstance(one.value, Motif) else len(one.value)
        for one in failed.anchors
        if one.kind != "at"
    ]
    return max(widths, default=failed.problem.max_span or 0)


def _origins(failed: Attempt) -> Iterator[str]:
    """Yields a hint if a match would exist across the origin of a circular input."""
    reach = min(_width_of(failed), _LONGEST_WRAP) - 1
    pair = failed.pair

    def wrapped(one: Input) -> Input:
        text = str(one.symbols)
        return one._replace(symbols=text[-reach:] + text + text[:reach])

    if reach < 1 or any(one.kind == "at" for one in failed.anchors):
        return
    # Wrapping an input could also mend the anchors' order, but the origin is not the cause of that.
    if "order" in (failed.obstacle() or ""):
        return
    for sides, a, b in (
        (name_of("A", pair.a), wrapped(pair.a), pair.b),
        (name_of("B", pair.b), pair.a, wrapped(pair.b)),
        ("A and B", wrapped(pair.a), wrapped(pair.b)),
    ):
        if failed._replace(pair=replace(pair, a=a, b=b)).works():
            yield f"it stands across the origin of {sides}; if that is circular, start it elsewhere"


def _loosened(anchor: Anchor, mismatches: int, is_nucleic: bool) -> Anchor:
    """Returns the anchor as a motif with this many mismatches, or unchanged if it is too short."""
    kind, typed = anchor.kind, anchor.typed
    if kind == "literal":
        kind, typed = "iupac" if is_nucleic else "prosite", str(anchor.value)
    with suppress(ValueError):
        is_enzyme = anchor.kind == "iupac" and anchor.value._sites
        motif = Motif.enzyme(typed, mismatches) if is_enzyme else Motif(kind, typed, mismatches)
        fixed = sum(
            x.least for x in motif._forms[0].elements if len(x.allowed) <= _MOST_TELLING_CHOICES
        )
        if mismatches * _PLACES_PER_MISMATCH <= fixed:
            return Anchor(kind, typed, motif)
    return anchor


def _mismatches(failed: Attempt, is_nucleic: bool) -> Iterator[str]:
    motifs = [one.value for one in failed.anchors if isinstance(one.value, Motif)]
    allowed = motifs[0]._mismatches if motifs else 0
    for more in range(allowed + 1, min(MAX_MISMATCHES, allowed + _MOST_EXTRA_MISMATCHES) + 1):
        for kinds in (("iupac", "prosite"), ("iupac", "prosite", "literal")):
            anchors = [
                _loosened(one, more, is_nucleic) if one.kind in kinds else one
                for one in failed.anchors
            ]
            if anchors != list(failed.anchors) and failed._replace(anchors=anchors).works():
                flag = "--iupac" if is_nucleic else "--prosite"
                instead = f", and {flag} in place of --anchor" if "literal" in kinds else ""
                yield f"it would work with --mismatches {more}{instead}"


def whole_symbol_hint(typed: str, symbols: Collection[str], unit: str) -> str | None:
    """Returns a hint if `typed` is none of these words or lines, but is a part of one."""
    if typed not in symbols and (whole := next((x for x in symbols if typed in x), None)):
        return f"it must be a whole {unit}, such as '{shortened(whole, 60)}'"
    return None


def _parts_of_symbols(failed: Attempt) -> Iterator[str]:
    pair = failed.pair
    for typed in map(str, chain(failed.pattern, *literals_of(failed.anchors))):
        for one in (pair.a, pair.b):
            symbols: Collection[str] = one.symbols  # type: ignore[assignment]
            if hint := whole_symbol_hint(typed, symbols, pair.unit):
                yield hint


def _remedies(failed: Attempt, strand: str | None) -> Iterator[str]:
    if failed.pair.unit in ("word", "line"):
        yield from _parts_of_symbols(failed)
    if failed.pair.unit != "residue":
        return
    is_nucleic = are_nucleotides((failed.pair.a.symbols, failed.pair.b.symbols))
    if is_nucleic:
        yield from _reverse_complements(failed)
        yield from _other_strands(failed, strand)
        yield from _origins(failed)
    yield from _mismatches(failed, is_nucleic)


def hint_for(failed: Attempt, strand: str | None) -> str:
    """Returns a hint to append to the reason, or "". `failed` must hold the pair as supplied."""
    inputs = failed.pair.a, failed.pair.b
    for literal in (failed.pattern, *literals_of(failed.anchors)):
        is_missing = not all(str(literal) in str(one.symbols) for one in inputs)
        if is_missing and (hint := _motif_hint(inputs, literal, failed.pair.unit)):
            return hint
    if failed.works():  # the pair works as supplied, so only the strand asked for failed
        return "; it would work with --strand forward" if strand == "reverse" else ""
    remedy = next(_remedies(failed, strand), None)
    return f"; {remedy}" if remedy else ""


def _motif_hint(inputs: Iterable[Input], pattern: Symbols, unit: str) -> str:
    """Returns a hint if a literal pattern seems to have been meant as a motif, or else ""."""
    if not isinstance(pattern, str):
        return ""
    if unit != "residue":
        is_prosite = re.search(r"[A-Z\]})]-(?:x\b|\[[A-Z]+\])|\[[A-Z]+\]-[A-Zx]", pattern)
        return "; patterns are literal, so use --prosite for a motif" if is_prosite else ""
    code = re.search("[^ACGTU]", pattern.upper())
    if code and are_nucleotides([pattern, *(x.symbols for x in inputs)]):
        return (
            f"; patterns are literal, so the IUPAC code {code[0]} matches only itself; use --iupac"
        )
    if "X" in pattern.upper():
        return "; patterns are literal, so PROSITE's x matches only X; use --prosite"
    return ""

"""What the commands do with DNA and RNA alone."""

import re
from collections.abc import Iterable
from itertools import chain

from .._readers.inputs import Input
from .._readers.units import Symbols
from .output import warn

_CODES = b"ACGTURYSWKMBDHVNXacgturyswkmbdhvnx"
_COMPLEMENTS = {
    t: str.maketrans(f"ACGTURYKMBDHV{'ACGTURYKMBDHV'.lower()}", partners + partners.lower())
    for t, partners in (("T", "TGCAAYRMKVHDB"), ("U", "UGCAAYRMKVHDB"))
}
_U_AS_T = str.maketrans("Uu", "Tt")


def first_non_nucleotide(symbols: Symbols) -> str:
    """Of residues; "" if all are bases or IUPAC codes."""
    return str(symbols).encode().translate(None, _CODES)[:1].decode()


def require_nucleotides(flag: str, inputs: Iterable[Input], unit: str) -> None:
    if unit != "residue":
        raise ValueError(f"{flag} is for DNA and RNA, and the unit is {unit}; use --unit residue")
    for one in inputs:
        if wrong := first_non_nucleotide(one.symbols):
            raise ValueError(
                f"{flag} is for DNA and RNA, but {one.name} has {wrong!r}, "
                "which is not a nucleotide"
            )


def as_dna(residues: Symbols) -> str:
    return str(residues).translate(_U_AS_T)


def with_u_as_t(inputs: list[Input], unit: str) -> list[Input]:
    require_nucleotides("--u-as-t", inputs, unit)
    return [one._replace(symbols=as_dna(one.symbols)) for one in inputs]


def _reverse_complement(residues: Symbols) -> str:
    text = str(residues)
    is_rna = any(x in text for x in "Uu") and not any(x in text for x in "Tt")
    return text.translate(_COMPLEMENTS["U" if is_rna else "T"])[::-1]


def strands_of(
    asked: str | None, fixed: list[Input], turned: list[Input], unit: str
) -> list[list[Input]]:
    """The second inputs on each strand that is asked for, the forward one first."""
    if asked in (None, "forward"):
        return [turned]
    require_nucleotides(f"--strand {asked}", fixed + turned, unit)
    reverse = []
    for one in turned:
        symbols = _reverse_complement(one.symbols)
        shown = symbols if one.shown is one.symbols else _reverse_complement(one.shown)
        reverse.append(one._replace(symbols=symbols, shown=shown, is_reversed=True))
    return [turned, reverse] if asked == "both" else [reverse]


def note_rna_beside_dna(inputs: list[Input], patterns: Iterable[Symbols]) -> None:
    typed = [Input("the pattern", x, x) for x in patterns]

    def first_with(own: str, other: str) -> str | None:
        lower, other_lower = own.lower(), other.lower()
        for one in chain(inputs, typed):
            text = str(one.symbols)
            if (own in text or lower in text) and not (other in text or other_lower in text):
                return one.name
        return None

    rna = first_with("U", "T")
    dna = rna and first_with("T", "U")
    if dna and not any(first_non_nucleotide(one.symbols) for one in inputs):
        warn(f"note: {rna} has U and {dna} has T, which do not match; --u-as-t makes them")


def motif_hint(inputs: Iterable[Input], pattern: Symbols, unit: str) -> str:
    """For a pattern with no solution that may have been meant as a motif."""
    if not isinstance(pattern, str):
        return ""
    if unit != "residue":
        is_prosite = re.search(r"[A-Z\]})]-(?:x\b|\[[A-Z]+\])|\[[A-Z]+\]-[A-Zx]", pattern)
        return "; patterns are literal, so use --prosite for a motif" if is_prosite else ""
    code = re.search("[^ACGTU]", pattern.upper())
    if code and not any(map(first_non_nucleotide, [pattern, *(x.symbols for x in inputs)])):
        return (
            f"; patterns are literal, so the IUPAC code {code[0]} matches only itself; use --iupac"
        )
    if "X" in pattern.upper():
        return "; patterns are literal, so PROSITE's x matches only X; use --prosite"
    return ""

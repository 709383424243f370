"""The commands' handling of DNA and RNA: strands, U as T, and notes on likely mistakes."""

from collections.abc import Iterable
from itertools import chain, product

from ..._base.display import shortened, warn
from ..._readers.inputs import Input
from ..._readers.units import Symbols

_CODES = b"ACGTURYSWKMBDHVNXacgturyswkmbdhvnx"
_COMPLEMENTS = {
    t: str.maketrans(f"ACGTURYKMBDHV{'ACGTURYKMBDHV'.lower()}", partners + partners.lower())
    for t, partners in (("T", "TGCAAYRMKVHDB"), ("U", "UGCAAYRMKVHDB"))
}
# An input is a protein if more than this share of its letters are not nucleotide codes. In a real
# protein, about a third are not.
_MOST_STRAY_SHARE = 0.05
_U_AS_T = str.maketrans("Uu", "Tt")


def first_non_nucleotide(symbols: Symbols) -> str:
    """Returns the first residue that is neither a base nor an IUPAC code, or "" if none is."""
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


def thymine_in(texts: Iterable[Symbols]) -> str:
    """Returns "T" if any text has a T, else "U" if any has a U, else ""."""
    found = ""
    for text in map(str, texts):
        if "T" in text or "t" in text:
            return "T"
        found = "U" if "U" in text or "u" in text else found
    return found


def reverse_complement(residues: Symbols, otherwise: str = "T") -> str:
    """Returns the reverse complement.

    The base A pairs with the text's own T or U, or with `otherwise` if the text has neither.
    """
    return str(residues).translate(_COMPLEMENTS[thymine_in([residues]) or otherwise])[::-1]


def _turned(inputs: list[Input], others: list[Input]) -> list[Input]:
    thymine = thymine_in(x.symbols for x in others) or thymine_in(x.symbols for x in inputs) or "T"
    shown_thymine = thymine_in(x.shown for x in others) or thymine_in(x.shown for x in inputs)
    turned = []
    for one in inputs:
        symbols = shown = reverse_complement(one.symbols, thymine)
        if one.shown is not one.symbols:
            shown = reverse_complement(one.shown, shown_thymine or "T")
        turned.append(one._replace(symbols=symbols, shown=shown, is_reversed=True))
    return turned


def strands_of(
    asked: str | None, first: list[Input], second: list[Input], unit: str
) -> list[tuple[list[Input], list[Input]]]:
    """Returns (first, second) for each choice of strands in `asked`, in order of preference."""
    if asked in (None, "forward"):
        return [(first, second)]
    require_nucleotides(f"--strand {asked}", first + second, unit)
    firsts = [first, _turned(first, second)] if asked == "any" else [first]
    seconds = [second, _turned(second, first)][asked == "reverse" :]
    return list(product(firsts, seconds))


def strand_of(one: Input) -> str:
    return "reverse" if one.is_reversed else "forward"


def are_nucleotides(texts: Iterable[Symbols]) -> bool:
    return not any(map(first_non_nucleotide, texts))


def is_protein(one: Input) -> bool:
    others = str(one.symbols).encode().translate(None, _CODES)
    return len(others) > _MOST_STRAY_SHARE * len(one.symbols)


def refuse_proteins(inputs: list[Input]) -> None:
    """Refuses --iupac on proteins. Among three inputs or more, all must be proteins for that."""
    if (any if len(inputs) <= 2 else all)(map(is_protein, inputs)):
        name = next(filter(is_protein, inputs)).name
        raise ValueError(
            f"--iupac is for DNA and RNA, and {name} is a protein; for a signature, use --prosite"
        )


def note_literal_codes(
    inputs: list[Input], patterns: Iterable[Symbols], way_out: str = "--iupac reads such codes"
) -> None:
    for pattern in map(str, patterns):
        codes = set(pattern.upper()) - set("ACGTU")
        if codes and are_nucleotides([pattern]):
            absent = [x for x in sorted(codes) if not any(x in str(one.symbols) for one in inputs)]
            if absent and are_nucleotides(one.symbols for one in inputs):
                warn(
                    f"note: patterns are literal, so {absent[0]} in {shortened(pattern, 40)} "
                    f"matches only itself, and no input has it; {way_out}"
                )
                return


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

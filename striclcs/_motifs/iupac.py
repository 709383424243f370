"""Reads nucleotide codes, and the marks with which papers and catalogues print them."""

import re

from .syntax import Element, Reader, Syntax, either_case

BASES = {
    "A": "A", "C": "C", "G": "G", "T": "T", "U": "T",
    "R": "AG", "Y": "CT", "S": "CG", "W": "AT", "K": "GT", "M": "AC",
    "B": "CGT", "D": "AGT", "H": "ACT", "V": "ACG", "N": "ACGT", "I": "ACGT",
}  # fmt: skip
_CODE = f"[{''.join(BASES)}{''.join(BASES).lower()}]"
PRIME = "['`\u00b4\u02b9\u2018\u2019\u2032]"
_LEAD = r"(?:[ .\u2026-])*"
# Marks of a cut; * marks a phosphorothioate bond.
_CUTS = "^_|*/\u2193\u2191\u25bc\u25b2\u02c5\u02c4'"
_RANGE = r" *[0-9]{1,12} *(?:[,-] *[0-9]{1,12} *)?"
_COUNT = rf"\({_RANGE}\)|\{{{_RANGE}\}}|[0-9]{{1,12}}(?:-[0-9]{{1,12}})?"
_LONGEST_SITE = 12  # a longer motif is a primer, where A/G may mean either base
_MOST_REPEATED_CODES = 10_000


def _bases(codes: str) -> frozenset[int]:
    return either_case("".join(BASES.get(x, "") for x in codes.upper()).replace("T", "TU"))


_CODES_BY_BASES = {_bases(code): code for code in "ACGTRYSWKMBDHVN"}


def _blank_ends(reader: Reader) -> bool:
    """Blanks out the 5' and 3' marks, and returns whether the motif is written from 3' to 5'."""
    first = re.match(rf" *([53])(?:{PRIME}|(?=-))", reader.text)
    last = re.search(rf"(?:-([53]){PRIME}?|([53]){PRIME}) *$", reader.text)
    ends = [first and first[1], last and (last[1] or last[2])]
    if ends[0] and ends[0] == ends[1]:
        reader.at = len(reader.text)
        reader.fail(f"both ends are marked {ends[0]}'")
    reader.blank(rf"^ *[53](?:{PRIME}|(?=-)){_LEAD}")
    reader.blank(rf"(?:^|(?<![ .\u2026-])){_LEAD}(?:(?<=-)[53]{PRIME}?|[53]{PRIME}) *$")
    return ends[0] == "3" or ends[1] == "5"


def _blank_marks(reader: Reader) -> None:
    reader.blank(r"^ */5[\w -]+/|/3[\w -]+/ *$")  # a supplier's modifications of the ends
    reader.text = re.sub(r"/i(?:deoxy)?I/", lambda x: "I".ljust(len(x[0])), reader.text)
    reader.blank(r"\(-?[0-9]+/-?[0-9]+\)")  # where an enzyme cuts, outside its site
    if re.fullmatch(r" *(?:[A-Za-z]{3}-){2,}[A-Za-z]{1,3} *", reader.text):
        reader.blank("-")


def _pass_cuts(reader: Reader) -> None:
    while cut := reader.take(f"[{re.escape(_CUTS)}]"):
        if cut[0] != "/":
            continue
        around = reader.text[max(0, cut.start() - 1) : cut.end() + 1].upper()
        is_site = (
            reader.text.count("/") == 1 and sum(map(str.isalpha, reader.text)) <= _LONGEST_SITE
        )
        if not is_site and re.fullmatch(r"([ACGTU])/(?!\1)[ACGTU]", around):
            reader.at = cut.start()
            reader.fail(f"write a choice as [{around[::2]}], and a cut as ^")


def _unit(reader: Reader) -> list[Element]:
    """Reads one place, or a group in parentheses that a count repeats."""
    if found := reader.take(rf"{_CODE}|\[(?:{_CODE}[/,| ]*)+\]|\({_CODE}(?: *[/,|] *{_CODE})*\)"):
        return [Element(_bases(found[0]))]
    if found := reader.take(rf"\{{{_CODE}+\}}"):
        return [Element(_bases("N") - _bases(found[0]))]
    if found := reader.take(rf"\(({_CODE})({_RANGE})\)"):
        return [reader.repeated(Element(_bases(found[1])), found)]
    if not (found := reader.take(rf"\(({_CODE}+)\)")):
        reader.fail(f"the codes are {''.join(BASES)}")
    count = reader.take("[0-9]{1,12}")
    if not count or int(count[0]) * len(found[1]) > _MOST_REPEATED_CODES:
        reader.at = found.start()
        reader.fail(
            f"write a choice as [{found[1]}], or a repeat of up to {_MOST_REPEATED_CODES:,} codes "
            f"as ({found[1]})3"
        )
    return [Element(_bases(code)) for code in found[1]] * int(count[0])


def without_marks(motif: str) -> str:
    """Returns the motif with blanks in place of its end marks, modifications and cut offsets."""
    reader = Reader("IUPAC", motif)
    _blank_ends(reader)
    _blank_marks(reader)
    return reader.text


def read_iupac(motif: str) -> Syntax:
    reader = Reader("IUPAC", motif)
    is_backwards = _blank_ends(reader)
    _blank_marks(reader)
    elements: list[Element] = []
    _pass_cuts(reader)
    while not elements or not reader.take("$"):
        unit = _unit(reader)
        counts = reader.take(_COUNT) if len(unit) == 1 and unit[0].most == 1 else None
        elements += [reader.repeated(unit[0], counts)] if counts else unit
        _pass_cuts(reader)
    return Syntax(tuple(elements[::-1] if is_backwards else elements))


def codes_in(motif: str) -> str:
    """Returns the motif as one capital for each place. A repeat takes its least count, up to 99."""
    elements = read_iupac(motif).elements
    return "".join(_CODES_BY_BASES.get(x.allowed, "N") * min(x.least, 99) for x in elements)


def reverse_complement_of(syntax: Syntax) -> str:
    """Writes the motif's reverse complement in plain IUPAC codes, with counts for its repeats."""
    partners = bytes.maketrans(b"ACGTU", b"TGCAA")
    written = []
    for allowed, least, most, _ in reversed(syntax.elements):
        count = f"({least})" if least == most else f"({least},{most})"
        code = _CODES_BY_BASES.get(
            _bases(bytes(allowed).upper().translate(partners).decode()), "{N}"
        )
        written.append(code + ("" if least == most == 1 else count))
    return "".join(written)


def both_strands(sites: str) -> tuple[Syntax, ...]:
    """Parses sites joined by "|", and adds each one's reverse complement, without duplicates."""
    given = list(map(read_iupac, sites.split("|")))
    return tuple(dict.fromkeys([*given, *(read_iupac(reverse_complement_of(x)) for x in given)]))

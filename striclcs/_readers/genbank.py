"""Reads each GenBank record's name and sequence, and nothing else.

Biopython's parser is not used: it reads the LOCUS line by its columns and parses every feature, so
it fails on many files that annotation tools and plasmid editors write.
"""

import re
from collections.abc import Iterator

from .decoding import Document
from .residues import read_residues
from .source import InputError

LOCUS = r"^[ \t\xa0]*LOCUS(?:[ \t\xa0]+(.*))?$"


def _field(header: str, keyword: str) -> str:
    found = re.search(rf"^{keyword}[ \t]+(\S+)", header, re.M)
    word = found[1].rstrip(";") if found else ""
    return word if word.strip(".") and not word.lower().startswith(("unknown", "<unknown")) else ""


def _name_in(locus: str, length: int) -> str | None:
    """Returns the name on a LOCUS line, or None if the line states a length other than `length`.

    A long name may run into the number, with no blank between them.
    """
    found = re.match(r"(.*?)([0-9][0-9,]*)\s*(?:bp|aa|rc)\b", locus, re.I)
    if not found:
        return next(iter(locus.split()), "")
    name, digits = found[1], found[2].replace(",", "")
    if name[-1:].strip() and digits.endswith(str(length)):
        name += digits.removesuffix(str(length))
    elif digits.lstrip("0") not in ("", str(length)):
        return None
    return "_".join(name.split())


def _record(document: Document, locus: re.Match[str], stop: int) -> tuple[str, str]:
    text, line = document.text, (locus[1] or "").replace("\xa0", " ")
    place = f"{document.name}: the GenBank record at line {document.line_number(locus.start())}"
    end = re.compile(r"^[ \t]*//\s*?$", re.M).search(text, locus.end(), stop)
    last = end.start() if end else stop
    # A wrapped note may also begin with the word ORIGIN, so the last one counts.
    origins = list(re.compile(r"^[ \t]{0,4}ORIGIN\b.*", re.M).finditer(text, locus.end(), last))
    residues = read_residues(document, origins[-1].end(), last) if origins else ""
    name = _name_in(line, len(residues))
    if not end and not (name is not None and re.search(rf"{len(residues)}\s*(?:bp|aa)", line)):
        raise InputError(f"{place} has no '//'; is it cut short?")
    if not residues:
        raise InputError(f"{place} holds no sequence; download it with its sequence, or as FASTA")
    if name is None:
        raise InputError(
            f"{place} is not valid GenBank: it has {len(residues):,} residues, and its LOCUS line "
            "states another length; fetch it again, or mend that line"
        )
    header = text[locus.end() : origins[-1].start()].partition("\nFEATURES")[0]
    return _field(header, "VERSION") or _field(header, "ACCESSION") or name, residues.upper()


def genbank_records(document: Document, start: int) -> Iterator[tuple[str, str]]:
    text = document.text
    locus = re.compile(LOCUS, re.M).match(text, start)
    while locus:
        # A wrapped note may begin with LOCUS, so the word starts a record only after ORIGIN or //.
        body = re.compile(r"^[ \t]{0,4}(?:ORIGIN\b|//)", re.M).search(text, locus.end())
        following = body and re.compile(LOCUS, re.M).search(text, body.end())
        yield _record(document, locus, following.start() if following else len(text))
        locus = following

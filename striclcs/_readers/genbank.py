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
# Matches the end of a LOCUS line's length: "500 bp", or "500bp" as a separate word after the name.
# It does not match in a name such as amplicon_500bp or 10aa.
STATED_LENGTH = r"(?:\d[ \t\xa0]+|(?<!LOCUS)(?<=\S)[ \t\xa0]+\d[\d,]*)(?i:bp|aa|rc)(?![\w-])"
_MOST_DIGITS = 18


def _field(header: str, keyword: str) -> str:
    found = re.search(rf"^{keyword}[ \t]+(\S+)", header, re.M)
    word = found[1].rstrip(";") if found else ""
    return word if word.strip(".") and not word.lower().startswith(("unknown", "<unknown")) else ""


def _name_and_length(locus: str, length: int) -> tuple[str, int]:
    """Returns the name on a LOCUS line and the length that it states, or 0 if it states none.

    The line is read from its end, since the name may hold what looks like a length. A long name may
    also run into the number, and then `length`, the count of the residues, tells where it ends.
    """
    found = re.match(f".*{STATED_LENGTH}", locus)
    if not found:
        return next(iter(locus.split()), ""), 0
    numbered = found[0][:-2].rstrip()
    name = numbered.rstrip("0123456789,")
    digits = numbered[len(name) :].replace(",", "")
    if name[-1:].strip() and digits.endswith(str(length)):
        name, digits = name + digits.removesuffix(str(length)), str(length)
    return "_".join(name.split()), int(digits[-_MOST_DIGITS:] or 0)


def _record(document: Document, locus: re.Match[str], stop: int) -> tuple[str, str]:
    text, line = document.text, (locus[1] or "").replace("\xa0", " ")
    place = f"{document.name}: the GenBank record at line {document.line_number(locus.start())}"
    end = re.compile(r"^[ \t]*//\s*?$", re.M).search(text, locus.end(), stop)
    last = end.start() if end else stop
    # A wrapped note may also begin with the word ORIGIN, so the last one counts.
    origins = list(re.compile(r"^[ \t]{0,4}ORIGIN\b.*", re.M).finditer(text, locus.end(), last))
    residues = read_residues(document, origins[-1].end(), last) if origins else ""
    name, stated = _name_and_length(line, len(residues))
    if not end and not (stated and stated == len(residues)):
        raise InputError(f"{place} has no '//'; is it cut short?")
    if not residues:
        raise InputError(f"{place} holds no sequence; download it with its sequence, or as FASTA")
    if stated not in (0, len(residues)):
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

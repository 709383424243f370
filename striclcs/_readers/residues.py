"""Which characters of a sequence's lines are residues, and which lines are sequence at all."""

import re
import string
import unicodedata

from .decoding import UNDECODED, Document
from .source import InputError

_GAPS = "-.~\u2212"
_NOT_RESIDUES = str.maketrans("", "", string.whitespace + string.digits + _GAPS)
_BASES = b"ACGTUNacgtun"
_AMBIGUOUS_BASES = b"RYSWKMBDHVXryswkmbdhvx"
_ALLOWED = re.compile(r"[A-Za-z*]*")
_LINE_WITH_NON_BASE = re.compile(r"^.*[EFIJLOPQZ].*$", re.M | re.I)
# A letter that runs into a digit is a name that lost its ">", not a position number.
_SUSPECT = re.compile(r"[^A-Za-z*\s0-9.~-]|(?<=[A-Za-z])[0-9]", re.ASCII)
_NOT_SEQUENCE_LINES = re.compile(r"^[ \t]*(?:[#;!].*|ORIGIN[ \t]*|//[ \t]*)$", re.M)
_PROSE = re.compile(r"^.*[A-Z][a-z]+[.]? +[A-Za-z0-9].*$", re.M)

# Fewer letters than this are too few for their layout to tell sequence from prose.
_TELLING_LENGTH = 10


def _plain_character(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Cf":  # zero-width spaces, soft hyphens and the like
        return ""
    if character.isspace():
        return " "
    return "-" if category == "Pd" or character in _GAPS else character


def sequence_lines(text: str) -> str:
    """Returns the text with comment lines blanked, and typographic spaces and dashes made plain."""
    if not text.isascii():
        text = text.translate({ord(c): _plain_character(c) for c in set(text) if not c.isascii()})
    if any(sign in text for sign in ("#", ";", "!", "ORIGIN", "//")):
        text = _NOT_SEQUENCE_LINES.sub("", text)
    return text


def letters_of(lines: str) -> str | None:
    """The residues of plain sequence lines; None if they hold anything else."""
    joined = lines.replace("\n", "")
    if joined.isascii() and joined.isalpha():
        return joined
    return None if _SUSPECT.search(lines) else lines.translate(_NOT_RESIDUES)


def _count_non_bases(letters: str) -> int:
    return len(letters.encode().translate(None, _BASES))


def are_plain_bases(letters: str) -> bool:
    return _count_non_bases(letters) == 0


def _is_nucleic(letters: str) -> bool:
    only_codes = not letters.encode().translate(None, _BASES + _AMBIGUOUS_BASES)
    return only_codes and _count_non_bases(letters) <= 0.1 * len(letters)


def _is_laid_out_in_blocks(lines: str) -> bool:
    """Whether all runs of residues but the last have one width, as a program wraps them."""
    runs = re.sub(r"\d+", " ", lines).split()
    widths = {len(run) for run in runs[:-1]}
    return not widths or (len(widths) == 1 and min(widths) >= max(_TELLING_LENGTH, len(runs[-1])))


def is_bare_sequence(text: str) -> bool:
    """Whether a text with no header is DNA, RNA or protein rather than prose."""
    if _SUSPECT.search(sequence_lines(text[:4096].rpartition("\n")[0])):
        return False
    lines = sequence_lines(text)
    letters = letters_of(lines)
    if not letters:
        return False
    if len(letters) < _TELLING_LENGTH:
        return letters == text.strip() and (letters.isupper() or _is_nucleic(letters))
    if _is_nucleic(letters):
        return True
    one_case = letters.isupper() or (letters.islower() and len(letters) >= 3 * _TELLING_LENGTH)
    unspaced = all(len(line.split()) <= 1 for line in lines.split("\n"))
    long_lines = unspaced and len(letters) >= 3 * _TELLING_LENGTH * len(lines.split())
    return long_lines or (one_case and _is_laid_out_in_blocks(lines))


def _words_among_bases(lines: str, letters: str) -> int | None:
    """Returns the offset of a line that is plainly not DNA in a record of DNA, or None."""
    others = _count_non_bases(letters)
    if len(letters) < 2 * _TELLING_LENGTH or others > min(
        0.4 * len(letters), 0.03 * len(letters) + 200
    ):
        return None
    for found in _LINE_WITH_NON_BASE.finditer(lines):
        line = found[0].translate(_NOT_RESIDUES)
        own = _count_non_bases(line)
        rest = len(letters) - len(line)
        if own > 0.4 * len(line) and rest >= 2 * _TELLING_LENGTH and others - own <= 0.03 * rest:
            return found.start()
    return None


def _stray_words(lines: str, letters: str) -> int | None:
    """Returns the offset of a line of words that would pass for residues, or None if none would."""
    if _is_nucleic(letters):
        return None
    for found in _PROSE.finditer(lines) if " " in lines else ():
        if not _is_laid_out_in_blocks(found[0]):
            return found.start()
    return _words_among_bases(lines, letters)


def read_residues(document: Document, start: int, end: int) -> str:
    """The residues in a stretch of whole lines, in the case they were written in."""
    lines = sequence_lines(document.text[start:end])
    letters = letters_of(lines)
    suspect = _SUSPECT.search(lines) if letters is None else None
    offset = suspect.start() if suspect else _stray_words(lines, letters or "")
    if offset is None and not letters and (number := re.search(r"\d", lines)):
        offset = number.start()
    if offset is None:
        return letters or ""
    number_of_line = document.line_number(start) + lines.count("\n", 0, offset)
    if suspect and UNDECODED.match(suspect[0]):
        raise document.undecodable(number_of_line)
    line = lines[lines.rfind("\n", 0, offset) + 1 :][:40].partition("\n")[0]
    fault = f"has {suspect[0]!r}, which is not a residue" if suspect else "is not sequence"
    raise InputError(
        f"{document.name}: line {number_of_line} ({line!r}) {fault}; mend it, or compare as text "
        "with --unit char"
    )


def pattern_residues(pattern: str) -> str:
    letters = sequence_lines(pattern).translate(_NOT_RESIDUES)
    wrong = _ALLOWED.sub("", letters)[:1] or ("." if "." in pattern else "")
    if wrong or (pattern.strip() and not letters) or re.search(r"[A-Za-z]\d", pattern):
        fault = f"has {wrong!r}, which is not a residue" if wrong else "is not a run of residues"
        raise InputError(
            f"the pattern {pattern!r:.60} {fault}; patterns are literal, with no wildcards (for a "
            "motif use --iupac or --prosite; to compare as text, use --unit char)"
        )
    return letters

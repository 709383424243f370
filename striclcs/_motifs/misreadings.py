"""Refuses text that would parse as a motif, though its writer may have meant something else.

Each check names what else the text could mean, and how to write either meaning plainly.
"""

import re
from collections.abc import Sequence
from typing import NoReturn

from .enzymes import looks_like_enzyme
from .iupac import PRIME, codes_in, read_iupac, reverse_complement_of, without_marks
from .syntax import plain_characters

# Dyes, quenchers and linkers that are printed at an oligo's ends.
_LABELS = (
    r"(?:[56]-?)?(?:FAM|TAMRA)|TMR|VIC|HEX|TET|JOE|ROX|NED|ABY|AMCA|MGB(?:-?NFQ)?|NFQ|DIG|NH2"
    r"|Cy ?[357](?:\.5)?|BHQ[-_ ]?\d?|IRD(?:ye)? ?\d{3}|ATTO ?\d{3}\w?|(?i:biotin|btn|dabcyl)|BIO"
    r"|TAM|YAK|BBQ|SH|C6"
)
_UNMISTAKABLE_LABELS = r"TAMRA|Cy[357](?:\.5)?"  # no blank is needed to tell these from codes
# A base's mark: r for ribose, d for deoxyribose, or m for a methyl group, as in m6A and 5mC.
_MODIFIER = r"(?<![a-z])\d?(?:r|dd?|h?m)\d?(?![a-z])"
# A supplier's code for an end that is itself a nucleotide, such as /5deoxyI/ or /3ddC/.
_NUCLEOTIDE_END = r"/[53](?![\w -]*Inv)[\w -]*?(?:d|deoxy|r|ribo|2F)([ACGTUI])/"
_WORDS = ("na", "nan", "dam", "dcm")  # a missing value; the two methylases of E. coli
_THREE_LETTERS = "AlaArgAsnAspCysGlnGluGlyHisIleLeuLysMetPheProSerThrTrpTyrValXaa"
_AMINO_ACIDS = dict(zip(re.findall("...", _THREE_LETTERS), "ARNDCQEGHILKMFPSTWYVx", strict=True))
_PEPTIDE_ENDS = r"^(?:Ac|NH2|H2N|[HZ](?=-[A-Z]{3}))-|-(?:COOH|OH|NH2|AMC|AFC|pNA|CHO|FMK)$"
_STOP_CODONS = {"TAA", "TAG", "TGA"}
_BLUNT_EIGHT_CUTTERS = {"GTTTAAAC", "ATTTAAAT", "GCCCGGGC"}  # PmeI, SwaI and SrfI
_SHORTEST_SITE = 4
_BLOCK = 10  # sequences are printed in blocks of this many symbols, or of half as many


def _refuse(motif: str, fault: str) -> NoReturn:
    raise ValueError(f"the IUPAC motif {motif!r:.80} {fault}")


def _spelled_plainly(text: str) -> str:
    text = re.sub(rf"^[53]{PRIME}?-|-?[53]{PRIME}$|oligo|poly|[ *+]", "", text.strip())
    text = re.sub(r"^\((\w+)\)$", r"\1", text.strip("-"))
    return re.sub(r"[\[(](\w)[\])]", r"\1", text)


def _check_names(motif: str, text: str) -> None:
    if looks_like_enzyme(motif):
        _refuse(
            motif,
            "looks like an enzyme's name; use Motif.enzyme for that, or write inosine as N",
        )
    if text.lower() in _WORDS or re.fullmatch(r"[A-Z](?=.*[^acgtun])[a-z]{1,7}", text):
        _refuse(
            motif,
            "looks like a word or a name; for codes, put a blank after the first letter",
        )


def _check_labels(motif: str, text: str) -> None:
    bare = re.sub(rf"^[53](?:{PRIME}-?|-)|-?[53]{PRIME}$", "", text).strip()
    unlabelled = re.sub(
        rf"^(?:[\[(]?(?:{_LABELS})[-\]) /]+)+|^(?:{_UNMISTAKABLE_LABELS})(?=.)"
        rf"|(?:[-\[( /]+(?:{_LABELS})[\])]?)+$|(?<=.)(?:{_UNMISTAKABLE_LABELS})$",
        "",
        bare,
    )
    if unlabelled != bare:
        _refuse(motif, f"seems to have a label at an end; without it, write {unlabelled:.80}")
    if found := re.search(_NUCLEOTIDE_END, text):
        _refuse(motif, f"ends in the modified base {found[0]}; write that as {found[1]}")
    bare = re.sub(r"/[53i][\w -]+/", "", bare).replace("oligo", "").replace("poly", "")
    # Thioate bonds are sometimes an s between bases. One s alone is more likely the code S.
    marks = _MODIFIER + ("|(?<=[A-Z])s(?=[A-Z])" if re.search("[A-Z]s[A-Z]s[A-Z]", bare) else "")
    if re.search("[A-Z]", bare) and re.search(marks, bare):
        _refuse(
            motif,
            "seems to mark modified bases with small letters; without the marks, write "
            f"{_spelled_plainly(re.sub(marks, '', bare)):.80}; ambiguity codes need capitals",
        )


def _check_signs(motif: str, codes: str) -> None:
    """Refuses ambiguous digits and punctuation. `codes` is the motif after `without_marks`."""
    for expression, fault in (
        (
            r" \d|[^Nn ] +[({]\d",
            "has a number after a blank; drop a position or a length, and write a repeat as T(10)",
        ),
        (rf"\d{PRIME}", "has the mark of an end inside it; give one oligo at a time"),
        (
            r"^(?!N)[A-Za-z]{1,3}\d+ +[A-Za-z]{8}",
            "seems to begin with a name; give the codes alone",
        ),
        (r"[Nn\])]\*|\w{4}(?<!\*.)\*(?!.*\*)\w{4}", "has a *, which is no wildcard; write N(0,20)"),
        (r"__|^([A-Za-z]{2})_[A-Za-z]{2}$", "has a _, which marks a cut; write N for any base"),
        (
            r"(?<=\w) [ACGTU]/[ACGTU] |^(?:CC|GG|GC)(?:A/T|T/A)(?:GG|CC|GC)$",
            "has a choice or a cut; write [AT] for one, ^ for the other",
        ),
        (r"[\[{][^\]}]*([A-Za-z])[^\]}]*\1", "repeats a code in brackets, which hold one place"),
    ):
        if re.search(expression, codes):
            _refuse(motif, fault)


def is_in_blocks(parts: Sequence[str]) -> bool:
    """Returns whether the parts are one sequence in triplets, or in even blocks of five or ten."""
    if all(len(part) <= 3 for part in parts):
        return not set(parts) <= _STOP_CODONS
    width = len(parts[0])
    is_even = all(len(x) == width for x in parts[:-1]) and len(parts[-1]) <= width
    return is_even and (width % _BLOCK == 0 if width != _BLOCK // 2 else len(parts) > 2)


def _other_strand(codes: str) -> str:
    return reverse_complement_of(read_iupac(codes))


def _fixed_places(codes: str) -> int:
    return len(codes) - codes.count("N")


def _blanks_separate_sites(parts: list[str]) -> bool:
    long = sum(_fixed_places(x) >= _SHORTEST_SITE for x in parts)
    if long == len(parts) and any(_other_strand(x) in parts for x in parts):
        return True  # sites are palindromes or listed with their other strand; blocks seldom are
    if len(parts[0]) > _BLOCK and len(parts) == 2 and len(parts[0]) == len(parts[1]):
        return True  # a pair of primers
    is_pair = len(parts) == 2 and long == 1 and min(map(_fixed_places, parts)) == 3
    return not is_in_blocks(parts) and (long > 1 or is_pair or set(parts) <= _STOP_CODONS)


def _marks_separate_sites(parts: list[str]) -> bool:
    """Returns whether the |, / or _ between the parts separate sites, rather than mark cuts."""
    if any(len(x) < 2 for x in parts) or any(x[-1] == "N" for x in parts[:-1]):
        return False
    if any(x[0] == "N" for x in parts[1:]):
        return False
    if len(parts) > 2:
        return len(parts) > 3 or len(parts[0]) > 2 or len(parts[2]) > 2
    joined, shorter = "".join(parts), min(map(len, parts))
    if _other_strand(joined) != joined:
        return shorter > 2 or all(_other_strand(x) == x for x in parts)
    is_halved = len(parts[0]) == len(parts[1])
    return is_halved and shorter > 3 and joined not in _BLUNT_EIGHT_CUTTERS


def has_several_sites(motif: str) -> bool:
    """Returns whether the text is more likely a list of sites than one site with marks in it."""
    text = plain_characters(motif).strip()
    words = re.split(r"(?i)\s*(?:[,;+&|/]|\band\b|\bor\b|\s)\s*", text.strip("()[]"))
    words = list(filter(None, words))
    if len(words) > 1 and not looks_like_enzyme(motif):
        if any(looks_like_enzyme(x) and not x.isupper() and not x.islower() for x in words):
            return not re.search("/[53i]", text)
        is_listed = re.search(r"(?i)[,;+&]|\b(?:and|or)\b|^[(\[].*[|/].*[)\]]$", text)
        if is_listed and all(re.fullmatch("[A-Za-z^]{3,}", x) for x in words):
            return True
    try:
        # Separators inside brackets belong to one place, or to a count.
        codes = re.sub(r" *(?=[({] *\d)| +(?=[^(\[{]*[)\]}])", "", without_marks(motif)).strip()
        by_blank = [codes_in(x) for x in codes.split()]
        by_cut = [codes_in(x) for x in re.split(r"[|/_](?![^(\[{]*[)\]}])", codes) if x.strip()]
    except ValueError:
        return False  # reading the whole motif will name the fault
    is_one_oligo = re.match(rf"[53](?:{PRIME}|-)|/5", text)
    return (len(by_cut) > 1 and _marks_separate_sites(by_cut)) or (
        len(by_blank) > 1 and not is_one_oligo and _blanks_separate_sites(by_blank)
    )


def refuse_misreadings(motif: str, for_several: str) -> None:
    """Raises ValueError if an IUPAC motif may be a name, a list, or an oligo with ambiguous marks.

    `for_several` is the error's advice on how to give several sites.
    """
    text = plain_characters(motif).strip()
    if not text:
        return
    _check_names(motif, text)
    _check_labels(motif, text)
    if has_several_sites(motif):
        _refuse(
            motif,
            f"looks like several sites; {for_several}. Write one site with no blanks, a cut as ^, "
            "and a choice as [CT]",
        )
    if re.match(rf"5{PRIME}.*[A-Za-z]3$|3{PRIME}.*[A-Za-z]5$", text):
        _refuse(motif, "ends in a digit, which would be a count; write the end as -3' or -5'")
    _check_signs(motif, without_marks(motif).strip())


def refuse_misread_signature(motif: str, for_several: str) -> None:
    """Does for PROSITE's notation what `refuse_misreadings` does for IUPAC codes."""
    text = re.sub(r"(?:^|(?<=-) +)PA {3}", "", plain_characters(motif).strip())
    words = re.findall("[A-Za-z]+", text)
    is_dashed = sum(word.title() in _AMINO_ACIDS for word in words) > 1 and "-" in text
    names = re.compile("|".join(_AMINO_ACIDS), re.I if is_dashed else 0)
    if names.search(text) and not re.search("[a-wyz]|^\\d", names.sub("", text)):
        spelled = names.sub(lambda name: _AMINO_ACIDS[name[0].title()], text)
        fault = f"seems to have three-letter names; write {spelled:.80}"
    elif (plain := re.sub("(?<![a-wyz])(?:p(?=[STY])|(?:ac|me)(?=[KR]))", "", text)) != text:
        fault = f"seems to mark modified residues; without the marks, write {plain:.80}"
    elif (plain := re.sub(_PEPTIDE_ENDS, "", text)) != text:
        fault = f"seems to name a peptide's end groups; without them, write {plain:.80}"
    elif re.search("[A-Z]aa[A-Z]", text):
        fault = "seems to use a for an aliphatic residue; write that as [AVLIM], and alanine as A"
    elif re.search(r"\S-\S*[^\s,-] +[^\s\d(-]\S*-\S|[A-Z]{4} +[A-Z]{4}", text):
        fault = f"looks like several signatures; {for_several}, or write one with no blanks"
    else:
        return
    raise ValueError(f"the PROSITE motif {motif!r:.80} {fault}")


def note_on_leading_caret(motif: str) -> str | None:
    if not re.match(rf"\s*(?:5{PRIME}?-?)?\^", motif):
        return None
    return (
        f"the ^ that begins {motif!r:.60} is read as a cut mark and dropped; it does not tie the "
        "motif to the start of the sequence, as it does in adapter trimmers"
    )

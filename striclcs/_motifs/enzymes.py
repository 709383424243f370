"""Restriction enzymes by name. Their sites come from Biopython's copy of REBASE."""

import re
import unicodedata
from difflib import get_close_matches
from functools import cache

# What catalogues print around a name: a brand, an engineered version, a strength, a product
# number, or the strand that a nicking variant cuts. None of these changes the site.
_PREFIX = r"(?i)^(?:(?:fast ?digest|quick ?cut|fd|anza \d+) +|(?:r|n[tb])\.)"
_SUFFIX = r"(?i)(?:[- ]?hf)?(?:[- ]?v2)?(?: hc| re-mix)?(?: *\((?:\d+ ?u/\w+|[a-z]+\d{4}\w?)\))?$"
_ISOSCHIZOMER = r" ?\(([A-Z][a-z]{2}\w*[IVX])\)"  # an enzyme with the same site, in parentheses
_NUMERALS = {"1": "I", "2": "II", "3": "III", "4": "IV", "5": "V"}
_CODES = "ACGTURYSWKMBDHVNI"
_AMBIGUOUS = "RYSWKMBDHVI"
# A name is three letters for the organism, perhaps a strain, and a Roman numeral. The first line
# matches a name with its usual capitals. The others match it in any case, where it must be told
# from a run of codes.
_SHAPE = re.compile(
    rf"""
    (?:I-|PI-)?[A-Z][a-z]{{2}}[A-Za-z0-9]{{0,12}}(?:[IVX]|l|[1-5])
  | (?i:
        (?=.*[^{_CODES}0-9])[A-Z]{{3}}[A-Z0-9]{{0,12}}[IVX]     # has a letter that is no code
      | [A-Z]{{3}}(?:\d*[A-Z]){{0,4}}\d*(?:I|IV)               # codes, but too few for a primer
      | [A-Z]{{3,4}}\d\d+V | [{_AMBIGUOUS}]{{3}}V              # codes and V, but not the PAM TTTV
      | [A-Z]{{2,4}}[^N\d]1 | (?=.{{0,2}}[^ACGTUN])[A-Z]{{2,4}}[^N\d][2-5]  # a digit as the numeral
    )
    """,
    re.VERBOSE | re.ASCII,
)
_MOST_SUGGESTED = 3


def _bare(name: str) -> str:
    """Returns the name without the marks, brands and blanks that catalogues add."""
    name = unicodedata.normalize("NFKC", re.sub("[\u00ae\u2122\u03b1]", "", name))
    name = re.sub(r"\s+", " ", re.sub("[\u2010-\u2015]", "-", name)).strip()
    name = re.sub(_SUFFIX, "", re.sub(_PREFIX, "", name), count=1)
    name = re.sub(_ISOSCHIZOMER, "", name)
    parts = re.fullmatch(r"(\w{3,5}) ([A-Z\d]{0,6}?|[a-z\d]{1,4}?) ?((?i:[IVX]{1,4})|[1-5])", name)
    return "".join(parts.groups()) if parts else name


def looks_like_enzyme(word: str) -> bool:
    """Judges by shape alone, so that the answer is the same with Biopython and without."""
    if len(word) > 60:
        return False
    return bool(_SHAPE.fullmatch(re.sub(r"(?i)[-_](?:mut)?\d$", "", _bare(word))))


@cache
def _sites() -> dict[str, tuple[str, str]]:
    """Returns each enzyme's name and site, by its name in capitals."""
    from Bio.Restriction.Restriction_Dictionary import rest_dict

    return {name.upper(): (name, facts["site"]) for name, facts in rest_dict.items()}


def enzyme_named(name: str) -> tuple[str, str]:
    """Returns REBASE's spelling of the name, and the site, or several joined by "|"."""
    try:
        known = _sites()
    except ImportError:
        raise ImportError(
            f"{name!r:.60} looks like an enzyme's name, and looking it up needs Biopython; give "
            "its site instead, on both strands, or install striclcs's 'bio' extra"
        ) from None
    key = _bare(name).upper().replace("-", "_")
    with_numeral = re.sub(r"(?<=\D)[1-5]$", lambda digit: _NUMERALS[digit[0]], key)
    if found := known.get(key) or known.get(with_numeral):
        other = re.search(_ISOSCHIZOMER, name.strip())
        if other and known.get(other[1].upper(), found)[1] != found[1]:
            raise ValueError(f"{name!r} names two enzymes whose sites differ; give one at a time")
        return found
    nearest = get_close_matches(
        re.sub("L+$", lambda x: "I" * len(x[0]), with_numeral), known, _MOST_SUGGESTED, cutoff=0.5
    )
    hint = f"the nearest are {', '.join(known[x][0] for x in nearest)}; " if nearest else ""
    raise ValueError(
        f"the list of enzymes has no {name!r:.60}; {hint}"
        "a site can be given as codes, with N for inosine"
    )

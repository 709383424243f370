"""Formats that hold sequences and are not read. Naming them keeps them from passing for prose."""

import re

_SEQUENCE = r"(?:[A-Z.~*?-]{10,}|[acgtun.~-]{10,})"
_BANNERS = (
    (r"\s*CLUSTAL\b.*alignment", "a Clustal alignment"),
    (r"\s*# STOCKHOLM", "a Stockholm alignment"),
    (r"(?i)\s*#NEXUS", "a NEXUS file"),
    (r"(?i)\s*#MEGA\b", "a MEGA alignment"),
    (r"\s*#FormatVersion Mauve", "an XMFA alignment"),
    (r"@(?:HD\tVN|SQ\tSN|RG\tID|PG\tID):", "a SAM file"),
    (r"\s*\d+ +\d+ *\n\S+ +[A-Za-z-]{10}", "a PHYLIP alignment"),
    (rf"\s*\d+[ \t]+\d+[ \tA-Z]*\n+.{{0,10}}\n?{_SEQUENCE}", "a PHYLIP alignment"),
    (
        r"(?:#.*\n)?[A-Z]+ (?:searches|compares|performs) (?s:.{0,999}?)\d>>>",
        "a FASTA search report",
    ),
    (r"\{\\rtf", "rich text (RTF)"),
)
# A banner must begin the file, but these layouts may begin on any line.
_LAYOUTS = (
    (r"^\S+\t\d+\t\S+\t\d+\t\d+\t(?:\*|(?:\d+[MIDNSHP=X])+)\t\S+\t\d+\t-?\d+\t", "a SAM file"),
    (r"\bMSF: +\d+ +Type:.*Check:", "an MSF alignment"),
    (rf"^s +\S+ +\d+ +\d+ +[+-] +\d+ +{_SEQUENCE}", "a MAF alignment"),
    (r"^\d+ \S+ \d+ \d+ \S+ \d+ \d+ [+-] -?\d+\n[A-Za-z-]{10}", "an AXT alignment"),
    (r"^##(?:DNA|RNA|Protein) \S+\n##[A-Za-z]{10}", "GFF2 with its sequence in comments"),
    (rf"^\S+ +\d+ +{_SEQUENCE} +\d+ *\n.*\n\S+ +\d+ +{_SEQUENCE} +\d+ *$", "a pairwise alignment"),
)
_ROW = re.compile(rf"^ *(\S*[^\s\d]\S*) +({_SEQUENCE}(?: [A-Za-z.~*?-]+)*)(?:[ \t]+\d+)? *$")
_LEAST_SHARE_OF_BASES = 0.3


def named_by_banner(head: str) -> str | None:
    return next((name for banner, name in _BANNERS if re.match(banner, head)), None)


def _is_in_blocks(head: str) -> bool:
    """Returns whether the text has Clustal's layout: rows of a name and residues that line up.

    A table's rows may line up too, so an alignment must also repeat its names, mark its conserved
    columns, or have a title that calls it an alignment.
    """
    blocks = [block.split("\n") for block in re.split(r"\n\s*\n", head)]
    first_names = []
    for block in blocks:
        rows = [
            row for line in block if (row := _ROW.match(line)) and row[1] != row[2][: len(row[1])]
        ]
        if len(rows) < 2 or len({row.span(2) for row in rows}) > 1 or _is_residues(rows[0][1]):
            continue
        first_names.append(rows[0][1])
        has_marks = any(re.fullmatch(r" {4}[ *:.]*[*:.][ *:.]*", line) for line in block)
        if has_marks or first_names.count(rows[0][1]) > 1 or "align" in blocks[0][0].lower():
            return True
    return False


def _is_residues(word: str) -> bool:
    return bool(re.fullmatch(_SEQUENCE, word))


def named_by_layout(head: str) -> str | None:
    for layout, name in _LAYOUTS:
        if re.search(layout, head, re.M):
            return name
    return "an alignment in blocks, as Clustal and MUSCLE write it" if _is_in_blocks(head) else None


def is_mostly_sequence(head: str) -> bool:
    """Returns whether long runs of residues fill much of the text, as in JSON or XML of them."""
    runs = re.findall(r"[ACGTUNacgtun-]{40,}|[AC-IK-NP-TV-Y-]{50,}", head)
    letters = sum(len(run) - run.count("-") for run in runs if len(set(run.upper())) > 3)
    return letters > _LEAST_SHARE_OF_BASES * len(head)

"""Reads what was typed as a nucleotide motif: an enzyme's name, or IUPAC codes."""

from ..._base.display import warn
from ..._motifs.enzymes import looks_like_enzyme
from ..._motifs.iupac import reverse_complement_of
from ..._motifs.misreadings import note_on_leading_caret, refuse_misreadings
from ..._motifs.motif import Motif


def nucleotide_motif(flag: str, typed: str, mismatches: int = 0) -> Motif:
    if looks_like_enzyme(typed):
        enzyme = Motif.enzyme(typed, mismatches)
        given = enzyme._sites.split("|")
        others = [x for x in map(reverse_complement_of, enzyme._forms) if x not in given]
        other_strand = f", and {' or '.join(others)} on the other strand" if others else ""
        warn(f"note: {enzyme._source}'s site is {' or '.join(given)}{other_strand}")
        return enzyme
    refuse_misreadings(typed, f"repeat {flag} for each")
    if note := note_on_leading_caret(typed):
        warn(f"note: {note}")
    return Motif("iupac", typed, mismatches)

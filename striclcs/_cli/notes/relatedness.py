"""Notes on DNA that scores low: at the level of chance, on the wrong strand, or rotated."""

from collections.abc import Iterator

from ..inputs.nucleotides import are_nucleotides, reverse_complement
from ..inputs.request import Request
from ..report import Finding
from .chance import chance_of
from .kmers import FEWEST_HITS, Hit, is_rotated, shared_kmers

_CHANCE_MARGIN = 1.01
_HIGH_RATIO = 0.9  # above this, no other strand or rotation is looked for
_CLEARLY_MORE = 2


def _better_layout(a: str, b: str, hits: list[Hit], request: Request, match: float) -> str:
    """Returns advice to try --strand both or --circular, or "" if the k-mers suggest neither."""
    is_reversed = False
    if request.strand not in ("forward", "reverse"):
        other = reverse_complement(b)
        other_hits = shared_kmers(a, other, match)
        if len(other_hits) >= max(FEWEST_HITS, _CLEARLY_MORE * len(hits)):
            b, hits, is_reversed = other, other_hits, request.strand is None
    if not request.circular and is_rotated(a, b, hits, match):
        if is_reversed:
            return "B's other strand looks like a rotation of A; try --strand both --circular"
        return "B looks like a rotation of A; if they are circular, try --circular"
    return "B's other strand shares more with A; try --strand both" if is_reversed else ""


def relatedness_notes(finding: Finding, request: Request) -> Iterator[str]:
    if finding.pair.unit != "residue":
        return
    a, b = str(finding.pair.a.symbols), str(finding.pair.b.symbols)
    if (chance := chance_of(a, b)) is None:
        return
    length = finding.lcs_length or finding.match.length
    is_chance = length <= _CHANCE_MARGIN * chance.length
    could_rise = 2 * length < _HIGH_RATIO * (len(a) + len(b)) and length < min(len(a), len(b))
    if not (is_chance or could_rise) or not are_nucleotides((a, b)):
        return
    hits = shared_kmers(a, b, chance.match) if could_rise else []
    is_plain = (
        bool(finding.lcs_length) or request.problem_for(finding.pair, finding.pattern).is_plain
    )
    # A constraint can bring related inputs down to the level of chance, but they share k-mers.
    if is_chance and (is_plain or len(hits) < FEWEST_HITS):
        yield (
            "unrelated DNA of these lengths scores about as well; the ratio, "
            f"{finding.ratio:.2f}, is not a percent identity"
        )
    if could_rise and (advice := _better_layout(a, b, hits, request, chance.match)):
        yield advice

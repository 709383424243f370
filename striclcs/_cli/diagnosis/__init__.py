"""Why a problem has no solution, and what would give it one."""

from ..._problem.settings import Settings
from ..._readers.inputs import Pair
from ..._readers.units import Symbols
from ..inputs.nucleotides import strand_of
from ..inputs.request import Request
from .hints import hint_for
from .reasons import Attempt, site_in_pattern


def reason_for(
    supplied: Pair, strands: list[Pair], pattern: Symbols, request: Request, settings: Settings
) -> str:
    """Says why `pattern` has no solution on any of `strands`, with a remedy if one is found."""
    if reason := site_in_pattern(pattern, request):
        return reason
    failed = Attempt(supplied, pattern, request.anchors, request.problem, settings)
    obstacles = [failed._replace(pair=pair).obstacle() for pair in strands]
    below_cutoff = f"the longest is below --score-cutoff {request.problem.score_cutoff}"
    reasons = [x or below_cutoff for x in obstacles]
    hint = hint_for(failed, request.strand) if all(obstacles) else ""
    if len(set(reasons)) == 1:
        every = {1: "", 2: "on both strands, ", 4: "on any strands, "}[len(strands)]
        return f"{every}{reasons[0]}{hint}"
    if len(strands) == 2:
        return f"on the forward strand, {reasons[0]}; on the reverse, {reasons[1]}{hint}"
    names = [f"A {strand_of(x.a)} and B {strand_of(x.b)}" for x in strands]
    return "; ".join(f"with {x}, {y}" for x, y in zip(names, reasons, strict=True)) + hint

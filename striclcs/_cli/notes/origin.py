"""Avoided sites that form when the ends of a circular result are joined."""

from collections.abc import Iterator
from typing import Any

from ..._base.display import shortened
from ..._check.verify_anchors import candidates_in
from ..._motifs.motif import Motif
from ..._readers.units import joined
from ..inputs.request import Request
from ..inputs.sites import Site
from ..report import Finding


def sites_on_circle(finding: Finding, request: Request) -> list[Site]:
    """Returns the sites that a circular result should lack, a str-ec pattern included."""
    if not (request.circular and finding.is_solved):
        return []
    sites = list(request.sites)
    if request.problem.constraint == "str-ec" and finding.pattern:
        sites.append(Site(joined(finding.pattern, finding.pair.unit), finding.pattern))
    return sites


def _widest(site: Any) -> int:
    return site._widest if isinstance(site, Motif) else len(site)


def _crosses_origin(site: Any, circle: Any) -> bool:
    reach = min(_widest(site) - 1, len(circle))
    junction = circle[len(circle) - reach :] + circle[:reach]
    (found,) = candidates_in("a", junction, [site])
    return any(begin < reach < end <= begin + len(circle) for begin, end in found)


def origin_notes(finding: Finding, request: Request) -> Iterator[str]:
    for site in sites_on_circle(finding, request):
        name = shortened(site.typed, 60)
        if finding.result is None:
            yield f"there was too little memory to look for {name} across the result's origin"
        elif _crosses_origin(site.value, finding.result.sequence):
            yield (
                f"closed into a circle, the result has {name} across its origin; sites are "
                "avoided only between its ends"
            )

"""Notes on a solution that is right, but invites a wrong conclusion."""

from dataclasses import replace

from ..._problem.settings import Settings
from ..report import Report
from ..search import with_witness
from .origin import origin_notes, sites_on_circle
from .relatedness import relatedness_notes
from .unknowns import shared_unknowns, unknown_notes


def _label(report: Report, index: int) -> str:
    return f"for pattern {index + 1}, " if report.request.is_list else ""


def notes_on_origins(report: Report) -> list[str]:
    notes = (
        _label(report, k) + note
        for k, finding in enumerate(report.findings)
        for note in origin_notes(finding, report.request)
    )
    return list(dict.fromkeys(notes))


def notes_on(report: Report, settings: Settings) -> list[str]:
    """Returns a report's notes: on origins for every pattern, the rest for the longest solution.

    If a note needs a witness that the report lacks, this searches again and leaves the report as
    it is.
    """
    request, findings = report.request, list(report.findings)
    best = max(range(len(findings)), key=lambda k: findings[k].match.length)
    if not findings[best].is_solved:
        return []
    for k, finding in enumerate(findings):
        if sites_on_circle(finding, request) or (k == best and shared_unknowns(finding.pair)):
            findings[k] = with_witness(finding, request, settings.step(k, len(findings)))
    return [
        *notes_on_origins(replace(report, findings=findings)),
        *(_label(report, best) + note for note in unknown_notes(findings[best])),
        *relatedness_notes(findings[best], request),
    ]

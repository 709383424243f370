"""`striclcs matrix`."""

from argparse import Namespace

from ..._base.display import warn
from ..inputs.request import settings_of
from ..notes.unknowns import matrix_notes
from ..output.progress import progress_bar
from ..pairing.job import Job, has_threshold, lists_matches, read_job
from ..pairing.listing import write_matches
from ..pairing.reasons import why_none
from ..pairing.table import write_table


def _has_one_sided_pairs(arguments: Namespace, job: Job) -> bool:
    """Returns whether each pair is listed once, though its length depends on which is turned."""
    is_once = job.is_one_file and has_threshold(arguments) and not arguments.top
    return is_once and arguments.strand in ("reverse", "both") and not job.problem.is_plain


def run(arguments: Namespace) -> int:
    job = read_job(arguments)
    is_solved = (write_matches if lists_matches(arguments) else write_table)(arguments, job)
    if _has_one_sided_pairs(arguments, job):
        warn("note: only the later record of each pair was turned; --strand any turns either")
    if not is_solved:
        warn(why_none(arguments, job))
        return 1
    if not arguments.lines:
        with progress_bar() as progress:
            notes = list(matrix_notes(*job.sides, job.request, settings_of(arguments, progress)))
        for note in notes:
            warn(f"note: {note}")
    return 0

"""Why `matrix` found no pair."""

from argparse import Namespace
from itertools import islice

from ..._api.processor import holds
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._readers.inputs import Input, Pair
from ..diagnosis.hints import hint_for
from ..diagnosis.reasons import Attempt, site_in_pattern
from .job import Job, has_threshold, lists_matches
from .matches import omits_self


def _two_holders(inputs: list[Input], problem: Problem) -> list[int]:
    """Returns the indices of the first two inputs that have the pattern or the anchors."""
    return list(islice((k for k, x in enumerate(inputs) if holds(x.name, x.symbols, problem)), 2))


def _has_placed_pair(arguments: Namespace, job: Job) -> bool:
    """Returns whether both inputs of some pair have all that a solution must include."""
    problem = job.problem
    if not (problem.anchors or (problem.has_pattern and problem.needs_its_pattern)):
        return True
    for sides in job.strands:
        rows, columns = (_two_holders(side, problem) for side in sides)
        if any(i != j or not omits_self(arguments, job) for i in rows for j in columns):
            return True
    return False


def _missed_threshold(arguments: Namespace, job: Job) -> str:
    limits = (
        ("a ratio of at least", arguments.min_ratio),
        ("a distance of at most", arguments.max_distance),
        ("a length of at least", arguments.score_cutoff),
    )
    wanted = " and ".join(f"{words} {value}" for words, value in limits if value is not None)
    return f"no pair has {'' if job.problem.is_plain else 'a solution with '}{wanted}"


def why_none(arguments: Namespace, job: Job) -> str:
    """Returns the whole message. Its hint is for the first row and the last column."""
    request, pattern, (rows, columns) = job.request, job.request.patterns[0], job.sides
    item = "line" if arguments.lines else "record"
    if reason := site_in_pattern(pattern, request):
        return f"no solution for any pair: {reason}"
    if lists_matches(arguments) and omits_self(arguments, job) and len(rows) == 1:
        which = "--top" if arguments.top else "a list of pairs"
        return (
            f"no solution for any pair: the file has one {item}, and {which} leaves out its match "
            "with itself"
        )
    if has_threshold(arguments) and _has_placed_pair(arguments, job):
        return _missed_threshold(arguments, job)
    if job.problem.is_plain and arguments.score_cutoff:
        missed = _missed_threshold(arguments, job)
        return f"no solution for any pair: {missed}; for a ratio, use --min-ratio"
    pair = Pair(rows[0], columns[-1], "residue")
    attempt = Attempt(pair, pattern, request.anchors, request.problem, Settings())
    hint = "" if arguments.lines else hint_for(attempt, request.strand)
    lacked = "the anchors in order" if request.anchors else "the pattern"
    return (
        f"no solution for any pair: each has a {item} that lacks {lacked}, or misses a limit{hint}"
    )

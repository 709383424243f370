"""What a command line asks for: a `Problem`, and the words in which the user stated it."""

from argparse import Namespace
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..._base.types import Progress
from ..._problem.conflicts import refuse_conflicts
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._readers.inputs import Input, Pair
from ..._readers.units import Symbols
from .anchors import Anchor, anchors_of, literals_of, values_for
from .reading import patterns_of
from .sites import Site, sites_of

_READING_OPTIONS = ("record_a", "record_b", "encoding_a", "encoding_b", "case_sensitive", "u_as_t")
_FLAGS = {
    "pattern": "a pattern",
    "sites": "--avoid",
    "constraint": "--constraint {}",
    "max_span": "--max-span",
    "algorithm": "--algorithm {}",
}


class Request(NamedTuple):
    problem: Problem  # lacks the pattern and the anchors, which `problem_for` puts in
    patterns: list[Symbols]  # with anchors, one empty pattern
    anchors: Sequence[Anchor]
    sites: Sequence[Site]
    is_list: bool  # whether the patterns came as a list, even a list of one
    strand: str | None  # the value of --strand
    circular: bool
    certify: bool
    mismatches: int
    reading: Mapping[str, str | bool | None]  # the options for reading the inputs, by name

    def problem_for(self, pair: Pair, pattern: Symbols) -> Problem:
        anchors = tuple(values_for(self.anchors, pair.a, pair.b))
        return self.problem._replace(pattern=pattern, anchors=anchors)


def _problem_of(arguments: Namespace, sites: Sequence[object]) -> Problem:
    return Problem(
        constraint=arguments.constraint,
        max_span=arguments.max_span,
        sites=tuple(sites),
        score_cutoff=arguments.score_cutoff,
    )


def settings_of(arguments: Namespace, progress: Progress | None = None) -> Settings:
    return Settings.read(vars(arguments) | {"progress": progress})


def check_request(arguments: Namespace, has_pattern: bool) -> None:
    """Refuses options that conflict, before any file is read."""
    flags = [flag for flag, _ in arguments.anchors]
    if arguments.mismatches and not {"--iupac", "--prosite"} & set(flags):
        raise ValueError("--mismatches is for motifs; give one with --iupac or --prosite")
    # Only the presence of each part matters here, so what was typed stands in for it.
    problem = _problem_of(arguments, arguments.avoid)
    problem = problem._replace(pattern="?" * has_pattern, anchors=tuple(flags))
    refuse_conflicts(problem, settings_of(arguments), _FLAGS | {"anchors": "".join(flags[:1])})


def request_of(
    arguments: Namespace, typed: list[str], inputs: list[Input], unit: str, is_list: bool = False
) -> Request:
    """Builds the request from the arguments. `typed` has the patterns as the user wrote them."""
    anchors = anchors_of(arguments, inputs, unit)
    patterns = patterns_of(arguments, typed or [""], inputs, unit, literals_of(anchors))
    sites = sites_of(arguments, inputs, unit)
    return request_with(arguments, patterns, anchors, sites, is_list)


def request_with(
    arguments: Namespace,
    patterns: list[Symbols],
    anchors: Sequence[Anchor],
    sites: Sequence[Site],
    is_list: bool,
) -> Request:
    return Request(
        _problem_of(arguments, [one.value for one in sites]),
        *(patterns, anchors, sites, is_list),
        *(arguments.strand, arguments.circular, arguments.certify, arguments.mismatches),
        {name: getattr(arguments, name, None) for name in _READING_OPTIONS},
    )

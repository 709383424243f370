"""`striclcs compare`."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import suppress

from ..._base.display import warn
from ..._readers.inputs import read_patterns
from ..formats.format import Format, format_named
from ..inputs.reading import input_files, pair_of
from ..inputs.request import Request, check_request, request_of, settings_of
from ..notes import notes_on
from ..output.progress import progress_bar
from ..output.sink import NothingToWrite, open_output
from ..report import Finding, rotation_note
from ..search import build_report


def _check_arguments(arguments: Namespace, form: Format, is_list: bool) -> None:
    check_request(arguments, is_list or any(arguments.pattern))
    if is_list and not form.takes_many:
        raise ValueError(
            f"--format {arguments.format} shows one pattern; use text, tsv or json for several"
        )
    form.check_arguments(arguments)
    if input_files(arguments)[:-1].count("-") and arguments.patterns == "-":
        raise ValueError("standard input cannot hold both an input and the patterns")


def _needs_witness(request: Request, form: Format) -> bool:
    if request.anchors or request.problem.constraint == "seq-ic":  # only a witness has their places
        return form.shows != "length"
    return form.shows == "alignment" and not request.is_list


def _unstated(arguments: Namespace, finding: Finding, which: str) -> Iterator[str]:
    """Yields what terse formats omit: why there is no solution, the strand, and the rotation."""
    if finding.reason:
        yield f"no solution{which}: {finding.reason}"
    elif arguments.length and arguments.strand in ("both", "any"):
        winner = f"the {finding.strand} strand"
        if arguments.strand == "any":
            winner = "A's {} strand and B's {} strand".format(*finding.strands)
        yield f"note: {winner} won{which}"
    if arguments.length and arguments.circular:
        yield f"note: {rotation_note(finding)}{which}"


def run(arguments: Namespace) -> int:
    form = format_named("length" if arguments.length else arguments.format or "text")
    is_list = len(arguments.pattern) > 1 or arguments.patterns is not None
    _check_arguments(arguments, form, is_list)
    pair = pair_of(arguments, form.unit if arguments.unit == "auto" else arguments.unit)
    typed = list(arguments.pattern)
    if arguments.patterns is not None:
        typed += read_patterns(arguments.patterns, arguments.encoding_patterns, pair.unit)
    request = request_of(arguments, typed, [pair.a, pair.b], pair.unit, is_list)
    form.check_pair(pair)
    with suppress(NothingToWrite), open_output(arguments.output, input_files(arguments)) as sink:
        with progress_bar() as progress:
            report = build_report(
                pair,
                request,
                settings_of(arguments, progress),
                witness=_needs_witness(request, form),
                cost=form.states_cost_and_reason,
            )
        form.write(sink, report)
    for number, finding in enumerate(() if form.states_cost_and_reason else report.findings, 1):
        for note in _unstated(arguments, finding, f" for pattern {number}" if is_list else ""):
            warn(note)
    with progress_bar() as progress:
        notes = notes_on(report, settings_of(arguments, progress))
    for note in notes:
        warn(f"note: {note}")
    return 0 if any(finding.is_solved for finding in report.findings) else 1

"""`striclcs certify --diff`: the problem that the flags state, and the verdict on a diff."""

import os
from argparse import Namespace
from collections.abc import Iterator

from ..._base.display import aligned_rows, shortened, warn
from ..._base.errors import VerificationError
from ..._problem.problem import Problem
from ..._readers.compression import unzipped
from ..._readers.inputs import Argument
from ..._readers.unified_diff import raw_lines, read_diff
from ..inputs.reading import input_files
from ..inputs.request import check_request, settings_of
from ..judging.diff import kept_lines, unshared_line
from ..output.progress import progress_bar
from ..output.sink import open_output

_NOT_FOR_DIFFS = (
    *("avoid", "strand", "mismatches", "score_cutoff", "case_sensitive", "u_as_t"),
    *("record_a", "record_b", "encoding_a", "encoding_b"),
)


def _problem(arguments: Namespace) -> Problem:
    unfit = [flag for flag, _ in arguments.anchors]
    unfit += [f"--{x.replace('_', '-')}" for x in _NOT_FOR_DIFFS if getattr(arguments, x)]
    if arguments.unit not in ("auto", "line"):
        unfit.append(f"--unit {arguments.unit}")
    if unfit:
        raise ValueError(
            f"{unfit[0]} cannot go with --diff, which compares lines byte for byte; it takes "
            "-p, --constraint and --max-span"
        )
    if arguments.b is None:
        raise ValueError("--diff needs both files: name A and B")
    if len(arguments.pattern) > 1:
        raise ValueError("--diff takes one pattern; put a line end between its lines")
    arguments.constraint = arguments.constraint or "str-ic"
    check_request(arguments, any(arguments.pattern))
    pattern = raw_lines(os.fsencode("".join(arguments.pattern)))
    return Problem(pattern, arguments.constraint, arguments.max_span)


def _rows(arguments: Namespace, kept: int, a_length: int, b_length: int) -> Iterator[list[str]]:
    rivals = "no diff that obeys the constraint" if any(arguments.pattern) else "no diff"
    yield ["certified", f"it turns A into B, and {rivals} changes fewer lines"]
    yield ["lines", f"{kept} kept, {a_length - kept} removed, {b_length - kept} added"]
    if any(arguments.pattern):
        yield ["pattern", shortened(arguments.pattern[0], 60)]
        if arguments.constraint != "str-ic":
            yield ["constraint", arguments.constraint]
        if arguments.max_span is not None:
            yield ["max span", str(arguments.max_span)]


def run(arguments: Namespace, sources: list[Argument]) -> int:
    problem = _problem(arguments)
    a, b = (raw_lines(unzipped(one.name, one.data)) for one in sources)
    hunks = read_diff(arguments.diff, any(x.endswith(b"\r\n") for x in (*a, *b)))
    try:
        with open_output(arguments.output, [*input_files(arguments), arguments.diff]) as sink:
            with progress_bar() as progress:
                kept = kept_lines(hunks, a, b, problem, settings_of(arguments, progress))
            sink.write_lines(aligned_rows(list(_rows(arguments, kept, len(a), len(b))), "<<"))
    except VerificationError as fault:
        warn(f"not certified: {fault}")
        return 1
    if not problem.needs_its_pattern and (unshared := unshared_line(problem, a, b)):
        warn(f"note: the constraint rules out no diff: {unshared}")
    return 0

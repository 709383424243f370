"""What `matrix` is asked to compare, read from its arguments and its files."""

import os
from argparse import Namespace
from typing import Any, NamedTuple

import numpy

from ..._base.display import warn
from ..._problem.problem import Problem
from ..._readers.inputs import Argument, Input, read_collection
from ..._readers.lines import looks_like_records, read_lines
from ..inputs.nucleotides import strand_of, strands_of, with_u_as_t
from ..inputs.request import Request, check_request, request_of

Sides = tuple[list[Input], list[Input]]  # the rows and the columns; one file gives one list twice


class Job(NamedTuple):
    sides: Sides  # as they were read
    strands: list[Sides]  # on each choice of strands, in order of preference
    line_numbers: tuple[list[int], list[int]] | None  # with --lines
    request: Request

    @property
    def is_one_file(self) -> bool:
        return self.sides[0] is self.sides[1]

    @property
    def problem(self) -> Problem:
        anchors = tuple(one.value for one in self.request.anchors)
        return self.request.problem._replace(pattern=self.request.patterns[0], anchors=anchors)

    def strand_names(self) -> Any:
        """Returns a label for each choice of strands: the column's, or "row/column" with `any`."""
        turned = slice(self.request.strand != "any", None)
        return numpy.array(
            ["/".join(strand_of(x[0]) for x in list(sides)[turned]) for sides in self.strands]
        )


def has_threshold(arguments: Namespace) -> bool:
    return arguments.min_ratio is not None or arguments.max_distance is not None


def lists_matches(arguments: Namespace) -> bool:
    """Returns whether the output is a row for each match, and not the table."""
    return bool(arguments.top) or has_threshold(arguments)


def _refuse_residue_options(arguments: Namespace) -> None:
    flags = [flag for flag, _ in arguments.anchors if flag != "--anchor"]
    names = ("strand", "strand_table", "u_as_t", "mismatches")
    flags += [f"--{x.replace('_', '-')}" for x in names if getattr(arguments, x)]
    if flags:
        raise ValueError(
            f"{flags[0]} is for biological sequences, and --lines compares text; leave out one"
        )


def _check_arguments(arguments: Namespace) -> None:
    if any(flag == "--anchor-at" for flag, _ in arguments.anchors):
        raise ValueError("--anchor-at gives positions in one pair, so it is for `compare` alone")
    if arguments.lines:
        _refuse_residue_options(arguments)
    if arguments.ignore_case and (arguments.case_sensitive or not arguments.lines):
        raise ValueError("--ignore-case goes only with --lines, and not with --case-sensitive")
    check_request(arguments, bool(arguments.pattern))
    table, output = arguments.strand_table, arguments.output
    if table is not None and arguments.strand not in ("both", "any"):
        raise ValueError("--strand-table needs --strand both or any")
    if table is not None and lists_matches(arguments):
        which = "--top" if arguments.top else "a list of pairs"
        raise ValueError(f"{which} has the strands in a column; leave out --strand-table")
    if table and output and os.path.realpath(table) == os.path.realpath(output):
        raise ValueError("--strand-table and --output name the same file")


def _lines_of(source: Argument) -> tuple[list[Input], list[int]]:
    lines, numbers = read_lines(source)
    if looks_like_records(source):
        warn(
            f"note: {source.name} looks like a sequence file, and --lines compares each line of "
            "it, headers too; leave out --lines to compare its records"
        )
    padded = (k for k, x in zip(numbers, lines, strict=True) if x.name != x.name.strip())
    if first := next(padded, None):
        warn(f"note: {source.name}: blanks at a line's ends are compared too, as on line {first}")
    return lines, numbers


def _folded(line: Input) -> Input:
    symbols = str(line.symbols).casefold()
    return Input(line.name, symbols, symbols)


def _with_folded_literals(arguments: Namespace) -> Namespace:
    literals = {
        "pattern": (arguments.pattern or "").casefold(),
        "avoid": [site.casefold() for site in arguments.avoid],
        "anchors": [(flag, text.casefold()) for flag, text in arguments.anchors],
    }
    return Namespace(**vars(arguments) | literals)


def read_job(arguments: Namespace) -> Job:
    _check_arguments(arguments)
    sources = [Argument(arguments.a, "a", False, arguments.encoding_a)]
    if arguments.b not in (None, arguments.a):
        sources.append(Argument(arguments.b, "b", False, arguments.encoding_b))
    if arguments.lines:
        read = [_lines_of(source) for source in sources]
        files, numbers, unit = [lines for lines, _ in read], (read[0][1], read[-1][1]), "char"
    else:
        files = [read_collection(source, arguments.case_sensitive) for source in sources]
        numbers, unit = None, "residue"
    if arguments.ignore_case:
        files, arguments = [list(map(_folded, x)) for x in files], _with_folded_literals(arguments)
    if arguments.u_as_t:
        files = [with_u_as_t(records, unit) for records in files]
    rows, columns = files[0], files[-1]
    request = request_of(arguments, [arguments.pattern or ""], rows + columns, unit)
    return Job((rows, columns), strands_of(arguments.strand, rows, columns, unit), numbers, request)

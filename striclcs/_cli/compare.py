"""`striclcs compare`."""

from argparse import Namespace

from .._display import warn
from .._readers.inputs import read_patterns
from . import format_data, format_diff, format_text
from .anchors import anchors_of, literals_of, refuse_conflicts
from .output import NothingToWrite, Sink, open_output
from .progress import progress_bar
from .reading import READING_OPTIONS, input_files, options_of, pair_of, patterns_of
from .report import Report, Request
from .search import build_report

_ALIGNMENT_FORMATS = ("fasta", "diff")


def _write(sink: Sink, report: Report, form: str, many: bool) -> None:
    first = report.findings[0]
    if form == "length":
        sink.write_lines(str(finding.match.length) for finding in report.findings)
    elif form == "json":
        sink.stream.writelines(format_data.as_json(report, many))
    elif form == "tsv":
        sink.write_lines(format_data.as_tsv(report))
    elif many:
        sink.write_lines(format_text.many_patterns(report))
    elif form == "text":
        sink.write_lines(format_text.one_pattern(report, sink.wants_colour))
    elif first.result is None:
        raise NothingToWrite
    elif form == "fasta":
        sink.write_lines(format_data.as_fasta(report, first.result))
    elif sink.is_terminal:
        lines = format_diff.as_diff(report, first.result)
        sink.write_lines(format_diff.for_terminal(line, sink.wants_colour) for line in lines)
    else:
        sink.stream.writelines(format_diff.as_diff(report, first.result))


def _check_request(arguments: Namespace, form: str, many: bool) -> None:
    refuse_conflicts(arguments, many or any(arguments.pattern))
    if many and form in _ALIGNMENT_FORMATS:
        raise ValueError(f"--format {form} shows one pattern; use text, tsv or json for several")
    if form == "diff" and arguments.unit not in ("auto", "line"):
        raise ValueError(f"--format diff compares lines; leave out --unit {arguments.unit}")
    if input_files(arguments)[:-1].count("-") and arguments.patterns == "-":
        raise ValueError("standard input cannot hold both an input and the patterns")


def _needs_witness(request: Request, form: str, many: bool) -> bool:
    if request.anchors or request.constraint == "seq-ic":  # their places come with it
        return form != "length"
    return not many and form not in ("length", "tsv")


def run(arguments: Namespace) -> int:
    form = "length" if arguments.length else arguments.format or "text"
    many = len(arguments.pattern) > 1 or arguments.patterns is not None
    _check_request(arguments, form, many)
    pair = pair_of(arguments, "line" if form == "diff" else arguments.unit)
    typed = list(arguments.pattern)
    if arguments.patterns is not None:
        typed += read_patterns(arguments.patterns, arguments.encoding_patterns, pair.unit)
    inputs = [pair.a, pair.b]
    anchors = anchors_of(arguments, inputs, pair.unit)
    patterns = patterns_of(arguments, typed or [""], inputs, pair.unit, literals_of(anchors))
    request = Request(
        patterns,
        anchors,
        arguments.constraint,
        arguments.strand,
        arguments.certify,
        arguments.mismatches,
        arguments.max_span,
        arguments.score_cutoff,
        {name: getattr(arguments, name) for name in READING_OPTIONS},
    )
    if form == "fasta":
        format_data.check_fasta(pair)
    try:
        with open_output(arguments.output, input_files(arguments)) as sink:
            with progress_bar() as progress:
                report = build_report(
                    pair,
                    request,
                    options_of(arguments, progress),
                    witness=_needs_witness(request, form, many),
                    cost=form in ("text", "json", "tsv"),
                )
            _write(sink, report, form, many)
    except NothingToWrite:
        pass
    if form in ("length", *_ALIGNMENT_FORMATS):  # the others have a place for the reason
        for number, finding in enumerate(report.findings, 1):
            if finding.reason:
                warn(f"no solution{f' for pattern {number}' if many else ''}: {finding.reason}")
            elif form == "length" and arguments.strand in ("both", "any"):
                winner = f"the {finding.strand} strand"
                if arguments.strand == "any":
                    winner = "A's {} strand and B's {} strand".format(*finding.strands)
                warn(f"note: {winner} won{f' for pattern {number}' if many else ''}")
    return 0 if any(finding.is_solved for finding in report.findings) else 1

"""`striclcs compare`."""

from argparse import Namespace
from collections.abc import Iterator

from .._display import warn
from .._options import Options
from .._readers.inputs import read_patterns
from . import format_data, format_diff, format_mapping, format_svg, format_text
from .anchors import anchors_of, literals_of, refuse_conflicts
from .output import NothingToWrite, Sink, open_output
from .progress import progress_bar
from .reading import READING_OPTIONS, input_files, options_of, pair_of, patterns_of
from .report import Finding, Report, Request
from .search import build_report
from .sites import sites_of

_ALIGNMENT_FORMATS = ("fasta", "diff", "sam", "paf", "svg")


def _write(sink: Sink, report: Report, form: str, many: bool, options: Options) -> None:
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
    elif form == "sam":
        sink.write_lines(format_mapping.as_sam(report))
    elif first.result is None:
        raise NothingToWrite
    elif form == "paf":
        sink.write_lines(format_mapping.as_paf(report, first.result))
    elif form == "svg":
        sink.write_lines(format_svg.as_svg(report, first.result, options).splitlines())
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
    if form == "diff" and arguments.circular:
        raise ValueError("--format diff cannot go with --circular: it would not patch A into B")
    if input_files(arguments)[:-1].count("-") and arguments.patterns == "-":
        raise ValueError("standard input cannot hold both an input and the patterns")


def _needs_witness(request: Request, form: str, many: bool) -> bool:
    if request.anchors or request.constraint == "seq-ic":  # their places come with it
        return form != "length"
    return not many and form not in ("length", "tsv")


def _notes(arguments: Namespace, finding: Finding, which: str) -> Iterator[str]:
    if finding.reason:
        yield f"no solution{which}: {finding.reason}"
    elif arguments.length and arguments.strand in ("both", "any"):
        winner = f"the {finding.strand} strand"
        if arguments.strand == "any":
            winner = "A's {} strand and B's {} strand".format(*finding.strands)
        yield f"note: {winner} won{which}"
    if arguments.length and arguments.circular:
        yield f"note: {format_text.rotation_note(finding)}{which}"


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
        sites_of(arguments, inputs, pair.unit),
        arguments.circular,
    )
    if form == "fasta":
        format_data.require_residues(pair, form)
    if form in ("sam", "paf"):
        format_mapping.check_mapping(pair, form)
    try:
        with open_output(arguments.output, input_files(arguments)) as sink:
            with progress_bar() as progress:
                options = options_of(arguments, progress, [x.value for x in request.sites])
                report = build_report(
                    pair,
                    request,
                    options,
                    witness=_needs_witness(request, form, many),
                    cost=form in ("text", "json", "tsv"),
                )
            _write(sink, report, form, many, options)
    except NothingToWrite:
        pass
    if form in ("length", *_ALIGNMENT_FORMATS):  # the others have a place for the reason
        for number, finding in enumerate(report.findings, 1):
            which = f" for pattern {number}" if many else ""
            for note in _notes(arguments, finding, which):
                warn(note)
    return 0 if any(finding.is_solved for finding in report.findings) else 1

"""`striclcs explain`."""

from argparse import Namespace

from .._explain.model import explain
from .._explain.page import as_page
from .._explain.text import as_text
from .output import open_output
from .progress import progress_bar
from .reading import input_files, options_of, pair_of, patterns_of
from .report import Request
from .search import reason_for


def run(arguments: Namespace) -> int:
    pair = pair_of(arguments, arguments.unit)
    (pattern,) = patterns_of(arguments, [arguments.pattern or ""], [pair.a, pair.b], pair.unit)
    named_as_page = (arguments.output or "").lower().endswith((".html", ".htm"))
    as_html = arguments.format == "html" if arguments.format else named_as_page
    with open_output(arguments.output, input_files(arguments)) as sink:
        with progress_bar() as progress:
            options = options_of(arguments, progress)
            model = explain(pair, pattern, options)
        reason = (
            None if model.result else reason_for(pair, [pair], pattern, Request([pattern]), options)
        )
        sink.write_lines((as_page if as_html else as_text)(model, reason))
    return 1 if reason else 0

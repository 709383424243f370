"""`striclcs explain`."""

from argparse import Namespace

from ..._results.explain.page import as_page
from ..._results.explain.text import as_text
from ..explanation import explain
from ..inputs.reading import input_files, pair_of
from ..inputs.request import request_of, settings_of
from ..output.progress import progress_bar
from ..output.sink import open_output


def run(arguments: Namespace) -> int:
    pair = pair_of(arguments, arguments.unit)
    request = request_of(arguments, [arguments.pattern or ""], [pair.a, pair.b], pair.unit)
    named_as_page = (arguments.output or "").lower().endswith((".html", ".htm"))
    as_html = arguments.format == "html" if arguments.format else named_as_page
    with open_output(arguments.output, input_files(arguments)) as sink:
        with progress_bar() as progress:
            model = explain(pair, request, settings_of(arguments, progress))
        sink.write_lines((as_page if as_html else as_text)(model))
    return 0 if model.result else 1

"""`striclcs certify`, of a stored answer or of a diff."""

from argparse import Namespace

from ..inputs.reading import input_files, sources_of
from . import certify_diff, certify_stored


def run(arguments: Namespace) -> int:
    is_diff = arguments.diff is not None
    if "-" in (arguments.result, arguments.diff) and "-" in input_files(arguments):
        what = "diff" if is_diff else "result"
        raise ValueError(f"standard input cannot hold both an input and the {what}")
    sources = sources_of(arguments)
    if len(sources) == 2 and arguments.a == arguments.b:
        sources[1].data = sources[0].data  # a pipe can be read only once
    return (certify_diff.run if is_diff else certify_stored.run)(arguments, sources)

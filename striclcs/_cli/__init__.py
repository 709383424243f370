"""The command line. Exit status: 0 a solution, 1 none, 2 an error."""

import os
import sys

from .arguments import build_parser

_INTERRUPTED = 130
_PIPE_CLOSED = 141  # what a shell reports for SIGPIPE


def main(argv: list[str] | None = None) -> int:
    try:
        return _run(argv)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _abandon_output()
        return _PIPE_CLOSED
    except MemoryError as error:
        message = str(error) or "out of memory"
    except OSError as error:
        _abandon_output()
        place = f"{error.filename}: " if error.filename else ""
        message = f"{place}{error.strerror or error}"
    except (ValueError, ImportError) as error:
        message = str(error)
    from .._base.display import warn

    warn(message)
    return 2


def _abandon_output() -> None:
    """Sends standard output to the null device, so that Python's flush at exit cannot fail."""
    if sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


def _run(argv: list[str] | None) -> int:
    from importlib import import_module

    arguments = build_parser().parse_args(argv)
    status: int = import_module(f".commands.{arguments.command}", __name__).run(arguments)
    return status

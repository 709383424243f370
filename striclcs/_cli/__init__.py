"""The command line. Exit status: 0 a solution, 1 none, 2 an error."""

import os
import sys

from .arguments import build_parser

_INTERRUPTED = 130
_PIPE_CLOSED = 141  # what a shell reports for SIGPIPE


def main(argv: list[str] | None = None) -> int:
    try:
        return _status_of(argv)
    finally:
        _settle_streams()


def _status_of(argv: list[str] | None) -> int:
    try:
        return _run(argv)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        return _PIPE_CLOSED
    except MemoryError as error:
        message = str(error) or "out of memory"
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        message = f"{place}{error.strerror or error}"
    except (ValueError, ImportError) as error:
        message = str(error)
    except Exception as error:  # Python's own status for this is 1, which means "no solution"
        from traceback import extract_tb

        frame = extract_tb(error.__traceback__)[-1]
        message = f"a fault in striclcs, at {frame.filename}:{frame.lineno}: {error!r}"
    from .._base.display import warn

    warn(message)
    return 2


def _settle_streams() -> None:
    """Flushes standard output and error, and sends one that fails to the null device.

    Otherwise Python's own flush at exit would fail too, and change the status to 120.
    """
    for stream in (sys.__stdout__, sys.__stderr__):
        if stream is not None and not stream.closed:
            try:
                stream.flush()
            except OSError:
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _run(argv: list[str] | None) -> int:
    from importlib import import_module

    try:
        arguments = build_parser().parse_args(argv)
    except SystemExit:
        if sys.stdout is not None:
            sys.stdout.flush()  # raises if --help or --version could not be written
        raise
    status: int = import_module(f".commands.{arguments.command}", __name__).run(arguments)
    return status

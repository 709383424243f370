"""Where output goes: standard output, or a file that appears whole or not at all."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, NamedTuple


class Sink(NamedTuple):
    stream: IO[bytes]

    @property
    def is_terminal(self) -> bool:
        return self.stream.isatty()

    @property
    def wants_colour(self) -> bool:
        plain = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
        return self.is_terminal and not plain

    def write_lines(self, lines: Iterable[str]) -> None:
        encoding = sys.stdout.encoding if self.is_terminal else "utf-8"
        for line in lines:
            self.stream.write(line.encode(encoding, "backslashreplace") + b"\n")


class NothingToWrite(Exception):
    """Raised inside `open_output` to leave the file as it was."""


@contextmanager
def open_output(path: str | None, inputs: Iterable[str | None]) -> Iterator[Sink]:
    """Opens the output. Call it before the work, so that a bad path is reported at once."""
    if path in (None, "-", "/dev/stdout"):
        if sys.stdout is None:
            raise ValueError("standard output is closed")
        yield Sink(sys.stdout.buffer)
        sys.stdout.buffer.flush()
        return
    assert path is not None
    from .files import writing

    target = Path(path)
    try:
        if target.is_file() and any(x and Path(x).is_file() and target.samefile(x) for x in inputs):
            raise ValueError(f"{path} is one of the inputs; choose another name for the output")
        with writing(path) as stream:
            yield Sink(stream)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise ValueError(f"cannot write {path}: {error.strerror or error}") from None

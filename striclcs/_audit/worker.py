"""The process in which the audited function runs. It sends back only plain data."""

import inspect
import os
import reprlib
import signal
import sys
from collections.abc import Callable, Iterable, Mapping, Set
from functools import reduce
from importlib import import_module
from itertools import islice
from multiprocessing import parent_process
from numbers import Integral
from pathlib import Path
from threading import Thread
from traceback import extract_tb
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from multiprocessing.connection import Connection


class _Unreadable(Exception):
    pass


def _load(name: str) -> Any:
    module, _, attribute = name.rpartition(":")
    folder = Path.cwd()
    if module.endswith(".py"):
        path = Path(module).resolve(strict=True)
        folder, module = path.parent, path.stem
    sys.path.insert(0, str(folder))
    return reduce(getattr, attribute.split("."), import_module(module))


def _misfit(function: Any, count: int) -> str | None:
    """Says why the function cannot be called with this many sequences."""
    if not callable(function):
        return "is not a function"
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):  # a compiled function may have no signature
        return None
    try:
        signature.bind(*range(count))
    except TypeError as error:
        if next(iter(signature.parameters), None) == "self":
            return (
                "needs an instance for `self`; make one in the module, as in "
                "`solver = Solution()`, and audit MODULE:solver.METHOD"
            )
        if count == 2:
            return f"cannot take (a, b): {error}; if it takes a pattern, leave --plain out"
        return f"cannot take (a, b, pattern): {error}; `striclcs audit --plain` passes (a, b)"
    return None


def _plain(value: Any, most: int, depth: int = 2) -> Any:
    """Turns an answer into None, a number, a text, or lists of those, nested up to `depth`."""
    if value is None or type(value) in (int, str, bytes):
        return value
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, str | bytes | bytearray):
        return str(value) if isinstance(value, str) else bytes(value)
    if hasattr(value, "a_positions") and hasattr(value, "b_positions"):
        value = value.a_positions, value.b_positions
    if not depth or not isinstance(value, Iterable) or isinstance(value, Mapping | Set):
        raise _Unreadable
    items = [_plain(item, most, depth - 1) for item in islice(value, most + 1)]
    if len(items) > most:
        raise _Unreadable
    return items


def _described(error: BaseException) -> str:
    text = f"{type(error).__name__}: {error}".removesuffix(": ")[:300]
    frames = [
        frame
        for frame in extract_tb(error.__traceback__)
        if frame.filename != __file__ and "importlib" not in frame.filename
    ]
    return f"{text} ({Path(frames[-1].filename).name}:{frames[-1].lineno})" if frames else text


def _reply(function: Callable[..., Any], arguments: list[Any]) -> tuple[str, Any]:
    try:
        answer = function(*arguments)
        try:
            return "answer", _plain(answer, 2 * sum(map(len, arguments)) + 8)
        except _Unreadable:
            return "unreadable", f"{reprlib.repr(answer)}, of type {type(answer).__name__}"
    except BaseException as error:  # SystemExit too
        return "raised", _described(error)


def _end_with_the_auditor() -> None:
    """Otherwise a function that hangs would outlive an auditor that was killed."""
    if auditor := parent_process():
        auditor.join()
        os._exit(1)


def serve(connection: "Connection", name: str, argument_count: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the auditor ends this process
    Thread(target=_end_with_the_auditor, daemon=True).start()
    silence = os.open(os.devnull, os.O_WRONLY)
    for descriptor in (1, 2):  # thousands of calls' prints would bury the report
        os.dup2(silence, descriptor)
    try:
        function = _load(name)
    except BaseException as error:
        connection.send(("refused", f"cannot load {name}: {_described(error)}"))
        return
    if misfit := _misfit(function, argument_count):
        connection.send(("refused", f"{name} {misfit}"))
        return
    connection.send(("ready", None))
    while True:
        connection.send(_reply(function, connection.recv()))

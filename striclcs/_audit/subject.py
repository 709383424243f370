"""Calls the audited function.

It runs in another process, so that a crash or a hang is reported and does not end the audit.
"""

import multiprocessing
import signal
import time
from contextlib import suppress
from typing import Any

from . import worker
from .faults import Fault
from .plan import Case, Plan

_LEAST_LOADING_SECONDS = 120
_SLOWDOWN_ALLOWED = 20  # a cubic method is 8 times slower on inputs twice as long


def _ending(status: int | None) -> str:
    with suppress(ValueError):
        if status is not None and status < 0:
            return f"crashes with {signal.Signals(-status).name}"
    return f"ends its process with status {status}"


class Subject:
    def __init__(self, plan: Plan) -> None:
        module, _, attribute = plan.function.rpartition(":")
        if not module or not attribute:
            raise ValueError(f"name the function as MODULE:FUNCTION, not {plan.function!r}")
        self._plan = plan
        self._process: Any = None
        self._slowest = 0.0

    def start(self) -> None:
        """Loads the function, or raises ValueError."""
        context = multiprocessing.get_context("spawn")
        self._connection, theirs = context.Pipe()
        name, count = self._plan.function, len(self._plan.arguments(Case("", "")))
        process = context.Process(target=worker.serve, args=(theirs, name, count))
        process.start()
        self._process = process
        theirs.close()
        try:
            kind, reason = self._received(max(_LEAST_LOADING_SECONDS, self._plan.timeout))
        except Fault as fault:
            raise ValueError(f"cannot load {name}: {fault}") from None
        if kind == "refused":
            raise ValueError(reason)

    def stop(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.join()
            self._connection.close()
            self._process = None

    def _received(self, seconds: float) -> Any:
        try:
            if self._connection.poll(seconds):
                return self._connection.recv()
            fault = Fault("hang", f"it gives no answer in {seconds:.0f} s")
        except (EOFError, OSError):
            self._process.join(seconds)
            fault = Fault("crash", f"it {_ending(self._process.exitcode)}")
        self.stop()
        raise fault

    def _exchange(self, arguments: list[str | bytes]) -> Any:
        if self._process is None:
            self.start()
        started = time.monotonic()
        with suppress(OSError):  # if the process has ended, receiving reports it
            self._connection.send(arguments)
        reply = self._received(max(self._plan.timeout, _SLOWDOWN_ALLOWED * self._slowest))
        self._slowest = max(self._slowest, time.monotonic() - started)
        return reply

    def answer(self, case: Case) -> Any:
        """Returns the function's answer as plain data, or raises Fault."""
        kind, value = self._exchange(self._plan.arguments(case))
        if kind == "raised":
            raise Fault("exception", f"it raises {value}")
        if kind == "unreadable":
            raise Fault.of_type(value)
        return value

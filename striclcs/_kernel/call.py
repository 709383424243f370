"""One call of the kernel: its options, its progress, and its status as an exception."""

import threading
from collections.abc import Sequence
from functools import partial
from types import TracebackType
from typing import Any

from .._errors import MemoryLimitError
from .._limits import ALGORITHMS, CONSTRAINTS, MAX_LENGTH
from .._memory import default_limit
from .._options import Options
from .._result import Stats
from .._symbols import Encoded
from . import chosen_simd, exported, ffi, lib
from .inputs import Inputs, Site

_interrupted = threading.local()


def _keep_exception(_kind: object, error: BaseException, _trace: TracebackType) -> None:
    _interrupted.error = error


# Python runs signal handlers on entering this, so Ctrl-C cancels even with no `progress`.
@ffi.def_extern(error=1, onerror=_keep_exception)  # type: ignore[untyped-decorator]
def report_progress(state: Any, fraction: float) -> int:
    if state:
        ffi.from_handle(state)(fraction)
    return 0


class Call(Inputs):
    """cffi releases the GIL while it runs."""

    def __init__(self, options: Options) -> None:
        super().__init__()
        self._given = options
        self._limit = default_limit() if options.max_memory is None else options.max_memory
        self.stats = ffi.new("striclcs_stats *")
        self.options = native = ffi.new("striclcs_options *")
        lib.default_options(native)
        native.algorithm = ALGORITHMS.index(options.algorithm)
        native.constraint = CONSTRAINTS.index(options.constraint)
        native.simd = chosen_simd()
        native.score_cutoff = min(options.score_cutoff or 0, MAX_LENGTH + 1)
        native.threads = options.threads
        if options.max_span is not None:
            native.max_span = min(options.max_span, MAX_LENGTH)
        if self._limit is not None:
            native.max_memory = min(self._limit, lib.STRICLCS_NO_LIMIT)
        native.progress = lib.report_progress
        if options.progress is not None:
            self._alive.append(ffi.new_handle(options.progress))
            native.progress_state = self._alive[-1]
        native.stats = self.stats
        native.route = self._route = ffi.new("char **")
        native.plain_length = self._plain_length = ffi.new("int32_t *")

    def function(self, name: str, inputs: Sequence[Any], sites: Sequence[Site] = ()) -> Any:
        """The kernel's function of this name, or its form for sites, as far as its options."""
        if sites:
            name, inputs = f"avoiding_{name}", (*inputs, *self.sites(sites))
        return partial(exported(name), *inputs, self.options)

    def on_pair(self, name: str, triple: Sequence[Encoded], sites: Sequence[Site]) -> Any:
        inputs = self.sequences(triple)
        return self.function(name, (inputs, inputs + 1, inputs + 2), sites)

    def finish(self, status: int) -> None:
        if status == lib.STRICLCS_OK:
            if self._given.progress is not None:
                self._given.progress(1.0)
            return
        if status == lib.STRICLCS_CANCELLED:
            raise _interrupted.__dict__.pop("error")
        if status == lib.STRICLCS_MEMORY_LIMIT:
            raise MemoryLimitError(self.stats.needed_bytes, self._limit or 0, self._advice())
        message = ffi.string(exported("status_message")(status)).decode()
        raise (MemoryError if status == lib.STRICLCS_OUT_OF_MEMORY else ValueError)(message)

    def _advice(self) -> str:
        advice = ["that is what is available"] if self._given.max_memory is None else []
        if self._given.algorithm not in ("auto", "packed"):
            advice.append("the algorithm 'auto' works in linear space")
        return "; ".join(advice)

    def counters(self) -> Stats:
        stats = self.stats
        return Stats(
            ALGORITHMS[stats.algorithm],
            stats.peak_bytes,
            stats.cells_stored,
            stats.cells_read,
            stats.candidates_scored,
            ffi.string(self._route[0]).decode(),
        )

    def plain_length(self) -> int | None:
        return self._plain_length[0] if self._plain_length[0] >= 0 else None

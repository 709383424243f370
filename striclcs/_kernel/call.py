"""One call of the kernel: its options, its progress, and its status as an exception."""

import threading
from collections.abc import Sequence
from functools import partial
from types import TracebackType
from typing import TYPE_CHECKING, Any

from .._base.errors import MemoryLimitError
from .._base.limits import ALGORITHMS, CONSTRAINTS, MAX_LENGTH
from .._results.result import Stats
from . import chosen_simd, exported, ffi, lib
from .inputs import Anchored, EncodedProblem, Inputs

if TYPE_CHECKING:
    from .._problem.settings import Settings

_PLAIN = EncodedProblem()
_interrupted = threading.local()


def keep_exception(_kind: object, error: BaseException, _trace: TracebackType) -> None:
    _interrupted.error = error


# Python runs signal handlers on entering this callback, so Ctrl-C cancels even a call that has no
# `progress`.
@ffi.def_extern(error=1, onerror=keep_exception)  # type: ignore[untyped-decorator]
def report_progress(state: Any, fraction: float) -> int:
    if state:
        ffi.from_handle(state)(fraction)
    return 0


class Call(Inputs):
    """The arguments of one call. cffi releases the GIL while the kernel runs."""

    def __init__(self, settings: "Settings", problem: EncodedProblem = _PLAIN) -> None:
        super().__init__()
        self._settings, self._problem = settings, problem
        self._limit = settings.memory_limit()
        self.stats = ffi.new("striclcs_stats *")
        self.options = native = ffi.new("striclcs_options *")
        lib.default_options(native)
        native.algorithm = ALGORITHMS.index(settings.algorithm)
        native.constraint = CONSTRAINTS.index(problem.constraint)
        native.simd = chosen_simd()
        native.score_cutoff = min(problem.score_cutoff or 0, MAX_LENGTH + 1)
        native.threads = settings.threads
        if problem.max_span is not None:
            native.max_span = min(problem.max_span, MAX_LENGTH)
        if self._limit is not None:
            native.max_memory = min(self._limit, lib.STRICLCS_NO_LIMIT)
        native.progress = lib.report_progress
        if settings.progress is not None:
            self._alive.append(ffi.new_handle(settings.progress))
            native.progress_state = self._alive[-1]
        native.stats = self.stats
        native.route = self._route = ffi.new("char **")
        native.plain_length = self._plain_length = ffi.new("int32_t *")

    def function(self, name: str, *inputs: Any) -> Any:
        """Returns the named kernel function, or its form for sites, with all but outputs bound."""
        if self._problem.sites:
            name, inputs = f"avoiding_{name}", (*inputs, *self.sites(self._problem.sites))
        return partial(exported(name), *inputs, self.options)

    def on_pair(self, name: str, pair: Sequence[Any]) -> Any:
        """Returns the named kernel function, bound to the pair and to its pattern or anchors."""
        if isinstance(pair[0], Anchored):
            return self.function(f"anchored_{name}", *self.anchored(*pair))
        inputs = self.sequences([*pair, *self._problem.patterns])
        return self.function(name, inputs, inputs + 1, inputs + 2)

    def finish(self, status: int, way_out: str = "") -> None:
        """Raises the call's failure, if any. `way_out` says how to need less memory."""
        if status == lib.STRICLCS_OK:
            if self._settings.progress is not None:
                self._settings.progress(1.0)
            return
        if status == lib.STRICLCS_CANCELLED:
            raise _interrupted.__dict__.pop("error")
        if status == lib.STRICLCS_MEMORY_LIMIT:
            raise MemoryLimitError(self.stats.needed_bytes, self._limit or 0, self._advice(way_out))
        message = ffi.string(exported("status_message")(status)).decode()
        raise (MemoryError if status == lib.STRICLCS_OUT_OF_MEMORY else ValueError)(message)

    def _advice(self, way_out: str) -> str:
        advice = ["that is what is available"] if self._settings.max_memory is None else []
        if self._settings.algorithm not in ("auto", "packed"):
            advice.append("the algorithm 'auto' works in linear space")
        return "; ".join(filter(None, [*advice, way_out]))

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

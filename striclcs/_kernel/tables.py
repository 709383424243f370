"""The paper's sparse tables, as an object to query."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from .._base.symbols import Encoded
from . import exported, ffi, lib
from .call import Call

if TYPE_CHECKING:
    from .._problem.settings import Settings


class Tables:
    """A striclcs_tables, freed with this object."""

    def __init__(self, pair: Sequence[Encoded], settings: "Settings") -> None:
        call = Call(settings)
        inputs, made = call.sequences(pair), ffi.new("striclcs_tables **")
        status = call.function("tables_new", inputs, inputs + 1)(made)
        self._handle = ffi.gc(made[0], exported("tables_free"), call.stats.peak_bytes)
        self.lengths: tuple[int, int] = (inputs[0].length, inputs[1].length)
        call.finish(status)

    def _ask(self, name: str, *arguments: int) -> int:
        answer = ffi.new("int32_t *")
        if exported(name)(self._handle, *arguments, answer) != lib.STRICLCS_OK:
            raise IndexError(f"{arguments} is outside the table")
        return int(answer[0])

    def prefix_lcs(self, i: int, j: int) -> int:
        return self._ask("tables_prefix_lcs", i, j)

    def suffix_lcs(self, i: int, j: int) -> int:
        return self._ask("tables_suffix_lcs", i, j)

    def cell(self, table: int, s: int, i: int) -> float | None:
        value = self._ask("tables_cell", table, s, i)
        if value == lib.STRICLCS_CELL_UNDEFINED:
            return None
        return float("inf") if value == lib.STRICLCS_CELL_INFINITE else value

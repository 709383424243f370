"""The paper's four sparse tables, for any prefix or suffix query."""

from .._base.checks import integer, one_of
from .._base.symbols import encode
from .._base.types import Progress, SequenceLike
from .._kernel.tables import Tables
from .._problem.settings import Settings

TABLES = ("A", "B", "AR", "BR")


class SparseTables:
    """Nakatsu's tables F_A and F_B, and those of the reversed pair.

    With n the longer length and l the LCS length, they take O(n (n - l + 1)) time to build and
    O((l + 1)(n - l + 1)) space, and answer a query in O(log n).

    >>> striclcs.SparseTables("bcdababcb", "cbacbabbc").prefix_lcs(7, 4)
    3
    """

    __module__ = "striclcs"

    def __init__(
        self,
        a: SequenceLike,
        b: SequenceLike,
        *,
        max_memory: int | None = None,
        progress: Progress | None = None,
    ) -> None:
        settings = Settings.read(locals())
        self._tables = Tables(encode((("a", a), ("b", b)), ()), settings)

    @property
    def lcs_length(self) -> int:
        return self._tables.suffix_lcs(0, 0)

    def prefix_lcs(self, i: int, j: int) -> int:
        """Returns the plain LCS length of a[:i] and b[:j]."""
        return self._tables.prefix_lcs(*self._positions(i, j))

    def suffix_lcs(self, i: int, j: int) -> int:
        """Returns the plain LCS length of a[i:] and b[j:]."""
        return self._tables.suffix_lcs(*self._positions(i, j))

    def cell(self, table: str, s: int, i: int) -> float | None:
        """Returns the paper's F(s, i): an int, math.inf, or None where it is undefined.

        s and i count from 1. `table` is "A" or "B", or "AR" or "BR" for the reversed pair. F_A(s,
        i) is the least j with lcs(a[:i], b[:j]) == s.
        """
        number = TABLES.index(one_of("table", table, TABLES))
        size = self._tables.lengths[number % 2]
        return self._tables.cell(number, _index("s", s, 1, size), _index("i", i, 1, size))

    def _positions(self, i: int, j: int) -> tuple[int, int]:
        m, n = self._tables.lengths
        return _index("i", i, 0, m), _index("j", j, 0, n)


def _index(name: str, value: int, least: int, most: int) -> int:
    index = integer(name, value)
    if not least <= index <= most:
        raise IndexError(f"{name} must be from {least} to {most}, not {index}")
    return index

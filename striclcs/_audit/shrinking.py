"""Makes a counterexample smaller, by delta debugging (Zeller and Hildebrandt, 2002)."""

import time
from collections.abc import Iterator

from .faults import Counterexample
from .judge import Judge
from .plan import Case, Plan

_LEAST_SECONDS = 20
_MOST_PLACES = 256  # if a cut size has more places than this, only the two ends are tried
_LONG_TEXT = 2000


def _blocks(length: int) -> Iterator[tuple[int, int]]:
    """Yields (start, size) for halves, then quarters and so on, each size from right to left."""
    most = _MOST_PLACES if length <= _LONG_TEXT else 4
    size = 1 << length.bit_length()
    while size := size // 2:
        starts = range(0, length, size)
        for start in reversed(starts) if len(starts) <= most else (length - size, 0):
            yield start, size


def _cut(text: str, start: int, size: int, from_end: bool) -> str:
    if from_end:
        return _cut(text[::-1], start, size, False)[::-1]
    return text[:start] + text[start + size :]


class _Shrinker:
    def __init__(self, plan: Plan, judge: Judge, found: Counterexample) -> None:
        self.best = found
        self._plan, self._judge = plan, judge
        self._tried = {hash(found.case)}
        self._deadline = time.monotonic() + max(plan.seconds, _LEAST_SECONDS)

    def _try(self, case: Case) -> None:
        if hash(case) in self._tried or not self._plan.admits(case):
            return
        if time.monotonic() > self._deadline:
            raise TimeoutError
        self._tried.add(hash(case))
        fault = self._judge.fault_in(case)
        if fault and fault.kind == self.best.fault.kind:
            self.best = Counterexample(case, fault)

    def cut(self, fields: tuple[str, ...], from_end: bool = False) -> None:
        """Cuts the same places out of each of these fields."""
        for start, size in _blocks(max(len(getattr(self.best.case, x)) for x in fields)):
            case = self.best.case
            cuts = {x: _cut(getattr(case, x), start, size, from_end) for x in fields}
            self._try(case._replace(**cuts))

    def rename(self) -> None:
        """Replaces groups of symbols, wherever they stand, by a simpler symbol."""
        simplest = self._plan.alphabet.simplest
        for rank, simple in enumerate(simplest):
            others = sorted(set("".join(self.best.case)) - set(simplest[: rank + 1]))
            for start, size in _blocks(len(others)):
                table = dict.fromkeys(map(ord, others[start : start + size]), simple)
                self._try(Case(*(text.translate(table) for text in self.best.case)))

    def flatten(self, field: str) -> None:
        """Replaces stretches with one repeated symbol, which prints as 'a' * n."""
        simple = self._plan.alphabet.simplest[0]
        for start, size in _blocks(len(getattr(self.best.case, field))):
            text = getattr(self.best.case, field)
            flat = text[:start] + simple * len(text[start : start + size]) + text[start + size :]
            self._try(self.best.case._replace(**{field: flat}))


def shrunk(plan: Plan, judge: Judge, found: Counterexample) -> Counterexample:
    """Returns a case with the same kind of fault, which no step here makes shorter or simpler."""
    shrinker, before = _Shrinker(plan, judge, found), None
    try:
        while before != shrinker.best.case:
            before = shrinker.best.case
            shrinker.rename()
            shrinker.cut(("a", "b"))
            shrinker.cut(("a", "b"), from_end=True)
            shrinker.cut(Case._fields)
            for field in Case._fields:
                shrinker.cut((field,))
            for field in Case._fields:
                shrinker.flatten(field)
    except TimeoutError:
        return shrinker.best
    return shrinker.best._replace(is_smallest=True)

"""Reads a function's `pre:` and `post:` lines (PEP 316), and tries it on given strings."""

import inspect
import re
from collections.abc import Callable, Iterator, Mapping
from itertools import product
from typing import Any

from ..definitions import String

STRING_NAMES = ("a", "b", "p")


class Violation(AssertionError):
    """Raised when a contract is false. The message gives the arguments."""


class Contract:
    def __init__(self, function: Callable[..., bool]) -> None:
        self.function = function
        names = list(inspect.signature(function).parameters)
        self.strings = [name for name in names if name in STRING_NAMES]
        self.integers = [name for name in names if name not in STRING_NAMES]
        self._pre, self._post = self._clauses("pre", names), self._clauses("post", ["__return__"])

    def _clauses(self, kind: str, names: list[str]) -> list[Callable[..., Any]]:
        lines = re.findall(rf"^\s*{kind}: (.*)$", self.function.__doc__ or "", re.M)
        if not lines:
            raise ValueError(f"{self.function.__name__} has no {kind}: line")
        return [eval(f"lambda {', '.join(names)}: {x}", self.function.__globals__) for x in lines]

    def admits(self, arguments: Mapping[str, Any]) -> bool:
        return all(clause(**arguments) for clause in self._pre)

    @staticmethod
    def integer_range(strings: Mapping[str, String]) -> range:
        """The values to try for an integer argument. A test checks that no `pre:` admits others."""
        return range(
            max(len(strings.get("a", ())), len(strings.get("b", ())), 0 if "a" in strings else 5)
            + 1
        )

    def instances(self, strings: Mapping[str, String]) -> Iterator[dict[str, Any]]:
        for values in product(self.integer_range(strings), repeat=len(self.integers)):
            arguments = {**strings, **dict(zip(self.integers, values, strict=True))}
            if self.admits(arguments):
                yield arguments

    def check(self, strings: Mapping[str, String]) -> int:
        """Tries every choice of the integers, and counts those that meet the preconditions."""
        count = 0
        for count, arguments in enumerate(self.instances(strings), 1):  # noqa: B007
            result = self.function(**arguments)
            if not all(clause(result) for clause in self._post):
                raise Violation(", ".join(f"{name}={value!r}" for name, value in arguments.items()))
        return count

"""A claim, and the kinds of evidence that it can have."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from hypothesis import strategies as st

from ..proofs.obligations import Obligation
from . import strategies
from .recorded import Clause
from .strategies import Triple

_SHORT = strategies.triples()


class OnKernel(NamedTuple):
    check: Callable[[Any], int]
    inputs: st.SearchStrategy[Any] = _SHORT
    share: float = 1  # the fraction of the usual examples to try; less for a slow check
    built: Sequence[st.SearchStrategy[Any]] = ()  # further inputs, as in built.py


@dataclass(frozen=True)
class Claim:
    name: str
    source: str
    contract: Callable[..., bool] | None = None
    kernel: OnKernel | None = None
    proof: Callable[[], list[Obligation]] | None = None
    inputs: st.SearchStrategy[Triple] = _SHORT
    built: Sequence[st.SearchStrategy[Triple]] = ()  # further inputs for `contract`
    clauses: tuple[Clause, ...] = ()  # of the C's contracts

"""Holds the kernel's best rotation to the definition."""

from ..rotations import by_rotation
from . import kernel
from .strategies import Triple


def turned(triple: Triple) -> int:
    """Returns 1 if the best rotation is not 0."""
    a, b = triple[0], triple[1][2:] + triple[1][:2]  # B is often like A, so turn it first
    lengths = by_rotation(a, b) or [0]
    found, expected = kernel.best_rotation(a, b), lengths.index(max(lengths))
    assert found == expected, f"the rotation is {found} and not {expected}"
    return expected > 0

"""What unrelated DNA scores, by the Bernoulli matching model of the LCS."""

from math import sqrt
from typing import NamedTuple

_BASES = "ACGTUacgtu"
_LEAST_SAMPLE = 2**14
_FEWEST_BASES = 100


class Chance(NamedTuple):
    match: float  # the probability that a base of one input equals a base of the other
    length: float  # the model's LCS length; unrelated DNA falls a few percent short of it


def _base_counts(text: str) -> list[float]:
    """Estimates how often the text has each base, from an evenly spaced sample."""
    step = len(text) // (6 * _LEAST_SAMPLE) * 6 + 1  # prime to 6, so all codon positions are seen
    sample = text[::step]
    return [sample.count(base) * len(text) / (len(sample) or 1) for base in _BASES]


def chance_of(a: str, b: str) -> Chance | None:
    """Returns what unrelated DNA of these lengths and compositions would score, not counting N.

    Returns None if an input has too few bases, or if the bases always match or never do.
    """
    in_a, in_b = _base_counts(a), _base_counts(b)
    m, n = sorted((sum(in_a), sum(in_b)))
    if m < _FEWEST_BASES:
        return None
    p = sum(x * y for x, y in zip(in_a, in_b, strict=True)) / (m * n)
    if not 0 < p < 1:
        return None
    return Chance(p, m if m < p * n else (2 * sqrt(p * m * n) - p * (m + n)) / (1 - p))

"""The public functions. Each reads its arguments as a `Problem` and `Settings`."""

# Pickles from version 0.2 name this module as the home of these functions.
from .pair import best_rotation, length, lengths, minimal_intervals, solve

__all__ = ["best_rotation", "length", "lengths", "minimal_intervals", "solve"]

"""The parts of `striclcs matrix`."""

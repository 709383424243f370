"""Runs the specification, and holds the kernel to it. `claims.py` lists what is run."""

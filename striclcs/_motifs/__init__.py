"""`Motif`, and the readers of its notations."""

"""What a call returns, and the ways to show it: alignments, plots and explanations."""

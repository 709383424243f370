"""The parts of `striclcs find`: its queries, its search, its alignments and its formats."""

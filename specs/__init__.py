"""The paper as executable mathematics. Run `python -m specs`; docs/assurance.md explains its rows.

Read the paper's part first, in this order:

    definitions.py     the paper's objects, and the problem by enumeration
    algorithms.py      the paper's sweeps, and the kernel's passes, as plain loops
    lemmas.py          the paper's statements, as contracts
    errata.py          the paper's misprints, kept so that they can be refuted

Then what the kernel's faster methods rest on:

    intervals.py       two bit-parallel ways to find the minimal intervals
    bands.py           bit-parallel rows, the bands that a pass keeps to, and the seed heuristic
    pair_bounds.py     bounds on the score of a pair of intervals
    near_identical.py  common affixes, diagonal transition, and a pattern on its path
    filters.py         many against many: the filters that rule a pair out

Then the other problems that the kernel solves, and the tools:

    anchors.py         alignment through a chain of anchors
    constraints.py     SEQ-IC, STR-EC and SEQ-EC: their automata, and the order of their answers
    avoiding.py        sites to avoid, their automaton and its band
    rotations.py       circular inputs
    finding.py         a query inside a text: the hits, and the scans that find them
    quadratic.py       a solver for inputs too long to enumerate
    proofs/            the paper's statements, and some others, for all lengths

No module above imports `striclcs`. `audit/` runs their contracts, and holds the kernel to them.

Positions are the paper's: they start at 1, and an interval (b, e) includes both ends.
"""

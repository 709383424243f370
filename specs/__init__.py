"""The paper as executable mathematics. Run `python -m specs`; docs/assurance.md reads the result.

Read in this order:

    definitions.py   the paper's objects, and the problem by enumeration
    algorithms.py    its sweeps, and this project's two bit-parallel passes, as plain loops
    lemmas.py        its statements, as contracts
    additions.py     what this project adds to them
    anchors.py       the problem with anchors, and the contracts of its chaining
    related.py       the three other constraints, their automata and their order
    avoiding.py      sites to avoid, their automaton and its band
    rotations.py     circular inputs
    errata.py        its misprints, kept so that they can be refuted
    quadratic.py     a solver for inputs too long to enumerate
    proofs/          some of the statements for all lengths, in Z3

None of these imports `striclcs`; `audit/` runs them, and holds the kernel to them.

Positions are the paper's: they start at 1, and an interval (b, e) includes both ends.
"""

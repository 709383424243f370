"""The guards around the proofs can fail."""

import shutil

import pytest
import z3

from specs.proofs import formula, planted
from specs.proofs.assumptions import faults
from specs.proofs.obligations import fault_in

from ..support import ROOT


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("/*@ admit wishful: \\false; */", "`admit`"),
        ("//@ admit 1 < 0;", "`admit`"),
        ("/*@ axiomatic A { logic integer N; axiom a: N < N; } */", "`axiom`"),
        ("/*@ inductive P { case c: P; } */", "`inductive`"),
        ("/*@ axiomatic A { predicate P(int *a) reads \\nothing; } */", "only name unknown"),
        ("/*@ ensures \\false; */\nvoid slc_wish(void);", "slc_wish has a contract and no body"),
        ("/*@ ghost /@ ensures \\false; @/ void wish(void); */", "wish has a contract and no body"),
    ],
)
def test_an_assumption_is_refused(tmp_path, text, fault):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    assert list(faults(copy)) == []
    with (copy / "certify/starts.h").open("a") as header:
        print(text, file=header)
    assert any(fault in found for found in faults(copy))


def test_each_planted_fault_has_its_place():
    for fault in planted.FAULTS:
        assert (ROOT / "csrc/certify" / fault.file).read_text().count(fault.old) == 1, fault.name


def test_the_formulas_proof_needs_its_premises():
    *_, pair, plain = formula.no_solution_beats_every_pair()
    joined = formula.every_pair_gives_a_solution()[-1]
    for obligation in (pair, plain, joined):
        assert fault_in(obligation._replace(assumptions=obligation.assumptions[:-1]))
    assert fault_in(plain._replace(goal=z3.Not(formula.S(0, 0) <= formula.K)))

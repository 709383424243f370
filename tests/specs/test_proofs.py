"""The guards around the proofs can fail."""

import json
import shutil

import pytest
import z3

from specs.proofs import formula, parts, planted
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


def test_the_c_is_as_it_was_last_proved():
    now = {part: parts.digest(part) for part in parts.PARTS}
    assert json.loads(parts.RECORD.read_text()) == now, "run `make prove`"
    proved = {name for names in parts.PARTS.values() for name in names}
    assert {f"certify/{x.name}" for x in ROOT.glob("csrc/certify/*.c")} - proved == {
        "certify/host.c"
    }


@pytest.mark.parametrize(
    ("text", "is_seen"),
    [("int x;", True), ("/*@ logic integer N = 1; */", True), ("/* x */", False)],
)
def test_a_change_since_the_proof_is_seen(tmp_path, text, is_seen):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    with (copy / "certify/definition.h").open("a") as header:
        print(text, file=header)
    assert (parts.digest("related", copy) != parts.digest("related")) == is_seen


def test_each_planted_fault_has_its_place():
    for fault in planted.FAULTS:
        assert (ROOT / "csrc/certify" / fault.file).read_text().count(fault.old) == 1, fault.name


def test_the_formulas_proof_needs_its_premises():
    *_, pair, plain = formula.no_solution_beats_every_pair()
    joined = formula.every_pair_gives_a_solution()[-1]
    for obligation in (pair, plain, joined):
        assert fault_in(obligation._replace(assumptions=obligation.assumptions[:-1]))
    assert fault_in(plain._replace(goal=z3.Not(formula.S(0, 0) <= formula.K)))

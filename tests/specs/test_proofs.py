"""The guards around the proofs can fail."""

import json
import shutil
import subprocess
import sys

import pytest
import z3

from specs.proofs import formula, parts, planted
from specs.proofs.assumptions import faults
from specs.proofs.changed import copy_with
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
        ("//@ ensures \\false;\nconst char *slc_wish(int x);", "slc_wish has a contract and no"),
        ("/*@ logic integer Bad(integer k) = Bad(k) + 1; */", "Bad is recursive"),
        ("/*@ logic integer Bad = Bad + 1; */", "Bad is recursive"),
        ("/*@ predicate Bad(integer k) = !Bad(k); */", "Bad is recursive"),
        ("/*@ logic integer F(integer k) = k <= 0 ? 0 : F(k) + 1; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k <= 0 ? F(k - 1) + 1 : 0; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k < 0 ? F(-1) + 1 : 0; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k < 0 ? F(0) : F(0) + 1; */", "F is recursive"),
        ("/*@ logic integer F(integer k) = k <= 0 ? 0 : \\let k = 2; F(k - 1) + 1; */", "F is"),
        ("/*@ predicate P(integer k) = k <= 0 || (\\true) ==> !P(k - 1); */", "P is recursive"),
        ("/*@ predicate P(integer k) = \\forall integer j; !P(j); */", "P is recursive"),
        ("/*@ predicate P(integer k) = !Q(k); predicate Q(integer k) = P(k); */", "P is recursive"),
        ("#ifndef __FRAMAC__\nint hidden;\n#endif", "__FRAMAC__ would show the prover"),
        ("#ifdef __OPTIMIZE__\nint hidden;\n#endif", "could hide code from the prover"),
        ("#  if 1\nint hidden;\n#endif", "could hide code from the prover"),
    ],
)
def test_an_assumption_is_refused(tmp_path, text, fault):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    assert list(faults(copy)) == []
    with (copy / "certify/starts.h").open("a") as header:
        print(text, file=header)
    assert any(fault in found for found in faults(copy))


def test_a_contract_needs_a_body_in_a_file_that_says_nothing_of_termination(tmp_path):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    with (copy / "certify/definition.h").open("a") as header:
        print("/*@ ensures \\false; */ void slc_wish(void);", file=header)
    assert list(faults(copy)) == [
        "certify/definition.h: slc_wish has a contract and no body to prove it of"
    ]


@pytest.mark.parametrize(
    ("command", "log"),
    [
        (["specs.proofs.parts", "record"], "[wp] Proved goals: 9 / 9"),
        (["specs.proofs.prove", "record"], "[wp] Proved goals: 9 / 9"),
        (["specs.proofs.prove", "paper"], "[wp] Proved goals: 9 / 9"),
        (["specs.proofs.prove"], "[wp] Proved goals: 8 / 9"),
        (["specs.proofs.prove"], "[wp] Proved goals: 0 / 0"),
        (["specs.proofs.prove"], "[kernel] Warning: x\n[wp] Proved goals: 9 / 9"),
        (["specs.proofs.prove"], None),
    ],
)
def test_only_a_whole_passing_proof_is_recorded(command, log):
    with copy_with("unused.txt", "") as copy:
        record = copy / "specs/proofs/proved.json"
        record.write_text("{}")
        for tool in ("why3", "frama-c"):
            (copy / tool).write_text(f"#!/bin/sh\necho '{log or '[wp] Proved goals: 9 / 9'}'\n")
            (copy / tool).chmod(0o755)
        subprocess.run([sys.executable, "-m", *command], cwd=copy, env={"PATH": str(copy)})
        assert json.loads(record.read_text()).keys() == (set() if log else parts.PARTS.keys())


@pytest.mark.parametrize(
    ("old", "new", "is_seen"),
    [
        ('#include "certify/valid.c"', "", True),
        ('#include "certify/valid.c"', '#include "certify/valid.c"\n#define x y', True),
        ('#include "certify/band.c"', '#include "api/about.c"\n#include "certify/band.c"', True),
        ('#include "api/about.c"', '#include "api/about.c"\n#include "api/more.c"', False),
    ],
)
def test_a_change_to_the_file_that_is_compiled_is_seen(old, new, is_seen):
    text = (ROOT / "csrc/striclcs.c").read_text()
    with copy_with("striclcs.c", text.replace(old, new)) as copy:
        assert (parts.digest("certify", copy / "csrc") != parts.digest("certify")) == is_seen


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

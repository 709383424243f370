"""examples/certify.c, built with the certifier alone."""

import json
import os
import shutil
import subprocess

import pytest

from ..support import ROOT, dna, mutated, require, run
from .builds import STRICT

A, B = dna(150), mutated(dna(150), 0.15)


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    require("cc")
    folder = tmp_path_factory.mktemp("certifier")
    shutil.copytree(ROOT / "csrc/certify", folder / "certify")
    shutil.copy(ROOT / "csrc/striclcs.h", folder)
    sources = ROOT / "examples/certify.c", "certify/certifier.c"
    run("cc", *STRICT.split(), "-I.", *sources, "-o", "check", cwd=folder)
    return folder / "check"


@pytest.fixture
def judge(program, cli, write):
    files = write("a.fa", f">a\n{A[:70]}\n{A[70:].lower()}\n"), write("b.fa", f">b\r\n{B}\r\n")

    def answer(*flags):
        return json.loads(cli("compare", *files, *flags, "--format", "json").out)

    def verdict(stored):
        write("r.json", stored if isinstance(stored, str) else json.dumps(stored))
        done = subprocess.run([program, *files, "r.json"], capture_output=True, text=True)
        return done.returncode, done.stdout + done.stderr

    return answer, verdict


@pytest.mark.parametrize(
    "flags",
    [
        "",
        "-p GAT --max-span 5",
        *(f"-p GAT --constraint {x}" for x in ("seq-ic", "str-ec", "seq-ec")),
    ],
)
def test_a_true_answer_passes_and_false_ones_do_not(judge, flags):
    answer, verdict = judge
    stored = answer(*flags.split())
    for text in (stored, json.dumps(stored, indent=1, sort_keys=True)):
        status, said = verdict(text)
        assert status == 0 and f"a length of {stored['length']}, for {stored['constraint']}" in said
    shorter = {x: stored[x][:-1] for x in ("a_positions", "b_positions")}
    shorter["length"] = stored["length"] - 1
    for edit in (shorter, {"length": -1}):
        assert verdict(stored | edit) == (1, "not certified: a longer solution exists\n")
    for last in (0, 9999):
        edit = {"b_positions": [*stored["b_positions"][:-1], last]}
        assert verdict(stored | edit) == (1, "not certified: the witness is not valid\n")


def test_the_stated_problem_is_the_one_judged(judge):
    answer, verdict = judge
    stored, none = answer("-p", "GAT"), answer("--score-cutoff", 149)
    for edit in ({"pattern": "GAA"}, {"max_span": 2}, {"constraint": "str-ec"}):
        assert verdict(stored | edit)[0] == 1
    assert "no solution has a length of 149 or more" in verdict(none)[1]
    assert verdict(none | {"score_cutoff": None})[0] == 1


def test_bytes_and_their_escapes(judge, write):
    answer, verdict = judge
    pattern = b'"length": \\\n\xe9\x01'
    write("a.fa", b"\0x" + pattern), write("b.fa", b"\0" + pattern + b"x")
    status, said = verdict(answer("--unit", "byte", "-p", os.fsdecode(pattern)))
    assert status == 0 and f"a length of {len(pattern) + 1}," in said


def test_what_it_cannot_judge_is_an_error(judge):
    answer, verdict = judge
    others = "--strand both, --circular, --anchor GAT, --avoid TT, --unit char, --u-as-t, -p A -p C"
    for flags in others.split(", "):
        assert verdict(answer(*flags.split()))[0] == 2, flags
    stored = answer("-p", "GAT")
    text = json.dumps(stored)
    edits = ({"length": x} for x in (2**32, 1.5))
    cut = (text[:k] for k in range(0, len(text), 97))
    for broken in (*(stored | x for x in edits), *cut, text[:-1] + ', "length": 1}'):
        assert verdict(broken)[0] == 2, broken


def test_a_length_that_the_positions_do_not_have_is_false(judge):
    answer, verdict = judge
    stored = answer("-p", "GAT")
    edits = [{"length": x} for x in (0, stored["length"] - 1, stored["length"] + 1, 2**31 - 1)]
    for edit in (*edits, {"a_positions": []}, {"b_positions": [0] * 999}):
        status, said = verdict(json.dumps(stored | edit, separators=(",", ":")))
        assert status == 1 and "not the number of positions" in said


def test_a_refusal_names_the_way_out(judge, write):
    answer, verdict = judge
    assert "use --unit byte" in verdict(answer("--unit", "char"))[1]
    stored = answer()
    write("a.fa", ">a\nAC\n>b\nGT\n")
    assert "a.fa must hold one FASTA record" in verdict(stored)[1]

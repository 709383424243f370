"""Mismatches and strands on the command line, and what it suggests when there is no solution."""

import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from striclcs._cli.inputs.nucleotides import reverse_complement as turned

from ..support import dna, mutated

SITE, LEFT, RIGHT = "GGATCAGTTCCAAGTC", dna(40, 1), dna(50, 2)
A = LEFT + SITE + RIGHT
B = mutated(LEFT, 0.1) + SITE + mutated(RIGHT, 0.1)
OFF_BY_TWO = B.replace(SITE, "GGTTCAGTTCGAAGTC")


def report(cli, a, b, *options):
    return json.loads(cli("compare", "--strings", a, b, *options, "--format", "json").out)


def test_each_format_says_how_many_mismatches_were_used(cli):
    command = "compare", "--strings", A, OFF_BY_TWO, "--iupac", SITE, "--mismatches", 2, "--certify"
    (anchor,) = json.loads(cli(*command, "--format", "json").out)["anchors"]
    assert (anchor["a_mismatches"], anchor["b_mismatches"]) == (0, 2)
    assert f"{SITE} (0 mismatches)" in cli(*command).out and "(2 mismatches)" in cli(*command).out
    (row,) = csv.DictReader(io.StringIO(cli(*command, "--format", "tsv").out), delimiter="\t")
    assert (row["anchor_1_a_mismatches"], row["anchor_1_b_mismatches"]) == ("0", "2")
    assert "mismatches1=2" in cli(*command, "--format", "fasta").out
    assert cli("compare", "--strings", A, B, "-p", "GG", "--mismatches", 1).refused("--iupac")


@pytest.mark.parametrize("a_strand", ["forward", "reverse"])
@pytest.mark.parametrize("b_strand", ["forward", "reverse"])
@pytest.mark.parametrize("option", ["--iupac", "-p"])
def test_any_finds_both_strands_and_keeps_positions_as_supplied(cli, a_strand, b_strand, option):
    a, b = (x if s == "forward" else turned(x) for x, s in ((A, a_strand), (B, b_strand)))
    found = report(cli, a, b, option, SITE, "--strand", "any", "--certify")
    assert (found["a_strand"], found["b_strand"]) == (a_strand, b_strand)
    assert found["length"] == report(cli, A, B, option, SITE)["length"]
    place = found["anchors"][0] if found["anchors"] else found
    for text, side, strand in ((a, "a", a_strand), (b, "b", b_strand)):
        read = "".join(text[k] for k in found[f"{side}_positions"])
        assert (read if strand == "forward" else turned(read)[::-1]) == found["sequence"]
        assert text[slice(*place[f"{side}_interval"])] in (SITE, turned(SITE))
    text = cli("compare", "--strings", a, b, option, SITE, "--strand", "any").out
    assert f"A {a_strand}, B {b_strand}" in text


@given(st.text("ACGT", min_size=1, max_size=9), st.text("ACGT", min_size=1, max_size=9))
def test_any_does_not_depend_on_the_order(cli, a, b):
    one, other = (report(cli, *x, "-p", "AC", "--strand", "any") for x in ((a, b), (b, a)))
    assert one["length"] == other["length"]
    if one["length"] == report(cli, a, b, "-p", "AC")["length"] >= 0:
        assert (one["a_strand"], one["b_strand"]) == ("forward", "forward")


def test_a_matrix_on_any_strands(cli, write, tmp_path):
    records = write("all.fa", f">a\n{A}\n>b\n{turned(OFF_BY_TWO)}\n")
    motif = "--iupac", SITE, "--mismatches", 2
    ran = cli("matrix", records, *motif, "--strand", "any", "--strand-table", "strands.tsv")
    best = report(cli, A, OFF_BY_TWO, *motif)["length"]
    assert ran.out == f"id\ta\tb\na\t{len(A)}\t{best}\nb\t{best}\t{len(B)}\n"
    assert (tmp_path / "strands.tsv").read_text().endswith("b\treverse/forward\treverse/reverse\n")


def test_an_input_without_t_or_u_is_complemented_as_the_other(cli):
    for t in "TU":
        pair = f"{t}CC{t}{t}C{t}G", "CAGAAGGA"
        assert report(cli, *pair, "--strand", "both")["length"] == 8
        assert report(cli, *pair[::-1], "--strand", "any")["length"] == 8


@pytest.mark.parametrize(
    ("a", "b", "options", "hint"),
    [
        (A, B, ("--iupac", turned(SITE)), f"reverse complement, {SITE}, would work"),
        (A, B, ("--iupac", "GACTTN(6)GAYCC"), "reverse complement, GGRTCN(6)AAGTC"),
        (A, B, ("--anchor", turned(SITE)), f"reverse complement, {SITE}"),
        (A, B, ("-p", turned(SITE), "--max-span", 16), f"reverse complement, {SITE}"),
        (A, turned(B), ("--iupac", SITE), "--strand both"),
        (turned(A), B, ("--iupac", SITE), "--strand any"),
        (A, B, ("--iupac", SITE, "--strand", "reverse"), "--strand forward"),
        (A, OFF_BY_TWO, ("--iupac", SITE), "--mismatches 2"),
        (A, OFF_BY_TWO, ("--anchor", SITE), "--mismatches 2, and --iupac in place of --anchor"),
        ("MKDELWHPF", "MKDELYHPF", ("--prosite", "D-E-L-W-H"), "--mismatches 1"),
        (A, B[45:] + B[:45], ("--iupac", SITE), "across the origin of B"),
        ("a = 1\nb", "a = 1\nc", ("--unit", "line", "-p", "= 1"), "a whole line, such as 'a = 1'"),
        ("the cats", "a cats", ("--unit", "word", "--anchor", "cat"), "a whole word"),
        (A, B, ("--iupac", "C" * 16), None),
        (A, B, ("--iupac", SITE, "--score-cutoff", 999), None),
    ],
)
def test_the_remedy_that_would_work_is_named(cli, a, b, options, hint):
    reason = report(cli, a, b, *options)["reason"]
    assert hint in reason if hint else ";" not in reason


def test_no_hint_is_sought_in_a_run_that_succeeds(cli, monkeypatch):
    monkeypatch.setattr("striclcs._cli.diagnosis.hint_for", None)
    assert report(cli, A, turned(B), "--iupac", SITE, "--strand", "both")["length"] > 0


def test_codes_in_the_wrong_place(cli):
    assert cli("compare", "--strings", "MKDEL", "MKDEL", "--iupac", "KD").refused("--prosite")
    ran = cli("compare", "--strings", A, B, "--constraint", "str-ec", "-p", "GANTC", "--length")
    assert ran.status == 0 and "patterns are literal, so N in GANTC" in ran.err
    assert cli("compare", "--strings", A + "N", B + "N", "-p", "N", "--length").err == ""


def test_an_empty_anchor_lies_between_two_positions(cli):
    assert "0^1" in cli("compare", "--strings", A, B, "--anchor", "").out


def test_mismatches_are_not_suggested_for_a_motif_that_is_mostly_n(cli):
    ran = cli("compare", "--strings", "GTTTTTTC", "GTTTTTTC", "--iupac", "GNNNNNNA", "--length")
    assert ran.status == 1 and "--mismatches" not in ran.err

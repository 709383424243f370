"""Sites to avoid on the command line: --avoid."""

import json

import pytest

import striclcs
from striclcs import Motif

from ..support import dna, mutated

A, B = dna(300), mutated(dna(300), 0.1)
PAIR = "compare", "--strings", A, B
SITES = "--avoid", "GGWC", "--avoid", "t^tt"


def test_each_format_has_the_sites_and_their_cost(cli, write):
    length = striclcs.length(A, B, "GAT", avoid=[Motif.iupac("GGWC"), "TTT"])
    cost = striclcs.length(A, B) - length
    asked = *PAIR, *SITES, "-p", "GAT"
    assert cost > 0 and cli(*asked, "--length", "--certify").out == f"{length}\n"
    text = cli(*asked).out
    assert f"(the pattern and sites cost {cost})" in text and "avoid      GGWC, t^tt\n" in text
    stored = json.loads(cli(*asked, "--format", "json").out)
    assert (stored["avoid"], stored["cost"]) == (["GGWC", "t^tt"], cost)
    row = dict(
        zip(*(x.split("\t") for x in cli(*asked, "--format", "tsv").out.splitlines()), strict=True)
    )
    assert (row["avoid"], row["cost"]) == ("GGWC t^tt", str(cost))
    assert json.loads(cli(*PAIR, *SITES, "--format", "json").out)["lcs_length"] == length + cost
    table = cli("matrix", write("two.fa", f">a\n{A}\n>b\n{B}\n"), *SITES, "-p", "GAT").out
    assert table.splitlines()[1].split("\t")[2] == str(length)


def test_only_nucleotides_read_codes(cli):
    for unit, text, site, length in (
        ("residue", "MKNEL", "KN", 4),
        ("residue", "MKAEL", "KN", 5),
        ("word", "to be or not", "be or", 3),
        ("byte", "ab", "b", 1),
    ):
        ran = cli("compare", "--strings", "--unit", unit, text, text, "--avoid", site, "--length")
        assert ran.out == f"{length}\n"


def test_the_reason_names_a_site_in_the_pattern(cli, write):
    for command in (PAIR, ("matrix", write("two.fa", f">a\n{A}\n>b\n{B}\n"))):
        ran = cli(*command, *SITES, "-p", "AGGTCA")
        assert ran.status == 1 and "the pattern itself has the site GGWC" in ran.out + ran.err


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--avoid", ""), "empty site"),
        (("--avoid", "GA?C"), "malformed at character 3"),
        (("--avoid", "AN30C"), "65,536 states"),
        ((*SITES, "--max-span", 4), "--avoid cannot go with --max-span"),
        ((*SITES, "--anchor", "A"), "--anchor cannot go with --avoid"),
        ((*SITES, "--constraint", "seq-ec"), "--avoid cannot go with --constraint seq-ec"),
        ((*SITES, "--algorithm", "I"), "--avoid cannot go with --algorithm I"),
    ],
)
def test_refusals(cli, flags, cause):
    assert cli(*PAIR, *flags).refused(cause)


@pytest.mark.parametrize("patterns", [["GATC"], ["GATC", "TTG"]])
def test_an_excluded_substring_beside_sites_is_one_more_site(cli, write, patterns):
    pair, sites = ("--strings", "TTGATCCAGGT", "TTGATCGCAGGT"), ("--avoid", "ATC", "--avoid", "GGT")
    excluded = (*sites, "--constraint", "str-ec", *(f"-p={one}" for one in patterns))
    expected = [cli("compare", *pair, *sites, "--avoid", one, "--length").out for one in patterns]
    assert cli("compare", *pair, *excluded, "--length").out == "".join(expected)
    stored = write("answer.json", cli("compare", *pair, *excluded, "--format", "json").out)
    assert cli("certify", *pair, "--result", stored).status == 0
    cut = cli("compare", *pair, *excluded, "--length", "--certify", "--score-cutoff", 11)
    assert "below --score-cutoff" in cut.err and "the pattern itself" not in cut.err


CONSTRUCT = "--strings", *["AAGGTCTCAATTGAGACCAA"] * 2


def test_an_enzyme_is_avoided_on_both_strands_and_its_answer_is_certified_again(cli, write):
    ran = cli("compare", *CONSTRUCT, "--avoid", "bsai-HFv2", "--certify", "--format", "json")
    assert "BsaI's site is GGTCTC, and GAGACC on the other strand" in ran.err
    assert json.loads(ran.out)["length"] == 18
    assert cli("certify", *CONSTRUCT, "--result", write("answer", ran.out)).status == 0


def test_an_enzyme_as_an_anchor_gets_the_hint_for_mismatches(cli):
    pair = "--strings", "AAGAGACCAA", "AAGAGTCCAA"
    assert "--mismatches 1" in cli("compare", *pair, "--iupac", "BsaI", "--length").err
    assert "(1 mismatch)" in cli("compare", *pair, "--iupac", "BsaI", "--mismatches", 1).out


@pytest.mark.parametrize("flag", ["--avoid", "--iupac"])
def test_several_sites_need_the_option_repeated(cli, flag):
    assert cli("compare", *CONSTRUCT, flag, "BsaI, EcoRI").refused(f"repeat {flag}")


def test_proteins_take_a_name_as_residues_and_refuse_a_list(cli):
    pair = "--strings", "MKSMAIFEELKRWPQ", "MKSMAIFEELKRWPQ"
    assert cli("compare", *pair, "--avoid", "SmaI", "--length") == (0, b"14\n", "")
    assert cli("compare", *pair, "--avoid", "KR RR").refused("repeat --avoid")


@pytest.mark.parametrize("flag", ["--pattern", "--anchor"])
def test_a_literal_that_may_be_an_enzyme_or_a_list_gets_a_note(cli, flag):
    assert "take enzymes' names" in cli("compare", *CONSTRUCT, flag, "EcoRI").err
    assert f"repeat {flag}" in cli("compare", *CONSTRUCT, flag, "GGTCTC GAGACC").err
    assert cli("compare", *CONSTRUCT, flag, "GGT CTC").err == ""
